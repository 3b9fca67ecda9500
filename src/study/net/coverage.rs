//! Which regions and sexes two censuses can compare.

use crate::model::{Kind, Notice, Period, RegionId, Role, Scope, Sex};
use crate::study::data::Data;

/// A total this close to the sum of the regions is that sum.
const SAME_TOTAL: f64 = 1e-4;

#[derive(Clone, Debug)]
pub struct Coverage {
    /// Those in both censuses.
    pub regions: Vec<RegionId>,
    /// Those counted apart in both; `Both` alone if the censuses do not tell them apart.
    pub sexes: Vec<Sex>,
    /// A population that holds the regions and more, for census survival ratios. Without one, their sum serves.
    pub reference: Option<RegionId>,
    /// Regions only in the first census, and only in the second.
    pub unmatched: [Vec<RegionId>; 2],
}

impl Coverage {
    pub fn new(data: &Data, period: Period) -> Result<Self, Notice> {
        data.periods()?;
        let years = [period.from, period.to];
        years.iter().try_for_each(|year| data.require_census(*year))?;
        if period.from >= period.to {
            return Err(Notice::new("period-backwards").text("from", period.from).text("to", period.to));
        }
        let (mut regions, mut unmatched) = (Vec::new(), [Vec::new(), Vec::new()]);
        for &region in data.units() {
            match years.map(|year| data.any_census_entry(region, year).is_some()) {
                [true, true] => regions.push(region),
                [true, false] => unmatched[0].push(region),
                [false, true] => unmatched[1].push(region),
                [false, false] => {}
            }
        }
        let Some(&first) = regions.first() else {
            let [earlier, later] = unmatched.map(|regions| data.labels(regions));
            let notice = Notice::new("regions-none-shared").text("from", period.from).text("to", period.to);
            return Err(notice
                .list("earlier", earlier)
                .list("later", later)
                .in_file(&data.file_names(Kind::Population).join(", ")));
        };
        let [earlier, later] = years.map(|year| data.sexes_counted(RegionId::ALL, year));
        let sexes = if earlier == [Sex::Both] || later == [Sex::Both] || earlier.is_empty() {
            vec![Sex::Both]
        } else {
            // A sex that one census lacks is then reported as missing, not dropped.
            if earlier.len() >= later.len() { earlier } else { later }
        };
        let mut coverage = Self { regions, sexes, reference: None, unmatched };
        coverage.reference = coverage.find_reference(data, years).filter(|reference| *reference != first);
        Ok(coverage)
    }

    fn find_reference(&self, data: &Data, years: [i16; 2]) -> Option<RegionId> {
        let total = |region, year| {
            self.sexes.iter().map(|sex| data.total_counted(Scope::year(region, *sex, year))).sum::<Option<f64>>()
        };
        let totals = |region| Some([total(region, years[0])?, total(region, years[1])?]);
        if let Some(chosen) = data.chosen_reference.filter(|chosen| totals(*chosen).is_some()) {
            return Some(chosen);
        }
        let aggregates = data.regions().filter(|region| data.region(*region).role == Role::Aggregate);
        let candidates = aggregates.filter_map(|region| Some((region, totals(region)?)));
        let (largest, sizes) = candidates.max_by(|one, other| one.1[1].total_cmp(&other.1[1]))?;
        let sum = |year| self.regions.iter().filter_map(|region| total(*region, year)).sum::<f64>();
        let excess = [0, 1].map(|census| sizes[census] / sum(years[census]) - 1.0);
        (excess.iter().all(|excess| *excess > -SAME_TOTAL) && excess.iter().any(|excess| *excess > SAME_TOTAL))
            .then_some(largest)
    }

    pub fn with_reference(&self) -> impl Iterator<Item = RegionId> {
        self.regions.iter().copied().chain(self.reference)
    }

    /// The sexes of the results: those compared, and both together if they are two.
    pub fn reported_sexes(&self) -> &[Sex] {
        if self.sexes.len() == 2 { &Sex::ALL } else { &self.sexes }
    }

    /// Whether census survival ratios would compare a region with anything but itself.
    pub fn allows_census_survival(&self) -> bool {
        self.reference.is_some() || self.regions.len() > 1
    }
}
