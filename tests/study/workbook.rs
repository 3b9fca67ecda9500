//! The workbook, recalculated by LibreOffice after an input is changed, equals the engine on that changed input.

use std::io::{Cursor, Read, Write};

use calamine::{Data, DataType, Reader, Xlsx};

use crate::common::{assert_rows, scratch};
use crate::*;

/// Changes the one input cell that holds `old`, as a student would.
fn with_input_changed(workbook: &[u8], old: &str, new: &str) -> Vec<u8> {
    let (mut from, mut to, mut changed) =
        (zip::ZipArchive::new(Cursor::new(workbook)).unwrap(), zip::ZipWriter::new(Cursor::new(Vec::new())), 0);
    for at in 0..from.len() {
        let (mut member, mut text) = (from.by_index(at).unwrap(), String::new());
        member.read_to_string(&mut text).unwrap();
        // The sheets of projections repeat the census as values, and have no formula.
        if text.contains("<f>") {
            changed += text.matches(&format!("\"><v>{old}</v>")).count();
            text = text.replace(&format!("\"><v>{old}</v>"), &format!("\"><v>{new}</v>"));
        }
        to.start_file(member.name().unwrap(), zip::write::SimpleFileOptions::default()).unwrap();
        to.write_all(text.as_bytes()).unwrap();
    }
    assert_eq!(changed, 1);
    to.finish().unwrap().into_inner()
}

fn recalculated(workbook: &[u8]) -> Vec<Row> {
    let file = scratch("changed.xlsx", workbook);
    let mut book: Xlsx<_> = calamine::open_workbook(office::converted(&file, "xlsx", &[])).unwrap();
    let sheet = book.worksheet_range("Net").unwrap();
    let names: Vec<String> = sheet.rows().next().unwrap().iter().map(Data::to_string).collect();
    assert!(sheet.cells().all(|(.., cell)| !cell.is_error()));
    let rows: Vec<Row> = sheet
        .rows()
        .skip(1)
        .map(|row| Row(names.iter().cloned().zip(row.iter().map(Data::to_string)).collect()))
        .collect();
    let rows = with_column(&rows, "sex", |row| {
        [("Men", "male"), ("Women", "female"), ("Both sexes", "both")]
            .iter()
            .find(|(word, _)| *word == row.text("Sex"))
            .unwrap()
            .1
            .to_owned()
    });
    with_column(
        &with_column(&rows, "region", |row| row.text("Region").replace("All regions", "all").replace('=', "'=")),
        "age",
        |row| row.text("Age").to_owned(),
    )
}

fn assert_live(files: &[&str], flags: &str, old: &str, new: &str) {
    let path = scratch("study.xlsx", "");
    command("save", &[files, &["--output", &path]].concat(), flags);
    let sheet = recalculated(&with_input_changed(&std::fs::read(path).unwrap(), old, new));
    let changed = |(at, file): (usize, &&str)| {
        scratch(
            &format!("{at}.csv"),
            std::fs::read_to_string(file).unwrap().replace(&format!(",{old}\n"), &format!(",{new}\n")),
        )
    };
    let changed: Vec<String> = files.iter().enumerate().map(changed).collect();
    let flags = format!("{flags} --all-regions");
    let engine = command("net", &changed.iter().map(String::as_str).collect::<Vec<_>>(), &flags);
    assert_ne!(engine, command("net", files, &flags));
    let values = [
        ("Cohort at the start", "start"),
        ("Cohort at the end", "end"),
        ("Net migrants", "net_migrants"),
        ("Net migration rate", "rate"),
    ];
    let (children, cohorts): (Vec<Row>, Vec<Row>) =
        engine.into_iter().partition(|row| row.text("age").starts_with('→'));
    // Rows of one year hold what children have in common with cohorts.
    let of_period: Vec<Row> = sheet.into_iter().filter(|row| row.text("Year").contains('-')).collect();
    assert_rows(&of_period, &cohorts, &["region", "sex", "age"], &values, |_| 1e-6);
    if flags.contains("recommended") {
        let parts = [
            ("Margin", "margin"),
            ("Against the rest of the area", "net_against_area"),
            ("Shared with the area", "net_shared"),
        ];
        assert_rows(&of_period, &cohorts, &["region", "sex", "age"], &parts, |_| 1e-6);
        let children = with_column(&children, "age", |row| row.text("age").replace('→', ""));
        assert_rows(
            &of_period,
            &children,
            &["region", "sex", "age"],
            &[("Net migrants born in the period", "net_migrants")],
            |_| 1e-6,
        );
    }
}

#[test]
fn so_does_a_changed_count_in_the_recommended_recipe_with_a_national_total_or_a_repair() {
    let rough = std::fs::read_to_string(closed::rough_regions(6400.0)).unwrap();
    let line = rough.lines().find(|line| line.starts_with("Alto,2020-06-30,male,10-14")).unwrap();
    let file = scratch("distinct.csv", rough.replace(line, "Alto,2020-06-30,male,10-14,31234"));
    for country in ["UY", "AR"] {
        assert_live(&[&file], &format!("--recipe recommended --country {country}"), "31234", "32000");
    }
}

#[test]
fn a_changed_count_moves_the_workbook_as_it_moves_the_engine() {
    assert_live(&QUERETARO, "", "3576", "4000");
}

#[test]
fn so_does_a_changed_death_behind_a_life_table() {
    let files = ["deaths", "exposure", "population-2000", "population-2005"]
        .map(|name| format!("samples/mexico-city/{name}.csv"));
    assert_live(
        &files.each_ref().map(String::as_str),
        "--growth by-age --method average --smooth arriaga",
        "2704",
        "3500",
    );
}

#[test]
fn so_do_census_ratios_over_twelve_years_and_a_name_stays_text() {
    let census = invented::census(
        "census.csv",
        &[
            ("=1+1", "2010-06-12", 5000.0),
            ("=1+1", "2022-08-01", 5600.0),
            ("Sur", "2010-06-12", 3000.0),
            ("Sur", "2022-08-01", 2700.0),
        ],
    );
    let distinct = scratch("distinct.csv", std::fs::read_to_string(census).unwrap().replacen(",4500\n", ",4511\n", 1));
    assert_live(&[&distinct], "--per-year", "4511", "4800");
}
