//! Whole countries from the atlas, with no file.

use saldo::atlas::Country;
use saldo::model::{Period, Sex};
use saldo::study::{Recipe, Study};

use crate::common::{assert_rows, run, scratch};
use crate::*;

#[test]
fn a_countrys_nets_are_those_of_its_printed_populations_and_life_tables() {
    let nets = run(&["atlas", "MX", "--table", "net"]);
    assert!(nets.stderr.contains("UN's estimates, not censuses") && nets.stderr.contains("returns that assumption"));
    let nets = common::parse(&nets.stdout);
    assert_eq!([nets[0].text("period"), nets[nets.len() - 1].text("period")], ["2010-2020", "1950-1960"]);

    // By hand: men of 20-24 in 1990, from the two other tables.
    let (men, decade) = (("sex", "male"), ("period", "1990-2000"));
    let people =
        |date, age| keep(&command("atlas", &["MX"], ""), &[men, ("date", date), ("age", age)])[0].number("population");
    let tables = command("atlas", &["MX"], "--table life-tables");
    let lived = |age| keep(&tables, &[men, ("date", "1990-2000"), ("age", age)])[0].number("Lx");
    let by_hand = people("2000", "30-34") - people("1990", "20-24") * lived("30-34") / lived("20-24");
    assert_near(keep(&nets, &[men, decade, ("age", "20-24")])[0].number("net_migrants"), by_hand, 1e-3);
    assert!(by_hand < -100_000.0);

    let file = scratch("mexico.csv", run(&["atlas", "MX"]).stdout);
    let flags = "--recipe recommended --country MX --counts register --from 1990 --to 2000";
    let estimated =
        |rows: Vec<Row>| rows.into_iter().filter(|row| !row.text("net_migrants").is_empty()).collect::<Vec<_>>();
    let columns = [("net_migrants", "net_migrants"), ("margin", "margin")];
    assert_rows(
        &estimated(command("net", &[&file], flags)),
        &estimated(keep(&nets, &[decade])),
        &COHORT,
        &columns,
        |_| 1e-3,
    );
}

#[test]
fn a_country_has_the_same_figures_beside_others() {
    let alone = command("atlas", &["SV"], "--table totals");
    let beside = command("atlas", &["GT", "SV", "Spain"], "--table totals");
    assert_eq!((alone.len(), beside.len()), (21, 63));
    assert_rows(&beside, &alone, &["region", "period", "sex"], &[("net_migrants", "net_migrants")], |_| 1e-6);
    assert_eq!(command("atlas", &["SV"], "--table curves").len(), 21);
}

#[test]
fn every_country_opens_in_both_recipes_with_its_own_life_tables_and_a_short_link() {
    for country in Country::all() {
        let mut study = Study::of_countries([(country, "Ahí".to_owned())]);
        for (recipe, from) in [(Recipe::Recommended, 2010), (Recipe::Recommended, 1950), (Recipe::Textbook, 1980)] {
            study.settings.recipe = recipe;
            let estimate = study.net_migration(Period { from, to: from + 10 }).unwrap();
            assert!(estimate.net_migrants(Some("Ahí"), Sex::Both).unwrap().is_finite(), "{country:?}");
            assert_eq!(estimate.survival_source().code(), "basis-each-country");
            assert!(estimate.warnings().iter().all(|warning| warning.code() != "countries-guessed"));
        }
        assert!(study.to_text().len() < 300 && Study::from_text(&study.to_text()).unwrap() == study);
    }
}
