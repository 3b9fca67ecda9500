//! The country that a file's titles speak of.

use std::collections::BTreeSet;

use super::Country;
use super::country::NAMES;
use crate::model::{fold, only};

/// These say more than a country's name, which a title may give as someone's birthplace.
const OFFICES: [(&str, &str); 18] = [
    ("northern ireland", "GB"),
    ("inegi", "MX"),
    ("conapo", "MX"),
    ("ibge", "BR"),
    ("datasus", "BR"),
    ("indec", "AR"),
    ("inei", "PE"),
    ("dane", "CO"),
    ("onei", "CU"),
    ("inide", "NI"),
    ("dgeec", "PY"),
    ("census bureau", "US"),
    ("statistics canada", "CA"),
    ("office for national statistics", "GB"),
    ("insee", "FR"),
    ("istat", "IT"),
    ("destatis", "DE"),
    ("statistisches bundesamt", "DE"),
];

/// Names of other places, and words, which hold or equal a country's. Without its accent, Irã is a verb.
const NAMESAKES: [&str; 7] =
    ["new mexico", "nuevo mexico", "georgia", "puerto colombia", "villa el salvador", "franca", "ira"];
/// Beside these a country's name is that of a smaller place.
const LEVELS_BEFORE: [&str; 8] =
    ["municipio", "distrito", "canton", "parroquia", "colonia", "barrio", "localidad", "comuna"];
const LEVELS_AFTER: [&str; 5] = ["county", "city", "township", "town", "parish"];
const LONGEST_NAME: usize = 6;

/// The only country whose office the lines name, or else the only one that they name.
pub fn country_in_titles(lines: &[String]) -> Option<Country> {
    let (mut of_offices, mut named) = (BTreeSet::new(), BTreeSet::new());
    for line in lines {
        let folded = fold(line);
        let padded = format!(" {folded} ");
        let offices = OFFICES.iter().filter(|(office, _)| padded.contains(&format!(" {office} ")));
        of_offices.extend(offices.filter_map(|(_, code)| Country::with_code(code)));
        named.extend(countries_named(&folded.split(' ').collect::<Vec<_>>()));
    }
    only(if of_offices.is_empty() { named } else { of_offices }.into_iter())
}

/// At each word the longest name wins, so that `Estados Unidos Mexicanos` is not the United States.
fn countries_named(words: &[&str]) -> Vec<Country> {
    let (mut found, mut at) = (Vec::new(), 0);
    while at < words.len() {
        let meaning = |length: usize| match words[at..at + length].join(" ") {
            name if NAMESAKES.contains(&name.as_str()) => Some((length, None)),
            name => Some((length, Some(*NAMES.get(&name)?))),
        };
        let (length, country) = (1..=LONGEST_NAME.min(words.len() - at)).rev().find_map(meaning).unwrap_or((1, None));
        let before = words[..at].iter().rfind(|word| **word != "de");
        let is_smaller_place = before.is_some_and(|word| LEVELS_BEFORE.contains(word))
            || words.get(at + length).is_some_and(|word| LEVELS_AFTER.contains(word));
        found.extend(country.filter(|_| !is_smaller_place));
        at += length;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    fn told(lines: &[&str]) -> Option<&'static str> {
        country_in_titles(&lines.iter().map(|line| (*line).to_owned()).collect::<Vec<_>>()).map(Country::code)
    }

    #[test]
    fn titles_tell_one_country_or_none() {
        assert_eq!(told(&["Estados Unidos Mexicanos: población por edad"]), Some("MX"));
        assert_eq!(told(&["censo_peru_2017.xlsx"]), Some("PE"));
        assert_eq!(told(&["Nacidos en Bolivia", "Fuente: INDEC"]), Some("AR"));
        assert_eq!(told(&["Papua New Guinea, 2011"]), Some("PG"));
        assert_eq!(told(&["Counties of New Mexico"]), None);
        assert_eq!(told(&["Chile y Uruguay"]), None);
        assert_eq!(told(&["Population of Northern Ireland"]), Some("GB"));
        assert_eq!(told(&["Municipio de El Salvador, Zacatecas"]), None);
        assert_eq!(told(&["Lebanon County, Pennsylvania"]), None);
    }
}
