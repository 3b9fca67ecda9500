//! The band that four totals in five should fall in. Its constants come from the backtests in `docs/projection.md`.

use std::f64::consts::E;

use super::{Frame, at_least};
use crate::model::{Number, Step};

/// The half-width of a decade's band, in logarithms: for any region, for one of `SMALL_REGION` people, and for each
/// unit of growth that is not the whole's.
const FOR_ANY: f64 = 0.025;
const FOR_SMALL: f64 = 0.045;
const FOR_UNUSUAL: f64 = 0.3;
const SMALL_REGION: f64 = 10_000.0;

/// How far a region's growth over a decade is from the whole's, in logarithms. Each is given one step apart.
pub fn unusual_growth(own: [f64; 2], whole: [f64; 2], step: i16) -> f64 {
    let growth = |[before, after]: [f64; 2]| (after.max(1.0) / before.max(1.0)).ln();
    (growth(own) - growth(whole)).abs() * 10.0 / f64::from(step)
}

/// The edges around `total`, for the frame's whole and year.
pub fn band<N: Number>(frame: Frame, total: N, at_census: N, unusual: f64) -> [N; 2] {
    let unusual = frame.after(0).of_whole(Step::UnusualGrowth, || N::from(unusual));
    let width = frame.of_whole(Step::BandWidth, || {
        let smallness = (N::from(SMALL_REGION) / at_least(at_census, 1.0)).pow(0.25.into());
        (N::from(FOR_ANY) + smallness * FOR_SMALL + unusual * FOR_UNUSUAL) * (f64::from(frame.ahead) / 10.0)
    });
    let factor = N::from(E).pow(width);
    [(total / factor).named(Step::BandLow), (total * factor).named(Step::BandHigh)]
}
