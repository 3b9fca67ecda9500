//! A header, and the rows of figures and captions under it.

use std::cell::OnceCell;

use super::profile::Profile;
use crate::import::label::Label;
use crate::import::sheet::{Sheet, Slot};
use crate::import::thresholds::SAMPLE_ROWS;

#[derive(Clone, Copy, Debug)]
pub struct Line {
    row: u32,
    /// Words between the rows of figures, such as a region's name above its ages.
    pub is_caption: bool,
}

impl Line {
    pub fn new(row: usize, is_caption: bool) -> Self {
        Self { row: row as u32, is_caption }
    }

    pub fn row(self) -> usize {
        self.row as usize
    }
}

#[derive(Default)]
pub struct Band {
    /// Rows of words before the header.
    pub above: Vec<usize>,
    pub header: Vec<usize>,
    pub lines: Vec<Line>,
    /// A sample of all its rows, and each column's profile on it, once they have been asked for.
    sampled: OnceCell<(Vec<usize>, Vec<Profile>)>,
}

impl Band {
    pub fn new(above: Vec<usize>, header: Vec<usize>) -> Self {
        Self { above, header, ..Self::default() }
    }

    pub fn figure_rows(&self) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        self.lines.iter().filter(|line| !line.is_caption).map(|line| line.row())
    }

    /// Some of the wanted rows of figures: those at the top, and others spread over the rest.
    pub fn sample(&self, is_wanted: impl Fn(&usize) -> bool) -> Vec<usize> {
        let rows = self.figure_rows().filter(&is_wanted);
        let stride = rows.clone().count() / SAMPLE_ROWS + 1;
        let later = rows.clone().skip(SAMPLE_ROWS.next_multiple_of(stride)).step_by(stride);
        rows.take(SAMPLE_ROWS).chain(later).collect()
    }

    pub fn sampled(&self, sheet: &Sheet) -> &(Vec<usize>, Vec<Profile>) {
        self.sampled.get_or_init(|| Profile::of_columns(sheet, &self.header, self.sample(|_| true)))
    }

    /// The lowest cell in a column's header.
    pub fn heading_cell(&self, sheet: &Sheet, column: usize) -> Slot {
        self.header.iter().map(|row| sheet.get(*row, column)).rfind(|slot| !slot.is_empty()).unwrap_or_default()
    }

    pub fn heading<'a>(&self, sheet: &'a Sheet, column: usize) -> &'a Label {
        sheet.label(self.heading_cell(sheet, column))
    }
}
