//! The page's CSV and its copied tables, as a spreadsheet takes them.

use std::sync::Arc;

use calamine::{Data, Reader, Xlsx};
use saldo::export::clipboard::copied;
use saldo::export::delimited::{Dialect, csv, csv_of_rows};
use saldo::study::{Input, Study};
use saldo::tables::grid::Grid;
use saldo::tables::net;
use saldo::{Language, Text};

use crate::common::scratch;
use crate::*;

const FORMULA: &str = "=1+1; <b>";

fn cohorts() -> Grid {
    let census = invented::census_text(&[(FORMULA, "2010", 153_509.0), (FORMULA, "2020", 120_000.0)]);
    let mut study = Study::default();
    study.add(Input::read("census.csv", census.as_bytes()).unwrap()).unwrap();
    let estimate = Arc::new(study.estimate_on_show().unwrap());
    net::cohorts(estimate.clone(), net::scopes(&estimate, false), None)
}

/// The row of men aged 5-9.
fn opened(file: &str, filter: &str) -> Vec<Data> {
    let mut book: Xlsx<_> = calamine::open_workbook(office::converted(file, "xlsx", &[filter])).unwrap();
    book.worksheet_range_at(0).unwrap().unwrap().rows().nth(2).unwrap().to_vec()
}

fn engine(column: &str) -> f64 {
    common::parse(&csv(&cohorts()))[1].number(column)
}

#[test]
fn a_brazilian_spreadsheet_reads_the_csv_s_ages_as_text_and_its_figures_whole() {
    let grid = cohorts();
    let text = csv_of_rows(&grid, 0..grid.len(), Dialect::of_reader(Text::new(Language::Portuguese)));
    // Semicolons, UTF-8, Brazil's settings, and dates detected.
    let row = opened(&scratch("net.csv", text), "--infilter=CSV:59,34,76,1,,1046,false,true");
    assert_eq!(
        row[..4],
        [&format!("'{FORMULA}"), "2010-2020", "male", "5–9"].map(|words| Data::String(words.to_owned()))
    );
    let Data::Float(net) = row[7] else { panic!("{row:?}") };
    assert_near(net, engine("net_migrants"), 1e-8);
}

#[test]
fn a_copied_table_is_rounded_and_pastes_as_numbers_and_text() {
    let copied = copied(&cohorts(), Text::new(Language::Spanish).in_country_of("es-AR"));
    let [net, rate] = [engine("net_migrants").round(), (1e4 * engine("rate")).round() / 100.0];
    let cells: Vec<&str> = copied.plain.lines().nth(2).unwrap().split('\t').collect();
    assert!(net < -1000.0);
    assert_eq!(
        [cells[3], cells[7], cells[8]],
        ["5–9 → 15–19", &net.to_string(), &format!("{rate:.2}").replace('.', ",")]
    );
    let row = opened(&scratch("copied.html", copied.html.unwrap()), "--infilter=HTML (StarCalc)");
    assert_eq!(row[0], Data::String(format!("\u{2060}{FORMULA}")));
    assert_eq!(row[7..9], [Data::Float(net), Data::Float(rate)]);
}

#[test]
fn saldo_reads_each_template_the_same_in_every_dialect() {
    for entry in std::fs::read_dir("samples/templates").unwrap() {
        let path = entry.unwrap().path();
        let plain = std::fs::read_to_string(&path).unwrap();
        let read = |text: String| command("read", &[&scratch(path.file_name().unwrap().to_str().unwrap(), text)], "");
        for mark in ['.', ','] {
            assert_eq!(read(Dialect::Spreadsheet(mark).rewrite(&plain)), read(plain.clone()), "{path:?} {mark}");
        }
    }
}
