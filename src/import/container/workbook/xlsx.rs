//! Excel since 2007, read cell by cell.

use std::io::{BufRead, BufReader, Cursor, Read};

use calamine::{DataRef, Dimensions, Reader, SheetVisible, Xlsx, XlsxError};
use quick_xml::events::Event;

use rustc_hash::FxHashMap;

use super::scale::{Tally, divisor};
use super::values::{add_range, put};
use crate::import::CellRange;
use crate::import::container::bytes::Bytes;
use crate::import::container::xml::{self, attribute};
use crate::import::container::zipped::Zip;
use crate::import::container::{Book, damaged};
use crate::import::sheet::{Sheet, SheetBuilder, UNCOMPUTED};
use crate::model::Notice;

pub struct Streamed<'a> {
    inner: Xlsx<Cursor<Bytes<'a>>>,
    zip: Zip<'a>,
    /// The member of each sheet, by the sheet's name.
    parts: FxHashMap<String, String>,
    /// The program that wrote the workbook asks the spreadsheet to compute it.
    awaits_computing: bool,
}

pub fn open<'a>(zip: &mut Zip<'a>) -> Result<Streamed<'a>, Notice> {
    let inner = Xlsx::new(Cursor::new(zip.bytes.clone())).map_err(damaged)?;
    let mut part = |name| zip.unpack_named(name).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    let mut targets = FxHashMap::default();
    for tag in xml::tags(&part("xl/_rels/workbook.xml.rels")?) {
        if let (Some(id), Some(target)) = (attribute(&tag, "Id"), attribute(&tag, "Target")) {
            let member = format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/"));
            targets.insert(id.into_owned(), member);
        }
    }
    let mut parts = FxHashMap::default();
    let mut awaits_computing = false;
    for tag in xml::tags(&part("xl/workbook.xml")?) {
        awaits_computing |= attribute(&tag, "fullCalcOnLoad").is_some_and(|flag| flag == "1" || flag == "true");
        let member = attribute(&tag, "id").and_then(|id| targets.remove(id.as_ref()));
        if let (Some(name), Some(member)) = (attribute(&tag, "name"), member) {
            parts.insert(name.into_owned(), member);
        }
    }
    Ok(Streamed { inner, zip: zip.clone(), parts, awaits_computing })
}

impl Book for Streamed<'_> {
    fn names(&self) -> Vec<String> {
        self.inner.sheet_names()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.inner.sheets_metadata()[position].visible != SheetVisible::Visible
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let name = self.inner.sheets_metadata()[position].name.clone();
        let mut cells = self.cells(&name, false)?;
        // Some libraries save a zero or an empty text for every formula.
        if self.awaits_computing && cells.are_all_formulas_blank == Some(true) {
            cells = self.cells(&name, true)?;
        }
        let mut sheet = cells.builder.finish();
        if cells.divisors.iter().any(Option::is_some) {
            sheet.shown_divided_by = self.usual_divisor(&name, &cells.divisors)?;
        }
        if let Some(member) = self.parts.get(&name).and_then(|part| self.zip.find(part)) {
            sheet.merges = merges(self.zip.stream(&member)?).map_err(damaged)?;
        }
        Ok(sheet)
    }
}

struct Cells {
    builder: SheetBuilder,
    /// None without formulas.
    are_all_formulas_blank: Option<bool>,
    /// For each style.
    divisors: Vec<Option<f64>>,
}

impl Streamed<'_> {
    fn cells(&mut self, name: &str, distrusts_formulas: bool) -> Result<Cells, Notice> {
        let mut cells = Cells { builder: SheetBuilder::new(name), are_all_formulas_blank: None, divisors: Vec::new() };
        let mut reader = match self.inner.worksheet_cells_reader(name) {
            Err(XlsxError::NotAWorksheet(_)) => return Ok(cells),
            reader => reader.map_err(damaged)?,
        };
        cells.divisors =
            reader.styles().iter().map(|style| divisor(&style.number_format.as_ref()?.format_code)).collect();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            let (row, column) = (cell.pos.0 as usize, cell.pos.1 as usize);
            if cell.formula.is_some() {
                let is_blank = cell.value == DataRef::Float(0.0) || cell.value == DataRef::String(String::new());
                *cells.are_all_formulas_blank.get_or_insert(true) &= is_blank;
                if distrusts_formulas || cell.value == DataRef::Empty {
                    cells.builder.text(row, column, UNCOMPUTED)?;
                    continue;
                }
            }
            match cell.value {
                DataRef::Empty => {}
                DataRef::SharedString(text) => cells.builder.text(row, column, text)?,
                other => put(&mut cells.builder, row, column, &other.into())?,
            }
        }
        Ok(cells)
    }

    /// calamine gives a cell's formula or its style, so the few workbooks with a format that divides are read twice.
    fn usual_divisor(&mut self, name: &str, divisors: &[Option<f64>]) -> Result<Option<f64>, Notice> {
        let mut reader = self.inner.worksheet_cells_reader(name).map_err(damaged)?;
        let mut tally = Tally::default();
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
            if let DataRef::Float(number) = cell.get_value() {
                tally.add(*number, divisors.get(style).copied().flatten(), 1);
            }
        }
        Ok(tally.usual_divisor())
    }
}

/// They follow the cells, which calamine would parse a second time. Searching past the cells is much quicker.
fn merges(sheet: impl Read) -> std::io::Result<Vec<CellRange>> {
    const LIST: &[u8] = b"mergeCells";
    let mut sheet = BufReader::with_capacity(1 << 16, sheet);
    let mut window = Vec::new();
    let start = loop {
        window.drain(..window.len().saturating_sub(LIST.len()));
        let length = sheet.fill_buf()?.len();
        if length == 0 {
            return Ok(Vec::new());
        }
        window.extend(sheet.buffer());
        sheet.consume(length);
        if let Some(start) = memchr::memmem::find(&window, LIST) {
            break start;
        }
    };
    let mut reader = xml::forgiving(quick_xml::Reader::from_reader(window[start..].chain(sheet)));
    let mut merges = Vec::new();
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) if tag.local_name().as_ref() == "mergeCell" => {
                if let Some(range) = attribute(&tag, "ref").and_then(|range| CellRange::parse(&range)) {
                    let corner = |cell: crate::model::Cell| (cell.row, cell.column.into());
                    add_range(&mut merges, Dimensions { start: corner(range.first), end: corner(range.last) });
                }
            }
            Ok(Event::Eof) | Err(_) => return Ok(merges),
            Ok(_) => {}
        }
    }
}
