//! Regions merged into zones.

use rustc_hash::FxHashMap;

use super::Data;
use crate::model::{Content, Region, RegionId, Role, only};

impl Data {
    /// Those of the settings come first, then those of each file.
    pub(super) fn form_zones(&mut self, chosen: &[(String, String)]) {
        let inputs = self.inputs.clone();
        let from_files = inputs.iter().filter_map(|input| match input.content() {
            Content::Zones(pairs) => Some(pairs.as_slice()),
            _ => None,
        });
        let (first_zone, mut unknown, mut twice) = (self.labels.len(), Vec::new(), Vec::new());
        let mut zones: FxHashMap<&str, RegionId> = FxHashMap::default();
        for pairs in [chosen].into_iter().chain(from_files).filter(|pairs| !pairs.is_empty()) {
            for ((name, zone), members) in pairs.iter().zip(self.members_named(pairs, first_zone)) {
                if members.is_empty() {
                    unknown.push(name.clone());
                }
                for member in members {
                    match self.zone_of[member.index()] {
                        Some(first) if self.label(first) != zone => twice.push(self.label(member).to_owned()),
                        Some(_) => {}
                        None => {
                            let zone = *zones.entry(zone).or_insert_with(|| self.add_zone(zone));
                            self.members[zone.index()].push(member);
                            self.zone_of[member.index()] = Some(zone);
                        }
                    }
                }
            }
        }
        // `Tulum → Solidaridad` alone means that the two are one.
        for zone in first_zone..self.labels.len() {
            let is_free = |own: &RegionId| self.zone_of[own.index()].is_none() && self.region(*own).role == Role::Unit;
            if let Some(namesake) = self.register.find_text(&self.labels[zone]).filter(is_free) {
                self.members[zone].insert(0, namesake);
                self.zone_of[namesake.index()] = Some(RegionId(zone as u32));
            }
            self.nest_zone(RegionId(zone as u32));
        }
        if !twice.is_empty() {
            self.warnings.push(notice!("zones-twice").list("regions", twice));
        }
        if !unknown.is_empty() {
            self.warnings.push(notice!("zones-unknown").list("regions", unknown));
        }
    }

    /// The regions that each line of a list means. A parent stands for those in it.
    fn members_named(&self, pairs: &[(String, String)], count: usize) -> Vec<Vec<RegionId>> {
        let regions = || self.regions().take(count);
        let is_unit = |region: &RegionId| self.region(*region).role == Role::Unit;
        let mut exact: FxHashMap<&str, RegionId> = regions().map(|own| (self.label(own), own)).collect();
        exact.extend(regions().filter(is_unit).map(|own| (self.key(own), own)));
        let mut is_parent = vec![false; count];
        for parent in regions().filter_map(|own| self.nesting.parent(own)) {
            is_parent[parent.index()] = true;
        }
        let parent = |name: &str| only(self.register.meanings(name).filter(|own| is_parent[own.index()]));
        let region = |name: &str| exact.get(name).copied().or_else(|| self.register.find_text(name));
        // In a list of states, Zacatecas is not the city.
        let is_of_parents = pairs.iter().any(|(name, _)| parent(name).is_some() && parent(name) == region(name))
            && pairs.iter().filter(|(name, _)| parent(name).is_some()).count() * 2 > pairs.len();
        let members = |(name, _): &(String, String)| match parent(name).filter(|_| is_of_parents).or(region(name)) {
            Some(parent) if is_parent[parent.index()] => {
                regions().filter(is_unit).filter(|own| self.nesting.is_in(*own, parent)).collect()
            }
            found => Vec::from_iter(found),
        };
        pairs.iter().map(members).collect()
    }

    fn add_zone(&mut self, name: &str) -> RegionId {
        self.keys.push(name.to_owned());
        self.labels.push(name.to_owned());
        self.entries.push(Vec::new());
        self.members.push(Vec::new());
        self.zone_of.push(None);
        self.register.add(Region::named(name))
    }

    /// It is where its members of the latest census are.
    fn nest_zone(&mut self, zone: RegionId) {
        let last_year = |member: &RegionId| self.years_counted(*member).max();
        let mut members = self.members(zone).to_vec();
        let latest = members.iter().map(last_year).max().flatten();
        members.retain(|member| last_year(member) == latest);
        if let Some(holder) = self.nesting.holder(&members) {
            self.nesting.set(zone, holder);
        }
    }

    /// Makes a zone the parent of its members, which then have results of their own.
    pub(super) fn open_zone(&mut self, zone: RegionId) {
        for member in std::mem::take(&mut self.members[zone.index()]) {
            self.zone_of[member.index()] = None;
            self.nesting.set(member, zone);
        }
        self.register.regions[zone.index()].role = Role::Aggregate;
    }

    pub fn is_zone(&self, region: RegionId) -> bool {
        (self.first_zone..self.labels.len()).contains(&region.index())
    }

    /// Each region that is in a zone, by its key, with that zone's name.
    pub fn zone_pairs(&self) -> Vec<(String, String)> {
        let zones = self.regions().filter(|zone| self.is_zone(*zone));
        let pairs = zones.flat_map(|zone| self.members(zone).iter().map(move |member| (*member, zone)));
        pairs.map(|(member, zone)| (self.key(member).to_owned(), self.key(zone).to_owned())).collect()
    }
}
