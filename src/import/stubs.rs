//! Labels that are written once for several rows.

use super::Part;
use super::sheet::{Sheet, Slot};

/// Walks down a block, and keeps the label that is in force in each of its columns of labels.
pub struct Stubs<'a> {
    sheet: &'a Sheet,
    /// Each column of labels, and for a code the column of its name.
    columns: Vec<(usize, Option<usize>)>,
    /// By column.
    current: Vec<Slot>,
    /// By column, whether it holds ages.
    is_age: Vec<bool>,
}

impl<'a> Stubs<'a> {
    /// `parts` runs from left to right.
    pub fn new(sheet: &'a Sheet, parts: &[(usize, Part)]) -> Self {
        let names = || parts.iter().filter(|(_, part)| *part == Part::Region).map(|(column, _)| *column);
        let name_of = |column: usize| names().min_by_key(|name| (name.abs_diff(column), *name < column));
        let columns = parts.iter().map(|&(column, part)| (column, name_of(column).filter(|_| part == Part::Code)));
        let width = parts.last().map_or(0, |(column, _)| column + 1);
        let is_age = (0..width).map(|column| parts.iter().all(|own| own.0 != column || own.1 == Part::Age)).collect();
        Self { sheet, columns: columns.collect(), current: vec![Slot::EMPTY; width], is_age }
    }

    /// An empty cell repeats the one above, unless a label to its left has changed or none follows to its right.
    /// Tells whether anything but an age has changed.
    pub fn advance(&mut self, row: usize) -> bool {
        let cells = self.sheet.whole_row(row);
        let at = |column: usize| cells.get(column).copied().unwrap_or_default();
        let last_filled = self.columns.iter().rposition(|(column, _)| !at(*column).is_empty()).unwrap_or(0);
        let (mut has_changed, mut is_new_series) = (false, false);
        for (position, &(column, name)) in self.columns.iter().enumerate() {
            let slot = at(column);
            let repeats = slot.is_empty()
                && !has_changed
                && position < last_filled
                && name.is_none_or(|name| at(name).is_empty());
            if !repeats {
                has_changed |= !slot.is_empty() && slot != self.current[column];
                is_new_series |= slot != self.current[column] && !self.is_age[column];
                self.current[column] = slot;
            }
        }
        is_new_series
    }

    pub fn get(&self, column: usize) -> Slot {
        self.current[column]
    }
}
