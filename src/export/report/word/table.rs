//! A table with rules above, under its headings and below.

use docx_rs::{
    AlignmentType, Paragraph, Table, TableAlignmentType, TableBorder, TableBorderPosition, TableBorders, TableCell,
    TableCellBorder, TableCellBorderPosition, TableCellBorders, TableCellMargins, TableLayoutType, TableRow,
    VAlignType, WidthType,
};

use super::{run, styles, twips};
use crate::export::report::printed::{PADDING, PrintedColumn, PrintedTable};

/// In eighths of a point.
const OUTER_RULE: usize = 8;
const INNER_RULE: usize = 4;

pub fn write(table: &PrintedTable) -> Table {
    let cell = |column: &PrintedColumn, words: &str, is_heading: bool, keeps_next: bool| {
        let words = run(words).size((2.0 * table.type_size) as usize);
        let paragraph = Paragraph::new()
            .style(styles::CELL)
            .size((2.0 * table.type_size) as usize)
            .align(if column.is_left { AlignmentType::Left } else { AlignmentType::Right })
            .keep_next(keeps_next)
            .add_run(if is_heading { words.bold() } else { words });
        TableCell::new().width(twips(column.width), WidthType::Dxa).add_paragraph(paragraph)
    };
    let under =
        TableCellBorders::with_empty().set(TableCellBorder::new(TableCellBorderPosition::Bottom).size(INNER_RULE));
    let heading = |column: &PrintedColumn| {
        cell(column, &column.heading, true, true).vertical_align(VAlignType::Bottom).set_borders(under.clone())
    };
    // `finish` knows the row of headings by this, and has it repeated on each page.
    let mut rows = vec![TableRow::new(table.columns.iter().map(heading).collect()).cant_split()];
    let is_short = table.is_short();
    for (at, row) in table.rows.iter().enumerate() {
        let keeps_next = is_short || at + 1 == table.rows.len();
        let cells = table.columns.iter().zip(row).map(|(column, words)| cell(column, words, false, keeps_next));
        rows.push(TableRow::new(cells.collect()));
    }
    let rule = |side| TableBorder::new(side).size(OUTER_RULE);
    Table::without_borders(rows)
        .set_borders(
            TableBorders::with_empty().set(rule(TableBorderPosition::Top)).set(rule(TableBorderPosition::Bottom)),
        )
        .set_grid(table.columns.iter().map(|column| twips(column.width)).collect())
        .width(twips(table.width()), WidthType::Dxa)
        .layout(TableLayoutType::Fixed)
        .align(TableAlignmentType::Center)
        .margins(TableCellMargins::new().margin(0, twips(PADDING), 0, twips(PADDING)))
}
