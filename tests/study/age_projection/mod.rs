//! Projections by sex and age, and the ASNM model as the page completes it.

mod documents;
mod inputs;
mod properties;
mod references;
mod working;

use std::sync::Arc;

use saldo::model::Period;
use saldo::study::age_projection::{Base, Model, Projection};
use saldo::study::{Input, Study};

use crate::common::{Run, run};
use crate::*;

const CENSUSES: &str = "tests/reference/projection/censuses.csv";
const LIFE_TABLE: &str = "tests/reference/projection/life-table.csv";
const FLOWS: &str = "tests/reference/projection/flows.csv";
const CELL: [&str; 4] = ["region", "year", "sex", "age"];
const POPULATION: [(&str, &str); 1] = [("population", "population")];

fn close(expected: f64) -> f64 {
    (1e-9 * expected.abs()).max(1e-6)
}

fn project(files: &[&str], flags: &str) -> Vec<Row> {
    command("project", files, flags)
}

fn attempt(files: &[&str], flags: &str) -> Run {
    run(&[&["project"], files, &flags.split_whitespace().collect::<Vec<_>>()].concat())
}

/// Asserts the command's exit code, and that it says each of `words`.
#[track_caller]
fn says(code: i32, files: &[&str], flags: &str, words: &[&str]) {
    let run = attempt(files, flags);
    assert_eq!(run.code, Some(code), "{}", run.stderr);
    for word in words {
        assert!(run.stderr.contains(word), "{word:?} is not in: {}", run.stderr);
    }
}

/// A file's header, and the lines that `change` gives for the others' cells.
fn changed(path: &str, name: &str, change: impl Fn(Vec<&str>) -> Option<String>) -> String {
    let text = std::fs::read_to_string(path).unwrap();
    let (header, lines) = text.split_once('\n').unwrap();
    let lines: Vec<String> = lines.lines().filter_map(|line| change(line.split(',').collect())).collect();
    common::scratch(name, format!("{header}\n{}\n", lines.join("\n")))
}

/// The invented flows, summed over whatever `label` does not keep of their origin, destination, sex and age.
fn summed_flows(name: &str, header: &str, label: impl Fn(&Row) -> Option<String>) -> String {
    let mut sums = std::collections::BTreeMap::new();
    for row in common::read_csv(FLOWS) {
        label(&row).into_iter().for_each(|key| *sums.entry(key).or_insert(0.0) += row.number("migrants"));
    }
    let lines: String = sums.iter().map(|(key, people)| format!("{key},{people}\n")).collect();
    common::scratch(name, format!("{header},migrants\n{lines}"))
}

/// On the two censuses that are a decade apart.
fn study_of(files: &[&str], model: Model) -> Study {
    let mut study = Study::default();
    for path in files {
        study.add(Input::read(path, &std::fs::read(path).unwrap()).unwrap()).unwrap();
    }
    study.settings.age_projection.model = model;
    study.selection.period = Some(Period { from: 2001, to: 2012 });
    study
}

fn projection_of(study: &Study) -> Arc<Projection> {
    let base = Base::on_show(study.data().unwrap().into(), &study.settings, &study.selection).unwrap();
    let settings = &study.settings.age_projection;
    Arc::new(Projection::new(base.into(), &settings.scenario(study.selection.scenario), settings.years).unwrap())
}
