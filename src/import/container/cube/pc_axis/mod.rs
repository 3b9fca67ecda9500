//! PC-Axis (`.px`): keywords that describe the variables, then the figures.

mod keywords;
mod times;

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Cube, Figure, Role, Variable, check_variables, miscounted, too_many_figures};
use crate::import::sheet::Sheet;
use crate::model::Notice;
use keywords::Keywords;

const FORMAT: &str = "PC-Axis";
const FIRST_KEYWORDS: &str = "CHARSET AXIS-VERSION CODEPAGE LANGUAGE LANGUAGES CREATION-DATE NEXT-UPDATE DECIMALS \
    SHOWDECIMALS MATRIX SUBJECT-CODE SUBJECT-AREA TABLEID DESCRIPTION TITLE CONTENTS UNITS STUB HEADING";
/// The languages that Saldo knows best, with their words for units, reference period and source.
const LANGUAGES: [(&str, [&str; 3]); 3] = [
    ("es", ["Unidades", "Periodo de referencia", "Fuente"]),
    ("en", ["Units", "Reference period", "Source"]),
    ("pt", ["Unidades", "Período de referência", "Fonte"]),
];
/// `KEYS` leaves out rows of zeros. They are put back in a table of up to so many figures.
const MOST_FILLED_IN: u64 = 2_000_000;

pub fn is_pc_axis(text: &str) -> bool {
    let head = text.trim_start();
    let Some((first, rest)) = head[..head.floor_char_boundary(2000)].split_once('=') else { return false };
    FIRST_KEYWORDS.split_whitespace().any(|keyword| keyword == first.trim_end()) && rest.contains(';')
}

/// What `CODEPAGE` says. `CHARSET="ANSI"` alone is written by programs of every encoding, so it decides nothing.
pub fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let head = &bytes[..bytes.len().min(2000)];
    let start = memchr::memmem::find(head, b"CODEPAGE")?;
    str::from_utf8(head[start..].split(|byte| *byte == b'"').nth(1)?).ok()
}

pub fn read(text: &str) -> Result<Sheet, Notice> {
    let (keywords, data) = Keywords::parse(text)?;
    let file = File::new(&keywords);
    let cube = file.cube()?;
    if file.names("", "STUB").iter().any(|name| keywords.get("KEYS", "", name).is_some()) {
        return read_keyed(&file, &cube, data);
    }
    let declared = cube.check_room(cube.size())?;
    let found = items(data).count() as u64;
    if found != declared {
        return Err(miscounted(FORMAT, found, declared));
    }
    cube.sheet("", (0..).zip(items(data).map(figure)))
}

/// Each row of figures begins with its values, or their codes, for the variables of the stub.
fn read_keyed(file: &File, cube: &Cube, data: &str) -> Result<Sheet, Notice> {
    let size = cube.size().filter(|size| *size > 0).ok_or_else(too_many_figures)?;
    let mut keys: Vec<(FxHashMap<&str, u64>, u64)> = Vec::new();
    for (name, variable) in file.names("", "STUB").iter().zip(&cube.variables) {
        let kind = file.keywords.first("KEYS", "", name).filter(|kind| *kind == "CODES").unwrap_or("VALUES");
        let texts = file.keywords.get(kind, "", name).filter(|texts| texts.len() == variable.labels.len());
        let texts = texts.ok_or_else(|| invalid(format!("{kind}(\"{name}\")")))?;
        keys.push((texts.iter().map(String::as_str).zip(0..).collect(), texts.len() as u64));
    }
    let row_length = size / keys.iter().map(|(_, count)| count).product::<u64>();
    cube.check_room(Some(items(data).count() as u64 / (keys.len() as u64).saturating_add(row_length) * row_length))?;

    let mut figures = BTreeMap::new();
    let mut items = items(data).peekable();
    while items.peek().is_some() {
        let mut row = 0;
        for (positions, count) in &keys {
            let key = items.next().unwrap_or_default();
            row = row * count + positions.get(key).ok_or_else(|| invalid(format!("KEYS \"{key}\"")))?;
        }
        for column in 0..row_length {
            let item = items.next().ok_or_else(|| notice!("read-cut-short"))?;
            if figures.insert(row * row_length + column, figure(item)).is_some() {
                return Err(invalid("KEYS"));
            }
        }
    }
    if size > MOST_FILLED_IN {
        return cube.sheet("", figures.into_iter());
    }
    cube.check_room(Some(size))?;
    cube.sheet("", (0..size).map(|at| (at, figures.get(&at).copied().unwrap_or(Figure::Number(0.0)))))
}

/// The figures, signs and keys after `DATA=`, without their quotes.
fn items(mut data: &str) -> impl Iterator<Item = &str> {
    let is_gap = |letter: char| letter.is_whitespace() || matches!(letter, ',' | ';' | '\0' | '\u{1a}');
    std::iter::from_fn(move || {
        let rest = Some(data.trim_start_matches(is_gap)).filter(|rest| !rest.is_empty())?;
        let item;
        (item, data) = match rest.strip_prefix('"') {
            Some(quoted) => quoted.split_once('"').unwrap_or((quoted, "")),
            None => rest.split_at(rest.find(is_gap).unwrap_or(rest.len())),
        };
        Some(item.trim())
    })
}

/// Up to six dots tell why a figure is missing. Past three they are no sign that others use.
fn figure(item: &str) -> Figure<'_> {
    Figure::of(if item.starts_with("....") { "..." } else { item })
}

/// The keywords, in the language that is read.
struct File<'a> {
    keywords: &'a Keywords,
    /// Empty for the file's default.
    language: &'a str,
    words: [&'static str; 3],
}

impl<'a> File<'a> {
    fn new(keywords: &'a Keywords) -> Self {
        let default = Self { keywords, language: "", words: LANGUAGES[1].1 };
        // Spain's files state no language.
        let stated = keywords.first("LANGUAGE", "", "").unwrap_or("es").to_ascii_lowercase();
        if let Some((_, words)) = LANGUAGES.into_iter().find(|(code, _)| stated.starts_with(code)) {
            return Self { words, ..default };
        }
        let mut translations = LANGUAGES.into_iter().map(|(language, words)| Self { keywords, language, words });
        translations.find(File::is_complete).unwrap_or(default)
    }

    fn names(&self, language: &str, side: &str) -> &'a [String] {
        self.keywords.get(side, language, "").unwrap_or_default()
    }

    /// The stub's variables and then the heading's.
    fn all_names(&self, language: &str) -> impl Iterator<Item = &'a String> + use<'a> {
        self.names(language, "STUB").iter().chain(self.names(language, "HEADING"))
    }

    fn is_complete(&self) -> bool {
        self.all_names(self.language).count() == self.all_names("").count()
    }

    fn text(&self, keyword: &str) -> Option<String> {
        let text = self.keywords.first(keyword, self.language, "").or_else(|| self.keywords.first(keyword, "", ""))?;
        // The sign stands for a line break.
        Some(text.replace('#', " "))
    }

    fn cube(&self) -> Result<Cube, Notice> {
        let mut units = self.text("UNITS");
        let mut period = self.text("REFPERIOD");
        let contents = self.keywords.first("CONTVARIABLE", self.language, "");
        let mut variables = Vec::new();
        let mut seen = (FxHashSet::default(), FxHashSet::default());
        for (name, default_name) in self.all_names(self.language).zip(self.all_names("")) {
            if !seen.0.insert(name) || !seen.1.insert(default_name) {
                return Err(invalid(name));
            }
            let mut variable = self.variable(name, default_name)?;
            if contents == Some(name) {
                let of_each = |keyword| -> Vec<_> {
                    let own = |label: &String| self.keywords.first(keyword, self.language, label).map(str::to_owned);
                    variable.labels.iter().map(own).collect()
                };
                let (own_units, own_periods) = (of_each("UNITS"), of_each("REFPERIOD"));
                if own_units.iter().any(Option::is_some) {
                    units = variable.common_unit(&own_units);
                }
                if own_periods.iter().all(|own| own.is_some() && *own == own_periods[0]) {
                    period.clone_from(&own_periods[0]);
                }
            }
            variables.push(variable);
            check_variables(&variables)?;
        }
        if variables.is_empty() {
            return Err(invalid("STUB"));
        }
        let mut titles: Vec<String> = self.text("TITLE").or_else(|| self.text("DESCRIPTION")).into_iter().collect();
        titles.extend(self.text("CONTENTS"));
        for (word, text) in self.words.into_iter().zip([units, period, self.text("SOURCE")]) {
            titles.extend(text.map(|text| format!("{word}: {text}")));
        }
        Ok(Cube { titles, variables })
    }

    fn variable(&self, name: &str, default_name: &str) -> Result<Variable, Notice> {
        let get = |keyword| {
            self.keywords.get(keyword, self.language, name).or_else(|| self.keywords.get(keyword, "", default_name))
        };
        let kind = get("VARIABLE-TYPE").and_then(<[String]>::first).map(|kind| kind.to_ascii_uppercase());
        let role = match kind.as_deref() {
            _ if get("TIMEVAL").is_some() => Role::Time,
            _ if get("MAP").is_some() => Role::Place,
            Some("T" | "TIME") => Role::Time,
            Some("G" | "GEO" | "GEOGRAPHICAL") => Role::Place,
            _ => Role::Unstated,
        };
        let labels = get("VALUES").map(<[String]>::to_vec).or_else(|| times::labels(get("TIMEVAL")?));
        let labels =
            labels.filter(|labels| !labels.is_empty()).ok_or_else(|| invalid(format!("VALUES(\"{name}\")")))?;
        Ok(Variable { name: name.to_owned(), role, labels, codes: get("CODES").unwrap_or_default().to_vec() })
    }
}

fn invalid(part: impl ToString) -> Notice {
    super::invalid(FORMAT, part)
}
