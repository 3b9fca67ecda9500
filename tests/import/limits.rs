//! Files past a limit are refused before their memory is taken.
#![cfg(target_os = "linux")]

use std::process::Command;

use crate::census::each;
use crate::common::scratch;
use crate::containers::{ods, xlsx, zip};
use crate::formats::gzip;
use crate::maps::{dbf, shp};

/// Asserts a refusal by a command that may use 200 MB.
#[track_caller]
fn assert_refused_within_cap(path: &str, words: &str) {
    // The cap is on addresses, of which each thread reserves 32 MB, and glibc 64 more that it never uses.
    // macOS refuses such a cap.
    let cap = if cfg!(target_os = "linux") { "ulimit -v 200000 &&" } else { "" };
    let script = format!(r#"{cap} RAYON_NUM_THREADS=2 MALLOC_ARENA_MAX=1 exec "$0" read "$1""#);
    let output = Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_saldo"), path]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    assert!(message.contains(words), "{message}");
}

/// A workbook whose sheet is 3 GB of spaces in 3 MB, and says that it holds `declared` bytes.
fn bomb(declared: u32) -> Vec<u8> {
    use miniz_oxide::deflate::core::{CompressorOxide, TDEFLFlush, compress, create_comp_flags_from_zip_params};
    // A flushed deflate block stands alone, so it can be repeated.
    let mut compressor = CompressorOxide::new(create_comp_flags_from_zip_params(6, -15, 0));
    let mut block = vec![0; 10_000];
    let (_, _, length) = compress(&mut compressor, &vec![b' '; 1_000_000], &mut block, TDEFLFlush::Full);
    let packed = [block[..length].repeat(3000), vec![3, 0]].concat();

    let mut archive = zip::ZipWriter::new_append(std::io::Cursor::new(xlsx(&[("A", "1".into())]))).unwrap();
    let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    archive.start_file("xl/worksheets/sheet2.xml", stored).unwrap();
    std::io::Write::write_all(&mut archive, &packed).unwrap();
    let mut bytes = archive.finish().unwrap().into_inner();
    for (signature, method) in [(b"PK\x03\x04", 8), (b"PK\x01\x02", 10)] {
        let header = bytes.windows(4).rposition(|window| window == signature).unwrap();
        bytes[header + method] = 8;
        bytes[header + method + 14..][..4].copy_from_slice(&declared.to_le_bytes());
    }
    bytes
}

#[test]
fn a_file_of_three_gigabytes() {
    let path = scratch("huge.csv", "");
    std::fs::File::create(&path).unwrap().set_len(3_000_000_000).unwrap();
    assert_refused_within_cap(&path, "3,000 MB, and the limit is 400 MB");
    std::fs::remove_file(path).unwrap();
}

#[test]
fn a_small_workbook_that_unpacks_to_gigabytes() {
    assert_refused_within_cap(&scratch("honest.xlsx", bomb(3_000_000_000)), "too large once unpacked");
    assert_refused_within_cap(&scratch("lying.xlsx", bomb(1000)), "lying.xlsx: The file is");
    assert_refused_within_cap(&scratch("nested.zip", zip(&[("inner.xlsx", &bomb(3_000_000_000))])), "once unpacked");
}

#[test]
fn one_cell_in_the_farthest_corner() {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "age").unwrap().write(1_048_575, 16_383, 1).unwrap();
    assert_refused_within_cap(&scratch("corner.xlsx", book.save_to_buffer().unwrap()), "stray cell");
}

#[test]
fn repeated_cells_long_lines_and_deep_maps() {
    let cell =
        r#"<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>"#;
    let row = format!(r#"<table:table-row table:number-rows-repeated="5000">{cell}</table:table-row>"#);
    assert_refused_within_cap(&scratch("repeats.ods", ods(&row)), "The table is too large");
    assert_refused_within_cap(&scratch("wide.csv", "1,".repeat(100_000)), "16,384 columns");
    assert_refused_within_cap(
        &scratch("deep.geojson", format!(r#"{{"features":{}"#, "[".repeat(100_000))),
        "32 levels",
    );
}

#[test]
fn gzip_that_unpacks_to_gigabytes_or_without_end() {
    let bomb = gzip(" ".repeat(1_000_000)).repeat(3000);
    assert_refused_within_cap(&scratch("bomb.csv.gz", &bomb), "too large once unpacked");
    assert_refused_within_cap(&scratch("bomb.zip", zip(&[("inner.gz", &bomb)])), "too large once unpacked");
    assert_refused_within_cap(&scratch("nested.gz", gzip(gzip(gzip(gzip("1"))))), "archives within archives");
}

#[test]
fn cubes_that_declare_too_many_figures() {
    let values = each(0..1000, |value| format!(",\"{value}\"")).split_off(1);
    for variables in [3, 9] {
        let names = each(0..variables, |name| format!(",\"{name}\"")).split_off(1);
        let lists = each(0..variables, |name| format!("VALUES(\"{name}\")={values};"));
        assert_refused_within_cap(&scratch("huge.px", format!("STUB={names};{lists}DATA=1;")), "12,000,000 figures");
        let dimensions = each(0..variables, |name| format!(r#","{name}":{{"category":{{"index":[{values}]}}}}"#));
        let dataset = format!(r#"{{"id":[{names}],"value":[1],"dimension":{{{}}}}}"#, &dimensions[1..]);
        assert_refused_within_cap(&scratch("huge.json", dataset), "12,000,000 figures");
    }
    let commas = format!("STUB=\"a\";VALUES(\"a\")={};DATA=1;", ",".repeat(3_000_000));
    assert_refused_within_cap(&scratch("commas.px", commas), "too large");
    let deep = format!(r#"{{"dimension":{{"category":1}},"value":{}"#, "[".repeat(100_000));
    assert_refused_within_cap(&scratch("deep.json", deep), "32 levels");
}

#[test]
fn excel_xml_with_a_far_cell_or_endless_sheets() {
    let far = r#"<Worksheet><Row ss:Index="4000000000"><Cell ss:Index="9000"><Data>1</Data></Cell></Row></Worksheet>"#;
    assert_refused_within_cap(&scratch("far.xml", format!("<Workbook>{far}</Workbook>")), "stray cell");
    let sheets = format!("<Workbook>{}</Workbook>", "<Worksheet/>".repeat(5001));
    assert_refused_within_cap(&scratch("sheets.xml", sheets), "too many sheets");
}

#[test]
fn maps_that_multiply_or_only_declare_their_points() {
    let arc = "[1,1],".repeat(10_000);
    let region = format!(r#"{{"type":"Polygon","arcs":[[{}0]]}}"#, "0,".repeat(10_000));
    let topology = format!(r#"{{"type":"Topology","arcs":[[{arc}[0,0]]],"objects":{{"a":{region}}}}}"#);
    assert_refused_within_cap(&scratch("repeats.topojson", topology), "10,000,000 points");
    let mut outlines = shp(&[0.0]);
    outlines[148..152].copy_from_slice(&i32::MAX.to_le_bytes());
    let shapefile = zip(&[("a.shp", &outlines), ("a.dbf", &dbf(&[b" 01Lago"]))]);
    assert_refused_within_cap(&scratch("declared.zip", shapefile), "damaged");
}
