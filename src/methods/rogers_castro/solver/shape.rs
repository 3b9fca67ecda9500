//! The coordinates in which shapes are searched, chosen so that equal steps matter about equally.

use crate::methods::rogers_castro::elementary::{exp, exp_in_range, ln};
use crate::methods::rogers_castro::{Component, Curve};

/// `[ln(alpha + 0.02), mu / 10, ln lambda]` for a peak. A slope has only the first, for its rate.
pub type Shape = [f64; 3];
/// A shape for every component, by its index, so that one model's shapes can start another's.
pub type Shapes = [Shape; Component::COUNT];

pub const ALPHA: usize = 0;
pub const MU: usize = 1;
pub const LAMBDA: usize = 2;

/// Rates far below this all draw the same level line, and a plain logarithm would crawl among them.
pub const RATE_OFFSET: f64 = 0.02;
pub const YEARS_PER_UNIT: f64 = 10.0;

/// A shape parameter as a coordinate.
pub fn coordinate(index: usize, value: f64) -> f64 {
    match index {
        ALPHA => ln(value.max(0.0) + RATE_OFFSET),
        MU => value / YEARS_PER_UNIT,
        _ => ln(value.max(f64::MIN_POSITIVE)),
    }
}

/// A coordinate as a shape parameter.
#[inline(always)]
pub fn parameter(index: usize, shape: &Shape) -> f64 {
    match index {
        ALPHA => exp_in_range(shape[ALPHA]) - RATE_OFFSET,
        MU => shape[MU] * YEARS_PER_UNIT,
        _ => exp_in_range(shape[LAMBDA]),
    }
}

/// The shapes of a curve's components.
pub fn shapes_of(curve: &Curve) -> Shapes {
    let mut shapes = Shapes::default();
    for (component, values) in curve.terms() {
        for (index, &value) in values[1..].iter().enumerate() {
            shapes[component as usize][index] = coordinate(index, value);
        }
    }
    shapes
}

/// The age at which a peak is highest: `mu + ln(lambda / alpha) / lambda`.
pub fn summit(shape: &Shape) -> f64 {
    parameter(MU, shape) + (shape[LAMBDA] - ln(parameter(ALPHA, shape))) * exp(-shape[LAMBDA])
}

/// How far mu lies after the age at which a peak is seen: `ln(1 + alpha / lambda) / lambda`, as a coordinate.
///
/// That age is the summit of a rounded peak and the rise of a step. Mu itself can be decades away, and swings
/// with alpha and lambda, so starts are placed and steps are taken by that age instead.
#[derive(Clone, Copy, Default)]
pub struct Lag {
    pub value: f64,
    /// Its derivative by each coordinate.
    pub slopes: Shape,
}

impl Lag {
    #[inline(always)]
    pub fn of(shape: &Shape) -> Self {
        let (alpha, width) = (parameter(ALPHA, shape), exp_in_range(-shape[LAMBDA]));
        let (growth, unit) = (1.0 + alpha * width, width / YEARS_PER_UNIT);
        let (value, by_alpha) = (ln(growth) * unit, width / growth * unit);
        Self { value, slopes: [by_alpha * (alpha + RATE_OFFSET), 0.0, -by_alpha * alpha - value] }
    }
}
