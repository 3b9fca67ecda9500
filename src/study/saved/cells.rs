//! Where each figure stood in its file. Cells mostly step evenly along a row or a column, so they are stored in runs.

use super::bytes::{Reader, Writer};
use crate::model::Cell;

/// Rows, columns and sheets.
type Step = [i64; 3];

fn step(from: Cell, to: Cell) -> Step {
    [
        i64::from(to.row) - i64::from(from.row),
        i64::from(to.column) - i64::from(from.column),
        i64::from(to.sheet) - i64::from(from.sheet),
    ]
}

/// Each run is a length and its step, the first from `last`; a length of zero ends them.
pub fn write_cells(out: &mut Writer, mut cells: &[Cell], last: &mut Cell) {
    while let Some(first) = cells.first() {
        let own = step(*last, *first);
        let length = 1 + cells.windows(2).take_while(|pair| step(pair[0], pair[1]) == own).count();
        out.count(length);
        for part in own {
            out.signed(part);
        }
        (*last, cells) = (cells[length - 1], &cells[length..]);
    }
    out.count(0);
}

pub fn read_cells(from: &mut Reader, limit: usize, last: &mut Cell) -> Option<Vec<Cell>> {
    let mut cells = Vec::with_capacity(limit);
    while let length @ 1.. = from.small::<usize>().filter(|length| *length <= limit - cells.len())? {
        let [rows, columns, sheets] = [from.signed()?, from.signed()?, from.signed()?];
        for _ in 0..length {
            last.row = last.row.wrapping_add(rows as u32);
            last.column = last.column.wrapping_add(columns as u16);
            last.sheet = last.sheet.wrapping_add(sheets as u16);
            cells.push(*last);
        }
    }
    Some(cells)
}
