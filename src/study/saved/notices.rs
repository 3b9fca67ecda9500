//! What the reader said of a file, in bytes. A notice is stored unworded, so it opens in either language.

use super::bytes::{Reader, Writer};
use super::cells::{read_cells, write_cells};
use crate::model::{Cell, Fact, Notice, Place};
use crate::study::input::Findings;

const MOST_ITEMS: usize = 100_000;
const MOST_DEPTH: u8 = 8;

pub fn write(out: &mut Writer, findings: &Findings) {
    for notices in [findings.summary.as_slice(), &findings.warnings, &findings.remarks] {
        out.list(notices, write_notice);
    }
}

pub fn read(from: &mut Reader) -> Option<Findings> {
    let mut notices = || from.list(1000, |from| read_notice(from, MOST_DEPTH));
    Some(Findings { summary: notices()?.pop(), warnings: notices()?, remarks: notices()?, ..Findings::default() })
}

fn write_notice(out: &mut Writer, notice: &Notice) {
    out.text(notice.code());
    out.list(&notice.facts().collect::<Vec<_>>(), |out, (name, fact)| {
        out.text(name);
        match fact {
            Fact::Text(text) => {
                out.raw(&[0]);
                out.text(text);
            }
            Fact::Number(number, decimals) => {
                out.raw(&[1, *decimals]);
                out.float(if number.is_finite() { *number } else { 0.0 });
            }
            Fact::Share(share) => {
                out.raw(&[2]);
                out.float(if share.is_finite() { *share } else { 0.0 });
            }
            Fact::Term(term) => {
                out.raw(&[3]);
                write_notice(out, term);
            }
            Fact::List(names) => {
                out.raw(&[4]);
                out.list(&names[..names.len().min(MOST_ITEMS)], |out, name| out.text(name));
            }
        }
    });
    out.list(notice.place().as_slice(), |out, place| {
        out.text(&place.file);
        out.list(place.sheet.as_slice(), |out, sheet| out.text(sheet));
        write_cells(out, place.cell.as_slice(), &mut Cell::default());
    });
}

fn read_notice(from: &mut Reader, depth: u8) -> Option<Notice> {
    let mut notice = Notice::new(from.text()?);
    for _ in 0..from.small::<u8>()? {
        let name = from.text()?;
        let fact = match from.byte()? {
            0 => Fact::Text(from.text()?),
            1 => {
                let decimals = from.byte()?;
                Fact::Number(from.float()?, decimals)
            }
            2 => Fact::Share(from.float()?),
            3 => Fact::Term(read_notice(from, depth.checked_sub(1)?)?),
            4 => Fact::List(from.list(MOST_ITEMS, Reader::text)?),
            _ => return None,
        };
        notice = notice.with(name, fact);
    }
    let place = |from: &mut Reader| {
        Some(Place {
            file: from.text()?,
            sheet: from.list(1, Reader::text)?.pop(),
            cell: read_cells(from, 1, &mut Cell::default())?.pop(),
        })
    };
    Some(match from.list(1, place)?.pop() {
        Some(place) => notice.at(place),
        None => notice,
    })
}
