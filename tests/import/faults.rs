//! Bad input: the command names the file, the place and the remedy.

use crate::census::*;
use crate::common::{assert_refused, run, saldo, scratch};

fn row(age: usize) -> String {
    format!("Río Claro,2010,female,{},{}\n", tidy_age(age), people(0, 2010, 1, age))
}

#[track_caller]
fn assert_says(content: impl AsRef<[u8]>, words: &[&str]) {
    assert_refused(&["read", &scratch("bad.csv", content)], &[&["bad.csv"], words].concat());
}

#[test]
fn a_missing_age_group_is_named() {
    for (age, words) in [(0, "0-4 is missing"), (4, "20-24 is missing"), (17, "85+ is missing")] {
        assert_says(tidy().replace(&row(age), ""), &[words, "Río Claro, 2010, women", "Add its row"]);
    }
}

#[test]
fn a_bad_cell_is_placed() {
    let with = |cells: &str| tidy().replace(&row(4), &format!("Río Claro,{cells}\n"));
    assert_says(with("2010,female,20-24,-3"), &["line 24, column 5", "-3 is negative"]);
    assert_says(with("2010,female,20-24,12o"), &["line 24, column 5", "“12o” is not a number"]);
    assert_says(with("2010,female,20-24,1e999"), &["line 24, column 5", "not a number"]);
    assert_says(with("2010,female,20-24,"), &["line 24, column 5", "empty"]);
    assert_says(with("2010,female,20-24,NaN"), &["line 24, column 5", "empty"]);
    assert_says(with("2010,female,twenty,5"), &["line 24, column 4", "not an age"]);
    assert_says(with("2010,femal,20-24,5"), &["line 24, column 3", "not a sex"]);
    assert_says(with("2010-02-30,female,20-24,5"), &["line 24, column 2", "not a date"]);
    assert_says(with("2010,female,20-26,5"), &["overlap"]);
    assert_says(with("2010,female,20-24,5,432"), &["line 24, column 6", "more cells"]);
}

#[test]
fn two_values_for_one_cell_are_refused_and_a_repeated_row_counts_once() {
    assert_says(
        tidy() + "Río Claro,2010,female,20-24,1\n",
        &["line 74", "two different values", "age 20-24", "row 24"],
    );
    let repeated = run(&["read", &scratch("twice.csv", tidy() + &row(4))]);
    assert_eq!(repeated.stdout, tidy());
    assert!(repeated.stderr.contains("counted once"));
}

#[test]
fn questions_name_their_flag_in_each_language() {
    let bare = scratch("bare.csv", "age,population\n0-4,10\n5+,90\n");
    assert_refused(&["read", &bare], &["bare.csv", "--year"]);
    assert_refused(&["read", &bare, "--year", "2010", "--lang", "es"], &["hombres, mujeres o ambos", "Usa --sex"]);
    let rows =
        saldo(&["read", &bare, "--census-date", "2010-06-12", "--sex", "male", "--region", "Lago", "--unit", "1000"]);
    assert_eq!(
        rows[1].key(&["region", "date", "sex", "age", "population"]),
        ["Lago", "2010-06-12", "male", "5+", "90000"]
    );
    assert_says("year,sex,age,population\n2010,M,0-4,10\n2010,M,5+,90\n", &["male or mujer", "--sex"]);
}

#[test]
fn a_file_that_cannot_serve_says_what_to_download() {
    assert_says("NOM_MUN,P_0A2,P_3A5,P_6A11,P_12YMAS\nLago,10,11,20,300\n", &["no five-year age groups", "Download"]);
    assert_says("Censo 2010\nMunicipio,Total,Hombres,Mujeres\nLago,30,10,20\n", &["No ages", "Download"]);
    assert_says("Censo 2010\nEdad,Hombres,Mujeres\n5-9,10,20\n10-14,10,20\n15+,70,80\n", &["start at 5"]);
    assert_says("Censo 2010\nEdad,Hombres,Mujeres\n0-4,10.5,10.1\n5-9,9.5,9.9\n10+,80,80\n", &["percentages"]);
    assert_says("Censo 2010\nEdad,Hombres\nTotal,900\n0-4,10\n5+,80\n", &["far short"]);
    assert_says("", &["No table"]);
    assert_says("Dear colleague,\nhere is the census.\n", &["No table"]);
    assert_says("%PDF-1.4", &["CSV, xlsx"]);
    assert_says("PK\x03\x04 and no more", &["damaged"]);
    assert_says("{\"type\":\"Topology\"}", &["GeoJSON"]);
    assert_refused(&["read", "absent.csv"], &["absent.csv", "cannot be opened"]);
}

#[test]
fn a_workbook_with_a_malformed_text_is_refused() {
    let mut bytes = include_bytes!("census.xls").to_vec();
    // The label 85+ now claims two bytes a letter, and runs into the next text.
    let label = bytes.windows(3).position(|letters| letters == b"85+").unwrap();
    bytes[label - 1] = 1;
    let run = run(&["read", &scratch("broken.xls", bytes)]);
    assert_eq!((run.code, run.stderr.lines().count()), (Some(2), 1), "{}", run.stderr);
    assert!(run.stderr.contains("broken.xls: The workbook is damaged"), "{}", run.stderr);
}

#[test]
fn the_preview_shows_the_row_at_fault() {
    let regions = each(0..30, |copy| tidy().split_once('\n').unwrap().1.replace("Río Claro", &format!("Lago {copy}")));
    let reading = reading(format!("{}Lago,2010,male,0-4,oops\n{regions}", tidy() + &regions.replace("Lago", "Llano")));
    let row = reading.outcome.unwrap_err().place().unwrap().cell.unwrap().row;
    assert_eq!(reading.preview.rows.iter().find(|shown| shown.row == row).unwrap().cells().nth(4).unwrap().0, "oops");
    assert!(reading.preview.rows.len() < 500 && reading.preview.rows.last().unwrap().row + 1 == reading.preview.height);
}
