//! A table as it is copied: rounded as on screen, for a word processor or a spreadsheet.

use super::delimited::{push_text, without_date};
use super::escape;
use crate::tables::grid::{Format, Grid, Value};
use crate::text::Text;

/// A longer table is bound for a spreadsheet, which does as well with plain cells.
const MOST_FORMATTED_ROWS: usize = 5000;

pub struct Copied {
    /// Cells between tabs.
    pub plain: String,
    pub html: Option<String>,
}

enum Cell {
    Words(String),
    /// As the reader's spreadsheet reads it: with no plus, no space, and a hyphen for a minus.
    Figure(String),
}

pub fn copied(grid: &Grid, text: Text) -> Copied {
    let mut rows = vec![grid.columns.iter().map(|column| Cell::Words(column.heading(text))).collect::<Vec<_>>()];
    for row in grid.rows() {
        rows.push(row.iter().zip(&grid.columns).map(|(value, column)| cell(value, column.format, text)).collect());
    }
    let mut plain = String::new();
    for row in &rows {
        for own in row {
            match own {
                Cell::Words(words) => push_text(&mut plain, words, '\t'),
                Cell::Figure(figure) => plain += &figure.replace(text.thousands_mark(), ""),
            }
            plain.push('\t');
        }
        plain.pop();
        plain.push('\n');
    }
    Copied { plain, html: (grid.len() <= MOST_FORMATTED_ROWS).then(|| html(grid, &rows, text)) }
}

fn cell(value: &Value, format: Format, text: Text) -> Cell {
    let shown = value.shown(format, text);
    match value {
        Value::Number(_) => Cell::Figure(shown.replace(['+', '\u{202f}'], "").replace('−', "-")),
        Value::Cohort(..) => Cell::Words(shown.replace('-', "–")),
        _ => Cell::Words(without_date(&shown)),
    }
}

/// It has attributes in place of styles, which the page's content policy forbids even on the clipboard.
fn html(grid: &Grid, rows: &[Vec<Cell>], text: Text) -> String {
    let mut html =
        r#"<meta charset="utf-8"><table border="1" frame="hsides" rules="groups" cellspacing="0" cellpadding="3">"#
            .to_owned();
    for (at, row) in rows.iter().enumerate() {
        let (tag, before, after) =
            if at == 0 { ("th", "<thead><tr>", "</tr></thead>") } else { ("td", "<tr>", "</tr>") };
        html += before;
        for (own, column) in row.iter().zip(&grid.columns) {
            let side = if column.format == Format::Label { "left" } else { "right" };
            html += &match own {
                Cell::Words(words) => {
                    format!(
                        r#"<{tag} align="{side}" x:str sdnum="1033;0;@">{}</{tag}>"#,
                        escape(&without_formula(words))
                    )
                }
                Cell::Figure(figure) => format!(r#"<td align="{side}"{}>{figure}</td>"#, value_of(figure, text)),
            };
        }
        html += after;
    }
    html + "</table>"
}

/// For Excel and LibreOffice, in case their number format is not the page's.
fn value_of(figure: &str, text: Text) -> String {
    let number = text.readings(figure).first().copied();
    number.map(|number| format!(" x:num=\"{number}\" sdval=\"{number}\" sdnum=\"1033;\"")).unwrap_or_default()
}

/// A joiner before a formula's sign keeps it text, and unlike an apostrophe does not show in a document.
fn without_formula(words: &str) -> String {
    if words.trim_start().starts_with(['=', '+', '-', '@']) { format!("\u{2060}{words}") } else { words.to_owned() }
}
