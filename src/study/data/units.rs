//! Which regions get results, and which only stand for the whole country.

use super::Data;
use crate::import::is_country;
use crate::model::{Kind, RegionId, Role};
use crate::study::regions::name_key;

/// A region with this name is the country, and so a reference, when other regions are loaded beside it.
const COUNTRIES: [&str; 3] = ["", "estados unidos mexicanos", "brasil"];

impl Data {
    pub(super) fn choose_units(&mut self) {
        let counted =
            |region: RegionId| self.parts(region).any(|part| self.of(part, Kind::Population).next().is_some());
        let mut units: Vec<RegionId> = self.free_regions().filter(|region| counted(*region)).collect();
        let wholes = COUNTRIES.iter().flat_map(|name| self.register.named(name).map(move |region| (*name, region)));
        let wholes: Vec<RegionId> = wholes
            .filter(|(name, _)| *name != "brasil" || !self.are_countries(&units))
            .map(|(_, region)| region)
            .chain(self.chosen_reference)
            .collect();
        let countries: Vec<RegionId> = units.iter().copied().filter(|unit| wholes.contains(unit)).collect();
        if let Some(named) = self.named_twin(&units) {
            // A file that names no region, beside another year's file of one region, counts that same region.
            let unnamed = std::mem::take(&mut self.entries[countries[0].index()]);
            self.entries[named.index()].extend(unnamed);
            self.warnings.push(notice!("region-assumed").region(self.label(named)));
            units = vec![named];
        } else if countries.len() < units.len() {
            units.retain(|region| !countries.contains(region));
            for country in countries.iter() {
                self.register.regions[country.index()].role = Role::Aggregate;
            }
        }
        self.finest = if units.is_empty() { self.free_regions().collect() } else { units.clone() };
        self.set_units(units);
    }

    /// Those of them that have a census.
    pub(super) fn set_units(&mut self, mut units: Vec<RegionId>) {
        let mut years = Vec::new();
        units.retain(|unit| {
            let own = self.members(*unit).iter().chain([unit]).flat_map(|part| self.years_counted(*part));
            own.fold(false, |_, year| {
                if let Err(at) = years.binary_search(&year) {
                    years.insert(at, year);
                }
                true
            })
        });
        (self.census_years, self.all_units) = (years, units);
    }

    /// One namesake among a state's municipalities, such as Panamá in Goiás, does not make them so.
    fn are_countries(&self, units: &[RegionId]) -> bool {
        let known = units.iter().filter(|unit| is_country(&name_key(self.key(**unit)).replace(' ', "_"))).count();
        known > 1 && 10 * known > units.len()
    }

    fn named_twin(&self, units: &[RegionId]) -> Option<RegionId> {
        let &[one, other] = units else { return None };
        let (unnamed, named) = if self.label(one).is_empty() { (one, other) } else { (other, one) };
        let apart = self.years_counted(unnamed).all(|year| self.years_counted(named).all(|other| other != year));
        let plain = self.members(named).is_empty() && self.chosen_reference.is_none();
        (self.label(unnamed).is_empty() && apart && plain && !COUNTRIES.contains(&name_key(self.label(named)).as_str()))
            .then_some(named)
    }
}
