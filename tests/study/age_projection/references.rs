//! Every model against values that were computed independently.

use super::*;
use crate::common::{assert_rows, read_csv, shared};

#[test]
fn every_model_equals_numpy_on_invented_censuses() {
    let without_ages = summed_flows("flows.csv", "origin,destination,sex", |row| {
        Some(row.key(&["origin", "destination", "sex"]).join(","))
    });
    let (two, with_deaths) = (&[CENSUSES][..], &[CENSUSES, LIFE_TABLE][..]);
    for (case, files, flags) in [
        ("cohort-change", two, "cohort-change --from 2001 --every 1"),
        ("cohort-change-short", two, "cohort-change --migration 0.5"),
        ("controlled", two, "cohort-change --to 2012 --years 15 --control 2020:250000,2035:290000"),
        ("hamilton-perry", two, "hamilton-perry --from 2001"),
        ("components", with_deaths, "components --from 2001"),
        ("components-short", with_deaths, "components --migration observed --tfr 2020:2.4,2025:1.9 --pattern broad"),
        ("multiregional", &[CENSUSES, LIFE_TABLE, FLOWS], "multiregional"),
        ("biregional-without-ages", &[CENSUSES, LIFE_TABLE, &without_ages], "biregional"),
    ] {
        let expected = keep(&reference("projection/expected"), &[("case", case)]);
        assert_rows(&project(files, &format!("--model {flags}")), &expected, &CELL, &POPULATION, close);
    }
}

#[test]
fn the_columns_are_those_of_the_contract_every_five_years_from_the_census() {
    let printed = attempt(&[CENSUSES], "--model cohort-change --years 12").stdout;
    assert!(printed.starts_with("region,year,sex,age,population\nPuerto,2016,male,0-4,"));
    let rows = keep(&common::parse(&printed), &[("region", "Llano"), ("sex", "female"), ("age", "70+")]);
    assert_eq!(rows.iter().map(|row| row.text("year")).collect::<Vec<_>>(), ["2016", "2021", "2026", "2028"]);
}

#[test]
fn what_planners_ask_is_read_off_the_pyramid() {
    let flat = invented::ages()
        .into_iter()
        .flat_map(|age| [2010, 2020].map(|year| format!("Isla,{year},male,{age},100\nIsla,{year},female,{age},100\n")));
    let flat = common::scratch("flat.csv", format!("region,date,sex,age,population\n{}", flat.collect::<String>()));
    let last = project(&[&flat], "--model cohort-change --years 10 --table totals").pop().unwrap();
    let wanted = [
        ("population", 3400.0),
        ("school_age", 400.0),
        ("working_age", 2000.0),
        ("old_age", 800.0),
        ("dependency_ratio", 70.0),
        ("median_age", 42.5),
        ("high", 3400.0 * (0.025 + 0.045 * (10_000f64 / 3400.0).powf(0.25)).exp()),
    ];
    wanted.into_iter().for_each(|(column, value)| assert_near(last.number(column), value, 1e-9));
}

#[test]
fn a_backtest_sets_the_third_census_beside_the_projection_and_naive_growth() {
    let sizes = [("2000", 1000.0), ("2010", 2000.0), ("2020", 3200.0)];
    let census = invented::census("three.csv", &sizes.map(|(year, size)| ("Norte", year, size)));
    let tested = &project(&[&census], "--model hamilton-perry --table errors")[0];
    assert_eq!(tested.text("year"), "2020");
    for column in ["error_percent", "age_error_percent", "naive_error_percent", "naive_age_error_percent"] {
        assert_near(tested.number(column), 25.0, 0.3);
    }
    assert_eq!(project(&[&census], "--model cohort-change --table errors-by-age").len(), 34);
    says(2, &[&census], "--model cohort-change --table errors --from 2010", &["no census after 2020"]);
    says(2, &[&invented::two_regions()], "--model cohort-change --table errors", &["add a third census"]);
}

fn shared_run(arguments: &str) -> Vec<Row> {
    let path = |word: &str| {
        if word.ends_with(".csv") { shared(&format!("reference/projection/{word}")) } else { word.to_owned() }
    };
    let words: Vec<String> = arguments.split(' ').map(path).collect();
    project(&words.iter().map(String::as_str).collect::<Vec<_>>(), "")
}

fn shared_table(name: &str) -> Vec<Row> {
    read_csv(shared(&format!("reference/projection/{name}.csv")))
}

const CLOSED: &str = "peninsula.csv life-table.csv fertility-rates.csv --model components --migration none";
const OBSERVED: &str = "peninsula.csv life-table.csv fertility-path.csv --model components --migration observed";
const FIVE_YEARS: &str = "peninsula.csv --model hamilton-perry --from 2005 --to 2010";

#[test]
#[ignore = "needs ../shared"]
fn every_shared_case_matches() {
    let arguments = |case: &str| match case {
        "cohort-change-mexico" => "mexico.csv --model cohort-change".to_owned(),
        "bands-mexico" => "mexico.csv --model cohort-change --table totals".into(),
        "fertility-mexico" => "mexico.csv life-table.csv --model cohort-change --table fertility".into(),
        "cohort-change" => "peninsula.csv --model cohort-change --every 1".into(),
        "cohort-change-five-years" => "peninsula.csv --model cohort-change --from 2005 --to 2010".into(),
        "cohort-change-observed" => "peninsula.csv --model cohort-change --migration 1".into(),
        "cohort-change-controlled" => "peninsula.csv control.csv --model cohort-change --every 1".into(),
        "cohort-change-paraiba" => "paraiba.csv --model cohort-change".into(),
        "cohort-change-awkward" => "awkward.csv --model cohort-change".into(),
        "hamilton-perry" => "peninsula.csv --model hamilton-perry".into(),
        "hamilton-perry-five-years" => FIVE_YEARS.into(),
        "components" => "peninsula.csv life-table.csv --model components".into(),
        "components-awkward" => "awkward.csv life-table.csv --model components".into(),
        "components-closed" => CLOSED.into(),
        "components-observed" => OBSERVED.into(),
        "balance-observed" => format!("{OBSERVED} --table balance"),
        "components-half" => {
            "peninsula.csv life-table.csv --model components --to 2010 --migration 0.5 --tfr 2.1 --pattern late".into()
        }
        "multiregional-mexico" => "mexico.csv life-table.csv mexico-flows-2020.csv --model multiregional".into(),
        model => format!("peninsula-1990.csv life-table.csv peninsula-flows-1990.csv --model {model}"),
    };
    let cases = shared_table("cases");
    assert_eq!(cases.len(), 20);
    for case in cases.iter().map(|case| case.text("expected")) {
        let expected = shared_table(&format!("expected/{case}"));
        let (keys, values): (Vec<&str>, Vec<&str>) =
            expected[0].0.keys().map(String::as_str).partition(|name| CELL.contains(name) || *name == "period");
        let values: Vec<_> = values.into_iter().map(|name| (name, name)).collect();
        assert_rows(&shared_run(&arguments(case)), &expected, &keys, &values, close);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_peers_agree() {
    for (peer, arguments) in
        [("ccmppWPP-closed", CLOSED), ("popReconstruct-closed", CLOSED), ("ochoa-hamilton-perry", FIVE_YEARS)]
    {
        assert_rows(&shared_run(arguments), &shared_table(&format!("peers/{peer}")), &CELL, &POPULATION, close);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_backtests_of_mexico_give_their_figures() {
    let flows = changed("samples/interstate/flows.csv", "undated.csv", |cells| Some(cells.join(",") + ",2000-2005"));
    let flows = common::scratch(
        "flows.csv",
        std::fs::read_to_string(flows).unwrap().replacen("migrants", "migrants,period", 1),
    );
    let (censuses, mut checked) = (shared("reference/projection/mexico.csv"), 0);
    for row in shared_table("expected/backtest").iter().filter(|row| row.text("set").starts_with("Mexico")) {
        let years: Vec<i32> = row.text("set").split([' ', '+']).filter_map(|word| word.parse().ok()).collect();
        let deaths = format!("--family log-quadratic --e0 {},{}", row.text("e0_male"), row.text("e0_female"));
        let model = match row.text("method") {
            "naive" | "cohort-change" => "cohort-change".to_owned(),
            "hamilton-perry" => "hamilton-perry".into(),
            "cohort-change without fertility trend" => "cohort-change --steady-fertility".into(),
            "components" => format!("components {deaths}"),
            "components as observed" => format!("components {deaths} --migration observed"),
            "components without migration" => format!("components {deaths} --migration none"),
            method => match method.strip_suffix(" with the flows of 2000-2005") {
                Some(model) => format!("{model} {flows} {deaths} --falling-fertility"),
                None => continue,
            },
        };
        let flags = format!("--model {model} --from {} --to {} --years {}", years[0], years[1], years[2] - years[1]);
        let errors = project(&[&censuses], &format!("{flags} --table errors"));
        let lead = if row.text("method") == "naive" { "naive_" } else { "" };
        for (ours, theirs) in [("error_percent", "mean_total_error"), ("age_error_percent", "mean_age_sex_error")] {
            let mean = errors.iter().map(|own| own.number(&format!("{lead}{ours}")).abs()).sum::<f64>() / 32.0;
            assert!((mean - row.number(theirs)).abs() < 1e-4, "{flags}: {mean}, expected {}", row.text(theirs));
        }
        if !row.text("inside_band").is_empty() {
            assert_near(keep(&errors, &[("band", "inside")]).len() as f64 / 0.32, row.number("inside_band"), 1e-9);
        }
        checked += 1;
    }
    assert_eq!(checked, 44);
}
