//! Net schedules against the Campeche thesis and against searches from thousands of starts.

use saldo::methods::rogers_castro::{Fit, fit_models};

use super::common::read_csv;
use super::*;

const KEYS: &[&str] = &["region", "period", "sex"];

fn reference(path: &str) -> Vec<Row> {
    read_csv(format!("tests/reference/{path}"))
}

fn schedule(rows: &[Row], first_age: f64) -> Schedule {
    Schedule::new(ages(first_age, 5.0, rows.len()), column(rows, "rate")).unwrap()
}

/// Each expected row with our fit of the same model.
fn fitted(schedule: &Schedule, expected: Vec<Row>) -> Vec<(Row, Fit)> {
    let models: Vec<_> = expected.iter().map(model_of).collect();
    let fits = fit_models(schedule, &Options::default(), &models);
    expected.into_iter().zip(fits.into_iter().map(Result::unwrap)).collect()
}

/// Prints and counts the fits whose MSE is over 10% above the reference's.
fn misses(fits: &[(Row, Fit)]) -> usize {
    let ratios = fits.iter().map(|(row, fit)| (row, fit.errors.mse / row.number("guarded_mse")));
    let missed = ratios.filter(|(_, ratio)| *ratio > 1.1);
    let count = missed.inspect(|(row, ratio)| println!("{ratio:.2} {:?}", row.key(&["region", "parameters"]))).count();
    let overshoot = fits.iter().map(|(_, fit)| fit.errors.overshoot).fold(0.0, f64::max);
    println!("{} of {} within 10%; worst overshoot {overshoot:.3}", fits.len() - count, fits.len());
    count
}

#[test]
fn campeche_reaches_the_guarded_fits_and_beats_the_thesis() {
    let schedules = grouped(reference("campeche/schedules.csv"), &KEYS[..2]);
    let expected = grouped(reference("campeche/expected/expected-fits.csv"), &KEYS[..2]);
    let fits: Vec<_> =
        expected.into_iter().flat_map(|(key, rows)| fitted(&schedule(&schedules[&key], 7.5), rows)).collect();
    assert_eq!((fits.len(), misses(&fits)), (72, 0));

    let by_hand = fits.iter().filter(|(row, _)| !row.text("author_mse_printed").is_empty());
    assert_eq!(by_hand.clone().count(), 48);
    for (row, fit) in by_hand {
        assert!(fit.errors.mse < row.number("author_mse_printed").min(row.number("author_mse_recomputed")), "{row:?}");
    }
    assert!(fits.iter().all(|(_, fit)| fit.errors.overshoot <= 0.15));
}

/// `by-sex.csv` has the guarded fits of a separate NumPy program, from 300, 1,000 and 2,000 starts.
#[test]
fn the_schedules_of_each_sex_do_as_well() {
    let mut fits = Vec::new();
    for (study, rows) in grouped(read_csv("tests/curves/by-sex.csv"), &["study"]) {
        let first_age = if study[0] == "queretaro" { 5.0 } else { 7.5 };
        let schedules = grouped(reference(&format!("{}/expected/expected-rates.csv", study[0])), KEYS);
        for (key, rows) in grouped(rows, KEYS) {
            fits.extend(fitted(&schedule(&schedules[&key], first_age), rows));
        }
    }
    assert_eq!(fits.len(), 252);
    assert!(misses(&fits) * 72 <= 2 * fits.len());
}

/// `held-out.csv` has the same program's fits of schedules that had no part in choosing the search's settings.
/// Keep it so: tune on the others.
#[test]
fn schedules_that_the_search_was_not_tuned_on_do_as_well() {
    let mut fits = Vec::new();
    for row in read_csv("tests/curves/held-out.csv") {
        let rates: Vec<f64> = row.text("rates").split(' ').map(|rate| rate.parse().unwrap()).collect();
        let schedule = Schedule::new(ages(row.number("first_age"), 5.0, rates.len()), rates).unwrap();
        let expected = ["7", "11", "15"].map(|count| {
            let mse = row.text(&format!("mse_{count}"));
            let cells = [("region", row.text("region")), ("parameters", count), ("guarded_mse", mse)];
            Row(cells.map(|(name, value)| (name.to_owned(), value.to_owned())).into())
        });
        fits.extend(fitted(&schedule, expected.into()));
    }
    assert_eq!(fits.len(), 156);
    assert!(misses(&fits) * 72 <= 2 * fits.len());
}

#[test]
fn errors_and_overshoot_equal_those_of_the_reference_parameters() {
    let schedules = grouped(reference("campeche/schedules.csv"), &KEYS[..2]);
    let keys = ["region", "period", "parameters"];
    let expected = grouped(reference("campeche/expected/expected-fits.csv"), &keys);
    let mut best = reference("campeche/expected/expected-fit-parameters.csv");
    best.retain(|row| row.text("fit") == "best");
    assert_eq!(best.len(), 72);
    for row in best {
        let errors = curve_of(&row, model_of(&row)).errors(&schedule(&schedules[&row.key(&KEYS[..2])], 7.5));
        for (found, name) in [(errors.mse, "best_mse"), (errors.mae, "best_mae"), (errors.overshoot, "best_overshoot")]
        {
            let wanted = expected[&row.key(&keys)][0].number(name);
            assert_near(found, wanted, 1e-4 * wanted + 1e-8);
        }
    }
}

#[test]
fn the_tenabo_curves_equal_the_thesis() {
    let printed = grouped(reference("campeche/published/fitted-curves.csv"), &["region", "period", "parameters"]);
    for row in reference("campeche/published/tenabo-parameters.csv") {
        let curve = curve_of(&row, Model::Fifteen);
        for point in &printed[&vec!["Tenabo".to_owned(), row.text("period").to_owned(), "15".to_owned()]] {
            assert_near(curve.at(point.number("x")), point.number("fitted"), 1e-9);
        }
    }
}
