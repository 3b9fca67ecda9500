//! The least-squares problem in the shapes alone: for any shapes, the heights are solved exactly.

use super::super::bounds::shape_bounds;
use super::super::elementary::{at_most, exp};
use super::super::{Component, Curve, Kind, Model, Options};
use super::algebra::{Block, Factors, LANES, Matrix, block, bounded_least_squares, dot, inner};
use super::points::Points;
use super::term::{Placed, Shape, Term, coordinate, parameter};
use crate::model::Notice;

const MOST_TERMS: usize = 5;
/// The most shape coordinates that a model has.
pub const MOST_VARIABLES: usize = 10;

/// The weight of each squared height in a net fit, which stops tall terms from cancelling each other.
const NET_RIDGE: f64 = 1e-5;
/// In a gross fit it only keeps the heights well defined.
const GROSS_RIDGE: f64 = 1e-11;
/// No gross term may be taller than this many times the largest rate, which forbids spikes between the ages.
const GROSS_CEILING: f64 = 1.5;

/// A shape for every component, by its index, so that one model's shapes can start another's.
pub type Shapes = [Shape; Component::COUNT];

/// Half the gradient of the cost, and Gauss and Newton's approximation to half its Hessian.
pub struct Quadratic {
    pub gradient: [f64; MOST_VARIABLES],
    pub hessian: Matrix<MOST_VARIABLES>,
}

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

    /// The weighted sum of squares, with the penalty on heights, at the best heights for these shapes.
    pub fn cost(&mut self, shapes: &Shapes) -> f64 {
        self.evaluations += 1;
        let (points, length) = (&self.points, self.points.x.len());
        let mut bounds = [(0.0, 0.0); MOST_TERMS];
        for (k, term) in self.terms.iter().enumerate() {
            self.placed[k] = term.place(&shapes[term.component as usize], points.span);
        }
        for (k, term) in self.terms.iter().enumerate() {
            let column = k * length..(k + 1) * length;
            term.fill(&self.placed[k], points, &mut self.basis[column.clone()], &mut self.ascents[column]);
            bounds[k] = term.fixed_amplitude.map_or(self.height_bounds, |amplitude| {
                let height = amplitude / points.scale * exp(self.placed[k].log_height);
                (height, height)
            });
        }

        let (mut gram, mut moments) = ([[0.0; MOST_TERMS]; MOST_TERMS], [0.0; MOST_TERMS]);
        for (k, column) in self.basis.chunks_exact(length).enumerate() {
            for (j, other) in self.basis.chunks_exact(length).enumerate().take(k + 1) {
                gram[k][j] = dot(column, other);
                gram[j][k] = gram[k][j];
            }
            gram[k][k] += self.ridge;
            moments[k] = dot(column, &points.target);
        }
        (self.heights, self.factors) = bounded_least_squares(&gram, &moments, &bounds);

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
    pub fn linearise(&mut self) -> Quadratic {
        let length = self.points.x.len();
        let (mut gradient, mut hessian) = ([0.0; MOST_VARIABLES], [[0.0; MOST_VARIABLES]; MOST_VARIABLES]);
        let mut first = 0;
        for (k, term) in self.terms.iter().enumerate() {
            let (column, placed, height) = (k * length..(k + 1) * length, &self.placed[k], self.heights[k]);
            let filled = (&self.basis[column.clone()], &self.ascents[column]);
            let derivatives = &mut self.derivatives[first * length..(first + term.size) * length];
            term.differentiate(placed, height, &self.points.x, filled, derivatives);
            if term.fixed_amplitude.is_some() {
                // Its height, and so its penalty, follows its shape.
                for i in 0..term.size {
                    gradient[first + i] = self.ridge * height * height * placed.height_slopes[i];
                    for j in 0..=i {
                        hessian[first + i][first + j] = gradient[first + i] * placed.height_slopes[j];
                    }
                }
            }
            first += term.size;
        }

        let mut overlaps = [[0.0; MOST_TERMS]; MOST_VARIABLES];
        for (i, derivative) in self.derivatives.chunks_exact(length).enumerate() {
            for (overlap, column) in overlaps[i].iter_mut().zip(self.basis.chunks_exact(length)) {
                *overlap = dot(derivative, column);
            }
            gradient[i] -= dot(derivative, &self.residuals);
            let absorbed = self.factors.solve(overlaps[i]);
            for (j, other) in self.derivatives.chunks_exact(length).enumerate().take(i + 1) {
                hessian[i][j] += dot(derivative, other) - inner(&absorbed, &overlaps[j]);
                hessian[j][i] = hessian[i][j];
            }
        }
        Quadratic { gradient, hessian }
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
        if self.cost(shapes) > 1e30 {
            return Err(Notice::new("fit-fixed-too-large"));
        }
        let (mut values, mut at_bound) = (Vec::new(), Vec::new());
        for ((term, placed), height) in self.terms.iter().zip(&self.placed).zip(self.heights) {
            let (names, shape) = (term.component.parameter_names(), shapes[term.component as usize]);
            let mut push = |name: &str, value, bounded| {
                let fixed = options.fixed_value(name);
                values.push(fixed.unwrap_or(value));
                at_bound.extend((bounded && fixed.is_none()).then(|| name.to_owned()));
            };
            let amplitude = height * self.points.scale * exp(-placed.log_height);
            push(names[0], amplitude, height <= self.height_bounds.0 || height >= self.height_bounds.1);
            for (index, &(low, high)) in shape_bounds(options.kind, term.component).iter().enumerate() {
                // The shape of a term with no height is arbitrary, so its bounds are no news.
                match shape[index] {
                    value if value <= term.low[index] => push(names[index + 1], low, height != 0.0),
                    value if value >= term.high[index] => push(names[index + 1], high, height != 0.0),
                    value => push(names[index + 1], at_most(parameter(index, value).max(low), high), false),
                }
            }
        }
        Ok((Curve::new(self.model, values)?, at_bound))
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
