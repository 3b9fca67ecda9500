//! The balancing equation, from registered births and deaths.

use crate::methods::survival_ratio;
use crate::model::{Measure, Notice, RegionId, Sex};
use crate::study::vital;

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
    /// How spans of years were read, and which regions have no balance.
    pub fn balance_warnings(&self) -> Vec<Notice> {
        let Self { data, coverage, .. } = self;
        let everyone = coverage.reported_sexes().last().copied().unwrap_or_default();
        let mut notices = data.warnings.clone();
        for measure in [Measure::Births, Measure::Deaths] {
            notices.extend(vital::span_remarks(data, coverage.regions[0], measure));
        }
        let lacking = coverage.shown.iter().filter(|region| self.balance(**region, everyone).is_none());
        let unmatched = coverage.matching.unmatched.iter().flatten().filter(|own| data.is_shown(**own));
        let regions = data.labels(lacking.chain(unmatched).copied());
        if !regions.is_empty() {
            notices.push(notice!("balance-left-out").list("regions", regions).text("period", self.period));
        }
        notices
    }

    /// `None` where the births or the deaths do not reach over the period.
    pub fn balance(&self, region: RegionId, sex: Sex) -> Option<Balance> {
        let span = self.interval.span();
        let is_wanted = |own: RegionId| own == region || (region == RegionId::ALL && self.data.is_shown(own));
        let rows = self.coverage.regions.iter().enumerate().filter(|(_, own)| is_wanted(**own));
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
