//! Which regions are sums of others, and of which. Names and codes only say where to look; the figures decide.

mod dates;

use rustc_hash::FxHashMap;

use super::rounding::Rounding;
use super::size::Size;
use crate::import::habits;
use crate::import::interpret::places::Locator;
use crate::import::label::tokens::spell;
use crate::import::reading::Notes;
use crate::import::thresholds::{SAME_POPULATION, SMALLEST_PARENT, SMALLEST_WORLD_REGION};
use crate::model::{AgeGroup, Kind, Measure, Series};

/// What a place's figures are to those of the others.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Standing {
    Unit,
    /// The sum of its members.
    Confirmed,
    /// The sum of its members on some dates only.
    Uneven,
    /// More than its members in the file, who make up this share of it.
    Partial(f64),
    /// Called a total, but less than its members.
    Exceeded,
    /// Said to be a sum, of members that cannot be told or added.
    Unchecked,
}

pub struct Tree {
    standings: Vec<Standing>,
    pub parents: Vec<Option<usize>>,
    sizes: Vec<Size>,
    /// The places with figures, as they come in the file.
    order: Vec<usize>,
    rounding: Rounding,
}

pub fn find(places: &[Locator], series: &[Series], kind: Kind, is_tidy: bool, rounding: Rounding) -> Tree {
    let counts = [Measure::Population, Measure::Deaths, Measure::Births];
    let measure = counts.into_iter().find(|measure| series.iter().any(|series| series.measure == *measure));
    let counted: Vec<&Series> = series.iter().filter(|series| Some(series.measure) == measure).collect();
    if kind == Kind::Flows || places.len() < 2 {
        return Tree::of_units(places.len(), &counted, rounding);
    }
    // Without ages, or in a table that Saldo may have written, a few regions can add up by chance.
    let has_ages = series.iter().any(|series| series.values.ages()[..] != [AgeGroup::ALL]);
    let trusts_sums = has_ages && !is_tidy;
    let fewest_members = match (is_tidy, has_ages) {
        (true, _) => 4,
        (false, true) => 2,
        (false, false) => 3,
    };
    let grow = |series: &[&Series]| {
        let mut tree = Tree::of_units(places.len(), series, rounding);
        if !is_tidy {
            tree.by_columns(places);
            tree.by_code(places);
        }
        if trusts_sums {
            tree.by_order();
        }
        tree.sum_of_all(fewest_members);
        tree.by_name(places, measure);
        if trusts_sums {
            tree.by_level();
        }
        tree.check_whole();
        tree
    };
    let mut tree = grow(&counted);
    if let Some(groups) = trusts_sums.then(|| dates::groups(&counted)).filter(|groups| groups.len() > 1) {
        tree.learn_from(&groups.iter().map(|group| grow(group)).collect::<Vec<_>>());
    }
    tree
}

impl Tree {
    fn of_units(places: usize, series: &[&Series], rounding: Rounding) -> Self {
        let mut sizes = vec![Size::default(); places];
        for series in series {
            sizes[series.region as usize].add(series);
        }
        let mut seen = vec![false; places];
        let order = series.iter().map(|series| series.region as usize);
        let order = order.filter(|at| sizes[*at].has_figures() && !std::mem::replace(&mut seen[*at], true)).collect();
        Self { standings: vec![Standing::Unit; places], parents: vec![None; places], sizes, order, rounding }
    }

    pub fn is_sum(&self, at: usize) -> bool {
        self.standings[at] != Standing::Unit
    }

    pub fn total(&self, at: usize) -> f64 {
        self.sizes[at].total()
    }

    /// The places with figures that have no parent yet.
    fn roots(&self) -> Vec<usize> {
        self.order.iter().copied().filter(|at| self.parents[*at].is_none()).collect()
    }

    fn units(&self) -> Vec<usize> {
        self.order.iter().copied().filter(|at| !self.is_sum(*at)).collect()
    }

    fn sum(&self, members: &[usize]) -> Size {
        members.iter().fold(Size::default(), |sum, at| sum.plus(&self.sizes[*at]))
    }

    fn largest(&self, members: &[usize]) -> Option<usize> {
        members.iter().copied().rev().max_by(|one, other| self.total(*one).total_cmp(&self.total(*other)))
    }

    fn adopt(&mut self, parent: usize, members: &[usize], standing: Standing) {
        self.standings[parent] = standing;
        for &member in members.iter().filter(|member| **member != parent) {
            self.parents[member].get_or_insert(parent);
        }
    }

    /// What a place's figures say of the claim that it is the parent of members with this sum.
    fn weigh(&self, parent: usize, sum: &Size) -> Option<Standing> {
        let own = &self.sizes[parent];
        if own.matches(sum, self.rounding) {
            return Some(Standing::Confirmed);
        }
        own.holds(sum, self.rounding).then(|| Standing::Partial(sum.total() / own.total()))
    }

    /// Tries each claimed parent, the deepest first. `claims` gives each place's depth and claimed parent.
    fn try_claims(
        &mut self,
        claims: &[(usize, Option<usize>)],
        decide: impl Fn(usize, Option<Standing>) -> Option<Standing>,
    ) {
        let mut order: Vec<usize> = (0..claims.len()).collect();
        order.sort_by_key(|at| std::cmp::Reverse(claims[*at].0));
        let mut members: Vec<Vec<usize>> = vec![Vec::new(); claims.len()];
        for at in order {
            let mut own = std::mem::take(&mut members[at]);
            let standing = (!own.is_empty() && !self.is_sum(at)).then(|| decide(at, self.weigh(at, &self.sum(&own))));
            if let Some(standing) = standing.flatten() {
                self.adopt(at, &std::mem::take(&mut own), standing);
            }
            if let Some(parent) = claims[at].1 {
                let free = own.into_iter().chain([at]).filter(|member| self.parents[*member].is_none());
                members[parent].extend(free);
            }
        }
    }

    /// A row that has a state's name and no municipality's.
    fn by_columns(&mut self, places: &[Locator]) {
        if places.iter().all(|place| place.parents.is_empty()) {
            return;
        }
        let by_path: FxHashMap<(&[String], &str), usize> =
            places.iter().enumerate().map(|(at, place)| ((&place.parents[..], place.name.as_str()), at)).collect();
        let claim = |place: &Locator| {
            let path = &place.parents;
            (
                path.len(),
                (0..path.len()).rev().find_map(|depth| by_path.get(&(&path[..depth], path[depth].as_str())).copied()),
            )
        };
        let claims: Vec<_> = places.iter().map(claim).collect();
        let sizes: Vec<bool> = self.sizes.iter().map(Size::has_figures).collect();
        self.try_claims(&claims, |at, weighed| match weighed {
            None if !sizes[at] => Some(Standing::Unchecked),
            None => places[at].says_total.then_some(Standing::Exceeded),
            some => some,
        });
    }

    /// `25` may be the parent of `2500106`, `ES5` of `ES51`, and `09000` of `09002`.
    fn by_code(&mut self, places: &[Locator]) {
        let codes = places.iter().map(|place| place.code.as_deref().filter(|code| code.len() < 30));
        let stems: Vec<Option<&str>> =
            codes.map(|code| code?.strip_suffix("000").or(code?.strip_suffix("00")).or(code)).collect();
        let by_stem: FxHashMap<&str, usize> =
            stems.iter().enumerate().filter_map(|(at, stem)| Some(((*stem)?, at))).collect();
        let claim = |stem: &Option<&str>| {
            let stem = stem.unwrap_or_default();
            (stem.len(), (1..stem.len()).rev().find_map(|length| by_stem.get(stem.get(..length)?).copied()))
        };
        let claims: Vec<_> = stems.iter().map(claim).collect();
        // Among numbers that simply count regions, or that end in zeros by chance, only the exact sum makes a parent.
        let lengths: Vec<usize> = places.iter().map(|place| place.code.as_ref().map_or(0, String::len)).collect();
        let mut has_length = [false; 32];
        for length in lengths.iter() {
            has_length[(*length).min(31)] = true;
        }
        let is_level = |at: usize| {
            let is_word = places[at].code.as_ref().is_some_and(|code| code.starts_with(char::is_alphabetic));
            stems[at] == places[at].code.as_deref() && (is_word || !has_length[lengths[at] + 1])
        };
        self.try_claims(&claims, |at, weighed| {
            weighed.filter(|standing| *standing == Standing::Confirmed || is_level(at))
        });
    }

    /// Parents that stand just before their members, or just after them.
    fn by_order(&mut self) {
        let forward = self.roots();
        let backward: Vec<usize> = forward.iter().rev().copied().collect();
        let (before, after) = (self.sums_of_runs(&backward), self.sums_of_runs(&forward));
        for (parent, members) in if after.len() > before.len() { after } else { before } {
            self.adopt(parent, &members, Standing::Confirmed);
        }
    }

    /// The places that equal the sum of those just before them in `order`. A sum then stands for its members.
    fn sums_of_runs(&self, order: &[usize]) -> Vec<(usize, Vec<usize>)> {
        let (mut open, mut running) = (Vec::new(), vec![Size::default()]);
        running.reserve(order.len());
        let mut totals = vec![0.0];
        let mut found: Vec<(usize, Vec<usize>)> = Vec::new();
        for &at in order {
            let (own, all) = (&self.sizes[at], &running[open.len()]);
            let own_total = own.total();
            let is_too_far = |earlier: &f64| totals[open.len()] - earlier > own_total;
            // Most places are no larger than a few of those before them.
            let recent = Some(open.len().saturating_sub(8)).filter(|at| is_too_far(&totals[*at])).unwrap_or(0);
            let near = recent + totals[recent..].partition_point(is_too_far);
            let is_match = |start: &usize| match open[*start..] {
                [only] => own.is_same(&self.sizes[only]),
                _ if !Size::may_match(own_total, totals[open.len()] - totals[*start], self.rounding) => false,
                _ => own.matches(&all.minus(&running[*start]), self.rounding),
            };
            let starts = near.saturating_sub(1)..open.len().min(near + 1);
            if let Some(start) = starts.filter(|_| own_total >= SMALLEST_PARENT).find(is_match) {
                found.push((at, open.split_off(start)));
                running.truncate(start + 1);
                totals.truncate(start + 1);
            }
            running.push(running[open.len()].plus(own));
            open.push(at);
            totals.push(totals[open.len() - 1] + own_total);
        }
        // Two equal neighbours are a parent and its only child just in a table that has other parents.
        let only_children = found.iter().filter(|(_, members)| members.len() == 1).count();
        let others =
            found.len() - only_children + self.standings.iter().filter(|own| **own == Standing::Confirmed).count();
        if others < only_children.div_ceil(4).max(1) {
            found.retain(|(_, members)| members.len() > 1);
        }
        found
    }

    fn sum_of_all(&mut self, fewest_members: usize) {
        let roots = self.roots();
        let Some(whole) = self.largest(&roots).filter(|_| roots.len() > fewest_members) else { return };
        if self.sizes[whole].matches(&self.sum(&roots).minus(&self.sizes[whole]), self.rounding) {
            self.adopt(whole, &roots, Standing::Confirmed);
        }
    }

    /// A total, a country or a continent whose members are only partly in the file must at least be large enough.
    fn by_name(&mut self, places: &[Locator], measure: Option<Measure>) {
        let spelled = |at: usize| spell(&places[at].name);
        for (at, place) in places.iter().enumerate().filter(|(at, _)| !self.is_sum(*at)).collect::<Vec<_>>() {
            let is_large = measure != Some(Measure::Population) || self.total(at) > SMALLEST_WORLD_REGION;
            let is_whole = || place.says_total || habits::is_whole_country(&spelled(at));
            if place.is_office_sum
                || (is_large && habits::is_aggregate(&spelled(at)))
                || (measure.is_none() && is_whole())
            {
                self.standings[at] = Standing::Unchecked;
            }
        }
        let roots: Vec<usize> =
            self.roots().into_iter().filter(|at| self.standings[*at] != Standing::Unchecked).collect();
        let countries = || roots.iter().filter(|at| habits::is_country(&spelled(**at))).count();
        if let Some(whole) = self.largest(&roots).filter(|whole| roots.len() > 1 && !self.is_sum(*whole)) {
            let weighed = self.weigh(whole, &self.sum(&roots).minus(&self.sizes[whole]));
            let is_whole = places[whole].says_total || habits::is_whole_country(&spelled(whole));
            let is_country = habits::is_only_a_country(&spelled(whole)) && countries() == 1;
            match weighed {
                Some(standing) if is_whole || is_country => self.adopt(whole, &roots, standing),
                None if is_whole => self.adopt(whole, &[], Standing::Exceeded),
                _ => {}
            }
        }
        // No place is called "Total".
        for at in (0..places.len()).filter(|at| places[*at].says_total && places[*at].parents.is_empty()) {
            if !self.is_sum(at) && spelled(at).starts_with("total") && self.units().len() > 1 {
                self.standings[at] = Standing::Unchecked;
            }
        }
    }

    /// Where a file lists one level after another, each adding up to the whole, only the finest are units.
    fn by_level(&mut self) {
        let all = self.order.clone();
        let Some(largest) = self.largest(&all) else { return };
        let units = self.units();
        let (whole, rest) = if self.is_sum(largest) {
            (self.sizes[largest], all.into_iter().filter(|at| *at != largest).collect())
        } else {
            // With no total, the first level is as large as the second.
            let (sum, mut running) = (self.sum(&units), Size::default());
            let mut starts = units.iter().enumerate().filter_map(|(position, at)| {
                running = running.plus(&self.sizes[*at]);
                (position > 0 && 2 * position + 2 != units.len()).then_some(running)
            });
            let Some(half) = starts.find(|running| running.matches(&sum.minus(running), self.rounding)) else { return };
            (half, units.clone())
        };
        if self.sum(&units).total() <= (1.0 + SAME_POPULATION) * whole.total() {
            return;
        }
        let mut levels = self.groups(&rest, std::iter::repeat(whole));
        let used: usize = levels.iter().map(|level| level.len()).sum();
        let is_level = |left: &&[usize]| (self.sum(left).total() / whole.total() - 1.0).abs() <= SAME_POPULATION;
        // The members of a second parent may hold as many people as the first, but hardly at each age.
        let has_parents = |left: &&[usize]| self.roots().len() == 2 && left.iter().any(|at| self.is_sum(*at));
        levels.extend(Some(&rest[used..]).filter(|left| is_level(left) && !has_parents(left)));
        levels.sort_by_key(|level| level.len());
        if let (Some(level), true) = (levels.first(), self.is_sum(largest) && levels.len() > 1) {
            self.adopt(largest, level, Standing::Confirmed);
        }
        for pair in levels.windows(2) {
            let groups = self.groups(pair[1], pair[0].iter().map(|at| self.sizes[*at]));
            for (position, &parent) in pair[0].iter().enumerate() {
                self.adopt(parent, groups.get(position).unwrap_or(&&[][..]), Standing::Confirmed);
            }
        }
    }

    /// Cuts `order` into stretches that add up to each of `sums` in turn, for as long as they do.
    fn groups<'a>(&self, mut order: &'a [usize], sums: impl Iterator<Item = Size>) -> Vec<&'a [usize]> {
        let mut groups = Vec::new();
        for sum in sums {
            let mut running = Size::default();
            let end = order.iter().position(|at| {
                running = running.plus(&self.sizes[*at]);
                sum.matches(&running, self.rounding)
            });
            let Some(end) = end else { break };
            groups.push(&order[..=end]);
            order = &order[end + 1..];
        }
        groups
    }

    /// If the units hold more than a total that was taken for theirs, some of them contain others.
    fn check_whole(&mut self) {
        let all: Vec<usize> = (0..self.sizes.len()).collect();
        let Some(whole) = self.largest(&all).filter(|whole| self.standings[*whole] == Standing::Exceeded) else {
            return;
        };
        let units = self.units();
        if let Some(standing) = self.weigh(whole, &self.sum(&units)) {
            self.adopt(whole, &units, standing);
        }
    }

    /// Says which regions are sums, and warns of those that the figures do not confirm. False if one is contradicted.
    pub fn report(&self, places: &[Locator], notes: &mut Notes) -> bool {
        let names = |is_it: &dyn Fn(Standing) -> bool| -> Vec<String> {
            let own = places.iter().zip(&self.standings).zip(&self.sizes);
            own.filter(|((_, standing), size)| is_it(**standing) && size.has_figures())
                .map(|((place, _), _)| place.name.clone())
                .collect()
        };
        let sums = names(&|standing| standing != Standing::Unit);
        if !sums.is_empty() {
            notes.remark(notice!("read-aggregates").list("regions", sums));
        }
        let unchecked = names(&|standing| standing == Standing::Unchecked);
        if !unchecked.is_empty() {
            notes.warn(notice!("read-sums-unchecked").list("regions", unchecked));
        }
        let uneven = names(&|standing| standing == Standing::Uneven);
        if !uneven.is_empty() {
            notes.warn(notice!("read-sums-uneven").list("regions", uneven));
        }
        let mut agree = true;
        for (place, standing) in places.iter().zip(&self.standings) {
            match standing {
                Standing::Partial(share) => {
                    notes.warn(notice!("read-parent-partial").text("region", &place.name).share("share", *share))
                }
                Standing::Exceeded => notes.warn(notice!("read-regions-exceed").text("region", &place.name)),
                _ => continue,
            }
            agree = false;
        }
        agree
    }
}
