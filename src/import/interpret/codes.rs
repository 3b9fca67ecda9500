//! A label column's meanings, by cell.

use rustc_hash::FxHashMap;

use crate::import::Fate;
use crate::import::label::Sign;
use crate::import::plan::{LabelColumn, Labels};
use crate::import::sheet::{Distinct, Sheet, Slot};

pub struct CodeTable<'a> {
    pub column: &'a LabelColumn,
    by_text: FxHashMap<&'a str, Labels>,
    pub cells: Distinct,
    /// Of each of those cells.
    meanings: Vec<Option<Labels>>,
}

impl<'a> CodeTable<'a> {
    pub fn new(column: &'a LabelColumn) -> Self {
        let by_text: FxHashMap<_, _> = column.meanings.iter().map(|(text, labels)| (text.as_str(), *labels)).collect();
        let meanings = vec![Some(by_text.get("").copied().unwrap_or_default())];
        Self { column, by_text, cells: Distinct::default(), meanings }
    }

    /// Of the cell of the row being read.
    #[inline]
    pub fn meaning(&self) -> Option<&Labels> {
        self.meanings[self.cells.position()].as_ref()
    }

    #[inline]
    pub fn turn_to(&mut self, sheet: &Sheet, slot: Slot) -> Option<&Labels> {
        if self.cells.turn_to(slot) {
            self.learn(sheet, slot);
        }
        self.meaning()
    }

    #[cold]
    fn learn(&mut self, sheet: &Sheet, slot: Slot) {
        self.meanings.push(match sheet.label(slot).sign {
            Some(Sign::LeftOut) => Some(Labels::aside(Fate::Excluded)),
            _ => self.by_text.get(&*sheet.text(slot)).copied(),
        });
    }
}
