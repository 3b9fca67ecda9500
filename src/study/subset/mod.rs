//! A study cut down to one region, for a short link: the lightest cut that gives the same result.

mod brief;
mod cut;

use super::Study;
use super::net::{Estimate, KeptRange, SAME};
use crate::model::{Kind, RegionId, Sex};
use cut::Load;

pub(super) const CENSUS_RATIOS_FILE: &str = "census-survival-ratios.csv";
pub(super) const GUESSED_RATIOS_FILE: &str = "guessed-survival-ratios.csv";
const MORTALITY: [Kind; 5] =
    [Kind::LifeTable, Kind::SurvivalRatios, Kind::Deaths, Kind::SeparationFactors, Kind::InfantDeaths];
/// Mortality with more figures than these, such as a table for each year, goes along as the ratios that it gave.
const MOST_MORTALITY_FIGURES: usize = 600;
/// More dates than these are a yearly series, of which only the two on show go along.
const MOST_CENSUSES: usize = 7;

#[doc(hidden)]
impl Study {
    /// Only what one region's results need. What needs every region or a heavy file, such as census survival ratios,
    /// an area's rates or the range, comes along for the period on show, so that the region's results stay the same.
    pub fn only(&self, data: &super::Data, region: RegionId, estimate: Option<&Estimate>) -> Self {
        let cut = |load| self.cut(data, region, estimate, load);
        let Some(estimate) = estimate.filter(|own| own.row(region, own.everyone()).is_some()) else {
            return cut(Load::Everything);
        };
        // A projection may read life tables rather than ratios, and other years of a series.
        let reads_more =
            self.settings.age_projection.model.has_components() || data.census_years().len() > MOST_CENSUSES;
        let loads: &[Load] = match cut(Load::Needed).mortality_figures() {
            _ if self.is_projected() && reads_more => &[],
            ..=MOST_MORTALITY_FIGURES => &[Load::Needed, Load::Ratios],
            _ => &[Load::Ratios, Load::Needed],
        };
        let lightest = loads.iter().map(|load| cut(*load)).find(|study| study.gives_the_result_of(estimate, region));
        let mut study = lightest.unwrap_or_else(|| cut(Load::Everything));
        study.keep_the_range(estimate, region);
        study
    }

    /// Whether a study of one region has the net and the margin that the whole gave it.
    pub fn gives_the_result_of(&self, whole: &Estimate, region: RegionId) -> bool {
        let Ok(alone) = self.net_migration(whole.period()) else { return false };
        let is_same = |sex: &Sex| {
            let figures = |estimate: &Estimate, region| {
                [estimate.total(region, *sex), estimate.margin_of(region, *sex).unwrap_or(0.0)]
            };
            figures(&alone, RegionId::ALL)
                .iter()
                .zip(figures(whole, region))
                .all(|(own, wanted)| (own - wanted).abs() < SAME)
        };
        alone.sexes() == whole.sexes() && whole.sexes().iter().all(is_same)
    }

    fn mortality_figures(&self) -> usize {
        let tables =
            self.inputs.iter().filter_map(|input| input.table()).filter(|table| MORTALITY.contains(&table.kind));
        tables.flat_map(|table| &table.series).map(|series| series.values.ages().len()).sum()
    }

    fn keep_the_range(&mut self, whole: &Estimate, region: RegionId) {
        self.settings.net.kept_range = None;
        let alone = self.net_migration(whole.period()).ok();
        self.settings.net.kept_range = alone.and_then(|alone| KeptRange::new(whole, region, &alone));
    }

    fn drop_idle_sources(&mut self) {
        self.sources.retain(|file, _| self.inputs.iter().any(|input| input.name() == file));
    }
}
