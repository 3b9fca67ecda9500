//! What usually misleads in a residual estimate.

use super::align::{Tally, WATCHED_COHORTS};
use super::recommended::remarks;
use super::{Basis, ChildrenFrom, Estimate, Treatment, unused};
use crate::model::{Kind, Measure, Message, Notice, RegionId, When, parallel};
use crate::study::{Recipe, vital};

/// Yearly growth beyond these more often comes from a new border than from migration.
const USUAL_GROWTH: std::ops::RangeInclusive<f64> = -0.04..=0.08;
const LARGE_UNKNOWN_SHARE: f64 = 0.02;
const LARGE_UNKNOWN_CHANGE: f64 = 0.01;
const LARGE_OPEN_RATE: f64 = 0.1;
/// Below this many people, chance alone moves a cohort's rate by several points.
const TINY_COHORT: f64 = 50.0;
/// Smoothing is warned of where it moves this share of a cohort, and this share of its net.
const SMOOTHED_SHARE_OF_COHORT: f64 = 0.01;
const SMOOTHED_SHARE_OF_NET: f64 = 0.2;
const OLD_AGE: u16 = 60;
const NOTICES_OF_TABLES: usize = 6;
const GRAVE: [Message; 2] = [msg!("life-table-impossible"), msg!("life-table-implausible")];

pub fn all(estimate: &Estimate) -> Vec<Notice> {
    let mut notices = estimate.data().warnings.clone();
    if estimate.is_cut_for_the_other_recipe() {
        notices.push(notice!("cut-for-other-recipe"));
    }
    if estimate.data().is_of_atlas {
        notices.push(notice!("atlas-estimates"));
    }
    notices.extend(unmatched_regions(estimate));
    notices.extend(unmatched_in_the_whole(estimate));
    notices.extend(estimate.borders.warning(estimate.data()));
    notices.extend(extent(estimate));
    if estimate.recipe() == Recipe::Recommended {
        notices.extend(remarks::warnings(estimate));
    }
    notices.extend(estimate.unusable_mortality.clone());
    notices.extend(mortality(estimate));
    notices.extend(unused::all(estimate));
    let checks =
        vec![other_dates, jumps, unknown_ages, small_children, open_group, tiny_cohorts, smoothed_in, negative_counts];
    notices.extend(parallel::map(checks, |check| check(estimate)).into_iter().flatten());
    notices.extend(assumptions(estimate));
    notices
}

fn unmatched_regions(estimate: &Estimate) -> impl Iterator<Item = Notice> {
    let (data, period) = (estimate.data(), estimate.period());
    let sides =
        estimate.aligned.coverage.matching.unmatched.iter().zip([(period.from, period.to), (period.to, period.from)]);
    sides.filter_map(move |(regions, (present, absent))| {
        let regions: Vec<RegionId> = regions.iter().copied().filter(|own| data.is_shown(*own)).collect();
        let entry = data.any_census_entry(*regions.first()?, present)?;
        let notice = notice!("regions-unmatched").count("count", regions.len()).list("regions", data.labels(regions));
        Some(notice.text("present", present).text("absent", absent).at(data.place(entry.source(0))))
    })
}

/// Says once what two files of different extent share.
fn extent(estimate: &Estimate) -> impl Iterator<Item = Notice> {
    let (data, period, coverage) = (estimate.data(), estimate.period(), &estimate.aligned.coverage);
    let sides = coverage.matching.outside.iter().zip([(period.from, period.to), (period.to, period.from)]);
    sides.filter(|(regions, _)| !regions.is_empty()).map(move |(regions, (wider, narrower))| {
        let holder = data.nesting().holder(&coverage.regions).filter(|own| !data.nesting().is_in(regions[0], *own));
        let notice = match holder {
            Some(holder) => notice!("extent-one-parent").region(data.label(holder)),
            None => notice!("extent-differs").list("regions", data.labels(regions.iter().copied())),
        };
        notice.count("count", regions.len()).text("wider", wider).text("narrower", narrower)
    })
}

/// Whether regions of only one census are in the whole that the others are compared with, where Saldo decides it.
fn unmatched_in_the_whole(estimate: &Estimate) -> Option<Notice> {
    let coverage = &estimate.aligned.coverage;
    let has_whole = estimate.basis == Basis::Census || estimate.area(RegionId::ALL).is_some();
    let is_elsewhere = unmatched_regions(estimate).next().is_none();
    match coverage.reference {
        _ if !has_whole || !coverage.matching.has_unmatched() => None,
        Some(RegionId::EVERYONE) if is_elsewhere => Some(notice!("unmatched-elsewhere")),
        Some(RegionId::EVERYONE) => Some(notice!("unmatched-in-whole")),
        None if !is_elsewhere => Some(notice!("unmatched-outside-whole")),
        _ => None,
    }
}

fn mortality(estimate: &Estimate) -> Vec<Notice> {
    let all = &estimate.mortality_notices;
    let is_grave = |notice: &&Notice| notice.cause().is_any(&GRAVE);
    let gravest_first = all.iter().filter(is_grave).chain(all.iter().filter(|notice| !is_grave(notice)));
    let mut notices: Vec<Notice> = gravest_first.take(NOTICES_OF_TABLES).cloned().collect();
    notices.dedup();
    if all.len() > NOTICES_OF_TABLES {
        notices.push(notice!("notices-more").count("count", all.len() - NOTICES_OF_TABLES));
    }
    if let Basis::Given(given) = &estimate.basis {
        let data = estimate.data();
        let borrowed = estimate
            .plain_regions()
            .find_map(|part| given.owner(data, part).filter(|owner| !data.label(*owner).is_empty() && *owner != part));
        notices.extend(
            borrowed.map(|owner| notice!("mortality-borrowed").region(data.label(owner)).in_file(given.name(data))),
        );
        let first = estimate.ratios.first().into_iter().flat_map(|ratios| ratios.iter());
        let above_one: Vec<String> = first.filter(|(_, ratio)| *ratio > 1.0).map(|(age, _)| age.to_string()).collect();
        if !above_one.is_empty() && !estimate.is_relative() {
            notices.push(notice!("ratios-above-one").list("ages", above_one).in_file(given.name(data)));
        }
    }
    notices
}

fn shown_tallies(estimate: &Estimate) -> impl Iterator<Item = (&RegionId, &Tally)> {
    estimate.compared().iter().zip(estimate.aligned.tallies()).filter(|(region, _)| estimate.data().is_shown(**region))
}

fn regions_where(estimate: &Estimate, notice: Notice, applies: impl Fn(RegionId, &Tally) -> bool) -> Option<Notice> {
    let regions = shown_tallies(estimate).filter(|(region, tally)| applies(**region, tally));
    let labels = estimate.data().labels(regions.map(|(region, _)| *region));
    (!labels.is_empty()).then(|| notice.count("count", labels.len()).list("regions", labels))
}

/// Of two counts in one year, only one is the census. Beside deaths, the other is their denominator.
fn other_dates(estimate: &Estimate) -> Option<Notice> {
    let (data, period) = (estimate.data(), estimate.period());
    let region = data.parts(*estimate.regions().first()?).next().filter(|_| !data.has(Kind::Deaths))?;
    [period.from, period.to].into_iter().find_map(|year| {
        let used = data.series(data.any_census_entry(region, year)?).when;
        let is_other_day = |when: When| matches!(when, When::Day(day) if day.year() == year) && when != used;
        let (entry, other) = data.of(region, Kind::Population).find(|(_, series)| is_other_day(series.when))?;
        Some(notice!("census-other-date").text("used", used).text("other", other.when).at(data.place(entry.source(0))))
    })
}

fn jumps(estimate: &Estimate) -> Option<Notice> {
    let years = f64::from(estimate.years());
    let notice = notice!("regions-jump").share("fall", -USUAL_GROWTH.start()).share("rise", *USUAL_GROWTH.end());
    regions_where(estimate, notice, |region, Tally { total: [start, end], .. }| {
        !estimate.has_moved_border(region)
            && start + end > 0.0
            && !USUAL_GROWTH.contains(&((end / start).powf(1.0 / years) - 1.0))
    })
}

fn unknown_ages(estimate: &Estimate) -> Option<Notice> {
    let sum = |part: fn(&Tally) -> [f64; 2], census: usize| {
        estimate.aligned.tallies().iter().map(|tally| part(tally)[census]).sum::<f64>()
    };
    let [first, second] =
        [0, 1].map(|census| sum(|tally| tally.unknown, census) / sum(|tally| tally.total, census).max(1.0));
    let period = estimate.period();
    if first.max(second) > LARGE_UNKNOWN_SHARE || (first - second).abs() > LARGE_UNKNOWN_CHANGE {
        return Some(
            notice!("unknown-ages")
                .share("first", first)
                .share("second", second)
                .text("from", period.from)
                .text("to", period.to),
        );
    }
    regions_where(estimate, notice!("unknown-ages-regions").share("share", 2.0 * LARGE_UNKNOWN_SHARE), |_, tally| {
        (0..2).any(|census| tally.unknown[census] > 2.0 * LARGE_UNKNOWN_SHARE * tally.total[census])
    })
}

/// The youngest cohort grows, and by more than the next one, whose parents are much the same people.
fn small_children(estimate: &Estimate) -> Option<Notice> {
    if estimate.area(RegionId::ALL).is_some_and(|area| area.treatment != Treatment::AsSeen) {
        return None;
    }
    let [youngest, next, ..] = estimate.cohorts(RegionId::ALL, estimate.everyone()) else { return None };
    let (growth, next_growth) = (youngest.end / youngest.start - 1.0, next.end / next.start - 1.0);
    (growth.is_finite() && growth > 0.0 && growth > next_growth + 0.005)
        .then(|| notice!("small-children").share("growth", growth))
}

fn open_group(estimate: &Estimate) -> Option<Notice> {
    let last =
        estimate.cohorts(RegionId::ALL, estimate.everyone()).last().filter(|last| estimate.is_estimated(last.age))?;
    let rate = last.rate(estimate.settings.forward_weight, 1).filter(|rate| rate.abs() > LARGE_OPEN_RATE)?;
    Some(notice!("open-group").text("age", last.age).share("rate", rate))
}

fn tiny_cohorts(estimate: &Estimate) -> Option<Notice> {
    let notice = notice!("tiny-cohorts").number("people", TINY_COHORT, 0).count("age", OLD_AGE.into());
    regions_where(estimate, notice, |region, _| {
        let cohorts = estimate.sexes().iter().flat_map(|sex| estimate.cohorts(region, *sex));
        cohorts.into_iter().any(|cohort| cohort.age.start() < OLD_AGE && cohort.start + cohort.end < 2.0 * TINY_COHORT)
    })
}

/// The cohort to whose net smoothing adds most. Census ratios cancel what it adds to all regions alike.
fn smoothed_in(estimate: &Estimate) -> Option<Notice> {
    let (tallies, everyone) = (estimate.aligned.tallies(), estimate.everyone());
    let mut cancelled = [0.0; WATCHED_COHORTS];
    for tally in tallies.iter().filter(|_| estimate.sums_to_zero()) {
        for (together, own) in cancelled.iter_mut().zip(tally.smoothed_in) {
            *together += own;
        }
    }
    for (together, all) in cancelled.iter_mut().zip(estimate.cohorts(estimate.whole(), everyone)) {
        *together = if all.start > 0.0 { *together / all.start } else { 0.0 };
    }
    let mut largest: Option<(f64, Notice)> = None;
    for (region, tally) in shown_tallies(estimate) {
        for (at, cohort) in estimate.cohorts(*region, everyone).iter().enumerate().take(WATCHED_COHORTS) {
            let added = tally.smoothed_in[at] - cancelled[at] * cohort.start;
            let least = (SMOOTHED_SHARE_OF_COHORT * cohort.end).max(SMOOTHED_SHARE_OF_NET * estimate.net(cohort).abs());
            if !cohort.age.is_open() && added.abs() > largest.as_ref().map_or(least, |(most, _)| most.max(least)) {
                let notice = notice!("smoothing-moves")
                    .region(estimate.data().label(*region))
                    .text("age", cohort.age)
                    .text("later", cohort.age.older(estimate.years()));
                largest = Some((added.abs(), notice.number("people", super::rounded_like(added, added).abs(), 0)));
            }
        }
    }
    largest.map(|(_, notice)| notice)
}

fn negative_counts(estimate: &Estimate) -> Option<Notice> {
    regions_where(estimate, notice!("smoothed-negative"), |_, tally| tally.negative)
}

fn assumptions(estimate: &Estimate) -> Vec<Notice> {
    let period = estimate.period();
    let bare = |census: &usize| estimate.aligned.tallies().iter().any(|tally| tally.bare_year[*census]);
    let years: Vec<String> = (0..2).filter(bare).map(|census| [period.from, period.to][census].to_string()).collect();
    let mut notices = Vec::new();
    if !years.is_empty() {
        notices.push(notice!("bare-year").list("years", years));
    }
    if estimate.years() != period.years() {
        notices.push(notice!("interval-by-days").text("period", period).count("years", estimate.years().into()));
    }
    if !estimate.years().is_multiple_of(5) {
        notices.push(notice!("odd-interval").count("years", estimate.years().into()));
    }
    if estimate.aligned.width == 10 {
        notices.push(notice!("ten-year-cohorts"));
    }
    match estimate.children_from() {
        Some(ChildrenFrom::Births) => {
            notices.push(notice!("children-from-births"));
            notices.extend(vital::span_remarks(estimate.data(), estimate.regions()[0], Measure::Births));
        }
        Some(ChildrenFrom::ChildWomanRatios) => notices.push(notice!("children-from-child-woman")),
        Some(ChildrenFrom::YoungestCohort) | None => {}
    }
    notices
}
