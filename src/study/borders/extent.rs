//! Whether regions that only one census has come from moved borders, or are simply missing from a file.

use super::cohorts::counted;
use crate::methods::statistics::order;
use crate::model::{Period, RegionId, Sex};
use crate::study::data::Data;

/// The share of a population that is usually alive a year later.
const YEARLY_SURVIVAL: f64 = 0.993;
/// They are missing if they take the whole's survival this much further from the usual,
const FAR_FROM_USUAL: f64 = 0.1;
/// or if they take it at all further from the usual, and this much further from the typical region's.
const FAR_FROM_TYPICAL: f64 = 0.01;
const FEWEST_FOR_TYPICAL: usize = 3;

/// People at the first census, and those old enough at the second to have been among them.
type Followed = [f64; 2];

pub fn followed(data: &Data, period: Period, sexes: &[Sex], regions: &[RegionId]) -> Vec<Followed> {
    let of_region =
        |own: &RegionId| counted(data, *own, period, sexes).map(|own| own.map_or(0.0, |own| own.followed()));
    regions.iter().map(of_region).collect()
}

/// A moved border leaves the whole's survival as it was, and changes that of a few `matched` regions.
pub fn may_have_moved(period: Period, matched: &[Followed], unmatched: &[Followed]) -> bool {
    let (with, without) = (log_survival(&[matched, unmatched].concat()), log_survival(matched));
    let further_from = |expected: f64| (with - expected).abs() - (without - expected).abs();
    let from_usual = further_from(f64::from(period.years()) * YEARLY_SURVIVAL.ln());
    let is_untypical = matched.len() >= FEWEST_FOR_TYPICAL && further_from(typical(matched)) > FAR_FROM_TYPICAL;
    from_usual <= if is_untypical { 0.0 } else { FAR_FROM_USUAL }
}

fn log_survival(regions: &[Followed]) -> f64 {
    let total = |census: usize| regions.iter().map(|own| own[census]).sum::<f64>().max(1.0);
    (total(1) / total(0)).ln()
}

/// That of the region in which the median person lives.
fn typical(regions: &[Followed]) -> f64 {
    let survivals: Vec<f64> = regions.chunks(1).map(log_survival).collect();
    let mut left = regions.iter().map(|[start, _]| start).sum::<f64>() / 2.0;
    for at in order(&survivals) {
        left -= regions[at][0];
        if left <= 0.0 {
            return survivals[at];
        }
    }
    0.0
}
