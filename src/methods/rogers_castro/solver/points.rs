//! The weighted points that a curve is drawn towards.

use super::algebra::{Block, LANES, block};
use crate::methods::rogers_castro::{Kind, Schedule};

/// Light points on the straight line between neighbouring observations, which keep a curve from swinging there.
#[derive(Clone, Copy)]
pub struct Tether {
    /// Where they lie, as shares of the interval.
    shares: &'static [f64],
    weight: f64,
}

impl Tether {
    pub const NONE: Self = Self { shares: &[], weight: 0.0 };

    /// That of the objective. A gross schedule's is just enough to flatten a spike that no observation asks for.
    pub fn full(kind: Kind) -> Self {
        match kind {
            Kind::Net => Self { shares: &[0.25, 0.5, 0.75], weight: 0.01 },
            Kind::Gross => Self { shares: &[0.5], weight: 1e-4 },
        }
    }

    /// Nearly the same for half the points, to search with.
    pub fn rough(kind: Kind) -> Self {
        match kind {
            Kind::Net => Self { shares: &[0.5], weight: 0.03 },
            Kind::Gross => Self::NONE,
        }
    }
}

/// Ages and targets in units of the largest rate, so that the search is the same at every scale.
pub struct Points {
    pub x: Vec<Block>,
    /// The square root of each point's weight.
    pub weight: Vec<Block>,
    /// Each point's rate times `weight`.
    pub target: Vec<Block>,
    /// The years from each block to the next, if the points are evenly spaced.
    pub stride: Option<f64>,
    pub span: (f64, f64),
    pub scale: f64,
}

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    rate: f64,
    weight: f64,
}

impl Points {
    /// The schedule's rates, equally weighted.
    pub fn new(schedule: &Schedule, tether: Tether) -> Self {
        Self::weighted(schedule, schedule.rates(), &vec![1.0; schedule.x().len()], tether)
    }

    /// Rates at the schedule's ages, with weights of which only the proportions matter.
    pub fn weighted(schedule: &Schedule, rates: &[f64], weights: &[f64], tether: Tether) -> Self {
        let (span, scale) = (schedule.span(), schedule.scale());
        let mean_weight = weights.iter().sum::<f64>() / weights.len() as f64;
        let observed =
            |i: usize| Point { x: schedule.x()[i], rate: rates[i] / scale, weight: weights[i] / mean_weight };
        let mut points = vec![observed(0)];
        for (from, to) in (1..rates.len()).map(|i| (observed(i - 1), observed(i))) {
            points.extend(tether.shares.iter().map(|share| Point {
                x: from.x + share * (to.x - from.x),
                rate: from.rate + share * (to.rate - from.rate),
                weight: tether.weight * from.weight.min(to.weight),
            }));
            points.push(to);
        }

        let step = (span.1 - span.0) / (points.len() - 1) as f64;
        let even = points.len() >= LANES && points.windows(2).all(|pair| (pair[1].x - pair[0].x - step).abs() < 1e-12);
        points.resize(points.len().next_multiple_of(LANES), Point { x: span.1, rate: 0.0, weight: 0.0 });
        let column =
            |value: fn(Point) -> f64| points.chunks(LANES).map(|four| block(|lane| value(four[lane]))).collect();
        Self {
            x: column(|point| point.x),
            weight: column(|point| point.weight.sqrt()),
            target: column(|point| point.rate * point.weight.sqrt()),
            stride: even.then_some(LANES as f64 * step),
            span,
            scale,
        }
    }
}
