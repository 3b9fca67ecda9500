//! Tables as CSV, and as text to paste into a spreadsheet.

use std::fmt::Write as _;
use std::ops::Range;

use crate::tables::grid::{Grid, Value};
use crate::text::Text;

/// Few enough to be written between two frames of the page.
const ROWS_IN_A_PART: usize = 4000;

/// Tidy CSV at full precision.
pub fn csv(grid: &Grid) -> String {
    csv_of_rows(grid, 0..grid.len())
}

/// The rows in parts, for writing a long table in turns or on several cores. An empty table has one, its header.
pub fn csv_parts(grid: &Grid) -> impl Iterator<Item = Range<usize>> + use<> {
    let length = grid.len();
    (0..length.max(1)).step_by(ROWS_IN_A_PART).map(move |first| first..length.min(first + ROWS_IN_A_PART))
}

/// Some of the rows, after the header if they are the first.
pub fn csv_of_rows(grid: &Grid, rows: Range<usize>) -> String {
    let header = (rows.start == 0).then(|| grid.columns.iter().map(|column| Value::text(&column.name)).collect());
    let mut lines = String::with_capacity(16 * grid.columns.len() * rows.len());
    for row in header.into_iter().chain(rows.map(|at| grid.row(at))) {
        for (at, value) in row.iter().enumerate() {
            if at > 0 {
                lines.push(',');
            }
            match value {
                Value::Empty => {}
                Value::Number(number) => push_number(&mut lines, *number),
                Value::Text(text) | Value::Region(text, _) => push_text(&mut lines, text, ','),
                Value::Age(age) | Value::Cohort(age, _) => _ = write!(lines, "{age}"),
                Value::Term(term) => lines.push_str(term.name),
                Value::Terms(terms) => {
                    lines.push_str(&terms.iter().map(|term| term.name).collect::<Vec<_>>().join(" "))
                }
            }
        }
        lines.push('\n');
    }
    lines
}

/// As `Display` writes it, several times as fast.
fn push_number(line: &mut String, number: f64) {
    // Adding zero turns -0 into 0.
    match zmij::Buffer::new().format(number + 0.0) {
        digits if digits.contains('e') => _ = write!(line, "{number}"),
        digits => line.push_str(digits.strip_suffix(".0").unwrap_or(digits)),
    }
}

/// Tab-separated cells with the reader's words and decimal mark.
pub fn for_pasting(grid: &Grid, text: Text) -> String {
    let header = grid.columns.iter().map(|column| Value::Text(column.heading(text))).collect();
    let mut pasted = String::new();
    for row in std::iter::once(header).chain(grid.rows()) {
        for (value, column) in row.iter().zip(&grid.columns) {
            match value {
                Value::Empty => {}
                Value::Number(number) => {
                    let number = if column.format.is_per_hundred() { 100.0 * number } else { *number };
                    pasted.push_str(&(number + 0.0).to_string().replace('.', &text.decimal_mark().to_string()));
                }
                Value::Text(words) | Value::Region(_, words) => push_text(&mut pasted, words, '\t'),
                // With a hyphen, a spreadsheet would turn 5-9 into a date.
                Value::Age(_) | Value::Cohort(..) => {
                    pasted.push_str(&value.shown(column.format, text).replace('-', "–"))
                }
                Value::Term(_) | Value::Terms(_) => pasted.push_str(&value.shown(column.format, text)),
            }
            pasted.push('\t');
        }
        pasted.pop();
        pasted.push('\n');
    }
    pasted
}

/// Text that a spreadsheet would run as a formula gets a leading apostrophe, which `import` takes off again.
fn push_text(line: &mut String, text: &str, separator: char) {
    let guard = if text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    // A semicolon or a tab separates cells in some spreadsheets, whatever the file uses.
    if text.contains([separator, ';', '\t', '"', '\n', '\r']) {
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
    fn numbers_have_every_digit_and_no_exponent() {
        let rows = [-0.0, 120.0, -0.1 - 0.2, 1.5e-9, 3e20].map(|number| vec![number.into()]);
        let grid = Grid::new(&[(col!("x"), crate::tables::grid::Format::Label)], rows.into());
        assert_eq!(csv(&grid), "x\n0\n120\n-0.30000000000000004\n0.0000000015\n300000000000000000000\n");
    }
}
