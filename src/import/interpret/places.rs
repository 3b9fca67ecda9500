//! The places met in a file.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::import::limits;
use crate::model::{Notice, Role};

/// A place as the file names it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Locator {
    pub code: Option<String>,
    pub name: String,
    /// The larger places that it lies in, the largest first.
    pub parents: Vec<String>,
    /// How many rows before it had the same name, where nothing else tells them apart.
    pub repeat: u32,
    /// Whether the file calls it a total.
    pub says_total: bool,
    /// Whether its code is one that the office gives to sums.
    pub is_office_sum: bool,
    /// Never `Aggregate`, which only the checks decide.
    pub role: Role,
}

#[derive(Clone, Debug, Default)]
pub struct Places {
    pub list: Vec<Locator>,
    /// Copies of a table seldom add a place.
    index: Arc<FxHashMap<Locator, u32>>,
}

impl Places {
    pub fn add(&mut self, locator: Locator) -> Result<u32, Notice> {
        let slot = match Arc::make_mut(&mut self.index).entry(locator) {
            Entry::Occupied(known) => return Ok(*known.get()),
            Entry::Vacant(slot) => slot,
        };
        if self.list.len() >= limits::REGIONS {
            return Err(notice!("read-limit-regions").count("limit", limits::REGIONS));
        }
        self.list.push(slot.key().clone());
        Ok(*slot.insert(self.list.len() as u32 - 1))
    }

    /// Changes each place, and keeps its position.
    pub fn change(&mut self, change: impl Fn(&mut Locator)) {
        self.list.iter_mut().for_each(change);
        self.index = Arc::new(self.list.iter().cloned().zip(0..).collect());
    }

    pub fn is_unnamed(&self) -> bool {
        matches!(&self.list[..], [only] if only.name.is_empty())
    }
}
