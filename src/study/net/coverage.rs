//! Which regions and sexes two censuses can compare, and with what whole.

use super::borders;
use crate::model::{Kind, Notice, Period, RegionId, Role, Scope, Sex};
use crate::study::data::Data;

/// A total this close to the sum of the regions is that sum.
const SAME_TOTAL: f64 = 1e-4;
/// Another file's total that is only this much larger than the regions is another count of them, not a wider area.
const ANOTHER_COUNT: f64 = 0.1;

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
    /// Whether their people seem to be in the other census under other names.
    pub borders_may_have_moved: bool,
}

impl Coverage {
    pub fn new(data: &Data, period: Period) -> Result<Self, Notice> {
        data.require_period(period)?;
        let years = [period.from, period.to];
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
            let notice = notice!("regions-none-shared").text("from", period.from).text("to", period.to);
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
        let mut coverage = Self { regions, sexes, reference: None, unmatched, borders_may_have_moved: false };
        coverage.borders_may_have_moved =
            coverage.has_unmatched() && borders::may_have_moved(data, period, &coverage.sexes, &coverage.regions);
        coverage.reference = coverage.find_reference(data, years).filter(|reference| *reference != first);
        Ok(coverage)
    }

    /// The chosen region; else the censuses' own total; else a wider area in another file; else everyone counted.
    fn find_reference(&self, data: &Data, years: [i16; 2]) -> Option<RegionId> {
        let total = |region, year| {
            self.sexes.iter().map(|sex| data.total_counted(Scope::year(region, *sex, year))).sum::<Option<f64>>()
        };
        let totals = |region| Some([total(region, years[0])?, total(region, years[1])?]);
        if let Some(chosen) = data.chosen_reference.filter(|chosen| totals(*chosen).is_some()) {
            return Some(chosen);
        }
        let sums = years.map(|year| self.regions.iter().filter_map(|region| total(*region, year)).sum::<f64>());
        let is_own = |region| years.iter().all(|year| data.is_in_a_file_of(region, &self.regions, *year));
        let aggregates = data.regions().filter(|region| data.region(*region).role == Role::Aggregate);
        let mut wholes: Vec<(RegionId, [f64; 2])> = aggregates
            .filter_map(|region| Some((region, totals(region)?)))
            .map(|(region, sizes)| (region, [0, 1].map(|census| sizes[census] / sums[census] - 1.0)))
            .filter(|(_, excess)| excess.iter().all(|excess| *excess > -SAME_TOTAL))
            .collect();
        let has_own = wholes.iter().any(|(region, _)| is_own(*region));
        wholes.retain(|(region, _)| !has_own || is_own(*region));
        let least = if has_own { SAME_TOTAL } else { ANOTHER_COUNT };
        let largest = wholes.into_iter().max_by(|one, other| one.1[1].total_cmp(&other.1[1]));
        let wider = largest.filter(|(_, excess)| excess.iter().any(|excess| *excess > least));
        wider.map(|(region, _)| region).or(self.borders_may_have_moved.then_some(RegionId::EVERYONE))
    }

    pub fn has_unmatched(&self) -> bool {
        self.unmatched.iter().any(|regions| !regions.is_empty())
    }

    /// The position of a sex among those compared.
    pub fn position_of(&self, sex: Sex) -> usize {
        self.sexes.iter().position(|own| *own == sex).unwrap_or(0)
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
