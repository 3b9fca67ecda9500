//! The distinct cells of a column, numbered as they are met.

use rustc_hash::FxHashMap;

use super::Slot;

#[derive(Clone)]
pub struct Distinct {
    /// The empty cell is the first.
    slots: Vec<Slot>,
    positions: FxHashMap<Slot, usize>,
    current: usize,
}

impl Default for Distinct {
    fn default() -> Self {
        Self { slots: vec![Slot::EMPTY], positions: FxHashMap::from_iter([(Slot::EMPTY, 0)]), current: 0 }
    }
}

impl Distinct {
    /// The cell of the row being read.
    #[inline]
    pub fn slot(&self) -> Slot {
        self.slots[self.current]
    }

    #[inline]
    pub fn position(&self) -> usize {
        self.current
    }

    /// Goes on to the next row's cell, and tells whether it is new. Labels mostly come in runs or in rounds.
    #[inline]
    pub fn turn_to(&mut self, slot: Slot) -> bool {
        match self.slots[self.current..] {
            [same, ..] if same == slot => false,
            [_, next, ..] if next == slot => {
                self.current += 1;
                false
            }
            _ => self.look_up(slot),
        }
    }

    fn look_up(&mut self, slot: Slot) -> bool {
        self.current = *self.positions.entry(slot).or_insert(self.slots.len());
        let is_new = self.current == self.slots.len();
        if is_new {
            self.slots.push(slot);
        }
        is_new
    }
}
