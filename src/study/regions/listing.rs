//! The regions of one file, with the parents that it states.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{code_key, name_key};
use crate::import::is_bare_total;
use crate::model::{Kind, Region, Role, Sex};
use crate::study::Input;

/// No office nests deeper. It also ends the walk through a damaged file's circle of parents.
const DEEPEST: usize = 8;
/// A code of at most so many digits may be unique only within its parent.
pub const LOCAL_CODE: usize = 3;
const MOSTLY: f64 = 0.7;
/// Two counts of one place, some decades apart, are within this factor.
const LIKE_SIZE: f64 = 2.5;

#[derive(Default)]
pub struct Listing {
    /// Those of its table, then the parents without figures.
    pub regions: Vec<Region>,
    pub above: Vec<Option<usize>>,
    /// The keys of its parents' names, by their positions.
    parents: FxHashMap<usize, String>,
    /// By position, the names that came with their parent's, as the reader gives namesakes: `Juárez (Costa)`.
    pub qualified: FxHashMap<usize, String>,
    pub census_years: Vec<i16>,
    /// Whether its regions are another file's parents, as states are beside municipalities.
    pub is_lifted: bool,
}

/// One for each file, empty unless it is a table.
pub fn listings(inputs: &[Arc<Input>]) -> Vec<Listing> {
    let mut all: Vec<Listing> = inputs.iter().map(|input| Listing::of(input)).collect();
    // A projection needs its flows and its components at one level.
    let is_projected = inputs.iter().any(|input| input.is(Kind::Components) || input.is(Kind::MigrantsByAge));
    let is_lifted = |(own, input): (&Listing, &Arc<Input>)| {
        let kinds = [Kind::Population, Kind::LifeTable, Kind::SurvivalRatios, Kind::Deaths, Kind::Fertility];
        let can_be = kinds.iter().any(|kind| input.is(*kind)) || (input.is(Kind::Flows) && !is_projected);
        can_be && all.iter().zip(inputs).any(|finer| own.is_above(input, finer))
    };
    let lifted: Vec<bool> = all.iter().zip(inputs).map(is_lifted).collect();
    for (listing, _) in all.iter_mut().zip(lifted).filter(|(_, is_lifted)| *is_lifted) {
        listing.is_lifted = true;
        for region in listing.regions.iter_mut().filter(|region| region.role == Role::Unit) {
            region.role = Role::Aggregate;
        }
    }
    all
}

impl Listing {
    fn of(input: &Input) -> Self {
        let Some(table) = input.table() else { return Self::default() };
        let regions = [&table.regions, input.bare_parents()].concat();
        let mut listing = Self { above: vec![None; regions.len()], regions, ..Self::default() };
        for (region, parent) in input.parents().iter().map(|(region, parent)| (*region as usize, *parent as usize)) {
            listing.above[region] = Some(parent);
            listing.parents.entry(parent).or_insert_with(|| name_key(&listing.regions[parent].name));
        }
        for (at, parent) in listing.above.iter().enumerate().filter_map(|(at, parent)| Some((at, (*parent)?))) {
            let name = listing.regions[at].name.strip_suffix(')');
            let plain = name.and_then(|name| name.strip_suffix(&listing.regions[parent].name)?.strip_suffix(" ("));
            if let Some(plain) = plain.filter(|_| listing.regions[at].code.is_none()).map(str::to_owned) {
                listing.qualified.insert(at, std::mem::replace(&mut listing.regions[at].name, plain));
            }
        }
        listing.parents.retain(|at, key| !key.is_empty() && !is_bare_total(&listing.regions[*at].name));
        let years = table.series.iter().filter(|_| table.kind == Kind::Population).filter_map(|own| own.when.year());
        for year in years {
            if let Err(at) = listing.census_years.binary_search(&year) {
                listing.census_years.insert(at, year);
            }
        }
        listing
    }

    /// From the nearest.
    pub fn ancestors(&self, at: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.above[at], |parent| self.above[*parent]).take(DEEPEST)
    }

    pub fn units(&self) -> impl Iterator<Item = usize> {
        (0..self.regions.len()).filter(|at| self.regions[*at].role == Role::Unit)
    }

    /// The keys of the names of a region's ancestors, from the nearest.
    pub fn homes(&self, at: usize) -> Vec<&str> {
        self.ancestors(at).filter_map(|parent| self.parents.get(&parent)).map(String::as_str).collect()
    }

    pub fn has_parent(&self, key: &str) -> bool {
        self.parents.values().any(|own| own == key)
    }

    /// A local code with its parent's in front: `001` in `13` is `13001`.
    pub fn full_code(&self, at: usize) -> Option<String> {
        let code = self.regions[at].code.as_deref()?.trim();
        let parent = self.ancestors(at).find_map(|parent| self.regions[parent].code.as_deref()).map(code_key)?;
        let is_local = code.len() <= LOCAL_CODE && !parent.is_empty() && !code_key(code).is_empty();
        let is_numeric = [code, parent].iter().all(|own| own.bytes().all(|digit| digit.is_ascii_digit()));
        (is_local && is_numeric).then(|| format!("{parent}{code:0>LOCAL_CODE$}"))
    }

    /// Whether its regions are the parents of a finer file, or hold them among others of their level.
    fn is_above(&self, input: &Input, (finer, finer_input): (&Self, &Arc<Input>)) -> bool {
        let count = self.units().count();
        if count == 0 || finer.parents.is_empty() || std::ptr::eq(self, finer) {
            return false;
        }
        // Most pairs are two censuses of one level, which a few names tell.
        let keys = |listing: &Self| listing.units().map(|at| name_key(&listing.regions[at].name)).collect::<Vec<_>>();
        if self.regions.iter().take(50).filter(|own| own.code.is_some() && finer.regions.contains(own)).count() > 25 {
            return false;
        }
        let (own, theirs) = (keys(self), keys(finer).into_iter().collect::<FxHashSet<_>>());
        let parents: FxHashSet<&String> = finer.parents.values().collect();
        let as_parents = own.iter().filter(|key| parents.contains(key)).count();
        let as_units = own.iter().filter(|key| theirs.contains(*key)).count();
        let are_parents = as_parents as f64 >= MOSTLY * count as f64;
        if are_parents && count > 1 && as_parents > as_units {
            return true;
        }
        let are_units = !are_parents && 2 * as_units > count.min(theirs.len());
        if as_parents == 0 || are_units || self.census_years.is_empty() {
            return false;
        }
        // Names do not tell, as Guanajuato is a state and a town in it, so sizes must.
        let (sizes, finer_sizes) = (people(input), people(finer_input));
        let size_as_parent = |(at, key): (usize, &String)| {
            let members = finer.units().filter(|member| finer.homes(*member).contains(&key.as_str()));
            let sum: f64 = members.map(|member| finer_sizes[member]).sum();
            let misfit = |size: f64| (size / sizes[at]).ln().abs();
            let mut namesakes = finer.units().filter(|unit| name_key(&finer.regions[*unit].name) == *key);
            let fits = misfit(sum) < LIKE_SIZE.ln() && namesakes.all(|unit| misfit(sum) <= misfit(finer_sizes[unit]));
            fits.then_some(sum)
        };
        let held = self.units().zip(&own).filter(|(_, key)| parents.contains(key)).filter_map(size_as_parent);
        if are_parents {
            return held.count() as f64 >= MOSTLY * count as f64;
        }
        held.sum::<f64>() > MOSTLY * finer.units().map(|member| finer_sizes[member]).sum::<f64>()
    }
}

/// The people in each region of a file at its last date; nobody, unless it is a census.
pub fn people(input: &Input) -> Vec<f64> {
    let Some(table) = input.table() else { return Vec::new() };
    let latest = table.series.iter().map(|series| series.when.year()).max().flatten();
    let mut by_sex = vec![[0.0; 3]; table.regions.len() + input.bare_parents().len()];
    for series in table.series.iter().filter(|series| table.kind == Kind::Population && series.when.year() == latest) {
        by_sex[series.region as usize][series.sex as usize] = series.values.total();
    }
    by_sex.iter().map(|own| own[Sex::Both as usize].max(own[0] + own[1])).collect()
}
