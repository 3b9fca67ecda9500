//! What stands around a name: codes, keys and the marks of footnotes.

use super::tokens::{Token, spell, tokens};
use super::words::Word;

/// Without closing marks such as `(1)`, `[a]`, `[note 12]`, ` 1/`, `*` or `²`, or the lone digit of `2020 1`.
pub fn without_footnote(text: &str) -> &str {
    let mark = match text.as_bytes() {
        [.., b'(', b'1'..=b'9' | b'*', b')'] | [.., b'[', b'1'..=b'9' | b'a'..=b'z', b']'] => 3,
        [.., b'1'..=b'9' | b'a'..=b'e', b'/'] => 2,
        [b'1' | b'2', b'0' | b'8' | b'9', b'0'..=b'9', b'0'..=b'9', b' ', b'1'..=b'9'] => 2,
        [.., b']' | b')'] => worded_mark(text),
        _ => text.len() - text.trim_end_matches(['*', '¹', '²', '³', '†']).len(),
    };
    match text[..text.len() - mark].trim_end() {
        "" => text,
        rest if mark > 0 && rest.ends_with([']', ')']) && rest.len() < 200 => without_footnote(rest),
        rest => rest,
    }
}

/// The length of a closing `[note 12]` or `(nota 3)`.
fn worded_mark(text: &str) -> usize {
    let Some(start) = text.rfind(['[', '(']) else { return 0 };
    let is_note = text.get(start + 1..start + 5).is_some_and(|word| ["note", "nota"].contains(&&*word.to_lowercase()));
    if is_note { text.len() - start } else { 0 }
}

/// What follows a key such as `3. `, `c) `, `Y10-14: ` or `15_`.
pub fn without_key(text: &str) -> Option<&str> {
    // In `15_19 años` the digits are an age; in `15_70 a 74` and `99_Sin especificar`, a key.
    if let [b'0'..=b'9', b'0'..=b'9', b'_', first, ..] = text.as_bytes() {
        let rest = &text[3..];
        let age = super::age::parse(&tokens(&spell(rest)));
        return (first.is_ascii_uppercase() || age.is_some_and(|age| !age.is_single())).then_some(rest);
    }
    let (key, rest) = text.split_once(' ')?;
    let is_number = |key: &str| (1..=2).contains(&key.len()) && key.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let is_key = key.strip_suffix(['.', ')']).is_some_and(is_number) || key.strip_suffix(':').is_some_and(is_code);
    is_key.then(|| rest.trim_start())
}

fn is_code(text: &str) -> bool {
    (1..=12).contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit() || b"_-".contains(&byte))
}

/// The code and name of `23 Quintana Roo`, `01.001 - Alegría` or `AT11: Burgenland`, but not of `25 de Mayo`.
pub fn split_code(text: &str) -> (Option<&str>, &str) {
    if let Some((code, rest)) = text.split_once(':')
        && let Some(name) = rest.strip_prefix(' ')
        && is_code(code)
        && (code.len() <= 3 || code.contains(|letter: char| letter.is_ascii_digit()))
    {
        return (Some(code), name);
    }
    let (code, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(0));
    let name = rest.trim_start_matches([' ', '-', '.', '\u{a0}']);
    let is_date = name.get(..3).is_some_and(|word| word.eq_ignore_ascii_case("de "));
    if code.len() >= 2 && name.len() < rest.len() && name.starts_with(char::is_alphabetic) && !is_date {
        (Some(code), name)
    } else {
        (None, text)
    }
}

/// A place's cell as its code and its name, without marks or the dots that indent it.
pub fn code_and_name(text: &str) -> (Option<&str>, &str) {
    split_code(without_footnote(text).trim_start_matches(['.', ' ', '\u{a0}']))
}

/// `ES511`, `0500000US32001`, `01 001`.
pub fn looks_like_code(text: &str) -> bool {
    let is_made_of = |other: fn(u8) -> bool| text.bytes().all(|byte| byte.is_ascii_digit() || other(byte));
    text.bytes().any(|byte| byte.is_ascii_digit())
        && (is_made_of(|byte| byte.is_ascii_uppercase() || byte == b'_') || is_made_of(|byte| byte == b' '))
}

/// `ET01` or `DE11`, whose letters may happen to be a word.
pub fn is_country_code(text: &str) -> bool {
    let is_bound = ["LT", "LE", "GE", "GT"].iter().any(|bound| text.starts_with(bound));
    text.split_at_checked(2).is_some_and(|(letters, digits)| {
        letters.bytes().all(|byte| byte.is_ascii_uppercase()) && digits.parse::<u32>().is_ok() && !is_bound
    })
}

/// `La Esperanza` and `25 de Mayo` are names, whatever their words mean.
pub fn is_proper(text: &str, spelled: &str) -> bool {
    let Some((first, rest)) = text.split_once(' ') else { return false };
    let has_article = ["el", "la", "los", "las"].iter().any(|article| first.eq_ignore_ascii_case(article));
    if has_article {
        return rest.starts_with(char::is_uppercase) && rest.chars().all(char::is_alphabetic);
    }
    spelled.contains("_de_")
        && matches!(tokens(spelled)[..], [Token::Number(..=31, _), _, Token::Known(Word::Month(_), _)])
}
