//! Which regions and sexes two censuses can compare, and with what whole.

use crate::model::{Kind, Notice, Period, RegionId, Role, Scope, Sex};
use crate::study::borders::Matching;
use crate::study::data::Data;

/// A total this close to the sum of the regions is that sum.
const SAME_TOTAL: f64 = 1e-4;
/// Another file's total that is only this much larger than the regions is another count of them, not a wider area.
const ANOTHER_COUNT: f64 = 0.1;

#[derive(Clone, Debug)]
pub struct Coverage {
    /// Those in both censuses.
    pub regions: Vec<RegionId>,
    /// Those of them on show. The others are computed too, so that no figure depends on what is shown.
    pub shown: Vec<RegionId>,
    /// Those counted apart in both; `Both` alone if the censuses do not tell them apart.
    pub sexes: Vec<Sex>,
    /// A population that holds the regions and more, for census survival ratios. Without one, their sum serves.
    pub reference: Option<RegionId>,
    pub matching: Matching,
}

impl Coverage {
    pub fn new(data: &Data, period: Period) -> Result<Self, Notice> {
        data.require_period(period)?;
        let years = [period.from, period.to];
        let matching = Matching::new(data, data.all_units(), period);
        let shown: Vec<RegionId> = matching.shared.iter().copied().filter(|own| data.is_shown(*own)).collect();
        if shown.is_empty() {
            let of = |year| data.units().iter().copied().filter(move |own| data.any_census_entry(*own, year).is_some());
            let [earlier, later] = years.map(|year| data.labels(of(year)));
            let notice = match data.within().zip([earlier.is_empty(), later.is_empty()].iter().position(|lacks| *lacks))
            {
                Some((within, census)) => {
                    notice!("within-uncounted").region(data.label(within)).text("year", years[census])
                }
                None => notice!("regions-none-shared").list("earlier", earlier).list("later", later),
            };
            let files = data.file_names(Kind::Population).join(", ");
            return Err(notice.text("from", period.from).text("to", period.to).in_file(&files));
        }
        let (regions, sexes) = (matching.shared.clone(), matching.sexes.clone());
        let mut coverage = Self { regions, shown, sexes, reference: None, matching };
        coverage.reference = coverage.find_reference(data, years).filter(|own| *own != coverage.regions[0]);
        Ok(coverage)
    }

    /// The sum of all the regions compared.
    pub fn whole(&self) -> RegionId {
        if self.shown.len() < self.regions.len() { RegionId::WHOLE } else { RegionId::ALL }
    }

    /// Whether the sum of those on show may count people who only changed region with a border.
    pub fn may_count_moved_borders(&self, data: &Data) -> bool {
        self.matching.may_have_moved && self.matching.unmatched.iter().flatten().any(|own| data.is_shown(*own))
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
        // The totals of two files of different extent may have one name.
        if self.matching.has_outside() {
            wholes.retain(|(_, excess)| (excess[0] > ANOTHER_COUNT) == (excess[1] > ANOTHER_COUNT));
        }
        let has_own = wholes.iter().any(|(region, _)| is_own(*region));
        wholes.retain(|(region, _)| !has_own || is_own(*region));
        let least = if has_own { SAME_TOTAL } else { ANOTHER_COUNT };
        let largest = wholes.into_iter().max_by(|one, other| one.1[1].total_cmp(&other.1[1]));
        let wider = largest.filter(|(_, excess)| excess.iter().any(|excess| *excess > least));
        let is_everyone = self.matching.may_have_moved && !self.matching.has_outside();
        wider.map(|(region, _)| region).or(is_everyone.then_some(RegionId::EVERYONE))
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
