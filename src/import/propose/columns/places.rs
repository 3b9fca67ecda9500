//! Columns of places and codes, held to what their cells do.

use rustc_hash::FxHashSet;

use super::{CODE_WORDS, Columns, FEW_VALUES};
use crate::import::label::Heading;
use crate::import::label::tokens::mentions;
use crate::import::propose::flows::{self, BIRTH};
use crate::import::{Part, habits};

const MOST_CLASSES: usize = 2 * FEW_VALUES;

impl Columns<'_> {
    /// A column of places after one of origins details it, as a state does "In another state".
    pub fn join_origins(&self, parts: &mut [Option<Part>]) {
        let names_destination = |column| self.heading(column).heading == Some(Heading::Destination);
        for column in 1..parts.len() {
            if parts[column - 1..=column] == [Some(Part::Origin), Some(Part::Region)]
                && self.hints.column(column).is_none()
                && (0..column).any(names_destination)
                && !names_destination(column)
            {
                parts[column] = Some(Part::Origin);
            }
        }
    }

    /// A birthplace only breaks a population down if no place of residence stands beside it or over the figures, or
    /// if it names no place itself: "in the same province", "abroad".
    pub fn check_birthplace(&self, parts: &mut [Part]) {
        let names_place = |column: usize| parts[column] == Part::Count && !self.heading(column).residue.is_empty();
        if (0..parts.len()).any(names_place) {
            return;
        }
        let names = |column: usize| {
            let labels = self.profiles[column].distinct.iter().map(|slot| self.sheet.label(*slot));
            labels.filter(|label| !label.means_total()).map(|label| label.spelled.as_str())
        };
        let is_birthplace = |column: usize| mentions(&self.heading(column).spelled, BIRTH);
        let residences: Vec<usize> =
            (0..parts.len()).filter(|at| parts[*at] == Part::Region && !is_birthplace(*at)).collect();
        let homes: FxHashSet<&str> = residences.iter().copied().flat_map(names).collect();
        let has_ages = parts.contains(&Part::Age);
        let is_of_classes = |column: usize| {
            let profile = &self.profiles[column];
            has_ages
                && profile.totals > 0
                && profile.distinct.len() <= MOST_CLASSES
                && !names(column).any(|name| homes.contains(name) || habits::is_place(name))
        };
        let has_regions = parts.contains(&Part::Region);
        for (column, part) in parts.iter_mut().enumerate() {
            let is_breakdown = || match *part {
                Part::Origin => !has_regions || is_of_classes(column),
                Part::Region => !residences.is_empty() && is_of_classes(column),
                _ => false,
            };
            if self.hints.column(column).is_none() && is_birthplace(column) && is_breakdown() {
                *part = Part::Category;
            }
        }
    }

    /// Where headings give the codes of both ends of a flow, other names go with the code that they follow.
    pub fn give_ends(&self, parts: &mut [Part]) {
        let is_headed = |column: usize| {
            flows::end_in(self.heading(column)).or(self.heading(column).heading) == Some(Heading::Destination)
        };
        let origin = parts.iter().position(|part| *part == Part::OriginCode);
        let destination = (0..parts.len()).find(|column| parts[*column] == Part::Code && is_headed(*column));
        let (Some(origin), Some(destination)) = (origin, destination) else { return };
        for (column, part) in parts.iter_mut().enumerate() {
            *part = match *part {
                own if is_headed(column) || self.hints.column(column).is_some() => own,
                Part::Region if self.determines(destination, column) => Part::Region,
                Part::Region if self.determines(origin, column) => Part::Origin,
                Part::Region | Part::Code => Part::Ignored,
                own => own,
            };
        }
    }

    /// Holds the columns of places and codes to what their cells do.
    pub fn check_places(&self, parts: &mut [Part]) {
        let with = |parts: &[Part], part| (0..parts.len()).filter(|at| parts[*at] == part).collect::<Vec<usize>>();
        let is_free = |column: &usize| self.hints.column(*column).is_none();
        let size = |column: usize| self.profiles[column].distinct.len();
        let names = with(parts, Part::Region);
        for &column in names.iter().filter(|column| is_free(column)) {
            let is_copy = |other: &usize| {
                *other < column
                    && self.rows.iter().all(|row| self.sheet.get(*row, column) == self.sheet.get(*row, *other))
            };
            let crosses = |other: &usize| size(*other) > size(column) && self.pairs(*other, column) >= 2 * size(*other);
            if names.iter().any(is_copy) {
                parts[column] = Part::Ignored;
            } else if size(column) <= FEW_VALUES && names.iter().any(crosses) {
                parts[column] = Part::Category;
            }
        }
        let others: Vec<usize> =
            [Part::Age, Part::Sex, Part::Year].iter().flat_map(|part| with(parts, *part)).collect();
        let codes_other_label = |column: usize| {
            size(column) > 1 && others.iter().any(|other| self.pairs(column, *other) <= size(column).min(size(*other)))
        };
        let names = with(parts, Part::Region);
        let is_flows = parts.contains(&Part::Origin);
        for column in with(parts, Part::Code).into_iter().filter(is_free) {
            // The code of a pair of places is that of neither.
            let is_of_destinations = self.heading(column).heading == Some(Heading::Destination);
            let codes_pair = is_flows
                && !is_of_destinations
                && !names.is_empty()
                && !names.iter().any(|name| self.determines(*name, column));
            if codes_pair || (names.iter().all(|name| !self.determines(column, *name)) && codes_other_label(column)) {
                parts[column] = Part::Ignored;
            }
        }
        if is_flows || parts.contains(&Part::Code) {
            return;
        }
        let could_be_code = |column: &usize| {
            let (label, profile) = (self.heading(*column), &self.profiles[*column]);
            let is_called_so =
                mentions(&label.spelled, CODE_WORDS) || matches!(label.heading, Some(Heading::Code | Heading::Region));
            let is_unknown = label.heading.is_none() && parts[*column] == Part::Category && size(*column) > FEW_VALUES;
            // Years of occurrence, beside those of registration, are no places.
            let is_unknown = is_unknown && 2 * profile.years <= profile.numbers;
            matches!(parts[*column], Part::Ignored | Part::Category)
                && (profile.is_numeric() || profile.is_of_codes())
                && (is_called_so || (is_unknown && names.is_empty()))
                && label.heading.is_none_or(|heading| !heading.is_of_figures())
                && size(*column) > 1
                && names.iter().all(|name| self.determines(*column, *name) && size(*column) < 2 * size(*name))
                && !self.is_serial(*column)
                && !codes_other_label(*column)
        };
        if let Some(column) = (0..parts.len()).filter(is_free).filter(could_be_code).max_by_key(|column| size(*column))
        {
            parts[column] = Part::Code;
        }
    }
}
