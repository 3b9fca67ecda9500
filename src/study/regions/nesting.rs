//! Which region holds which: by the parents that files state, and else by the first digits of codes.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::register::Register;
use crate::methods::statistics::order_by;
use crate::model::{Region, RegionId, Role, only};

#[derive(Default)]
pub struct Nesting {
    parents: Vec<Option<RegionId>>,
}

impl Nesting {
    /// Parents that only codes tell are added to the register.
    pub fn new(register: &mut Register) -> Self {
        let mut nesting = Self::default();
        let is_placed = nesting.follow_files(register);
        nesting.follow_codes(register, &is_placed);
        nesting
    }

    pub fn parent(&self, region: RegionId) -> Option<RegionId> {
        *self.parents.get(region.index())?
    }

    /// From the nearest.
    pub fn ancestors(&self, region: RegionId) -> impl Iterator<Item = RegionId> + Clone {
        std::iter::successors(self.parent(region), |parent| self.parent(*parent))
    }

    pub fn depth(&self, region: RegionId) -> usize {
        self.ancestors(region).count()
    }

    /// Whether a region is the other, or inside it.
    pub fn is_in(&self, region: RegionId, holder: RegionId) -> bool {
        region == holder || self.ancestors(region).any(|own| own == holder)
    }

    /// The smallest region that holds all of these.
    pub fn holder(&self, regions: &[RegionId]) -> Option<RegionId> {
        self.ancestors(*regions.first()?).find(|holder| regions.iter().all(|region| self.is_in(*region, *holder)))
    }

    /// Files that contradict each other would otherwise close a circle.
    pub fn set(&mut self, region: RegionId, parent: RegionId) {
        if !self.is_in(parent, region) {
            self.parents.resize(self.parents.len().max(region.index() + 1), None);
            self.parents[region.index()] = Some(parent);
        }
    }

    /// The latest census decides, but a file's mere total gives way to any finer parent. Tells, of each region, whether
    /// it has such a finer one.
    fn follow_files(&mut self, register: &Register) -> Vec<bool> {
        const PLACED: usize = 0;
        let files = &register.files;
        let last_year = |at: usize| files[at].0.census_years.last();
        // The regions under the total that is its parent.
        let mut ranks = vec![usize::MAX; register.regions.len()];
        for at in order_by(files.len(), &|one, other| last_year(one).cmp(&last_year(other))) {
            let (file, ids) = &files[at];
            let mut held = vec![0; ids.len()];
            let leaves = (0..ids.len()).filter(|at| file.regions[*at].role == Role::Unit || file.is_lifted);
            for parent in leaves.flat_map(|leaf| file.ancestors(leaf)) {
                held[parent] += 1;
            }
            let all = file.units().count().max(held.iter().copied().max().unwrap_or(0));
            for (region, parent) in file.above.iter().enumerate().filter_map(|(own, above)| Some((own, (*above)?))) {
                let (id, rank) = (ids[region], if held[parent] < all { PLACED } else { all });
                if rank > ranks[id.index()] {
                    continue;
                }
                let wider = self.parent(id).filter(|_| rank < ranks[id.index()] && ranks[id.index()] != PLACED);
                if let Some(wider) =
                    wider.filter(|_| file.above[parent].is_none() && self.parent(ids[parent]).is_none())
                {
                    self.set(ids[parent], wider);
                }
                ranks[id.index()] = rank;
                self.set(id, ids[parent]);
            }
        }
        ranks.into_iter().map(|rank| rank == PLACED).collect()
    }

    fn follow_codes(&mut self, register: &mut Register, is_placed: &[bool]) {
        let units = register.regions.iter().enumerate().filter(|(_, region)| region.role == Role::Unit);
        let numbered = units.filter_map(|(at, region)| {
            let code = region.code.as_deref()?.trim();
            Some((RegionId(at as u32), code.parse::<u64>().ok()?, code.len()))
        });
        let width = numbered.clone().map(|(.., width)| width).max().unwrap_or(0);
        // A spreadsheet may have dropped a leading zero.
        let mut coded: Vec<(RegionId, u64)> =
            numbered.filter(|(.., own)| own + 1 >= width).map(|(region, code, _)| (region, code)).collect();
        if coded.iter().all(|(region, _)| is_placed[region.index()]) {
            return;
        }
        let mut width_now = width;
        for &length in prefixes(width) {
            let Some(groups) = groups(&coded, 10u64.pow((width_now - length) as u32), length > 2 && width == 6) else {
                continue;
            };
            let is_loose = |region: &RegionId| is_placed.get(region.index()) != Some(&true);
            let mut parents = Vec::new();
            for (prefix, members) in groups {
                let code = format!("{prefix:0length$}");
                let Some(parent) = self.parent_of_group(register, &members, &code, width, &is_loose) else { continue };
                for member in members.into_iter().filter(is_loose) {
                    if let Some(total) = self.parent(member).filter(|_| self.parent(parent).is_none()) {
                        self.set(parent, total);
                    }
                    self.set(member, parent);
                }
                parents.push((parent, prefix));
            }
            (coded, width_now) = (parents, length);
        }
    }

    /// The one that files give some of its members; else a total with its code; else a new one, named by that code.
    fn parent_of_group(
        &self,
        register: &mut Register,
        members: &[RegionId],
        code: &str,
        width: usize,
        is_loose: &dyn Fn(&RegionId) -> bool,
    ) -> Option<RegionId> {
        let stated: FxHashSet<RegionId> =
            members.iter().filter(|own| !is_loose(own)).filter_map(|own| self.parent(*own)).collect();
        if !stated.is_empty() {
            return only(stated.into_iter());
        }
        let totals = |code: &str| {
            only(register.coded(code).filter(|total| register.regions[total.index()].role == Role::Aggregate))
        };
        totals(code).or_else(|| totals(&format!("{code:0<width$}"))).or_else(|| {
            let first = &register.regions[members[0].index()].name;
            let first = first.split_once(" (").filter(|_| first.ends_with("…)")).map_or(first.as_str(), |own| own.1);
            let name = format!("{code} ({}…)", first.trim_end_matches("…)"));
            Some(register.add(Region { name, code: Some(code.to_owned()), role: Role::Aggregate }))
        })
    }
}

/// The digits that offices give to each level above a code of this width, from the finest.
fn prefixes(width: usize) -> &'static [usize] {
    match width {
        4 | 5 | 7 => &[2],
        6 => &[4, 2],
        9 | 11 => &[5, 2],
        _ => &[],
    }
}

/// Regions by their code divided by `divisor`. None if the codes only number them.
fn groups(coded: &[(RegionId, u64)], divisor: u64, must_start_at_one: bool) -> Option<BTreeMap<u64, Vec<RegionId>>> {
    let codes: FxHashSet<u64> = coded.iter().map(|(_, code)| *code).collect();
    let mut groups: BTreeMap<u64, Vec<RegionId>> = BTreeMap::new();
    for (region, code) in coded {
        groups.entry(code / divisor).or_default().push(*region);
    }
    let runs_on = codes.iter().any(|code| (code + 1) % divisor == 0 && codes.contains(&(code + 1)));
    let from_one = groups.keys().filter(|prefix| codes.contains(&(*prefix * divisor + 1))).count();
    let is_level = groups.len() > 1 && 2 * groups.len() <= coded.len() && !runs_on;
    (is_level && (!must_start_at_one || 10 * from_one >= 8 * groups.len())).then_some(groups)
}
