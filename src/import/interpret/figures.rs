//! The value of one figure.

use super::Interpreter;
use super::harvest::{BadCell, Key, is_count};
use crate::import::label::{Age, Sign, is_small_count};
use crate::import::sheet::Slot;
use crate::model::{Cell, Measure, Sex};

/// No count or rate comes near it.
const LARGEST: f64 = 1e15;

impl Interpreter<'_> {
    /// NaN for a figure that is missing or bad. Whether a bad one matters is known only when the table's kind is.
    #[inline]
    pub(super) fn value(&mut self, cell: Cell, draft: usize, age: Age) -> f64 {
        let slot = self.sheet.get(cell.row as usize, cell.column.into());
        let is_as_written = !self.plan.men_are_negative && self.plan.unit.is_none_or(|unit| unit == 1.0);
        match self.sheet.number(slot, self.plan.decimal_mark) {
            Some(number) if is_as_written && (0.0..=LARGEST).contains(&number) => number + 0.0,
            number => self.unusual_value(slot, number, cell, self.harvest.drafts[draft].key, age),
        }
    }

    #[inline(never)]
    fn unusual_value(&mut self, slot: Slot, number: Option<f64>, cell: Cell, key: Key, age: Age) -> f64 {
        let (row, column) = (cell.row as usize, usize::from(cell.column));
        let sign = if self.plan.men_are_negative && key.sex == Sex::Male { -1.0 } else { 1.0 };
        // Adding zero turns -0 into 0.
        let number = number.map(|number| sign * number + 0.0);
        let notice = match (number, self.plan.unit) {
            (Some(number), _) if number.abs() > LARGEST => notice!("read-too-large"),
            (Some(number), _) if number < 0.0 && !may_be_negative(key) => {
                self.harvest.has_negative_men |= key.sex == Sex::Male;
                notice!("read-negative")
            }
            // 613.106 thousand is a whole number of people, whatever the product's last digits.
            (Some(number), Some(unit)) if unit != 1.0 && is_count(key.measure) => {
                return (number * unit * 1e4).round() / 1e4;
            }
            (Some(number), _) => return number,
            _ if slot.is_empty() => return f64::NAN,
            _ => match self.sheet.label(slot).sign {
                Some(Sign::Zero) => return 0.0,
                Some(Sign::Missing) => return f64::NAN,
                Some(Sign::LeftOut) => {
                    self.harvest.left_out.push(cell);
                    return f64::NAN;
                }
                Some(Sign::Uncomputed) => {
                    let fault = notice!("read-uncomputed").at(self.sheet.place(row, column)).into();
                    self.harvest.add_bad_cell(BadCell { key, age, fault });
                    return f64::NAN;
                }
                None if is_small_count(&self.sheet.text(slot)) => return f64::NAN,
                None => notice!("read-bad-number"),
            },
        };
        let fault = self.cell_fault(notice, slot, row, column);
        self.harvest.add_bad_cell(BadCell { key, age, fault });
        f64::NAN
    }
}

/// Migrants without an origin are net migrants.
fn may_be_negative(key: Key) -> bool {
    matches!(key.measure, Measure::Rate | Measure::NaturalRate | Measure::InternationalRate)
        || (key.measure == Measure::Migrants && key.origin.is_none())
}
