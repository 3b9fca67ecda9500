//! Excel 5 to 2003. calamine reads the cells but keeps their formats to itself, so those are looked up here.

use std::io::{Cursor, Read};

use calamine::{Reader, Xls, XlsError, XlsOptions};
use cfb::CompoundFile;

use rustc_hash::FxHashMap;

use super::scale::{Tally, divisor};
use super::values::add_range;
use super::whole::{Look, Whole};
use crate::import::container::archive::too_many_sheets;
use crate::import::container::bytes::Bytes;
use crate::import::container::{Book, damaged, foreign, guard};
use crate::import::limits;
use crate::import::sheet::too_many_cells;
use crate::model::Notice;

// Kinds of record, from Microsoft's [MS-XLS].
const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const SHEET: u16 = 0x0085;
const PACKED_NUMBERS: u16 = 0x00bd;
const STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const PACKED_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;

pub fn open<'a>(bytes: Bytes<'a>) -> Result<Box<dyn Book + 'a>, Notice> {
    guard::open(|| {
        let divisors = divisors(&workbook_stream(&bytes)?)?;
        let mut options = XlsOptions::default();
        options.max_cells = limits::WHOLE_WORKBOOK_CELLS as usize;
        let inner = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            XlsError::CellLimitExceeded { .. } => too_many_cells(limits::WHOLE_WORKBOOK_CELLS),
            other => damaged(other),
        })?;
        let mut looks = vec![Look::default(); inner.sheets_metadata().len()];
        for (position, look) in looks.iter_mut().enumerate() {
            look.divisor = divisors.get(position).copied().flatten();
            for range in inner.merge_cells_by_sheet_id(position).unwrap_or_default() {
                add_range(&mut look.merges, range);
            }
        }
        Ok(Whole { inner, looks })
    })
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Notice> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.is_stream("EncryptedPackage") {
        return Err(notice!("read-locked"));
    }
    let Some(name) = ["Workbook", "Book"].into_iter().find(|name| file.is_stream(name)) else {
        return Err(foreign::name_package(|part| file.is_stream(part)).unwrap_or(notice!("read-not-a-table")));
    };
    let mut stream = Vec::new();
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

/// For each sheet, what most of its figures are shown divided by. Empty if no format divides.
fn divisors(stream: &[u8]) -> Result<Vec<Option<f64>>, Notice> {
    let mut formats = FxHashMap::default();
    let mut styles = Vec::new();
    let mut starts = Vec::new();
    for (kind, data) in records(stream) {
        match kind {
            PASSWORD => return Err(notice!("read-locked")),
            FORMAT => _ = formats.insert(short(data, 0), divisor(&format_text(data))),
            STYLE => styles.push(short(data, 2)),
            SHEET => starts.extend(data.first_chunk().map(|start| u32::from_le_bytes(*start) as usize)),
            _ => {}
        }
    }
    if starts.len() > limits::SHEETS {
        return Err(too_many_sheets());
    }
    let styles: Vec<Option<f64>> = styles.iter().map(|format| formats.get(format).copied().flatten()).collect();
    if styles.iter().all(Option::is_none) {
        return Ok(Vec::new());
    }
    Ok(starts.iter().map(|start| usual_divisor(stream.get(*start..)?, &styles)).collect())
}

fn usual_divisor(sheet: &[u8], styles: &[Option<f64>]) -> Option<f64> {
    let mut tally = Tally::default();
    let mut add = |cell: &[u8], number| tally.add(number, styles.get(short(cell, 0)).copied().flatten(), 1);
    for (kind, data) in records(sheet) {
        // After the row and the column come a style and a number, or several of each.
        let cells = data.get(4..).unwrap_or_default();
        match kind {
            NUMBER | FORMULA => {
                let number = cells.get(2..).and_then(<[u8]>::first_chunk).map(|bytes| f64::from_le_bytes(*bytes));
                if let Some(number) = number.filter(|number| number.is_finite()) {
                    add(cells, number);
                }
            }
            PACKED_NUMBER | PACKED_NUMBERS => {
                for cell @ [_, _, packed @ ..] in cells.as_chunks::<6>().0 {
                    add(cell, unpack(u32::from_le_bytes(*packed)));
                }
            }
            _ => {}
        }
    }
    tally.usual_divisor()
}

/// Each record's kind and data, up to the end of the part that begins here.
fn records(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (header, after) = rest.split_at_checked(4)?;
        let data;
        (data, rest) = after.split_at_checked(short(header, 2))?;
        Some((short(header, 0) as u16, data)).filter(|(kind, _)| *kind != END)
    })
}

fn short(data: &[u8], at: usize) -> usize {
    data.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |bytes| u16::from_le_bytes(*bytes).into())
}

/// Only ASCII signs matter, so letters of one byte and of two are alike once zeros and flags are dropped.
fn format_text(data: &[u8]) -> String {
    data.iter().skip(3).filter(|byte| **byte >= b' ').map(|byte| char::from(*byte)).collect()
}

/// Thirty bits of an integer or of a float's top, perhaps in hundredths.
fn unpack(packed: u32) -> f64 {
    let number =
        if packed & 2 == 0 { f64::from_bits(u64::from(packed & !3) << 32) } else { f64::from(packed as i32 >> 2) };
    if packed & 1 == 0 { number } else { number / 100.0 }
}
