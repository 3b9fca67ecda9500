//! Calculations that plainly belong to no table, and are cut off before any plan is made.

use super::Survey;
use super::cuts::Cut;
use super::selection::are_alike;
use crate::import::label::date;
use crate::import::sheet::{Area, Slot};
use crate::import::thresholds::{CONTINUING_FILL, FIRST_ROWS, MOST_WORKING_ROWS, SAME_PEOPLE};

impl Survey<'_> {
    pub fn working(&self) -> Option<Cut> {
        let Area { rows, columns } = self.sheet.window().clone();
        if let Some(column) = self.working_beside() {
            let rest = vec![Area { rows: rows.clone(), columns: column..columns.end }];
            return Some(Cut { first: Area { rows, columns: columns.start..column }, rest });
        }
        let row = self.working_under()?;
        let rest = vec![Area { rows: row..rows.end, columns: columns.clone() }];
        Some(Cut { first: Area { rows: rows.start..row, columns }, rest })
    }

    /// The empty column past which numbers have no known label, and do not keep to the table's side, rows and shape.
    fn working_beside(&self) -> Option<usize> {
        let sheet = self.sheet;
        let mut is_filled = vec![false; sheet.width()];
        for row in sheet.rows() {
            for (column, _) in sheet.cells(row) {
                is_filled[column] = true;
            }
            if !is_filled.contains(&false) {
                return None;
            }
        }
        let last = is_filled.iter().rposition(|is_filled| *is_filled)?;
        let gap = (sheet.window().columns.start..last).rfind(|column| !is_filled[*column])?;
        let is_figure = |slot: Slot| slot.is_number() && sheet.integer(slot).and_then(date::year).is_none();
        let mut pairs = Vec::new();
        for row in sheet.rows() {
            let beside = || sheet.cells(row).filter(|(column, _)| *column > gap).map(|(_, slot)| slot);
            let is_of_years = || sheet.cells(row).all(|(_, slot)| !is_figure(slot)) && beside().any(Slot::is_number);
            if beside().any(|slot| sheet.label(slot).is_known()) || is_of_years() {
                return None;
            }
            let own = sheet.cells(row).filter(|(column, slot)| *column < gap && is_figure(*slot));
            let left = own.filter_map(|(_, slot)| sheet.magnitude(slot)).reduce(f64::max);
            pairs.push((left, beside().find(|slot| is_figure(*slot)).and_then(|slot| sheet.magnitude(slot))));
        }
        let (own, others): (Vec<f64>, Vec<f64>) = pairs.iter().filter_map(|(left, right)| left.zip(*right)).unzip();
        let left = pairs.iter().filter(|(left, _)| left.is_some()).count();
        let right = pairs.iter().filter(|(_, right)| right.is_some()).count();
        let keeps_to_rows = own.len() == right && own.len() as f64 >= CONTINUING_FILL * left as f64;
        let is_wide_gap = gap > sheet.window().columns.start && !is_filled[gap - 1];
        let has_decimals = |figures: &[f64]| figures.iter().any(|figure| figure.fract() != 0.0);
        let is_set_apart = is_wide_gap || has_decimals(&own) != has_decimals(&others) || self.has_total_before(gap);
        let goes_on = keeps_to_rows && !is_set_apart && are_alike(&own, &others);
        (right > 0 && 2 * left >= right.min(FIRST_ROWS) && !goes_on).then_some(gap)
    }

    /// Whether one of the columns before `gap` is the sum of the others, which so make a whole table.
    fn has_total_before(&self, gap: usize) -> bool {
        let sheet = self.sheet;
        let adds_up = |row: usize| {
            let cells = sheet.cells(row).filter(|(column, _)| *column < gap).skip(1);
            let figures: Vec<f64> = cells.filter_map(|(_, slot)| sheet.magnitude(slot)).collect();
            let largest = figures.iter().copied().fold(0.0, f64::max);
            figures.len() > 2 && (figures.iter().sum::<f64>() - 2.0 * largest).abs() <= SAME_PEOPLE * largest
        };
        self.split.bands.last().is_some_and(|band| band.figure_rows().take(FIRST_ROWS).all(adds_up))
    }

    /// The first of a few short rows that stand apart under a table of whole numbers, and have decimals in its columns.
    fn working_under(&self) -> Option<usize> {
        let sheet = self.sheet;
        let band = self.split.bands.last()?;
        let rows: Vec<usize> = band.figure_rows().rev().take(MOST_WORKING_ROWS + FIRST_ROWS).collect();
        let count = |row: usize| sheet.cells(row).count();
        (1..rows.len().min(MOST_WORKING_ROWS + 1)).rev().find_map(|at| {
            let (working, table) = rows.split_at(at);
            let is_whole =
                |column: usize| table.iter().take(FIRST_ROWS).all(|row| !sheet.is_fraction(sheet.get(*row, column)));
            let is_short = |row: &usize| count(*row) <= (count(table[0]) - 1).max(2);
            let has_decimals =
                |row: &&usize| sheet.cells(**row).any(|(column, slot)| sheet.is_fraction(slot) && is_whole(column));
            let gap = (table[0] + 1..working[at - 1]).rfind(|row| count(*row) == 0)?;
            let count = working.iter().filter(|row| is_short(row)).filter(has_decimals).count();
            (2 * count >= at && is_short(&working[at - 1])).then_some(gap)
        })
    }
}
