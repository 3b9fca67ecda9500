//! Countries and their first-level regions, known by name and size.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{Country, files};
use crate::model::{Notice, fold};

pub const FILE: &str = "places";

/// A census of 1960 or of 2030, over the population that the atlas has for 2020. Beyond these it is of a namesake.
const LIKE_SIZE: RangeInclusive<f64> = 0.15..=1.6;
/// Words that say what kind of place it is.
const LEVELS: [&str; 19] = [
    "region",
    "regiao",
    "provincia",
    "province",
    "departamento",
    "department",
    "estado",
    "state",
    "comunidad",
    "autonoma",
    "principado",
    "lan",
    "county",
    "de",
    "del",
    "la",
    "el",
    "of",
    "the",
];

/// Any country may have regions of these names.
const COMPASS: &str = "north south east west northern southern eastern western central centre center capital norte sur \
    sul este leste oeste centro noreste noroeste nordeste sureste sudeste suroeste oriente occidente nord sud est ouest";

pub struct Places {
    by_name: BTreeMap<String, Vec<(Country, f64)>>,
    wholes: BTreeMap<Country, f64>,
}

impl Places {
    /// `usual` gives the spelling that stands for a name and its aliases.
    pub fn load(usual: fn(&str) -> String) -> Result<Self, Notice> {
        let mut places = Self { by_name: BTreeMap::new(), wholes: BTreeMap::new() };
        let countries: BTreeMap<&str, Country> = Country::all().map(|country| (country.code(), country)).collect();
        for line in files::text(FILE)?.lines() {
            let mut fields = line.split('|');
            let country = *fields.next().and_then(|code| countries.get(code)).ok_or_else(files::missing)?;
            let thousands: f64 = fields.next().and_then(|size| size.parse().ok()).ok_or_else(files::missing)?;
            for name in fields {
                if name.is_empty() {
                    places.wholes.insert(country, 1000.0 * thousands);
                } else {
                    places.by_name.entry(key(&usual(name))).or_default().push((country, 1000.0 * thousands));
                }
            }
        }
        Ok(places)
    }

    /// The countries that are, or have, a place of this name and about this size.
    pub fn countries_of(&self, name: &str, people: f64) -> Vec<Country> {
        let whole = Country::named(name).and_then(|country| Some((country, *self.wholes.get(&country)?)));
        let namesakes = self.by_name.get(&key(name)).into_iter().flatten().copied().chain(whole);
        let mut countries: Vec<Country> =
            namesakes.filter(|(_, size)| LIKE_SIZE.contains(&(people / size))).map(|(country, _)| country).collect();
        countries.dedup();
        let is_generic = |word: &str| LEVELS.contains(&word) || COMPASS.split(' ').any(|own| own == word);
        if countries.is_empty() || fold(name).split(' ').all(is_generic) { Vec::new() } else { countries }
    }
}

/// Without codes, level words and the genitive of `Stockholms län`.
pub fn key(name: &str) -> String {
    let is_telling = |word: &&str| !LEVELS.contains(word) && word.parse::<u32>().is_err();
    fold(name).split(' ').filter(is_telling).collect::<String>().trim_end_matches('s').to_owned()
}
