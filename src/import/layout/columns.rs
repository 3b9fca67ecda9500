//! What each column of a block holds, from its heading and its cells.

use super::blocks::Block;
use crate::import::hash::Set;
use crate::import::label::{Age, Heading, Label, date};
use crate::import::sheet::{Sheet, Slot};
use crate::import::{Hints, Part, offices};
use crate::model::Measure;

/// Rows looked at from the top of a block, and as many again spread over the rest.
const SAMPLE: usize = 250;

/// What the sampled cells of one column look like.
#[derive(Default)]
struct Profile {
    numbers: usize,
    signs: usize,
    words: usize,
    /// Of the numbers.
    small: usize,
    years: usize,
    dates: usize,
    padded: usize,
    largest: u32,
    /// Steps of one or five years from the number above.
    age_steps: usize,
    changes: usize,
    /// Of the words.
    ages: usize,
    sexes: usize,
    whens: usize,
    measures: usize,
    totals: usize,
    parts: usize,
    codes: usize,
    distinct: Set<Slot>,
}

impl Profile {
    #[inline(never)]
    fn new(sheet: &Sheet, rows: &[usize], column: usize) -> Self {
        let mut profile = Self::default();
        let mut previous = None;
        for slot in rows.iter().map(|row| sheet.get(*row, column)).filter(|slot| !slot.is_empty()) {
            if slot.is_number() {
                let number = sheet.integer(slot);
                profile.numbers += 1;
                profile.largest = profile.largest.max(number.unwrap_or(0));
                profile.small += usize::from(number.is_some_and(|number| number <= 130 || number == 999));
                profile.years += usize::from(number.and_then(date::year).is_some());
                profile.dates +=
                    usize::from(number.is_some_and(|number| (1750..60_000).contains(&number) || number > 17_500_000));
                profile.padded +=
                    usize::from(slot.is_numeral() && sheet.text(slot).bytes().all(|byte| byte.is_ascii_digit()));
                let step = number.zip(previous).and_then(|(number, previous): (u32, u32)| number.checked_sub(previous));
                profile.age_steps += usize::from(matches!(step, Some(1 | 5)));
                profile.changes += usize::from(step != Some(0));
                previous = number;
            } else if sheet.label(slot).sign.is_some() {
                profile.signs += 1;
            } else {
                profile.add_words(sheet, slot);
            }
        }
        profile
    }

    fn add_words(&mut self, sheet: &Sheet, slot: Slot) {
        let label = sheet.label(slot);
        let is_age = label.as_age().is_some_and(|age| age.start().is_some());
        self.words += 1;
        self.ages += usize::from(is_age);
        self.sexes += usize::from(label.clean_sex().is_some());
        self.whens += usize::from(label.when.is_some() && label.is_clean());
        self.measures += usize::from(label.measure.is_some() && !is_age && label.sex.is_none() && !label.is_derived);
        self.totals += usize::from(label.means_total() || label.is_unknown);
        self.parts += usize::from(label.is_part || label.is_percent);
        self.codes += usize::from(looks_like_code(&sheet.text(slot)));
        self.distinct.insert(slot);
    }

    fn is_numeric(&self) -> bool {
        self.numbers + self.signs > self.words
    }

    fn counts_off_ages(&self) -> bool {
        let is_stepped = self.age_steps >= 3 && self.age_steps * 10 >= self.changes * 6;
        (is_stepped || self.ages >= 2) && self.small * 10 >= self.numbers * 9
    }

    /// The part that its words alone give it.
    fn by_content(&self) -> Option<Part> {
        let labels = self.words - self.totals;
        let leads = |count: usize| count > 0 && count * 2 >= labels;
        if self.ages * 5 >= labels.max(1) && (self.ages > 2 || leads(self.ages)) && self.whens <= self.ages {
            Some(Part::Age)
        } else if leads(self.whens) {
            Some(Part::Year)
        } else if leads(self.sexes) && self.sexes * 10 >= labels * 9 {
            Some(Part::Sex)
        } else if leads(self.measures) {
            Some(Part::Measure)
        } else if leads(self.parts) && self.parts * 10 >= labels * 9 {
            Some(Part::Category)
        } else {
            None
        }
    }
}

/// `ES511`, `0500000US32001`, `01 001`.
pub fn looks_like_code(text: &str) -> bool {
    let is_made_of = |other: fn(u8) -> bool| text.bytes().all(|byte| byte.is_ascii_digit() || other(byte));
    text.bytes().any(|byte| byte.is_ascii_digit())
        && (is_made_of(|byte| byte.is_ascii_uppercase() || byte == b'_') || is_made_of(|byte| byte == b' '))
}

/// The lowest words in a column's header.
pub fn heading<'a>(sheet: &'a Sheet, block: &Block, column: usize) -> &'a Label {
    let slots = block.header.iter().map(|row| sheet.get(*row, column));
    sheet.label(slots.rev().find(|slot| !slot.is_empty()).unwrap_or_default())
}

fn is_headed(sheet: &Sheet, block: &Block, column: usize) -> bool {
    block.header.iter().any(|row| !sheet.get(*row, column).is_empty())
}

/// The part of each column.
pub fn parts(sheet: &Sheet, block: &Block, hints: &Hints, ignored: &str) -> Vec<Part> {
    let stride = block.lines.len() / SAMPLE + 1;
    let rows: Vec<usize> = block
        .figure_rows()
        .enumerate()
        .filter(|(at, _)| *at < SAMPLE || at % stride == 0)
        .map(|(_, row)| row)
        .collect();
    let width = rows.iter().chain(&block.header).map(|row| sheet.whole_row(*row).len()).max().unwrap_or(0);
    let profiles: Vec<Profile> = (0..width).map(|column| Profile::new(sheet, &rows, column)).collect();
    let columns = Columns { sheet, block, rows, profiles };
    let stated = |column| {
        let is_ignored = crate::import::label::tokens::is_one_of(&heading(sheet, block, column).spelled, ignored);
        hints.column(column).or(is_ignored.then_some(Part::Ignored))
    };
    let mut parts: Vec<Option<Part>> =
        (0..width).map(|column| stated(column).or_else(|| columns.evident(column))).collect();
    // INEGI details "En otra entidad" in a column of its own.
    let names_destination = |column| heading(sheet, block, column).heading == Some(Heading::Destination);
    for column in 1..width {
        if parts[column - 1..=column] == [Some(Part::Origin), Some(Part::Region)]
            && hints.column(column).is_none()
            && (0..column).any(names_destination)
            && !names_destination(column)
        {
            parts[column] = Some(Part::Origin);
        }
    }
    columns.settle_numbers(&mut parts);
    columns.settle_words(&mut parts);
    let mut parts: Vec<Part> = parts.into_iter().map(Option::unwrap_or_default).collect();
    columns.drop_repeats(&mut parts, hints);
    parts
}

struct Columns<'a> {
    sheet: &'a Sheet,
    block: &'a Block,
    rows: Vec<usize>,
    profiles: Vec<Profile>,
}

impl Columns<'_> {
    fn heading(&self, column: usize) -> &Label {
        heading(self.sheet, self.block, column)
    }

    fn ages_are_columns(&self) -> bool {
        let ages = |row: &usize| {
            self.sheet.cells(*row).filter(|(_, slot)| self.sheet.label(*slot).clean_age().is_some()).take(3).count()
        };
        self.block.header.iter().any(|row| ages(row) > 2)
    }

    /// The part that a column has whatever its neighbours are.
    fn evident(&self, column: usize) -> Option<Part> {
        let (profile, label) = (&self.profiles[column], self.heading(column));
        let is_code = crate::import::label::tokens::mentions(&label.spelled, "code codigo cod clave cve id");
        let names_measure = label.measure.is_some() && label.is_clean() && label.heading.is_none();
        if profile.numbers + profile.words + profile.signs == 0 {
            return Some(if names_measure { Part::Count } else { Part::Ignored });
        }
        // Such headings may explain their codes or their day: "Sexo 1=Hombre 2=Mujer", "Date (as of 1 July)".
        match label.heading.filter(|_| profile.words == 0 && label.measure.is_none()) {
            Some(Heading::Sex) if profile.largest <= 2 && profile.small == profile.numbers => return Some(Part::Sex),
            Some(Heading::When) if profile.years == profile.numbers && label.when.is_none() && !label.is_clean() => {
                return Some(Part::Year);
            }
            _ => {}
        }
        let says_only_heading = label.is_clean() && label.measure.is_none() && !label.is_total && label.age.is_none();
        let heading = label.heading.filter(|_| !profile.is_numeric() || (says_only_heading && label.sex.is_none()));
        match heading {
            Some(Heading::Origin) => return Some(if is_code { Part::OriginCode } else { Part::Origin }),
            Some(Heading::Destination) => return Some(if is_code { Part::Code } else { Part::Region }),
            Some(Heading::Region) if label.spelled == "region" => return Some(Part::Region),
            _ => {}
        }
        let has_other_ages = || self.ages_are_columns() || self.profiles.iter().any(|other| other.ages > 2);
        if !profile.is_numeric() {
            return profile.by_content().filter(|_| !names_measure).or(match heading {
                _ if names_measure => Some(Part::Count),
                Some(Heading::Age) if profile.totals < profile.words && label.is_clean() && !has_other_ages() => {
                    Some(Part::Age)
                }
                Some(Heading::Sex) if label.spelled.len() < 7 => Some(Part::Sex),
                Some(Heading::When) if says_only_heading => Some(Part::Year),
                Some(Heading::Category) => Some(Part::Category),
                Some(Heading::Code) => Some(if label.is_clean() { Part::Code } else { Part::Ignored }),
                Some(Heading::Region) if profile.codes * 2 > profile.words => Some(Part::Code),
                Some(Heading::Region) => Some(Part::Region),
                _ => None,
            });
        }
        let mostly = |count: usize| count * 2 > profile.numbers;
        match heading {
            _ if label.when.is_some() => None,
            Some(Heading::Age) if mostly(profile.small) => Some(Part::Age),
            Some(Heading::Sex) if profile.small == profile.numbers => Some(Part::Sex),
            Some(Heading::When) if mostly(profile.dates) || mostly(profile.small) => Some(Part::Year),
            Some(Heading::When | Heading::Category) => Some(Part::Ignored),
            Some(Heading::Code | Heading::Region) => Some(Part::Code),
            // "Age (18 categories) Code" numbers the labels beside it.
            _ if (is_code || label.heading == Some(Heading::Code)) && label.measure.is_none() => Some(Part::Ignored),
            _ => None,
        }
    }

    /// Numbers are counts, unless they are the ages, years or codes that the block would otherwise lack.
    fn settle_numbers(&self, parts: &mut [Option<Part>]) {
        let last = self.profiles.iter().rposition(Profile::is_numeric);
        for (column, profile) in self.profiles.iter().enumerate() {
            if parts[column].is_some() || !profile.is_numeric() {
                continue;
            }
            let label = self.heading(column);
            let is_numbered = self.block.header.iter().any(|row| self.sheet.get(*row, column).is_number());
            let is_free = Some(column) != last && !is_numbered && (!label.is_known() || label.heading.is_some());
            let lacks = |part| is_free && !parts.contains(&Some(part));
            let next = self.profiles.get(column + 1).filter(|next| next.words > next.numbers);
            let precedes_names = next.is_some()
                && matches!(parts[column + 1], None | Some(Part::Region))
                && !parts[..column].contains(&Some(Part::Count));

            parts[column] =
                Some(if lacks(Part::Age) && profile.counts_off_ages() && !precedes_names && !self.ages_are_columns() {
                    Part::Age
                } else if lacks(Part::Year)
                    && profile.years == profile.numbers
                    && profile.numbers > 1
                    && !parts.contains(&Some(Part::Count))
                {
                    Part::Year
                } else if is_free && precedes_names && profile.counts_off_ages() && profile.padded == 0 {
                    // Row numbers.
                    Part::Ignored
                } else if is_free
                    && (precedes_names || profile.padded > 0)
                    && !is_headed(self.sheet, self.block, column)
                {
                    Part::Code
                } else {
                    Part::Count
                });
        }
    }

    /// Words that nothing explains are regions if the block has none, or if they divide the regions that it has.
    fn settle_words(&self, parts: &mut [Option<Part>]) {
        let first_count = parts.iter().position(|part| *part == Some(Part::Count)).unwrap_or(0);
        for (column, profile) in self.profiles.iter().enumerate() {
            if parts[column].is_some() {
                continue;
            }
            let is_headed = is_headed(self.sheet, self.block, column);
            let names = parts.iter().rposition(|part| *part == Some(Part::Region));
            let is_varied = profile.distinct.len() > 1;
            let is_place = || profile.distinct.iter().all(|slot| offices::is_place(&self.sheet.label(*slot).spelled));
            parts[column] = Some(match names {
                _ if profile.totals == profile.words => Part::Ignored,

                None if (is_varied && column < first_count) || is_place() || (!is_headed && column < first_count) => {
                    if profile.codes * 2 > profile.words {
                        Part::Code
                    } else {
                        Part::Region
                    }
                }
                Some(names) if is_varied && column < first_count && self.divides(column, names) => Part::Region,
                _ if is_varied => Part::Category,
                _ => Part::Ignored,
            });
        }
    }

    /// Whether each text of `column` belongs to one region of `names`, and some region has several.
    fn divides(&self, column: usize, names: usize) -> bool {
        let mut parent = Slot::EMPTY;
        let mut pairs = Set::default();
        for &row in &self.rows {
            parent = Some(self.sheet.get(row, names)).filter(|slot| !slot.is_empty()).unwrap_or(parent);
            let slot = self.sheet.get(row, column);
            if slot.is_words() && !self.sheet.label(slot).means_total() {
                pairs.insert((parent, slot));
            }
        }
        let (own, parents) = (self.profiles[column].distinct.len(), self.profiles[names].distinct.len());
        let is_serial = own * 3 > self.rows.len() && self.profiles.iter().any(|profile| profile.ages > 2);
        !is_serial
            && own > parents
            && pairs.len() * 10 <= own * 13
            && (parents > 1 || self.profiles[column].totals == 0)
    }

    /// Many files give a label twice, as a code and in words. Ages alone may repeat, in tables set side by side.
    fn drop_repeats(&self, parts: &mut [Part], hints: &Hints) {
        for part in [Part::Age, Part::Sex, Part::Year, Part::Measure] {
            let columns: Vec<usize> = (0..parts.len()).filter(|column| parts[*column] == part).collect();
            let rank = |column: &usize| {
                let profile = &self.profiles[*column];
                let understood = profile.ages + profile.sexes + profile.whens + profile.measures;
                // A day of download, or a key such as 1.1.10, can look more like a date than the year does.
                let heading = self.heading(*column);
                let is_headed_year = part == Part::Year && heading.heading == Some(Heading::When) && heading.is_clean();
                (
                    hints.column(*column).is_some(),
                    is_headed_year,
                    understood > 0,
                    profile.dates > 0,
                    std::cmp::Reverse(*column),
                )
            };
            let Some(best) = columns.iter().copied().max_by_key(rank) else { continue };
            for column in columns.into_iter().filter(|column| *column != best) {
                let start = |row: usize, column| self.sheet.age(self.sheet.get(row, column)).and_then(Age::start);
                let differs = self.rows.iter().filter(|row| start(**row, column) != start(**row, best)).count() * 2
                    > self.rows.len();
                let is_apart = parts[column.min(best)..column.max(best)].contains(&Part::Count);
                if !(part == Part::Age && differs && is_apart) {
                    parts[column] = Part::Ignored;
                }
            }
        }
        // A rate with its own column is the figure, and a constant "Population" beside it only a caption.
        let has_measures = (0..parts.len()).any(|column| {
            parts[column] == Part::Count
                && self.heading(column).measure.is_some_and(|measure| measure != Measure::Population)
        });
        if has_measures {
            parts.iter_mut().filter(|part| **part == Part::Measure).for_each(|part| *part = Part::Ignored);
        }
    }
}
