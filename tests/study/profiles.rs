//! Age profiles against `expected/` of the Yucatán Peninsula.

use std::collections::BTreeMap;

use saldo::study::profile::presets;

use crate::common::{assert_rows, run, scratch};
use crate::*;

const FILES: [&str; 3] =
    ["samples/yucatan/population.csv", "samples/yucatan/migrants.csv", "samples/yucatan/flows.csv"];
const CELL: [&str; 3] = ["region", "sex", "age"];
const POPULATION: [(&str, &str); 1] = [("population", "population")];

fn expected(name: &str) -> Vec<Row> {
    reference(&format!("yucatan/expected/{name}"))
}

fn peninsula(flags: &str) -> Vec<Row> {
    command("profile", &FILES, &format!("--merge Peninsula {flags}"))
}

/// Sums a column over the five-year groups of each sex, up to 65+.
fn grouped(rows: &[Row], column: &str) -> Vec<Row> {
    let mut sums = BTreeMap::new();
    for row in rows.iter().filter(|row| !row.text(column).is_empty()) {
        let start = row.text("age").trim_end_matches('+').parse::<u16>().unwrap() / 5 * 5;
        let age = if start == 65 { "65+".to_owned() } else { format!("{start}-{}", start + 4) };
        *sums.entry((row.text("sex").to_owned(), age)).or_insert(0.0) += row.number(column);
    }
    let row = |((sex, age), sum): ((String, String), f64)| {
        Row([("sex", sex), ("age", age), (column, sum.to_string())]
            .map(|(name, value)| (name.to_owned(), value))
            .into())
    };
    sums.into_iter().map(row).collect()
}

#[test]
fn the_census_is_corrected_as_expected() {
    for (flags, name) in
        [("--method none", "population-prorated"), ("--no-rescale", "population-smoothed"), ("", "population-rescaled")]
    {
        assert_rows(&command("smooth", &FILES[..1], flags), &expected(name), &CELL, &POPULATION, |_| 0.001);
    }
    assert_rows(
        &peninsula("--table scenario"),
        &expected("population-peninsula"),
        &CELL[1..],
        &[("census", "population")],
        |_| 0.001,
    );
}

#[test]
fn heaping_equals_expected() {
    let zones = scratch(
        "zones.csv",
        "region,zone\nCampeche,Península de Yucatán\nQuintana Roo,Península de Yucatán\nYucatán,Península de Yucatán\n",
    );
    let indices = [command("quality", &FILES[..1], ""), command("quality", &[FILES[0], &zones], "")].concat();
    for (index, column) in [("whipple", "whipple"), ("myers_180", "myers_10_49_20_59")] {
        assert_rows(
            &keep(&indices, &[("index", index)]),
            &expected("age-heaping"),
            &CELL[..2],
            &[("value", column)],
            |_| 0.001,
        );
    }
}

#[test]
fn migrants_are_merged_and_split_as_expected() {
    let closed = |name| expected(name).into_iter().filter(|row| row.text("age") != "65+").collect::<Vec<_>>();
    let ages = peninsula("--table ages");
    for column in ["in_migrants", "out_migrants"] {
        assert_rows(&ages, &closed("migrants-single-ages"), &CELL[1..], &[(column, column)], |_| 0.001);
        assert_rows(&grouped(&ages, column), &closed("migrants-peninsula"), &CELL[1..], &[(column, column)], |_| 1e-6);
    }
}

#[test]
fn shapes_levels_and_modelled_nets_equal_expected() {
    for (fit, flag) in
        [("moments", "moments"), ("least_squares", "least-squares"), ("least_squares_free_peak", "free-peak")]
    {
        for method in ["ols", "nnls", "totals"] {
            let (flags, of_case) = (format!("--fit {flag} --levels {method}"), |name| {
                keep(&expected(name), &[("fit", fit), ("method", method)])
            });
            let (parameters, ages) = (peninsula(&flags), peninsula(&format!("{flags} --table ages")));
            assert_rows(
                &parameters,
                &of_case("model-levels"),
                &["sex"],
                &[("iota", "iota"), ("epsilon", "epsilon")],
                |_| 1e-6,
            );
            assert_rows(&parameters, &of_case("model-levels"), &["sex"], &[("K", "K"), ("rmse", "rmse")], |_| 0.01);
            assert_rows(
                &ages,
                &of_case("model-net-migration"),
                &CELL[1..],
                &[("net_migration", "net_migration")],
                |_| 0.01,
            );
            for flow in ["in", "out"] {
                let of_flow = |name| keep(&expected(name), &[("fit", fit), ("flow", flow)]);
                for column in ["W", "ma", "mc", "mu", "rmse"] {
                    assert_rows(
                        &parameters,
                        &of_flow("model-parameters"),
                        &["sex"],
                        &[(&format!("{flow}_{column}"), column)],
                        |_| 0.001,
                    );
                }
                assert_rows(
                    &ages,
                    &of_flow("model-shares"),
                    &CELL[1..],
                    &[(&format!("{flow}_share"), "share")],
                    |_| 1e-7,
                );
            }
        }
    }
}

#[test]
fn the_preset_scenarios_give_the_expected_populations() {
    for row in reference("yucatan/scenarios") {
        let flow = presets()[row.number("scenario") as usize - 1][usize::from(row.text("sex") == "female")]
            [usize::from(row.text("flow") == "out")];
        assert_eq!(
            [flow.shape.child_weight, flow.shape.adult_age, flow.shape.child_age, flow.total],
            ["W", "ma", "mc", "total"].map(|column| row.number(column))
        );
    }
    for scenario in ["1", "2", "3"] {
        let (own, of_scenario) = (peninsula(&format!("--table scenario --preset {scenario}")), |name| {
            keep(&expected(name), &[("scenario", scenario)])
        });
        let values = ["without_migration", "net_migration", "population"].map(|column| (column, column));
        assert_rows(&own, &of_scenario("scenario-population"), &CELL[1..], &values, |_| 0.01);
        for (column, share) in [("population", "share"), ("census", "census_share")] {
            let shares = with_column(&grouped(&own, column), "share", |row| {
                (row.number(column) / sum(&own, column)).to_string()
            });
            assert_rows(&shares, &of_scenario("scenario-structure"), &CELL[1..], &[("share", share)], |_| 1e-8);
        }
    }
}

#[test]
fn nearly_collinear_curves_are_a_warning() {
    assert!(
        run(&[&["profile"], &FILES[..], &["--merge", "Peninsula", "--fit", "moments"]].concat())
            .stderr
            .contains("nearly collinear (correlation 0.9996)")
    );
}
