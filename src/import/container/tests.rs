//! What containers tell the reader about a sheet, which no public interface shows.

mod xls;

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Formula, Workbook};

use super::*;
use crate::import::sheet::UNCOMPUTED;
use xls::{part, record, shorts, wrapped};

fn book(bytes: &[u8]) -> Box<dyn Book + '_> {
    match open(bytes).unwrap() {
        Opened::Book(book) => book,
        Opened::Map(..) => panic!("a map"),
    }
}

fn first_sheet(bytes: impl AsRef<[u8]>) -> Sheet {
    book(bytes.as_ref()).sheet(0).unwrap()
}

fn refusal(text: &str) -> String {
    let sheet = open(text.as_bytes()).and_then(|_| book(text.as_bytes()).sheet(0));
    sheet.err().expect("it was read").code().to_owned()
}

fn rows(sheet: &Sheet) -> Vec<String> {
    let row = |row| sheet.whole_row(row).iter().map(|slot| sheet.text(*slot)).collect::<Vec<_>>().join("|");
    (0..sheet.height()).map(row).collect()
}

fn merges(sheet: &Sheet) -> Vec<String> {
    sheet.merges.iter().map(CellRange::to_string).collect()
}

fn zip(members: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in members {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Each kind of workbook holds the same: a sheet in thousands with a merged title and a formula without a value, and a
/// hidden sheet of plain figures. It is the same within a zip, and when a sheet is asked for again.
#[track_caller]
fn assert_shown(bytes: &[u8]) {
    for bytes in [bytes, &zip(&[("a", bytes), ("b", bytes)])] {
        let mut book = book(bytes);
        assert!(book.names()[0].ends_with("Año") && book.names()[1].ends_with("Draft"));
        assert_eq!((book.is_hidden(0), book.is_hidden(1)), (false, true));
        for _ in 0..2 {
            let sheet = book.sheet(0).unwrap();
            assert_eq!(rows(&sheet), ["Title", "", &format!("5|2010|900700|{UNCOMPUTED}")]);
            assert_eq!((merges(&sheet), sheet.shown_divided_by), (vec!["A1:C2".to_owned()], Some(1000.0)));
            let draft = book.sheet(1).unwrap();
            assert_eq!((rows(&draft), draft.merges.len(), draft.shown_divided_by), (vec!["4500".to_owned()], 0, None));
        }
    }
}

#[test]
fn xlsx_as_it_is_shown() {
    // Libraries save no result, or a zero.
    for formula in [Formula::new("=C3*2").set_result(""), Formula::new("=C3*2").set_result("0")] {
        let mut book = Workbook::new();
        let sheet = book.add_worksheet().set_name("Año").unwrap().set_formula_result_default("");
        sheet.merge_range(0, 0, 1, 2, "Title", &Format::new()).unwrap().write_row(2, 0, [5, 2010]).unwrap();
        sheet.write_with_format(2, 2, 900_700, &Format::new().set_num_format("#,##0,")).unwrap();
        sheet.write(2, 3, formula).unwrap();
        book.add_worksheet().set_name("Draft").unwrap().set_hidden(true).write(0, 0, 4500).unwrap();
        assert_shown(&book.save_to_buffer().unwrap());
    }
}

#[test]
fn a_formula_that_is_truly_zero() {
    let mut book = Workbook::new();
    let formulas = ["0", "7"].map(|result| Formula::new("=A9").set_result(result));
    book.add_worksheet().write_row(0, 0, formulas).unwrap();
    assert_eq!(rows(&first_sheet(book.save_to_buffer().unwrap())), ["0|7"]);
}

#[test]
fn formats_that_divide() {
    for (format, divisor) in [
        ("#,##0", None),
        ("#,##0.00", None),
        ("0\",\"", None),
        ("d, mmm", None),
        ("0;0,", None),
        ("#,##0.0,", Some(1e3)),
        ("#,##0,.0", Some(1e3)),
        ("[Blue]_(#,##0,_);(#,##0,)", Some(1e3)),
        ("0.0,,\" M\"", Some(1e6)),
    ] {
        let mut book = Workbook::new();
        book.add_worksheet().write_with_format(0, 0, 900_700, &Format::new().set_num_format(format)).unwrap();
        assert_eq!(first_sheet(book.save_to_buffer().unwrap()).shown_divided_by, divisor, "{format}");
    }
}

#[test]
fn xls_as_it_is_shown() {
    let number = |place: [u16; 3], number: f64| record(0x203, &[&shorts(&place), &number.to_le_bytes()]);
    let packed = |place: [u16; 3], number: u32| record(0x27e, &[&shorts(&place), &(number << 2 | 2).to_le_bytes()]);
    let empty_text = [3, 0, 0, 0, 0, 0, 0xff, 0xff];
    let shown = part(
        16,
        &[
            record(0x204, &[&shorts(&[0, 0, 0, 5]), b"\0Title"]),
            number([2, 0, 0], 5.0),
            packed([2, 1, 0], 2010),
            packed([2, 2, 1], 900_700),
            record(6, &[&shorts(&[2, 3, 0]), &empty_text, &[0; 6], &[3, 0, 0x1e, 7, 0]]),
            record(0xe5, &[&shorts(&[1, 0, 1, 0, 2])]),
        ],
    );
    let globals = |start: usize| {
        let sheet = |start: usize, rest: &[u8]| record(0x85, &[&(start as u32).to_le_bytes(), rest]);
        let style = |format| record(0xe0, &[&shorts(&[0, format]), &[0; 16]]);
        let format = record(0x41e, &[&shorts(&[164, 6]), b"\0#,##0,"]);
        let sheets = [sheet(start, b"\0\0\x03\0A\xf1o"), sheet(start + shown.len(), b"\x01\0\x05\0Draft")].concat();
        part(5, &[format, style(0), style(164), sheets])
    };
    let stream = [globals(globals(0).len()), shown.clone(), part(16, &[number([0, 0, 0], 4500.0)])].concat();
    assert_shown(&wrapped(&stream));
}

#[test]
fn ods_as_it_is_shown() {
    let number = |number| format!(r#"<table:table-cell office:value-type="float" office:value="{number}"/>"#);
    let content = format!(
        r#"<office:document-content><office:automatic-styles>
        <style:style style:name="ce1" style:data-style-name="N1"/>
        <style:style style:name="ta2"><style:table-properties table:display="false"/></style:style>
        </office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Año">
        <table:table-column table:number-columns-repeated="2"/><table:table-column table:default-cell-style-name="ce1"/>
        <table:table-row><table:table-cell office:value-type="string" table:number-columns-spanned="3"
        table:number-rows-spanned="2"><text:p>Title</text:p></table:table-cell></table:table-row>
        <table:table-row><table:covered-table-cell table:number-columns-repeated="3"/></table:table-row>
        <table:table-row>{}<table:table-cell table:formula="of:=[.C3]*2"/></table:table-row></table:table>
        <table:table table:name="Draft" table:style-name="ta2"><table:table-row>{}</table:table-row></table:table>
        </office:spreadsheet></office:body></office:document-content>"#,
        [5, 2010, 900_700].map(number).concat(),
        number(4500)
    );
    assert_shown(&zip(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<manifest:manifest/>"),
        ("styles.xml", br#"<number:number-style style:name="N1"><number:number number:display-factor="1000"/>"#),
        ("content.xml", content.as_bytes()),
    ]));
}

#[test]
fn excel_xml_as_it_is_shown() {
    let styles = r#"<Style ss:ID="unused"><Font ss:Bold="1"/></Style>"#.repeat(5000);
    let text = format!(
        r##"<?xml version="1.0" encoding="ISO-8859-1"?><?mso-application progid="Excel.Sheet"?>
        <Workbook><Styles>{styles}<Style ss:ID="k"><NumberFormat ss:Format="#,##0,"/></Style></Styles>
        <Worksheet ss:Name="Año"><Table><Row><Cell ss:MergeAcross="2" ss:MergeDown="1">
        <ss:Data ss:Type="String"><B>Ti</B>&#116;le<Sup>1</Sup></ss:Data></Cell></Row>
        <Row ss:Index="3"><Cell><Data ss:Type="Number">5</Data><Comment><ss:Data>1</ss:Data></Comment></Cell>
        <Cell><Data ss:Type="Number">2010</Data></Cell><Cell ss:StyleID="k"><Data ss:Type="Number">9.007E5</Data></Cell>
        <Cell ss:Formula="=RC[-1]*2"/></Row></Table></Worksheet>
        <Worksheet ss:Name="Draft"><Table><Row><Cell><Data ss:Type="Number">4500</Data></Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>"##
    );
    assert_shown(text.as_bytes());
    assert_shown(&text.chars().map(|letter| letter as u8).collect::<Vec<u8>>());
    assert_eq!(refusal(&text[..text.find("<Row ss:Index").unwrap()]), "read-cut-short");
}

#[test]
fn excel_xml_that_skips_cells_and_forgets_to_escape() {
    let sheet = first_sheet(
        r#"<ss:Workbook><ss:Worksheet><ss:Table><ss:Row><ss:Cell ss:MergeAcross="1"><ss:Data>< 1 año</ss:Data></ss:Cell>
        <ss:Cell><ss:Data>A & B &gt; C</ss:Data></ss:Cell><ss:Cell ss:Index="5">
        <ss:Data ss:Type="DateTime">2010-06-12T00:00:00.000</ss:Data></ss:Cell></ss:Row></ss:Table></ss:Worksheet>
        </ss:Workbook>"#,
    );
    assert_eq!(rows(&sheet), ["< 1 año||A & B > C||2010-06-12"]);
}

#[test]
fn spans_in_html_are_merges() {
    let sheet = first_sheet("<table><tr><th rowspan=2>Edad<th colspan=2>2010<tr><th>H<th>M</tr></table>");
    assert_eq!((rows(&sheet).join("/"), merges(&sheet).join(" ")), ("Edad|2010/|H|M".into(), "A1:A2 B1:C1".into()));
}

const SWEDISH: &str = r#"CHARSET="ANSI";LANGUAGE="sv";CREATION-DATE="20190124 09:00";
    TITLE="Folkmängd; efter "
    "region";CONTENTS="Folkmängd";UNITS="antal";REFPERIOD="31 december";SOURCE="SCB";
    STUB="område";HEADING="tid";VALUES("område")="Norr, övre","Sö"
    "der";CODES("område")="01","02";MAP("område")="län";TIMEVAL("tid")=TLIST(Q1,"20104"-"20111");
    NOTE("tid")="DATA=1;";DATA=
    1.234 "-"
    "....",7;"#;

#[test]
fn pc_axis_in_long_form() {
    let expected = "Folkmängd; efter region/Folkmängd/Units: antal/Reference period: 31 december/Source: SCB//\
        Code|område (region)|tid (time)|Value/01|Norr, övre|2010Q4|1.234/01|Norr, övre|2011Q1|-/\
        02|Söder|2010Q4|.../02|Söder|2011Q1|7";
    let sheet = first_sheet(SWEDISH);
    assert_eq!(rows(&sheet).join("/"), expected);
    assert!(!sheet.get(7, 3).is_numeral(), "the point is surely decimal");
    assert_eq!(refusal(&SWEDISH.replace(",7;", "")), "read-cube-miscounted");
    assert_eq!(refusal(&SWEDISH[..SWEDISH.find("NOTE").unwrap()]), "read-cube-invalid");
}

#[test]
fn pc_axis_in_its_best_known_language_and_its_own_code_page() {
    let sheet = first_sheet(
        b"CODEPAGE=\"windows-1250\";LANGUAGE=\"sl\";LANGUAGES=\"sl\",\"en\";STUB=\"ob\xe8ina\";STUB[en]=\"municipality\";\
        HEADING=\"meritve\";HEADING[en]=\"measure\";CONTVARIABLE[en]=\"measure\";UNITS[en]=\"various\";\
        VALUES(\"ob\xe8ina\")=\"Ko\xe8evje\";CODES(\"ob\xe8ina\")=\"048\";VALUES[en](\"measure\")=\"People\",\"Share\";\
        UNITS[en](\"People\")=\"thousands\";UNITS[en](\"Share\")=\"%\";DATA=16 1;",
    );
    let expected = "/Code|municipality|measure|Value/048|Kočevje|People (thousands)|16/048|Kočevje|Share (%)|1";
    assert_eq!((rows(&sheet).join("/").as_str(), &sheet.remark), (expected, &None));
}

#[test]
fn pc_axis_with_keys_omits_rows_of_zeros() {
    let text = r#"UNITS="personas";STUB="sexo","edad";HEADING="año";VALUES("sexo")="H","M";VALUES("edad")="0","1+";
        CODES("edad")="a","b";VALUES("año")="2020";KEYS("sexo")=VALUES;KEYS("edad")=CODES;DATA="M","a",5
        "H","b",3;"#;
    let expected = "Unidades: personas//sexo|edad|año|Value/H|0|2020|0/H|1+|2020|3/M|0|2020|5/M|1+|2020|0";
    assert_eq!(rows(&first_sheet(text)).join("/"), expected);
    assert_eq!(refusal(&text.replace("\"H\",\"b\"", "\"H\",\"c\"")), "read-cube-invalid");
}

#[test]
fn json_stat_of_both_versions_dense_and_sparse() {
    let shape = r#""id":["k","c","t"],"size":[2,1,2],"role":{"geo":["k"],"time":["t"]}"#;
    let dimensions = r#""k":{"label":"kommune","category":{"index":{"02":1,"11":0},"label":{"02":"Sør","11":"Nord"}}},
        "c":{"category":{"label":{"p":"Persons"},"unit":{"p":{"base":"number"}}}},
        "t":{"label":"år","category":{"index":["2010","2020"]}}"#;
    let about = r#""label":"Population","source":"SSB","updated":"2024-02-21""#;
    let second = |figures| format!(r#"{{"class":"dataset",{about},{shape},"dimension":{{{dimensions}}},{figures}}}"#);
    let dense = r#""value":[1.5,null,null,"4"],"status":["p","-","c",null]"#;
    let first = format!(r#"{{{about},"dimension":{{{shape},{dimensions}}},{dense}}}"#);
    let expected = "Population/Units: number/Source: SSB//Code|kommune (region)|c|år (time)|Value/\
        11|Nord|Persons|2010|1.5/11|Nord|Persons|2020|-/02|Sør|Persons|2010|../02|Sør|Persons|2020|4";
    for text in [
        second(dense),
        second(r#""value":{"3":4,"0":1.5},"status":{"0":"e","1":"-","2":"c"}"#),
        format!(r#"{{"dataset":{first}}}"#),
        format!(r#"{{"class":"collection","link":{{"item":[{}]}}}}"#, second(dense)),
    ] {
        assert_eq!(rows(&first_sheet(text)).join("/"), expected);
    }
    assert_eq!(book(format!(r#"{{"a":{first},"b":{first}}}"#).as_bytes()).names(), ["a", "b"]);
    assert_eq!(refusal(&second(r#""value":[1,2,3]"#)), "read-cube-miscounted");
    assert_eq!(refusal(&second(r#""value":{"4":1}"#)), "read-cube-invalid");
    assert_eq!(refusal(&second(dense).replace("[2,1,2]", "[4,1,1]")), "read-cube-invalid");
    assert_eq!(rows(&first_sheet(second(dense).replace("[2,1,2]", "[2,2]"))).join("/"), expected);
}

#[test]
fn eurostat_flags_leave_the_figures() {
    for time in ["time", "TIME_PERIOD"] {
        let sheet = first_sheet(format!("sex,geo\\{time}\t2020 \t2010 \nM,XA\t12 bde\t: @C\nF,XA\t1.234 \t0 n\n"));
        assert_eq!(rows(&sheet), ["sex|geo|2020|2010", "M|XA|12|:", "F|XA|1.234|0"]);
        assert!(!sheet.get(2, 2).is_numeral());
    }
}

#[test]
fn eurostat_saved_again_under_a_title() {
    for separator in ["\t", ";", ","] {
        let text = "Population\n\"sex,geo\\time\"|2020\n\"M,XA\"|12 p\nTotal|12\n".replace('|', separator);
        assert_eq!(rows(&first_sheet(text)), ["Population", "sex|geo|2020", "M|XA|12", "Total||12"]);
    }
}

#[test]
fn sdmx_without_its_day_of_update_or_withdrawn_rows() {
    let first = first_sheet("DATAFLOW,LAST UPDATE,geo,OBS_VALUE\nX:POP(1.0),01/02/24 23:00:00,XA,1.234\n");
    assert_eq!(rows(&first), ["DATAFLOW||geo|OBS_VALUE", "X:POP(1.0)||XA|1.234"]);
    let second = first_sheet("STRUCTURE[|];ACTION;geo;OBS_VALUE\ndataflow;D;XA;1\ndataflow;I;A, B, C;2\n");
    assert_eq!(rows(&second)[1..], ["dataflow", "dataflow|I|A, B, C|2"]);
}
