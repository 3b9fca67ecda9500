//! Finds the regions that are sums of others: by their names, their codes, and their figures.

use super::places::is_total;
use crate::import::hash::Map;
use crate::import::label::Label;
use crate::import::label::tokens::spell;
use crate::import::offices;
use crate::import::reading::Notes;
use crate::model::{AgeGroup, Measure, Notice, Region, Role, Series, Sex};

const BANDS: usize = 8;
/// No continent is smaller; there is a district called Asia.
const SMALLEST_WORLD_REGION: f64 = 300_000.0;

/// People in four bands of age for each sex: enough that two regions never match by chance.
#[derive(Clone, Copy, Debug, Default)]
struct Size {
    bands: [f64; BANDS],
    figures: f64,
}

impl Size {
    fn total(&self) -> f64 {
        self.bands.iter().sum()
    }

    fn plus(&self, other: &Self, sign: f64) -> Self {
        Self {
            bands: std::array::from_fn(|at| self.bands[at] + sign * other.bands[at]),
            figures: self.figures + sign * other.figures,
        }
    }

    /// Equal but for the rounding of each figure.
    fn matches(&self, sum: &Self) -> bool {
        let rounding = 6.0 * ((self.figures + sum.figures) / BANDS as f64).sqrt();
        let is_close = |(own, other): (&f64, &f64)| (own - other).abs() <= rounding.min(0.002 * own) + 1e-6 * own;
        self.total() > 0.0 && self.bands.iter().zip(&sum.bands).all(is_close)
    }
}

#[inline(never)]
pub fn mark_aggregates(regions: &mut [Region], series: &[Series], is_tidy: bool, notes: &mut Notes) {
    let counts = [Measure::Population, Measure::Deaths, Measure::Births];
    let measure = counts.into_iter().find(|measure| series.iter().any(|series| series.measure == *measure));
    let mut sizes = vec![Size::default(); regions.len()];
    for series in series.iter().filter(|series| Some(series.measure) == measure) {
        let (size, offset) = (&mut sizes[series.region as usize], if series.sex == Sex::Female { 4 } else { 0 });
        series
            .values
            .iter()
            .for_each(|(age, value)| size.bands[offset + usize::from(age.start() / 15).min(3)] += value);
        size.figures += series.values.ages().len() as f64;
    }
    by_name(regions, &sizes, measure == Some(Measure::Population));
    let has_ages = series.iter().any(|series| series.values.ages()[..] != [AgeGroup::ALL]);
    if is_tidy || !has_ages {
        sum_of_all(regions, &sizes, if is_tidy { 4 } else { 3 });
    } else {
        by_code(regions, &sizes);
        let forward: Vec<usize> = (0..regions.len()).filter(|at| sizes[*at].figures > 0.0).collect();
        let backward: Vec<usize> = forward.iter().rev().copied().collect();
        let (before, after) = (sums_of_runs(&backward, &sizes), sums_of_runs(&forward, &sizes));
        let parents = if after.len() > before.len() { after } else { before };
        parents.into_iter().for_each(|at| regions[at].role = Role::Aggregate);
        sum_of_all(regions, &sizes, 2);
        by_country(regions, &sizes);
        by_level(regions, &sizes, notes);
    }
    if regions.iter().all(|region| region.role != Role::Unit) {
        regions.iter_mut().for_each(|region| region.role = Role::Unit);
        sum_of_all(regions, &sizes, 2);
    }
    let sums: Vec<String> =
        regions.iter().filter(|region| region.role == Role::Aggregate).map(|region| region.name.clone()).collect();
    if !sums.is_empty() {
        notes.remark(Notice::new("read-aggregates").list("regions", sums));
    }
}

fn units(regions: &[Region]) -> Vec<usize> {
    (0..regions.len()).filter(|at| regions[*at].role == Role::Unit).collect()
}

fn by_name(regions: &mut [Region], sizes: &[Size], is_population: bool) {
    for (at, (region, size)) in regions.iter_mut().zip(sizes).enumerate() {
        let is_large = at == 0 || !is_population || size.total() > SMALLEST_WORLD_REGION;
        let spelled = if is_large || region.name.len() == 8 { spell(&region.name) } else { String::new() };
        let is_national = ["nacional", "national"].contains(&spelled.as_str());
        if is_national
            || (is_large && offices::is_aggregate(&spelled))
            || (spelled.contains("total") && is_total(&Label::new(&region.name)))
        {
            region.role = Role::Aggregate;
        }
    }
}

/// `25` is the parent of `2500106`, and `ES5` of `ES51`, even if only some of its regions are in the file.
fn by_code(regions: &mut [Region], sizes: &[Size]) {
    let stem =
        |region: &'_ Region| region.code.as_deref().map(|code| code.strip_suffix("000").unwrap_or(code).to_owned());
    let stems: Vec<Option<String>> = regions.iter().map(stem).collect();
    let mut lengths: Vec<usize> = stems.iter().flatten().map(String::len).filter(|length| *length < 30).collect();
    lengths.sort_unstable();
    lengths.dedup();
    let by_stem: Map<&str, usize> =
        stems.iter().enumerate().filter_map(|(at, stem)| Some((stem.as_deref()?, at))).collect();
    let mut largest_child: Map<usize, f64> = Map::default();
    for (child, code) in regions.iter().enumerate().filter_map(|(at, region)| Some((at, region.code.as_deref()?))) {
        // Among numbers that simply count regions, 1 is no parent of 10 or 100.
        let is_level = |length: &&usize| {
            **length < code.len()
                && (!code.starts_with(|first: char| first.is_ascii_digit()) || !lengths.contains(&(**length + 1)))
        };
        for parent in lengths
            .iter()
            .filter(is_level)
            .filter_map(|length| by_stem.get(code.get(..*length)?))
            .filter(|parent| **parent != child)
        {
            let largest = largest_child.entry(*parent).or_default();
            *largest = largest.max(sizes[child].total());
        }
    }
    for (parent, _) in largest_child.into_iter().filter(|(parent, largest)| sizes[*parent].total() >= *largest) {
        regions[parent].role = Role::Aggregate;
    }
}

/// The regions that equal the sum of those just before them in `order`. A sum then stands for its parts.
fn sums_of_runs(order: &[usize], sizes: &[Size]) -> Vec<usize> {
    // Running sums over the regions that have no parent yet.
    let mut open = vec![Size::default()];
    let (mut parents, mut only_children) = (Vec::new(), Vec::new());
    for &at in order {
        let all = open[open.len() - 1];
        let near = open.partition_point(|earlier| all.total() - earlier.total() > sizes[at].total());
        let mut starts = near.saturating_sub(1)..(open.len() - 1).min(near + 1);
        if let Some(start) = starts.find(|start| sizes[at].matches(&all.plus(&open[*start], -1.0))) {
            if start + 2 == open.len() { &mut only_children } else { &mut parents }.push(at);
            open.truncate(start + 1);
        }
        open.push(open[open.len() - 1].plus(&sizes[at], 1.0));
    }
    // Two equal neighbours are a parent and its only child just in a table that has other parents.
    if parents.len() >= only_children.len().div_ceil(4).max(1) {
        parents.extend(only_children);
    }
    parents
}

fn sum(members: &[usize], sizes: &[Size]) -> Size {
    members.iter().fold(Size::default(), |sum, at| sum.plus(&sizes[*at], 1.0))
}

fn largest(members: impl Iterator<Item = usize>, sizes: &[Size]) -> Option<usize> {
    members.max_by(|one, other| sizes[*one].total().total_cmp(&sizes[*other].total()))
}

fn sum_of_all(regions: &mut [Region], sizes: &[Size], fewest_parts: usize) {
    let units = units(regions);
    let Some(whole) = largest(units.iter().copied(), sizes).filter(|_| units.len() > fewest_parts) else { return };
    if sizes[whole].matches(&sum(&units, sizes).plus(&sizes[whole], -1.0)) {
        regions[whole].role = Role::Aggregate;
    }
}

/// A country above some of its regions. México is also a state, so only its sum can give it away.
fn by_country(regions: &mut [Region], sizes: &[Size]) {
    let units = units(regions);
    let Some(whole) = largest(units.iter().copied(), sizes) else { return };
    let is_country = |at: &usize| offices::is_country(&spell(&regions[*at].name));
    let is_largest = units.len() > 1 && 2.0 * sizes[whole].total() > sum(&units, sizes).total();
    if is_largest
        && is_country(&whole)
        && spell(&regions[whole].name) != "mexico"
        && units.iter().filter(|at| is_country(at)).count() == 1
    {
        regions[whole].role = Role::Aggregate;
    }
}

/// Where a file lists one level after another, each adding up to the whole, only the finest is kept.
fn by_level(regions: &mut [Region], sizes: &[Size], notes: &mut Notes) {
    let Some(whole) = largest(0..regions.len(), sizes).filter(|whole| regions[*whole].role == Role::Aggregate) else {
        return;
    };
    let others: Vec<usize> = (0..regions.len()).filter(|at| *at != whole && sizes[*at].figures > 0.0).collect();
    let too_many = |regions: &[Region]| sum(&units(regions), sizes).total() > 1.02 * sizes[whole].total();
    if !too_many(regions) {
        return;
    }
    let (mut levels, mut start, mut running) = (Vec::new(), 0, Size::default());
    for (position, at) in others.iter().enumerate() {
        running = running.plus(&sizes[*at], 1.0);
        if sizes[whole].matches(&running) {
            levels.push(&others[start..=position]);
            (start, running) = (position + 1, Size::default());
        }
    }
    if start < others.len() {
        levels.push(&others[start..]);
    }
    levels.sort_by_key(|level| level.len());
    levels.pop();
    levels.concat().into_iter().for_each(|at| regions[at].role = Role::Aggregate);
    if too_many(regions) && is_total(&Label::new(&regions[whole].name)) | (whole == 0) {
        notes.warn(Notice::new("read-regions-exceed").text("region", &regions[whole].name));
    }
}
