//! Text as a row of known words, other words and numbers.

use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::words::{WORDS, Word};

const LONGEST_PHRASE: usize = 4;
/// No label or title needs more to be understood.
const LONGEST_TEXT: usize = 600;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token<'a> {
    Known(Word, &'a str),
    Other(&'a str),
    /// Its value and its digits.
    Number(u32, &'a str),
}

impl<'a> Token<'a> {
    pub fn word(self) -> Option<Word> {
        if let Self::Known(word, _) = self { Some(word) } else { None }
    }

    pub fn number(self) -> Option<u32> {
        if let Self::Number(number, _) = self { Some(number) } else { None }
    }

    pub fn text(self) -> &'a str {
        let (Self::Known(_, text) | Self::Other(text) | Self::Number(_, text)) = self;
        text
    }
}

/// Folded words joined by `_`: signs are spelled out, and codes such as `P_20A24_F` or `PopMale` are taken apart.
pub fn spell(text: &str) -> String {
    let mut words = String::with_capacity(text.len().min(LONGEST_TEXT) + 8);
    let mut previous = ' ';
    let mut letters = text.chars().take(LONGEST_TEXT).peekable();
    while let Some(letter) = letters.next() {
        let sign = match letter {
            '\u{300}'..='\u{36f}' => continue,
            '+' => "plus",
            '%' => "percent",
            '≥' => "ge",
            '≤' => "le",
            '<' | '>' if letters.next_if_eq(&'=').is_some() => {
                if letter == '<' {
                    "le"
                } else {
                    "ge"
                }
            }
            '<' => "lt",
            '>' => "gt",
            _ => "",
        };
        let is_kept = letter.is_ascii_digit() || (letter.is_alphabetic() && !matches!(letter, 'º' | 'ª'));
        let starts_word = previous == ' '
            || !sign.is_empty()
            || previous.is_ascii_digit() != letter.is_ascii_digit()
            || (previous.is_lowercase() && letter.is_uppercase());
        if (is_kept || !sign.is_empty()) && starts_word && !words.is_empty() {
            words.push('_');
        }
        words.push_str(sign);
        if is_kept && letter.is_ascii() {
            words.push(letter.to_ascii_lowercase());
        } else if is_kept {
            words.push_str(&crate::model::fold(letter.encode_utf8(&mut [0; 4])));
        }
        previous = if is_kept { letter } else { ' ' };
    }
    // Headings are sometimes spaced out: G R U P O S, 2 0 1 0.
    if words.len() >= 7 && words.split('_').all(|word| word.len() == 1) && !text.contains(['_', '-']) {
        let joined = text.replace("   ", "_").replace(' ', "");
        return spell(&(joined + "_"));
    }
    words
}

struct Dictionary {
    words: FxHashMap<&'static str, Word>,
    phrase_starts: FxHashSet<&'static str>,
}

static DICTIONARY: LazyLock<Dictionary> = LazyLock::new(|| {
    let entries = WORDS.iter().flat_map(|(word, texts)| texts.split_ascii_whitespace().map(|text| (text, *word)));
    let words: FxHashMap<_, _> = entries.collect();
    let phrase_starts = words.keys().filter_map(|text| Some(text.split_once('_')?.0)).collect();
    Dictionary { words, phrase_starts }
});

/// The tokens of spelled text. The longest known phrase wins.
pub fn tokens(spelled: &str) -> Vec<Token<'_>> {
    let dictionary = &*DICTIONARY;
    let mut tokens = Vec::new();
    let mut rest = spelled;
    while !rest.is_empty() {
        let mut ends = rest.bytes().enumerate().filter(|(_, byte)| *byte == b'_').map(|(at, _)| at).chain([rest.len()]);
        let first = &rest[..ends.next().unwrap_or(rest.len())];
        let known = |text| dictionary.words.get(text).map(|word| Token::Known(*word, text));
        let token = if first.starts_with(|letter: char| letter.is_ascii_digit()) {
            Token::Number(first.parse().unwrap_or(u32::MAX), first)
        } else {
            let longer = if dictionary.phrase_starts.contains(first) { LONGEST_PHRASE - 1 } else { 0 };
            let phrase = ends.take(longer).filter_map(|end| known(&rest[..end])).last();
            phrase.or_else(|| known(first)).unwrap_or(Token::Other(first))
        };
        rest = rest.get(token.text().len() + 1..).unwrap_or_default();
        tokens.push(token);
    }
    tokens
}

/// Whether spelled text holds any of the space-separated phrases as whole words.
pub fn mentions(spelled: &str, phrases: &str) -> bool {
    phrases.split_ascii_whitespace().any(|phrase| {
        spelled.match_indices(phrase).any(|(at, _)| {
            let (before, after) = (&spelled[..at], &spelled[at + phrase.len()..]);
            (before.is_empty() || before.ends_with('_')) && (after.is_empty() || after.starts_with('_'))
        })
    })
}

/// Whether spelled text is exactly one of the space-separated phrases.
pub fn is_one_of(spelled: &str, phrases: &str) -> bool {
    !spelled.is_empty() && phrases.contains(spelled) && phrases.split_ascii_whitespace().any(|phrase| phrase == spelled)
}
