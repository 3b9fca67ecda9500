//! Names and codes as they are compared.

use crate::model::fold;

/// Folded spellings of one region: the other, then the one that stands for both.
const ALIASES: &[(&str, &str)] = &[
    ("distrito federal", "ciudad de mexico"),
    ("cdmx", "ciudad de mexico"),
    ("mexico city", "ciudad de mexico"),
    ("estado de mexico", "mexico"),
    ("edo de mexico", "mexico"),
    ("coahuila de zaragoza", "coahuila"),
    ("michoacan de ocampo", "michoacan"),
    ("veracruz de ignacio de la llave", "veracruz"),
    ("veracruz llave", "veracruz"),
    ("queretaro de arteaga", "queretaro"),
    ("queretaro arteaga", "queretaro"),
    ("republica mexicana", "estados unidos mexicanos"),
    ("brazil", "brasil"),
    ("caba", "ciudad autonoma de buenos aires"),
];

/// A name as it is compared.
pub fn name_key(name: &str) -> String {
    let folded = fold(name);
    let folded = if folded.is_empty() { name.trim().to_owned() } else { folded };
    ALIASES.iter().find(|(alias, _)| *alias == folded).map_or(folded, |(_, usual)| (*usual).to_owned())
}

/// Spreadsheets drop a code's leading zeros.
pub fn code_key(code: &str) -> &str {
    code.trim().trim_start_matches('0')
}

/// Whether one name is the other in full or turned round, as `Arenal, El`, or no name at all but a code.
pub fn are_alike(one: &str, other: &str) -> bool {
    let letters = |name: &str| name_key(name).replace(|letter: char| !letter.is_alphabetic(), "");
    let turned = |name: &str| name.rsplit_once(", ").map(|(rest, article)| letters(&format!("{article} {rest}")));
    let (own, their) = (letters(one), letters(other));
    own.contains(&their) || their.contains(&own) || turned(one) == Some(their) || turned(other) == Some(own)
}

/// Whether two keys differ only by their spaces and one letter. A digit tells places apart, as in `Zona 1`.
pub fn are_near(one: &str, other: &str) -> bool {
    const SHORTEST: usize = 5;
    if one.len().abs_diff(other.len()) > 3 {
        return false;
    }
    let [one, other] = [one, other].map(|key| key.chars().filter(|letter| *letter != ' ').collect::<Vec<_>>());
    let head = one.iter().zip(&other).take_while(|(own, their)| own == their).count();
    let tail = one[head..].iter().rev().zip(other[head..].iter().rev()).take_while(|(own, their)| own == their).count();
    let is_a_letter = |key: &[char]| match key[head..key.len() - tail] {
        [] => true,
        [letter] => letter.is_alphabetic(),
        _ => false,
    };
    one == other || (one.len().max(other.len()) >= SHORTEST && is_a_letter(&one) && is_a_letter(&other))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_apostrophe_or_one_letter_is_near_and_a_digit_is_not() {
        let near = |one, other| are_near(&name_key(one), &name_key(other));
        assert!(near("King's Lynn", "Kings Lynn") && near("Cynon Taff", "Cynon Taf") && near("Cuzco", "Cusco"));
        assert!(!near("Zona 1", "Zona 2") && !near("Ica", "Ila") && !near("San Luis", "San Juan"));
    }
}
