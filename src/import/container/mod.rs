//! From bytes to sheets. The content decides what a file is, never its name.

mod aligned;
pub mod archive;
mod bytes;
mod cube;
pub mod decode;
mod delimited;
mod eurostat;
mod foreign;
pub mod guard;
mod gzip;
mod html;
pub mod json;
mod sdmx;
#[cfg(test)]
mod tests;
mod text;
mod workbook;
mod xml;
mod zipped;

use super::sheet::{Sheet, cell};
use super::{CellRange, limits};
use crate::model::{Notice, Shape};
use bytes::{Allowance, Bytes};
use zipped::Zip;

/// What a file turned out to hold.
pub enum Opened<'a> {
    Book(Box<dyn Book + 'a>),
    /// Outlines, and a remark on what names them.
    Map(Vec<Shape>, Notice),
}

/// A file's sheets, each read only when it is asked for, and as often.
pub trait Book {
    fn names(&self) -> Vec<String>;

    /// Whether a spreadsheet keeps this sheet out of sight.
    fn is_hidden(&self, _position: usize) -> bool {
        false
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice>;
}

/// Opens a file of any format.
pub fn open(bytes: &[u8]) -> Result<Opened<'_>, Notice> {
    open_within(Bytes::Lent(bytes), &mut Allowance::default())
}

/// Opens text of any kind. Unlike [`open`], it links no code for workbooks and archives.
pub fn open_text(bytes: &[u8]) -> Result<Opened<'_>, Notice> {
    text::open(Bytes::Lent(bytes))
}

/// Whether a file that begins with these bytes (eight are enough) needs `read` rather than `read_text`.
pub fn needs_spreadsheet_code(first_bytes: &[u8]) -> bool {
    is_zip(first_bytes) || is_compound(first_bytes) || is_gzip(first_bytes)
}

fn open_within<'a>(bytes: Bytes<'a>, allowance: &mut Allowance) -> Result<Opened<'a>, Notice> {
    if is_compound(&bytes) {
        workbook::open_compound(bytes).map(Opened::Book)
    } else if is_gzip(&bytes) {
        let unpacked = gzip::unpack(&bytes, allowance)?;
        allowance.one_level_down(|allowance| open_within(unpacked.into(), allowance))
    } else if is_zip(&bytes) {
        let mut zip = Zip::open(bytes, allowance)?;
        match workbook::open_zipped(&mut zip)? {
            Some(book) => Ok(Opened::Book(book)),
            None => allowance.one_level_down(|allowance| archive::open(zip, allowance)),
        }
    } else {
        text::open(bytes)
    }
}

fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// The wrapping of old Office files, and of new ones that have a password.
fn is_compound(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x1f\x8b")
}

fn damaged(reason: impl ToString) -> Notice {
    notice!("read-damaged").text("reason", brief(reason))
}

/// A library's complaint, which may quote any length of the file.
pub(super) fn brief(reason: impl ToString) -> String {
    reason.to_string().chars().filter(|letter| !letter.is_control()).take(120).collect()
}

/// Notes that so many rows and columns from a cell are shown as one, unless that is one cell or off any sheet.
fn add_merge(merges: &mut Vec<CellRange>, (row, column): (usize, usize), (rows, columns): (usize, usize)) {
    let (rows, columns) = (rows.max(1), columns.max(1));
    if (rows, columns) == (1, 1) || row >= limits::ROWS || column >= limits::COLUMNS || merges.len() >= limits::MERGES {
        return;
    }
    let last_row = row.saturating_add(rows).min(limits::ROWS) - 1;
    let last_column = column.saturating_add(columns).min(limits::COLUMNS) - 1;
    merges.push(CellRange { first: cell(row, column), last: cell(last_row, last_column) });
}
