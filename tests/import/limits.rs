//! Files past a limit are refused before their memory is taken.
#![cfg(target_os = "linux")]

use std::process::Command;

use crate::common::scratch;
use crate::containers::{ods, xlsx, zip};

/// Asserts a refusal by a command that may use 200 MB.
#[track_caller]
fn assert_refused_within_cap(path: &str, words: &str) {
    let script = r#"ulimit -v 200000 && exec "$0" read "$1""#;
    let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_saldo"), path]).output().unwrap();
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
