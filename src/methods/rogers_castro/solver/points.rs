//! The weighted points that a curve is drawn towards.

use super::super::Schedule;
use super::algebra::{Block, LANES, block};

/// The weight of the straight line between neighbouring net rates, at each quarter of the way.
const TETHER: f64 = 0.01;

/// Ages and targets in units of the largest rate, so that the search is the same at every scale.
#[derive(Clone)]
pub struct Points {
    pub x: Vec<Block>,
    /// The square root of each point's weight.
    pub weight: Vec<Block>,
    /// Each point's rate times `weight`.
    pub target: Vec<Block>,
    pub span: (f64, f64),
    pub scale: f64,
}

impl Points {
    /// The observations alone.
    pub fn plain(schedule: &Schedule) -> Self {
        Self::tethered(schedule, &[], 0.0)
    }

    /// The observations, and three light points on the line between each pair, which keep the curve near it.
    pub fn guarded(schedule: &Schedule) -> Self {
        Self::tethered(schedule, &[0.25, 0.5, 0.75], TETHER)
    }

    /// Nearly the same objective as [`Self::guarded`] for half the work: one point stands for the three.
    pub fn roughly_guarded(schedule: &Schedule) -> Self {
        Self::tethered(schedule, &[0.5], 2.5 * TETHER)
    }

    /// Rates with weights of their own, of which only the proportions matter.
    pub fn weighted(schedule: &Schedule, rates: &[f64], weights: &[f64]) -> Self {
        let mean = weights.iter().sum::<f64>() / weights.len() as f64;
        let points = schedule.x().iter().zip(rates).zip(weights).map(|((&x, &rate), weight)| [x, rate, weight / mean]);
        Self::new(schedule, &points.collect::<Vec<_>>())
    }

    fn tethered(schedule: &Schedule, shares: &[f64], weight: f64) -> Self {
        let (x, rates) = (schedule.x(), schedule.rates());
        let mut points: Vec<_> = x.iter().zip(rates).map(|(&x, &rate)| [x, rate, 1.0]).collect();
        for (x, rates) in x.windows(2).zip(rates.windows(2)) {
            let along = |pair: &[f64], share: f64| pair[0] + share * (pair[1] - pair[0]);
            points.extend(shares.iter().map(|&share| [along(x, share), along(rates, share), weight]));
        }
        Self::new(schedule, &points)
    }

    /// From rows of age, rate and weight.
    fn new(schedule: &Schedule, points: &[[f64; 3]]) -> Self {
        let (span, scale) = (schedule.span(), schedule.scale());
        let column = |value: &dyn Fn([f64; 3]) -> f64| {
            let padded = |chunk: &[[f64; 3]], lane| chunk.get(lane).copied().unwrap_or([span.0, 0.0, 0.0]);
            points.chunks(LANES).map(|chunk| block(|lane| value(padded(chunk, lane)))).collect()
        };
        Self {
            x: column(&|[x, ..]| x),
            weight: column(&|[.., weight]| weight.sqrt()),
            target: column(&|[_, rate, weight]| rate / scale * weight.sqrt()),
            span,
            scale,
        }
    }
}
