//! The working of any named number, recorded by computing it again.

use std::rc::Rc;

use super::age_projection::Projection;
use super::country::Countries;
use super::data::Data;
use super::mortality::Given;
use super::net::{Basis, Estimate};
use super::quality::{self, Ranges};
use super::{Corrections, Mortality};
use crate::methods::quality::{age_ratios, sex_ratios};
use crate::model::working::{Formula, Recorded, Working};
use crate::model::{Key, Number, RegionId, Scope, Sex, Step};

/// What a study's numbers were computed from.
pub struct Context<'a> {
    pub data: &'a Data,
    pub corrections: &'a Corrections,
    pub mortality: &'a Mortality,
    pub estimate: Option<&'a Estimate>,
    /// The life tables on show.
    pub given: Option<&'a Given>,
    /// The scenario on show.
    pub projection: Option<&'a Projection>,
}

impl Context<'_> {
    /// The formula of a number. A step that only copies another, such as grouping what is already grouped, is passed
    /// through, so the key may be that of an earlier step.
    pub fn formula(&self, mut key: Key) -> Option<(Key, Rc<Formula>)> {
        let mut working = self.record(key);
        loop {
            let formula = working.formula(key)?.clone();
            match *formula {
                Formula::Result(_, earlier) if earlier.step != key.step && is_copy(key.step) => {
                    key = earlier;
                    if working.formula(key).is_none() {
                        working = self.record(key);
                    }
                }
                _ => return Some((key, formula)),
            }
        }
    }

    fn record(&self, key @ Key { scope, step, .. }: Key) -> Working {
        if step.is_of_projection() {
            return self.projection.map(|projection| projection.working(scope)).unwrap_or_default();
        }
        // What fails to compute is left out of the record, and so has no formula.
        Working::record(|| match step {
            _ if step >= Step::Whipple => self.quality(scope),
            _ if step <= Step::Corrected => self.census(key),
            _ if step <= Step::SingleAge => {
                _ = self.estimate.map(|estimate| estimate.aligned().pair::<Recorded>(scope.region, scope.sex))
            }
            _ if step <= Step::GivenRatio || step == Step::CensusRatio => self.mortality(scope),
            _ => _ = self.estimate.map(|estimate| estimate.retrace::<Recorded>(scope.region, scope.sex)),
        })
    }

    fn census(&self, key: Key) {
        // Only an estimate groups a census by cohort, which starts at other ages than the usual groups.
        let by_cohort = self.estimate.filter(|estimate| {
            let offset = estimate.years() % 5;
            offset > 0 && (key.age.start() % 5 == offset || key.age.end().is_some_and(|end| end % 5 == offset))
        });
        if let Some(estimate) = by_cohort {
            _ = estimate.aligned().stages::<Recorded>(key.scope);
        }
        _ = self.data.stages::<Recorded>(key.scope, self.corrections);
    }

    fn quality(&self, scope: Scope) {
        for sex in [scope.sex, Sex::Both] {
            quality::indices::<Recorded>(self.data, Scope { sex, ..scope }, &Ranges::default());
        }
        if let Some(groups) = quality::counted_groups::<Recorded>(self.data, scope) {
            age_ratios(&groups);
        }
        if let Some([men, women]) = quality::groups::<Recorded>(self.data, scope).filter(|_| scope.sex == Sex::Both) {
            Recorded::enter(scope);
            sex_ratios(&men, &women);
        }
    }

    fn mortality(&self, scope: Scope) {
        if let Some(estimate) = self.estimate {
            let survivorship = estimate.survivorship();
            let has_owners = matches!(estimate.basis(), Basis::Given(_) | Basis::Atlas(Countries::Each));
            let owner = if has_owners { scope.region } else { RegionId::ALL };
            for &sex in &estimate.aligned().coverage.sexes {
                let shares = survivorship.shares::<Recorded>(owner, sex, &mut Vec::new());
                _ = shares.map(|shares| survivorship.ratios(owner, sex, &shares, estimate.ages()));
            }
        }
        if let Some(given) = self.given {
            let tables = given.tables_of(self.data, scope.region).into_iter().filter(|id| id.scope() == scope);
            for id in tables {
                _ = given.life_table::<Recorded>(self.data, id, self.mortality);
            }
        }
    }
}

/// Steps that say nothing when they leave a number as it was.
fn is_copy(step: Step) -> bool {
    matches!(step, Step::Grouped | Step::CountedGroup | Step::Net | Step::Ratio | Step::Deaths | Step::Exposure)
        || matches!(step, Step::Base | Step::Whole | Step::Projected)
}
