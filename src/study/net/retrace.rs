//! One region and sex computed again, with a kind of number that records its working.

use super::{Estimate, follow};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, Notice, Number, RegionId, Scope, Sex, Step};

#[doc(hidden)]
impl Estimate {
    /// Computes one region and sex again from the files, through to its rates and total.
    pub fn retrace<N: Number>(&self, region: RegionId, sex: Sex) -> Result<(), Notice> {
        let scope = Scope::period(region, sex);
        let (cohorts, children) = match &self.recommended {
            Some(recommended) => recommended.retrace::<N>(self, scope)?,
            None => {
                let cohorts = self.retrace_textbook(scope)?;
                (
                    cohorts,
                    self.children(region, sex)
                        .iter()
                        .map(|born| N::from(born.net).at(Step::Children, born.age))
                        .collect(),
                )
            }
        };
        if cohorts.is_empty() {
            return Ok(());
        }
        N::enter(scope);
        let mut nets = Vec::new();
        for cohort in cohorts.iter().filter(|cohort| self.is_estimated(cohort.age)) {
            cohort.rate(self.settings.forward_weight, self.rate_years());
            nets.push(cohort.net(self.settings.forward_weight));
        }
        N::sum(nets.into_iter().chain(children)).named(Step::NetTotal);
        Ok(())
    }

    /// Every region that the results rest on.
    pub fn retraced_regions(&self) -> Vec<RegionId> {
        let mut regions = self.rows_in_order().collect::<Vec<_>>();
        let area = self.area(RegionId::ALL).map(|area| area.region);
        let reference = self.aligned.coverage.reference.filter(|_| self.basis == super::Basis::Census);
        if let Some(other) = area.or(reference).filter(|other| !regions.contains(other)) {
            regions.push(other);
        }
        regions
    }

    fn retrace_textbook<N: Number>(&self, scope: Scope) -> Result<Vec<Cohort<N>>, Notice> {
        let mut cohorts = Vec::new();
        if !matches!(scope.region, RegionId::ALL | RegionId::WHOLE) && self.aligned.coverage.sexes.contains(&scope.sex)
        {
            let (mid_year, ratios) = self.sizes_and_ratios(scope)?;
            N::enter(scope);
            follow(&mid_year, &ratios, self.years(), &mut cohorts);
        } else if self.row(scope.region, scope.sex).is_some() {
            cohorts = self.pool(scope);
        }
        Ok(cohorts)
    }

    /// A region's mid-year populations, and its survival ratios.
    pub(super) fn sizes_and_ratios<N: Number>(&self, scope: Scope) -> Result<([ByAge<N>; 2], ByAge<N>), Notice> {
        let mid_year = self.aligned.pair::<N>(scope.region, scope.sex)?.mid_year;
        let survivorship = self.survivorship();
        let owner = survivorship.owner(scope.region)?;
        let shares = survivorship.shares(owner, scope.sex, &mut Vec::new())?;
        Ok((mid_year, survivorship.ratios(owner, scope.sex, &shares, &self.ages)?))
    }

    /// Both sexes come from each sex, and all regions from each region.
    pub(super) fn members(&self, Scope { region, sex, .. }: Scope) -> Vec<Scope> {
        if self.aligned.coverage.sexes.contains(&sex) {
            let regions = if region == RegionId::ALL { self.regions() } else { self.compared() };
            regions.iter().map(|region| Scope::period(*region, sex)).collect()
        } else {
            [Sex::Male, Sex::Female].map(|sex| Scope::period(region, sex)).into()
        }
    }

    pub(super) fn pool<N: Number>(&self, scope: Scope) -> Vec<Cohort<N>> {
        let members = self.members(scope);
        N::enter(scope);
        let pooled = |(at, &age): (usize, &AgeGroup)| {
            let known = members.iter().map(|member| {
                let cohort = &self.cohorts(member.region, member.sex)[at];
                let known = |value, step| N::known(value, member.key(step, age));
                Cohort {
                    age,
                    start: known(cohort.start, Step::Start),
                    survivors: known(cohort.survivors, Step::Survivors),
                    end: known(cohort.end, Step::End),
                    forward: known(cohort.forward, Step::Forward),
                    reverse: known(cohort.reverse, Step::Reverse),
                }
            });
            Cohort::pool(age, known)
        };
        self.ages.iter().enumerate().map(pooled).collect()
    }
}
