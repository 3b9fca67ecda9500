//! Bad input gets a message with the file, the place, the cause and the remedy.

use crate::common::{assert_refused, run, scratch};
use crate::invented::{census, census_text, two_regions};
use crate::*;

fn damaged(from: &str, to: &str) -> String {
    let text = census_text(&[("Norte", "2010", 5000.0), ("Norte", "2020", 5600.0)]);
    assert!(text.contains(from));
    scratch("census.csv", text.replacen(from, to, 1))
}

#[test]
fn a_bad_count_or_a_missing_group_names_its_place() {
    assert_refused(&["net", &damaged(",4500\n", ",-4500\n")], &["census.csv, line 3, column 5", "negative"]);
    assert_refused(&["net", &damaged(",4500\n", ",45oo\n")], &["census.csv, line 3, column 5", "45oo"]);
    assert_refused(&["net", &damaged("\"Norte\",2010,male,5-9,4500\n", "")], &["census.csv", "5-9", "Norte"]);
    assert_refused(
        &["net", &damaged(",4500\n", ",4500\nNorte,2010,male,5-9,4501\n")],
        &["census.csv, line 4", "4,500", "4,501"],
    );
}

#[test]
fn two_files_with_different_values_name_both_cells() {
    let other = census("other.csv", &[("Sur", "2020", 2800.0)]);
    assert_refused(
        &["net", &two_regions(), &other],
        &["other.csv, line 2, column 5", "2,800", "census.csv, line 104, column 5", "2,700", "Remove one"],
    );
    let same = census("same.csv", &[("Sur", "2020", 2700.0)]);
    assert_eq!(command("net", &[&two_regions(), &same], ""), command("net", &[&two_regions()], ""));
}

#[test]
fn what_a_result_lacks_is_named() {
    let single = census("single.csv", &[("Norte", "2010", 5000.0)]);
    assert_refused(&["net", &single], &["single.csv", "only one census, of 2010", "Add a second"]);
    assert_refused(&["net", &single, "--lang", "es"], &["Solo hay un censo"]);
    assert_refused(
        &["net", &single, &census("other.csv", &[("Sur", "2020", 5000.0)])],
        &["single.csv, other.csv", "no region in common"],
    );
    let later = census("later.csv", &[("Norte", "2020", 5000.0)]);
    assert_refused(&["net", &single, &later], &["--e0"]);
    assert_refused(&["net", &single, &later, "--survival", "census"], &["compare this region with itself"]);
    assert_refused(&["net", &single, &later, "--e0", "720,77"], &["from 20 to 95"]);
    assert_refused(&["net", &two_regions(), "--from", "2000"], &["no census of 2000", "2010, 2020"]);
    assert_refused(&["net", &two_regions(), "--survival", "table"], &["Add a life table"]);
    assert_refused(&["life-table", "samples/mexico-city/deaths.csv"], &["deaths.csv", "no population"]);
    assert_refused(&["flows", &single], &["origin and destination"]);
    assert_refused(&["net", "missing.csv"], &["missing.csv", "cannot be opened"]);
}

#[test]
fn a_sex_that_one_region_lacks_is_not_passed_over() {
    let text = std::fs::read_to_string(two_regions()).unwrap();
    let file = scratch(
        "lacking.csv",
        text.lines().filter(|line| !line.starts_with("\"Sur\",2020,female")).collect::<Vec<_>>().join("\n"),
    );
    assert_refused(&["net", &file], &["lacking.csv", "Sur", "women", "2020"]);
}

#[test]
fn an_impossible_rate_and_a_negative_split_are_said() {
    let table = scratch("table.csv", "sex,age,qx\nmale,0,0.02\nmale,1-4,1.5\nmale,5-9,0.01\nmale,10+,1\n");
    assert_refused(&["life-table", &table], &["table.csv", "1-4"]);
    let steep = invented::ages()
        .into_iter()
        .enumerate()
        .map(|(at, age)| format!("2020,male,{age},{}\n", if at < 8 { 9000 } else { 3 }));
    let steep = scratch("steep.csv", format!("date,sex,age,population\n{}", steep.collect::<String>()));
    assert!(run(&["split", &steep, "--method", "sprague"]).stderr.contains("The monotone spline never does"));
}

#[test]
fn every_template_is_read_as_its_kind_and_they_work_together() {
    let template = |name: &str| format!("samples/templates/{name}.csv");
    for mortality in ["life-table", "survival-ratios", "deaths"] {
        let run = run(&[
            "net",
            &template("population"),
            &template(mortality),
            &template("births"),
            &template("zones"),
            "--children",
        ]);
        assert!(
            run.code == Some(0) && run.stderr.contains(&format!("{mortality}.csv")) && run.stdout.contains("Valle"),
            "{}",
            run.stderr
        );
    }
    assert_eq!(command("project", &[&template("flows"), &template("components")], "").len(), 10);
    assert!(command("fit", &[&template("schedule")], "")[0].number("r_squared") > 0.999);
}

#[test]
fn every_command_has_help_with_an_example() {
    let help = run(&["--help"]).stdout;
    let commands: Vec<&str> = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next())
        .collect();
    assert!(commands.len() > 11);
    for name in commands.into_iter().filter(|name| *name != "help") {
        assert!(run(&[name, "--help"]).stdout.contains(&format!("  saldo {name} ")), "{name}");
    }
}

#[test]
fn the_count_left_out_of_a_year_with_two_is_named() {
    let counts = [("Norte", "2011-01-01", 5000.0), ("Norte", "2021-01-01", 5500.0), ("Norte", "2021-07-01", 5550.0)];
    let said = run(&["net", &census("twice.csv", &counts), "--e0", "72,77"]).stderr;
    assert!(said.contains("that of 2021-07-01 is used, and that of 2021-01-01 is not"), "{said}");
    assert_refused(&["net", &two_regions(), "--already-smoothed", "1999"], &["no census of 1999"]);
}

#[test]
fn deaths_that_cannot_serve_are_said() {
    let deaths = |name, years: &[i32], count: f64| {
        let row = |year, sex| {
            let ages = invented::ages().into_iter().zip(0..);
            ages.map(move |(age, at)| format!("Norte,{year},{sex},{age},{}\n", (count * 1.25f64.powi(at)).round()))
        };
        let rows = years.iter().flat_map(|year| row(year, "male").chain(row(year, "female")));
        scratch(name, format!("region,year,sex,age,deaths\n{}", rows.collect::<String>()))
    };
    let censuses = census("norte.csv", &[("Norte", "2000", 5000.0), ("Norte", "2005", 5200.0)]);
    let none = run(&["net", &censuses, &deaths("none.csv", &[2000], 0.0)]);
    assert!(none.code == Some(0) && none.stderr.contains("which is not plausible"), "{}", none.stderr);

    let late = run(&["net", &censuses, &deaths("late.csv", &[2000, 2008], 4.0)]);
    assert!(late.stderr.contains("2008") && late.stderr.contains("no population"), "{}", late.stderr);
    assert_eq!(late.stdout, run(&["net", &censuses, &deaths("usable.csv", &[2000], 4.0)]).stdout);
}

#[test]
fn age_ratios_need_only_one_sex() {
    let text = std::fs::read_to_string(two_regions()).unwrap();
    let women =
        scratch("women.csv", text.lines().filter(|line| !line.contains(",male,")).collect::<Vec<_>>().join("\n"));
    let row = &command("quality", &[&women], "--table ratios")[1];
    assert_near(row.number("age_ratio_female"), 100.0 * 4500.0 / ((5000.0 + 4050.0) / 2.0), 1e-9);
    assert_eq!([row.text("age"), row.text("age_ratio_male"), row.text("sex_ratio")], ["5-9", "", ""]);
}
