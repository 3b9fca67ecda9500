//! The search for the groups of regions that explain the unmatched ones best. It goes in small steps.

use super::closeness::Closeness;
use super::cohorts::{BANDS, Counted, counted, size, sum};
use super::refine::Refining;
use super::weighing::{Group, Weighing};
use super::{Borders, Matching, Ratios, Suggestion};
use crate::methods::statistics::order;
use crate::model::{Period, RegionId};
use crate::study::data::Data;

const REGIONS_AT_A_TIME: usize = 200;
/// Of more unmatched regions than these, only the largest are searched for.
const MOST_SOUGHT: usize = 600;
/// Under one code with two names, a ratio this many times the usual, or as far under it, is no migration.
const UNLIKE: f64 = 1.6;

pub struct Search {
    period: Period,
    matching: Matching,
    regions: Vec<RegionId>,
    counts: Vec<[Option<Counted>; 2]>,
    weighing: Option<Weighing>,
    refining: Option<Refining>,
    /// The unmatched regions whose namesakes have yet to be sought.
    unnamed: Vec<usize>,
    /// The unmatched regions that are still alone, each with its best group once that is known.
    sought: Vec<(usize, Option<Option<Group>>)>,
}

impl Search {
    pub fn new(data: &Data, period: Period) -> Self {
        let matching = Matching::new(data, data.finest(), period);
        let is_needed = matching.has_unmatched() || !data.renamed().is_empty();
        let regions =
            if is_needed { [&matching.unmatched.concat()[..], &matching.shared].concat() } else { Vec::new() };
        Self {
            period,
            matching,
            regions,
            counts: Vec::new(),
            weighing: None,
            refining: None,
            unnamed: Vec::new(),
            sought: Vec::new(),
        }
    }

    /// Does one step, and tells whether there is another. The last leaves what was found with the data.
    pub fn advance(&mut self, data: &Data) -> bool {
        let has_more = self.step(data);
        if !has_more {
            data.keep_borders(self.period, self.found(data));
        }
        has_more
    }

    fn step(&mut self, data: &Data) -> bool {
        if self.counts.len() < self.regions.len() {
            let next = self.regions[self.counts.len()..].iter().take(REGIONS_AT_A_TIME);
            self.counts.extend(next.map(|region| counted(data, *region, self.period, &self.matching.sexes)));
            return true;
        }
        let Some(weighing) = &mut self.weighing else { return self.begin(data) };
        if let Some(refining) = &mut self.refining {
            return refining.advance(weighing);
        }
        // A region under a new code or spelling is then like any that both censuses have.
        if let Some(seed) = self.unnamed.pop() {
            if let Some(pair) = weighing.namesakes(seed).filter(|_| !weighing.nodes[seed].is_merged) {
                weighing.merge(&pair, true);
                self.sought.retain(|(seed, _)| !pair.nodes.contains(seed));
            }
            return true;
        }
        if let Some((seed, best)) = self.sought.iter_mut().find(|(_, best)| best.is_none()) {
            *best = Some(weighing.best_group(*seed));
            return true;
        }
        // Those that explain each of their unmatched regions best go first.
        let worth =
            |group: &Group| group.gain / group.nodes.iter().filter(|own| weighing.is_open(**own)).count() as f64;
        let groups = self.sought.iter().filter_map(|(_, best)| best.as_ref()?.as_ref());
        let Some(best) = groups.max_by(|one, other| worth(one).total_cmp(&worth(other))).cloned() else {
            let (groups, alone): (Vec<usize>, Vec<usize>) =
                weighing.free().partition(|node| !weighing.nodes[*node].pieces.is_empty());
            let groups: Vec<Vec<usize>> = groups.iter().map(|node| weighing.nodes[*node].pieces.clone()).collect();
            let nodes = [groups.concat(), alone].concat();
            self.refining = Some(Refining::new(weighing, groups, nodes));
            return true;
        };
        let merged = weighing.merge(&best, false);
        self.sought.retain(|(seed, _)| !best.nodes.contains(seed));
        for (seed, found) in &mut self.sought {
            let has_lost = found.iter().flatten().any(|own| own.nodes.iter().any(|node| best.nodes.contains(node)));
            let joined = weighing.group(vec![*seed, merged]);
            let is_better = |joined: &Group| joined.gain > found.iter().flatten().fold(0.0, |_, own| own.gain);
            if has_lost || joined.as_ref().is_some_and(is_better) {
                *found = None;
            }
        }
        true
    }

    fn begin(&mut self, data: &Data) -> bool {
        if self.regions.is_empty() {
            return false;
        }
        let counts = &self.counts;
        let side = |at: usize| crate::model::only((0..2).filter(|census| counts[at][*census].is_some()));
        let closeness = Closeness::new(data, &self.regions, &side);
        let sizes: Vec<f64> = counts.iter().map(|own| -size(own)).collect();
        let unmatched = order(&sizes).into_iter().filter(|at| side(*at).is_some());
        self.sought = unmatched.take(MOST_SOUGHT).map(|seed| (seed, None)).collect();
        self.unnamed = self.sought.iter().rev().map(|(seed, _)| *seed).collect();
        self.weighing = Some(Weighing::new(counts, closeness, self.matching.may_have_moved));
        true
    }

    fn found(&self, data: &Data) -> Borders {
        let mut borders = Borders { unmatched: self.matching.unmatched.clone(), ..Borders::default() };
        let Some(weighing) = &self.weighing else { return borders };
        let first = sum(self.counts.iter())[0].unwrap_or_default();
        let usual = weighing.likelihood.followed.usual;
        let second = Counted { bands: std::array::from_fn(|at| first.bands[at] * usual[at].exp()), ..first };
        borders.usual = ratios([Some(first), Some(second)]).unwrap_or_default();
        borders.suggestions = self.suggestions(weighing);

        let mut is_affected = vec![false; data.regions().count()];
        for suggestion in &borders.suggestions {
            let units = suggestion.regions().chain(suggestion.rivals.iter().copied()).map(|own| data.unit_of(own));
            if units.clone().any(|unit| Some(unit) != units.clone().next()) {
                for unit in units {
                    is_affected[unit.index()] = true;
                }
            }
        }
        for region in data.renamed().iter().map(|own| own.region).filter(|own| data.unit_of(*own) == *own) {
            let own = self.regions.iter().position(|own| *own == region).and_then(|at| ratios(self.counts[at])?[BANDS]);
            let against_usual = own.zip(borders.usual[BANDS]).map(|(own, usual)| own / usual);
            is_affected[region.index()] |= against_usual.is_some_and(|own| !(1.0 / UNLIKE..UNLIKE).contains(&own));
        }
        let is_in = |region, year| data.any_census_entry(region, year).is_some();
        let has_result = |own: &RegionId| is_in(*own, self.period.from) && is_in(*own, self.period.to);
        borders.affected = data.regions().filter(|region| is_affected[region.index()]).filter(has_result).collect();
        borders
    }

    /// The largest first.
    fn suggestions(&self, weighing: &Weighing) -> Vec<Suggestion> {
        let territories = self.refining.iter().flat_map(|refining| &refining.territories);
        let members =
            |nodes: &[usize]| nodes.iter().flat_map(|node| weighing.nodes[*node].members.clone()).collect::<Vec<_>>();
        let mut all = Vec::new();
        for territory in territories.clone().filter(|territory| !territory.nodes.is_empty()) {
            let rivals = members(&territory.rivals).into_iter().map(|at| self.regions[at]).collect();
            all.push(Suggestion {
                is_clear: territory.is_clear(weighing),
                rivals,
                ..self.suggestion(weighing, &members(&territory.nodes))
            });
        }
        let is_alone = |node: &usize| !territories.clone().any(|territory| territory.nodes.contains(node));
        let namesakes =
            (self.regions.len()..weighing.nodes.len()).filter(|node| weighing.nodes[*node].pieces.is_empty());
        all.extend(namesakes.filter(is_alone).map(|node| self.suggestion(weighing, &members(&[node]))));
        let sizes: Vec<f64> =
            all.iter().map(|own| -own.members.iter().filter_map(|(_, people)| people[1]).sum::<f64>()).collect();
        order(&sizes).into_iter().map(|at| all[at].clone()).collect()
    }

    fn suggestion(&self, weighing: &Weighing, members: &[usize]) -> Suggestion {
        let counts = members.iter().map(|at| &self.counts[*at]);
        let largest_first =
            order(&counts.clone().map(|own| -size(own)).collect::<Vec<_>>()).into_iter().map(|at| members[at]);
        Suggestion {
            members: largest_first.map(|at| (self.regions[at], self.counts[at].map(|own| Some(own?.people)))).collect(),
            is_clear: true,
            rivals: Vec::new(),
            likeness: if let &[one, other] = members { weighing.closeness.likeness(one, other) } else { None },
            apart: ratios(sum(counts.clone().filter(|own| own.iter().all(Option::is_some)))),
            together: ratios(sum(counts)).unwrap_or_default(),
        }
    }
}

fn ratios([first, second]: [Option<Counted>; 2]) -> Option<Ratios> {
    let (first, second) = (first?, second?);
    let of = |own: &Counted, at: usize| own.bands.get(at).copied().unwrap_or_else(|| own.followed());
    Some(std::array::from_fn(|at| Some(of(&second, at) / of(&first, at)).filter(|ratio| ratio.is_finite())))
}
