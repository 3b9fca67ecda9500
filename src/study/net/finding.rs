//! What a total lets one say.

use super::{Basis, Estimate, Treatment};
use crate::methods::typology::NOBODY;
use crate::model::{Notice, RegionId, Sex};
use crate::study::Recipe;
use crate::study::country::Teller;
use crate::study::subset::CENSUS_RATIOS_FILE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Gain,
    Loss,
    /// Within its margin of zero.
    Unclear,
}

impl Verdict {
    pub fn of(net: f64, margin: Option<f64>) -> Self {
        match net {
            _ if net.abs() <= margin.unwrap_or(0.0).max(NOBODY) => Self::Unclear,
            _ if net > 0.0 => Self::Gain,
            _ => Self::Loss,
        }
    }
}

worded!(Verdict in "verdict" {
    Gain = "gain",
    Loss = "loss",
    Unclear = "unclear",
});

/// The figure that leads a result, with no more digits than it deserves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finding {
    /// A net with its margin.
    Bounded { net: f64, margin: f64, verdict: Verdict },
    /// The textbook's residual under a life table.
    Residual(f64),
    /// The textbook's net under census ratios, relative to the whole.
    Relative(f64),
    /// All regions add up to zero by construction, so this is the sum of the gains.
    Shifted(f64),
    /// All regions add up to a national total that was given.
    Given { net: f64, is_users: bool },
}

#[doc(hidden)]
impl Estimate {
    /// A total's margin. One that was given has none.
    pub fn margin_of(&self, region: RegionId, sex: Sex) -> Option<f64> {
        self.total_parts(region, sex).filter(|_| !self.is_given(region)).map(|parts| parts.margin)
    }

    pub fn verdict(&self, region: RegionId, sex: Sex) -> Verdict {
        Verdict::of(self.total(region, sex), self.margin_of(region, sex))
    }

    /// Whether all regions together only repeat a national total and the standard profile of ages.
    pub fn is_given(&self, region: RegionId) -> bool {
        self.area(region)
            .is_some_and(|area| area.region == region && matches!(area.treatment, Treatment::National { .. }))
    }

    /// Whether a region's nets by age were measured, and are not what they are by construction.
    pub fn has_measured_ages(&self, region: RegionId) -> bool {
        !self.is_zero_by_design(region) && !self.is_given(region)
    }

    /// Why they were not, and what to do.
    pub fn unmeasured_ages(&self, region: RegionId) -> Option<Notice> {
        let notice = if self.is_given(region) { notice!("net-given-choose") } else { notice!("net-choose-region") };
        (!self.has_measured_ages(region)).then_some(notice)
    }

    /// Whether mortality is a guess because nobody has told the country.
    pub fn lacks_its_country(&self) -> bool {
        matches!(self.basis, Basis::Atlas(_)) && self.told.is_some_and(|told| told.by == Teller::Nobody)
    }

    pub fn finding(&self, region: RegionId, sex: Sex) -> Finding {
        let net = self.total(region, sex);
        match self.total_parts(region, sex).map(|parts| parts.margin) {
            Some(_) if self.is_given(region) => {
                let is_users = self
                    .area(region)
                    .is_some_and(|area| matches!(area.treatment, Treatment::National { is_users: true, .. }));
                Finding::Given { net: if is_users { net } else { rounded_like(net, net) }, is_users }
            }
            Some(margin) => {
                let verdict = self.verdict(region, sex);
                Finding::Bounded { net: rounded_like(net, margin), margin: rounded_like(margin, margin), verdict }
            }
            None if self.is_zero_by_design(region) => {
                Finding::Shifted(self.regions().iter().map(|region| self.total(*region, sex).max(0.0)).sum())
            }
            None if self.is_relative() => Finding::Relative(net),
            None => Finding::Residual(net),
        }
    }

    /// Whether survival is by census ratios: the study's own, or those that a link to one region brought along.
    pub fn is_relative(&self) -> bool {
        match &self.basis {
            Basis::Given(given) => given.name(self.data()) == CENSUS_RATIOS_FILE,
            basis => *basis == Basis::Census,
        }
    }

    /// Whether it is of a study that was cut down to one region under the other recipe, and so lacks the other regions.
    pub fn is_cut_for_the_other_recipe(&self) -> bool {
        match self.recipe() {
            Recipe::Textbook => self.chosen.recommended.kept_area.is_some() && self.basis == Basis::Model,
            Recipe::Recommended => {
                self.compared().len() == 1
                    && self.data().inputs().iter().any(|input| input.name() == CENSUS_RATIOS_FILE)
            }
        }
    }

    /// People to the digits that the total's margin allows, or whole where there is none.
    pub fn rounded(&self, people: f64, region: RegionId, sex: Sex) -> f64 {
        let scale = if self.is_given(region) {
            Some(self.total(region, sex))
        } else {
            self.total_parts(region, sex).map(|parts| parts.margin)
        };
        rounded_like(people, scale.unwrap_or(1.0))
    }
}

/// To the second digit of `scale`, and never finer than whole people.
pub fn rounded_like(people: f64, scale: f64) -> f64 {
    let unit = 10f64.powf((scale.abs().max(1.0).log10().floor() - 1.0).max(0.0));
    (people / unit).round() * unit
}
