//! Excel 5 to 2003, read sheet by sheet. calamine would hold all sheets at once, and keeps their formats to itself.

mod cells;
mod records;
mod style;

use std::io::{Cursor, Read};

use cfb::CompoundFile;
use encoding_rs::WINDOWS_1252;
use rustc_hash::FxHashMap;

use crate::import::container::archive::too_many_sheets;
use crate::import::container::bytes::Bytes;
use crate::import::container::{Book, damaged, foreign, guard};
use crate::import::limits;
use crate::import::sheet::Sheet;
use crate::model::Notice;
use records::{Letters, Record, malformed};
use style::Style;

/// The version of Excel 5 and 95.
const BEFORE_UNICODE: u16 = 0x0500;

struct Workbook {
    stream: Vec<u8>,
    globals: Globals,
}

/// What stands before the sheets.
struct Globals {
    letters: Letters,
    has_dates_from_1904: bool,
    tabs: Vec<Tab>,
    texts: Vec<String>,
    /// The workbook's own number formats.
    formats: FxHashMap<u16, Style>,
    /// The number format of each style.
    styles: Vec<u16>,
}

struct Tab {
    name: String,
    is_hidden: bool,
    /// Where its records begin.
    start: usize,
}

pub fn open<'a>(bytes: Bytes<'a>) -> Result<Box<dyn Book + 'a>, Notice> {
    guard::open(|| {
        let stream = workbook_stream(&bytes)?;
        Ok(Workbook { globals: Globals::read(&stream)?, stream })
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
    let mut stream = Vec::with_capacity(bytes.len());
    file.open_stream(name).map_err(damaged)?.take(bytes.len() as u64).read_to_end(&mut stream).map_err(damaged)?;
    Ok(stream)
}

impl Globals {
    fn read(stream: &[u8]) -> Result<Self, Notice> {
        let (tabs, texts, formats, styles) = Default::default();
        let mut globals = Self { letters: Letters::Unicode, has_dates_from_1904: false, tabs, texts, formats, styles };
        records::visit(stream, |record| globals.take(record))?;
        Ok(globals)
    }

    fn take(&mut self, record: &mut Record) -> Result<(), Notice> {
        let is_unicode = matches!(self.letters, Letters::Unicode);
        match record.kind {
            records::PASSWORD => return Err(notice!("read-locked")),
            records::BEGINNING => {
                let is_old = (1..=BEFORE_UNICODE).contains(&record.short());
                self.letters = if is_old { Letters::CodePage(WINDOWS_1252) } else { Letters::Unicode };
            }
            records::CODE_PAGE if !is_unicode => {
                let page = record.short();
                let known = codepage::to_encoding(page).ok_or_else(|| damaged(format!("CP{page}")))?;
                self.letters = Letters::CodePage(if known.is_ascii_compatible() { known } else { WINDOWS_1252 });
            }
            records::DATES_FROM_1904 => self.has_dates_from_1904 = record.short() == 1,
            records::FORMAT if record.data.len() > 3 => {
                let (number, length) = (record.short(), if is_unicode { record.short() } else { record.byte().into() });
                self.formats.insert(number, Style::of_format(&record.last_text(length, self.letters)));
            }
            records::STYLE => {
                let (_font, format) = (record.short(), record.short());
                self.styles.push(format);
            }
            records::SHEET if self.tabs.len() == limits::SHEETS => return Err(too_many_sheets()),
            records::SHEET => {
                let (start, [visibility, _kind, length]) = (record.long() as usize, record.bytes());
                let name = record.last_text(length.into(), self.letters).replace('\0', "");
                if self.tabs.iter().any(|tab| tab.start == start) {
                    return Err(malformed());
                }
                self.tabs.push(Tab { name, is_hidden: visibility & 3 != 0, start });
            }
            records::SHARED_TEXTS => {
                // Some programs miscount them.
                let _counts = record.bytes::<8>();
                while record.has_more() {
                    self.texts.push(record.shared_text());
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn style(&self, style: u16) -> Style {
        let format = self.styles.get(usize::from(style)).copied().unwrap_or(0);
        self.formats.get(&format).copied().unwrap_or_else(|| Style::built_in(format))
    }
}

impl Book for Workbook {
    fn names(&self) -> Vec<String> {
        self.globals.tabs.iter().map(|tab| tab.name.clone()).collect()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.globals.tabs[position].is_hidden
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let Tab { name, start, .. } = &self.globals.tabs[position];
        let next = self.globals.tabs.iter().map(|tab| tab.start).filter(|other| other > start).min();
        let stream = self.stream.get(*start..next.unwrap_or(self.stream.len())).ok_or_else(malformed)?;
        cells::read(name, stream, &self.globals)
    }
}
