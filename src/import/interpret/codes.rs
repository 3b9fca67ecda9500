//! A label column's meanings, by cell.

use rustc_hash::FxHashMap;

use crate::import::Fate;
use crate::import::label::Sign;
use crate::import::plan::{LabelColumn, Labels};
use crate::import::sheet::{Sheet, Slot};

pub struct CodeTable<'a> {
    pub column: &'a LabelColumn,
    by_text: FxHashMap<&'a str, Labels>,
    /// Of each cell met so far, the empty one first.
    meanings: Vec<Option<Labels>>,
    positions: FxHashMap<Slot, usize>,
    /// The cell of the row being read, and the position of its meaning.
    pub slot: Slot,
    position: usize,
}

impl<'a> CodeTable<'a> {
    pub fn new(column: &'a LabelColumn) -> Self {
        let by_text: FxHashMap<_, _> = column.meanings.iter().map(|(text, labels)| (text.as_str(), *labels)).collect();
        let meanings = vec![Some(by_text.get("").copied().unwrap_or_default())];
        let positions = FxHashMap::from_iter([(Slot::EMPTY, 0)]);
        Self { column, by_text, meanings, positions, slot: Slot::EMPTY, position: 0 }
    }

    pub fn meaning(&self) -> Option<&Labels> {
        self.meanings[self.position].as_ref()
    }

    #[inline]
    pub fn turn_to(&mut self, sheet: &Sheet, slot: Slot) -> Option<&Labels> {
        if slot != self.slot {
            self.position = self.positions.get(&slot).copied().unwrap_or_else(|| self.learn(sheet, slot));
            self.slot = slot;
        }
        self.meaning()
    }

    #[cold]
    fn learn(&mut self, sheet: &Sheet, slot: Slot) -> usize {
        self.positions.insert(slot, self.meanings.len());
        self.meanings.push(match sheet.label(slot).sign {
            Some(Sign::LeftOut) => Some(Labels::aside(Fate::Excluded)),
            _ => self.by_text.get(&*sheet.text(slot)).copied(),
        });
        self.meanings.len() - 1
    }
}
