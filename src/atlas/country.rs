//! Countries, by their codes and names.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::model::{Message, Notice, fold};

const LIST: &str = include_str!("../../atlas/countries.txt");
/// The name of each, in the order of the list.
const MESSAGES: &[Message] = include!(concat!(env!("OUT_DIR"), "/country_names.rs"));

/// Each folded name, in any language, with its country.
pub(super) static NAMES: LazyLock<BTreeMap<String, Country>> = LazyLock::new(|| {
    let mut names = BTreeMap::new();
    for country in Country::all() {
        for name in country.0.split('|').skip(2) {
            names.insert(fold(name), country);
        }
    }
    names
});

/// A country of which the atlas has figures. It holds its line of the list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Country(&'static str);

impl Country {
    pub fn all() -> impl Iterator<Item = Self> {
        LIST.lines().map(Self)
    }

    /// By its ISO code of two or three letters.
    pub fn with_code(code: &str) -> Option<Self> {
        Self::all().find(|country| country.0.split('|').take(2).any(|own| own.eq_ignore_ascii_case(code.trim())))
    }

    pub fn named(name: &str) -> Option<Self> {
        NAMES.get(&fold(name)).copied()
    }

    /// By a code or a name.
    pub fn find(text: &str) -> Result<Self, Notice> {
        let found = Self::with_code(text).or_else(|| Self::named(text));
        found.ok_or_else(|| notice!("atlas-no-such-country").text("name", text))
    }

    /// Its two-letter code.
    pub fn code(self) -> &'static str {
        &self.0[..2]
    }

    /// Its name, to be worded in the reader's language.
    pub fn term(self) -> Notice {
        Notice::of(MESSAGES[Self::all().position(|country| country == self).unwrap_or_default()])
    }
}
