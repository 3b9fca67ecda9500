//! The quick way through a long table, which has a row for each figure.

use std::ops::Range;

use super::harvest::Entry;
use super::{Interpreter, Target, Walk};
use crate::import::plan::Labels;
use crate::model::Notice;

impl Interpreter<'_> {
    /// Reads those of `rows` that add one more age to the series of the row above them, and tells how many did.
    pub(super) fn read_further_ages(&mut self, walk: &mut Walk, rows: Range<usize>) -> Result<usize, Notice> {
        let (sheet, block) = (self.sheet, walk.block);
        let ([figure], &[Some(Target { draft, is_part })], &[Some(ages)]) =
            (&block.figures[..], &walk.targets[..], &walk.age_tables[..])
        else {
            return Ok(0);
        };
        let (ages, first) = (&mut walk.tables[ages], sheet.whole_row(rows.start - 1));
        // What an empty label stands for depends on its neighbours.
        let is_filled = |column: &usize| first.get(*column).is_some_and(|slot| !slot.is_empty());
        if walk.ends.is_none() || block.has_namesakes || !walk.steady.iter().all(is_filled) {
            return Ok(0);
        }
        let mut count = 0;
        for row in rows.clone() {
            let cells = sheet.whole_row(row);
            let is_alike = cells.len() == first.len()
                && walk.past_header.is_none_or(|width| cells.len() <= width)
                && walk.steady.iter().all(|column| cells[*column] == first[*column]);
            let Some(&slot) = cells.get(ages.column.column).filter(|slot| is_alike && !slot.is_empty()) else { break };
            let Some(&Labels { age: Some(age), aside: None, .. }) = ages.turn_to(sheet, slot) else { break };
            let cell = self.cell(row, figure.column);
            let value = self.value(cell, draft, age);
            self.harvest.add(draft, Entry { age, is_part, value, cell })?;
            count += 1;
        }
        if count > 0 {
            walk.stubs.advance(rows.start + count - 1);
        }
        Ok(count)
    }
}
