//! Children born between the censuses.

use super::{Aligned, Basis, Estimate, Pooled, Schedule, Share};
use crate::methods::recommended::Parts;
use crate::methods::survival_ratio::{self, Cohort, children_of_migrants, from_birth};
use crate::model::{AgeGroup, Key, Measure, Notice, RegionId, Scope, Sex, Step};
use crate::study::vital;

/// Net migrants among those born between the censuses: a different kind of estimate from the cohorts'.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Children {
    /// Their age **at the second census**.
    pub age: AgeGroup,
    pub from: ChildrenFrom,
    /// Their births and the survivors of those, where births are the source.
    pub born: Option<[f64; 2]>,
    pub end: f64,
    pub net: f64,
    /// Zeros in the textbook recipe.
    pub parts: Parts,
}

impl Children {
    pub(super) fn absorb(&mut self, part: &Self) {
        self.born = self.born.zip(part.born).map(|(one, other)| [one[0] + other[0], one[1] + other[1]]);
        self.end += part.end;
        self.net += part.net;
        self.parts = Parts::sum([self.parts, part.parts].into_iter());
    }
}

/// The name of one of their numbers. Steps that cohorts have too belong to the second census, as their age does.
pub fn key(scope: Scope, step: Step, age: AgeGroup, second_census: i16) -> Key {
    Scope { year: (step != Step::Children).then_some(second_census), ..scope }.key(step, age)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChildrenFrom {
    Births,
    ChildWomanRatios,
    YoungestCohort,
}

worded!(ChildrenFrom in "estimate" {
    Births = "births",
    ChildWomanRatios = "child-woman",
    YoungestCohort = "youngest-cohort",
});

/// Their groups of age.
pub(super) fn ages(aligned: &Aligned) -> Vec<AgeGroup> {
    let mut ages = AgeGroup::ladder(aligned.width, aligned.interval.years);
    ages.pop();
    ages
}

pub(super) fn counted(aligned: &Aligned, row: usize, sex: usize, age: AgeGroup) -> f64 {
    aligned.mid_year(row, sex)[1].sum(age).unwrap_or(0.0)
}

/// By compared sex, region and age. Births are used if every region has them, so that all are measured alike.
pub(super) fn registered(estimate: &Estimate) -> Option<Vec<Vec<Vec<Children>>>> {
    let ages = ages(&estimate.aligned);
    (0..estimate.aligned.coverage.sexes.len()).map(|sex| from_births(estimate, sex, &ages)).collect()
}

/// By the textbook.
pub(super) fn estimate(estimate: &Estimate) -> Result<Pooled<Children>, Notice> {
    let (coverage, ages) = (&estimate.aligned.coverage, ages(&estimate.aligned));
    let with_mothers = || (0..coverage.sexes.len()).map(|sex| from_mothers(estimate, sex, &ages)).collect();
    let by_sex = registered(estimate).or_else(with_mothers).ok_or_else(|| notice!("children-need-women"))?;
    let of_region = |row: usize| by_sex.iter().flat_map(|regions| &regions[row]).copied().collect();
    Ok(Pooled::new((0..coverage.regions.len()).map(of_region).collect(), coverage, Children::absorb))
}

fn from_births(estimate: &Estimate, position: usize, ages: &[AgeGroup]) -> Option<Vec<Vec<Children>>> {
    let (coverage, survivorship) = (&estimate.aligned.coverage, estimate.survivorship());
    let (sex, end) = (coverage.sexes[position], estimate.aligned.interval.span()[1]);
    let births = |region, age: AgeGroup| {
        let span = [end - f64::from(age.end()?), end - f64::from(age.start())];
        Some(vital::between(estimate.data(), region, sex, Measure::Births, span)?.count)
    };
    let census_ratio = |age| {
        let all: Vec<(usize, RegionId)> = coverage.with_reference().enumerate().collect();
        let reference = if coverage.reference.is_some() { &all[all.len() - 1..] } else { &all[..] };
        let born = reference.iter().map(|(_, region)| births(*region, age)).sum::<Option<f64>>()?;
        Some(survival_ratio::from_censuses(
            born,
            reference.iter().map(|(row, _)| counted(&estimate.aligned, *row, position, age)).sum(),
        ))
    };
    let ratios_of = |owner| -> Option<Vec<f64>> {
        if estimate.basis == Basis::Census {
            return ages.iter().map(|age| census_ratio(*age)).collect();
        }
        let shares = survivorship.shares::<f64>(owner, sex, &mut Vec::new()).ok()?;
        let weight = |share: &Share| {
            let people = share.member.and_then(|member| survivorship.first_count::<f64>(member, sex).ok());
            share.time * people.map_or(1.0, |people| people.total().max(1.0))
        };
        let all: f64 = shares.iter().map(weight).sum();
        let ratio = |share: &Share, age| match &share.schedule {
            Schedule::Table(_, table) => Some(from_birth(table, age)? * weight(share) / all),
            Schedule::Ratios(..) => None,
        };
        ages.iter().map(|age| shares.iter().map(|share| ratio(share, *age)).sum()).collect()
    };
    let mut latest: Option<(RegionId, Vec<f64>)> = None;
    let of_region = |(row, &region): (usize, &RegionId)| {
        let owner = survivorship.owner(region).ok()?;
        if latest.as_ref().is_none_or(|(known, _)| *known != owner) {
            latest = Some((owner, ratios_of(owner)?));
        }
        let follow = |(&age, &ratio): (&AgeGroup, &f64)| {
            let cohort = Cohort::new(age, births(region, age)?, counted(&estimate.aligned, row, position, age), ratio);
            let born = Some([cohort.start, cohort.survivors]);
            Some(Children {
                age,
                from: ChildrenFrom::Births,
                born,
                end: cohort.end,
                net: cohort.net(estimate.settings.forward_weight),
                parts: Parts::default(),
            })
        };
        ages.iter().zip(&latest.as_ref()?.1).map(follow).collect()
    };
    estimate.compared().iter().enumerate().map(of_region).collect()
}

fn from_mothers(estimate: &Estimate, position: usize, ages: &[AgeGroup]) -> Option<Vec<Vec<Children>>> {
    let years = estimate.years();
    let of_region = |(row, &region): (usize, &RegionId)| {
        let women = estimate.cohorts(region, Sex::Female).iter();
        let women: Vec<_> = women.map(|cohort| (cohort.age.older(years), cohort.end, estimate.net(cohort))).collect();
        let brought = |&age: &AgeGroup| {
            let end = counted(&estimate.aligned, row, position, age);
            Children {
                age,
                from: ChildrenFrom::ChildWomanRatios,
                born: None,
                end,
                net: children_of_migrants(age, end, years, &women),
                parts: Parts::default(),
            }
        };
        (!women.is_empty()).then(|| ages.iter().map(brought).collect())
    };
    estimate.compared().iter().enumerate().map(of_region).collect()
}
