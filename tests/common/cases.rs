//! Folders of small cases, each with one fault in invented figures.
//!
//! A `case.json` has the command's `args`, what to `expect` of it, and `why`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex::{Regex, RegexBuilder};
use serde::Deserialize;

use super::{Row, Run, parse, run_in};

#[derive(Deserialize)]
struct Case {
    args: Vec<String>,
    expect: Expectation,
    why: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Expectation {
    /// Without it, a result and a refusal are both fine.
    exit: Option<i32>,
    /// Regular expressions, in any case.
    stdout: Option<String>,
    stderr: Option<String>,
    stdout_lacks: Option<String>,
    stderr_lacks: Option<String>,
    /// The distinct values in each column.
    count: BTreeMap<String, usize>,
    rows: Vec<Figure>,
    any_of: Vec<Expectation>,
}

#[derive(Debug, Deserialize)]
struct Figure {
    /// A `date` need only begin so, and `~` starts a regular expression.
    r#where: BTreeMap<String, String>,
    column: String,
    value: f64,
    #[serde(default)]
    tolerance: f64,
    /// Whether several rows may add up to it.
    #[serde(default)]
    sum: bool,
}

impl Figure {
    fn is_in(&self, rows: &[Row]) -> bool {
        let mut chosen: Vec<&Row> = rows.iter().filter(|row| !cell(row, &self.column).is_empty()).collect();
        for (column, wanted) in &self.r#where {
            let plain = regex::escape(wanted) + if column == "date" { ".*" } else { "" };
            let pattern = Regex::new(&format!("^(?:{})$", wanted.strip_prefix('~').unwrap_or(&plain))).unwrap();
            chosen.retain(|row| pattern.is_match(cell(row, column)));
        }
        let value: f64 = chosen.iter().map(|row| row.number(&self.column)).sum();
        (chosen.len() == 1 || (self.sum && !chosen.is_empty())) && (value - self.value).abs() <= self.tolerance
    }
}

fn cell<'a>(row: &'a Row, column: &str) -> &'a str {
    row.0.get(column).map_or("", String::as_str)
}

impl Expectation {
    fn faults(&self, run: &Run) -> Vec<String> {
        let mut faults = Vec::new();
        if !self.exit.map_or(matches!(run.code, Some(0 | 2)), |exit| run.code == Some(exit)) {
            faults.push(format!("exit {:?}: {}", run.code, run.stderr));
        }
        for (pattern, text, is_wanted) in [
            (&self.stdout, &run.stdout, true),
            (&self.stderr, &run.stderr, true),
            (&self.stdout_lacks, &run.stdout, false),
            (&self.stderr_lacks, &run.stderr, false),
        ] {
            let Some(pattern) = pattern else { continue };
            if RegexBuilder::new(pattern).case_insensitive(true).build().unwrap().is_match(text) != is_wanted {
                faults.push(format!("/{pattern}/ is {}", if is_wanted { "missing" } else { "there" }));
            }
        }
        let rows = parse(&run.stdout);
        for (column, wanted) in &self.count {
            let count = rows.iter().map(|row| cell(row, column)).collect::<BTreeSet<_>>().len();
            faults.extend((count != *wanted).then(|| format!("{column} has {count} values, not {wanted}")));
        }
        faults.extend(self.rows.iter().filter(|figure| !figure.is_in(&rows)).map(|figure| format!("no {figure:?}")));
        let options: Vec<Vec<String>> = self.any_of.iter().map(|option| option.faults(run)).collect();
        if options.iter().all(|faults| !faults.is_empty()) {
            faults.extend(options.concat());
        }
        faults
    }
}

pub fn assert_all_pass(cases: &Path, at_least: usize) {
    let folders: Vec<_> = std::fs::read_dir(cases).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(folders.len() >= at_least);
    let mut failures = Vec::new();
    for folder in folders {
        let case: Case = serde_json::from_slice(&std::fs::read(folder.join("case.json")).unwrap()).unwrap();
        let faults = case.expect.faults(&run_in(&folder, &case.args.iter().map(String::as_str).collect::<Vec<_>>()));
        failures.extend(faults.first().map(|fault| format!("{}: {fault}\n  {}", folder.display(), case.why)));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
