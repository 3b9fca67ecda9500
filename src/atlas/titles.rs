//! The country that a file's titles speak of.

use std::collections::BTreeSet;

use super::Country;
use super::country::NAMES;
use crate::model::{fold, only};

/// An office says more than a country's name, which a title may give as someone's birthplace.
const OFFICES: [(&str, &str); 17] = [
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

/// Names of other places, which hold or equal a country's.
const NAMESAKES: [&str; 5] = ["new mexico", "nuevo mexico", "georgia", "puerto colombia", "villa el salvador"];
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
fn countries_named(mut words: &[&str]) -> Vec<Country> {
    let mut found = Vec::new();
    while !words.is_empty() {
        let meaning = |length: usize| match words[..length].join(" ") {
            name if NAMESAKES.contains(&name.as_str()) => Some((length, None)),
            name => Some((length, Some(*NAMES.get(&name)?))),
        };
        let (length, country) = (1..=LONGEST_NAME.min(words.len())).rev().find_map(meaning).unwrap_or((1, None));
        found.extend(country);
        words = &words[length..];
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
    }
}
