//! What usually misleads in a residual estimate.

use super::align::Tally;
use super::{Basis, Estimate};
use crate::model::{Fact, Kind, Notice, RegionId, When};

/// Yearly growth beyond these more often comes from a new border than from migration.
const USUAL_GROWTH: std::ops::RangeInclusive<f64> = -0.04..=0.08;
const LARGE_UNKNOWN_SHARE: f64 = 0.02;
const LARGE_UNKNOWN_CHANGE: f64 = 0.01;
const LARGE_OPEN_RATE: f64 = 0.1;
/// Below this many people, chance alone moves a cohort's rate by several points.
const TINY_COHORT: f64 = 50.0;
const OLD_AGE: u16 = 60;
const NOTICES_OF_TABLES: usize = 6;
const GRAVE: [&str; 2] = ["life-table-impossible", "life-table-implausible"];

pub fn all(estimate: &Estimate) -> Vec<Notice> {
    let mut notices = estimate.data().warnings.clone();
    notices.extend(unmatched_regions(estimate));
    notices.extend(mortality(estimate));
    notices.extend(
        [other_dates, jumps, unknown_ages, small_children, open_group, tiny_cohorts, negative_counts]
            .iter()
            .filter_map(|check| check(estimate)),
    );
    notices.extend(assumptions(estimate));
    notices
}

fn unmatched_regions(estimate: &Estimate) -> impl Iterator<Item = Notice> {
    let (data, period) = (estimate.data(), estimate.period());
    let sides = estimate.aligned.coverage.unmatched.iter().zip([(period.from, period.to), (period.to, period.from)]);
    sides.filter_map(move |(regions, (present, absent))| {
        let entry = data.any_census_entry(*regions.first()?, present)?;
        let notice = Notice::new("regions-unmatched")
            .count("count", regions.len())
            .list("regions", data.labels(regions.clone()));
        Some(notice.text("present", present).text("absent", absent).at(data.place(entry.source(0))))
    })
}

fn mortality(estimate: &Estimate) -> Vec<Notice> {
    let all = &estimate.mortality_notices;
    let is_grave = |notice: &&Notice| {
        notice.facts().any(|(_, fact)| matches!(fact, Fact::Term(cause) if GRAVE.contains(&cause.code())))
    };
    let gravest_first = all.iter().filter(is_grave).chain(all.iter().filter(|notice| !is_grave(notice)));
    let mut notices: Vec<Notice> = gravest_first.take(NOTICES_OF_TABLES).cloned().collect();
    notices.dedup();
    if all.len() > NOTICES_OF_TABLES {
        notices.push(Notice::new("notices-more").count("count", all.len() - NOTICES_OF_TABLES));
    }
    if let Basis::Given(given) = &estimate.basis {
        let data = estimate.data();
        let borrowed = estimate.regions().iter().find_map(|&region| {
            given.owner(data, region).filter(|owner| !data.label(*owner).is_empty() && data.unit_of(*owner) != region)
        });
        notices.extend(
            borrowed.map(|owner| Notice::new("mortality-borrowed").region(data.label(owner)).in_file(given.name(data))),
        );
        let first = estimate.ratios.first().into_iter().flat_map(|ratios| ratios.iter());
        let above_one: Vec<String> = first.filter(|(_, ratio)| *ratio > 1.0).map(|(age, _)| age.to_string()).collect();
        if !above_one.is_empty() {
            notices.push(Notice::new("ratios-above-one").list("ages", above_one).in_file(given.name(data)));
        }
    }
    notices
}

fn regions_where(estimate: &Estimate, notice: Notice, applies: impl Fn(RegionId, &Tally) -> bool) -> Option<Notice> {
    let regions =
        estimate.regions().iter().zip(estimate.aligned.tallies()).filter(|(region, tally)| applies(**region, tally));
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
        Some(
            Notice::new("census-other-date")
                .text("used", used)
                .text("other", other.when)
                .at(data.place(entry.source(0))),
        )
    })
}

fn jumps(estimate: &Estimate) -> Option<Notice> {
    let years = f64::from(estimate.period().years());
    let notice = Notice::new("regions-jump").share("fall", -USUAL_GROWTH.start()).share("rise", *USUAL_GROWTH.end());
    regions_where(estimate, notice, |_, Tally { total: [start, end], .. }| {
        start + end > 0.0 && !USUAL_GROWTH.contains(&((end / start).powf(1.0 / years) - 1.0))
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
            Notice::new("unknown-ages")
                .share("first", first)
                .share("second", second)
                .text("from", period.from)
                .text("to", period.to),
        );
    }
    regions_where(
        estimate,
        Notice::new("unknown-ages-regions").share("share", 2.0 * LARGE_UNKNOWN_SHARE),
        |_, tally| (0..2).any(|census| tally.unknown[census] > 2.0 * LARGE_UNKNOWN_SHARE * tally.total[census]),
    )
}

/// The youngest cohort grows, and by more than the next one, whose parents are much the same people.
fn small_children(estimate: &Estimate) -> Option<Notice> {
    let [youngest, next, ..] = estimate.cohorts(RegionId::ALL, estimate.everyone()) else { return None };
    let (growth, next_growth) = (youngest.end / youngest.start - 1.0, next.end / next.start - 1.0);
    (growth.is_finite() && growth > 0.0 && growth > next_growth + 0.005)
        .then(|| Notice::new("small-children").share("growth", growth))
}

fn open_group(estimate: &Estimate) -> Option<Notice> {
    let last = estimate.cohorts(RegionId::ALL, estimate.everyone()).last()?;
    let rate = last.rate(estimate.settings.forward_weight, 1).filter(|rate| rate.abs() > LARGE_OPEN_RATE)?;
    Some(Notice::new("open-group").text("age", last.age).share("rate", rate))
}

fn tiny_cohorts(estimate: &Estimate) -> Option<Notice> {
    let notice = Notice::new("tiny-cohorts").number("people", TINY_COHORT, 0).count("age", OLD_AGE.into());
    regions_where(estimate, notice, |region, _| {
        let cohorts = estimate.sexes().iter().flat_map(|sex| estimate.cohorts(region, *sex));
        cohorts.into_iter().any(|cohort| cohort.age.start() < OLD_AGE && cohort.start + cohort.end < 2.0 * TINY_COHORT)
    })
}

fn negative_counts(estimate: &Estimate) -> Option<Notice> {
    regions_where(estimate, Notice::new("smoothed-negative"), |_, tally| tally.negative)
}

fn assumptions(estimate: &Estimate) -> Vec<Notice> {
    let period = estimate.period();
    let bare = |census: &usize| estimate.aligned.tallies().iter().any(|tally| tally.bare_year[*census]);
    let years: Vec<String> = (0..2).filter(bare).map(|census| [period.from, period.to][census].to_string()).collect();
    let mut notices = Vec::new();
    if !years.is_empty() {
        notices.push(Notice::new("bare-year").list("years", years));
    }
    if !period.years().is_multiple_of(5) {
        notices.push(Notice::new("odd-interval").count("years", period.years().into()));
    }
    if let Some(children) = estimate.children(RegionId::ALL, estimate.everyone()).first() {
        notices.push(Notice::new(format!("children-from-{}", children.from.name())));
    }
    notices
}
