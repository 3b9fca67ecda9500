use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::{Cell, Message, Sex, Words};

/// Something to tell the user, as data: an error, a warning or a remark.
///
/// Its code is the id of a message in `locales/`, and its facts are that message's variables.
/// It prints as a sentence in English; [`crate::Text::notice`] words it in any language.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    code: Cow<'static, str>,
    facts: Vec<(Cow<'static, str>, Fact)>,
    place: Option<Box<Place>>,
}

/// A value in a notice, typed so that each language can format it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Fact {
    /// Shown as it is: a name, an age group, a year.
    Text(String),
    /// A number with at most so many decimals.
    Number(f64, u8),
    /// A share, shown as a percentage.
    Share(f64),
    /// Another message.
    Term(Notice),
    /// Names, of which the first few are shown.
    List(Vec<String>),
}

/// Where in which file a notice points.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Place {
    /// The file's name.
    pub file: String,
    /// The sheet's name, in a workbook.
    pub sheet: Option<String>,
    /// The cell.
    pub cell: Option<Cell>,
}

impl Notice {
    /// A notice with this code and no facts. One whose code Saldo does not know is worded as the code itself.
    pub fn new(code: impl Into<Cow<'static, str>>) -> Self {
        Self { code: code.into(), facts: Vec::new(), place: None }
    }

    /// What kind of notice this is.
    pub fn code(&self) -> &str {
        &self.code
    }

    /// The values that it mentions, by name.
    pub fn facts(&self) -> impl Iterator<Item = (&str, &Fact)> {
        self.facts.iter().map(|(name, fact)| (name.as_ref(), fact))
    }

    /// Where it points.
    pub fn place(&self) -> Option<&Place> {
        self.place.as_deref()
    }
}

#[doc(hidden)]
impl Notice {
    pub(crate) fn of(words: impl Words) -> Self {
        Self::new(words.message().id())
    }

    pub(crate) fn is(&self, message: Message) -> bool {
        self.code == message.id()
    }

    pub(crate) fn is_any(&self, messages: &[Message]) -> bool {
        messages.iter().any(|message| self.is(*message))
    }

    /// The notice itself, unless it only says of whom another one speaks.
    pub(crate) fn cause(&self) -> &Self {
        match self.facts().find(|(name, _)| *name == "cause") {
            Some((_, Fact::Term(cause))) => cause.cause(),
            _ => self,
        }
    }

    /// Whether the two are of one message.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        self.code == other.code
    }

    /// The same, with another value for one of its facts.
    pub(crate) fn replacing(mut self, name: &str, fact: Fact) -> Self {
        if let Some((_, own)) = self.facts.iter_mut().find(|(own, _)| own == name) {
            *own = fact;
        }
        self
    }

    pub fn with(mut self, name: impl Into<Cow<'static, str>>, fact: Fact) -> Self {
        self.facts.push((name.into(), fact));
        self
    }

    pub fn text(self, name: &'static str, text: impl ToString) -> Self {
        self.with(name, Fact::Text(text.to_string()))
    }

    pub fn count(self, name: &'static str, count: usize) -> Self {
        self.number(name, count as f64, 0)
    }

    pub fn number(self, name: &'static str, number: f64, decimals: u8) -> Self {
        self.with(name, Fact::Number(number, decimals))
    }

    pub fn share(self, name: &'static str, share: f64) -> Self {
        self.with(name, Fact::Share(share))
    }

    pub fn term(self, name: &'static str, term: Self) -> Self {
        self.with(name, Fact::Term(term))
    }

    pub fn sex(self, sex: Sex) -> Self {
        let people = match sex {
            Sex::Male => notice!("of-male"),
            Sex::Female => notice!("of-female"),
            Sex::Both => notice!("of-both"),
        };
        self.term("sex", people)
    }

    /// Adds `$region`, with words for one that has no name.
    pub fn region(self, name: &str) -> Self {
        if name.is_empty() { self.term("region", notice!("region-unnamed")) } else { self.text("region", name) }
    }

    pub fn list(self, name: &'static str, names: Vec<String>) -> Self {
        self.with(name, Fact::List(names))
    }

    pub fn at(mut self, place: Place) -> Self {
        self.place = Some(Box::new(place));
        self
    }

    /// Names the file, keeping any sheet and cell.
    pub fn in_file(mut self, file: &str) -> Self {
        if !file.is_empty() {
            self.place.get_or_insert_default().file = file.to_owned();
        }
        self
    }
}
