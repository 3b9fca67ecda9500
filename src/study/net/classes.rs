//! Regions by class, and the outlook for the next period.

use super::Estimate;
use crate::methods::typology::{Class, Signs};
use crate::model::{ByAge, RegionId, Sex};
use crate::study::census;

#[doc(hidden)]
impl Estimate {
    pub fn signs(&self, region: RegionId, sex: Sex) -> Signs {
        Signs::of(self.cohorts(region, sex).iter().map(|cohort| self.net(cohort)))
    }

    /// How many regions are in a class, and their net migrants by age. `None` if there are none.
    pub fn class_total(&self, class: Class, sex: Sex) -> Option<(usize, ByAge)> {
        let members = self.regions().iter().filter(|region| self.signs(**region, sex).class() == class);
        let nets: Vec<ByAge> = members.map(|region| self.nets(*region, sex)).collect();
        Some((nets.len(), census::sum(&nets.iter().collect::<Vec<_>>())?))
    }

    /// A net figure at each side of the band. For a loss, the side that adds is the lower.
    pub fn outlook(&self, net: f64) -> [f64; 2] {
        self.settings.band.map(|share| net * (1.0 + share))
    }
}
