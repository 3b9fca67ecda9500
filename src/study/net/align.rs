//! Two censuses, corrected and moved to mid-year: everything that comes before mortality.

use std::ops::Range;
use std::sync::Arc;

use super::coverage::Coverage;
use super::interval::Interval;
use crate::methods::growth;
use crate::methods::single_ages::{Split, split};
use crate::methods::smoothing::Smoothing;
use crate::model::{AgeGroup, ByAge, Date, Notice, Number, Period, RegionId, Scope, Sex, Step, When, parallel};
use crate::study::census::Stages;
use crate::study::data::Data;
use crate::study::{Corrections, Growth, Recipe, Settings};

/// The five-year cohorts under 65, where smoothing is watched.
pub const WATCHED_COHORTS: usize = 13;

/// One region and sex at both censuses.
#[derive(Clone, Debug)]
pub struct Pair<N = f64> {
    pub stages: [Stages<N>; 2],
    /// The yearly growth of the total, where both are positive.
    pub growth: Option<N>,
    /// If the interval is no multiple of five years, the second is by single age or by cohort.
    pub mid_year: [ByAge<N>; 2],
}

/// What the warnings need to know of a region's raw counts, at each census.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub total: [f64; 2],
    pub unknown: [f64; 2],
    pub bare_year: [bool; 2],
    pub negative: bool,
    /// About how many net migrants smoothing adds to each cohort.
    pub smoothed_in: [f64; WATCHED_COHORTS],
}

/// What is kept of a [`Pair`].
struct OfSex {
    scope: Scope,
    /// The first and the last group of each corrected census.
    ends: [[AgeGroup; 2]; 2],
    mid_year: [ByAge; 2],
}

pub struct Aligned {
    pub data: Arc<Data>,
    pub recipe: Recipe,
    /// Those that the recipe applies.
    pub corrections: Corrections,
    pub period: Period,
    pub interval: Interval,
    pub coverage: Coverage,
    /// By region, the reference last, and then by sex.
    mid_year: Vec<[ByAge; 2]>,
    tallies: Vec<Tally>,
    /// The highest age at which both censuses let the last cohort open.
    pub open_from: u16,
    /// The years of age in a cohort: five, or ten if a census has no finer groups.
    pub width: u16,
}

impl Aligned {
    pub fn new(data: Arc<Data>, period: Period, settings: &Settings) -> Result<Self, Notice> {
        let aligned = Self::begin(data, period, settings)?.advance(usize::MAX)?;
        aligned.data.borders(period);
        Ok(aligned)
    }

    /// With no region done yet, for a page that must go on answering while a whole country is computed.
    /// The period's borders are then the caller's to search for.
    pub fn begin(data: Arc<Data>, period: Period, settings: &Settings) -> Result<Self, Notice> {
        let coverage = Coverage::new(&data, period)?;
        let mut corrections = settings.corrections.clone();
        if settings.recipe == Recipe::Recommended {
            corrections.smoothing = Smoothing::None;
        }
        Ok(Self {
            interval: Interval::new(&data, period, coverage.regions[0])?,
            data,
            recipe: settings.recipe,
            corrections,
            period,
            coverage,
            mid_year: Vec::new(),
            tallies: Vec::new(),
            open_from: u16::MAX,
            width: 5,
        })
    }

    pub fn is_complete(&self) -> bool {
        self.tallies.len() == self.coverage.regions.len() + usize::from(self.coverage.reference.is_some())
    }

    /// Does so many more regions.
    pub fn advance(mut self, regions: usize) -> Result<Self, Notice> {
        let years = [self.period.from, self.period.to];
        let regions: Vec<RegionId> = self.coverage.with_reference().skip(self.tallies.len()).take(regions).collect();
        for done in parallel::map(regions, |region| self.align(region)) {
            let (tally, sexes) = done?;
            for OfSex { scope, ends, mid_year } in sexes {
                for (year, ends) in years.into_iter().zip(ends) {
                    self.limit_ages(Scope { year: Some(year), ..scope }, ends)?;
                }
                self.mid_year.push(mid_year);
            }
            self.tallies.push(tally);
        }
        Ok(self)
    }

    fn align(&self, region: RegionId) -> Result<(Tally, Vec<OfSex>), Notice> {
        let (mut tally, mut sexes) = (Tally::default(), Vec::with_capacity(self.coverage.sexes.len()));
        for &sex in &self.coverage.sexes {
            let Pair { stages, mid_year, .. } = self.pair::<f64>(region, sex)?;
            for (census, own) in stages.iter().enumerate() {
                tally.add(census, own, self.interval.years);
            }
            let ends =
                |Stages { corrected, .. }: Stages| [0, corrected.ages().len() - 1].map(|at| corrected.ages()[at]);
            sexes.push(OfSex { scope: Scope::period(region, sex), ends: stages.map(ends), mid_year });
        }
        Ok((tally, sexes))
    }

    /// By region, without the reference.
    pub fn tallies(&self) -> &[Tally] {
        &self.tallies[..self.coverage.regions.len()]
    }

    fn limit_ages(&mut self, scope: Scope, [first, last]: [AgeGroup; 2]) -> Result<(), Notice> {
        let fail = |cause| Err(self.data.about_census(scope, cause));
        let years = self.interval.years;
        let width = if first.width() == Some(10) { 10 } else { 5 };
        if first.start() > 0 {
            return fail(notice!("needs-five-year-groups").text("age", AgeGroup::span(0, 5)));
        }
        if width == 10 && !years.is_multiple_of(10) {
            return fail(notice!("ten-year-groups-interval").count("years", years.into()));
        }
        let Some(open_from) = last.is_open().then_some(last.start()) else {
            return fail(notice!("census-not-open").text("age", last));
        };
        let aged = if scope.year == Some(self.period.to) { years } else { 0 };
        self.width = self.width.max(width);
        if open_from < aged + self.width {
            return fail(notice!("period-too-long").text("age", last).count("years", years.into()));
        }
        self.open_from = self.open_from.min(open_from - aged) / self.width * self.width;
        Ok(())
    }

    /// The mid-year populations of a region (by its position, the reference last) and sex (by its position).
    pub fn mid_year(&self, region: usize, sex: usize) -> &[ByAge; 2] {
        &self.mid_year[region * self.coverage.sexes.len() + sex]
    }

    /// The positions of what the regions are compared with: the reference, or else all of them.
    pub fn area_rows(&self) -> Range<usize> {
        let count = self.coverage.regions.len();
        if self.coverage.reference.is_some() { count..count + 1 } else { 0..count }
    }

    /// A cohort's size at each census in several regions together.
    pub fn sizes_over(&self, rows: Range<usize>, sex: usize, age: AgeGroup) -> [f64; 2] {
        let own = rows.map(|row| sizes(self.mid_year(row, sex), age, self.interval.years));
        own.fold([0.0; 2], |total, own| [total[0] + own[0], total[1] + own[1]])
    }

    /// A census after the corrections of the recipe.
    pub fn stages<N: Number>(&self, scope: Scope) -> Result<Stages<N>, Notice> {
        let is_second = scope.year == Some(self.period.to);
        match self.recipe {
            Recipe::Recommended => self.data.unsmoothed(scope),
            Recipe::Textbook if is_second && !self.interval.years.is_multiple_of(5) => {
                self.data.stages_by_cohort(scope, &self.corrections, self.interval.years)
            }
            Recipe::Textbook => self.data.stages(scope, &self.corrections),
        }
    }

    /// Takes one region and sex through every step before mortality.
    pub fn pair<N: Number>(&self, region: RegionId, sex: Sex) -> Result<Pair<N>, Notice> {
        let years = [self.period.from, self.period.to];
        let scopes = years.map(|year| Scope::year(region, sex, year));
        let stages = [self.stages::<N>(scopes[0])?, self.stages(scopes[1])?];
        let dates = [0, 1].map(|census| stages[census].count.when.date().unwrap_or(Date::mid_year(years[census])));
        let totals =
            [0, 1].map(|census| N::known(stages[census].count.total(), scopes[census].key(Step::Total, AgeGroup::ALL)));

        N::enter(Scope::period(region, sex));
        let days = N::from(dates[0].days_until(dates[1]).into()).named(Step::DaysBetween);
        let growth = growth::rate(totals[0], totals[1], days).map(|rate| rate.named(Step::Growth));
        let by_age = (self.corrections.growth == Growth::ByAge).then(|| growth_by_age(&stages, growth, days));

        let moved = |census: usize| {
            N::enter(scopes[census]);
            let Stages { prorated, corrected, .. } = &stages[census];
            let single = census == 1 && !self.interval.years.is_multiple_of(5);
            let has_single_ages = single && prorated.is_single_ages();
            let is_unsmoothed = self.corrections.smoothing_for(years[1]) == Smoothing::None;
            let days = dates[census].days_until(self.interval.mid_years()[census]);
            let days = N::from(days.into()).named(Step::DaysToMidYear);
            let common = growth.map_or(1.0.into(), |rate| growth::factor(rate, days));
            let factor = |age: AgeGroup| {
                let middle = AgeGroup::single(age.midpoint(0) as u16);
                let own = by_age.iter().flat_map(ByAge::iter).find(|(group, _)| group.contains(middle));
                own.map_or(common, |(_, rate)| growth::factor(rate, days))
            };
            let base = if has_single_ages && is_unsmoothed { prorated } else { corrected };
            let moved = base.map(|_, age, count| (count * factor(age)).at(Step::MidYear, age));
            if single && !has_single_ages && moved.ages()[0].width() != Some(10) {
                single_ages(&moved).map_err(|cause| self.data.about_census(scopes[census], cause))
            } else {
                Ok(moved)
            }
        };
        Ok(Pair { mid_year: [moved(0)?, moved(1)?], stages, growth })
    }
}

impl Tally {
    fn add(&mut self, census: usize, Stages { count, grouped, corrected, .. }: &Stages, years: u16) {
        self.total[census] += count.total();
        self.unknown[census] += count.unknown;
        self.bare_year[census] |= matches!(count.when, When::Year(_));
        self.negative |= corrected.values().iter().any(|count| *count < 0.0);
        let (sign, aged) = if census == 0 { (-1.0, 0) } else { (1.0, years) };
        let youngest = corrected.ages().partition_point(|age| age.start() + 2 < aged);
        let changes = corrected.closed().iter().zip(grouped.values()).skip(youngest);
        for (cohort, (after, before)) in self.smoothed_in.iter_mut().zip(changes) {
            *cohort += sign * (after - before);
        }
    }
}

/// Each age group's own growth, or else the total's.
fn growth_by_age<N: Number>([first, second]: &[Stages<N>; 2], of_total: Option<N>, days: N) -> ByAge<N> {
    // Groups that follow the cohorts are not those of the first census.
    let is_by_cohort = second.corrected.ages().iter().any(|age| !age.start().is_multiple_of(5));
    let (first, second) = (&first.corrected, if is_by_cohort { &second.prorated } else { &second.corrected });
    ByAge::from_fn(first.ages_shared_with(second), |_, age| {
        let own = first.sum(age).zip(second.sum(age)).and_then(|(earlier, later)| growth::rate(earlier, later, days));
        own.or(of_total).unwrap_or(0.0.into()).at(Step::Growth, age)
    })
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
