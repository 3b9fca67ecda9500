//! The records of xls workbooks, and their cells beside calamine's.

use std::io::{Cursor, Write};

use calamine::{Reader, Xls};

use super::{book, first_sheet, rows};
use crate::import::container::open;
use crate::import::container::workbook::values::put;
use crate::import::sheet::{SheetBuilder, UNCOMPUTED};

pub fn shorts(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

pub fn record(kind: u16, fields: &[&[u8]]) -> Vec<u8> {
    [shorts(&[kind, fields.concat().len() as u16]), fields.concat()].concat()
}

pub fn part(kind: u16, records: &[Vec<u8>]) -> Vec<u8> {
    part_of_version(0x600, kind, records)
}

fn part_of_version(version: u16, kind: u16, records: &[Vec<u8>]) -> Vec<u8> {
    [record(0x809, &[&shorts(&[version, kind, 0, 0, 0, 0, 0, 0])]), records.concat(), record(0xa, &[])].concat()
}

pub fn wrapped(stream: &[u8]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(stream).unwrap();
    file.into_inner().into_inner()
}

/// Of one sheet.
fn workbook(version: u16, globals: &[Vec<u8>], cells: &[Vec<u8>]) -> Vec<u8> {
    let name: &[u8] = if version == 0x600 { b"\0\0\x01\0A" } else { b"\0\0\x01A" };
    let head = |start: usize| {
        part_of_version(version, 5, &[globals.concat(), record(0x85, &[&(start as u32).to_le_bytes(), name])])
    };
    wrapped(&[head(head(0).len()), part_of_version(version, 16, cells)].concat())
}

fn number(place: [u16; 3], number: f64) -> Vec<u8> {
    record(0x203, &[&shorts(&place), &number.to_le_bytes()])
}

fn formula(column: u16, result: [u8; 8]) -> Vec<u8> {
    record(6, &[&shorts(&[0, column, 0]), &result, &[0; 6], &[3, 0, 0x1e, 7, 0]])
}

fn style(format: u16) -> Vec<u8> {
    record(0xe0, &[&shorts(&[0, format]), &[0; 16]])
}

#[test]
fn a_shared_text_goes_on_in_the_next_record_in_letters_of_another_width() {
    let texts = [
        record(0xfc, &[&[0; 8], b"\x04\0\x08\x01\0Le\xf3n", &[0; 4], b"\x06\0\0Gda"]),
        record(0x3c, &[b"\x01", &shorts(&[0x144, 0x73, 0x6b]), b"\x01\0\x04\x03\0\0\0X", &[0]]),
        record(0x3c, &[&[0, 0], b"\x03\0\x0085+"]),
    ];
    let cells = [0, 1, 2, 3].map(|at| record(0xfd, &[&shorts(&[0, at, 0, at, 0])]));
    assert_eq!(rows(&first_sheet(workbook(0x600, &texts, &cells))), ["León|Gdańsk|X|85+"]);
}

#[test]
fn excel_95_has_its_texts_and_formats_in_a_code_page() {
    let globals = [record(0x42, &[&shorts(&[1250])]), record(0x41e, &[&shorts(&[164]), b"\x06d.m.yy"]), style(164)];
    let cells = [record(0x204, &[&shorts(&[0, 0, 0, 4]), b"\xa3\xf3d\x9f"]), number([0, 1, 0], 40_341.0)];
    assert_eq!(rows(&first_sheet(workbook(0x500, &globals, &cells))), ["Łódź|2010-06-12"]);
}

#[test]
fn dates_count_from_the_workbooks_own_day_and_a_year_stays_a_year() {
    let cells = [number([0, 0, 1], 40_341.0), number([0, 1, 1], 2010.0), number([0, 2, 0], 40_341.0)];
    for (flag, day) in [(0, "2010-06-12"), (1, "2014-06-13")] {
        let globals = [record(0x22, &[&shorts(&[flag])]), style(0), style(14)];
        assert_eq!(rows(&first_sheet(workbook(0x600, &globals, &cells))), [format!("{day}|2010|40341")]);
    }
}

#[test]
fn cells_come_in_any_order_and_a_charts_are_not_the_sheets() {
    let packed = [7 << 2 | 2, 1250 << 2 | 3, (-4_i32 << 2 | 2) as u32, 0x3ff8_0000].map(u32::to_le_bytes);
    let packed = packed.map(|number| [&[0, 0], &number[..]].concat()).concat();
    let cells = [
        record(0xbd, &[&shorts(&[1, 0]), &packed, &shorts(&[3])]),
        number([0, 1, 0], 8.0),
        part(32, &[number([0, 0, 0], 99.0)]),
        number([0, 1, 0], 9.0),
    ];
    assert_eq!(rows(&first_sheet(workbook(0x600, &[], &cells))), ["|9", "7|12.5|-4|1.5"]);
}

#[test]
fn formulas_give_their_saved_results() {
    let special = |kind, value| [kind, 0, value, 0, 0, 0, 0xff, 0xff];
    let cells = [
        formula(0, 12.5_f64.to_le_bytes()),
        formula(1, special(0, 0)),
        record(0x207, &[b"\x03\0\x000-4"]),
        formula(2, special(3, 0)),
        formula(3, special(2, 7)),
        formula(4, special(0, 0)),
    ];
    assert_eq!(rows(&first_sheet(workbook(0x600, &[], &cells))), [format!("12.5|0-4||#DIV/0!|{UNCOMPUTED}")]);
}

#[test]
fn a_record_that_ends_too_soon_is_refused() {
    let short_number = record(0x203, &[&shorts(&[0, 0, 0, 7])]);
    let miscounted = record(0xbd, &[&shorts(&[0, 0, 0, 30, 0, 4])]);
    for cell in [short_number, miscounted, shorts(&[0x203, 900])] {
        let fault = book(&workbook(0x600, &[], &[cell])).sheet(0).err().unwrap();
        assert_eq!(fault.code(), "read-malformed-workbook");
    }
    let cut_text = workbook(0x600, &[record(0xfc, &[&[0; 8], b"\x09\0\0Le"])], &[]);
    assert_eq!(open(&cut_text).err().unwrap().code(), "read-malformed-workbook");
}

#[track_caller]
fn assert_as_calamine_reads(bytes: &[u8]) {
    let (mut ours, mut theirs) = (book(bytes), Xls::new(Cursor::new(bytes)).unwrap());
    assert_eq!(ours.names(), theirs.sheet_names());
    for (position, name) in ours.names().into_iter().enumerate() {
        let range = theirs.worksheet_range(&name).unwrap();
        let (mut expected, (top, left)) = (SheetBuilder::new(&name), range.start().unwrap_or_default());
        for (row, column, value) in range.used_cells() {
            let (row, column) = (top as usize + row, left as usize + column);
            put(&mut expected, row, column, value).unwrap();
        }
        assert_eq!(rows(&ours.sheet(position).unwrap()), rows(&expected.finish()), "{name}");
    }
}

#[test]
fn an_invented_census_as_calamine_reads_it() {
    assert_as_calamine_reads(&std::fs::read("tests/import/census.xls").unwrap());
}

#[test]
#[ignore = "needs ../shared"]
fn offices_workbooks_as_calamine_reads_them() {
    for name in ["salud_conapo_municipios_2010.xls", "ibge_tabua_mortalidade_para_2010.xls"] {
        assert_as_calamine_reads(&std::fs::read(format!("../shared/real-files/{name}")).unwrap());
    }
}
