//! Tables as CSV, and as text to paste into a spreadsheet.

use std::fmt::Write as _;
use std::io;

use super::grid::{Grid, Value};
use crate::text::Text;

/// Writes tidy CSV at full precision.
///
/// # Errors
/// Those of `out`.
pub fn write_csv(grid: &Grid, out: &mut dyn io::Write) -> io::Result<()> {
    write_csv_rows(grid, 0..grid.len(), out)
}

/// Writes some of the rows, after the header if they are the first.
pub fn write_csv_rows(grid: &Grid, rows: std::ops::Range<usize>, out: &mut dyn io::Write) -> io::Result<()> {
    let header = (rows.start == 0).then(|| grid.columns.iter().map(|column| Value::text(&column.name)).collect());
    let mut line = String::new();
    for row in header.into_iter().chain(rows.map(|at| grid.row(at))) {
        line.clear();
        for (at, value) in row.iter().enumerate() {
            if at > 0 {
                line.push(',');
            }
            match value {
                Value::Empty => {}
                // Adding zero turns -0 into 0.
                Value::Number(number) => _ = write!(line, "{}", number + 0.0),
                Value::Text(text) => push_text(&mut line, text, ','),
                Value::Age(age) => _ = write!(line, "{age}"),
                Value::Term(_, name) => line.push_str(name),
            }
        }
        line.push('\n');
        out.write_all(line.as_bytes())?;
    }
    Ok(())
}

/// Tab-separated cells with the reader's words and decimal mark.
pub fn for_pasting(grid: &Grid, text: Text) -> String {
    let header = grid.columns.iter().map(|column| Value::Text(column.heading(text))).collect();
    let mut pasted = String::new();
    for row in std::iter::once(header).chain(grid.rows()) {
        for value in &row {
            match value {
                Value::Empty => {}
                Value::Number(number) => {
                    pasted.push_str(&(number + 0.0).to_string().replace('.', &text.decimal_mark().to_string()));
                }
                Value::Text(words) => push_text(&mut pasted, words, '\t'),
                // With a hyphen, a spreadsheet would turn 5-9 into a date.
                Value::Age(age) => pasted.push_str(&age.to_string().replace('-', "–")),
                Value::Term(family, name) => pasted.push_str(&text.term(family, name)),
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
