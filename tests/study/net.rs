//! Net migration against `expected/` of Querétaro, Campeche and Mexico City.

use crate::common::{assert_rows, run, scratch};
use crate::*;

const SIZES: [(&str, &str); 4] =
    [("start", "start"), ("survivors", "survivors"), ("end", "end"), ("net_migrants", "net_migrants")];
const CAMPECHE: [&str; 3] = [
    "samples/campeche/survival-ratios.csv",
    "samples/campeche/population-1970-graduated.csv",
    "samples/campeche/population.csv",
];
const MEXICO_CITY: [&str; 5] = [
    "samples/mexico-city/deaths.csv",
    "samples/mexico-city/exposure.csv",
    "samples/mexico-city/population-2000.csv",
    "samples/mexico-city/population-2005.csv",
    "samples/mexico-city/separation-factors.csv",
];
const RULES: [(&str, &str); 2] = [("expected/last-three-unchanged", ""), ("expected", "--smooth-open-group")];

fn assert_chain(study: &str, files: &[&str], flags: &str) {
    for (folder, rule) in RULES {
        let (flags, expected) =
            (format!("{flags} {rule}"), |name: &str| reference(&format!("{study}/{folder}/expected-{name}")));
        let cohorts = command("net", files, &flags);
        assert_eq!(cohorts.len(), expected("net-migration").len());
        assert_rows(&cohorts, &expected("net-migration"), &COHORT, &SIZES, |_| 1e-6);
        assert_rows(&cohorts, &expected("rates"), &COHORT, &[("rate", "rate")], |_| 1e-9);

        let steps = command("net", files, &format!("{flags} --table steps"));
        assert_rows(
            &steps,
            &expected("graduated"),
            &["region", "date", "sex", "age"],
            &[("corrected", "population")],
            |_| 1e-6,
        );
        assert_rows(
            &steps,
            &expected("growth"),
            &["region", "period", "sex"],
            &[("growth_rate", "growth_rate")],
            |_| 1e-9,
        );
        let mid_year = with_column(&steps, "date", |row| format!("{}-06-30", &row.text("date")[..4]));
        assert_rows(
            &mid_year,
            &expected("midyear"),
            &["region", "period", "date", "sex", "age"],
            &[("mid_year", "population")],
            |_| 1e-6,
        );

        let values = [("net_migrants", "net_migrants"), ("positive", "positive"), ("negative", "negative")];
        assert_rows(
            &command("classify", files, &flags),
            &expected("typology"),
            &["region", "period", "sex", "class"],
            &values,
            |_| 1e-6,
        );
    }
}

#[test]
fn queretaro_equals_expected_at_every_step() {
    assert_chain("queretaro", &QUERETARO, "");
    let steps = command("net", &QUERETARO, "--table steps");
    assert_rows(
        &steps,
        &reference("queretaro/expected/expected-prorated"),
        &["region", "date", "sex", "age"],
        &[("prorated", "population")],
        |_| 1e-6,
    );
    let ratios = command("net", &QUERETARO, "--table ratios");
    assert_rows(
        &ratios,
        &reference("queretaro/expected/expected-survival-ratios"),
        &COHORT[1..],
        &[("survival_ratio", "survival_ratio")],
        |_| 1e-11,
    );
}

#[test]
fn campeche_equals_expected_in_all_three_periods() {
    assert_chain("campeche", &CAMPECHE, "--already-smoothed 1970");
}

#[test]
fn campeche_1980_1990_runs_from_the_raw_counts_alone() {
    let totals = command("classify", &[CAMPECHE[0], CAMPECHE[2]], "--from 1980 --to 1990 --all-regions");
    assert_eq!(keep(&totals, &[("region", "all"), ("sex", "both")])[0].number("net_migrants").round(), -13_477.0);
}

#[test]
fn queretaro_class_totals_and_band_equal_expected() {
    for (folder, rule) in RULES {
        let totals = command("classify", &QUERETARO, &format!("--table totals {rule}"));
        let totals = with_column(&totals, "group", |row| row.text("class").replace("all", "state"));
        let values =
            [("net_migrants", "net_migrants"), ("band_plus", "plus_10_percent"), ("band_minus", "minus_5_percent")];
        assert_rows(
            &totals,
            &reference(&format!("queretaro/{folder}/expected-class-totals")),
            &["group", "sex", "age"],
            &values,
            |_| 1e-6,
        );
    }
}

#[test]
fn queretaro_un_index_equals_expected() {
    let indices = keep(&command("quality", &QUERETARO[..1], ""), &[("index", "un_from_5")]);
    assert_rows(
        &indices,
        &reference("queretaro/expected/expected-un-index"),
        &["region", "date"],
        &[("value", "index")],
        |_| 1e-9,
    );
}

#[test]
fn mexico_city_equals_expected_under_every_weight() {
    let flags = "--smooth none --growth by-age";
    for method in ["forward", "reverse", "average", "two_thirds_forward", "two_thirds_reverse"] {
        let flags = format!("{flags} --method {}", method.replace('_', "-"));
        let values = [
            ("start", "population_start"),
            ("end", "population_end"),
            ("survivors", "expected_end"),
            ("net_migrants", method),
        ];
        assert_rows(
            &command("net", &MEXICO_CITY, &flags),
            &reference("mexico-city/expected/net-migration"),
            &["sex", "age"],
            &values,
            |_| 0.001,
        );
        if method.contains(['v', '_']) && method != "reverse" {
            let single = command("net", &MEXICO_CITY, &format!("{flags} --table single-ages"));
            assert_rows(
                &single,
                &reference("mexico-city/expected/net-migration-single-ages"),
                &["sex", "age"],
                &[("net_migrants", method)],
                |_| 0.001,
            );
        }
    }
    let steps = with_column(&command("net", &MEXICO_CITY, &format!("{flags} --table steps")), "date", |row| {
        format!("{}-06-30", &row.text("date")[..4])
    });
    assert_rows(
        &steps,
        &reference("mexico-city/expected/population-midyear"),
        &["date", "sex", "age"],
        &[("mid_year", "population")],
        |_| 0.001,
    );
    let prorated = command("smooth", &MEXICO_CITY[3..4], "--method none");
    assert_rows(
        &prorated,
        &reference("mexico-city/expected/population-2005-prorated"),
        &["sex", "age"],
        &[("population", "population")],
        |_| 0.001,
    );
}

#[test]
fn the_order_of_the_files_does_not_matter() {
    let all =
        ["samples/queretaro/life-table-t3.csv", QUERETARO[1], "samples/queretaro/life-table-t2.csv", QUERETARO[0]];
    assert_eq!(command("net", &all, ""), command("net", &QUERETARO, ""));
}

#[test]
fn a_model_table_at_the_standard_s_life_expectancy_is_the_standard() {
    let tables = keep(&command("life-table", &QUERETARO[1..], ""), &[("age", "0")]);
    let model = command("net", &QUERETARO[..1], &format!("--e0 {},{}", tables[0].number("ex"), tables[1].number("ex")));
    assert_rows(&model, &command("net", &QUERETARO, ""), &COHORT, &SIZES, |_| 1e-6);
}

#[test]
fn each_alternative_equals_the_estimate_made_with_that_choice() {
    let files = [QUERETARO[0], QUERETARO[1], "samples/queretaro/life-table-t3.csv"];
    let whole = |rows: Vec<Row>| keep(&rows, &[("region", "all"), ("sex", "both")]);
    let alternatives = whole(command("net", &files, "--table alternatives --all-regions"));
    let expectancies = keep(&command("life-table", &QUERETARO[1..], ""), &[("age", "0")]);
    let shifted =
        |years: f64| format!("--e0 {},{}", expectancies[0].number("ex") + years, expectancies[1].number("ex") + years);
    let choices = [
        "--method reverse".to_owned(),
        "--smooth none".to_owned(),
        shifted(3.0),
        shifted(-3.0),
        "--life-table life-table-t3.csv".to_owned(),
    ];
    assert_eq!(alternatives.len(), choices.len());
    let totals = choices
        .map(|flags| whole(command("classify", &files, &format!("{flags} --all-regions")))[0].number("net_migrants"));
    for (alternative, total) in alternatives.iter().zip(totals) {
        assert_near(alternative.number("net_migrants"), total, 1e-5);
        assert!((0.8..=1.0).contains(&alternative.number("rank_correlation")));
    }
    let range = &whole(command("classify", &files, "--ranges --all-regions"))[0];
    assert_near(range.number("low"), totals.into_iter().fold(f64::MAX, f64::min), 1e-5);
    assert_near(range.number("high"), totals.into_iter().fold(f64::MIN, f64::max), 1e-5);
    let cohorts = command("net", &files, "--ranges");
    assert!(
        cohorts
            .iter()
            .all(|row| (row.text("sign") == "changes") == (row.number("low") < 0.0 && row.number("high") > 0.0))
    );
    assert!(cohorts.iter().any(|row| row.text("sign") == "changes"));
}

#[test]
fn yearly_rates_are_the_period_s_over_its_years() {
    let (period, yearly) = (command("net", &QUERETARO, ""), command("net", &QUERETARO, "--per-year"));
    period
        .iter()
        .zip(&yearly)
        .for_each(|(period, yearly)| assert_near(5.0 * yearly.number("rate"), period.number("rate"), 1e-12));
}

#[test]
fn births_give_the_children_and_the_balancing_equation() {
    let census = invented::census("census.csv", &[("Norte", "2010", 5000.0), ("Norte", "2020", 5600.0)]);
    let yearly = |column: &str, count: u32| {
        let rows = (2010..=2020).flat_map(|year| ["male", "female"].map(|sex| format!("Norte,{year},{sex},{count}\n")));
        scratch(&format!("{column}.csv"), format!("region,year,sex,{column}\n{}", rows.collect::<String>()))
    };
    let (births, deaths) = (yearly("births", 1000), yearly("deaths", 300));
    let men = keep(
        &command("net", &[&census, &births, QUERETARO[1]], "--children --smooth none"),
        &[("sex", "male"), ("estimate", "births")],
    );
    assert_near(men[0].number("net_migrants"), 5600.0 - 5000.0 * (97_469.0 + 386_627.0) / 500_000.0, 1e-9);
    assert_near(men[1].number("net_migrants"), 5040.0 - 5000.0 * 480_471.0 / 500_000.0, 1e-9);

    let both = &keep(&command("net", &[&census, &births, &deaths], "--table balance"), &[("sex", "both")])[0];
    let counted = |year| sum(&keep(&common::read_csv(&census), &[("date", year)]), "population");
    assert_near(both.number("net_migrants"), counted("2020") - counted("2010") - 20_000.0 + 6000.0, 1e-6);
}

#[test]
fn an_empty_cohort_has_no_rate_and_nothing_is_nan() {
    let empty = invented::census(
        "census.csv",
        &[
            ("Norte", "2010", 5000.0),
            ("Norte", "2017", 5600.0),
            ("Nadie", "2010", 0.0),
            ("Nadie", "2017", 0.0),
            ("Pocos", "2010", 0.0),
            ("Pocos", "2017", 2.0),
        ],
    );
    for flags in ["", "--e0 70,75 --growth by-age --method reverse --children --ranges"] {
        let rows = command("net", &[&empty], flags);
        assert!(
            keep(&rows, &[("region", "Nadie")])
                .iter()
                .all(|row| row.text("rate").is_empty() && row.number("net_migrants") == 0.0)
        );
        assert!(rows.iter().all(|row| row.number("net_migrants").is_finite()));
    }
}

#[test]
fn what_misleads_is_said() {
    let warnings = |files: &[&str], flags: &[&str]| run(&[&["net"], files, flags].concat()).stderr;
    let queretaro = warnings(&QUERETARO, &[]);
    assert!(queretaro.contains("miss small children") && queretaro.contains("The open cohort, 75+"));
    assert!(warnings(&MEXICO_CITY, &[]).contains("3.0% in 2005"));
    let tiny = invented::census(
        "census.csv",
        &[("Norte", "2010", 5000.0), ("Norte", "2020", 5600.0), ("Aldea", "2010", 30.0), ("Aldea", "2020", 90.0)],
    );
    let said = warnings(&[&tiny], &[]);
    for words in ["fewer than 50 people in Aldea", "a year: Aldea", "30 June is assumed", "add up to zero"] {
        assert!(said.contains(words), "{words:?} is not in: {said}");
    }
    let impossible = scratch("table.csv", std::fs::read_to_string(QUERETARO[1]).unwrap().replace("386627", "396627"));
    assert!(
        warnings(&[QUERETARO[0], &impossible], &["--lang", "es"]).contains("La tabla es imposible en las edades 1-4")
    );
}

#[test]
fn the_fit_command_takes_schedules_or_the_files_of_net() {
    for parameters in ["11", "15"] {
        let fits = command(
            "fit",
            &["tests/reference/campeche/schedules.csv"],
            &format!("--kind net --parameters {parameters}"),
        );
        let thesis = keep(&reference("campeche/published/fit-errors"), &[("parameters", parameters)]);
        assert_eq!((fits.len(), thesis.len()), (24, 24));
        for by_hand in thesis {
            let own = &keep(&fits, &[("region", by_hand.text("region")), ("period", by_hand.text("period"))])[0];
            assert!(own.number("mse") < by_hand.number("mse_recomputed") && own.number("overshoot") <= 0.15, "{own:?}");
        }
    }
    let written = scratch("net.csv", run(&["net", QUERETARO[0], QUERETARO[1]]).stdout);
    let (direct, read_back) =
        (command("fit", &QUERETARO, "--parameters 7"), command("fit", &[&written], "--parameters 7"));
    assert_eq!((direct.len(), &direct), (54, &read_back));
    let residuals = command("fit", &["tests/reference/campeche/schedules.csv"], "--parameters 7 --table residuals");
    assert_eq!([residuals[0].text("x"), residuals[14].text("x")], ["7.5", "77.5"]);
}

#[test]
fn a_forecast_is_set_beside_repeating_the_last_period() {
    let schedules = ["tests/reference/campeche/schedules.csv"];
    let (forecasts, residuals) = (
        command("fit", &schedules, "--table forecast"),
        command("fit", &schedules, "--shape readable --parameters 11 --table residuals"),
    );
    let of = |rows: &[Row], period| keep(rows, &[("region", "Tenabo"), ("period", period)]);
    let squares = of(&residuals, "1970-1980")
        .into_iter()
        .zip(of(&residuals, "1980-1990"))
        .map(|(last, next)| (last.number("fitted") - next.number("observed")).powi(2));
    assert_near(of(&forecasts, "1980-1990")[0].number("repeat_mse"), squares.sum::<f64>() / 13.0, 1e-12);
    assert_eq!(of(&forecasts, "1990-2000")[0].text("forecast_mse"), "");
}
