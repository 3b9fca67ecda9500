//! Regions summed to their parents, and one parent's regions alone.

use rustc_hash::FxHashSet;

use super::Data;
use crate::methods::statistics::order_by;
use crate::methods::{Choice, choice};
use crate::model::{Kind, Notice, RegionId, Role, Scope, only};

/// A parent's own figures serve if its members hold less than this share of them: in their file, or in another.
const COMPLETE: [f64; 2] = [0.999, 0.9];

choice! {
    /// How far up regions are summed.
    Level in "level" {
        #[default]
        Regions = "regions",
        Parents = "parents",
        Grandparents = "grandparents",
        GreatGrandparents = "great-grandparents",
    }
}

impl Data {
    /// The depth in the nesting of a level's regions; none for the regions themselves, and for a level that is not there.
    fn depth_of(&self, level: Level) -> Option<usize> {
        // Zones that hold every region are the first parents, and are on show already.
        let steps = (level as usize).checked_sub(usize::from(self.is_all_zones)).filter(|steps| *steps > 0)?;
        let depths: Vec<usize> = self.finest.iter().map(|region| self.nesting.depth(*region)).collect();
        let usual = *order_by(depths.len(), &|one, other| depths[one].cmp(&depths[other])).get(depths.len() / 2)?;
        depths[usual].checked_sub(steps)
    }

    /// The ancestor at a depth. A region that has none so deep stands for itself.
    fn ancestor_at(&self, region: RegionId, depth: usize) -> RegionId {
        let steps = self.nesting.depth(region).checked_sub(depth + 1);
        steps.and_then(|steps| self.nesting.ancestors(region).nth(steps)).unwrap_or(region)
    }

    /// What a level is made of, in the order of their first members; nothing if there is no such level.
    pub fn regions_at(&self, level: Level) -> Vec<RegionId> {
        let Some(depth) = self.depth_of(level) else {
            return if level == Level::Regions { self.finest.clone() } else { Vec::new() };
        };
        let mut seen = FxHashSet::default();
        let summed = self.finest.iter().map(|region| self.ancestor_at(*region, depth));
        let mut regions: Vec<RegionId> = summed.filter(|region| seen.insert(*region)).collect();
        // The other states of a file of states join them, unless one may be among them under another name.
        if regions.iter().all(|region| self.lifted.contains(region)) {
            let others = self.lifted.iter().filter(|own| self.nesting.depth(**own) == depth && seen.insert(**own));
            regions.extend(others);
        }
        regions
    }

    /// The levels that have several regions in what is on show, each with how many.
    pub fn levels(&self) -> Vec<(Level, usize)> {
        let count = |level| self.regions_at(level).into_iter().filter(|region| self.is_inside(*region)).count();
        let mut levels: Vec<_> = Level::ALL.iter().map(|level| (*level, count(*level))).collect();
        levels.retain(|(level, count)| *count > 1 || *level == self.level);
        levels
    }

    pub fn level(&self) -> Level {
        self.level
    }

    pub(super) fn raise(&mut self, level: Level) {
        let Some(depth) = self.depth_of(level) else {
            if level as usize > usize::from(self.is_all_zones) {
                self.warnings.push(notice!("level-missing"));
            }
            return;
        };
        let units = self.regions_at(level);
        let mut is_redrawn = vec![false; self.labels.len()];
        let mut crossing = Vec::new();
        for region in self.regions().filter(|region| self.zone_of[region.index()].is_none()).collect::<Vec<_>>() {
            let parent = self.ancestor_at(region, depth);
            let parts: Vec<RegionId> = self.parts(region).collect();
            let homes = parts.iter().map(|part| self.ancestor_at(*part, depth));
            let others: Vec<RegionId> = homes.filter(|home| *home != parent && !parts.contains(home)).collect();
            if !others.is_empty() && self.is_zone(region) && self.region(region).role == Role::Unit {
                for own in others.iter().chain([&parent]) {
                    is_redrawn[own.index()] = true;
                }
                crossing.push(self.label(region).to_owned());
            }
            if parent != region {
                for part in parts.iter().chain([&region]) {
                    self.zone_of[part.index()] = Some(parent);
                }
                if self.region(region).role == Role::Unit {
                    self.members[parent.index()].extend(parts);
                }
            }
        }
        if !crossing.is_empty() {
            self.warnings.push(notice!("zones-cross").list("regions", crossing));
        }
        let mut keys: FxHashSet<String> = units.iter().map(|unit| self.key(*unit).to_owned()).collect();
        for &unit in &units {
            if self.region(unit).role == Role::Aggregate {
                self.register.regions[unit.index()].role = Role::Unit;
                self.prefer_members(unit, is_redrawn[unit.index()]);
                if keys.insert(self.label(unit).to_owned()) {
                    self.keys[unit.index()] = self.labels[unit.index()].clone();
                }
            }
        }
        self.level = level;
        self.set_units(units);
    }

    /// The files of population that are a level above the others.
    pub(super) fn lifted_censuses(&self) -> impl Iterator<Item = usize> {
        self.tables(Kind::Population).map(|(input, _)| input).filter(|input| self.register.files[*input].0.is_lifted)
    }

    /// Names those of them with a census that the level on show has not.
    pub(super) fn censuses_above(&self) -> Option<Notice> {
        let is_idle = |input: &usize| {
            self.register.files[*input].0.census_years.iter().any(|year| !self.census_years.contains(year))
        };
        let names = self.lifted_censuses().filter(is_idle).map(|input| self.inputs[input].name().to_owned());
        let files: Vec<String> = names.collect();
        (!files.is_empty()).then(|| notice!("censuses-above").list("files", files))
    }

    /// Sets a parent's own censuses aside, except for the years in which its members are missing or fall short.
    fn prefer_members(&mut self, parent: RegionId, is_redrawn: bool) {
        let people = |region, year| -> f64 {
            let sexes = self.sexes_counted(region, year).into_iter();
            sexes.filter_map(|sex| self.total_counted(Scope::year(region, sex, year))).sum()
        };
        let needs_own = |year: &i16| {
            let members = self.members(parent);
            let sum: f64 = members.iter().map(|member| people(*member, *year)).sum();
            let share = COMPLETE[usize::from(!self.is_in_a_file_of(parent, members, *year))];
            sum == 0.0 || (!is_redrawn && sum < share * people(parent, *year))
        };
        let mut years: Vec<i16> = self.years_counted(parent).collect();
        years.dedup();
        years.retain(needs_own);
        let mut entries = self.entries(parent).to_vec();
        entries.retain(|entry| {
            self.table(*entry).kind != Kind::Population
                || self.series(*entry).when.year().is_some_and(|year| years.contains(&year))
        });
        self.entries[parent.index()] = entries;
    }

    /// The regions that hold others, and the zones that can be opened, from the widest. One that holds all is left out.
    pub fn holders(&self) -> Vec<RegionId> {
        let mut held = vec![0; self.labels.len()];
        for parent in self.finest.iter().flat_map(|own| self.nesting.ancestors(*own)) {
            held[parent.index()] += 1;
        }
        let is_steady = |zone: RegionId| {
            let years = |member: &RegionId| (self.years_counted(*member).min(), self.years_counted(*member).max());
            let members = self.members(zone);
            members.len() > 1 && members.iter().all(|member| years(member) == years(&members[0]))
        };
        let is_all = |count: usize| count == self.finest.len() && self.lifted.is_empty();
        let holds = |own: &RegionId| match held[own.index()] {
            0 => self.is_zone(*own) && is_steady(*own),
            count => !is_all(count),
        };
        let all: Vec<RegionId> = self.regions().filter(holds).collect();
        let depths: Vec<usize> = all.iter().map(|own| self.nesting.depth(*own)).collect();
        order_by(all.len(), &|one, other| depths[one].cmp(&depths[other])).into_iter().map(|at| all[at]).collect()
    }

    /// The zone or parent that a label, a name or a code means. Of namesakes at several levels, the widest.
    pub fn find_holder(&self, text: &str) -> Option<RegionId> {
        let mut holds = vec![false; self.labels.len()];
        for parent in self.regions().filter_map(|own| self.nesting.parent(own)) {
            holds[parent.index()] = true;
        }
        let holders = || self.regions().filter(|own| holds[own.index()] || self.is_zone(*own));
        let widest = || {
            let found = || self.register.meanings(text).filter(|own| holds[own.index()]);
            let least = found().map(|own| self.nesting.depth(own)).min()?;
            only(found().filter(|own| self.nesting.depth(*own) == least))
        };
        let by_code = || only(holders().filter(|own| self.code(*own) == Some(text.trim())));
        let in_any_case = || only(holders().filter(|own| self.label(*own).to_lowercase() == text.to_lowercase()));
        holders().filter(|own| self.label(*own) == text).last().or_else(widest).or_else(by_code).or_else(in_any_case)
    }

    /// The parent whose regions alone are on show.
    pub fn within(&self) -> Option<RegionId> {
        self.within
    }

    fn is_inside(&self, region: RegionId) -> bool {
        self.within.is_none_or(|within| self.nesting.is_in(region, within))
    }

    /// Whether a region is in that parent, or is the sum that holds it.
    pub fn is_shown(&self, region: RegionId) -> bool {
        self.is_inside(region) || self.within.is_some_and(|within| self.unit_of(within) == region)
    }

    pub(super) fn narrow(&mut self, within: Option<RegionId>) {
        self.within = within;
        self.units = self.all_units.iter().copied().filter(|unit| self.is_shown(*unit)).collect();
        self.elsewhere = self.free_regions().filter(|region| !self.is_shown(*region)).collect();
    }

    /// Where the last two censuses differ in extent, the parent that holds all that they share.
    pub fn shared_extent(&self) -> Option<RegionId> {
        let period = self.periods().ok()?.pop()?;
        let has = |unit: RegionId| [period.from, period.to].map(|year| self.any_census_entry(unit, year).is_some());
        let shared: Vec<RegionId> = self.all_units.iter().copied().filter(|unit| has(*unit) == [true; 2]).collect();
        self.nesting
            .holder(&shared)
            .filter(|holder| !self.all_units.iter().all(|unit| self.nesting.is_in(*unit, *holder)))
    }
}
