//! The Rogers-Castro engine, through its public interface.

#[path = "../common/mod.rs"]
mod common;

mod awkward;
mod behaviour;
mod gross;
mod net;
mod properties;
mod readable;

use std::collections::BTreeMap;

use common::Row;
use saldo::methods::rogers_castro::{Curve, Kind, Model, Options, Schedule};

/// The fundamental parameters of Rogers and Castro (1981).
fn standard() -> Curve {
    Curve::new(Model::Seven, vec![0.02, 0.1, 0.06, 0.1, 20.0, 0.4, 0.003]).unwrap()
}

fn ages(first: f64, step: f64, count: usize) -> Vec<f64> {
    (0..count).map(|index| first + step * index as f64).collect()
}

/// A curve's rates, each off by up to `noise` of itself.
fn sampled(curve: &Curve, x: Vec<f64>, noise: f64) -> Schedule {
    let rates = x.iter().map(|&x| curve.at(x) * (1.0 + noise * (x * x).sin())).collect();
    Schedule::new(x, rates).unwrap()
}

fn options(kind: Kind, model: Model) -> Options {
    Options { kind, model: Some(model), ..Options::default() }
}

fn fixing(options: Options, fixed: &[(&str, f64)]) -> Options {
    Options { fixed: fixed.iter().map(|&(name, value)| (name.to_owned(), value)).collect(), ..options }
}

fn grouped(rows: Vec<Row>, keys: &[&str]) -> BTreeMap<Vec<String>, Vec<Row>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for row in rows {
        groups.entry(row.key(keys)).or_default().push(row);
    }
    groups
}

fn column(rows: &[Row], name: &str) -> Vec<f64> {
    rows.iter().map(|row| row.number(name)).collect()
}

fn model_of(row: &Row) -> Model {
    Model::from_count(row.number("parameters") as usize).unwrap()
}

fn curve_of(row: &Row, model: Model) -> Curve {
    Curve::new(model, model.parameter_names().iter().map(|name| row.number(name)).collect()).unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found}, expected {expected} within {tolerance}");
}
