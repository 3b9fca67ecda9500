//! Merging regions, as lines of a study's zones.

use super::Borders;
use crate::model::{Period, RegionId};
use crate::study::data::Data;
use crate::study::{Settings, unused_name};

/// A zone is named after at most so many of its members.
const NAMED: usize = 3;

#[doc(hidden)]
impl Settings {
    /// Makes one zone of regions and zones. Without a name, it is called after those of them in the later census.
    pub fn merge(&mut self, data: &Data, regions: &[RegionId], period: Option<Period>, name: &str) {
        let is_chosen = |zone: &str| regions.iter().any(|own| data.is_zone(*own) && data.key(*own) == zone);
        let in_settings = |zone: &RegionId| self.zones.iter().any(|(_, own)| own == data.key(*zone));
        let of_a_file = regions.iter().copied().find(|own| data.is_zone(*own) && !in_settings(own));
        let parts: Vec<RegionId> = regions.iter().flat_map(|region| data.parts(*region)).collect();
        let name = match of_a_file {
            Some(zone) => data.key(zone).to_owned(),
            None if !name.is_empty() => name.to_owned(),
            None => {
                let is_other = |own: &RegionId| !regions.contains(own) && !parts.contains(own);
                let is_taken = |name: &str| {
                    let namesakes = data.regions().filter(|own| data.key(*own) == name || data.label(*own) == name);
                    namesakes.filter(is_other).count() > 0
                        || self.zones.iter().any(|(_, own)| own == name && !is_chosen(own))
                };
                unused_name(&name_after(data, regions, period), &is_taken)
            }
        };
        self.zones.retain(|(_, zone)| !is_chosen(zone));
        let joining = parts.iter().filter(|part| of_a_file.is_none_or(|zone| !data.members(zone).contains(part)));
        self.zones.extend(joining.map(|part| (data.key(*part).to_owned(), name.clone())));
    }

    /// Merges the regions of each suggestion on show.
    pub fn accept_borders(&mut self, data: &Data, period: Period, borders: &Borders) {
        for suggestion in borders.shown(data) {
            self.merge(data, &suggestion.regions().collect::<Vec<_>>(), Some(period), "");
        }
    }
}

fn name_after(data: &Data, regions: &[RegionId], period: Option<Period>) -> String {
    let is_later = |own: &RegionId| period.is_none_or(|period| data.any_census_entry(*own, period.to).is_some());
    let mut names = data.labels(regions.iter().copied().filter(is_later));
    if names.is_empty() {
        names = data.labels(regions.iter().copied());
    }
    if names.len() > NAMED {
        names.splice(NAMED.., ["…".to_owned()]);
    }
    names.join(" + ")
}
