//! Regions that only one census has, and where their people seem to be in the other. `docs/methods.md` has the method.

mod accept;
mod closeness;
mod cohorts;
mod extent;
mod likelihood;
mod matching;
mod refine;
mod search;
mod weighing;

use std::sync::{Arc, PoisonError};

pub use cohorts::{BANDS, band};
pub use matching::Matching;
use rustc_hash::FxHashSet;
pub use search::Search;

use super::data::Data;
use crate::methods::statistics::order;
use crate::model::{Notice, Period, RegionId};

/// A name or a code in common, between a region that vanished and one that appeared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Likeness {
    SameName,
    NearName,
}

/// Regions that together seem to cover the same territory at both censuses.
#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    /// The largest first, each with its people at both censuses, where it is in them.
    pub members: Vec<(RegionId, [Option<f64>; 2])>,
    /// Whether no other regions would fit nearly as well.
    pub is_clear: bool,
    /// Those that would.
    pub rivals: Vec<RegionId>,
    pub likeness: Option<Likeness>,
    /// By band of age, and last for all ages: those of the members that are in both censuses, and of all together.
    pub apart: Option<Ratios>,
    pub together: Ratios,
}

/// People at the second census for each one of the same cohorts at the first.
pub type Ratios = [Option<f64>; BANDS + 1];

/// What moved borders do to one period, among the finest regions.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Borders {
    /// Only in the first census, and only in the second. Those beyond a file's extent are not among them.
    pub unmatched: [Vec<RegionId>; 2],
    pub suggestions: Vec<Suggestion>,
    /// The ratios of the usual region.
    pub usual: Ratios,
    /// The regions, at the level on show, whose results count people who only changed hands. In order.
    affected: Vec<RegionId>,
}

impl Suggestion {
    pub fn regions(&self) -> impl Iterator<Item = RegionId> + Clone {
        self.members.iter().map(|(region, _)| *region)
    }
}

impl Borders {
    pub fn affects(&self, region: RegionId) -> bool {
        self.affected.binary_search(&region).is_ok()
    }

    /// The suggestions that touch what is on show.
    pub fn shown(&self, data: &Data) -> impl Iterator<Item = &Suggestion> {
        self.suggestions.iter().filter(|suggestion| suggestion.regions().any(|own| data.is_shown(own)))
    }

    /// The unmatched regions on show that have no suggestion.
    pub fn unexplained(&self, data: &Data) -> impl Iterator<Item = RegionId> {
        let explained: FxHashSet<RegionId> = self.suggestions.iter().flat_map(Suggestion::regions).collect();
        self.unmatched.iter().flatten().copied().filter(move |own| data.is_shown(*own) && !explained.contains(own))
    }

    /// What an unmatched region may be paired with: first those that only the other census has, then its neighbours.
    pub fn partners(&self, data: &Data, region: RegionId) -> Vec<RegionId> {
        let others = &self.unmatched[usize::from(self.unmatched[0].contains(&region))];
        let distance = |own: &RegionId| {
            let is_far = data.nesting().parent(*own) != data.nesting().parent(region);
            2.0 * f64::from(!others.contains(own)) + f64::from(is_far)
        };
        let nearest = order(&data.finest().iter().map(distance).collect::<Vec<_>>());
        nearest.into_iter().map(|at| data.finest()[at]).filter(|own| *own != region).collect()
    }

    /// Names the regions on show whose results cannot be trusted.
    pub fn warning(&self, data: &Data) -> Option<Notice> {
        let regions = data.labels(self.affected.iter().copied().filter(|region| data.is_shown(*region)));
        (!regions.is_empty()).then(|| notice!("borders-moved").list("regions", regions))
    }
}

impl Data {
    /// Those of a period. They are searched for once, unless a search in turns has left them here.
    pub fn borders(&self, period: Period) -> Arc<Borders> {
        if self.known_borders(period).is_none() && self.has_open_borders(period) {
            let mut search = Search::new(self, period);
            while search.advance(self) {}
        }
        self.known_borders(period).unwrap_or_default()
    }

    pub fn known_borders(&self, period: Period) -> Option<Arc<Borders>> {
        let known = self.borders.lock().unwrap_or_else(PoisonError::into_inner);
        known.iter().find(|(own, _)| *own == period).map(|(_, borders)| borders.clone())
    }

    fn keep_borders(&self, period: Period, borders: Borders) {
        self.borders.lock().unwrap_or_else(PoisonError::into_inner).push((period, Arc::new(borders)));
    }

    /// Whether anything of its borders can be in doubt, which is quicker to tell than what.
    pub fn has_open_borders(&self, period: Period) -> bool {
        let is_in = |region, year| self.any_census_entry(region, year).is_some();
        !self.renamed().is_empty() || self.finest().iter().any(|own| is_in(*own, period.from) != is_in(*own, period.to))
    }
}
