//! What the sampled cells of a column look like.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::import::Part;
use crate::import::label::name::looks_like_code;
use crate::import::label::{Label, date};
use crate::import::sheet::{Sheet, Slot};
use crate::import::thresholds::{AGE_STEPS_SHARE, LABELS_PER_AGE, NEARLY_ALL};

#[derive(Default)]
pub struct Profile {
    pub numbers: usize,
    pub signs: usize,
    pub words: usize,
    /// Of the numbers: those that could be ages.
    pub small: usize,
    pub years: usize,
    pub dates: usize,
    pub padded: usize,
    pub fractions: usize,
    pub largest: u32,
    /// Steps of one or five years from the number above.
    age_steps: usize,
    changes: usize,
    falls: usize,
    /// Each number, with the one above it.
    turns: Vec<(Option<u32>, Option<u32>)>,
    /// Of the words.
    pub ages: usize,
    pub sexes: usize,
    pub whens: usize,
    pub measures: usize,
    derived: usize,
    pub totals: usize,
    parts: usize,
    pub codes: usize,
    pub with_digits: usize,
    pub distinct: FxHashSet<Slot>,
}

fn is_most(count: usize, of: usize) -> bool {
    count > 0 && 2 * count >= of
}

fn is_nearly_all(count: usize, of: usize) -> bool {
    count as f64 >= NEARLY_ALL * of as f64
}

/// The unknown words that stand beside most ages of a column or a row, and so say nothing: "Tranche_0_4".
pub fn words_around_ages<'a>(labels: impl Iterator<Item = &'a Label>) -> Option<&'a str> {
    const FEWEST_AGES: usize = 5;
    let mut ages: FxHashMap<&str, FxHashSet<_>> = FxHashMap::default();
    for label in labels.filter(|label| !label.is_derived && label.heading.is_none_or(|heading| heading.is_of_figures()))
    {
        if let Some(age) = label.age {
            ages.entry(&label.residue).or_default().insert(age);
        }
    }
    let (words, own) = ages.iter().max_by_key(|(words, ages)| (ages.len(), *words))?;
    // "Sector 1, Sector 2…" are places.
    let has_groups = own.iter().any(|age| !age.is_single());
    (own.len() >= FEWEST_AGES && has_groups && !words.is_empty()).then_some(words)
}

impl Profile {
    /// The rows, with the profile of each column that they or the header reach.
    pub fn of_columns(sheet: &Sheet, header: &[usize], rows: Vec<usize>) -> (Vec<usize>, Vec<Self>) {
        let ends = rows.iter().chain(header).filter_map(|row| sheet.cells(*row).next_back());
        let width = ends.map(|(column, _)| column + 1).max().unwrap_or(0);
        let profiles = (0..width).map(|column| Self::new(sheet, &rows, column)).collect();
        (rows, profiles)
    }

    fn new(sheet: &Sheet, rows: &[usize], column: usize) -> Self {
        let mut profile = Self::default();
        let mut previous = None;
        let slots = rows.iter().map(|row| sheet.get(*row, column)).filter(|slot| !slot.is_empty());
        let around_ages = words_around_ages(slots.clone().filter(|slot| slot.is_words()).map(|slot| sheet.label(slot)));
        let filled = slots.clone().count();
        profile.distinct.reserve(filled);
        profile.turns.reserve(filled);
        for slot in slots {
            if slot.is_number() {
                previous = profile.add_number(sheet, slot, previous);
            } else if sheet.label(slot).sign.is_some() {
                profile.signs += 1;
                continue;
            } else {
                profile.add_words(sheet, slot, around_ages);
            }
            profile.distinct.insert(slot);
        }
        profile
    }

    fn add_number(&mut self, sheet: &Sheet, slot: Slot, previous: Option<u32>) -> Option<u32> {
        let number = sheet.integer(slot);
        self.numbers += 1;
        self.largest = self.largest.max(number.unwrap_or(0));
        self.small += usize::from(number.is_some_and(|number| number <= 130 || number == 999));
        self.years += usize::from(number.and_then(date::year).is_some());
        self.dates += usize::from(number.is_some_and(date::is_number_of_a_time));
        self.padded += usize::from(slot.is_numeral() && sheet.text(slot).bytes().all(|byte| byte.is_ascii_digit()));
        self.fractions += usize::from(sheet.is_fraction(slot));
        let step = number.zip(previous).and_then(|(number, previous)| number.checked_sub(previous));
        self.age_steps += usize::from(matches!(step, Some(1 | 5)));
        self.falls += usize::from(number < previous);
        self.turns.push((previous, number));
        self.changes += usize::from(step != Some(0));
        number
    }

    fn add_words(&mut self, sheet: &Sheet, slot: Slot, around_ages: Option<&str>) {
        let label = sheet.label(slot);
        let is_age = label.age_among(around_ages).is_some_and(|age| age.start().is_some());
        self.words += 1;
        self.ages += usize::from(is_age);
        self.sexes += usize::from(label.clean_sex().is_some());
        self.whens += usize::from(label.when.is_some() && label.is_clean());
        self.measures += usize::from(label.measure.is_some() && !is_age && label.sex.is_none() && !label.is_derived);
        self.derived += usize::from(label.is_derived);
        self.totals += usize::from(label.means_total() || label.is_unknown);
        self.parts += usize::from(label.is_part || label.is_percent);
        self.codes += usize::from(looks_like_code(&sheet.text(slot)));
        self.with_digits += usize::from(sheet.text(slot).starts_with(|first: char| first.is_ascii_digit()));
    }

    pub fn is_empty(&self) -> bool {
        self.numbers + self.words + self.signs == 0
    }

    pub fn is_numeric(&self) -> bool {
        self.numbers + self.signs > self.words
    }

    pub fn is_of_codes(&self) -> bool {
        2 * self.codes > self.words
    }

    /// Whether a few values fill it, as labels do and counts do not.
    pub fn repeats_itself(&self) -> bool {
        const FEWEST_REPEATS: usize = 4;
        self.fractions == 0 && self.distinct.len() * FEWEST_REPEATS <= self.numbers
    }

    /// Whether its values come in runs or in rounds, and mostly rise, as a small place's counts by age do not.
    pub fn is_orderly(&self) -> bool {
        2 * self.falls <= self.changes
            && self.turns.iter().collect::<FxHashSet<_>>().len() <= 2 * self.distinct.len() + 1
    }

    pub fn always_rises(&self) -> bool {
        self.fractions == 0 && self.falls == 0 && self.changes == self.numbers
    }

    pub fn counts_off_ages(&self) -> bool {
        let is_stepped = self.age_steps >= 3 && self.age_steps as f64 >= AGE_STEPS_SHARE * self.changes as f64;
        (is_stepped || self.ages >= 2) && is_nearly_all(self.small, self.numbers)
    }

    /// The part that its words alone give it.
    pub fn by_content(&self) -> Option<Part> {
        let labels = self.words - self.totals;
        // Ages may share their column with places and sexes.
        let has_ages = self.ages * LABELS_PER_AGE >= labels.max(1) && (self.ages > 2 || is_most(self.ages, labels));
        if has_ages && self.whens <= self.ages {
            Some(Part::Age)
        } else if is_most(self.whens, labels) {
            Some(Part::Year)
        } else if self.sexes > 0 && is_nearly_all(self.sexes, labels) {
            Some(Part::Sex)
        } else if is_most(self.measures, labels) || (self.measures > 1 && self.measures + self.derived == labels) {
            Some(Part::Measure)
        } else if self.parts > 0 && is_nearly_all(self.parts, labels) {
            Some(Part::Category)
        } else {
            None
        }
    }
}
