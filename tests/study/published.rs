//! Each stage that the theses print, from the stage that they print before it. Their errata are never matched.

use std::collections::BTreeMap;

use saldo::methods::Choice;
use saldo::methods::growth;
use saldo::methods::survival_ratio::Cohort;
use saldo::methods::typology::Signs;
use saldo::model::{AgeGroup, Date};

use crate::common::{assert_rows, read_csv, scratch};
use crate::*;

const CELL: [&str; 4] = ["region", "date", "sex", "age"];
const POPULATION: [(&str, &str); 1] = [("population", "population")];

fn without(rows: Vec<Row>, erratum: impl Fn(&Row) -> bool) -> Vec<Row> {
    rows.into_iter().filter(|row| !erratum(row)).collect()
}

fn is(row: &Row, conditions: &[(&str, &str)]) -> bool {
    conditions.iter().all(|(column, value)| row.text(column).starts_with(value))
}

#[test]
fn queretaro_un_index_and_graduation() {
    let indices = keep(&command("quality", &QUERETARO[..1], ""), &[("index", "un_from_5")]);
    assert_rows(
        &indices,
        &reference("queretaro/published/un-index"),
        &["region", "date"],
        &[("value", "index")],
        |_| 5.1e-6,
    );
    let text = std::fs::read_to_string(QUERETARO[0]).unwrap();
    let known_ages =
        scratch("known.csv", text.lines().filter(|line| !line.contains("unknown")).collect::<Vec<_>>().join("\n"));
    let graduated = command("smooth", &[&known_ages], "--no-rescale --smooth-open-group");
    assert_rows(&graduated, &reference("queretaro/published/graduated"), &CELL, &POPULATION, |_| 1e-9);
}

#[test]
fn queretaro_net_migration_and_classes() {
    let published = reference("queretaro/published/net-migration");
    let nets = command("net", &["tests/reference/queretaro/published/midyear.csv", QUERETARO[1]], "--smooth none");
    assert_rows(
        &nets,
        &without(published.clone(), |row| row.text("age").ends_with('+')),
        &COHORT,
        &[("net_migrants", "net_migrants")],
        |_| 1.1e-4,
    );
    for row in reference("queretaro/published/typology") {
        let own = keep(&published, &[("region", row.text("region")), ("sex", row.text("sex"))]);
        assert_eq!(Signs::of(own.iter().map(|row| row.number("net_migrants"))).class().name(), row.text("class"));
    }
}

#[test]
fn campeche_graduation() {
    let erratum = |row: &Row| {
        is(row, &[("date", "1970")])
            || is(row, &[("region", "Campeche"), ("date", "1960")])
            || is(row, &[("region", "Hopelchén"), ("date", "1960"), ("age", "50-54")])
            || is(row, &[("region", "Hecelchakán"), ("date", "1960"), ("age", "65-69")])
    };
    // The two slips of 1960 also reach the other ages of their census, through its rescaling.
    let slipped = |row: &Row| {
        is(row, &[("region", "Hopelchén"), ("date", "1960")]) || is(row, &[("region", "Hecelchakán"), ("date", "1960")])
    };
    let published = without(reference("campeche/published/graduated"), |row| erratum(row) || slipped(row));
    assert_rows(&command("smooth", &["samples/campeche/population.csv"], ""), &published, &CELL, &POPULATION, |_| 1.25);
}

#[test]
fn campeche_mid_year() {
    let graduated = reference("campeche/published/graduated");
    let total = |row: &Row, date: &str| {
        sum(
            &keep(&graduated, &[("region", row.text("region")), ("sex", row.text("sex")), ("date", date)]),
            "population",
        )
    };
    let days = |from: &str, to: &str| f64::from(Date::from_iso(from).unwrap().days_until(Date::from_iso(to).unwrap()));
    let dates = ["1960-06-08", "1970-01-28", "1980-06-04"];
    let mid_year = |row: &Row| format!("{}-06-30", &row.text("date")[..4]);
    let moved = with_column(&without(graduated.clone(), |row| is(row, &[("date", "1990")])), "population", |row| {
        let last = dates.iter().position(|date| *date == row.text("date")).unwrap().max(1);
        let rate =
            growth::rate(total(row, dates[last - 1]), total(row, dates[last]), days(dates[last - 1], dates[last]))
                .unwrap();
        (row.number("population") * growth::factor(rate, days(row.text("date"), &mid_year(row)))).to_string()
    });
    let published = without(reference("campeche/published/midyear"), |row| is(row, &[("date", "1990")]));
    assert_rows(&with_column(&moved, "date", mid_year), &published, &CELL, &POPULATION, |_| 1.55);
}

#[test]
fn campeche_net_migration_and_rates() {
    let nets = command(
        "net",
        &["tests/reference/campeche/published/midyear.csv", "samples/campeche/survival-ratios.csv"],
        "--smooth none",
    );
    let erratum = |row: &Row| {
        is(row, &[("sex", "both")])
            || is(row, &[("region", "Palizada"), ("sex", "female"), ("period", "1980"), ("age", "70+")])
    };
    let published = without(reference("campeche/published/net-migration"), erratum);
    assert_rows(&nets, &published, &COHORT, &[("net_migrants", "net_migrants")], |_| 1.55);

    let by_key: BTreeMap<_, _> = nets.iter().map(|row| (row.key(&COHORT), row)).collect();
    let implied = with_column(&without(reference("campeche/published/rates"), erratum), "net_migrants", |row| {
        let own = by_key[&row.key(&COHORT)];
        (row.number("rate") * (own.number("start") + own.number("end")) / 2.0).to_string()
    });
    assert_rows(&implied, &published, &COHORT, &[("net_migrants", "net_migrants")], |_| 1.25);
}

#[test]
fn mexico_city_net_migration() {
    let ratios = reference("mexico-city/published/survival-ratios");
    for row in reference("mexico-city/published/net-migration") {
        let ratio = keep(&ratios, &[("sex", row.text("sex")), ("age", row.text("age"))])[0].number("survival_ratio");
        let cohort = Cohort::new(AgeGroup::ALL, row.number("population_start"), row.number("population_end"), ratio);
        for (column, weight) in
            [("forward", 1.0), ("reverse", 0.0), ("average", 0.5), ("two_thirds_forward", 2.0 / 3.0)]
        {
            assert_near(cohort.net(weight), row.number(column), 1.35);
        }
    }
}

#[test]
fn campeche_sample_holds_its_1970_census_as_published() {
    assert_rows(
        &read_csv("samples/campeche/population-1970-graduated.csv"),
        &keep(&reference("campeche/published/graduated"), &[("date", "1970-01-28")]),
        &CELL,
        &POPULATION,
        |_| 0.0,
    );
}
