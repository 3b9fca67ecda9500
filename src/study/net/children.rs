//! What needs births: children born between the censuses, and the balancing equation.

use super::{Basis, Estimate, Schedule};
use crate::methods::survival_ratio::{self, Cohort, children_of_migrants, from_birth};
use crate::model::{AgeGroup, Measure, Notice, RegionId, Sex};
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChildrenFrom {
    Births,
    ChildWomanRatios,
}

impl ChildrenFrom {
    pub fn name(self) -> &'static str {
        match self {
            Self::Births => "births",
            Self::ChildWomanRatios => "child-woman",
        }
    }
}

/// By region and reported sex. Births are used if every region has them, so that all are measured alike.
pub(super) fn estimate(estimate: &Estimate) -> Result<Vec<Vec<Children>>, Notice> {
    let mut ages = AgeGroup::ladder(5, estimate.period().years());
    ages.pop();
    let sexes = &estimate.aligned.coverage.sexes;
    let by_sex =
        |from: &dyn Fn(usize) -> Option<Vec<Vec<Children>>>| (0..sexes.len()).map(from).collect::<Option<Vec<_>>>();
    let by_sex =
        by_sex(&|sex| from_births(estimate, sex, &ages)).or_else(|| by_sex(&|sex| from_mothers(estimate, sex, &ages)));
    let by_sex = by_sex.ok_or_else(|| Notice::new("children-need-women"))?;

    let mut rows = Vec::new();
    let mut push = |each: Vec<Vec<Children>>| {
        let both = (each.len() == 2).then(|| sum(each.iter()));
        rows.extend(each.into_iter().chain(both));
    };
    (0..estimate.regions().len()).for_each(|row| push(by_sex.iter().map(|regions| regions[row].clone()).collect()));
    push(by_sex.iter().map(|regions| sum(regions.iter())).collect());
    Ok(rows)
}

fn sum<'a>(mut parts: impl Iterator<Item = &'a Vec<Children>>) -> Vec<Children> {
    let mut total = parts.next().cloned().unwrap_or_default();
    for part in parts {
        for (total, part) in total.iter_mut().zip(part) {
            total.born = total.born.zip(part.born).map(|(one, other)| [one[0] + other[0], one[1] + other[1]]);
            total.end += part.end;
            total.net += part.net;
        }
    }
    total
}

fn counted(estimate: &Estimate, row: usize, sex: usize, age: AgeGroup) -> f64 {
    estimate.aligned.mid_year(row, sex)[1].sum(age).unwrap_or(0.0)
}

fn from_births(estimate: &Estimate, position: usize, ages: &[AgeGroup]) -> Option<Vec<Vec<Children>>> {
    let (coverage, survivorship) = (&estimate.aligned.coverage, estimate.survivorship());
    let (sex, end) = (coverage.sexes[position], f64::from(estimate.period().to) + 0.5);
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
            reference.iter().map(|(row, _)| counted(estimate, *row, position, age)).sum(),
        ))
    };
    let ratios_of = |owner| -> Option<Vec<f64>> {
        if estimate.basis == Basis::Census {
            return ages.iter().map(|age| census_ratio(*age)).collect();
        }
        let schedules = survivorship.schedules::<f64>(owner, sex, &mut Vec::new()).ok()?;
        let ratio = |schedule: &Schedule, age| match schedule {
            Schedule::Table(_, table) => from_birth(table, age),
            Schedule::Ratios(..) => None,
        };
        let mean = |age: &AgeGroup| {
            schedules.iter().map(|schedule| Some(ratio(schedule, *age)? / schedules.len() as f64)).sum()
        };
        ages.iter().map(mean).collect()
    };
    let mut latest: Option<(RegionId, Vec<f64>)> = None;
    let of_region = |(row, &region): (usize, &RegionId)| {
        let owner = survivorship.owner(region).ok()?;
        if latest.as_ref().is_none_or(|(known, _)| *known != owner) {
            latest = Some((owner, ratios_of(owner)?));
        }
        let follow = |(&age, &ratio): (&AgeGroup, &f64)| {
            let cohort = Cohort::new(age, births(region, age)?, counted(estimate, row, position, age), ratio);
            let born = Some([cohort.start, cohort.survivors]);
            Some(Children { age, from: ChildrenFrom::Births, born, end: cohort.end, net: estimate.net(&cohort) })
        };
        ages.iter().zip(&latest.as_ref()?.1).map(follow).collect()
    };
    estimate.regions().iter().enumerate().map(of_region).collect()
}

fn from_mothers(estimate: &Estimate, position: usize, ages: &[AgeGroup]) -> Option<Vec<Vec<Children>>> {
    let years = estimate.period().years();
    let of_region = |(row, &region): (usize, &RegionId)| {
        let women = estimate.cohorts(region, Sex::Female).iter();
        let women: Vec<_> = women.map(|cohort| (cohort.age.older(years), cohort.end, estimate.net(cohort))).collect();
        let brought = |&age: &AgeGroup| {
            let end = counted(estimate, row, position, age);
            Children {
                age,
                from: ChildrenFrom::ChildWomanRatios,
                born: None,
                end,
                net: children_of_migrants(age, end, years, &women),
            }
        };
        (!women.is_empty()).then(|| ages.iter().map(brought).collect())
    };
    estimate.regions().iter().enumerate().map(of_region).collect()
}

/// The balancing equation of one region and sex, from mid-year to mid-year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Balance {
    pub start: f64,
    pub end: f64,
    pub births: f64,
    pub deaths: f64,
    pub net: f64,
    /// Whether years or sexes of the registers had to be filled in.
    pub estimated: bool,
}

impl super::Aligned {
    /// `None` where the births or the deaths do not reach over the period.
    pub fn balance(&self, region: RegionId, sex: Sex) -> Option<Balance> {
        let span = [self.period.from, self.period.to].map(|year| f64::from(year) + 0.5);
        let rows =
            self.coverage.regions.iter().enumerate().filter(|(_, own)| region == RegionId::ALL || **own == region);
        let sexes = self.coverage.sexes.iter().enumerate().filter(|(_, own)| sex == Sex::Both || **own == sex);
        let mut sum = Balance { start: 0.0, end: 0.0, births: 0.0, deaths: 0.0, net: 0.0, estimated: false };
        for (row, &region) in rows {
            let events = |measure| vital::between(&self.data, region, sex, measure, span);
            let (births, deaths) = (events(Measure::Births)?, events(Measure::Deaths)?);
            sum.births += births.count;
            sum.deaths += deaths.count;
            sum.estimated |= births.estimated || deaths.estimated;
            for [start, end] in sexes.clone().map(|(position, _)| self.mid_year(row, position)) {
                sum.start += start.total();
                sum.end += end.total();
            }
        }
        (sum.start + sum.end > 0.0)
            .then(|| Balance { net: survival_ratio::balance(sum.start, sum.end, sum.births, sum.deaths), ..sum })
    }
}
