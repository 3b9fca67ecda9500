//! The recommended recipe on a study's regions.

mod area;
pub(super) mod mortality;
pub(super) mod remarks;
mod retrace;

pub use area::{Area, KeptArea, Treatment};

use super::children::{self, Children, ChildrenFrom};
use super::{Estimate, Pooled, align};
use crate::methods::recommended::{Parts, child_share, is_estimated};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, Notice, Number, RegionId, Scope, Step, parallel};
use crate::study::country::Countries;

/// What the recipe adds to an estimate.
#[derive(Clone, Default)]
pub struct Recommended {
    /// One for all regions, or one for each.
    areas: Vec<Area>,
    pub(super) parts: Pooled<Parts>,
}

impl Recommended {
    /// The area of the region at this position.
    pub fn area(&self, row: usize) -> &Area {
        self.areas.get(row).unwrap_or(&self.areas[0])
    }

    pub fn areas(&self) -> &[Area] {
        &self.areas
    }
}

/// One cohort of one region and sex.
struct Followed<N> {
    cohort: Cohort<N>,
    /// Its survivors by mortality alone.
    expected: N,
    parts: Parts<N>,
}

/// One region and sex, as it is computed.
#[derive(Clone, Copy)]
struct Follower<'a> {
    estimate: &'a Estimate,
    area: &'a Area,
    scope: Scope,
}

impl Follower<'_> {
    fn margin_share(self) -> f64 {
        self.area.margin_share(self.estimate.chosen.recommended.counts)
    }

    fn cohorts<N: Number>(self, mid_year: &[ByAge<N>; 2], ratios: &ByAge<N>) -> Vec<Followed<N>> {
        let (years, sex) = (self.estimate.years(), self.scope.sex);
        let sex = (self.estimate.aligned.coverage.position_of(sex), sex);
        N::enter(self.scope);
        let follow = |(at, (age, ratio)): (usize, (AgeGroup, N))| {
            let [start, end] = align::sizes(mid_year, age, years);
            let ratio = ratio.at(Step::Ratio, age);
            let expected = (ratio * start).at(Step::Expected, age);
            if !is_estimated(age, years) {
                let mut parts = Parts::margin_only(end, self.margin_share());
                parts.margin = parts.margin.at(Step::Margin, age);
                return Followed { cohort: Cohort::new(age, start, end, ratio), expected, parts };
            }
            let rates = self.area.rates(sex, (at, age));
            let parts = Parts::of_cohort([start, expected, end], rates, self.margin_share()).at(age);
            Followed { cohort: Cohort::new(age, start, end, rates.counting_ratio(age, ratio)), expected, parts }
        };
        ratios.iter().enumerate().map(follow).collect()
    }

    /// The net and parts of the children of one age. `survivors` are those of their registered births.
    fn children<N: Number>(
        self,
        (age, born): (AgeGroup, N),
        Followed { cohort: youngest, expected, parts }: &Followed<N>,
        survivors: Option<f64>,
    ) -> (N, Parts<N>) {
        N::enter(Scope { year: Some(self.estimate.period().to), ..self.scope });
        let born = born.at(Step::Born, age);
        let share = child_share(born, youngest.end, *expected).at(Step::ChildShare, age);
        let mut parts = Parts::of_children(born, share, *parts, self.margin_share());
        let net = match survivors {
            Some(survivors) => {
                parts.against = born - survivors - parts.shared;
                born - survivors
            }
            None => share * youngest.forward,
        };
        let parts = parts.at(age);
        N::enter(self.scope);
        (net.at(Step::Children, age), parts)
    }
}

/// A cohort's survivors by mortality alone. The reference survives as its regions do together.
fn expected(estimate: &Estimate, row: usize, sex: usize, at: usize) -> f64 {
    let (regions, age) = (estimate.compared().len(), estimate.ages[at]);
    let start = |rows| estimate.aligned.sizes_over(rows, sex, age)[0];
    if row < regions {
        return estimate.ratios_at(row, sex).values()[at] * start(row..row + 1);
    }
    let together: f64 = (0..regions).map(|row| expected(estimate, row, sex, at)).sum();
    reference_ratio(together, start(0..regions), estimate.ratios_at(0, sex).values()[at]) * start(row..row + 1)
}

fn reference_ratio<N: Number>(expected: N, start: N, of_first_region: f64) -> N {
    if start.value() > 0.0 { expected / start } else { of_first_region.into() }
}

/// The kept area, if it is that of this estimate's only region and period.
pub(super) fn kept_area<'a>(aligned: &super::Aligned, settings: &'a crate::study::Settings) -> Option<&'a KeptArea> {
    let is_alone = |kept: &&KeptArea| match aligned.coverage.regions[..] {
        [only] => aligned.coverage.reference.is_none() && aligned.data.key(only) == kept.region,
        _ => false,
    };
    settings.recommended.kept_area.as_ref().filter(|kept| kept.period == aligned.period).filter(is_alone)
}

fn areas(estimate: &Estimate, born: Option<&[Vec<Vec<Children>>]>) -> Result<Vec<Area>, Notice> {
    let aligned = &estimate.aligned;
    let kept = kept_area(aligned, &estimate.chosen)
        .filter(|kept| kept.fits(aligned.coverage.sexes.len(), estimate.ages.len()));
    match (kept, estimate.told.map(|told| told.countries)) {
        (Some(kept), _) => Ok(vec![Area::from_kept(kept)]),
        (_, Some(Countries::Each)) => {
            (0..estimate.compared().len()).map(|row| Area::new(estimate, row..row + 1, born)).collect()
        }
        _ => Ok(vec![Area::new(estimate, aligned.area_rows(), born)?]),
    }
}

/// Fills in an estimate that has its survival ratios.
pub(super) fn complete(estimate: &mut Estimate) -> Result<(), Notice> {
    if !estimate.is_estimated(estimate.ages[0]) {
        return Err(notice!("no-cohort-estimated").count("years", estimate.years().into()));
    }
    let (aligned, registered) = (estimate.aligned.clone(), children::registered(estimate));
    let mut recommended = Recommended { areas: areas(estimate, registered.as_deref())?, parts: Pooled::default() };
    let (sexes, child_ages) = (&aligned.coverage.sexes, children::ages(&aligned));
    let of_region = |(row, region): (usize, &RegionId)| {
        let room = estimate.sexes().len() * estimate.ages.len();
        let (mut cohorts, mut parts) = (Vec::with_capacity(room), Vec::with_capacity(room));
        let mut born = Vec::with_capacity(estimate.sexes().len() * child_ages.len());
        for (position, sex) in sexes.iter().enumerate() {
            let follower = Follower { estimate, area: recommended.area(row), scope: Scope::period(*region, *sex) };
            let own = follower.cohorts(aligned.mid_year(row, position), estimate.ratios_at(row, position));
            for (at, &age) in child_ages.iter().enumerate() {
                let births = registered.as_ref().and_then(|registered| registered[position][row][at].born);
                let end = children::counted(&aligned, row, position, age);
                let (net, parts) = follower.children((age, end), &own[0], births.map(|[_, survivors]| survivors));
                let from = if births.is_some() { ChildrenFrom::Births } else { ChildrenFrom::YoungestCohort };
                born.push(Children { age, from, born: births, end, net, parts });
            }
            cohorts.extend(own.iter().map(|own| own.cohort));
            parts.extend(own.iter().map(|own| own.parts));
        }
        (cohorts, parts, born)
    };
    let regions = parallel::map(estimate.compared().iter().enumerate().collect(), of_region);
    let (cohorts, parts, born) = regions.into_iter().collect();
    recommended.parts = Pooled::new(parts, &aligned.coverage, Parts::absorb);
    estimate.cohorts = Pooled::new(cohorts, &aligned.coverage, Cohort::absorb);
    estimate.children = Pooled::new(born, &aligned.coverage, Children::absorb);
    estimate.recommended = Some(recommended);
    Ok(())
}
