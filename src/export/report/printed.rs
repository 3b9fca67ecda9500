//! A table for paper: its cells in words, and columns that fit the page.

use super::document::TEXT_WIDTH;
use crate::tables::grid::{Format, Grid, Value};
use crate::text::Text;

/// In points, from the best to the last resort.
const TYPE_SIZES: [f64; 4] = [9.0, 8.0, 7.0, 6.0];
/// On each side of a cell, in points.
pub const PADDING: f64 = 3.0;
/// What a column of a narrow table may gain, in points.
const MOST_SLACK: f64 = 30.0;
/// A label of up to so many letters, such as a cohort, is not wrapped.
const SHORT_LABEL: usize = 16;
/// A table of up to so many lines stays on one page.
const SHORT_TABLE: usize = 44;

pub struct PrintedColumn {
    pub heading: String,
    is_label: bool,
    /// Words that follow figures go to the right too, or the two would touch.
    pub is_left: bool,
    /// In points, with its padding.
    pub width: f64,
}

pub struct PrintedTable {
    pub columns: Vec<PrintedColumn>,
    pub rows: Vec<Vec<String>>,
    /// In points.
    pub type_size: f64,
}

impl PrintedTable {
    /// Of the grid's first rows, without the columns that are empty in all of them.
    pub fn new(grid: &Grid, most_rows: usize, text: Text) -> Self {
        let values: Vec<Vec<Value>> = grid.rows().take(most_rows).collect();
        let mut columns: Vec<PrintedColumn> = Vec::new();
        let mut rows = vec![Vec::new(); values.len()];
        for (at, column) in grid.columns.iter().enumerate() {
            let cells: Vec<String> = values.iter().map(|row| row[at].shown(column.format, text)).collect();
            if cells.iter().all(String::is_empty) {
                continue;
            }
            let is_label = column.format == Format::Label;
            // A date or a sex that heads a run of rows is printed once.
            let is_heading = columns.is_empty() && is_label && !column.is(col!("region"));
            for (row, cell) in cells.iter().enumerate() {
                let is_repeated = is_heading && row > 0 && cells[row - 1] == *cell;
                rows[row].push(if is_repeated { String::new() } else { cell.clone() });
            }
            let is_left = is_label && columns.iter().all(|own| own.is_label);
            columns.push(PrintedColumn { heading: column.heading(text), is_label, is_left, width: 0.0 });
        }
        let mut table = Self { columns, rows, type_size: TYPE_SIZES[0] };
        table.fit();
        table
    }

    pub fn is_short(&self) -> bool {
        let lines_of = |(cell, column): (&String, &PrintedColumn)| {
            (ems(cell) * self.type_size / (column.width - 2.0 * PADDING) - 1e-9).ceil() as usize
        };
        let lines = self.rows.iter().map(|row| row.iter().zip(&self.columns).map(lines_of).fold(1, usize::max));
        lines.sum::<usize>() <= SHORT_TABLE
    }

    pub fn width(&self) -> f64 {
        self.columns.iter().map(|column| column.width).sum()
    }

    /// The largest type in which no word or figure is broken. Spare room goes first to labels that would wrap.
    fn fit(&mut self) {
        let needs: Vec<[f64; 2]> = (0..self.columns.len()).map(|at| self.least_and_best(at)).collect();
        let points = |ems: f64, size: f64| ems * size + 2.0 * PADDING;
        let total = |which: usize, size: f64| needs.iter().map(|own| points(own[which], size)).sum::<f64>();
        let size = TYPE_SIZES.into_iter().find(|size| total(0, *size) <= TEXT_WIDTH).unwrap_or(TYPE_SIZES[3]);
        let [least, best] = [total(0, size), total(1, size)];
        let granted = if best > least { ((TEXT_WIDTH - least) / (best - least)).clamp(0.0, 1.0) } else { 0.0 };
        let slack = ((TEXT_WIDTH - best) / needs.len() as f64).clamp(0.0, MOST_SLACK);
        let squeeze = (TEXT_WIDTH / least).min(1.0);
        for (column, [least, best]) in self.columns.iter_mut().zip(&needs) {
            column.width = squeeze * points(least + granted * (best - least), size) + slack;
        }
        self.type_size = size;
    }

    /// In ems: what a column needs, and what would keep its cells on one line and its heading on two.
    fn least_and_best(&self, at: usize) -> [f64; 2] {
        const BOLD: f64 = 1.22;
        let column = &self.columns[at];
        let longest_word = |words: &str| words.split(' ').map(ems).fold(0.0, f64::max);
        let (mut least, mut best) = (BOLD * longest_word(&column.heading), BOLD * ems(&column.heading) / 2.0);
        for cell in self.rows.iter().map(|row| &row[at]) {
            let may_wrap = column.is_label && cell.chars().count() > SHORT_LABEL;
            least = least.max(if may_wrap { longest_word(cell) } else { ems(cell) });
            best = best.max(ems(cell));
        }
        [least, best.max(least)]
    }
}

/// A generous width in a serif type.
fn ems(words: &str) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '\u{202f}' | '.' | ',' | '-' | 'i' | 'í' | 'l' | 'j' | '(' | ')' => 0.36,
        '→' | '⚠' => 1.05,
        '+' | '−' | '%' | 'm' | 'w' | 'A'..='Z' => 0.85,
        _ => 0.55,
    };
    words.chars().map(width).sum()
}
