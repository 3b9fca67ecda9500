//! The territory that a study is of.

use super::RecommendedSettings;
use super::country::{Countries, Told};
use super::data::{Data, Level};
use crate::atlas::Country;
use crate::import::is_bare_total;
use crate::model::{Kind, RegionId, Role, fold, only};

/// More regions than these are counted, not listed.
const MOST_NAMED: usize = 3;

#[derive(Clone, Debug, PartialEq)]
pub enum Territory {
    /// Its few regions, or the one parent of them all.
    Named(Vec<String>),
    Country(Country),
    /// So many regions, which may or may not be the whole country.
    RegionsOf(usize, Country),
    Countries(usize),
    Regions(usize),
    Unnamed,
}

impl Territory {
    pub fn of(data: &Data, settings: &RecommendedSettings) -> Self {
        if let Some(within) = data.within() {
            return Self::Named(data.labels([within]));
        }
        let regions: Vec<RegionId> = if data.level() != Level::Regions && data.has(Kind::Population) {
            data.units().to_vec()
        } else if data.has(Kind::Population) {
            data.units().iter().flat_map(|unit| data.parts(*unit)).collect()
        } else {
            data.regions().filter(|region| data.region(*region).role == Role::Unit).collect()
        };
        let is_a_name = |name: &String| !name.is_empty() && !is_bare_total(name);
        let names: Vec<String> = data.labels(regions.iter().copied()).into_iter().filter(is_a_name).collect();
        if (1..=MOST_NAMED).contains(&names.len()) {
            return Self::Named(names);
        }
        if let Some(parent) = parent_of_all(data).filter(is_a_name) {
            return Self::Named(vec![parent]);
        }
        match (names.len(), tells(data, settings)) {
            (0, Countries::One(country)) => Self::Country(country),
            (0, _) => Self::Unnamed,
            (count, Countries::One(country)) => Self::RegionsOf(count, country),
            (count, Countries::Each) => Self::Countries(count),
            (count, Countries::Unknown) => Self::Regions(count),
        }
    }
}

fn tells(data: &Data, settings: &RecommendedSettings) -> Countries {
    Told::new(data, settings).map_or(Countries::Unknown, |told| told.countries)
}

/// The region that every census puts above all its others.
fn parent_of_all(data: &Data) -> Option<String> {
    let mut names: Vec<&str> = Vec::new();
    for (at, table) in data.tables(Kind::Population) {
        let input = &data.inputs()[at];
        let mut above = vec![None; table.regions.len() + input.bare_parents().len()];
        for &(region, parent) in input.parents() {
            above[region as usize] = Some(parent as usize);
        }
        let regions = table.regions.iter().chain(input.bare_parents()).zip(above);
        let (top, _) = only(regions.filter(|(_, parent)| parent.is_none()))?;
        names.push(&top.name);
    }
    names.dedup_by_key(|name| fold(name));
    only(names.into_iter()).map(str::to_owned)
}
