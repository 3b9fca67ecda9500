//! Cells between separators, or lined up with spaces. Each row keeps the number of its line.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::aligned;
use crate::import::sheet::{Sheet, SheetBuilder};
use crate::model::Notice;

/// Among those that fit as well, the later wins.
const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
const SAMPLE_BYTES: usize = 200_000;
const SAMPLE_LINES: usize = 300;

pub fn read(text: &str) -> Result<Sheet, Notice> {
    let declared = text.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let Some(separator) = declared.filter(|byte| SEPARATORS.contains(byte)).or_else(|| separator(text)) else {
        return aligned::read(text);
    };
    let mut builder = SheetBuilder::new("");
    let lines = memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1;
    builder.reserve(lines, lines + memchr::memchr_iter(separator, text.as_bytes()).count());
    let mut fields = Fields::new(text, separator);
    while declared.is_some() && fields.line == 0 && fields.next().is_some() {}
    let (mut above, mut slots) = (Above::default(), Vec::new());
    while !fields.rest.is_empty() {
        let (line, start) = (fields.line, fields.rest);
        let (repeated, length) = above.repeated_in(start);
        slots.truncate(repeated);
        (fields.rest, fields.column) = (&start[length..], repeated);
        while let Some(field) = fields.next() {
            slots.push(builder.slot(field.column, &field.text)?);
            if fields.line > line {
                break;
            }
            if above.ends.len() == field.column && !field.has_stray_quote {
                above.ends.push(start.len() - fields.rest.len());
            }
        }
        builder.add_row(line, &slots)?;
        if fields.line > line + 1 {
            above.ends.clear();
        }
    }
    let mut sheet = builder.finish();
    sheet.separator = Some(separator);
    Ok(sheet)
}

/// The line before. In a long table most lines begin as it did, and those cells need not be read again.
#[derive(Default)]
struct Above<'a> {
    text: &'a str,
    /// Where each of its first cells ends, with its separator.
    ends: Vec<usize>,
}

impl<'a> Above<'a> {
    /// How many cells the next line has in common with it, and their length. That line then takes its place.
    fn repeated_in(&mut self, next: &'a str) -> (usize, usize) {
        let above = &self.text.as_bytes()[..self.ends.last().copied().unwrap_or(0)];
        let words = above.as_chunks::<8>().0.iter().zip(next.as_bytes().as_chunks::<8>().0);
        let mut common = 8 * words.take_while(|(above, own)| above == own).count();
        common +=
            above[common..].iter().zip(&next.as_bytes()[common..]).take_while(|(above, own)| above == own).count();
        while self.ends.pop_if(|end| *end > common).is_some() {}
        self.text = next;
        (self.ends.len(), self.ends.last().copied().unwrap_or(0))
    }
}

/// The separator that cuts the most lines into the same number of cells, unless spaces do better.
fn separator(text: &str) -> Option<u8> {
    let sample = &text[..text.floor_char_boundary(SAMPLE_BYTES)];
    let agreeing_lines = |separator| {
        let mut widths: FxHashMap<usize, usize> = FxHashMap::default();
        Fields::new(sample, separator).take_while(|field| field.line < SAMPLE_LINES).for_each(|field| {
            widths.insert(field.line, field.column);
        });
        let mut lines: FxHashMap<usize, usize> = FxHashMap::default();
        widths.values().filter(|width| **width > 0).for_each(|width| *lines.entry(*width).or_default() += 1);
        let most = lines.values().copied().max().unwrap_or(0);
        // The commas in numbers and names can be as regular as the semicolons between them.
        let is_bare = |near: &&[u8]| {
            near[1] == b',' && near[2] != b' ' && !(near[0].is_ascii_digit() && near[2].is_ascii_digit())
        };
        let is_weak = separator == b',' && sample.as_bytes().windows(3).filter(is_bare).take(most).count() < most;
        if is_weak { most } else { most + most / 2 }
    };
    let (lines, separator) = SEPARATORS
        .map(|separator| (agreeing_lines(separator), separator))
        .into_iter()
        .max_by_key(|(lines, _)| *lines)?;
    let is_aligned = |line: &&str| aligned::is_aligned(line, separator);
    (lines > sample.lines().take(SAMPLE_LINES).filter(is_aligned).count()).then_some(separator)
}

pub struct Field<'a> {
    pub line: usize,
    pub column: usize,
    pub text: Cow<'a, str>,
    /// Whether it opens with a quote that the rest of the text does not close.
    has_stray_quote: bool,
}

/// The cells of a text. A stray quote is kept as a letter, so one bad cell cannot swallow the rows after it.
pub struct Fields<'a> {
    rest: &'a str,
    separator: u8,
    line: usize,
    column: usize,
    /// Line breaks inside the quoted cells of this row.
    inner_breaks: usize,
}

impl<'a> Fields<'a> {
    pub fn new(text: &'a str, separator: u8) -> Self {
        Self { rest: text, separator, line: 0, column: 0, inner_breaks: 0 }
    }

    fn ends_cell(&self, byte: u8) -> bool {
        byte == self.separator || byte == b'\n' || byte == b'\r'
    }

    /// The text between quotes, and where the cell ends.
    fn quoted(&self) -> Option<(&'a str, usize)> {
        let bytes = self.rest.as_bytes();
        let after_spaces = |from: usize| from + bytes[from..].iter().take_while(|byte| **byte == b' ').count();
        let start = Some(after_spaces(0)).filter(|at| bytes.get(*at) == Some(&b'"'))? + 1;
        let mut at = start;
        loop {
            at += bytes[at..].iter().position(|byte| *byte == b'"')?;
            if bytes.get(at + 1) != Some(&b'"') {
                let end = after_spaces(at + 1);
                return bytes.get(end).is_none_or(|byte| self.ends_cell(*byte)).then(|| (&self.rest[start..at], end));
            }
            at += 2;
        }
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Field<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Field<'a>> {
        let bytes = self.rest.as_bytes();
        let may_be_quoted = matches!(bytes.first()?, b'"' | b' ');
        let quoted = if may_be_quoted { self.quoted() } else { None };
        let has_stray_quote = may_be_quoted && quoted.is_none() && self.rest.trim_start_matches(' ').starts_with('"');
        let (text, end) = match quoted {
            Some((inner, end)) => {
                self.inner_breaks += inner.bytes().filter(|byte| *byte == b'\n').count();
                (if inner.contains('"') { inner.replace("\"\"", "\"").into() } else { inner.into() }, end)
            }
            None => {
                let end = bytes.iter().position(|byte| self.ends_cell(*byte)).unwrap_or(bytes.len());
                (self.rest[..end].into(), end)
            }
        };
        let field = Field { line: self.line, column: self.column, text, has_stray_quote };
        let skipped = match bytes[end..] {
            [] => 0,
            [b'\r', b'\r', b'\n', ..] => 3,
            [b'\r', b'\n', ..] => 2,
            _ => 1,
        };
        if bytes.get(end) == Some(&self.separator) {
            self.column += 1;
        } else {
            (self.line, self.column) = (self.line + 1 + std::mem::take(&mut self.inner_breaks), 0);
        }
        self.rest = &self.rest[end + skipped..];
        Some(field)
    }
}
