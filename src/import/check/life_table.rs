//! What a life table leaves unsaid: that its last age is open, and that a column is given per thousand.

use rustc_hash::FxHashMap;

use crate::import::reading::Notes;
use crate::import::thresholds::EARLIEST_LAST_AGE;
use crate::model::{AgeGroup, ByAge, Measure, Series};

/// The most that each can be on the unit.
const LARGEST: [(Measure, f64); 2] = [(Measure::DeathProbability, 1.0), (Measure::DeathRate, 10.0)];
/// On the unit, most ages are far below this.
const HIGH: f64 = 0.3;

pub fn mend(series: &mut [Series], notes: &mut Notes) {
    // One impossible figure is a mistake, not a unit: most of the column must be too large as well.
    let is_too_large = |measure, most| {
        let values = || series.iter().filter(|own| own.measure == measure).flat_map(|own| own.values.values());
        values().any(|value| *value > most) && 2 * values().filter(|value| **value > HIGH).count() > values().count()
    };
    let per_thousand = LARGEST.map(|(measure, most)| is_too_large(measure, most).then_some(measure));
    let last_age = |series: &Series| series.values.ages().last().map(|age| age.start());
    let mut oldest: FxHashMap<_, Option<u16>> = FxHashMap::default();
    for series in &*series {
        let known = oldest.entry((series.region, series.when, series.sex)).or_default();
        *known = last_age(series).max(*known);
    }
    for series in series {
        if per_thousand.contains(&Some(series.measure)) {
            series.values = series.values.scaled(1e-3);
            notes.remark(notice!("read-per-thousand").text("column", series.measure.name()));
        }
        let mut ages = series.values.ages().to_vec();
        let is_last = oldest.get(&(series.region, series.when, series.sex)) == Some(&last_age(series));
        let is_open = |last: &&mut AgeGroup| is_last && last.width() == Some(1) && last.start() >= EARLIEST_LAST_AGE;
        if let Some(last) = ages.last_mut().filter(is_open) {
            *last = AgeGroup::open(last.start());
            series.values = ByAge::new(ages, series.values.values().to_vec()).unwrap_or_default();
        }
    }
}
