//! Every file, region, period and flag that is given is used, or named as unused.

use std::path::Path;

use crate::closed::{self, census, life_table, rough_regions, rows};
use crate::common::{assert_refused, assert_rows, cases, run, scratch};
use crate::*;

/// Asserts that a command succeeds and that it says each of `words`.
#[track_caller]
fn assert_says(name: &str, files: &[&str], flags: &str, words: &[&str]) {
    let run = run(&[&[name], files, &flags.split_whitespace().collect::<Vec<_>>()].concat());
    assert_eq!(run.code, Some(0), "{}", run.stderr);
    for word in words {
        assert!(run.stderr.contains(word), "{word:?} is not in: {}", run.stderr);
    }
}

fn flows(name: &str, period: &str) -> String {
    scratch(name, format!("origin,destination,period,migrants\nAlto,Bajo,{period},350\nBajo,Alto,{period},70\n"))
}

fn closed_in(years: [i32; 2], width: u16) -> String {
    census("closed.csv", &years.map(|year| rows("Isla", year, width, |_, _| 2000.0)))
}

fn total(rows: &[Row], region: &str) -> f64 {
    sum(&keep(rows, &[("region", region), ("sex", "both")]), "net_migrants")
}

#[test]
fn every_small_case_passes() {
    cases::assert_all_pass(Path::new("tests/study/cases"), 26);
}

#[test]
fn flags_that_change_nothing_are_named() {
    let (census, table, flows) = (rough_regions(1000.0), life_table(), flows("flows.csv", "2015-2020"));
    let schedule = "tests/study/cases/net-schedule-shifted-silently/schedule.csv";
    for (name, files, flags, unused) in [
        ("net", &[census.as_str()][..], "--country MX --counts register", "--country, --counts"),
        ("net", &[&census], "--recipe recommended --smooth arriaga --method reverse", "--method, --smooth"),
        ("net", &[&census], "--smooth none --no-rescale", "--no-rescale"),
        ("net", &[&census], "--a0 0.1 --family west", "--family, --a0"),
        ("net", &[&census, &table], "--survival table --e0 70,75", "--e0"),
        ("net", &[&census], "--table steps --ranges --all-regions", "--ranges, --all-regions"),
        ("net", &[&census], "--band 5,-5", "--band"),
        (
            "net",
            &[&census],
            "--year 1999 --region Este --sex male --origins rows",
            "--year, --region, --sex, --origins",
        ),
        ("flows", &[&flows], "--smooth none --per-year", "--per-year, --smooth"),
        ("fit", &[schedule], "--children --parameters 7", "--children"),
        ("fit", &[schedule], "--bootstrap 1 --parameters 7", "--bootstrap"),
        ("smooth", &[&census], "--method arriaga --smooth-open-group", "--smooth-open-group"),
        ("quality", &[&census], "--table structure --ages 23-62", "--ages"),
        ("project", &[&census], "--divisor 4", "--divisor"),
    ] {
        assert_says(name, files, flags, &[&format!("Not used: {unused}.")]);
    }
    assert!(
        !run(&["net", &census, &table, "--smooth", "arriaga", "--no-rescale", "--per-year"]).stderr.contains("ot used")
    );
}

#[test]
fn files_that_change_nothing_are_named() {
    let (census, table, matrix) = (rough_regions(1000.0), life_table(), flows("flows.csv", "2015-2020"));
    let second = scratch("other.csv", format!("sex,age,lx,Lx\n{}", closed::table_rows("", 1.2)));
    let births = scratch("births.csv", "region,year,sex,births\nAlto,2015,both,2000\n");
    assert_says("net", &[&census, &matrix], "", &["flows.csv: It is not used"]);
    assert_says("quality", &[&census, &table], "", &["life-table.csv: It is not used"]);
    assert_says("net", &[&census, &table, &second], "", &["another source: other.csv"]);
    assert_says("net", &[&census, &table], "--survival census", &["another source: life-table.csv"]);
    assert_says("life-table", &[&table, &second, &census], "", &["another source: other.csv", "tables: rough.csv"]);
    assert_says("net", &[&census, &births], "", &["births.csv: These births are not used"]);
    assert_says(
        "net",
        &[&census, &births],
        "--children",
        &["births.csv: These births are not used, because some region"],
    );
    assert_says("flows", &[&flows("more.csv", "2015-2020"), &matrix], "", &["same time and sex: more.csv"]);
    assert_says(
        "flows",
        &[&flows("older.csv", "2005-2010"), &matrix],
        "--table matrix",
        &["leaves out older.csv 2005-2010"],
    );
    assert_refused(&["flows", &matrix, "--from", "1990"], &["Choose among 2015-2020"]);
}

#[test]
fn a_censuss_own_regions_come_before_another_count_of_the_country() {
    let file = rough_regions(1000.0);
    let projected =
        census("projected.csv", &[2010, 2020].map(|year| rows("República Mexicana", year, 5, |_, _| 3150.0)));
    assert_eq!(command("net", &[&file, &projected], ""), command("net", &[&file], ""));
    assert_says("net", &[&file, &projected], "", &["Not used for this result: projected.csv"]);
    assert_says(
        "net",
        &[&file, &projected, "--reference", "República Mexicana"],
        "",
        &["reference population (República"],
    );
}

#[test]
fn regions_that_a_file_simply_lacks_do_not_enter_the_reference() {
    let counts = [("Alto", 2010), ("Bajo", 2010), ("Este", 2010), ("Oeste", 2010), ("Alto", 2020), ("Bajo", 2020)];
    let file = census("partial.csv", &counts.map(|(region, year)| rows(region, year, 5, |_, _| 1000.0)));
    assert_near(total(&command("net", &[&file], ""), "Alto"), 0.0, 1e-6);
    assert_says("net", &[&file], "", &["left out of the results: Este, Oeste"]);
}

#[test]
fn tables_inside_the_period_weigh_by_their_years_and_those_outside_are_named() {
    let table = |period: &str, excess| closed::table_rows(&format!("{period},"), excess);
    let file = |name, tables: &[String]| scratch(name, format!("date,sex,age,lx,Lx\n{}", tables.concat()));
    let census = closed_in([2012, 2020], 1);
    let ratio = |table: &str| {
        keep(&command("net", &[&census, table], "--table ratios"), &[("age", "60-64")])[0].number("survival_ratio")
    };
    let [early, late] = [1.0, 2.0].map(|excess| ratio(&file("one.csv", &[table("2015", excess)])));
    let all = file("all.csv", &[table("2005-2010", 3.0), table("2010-2015", 1.0), table("2015-2020", 2.0)]);
    assert_near(ratio(&all), (3.0 * early + 5.0 * late) / 8.0, 1e-4);
    assert_says("net", &[&census, &all], "", &["The mortality of 2005-2010 is not used"]);
}

#[test]
fn a_span_of_births_is_calendar_years_unless_its_ends_are_the_censuses() {
    let census = closed_in([2010, 2020], 5);
    for (span, years, words) in
        [("2010-2020", 10.0, "from mid-year to mid-year"), ("2009-2020", 12.0, "12 whole calendar years")]
    {
        let births = scratch(
            "births.csv",
            format!("region,year,sex,births\nIsla,{span},male,24000\nIsla,{span},female,24000\n"),
        );
        let files = [census.as_str(), &life_table(), &births];
        let born = keep(&command("net", &files, "--children"), &[("sex", "male"), ("age", "→0-4")])[0].number("start");
        assert_near(born, 24_000.0 * 5.0 / years, 1e-6);
        assert_says("net", &files, "--children", &[words]);
    }
}

#[test]
fn single_ages_are_followed_even_when_the_censuses_are_smoothed() {
    for second in [2017, 2022] {
        for row in keep(&command("net", &[&closed_in([2010, second], 1), &life_table()], ""), &[("sex", "both")])
            .iter()
            .take(10)
        {
            assert!(row.number("rate").abs() < 0.003, "{row:?}");
        }
    }
}

#[test]
fn a_zone_is_the_sum_of_its_members_under_their_own_mortality_in_both_recipes() {
    let tables = [("Alto,", 3.0), ("Bajo,", 1.0)].map(|(region, excess)| closed::table_rows(region, excess));
    let tables = scratch("tables.csv", format!("region,sex,age,lx,Lx\n{}", tables.concat()));
    let (census, zones) = (rough_regions(1000.0), scratch("zones.csv", "region,zone\nAlto,Valle\nBajo,Valle\n"));
    for flags in ["--smooth none", "--recipe recommended"] {
        let apart = keep(&command("net", &[&census, &tables], &format!("{flags} --all-regions")), &[("region", "all")]);
        let together = command("net", &[&census, &tables, &zones], flags);
        assert_rows(&together, &apart, &["sex", "age"], &[("forward", "forward")], |_| 1e-6);
    }
}

#[test]
fn a_saved_study_keeps_its_period_and_its_recipe() {
    let file = census("three.csv", &[2000, 2010, 2020].map(|year| rows("Isla", year, 5, |_, _| 1000.0)));
    let (saved, flags) = (scratch("study.saldo", ""), "--from 2000 --to 2020 --recipe recommended --country CL");
    command("save", &[&file, "--output", &saved], flags);
    assert_eq!(command("net", &[&saved], ""), command("net", &[&file], flags));
    assert_eq!(command("net", &[&saved], "--from 2010")[0].text("period"), "2010-2020");
    assert_refused(&["save", &file, "--output", &saved, "--from", "1990"], &["no census of 1990"]);
}

#[test]
fn a_size_adjusted_index_is_never_negative_and_whipples_is_100_on_any_even_ages() {
    let ages = ["male", "female"].iter().flat_map(|sex| (0..90).map(move |age| format!("Isla,2020,{sex},{age},20\n")));
    let file = census("even.csv", &[ages.collect(), "Isla,2020,male,90+,20\nIsla,2020,female,90+,20\n".to_owned()]);
    let indices = keep(&command("quality", &[&file], "--ages 25-60"), &[("sex", "both")]);
    assert_eq!(keep(&indices, &[("index", "un_size_adjusted")])[0].number("value"), 0.0);
    assert_near(keep(&indices, &[("index", "whipple")])[0].number("value"), 100.0, 1e-9);
}

#[test]
fn saldos_own_workbook_is_not_taken_for_a_census() {
    for language in saldo::Language::ALL {
        let book = scratch("working.xlsx", "");
        command("save", &[&QUERETARO[..], &["--output", &book, "--lang", language.code()]].concat(), "");
        assert_refused(&["read", &book], &["working.xlsx", "a workbook that Saldo wrote", ".saldo"]);
    }
}

#[test]
fn a_divisor_that_was_asked_for_holds_for_flows_of_any_period() {
    let components = scratch(
        "components.csv",
        "region,year,population,natural_rate,international_rate\nAlto,2020,9000,0,0\nBajo,2020,8000,0,0\n",
    );
    let net = |period, flags| {
        command("project", &[&components, &flows("flows.csv", period)], flags)[0..2]
            .iter()
            .find(|row| row.text("year") == "2021")
            .unwrap()
            .number("net_migration")
    };
    assert_near(net("2015-2020", ""), -80.0, 1e-9);
    assert_near(net("2019-2020", ""), -280.0, 1e-9);
    assert_near(net("2019-2020", "--divisor 3.5"), -80.0, 1e-9);
}

#[test]
fn figures_that_are_given_twice_and_differ_are_named() {
    let components =
        |name, rate| scratch(name, format!("region,year,population,natural_rate\nAlto,2020,9000,{rate}\n"));
    assert_says(
        "project",
        &[&components("one.csv", 0.01), &components("two.csv", 0.02)],
        "",
        &["two.csv", "one.csv", "Remove one"],
    );
    let [one, other] =
        ["Sierra", "Valle"].map(|zone| scratch(&format!("{zone}.csv"), format!("region,zone\nAlto,{zone}\n")));
    assert_says(
        "net",
        &[&rough_regions(1000.0), &one, &other],
        "",
        &["more than one zone, and stay in the first: Alto"],
    );
}

#[test]
fn a_total_over_moved_borders_says_so() {
    let file = "tests/study/cases/new-region-distorts-the-others/population.csv";
    for recipe in ["textbook", "recommended"] {
        assert_says("net", &[file], &format!("--recipe {recipe}"), &["only changed region by a new border"]);
    }
}

#[test]
fn a_small_region_is_told_to_be_missing_from_a_file_or_split_from_another() {
    let regions = ["Alto", "Bajo", "Cerro", "Llano", "Monte", "Valle"];
    let file = |second: &dyn Fn(&str) -> f64, extra: String| {
        let both = |region: &&str| rows(region, 2010, 5, |_, _| 5000.0) + &rows(region, 2020, 5, |_, _| second(region));
        census("census.csv", &[regions.iter().map(both).collect(), extra])
    };
    let missing = file(&|_| 5000.0, rows("Isla", 2010, 5, |_, _| 1500.0));
    assert_near(total(&command("net", &[&missing], ""), "Alto"), 0.0, 1e-6);
    assert_says("net", &[&missing], "", &["also left out of the whole"]);
    let split = file(&|region| if region == "Valle" { 3500.0 } else { 5000.0 }, rows("Isla", 2020, 5, |_, _| 1500.0));
    assert_near(total(&command("net", &[&split], ""), "Alto"), 0.0, 20.0);
    assert_says("net", &[&split], "", &["stay in the whole"]);
}

#[test]
#[ignore = "needs ../shared"]
fn perus_new_districts_of_2005_are_taken_for_moved_borders() {
    let [first, second] = [1993, 2005]
        .map(|year| common::shared(&format!("corpus/latin-america/censo_pob_sexo_edades_quin_{year}.xlsx")));
    assert_says("classify", &[&first, &second], "", &["stay in the whole"]);
}

/// Deaths at a rate of 1% in each group, in a population that doubles along a straight line.
fn doubling_deaths(region: &str, times: &[(&str, f64, f64)]) -> String {
    let mut csv = String::from("region,year,sex,age,deaths\n");
    for (when, years, size) in times {
        for sex in ["male", "female"] {
            for (at, age) in invented::ages().iter().enumerate() {
                csv += &format!("{region},{when},{sex},{age},{}\n", 0.01 * years * size * 0.9f64.powi(at as i32));
            }
        }
    }
    scratch("deaths.csv", if region.is_empty() { csv.replace("region,", "").replace("\n,", "\n") } else { csv })
}

#[test]
fn deaths_between_two_censuses_are_divided_by_the_line_between_them() {
    let census = invented::census(
        "census.csv",
        &[("Alto", "2010", 1e6), ("Alto", "2020", 2e6), ("Bajo", "2010", 1e6), ("Bajo", "2020", 2e6)],
    );
    for (region, time) in [
        ("Alto", ("2014", 1.0, 1.4e6)),
        ("Alto", ("2010-2019", 10.0, 1.45e6)),
        ("", ("2016", 1.0, 3.2e6)),
        ("", ("2010", 1.0, 2e6)),
    ] {
        let table = command("life-table", &[&census, &doubling_deaths(region, &[time])], "");
        assert!(
            table.len() == 34 && table.iter().all(|row| (row.number("mx") - 0.01).abs() < 1e-5),
            "{region} {time:?}: {:?}",
            table[0]
        );
    }
    let late = doubling_deaths("Alto", &[("2020", 1.0, 2e6)]);
    assert_says("net", &[&census, &late], "", &["The mortality of 2020 stands for all of 2010-2020"]);
}

#[test]
fn ratios_without_a_period_say_which_interval_they_are_taken_for() {
    let census = closed_in([2010, 2020], 5);
    let ratios = command("net", &[&census, &life_table()], "--table ratios");
    let lines = ratios.iter().map(|row| row.key(&["sex", "age", "survival_ratio"]).join(",") + "\n");
    let file = scratch("ratios.csv", format!("sex,age,survival_ratio\n{}", lines.collect::<String>()));
    assert_says("net", &[&census, &file], "", &["ratios.csv: These ratios state no period", "the 10 years"]);
}
