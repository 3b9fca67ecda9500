//! The cells of one sheet of an xls workbook.

use calamine::{Data, Dimensions, ExcelDateTime, ExcelDateTimeType};

use super::Globals;
use super::records::{self, Record, malformed};
use super::style::Style;
use crate::import::container::workbook::scale::Tally;
use crate::import::container::workbook::values::{add_range, put};
use crate::import::sheet::{Sheet, SheetBuilder, UNCOMPUTED, too_many_cells};
use crate::import::{CellRange, limits};
use crate::model::Notice;

/// A style and a packed number.
const PACKED_BYTES: usize = 6;

#[derive(Clone, Copy)]
enum Value {
    Number(f64),
    /// A position among the workbook's texts, which those of the sheet follow.
    Text(usize),
}

#[derive(Clone, Copy)]
struct Cell {
    /// The row and the column.
    place: (u16, u16),
    style: u16,
    value: Value,
}

struct Cells<'a> {
    globals: &'a Globals,
    /// As they come, which need not be row by row.
    list: Vec<Cell>,
    texts: Vec<String>,
    /// Positions in `list`.
    formulas: Vec<usize>,
    merges: Vec<CellRange>,
}

pub fn read(name: &str, stream: &[u8], globals: &Globals) -> Result<Sheet, Notice> {
    let (texts, formulas, merges) = Default::default();
    let list = Vec::with_capacity((stream.len() / PACKED_BYTES).min(limits::WHOLE_WORKBOOK_CELLS as usize));
    let mut cells = Cells { globals, list, texts, formulas, merges };
    records::visit(stream, |record| cells.take(record))?;
    cells.distrust_blank_formulas();
    if !cells.list.is_sorted_by_key(|cell| cell.place) {
        cells.list.sort_by_key(|cell| cell.place);
    }
    cells.into_sheet(name)
}

impl Cells<'_> {
    fn take(&mut self, record: &mut Record) -> Result<(), Notice> {
        match record.kind {
            records::NUMBER => self.add(record, |_, record| Value::Number(f64::from_le_bytes(record.bytes()))),
            records::PACKED_NUMBER => self.add(record, |_, record| Value::Number(record.packed_number())),
            records::PACKED_NUMBERS => self.add_packed_numbers(record)?,
            records::SHARED_TEXT => self.add(record, |cells, record| match record.long() as usize {
                at if at < cells.globals.texts.len() => Value::Text(at),
                _ => cells.own(""),
            }),
            records::TEXT | records::RICH_TEXT => self.add(record, Self::text_in),
            records::TRUTH_OR_ERROR => self.add(record, |cells, record| match record.bytes() {
                [truth, 0] => cells.own(truth != 0),
                [code, _] => cells.own(error(code)),
            }),
            records::FORMULA => {
                self.formulas.push(self.list.len());
                self.add(record, Self::result_in);
            }
            records::FORMULA_TEXT => {
                if let Some(&formula) = self.formulas.last() {
                    self.list[formula].value = self.text_in(record);
                }
            }
            records::MERGES => {
                for _ in 0..usize::from(record.short()).min(record.data.len() / 8) {
                    let [top, bottom, left, right] = [(); 4].map(|()| record.short().into());
                    add_range(&mut self.merges, Dimensions { start: (top, left), end: (bottom, right) });
                }
            }
            _ => {}
        }
        if self.list.len() as u64 > limits::WHOLE_WORKBOOK_CELLS {
            return Err(too_many_cells(limits::WHOLE_WORKBOOK_CELLS));
        }
        Ok(())
    }

    fn add(&mut self, record: &mut Record, value: impl FnOnce(&mut Self, &mut Record) -> Value) {
        let (place, style) = ((record.short(), record.short()), record.short());
        let value = value(self, record);
        self.list.push(Cell { place, style, value });
    }

    fn add_packed_numbers(&mut self, record: &mut Record) -> Result<(), Notice> {
        let (row, first) = (record.short(), record.short());
        let count = record.data.len() / PACKED_BYTES;
        for column in (first..u16::MAX).take(count) {
            let (style, number) = (record.short(), record.packed_number());
            self.list.push(Cell { place: (row, column), style, value: Value::Number(number) });
        }
        let last = record.short();
        if usize::from(first) + count == usize::from(last) + 1 { Ok(()) } else { Err(malformed()) }
    }

    fn own(&mut self, text: impl ToString) -> Value {
        self.texts.push(text.to_string());
        Value::Text(self.globals.texts.len() + self.texts.len() - 1)
    }

    fn text_in(&mut self, record: &mut Record) -> Value {
        let length = record.short();
        self.own(record.last_text(length, self.globals.letters))
    }

    fn result_in(&mut self, formula: &mut Record) -> Value {
        match formula.bytes::<8>() {
            [1, _, truth, .., 0xff, 0xff] => self.own(truth != 0),
            [2, _, code, .., 0xff, 0xff] => self.own(error(code)),
            [3, .., 0xff, 0xff] => self.own(""),
            // Its text should follow in a record of its own.
            [.., 0xff, 0xff] => self.own(UNCOMPUTED),
            number => Value::Number(f64::from_le_bytes(number)),
        }
    }

    fn text(&self, at: usize) -> &str {
        at.checked_sub(self.globals.texts.len()).map_or_else(|| &self.globals.texts[at], |own| &self.texts[own])
    }

    /// Libraries that write xls give each formula an empty text, which is a true result only where some other
    /// formula has a different one.
    fn distrust_blank_formulas(&mut self) {
        let is_blank = |value| matches!(value, Value::Text(at) if ["", UNCOMPUTED].contains(&self.text(at)));
        if self.formulas.iter().all(|at| is_blank(self.list[*at].value)) {
            let uncomputed = self.own(UNCOMPUTED);
            self.formulas.iter().for_each(|at| self.list[*at].value = uncomputed);
        }
    }

    fn into_sheet(self, name: &str) -> Result<Sheet, Notice> {
        let mut builder = SheetBuilder::new(name);
        builder.reserve(self.list.last().map_or(0, |last| usize::from(last.place.0) + 1), self.list.len());
        let mut tally = self.globals.formats.values().any(|format| format.divisor.is_some()).then(Tally::default);
        let mut current: Option<(u16, Style)> = None;
        // Of a cell that is given twice, the last holds.
        for cell in self.list.chunk_by(|one, next| one.place == next.place).filter_map(<[Cell]>::last) {
            let (row, column) = (cell.place.0.into(), cell.place.1.into());
            let number = match cell.value {
                Value::Number(number) => number,
                Value::Text(at) => {
                    builder.text(row, column, self.text(at))?;
                    continue;
                }
            };
            current.take_if(|(known, _)| *known != cell.style);
            let (_, style) = current.get_or_insert_with(|| (cell.style, self.globals.style(cell.style)));
            if let Some(tally) = &mut tally {
                tally.add(number, style.divisor, 1);
            }
            if style.is_date {
                let date = ExcelDateTime::new(number, ExcelDateTimeType::DateTime, self.globals.has_dates_from_1904);
                put(&mut builder, row, column, &Data::DateTime(date))?;
            } else {
                builder.number(row, column, number)?;
            }
        }
        let mut sheet = builder.finish();
        sheet.merges = self.merges;
        sheet.shown_divided_by = tally.and_then(|tally| tally.usual_divisor());
        Ok(sheet)
    }
}

fn error(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        0x2a => "#N/A",
        _ => "#VALUE!",
    }
}
