//! Model life tables, and the countries' figures.

use saldo::atlas::{Country, Figures};
use saldo::model::Sex;
use saldo::{Language, Text};

use crate::common::{assert_refused, assert_rows, read_csv, run, scratch, shared};
use crate::*;

fn model(flags: &str) -> Vec<Row> {
    command("model-table", &[], flags)
}

#[test]
fn the_112_model_tables_match() {
    let (cases, tables) = (reference("model-tables/cases"), reference("model-tables/life-tables"));
    assert_eq!(cases.len(), 112);
    for case in cases {
        let mut flags = format!(
            "--family {} --sex {} --{} {}",
            case.text("family"),
            case.text("sex"),
            case.text("entry"),
            case.text("value")
        );
        if !case.text("second_entry").is_empty() {
            flags += &format!(" --{} {}", case.text("second_entry").replace('_', "-"), case.text("second_value"));
        }
        let (found, wanted) = (model(&flags), keep(&tables, &[("case", case.text("case"))]));
        assert_rows(&found, &wanted, &["age"], &[("qx", "qx"), ("lx", "lx"), ("Lx", "Lx")], |value| 1e-8 * value);
        assert_rows(&found, &wanted, &["age"], &[("ex", "ex")], |_| 1e-7);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn coale_and_demenys_risks_are_those_of_demogr() {
    let peer = read_csv(shared("reference/model-tables/peers/demogR-coale-demeny.csv"));
    for infants in keep(&peer, &[("age", "0")]) {
        let whose = ["family", "sex", "level"].map(|column| (column, infants.text(column)));
        let found = model(&format!("--family {} --sex {} --q0 {}", whose[0].1, whose[1].1, infants.text("qx")));
        assert_rows(&found, &keep(&peer, &whose)[..17], &["age"], &[("qx", "qx")], |risk| 1e-8 * risk);
    }
}

#[test]
fn every_family_reaches_25_and_85_years_and_says_where_it_is_stretched_or_stops() {
    use saldo::methods::Choice;
    for family in saldo::methods::life_table::Family::ALL {
        for (sex, years) in [("male", 25.0), ("male", 85.0), ("female", 25.0), ("female", 85.0), ("both", 60.0)] {
            assert_near(
                model(&format!("--family {} --sex {sex} --e0 {years}", family.name()))[0].number("ex"),
                years,
                1e-6,
            );
        }
    }
    assert!(run(&["model-table", "--family", "west", "--e0", "80"]).stderr.contains("stretched"));
    assert!(run(&["model-table", "--q5", "0.15", "--e0", "75"]).stderr.contains("stops at its limit"));
    assert_refused(&["model-table", "--e0", "90"], &["90", "25 to 85"]);
    assert_refused(&["model-table", "--q5", "0.9"], &["cannot reach 0.9"]);
    assert_refused(&["model-table", "--family", "west", "--q5", "0.1", "--e0", "60"], &["Only the log-quadratic"]);
}

#[test]
fn an_estimate_takes_a_family_by_life_expectancy_or_child_mortality() {
    let census = invented::two_regions();
    for (entry, levels) in [("e0", ["66", "71"]), ("q5", ["0.05", "0.04"])] {
        let [men, women] = [("male", levels[0]), ("female", levels[1])].map(|(sex, level)| {
            run(&["model-table", "--family", "south", "--sex", sex, &format!("--{entry}"), level]).stdout
        });
        let given = command("net", &[&census, &scratch("men.csv", men), &scratch("women.csv", women)], "");
        let found = command("net", &[&census], &format!("--family south --{entry} {}", levels.join(",")));
        assert_rows(&found, &given, &COHORT, &[("net_migrants", "net_migrants")], |_| 1e-6);
    }
}

#[test]
fn every_country_has_its_figures_and_a_name_in_each_language_that_finds_it() {
    assert_eq!(Country::all().count(), 187);
    for country in Country::all() {
        let figures = Figures::of(country).unwrap();
        assert_eq!(figures.snapshots.len(), 11);
        assert!(figures.snapshots.iter().all(|own| own.death_rates(Sex::Both).values().iter().all(|rate| *rate > 0.0)));
        for language in Language::ALL {
            assert_eq!(Country::find(&Text::new(*language).notice(&country.term())), Ok(country));
        }
    }
}

#[test]
fn the_atlas_prints_a_tidy_census() {
    let rows = command("atlas", &["méxico"], "");
    // World Population Prospects 2024 has 126,799 thousand.
    assert_near(sum(&keep(&rows, &[("date", "2020")]), "population"), 126_799_000.0, 1000.0);
    assert_eq!(command("read", &[&scratch("mx.csv", run(&["atlas", "MX"]).stdout)], "").len(), rows.len());
}
