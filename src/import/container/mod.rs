//! From bytes to sheets.

mod aligned;
pub mod archive;
pub mod decode;
mod delimited;
pub mod guard;
mod html;
mod plain_xls;
pub mod workbook;

use super::sheet::Sheet;
use crate::model::Notice;

/// A file's sheets, each read only when it is asked for.
pub trait Book {
    fn names(&self) -> Vec<String>;

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice>;
}

/// A text file, which is its own only sheet.
pub struct TextBook<'a> {
    pub text: &'a str,
    /// On its encoding.
    pub remark: Option<Notice>,
}

impl Book for TextBook<'_> {
    fn names(&self) -> Vec<String> {
        vec![String::new()]
    }

    fn sheet(&mut self, _: usize) -> Result<Sheet, Notice> {
        let mut sheet =
            if html::is_markup(self.text) { html::read("", self.text) } else { delimited::read("", self.text) }?;
        sheet.remark = self.remark.clone();
        Ok(sheet)
    }
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// The compound file of old Excel.
pub fn is_xls(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

fn damaged(reason: impl ToString) -> Notice {
    Notice::new("read-damaged").text("reason", reason.to_string().chars().take(120).collect::<String>())
}
