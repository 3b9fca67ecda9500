//! OpenDocument. calamine reads the cells, after a survey here of their number, merges and formats.

use std::io::Cursor;

use calamine::{Ods, Reader};
use quick_xml::events::{BytesStart, Event};

use rustc_hash::FxHashMap;

use super::scale::Tally;
use super::whole::{Look, Whole};
use crate::import::container::archive::too_many_sheets;
use crate::import::container::xml::{self, attribute, count};
use crate::import::container::zipped::Zip;
use crate::import::container::{Book, add_merge, damaged, foreign, guard};
use crate::import::limits;
use crate::import::sheet::too_many_cells;
use crate::model::Notice;

pub fn open<'a>(zip: &mut Zip<'a>) -> Result<Box<dyn Book + 'a>, Notice> {
    let mut part = |name| zip.unpack_named(name).map(|bytes| String::from_utf8(bytes).map_err(damaged))?;
    if part("META-INF/manifest.xml")?.contains("encryption-data") {
        return Err(notice!("read-locked"));
    }
    let kind = part("mimetype")?;
    if kind.contains("opendocument") && !kind.contains("spreadsheet") {
        return Err(foreign::refusal(msg!("read-is-document"), "OpenDocument"));
    }
    let mut survey = Survey::default();
    for tag in xml::tags(&part("styles.xml")?) {
        survey.style(&tag);
    }
    survey.content(&part("content.xml")?)?;
    let bytes = zip.bytes.clone();
    guard::open(|| Ok(Whole { inner: Ods::new(Cursor::new(bytes)).map_err(damaged)?, looks: survey.looks }))
}

#[derive(Default)]
struct Survey {
    /// Of number styles and of the cell styles that use them, by name.
    divisors: FxHashMap<String, f64>,
    number_style: String,
    looks: Vec<Look>,
    earlier_cells: u64,
    table: Table,
}

#[derive(Default)]
struct Table {
    look: Look,
    tally: Tally,
    /// The divisor of each column's own style.
    columns: Vec<Option<f64>>,
    row: usize,
    row_repeats: usize,
    column: usize,
    height: u64,
    width: u64,
}

impl Survey {
    fn content(&mut self, text: &str) -> Result<(), Notice> {
        let mut reader = xml::reader(text);
        loop {
            match reader.read_event().map_err(damaged)? {
                Event::Start(tag) | Event::Empty(tag) => self.open_tag(&tag)?,
                Event::End(tag) if tag.name().as_ref() == "table:table" => self.close_table()?,
                Event::Eof => return Ok(()),
                _ => {}
            }
        }
    }

    fn style(&mut self, tag: &BytesStart) {
        let name = || attribute(tag, "name").unwrap_or_default().into_owned();
        match tag.name().as_ref() {
            "number:number-style" | "number:currency-style" => self.number_style = name(),
            "number:number" => {
                if let Some(factor) = attribute(tag, "display-factor").and_then(|factor| factor.parse().ok()) {
                    self.divisors.insert(std::mem::take(&mut self.number_style), factor);
                }
            }
            "style:style" => {
                if let Some(divisor) = self.divisor(tag, "data-style-name") {
                    self.divisors.insert(name(), divisor);
                }
            }
            _ => {}
        }
    }

    fn divisor(&self, tag: &BytesStart, style: &str) -> Option<f64> {
        self.divisors.get(attribute(tag, style)?.as_ref()).copied()
    }

    fn open_tag(&mut self, tag: &BytesStart) -> Result<(), Notice> {
        match tag.name().as_ref() {
            "table:table-column" => {
                let end = self.table.columns.len().saturating_add(count(tag, "number-columns-repeated").unwrap_or(1));
                let divisor = self.divisor(tag, "default-cell-style-name");
                self.table.columns.resize(end.min(limits::COLUMNS), divisor);
            }
            "table:table-row" => {
                self.table.row = self.table.row.saturating_add(self.table.row_repeats);
                self.table.row_repeats = count(tag, "number-rows-repeated").unwrap_or(1);
                self.table.column = 0;
            }
            "table:table-cell" | "table:covered-table-cell" => self.cell(tag)?,
            _ => self.style(tag),
        }
        Ok(())
    }

    /// A cell or a row can say that it repeats a million times, and calamine would make each copy.
    fn cell(&mut self, tag: &BytesStart) -> Result<(), Notice> {
        let repeats = count(tag, "number-columns-repeated").unwrap_or(1);
        let place = (self.table.row, self.table.column);
        self.table.column = self.table.column.saturating_add(repeats);
        if tag.contains("spanned") {
            let span = |name| count(tag, name).unwrap_or(1);
            add_merge(
                &mut self.table.look.merges,
                place,
                (span("number-rows-spanned"), span("number-columns-spanned")),
            );
        }
        if !tag.contains("value") && !tag.contains("formula") {
            return Ok(());
        }
        self.table.height = self.table.row as u64 + self.table.row_repeats.max(1) as u64;
        self.table.width = self.table.width.max(self.table.column as u64);
        if self.cells() > limits::WHOLE_WORKBOOK_CELLS {
            return Err(too_many_cells(limits::WHOLE_WORKBOOK_CELLS));
        }
        if !self.divisors.is_empty()
            && let Some(number) = attribute(tag, "value").and_then(|number| number.parse().ok())
        {
            let of_column = self.table.columns.get(place.1).copied().flatten();
            let divisor = if tag.contains("style-name") { self.divisor(tag, "style-name") } else { of_column };
            self.table.tally.add(number, divisor, repeats as u64 * self.table.row_repeats as u64);
        }
        Ok(())
    }

    fn cells(&self) -> u64 {
        self.earlier_cells.saturating_add(self.table.height.saturating_mul(self.table.width))
    }

    fn close_table(&mut self) -> Result<(), Notice> {
        self.earlier_cells = self.cells();
        let table = std::mem::take(&mut self.table);
        self.looks.push(Look { divisor: table.tally.usual_divisor(), ..table.look });
        if self.looks.len() > limits::SHEETS { Err(too_many_sheets()) } else { Ok(()) }
    }
}
