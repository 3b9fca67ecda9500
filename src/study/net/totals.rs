//! An estimate's nets and rates, by cohort and in all.

use super::Estimate;
use crate::methods::recommended::{Parts, is_estimated};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, RegionId, Sex};
use crate::study::Recipe;

#[doc(hidden)]
impl Estimate {
    pub fn is_estimated(&self, cohort: AgeGroup) -> bool {
        self.recipe() == Recipe::Textbook || is_estimated(cohort, self.years())
    }

    /// The age at the first census from which cohorts have no estimate.
    pub fn first_unestimated_age(&self) -> u16 {
        self.ages.iter().find(|age| !self.is_estimated(**age)).map_or(u16::MAX, |age| age.start())
    }

    /// Nobody for a cohort without an estimate.
    pub fn net(&self, cohort: &Cohort) -> f64 {
        if self.is_estimated(cohort.age) { cohort.net(self.settings.forward_weight) } else { 0.0 }
    }

    /// Of the cohorts that have an estimate.
    pub fn nets(&self, region: RegionId, sex: Sex) -> ByAge {
        let cohorts = self.cohorts(region, sex);
        let estimated = cohorts.partition_point(|cohort| self.is_estimated(cohort.age));
        ByAge::from_fn(&self.ages[..estimated], |at, _| self.net(&cohorts[at]))
    }

    /// The same estimate with its rates per year.
    pub fn per_year(&self) -> Self {
        let mut yearly = self.clone();
        yearly.settings.per_year = true;
        yearly
    }

    pub(super) fn rate_years(&self) -> u16 {
        if self.settings.per_year { self.years() } else { 1 }
    }

    pub fn rate(&self, cohort: &Cohort) -> Option<f64> {
        cohort.rate(self.settings.forward_weight, self.rate_years()).filter(|_| self.is_estimated(cohort.age))
    }

    /// Net migrants of all cohorts, and of children if they were asked for.
    pub fn total(&self, region: RegionId, sex: Sex) -> f64 {
        let cohorts = self.cohorts(region, sex).iter().map(|cohort| self.net(cohort));
        cohorts.chain(self.children(region, sex).iter().map(|born| born.net)).sum()
    }

    /// The rate of all cohorts together, and in the recommended recipe of the children too.
    pub fn total_rate(&self, region: RegionId, sex: Sex) -> Option<f64> {
        let net = match self.recipe() {
            Recipe::Textbook => self.cohorts(region, sex).iter().map(|cohort| self.net(cohort)).sum(),
            Recipe::Recommended => self.total(region, sex),
        };
        self.as_rate(net, region, sex)
    }

    /// The margin on either side of that rate.
    pub fn rate_margin(&self, region: RegionId, sex: Sex) -> Option<f64> {
        self.as_rate(self.total_parts(region, sex)?.margin, region, sex)
    }

    /// People over the mean size of those whom the total's rate is of.
    pub fn as_rate(&self, people: f64, region: RegionId, sex: Sex) -> Option<f64> {
        let mut sizes: f64 = self.cohorts(region, sex).iter().map(|cohort| cohort.start + cohort.end).sum();
        if self.recipe() == Recipe::Recommended {
            sizes += self.children(region, sex).iter().map(|born| born.end).sum::<f64>();
        }
        (sizes > 0.0).then(|| people / (sizes / 2.0 * f64::from(self.rate_years())))
    }

    /// The parts of all cohorts and children.
    pub fn total_parts(&self, region: RegionId, sex: Sex) -> Option<Parts> {
        let (cohorts, children) = (self.parts(region, sex), self.children(region, sex));
        (!cohorts.is_empty()).then(|| Parts::sum(cohorts.iter().copied().chain(children.iter().map(|born| born.parts))))
    }
}
