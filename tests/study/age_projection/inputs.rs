//! What the files may lack, or hold beside the censuses.

use saldo::atlas::Country;

use super::*;
use crate::common::{assert_rows, scratch};

const COMPONENTS: &str = "--model components --from 2001";

fn total(rows: &[Row], region: &str, year: &str) -> f64 {
    sum(&keep(rows, &[("region", region), ("year", year)]), "population")
}

#[test]
fn what_cannot_be_projected_gets_a_plain_message() {
    let with =
        |name, keeps: &dyn Fn(&[&str]) -> bool| changed(CENSUSES, name, |cells| keeps(&cells).then(|| cells.join(",")));
    let one = with("one.csv", &|cells| cells[1].starts_with("2016"));
    says(2, &[&one], "--model cohort-change", &["one.csv", "only the census of 2016", "multiregional"]);
    says(2, &[&one], "--model multiregional --e0 70,75", &["migrants by origin and destination"]);
    says(
        2,
        &[&with("women.csv", &|cells| cells[2] == "female")],
        "--model cohort-change",
        &["women.csv", "men and women apart"],
    );
    let both =
        changed(CENSUSES, "both.csv", |cells| (cells[2] == "male").then(|| cells.join(",").replace("male", "both")));
    says(2, &[&both], "--model hamilton-perry", &["both.csv", "men and women apart"]);
    let decades = closed::census("decades.csv", &[2010, 2020].map(|year| closed::rows("Isla", year, 10, |_, _| 900.0)));
    says(2, &[&decades], "--model cohort-change", &["decades.csv", "ten-year groups"]);
    says(2, &[CENSUSES], "--model components", &["needs mortality", "--country"]);
    says(2, &[CENSUSES], "--model cohort-change --years 101", &["from 1 to 100 years"]);
    says(2, &[CENSUSES], "--model cohort-change --table balance", &["--model components"]);
    says(2, &[CENSUSES], "--table totals", &["ASNM has no ages"]);
    says(2, &[CENSUSES], "--model cohort-change --control 2010:5", &["a year after 2016"]);
}

#[test]
fn a_census_that_ends_young_is_refused_or_lacks_the_old() {
    let closed_at = |open: usize| {
        let ages = (0..open).step_by(5).map(|age| format!("{age}-{}", age + 4)).chain([format!("{open}+")]);
        let lines =
            ages.flat_map(|age| [2010, 2020].map(|year| format!("{year},male,{age},90\n{year},female,{age},95\n")));
        scratch("young.csv", format!("date,sex,age,population\n{}", lines.collect::<String>()))
    };
    says(2, &[&closed_at(50)], "--model cohort-change", &["last group is 50+", "55 and over"]);
    says(0, &[&closed_at(55)], "--model components --e0 70,75", &["cannot be told apart"]);
    let last = project(&[&closed_at(55)], "--model cohort-change --table totals").pop().unwrap();
    assert_eq!((last.text("old_age"), last.text("dependency_ratio"), last.text("school_age")), ("", "", "370"));
}

#[test]
fn what_may_mislead_is_said() {
    says(0, &[CENSUSES], "--model cohort-change --years 60", &["After 2066", "only five years", "4 years apart"]);
    says(0, &[CENSUSES], "--model cohort-change --from 2001 --to 2016", &["15 years apart", "rough"]);
    let odd = invented::census(
        "odd.csv",
        &[
            ("Vieja", "2010", 900.0),
            ("Vieja", "2020", 0.0),
            ("Nueva", "2010", 0.0),
            ("Nueva", "2020", 700.0),
            ("Firme", "2010", 9000.0),
            ("Firme", "2020", 9500.0),
            ("Tardía", "2020", 300.0),
        ],
    );
    let words =
        ["nobody in 2020, so they have no growth to rank: Vieja", "taken as migrants: Nueva", "not count them: Tardía"];
    says(0, &[&odd], "--model cohort-change", &words);
    let boom = invented::census("boom.csv", &[("Playa", "2010", 100.0), ("Playa", "2020", 250.0)]);
    says(0, &[&boom], "--model hamilton-perry", &["more than triple by 2050: Playa"]);
    says(0, &[&boom], "--model cohort-change", &["There is one region"]);
}

#[test]
fn yearly_figures_are_projected_from_their_last_decade() {
    let years: Vec<String> = (2005..=2019).map(|year| year.to_string()).collect();
    let counts: Vec<_> = years.iter().map(|year| ("Norte", year.as_str(), 900.0)).collect();
    says(0, &[&invented::census("long.csv", &counts)], "--model cohort-change", &["censuses of 2009 and 2019"]);
    says(0, &[&invented::census("short.csv", &counts[8..])], "--model cohort-change", &["censuses of 2013 and 2019"]);
    says(0, &[&invented::census("long.csv", &counts)], "--model cohort-change --from 2018", &["1 year apart", "rough"]);
}

#[test]
fn flags_and_files_that_the_model_does_not_read_are_named() {
    let flags = "--model hamilton-perry --migration none --tfr 2 --divisor 3 --e0 70,75 --smooth arriaga --transpose";
    says(
        0,
        &[CENSUSES, LIFE_TABLE],
        flags,
        &["life-table.csv", "--migration, --tfr", "--divisor, --transpose", "--smooth, --e0"],
    );
    says(0, &[CENSUSES], "--every 1 --migration 2 --from 2001", &["--every, --migration, --from", "This is ASNM"]);
    says(0, &[CENSUSES, LIFE_TABLE], "--model components --e0 70,75", &["model life table", "not from life-table.csv"]);
}

#[test]
fn fertility_is_the_same_however_it_is_given() {
    let rates = |header: &str, unit: f64| {
        let percents = [8.7, 26.1, 28.7, 20.9, 11.2, 3.7, 0.7];
        let lines = (15..)
            .step_by(5)
            .zip(percents)
            .map(|(age, percent)| format!("{age}-{},{}\n", age + 4, percent * 0.005 * unit));
        scratch("rates.csv", format!("age,{header}\n{}", lines.collect::<String>()))
    };
    let typed = project(&[CENSUSES, LIFE_TABLE], &format!("{COMPONENTS} --tfr 2.5 --pattern middle"));
    let same = |file: &str, flags: &str, words: &str| {
        let (files, flags) = ([CENSUSES, LIFE_TABLE, file], format!("{COMPONENTS} {flags}"));
        assert_rows(&project(&files, &flags), &typed, &CELL, &POPULATION, close);
        says(0, &files, &flags, &[words]);
    };
    same(&rates("fertility_rate", 1.0), "", "Fertility comes from rates.csv");
    same(&rates("Tasa específica de fecundidad", 1000.0), "", "per thousand women");
    same(&rates("rate", 1.0), "", "taken as fertility");
    same(&rates("asfr", 0.5), "--fertility-scale 2", "200%");
    same(&scratch("tgf.csv", "año,TGF\n2000,2.5\n2050,2.5\n"), "--pattern middle", "tgf.csv");

    says(
        2,
        &[CENSUSES, LIFE_TABLE, &scratch("t.csv", "year,tfr\n2020,21\n2030,19\n")],
        COMPONENTS,
        &["t.csv, line 2", "cannot be"],
    );
    let gap = scratch("gap.csv", "age,fertility_rate\n15-19,0.05\n20-24,0.1\n25-29,0.1\n");
    says(2, &[CENSUSES, LIFE_TABLE, &gap], COMPONENTS, &["gap.csv", "15 to 44"]);
}

#[test]
fn one_region_s_fertility_serves_no_other_and_migration_rates_serve_none() {
    let own = scratch("own.csv", "region,year,tfr\nLlano,2015,3.5\nLlano,2040,3.5\n");
    says(0, &[CENSUSES, LIFE_TABLE, &own], COMPONENTS, &["no fertility for Puerto, Cumbre"]);
    let balance = |files: &[&str]| project(files, &format!("{COMPONENTS} --table balance"));
    let (given, implied) = (balance(&[CENSUSES, LIFE_TABLE, &own]), balance(&[CENSUSES, LIFE_TABLE]));
    assert_eq!(keep(&given, &[("region", "Llano")])[0].number("tfr"), 3.5);
    assert_eq!(given[0].number("tfr"), implied[0].number("tfr"));
    assert_eq!(balance(&[CENSUSES, LIFE_TABLE, "samples/templates/schedule.csv"]), implied);
}

#[test]
fn totals_are_met_by_the_regions_that_they_are_of() {
    let lines =
        [("Sierra", "Alto", 500.0), ("Sierra", "Bajo", 800.0), ("Costa", "Playa", 900.0), ("Costa", "Faro", 300.0)];
    let lines =
        lines.map(|(parent, region, size)| [(parent, region, "2010", size), (parent, region, "2020", size * 1.1)]);
    let census = invented::placed("nested.csv", "entidad", &lines.concat());
    let totals = scratch("totals.csv", "region,year,population\nSierra,2030,27000\nPlaya,2030,18000\nCosta,2030,1\n");
    let (free, rows) =
        (project(&[&census], "--model cohort-change"), project(&[&census, &totals], "--model cohort-change"));
    assert_near(total(&rows, "Alto", "2030") + total(&rows, "Bajo", "2030"), 27_000.0, 1e-6);
    assert_near(total(&rows, "Playa", "2030"), 18_000.0, 1e-6);
    assert_eq!(total(&rows, "Faro", "2030"), total(&free, "Faro", "2030"));
    says(0, &[&census, &totals], "--model cohort-change", &["These totals are not used: Costa"]);

    let within = project(&[&census], "--model cohort-change --within Sierra --control 2030:27000 --all-regions");
    assert_near(total(&within, "all", "2030"), 27_000.0, 1e-6);
    let narrowed = project(&[&census], "--model cohort-change --within Sierra");
    assert_rows(&free, &narrowed, &CELL, &POPULATION, |_| 0.0);
    says(0, &[&census], "--model cohort-change --control 2030:52", &["times the model's", "not thousands"]);
}

#[test]
fn a_state_s_figures_are_not_taken_for_those_of_its_namesake_town() {
    let lines =
        [("Sierra", "Sierra", 200.0), ("Sierra", "Bajo", 900.0), ("Costa", "Playa", 900.0), ("Costa", "Faro", 300.0)];
    let lines = lines.map(|(parent, region, size)| [(parent, region, "2010", size), (parent, region, "2020", size)]);
    let census = invented::placed("nested.csv", "entidad", &lines.concat());
    for (people, regions) in [(19_000.0, &["Sierra", "Bajo"][..]), (3_500.0, &["Sierra"])] {
        let totals =
            scratch("totals.csv", format!("region,year,population\nSierra,2030,{people}\nSierra,2040,{people}\n"));
        let rows = project(&[&census, &totals], "--model cohort-change");
        assert_near(regions.iter().map(|region| total(&rows, region, "2030")).sum(), people, 1e-6);
    }
    let totals = scratch("totals.csv", "region,year,population\nSierra,2030,19000\nCosta,2030,20000\n");
    let summed = project(&[&census, &totals], "--model cohort-change --level parents");
    assert_near(total(&summed, "Sierra", "2030"), 19_000.0, 1e-6);
    let tfr = |lines: &str| {
        let file = scratch("tfr.csv", format!("region,year,tfr\n{lines}"));
        let rows = project(&[&census, &file], "--model components --e0 70,75 --table balance --years 5");
        rows.iter().map(|row| row.number("tfr")).collect::<Vec<_>>()
    };
    assert_eq!(tfr("Sierra,2020,3\nCosta,2020,1.5\n"), [3.0, 3.0, 1.5, 1.5]);
    let of_coast = tfr("Costa,2020,1.5\nCosta,2030,1.5\n");
    assert!(of_coast[1] != 1.5 && of_coast[2..] == [1.5, 1.5]);
}

#[test]
fn flows_may_lack_stayers_sexes_or_fine_ages() {
    let whole = project(&[CENSUSES, LIFE_TABLE, FLOWS], "--model multiregional");
    let pair = |row: &Row| row.key(&["origin", "destination"]).join(",");
    let band = |row: &Row| match row.text("age").split(['-', '+']).next().unwrap().parse().unwrap() {
        ..15 => "5-14",
        15..35 => "15-34",
        _ => "35+",
    };
    let moves_only = |row: &Row| {
        (row.text("origin") != row.text("destination"))
            .then(|| row.key(&["origin", "destination", "sex", "age"]).join(","))
    };
    for (flows, words) in [
        (summed_flows("movers.csv", "origin,destination,sex,age", moves_only), "does not count those who stayed"),
        (summed_flows("both.csv", "origin,destination", |row| Some(pair(row))), "move alike"),
        (
            summed_flows("broad.csv", "origin,destination,age", |row| Some(format!("{},{}", pair(row), band(row)))),
            "move alike",
        ),
    ] {
        let files = [CENSUSES, LIFE_TABLE, &flows];
        says(0, &files, "--model multiregional", &[words]);
        let rows = project(&files, "--model multiregional");
        for region in ["Puerto", "Llano"] {
            assert_near(total(&rows, region, "2026") / total(&whole, region, "2026"), 1.0, 0.03);
        }
    }
    let yearly = summed_flows("yearly.csv", "origin,destination,period", |row| Some(pair(row) + ",2015-2016"));
    says(2, &[CENSUSES, LIFE_TABLE, &yearly], "--model biregional", &["yearly.csv", "needs those of five years"]);
    let fewer =
        summed_flows("fewer.csv", "origin,destination", |row| Some(pair(row)).filter(|pair| !pair.contains("Cumbre")));
    says(2, &[CENSUSES, LIFE_TABLE, &fewer], "--model multiregional", &["fewer.csv", "Cumbre"]);
}

#[test]
fn a_country_s_life_tables_serve_and_countries_are_projected_alone() {
    says(0, &[CENSUSES], "--model components --country PE", &["the UN's life tables for Peru"]);
    for model in [Model::CohortChange, Model::Components] {
        let japan_beside = |codes: &[&str]| {
            let mut study =
                Study::of_countries(codes.iter().map(|code| (Country::find(code).unwrap(), (*code).to_owned())));
            study.settings.age_projection.model = model;
            let projection = projection_of(&study);
            projection.total(projection.base.regions[0], 2040)
        };
        assert_eq!(japan_beside(&["JP"]), japan_beside(&["JP", "NE"]));
        assert!((100e6..120e6).contains(&japan_beside(&["JP"])));
    }
}
