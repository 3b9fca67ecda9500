//! Sets series against the file's own totals: of all ages, and of both sexes.

use rustc_hash::FxHashMap;

use super::fitting::Checked;
use super::rounding::Rounding;
use crate::import::Fate;
use crate::import::interpret::harvest::{Entry, Harvest, Key, is_count};
use crate::import::thresholds::MOST_UNKNOWN;
use crate::model::{Kind, Measure, Notice, Sex};

/// How a table compares with its totals, the worst last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Totals {
    None,
    Agree,
    /// What the totals hold beyond the ages was taken as of unknown age.
    Unknown,
    Differ,
}

impl Totals {
    /// Its word in the summary.
    pub fn name(self) -> &'static str {
        match self {
            Self::None => "none",
            Self::Agree => "agree",
            Self::Unknown => "unknown",
            Self::Differ => "differ",
        }
    }
}

/// Each series that has ages and a total, with what the total holds beyond them and how much of that is rounding.
fn gaps(all: &[Checked], rounding: Rounding) -> impl Iterator<Item = (usize, Entry, f64, f64)> + Clone {
    all.iter().enumerate().filter(|(_, own)| own.has_ages()).filter_map(move |(at, own)| {
        let total = own.total?;
        Some((at, total, total.value - own.size(), rounding.tolerance(total.value, own.series.cells.len())))
    })
}

/// What a population's totals hold beyond its ages is unknown age.
pub fn check_ages(all: &mut [Checked], harvest: &mut Harvest, rounding: Rounding) -> Result<Totals, Notice> {
    let gaps: Vec<_> = gaps(all, rounding).collect();
    // A count adds up exactly. A sum above its total shows that each figure was rounded.
    let is_rounded = rounding.is_coarse()
        || harvest.unit.is_some()
        || gaps.iter().any(|(_, _, gap, tolerance)| gap.fract() != 0.0 || (*gap < 0.0 && -gap <= *tolerance));
    let stated: f64 = gaps.iter().map(|(_, total, ..)| total.value).sum();
    let (mut beyond, mut totals) = (0.0, if stated > 0.0 { Totals::Agree } else { Totals::None });
    for &(at, total, gap, tolerance) in &gaps {
        let own = &mut all[at];
        if gap > if is_rounded { tolerance } else { 0.5 } {
            beyond += gap;
            own.series.unknown += gap;
            own.series.cells.resize(own.series.cells.len().max(own.series.values.ages().len() + 1), total.cell);
        } else if -gap > tolerance {
            totals = Totals::Differ;
            warn_of_excess(own, total, harvest);
        }
    }
    if let Some((at, total, ..)) =
        gaps.iter().max_by(|one, other| one.2.total_cmp(&other.2)).filter(|_| beyond > MOST_UNKNOWN * stated)
    {
        let notice =
            notice!("read-total-far").number("stated", total.value, 2).number("sum", all[*at].series.values.total(), 2);
        return Err(harvest.about(all[*at].key, notice).at(harvest.place(total.cell)));
    }
    if beyond > 0.0 {
        harvest.notes.remark(notice!("read-unknown-from-total").share("share", beyond / stated));
        totals = totals.max(Totals::Unknown);
    }
    Ok(totals)
}

fn warn_of_excess(own: &Checked, total: Entry, harvest: &mut Harvest) {
    let notice = notice!("read-total-differs").number("stated", total.value, 2).number("sum", own.size(), 2);
    harvest.notes.warn(harvest.about(own.key, notice).at(harvest.place(total.cell)));
}

/// Leaves out both sexes where men and women are given, and tells whether the two always add up to it.
pub fn check_sexes(all: &mut Vec<Checked>, harvest: &mut Harvest, rounding: Rounding) -> Totals {
    let mut totals = Totals::None;
    if all.iter().all(|own| own.key.sex != Sex::Both) {
        return totals;
    }
    let sexes = all.iter().filter(|own| own.key.sex != Sex::Both && own.has_ages());
    let sizes: FxHashMap<Key, (f64, usize)> =
        sexes.map(|own| (own.key, (own.size(), own.series.cells.len()))).collect();
    all.retain(|own| {
        let of = |sex| sizes.get(&Key { sex, ..own.key });
        let (Sex::Both, Some(men), Some(women)) = (own.key.sex, of(Sex::Male), of(Sex::Female)) else { return true };
        let stated = if own.has_ages() {
            own.series.cells.first().map(|cell| (own.size(), *cell))
        } else {
            own.total.map(|total| (total.value, total.cell))
        };
        let Some((stated, cell)) = stated.filter(|_| own.masked.is_none()) else {
            harvest.fates.extend(own.series.cells.iter().map(|cell| (*cell, Fate::Total)));
            return false;
        };
        let sum = men.0 + women.0;
        if (sum - stated).abs() > rounding.tolerance(sum, men.1 + women.1 + own.series.cells.len()) {
            totals = Totals::Differ;
            let notice = notice!("read-sexes-differ").number("stated", stated, 2).number("sum", sum, 2);
            harvest.notes.warn(harvest.about(own.key, notice).at(harvest.place(cell)));
        }
        totals = totals.max(Totals::Agree);
        harvest.fates.extend(own.series.cells.iter().map(|cell| (*cell, Fate::Checked)));
        false
    });
    totals
}

/// Both sexes beside only one: the other's column was not understood, or is what was taken for both.
pub fn check_lone_sexes(all: &[Checked], harvest: &mut Harvest, rounding: Rounding) -> Result<(), Notice> {
    let boths: FxHashMap<Key, &Checked> =
        all.iter().filter(|own| own.key.sex == Sex::Both).map(|own| (own.key, own)).collect();
    let mut first = None;
    for own in all.iter().filter(|own| own.key.sex != Sex::Both) {
        let Some(both) = boths.get(&Key { sex: Sex::Both, ..own.key }) else { continue };
        let exceeds = |&(age, people): &(_, f64)| {
            both.series.values.get(age).is_some_and(|whole| people - whole > rounding.tolerance(people, 2))
        };
        if let Some((age, _)) = own.series.values.iter().find(exceeds) {
            let notice = harvest.about(own.key, notice!("read-sex-exceeds-both").text("age", age));
            return Err(notice.at(harvest.place(both.series.cells[0])));
        }
        first.get_or_insert(own);
    }
    if let Some(own) = first {
        let notice = harvest.about(own.key, notice!("read-one-sex"));
        harvest.notes.warn(notice.at(harvest.place(own.series.cells[0])));
    }
    Ok(())
}

/// Checks deaths, births and migrants against their totals, and leaves out an exposure that lacks some of their ages.
pub fn check_events(all: &mut Vec<Checked>, harvest: &mut Harvest, kind: Kind, rounding: Rounding) -> Totals {
    if kind == Kind::Deaths
        && all.iter().any(|own| {
            own.key.measure == Measure::Exposure && own.masked.is_some_and(|entry| entry.age.start().is_some())
        })
    {
        for own in all.extract_if(.., |own| own.key.measure == Measure::Exposure) {
            harvest.fates.extend(own.series.cells.iter().map(|cell| (*cell, Fate::Incomplete)));
        }
        harvest.notes.remark(notice!("read-exposure-incomplete"));
    }
    let mut totals = Totals::None;
    for (at, total, gap, tolerance) in gaps(all, rounding).filter(|(at, ..)| is_count(all[*at].key.measure)) {
        totals = totals.max(if gap.abs() > tolerance { Totals::Differ } else { Totals::Agree });
        if -gap > tolerance {
            warn_of_excess(&all[at], total, harvest);
        } else if gap > tolerance {
            let notice = notice!("read-total-beyond").number("stated", total.value, 2).number("sum", all[at].size(), 2);
            harvest.notes.warn(harvest.about(all[at].key, notice).at(harvest.place(total.cell)));
        }
    }
    totals
}
