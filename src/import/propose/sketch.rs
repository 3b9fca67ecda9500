//! A band of rows, with a guess at what each of its columns holds.

use std::cell::OnceCell;

use super::band::Band;
use super::doubts::Doubts;
use super::heads::Head;
use super::profile::Profile;
use super::{columns, heads, selection};
use crate::import::habits::Habit;
use crate::import::label::Label;
use crate::import::label::tokens::is_one_of;
use crate::import::sheet::{Distinct, Sheet, Slot};
use crate::import::thresholds::FIRST_ROWS;
use crate::import::{Fate, Hints, Part};
use crate::model::Measure;

const TIDY_LABELS: &str = "region code date year period sex age origin destination origin_code destination_code";

pub struct Sketch<'a> {
    pub band: &'a Band,
    pub habit: &'static Habit,
    pub parts: Vec<Part>,
    /// The columns of the table's figures.
    pub heads: Vec<Head>,
    pub spare: Vec<(usize, Fate)>,
    pub is_matrix: bool,
    pub doubts: Doubts,
    /// By column, once asked for.
    distinct: Vec<OnceCell<Vec<(Slot, usize)>>>,
}

impl<'a> Sketch<'a> {
    pub fn new(sheet: &Sheet, band: &'a Band, hints: &Hints, habit: &'static Habit) -> Self {
        let is_kept = |row: &usize| !is_subdivision(sheet, band, habit, hints, *row);
        let own = (!habit.zero.is_empty()).then(|| Profile::of_columns(sheet, &band.header, band.sample(is_kept)));
        let sampled @ (rows, _) = own.as_ref().unwrap_or_else(|| band.sampled(sheet));
        let parts = columns::parts(sheet, band, sampled, hints, habit);
        let heads = heads::read(sheet, band, &parts, hints, habit);
        let selected = selection::select(selection::Table { sheet, band, rows, parts: &parts, hints }, heads);
        let mut spare = selected.spare;
        for column in (0..parts.len()).filter(|column| parts[*column] == Part::Ignored) {
            spare.push((column, if hints.column(column).is_some() { Fate::Excluded } else { Fate::Label }));
        }
        Self {
            band,
            habit,
            distinct: vec![OnceCell::new(); parts.len()],
            parts,
            heads: selected.heads,
            spare,
            is_matrix: selected.is_matrix,
            doubts: selected.doubts,
        }
    }

    pub fn columns(&self, part: Part) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        (0..self.parts.len()).filter(move |column| self.parts[*column] == part)
    }

    pub fn column(&self, part: Part) -> Option<usize> {
        self.columns(part).next()
    }

    pub fn has_ages(&self) -> bool {
        !self.heads.is_empty() && (self.parts.contains(&Part::Age) || self.heads.iter().any(|head| head.age.is_some()))
    }

    pub fn is_of_whole_numbers(&self, sheet: &Sheet) -> bool {
        let mut rows = self.band.figure_rows().take(FIRST_ROWS);
        rows.all(|row| self.heads.iter().all(|head| !sheet.is_fraction(sheet.get(row, head.column))))
    }

    /// The distinct cells of a column, each with the first row that has it.
    pub fn distinct(&self, sheet: &Sheet, column: usize) -> &[(Slot, usize)] {
        if self.distinct[column].get().is_none() {
            // Every column of labels will be asked for, and one pass down a long table serves them all.
            let is_wanted = |other: &usize| *other == column || self.parts[*other].is_label();
            let unknown = (0..self.parts.len()).filter(is_wanted).filter(|other| self.distinct[*other].get().is_none());
            let mut columns: Vec<_> = unknown.map(|column| (column, Distinct::default(), Vec::new())).collect();
            for row in self.band.figure_rows() {
                let (cells, left) = (sheet.shown(row), sheet.window().columns.start);
                for (column, met, found) in &mut columns {
                    if let Some(&slot) = cells.get(column.wrapping_sub(left)).filter(|slot| met.turn_to(**slot)) {
                        found.push((slot, row));
                    }
                }
            }
            for (column, _, found) in columns {
                _ = self.distinct[column].set(found);
            }
        }
        self.distinct[column].get().map_or(&[], Vec::as_slice)
    }

    /// Whether every column that is read has its tidy name.
    pub fn is_tidy(&self, sheet: &Sheet) -> bool {
        let heading = |column| self.band.heading(sheet, column);
        let is_tidy_label = |(column, part): (usize, &Part)| {
            matches!(part, Part::Count | Part::Ignored | Part::Category)
                || is_one_of(&heading(column).spelled, TIDY_LABELS)
        };
        let is_symbol = |measure: Measure| measure.name().len() == 2;
        let is_tidy_head = |head: &Head| {
            head.measure.is_some_and(|measure| {
                measure.name() == heading(head.column).spelled || (is_symbol(measure) && head.sex.is_none())
            })
        };
        // A workbook's life table with only ages and symbols leaves its sex to the titles.
        let needs_titles = sheet.separator.is_none()
            && !self.parts.contains(&Part::Sex)
            && self.heads.iter().any(|head| head.measure.is_some_and(is_symbol));
        self.band.header.len() == 1
            && self.parts.iter().enumerate().all(is_tidy_label)
            && self.heads.iter().all(is_tidy_head)
            && !needs_titles
    }
}

/// The sketches with ages; if none has any, the longest and those with the same parts.
pub fn of_the_table(mut sketches: Vec<Sketch>) -> Vec<Sketch> {
    sketches.retain(|sketch| !sketch.heads.is_empty());
    if sketches.iter().any(Sketch::has_ages) {
        sketches.retain(Sketch::has_ages);
    } else if let Some(longest) = sketches.iter().max_by_key(|sketch| (sketch.is_matrix, sketch.band.lines.len())) {
        let shape = |sketch: &Sketch| (sketch.is_matrix, sketch.band.header.is_empty(), sketch.parts.clone());
        let wanted = shape(longest);
        sketches.retain(|sketch| shape(sketch) == wanted);
    }
    sketches
}

fn names<'a>(sheet: &'a Sheet, band: &'a Band) -> impl Iterator<Item = (usize, &'a Label)> + Clone {
    band.header.last().into_iter().flat_map(|row| sheet.cells(*row)).map(|(column, slot)| (column, sheet.label(slot)))
}

pub fn has_tidy_header(sheet: &Sheet, band: &Band) -> bool {
    let is_measure = |name: &str| Measure::ALL.iter().any(|measure| measure.name().eq_ignore_ascii_case(name));
    band.header.len() == 1 && names(sheet, band).any(|(_, label)| is_measure(&label.spelled) || label.measure.is_some())
}

pub fn has_habit(sheet: &Sheet, band: &Band, habit: &Habit) -> bool {
    habit.columns.split(' ').all(|wanted| {
        let is_it = |name: &str| wanted.strip_prefix('*').map_or(name == wanted, |end| name.ends_with(end));
        names(sheet, band).any(|(_, label)| is_it(&label.spelled))
    })
}

/// Whether the office's habit is to follow a place with rows such as this, which divide it.
pub fn is_subdivision(sheet: &Sheet, band: &Band, habit: &Habit, hints: &Hints, row: usize) -> bool {
    let mut columns = names(sheet, band).filter(|(_, label)| is_one_of(&label.spelled, habit.zero));
    columns.any(|(column, _)| hints.column(column).is_none() && sheet.integer(sheet.get(row, column)) != Some(0))
}
