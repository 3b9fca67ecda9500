//! The statements that head a PC-Axis file: `KEYWORD[language]("subject")="value","value";`.

use rustc_hash::FxHashMap;

use super::super::too_many_figures;
use super::invalid;
use crate::import::limits;
use crate::model::Notice;

/// Notes on single cells can be many, so only these are kept.
const KEPT: &str = "LANGUAGE LANGUAGES TITLE DESCRIPTION CONTENTS UNITS REFPERIOD SOURCE STUB HEADING VALUES CODES \
    TIMEVAL KEYS MAP VARIABLE-TYPE CONTVARIABLE";

/// Values by keyword, language and subject. The default language, and no subject, are empty.
#[derive(Default)]
pub struct Keywords(FxHashMap<[String; 3], Vec<String>>);

impl Keywords {
    /// The statements, and the text after `DATA=`.
    pub fn parse(text: &str) -> Result<(Self, &str), Notice> {
        let mut keywords = Self::default();
        // Each value may have a code, and both a translation.
        let mut room = 4 * limits::CUBE_LABELS;
        let mut rest = text;
        loop {
            let (key, after) = split_unquoted(rest, '=').ok_or_else(|| invalid("DATA"))?;
            let key = key.trim_start_matches(|letter: char| letter.is_whitespace() || letter == ';');
            let (head, subject) = key.split_once('(').unwrap_or((key, ""));
            let (name, language) = head.split_once('[').unwrap_or((head, ""));
            let name = name.trim().to_ascii_uppercase();
            if name == "DATA" {
                return Ok((keywords, after));
            }
            let values;
            (values, rest) = split_unquoted(after, ';').ok_or_else(|| invalid(&name))?;
            if KEPT.split_whitespace().any(|kept| kept == name) {
                let language = language.trim_matches([']', '"', ' ']).to_ascii_lowercase();
                let subject = subject.split('"').nth(1).unwrap_or_default().trim().to_owned();
                let values = list(values)?;
                room = room.checked_sub(1 + values.len()).ok_or_else(too_many_figures)?;
                keywords.0.insert([name, language, subject], values);
            }
        }
    }

    pub fn get(&self, name: &str, language: &str, subject: &str) -> Option<&[String]> {
        self.0.get(&[name, language, subject].map(str::to_owned)).map(Vec::as_slice)
    }

    pub fn first(&self, name: &str, language: &str, subject: &str) -> Option<&str> {
        self.get(name, language, subject)?.first().map(String::as_str).filter(|text| !text.is_empty())
    }
}

fn split_unquoted(text: &str, sign: char) -> Option<(&str, &str)> {
    let mut is_quoted = false;
    text.split_once(|letter| {
        is_quoted ^= letter == '"';
        letter == sign && !is_quoted
    })
}

/// Commas part the values. Quoted texts with no comma between them are one text, continued over lines.
fn list(mut text: &str) -> Result<Vec<String>, Notice> {
    let mut values = Vec::new();
    while !text.trim_start().is_empty() {
        if values.len() > limits::CUBE_LABELS {
            return Err(too_many_figures());
        }
        let value;
        (value, text) = split_unquoted(text, ',').unwrap_or((text, ""));
        let mut joined = String::new();
        for (at, piece) in value.split('"').enumerate() {
            let is_quoted = at % 2 == 1;
            joined.extend(if is_quoted { piece } else { piece.trim() }.split(['\r', '\n']));
        }
        values.push(joined.trim().to_owned());
    }
    Ok(values)
}
