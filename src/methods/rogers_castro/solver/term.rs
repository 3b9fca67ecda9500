//! One component as the solver sees it: a column of unit height, and its derivatives.

use super::super::bounds::shape_bounds;
use super::super::elementary::{at_least, at_most, exp, exp_in_range, ln};
use super::super::random::Random;
use super::super::{Component, Options};
use super::algebra::{Block, block};
use super::points::Points;

/// `[ln alpha, mu / 10, ln lambda]` for a peak, in which equal steps matter about equally; `[ln rate]` for a slope.
pub type Shape = [f64; 3];
pub const MU: usize = 1;
const YEARS_PER_UNIT: f64 = 10.0;

/// A peak lower than `e` to this power within the observed ages is not scaled up further, so amplitudes stay sane.
const LEAST_LOG_HEIGHT: f64 = -15.0;
/// Exponents are cut off here: the value is nil by then, and products of smaller ones would be slow subnormals.
const NIL: f64 = -100.0;

#[derive(Clone)]
pub struct Term {
    pub component: Component,
    /// How many coordinates its shape has.
    pub size: usize,
    /// The bounds of each coordinate, which are equal where the user fixed it.
    pub low: Shape,
    pub high: Shape,
    pub fixed_amplitude: Option<f64>,
}

/// A term at one shape.
#[derive(Clone, Copy, Default)]
pub struct Placed {
    alpha: f64,
    mu: f64,
    lambda: f64,
    /// The log of its greatest value within the observed ages, for an amplitude of one.
    pub log_height: f64,
    /// The derivatives of `log_height`.
    pub height_slopes: Shape,
}

impl Term {
    pub fn new(component: Component, options: &Options) -> Self {
        let (names, bounds) = (component.parameter_names(), shape_bounds(options.kind, component));
        let (mut low, mut high) = (Shape::default(), Shape::default());
        for (index, &bounds) in bounds.iter().enumerate() {
            let (from, to) = options.fixed_value(names[index + 1]).map_or(bounds, |value| (value, value));
            (low[index], high[index]) = (coordinate(index, from), coordinate(index, to));
        }
        Self { component, size: bounds.len(), low, high, fixed_amplitude: options.fixed_value(names[0]) }
    }

    pub fn clamp(&self, shape: Shape) -> Shape {
        std::array::from_fn(|index| at_most(at_least(shape[index], self.low[index]), self.high[index]))
    }

    /// Log-uniform rates, and for a peak a place in or near the observed ages.
    pub fn random_shape(&self, random: &mut Random, (first, last): (f64, f64)) -> Shape {
        let mut shape = Shape::default();
        for _ in 0..4 {
            shape = std::array::from_fn(|index| random.between(self.low[index], self.high[index]));
            if self.component.is_peak() {
                shape[MU] = random.between(first - 5.0, last + 5.0) / YEARS_PER_UNIT + Lag::of(&shape).value;
            }
            if shape == self.clamp(shape) {
                break;
            }
        }
        self.clamp(shape)
    }

    #[inline]
    pub fn place(&self, shape: &Shape, (first, last): (f64, f64)) -> Placed {
        let alpha = exp_in_range(shape[0]);
        let slope = |alpha: f64, top: f64| Placed {
            alpha,
            log_height: -alpha * top,
            height_slopes: [-alpha * top, 0.0, 0.0],
            ..Placed::default()
        };
        match self.component {
            Component::Constant => Placed::default(),
            Component::Childhood => slope(alpha, first),
            Component::OldAge => slope(-alpha, last),
            _ => {
                let (mu, lambda) = (YEARS_PER_UNIT * shape[MU], exp_in_range(shape[2]));
                let top = at_most(at_least((shape[2] - shape[0]) / lambda, first - mu), last - mu);
                let ascent = exp(-lambda * top);
                let (log_height, height_slopes) = match -alpha * top - ascent {
                    low if low < LEAST_LOG_HEIGHT => (LEAST_LOG_HEIGHT, Shape::default()),
                    log_height => (log_height, peak_slopes(alpha, lambda, top, ascent)),
                };
                Placed { alpha, mu, lambda, log_height, height_slopes }
            }
        }
    }

    /// Writes its weighted value at each point, scaled to unit height, and for a peak `exp(-lambda·(x - mu))`.
    #[inline]
    pub fn fill(&self, placed: &Placed, points: &Points, values: &mut [Block], ascents: &mut [Block]) {
        let Placed { alpha, mu, lambda, log_height, .. } = *placed;
        let (x, weight) = (points.x.as_flattened(), points.weight.as_flattened());
        let (values, ascents) = (values.as_flattened_mut(), ascents.as_flattened_mut());
        if self.component.is_peak() {
            for (ascent, x) in ascents.iter_mut().zip(x) {
                *ascent = exp_in_range(at_most(at_least(lambda * (mu - x), NIL), -NIL));
            }
            for (((value, x), weight), ascent) in values.iter_mut().zip(x).zip(weight).zip(&*ascents) {
                *value = weight * exp_in_range(at_least(alpha * (mu - x) - log_height - ascent, NIL));
            }
        } else if self.component == Component::Constant {
            values.copy_from_slice(weight);
        } else {
            for ((value, x), weight) in values.iter_mut().zip(x).zip(weight) {
                *value = weight * exp_in_range(at_least(-alpha * x - log_height, NIL));
            }
        }
    }

    /// Writes the derivatives of `height` times the values of [`Self::fill`], one column for each coordinate.
    #[inline]
    pub fn differentiate(
        &self,
        placed: &Placed,
        height: f64,
        x: &[Block],
        (values, ascents): (&[Block], &[Block]),
        columns: &mut [Block],
    ) {
        let Placed { alpha, mu, lambda, .. } = *placed;
        // A free height stays put as the shape moves; under a fixed amplitude it moves along.
        let rescale = if self.fixed_amplitude.is_some() { Shape::default() } else { placed.height_slopes };
        if self.component.is_peak() {
            let (by_alpha, rest) = columns.split_at_mut(x.len());
            let (by_mu, by_lambda) = rest.split_at_mut(x.len());
            let columns = by_alpha.iter_mut().zip(by_mu).zip(by_lambda);
            for ((((by_alpha, by_mu), by_lambda), x), (values, ascents)) in
                columns.zip(x).zip(values.iter().zip(ascents))
            {
                let derivative = |index: usize| {
                    block(|lane| {
                        let slopes = peak_slopes(alpha, lambda, x[lane] - mu, at_most(ascents[lane], 1e4));
                        height * values[lane] * (slopes[index] - rescale[index])
                    })
                };
                (*by_alpha, *by_mu, *by_lambda) = (derivative(0), derivative(1), derivative(2));
            }
        } else {
            for ((column, x), values) in columns.iter_mut().zip(x).zip(values) {
                *column = block(|lane| height * values[lane] * (-alpha * x[lane] - rescale[0]));
            }
        }
    }
}

/// The derivatives of a peak's logarithm, `after` years past mu, where `exp(-lambda·after)` is `ascent`.
#[inline(always)]
fn peak_slopes(alpha: f64, lambda: f64, after: f64, ascent: f64) -> Shape {
    [-alpha * after, YEARS_PER_UNIT * (alpha - lambda * ascent), lambda * ascent * after]
}

/// How far mu lies after the age at which a peak is seen: `ln(1 + alpha / lambda) / lambda`.
///
/// That age is the summit of a rounded peak and the rise of a step. Mu itself can be decades away, and swings
/// with alpha and lambda, so starts are placed and steps are taken by that age instead.
#[derive(Clone, Copy, Default)]
pub struct Lag {
    pub value: f64,
    pub slopes: Shape,
}

impl Lag {
    #[inline]
    pub fn of(shape: &Shape) -> Self {
        let (ratio, unit) = (exp_in_range(shape[0] - shape[2]), exp_in_range(-shape[2]) / YEARS_PER_UNIT);
        let (value, by_ratio) = (ln(1.0 + ratio) * unit, ratio / (1.0 + ratio) * unit);
        Self { value, slopes: [by_ratio, 0.0, -by_ratio - value] }
    }
}

/// The age at which a peak is highest.
pub fn summit(shape: &Shape) -> f64 {
    YEARS_PER_UNIT * shape[MU] + (shape[2] - shape[0]) * exp(-shape[2])
}

/// A shape parameter as a coordinate.
pub fn coordinate(index: usize, value: f64) -> f64 {
    if index == MU { value / YEARS_PER_UNIT } else { ln(value.max(f64::MIN_POSITIVE)) }
}

/// A coordinate as a shape parameter.
pub fn parameter(index: usize, coordinate: f64) -> f64 {
    if index == MU { coordinate * YEARS_PER_UNIT } else { exp(coordinate) }
}
