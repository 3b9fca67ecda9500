//! A grid of cells, whatever file it came from. A cell takes four bytes, and each distinct text is understood once.

mod builder;
mod distinct;

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::label::{Age, Label, Numeral, date};
use super::{CellRange, DecimalMark, limits};
use crate::model::{AgeGroup, Cell, Notice, Place, When};
pub use builder::{SheetBuilder, too_many_cells};
pub use distinct::Distinct;

/// A cell: two bits of kind, then a whole number or a position among the sheet's texts or floats.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Slot(u32);

/// The text of a cell whose formula was saved without its result.
pub const UNCOMPUTED: &str = "#FORMULA";

/// The text of a cell that the user left out.
pub const LEFT_OUT: &str = "#LEFT OUT";

const WORDS: u32 = 0;
const WHOLE: u32 = 1 << 30;
const FLOAT: u32 = 2 << 30;
const NUMERAL: u32 = 3 << 30;
const PAYLOAD: u32 = WHOLE - 1;

impl Slot {
    pub const EMPTY: Self = Self(0);

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    /// A number, also one written as text.
    pub fn is_number(self) -> bool {
        self.kind() != WORDS
    }

    pub fn is_words(self) -> bool {
        !self.is_empty() && !self.is_number()
    }

    /// A number as text, whose value depends on the decimal mark.
    pub fn is_numeral(self) -> bool {
        self.kind() == NUMERAL
    }

    pub fn whole(self) -> Option<u32> {
        (self.kind() == WHOLE).then_some(self.0 & PAYLOAD)
    }

    fn kind(self) -> u32 {
        self.0 & !PAYLOAD
    }

    fn position(self) -> usize {
        (self.0 & PAYLOAD) as usize
    }
}

/// A rectangle of a sheet, which may reach past its edges.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

impl Area {
    pub const WHOLE: Self = Self { rows: 0..limits::ROWS, columns: 0..limits::COLUMNS };
}

impl Default for Area {
    fn default() -> Self {
        Self::WHOLE
    }
}

impl From<CellRange> for Area {
    fn from(CellRange { first, last }: CellRange) -> Self {
        let rows = first.row as usize..(last.row as usize).saturating_add(1);
        Self { rows, columns: first.column.into()..usize::from(last.column) + 1 }
    }
}

pub type Glossary<'a> = FxHashMap<&'a str, &'a Arc<Label>>;

#[derive(Default)]
pub struct Sheet {
    /// Empty for a text file.
    pub name: String,
    /// What separated the cells of a text file.
    pub separator: Option<u8>,
    /// On its encoding.
    pub remark: Option<Notice>,
    /// Cells that a spreadsheet shows as one.
    pub merges: Vec<CellRange>,
    /// What the number format of most figures divides them by on screen: 1000 for `#,##0,`.
    pub shown_divided_by: Option<f64>,
    /// What the cells that the user left out said, by row and column.
    pub left_out: Vec<((usize, usize), String)>,
    /// Whether any number is written as text, and so may depend on the decimal mark.
    pub has_numerals: bool,
    text: String,
    text_ends: Vec<u32>,
    labels: Vec<OnceCell<Arc<Label>>>,
    floats: Vec<f64>,
    slots: Vec<Slot>,
    row_starts: Vec<u32>,
    width: usize,
    window: Area,
}

impl Sheet {
    pub fn height(&self) -> usize {
        self.row_starts.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    /// Hides every cell outside `area`, and shows again those inside.
    pub fn look_at(&mut self, area: &Area) {
        self.window = area.clone();
    }

    pub fn window(&self) -> &Area {
        &self.window
    }

    /// The rows in the window.
    pub fn rows(&self) -> Range<usize> {
        self.window.rows.start..self.window.rows.end.min(self.height())
    }

    /// Every row's cells, one row after another.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// Where a row stands in [`Self::slots`].
    #[inline]
    pub fn positions(&self, row: usize) -> Range<usize> {
        let start = |row| self.row_starts.get(row).map_or(self.slots.len(), |start: &u32| *start as usize);
        start(row)..start(row + 1)
    }

    /// A row up to its last filled cell, whatever the window.
    #[inline]
    pub fn whole_row(&self, row: usize) -> &[Slot] {
        &self.slots[self.positions(row)]
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> Slot {
        if self.window.rows.contains(&row) && self.window.columns.contains(&column) {
            self.whole_row(row).get(column).copied().unwrap_or_default()
        } else {
            Slot::EMPTY
        }
    }

    /// A row's cells from the window's first column.
    #[inline]
    pub fn shown(&self, row: usize) -> &[Slot] {
        let Area { rows, columns } = &self.window;
        let whole = if rows.contains(&row) { self.whole_row(row) } else { &[] };
        whole.get(columns.start..columns.end.min(whole.len())).unwrap_or_default()
    }

    /// The filled cells of a row, each with its column.
    #[inline]
    pub fn cells(&self, row: usize) -> impl DoubleEndedIterator<Item = (usize, Slot)> + Clone + '_ {
        let cells = self.shown(row).iter().enumerate().map(move |(at, slot)| (self.window.columns.start + at, *slot));
        cells.filter(|(_, slot)| !slot.is_empty())
    }

    /// A figure's size before the decimal mark is known: `1.234` and `1,234` count as whole.
    pub fn magnitude(&self, slot: Slot) -> Option<f64> {
        let Some(numeral) = self.numeral(slot) else { return self.number(slot, DecimalMark::Point) };
        numeral.value(numeral.grouped_under().or(numeral.needs()).unwrap_or(DecimalMark::Point))
    }

    /// Whether a number cannot be a count of whole people.
    pub fn is_fraction(&self, slot: Slot) -> bool {
        slot.whole().is_none()
            && (self.magnitude(slot).is_some_and(|size| size.fract() != 0.0)
                || self.numeral(slot).is_some_and(|numeral| numeral.is_derived))
    }

    /// The share of an area's numbers that have decimals.
    pub fn fraction_share(&self, area: &Area) -> f64 {
        let rows = (area.rows.start..area.rows.end.min(self.height())).map(|row| self.whole_row(row));
        let cells = rows.flat_map(|row| row.iter().take(area.columns.end).skip(area.columns.start));
        let numbers = cells.filter(|slot| slot.is_number());
        numbers.clone().filter(|slot| self.is_fraction(**slot)).count() as f64 / numbers.count().max(1) as f64
    }

    pub fn text(&self, slot: Slot) -> Cow<'_, str> {
        match slot.kind() {
            WHOLE => slot.position().to_string().into(),
            FLOAT => self.floats[slot.position()].to_string().into(),
            _ => self.stored(slot).into(),
        }
    }

    #[inline]
    fn stored(&self, slot: Slot) -> &str {
        match slot.position() {
            0 => "",
            at => &self.text[self.text_ends[at - 1] as usize..self.text_ends[at] as usize],
        }
    }

    /// A row's texts as one line.
    pub fn line(&self, row: usize) -> String {
        self.cells(row).map(|(_, slot)| self.text(slot)).collect::<Vec<_>>().join(": ")
    }

    /// The titles above one row and the notes below another, whatever the window.
    pub fn lines_around(&self, first: usize, last: usize) -> Vec<String> {
        const REACH: usize = 15;
        // More cells than these are a header, whose names may be any place's.
        const MOST_CELLS: usize = 2;
        let line = |row| {
            let words: Vec<_> =
                self.whole_row(row).iter().filter(|slot| !slot.is_empty()).map(|slot| self.text(*slot)).collect();
            (1..=MOST_CELLS).contains(&words.len()).then(|| words.join(": "))
        };
        (0..first.min(REACH)).chain((last + 1..self.height()).take(REACH)).filter_map(line).collect()
    }

    /// What a cell's words mean. A number has the label of an empty cell.
    #[inline]
    pub fn label(&self, slot: Slot) -> &Label {
        let slot = if slot.is_number() { Slot::EMPTY } else { slot };
        self.labels[slot.position()].get_or_init(|| Arc::new(Label::new(self.stored(slot))))
    }

    /// The texts that have been understood so far.
    pub fn glossary(&self) -> Glossary<'_> {
        let known = self.labels.iter().zip(0..).filter_map(|(label, at)| Some((self.stored(Slot(at)), label.get()?)));
        known.collect()
    }

    /// The sheets of a file mostly name the same places.
    pub fn learn_from(&self, glossary: &Glossary) {
        for (label, at) in self.labels.iter().zip(0..) {
            if let Some(known) = glossary.get(self.stored(Slot(at))) {
                label.get_or_init(|| Arc::clone(known));
            }
        }
    }

    #[inline]
    pub fn numeral(&self, slot: Slot) -> Option<Numeral> {
        if slot.is_numeral() { Numeral::parse(self.stored(slot)) } else { None }
    }

    #[inline]
    pub fn number(&self, slot: Slot, mark: DecimalMark) -> Option<f64> {
        match slot.kind() {
            WHOLE => Some(f64::from(slot.0 & PAYLOAD)),
            FLOAT => Some(self.floats[slot.position()]),
            _ => self.numeral(slot)?.value(mark),
        }
    }

    /// A whole number, also as `05`, `2,010` or `2010.0`.
    pub fn integer(&self, slot: Slot) -> Option<u32> {
        slot.whole().or_else(|| {
            let numeral = self.numeral(slot)?;
            let mut values =
                [DecimalMark::Point, DecimalMark::Comma].into_iter().filter_map(|mark| numeral.value(mark));
            values.find(|value| value.fract() == 0.0 && (0.0..1e9).contains(value)).map(|value| value as u32)
        })
    }

    /// A cell that is known to stand for an age.
    pub fn age(&self, slot: Slot) -> Option<Age> {
        if !slot.is_number() {
            return self.label(slot).as_age();
        }
        match Age::from_number(self.integer(slot)?)? {
            Age::Years(age) if slot.is_numeral() && self.stored(slot).starts_with('+') => {
                Some(Age::Years(AgeGroup::open(age.start())))
            }
            age => Some(age),
        }
    }

    /// A cell that is known to stand for a time.
    pub fn when(&self, slot: Slot) -> Option<When> {
        if slot.is_number() { self.integer(slot).and_then(date::from_number) } else { self.label(slot).when }
    }

    pub fn place(&self, row: usize, column: usize) -> Place {
        Place { cell: Some(cell(row, column)), ..self.whole_place() }
    }

    pub fn whole_place(&self) -> Place {
        Place { sheet: Some(self.name.clone()).filter(|name| !name.is_empty()), ..Place::default() }
    }
}

pub fn cell(row: usize, column: usize) -> Cell {
    Cell { sheet: 0, column: column as u16, row: row as u32 }
}
