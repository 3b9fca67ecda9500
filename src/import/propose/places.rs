//! Where a plan finds its places, and which names are no ordinary place.

use rustc_hash::{FxHashMap, FxHashSet};

use super::flows;
use super::sketch::Sketch;
use crate::import::Part;
use crate::import::label::Label;
use crate::import::label::name::code_and_name;
use crate::import::plan::{Name, PlaceColumns, Plan, Standing};
use crate::import::sheet::{Sheet, Slot};

/// The places that titles, captions and headers name.
#[derive(Default)]
pub struct Names {
    list: Vec<Name>,
    index: FxHashMap<Name, u32>,
}

impl Names {
    pub fn add(&mut self, name: Name) -> u32 {
        *self.index.entry(name).or_insert_with_key(|name| {
            self.list.push(name.clone());
            self.list.len() as u32 - 1
        })
    }

    pub fn of_text(&mut self, text: &str) -> u32 {
        self.add(name_in(text))
    }

    pub fn finish(self) -> Vec<Name> {
        self.list
    }
}

pub fn name_in(text: &str) -> Name {
    let (code, name) = code_and_name(text);
    Name { code: code.map(str::to_owned), name: name.to_owned() }
}

/// The columns of one end's names and codes. `mixed` is a column that the outline reads.
pub fn columns(sheet: &Sheet, sketch: &Sketch, (name, code): (Part, Part), mixed: Option<usize>) -> PlaceColumns {
    let mut names: Vec<usize> = sketch.columns(name).filter(|column| Some(*column) != mixed).collect();
    let size = |column: usize| sketch.distinct(sheet, column).len();
    if let [first, .., last] = names[..]
        && name == Part::Region
        && size(first) > 2 * size(last)
    {
        names.reverse();
    }
    let width = |column: usize| {
        let heading = &sketch.band.heading(sheet, column).spelled;
        let stated = sketch.habit.code_widths.iter().find(|(name, _)| name == heading).map(|(_, width)| *width);
        let longest = || sketch.distinct(sheet, column).iter().copied().map(|(slot, _)| sheet.text(slot).len()).max();
        stated.or_else(longest).filter(|_| sketch.columns(code).count() > 1).unwrap_or(0)
    };
    PlaceColumns {
        names,
        codes: sketch.columns(code).map(|column| (column, width(column))).collect(),
        codes_are_pieces: !sketch.habit.code_widths.is_empty(),
        first_sum_code: sketch.habit.first_sum_code,
    }
}

pub fn standings(sheet: &Sheet, sketches: &[Sketch], plan: &Plan) -> Vec<(String, Standing)> {
    let is_flows = plan.blocks.iter().any(|block| block.is_flows());
    let mut slots: FxHashSet<Slot> = FxHashSet::default();
    let mut found = Vec::new();
    let mut weigh = |name: &str, label: &Label| {
        let standing = if is_flows { flows::standing(label) } else { label.names_total().then_some(Standing::Total) };
        found.extend(standing.map(|standing| (name.to_owned(), standing)));
    };
    for place in plan.places.iter() {
        weigh(&place.name, &Label::new(&place.name));
    }
    for (sketch, block) in sketches.iter().zip(&plan.blocks) {
        for column in block.regions.columns().chain(block.origins.columns()) {
            for &(slot, _) in sketch.distinct(sheet, column) {
                if slot.is_words() && slots.insert(slot) {
                    let text = sheet.text(slot);
                    match code_and_name(&text).1 {
                        name if name == text => weigh(name, sheet.label(slot)),
                        name => weigh(name, &Label::new(name)),
                    }
                }
            }
        }
    }
    found
}
