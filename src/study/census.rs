//! A region's census, and the corrections made to it.

use super::Corrections;
use super::data::{Data, Entry};
use crate::methods::single_ages::{self, Split};
use crate::methods::smoothing::{self, Smoothing};
use crate::methods::unknown_age;
use crate::model::{ByAge, Date, Kind, Notice, Number, Period, RegionId, Scope, Series, Sex, Step, When};

/// A last group that ends at this age or later holds nearly everyone older, and is read as open.
const AS_GOOD_AS_OPEN: u16 = 95;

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
        if method == Smoothing::None {
            return counts.clone();
        }
        let smoothed = smoothing::smooth(counts, method, self.smooth_open_group);
        if self.rescale { smoothing::rescale(&smoothed, counts.total().named(Step::Total)) } else { smoothed }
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
        Err(Notice::new("census-year-missing").text("year", year).list("years", known))
    }

    pub fn periods(&self) -> Result<Vec<Period>, Notice> {
        match self.census_years() {
            [] => Err(Notice::new("census-none")),
            [year] => Err(Notice::new("census-single")
                .text("year", year)
                .in_file(&self.file_names(Kind::Population).join(", "))),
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
        self.parts(region)
            .find_map(|part| Sex::ALL.into_iter().find_map(|sex| self.census_entry(Scope::year(part, sex, year))))
    }

    pub fn has_census(&self, scope: Scope) -> bool {
        let apart = |part| {
            [Sex::Male, Sex::Female]
                .iter()
                .all(|&sex| self.census_entry(Scope { region: part, sex, ..scope }).is_some())
        };
        self.parts(scope.region).any(|part| match self.members(part) {
            [] => {
                self.census_entry(Scope { region: part, ..scope }).is_some() || (scope.sex == Sex::Both && apart(part))
            }
            _ => self.has_census(Scope { region: part, ..scope }),
        })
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
        let parts: Vec<Count<N>> = match self.members(scope.region) {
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

    /// Spreads unknown ages, groups by five years and smooths.
    pub fn stages<N: Number>(&self, scope: Scope, corrections: &Corrections) -> Result<Stages<N>, Notice> {
        let count = self.required_count::<N>(scope)?;
        let prorated = count.prorated();
        let grouped = self.grouped(&prorated, scope)?.named(Step::Grouped);
        let corrected = corrections.apply(&grouped, scope.year.unwrap_or_default()).named(Step::Corrected);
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
        let warning = (!negative.is_empty())
            .then(|| self.about_census(scope, Notice::new("split-negative").list("ages", negative)));
        Ok((single, warning))
    }

    fn required_count<N: Number>(&self, scope: Scope) -> Result<Count<N>, Notice> {
        self.count(scope).ok_or_else(|| self.about_census(scope, Notice::new("census-sex-missing")))
    }

    fn grouped<N: Number>(&self, counts: &ByAge<N>, scope: Scope) -> Result<ByAge<N>, Notice> {
        counts
            .five_year_groups()
            .map_err(|age| self.about_census(scope, Notice::new("needs-five-year-groups").text("age", age)))
    }

    /// Says of which census, and of which file, a notice speaks.
    pub fn about_census(&self, scope: Scope, cause: Notice) -> Notice {
        let year = scope.year.unwrap_or_default();
        let notice = Notice::new("about-census")
            .region(self.label(scope.region))
            .sex(scope.sex)
            .text("year", year)
            .term("cause", cause);
        match self.census_entry(scope).or_else(|| self.any_census_entry(scope.region, year)) {
            Some(entry) => notice.at(self.place(entry.source(0))),
            None => notice,
        }
    }

    /// Fails if an earlier file gives other values for the same region, time, sex and ages.
    pub(super) fn check_agreement(&self, region: RegionId, entry: Entry) -> Result<(), Notice> {
        let new = self.series(entry);
        let same_time = |old: When| match (old, new.when) {
            (When::Day(one), When::Day(other)) if one != other && (is_mid_year(old) || is_mid_year(new.when)) => false,
            _ => old == new.when || (old.year().is_some() && old.year() == new.when.year()),
        };
        let earlier = self.measured(region, new.measure).filter(|(old, _)| old.input != entry.input);
        for (old_entry, old) in earlier.filter(|(_, old)| old.sex == new.sex && same_time(old.when)) {
            let differs = |age| {
                old.values
                    .sum(age)
                    .zip(new.values.sum(age))
                    .filter(|(one, other)| (one - other).abs() > 1e-9 * one.abs())
            };
            let shared = old.values.ages_shared_with(&new.values);
            // An age table and a plain total may count different things, such as unknown ages.
            let comparable = (old.values.ages().len() > 1) == (new.values.ages().len() > 1);
            if let Some((age, (first, second))) =
                shared.iter().find_map(|&age| Some((age, differs(age)?))).filter(|_| comparable)
            {
                let at = |series: &Series| series.values.positions(age).map_or(0, |range| range.start);
                let other = Notice::new("files-disagree-other")
                    .number("value", first, 3)
                    .at(self.place(old_entry.source(at(old))));
                let notice =
                    Notice::new("files-disagree").region(self.label(region)).sex(new.sex).text("when", new.when);
                return Err(notice
                    .text("age", age)
                    .number("value", second, 3)
                    .term("other", other)
                    .at(self.place(entry.source(at(new)))));
            }
        }
        Ok(())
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
