//! Two censuses, corrected and moved to mid-year: everything that comes before mortality.

use std::sync::Arc;

use super::coverage::Coverage;
use crate::methods::growth;
use crate::methods::single_ages::{Split, split};
use crate::methods::smoothing::Smoothing;
use crate::model::{AgeGroup, ByAge, Date, Notice, Number, Period, RegionId, Scope, Sex, Step, When};
use crate::study::census::Stages;
use crate::study::data::Data;
use crate::study::{Corrections, Growth};

/// One region and sex at both censuses.
#[derive(Clone, Debug)]
pub struct Pair<N = f64> {
    pub stages: [Stages<N>; 2],
    /// The yearly growth of the total, where both are positive.
    pub growth: Option<N>,
    /// The second is by single age if the interval is no multiple of five years.
    pub mid_year: [ByAge<N>; 2],
}

/// What the warnings need to know of a region's raw counts, at each census.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub total: [f64; 2],
    pub unknown: [f64; 2],
    pub bare_year: [bool; 2],
    pub negative: bool,
}

pub struct Aligned {
    pub data: Arc<Data>,
    pub corrections: Corrections,
    pub period: Period,
    pub coverage: Coverage,
    /// By region, the reference last, and then by sex.
    mid_year: Vec<[ByAge; 2]>,
    tallies: Vec<Tally>,
    /// The highest age at which both censuses let the last cohort open.
    pub open_from: u16,
}

impl Aligned {
    pub fn new(data: Arc<Data>, period: Period, corrections: &Corrections) -> Result<Self, Notice> {
        Self::begin(data, period, corrections)?.advance(usize::MAX)
    }

    /// With no region done yet, for a page that must go on answering while a whole country is computed.
    pub fn begin(data: Arc<Data>, period: Period, corrections: &Corrections) -> Result<Self, Notice> {
        let coverage = Coverage::new(&data, period)?;
        Ok(Self {
            data,
            corrections: corrections.clone(),
            period,
            coverage,
            mid_year: Vec::new(),
            tallies: Vec::new(),
            open_from: u16::MAX,
        })
    }

    pub fn is_complete(&self) -> bool {
        self.tallies.len() == self.coverage.regions.len() + usize::from(self.coverage.reference.is_some())
    }

    /// Does so many more regions.
    pub fn advance(mut self, regions: usize) -> Result<Self, Notice> {
        let years = [self.period.from, self.period.to];
        for region in self.coverage.with_reference().skip(self.tallies.len()).take(regions).collect::<Vec<_>>() {
            let mut tally = Tally::default();
            for sex in self.coverage.sexes.clone() {
                let Pair { stages, mid_year, .. } = self.pair::<f64>(region, sex)?;
                for (census, Stages { count, corrected, .. }) in stages.iter().enumerate() {
                    tally.total[census] += count.total();
                    tally.unknown[census] += count.unknown;
                    tally.bare_year[census] |= matches!(count.when, When::Year(_));
                    tally.negative |= corrected.values().iter().any(|count| *count < 0.0);
                    self.limit_open_age(Scope::year(region, sex, years[census]), corrected)?;
                }
                self.mid_year.push(mid_year);
            }
            self.tallies.push(tally);
        }
        Ok(self)
    }

    /// By region, without the reference.
    pub fn tallies(&self) -> &[Tally] {
        &self.tallies[..self.coverage.regions.len()]
    }

    fn limit_open_age(&mut self, scope: Scope, groups: &ByAge) -> Result<(), Notice> {
        let fail = |cause| Err(self.data.about_census(scope, cause));
        let (first, last) = (groups.ages()[0], groups.ages()[groups.ages().len() - 1]);
        if first.start() > 0 {
            return fail(Notice::new("needs-five-year-groups").text("age", AgeGroup::span(0, 5)));
        }
        let Some(open_from) = groups.open_from() else { return fail(Notice::new("census-not-open").text("age", last)) };
        let aged = if scope.year == Some(self.period.to) { self.period.years() } else { 0 };
        if open_from < aged + 5 {
            return fail(Notice::new("period-too-long").text("age", last).count("years", aged.into()));
        }
        self.open_from = self.open_from.min((open_from - aged) / 5 * 5);
        Ok(())
    }

    /// The mid-year populations of a region (by its position, the reference last) and sex (by its position).
    pub fn mid_year(&self, region: usize, sex: usize) -> &[ByAge; 2] {
        &self.mid_year[region * self.coverage.sexes.len() + sex]
    }

    /// Takes one region and sex through every step before mortality.
    pub fn pair<N: Number>(&self, region: RegionId, sex: Sex) -> Result<Pair<N>, Notice> {
        let years = [self.period.from, self.period.to];
        let scopes = years.map(|year| Scope::year(region, sex, year));
        let stages =
            [self.data.stages::<N>(scopes[0], &self.corrections)?, self.data.stages(scopes[1], &self.corrections)?];
        let dates = [0, 1].map(|census| stages[census].count.when.date().unwrap_or(Date::mid_year(years[census])));
        let totals =
            [0, 1].map(|census| N::known(stages[census].count.total(), scopes[census].key(Step::Total, AgeGroup::ALL)));

        N::enter(Scope::period(region, sex));
        let days = N::from(dates[0].days_until(dates[1]).into()).named(Step::DaysBetween);
        let growth = growth::rate(totals[0], totals[1], days).map(|rate| rate.named(Step::Growth));
        let [first, second] = [&stages[0].corrected, &stages[1].corrected];
        let by_age = (self.corrections.growth == Growth::ByAge).then(|| {
            ByAge::from_fn(first.ages_shared_with(second), |_, age| {
                let own =
                    first.sum(age).zip(second.sum(age)).and_then(|(earlier, later)| growth::rate(earlier, later, days));
                own.or(growth).unwrap_or(0.0.into()).at(Step::Growth, age)
            })
        });

        let needs_single_ages = !self.period.years().is_multiple_of(5);
        let moved = |census: usize| {
            N::enter(scopes[census]);
            let Stages { prorated, corrected, .. } = &stages[census];
            let single = census == 1 && needs_single_ages;
            let own_single_ages =
                single && prorated.is_single_ages() && self.corrections.smoothing_for(years[1]) == Smoothing::None;
            let days =
                N::from(dates[census].days_until(Date::mid_year(years[census])).into()).named(Step::DaysToMidYear);
            let common = growth.map_or(1.0.into(), |rate| growth::factor(rate, days));
            let factor = |age: AgeGroup| {
                let own = by_age.iter().flat_map(ByAge::iter).find(|(group, _)| group.contains(age));
                own.map_or(common, |(_, rate)| growth::factor(rate, days))
            };
            let base = if own_single_ages { prorated } else { corrected };
            let moved = base.map(|_, age, count| (count * factor(age)).at(Step::MidYear, age));
            if single && !own_single_ages {
                single_ages(&moved).map_err(|cause| self.data.about_census(scopes[census], cause))
            } else {
                Ok(moved)
            }
        };
        Ok(Pair { mid_year: [moved(0)?, moved(1)?], stages, growth })
    }
}

/// Sprague's multipliers, unless they fail or give a negative, as they can in a small region.
fn single_ages<N: Number>(groups: &ByAge<N>) -> Result<ByAge<N>, Notice> {
    let sprague =
        split(groups, Split::Sprague).ok().filter(|single| single.values().iter().all(|count| count.value() >= 0.0));
    let has_negative = groups.values().iter().any(|count| count.value() < 0.0);
    let single = match sprague {
        Some(single) => single,
        // No monotone curve keeps a negative group's total.
        None if has_negative => {
            crate::methods::single_ages::split_signed(&groups.plain())?.lift(|_, _, count| count.into())
        }
        None => split(groups, Split::MonotoneSpline)?,
    };
    Ok(single.named(Step::SingleAge))
}

/// A cohort's size at each census, from the mid-year populations.
pub fn sizes<N: Number>(mid_year: &[ByAge<N>; 2], age: AgeGroup, years: u16) -> [N; 2] {
    // `Aligned::open_from` makes sure that both censuses have these ages.
    let size = |census: usize, ages| mid_year[census].sum(ages).unwrap_or(0.0.into());
    [size(0, age).at(Step::Start, age), size(1, age.older(years)).at(Step::End, age)]
}
