//! calamine is the reference: a sheet that is read here must be the one that it reads.

use std::io::{Cursor, Write};

use proptest::prelude::*;

use super::*;
use crate::import::container::workbook::whole_xls;

const CONTINUE: u16 = 0x003c;
const PLAIN: u16 = 0;
const DATE: u16 = 1;
const OWN_DATE: u16 = 2;
const OWN_PLAIN: u16 = 3;

fn record(kind: u16, parts: &[&[u8]]) -> Vec<u8> {
    let data = parts.concat();
    [&kind.to_le_bytes()[..], &(data.len() as u16).to_le_bytes(), &data].concat()
}

fn shorts(numbers: &[u16]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn text(text: &str) -> Vec<u8> {
    let units: Vec<u16> = text.encode_utf16().collect();
    [shorts(&[units.len() as u16]), vec![1], shorts(&units)].concat()
}

fn cell(kind: u16, [row, column, style]: [u16; 3], value: &[u8]) -> Vec<u8> {
    record(kind, &[&shorts(&[row, column, style]), value])
}

fn formula(place: [u16; 3], result: [u8; 8]) -> Vec<u8> {
    cell(FORMULA, place, &[&result[..], &[0; 8]].concat())
}

fn begin(part: u16) -> Vec<u8> {
    record(BEGIN, &[&shorts(&[EXCEL_97, part, 0, 0, 0, 0, 0, 0])])
}

fn stream(shared: &[u8], cells: &[Vec<u8>]) -> Vec<u8> {
    let formats = [(164, "dd/mm/yyyy"), (165, r#"#,##0.0\ "mil";[Red]0"#)];
    let formats = formats.map(|(id, format)| record(FORMAT, &[&shorts(&[id]), &text(format)]));
    let styles = [0, 14, 164, 165].map(|format| record(STYLE, &[&shorts(&[0, format]), &[0; 16]]));
    let globals = |start: usize| {
        let sheet = record(SHEET, &[&(start as u32).to_le_bytes(), &[0, 0, 3, 0], b"A\xf1o"]);
        [begin(5), formats.concat(), styles.concat(), sheet, shared.to_vec(), record(END, &[])].concat()
    };
    [globals(globals(0).len()), begin(16), cells.concat(), record(END, &[])].concat()
}

fn padded_file(stream: &[u8], padding: usize) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&[stream, &vec![0; padding]].concat()).unwrap();
    file.into_inner().into_inner()
}

fn file(stream: &[u8]) -> Vec<u8> {
    padded_file(stream, 4096)
}

fn cells_of(sheet: &Sheet) -> Vec<(usize, usize, bool, String)> {
    let row = |row| sheet.cells(row).map(move |(at, slot)| (row, at, slot.is_numeral(), sheet.text(slot).into_owned()));
    (0..sheet.height()).flat_map(row).collect()
}

/// The texts of the first sheet, once every sheet is known to equal calamine's.
#[track_caller]
fn agreed(bytes: &[u8]) -> Vec<String> {
    let (own, mut reference) = (PlainXls::open(bytes).unwrap(), whole_xls(bytes).unwrap());
    assert_eq!(own.names(), reference.names());
    for position in 0..own.names().len() {
        assert_eq!(cells_of(&own.sheet(position).unwrap()), cells_of(&reference.sheet(position).unwrap()));
    }
    cells_of(&own.sheet(0).unwrap()).into_iter().map(|(.., text)| text).collect()
}

fn every_kind_of_cell() -> Vec<u8> {
    let packed = |bits: u32| [shorts(&[PLAIN]), bits.to_le_bytes().to_vec()].concat();
    let row = [packed(7 << 2 | 2), packed((-1234 << 2 | 3) as u32), packed(0x3ff8_0000), packed(0x3ff8_0001)];
    // The first text turns wide in its second record, and its styles run into the third.
    let shared = [
        record(SHARED_TEXTS, &[&shorts(&[2, 0, 2, 0, 5]), &[8, 2, 0], b"R\xedo"]),
        record(CONTINUE, &[&[1], &shorts(&[0x20, 0x3a9]), &[0; 5]]),
        record(CONTINUE, &[&[0; 3]]),
        record(CONTINUE, &[&text("0-4")]),
    ];
    let cells = [
        cell(SHARED_TEXT, [0, 0, DATE], &0_u32.to_le_bytes()),
        cell(SHARED_TEXT, [0, 2, PLAIN], &1_u32.to_le_bytes()),
        cell(TEXT, [1, 0, PLAIN], &text("1,234")),
        record(PACKED_NUMBERS, &[&shorts(&[1, 1]), &row.concat(), &shorts(&[4])]),
        cell(PACKED_NUMBER, [3, 0, OWN_PLAIN], &(40_000_u32 << 2 | 2).to_le_bytes()),
        cell(NUMBER, [3, 1, PLAIN], &0.1_f64.to_le_bytes()),
        formula([3, 2, PLAIN], 2.5_f64.to_le_bytes()),
        formula([3, 3, PLAIN], [3, 0, 0, 0, 0, 0, 0xff, 0xff]),
        formula([3, 4, PLAIN], [0, 0, 0, 0, 0, 0, 0xff, 0xff]),
        record(FORMULA_TEXT, &[&text("Total")]),
        [begin(32), cell(NUMBER, [9, 0, PLAIN], &9.0_f64.to_le_bytes()), record(END, &[])].concat(),
    ];
    stream(&shared.concat(), &cells)
}

#[test]
fn every_kind_of_cell_is_read_as_calamine_reads_it() {
    let expected = ["Río Ω", "0-4", "1,234", "7", "-12.34", "1.5", "0.015", "40000", "0.1", "2.5", "Total"];
    assert_eq!(agreed(&file(&every_kind_of_cell())), expected);
}

#[test]
fn a_file_whose_table_of_sectors_outgrows_its_header() {
    assert_eq!(agreed(&padded_file(&every_kind_of_cell(), 16_000_000)).len(), 11);
}

#[test]
fn dates_errors_and_cells_out_of_order_are_left_to_calamine() {
    let number = |place| cell(NUMBER, place, &40_341.0_f64.to_le_bytes());
    for (cells, expected) in [
        (vec![number([0, 0, DATE])], "2010-06-12"),
        (vec![number([0, 0, OWN_DATE])], "2010-06-12"),
        (vec![cell(TRUTH_OR_ERROR, [0, 0, PLAIN], &[7, 1])], "#DIV/0!"),
        (vec![formula([0, 0, PLAIN], [2, 0, 7, 0, 0, 0, 0xff, 0xff])], "#DIV/0!"),
        (vec![number([0, 1, PLAIN]), number([0, 0, PLAIN])], "40341: 40341"),
    ] {
        let bytes = file(&stream(&[], &cells));
        assert!(PlainXls::open(&bytes).unwrap().sheet(0).is_none());
        let mut book = crate::import::container::workbook::open(&bytes).unwrap().unwrap();
        assert_eq!(book.sheet(0).unwrap().line(0), expected);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn real_workbooks_are_read_as_calamine_reads_them() {
    for name in ["salud_conapo_municipios_2000", "salud_conapo_municipios_2010", "ibge_tabua_mortalidade_para_2010"] {
        assert!(agreed(&std::fs::read(format!("../shared/real-files/{name}.xls")).unwrap()).len() > 100);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_damaged_workbook_is_declined_or_no_larger_than_its_bytes(
        changes in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..30),
    ) {
        let mut bytes = file(&every_kind_of_cell());
        changes.into_iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = byte);
        let sheet = PlainXls::open(&bytes).and_then(|book| book.sheet(0));
        prop_assert!(sheet.is_none_or(|sheet| cells_of(&sheet).len() <= bytes.len() / 6));
    }
}
