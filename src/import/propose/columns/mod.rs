//! What each column of a band holds, from its heading and its cells.

mod evident;
mod places;

use rustc_hash::FxHashSet;

use super::band::Band;
use super::profile::Profile;
use crate::import::habits::{self, Habit};
use crate::import::label::name::looks_like_code;
use crate::import::label::tokens::{is_one_of, mentions};
use crate::import::label::{Age, Heading, Label, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::import::thresholds::MOST_PAIRS_PER_VALUE;
use crate::import::{Hints, Part};
use crate::model::{Measure, Sex};

const CODE_WORDS: &str = "code codigo cod clave cve id fips";
const NAME_WORDS: &str = "name nombre nome nom";
/// A column of so few values, which most places have all of, is a breakdown and no level of places.
const FEW_VALUES: usize = 5;

/// The part of each column, judged on `rows`.
pub fn parts(
    sheet: &Sheet,
    band: &Band,
    (rows, profiles): &(Vec<usize>, Vec<Profile>),
    hints: &Hints,
    habit: &Habit,
) -> Vec<Part> {
    let width = profiles.len();
    let columns = Columns { sheet, band, rows, profiles, hints };
    let stated = |column| {
        let is_ignored = is_one_of(&band.heading(sheet, column).spelled, habit.ignored);
        hints.column(column).or(is_ignored.then_some(Part::Ignored))
    };
    let mut parts: Vec<Option<Part>> =
        (0..width).map(|column| stated(column).or_else(|| columns.evident(column))).collect();
    columns.join_origins(&mut parts);
    columns.settle_words(&mut parts);
    columns.settle_numbers(&mut parts);
    let mut parts: Vec<Part> = parts.into_iter().map(Option::unwrap_or_default).collect();
    columns.drop_repeats(&mut parts);
    columns.check_birthplace(&mut parts);
    columns.give_ends(&mut parts);
    columns.check_places(&mut parts);
    parts
}

struct Columns<'a> {
    sheet: &'a Sheet,
    band: &'a Band,
    rows: &'a [usize],
    profiles: &'a [Profile],
    hints: &'a Hints,
}

impl Columns<'_> {
    fn heading(&self, column: usize) -> &Label {
        self.band.heading(self.sheet, column)
    }

    fn is_headed(&self, column: usize) -> bool {
        self.band.header.iter().any(|row| !self.sheet.get(*row, column).is_empty())
    }

    fn ages_are_columns(&self) -> bool {
        let is_age = |(_, slot): &(usize, Slot)| self.sheet.label(*slot).clean_age().is_some();
        self.band.header.iter().any(|row| self.sheet.cells(*row).filter(is_age).nth(2).is_some())
    }

    /// Whether some heading says which column has the figures, so that unknown ones need not.
    fn heads_figures(&self) -> bool {
        let says_so =
            |label: &Label| label.is_clean() && (label.measure.is_some() || label.is_count || label.sex.is_some());
        (0..self.profiles.len()).any(|column| self.profiles[column].is_numeric() && says_so(self.heading(column)))
    }

    /// Words that nothing explains are regions if the band has none, or if they divide the regions that it has.
    fn settle_words(&self, parts: &mut [Option<Part>]) {
        let is_figures =
            |column: &usize| self.profiles[*column].is_numeric() && matches!(parts[*column], None | Some(Part::Count));
        let last_figures = (0..parts.len()).rfind(is_figures).unwrap_or(0);
        for (column, profile) in self.profiles.iter().enumerate() {
            if parts[column].is_some() || profile.is_numeric() {
                continue;
            }
            let names = parts.iter().rposition(|part| *part == Some(Part::Region));
            let (is_varied, leads) = (profile.distinct.len() > 1, column < last_figures);
            let is_place = || profile.distinct.iter().all(|slot| habits::is_place(&self.sheet.label(*slot).spelled));
            // "Time" in the corner heads the row of years, and not the column under it.
            let is_headed = self.is_headed(column) && self.heading(column).heading != Some(Heading::When);
            let is_name = is_one_of(&self.heading(column).spelled, NAME_WORDS);
            let is_sparse =
                2 * profile.words < self.rows.len() && self.profiles[..column].iter().any(Profile::is_numeric);
            parts[column] = Some(match names {
                _ if profile.totals == profile.words && !is_varied => Part::Ignored,
                _ if is_sparse || profile.totals == profile.words => Part::Category,
                None if (leads && (is_varied || !is_headed || is_name)) || is_place() => {
                    if profile.is_of_codes() {
                        Part::Code
                    } else {
                        Part::Region
                    }
                }
                Some(names) if is_varied && leads && self.divides(column, names) => Part::Region,
                _ if is_varied => Part::Category,
                _ => Part::Ignored,
            });
        }
    }

    /// Numbers are counts, unless they are the ages, years or codes that the band would otherwise lack.
    fn settle_numbers(&self, parts: &mut [Option<Part>]) {
        let last = (0..parts.len()).rfind(|column| parts[*column].is_none());
        let last = last.filter(|_| !parts.contains(&Some(Part::Count)));
        for (column, profile) in self.profiles.iter().enumerate() {
            if parts[column].is_some() {
                continue;
            }
            let label = self.heading(column);
            let is_numbered = self.band.header.iter().any(|row| self.sheet.get(*row, column).is_number());
            let is_code = label.measure.is_none()
                && label.sex.is_none()
                && (mentions(&label.spelled, CODE_WORDS) || label.heading == Some(Heading::Code));
            let names_figures =
                label.measure.is_some() || label.sex.is_some() || label.age.is_some() || label.is_derived;
            let is_free = Some(column) != last
                && !is_numbered
                && (!label.is_known() || label.heading.is_some())
                && (!names_figures || label.heading.is_some());
            // A census variable such as P03 looks like an age.
            let is_variable =
                label.age.is_some() && looks_like_code(&self.sheet.text(self.band.heading_cell(self.sheet, column)));
            let is_free = is_free || (is_variable && Some(column) != last && !self.ages_are_columns());
            let lacks = |part| is_free && !parts.contains(&Some(part));
            let has_counts = parts[..column].contains(&Some(Part::Count));
            let precedes_names =
                matches!(parts.get(column + 1), Some(Some(Part::Region | Part::Origin))) && !has_counts;
            let has_ages = parts.contains(&Some(Part::Age)) || self.profiles.iter().any(Profile::counts_off_ages);
            let leads_unheaded = column == self.sheet.window().columns.start && !self.is_headed(column);
            let numbers_rows = (precedes_names && profile.counts_off_ages())
                || (leads_unheaded && parts.contains(&Some(Part::Age)) && profile.always_rises());
            parts[column] = Some(if is_code {
                Part::Ignored
            } else if lacks(Part::Age) && profile.counts_off_ages() && !precedes_names && !self.ages_are_columns() {
                Part::Age
            } else if lacks(Part::Year) && profile.years == profile.numbers && profile.numbers > 1 && !has_counts {
                Part::Year
            } else if is_free && numbers_rows && profile.padded == 0 {
                Part::Ignored
            } else if is_free && (precedes_names || profile.padded > 0) && !self.is_headed(column) {
                Part::Code
            } else if is_free
                && !names_figures
                && has_ages
                && profile.repeats_itself()
                && (profile.is_orderly() || self.heads_figures())
            {
                Part::Category
            } else {
                Part::Count
            });
        }
    }

    /// The distinct pairs that two columns make, with each one's last value repeated down its empty cells.
    fn pairs(&self, one: usize, other: usize) -> usize {
        let mut pair = [Slot::EMPTY; 2];
        let mut pairs = FxHashSet::default();
        for &row in self.rows {
            for (kept, column) in pair.iter_mut().zip([one, other]) {
                *kept = Some(self.sheet.get(row, column)).filter(|slot| !slot.is_empty()).unwrap_or(*kept);
            }
            let is_total = pair.iter().any(|slot| self.sheet.label(*slot).means_total());
            if !is_total && !self.sheet.get(row, one).is_empty() {
                pairs.insert(pair);
            }
        }
        pairs.len()
    }

    /// Whether nearly each value of one column goes with a single value of the other. Some places have namesakes.
    fn determines(&self, one: usize, other: usize) -> bool {
        self.pairs(one, other) as f64 <= MOST_PAIRS_PER_VALUE * self.profiles[one].distinct.len() as f64
    }

    /// Whether each row has a value of its own although the rows run through ages.
    fn is_serial(&self, column: usize) -> bool {
        let has_ages = self.profiles.iter().enumerate().any(|(at, other)| at != column && other.ages > 2);
        has_ages && self.profiles[column].distinct.len() * 3 > self.rows.len()
    }

    /// Whether each text of `column` belongs to one region of `names`, and some region has several.
    fn divides(&self, column: usize, names: usize) -> bool {
        let (own, parents) = (self.profiles[column].distinct.len(), self.profiles[names].distinct.len());
        !self.is_serial(column)
            && own > parents
            && self.determines(column, names)
            && (parents > 1 || (self.profiles[column].totals == 0 && own > FEW_VALUES))
    }

    /// Many files give a label twice, as a code and in words. Ages alone may repeat, in tables set side by side.
    fn drop_repeats(&self, parts: &mut [Part]) {
        for part in [Part::Age, Part::Sex, Part::Year, Part::Measure] {
            let columns: Vec<usize> = (0..parts.len()).filter(|column| parts[*column] == part).collect();
            let rank = |column: &usize| {
                let profile = &self.profiles[*column];
                let understood = profile.ages + profile.sexes + profile.whens + profile.measures;
                // A day of download, or a key such as 1.1.10, can look more like a date than the year does.
                let heading = self.heading(*column);
                let is_headed_year = part == Part::Year && heading.heading == Some(Heading::When) && heading.is_clean();
                let is_hinted = self.hints.column(*column).is_some();
                let ages = if part == Part::Age { profile.distinct.len() } else { 0 };
                (is_hinted, is_headed_year, ages, understood > 0, profile.dates > 0, std::cmp::Reverse(*column))
            };
            let Some(best) = columns.iter().copied().max_by_key(rank) else { continue };
            for column in columns.into_iter().filter(|column| *column != best) {
                let start = |row: usize, column| self.sheet.age(self.sheet.get(row, column)).and_then(Age::start);
                let differing = self.rows.iter().filter(|row| start(**row, column) != start(**row, best)).count();
                let is_apart = parts[column.min(best)..column.max(best)].contains(&Part::Count);
                let has_figures = parts[column.max(best)..].contains(&Part::Count);
                if !(part == Part::Age && 2 * differing > self.rows.len() && is_apart && has_figures) {
                    parts[column] = Part::Ignored;
                }
            }
        }
        // Beside columns of men and of women, a column of sexes is a remark on them.
        let heads = |sex| {
            let is_it = |column: usize| self.heading(column).clean_sex() == Some(SexWord::Known(sex));
            (0..parts.len()).any(|column| parts[column] == Part::Count && is_it(column))
        };
        if heads(Sex::Male) && heads(Sex::Female) {
            for part in parts.iter_mut().filter(|part| **part == Part::Sex) {
                *part = Part::Category;
            }
        }
        // A rate with its own column is the figure, and a constant "Population" beside it only a caption.
        let names_events = |column: usize| {
            parts[column] == Part::Count && self.heading(column).measure.is_some_and(|own| own != Measure::Population)
        };
        if (0..parts.len()).any(names_events) {
            for part in parts.iter_mut().filter(|part| **part == Part::Measure) {
                *part = Part::Category;
            }
        }
    }
}
