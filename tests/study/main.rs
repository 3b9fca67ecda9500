//! The methods, through the command and the library, against independent references.

#[path = "../common/mod.rs"]
mod common;

mod accuracy;
mod age_projection;
mod bad_input;
mod borders;
mod chapter;
mod closed;
mod countries;
mod curves;
mod exercises;
mod flows;
mod given;
mod hand;
mod invented;
mod levels;
mod life_tables;
mod links;
mod locales;
mod maps;
mod models;
mod net;
mod office;
mod peers;
mod profiles;
mod properties;
mod published;
mod recommended;
mod regions;
mod saved;
mod spreadsheets;
mod telling;
mod tours;
mod workbook;
mod working;

use common::Row;

const QUERETARO: [&str; 2] = ["samples/queretaro/population.csv", "samples/queretaro/life-table.csv"];
const COHORT: [&str; 4] = ["region", "period", "sex", "age"];

fn reference(path: &str) -> Vec<Row> {
    common::read_csv(format!("tests/reference/{path}.csv"))
}

/// The rows of a command, given its name, its files and its flags with spaces between.
fn command(name: &str, files: &[&str], flags: &str) -> Vec<Row> {
    common::saldo(&[&[name], files, &flags.split_whitespace().collect::<Vec<_>>()].concat())
}

fn keep(rows: &[Row], conditions: &[(&str, &str)]) -> Vec<Row> {
    rows.iter().filter(|row| conditions.iter().all(|(column, value)| row.text(column) == *value)).cloned().collect()
}

/// Sets one column of each row, so that two tables can be joined on it.
fn with_column(rows: &[Row], column: &str, value: impl Fn(&Row) -> String) -> Vec<Row> {
    let changed = |row: &Row| {
        let mut own = row.clone();
        own.0.insert(column.to_owned(), value(row));
        own
    };
    rows.iter().map(changed).collect()
}

fn sum(rows: &[Row], column: &str) -> f64 {
    rows.iter().map(|row| row.number(column)).sum()
}

#[track_caller]
fn assert_near(got: f64, wanted: f64, tolerance: f64) {
    assert!((got - wanted).abs() <= tolerance, "{got}, expected {wanted} within {tolerance}");
}
