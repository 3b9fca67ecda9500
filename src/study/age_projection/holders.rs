//! The parents that a small table may mean by a name.

use std::collections::BTreeMap;

use crate::model::RegionId;
use crate::study::data::Data;
use crate::study::regions::name_key;

/// A table of one state, or of states among towns, is too small for its level to be told as it is loaded.
pub struct Holders<'a> {
    data: &'a Data,
    by_name: BTreeMap<String, RegionId>,
}

impl<'a> Holders<'a> {
    /// Those above the projected regions, and those of them that are sums. Of namesakes, the widest.
    pub fn new(data: &'a Data, regions: &[RegionId]) -> Self {
        let (mut by_name, mut is_seen) = (BTreeMap::new(), vec![false; data.regions().count()]);
        let sums = regions.iter().copied().filter(|region| !region.is_sum() && !data.members(*region).is_empty());
        for holder in sums.chain(regions.iter().flat_map(|region| data.nesting().ancestors(*region))) {
            if !std::mem::replace(&mut is_seen[holder.index()], true) {
                let known = by_name.entry(name_key(&data.region(holder).name)).or_insert(holder);
                if data.nesting().depth(holder) < data.nesting().depth(*known) {
                    *known = holder;
                }
            }
        }
        Self { data, by_name }
    }

    pub fn namesake(&self, region: RegionId) -> Option<RegionId> {
        let name = name_key(&self.data.region(region).name);
        self.by_name.get(&name).copied().filter(|_| !name.is_empty())
    }
}
