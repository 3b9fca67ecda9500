//! One component as the solver sees it: a column of unit height, and its derivatives.

use multiversion::multiversion;

use super::algebra::{Block, block};
use super::points::Points;
use super::shape::{ALPHA, LAMBDA, MU, RATE_OFFSET, Shape, YEARS_PER_UNIT, coordinate, parameter};
use crate::methods::rogers_castro::bounds::shape_bounds;
use crate::methods::rogers_castro::elementary::{at_least, at_most, exp, exp_in_range, ln};
use crate::methods::rogers_castro::{Component, Options};

/// A peak lower than `e` to this power within the observed ages is not scaled up further, so amplitudes stay sane.
const LEAST_LOG_HEIGHT: f64 = -15.0;
/// Values are held above these, which are as good as zero: products of smaller ones would be slow subnormals.
const NIL: f64 = 1e-40;
const LOG_NIL: f64 = -92.0;
/// Where `exp(-lambda·(x - mu))` is above this the peak is nil, and so are its derivatives.
const STEEPEST_ASCENT: f64 = 1e4;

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
    /// The rate of descent, which for the old-age slope is negative.
    alpha: f64,
    mu: f64,
    lambda: f64,
    /// The log of its greatest value within the observed ages, for an amplitude of one.
    pub log_height: f64,
    /// The derivatives of `log_height`.
    pub height_slopes: Shape,
}

impl Placed {
    /// The derivatives of the term's logarithm, `after` years past mu, where `exp(-lambda·after)` is `ascent`.
    #[inline(always)]
    fn log_slopes(&self, after: f64, ascent: f64) -> Shape {
        let Self { alpha, lambda, .. } = *self;
        let by_alpha = -(alpha + RATE_OFFSET.copysign(alpha)) * after;
        [by_alpha, YEARS_PER_UNIT * (alpha - lambda * ascent), lambda * ascent * after]
    }
}

impl Term {
    pub fn new(component: Component, options: &Options) -> Self {
        let (names, bounds) = (component.parameter_names(), shape_bounds(options.kind, component));
        let (mut low, mut high) = (Shape::default(), Shape::default());
        for (index, &bounds) in bounds.iter().enumerate() {
            // A larger model may fix a value that this one, which only leads to it, does not allow.
            let fixed = options.fixed_value(names[index + 1]).map(|value| value.clamp(bounds.0, bounds.1));
            let (from, to) = fixed.map_or(bounds, |value| (value, value));
            (low[index], high[index]) = (coordinate(index, from), coordinate(index, to));
        }
        Self { component, size: bounds.len(), low, high, fixed_amplitude: options.fixed_value(names[0]) }
    }

    pub fn clamp(&self, shape: Shape) -> Shape {
        [ALPHA, MU, LAMBDA].map(|index| at_most(at_least(shape[index], self.low[index]), self.high[index]))
    }

    #[inline(always)]
    pub fn place(&self, shape: &Shape, (first, last): (f64, f64)) -> Placed {
        let mut placed = Placed { alpha: parameter(ALPHA, shape), ..Placed::default() };
        let (top, ascent) = match self.component {
            Component::Constant => return Placed::default(),
            Component::Childhood => (first, 0.0),
            Component::OldAge => {
                placed.alpha = -placed.alpha;
                (last, 0.0)
            }
            _ => {
                (placed.mu, placed.lambda) = (parameter(MU, shape), parameter(LAMBDA, shape));
                let summit = (shape[LAMBDA] - ln(placed.alpha)) / placed.lambda;
                let top = at_most(at_least(summit, first - placed.mu), last - placed.mu);
                (top, exp(-placed.lambda * top))
            }
        };
        let log_height = -placed.alpha * top - ascent;
        if self.component.is_peak() && log_height < LEAST_LOG_HEIGHT {
            return Placed { log_height: LEAST_LOG_HEIGHT, ..placed };
        }
        Placed { log_height, height_slopes: placed.log_slopes(top, ascent), ..placed }
    }
}

/// Writes a term's weighted value at each point, scaled to unit height, and for a peak `exp(-lambda·(x - mu))`.
// Out of line, the compiler knows that the slices do not overlap, and vectorises the loops.
#[multiversion(targets("x86_64+avx2"))]
#[inline(never)]
pub fn fill(term: &Term, placed: &Placed, points: &Points, values: &mut [Block], ascents: &mut [Block]) {
    let Placed { alpha, mu, lambda, log_height, .. } = *placed;
    let (x, weight) = (points.x.as_flattened(), points.weight.as_flattened());
    if term.component == Component::Constant {
        values.copy_from_slice(&points.weight);
    } else if term.component.is_peak() {
        exponential(points, lambda, lambda * mu, ascents);
        let (values, intercept) = (values.as_flattened_mut(), alpha * mu - log_height);
        for ((value, x), ascent) in values.iter_mut().zip(x).zip(ascents.as_flattened()) {
            *value = at_least(intercept - alpha * x - ascent, LOG_NIL);
        }
        values.iter_mut().zip(weight).for_each(|(value, weight)| *value = weight * exp_in_range(*value));
    } else {
        exponential(points, alpha, -log_height, values);
        values.as_flattened_mut().iter_mut().zip(weight).for_each(|(value, weight)| *value *= weight);
    }
}

/// Writes the derivatives of `height` times the values of [`fill`], one column for each coordinate.
#[multiversion(targets("x86_64+avx2"))]
#[inline(never)]
pub fn differentiate(
    term: &Term,
    placed: &Placed,
    height: f64,
    x: &[Block],
    (values, ascents): (&[Block], &[Block]),
    columns: &mut [Block],
) {
    // A free height stays put as the shape moves; under a fixed amplitude it moves along.
    let rescale = if term.fixed_amplitude.is_some() { Shape::default() } else { placed.height_slopes };
    let (x, values, ascents) = (x.as_flattened(), values.as_flattened(), ascents.as_flattened());
    let derivatives = x.iter().zip(values).zip(ascents).map(|((x, value), &ascent)| {
        let slopes = placed.log_slopes(x - placed.mu, at_most(ascent, STEEPEST_ASCENT));
        let derivative = |index: usize| height * value * (slopes[index] - rescale[index]);
        (derivative(ALPHA), derivative(MU), derivative(LAMBDA))
    });
    let columns = columns.as_flattened_mut();
    if term.component.is_peak() {
        let (by_alpha, rest) = columns.split_at_mut(x.len());
        let (by_mu, by_lambda) = rest.split_at_mut(x.len());
        for (((by_alpha, by_mu), by_lambda), found) in by_alpha.iter_mut().zip(by_mu).zip(by_lambda).zip(derivatives) {
            (*by_alpha, *by_mu, *by_lambda) = found;
        }
    } else {
        columns.iter_mut().zip(derivatives).for_each(|(by_rate, found)| *by_rate = found.0);
    }
}

/// Writes `exp(intercept - rate·x)` at each point: where they are evenly spaced, each block from the one before.
#[inline(always)]
fn exponential(points: &Points, rate: f64, intercept: f64, values: &mut [Block]) {
    if let Some(stride) = points.stride {
        let (mut next, ratio) = (block(|lane| exp(intercept - rate * points.x[0][lane])), exp(-rate * stride));
        for value in values {
            *value = block(|lane| at_least(next[lane], NIL));
            next = block(|lane| next[lane] * ratio);
        }
    } else {
        for (value, x) in values.as_flattened_mut().iter_mut().zip(points.x.as_flattened()) {
            *value = exp(at_least(intercept - rate * x, LOG_NIL));
        }
    }
}
