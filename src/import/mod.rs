//! Files as offices publish them, read into typed tables.
//!
//! Bytes become sheets (`container`), and each cell's words get their possible meanings (`label`). Proposers offer
//! plans (`propose`, `plan`), one interpreter follows them (`interpret`), and the checks rank the results (`check`,
//! `pieces`). Tables that complete each other are joined (`tables`), and every number is accounted for (`account`).

mod account;
mod book;
mod check;
mod container;
mod cover;
mod credit;
mod fixes;
mod habits;
mod hints;
mod interpret;
mod label;
pub(crate) mod limits;
mod map;
mod pieces;
mod plan;
mod preview;
mod propose;
mod reading;
mod sheet;
mod stubs;
mod tables;
mod thresholds;
mod together;
mod zones;

pub use account::{AccountLine, Fate};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use container::guard::hush_caught_panics;
pub use container::needs_spreadsheet_code;
pub(crate) use habits::is_country;
pub use hints::{CellFix, CellRange, DecimalMark, Hints, Orientation, column_letters, column_number};
pub use limits::check_size;
pub use reading::{Offer, Part, Preview, PreviewRow, Question, Reading};

use crate::model::{Content, Notice};
use container::Opened;
use together::Together;

/// Reads a file of any format. Its name serves in messages, and as a last clue to its year or sex.
pub fn read(name: &str, bytes: &[u8], hints: &Hints) -> Reading {
    in_file(check_size(name, bytes.len() as u64).and_then(|()| read_opened(name, container::open(bytes)?, hints)), name)
}

/// Reads one table that is split over several files, each with its name.
pub fn read_together(files: &[(&str, &[u8])], hints: &Hints) -> Reading {
    let names = files.iter().map(|(name, _)| *name).collect::<Vec<_>>().join(" + ");
    let read = || {
        check_size(&names, files.iter().map(|(_, bytes)| bytes.len() as u64).sum())?;
        book::read("", Box::new(Together::open(files)?), hints)
    };
    in_file(read(), &names)
}

/// Reads text of any kind, pasted cells included. Unlike [`read`], it links no code for workbooks and archives.
pub fn read_text(name: &str, bytes: &[u8], hints: &Hints) -> Reading {
    let opened = check_size(name, bytes.len() as u64).and_then(|()| container::open_text(bytes));
    in_file(opened.and_then(|opened| read_opened(name, opened, hints)), name)
}

/// Whether a region's name only says that it is the whole: `Total`, `Nacional`.
pub(crate) fn is_bare_total(name: &str) -> bool {
    let spelled = label::tokens::spell(name);
    spelled.starts_with("total") || habits::is_whole_country(&spelled)
}

fn read_opened(name: &str, opened: Opened, hints: &Hints) -> Result<Reading, Notice> {
    match opened {
        Opened::Book(book) => book::read(name, book, hints),
        Opened::Map(shapes, remark) => {
            let summary = notice!("read-summary-map").count("regions", shapes.len());
            Ok(Reading { remarks: vec![remark], ..Reading::of(Content::Map(shapes), summary) })
        }
    }
}

fn in_file(reading: Result<Reading, Notice>, name: &str) -> Reading {
    let mut reading = reading.unwrap_or_else(Reading::refused);
    reading.source = credit::source_in(&reading.titles);
    reading.titles.push(name.to_owned());
    reading.outcome = reading.outcome.map_err(|notice| notice.in_file(name));
    reading.warnings = reading.warnings.into_iter().map(|notice| notice.in_file(name)).collect();
    reading
}
