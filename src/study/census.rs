//! A region's census, and the corrections made to it.

use super::Corrections;
use super::data::{Data, Entry};
use crate::methods::single_ages::{self, Split};
use crate::methods::smoothing::{self, Smoothing};
use crate::methods::unknown_age;
use crate::model::{
    AgeGroup, ByAge, Date, Kind, Notice, Number, Period, RegionId, Scope, Series, Sex, Step, Table, When,
};

/// A last group that ends at this age or later holds nearly everyone older, and is read as open.
pub(super) const AS_GOOD_AS_OPEN: u16 = 95;

/// People by age, as counted.
#[derive(Clone, Debug)]
pub struct Count<N = f64> {
    pub when: When,
    pub by_age: ByAge<N>,
    pub unknown: N,
}

impl<N: Number> Count<N> {
    pub fn total(&self) -> f64 {
        self.by_age.values().iter().map(|count| count.value()).sum::<f64>() + self.unknown.value()
    }

    pub fn prorated(&self) -> ByAge<N> {
        unknown_age::prorate(&self.by_age, self.unknown)
    }
}

/// A census after each correction.
#[derive(Clone, Debug)]
pub struct Stages<N = f64> {
    pub count: Count<N>,
    pub prorated: ByAge<N>,
    pub grouped: ByAge<N>,
    /// Smoothed and scaled back, or the same as `grouped`.
    pub corrected: ByAge<N>,
}

impl Corrections {
    #[doc(hidden)]
    pub fn smoothing_for(&self, year: i16) -> Smoothing {
        if self.already_smoothed.contains(&year) { Smoothing::None } else { self.smoothing }
    }

    fn apply<N: Number>(&self, counts: &ByAge<N>, year: i16) -> ByAge<N> {
        let method = self.smoothing_for(year);
        // The formulas are for five-year groups.
        if method == Smoothing::None || counts.ages()[0].width() == Some(10) {
            return counts.clone();
        }
        let smoothed = smoothing::smooth(counts, method, self.smooth_open_group);
        let counted = AgeGroup::open(counts.ages()[0].start());
        if self.rescale { smoothing::rescale(&smoothed, counts.total().at(Step::Total, counted)) } else { smoothed }
    }
}

/// A mid-year population beside a census of the same year is the denominator of death rates.
pub(super) fn is_mid_year(when: When) -> bool {
    matches!(when, When::Day(date) if date == Date::mid_year(date.year()))
}

impl Data {
    pub fn census_years(&self) -> &[i16] {
        &self.census_years
    }

    pub fn require_census(&self, year: i16) -> Result<(), Notice> {
        if self.census_years.contains(&year) {
            return Ok(());
        }
        let known = self.census_years.iter().map(i16::to_string).collect();
        Err(notice!("census-year-missing").text("year", year).list("years", known))
    }

    pub fn require_period(&self, period: Period) -> Result<(), Notice> {
        self.periods()?;
        self.require_census(period.from)?;
        self.require_census(period.to)?;
        if period.from >= period.to {
            return Err(notice!("period-backwards").text("from", period.from).text("to", period.to));
        }
        Ok(())
    }

    pub fn periods(&self) -> Result<Vec<Period>, Notice> {
        match self.census_years() {
            [] => Err(notice!("census-none")),
            [year] => {
                Err(notice!("census-single").text("year", year).in_file(&self.file_names(Kind::Population).join(", ")))
            }
            years => Ok(years.windows(2).map(|pair| Period { from: pair[0], to: pair[1] }).collect()),
        }
    }

    pub(super) fn years_counted(&self, region: RegionId) -> impl Iterator<Item = i16> {
        self.of(region, Kind::Population).filter_map(|(_, series)| series.when.year())
    }

    /// Of a region's own counts of that year and sex, the census with the finest ages.
    pub(super) fn census_entry(&self, Scope { region, sex, year }: Scope) -> Option<Entry> {
        let rank = |series: &Series| (!is_mid_year(series.when), series.values.ages().len(), series.when);
        let mut best: Option<(Entry, &Series)> = None;
        // A plain loop: this runs a dozen times for each region, in a page that is built for size.
        for &entry in self.entries(region) {
            let table = self.table(entry);
            let series = &table.series[entry.series as usize];
            let fits = series.sex == sex && table.kind == Kind::Population && series.when.year() == year;
            if fits && best.is_none_or(|(_, other)| rank(series) >= rank(other)) {
                best = Some((entry, series));
            }
        }
        best.map(|(entry, _)| entry)
    }

    /// Where a region's census of a year starts, in any sex.
    pub(super) fn any_census_entry(&self, region: RegionId, year: i16) -> Option<Entry> {
        let of_members = || self.members(region).iter().find_map(|member| self.any_census_entry(*member, year));
        self.own_census_entry(region, year).or_else(of_members)
    }

    fn own_census_entry(&self, region: RegionId, year: i16) -> Option<Entry> {
        Sex::ALL.into_iter().find_map(|sex| self.census_entry(Scope::year(region, sex, year)))
    }

    /// Those whose censuses add up to a region's; none if it has one of its own.
    fn counted_members(&self, scope: Scope) -> &[RegionId] {
        let members = self.members(scope.region);
        let has_own =
            !members.is_empty() && scope.year.and_then(|year| self.own_census_entry(scope.region, year)).is_some();
        if has_own { &[] } else { members }
    }

    /// When a region's census of a year was taken: on its day, or at mid-year if it has none.
    pub(super) fn census_moment(&self, region: RegionId, year: i16) -> f64 {
        let day = self.any_census_entry(region, year).and_then(|entry| self.series(entry).when.date());
        day.unwrap_or(Date::mid_year(year)).moment()
    }

    /// Whether a region's census of a year comes in a file that also has one of the others.
    pub(super) fn is_in_a_file_of(&self, region: RegionId, others: &[RegionId], year: i16) -> bool {
        let file = |region| self.any_census_entry(region, year).map(|entry| entry.input);
        file(region).is_some_and(|own| others.iter().any(|other| file(*other) == Some(own)))
    }

    /// Names the files of population that hold only totals of other regions, unless one is the reference.
    pub fn files_of_totals(&self, reference: Option<RegionId>) -> Option<Notice> {
        let is_used = |region: RegionId| self.is_place(region) || Some(region) == reference;
        let is_idle = |(input, table): &(usize, &Table)| {
            !table.series.iter().any(|series| is_used(self.id(*input, series.region)))
        };
        let files: Vec<String> = self
            .tables(Kind::Population)
            .filter(is_idle)
            .map(|(input, _)| self.inputs()[input].name().to_owned())
            .collect();
        (!files.is_empty()).then(|| notice!("censuses-unused").list("files", files))
    }

    pub fn has_census(&self, scope: Scope) -> bool {
        let has = |sex| self.census_entry(Scope { sex, ..scope }).is_some();
        match self.counted_members(scope) {
            [] => has(scope.sex) || (scope.sex == Sex::Both && has(Sex::Male) && has(Sex::Female)),
            members => members.iter().any(|&region| self.has_census(Scope { region, ..scope })),
        }
    }

    /// The sexes that a region's census counts apart, or else `Both`.
    pub fn sexes_counted(&self, region: RegionId, year: i16) -> Vec<Sex> {
        let has = |sex: &Sex| self.has_census(Scope::year(region, *sex, year));
        let apart: Vec<Sex> = [Sex::Male, Sex::Female].into_iter().filter(has).collect();
        if apart.len() < 2 && has(&Sex::Both) { vec![Sex::Both] } else { apart }
    }

    /// A census, summed over a zone's members and over the sexes as needed. Leaves `scope` as the current one.
    pub fn count<N: Number>(&self, scope: Scope) -> Option<Count<N>> {
        if let Some(entry) = self.census_entry(scope) {
            N::enter(scope);
            let series = self.series(entry);
            let unknown = N::read(series.unknown, entry.source(series.values.ages().len())).named(Step::Unknown);
            let mut by_age = series.values.lift(|at, _, value| N::read(value, entry.source(at)));
            if by_age.ages().last()?.end().is_some_and(|end| end >= AS_GOOD_AS_OPEN) {
                by_age = by_age.opened();
            }
            return Some(Count { when: series.when, by_age: by_age.named(Step::Counted), unknown });
        }
        let parts: Vec<Count<N>> = match self.counted_members(scope) {
            [] if scope.sex == Sex::Both => {
                vec![self.count(Scope { sex: Sex::Male, ..scope })?, self.count(Scope { sex: Sex::Female, ..scope })?]
            }
            members => members.iter().filter_map(|&region| self.count(Scope { region, ..scope })).collect(),
        };
        N::enter(scope);
        Some(Count {
            when: parts.first()?.when,
            by_age: sum(&parts.iter().map(|part| &part.by_age).collect::<Vec<_>>())?.named(Step::Counted),
            unknown: N::sum(parts.iter().map(|part| part.unknown)).named(Step::Unknown),
        })
    }

    /// Everyone in a census, without copying it where it is one series.
    pub fn total_counted(&self, scope: Scope) -> Option<f64> {
        match self.census_entry(scope).map(|entry| self.series(entry)) {
            Some(series) => Some(series.values.total() + series.unknown),
            None => Some(self.count::<f64>(scope)?.total()),
        }
    }

    /// Spreads unknown ages and groups by five years, or by ten where the census has nothing finer.
    pub fn unsmoothed<N: Number>(&self, scope: Scope) -> Result<Stages<N>, Notice> {
        self.stages_with(scope, ByAge::clone)
    }

    /// Spreads unknown ages, groups and smooths.
    pub fn stages<N: Number>(&self, scope: Scope, corrections: &Corrections) -> Result<Stages<N>, Notice> {
        let year = scope.year.unwrap_or_default();
        self.stages_with(scope, |grouped| corrections.apply(grouped, year).named(Step::Corrected))
    }

    fn stages_with<N: Number>(
        &self,
        scope: Scope,
        correct: impl FnOnce(&ByAge<N>) -> ByAge<N>,
    ) -> Result<Stages<N>, Notice> {
        let count = self.required_count::<N>(scope)?;
        let prorated = count.prorated();
        let grouped = self.grouped(&prorated, scope)?.named(Step::Grouped);
        Ok(Stages { count, prorated, corrected: correct(&grouped), grouped })
    }

    /// The stages of a census `years` after another. Its single ages, if it has them, are grouped and smoothed as the
    /// other's cohorts, so that the formula treats the same people alike in both.
    pub fn stages_by_cohort<N: Number>(
        &self,
        scope: Scope,
        corrections: &Corrections,
        years: u16,
    ) -> Result<Stages<N>, Notice> {
        let year = scope.year.unwrap_or_default();
        let count = self.required_count::<N>(scope)?;
        let prorated = count.prorated();
        let open_from =
            prorated.open_from().filter(|_| prorated.is_single_ages()).and_then(|age| age.checked_sub(years));
        let Some(open_from) = open_from.filter(|_| corrections.smoothing_for(year) != Smoothing::None) else {
            return self.stages(scope, corrections);
        };
        let mut ages = AgeGroup::ladder(5, years);
        ages.pop();
        let born = ages.len();
        ages.extend(AgeGroup::ladder(5, open_from / 5 * 5).into_iter().map(|age| age.older(years)));
        let gap = |age| self.about_census(scope, notice!("needs-five-year-groups").text("age", age));
        let grouped = prorated.regroup(&ages.into()).map_err(gap)?.named(Step::Grouped);
        let cohorts = ByAge::from_fn(&grouped.ages()[born..], |at, _| grouped.values()[born + at]);
        let smoothed = corrections.apply(&cohorts, year);
        let corrected =
            grouped.map(|_, age, count| smoothed.get(age).map_or(count, |own| own.at(Step::Corrected, age)));
        Ok(Stages { count, prorated, grouped, corrected })
    }

    /// The corrected census in its own single ages, where it has them and the smoothing formula works on them.
    pub fn corrected(&self, scope: Scope, corrections: &Corrections) -> Result<ByAge, Notice> {
        let (year, prorated) = (scope.year.unwrap_or_default(), self.required_count::<f64>(scope)?.prorated());
        match corrections.smoothing_for(year) {
            Smoothing::None => Ok(prorated),
            Smoothing::UnitedNations if prorated.is_single_ages() => Ok(corrections.apply(&prorated, year)),
            _ => Ok(corrections.apply(&self.grouped(&prorated, scope)?, year)),
        }
    }

    /// Splits a census into single ages, with a warning if the method gives a negative population.
    pub fn split(&self, scope: Scope, counts: &ByAge, method: Split) -> Result<(ByAge, Option<Notice>), Notice> {
        let single = single_ages::split(counts, method).map_err(|cause| self.about_census(scope, cause))?;
        let negative: Vec<String> =
            single.iter().filter(|(_, count)| *count < 0.0).map(|(age, _)| age.to_string()).collect();
        let warning =
            (!negative.is_empty()).then(|| self.about_census(scope, notice!("split-negative").list("ages", negative)));
        Ok((single, warning))
    }

    fn required_count<N: Number>(&self, scope: Scope) -> Result<Count<N>, Notice> {
        self.count(scope).ok_or_else(|| self.about_census(scope, notice!("census-sex-missing")))
    }

    fn grouped<N: Number>(&self, counts: &ByAge<N>, scope: Scope) -> Result<ByAge<N>, Notice> {
        let decades = || counts.regroup(&AgeGroup::ladder(10, counts.open_from()? / 10 * 10).into()).ok();
        counts
            .five_year_groups()
            .or_else(|age| decades().filter(|decades| decades.ages().len() > 1).ok_or(age))
            .map_err(|age| self.about_census(scope, notice!("needs-five-year-groups").text("age", age)))
    }

    /// Says of which census, and of which file, a notice speaks.
    pub fn about_census(&self, scope: Scope, cause: Notice) -> Notice {
        let year = scope.year.unwrap_or_default();
        let notice = notice!("about-census")
            .region(self.label(scope.region))
            .sex(scope.sex)
            .text("year", year)
            .term("cause", cause);
        match self.census_entry(scope).or_else(|| self.any_census_entry(scope.region, year)) {
            Some(entry) => notice.at(self.place(entry.source(0))),
            None => notice,
        }
    }
}

/// The sum of several counts, in the finest groups that all can make up.
pub fn sum<N: Number>(parts: &[&ByAge<N>]) -> Option<ByAge<N>> {
    let (first, rest) = parts.split_first()?;
    if rest.iter().all(|part| part.ages() == first.ages()) {
        return Some(first.map(|at, _, _| N::sum(parts.iter().map(|part| part.values()[at]))));
    }
    Some(rest.iter().fold((*first).clone(), |sum, part| sum.plus(part)))
}
