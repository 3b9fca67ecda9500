//! Excel's XML of 2003, which is often saved as `.xls`.

use std::borrow::Cow;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

use rustc_hash::FxHashMap;

use super::scale::{Tally, divisor};
use crate::import::container::archive::too_many_sheets;
use crate::import::container::xml::{self, attribute, count};
use crate::import::container::{Book, add_merge, damaged, html};
use crate::import::sheet::{Sheet, SheetBuilder, UNCOMPUTED};
use crate::import::{CellRange, limits};
use crate::model::Notice;

struct Workbook<'a> {
    text: Cow<'a, str>,
    /// On its encoding.
    remark: Option<Notice>,
    worksheets: Vec<Worksheet>,
    /// Of the styles that have one, by id.
    divisors: FxHashMap<String, f64>,
}

struct Worksheet {
    name: String,
    is_hidden: bool,
    /// Where it is in the text.
    span: Range<usize>,
}

pub fn open<'a>(text: Cow<'a, str>, remark: Option<Notice>) -> Result<Box<dyn Book + 'a>, Notice> {
    let mut worksheets: Vec<Worksheet> = Vec::new();
    let mut divisors = FxHashMap::default();
    let mut style = String::new();
    let mut is_cut_short = true;
    // The parser does not count a byte order mark among its positions.
    let start = text.find('<').unwrap_or_default();
    let mut reader = xml::reader(&text[start..]);
    loop {
        let event = reader.read_event().map_err(damaged)?;
        let position = start + reader.buffer_position() as usize;
        match event {
            Event::Start(tag) | Event::Empty(tag) => match tag.local_name().as_ref() {
                "Style" => {
                    style = attribute(&tag, "ID").unwrap_or_default().into_owned();
                    let inherited = attribute(&tag, "Parent").and_then(|parent| divisors.get(parent.as_ref()).copied());
                    divisors.extend(inherited.map(|divisor| (style.clone(), divisor)));
                }
                "NumberFormat" => match attribute(&tag, "Format").and_then(|format| divisor(&format)) {
                    Some(divisor) => _ = divisors.insert(std::mem::take(&mut style), divisor),
                    None => _ = divisors.remove(&style),
                },
                "Worksheet" if worksheets.len() == limits::SHEETS => return Err(too_many_sheets()),
                "Worksheet" => {
                    let name = attribute(&tag, "Name").unwrap_or_default().into_owned();
                    worksheets.push(Worksheet { name, is_hidden: false, span: position..position });
                    is_cut_short = true;
                }
                _ => {}
            },
            Event::Text(words) if matches!(words.trim(), "SheetHidden" | "SheetVeryHidden") => {
                if let Some(worksheet) = worksheets.last_mut() {
                    worksheet.is_hidden = true;
                }
            }
            Event::End(tag) if tag.local_name().as_ref() == "Workbook" => is_cut_short = false,
            Event::Eof if is_cut_short => return Err(notice!("read-cut-short")),
            Event::Eof => break,
            _ => {}
        }
        if let Some(worksheet) = worksheets.last_mut() {
            worksheet.span.end = position;
        }
    }
    Ok(Box::new(Workbook { text, remark, worksheets, divisors }))
}

impl Book for Workbook<'_> {
    fn names(&self) -> Vec<String> {
        self.worksheets.iter().map(|worksheet| worksheet.name.clone()).collect()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.worksheets[position].is_hidden
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let worksheet = &self.worksheets[position];
        let mut table = Table::new(&worksheet.name, &self.divisors);
        let mut reader = xml::reader(self.text.get(worksheet.span.clone()).unwrap_or_default());
        loop {
            match reader.read_event().map_err(damaged)? {
                Event::Start(tag) if tag.local_name().as_ref() == "Data" => table.data(&tag, &words(&mut reader)?)?,
                // A comment has its own `Data`.
                Event::Start(tag) if tag.local_name().as_ref() == "Comment" => {
                    reader.read_to_end(tag.name()).map_err(damaged)?;
                }
                Event::Start(tag) | Event::Empty(tag) => table.open_tag(&tag)?,
                Event::Eof => break,
                _ => {}
            }
        }
        table.close_cell()?;
        let mut sheet = table.builder.finish();
        sheet.merges = table.merges;
        sheet.shown_divided_by = table.tally.usual_divisor();
        sheet.remark.clone_from(&self.remark);
        Ok(sheet)
    }
}

/// The text of a `Data` element, without the marks of footnotes.
fn words(reader: &mut Reader<&[u8]>) -> Result<String, Notice> {
    let mut words = String::new();
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Text(text) => words.push_str(&text),
            Event::CData(text) => words.push_str(&text),
            Event::GeneralRef(name) => match html::entity(&name) {
                Some(letter) => words.push(letter),
                None => words.push_str(&format!("&{};", &*name)),
            },
            // "< 1 año" with its sign unescaped, which takes the closing tag with it.
            Event::Start(tag) if tag.contains('<') => {
                words.push('<');
                words.push_str(tag.rsplit_once('<').unwrap_or_default().0);
                return Ok(words);
            }
            Event::Start(tag) if tag.local_name().as_ref() == "Sup" => {
                reader.read_to_end(tag.name()).map_err(damaged)?;
            }
            Event::End(tag) if matches!(tag.local_name().as_ref(), "Data" | "Cell") => return Ok(words),
            Event::Eof => return Ok(words),
            _ => {}
        }
    }
}

struct Table<'a> {
    builder: SheetBuilder,
    merges: Vec<CellRange>,
    tally: Tally,
    divisors: &'a FxHashMap<String, f64>,
    /// The divisor of each column's own style.
    columns: Vec<Option<f64>>,
    row: usize,
    row_divisor: Option<f64>,
    next_row: usize,
    column: usize,
    next_column: usize,
    cell_divisor: Option<f64>,
    /// The open cell has a formula and as yet no value.
    is_uncomputed: bool,
}

impl<'a> Table<'a> {
    fn new(name: &str, divisors: &'a FxHashMap<String, f64>) -> Self {
        Self {
            builder: SheetBuilder::new(name),
            merges: Vec::new(),
            tally: Tally::default(),
            divisors,
            columns: Vec::new(),
            row: 0,
            row_divisor: None,
            next_row: 0,
            column: 0,
            next_column: 0,
            cell_divisor: None,
            is_uncomputed: false,
        }
    }

    fn open_tag(&mut self, tag: &BytesStart) -> Result<(), Notice> {
        let index_or = |next: usize| count(tag, "Index").map_or(next, |index| index.saturating_sub(1));
        let length = |name| count(tag, name).unwrap_or(0).saturating_add(1);
        let divisors = self.divisors;
        let own_divisor = || attribute(tag, "StyleID").map(|id| divisors.get(id.as_ref()).copied());
        match tag.local_name().as_ref() {
            "Column" => {
                let first = index_or(self.columns.len()).clamp(self.columns.len(), limits::COLUMNS);
                self.columns.resize(first, None);
                self.columns.resize(first.saturating_add(length("Span")).min(limits::COLUMNS), own_divisor().flatten());
            }
            "Row" => {
                self.close_cell()?;
                self.row = index_or(self.next_row);
                self.next_row = self.row.saturating_add(length("Span"));
                self.row_divisor = own_divisor().flatten();
                self.next_column = 0;
            }
            "Cell" => {
                self.close_cell()?;
                self.column = index_or(self.next_column).min(limits::COLUMNS);
                self.next_column = self.column.saturating_add(length("MergeAcross"));
                add_merge(&mut self.merges, (self.row, self.column), (length("MergeDown"), length("MergeAcross")));
                let inherited = self.row_divisor.or(self.columns.get(self.column).copied().flatten());
                self.cell_divisor = own_divisor().unwrap_or(inherited);
                self.is_uncomputed = attribute(tag, "Formula").is_some();
            }
            "Data" => self.data(tag, "")?,
            _ => {}
        }
        Ok(())
    }

    fn data(&mut self, tag: &BytesStart, words: &str) -> Result<(), Notice> {
        let kind = attribute(tag, "Type").unwrap_or_default();
        let words = words.trim();
        self.is_uncomputed &= words.is_empty() && kind != "String";
        match (kind.as_ref(), words.parse()) {
            ("Number", Ok(number)) => {
                self.tally.add(number, self.cell_divisor, 1);
                self.builder.number(self.row, self.column, number)
            }
            ("DateTime", _) => self.builder.text(self.row, self.column, words.split('T').next().unwrap_or(words)),
            _ => self.builder.text(self.row, self.column, words),
        }
    }

    fn close_cell(&mut self) -> Result<(), Notice> {
        if std::mem::take(&mut self.is_uncomputed) {
            self.builder.text(self.row, self.column, UNCOMPUTED)?;
        }
        Ok(())
    }
}
