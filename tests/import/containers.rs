//! One census in every kind of file, and in every way of saving a CSV.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use saldo::import::{DecimalMark, Hints, Question, needs_spreadsheet_code, read, read_text};
use saldo::model::{Content, Date, When};

use crate::census::*;

#[track_caller]
fn assert_same(content: impl AsRef<[u8]>) {
    assert_census(&reading(content), &REGIONS[..1], &[2010, 2020]);
}

/// The tidy census with each row's cells rewritten; the header is row 0.
fn rewritten(row: impl Fn(usize, Vec<&str>) -> String) -> String {
    each(tidy().lines().enumerate(), |(at, line)| row(at, line.split(',').collect()) + "\n")
}

pub fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook from each sheet's name and comma-separated rows.
pub fn xlsx(sheets: &[(&str, String)]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, text) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, line) in (0..).zip(text.lines()) {
            for (column, cell) in (0..).zip(line.split(',')) {
                match (cell.parse::<f64>(), ExcelDateTime::parse_from_str(cell).ok().filter(|_| cell.len() == 10)) {
                    (Ok(number), _) => sheet.write(row, column, number),
                    (_, Some(date)) => {
                        sheet.write_with_format(row, column, &date, &Format::new().set_num_format("d-mmm"))
                    }
                    _ => sheet.write(row, column, cell),
                }
                .unwrap();
            }
        }
    }
    book.save_to_buffer().unwrap()
}

pub fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet><table:table table:name=\"Hoja\">{rows}</table:table></office:spreadsheet></office:body></office:document-content>"
    );
    zip(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<manifest:manifest/>"),
        ("content.xml", content.as_bytes()),
    ])
}

#[test]
fn a_line_that_begins_as_the_one_above_keeps_its_own_cells() {
    // Each name starts as the one before it, and one has a line break.
    let names = ["Sur", "Sur Alto", "\"Sur, Bajo\"", "\"Sur,\nMedio\""];
    let row = |at: usize, age: &str| format!("{},2020,both,{age},{}\n", names[at], 100 + 10 * at + age.len());
    let ages: Vec<String> = (0..80).step_by(5).map(|age| format!("{age}-{}", age + 4)).chain(["80+".into()]).collect();
    let rows: String = (0..names.len()).flat_map(|at| ages.iter().map(move |age| row(at, age))).collect();
    let file = crate::common::scratch("alike.csv", format!("region,date,sex,age,population\n{rows}"));
    let read = crate::common::saldo(&["read", &file]);
    assert_eq!(read.len(), names.len() * ages.len());
    for (own, (at, age)) in read.iter().zip((0..names.len()).flat_map(|at| ages.iter().map(move |age| (at, age)))) {
        let expected = (names[at].trim_matches('"'), age.as_str(), (100 + 10 * at + age.len()) as f64);
        assert_eq!((own.text("region"), own.text("age"), own.number("population")), expected);
    }
}

#[test]
fn encodings() {
    let text = tidy();
    assert_same(format!("\u{feff}{text}"));
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_same(text.encode_utf16().flat_map(unit).collect::<Vec<u8>>());
        assert_same(format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect::<Vec<u8>>());
    }
    // í in Windows-1252, Mac Roman and CP850.
    for byte in [0xed, 0x92, 0xa1] {
        assert_same(text.chars().map(|letter| if letter == 'í' { byte } else { letter as u8 }).collect::<Vec<u8>>());
    }
    assert_same(text.replace('í', "Ã\u{ad}"));
}

#[test]
fn separators_line_ends_titles_and_empty_rows() {
    for separator in [";", "\t", "|", " , "] {
        assert_same(tidy().replace(',', separator));
    }
    for end in ["\r\n", "\r", "\n\n", ",,\n", "\n,,,,\n"] {
        assert_same(tidy().replace('\n', end));
    }
    assert_same(format!("sep=;\n{}", tidy().replace(',', ";")));
    assert_same(format!("Censo 2010, INEGI\n\n{}\nFuente: INEGI, 2021\n", tidy()));
    assert_same(rewritten(|_, cells| format!("\"{}\"", cells.join("\",\""))));
    assert_same(rewritten(|at, cells| {
        format!("{},{}", if at == 0 { String::new() } else { at.to_string() }, cells.join(","))
    }));
    assert_same(rewritten(|_, cells| cells.into_iter().rev().collect::<Vec<_>>().join(",")));
    assert_same(rewritten(|_, cells| {
        format!("{:12}{:>6}  {:8}{:>6}{:>12}", cells[0], cells[1], cells[2], cells[3], cells[4])
    }));
    assert_same(
        tidy()
            .replace("region,date,sex,age,population", "REGIÓN,Año,Sexo,Edad,Población")
            .replace("female", "M")
            .replace("male", "H"),
    );
}

#[test]
fn thousands_separators() {
    let with = |mark, separator: &'static str| {
        rewritten(|at, cells| {
            format!(
                "{}{separator}\"{}\"",
                cells[..4].join(separator),
                if at == 0 { cells[4].to_owned() } else { grouped(cells[4].parse().unwrap(), mark) }
            )
        })
    };
    for (mark, separator) in [(",", ","), (".", ";"), (" ", ";"), ("\u{a0}", ","), ("'", ",")] {
        assert_same(with(mark, separator));
    }
    assert_eq!(reading(with(".", ",")).question, Some(Question::DecimalMark));
    let hints = Hints { decimal_mark: Some(DecimalMark::Comma), ..Hints::default() };
    assert_census(&read("file.csv", with(".", ",").as_bytes(), &hints), &REGIONS[..1], &[2010, 2020]);
}

#[test]
fn spellings_of_a_date() {
    let dated = |first: &str, second: &str| {
        tidy().replace(",2010,", &format!(",{first},")).replace(",2020,", &format!(",{second},"))
    };
    let day = When::Day(Date::new(2010, 6, 12).unwrap());
    for (first, second) in [
        ("2010-06-12T00:00:00", "2020-03-15 00:00:00"),
        ("12/06/2010", "15/03/2020"),
        ("6/12/2010", "3/15/2020"),
        ("12.06.2010", "05.03.2020"),
        ("12-Jun-10", "15-Mar-20"),
        ("12 de junio de 2010", "\"March 15, 2020\""),
        ("20100612", "20200315"),
        ("40341", "43905"),
    ] {
        assert_same(dated(first, second));
        assert_eq!(table(&reading(dated(first, second))).series[0].when, day, "{first}");
    }
    assert_eq!(reading(dated("12/06/2010", "05/03/2020")).question, Some(Question::Date));
}

#[test]
fn age_groups_that_a_spreadsheet_made_dates_of() {
    for (five, ten) in [("05-sep", "oct-14"), ("9-May", "14-Oct"), ("05/09/2021", "01/10/2014"), ("44325", "41913")] {
        assert_same(tidy().replace(",5-9,", &format!(",{five},")).replace(",10-14,", &format!(",{ten},")));
    }
    assert_same(xlsx(&[("Hoja1", tidy().replace(",5-9,", ",2021-09-05,").replace(",10-14,", ",2014-10-01,"))]));
}

#[test]
fn spellings_of_open_ages() {
    for open in [
        "85 y más",
        "85 y +",
        "85 anos ou mais",
        "85 and over",
        ">=85",
        "≥ 85",
        "Más de 84",
        "más de 85 años",
        "Over 85",
        "85-",
        "85 y más años (1)",
        "85-120",
    ] {
        assert_same(tidy().replace("85+", open));
    }
    for first in ["00-04", "0 – 4", "<5", "Menores de 5 años", "hasta 4", "0 até 4 anos", "Less than 5 years"] {
        assert_same(tidy().replace(",0-4,", &format!(",{first},")));
    }
}

#[test]
fn html_saved_as_xls() {
    let row = |age| {
        format!(
            "<TD>{}</TD>{}</TR>",
            spanish(age).replace('ñ', "&ntilde;"),
            each([2010, 2020], |year| each(0..2, |sex| format!("<td>{}", people(0, year, sex, age))))
        )
    };
    let header = "<tr><th rowspan=2>Edad<th colspan=\"2\">2010<th colspan='2'>2020<sup>1</sup></tr><tr><th>H<th>M<th>H<th>M</tr>";
    let text = format!(
        "<style>td {{}}</style>Municipio: R&#237;o Claro<br><Table border=0>{header}{}</Table>",
        each(AGES, row)
    );
    assert!(!needs_spreadsheet_code(text.as_bytes()));
    assert_census(&read_text("file.xls", text.as_bytes(), &Hints::default()), &REGIONS[..1], &[2010, 2020]);
}

#[test]
fn old_excel() {
    assert_same(include_bytes!("census.xls"));
}

#[test]
fn open_document() {
    let cell = |text: &str| {
        format!("<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>")
    };
    let rows =
        each(tidy().lines(), |line| format!("<table:table-row>{}</table:table-row>", each(line.split(','), cell)));
    assert_same(ods(&format!(
        "{rows}<table:table-row table:number-rows-repeated=\"1048000\"><table:table-cell table:number-columns-repeated=\"1024\"/></table:table-row>"
    )));
}

fn one_sex(year: usize, sex: usize) -> String {
    let row = |region: usize| {
        format!("{}{}\n", REGIONS[region], each(AGES, |age| format!(",{}", people(region, year, sex, age))))
    };
    format!("Municipio{}\n{}", each(AGES, |age| format!(",{}", spanish(age))), each(0..3, row))
}

#[test]
fn a_sheet_for_each_sex() {
    let sheet = |name, sex| (name, format!("Población a mitad de año\n2 0 1 0\n{}", one_sex(2010, sex)));
    let book =
        xlsx(&[("Índice", "Cuadro 1,Población".into()), sheet("Total", ALL), sheet("Hombres", 0), sheet("Mujeres", 1)]);
    let whole = reading(&book);
    assert_census(&whole, &REGIONS, &[2010]);
    assert_eq!(whole.sheets.len(), 4);
    assert_eq!(table(&whole).sheets, ["Hombres", "Mujeres"]);
    let hints = |sheet: &str| Hints { sheet: Some(sheet.into()), ..Hints::default() };
    assert_eq!(table(&read("file.xlsx", &book, &hints("mujeres"))).series.len(), 3);
    assert_eq!(read("file.xlsx", &book, &hints("Niños")).question, Some(Question::Sheet));
}

#[test]
fn a_sheet_for_each_region_and_look_alike_sheets() {
    let sheet = |title, region, share: usize| {
        format!(
            "{title} 2010\nEdad,Hombres,Mujeres\n{}",
            each(AGES, |age| format!(
                "{},{},{}\n",
                spanish(age),
                people(region, 2010, 0, age) / share,
                people(region, 2010, 1, age) / share
            ))
        )
    };
    let sheets = [0, 1, 2].map(|region| (REGIONS[region], sheet("Población", region, 1)));
    assert_census(&reading(xlsx(&sheets)), &REGIONS, &[2010]);
    let alike = [
        ("C1", sheet("Defunciones", 0, 90)),
        ("C2", sheet("Población a principio de año", 0, 2)),
        ("C3", sheet("Población a mitad de año", 0, 1)),
    ];
    assert_census(&reading(xlsx(&alike)), &[""], &[2010]);
}

#[test]
fn a_fault_in_one_sheet_is_not_passed_over() {
    let women = one_sex(2010, 1).replace(&format!(",{},", people(1, 2010, 1, 3)), ",abc,");
    let reading = read("2010.xlsx", &xlsx(&[("Hombres", one_sex(2010, 0)), ("Mujeres", women)]), &Hints::default());
    assert_eq!((refusal(&reading), reading.preview.sheet.as_deref()), ("read-bad-number", Some("Mujeres")));
}

#[test]
fn a_zip_of_files_for_each_sex_and_census() {
    let files = [one_sex(2010, 0), one_sex(2010, 1), one_sex(2020, 0)];
    let book = xlsx(&[("Hoja1", one_sex(2020, 1))]);
    let names = [
        "d/hombres_2010.csv",
        "d/mujeres_2010.csv",
        "d/hombres_2020.txt",
        "d/mujeres_2020.xlsx",
        "leeme.txt",
        "__MACOSX/._x.csv",
    ];
    let contents = [files[0].as_bytes(), files[1].as_bytes(), files[2].as_bytes(), &book, b"Hola.", b"\0\x05"];
    let reading = reading(zip(&names.into_iter().zip(contents).collect::<Vec<_>>()));
    assert_census(&reading, &REGIONS, &[2010, 2020]);
    assert_eq!(table(&reading).sheets[..3], names[..3]);
}

#[test]
fn a_map_is_named_and_simplified() {
    let edge = each(0..=5000, |step| format!("[{},0.00001],", f64::from(step) / 5000.0));
    let feature = |code, name| {
        format!(
            r#"{{"properties":{{"AREA":1.5,"CVE_ENT":"09","CVEGEO":"{code}","NOM_ENT":"Norte","NOMGEO":"{name}"}},"geometry":{{"type":"MultiPolygon","coordinates":[[[{edge}[1,1,7],[0,1],[0,0.00001]]]]}}}}"#
        )
    };
    let reading = reading(format!(
        r#"{{"type":"FeatureCollection","features":[{},{}]}}"#,
        feature("09001", "Lago"),
        feature("09002", "Llano")
    ));
    let Ok(Content::Map(shapes)) = reading.outcome else { panic!("{reading:?}") };
    assert_eq!((shapes[1].region.name.as_str(), shapes[1].region.code.as_deref()), ("Llano", Some("09002")));
    assert!(
        shapes[0].rings[0].len() < 10
            && [(1.0, 1.0), (0.0, 1.0), (1.0, 0.00001)].iter().all(|corner| shapes[0].rings[0].contains(corner))
    );
}

#[test]
fn an_accent_apart_from_its_letter_is_the_same_name() {
    assert_census(&reading(tidy().replacen("Río", "Ri\u{301}o", 3)), &["Río Claro"], &[2010, 2020]);
}
