//! How a study is named and its results are told.

use std::sync::Arc;

use saldo::model::{Notice, Scope, Sex, Step};
use saldo::study::samples::Sample;
use saldo::study::{Answer, Input, Recipe, Study};
use saldo::{Language, Text};

use crate::common;

const AGES: [&str; 8] = ["0-4", "5-9", "10-14", "15-19", "20-24", "25-29", "30-34", "35+"];

fn english() -> Text {
    Text::new(Language::English)
}

/// A tidy census in which every group of a region and year has the same size.
fn census(regions: &[&str], years: &[(i16, u32)]) -> String {
    let mut csv = "region,date,sex,age,population\n".to_owned();
    for (at, region) in regions.iter().enumerate() {
        for (year, size) in years {
            for (older, age) in AGES.iter().enumerate() {
                csv += &format!("{region},{year},both,{age},{}\n", size + 700 * at as u32 - 10 * older as u32);
            }
        }
    }
    csv
}

fn study_of(csv: &str) -> Study {
    let mut study = Study::default();
    study.add(Input::read("descarga (1).csv", csv.as_bytes()).unwrap()).unwrap();
    study
}

fn title(study: &Study) -> String {
    english().title(study, &study.data().unwrap())
}

#[test]
fn a_study_is_named_by_its_place_and_years_and_never_by_a_file() {
    let years = [(2000, 1000), (2010, 1100), (2020, 1200)];
    let many = ["Aba", "Ebe", "Ibi", "Obo", "Ubu"];
    assert_eq!(title(&study_of(&census(&["Río Claro"], &years))), "Río Claro, 2000-2020");
    assert_eq!(title(&study_of(&census(&many[..2], &years[..1]))), "Aba, Ebe, 2000");
    assert_eq!(title(&study_of(&census(&many, &years))), "5 regions, 2000-2020");
    assert_eq!(
        title(&study_of(&format!("Censos de Costa Rica\n{}", census(&many, &years)))),
        "5 regions of Costa Rica, 2000-2020"
    );
    assert_eq!(title(&study_of(&census(&["Chile", "Peru", "Bolivia", "Ecuador"], &years))), "4 countries, 2000-2020");
    assert_eq!(title(&study_of(&census(&[""], &years))), "Population, 2000-2020");
}

#[test]
fn a_source_line_is_read_from_the_footer_kept_when_edited_and_saved() {
    let csv = census(&["Río Claro"], &[(2010, 1000)]) + "\n\"Fuente: Oficina de Censos, 2010.\"\n";
    let mut study = study_of(&csv);
    assert_eq!(english().source(&study), "Source: Oficina de Censos, 2010. Computed with Saldo.");
    let listed = census(&["Río Claro"], &[(2010, 1000)]) + "Fuentes:\nINE. Censo de 2000\nINE. Censo de 2010\n";
    assert_eq!(english().source(&study_of(&listed)), "Source: INE. Computed with Saldo.");
    let mut with_another = study.clone();
    with_another.add(Input::read("otro.csv", census(&["Río Claro"], &[(2020, 1100)]).as_bytes()).unwrap()).unwrap();
    assert!(english().source(&with_another).starts_with("Source: Oficina de Censos, 2010; others not stated."));
    study.set_source("descarga (1).csv", "");
    assert_eq!(english().source(&study), "Source: not stated. Computed with Saldo.");
    study.set_source("descarga (1).csv", "Mi fuente");
    study.add(Input::read("descarga (1).csv", csv.as_bytes()).unwrap()).unwrap();
    assert_eq!(Study::from_text(&study.to_text()).unwrap().source_of("descarga (1).csv"), Some("Mi fuente"));
}

#[test]
fn the_command_takes_a_source_line_for_one_file_or_for_all() {
    let files = ["samples/queretaro/population.csv", "samples/queretaro/life-table.csv"];
    let path = common::scratch("sourced.saldo", "");
    let flags = ["--source", "INEGI: censos", "--source", "life-table.csv:Mina Valdés", "--output", &path];
    common::run(&[&["save"], &files[..], &flags].concat());
    let study = Study::from_file(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(english().source(&study), "Source: INEGI: censos; Mina Valdés. Computed with Saldo.");
}

#[test]
fn a_file_that_takes_the_name_of_a_samples_does_not_take_its_title_or_credit() {
    let mut study = Sample::Queretaro.open().unwrap();
    assert_eq!(english().for_study(&study).file("life-table.csv"), "“Mina T1”");
    let own = std::fs::read("samples/queretaro/life-table-t3.csv").unwrap();
    study.add(Input::read("life-table.csv", &own).unwrap()).unwrap();
    assert_eq!(english().for_study(&study).file("life-table.csv"), "life-table.csv");
    assert_eq!(english().source_of(&study, "life-table.csv"), None);
}

#[test]
fn every_cohorts_story_adds_up_in_whole_people_and_ends_in_its_net() {
    let people = |figure: &str| figure.replace('−', "-").replace(',', "").parse::<i64>().unwrap();
    for sample in [Sample::Queretaro, Sample::Campeche, Sample::MexicoCity] {
        for recipe in [Recipe::Textbook, Recipe::Recommended] {
            let mut study = sample.open().unwrap();
            study.settings.recipe = recipe;
            let estimate = Arc::new(study.net_migration(study.periods().unwrap()[0]).unwrap());
            for &region in estimate.regions() {
                for cohort in estimate.cohorts(region, Sex::Both) {
                    let story = english().story(&estimate, Scope::period(region, Sex::Both).key(Step::Net, cohort.age));
                    assert_eq!(story.is_some(), estimate.is_estimated(cohort.age));
                    let Some(story) = story else { continue };
                    let figures: Vec<i64> = story.lines.iter().map(|(_, figure)| people(figure)).collect();
                    assert_eq!(figures[2] - figures[1], figures[3], "{story:?}");
                    assert!((figures[1] as f64 - cohort.survivors).abs() <= 1.0, "{story:?}");
                    assert_eq!(figures[figures.len() - 1], estimate.net(cohort).round() as i64);
                }
            }
        }
    }
}

#[test]
fn one_of_anything_is_singular_in_each_language() {
    let far =
        |years| Notice::new("mortality-far").count("years", years).text("dates", 1990).text("period", "1991-1992");
    let said = |language, years| Text::new(language).notice(&far(years));
    assert!(said(Language::Spanish, 1).contains(" 1 año.") && said(Language::Spanish, 2).contains(" 2 años."));
    assert!(said(Language::English, 1).contains(" 1 year ") && said(Language::English, 1200).contains(" 1,200 years "));
}

#[test]
fn a_notice_prints_as_a_sentence_and_one_of_an_unknown_code_as_that_code() {
    assert_eq!(Study::default().periods().unwrap_err().to_string(), english().notice(&Notice::new("census-none")));
    assert!(Notice::new("census-none").to_string().starts_with("There is no census"));
    assert_eq!((Notice::new("mine").code(), &*Notice::new("mine").to_string()), ("mine", "mine"));
}

#[test]
fn the_library_answers_a_question_with_one_of_the_files_own_choices() {
    let mut csv = "Región;Año;Versión;Sexo;Edad;Población\n".to_owned();
    for (version, size) in [("Alfa", 5000), ("Beta", 5300)] {
        for (at, age) in AGES.iter().enumerate() {
            csv += &format!("Río Claro;2010;{version};Hombres;{age};{}\n", size - 200 * at);
        }
    }
    let unread = Input::read_with("fuentes.csv", csv.as_bytes(), &[]).unwrap_err();
    let (beta, _) = unread.choices().iter().find(|(_, words)| words.to_string().contains("Beta")).unwrap();
    let input = Input::read_with("fuentes.csv", csv.as_bytes(), std::slice::from_ref(beta)).unwrap();
    assert_eq!(input.table().unwrap().series[0].values.values()[0], 5300.0);
    assert!(!Input::read_with("paper.pdf", b"%PDF-1.7", &[Answer::Year(2010)]).unwrap_err().is_question());
}
