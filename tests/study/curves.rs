//! Readable curves, their groups and their forecasts, through the command.

use saldo::study::Study;

use super::*;

const CAMPECHE: [&str; 1] = ["samples/campeche.saldo"];

fn schedule(name: &str, rates: impl Fn(f64) -> f64) -> String {
    let row = |age: u16| format!("Norte,2010-2020,both,{age}-{},{}\n", age + 4, rates(f64::from(age) + 7.5));
    common::scratch(name, format!("region,period,sex,age,rate\n{}", (0..80).step_by(5).map(row).collect::<String>()))
}

fn exodus(age: f64) -> f64 {
    -0.3 * (-0.15 * (age - 21.0) + 0.5 * (1.0 - (-0.3 * (age - 21.0)).exp())).exp()
}

#[test]
fn a_readable_fit_leaves_out_the_very_old_and_the_free_one_stays_the_default() {
    let file = schedule("exodus.csv", |age| if age > 70.0 { 0.9 } else { exodus(age) });
    let [free, readable] = ["", "--shape readable"].map(|flags| command("fit", &[&file], flags).remove(0));
    assert_eq!([free.number("points"), readable.number("points")], [16.0, 13.0]);
    assert!(!free.0.contains_key("age2"));
    assert_near(readable.number("age2"), 21.0, 0.2);
    common::assert_refused(&["fit", &file, "--shape", "readable", "--parameters", "15"], &["7 or 11", "free fit"]);
}

#[test]
fn a_curve_is_told_in_each_language_and_in_the_unit_of_its_file() {
    let reading = |file: &str, flags: &str| {
        command("fit", &[file], &format!("--shape readable --table groups {flags}"))[0].text("reading").to_owned()
    };
    let file = schedule("told.csv", exodus);
    // The ridge takes a little off the height of 30.
    assert_eq!(
        reading(&file, ""),
        "Young people leave, most at age 21: a net loss of 29 per 100. Children move much less."
    );
    assert!(reading(&file, "--lang es").starts_with("Los jóvenes se van, sobre todo a los 21 años"));
    assert!(reading(&file, "--lang pt").starts_with("Os jovens saem, sobretudo aos 21 anos"));
    assert!(reading(&schedule("per-thousand.csv", |age| 1000.0 * exodus(age)), "").contains("in the file's unit"));
    assert!(reading(&schedule("gross.csv", |age| -exodus(age)), "").starts_with("Young people move, most at age 16"));
}

#[test]
fn rates_per_year_give_the_same_groups() {
    let groups = |flags: &str| {
        let rows = command("fit", &QUERETARO, &format!("--shape readable --table groups {flags}"));
        rows.iter().map(|row| row.key(&["region", "sex", "group"])).collect::<Vec<_>>()
    };
    assert_eq!(groups(""), groups("--per-year"));
    assert!(groups("").contains(&["Corregidora", "both", "families-arrive"].map(String::from).to_vec()));
}

#[test]
fn a_movement_within_its_margin_joins_no_named_group() {
    let rows = command("fit", &QUERETARO, "--shape readable --table groups --recipe recommended");
    let unclear: Vec<_> = rows.iter().filter(|row| row.text("reading").contains("within its margin")).collect();
    assert!(!unclear.is_empty() && unclear.iter().all(|row| row.text("group") == "other"));
}

#[test]
fn forecasts_stay_within_their_windows_and_near_the_rates() {
    let forecasts = command("fit", &CAMPECHE, "--table forecast");
    assert_eq!(forecasts.len(), 48);
    for row in &forecasts {
        assert!((12.0..=35.0).contains(&row.number("age2")) && (30.0..=70.0).contains(&row.number("age3")), "{row:?}");
    }
    let free = command("fit", &CAMPECHE, "--table forecast --parameters 15");
    assert!(free.iter().any(|row| row.text("carried") == "repeated"));
    let errors = keep(&[forecasts, free].concat(), &[("period", "1980-1990")]);
    assert!(errors.iter().all(|row| row.number("forecast_mse") < 1.0));
}

#[test]
fn rates_that_only_the_free_fit_can_take_are_still_forecast() {
    let row =
        |period: &str, age: u16| format!("Norte,{period},both,{age}-{},{}\n", age + 9, exodus(f64::from(age) + 15.0));
    let rows =
        ["1970-1990", "1990-2010"].map(|period| (0..80).step_by(10).map(|age| row(period, age)).collect::<String>());
    let file = common::scratch("decades.csv", format!("region,period,sex,age,rate\n{}", rows.concat()));
    assert_eq!(command("fit", &[&file], "--table forecast")[0].text("period"), "2010-2030");
}

#[test]
fn studies_of_format_6_open_whole_and_earlier_ones_keep_the_free_fit() {
    let frozen = |name: &str| std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap();
    let study = Study::from_file(&std::fs::read("tests/frozen/v6.saldo").unwrap()).unwrap();
    assert_eq!(Study::from_text(&frozen("v6-link")).unwrap(), study);
    assert_eq!(Study::from_text(frozen("v6-autosave").splitn(3, '\n').nth(2).unwrap()).unwrap(), study);
    assert_eq!(command("fit", &["tests/frozen/v6.saldo"], ""), command("fit", &QUERETARO, "--shape readable"));
    assert!(!command("fit", &["tests/frozen/v1.saldo"], "")[0].0.contains_key("age2"));
}
