//! Censuses that are typed, and counts that are corrected.

use saldo::corrections;
use saldo::export::report;
use saldo::import::{self, CellFix, Hints};
use saldo::model::{AgeGroup, Cell, Measure, Region, Role, Series, Sex, Source, Table, When};
use saldo::model::{ByAge, Content, Kind};
use saldo::study::hand::Spot;
use saldo::study::hand::draft::{Draft, Groups, History};
use saldo::study::hand::grid::{self, Grid};
use saldo::study::samples::Sample;
use saldo::study::{Input, Study};
use saldo::{Language, Text};

const FIRST: Spot = Spot { series: 0, value: 0 };
const FIRST_SOURCE: Source = Source { input: 0, series: 0, value: 0 };

fn english() -> Text {
    Text::new(Language::English)
}

fn net(study: &Study) -> f64 {
    study.net_migration(study.periods().unwrap()[0]).unwrap().net_migrants(None, Sex::Both).unwrap()
}

fn count(size: usize, row: usize, column: usize) -> usize {
    size - 200 * row + 30 * column
}

fn draft(year: i16, size: usize) -> Draft {
    let mut draft = Draft::default();
    (draft.region, draft.date) = ("Río Claro".to_owned(), year.to_string());
    for row in 0..18 {
        for column in 0..2 {
            draft.write((row, column), &count(size, row, column).to_string());
        }
    }
    draft
}

/// The same census as a file, with totals.
fn file(year: i16, size: usize) -> String {
    let mut csv = format!("Población de Río Claro, {year}\nEdad,Hombres,Mujeres\n");
    for (row, age) in AgeGroup::ladder(5, 85).iter().enumerate() {
        csv += &format!("{age},{},{}\n", count(size, row, 0), count(size, row, 1));
    }
    let total = |column| (0..18).map(|row| count(size, row, column)).sum::<usize>();
    csv + &format!("Total,{},{}\n", total(0), total(1))
}

fn study_of_files() -> Study {
    let mut study = Study::default();
    for (year, size) in [(2010, 5000), (2020, 5600)] {
        study.add(Input::read(&format!("{year}.csv"), file(year, size).as_bytes()).unwrap()).unwrap();
    }
    study
}

#[test]
fn typed_censuses_give_what_their_files_give() {
    let mut study = Study::default();
    for (year, size) in [(2010, 5000), (2020, 5600)] {
        study.add_typed(draft(year, size).input().unwrap()).unwrap();
    }
    assert_eq!(net(&study), net(&study_of_files()));
    let opened = Study::from_text(&study.to_text()).unwrap();
    assert_eq!(opened, study);
    let said = corrections::provenance(&opened.data().unwrap(), FIRST_SOURCE, english());
    assert_eq!(said, "Typed by hand in Río Claro 2010.");
    assert_eq!(study.add_typed(draft(2020, 7000).input().unwrap()).unwrap_err().code(), "typed-twice");
}

#[test]
fn a_draft_names_what_it_lacks() {
    let fault = |change: fn(&mut Draft)| {
        let mut draft = draft(2010, 5000);
        change(&mut draft);
        let cells: Vec<_> = draft.faults(true).into_iter().map(|(at, _)| at).collect();
        (draft.input().unwrap_err().code().to_owned(), cells)
    };
    assert_eq!(fault(|draft| draft.region.clear()), ("typed-needs-region".to_owned(), vec![]));
    assert_eq!(fault(|draft| draft.date = "03/04/2010".to_owned()), ("typed-needs-date".to_owned(), vec![]));
    assert_eq!(fault(|draft| draft.write((3, 1), "")), ("typed-unfinished".to_owned(), vec![(3, 1)]));
    assert_eq!(fault(|draft| draft.open_age = 80).1, [(16, 0), (16, 1)]);
    assert_eq!(fault(|draft| draft.write((18, 0), &draft.total(Sex::Male).to_string())).1, [(18, 0)]);
}

#[test]
fn other_age_groups_lose_nothing_and_a_cell_is_undone_whole() {
    let mut history = History::new(draft(2010, 5000));
    for groups in [Groups::Single, Groups::InfantsApart, Groups::FiveYear] {
        history.change(None, &|draft| draft.groups = groups);
    }
    assert_eq!(*history.draft(), draft(2010, 5000));
    for keys in ["7", "71", "712"] {
        history.change(Some("cell".to_owned()), &|draft| draft.write((0, 0), keys));
    }
    history.step(true);
    assert_eq!(*history.draft(), draft(2010, 5000));
    history.step(false);
    assert_eq!(history.draft().text(Some(AgeGroup::span(0, 5)), Sex::Male), "712");
}

#[test]
fn a_corrected_count_is_said_everywhere_and_can_be_restored() {
    let original = study_of_files();
    let summary = |study: &Study| english().notice(&study.inputs()[0].summary().unwrap());
    assert!(summary(&original).contains("totals agree"));
    let mut study = original.clone();
    study.correct("2010.csv", &[(FIRST, 4000.0)]).unwrap();
    study.correct("2010.csv", &[(FIRST, 4500.0)]).unwrap();
    assert!(net(&study) > net(&original));

    let mut study = Study::from_file(&study.to_file()).unwrap();
    assert!(!summary(&study).contains("totals"));
    let data = study.data().unwrap();
    assert_eq!(data.place(FIRST_SOURCE).cell, None);
    let said = corrections::provenance(&data, FIRST_SOURCE, english());
    assert_eq!(said, "Corrected by hand. It was 5,000 in 2010.csv, line 3, column 2.");
    let report = report::report(&study, english()).unwrap();
    assert!(report.contains("2010 · Men · 0-4: 4,500 in place of 5,000"));
    assert!(report.contains("One figure was corrected by hand"));

    study.correct("2010.csv", &[(FIRST, 5000.0)]).unwrap();
    assert_eq!(study, original);
}

#[test]
fn one_region_of_a_sample_is_shared_with_its_corrections() {
    let mut study = Sample::Queretaro.open().unwrap();
    let census = study.inputs().iter().find(|input| input.is(Kind::Population)).unwrap().clone();
    let table = census.table().unwrap();
    let region = table.regions.iter().position(|region| region.name == "Corregidora").unwrap() as u32;
    let spot = Grid::new(table, region, grid::times(table, region)[1]).spot((2, 1)).unwrap();
    study.correct(census.name(), &[(FIRST, 1.0), (spot, 7.0)]).unwrap();
    assert_eq!(Study::from_text(&study.to_text()).unwrap(), study);

    let data = study.data().unwrap();
    let alone = study.only(&data, data.find("Corregidora").unwrap(), None);
    let listed: Vec<_> = alone.inputs().iter().flat_map(|input| corrections::listed(input, english())).collect();
    assert_eq!(listed.len(), 1);
    assert!(listed[0].1.contains("1995 · Women · 10-14: 7 in place of"), "{}", listed[0].1);
}

/// Two regions and their total, each with men, women and both, in one age group.
fn with_totals(figures: [[f64; 3]; 3]) -> Input {
    let total = Region { role: Role::Aggregate, ..Region::named("Total") };
    let mut series = Vec::new();
    for (region, figures) in (0..).zip(figures) {
        for (sex, figure) in Sex::ALL.into_iter().zip(figures) {
            let (measure, when, values) = (Measure::Population, When::Year(2010), ByAge::all_ages(figure));
            series.push(Series { measure, region, origin: None, when, sex, values, unknown: 0.0, cells: Vec::new() });
        }
    }
    let regions = vec![Region::named("Norte"), Region::named("Sur"), total];
    Input::new("totals.csv", Content::Table(Table { kind: Kind::Population, regions, sheets: Vec::new(), series }))
}

#[test]
fn totals_move_with_a_count_unless_they_differed_from_it() {
    let figures = |input: &Input| -> Vec<f64> {
        input.table().unwrap().series.iter().map(|series| series.values.total()).collect()
    };
    let sound = with_totals([[10.0, 20.0, 30.0], [1.0, 2.0, 3.0], [11.0, 22.0, 33.0]]);
    let corrected = sound.corrected(&[(FIRST, 15.0)]);
    assert_eq!(figures(&corrected), [15.0, 20.0, 35.0, 1.0, 2.0, 3.0, 16.0, 22.0, 38.0]);
    assert_eq!(corrected.typed_corrections().count(), 1);
    assert_eq!(corrected.corrected(&[(FIRST, 10.0)]), sound);

    let mistyped = with_totals([[100.0, 20.0, 30.0], [1.0, 2.0, 3.0], [11.0, 22.0, 33.0]]);
    let mended = mistyped.corrected(&[(FIRST, 10.0)]);
    assert_eq!(figures(&mended), figures(&sound));
    assert_eq!(mended.corrected(&[(FIRST, 100.0)]), mistyped);
}

#[test]
fn a_correction_that_contradicts_another_file_is_refused() {
    let mut study = study_of_files();
    study.add(Input::read("copy.csv", file(2010, 5000).as_bytes()).unwrap()).unwrap();
    let before = study.clone();
    assert_eq!(study.correct("2010.csv", &[(FIRST, 1.0)]).unwrap_err().code(), "files-disagree");
    assert_eq!(study, before);
}

#[test]
fn corrections_outlive_a_new_reading_of_the_same_figures() {
    let read =
        |hints: Hints| Input::of_reading("a.csv", import::read("a.csv", file(2010, 5000).as_bytes(), &hints)).unwrap();
    let corrected = read(Hints::default()).corrected(&[(FIRST, 4500.0)]);
    let renamed = read(Hints { region: Some("Otra".to_owned()), ..Hints::default() });
    let (carried, lost) = renamed.with_corrections_of(&corrected);
    assert_eq!((FIRST.figure(carried.table().unwrap()), lost), (4500.0, 0));
    let (scaled, lost) = read(Hints { unit: Some(1000.0), ..Hints::default() }).with_corrections_of(&corrected);
    assert_eq!((FIRST.figure(scaled.table().unwrap()), lost), (5e6, 1));
}

#[test]
fn the_working_says_that_a_cell_was_retyped() {
    let fix = CellFix { sheet: None, cell: Cell { sheet: 0, row: 2, column: 1 }, text: Some("5000".to_owned()) };
    let mut study = Study::default();
    study.add(Input::read("a.csv", file(2010, 5000).as_bytes()).unwrap().with_fixes(&[fix])).unwrap();
    let data = Study::from_text(&study.to_text()).unwrap().data().unwrap();
    assert_eq!(corrections::provenance(&data, FIRST_SOURCE, english()), "Typed by hand over a.csv, line 3, column 2.");
    assert!(corrections::provenance(&data, Source { value: 1, ..FIRST_SOURCE }, english()).starts_with("Read from"));
}
