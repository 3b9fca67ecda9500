//! The least-squares problem in the shapes alone: for any shapes, the heights are solved exactly.

use super::algebra::{Block, Factors, LANES, block, bounded_least_squares, dot, dots, inner, mirror};
use super::points::Points;
use super::quadratic::Quadratic;
use super::shape::{Shapes, parameter};
use super::term::{Placed, Term, differentiate, fill};
use crate::methods::rogers_castro::bounds::shape_bounds;
use crate::methods::rogers_castro::elementary::exp;
use crate::methods::rogers_castro::{Curve, Kind, Model, Options};
use crate::model::Notice;

pub const MOST_TERMS: usize = 5;
/// The most shape coordinates that a model has.
pub const MOST_VARIABLES: usize = 10;

/// The weight of each squared height in a net fit, which stops tall terms from cancelling each other.
const NET_RIDGE: f64 = 1e-5;
/// In a gross fit it only keeps the heights well defined.
const GROSS_RIDGE: f64 = 1e-11;
/// No gross term may be taller than this many times the largest rate.
const GROSS_CEILING: f64 = 1.5;

/// A cost that only a fixed amplitude can reach, far out of all proportion to the rates.
const ABSURD_COST: f64 = 1e30;

pub type Vector = [f64; MOST_VARIABLES];

/// A model and its points, with room for every column so that evaluating allocates nothing.
pub struct Problem {
    pub terms: Vec<Term>,
    pub points: Points,
    /// How many shape coordinates the terms have in all.
    pub variables: usize,
    pub evaluations: usize,
    model: Model,
    ridge: f64,
    height_bounds: (f64, f64),
    // What the last evaluation left.
    placed: [Placed; MOST_TERMS],
    heights: [f64; MOST_TERMS],
    factors: Factors<MOST_TERMS>,
    basis: Vec<Block>,
    ascents: Vec<Block>,
    residuals: Vec<Block>,
    derivatives: Vec<Block>,
}

impl Problem {
    pub fn new(model: Model, options: &Options, points: Points) -> Self {
        let terms: Vec<_> = model.components().iter().map(|&component| Term::new(component, options)).collect();
        let variables = model.parameter_count() - terms.len();
        let columns = |count: usize| vec![[0.0; LANES]; count * points.x.len()];
        let (ridge, height_bounds) = match options.kind {
            Kind::Net => (NET_RIDGE, (f64::NEG_INFINITY, f64::INFINITY)),
            Kind::Gross => (GROSS_RIDGE, (0.0, GROSS_CEILING)),
        };
        Self {
            variables,
            evaluations: 0,
            model,
            ridge,
            height_bounds,
            placed: Default::default(),
            heights: Default::default(),
            factors: Factors::EMPTY,
            basis: columns(terms.len()),
            ascents: columns(terms.len()),
            residuals: columns(1),
            derivatives: columns(variables),
            terms,
            points,
        }
    }

    /// Each term, with the index of its first coordinate among all the variables.
    pub fn terms_by_variable(&self) -> impl Iterator<Item = (usize, &Term)> {
        self.terms.iter().scan(0, |next, term| Some((std::mem::replace(next, *next + term.size), term)))
    }

    /// The weighted sum of squares, with the penalty on heights, at the best heights for these shapes.
    pub fn cost(&mut self, shapes: &Shapes) -> f64 {
        self.evaluations += 1;
        let (points, length) = (&self.points, self.points.x.len());
        let mut bounds = [(0.0, 0.0); MOST_TERMS];
        // Placing is a long chain of scalar steps; back to back, the terms' chains overlap in the processor.
        for (k, term) in self.terms.iter().enumerate() {
            self.placed[k] = term.place(&shapes[term.component as usize], points.span);
        }
        for (k, term) in self.terms.iter().enumerate() {
            let column = k * length..(k + 1) * length;
            fill(term, &self.placed[k], points, &mut self.basis[column.clone()], &mut self.ascents[column]);
            bounds[k] = term.fixed_amplitude.map_or(self.height_bounds, |amplitude| {
                let height = amplitude / points.scale * exp(self.placed[k].log_height);
                (height, height)
            });
        }

        let (mut gram, mut moments) = ([[0.0; MOST_TERMS]; MOST_TERMS], [0.0; MOST_TERMS]);
        for (k, column) in self.basis.chunks_exact(length).enumerate() {
            dots(column, &self.basis, &mut gram[k][..=k]);
            gram[k][k] += self.ridge;
        }
        mirror(&mut gram);
        dots(&points.target, &self.basis, &mut moments[..self.terms.len()]);
        self.heights = bounded_least_squares(&gram, &moments, &bounds, &mut self.factors);

        self.residuals.copy_from_slice(&points.target);
        for (column, height) in self.basis.chunks_exact(length).zip(self.heights) {
            for (residual, value) in self.residuals.iter_mut().zip(column) {
                *residual = block(|lane| residual[lane] - height * value[lane]);
            }
        }
        let cost = dot(&self.residuals, &self.residuals) + self.ridge * inner(&self.heights, &self.heights);
        if cost.is_finite() { cost } else { f64::MAX }
    }

    /// The cost's quadratic model about the shapes last given to [`Self::cost`], by Kaufman's Jacobian:
    /// each derivative less the part of it that the free heights can absorb.
    pub fn linearise(&mut self) -> Quadratic<MOST_VARIABLES> {
        let (length, variables) = (self.points.x.len(), self.variables);
        let mut rest = self.derivatives.as_mut_slice();
        for (k, term) in self.terms.iter().enumerate() {
            let filled = (&self.basis[k * length..][..length], &self.ascents[k * length..][..length]);
            let derivatives;
            (derivatives, rest) = rest.split_at_mut(term.size * length);
            differentiate(term, &self.placed[k], self.heights[k], &self.points.x, filled, derivatives);
        }

        let mut quadratic = Quadratic { gradient: Vector::default(), hessian: Default::default() };
        dots(&self.residuals, &self.derivatives, &mut quadratic.gradient[..variables]);
        quadratic.gradient.iter_mut().for_each(|slope| *slope = -*slope);
        for (i, derivative) in self.derivatives.chunks_exact(length).enumerate() {
            dots(derivative, &self.derivatives, &mut quadratic.hessian[i][..=i]);
        }
        let mut overlaps = [Vector::default(); MOST_TERMS];
        for (column, overlaps) in self.basis.chunks_exact(length).zip(&mut overlaps) {
            dots(column, &self.derivatives, &mut overlaps[..variables]);
        }
        self.factors.subtract_absorbed(overlaps, &mut quadratic.hessian[..variables]);
        self.penalise_fixed_amplitudes(&mut quadratic);
        mirror(&mut quadratic.hessian);
        quadratic
    }

    /// Under a fixed amplitude a term's height follows its shape, and so does the penalty on it.
    fn penalise_fixed_amplitudes(&self, quadratic: &mut Quadratic<MOST_VARIABLES>) {
        for (k, (first, term)) in self.terms_by_variable().enumerate() {
            if term.fixed_amplitude.is_some() {
                let (penalty, slopes) = (self.ridge * self.heights[k] * self.heights[k], self.placed[k].height_slopes);
                for i in 0..term.size {
                    quadratic.gradient[first + i] += penalty * slopes[i];
                    (0..=i).for_each(|j| quadratic.hessian[first + i][first + j] += penalty * slopes[i] * slopes[j]);
                }
            }
        }
    }

    /// These shapes, each moved within its bounds.
    pub fn clamp(&self, mut shapes: Shapes) -> Shapes {
        for term in &self.terms {
            shapes[term.component as usize] = term.clamp(shapes[term.component as usize]);
        }
        shapes
    }

    /// The best curve with these shapes, and the names of its free parameters that are on a bound.
    pub fn curve(&mut self, shapes: &Shapes, options: &Options) -> Result<(Curve, Vec<String>), Notice> {
        if self.cost(shapes) > ABSURD_COST {
            return Err(notice!("fit-fixed-too-large"));
        }
        let (mut values, mut at_bound) = (Vec::new(), Vec::new());
        for ((term, placed), height) in self.terms.iter().zip(&self.placed).zip(self.heights) {
            let (names, shape) = (term.component.parameter_names(), shapes[term.component as usize]);
            let mut push = |name: &str, value, bounded| {
                let fixed = options.fixed_value(name);
                values.push(fixed.unwrap_or(value));
                if bounded && fixed.is_none() {
                    at_bound.push(name.to_owned());
                }
            };
            let amplitude = height * self.points.scale * exp(-placed.log_height);
            push(names[0], amplitude, height <= self.height_bounds.0 || height >= self.height_bounds.1);
            for (index, &(low, high)) in shape_bounds(options.kind, term.component).iter().enumerate() {
                // The shape of a term with no height is arbitrary, so its bounds are no news.
                match shape[index] {
                    value if value <= term.low[index] => push(names[index + 1], low, height != 0.0),
                    value if value >= term.high[index] => push(names[index + 1], high, height != 0.0),
                    _ => push(names[index + 1], parameter(index, &shape).clamp(low, high), false),
                }
            }
        }
        Ok((Curve::new(self.model, values)?, at_bound))
    }
}

#[cfg(test)]
mod tests;
