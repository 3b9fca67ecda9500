//! Sheets of texts and plain numbers in Excel 97-2003 workbooks, after Microsoft's [MS-XLS] specification.
//!
//! calamine holds every sheet of such a workbook in memory, wanted or not, which for a country takes as long as all the
//! rest of the reading. This reads one sheet, and gives `None` at anything else (dates, errors, older versions, passwords,
//! damage), which calamine then reads or explains.

mod compound;
mod records;

use crate::import::hash::Map;
use crate::import::sheet::{Sheet, SheetBuilder};
use records::{Fields, Records};

const FORMULA: u16 = 0x0006;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const SHEET: u16 = 0x0085;
const PACKED_NUMBERS: u16 = 0x00bd;
const STYLED_TEXT: u16 = 0x00d6;
const STYLE: u16 = 0x00e0;
const SHARED_TEXTS: u16 = 0x00fc;
const SHARED_TEXT: u16 = 0x00fd;
const NUMBER: u16 = 0x0203;
const TEXT: u16 = 0x0204;
const TRUTH_OR_ERROR: u16 = 0x0205;
const FORMULA_TEXT: u16 = 0x0207;
const PACKED_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
const BEGIN: u16 = 0x0809;

const EXCEL_97: u16 = 0x0600;

#[derive(Default)]
pub struct PlainXls {
    stream: Vec<u8>,
    /// Each sheet's name, and where it begins.
    sheets: Vec<(String, usize)>,
    texts: Vec<String>,
    /// For each style, whether its numbers are surely no dates.
    is_plain: Vec<bool>,
}

impl PlainXls {
    pub fn open(bytes: &[u8]) -> Option<Self> {
        let stream = compound::workbook_stream(bytes)?;
        let (mut book, mut records) = (Self::default(), Records(&stream));
        records.next().filter(|(kind, data)| *kind == BEGIN && data.starts_with(&EXCEL_97.to_le_bytes()))?;
        let (mut own_formats, mut styles) = (Map::default(), Vec::new());
        loop {
            let (kind, data) = records.next()?;
            let mut fields = Fields { data, following: records.clone() };
            match kind {
                PASSWORD => return None,
                FORMAT => _ = own_formats.insert(fields.short()?, is_plain_format(&fields.text()?)),
                STYLE => styles.push(fields.short().and(fields.short())?),
                SHEET => {
                    let (start, [_, _, length]) = (fields.long()?, fields.bytes()?);
                    book.sheets.push((fields.text_of(length.into())?.replace('\0', ""), start as usize));
                }
                SHARED_TEXTS => {
                    let count = fields.long().and(fields.long())?;
                    book.texts = (0..count).map(|_| fields.text()).collect::<Option<_>>()?;
                }
                END => break,
                _ => {}
            }
        }
        let is_plain =
            |format| own_formats.get(format).copied().unwrap_or(matches!(format, 0..=13 | 37..=44 | 48 | 49));
        book.is_plain = styles.iter().map(is_plain).collect();
        // Each sheet ends before the next, so no bytes are read twice.
        book.sheets.is_sorted_by(|one, next| one.1 < next.1).then_some(Self { stream, ..book })
    }

    pub fn names(&self) -> Vec<String> {
        self.sheets.iter().map(|(name, _)| name.clone()).collect()
    }

    pub fn sheet(&self, position: usize) -> Option<Sheet> {
        let (name, start) = self.sheets.get(position)?;
        let end = self.sheets.get(position + 1).map_or(self.stream.len(), |(_, next)| *next);
        let mut records = Records(self.stream.get(*start..end)?);
        records.next().filter(|(kind, _)| *kind == BEGIN)?;
        let (mut builder, mut charts, mut last_cell) = (SheetBuilder::new(name), 0, (0, 0));
        loop {
            let (kind, data) = records.next()?;
            let mut fields = Fields { data, following: records.clone() };
            match kind {
                END if charts == 0 => return Some(builder.finish()),
                END => charts -= 1,
                BEGIN => charts += 1,
                // A chart keeps a copy of its figures in records like those of cells.
                _ if charts > 0 => {}
                TRUTH_OR_ERROR => return None,
                FORMULA_TEXT => builder.text(last_cell.0, last_cell.1, &fields.text()?).ok()?,
                PACKED_NUMBER | PACKED_NUMBERS | NUMBER | FORMULA | TEXT | STYLED_TEXT | SHARED_TEXT => {
                    last_cell = (fields.short()?.into(), fields.short()?.into());
                    self.put(&mut builder, kind, last_cell, fields)?;
                }
                _ => {}
            }
        }
    }

    fn put(&self, out: &mut SheetBuilder, kind: u16, (row, column): (usize, usize), mut fields: Fields) -> Option<()> {
        let mut put_number = |column, style: u16, number| {
            self.is_plain.get(usize::from(style)).filter(|is_plain| **is_plain)?;
            out.number(row, column, number).ok()
        };
        if let PACKED_NUMBER | PACKED_NUMBERS = kind {
            for (at, &[low, high, ref packed @ ..]) in fields.data.as_chunks::<6>().0.iter().enumerate() {
                put_number(column + at, u16::from_le_bytes([low, high]), unpack(u32::from_le_bytes(*packed)))?;
            }
            return Some(());
        }
        let style = fields.short()?;
        match kind {
            SHARED_TEXT => out.text(row, column, self.texts.get(fields.long()? as usize)?).ok(),
            TEXT | STYLED_TEXT => out.text(row, column, &fields.text()?).ok(),
            _ => match fields.bytes::<8>()? {
                // A formula's text is in the next record, or empty.
                [0 | 3, .., 0xff, 0xff] if kind == FORMULA => Some(()),
                [.., 0xff, 0xff] => None,
                bytes => put_number(column, style, f64::from_le_bytes(bytes)),
            },
        }
    }
}

/// Thirty bits of an integer or of a float's top, perhaps in hundredths.
fn unpack(packed: u32) -> f64 {
    let number =
        if packed & 2 == 0 { f64::from_bits(u64::from(packed & !3) << 32) } else { f64::from(packed as i32 >> 2) };
    if packed & 1 == 0 { number } else { number / 100.0 }
}

/// Whether a format such as `#,##0.00 "€"` has no letter that could stand for a part of a date.
fn is_plain_format(format: &str) -> bool {
    let mut letters = format.split(';').next().unwrap_or_default().trim_start_matches("General").chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' | '_' | '*' => _ = letters.next(),
            '"' => _ = letters.find(|letter| *letter == '"'),
            _ if letter.is_alphabetic() => return false,
            _ => {}
        }
    }
    true
}

#[cfg(test)]
mod tests;
