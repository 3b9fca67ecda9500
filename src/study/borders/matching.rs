//! Which regions and sexes two censuses share.

use rustc_hash::FxHashSet;

use super::extent::{followed, may_have_moved};
use crate::model::{Period, RegionId, Sex};
use crate::study::data::Data;

/// Without parents to tell, a file is of a wider area if it has at least so many regions more, and twice as many.
const MANY: usize = 10;

/// Pairs are of the first census and of the second.
#[derive(Clone, Debug)]
pub struct Matching {
    /// Those in both censuses.
    pub shared: Vec<RegionId>,
    /// Those counted apart in both; `Both` alone if the censuses do not tell them apart.
    pub sexes: Vec<Sex>,
    /// Regions that only one census has, where the other might have had them.
    pub unmatched: [Vec<RegionId>; 2],
    /// Those in a part of the country that the other does not cover.
    pub outside: [Vec<RegionId>; 2],
    /// Whether the people of the unmatched seem to be in the other census under other names.
    pub may_have_moved: bool,
}

impl Matching {
    pub fn new(data: &Data, regions: &[RegionId], period: Period) -> Self {
        let years = [period.from, period.to];
        let (mut shared, mut unmatched) = (Vec::new(), [Vec::new(), Vec::new()]);
        for &region in regions {
            match years.map(|year| data.any_census_entry(region, year).is_some()) {
                [true, true] => shared.push(region),
                [true, false] => unmatched[0].push(region),
                [false, true] => unmatched[1].push(region),
                [false, false] => {}
            }
        }
        let [earlier, later] = years.map(|year| data.sexes_counted(RegionId::EVERYONE, year));
        let sexes = if earlier == [Sex::Both] || later == [Sex::Both] || earlier.is_empty() {
            vec![Sex::Both]
        } else {
            // A sex that one census lacks is then reported as missing, not dropped.
            if earlier.len() >= later.len() { earlier } else { later }
        };
        let may_have_moved = shared.is_empty();
        let mut matching = Self { shared, sexes, unmatched, outside: Default::default(), may_have_moved };
        if matching.has_unmatched() && !matching.shared.is_empty() {
            matching.explain(data, period);
        }
        matching
    }

    pub fn has_unmatched(&self) -> bool {
        self.unmatched.iter().any(|regions| !regions.is_empty())
    }

    pub fn has_outside(&self) -> bool {
        self.outside.iter().any(|regions| !regions.is_empty())
    }

    fn explain(&mut self, data: &Data, period: Period) {
        let shared = followed(data, period, &self.sexes, &self.shared);
        let has_moved = |own: &Self| {
            let unmatched = followed(data, period, &own.sexes, &own.unmatched.concat());
            own.has_unmatched() && may_have_moved(period, &shared, &unmatched)
        };
        self.may_have_moved = has_moved(self);
        if self.may_have_moved {
            return;
        }
        for census in [0, 1] {
            let others = self.shared.iter().chain(&self.unmatched[1 - census]);
            let reached: FxHashSet<RegionId> = others.flat_map(|region| data.nesting().ancestors(*region)).collect();
            // The widest but one: a new district may well be in a new province.
            let is_beyond = |region: &RegionId| {
                let ancestors: Vec<RegionId> = data.nesting().ancestors(*region).collect();
                ancestors.iter().rev().take(2).any(|ancestor| !reached.contains(ancestor))
            };
            let own = std::mem::take(&mut self.unmatched[census]);
            let (beyond, rest): (Vec<_>, Vec<_>) = own.into_iter().partition(is_beyond);
            let is_wider = beyond.is_empty() && rest.len() >= MANY.max(self.shared.len());
            (self.outside[census], self.unmatched[census]) = if is_wider { (rest, beyond) } else { (beyond, rest) };
        }
        self.may_have_moved = self.has_outside() && has_moved(self);
    }
}
