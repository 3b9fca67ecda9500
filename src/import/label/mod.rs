//! What the words in one cell mean, taken alone.

mod age;
pub mod date;
mod life_table;
pub mod name;
mod number;
pub mod tokens;
pub mod words;

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

pub use age::Age;
pub use number::{Numeral, is_small_count};

use super::sheet::{LEFT_OUT, UNCOMPUTED};
use crate::model::{AgeGroup, Measure, Sex, When};
use date::{DayOrder, Season};
use name::without_footnote;
use tokens::{Token, is_one_of, spell, tokens};
use words::{AT_BIRTH, FIRST_YEAR, MASKS, OLDER, ONLY_IN_PROSE, SOLE_MEASURES, SOURCES, Word, ZEROS};

/// A sex as it is written. `M` is male beside `F`, and mujer beside `H`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SexWord {
    Known(Sex),
    M,
    MaleLetter,
    FemaleLetter,
}

/// What a heading says its column holds. Where it names several, the first of these wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Heading {
    Destination,
    Origin,
    Category,
    Age,
    Sex,
    When,
    Code,
    Region,
    Zone,
}

impl Heading {
    /// Whether it says which figures these are, and not whose or where.
    pub fn is_of_figures(self) -> bool {
        matches!(self, Self::Age | Self::Sex | Self::When)
    }
}

/// A sign in place of a figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    Zero,
    Missing,
    /// A formula that was saved without its result.
    Uncomputed,
    LeftOut,
}

/// Everything that one text can be read as. The layout decides which reading holds.
#[derive(Clone, Debug, Default)]
pub struct Label {
    /// As [`spell`] gives it.
    pub spelled: String,
    /// The words that mean nothing here; a region's name is all residue.
    pub residue: String,
    pub age: Option<Age>,
    /// The group if the digits are two ends run together.
    pub packed_age: Option<AgeGroup>,
    pub sex: Option<SexWord>,
    pub when: Option<When>,
    /// The month or quarter, where `when` is a year.
    pub season: Option<Season>,
    pub day_order: Option<DayOrder>,
    pub measure: Option<Measure>,
    pub heading: Option<Heading>,
    pub sign: Option<Sign>,
    pub is_total: bool,
    pub is_unknown: bool,
    pub is_count: bool,
    pub is_percent: bool,
    pub is_derived: bool,
    pub is_part: bool,
    pub is_note: bool,
}

type AgeOrMeasure = (Option<Age>, Option<Measure>);

/// The phrases that have a meaning only where they fill a cell.
static WHOLE_CELLS: LazyLock<FxHashMap<&str, AgeOrMeasure>> = LazyLock::new(|| {
    let ages = [(Age::Older, OLDER), (Age::Years(AgeGroup::single(0)), FIRST_YEAR)];
    let measures = SOLE_MEASURES.iter().map(|&(measure, phrases)| ((None, Some(measure)), phrases));
    let all = measures.chain(ages.map(|(age, phrases)| ((Some(age), None), phrases)));
    all.flat_map(|(meaning, phrases)| phrases.split_ascii_whitespace().map(move |phrase| (phrase, meaning))).collect()
});

impl Label {
    pub fn new(text: &str) -> Self {
        let own = Self::of_whole(text);
        // In "3. De 10 a 14" and "Y10-14: From 10 to 14 years", a key stands before the label.
        let is_open = !own.is_clean() || own.age.is_none() || text.get(2..3) == Some("_");
        let keyed = name::without_key(text).filter(|_| is_open).map(Self::of_whole);
        let is_label = |label: &Self| {
            label.is_clean() && (label.age.is_some() || label.sex.is_some() || label.is_total || label.is_unknown)
        };
        keyed.filter(is_label).unwrap_or(own)
    }

    /// A few words of a cell, among which a bare number is an age or a year.
    pub fn of_piece(text: &str) -> Self {
        match text.parse().ok().and_then(Age::from_number).filter(|age| age.is_single()) {
            Some(age) => Self { age: Some(age), spelled: spell(text), ..Self::default() },
            None => Self::new(text),
        }
    }

    /// Whether it is age 0 where it stands among ages.
    pub fn is_at_birth(&self) -> bool {
        is_one_of(&self.spelled, AT_BIRTH)
    }

    fn of_whole(text: &str) -> Self {
        let spelled = spell(without_footnote(text));
        let mut label = Self::default();
        if text == UNCOMPUTED {
            label.sign = Some(Sign::Uncomputed);
        } else if text == LEFT_OUT {
            label.sign = Some(Sign::LeftOut);
        } else if let Some((year, season)) = date::season_in_digits(text) {
            (label.when, label.season) = (Some(When::Year(year)), Some(season));
        } else if let Some(&(age, measure)) = WHOLE_CELLS.get(spelled.as_str()) {
            (label.age, label.measure) = (age, measure);
        } else if ZEROS.contains(&text) {
            label.sign = Some(Sign::Zero);
        } else if MASKS.iter().any(|mask| mask.eq_ignore_ascii_case(text)) {
            label.sign = Some(Sign::Missing);
        } else if let Some((date, order)) = date::in_digits(text) {
            (label.when, label.day_order) = (Some(When::Day(date)), order);
        } else if name::is_proper(text, &spelled) {
            label.residue = format!("{spelled}_");
        } else if let Some(column) = life_table::column(text) {
            (label.measure, label.is_derived) = (column, column.is_none());
        } else if let Some((column, rest)) = life_table::qualified_column(text) {
            label = Self { measure: column, is_derived: column.is_none(), ..rest };
        } else {
            label.read(without_footnote(text), tokens(&spelled));
        }
        Self { spelled, ..label }
    }

    fn read(&mut self, text: &str, mut tokens: Vec<Token>) {
        if let [Token::Known(Word::Month(month), _), Token::Number(number, _)]
        | [Token::Number(number, _), Token::Known(Word::Month(month), _)] = tokens[..]
            && let Some(group) = age::from_date_parts(month.into(), number).filter(|_| text.contains(['-', '/', '.']))
        {
            self.age = Some(Age::Years(group));
            return;
        }
        self.is_note = text.starts_with(['#', '©']) || is_note(text, &tokens);
        drop_glued_footnote(text, &mut tokens);
        let glued_to_age = tokens.windows(2).find_map(|pair| match pair {
            [Token::Known(Word::Heading(Heading::Age), _), Token::Number(_, digits)] if !text.contains(' ') => {
                Some(*digits)
            }
            _ => None,
        });
        self.packed_age = glued_to_age
            .filter(|_| !tokens.iter().any(|token| token.word() == Some(Word::AndOver)))
            .and_then(age::packed);
        let numbers = tokens.iter().filter(|token| token.number().is_some()).count();
        self.packed_age = self.packed_age.filter(|_| numbers == 1);
        if self.packed_age.is_none() {
            let season = date::take_season(&mut tokens);
            self.when = date::take(&mut tokens);
            self.season = season.filter(|_| matches!(self.when, Some(When::Year(_))));
        }
        // Comuna 1 is a place.
        let names_place =
            tokens.iter().any(|token| matches!(token.word(), Some(Word::Heading(Heading::Region | Heading::Zone))));
        // Statistics Canada numbers its footnotes after the heading: "Age group 3 5".
        let is_footnoted =
            text.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == ' ').ends_with("ge group");
        let is_code = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ') || name::is_country_code(text);
        self.age = if names_place || is_footnoted || is_code { None } else { age::parse(&tokens) };
        if let Some(Age::Years(group)) = self.age.filter(|_| text.ends_with('-') && numbers == 1) {
            self.age = Some(Age::Years(AgeGroup::open(group.start())));
        }
        for (at, token) in tokens.iter().enumerate() {
            // In P15A17A the last letter stands for "attends school".
            let is_suffix = token.text() == "a"
                && at > 0
                && tokens[at - 1].number().is_some()
                && tokens.get(at + 1).is_none_or(|next| matches!(next.word(), Some(Word::Sex(_))));
            let is_chance = name::looks_like_code(text) && is_one_of(token.text(), ONLY_IN_PROSE);
            if is_suffix || is_chance || !self.take(*token) {
                self.residue.push_str(token.text());
                self.residue.push('_');
            }
        }
        let has = |word| tokens.iter().any(|token| token.word() == Some(word));
        // "Year Code" is no code of a place.
        if has(Word::Years) && self.heading == Some(Heading::Code) {
            self.heading = Some(Heading::When);
        }
        if has(Word::Years) && self.age.is_none() && self.heading.is_none() {
            self.heading = Some(Heading::When);
        }
        let sexes =
            || tokens.iter().filter_map(|token| if let Some(Word::Sex(sex)) = token.word() { Some(sex) } else { None });
        // A lone letter among other words is an initial.
        self.sex = sexes().find(|sex| matches!(sex, SexWord::Known(_))).or(self.sex);
        match sexes().find(|sex| Some(*sex) != self.sex) {
            Some(SexWord::Known(_)) => self.sex = Some(SexWord::Known(Sex::Both)),
            // H_MALE counts Hispanic men.
            Some(_) if !text.contains('(') => self.residue.push_str("initial_"),
            _ => {}
        }
    }

    /// Records what a token says, and tells whether it said anything.
    fn take(&mut self, token: Token) -> bool {
        let has_age = self.age.is_some() || self.packed_age.is_some();
        let Some(word) = token.word() else { return has_age && token.number().is_some() };
        match word {
            Word::Filler | Word::Years => {}
            // Statistics Canada writes "Men+".
            Word::AndOver if token.text() == "plus" => {}
            Word::Sex(sex) => self.sex = Some(sex),
            Word::Total => self.is_total = true,
            Word::Unknown => self.is_unknown = true,
            Word::Heading(heading) => self.heading = Some(self.heading.map_or(heading, |other| other.min(heading))),
            // "Población migrante" counts migrants.
            Word::Measure(measure) => {
                self.measure = self.measure.filter(|first| *first != Measure::Population).or(Some(measure))
            }
            Word::Count => self.is_count = true,
            Word::Percent => (self.is_percent, self.is_derived) = (true, true),
            Word::Derived => self.is_derived = true,
            Word::Part => self.is_part = true,
            Word::Note | Word::Month(_) => return false,
            Word::Under
            | Word::UpTo
            | Word::Over
            | Word::AndOver
            | Word::One
            | Word::Months
            | Word::Weeks
            | Word::Days => {
                return has_age;
            }
        }
        true
    }

    /// Whether every word was understood, and none sets the figure apart from a plain count.
    pub fn is_clean(&self) -> bool {
        self.residue.is_empty() && !self.is_derived && !self.is_part
    }

    /// Whether it is clean and says something about a figure or a column.
    pub fn is_known(&self) -> bool {
        let says = self.age.is_some() || self.packed_age.is_some() || self.sex.is_some() || self.when.is_some();
        self.is_clean() && (says || self.measure.is_some() || self.heading.is_some() || self.is_total || self.is_count)
    }

    pub fn clean_age(&self) -> Option<Age> {
        self.age.filter(|_| self.is_clean())
    }

    pub fn clean_sex(&self) -> Option<SexWord> {
        self.sex.filter(|_| self.is_clean())
    }

    /// "Total", "Población total", "Total - Age", "Total del municipio".
    pub fn means_total(&self) -> bool {
        let leads = self.spelled.starts_with("total_") && !self.is_derived && !self.is_part;
        self.is_total && self.age.is_none() && (self.is_clean() || leads)
    }

    /// Whether a place's cell says "total" rather than naming one.
    pub fn names_total(&self) -> bool {
        self.spelled.len() > 1 && self.means_total()
    }

    /// "Fuente: …" or "Notes", which closes a table.
    pub fn is_source(&self) -> bool {
        self.is_note && is_one_of(self.spelled.split('_').next().unwrap_or_default(), SOURCES)
    }

    /// Whether any of its words is this heading.
    pub fn mentions(&self, heading: Heading) -> bool {
        tokens(&self.spelled).iter().any(|token| token.word() == Some(Word::Heading(heading)))
    }

    /// The words that tell one part from another, whatever their gender.
    pub fn part_words(&self) -> String {
        let parts = tokens(&self.spelled).into_iter().filter(|token| token.word() == Some(Word::Part));
        parts.flat_map(|token| token.text().chars().take(5)).chain(self.residue.chars()).collect()
    }

    /// What stays the same in the headers of like tables, which may differ in their years, sexes and last ages.
    pub fn kind_of_heading(&self) -> String {
        if self.age.is_some() || self.when.is_some() || self.sex.is_some() {
            String::new()
        } else {
            self.spelled.clone()
        }
    }

    /// Its meaning among ages that all have the same unknown words around them.
    pub fn age_among(&self, around: Option<&str>) -> Option<Age> {
        self.as_age().or(self.age.filter(|_| Some(self.residue.as_str()) == around))
    }

    /// Its meaning among ages.
    pub fn as_age(&self) -> Option<Age> {
        match self.when {
            _ if self.clean_age().is_some() => self.age,
            Some(When::Day(date)) => age::from_date(date).map(Age::Years),
            _ if self.is_unknown && self.is_clean() => Some(Age::Unknown),
            _ if self.sign == Some(Sign::Missing) => Some(Age::UnknownOrAll),
            _ => self.means_total().then_some(Age::All),
        }
    }

    /// Its meaning among sexes.
    pub fn as_sex(&self) -> Option<SexWord> {
        let is_everyone = self.means_total() || (self.is_clean() && self.measure == Some(Measure::Population));
        self.clean_sex().or(is_everyone.then_some(SexWord::Known(Sex::Both)))
    }
}

/// The digit of `Población total1`, but not that of `EDAD1` or `UNDER5`.
fn drop_glued_footnote(text: &str, tokens: &mut Vec<Token>) {
    if let ([.., letter, b'1'..=b'9'], [.., word, _]) = (text.as_bytes(), &tokens[..])
        && letter.is_ascii_lowercase()
        && (word.text().len() > 4 || matches!(word.word(), Some(Word::AndOver | Word::Years)))
        && !matches!(word.word(), Some(Word::Heading(Heading::Age | Heading::Region) | Word::Under))
    {
        tokens.pop();
    }
}

/// "Fuente: …" and "Cuadro 3" are notes, but Fuente Álamo is a town.
fn is_note(text: &str, tokens: &[Token]) -> bool {
    let is_marked = text.split([':', '.']).next().is_some_and(|lead| !lead.trim().contains(' '));
    tokens.first().and_then(|first| first.word()) == Some(Word::Note)
        && (is_marked || tokens.get(1).is_none_or(|second| second.number().is_some()))
}
