//! Natural growth for a reader who gave none.

use super::components::population_in;
use super::{ProjectionSettings, Scenario, Start};
use crate::methods::growth;
use crate::model::{Kind, Notice, Period};
use crate::study::age_projection::is_of_totals;
use crate::study::data::Data;
use crate::study::flows::FlowSettings;

/// Whether a file is there for this model alone.
pub fn has_components(data: &Data) -> bool {
    data.tables(Kind::Components).any(|(_, table)| !is_of_totals(table) || !data.has(Kind::Population))
}

impl Start {
    /// As the page and its documents have it: natural growth that no file gives comes from two censuses, or is asked for.
    pub fn completed(data: &Data, flows: &FlowSettings, settings: &ProjectionSettings) -> Result<Self, Notice> {
        if !has_components(data) && !data.has(Kind::Flows) && !data.has(Kind::Births) {
            let has_census = data.has(Kind::Population);
            return Err(if has_census {
                notice!("projection-needs-matrix")
            } else {
                notice!("projection-no-population")
            });
        }
        let mut start = Self::new(data, flows, settings.base_year)?;
        let lacking = std::mem::take(&mut start.lacks_natural);
        if lacking.is_empty() || settings.scenarios.iter().all(|scenario| !scenario.natural) {
            return Ok(start);
        }
        let names = data.labels(lacking.iter().map(|at| start.regions[*at]));
        let needs = || notice!("projection-needs-natural").list("regions", names.clone());
        let periods = data.periods().unwrap_or_default().into_iter();
        let period = periods.min_by_key(|period| period.to.abs_diff(start.year)).ok_or_else(needs)?;
        for &at in &lacking {
            let left = start.growth_left(data, at, period).ok_or_else(needs)?;
            for rates in start.histories[at].iter_mut() {
                rates.natural = left - rates.international;
            }
        }
        start.lacks_international.retain(|at| !lacking.contains(at));
        start.notices.push(notice!("projection-natural-from-censuses").text("period", period).list("regions", names));
        Ok(start)
    }

    /// A region's yearly growth between two censuses, less what the matrix explains. The divisor is the usual one, so
    /// that a scenario's own changes only migration.
    fn growth_left(&self, data: &Data, at: usize, period: Period) -> Option<f64> {
        let region = self.regions[at];
        let [earlier, later] = [period.from, period.to].map(|year| {
            let people =
                data.parts(region).filter_map(|part| population_in(data, part, year)).reduce(|sum, own| sum + own);
            people.map(|people| (people, data.census_moment(region, year)))
        });
        let ((earlier, since), (later, until)) = (earlier?, later?);
        if self.populations[at] <= 0.0 {
            return Some(0.0);
        }
        let net = if at < self.flows.regions() { self.flows.exchange(at).net() } else { 0.0 };
        let internal = net / self.divisor(&Scenario::default()) / self.populations[at];
        Some(growth::rate(earlier, later, (until - since) * 365.25)? - internal)
    }
}
