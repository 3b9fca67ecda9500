//! Which of a map's properties name its regions.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use rustc_hash::FxHashSet;

use crate::import::label::tokens::{mentions, spell};
use crate::import::thresholds::NEARLY_ALL;
use crate::model::{Notice, Region};

const NAME_WORDS: &str =
    "name nombre nome nom nomgeo nm nam cnmbr region estado entidad state municipio provincia departamento comuna";
const CODE_WORDS: &str = "cvegeo cve geoid code codigo cod cd clave id fips ubigeo ccdgo iso pcode key";
/// Properties are gathered from so many regions, since the first may have left one empty.
const SAMPLE: usize = 20;
const MOST_PROPERTIES: usize = 500;

/// Only those that could be a name or a code: texts and whole numbers.
pub type Properties = BTreeMap<String, String>;

/// Those of a feature in JSON, with its id as one more.
pub fn properties(own: Value, id: Value) -> Properties {
    let own = if let Value::Object(own) = own { own } else { serde_json::Map::new() };
    let text = |value| match value {
        Value::String(text) => Some(text.trim().to_owned()).filter(|text| !text.is_empty()),
        Value::Number(number) => number.as_f64().and_then(whole_number),
        _ => None,
    };
    [("id".to_owned(), id)].into_iter().chain(own).filter_map(|(key, value)| Some((key, text(value)?))).collect()
}

pub fn whole_number(number: f64) -> Option<String> {
    (number.fract() == 0.0).then(|| number.to_string())
}

/// A region for each set of properties, and a remark on which were used.
pub fn regions(all: &[Properties]) -> Result<(Vec<Region>, Notice), Notice> {
    let name = best_property(all, NAME_WORDS, true);
    let code = best_property(all, CODE_WORDS, false);
    let label = name.or(code).ok_or_else(|| notice!("read-map-unnamed"))?;
    let region = |own: &Properties| Region {
        code: code.and_then(|key| own.get(key).cloned()),
        ..Region::named(own.get(label).cloned().unwrap_or_default())
    };
    let used = name.into_iter().chain(code).map(str::to_owned).collect();
    Ok((all.iter().map(region).collect(), notice!("read-map-properties").list("properties", used)))
}

/// A shapefile allows ten letters, hence `CNTYNAME` and `NOMBDEP`.
fn is_glued(spelled: &str, word: &str) -> bool {
    match word {
        "name" | "geoid" => spelled.ends_with(word),
        "nom" => spelled.starts_with(word),
        _ => false,
    }
}

/// The property that tells most shapes apart, among those called by one of `words`. Names need no such word.
fn best_property<'a>(all: &'a [Properties], words: &str, is_name: bool) -> Option<&'a str> {
    let rank = |key: &'a String| {
        let values: FxHashSet<&String> = all.iter().filter_map(|own| own.get(key)).collect();
        let are_words = values
            .iter()
            .filter(|value| {
                value.chars().any(char::is_lowercase)
                    || (value.len() > 3 && !value.contains(|letter: char| letter.is_ascii_digit()))
            })
            .count()
            * 2
            > values.len();
        let spelled = spell(key);
        let word = words.split(' ').position(|word| mentions(&spelled, word) || is_glued(&spelled, word));
        let is_fit = if is_name {
            are_words
        } else {
            !are_words && word.is_some() && values.len() as f64 >= NEARLY_ALL * all.len() as f64
        };
        (is_fit && !values.is_empty()).then(|| {
            (
                (values.len() * 2 > all.len(), word.is_some(), values.len(), std::cmp::Reverse((word, key.len()))),
                key.as_str(),
            )
        })
    };
    let keys: BTreeSet<&String> = all.iter().take(SAMPLE).flat_map(Properties::keys).collect();
    keys.into_iter().take(MOST_PROPERTIES).filter_map(rank).max().map(|(_, key)| key)
}
