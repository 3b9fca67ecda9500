//! Both recipes against known migration, and the scores that the page and the docs state.

use std::collections::{BTreeMap, BTreeSet};

use saldo::tables::accuracy::{BENCHMARKS, Benchmark};

use crate::common::{read_csv, shared};
use crate::*;

/// For each benchmark: its country, and the most error allowed of totals and by age.
const DEMANDS: [(&str, f64, f64); 5] =
    [("SE", 10.0, 14.0), ("US", 16.0, 0.0), ("each", 31.0, 45.0), ("MX", 50.0, 62.0), ("MX", 59.0, 81.0)];
const LEAST_INSIDE: f64 = 70.0;

type Sums = BTreeMap<Vec<String>, f64>;

fn sums(rows: &[Row], column: &str, key: impl Fn(&Row) -> Option<Vec<String>>) -> Sums {
    let mut sums = Sums::new();
    for (row, key) in rows.iter().filter_map(|row| Some((row, key(row)?))) {
        *sums.entry(key).or_default() += row.0.get(column).and_then(|cell| cell.parse::<f64>().ok()).unwrap_or(0.0);
    }
    sums
}

fn total(row: &Row) -> Option<Vec<String>> {
    Some(row.key(&["region", "period"]))
}

/// Children are no cohort, and the last is 75+.
fn cohort(row: &Row) -> Option<Vec<String>> {
    let start: u16 = row.text("age").split(['-', '+']).next()?.parse().ok()?;
    Some([row.key(&["region", "period", "sex"]), vec![start.min(75).to_string()]].concat())
}

fn error(found: &[Row], truth: &[Row], key: fn(&Row) -> Option<Vec<String>>) -> f64 {
    let [found, truth] = [found, truth].map(|rows| sums(rows, "net_migrants", key));
    let missed: f64 = truth.iter().map(|(key, net)| (found.get(key).unwrap_or(&0.0) - net).abs()).sum();
    100.0 * missed / truth.values().map(|net| net.abs()).sum::<f64>()
}

#[test]
#[ignore = "needs ../shared"]
fn each_recipe_scores_what_is_stated_and_the_recommended_one_is_within_its_limits() {
    for (stated, (country, most_of_totals, most_by_age)) in BENCHMARKS.iter().zip(DEMANDS) {
        let path = |file: &str| shared(&format!("reference/accuracy/{}/{file}.csv", stated.term.name));
        let truth = read_csv(path("truth"));
        let periods: BTreeSet<&str> = truth.iter().map(|row| row.text("period")).collect();
        let run = |flags: &str| {
            let of = |period: &&str| {
                command("net", &[&path("population")], &format!("--from {} {flags}", period.replace('-', " --to ")))
            };
            periods.iter().flat_map(of).filter(|row| row.text("sex") != "both").collect::<Vec<_>>()
        };
        let textbook = run(if country == "each" { "--e0 72,77" } else { "" });
        let recommended = run(&format!("--recipe recommended --country {country}"));

        let totals = [&textbook, &recommended].map(|found| error(found, &truth, total));
        let by_age = stated.by_age.map(|_| [&textbook, &recommended].map(|found| error(found, &truth, cohort)));
        let (nets, margins) = (sums(&recommended, "net_migrants", total), sums(&recommended, "margin", total));
        let inside = sums(&truth, "net_migrants", total)
            .into_iter()
            .filter(|(key, net)| (nets[key] - net).abs() <= margins[key]);
        let inside = 100.0 * inside.count() as f64 / nets.len() as f64;
        assert!(
            totals[1] <= most_of_totals
                && by_age.is_none_or(|errors| errors[1] <= most_by_age)
                && inside >= LEAST_INSIDE
        );
        let whole = |errors: [f64; 2]| errors.map(|error| error.round() as u16);
        assert_eq!(
            (whole(totals), by_age.map(whole), inside.round() as u16),
            (stated.totals, stated.by_age, stated.inside),
            "{}",
            stated.term.name
        );
    }
}

#[test]
fn the_docs_state_the_scores_of_the_page() {
    for path in ["docs/accuracy.md", "docs/es/exactitud.md", "docs/pt/exatidao.md"] {
        let text = std::fs::read_to_string(path).unwrap();
        for Benchmark { totals, by_age, inside, .. } in BENCHMARKS {
            let by_age = by_age.map_or(String::new(), |[textbook, recommended]| format!("{textbook} → {recommended} "));
            let row = format!("| {} → {} | {by_age}| {inside} |", totals[0], totals[1]);
            assert!(text.contains(&row), "{path} lacks {row}");
        }
    }
}
