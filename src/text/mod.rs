//! Results as words and numbers in each language. The words are in `locales/`.

mod borders;
pub(crate) mod bundles;
pub mod corrections;
mod curves;
pub mod exercise;
mod findings;
mod headline;
mod naming;
mod numbers;
mod repeated;
mod scenarios;
pub mod story;

use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};

use crate::model::{Date, Fact, Notice, Place, When, Words};
use crate::study::samples::Sample;
use crate::study::{Study, Unread};
use numbers::Marks;

/// Names beyond these are counted, not listed.
const LISTED: usize = 6;
/// In a Spanish message's own figures, it stands for the mark of the reader's country.
const DECIMAL_MARK: char = '⎖';

/// A language that Saldo speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    English,
    /// Spanish.
    Spanish,
    /// Portuguese, as written in Brazil.
    Portuguese,
}

impl Language {
    /// Every language.
    pub const ALL: &[Self] = &[Self::Spanish, Self::English, Self::Portuguese];

    /// Its two-letter code.
    pub const fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Spanish => "es",
            Self::Portuguese => "pt",
        }
    }

    pub(crate) const fn own_name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Spanish => "Español",
            Self::Portuguese => "Português",
        }
    }

    /// The language of a tag such as `es-MX`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_', '.']).next()?;
        Self::ALL.iter().copied().find(|language| language.code().eq_ignore_ascii_case(code))
    }
}

/// Words and number formats for one reader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    language: Language,
    marks: Marks,
    /// The sample whose files have titles.
    sample: Option<Sample>,
}

impl Text {
    /// The language with its usual number format.
    pub fn new(language: Language) -> Self {
        Self { language, marks: Marks::of(language, ""), sample: None }
    }

    /// Words a notice, led by the file and the place in it.
    pub fn notice(self, notice: &Notice) -> String {
        let sentence = self.sentence(notice);
        match notice.place() {
            Some(place) => format!("{}: {sentence}", self.place(place)),
            None => sentence,
        }
    }
}

#[doc(hidden)]
impl Text {
    /// With the number format of the country in a tag such as `es-MX`.
    pub fn in_country_of(self, tag: &str) -> Self {
        let country = tag.split('.').next().and_then(|tag| tag.split(['-', '_']).skip(1).last());
        Self { marks: Marks::of(self.language, &country.unwrap_or_default().to_ascii_uppercase()), ..self }
    }

    /// Calls a sample's files by their titles, unless the user has put another file under one of their names.
    pub fn for_study(self, study: &Study) -> Self {
        let is_intact = |sample: &Sample| {
            let mut names = study.inputs().iter().map(|input| input.name());
            names.all(|name| sample.file_title(name).is_none() || study.sample_of(name).is_some())
        };
        Self { sample: study.sample().filter(is_intact), ..self }
    }

    pub fn language(self) -> Language {
        self.language
    }

    pub fn get(self, words: impl Words) -> String {
        self.sentence(&Notice::of(words))
    }

    /// `file.xlsx, sheet Hombres, cell D12` or `file.csv, line 12, column 4`.
    pub fn place(self, place: &Place) -> String {
        let mut parts = vec![self.file(&place.file)];
        parts.extend(place.sheet.iter().map(|sheet| self.sentence(&notice!("place-sheet").text("sheet", sheet))));
        parts.extend(place.cell.map(|cell| {
            self.sentence(&match place.sheet {
                Some(_) => notice!("place-cell").text("cell", cell.address()),
                None => notice!("place-line")
                    .text("line", u64::from(cell.row) + 1)
                    .text("column", u32::from(cell.column) + 1),
            })
        }));
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }

    /// `12 March 1990`, or the year or period.
    pub fn when(self, when: When) -> String {
        match when {
            When::Day(date) => self.date(date),
            other => other.to_string(),
        }
    }

    pub fn date(self, date: Date) -> String {
        self.sentence(&date.in_words())
    }

    /// A region's name, with words for one that has none.
    pub fn region(self, name: &str) -> String {
        if name.is_empty() { self.get(msg!("region-unnamed")) } else { name.to_owned() }
    }

    fn sentence(self, notice: &Notice) -> String {
        let mut variables = FluentArgs::new();
        for (name, fact) in notice.facts() {
            let value = match (name, fact) {
                ("file", Fact::Text(file)) => self.file(file).into(),
                ("files", Fact::List(files)) => {
                    self.fact(&Fact::List(files.iter().map(|file| self.file(file)).collect()))
                }
                _ => self.fact(fact),
            };
            variables.set(name, value);
        }
        match bundles::format(self.language, notice.code(), &variables) {
            Some(sentence) => sentence.replace(DECIMAL_MARK, self.decimal_mark().encode_utf8(&mut [0; 4])),
            None => notice.code().to_owned(),
        }
    }

    fn fact(self, fact: &Fact) -> FluentValue<'static> {
        match fact {
            // Small counts stay numbers, so that messages can choose a plural; they need no separators.
            Fact::Number(count, 0) if (0.0..999.0).contains(count) => count.round().into(),
            Fact::Number(number, decimals) => self.trimmed(*number, *decimals).into(),
            Fact::Text(text) => text.clone().into(),
            Fact::Share(share) => self.percent(*share, 1).into(),
            Fact::Term(term) => self.notice(term).into(),
            Fact::List(names) if names.len() > LISTED => {
                let first = joined(&names[..LISTED]);
                self.sentence(&notice!("list-more").text("first", first).count("more", names.len() - LISTED)).into()
            }
            Fact::List(names) => joined(names).into(),
        }
    }
}

/// A name may have a comma of its own: `Benito Juárez, Quintana Roo`.
fn joined(names: &[String]) -> String {
    names.join(if names.iter().any(|name| name.contains(", ")) { "; " } else { ", " })
}

/// In English.
impl fmt::Display for Notice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Text::new(Language::English).notice(self))
    }
}

impl std::error::Error for Notice {}

impl fmt::Display for Unread {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.notice().fmt(out)
    }
}

impl std::error::Error for Unread {}
