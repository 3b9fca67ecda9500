//! Projections in links, reports and workbooks.

use calamine::{DataType, Reader, Xlsx};
use saldo::export::{report::report, workbook::workbook};
use saldo::study::age_projection::{Migration, Scenario};
use saldo::{Language, Text};

use super::*;

fn two_scenarios(model: Model) -> Study {
    let mut study = study_of(&[CENSUSES, LIFE_TABLE], model);
    let closed = Scenario { name: "<Cerrada>".to_owned(), migration: Migration::None, ..Scenario::default() };
    study.settings.age_projection.scenarios.push(closed);
    study.selection.region = Some("Puerto".to_owned());
    study
}

fn sheets(study: &Study) -> Xlsx<std::io::Cursor<Vec<u8>>> {
    Xlsx::new(std::io::Cursor::new(workbook(study, Text::new(Language::English)).unwrap())).unwrap()
}

#[test]
fn scenarios_travel_in_a_link_and_reach_the_command() {
    let study = two_scenarios(Model::Components);
    assert_eq!(Study::from_text(&study.to_text()).unwrap(), study);
    let rows = project(&[&common::scratch("study.saldo", study.to_file())], "--model components");
    let closed = project(&[CENSUSES, LIFE_TABLE], "--model components --from 2001 --migration none");
    common::assert_rows(&keep(&rows, &[("scenario", "<Cerrada>")]), &closed, &CELL, &POPULATION, |_| 0.0);
}

#[test]
fn a_link_to_one_region_keeps_the_others_as_one() {
    let study = two_scenarios(Model::CohortChange);
    let estimate = study.net_migration(study.selection.period.unwrap()).unwrap();
    let whole = projection_of(&study);
    for region in whole.base.shown_regions() {
        let cut =
            projection_of(&Study::from_text(&study.only(estimate.data(), region, Some(&estimate)).to_text()).unwrap());
        assert_near(cut.total(cut.base.regions[0], 2042) / whole.total(region, 2042), 1.0, 0.02);
        assert_eq!(cut.base.shown.len(), 1);
        assert!(cut.warnings().iter().any(|warning| warning.code() == "ahead-rest"));
    }
}

#[test]
fn the_report_has_the_scenarios_and_their_backtest_as_text() {
    let html = report(&two_scenarios(Model::Components), Text::new(Language::Spanish)).unwrap();
    for words in
        ["Población futura", "Puerto: cerca de", "El efecto de la migración", "&lt;Cerrada&gt;", "con el censo de 2016"]
    {
        assert!(html.contains(words), "{words}");
    }
    assert!(!html.contains("<Cerrada>") && !html.contains("NaN") && !html.contains("{$"));
}

#[test]
fn the_workbook_holds_the_projection_s_values() {
    let study = two_scenarios(Model::Components);
    let (mut book, projection) = (sheets(&study), projection_of(&study));
    assert!(
        ["Net", "Projected totals", "Projected components"]
            .iter()
            .all(|name| book.sheet_names().contains(&(*name).to_owned()))
    );
    let sheet = book.worksheet_range("Projection").unwrap();
    let row = sheet.rows().find(|row| row[0] == "Puerto" && row[1] == "2032" && row[2] == "Women").unwrap();
    let women: Vec<f64> = row.iter().filter(|cell| cell.is_float()).filter_map(DataType::as_f64).collect();
    assert_eq!(women, projection.pyramid(projection.base.regions[0], 2032).side(0, 1));

    let one = changed(CENSUSES, "one.csv", |cells| cells[1].starts_with("2016").then(|| cells.join(",")));
    let book = sheets(&study_of(&[&one, LIFE_TABLE, FLOWS], Model::Multiregional));
    assert_eq!(book.sheet_names()[..2], ["Read me", "Projection"]);
}

#[test]
fn asnm_takes_natural_growth_from_the_censuses_or_asks_for_it() {
    let flows = common::scratch(
        "flows.csv",
        "origin,destination,period,migrants\nSur,Norte,2015-2020,7000\nNorte,Sur,2015-2020,350\n",
    );
    let mut study = study_of(&[&invented::two_regions(), &flows], Model::default());
    study.settings.projection.years = 1;
    let sheet = sheets(&study).worksheet_range("ASNM").unwrap();
    let census = 2.0 * (0..17).map(|at| (5600.0 * 0.9f64.powi(at)).round()).sum::<f64>();
    // With the migration that the matrix gives, the first year grows as the decade did.
    assert_near(sheet[(1, 2)].as_f64().unwrap() / census, 1.12f64.powf(0.1), 1e-5);
    assert_near(sheet[(1, 4)].as_f64().unwrap(), 6650.0 / 3.5, 1e-9);
    assert!(
        report(&study, Text::new(Language::English)).unwrap().contains("Natural increase is the growth of 2010-2020")
    );

    let one = invented::census("one.csv", &[("Norte", "2020", 5600.0), ("Sur", "2020", 2700.0)]);
    let mut study = study_of(&[&one, &flows], Model::default());
    study.settings.projection.years = 1;
    assert!(
        report(&study, Text::new(Language::English))
            .unwrap()
            .contains("Nothing gives the births and deaths of Norte, Sur")
    );
    says(0, &[&one, &flows], "", &["Natural increase is taken as zero"]);
}
