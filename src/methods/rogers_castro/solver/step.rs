//! One damped Gauss-Newton step that stays within the bounds.

use super::algebra::Matrix;
use super::problem::{MOST_TERMS, MOST_VARIABLES, Problem};
use super::quadratic::Quadratic;
use super::shape::{ALPHA, LAMBDA, Lag, MU, Shapes};

/// How many bounds one step may run into and slide along.
const MOST_BOUNDS_MET: usize = 3;
/// The damping of a peak's place, relative to that of its rates.
const PLACE_DAMPING: f64 = 0.7;

/// All that steps from one set of shapes have in common, whatever their damping.
pub struct Footing {
    quadratic: Quadratic<MOST_VARIABLES>,
    /// How far each variable may go down and up.
    room: [(f64, f64); MOST_VARIABLES],
    lags: [Lag; MOST_TERMS],
}

impl Footing {
    /// At the shapes whose cost the problem has just evaluated.
    pub fn new(problem: &mut Problem, shapes: &Shapes) -> Self {
        let mut footing = Self { quadratic: problem.linearise(), room: Default::default(), lags: Default::default() };
        for ((first, term), lag) in problem.terms_by_variable().zip(&mut footing.lags) {
            let shape = &shapes[term.component as usize];
            for (index, value) in shape.iter().enumerate().take(term.size) {
                footing.room[first + index] = (term.low[index] - value, term.high[index] - value);
            }
            if term.component.is_peak() {
                *lag = Lag::of(shape);
            }
        }
        footing
    }

    /// The shapes one step away, and the fall in cost that the quadratic model promises there.
    pub fn step(&self, problem: &Problem, shapes: &Shapes, damping: f64) -> (Shapes, f64) {
        let damped = self.damped_hessian(problem, damping);
        // With a size known when compiling, the algebra unrolls.
        let (step, held, promised) = match problem.variables {
            ..=4 => self.quadratic.step::<4>(&damped, &self.room, MOST_BOUNDS_MET),
            5 => self.quadratic.step::<5>(&damped, &self.room, MOST_BOUNDS_MET),
            6..=7 => self.quadratic.step::<7>(&damped, &self.room, MOST_BOUNDS_MET),
            8 => self.quadratic.step::<8>(&damped, &self.room, MOST_BOUNDS_MET),
            _ => self.quadratic.step::<MOST_VARIABLES>(&damped, &self.room, MOST_BOUNDS_MET),
        };
        let mut trial = *shapes;
        for ((first, term), lag) in problem.terms_by_variable().zip(&self.lags) {
            let shape = &mut trial[term.component as usize];
            for (index, value) in shape.iter_mut().enumerate().take(term.size) {
                *value = match (step[first + index], self.room[first + index]) {
                    (step, (down, _)) if step <= down => term.low[index],
                    (step, (_, up)) if step >= up => term.high[index],
                    (step, _) => *value + step,
                };
            }
            if term.component.is_peak() && !held[first + MU] {
                // Bend the step, so that the peak is seen where the linear model put it.
                let linear = lag.value + lag.slopes[ALPHA] * step[first] + lag.slopes[LAMBDA] * step[first + LAMBDA];
                shape[MU] += Lag::of(shape).value - linear;
            }
            *shape = term.clamp(*shape);
        }
        (trial, promised)
    }

    fn damped_hessian(&self, problem: &Problem, damping: f64) -> Matrix<MOST_VARIABLES> {
        let mut damped = self.quadratic.hessian;
        for ((first, term), lag) in problem.terms_by_variable().zip(&self.lags).filter(|((_, term), _)| term.size > 0) {
            damped[first][first] += damping;
            if term.component.is_peak() {
                damped[first + LAMBDA][first + LAMBDA] += damping;
                // Damp the move of the age at which the peak is seen, not that of mu.
                let seen = [-lag.slopes[ALPHA], 1.0, -lag.slopes[LAMBDA]];
                for (row, by_row) in damped[first..].iter_mut().zip(seen) {
                    for (cell, by_column) in row[first..].iter_mut().zip(seen) {
                        *cell += PLACE_DAMPING * damping * by_row * by_column;
                    }
                }
            }
        }
        damped
    }
}
