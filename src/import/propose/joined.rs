//! Headers whose cells join several levels: "Valdurna Hombres 2010".

use rustc_hash::{FxHashMap, FxHashSet};

use crate::import::label::tokens::{spell, tokens};
use crate::import::label::words::Word;
use crate::import::label::{Label, SexWord};
use crate::import::sheet::{Sheet, Slot};
use crate::model::{Sex, When};

/// No age takes more words.
const LONGEST_LABEL: usize = 6;
/// One cell in so many may be of another kind.
const FEWEST_PER_OTHER: usize = 10;

/// One level of a header: its words in each cell.
pub type Level = FxHashMap<Slot, String>;

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Start,
    End,
}

/// The labels that every cell has at one of its ends, and last what is left of each. Empty for an ordinary row.
/// `has_sexes` if the table tells its sexes elsewhere.
pub fn levels(sheet: &Sheet, slots: &[Slot], has_sexes: bool) -> Vec<Level> {
    let cells = || slots.iter().copied().filter(|slot| slot.is_words());
    if cells().all(|slot| sheet.label(slot).residue.is_empty()) {
        return Vec::new();
    }
    let mut rest: Level = cells().map(|slot| (slot, sheet.text(slot).into_owned())).collect();
    let mut levels = Vec::new();
    while let Some((level, left)) = [Side::End, Side::Start].into_iter().find_map(|side| peel(sheet, &rest, side)) {
        // In "Isle of Man Women", one sex on every cell beside sexes that differ is part of the name.
        let is_constant = level.values().collect::<FxHashSet<_>>().len() == 1;
        if is_constant && are_sexes(&level) && (has_sexes || levels.iter().any(are_sexes)) {
            break;
        }
        levels.push(level);
        rest = left;
    }
    if !levels.is_empty() {
        levels.push(rest);
    }
    levels
}

pub fn are_sexes(level: &Level) -> bool {
    level.values().any(|text| Label::new(text).clean_sex().is_some())
}

/// The meanings of cells that differ only in a last letter for the sex: `Dxm` and `Dxf`, `pobh` and `pobm`.
pub fn with_glued_sexes(sheet: &Sheet, slots: &[Slot]) -> FxHashMap<Slot, Label> {
    let is_word = |slot: &&Slot| sheet.label(**slot).sex.is_none() && !sheet.text(**slot).contains(' ');
    let words: FxHashMap<&str, Slot> =
        slots.iter().filter(is_word).map(|slot| (&*sheet.label(*slot).spelled, *slot)).collect();
    let mut labels = FxHashMap::default();
    for (word, &men) in &words {
        for (male, female) in [('m', 'f'), ('h', 'm')] {
            let Some(stem) = word.strip_suffix(male).filter(|stem| stem.len() > 1) else { continue };
            let Some(&women) = words.get(&*format!("{stem}{female}")) else { continue };
            let known = Some(Label::new(stem)).filter(Label::is_known);
            let label = known.unwrap_or_else(|| Label { residue: format!("{stem}_"), ..Label::default() });
            for (slot, sex) in [(men, Sex::Male), (women, Sex::Female)] {
                let spelled = sheet.label(slot).spelled.clone();
                labels.insert(slot, Label { sex: Some(SexWord::Known(sex)), spelled, ..label.clone() });
            }
        }
    }
    labels
}

/// The name in `HombresNapo` or `Napo_mujeres`.
pub fn without_glued_sex(text: &str) -> Option<&str> {
    let is_sex = |word: &str| matches!(tokens(&spell(word))[..], [only] if matches!(only.word(), Some(Word::Sex(SexWord::Known(_)))));
    let joints = text.char_indices().filter(|(at, letter)| *at > 0 && (letter.is_uppercase() || *letter == '_'));
    let mut halves = joints.map(|(at, _)| text.split_at(at)).filter(|_| !text.contains(' '));
    halves
        .find_map(|(start, end)| if is_sex(start) { Some(end) } else { is_sex(end).then_some(start) })
        .map(|name| name.trim_matches('_'))
}

fn peel(sheet: &Sheet, cells: &Level, side: Side) -> Option<(Level, Level)> {
    let (mut level, mut rest) = (Level::default(), Level::default());
    let mut others = 0;
    for (&slot, text) in cells {
        match splits(text, side).next() {
            Some((label, left)) => {
                level.insert(slot, label);
                rest.insert(slot, left);
            }
            None => {
                rest.insert(slot, text.clone());
                others += usize::from(!sheet.label(slot).is_derived);
            }
        }
        if others * FEWEST_PER_OTHER > cells.len() {
            return None;
        }
    }
    follow_neighbours(cells, side, &mut level, &mut rest);
    let distinct = |of: &Level| level.keys().map(|slot| &of[slot]).collect::<FxHashSet<_>>().len();
    // The same name under several labels, or one label on all, shows that the label is no part of the name.
    let is_level = level.len() > 1 && (distinct(&rest) < distinct(cells) || distinct(&level) == 1);
    is_level.then_some((level, rest))
}

/// "Total 25 de Mayo" has no age 25 in it where other cells have both "Total" and "25 de Mayo".
fn follow_neighbours(cells: &Level, side: Side, level: &mut Level, rest: &mut Level) {
    let mut uses: FxHashMap<String, usize> = FxHashMap::default();
    for label in level.values() {
        *uses.entry(label.clone()).or_default() += 1;
    }
    let rests: FxHashSet<String> = rest.values().cloned().collect();
    for (slot, label) in level.iter_mut().filter(|(_, label)| uses[*label] == 1) {
        let is_usual = |(label, left): &(String, String)| uses.contains_key(label) && rests.contains(left);
        if let Some((shorter, left)) = splits(&cells[slot], side).skip(1).find(is_usual) {
            *label = shorter;
            rest.insert(*slot, left);
        }
    }
}

/// Each label at one end of a text, the longest first, with the other words.
fn splits(text: &str, side: Side) -> impl Iterator<Item = (String, String)> {
    let words: Vec<&str> = text.split_whitespace().collect();
    (1..=words.len().min(LONGEST_LABEL)).rev().filter_map(move |length| {
        let (label, rest) = match side {
            Side::Start => words.split_at(length),
            Side::End => (&words[words.len() - length..], &words[..words.len() - length]),
        };
        let is_number = |word: &&str| word.starts_with(|first: char| first.is_ascii_digit());
        let has_two_numbers = label.windows(2).any(|pair| pair.iter().all(is_number));
        let label = label.join(" ");
        let rest = || rest.join(" ").trim_matches([' ', '-', ',', ':', '/', '|']).to_owned();
        (!has_two_numbers && is_one_label(&Label::of_piece(&label))).then(|| (label, rest()))
    })
}

fn is_one_label(label: &Label) -> bool {
    let tokens = tokens(&label.spelled);
    let is_year = matches!(label.when, Some(When::Year(_)));
    let is_word = label.sex.is_some() || label.is_total || is_year;
    let is_age = label.age.is_some() || label.is_unknown;
    let trails = matches!(tokens.last().and_then(|last| last.word()), Some(Word::Filler | Word::Heading(_)));
    let says_more =
        label.measure.is_some() || label.is_count || trails || label.heading.is_some_and(|own| !own.is_of_figures());
    label.is_clean() && !says_more && if is_word { tokens.len() == 1 } else { is_age && label.when.is_none() }
}
