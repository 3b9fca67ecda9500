//! Excel and OpenDocument workbooks.

use std::io::Cursor;

use calamine::{Data, DataRef, ExcelDateTime, Ods, Reader, Xls, XlsError, XlsOptions, Xlsx};

use super::plain_xls::PlainXls;
use super::{Book, archive, damaged, guard, is_xls};
use crate::import::limits;
use crate::import::sheet::{Sheet, SheetBuilder, too_many_cells};
use crate::model::Notice;

/// None for a zip file that is no workbook.
pub fn open(bytes: &[u8]) -> Result<Option<Box<dyn Book + '_>>, Notice> {
    if is_xls(bytes) {
        return Ok(Some(match PlainXls::open(bytes) {
            Some(plain) => Box::new(OldExcel { bytes, plain, whole: None }),
            None => whole_xls(bytes)?,
        }));
    }
    let mut zip = archive::open(bytes)?;
    let parts = archive::members(&mut zip, &["xml", "bin"]);
    let part = |wanted: &str| parts.iter().find(|(_, name)| name.eq_ignore_ascii_case(wanted)).map(|(at, _)| *at);
    if part("xl/workbook.bin").is_some() {
        Err(Notice::new("read-not-a-table"))
    } else if let Some(content) = part("content.xml") {
        check_repeats(&archive::unpack(&mut zip, content)?)?;
        guard::open(|| Ods::new(Cursor::new(bytes)).map(Whole).map_err(damaged)).map(Some)
    } else if part("[Content_Types].xml").is_some() || part("xl/workbook.xml").is_some() {
        guard::open(|| Xlsx::new(Cursor::new(bytes)).map(Streamed).map_err(damaged)).map(Some)
    } else {
        Ok(None)
    }
}

pub(super) fn whole_xls(bytes: &[u8]) -> Result<Box<dyn Book + '_>, Notice> {
    let mut options = XlsOptions::default();
    options.max_cells = limits::WHOLE_WORKBOOK_CELLS as usize;
    let explain = |error| match error {
        XlsError::Password => Notice::new("read-locked"),
        other if other.to_string().contains("cells") => too_many_cells(limits::WHOLE_WORKBOOK_CELLS),
        other => damaged(other),
    };
    guard::open(|| Xls::new_with_options(Cursor::new(bytes), options).map(Whole).map_err(explain))
}

/// An ods cell or row can say that it repeats a million times, and the library would make each copy.
fn check_repeats(content: &[u8]) -> Result<(), Notice> {
    let content = String::from_utf8_lossy(content);
    let repeats = |tag: &str, attribute: &str| -> u64 {
        let value = tag.split_once(attribute).and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
        value.map_or(1, |value| value.parse().unwrap_or(u64::from(u32::MAX))).min(u32::MAX.into())
    };
    let (mut earlier, mut rows, mut columns, mut height, mut width) = (0_u64, 0, 0, 0_u64, 0_u64);
    for tag in content.split('<').map(|rest| rest.split('>').next().unwrap_or(rest)) {
        match tag.split_whitespace().next().unwrap_or_default() {
            "table:table" => (earlier, rows, height, width) = (earlier + height * width, 0, 0, 0),
            "table:table-row" => (rows, columns) = (rows + repeats(tag, "number-rows-repeated"), 0),
            "table:table-cell" | "table:covered-table-cell" | "table:table-cell/" | "table:covered-table-cell/" => {
                columns += repeats(tag, "number-columns-repeated");
                if tag.contains("value") || tag.contains("formula") {
                    (height, width) = (rows, width.max(columns));
                }
            }
            _ => {}
        }
        if earlier.saturating_add(height.saturating_mul(width)) > limits::WHOLE_WORKBOOK_CELLS {
            return Err(too_many_cells(limits::WHOLE_WORKBOOK_CELLS));
        }
    }
    Ok(())
}

/// An xls workbook, which the library opens only for a sheet that is not plain.
struct OldExcel<'a> {
    bytes: &'a [u8],
    plain: PlainXls,
    whole: Option<Box<dyn Book + 'a>>,
}

impl Book for OldExcel<'_> {
    fn names(&self) -> Vec<String> {
        self.plain.names()
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        match (self.plain.sheet(position), &mut self.whole) {
            (Some(sheet), _) => Ok(sheet),
            (None, Some(whole)) => whole.sheet(position),
            (None, whole) => whole.insert(whole_xls(self.bytes)?).sheet(position),
        }
    }
}

/// An xlsx workbook, read cell by cell.
struct Streamed<'a>(Xlsx<Cursor<&'a [u8]>>);

impl Book for Streamed<'_> {
    fn names(&self) -> Vec<String> {
        self.0.sheet_names()
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let name = self.0.sheets_metadata()[position].name.clone();
        let mut builder = SheetBuilder::new(&name);
        let mut cells = match self.0.worksheet_cells_reader(&name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(builder.finish()),
            cells => cells.map_err(damaged)?,
        };
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = (cell.get_position().0 as usize, cell.get_position().1 as usize);
            match cell.get_value() {
                DataRef::Empty => {}
                DataRef::SharedString(text) => builder.text(row, column, text)?,
                other => put(&mut builder, row, column, &other.clone().into())?,
            }
        }
        Ok(builder.finish())
    }
}

/// A workbook that the library reads whole when it opens it.
struct Whole<Inner>(Inner);

impl<'a, Inner: Reader<Cursor<&'a [u8]>, Error: ToString>> Book for Whole<Inner> {
    fn names(&self) -> Vec<String> {
        self.0.sheet_names()
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let name = self.0.sheets_metadata()[position].name.clone();
        let range = self.0.worksheet_range(&name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut builder = SheetBuilder::new(&name);
        for (row, cells) in range.rows().enumerate() {
            for (column, value) in cells.iter().enumerate() {
                put(&mut builder, top as usize + row, left as usize + column, value)?;
            }
        }
        Ok(builder.finish())
    }
}

#[inline]
fn put(builder: &mut SheetBuilder, row: usize, column: usize, value: &Data) -> Result<(), Notice> {
    match value {
        Data::Empty => Ok(()),
        Data::Int(number) => builder.number(row, column, *number as f64),
        Data::Float(number) => builder.number(row, column, *number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => builder.text(row, column, text),
        Data::DateTime(date) => match day(date) {
            Some(day) => builder.text(row, column, &day),
            None => builder.number(row, column, date.as_f64()),
        },
        other => builder.text(row, column, &other.to_string()),
    }
}

/// None for a number that only has a date's format, such as a year.
fn day(date: &ExcelDateTime) -> Option<String> {
    (date.is_datetime() && (3000.0..100_000.0).contains(&date.as_f64())).then(|| {
        let (year, month, day, ..) = date.to_ymd_hms_milli();
        format!("{year:04}-{month:02}-{day:02}")
    })
}
