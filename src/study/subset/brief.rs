//! A study of one region cut further, to what its net migration on show needs.

use std::sync::Arc;

use super::cut::keep;
use crate::model::{Content, Kind, Period, RegionId, Series};
use crate::study::selection::View;
use crate::study::{Estimate, Input, Study};

#[doc(hidden)]
impl Study {
    /// The period's two censuses and their mortality, without the cells that they came from, and in five-year groups
    /// if that leaves the result as it is.
    pub fn only_the_result(&self, estimate: &Estimate, region: RegionId) -> Self {
        let mut plain = self.clone();
        plain.selection.view = View::Net;
        plain.settings.age_projection = Default::default();
        let alone = plain.only(estimate.data(), region, Some(estimate));
        let kept_area = alone.settings.recommended.kept_area.clone().map(|area| area.with_rates(shortened));
        for is_grouped in [true, false] {
            let inputs = alone.inputs.iter().filter_map(|input| in_brief(input, estimate.period(), is_grouped));
            let mut brief = Self { inputs: inputs.collect(), ..alone.clone() };
            brief.settings.recommended.kept_area.clone_from(&kept_area);
            brief.drop_idle_sources();
            if brief.gives_the_result_of(estimate, region) {
                brief.keep_the_range(estimate, region);
                return brief;
            }
        }
        alone
    }
}

/// Nine decimals of a rate are a hundredth of a person in ten million.
fn shortened(rate: f64) -> f64 {
    (rate * 1e9).round() / 1e9
}

fn in_brief(input: &Arc<Input>, period: Period, is_grouped: bool) -> Option<Arc<Input>> {
    let table = input.table()?;
    let is_needed = |series: &Series| match table.kind {
        Kind::Population => series.when.year().is_some_and(|year| [period.from, period.to].contains(&year)),
        kind => kind == Kind::Births || super::MORTALITY.contains(&kind),
    };
    let kept: Vec<usize> = (0..table.series.len()).filter(|at| is_needed(&table.series[*at])).collect();
    let (mut table, hand) = (keep(table, &kept)?, input.hand.within(&kept));
    // A correction names its figure by position, and must still be told.
    let is_grouped = is_grouped && table.kind == Kind::Population && hand.corrections.is_empty();
    table.sheets.clear();
    for series in &mut table.series {
        series.cells.clear();
        if table.kind == Kind::SurvivalRatios {
            series.values = series.values.map(|_, _, ratio| shortened(ratio));
        }
        if let (true, Ok(groups)) = (is_grouped, series.values.five_year_groups()) {
            series.values = groups;
        }
    }
    let mut brief = Input::new(input.name(), Content::Table(table));
    brief.hand = hand;
    Some(Arc::new(brief))
}
