//! The places met in a file.

use std::hash::BuildHasher;
use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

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

/// Cheap to copy: copies of a table seldom add a place.
#[derive(Clone, Debug, Default)]
pub struct Places {
    pub list: Arc<Vec<Locator>>,
    /// Positions in the list.
    index: HashTable<u32>,
}

impl Places {
    pub fn add(&mut self, locator: Locator) -> Result<u32, Notice> {
        if let Some(known) = self.position(&locator) {
            return Ok(known);
        }
        if self.list.len() >= limits::REGIONS {
            return Err(notice!("read-limit-regions").count("limit", limits::REGIONS));
        }
        Arc::make_mut(&mut self.list).push(locator);
        self.enter(self.list.len() as u32 - 1);
        Ok(self.list.len() as u32 - 1)
    }

    /// The position here of each of another table's places.
    pub fn add_all(&mut self, other: &Self) -> Result<Vec<u32>, Notice> {
        other.list.iter().map(|place| self.position(place).map_or_else(|| self.add(place.clone()), Ok)).collect()
    }

    fn position(&self, locator: &Locator) -> Option<u32> {
        self.index.find(FxBuildHasher.hash_one(locator), |at| self.list[*at as usize] == *locator).copied()
    }

    fn enter(&mut self, at: u32) {
        let hash = |at: &u32| FxBuildHasher.hash_one(&self.list[*at as usize]);
        self.index.entry(hash(&at), |other| self.list[*other as usize] == self.list[at as usize], hash).insert(at);
    }

    /// Changes each place, and keeps its position.
    pub fn change(&mut self, change: impl Fn(&mut Locator)) {
        Arc::make_mut(&mut self.list).iter_mut().for_each(change);
        self.index.clear();
        (0..self.list.len() as u32).for_each(|at| self.enter(at));
    }

    /// Names a place that was known by its code alone.
    pub fn name(&mut self, at: u32, name: String) {
        Arc::make_mut(&mut self.list)[at as usize].name = name;
        self.enter(at);
    }

    pub fn is_unnamed(&self) -> bool {
        matches!(&self.list[..], [only] if only.name.is_empty())
    }
}
