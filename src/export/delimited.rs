//! Tables as CSV.

use std::fmt::Write as _;
use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::model::{AgeGroup, is_whole};
use crate::tables::grid::{Grid, Value};
use crate::text::Text;

/// Few enough to be written between two frames of the page.
const ROWS_IN_A_PART: usize = 1500;

/// Every dialect has the same columns, and every digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// For programs: commas and decimal points.
    Plain,
    /// As Excel opens it by a double click, in a country with this decimal mark.
    Spreadsheet(char),
}

impl Dialect {
    pub fn of_reader(text: Text) -> Self {
        Self::Spreadsheet(text.decimal_mark())
    }

    fn separator(self) -> char {
        if self == Self::Spreadsheet(',') { ';' } else { ',' }
    }

    #[inline]
    fn push_number(self, line: &mut String, number: f64) {
        let start = line.len();
        push_number(line, number);
        if self == Self::Spreadsheet(',') {
            let digits = line.split_off(start);
            line.push_str(&digits.replace('.', ","));
        }
    }

    fn push_text(self, line: &mut String, text: &str) {
        match self {
            Self::Plain => push_text(line, text, ','),
            Self::Spreadsheet(_) => push_text(line, &without_date(text), self.separator()),
        }
    }

    fn age(self, age: AgeGroup) -> String {
        if self == Self::Plain { age.to_string() } else { age.to_string().replace('-', "–") }
    }

    /// A plain CSV that has no quoted cells, such as a template, in this dialect.
    pub fn rewrite(self, plain: &str) -> String {
        let mut lines = String::new();
        for line in plain.lines() {
            for cell in line.split(',') {
                match cell.parse() {
                    Ok(number) => self.push_number(&mut lines, number),
                    Err(_) => self.push_text(&mut lines, cell),
                }
                lines.push(self.separator());
            }
            lines.pop();
            lines.push('\n');
        }
        lines
    }
}

/// With a hyphen, a spreadsheet would turn the ages 5-9 into a day of September. With a dash it does not.
pub(super) fn without_date(text: &str) -> String {
    let is_small = |part: &str| (1..=2).contains(&part.len()) && part.bytes().all(|digit| digit.is_ascii_digit());
    match text.split_once('-') {
        Some((first, last)) if is_small(first) && is_small(last) => format!("{first}–{last}"),
        _ => text.to_owned(),
    }
}

/// Tidy CSV at full precision.
pub fn csv(grid: &Grid) -> String {
    csv_of_rows(grid, 0..grid.len(), Dialect::Plain)
}

/// The rows in parts, for writing a long table in turns or on several cores. An empty table has one, its header.
pub fn csv_parts(grid: &Grid) -> impl Iterator<Item = Range<usize>> + use<> {
    let length = grid.len();
    (0..length.max(1)).step_by(ROWS_IN_A_PART).map(move |first| first..length.min(first + ROWS_IN_A_PART))
}

/// Some of the rows, after the header if they are the first.
pub fn csv_of_rows(grid: &Grid, rows: Range<usize>, dialect: Dialect) -> String {
    let mut lines = String::with_capacity(16 * grid.columns.len() * rows.len());
    let mut ages = FxHashMap::default();
    let separator = dialect.separator();
    // Where the line before started, and how far from there each of its cells ended.
    let (mut start, mut ends) = (0, Vec::new());
    let mut push_row = |row: &[Value], kept: usize| {
        let above = std::mem::replace(&mut start, lines.len());
        ends.truncate(kept);
        lines.extend_from_within(above..above + ends.last().unwrap_or(&0));
        for (at, value) in row.iter().enumerate().skip(ends.len()) {
            if at > 0 {
                lines.push(separator);
            }
            match value {
                Value::Empty => {}
                Value::Number(number) => dialect.push_number(&mut lines, *number),
                Value::Text(text) | Value::Region(text, _) => dialect.push_text(&mut lines, text),
                Value::Age(age) | Value::Cohort(age, _) => {
                    lines.push_str(ages.entry(*age).or_insert_with(|| dialect.age(*age)).as_str());
                }
                Value::Term(term) => lines.push_str(term.name),
                Value::Terms(terms) => {
                    lines.push_str(&terms.iter().map(|term| term.name).collect::<Vec<_>>().join(" "))
                }
            }
            ends.push(lines.len() - start);
        }
        lines.push('\n');
    };
    if rows.start == 0 {
        push_row(&grid.columns.iter().map(|column| Value::text(&column.name)).collect::<Vec<_>>(), 0);
    }
    grid.visit(rows, &mut push_row);
    lines
}

/// As `Display` writes it, several times as fast.
#[inline]
fn push_number(line: &mut String, number: f64) {
    // Adding zero turns -0 into 0.
    let number = number + 0.0;
    // Beyond these zmij uses an exponent.
    if number == 0.0 || (1e-4..1e15).contains(&number.abs()) {
        let mut buffer = zmij::Buffer::new();
        let digits = buffer.format_finite(number);
        line.push_str(if is_whole(number) { digits.trim_end_matches(".0") } else { digits });
    } else {
        _ = write!(line, "{number}");
    }
}

/// Text that a spreadsheet would run as a formula gets a leading apostrophe, which `import` takes off again.
pub(super) fn push_text(line: &mut String, text: &str, separator: char) {
    let guard = if text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    // A semicolon or a tab separates cells in some spreadsheets, whatever the file uses.
    if text.bytes().any(|byte| char::from(byte) == separator || matches!(byte, b';' | b'\t' | b'"' | b'\n' | b'\r')) {
        _ = write!(line, "\"{guard}{}\"", text.replace('"', "\"\""));
    } else {
        line.push_str(guard);
        line.push_str(text);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_size_are_written_as_the_standard_library_does() {
        for number in (-90..=200).flat_map(|tenths| [1.0, -1.0].map(|sign| sign * 10f64.powf(f64::from(tenths) / 10.0)))
        {
            let mut line = String::new();
            push_number(&mut line, number);
            assert_eq!(line.parse(), Ok(number));
            assert!(!line.contains('e') && line.len() == number.to_string().len(), "{line}");
        }
    }

    #[test]
    fn numbers_have_every_digit_and_no_exponent() {
        let rows = [-0.0, 120.0, -0.1 - 0.2, 1.5e-9, 3e20].map(|number| vec![number.into()]);
        let grid = Grid::new(&[(col!("x"), crate::tables::grid::Format::Label)], rows.into());
        assert_eq!(csv(&grid), "x\n0\n120\n-0.30000000000000004\n0.0000000015\n300000000000000000000\n");
    }
}
