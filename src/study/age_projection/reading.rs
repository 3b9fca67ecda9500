//! What is read off a projection, for one region or for all on show together.

use super::Projection;
use crate::methods::age_projection::band::{band, unusual_growth};
use crate::methods::age_projection::censuses::step_for;
use crate::methods::age_projection::fertility::{child_woman, quick_fertility};
use crate::methods::age_projection::indicators::{Indicators, indicators};
use crate::methods::age_projection::{Frame, People, ratio};
use crate::model::working::{Recorded, Working};
use crate::model::{AgeGroup, Number, RegionId, Scope, Sex, Step};

/// The year that a projection opens on, after its census.
const USUAL_YEARS: i16 = 20;

impl<N: Number> Projection<N> {
    pub fn last_year(&self) -> i16 {
        self.base.year + self.years
    }

    /// The chosen year, as far as it is projected.
    pub fn year_near(&self, chosen: Option<i16>) -> i16 {
        chosen.unwrap_or(self.base.year + USUAL_YEARS).clamp(self.base.year, self.last_year())
    }

    /// The census's year, every so many after it, and the last.
    pub fn every(&self, years: u16) -> Vec<i16> {
        (self.base.year..self.last_year()).step_by(years.max(1).into()).chain([self.last_year()]).collect()
    }

    fn frame<'a>(&'a self, region: &'a RegionId, year: i16) -> Frame<'a> {
        Frame { whole: region, ..self.base.frame(0..0) }.summed().after(year - self.base.year)
    }

    /// One row, in a year that is projected.
    pub fn pyramid(&self, region: RegionId, year: i16) -> People<N> {
        let frame = self.frame(&region, year);
        match self.base.row(region) {
            Some(row) => {
                let factor = self.control_factor(row, frame.ahead);
                frame.each(Step::Projected, 0, |_, sex, age| {
                    let modelled = self.modelled(row, sex, age, frame.ahead);
                    factor.map_or(modelled, |factor| modelled * factor)
                })
            }
            None => {
                let each: Vec<_> = self.members(region).map(|member| self.pyramid(member, year)).collect();
                frame.each(Step::Projected, 0, |_, sex, age| N::sum(each.iter().map(|own| own.get(0, sex, age))))
            }
        }
    }

    fn members(&self, sum: RegionId) -> impl Iterator<Item = RegionId> {
        self.base.rows(sum).into_iter().map(|row| self.base.regions[row])
    }

    pub fn indicators(&self, region: RegionId, year: i16) -> Indicators<N> {
        indicators(self.frame(&region, year), &self.pyramid(region, year))
    }

    pub fn total(&self, region: RegionId, year: i16) -> N {
        self.indicators(region, year).total
    }

    /// The change since the census, as a share of it.
    pub fn growth(&self, region: RegionId, year: i16) -> Option<N> {
        let [then, now] = [self.base.year, year].map(|year| self.total(region, year));
        self.frame(&region, year).enter::<N>(0, Sex::Both);
        Some((ratio(now, then)? - 1.0).named(Step::GrowthAhead))
    }

    /// The edges that four totals in five should fall between. A model of one census has none.
    pub fn band(&self, region: RegionId, year: i16, total: N) -> Option<[N; 2]> {
        let step = step_for(self.base.interval?);
        let add = |sum: [f64; 2], own: &[f64; 2]| [sum[0] + own[0], sum[1] + own[1]];
        let parts = self.base.prepared();
        let of_row = |row: usize| if self.base.are_apart { &parts[row].totals[0] } else { &parts[0].totals[row] };
        let own = self.base.rows(region).into_iter().map(of_row).fold([0.0; 2], add);
        let sums = [&parts[0].whole_start, &parts[0].whole_end].map(|whole| whole.total(0));
        let whole = if self.base.are_apart { own } else { sums };
        let at_census =
            N::known(own[1], Scope::year(region, Sex::Both, self.base.year).key(Step::Projected, AgeGroup::ALL));
        Some(band(self.frame(&region, year), total, at_census, unusual_growth(own, whole, step)))
    }

    /// The years in which a whole step ends.
    pub fn ends_of_steps(&self) -> impl Iterator<Item = i16> + use<N> {
        (self.base.year + 5..=self.last_year()).step_by(5)
    }

    /// A region's total fertility in the step that ends in a year, if the model has births.
    pub fn fertility(&self, region: RegionId, year: i16) -> Option<N> {
        let (part, row) = self.locate(self.base.row(region)?);
        Some(part.course.fertility.get(self.ends_of_steps().position(|end| end == year)?)?[row])
    }

    /// Births, deaths and net migrants in that step.
    pub fn balance(&self, region: RegionId, year: i16) -> Option<[N; 3]> {
        let frame = self.frame(&region, year);
        let Some(row) = self.base.row(region) else {
            let each = self.members(region).map(|member| self.balance(member, year)).collect::<Option<Vec<_>>>()?;
            let steps = [Step::BirthsAhead, Step::DeathsAhead, Step::NetAhead];
            return Some([0, 1, 2].map(|at| frame.of_whole(steps[at], || N::sum(each.iter().map(|own| own[at])))));
        };
        let ((part, row), fertility) = (self.locate(row), self.fertility(region, year)?);
        let [before, after] = [year - 5, year].map(|year| self.pyramid(region, year));
        frame.enter::<N>(0, Sex::Both);
        Some(part.vital.as_ref()?.balance(row, fertility, [&before, &after]))
    }

    /// The census's child-woman ratio, iTFR and xTFR.
    pub fn quick_fertility(&self, region: RegionId) -> [N; 3] {
        let (frame, census) = (self.frame(&region, self.base.year), self.pyramid(region, self.base.year));
        let [implied, extended] = quick_fertility(frame, &census);
        [child_woman(frame, &census, 0, 0.0.into())[0], implied, extended]
    }

    /// The total fertility that a region's children imply, if the model has births.
    pub fn implied_fertility(&self, region: RegionId) -> Option<N> {
        let (part, row) = self.locate(self.base.row(region)?);
        part.course.implied.get(row).copied()
    }
}

impl Projection {
    /// A pyramid of the same scenario with nobody moving, scaled as this one is, so that only migration tells them apart.
    pub fn scaled_like(&self, closed: &Self, region: RegionId, year: i16) -> People {
        let ahead = year - self.base.year;
        let rows = self.base.rows(region).into_iter().map(|row| (row, self.control_factor(row, ahead).unwrap_or(1.0)));
        let rows: Vec<(usize, f64)> = rows.collect();
        self.frame(&region, year).each(Step::Projected, 0, |_, sex, age| {
            rows.iter().map(|(row, factor)| closed.modelled(*row, sex, age, ahead) * factor).sum()
        })
    }

    /// Computes it all again, and keeps the formulas of one region, sex and year.
    pub fn working(&self, scope: Scope) -> Working {
        Working::record_only(scope, || {
            let Ok(again) = Projection::<Recorded>::from_censuses(
                self.base.clone(),
                &self.base.censuses(),
                &self.scenario,
                self.years as u16,
            ) else {
                return;
            };
            let Some(year) = scope.year.filter(|year| (self.base.year..=self.last_year()).contains(year)) else {
                return;
            };
            for scaling in &again.scalings {
                again.control_factor(scaling.control.rows[0], year - self.base.year);
            }
            if !self.base.rows(scope.region).is_empty() {
                again.band(scope.region, year, again.total(scope.region, year));
                again.growth(scope.region, year);
                again.balance(scope.region, year);
                again.quick_fertility(scope.region);
            }
        })
    }

    /// A region's or the sum's people on 30 June of the first census.
    pub fn first_total(&self, region: RegionId) -> Option<(i16, f64)> {
        let total = |row: usize| Some(self.base.mid_year::<f64>(row..row + 1)?[0].total(0));
        Some((self.base.period()?.from, self.base.rows(region).into_iter().map(total).sum::<Option<f64>>()?))
    }
}
