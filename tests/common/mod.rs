//! What the integration tests share: running the command and reading CSV.
#![allow(dead_code, reason = "each test binary uses its own part")]

pub mod cases;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;

/// One row of a CSV, by column name.
#[derive(Clone, Debug, PartialEq)]
pub struct Row(pub BTreeMap<String, String>);

impl Row {
    pub fn text(&self, column: &str) -> &str {
        self.0.get(column).unwrap_or_else(|| panic!("no column {column} in {self:?}"))
    }

    pub fn number(&self, column: &str) -> f64 {
        self.text(column).parse().unwrap_or_else(|_| panic!("{column} is no number in {self:?}"))
    }

    pub fn key(&self, columns: &[&str]) -> Vec<String> {
        columns.iter().map(|column| self.text(column).to_owned()).collect()
    }
}

pub fn parse(csv: &str) -> Vec<Row> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().map(|row| Row(row.unwrap())).collect()
}

pub fn read_csv(path: impl AsRef<Path>) -> Vec<Row> {
    let path = path.as_ref();
    parse(&std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display())))
}

/// A path in `../shared`, the outside data that the project may not hold.
/// Tests that use it are `#[ignore = "needs ../shared"]`; `scripts/test` runs them when it is there.
pub fn shared(path: &str) -> String {
    format!("../shared/{path}")
}

/// Writes a scratch file in a folder of the calling test's own, and gives its path.
pub fn scratch(name: &str, content: impl AsRef<[u8]>) -> String {
    let test = std::thread::current().name().unwrap_or("test").replace("::", "-");
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(env!("CARGO_CRATE_NAME")).join(test);
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(name), content).unwrap();
    folder.join(name).to_str().unwrap().to_owned()
}

pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn run(arguments: &[&str]) -> Run {
    run_in(Path::new("."), arguments)
}

pub fn run_in(folder: &Path, arguments: &[&str]) -> Run {
    let output = Command::new(env!("CARGO_BIN_EXE_saldo")).current_dir(folder).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { code: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// The rows that a successful command prints.
pub fn saldo(arguments: &[&str]) -> Vec<Row> {
    let run = run(arguments);
    assert_eq!(run.code, Some(0), "saldo {arguments:?}: {}", run.stderr);
    parse(&run.stdout)
}

/// Asserts that the command exits with 2 and that its message holds each of `words`.
pub fn assert_refused(arguments: &[&str], words: &[&str]) {
    let run = run(arguments);
    assert_eq!(run.code, Some(2), "saldo {arguments:?}: {}", run.stderr);
    for word in words {
        assert!(run.stderr.contains(word), "{word:?} is not in: {}", run.stderr);
    }
}

/// Asserts that every expected row has a computed one with the same keys, and values within `tolerance(expected)`.
/// Each pair in `values` is a computed column and its expected column. Empty expected cells are passed over.
pub fn assert_rows(
    computed: &[Row],
    expected: &[Row],
    keys: &[&str],
    values: &[(&str, &str)],
    tolerance: impl Fn(f64) -> f64,
) {
    assert!(!expected.is_empty(), "nothing is expected");
    let by_key: BTreeMap<_, _> = computed.iter().map(|row| (row.key(keys), row)).collect();
    for row in expected {
        let key = row.key(keys);
        let found = by_key.get(&key).unwrap_or_else(|| panic!("no row {key:?}"));
        for (ours, theirs) in values.iter().filter(|(_, theirs)| !row.text(theirs).is_empty()) {
            let (got, wanted) = (found.number(ours), row.number(theirs));
            assert!((got - wanted).abs() <= tolerance(wanted), "{key:?} {ours}: {got}, expected {wanted}");
        }
    }
}
