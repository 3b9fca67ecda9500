//! Step control: Levenberg and Marquardt's method within bounds.

use serde::{Deserialize, Serialize};

use super::algebra::{Factors, inner};
use super::problem::{MOST_VARIABLES, Problem, Quadratic, Shapes};
use super::term::{Lag, MU};

type Vector = [f64; MOST_VARIABLES];

/// Why the search for a curve ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stop {
    /// No small change of the parameters, within their bounds, lowers the error any further.
    Converged,
    /// The error was still creeping down when the steps ran out.
    StepLimit,
    /// The rates are all equal, so the constant alone fits them.
    Flat,
}

impl Stop {
    /// Its name in tidy tables.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Converged => "converged",
            Self::StepLimit => "step-limit",
            Self::Flat => "flat",
        }
    }
}

/// Shapes on their way downhill.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub shapes: Shapes,
    pub cost: f64,
    pub converged: bool,
    /// As a share of the cost.
    damping: f64,
}

impl Candidate {
    pub fn new(shapes: Shapes) -> Self {
        Self { shapes, cost: f64::MAX, converged: false, damping: 0.1 }
    }

    /// Tries up to `steps` steps, and has converged once one promises less than `tolerance` of the cost.
    pub fn descend(&mut self, problem: &mut Problem, steps: usize, tolerance: f64) {
        self.cost = problem.cost(&self.shapes);
        self.converged = false;
        let mut quadratic = None;
        let mut growth = 4.0;
        for _ in 0..steps {
            let model = quadratic.get_or_insert_with(|| problem.linearise());
            let (trial, promised) = propose(problem, &self.shapes, model, self.damping * self.cost);
            if promised <= tolerance * self.cost + 1e-20 && (self.damping < 1e-2 || growth > 4.0) {
                self.converged = true;
                self.damping = self.damping.min(1.0);
                return;
            }
            let cost = problem.cost(&trial);
            if cost < self.cost {
                let kept = (self.cost - cost) / promised;
                self.damping *= if kept > 0.6 {
                    0.25
                } else if kept > 0.25 {
                    0.8
                } else {
                    2.0
                };
                self.damping = self.damping.max(1e-9);
                (self.shapes, self.cost, quadratic, growth) = (trial, cost, None, 4.0);
            } else {
                self.damping = (self.damping * growth).min(1e12);
                growth *= 2.0;
            }
        }
    }
}

/// The shapes one damped step away, and the fall in cost that the quadratic model promises there.
fn propose(problem: &Problem, shapes: &Shapes, model: &Quadratic, damping: f64) -> (Shapes, f64) {
    let mut damped = model.hessian;
    let mut held = [true; MOST_VARIABLES];
    let (mut down, mut up) = (Vector::default(), Vector::default());
    let mut lags = [Lag::default(); 5];
    let mut first = 0;
    for (term, lag) in problem.terms.iter().zip(&mut lags) {
        let shape = &shapes[term.component as usize];
        for (index, i) in (first..first + term.size).enumerate() {
            (down[i], up[i]) = (term.low[index] - shape[index], term.high[index] - shape[index]);
            held[i] = if model.gradient[i] > 0.0 { down[i] >= 0.0 } else { up[i] <= 0.0 };
            damped[i][i] += if index == MU { 0.0 } else { damping };
        }
        if term.component.is_peak() {
            // Damp the move of the age at which the peak is seen, not that of mu.
            *lag = Lag::of(shape);
            let seen = [-lag.slopes[0], 1.0, -lag.slopes[2]];
            for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
                damped[first + i][first + j] += damping * seen[i] * seen[j];
            }
        }
        first += term.size;
    }

    // A variable that would cross a bound stops on it, and the others are solved again.
    let mut step = Vector::default();
    let mut downhill = model.gradient.map(|slope| -slope);
    for _ in 0..3 {
        let rest = solve(problem.variables, &damped, &held, &downhill);
        let allowed = |i: usize| (step[i] + rest[i]).max(down[i]).min(up[i]);
        let blocked = (0..problem.variables).filter(|&i| !held[i] && allowed(i) != step[i] + rest[i]);
        let blocked = blocked.map(|i| (i, (allowed(i) - step[i]) / rest[i])).min_by(|a, b| a.1.total_cmp(&b.1));
        let share = blocked.map_or(1.0, |(_, share)| share);
        for i in 0..MOST_VARIABLES {
            step[i] += share * rest[i];
            downhill[i] *= 1.0 - share;
        }
        let Some((i, _)) = blocked else { break };
        step[i] = if rest[i] < 0.0 { down[i] } else { up[i] };
        held[i] = true;
    }
    let promised = -(0..problem.variables)
        .map(|i| step[i] * (2.0 * model.gradient[i] + inner(&model.hessian[i], &step)))
        .sum::<f64>();

    let mut trial = *shapes;
    let mut first = 0;
    for (term, lag) in problem.terms.iter().zip(&lags) {
        let shape = &mut trial[term.component as usize];
        for (index, i) in (first..first + term.size).enumerate() {
            shape[index] = match step[i] {
                step if step <= down[i] => term.low[index],
                step if step >= up[i] => term.high[index],
                step => shape[index] + step,
            };
        }
        if term.component.is_peak() && !held[first + MU] {
            // Bend the step, so that the peak is seen where the linear model put it.
            shape[MU] +=
                Lag::of(shape).value - lag.value - lag.slopes[0] * step[first] - lag.slopes[2] * step[first + 2];
        }
        *shape = term.clamp(*shape);
        first += term.size;
    }
    (trial, promised)
}

/// Solves the first `size` equations with loops of a known length, which unroll.
fn solve(size: usize, matrix: &[Vector; MOST_VARIABLES], held: &[bool; MOST_VARIABLES], values: &Vector) -> Vector {
    fn sized<const N: usize>(
        matrix: &[Vector; MOST_VARIABLES],
        held: &[bool; MOST_VARIABLES],
        values: &Vector,
    ) -> Vector {
        let mut solution = Vector::default();
        solution[..N].copy_from_slice(&Factors::<N>::new(matrix, held).solve(std::array::from_fn(|i| values[i])));
        solution
    }
    match size {
        ..=4 => sized::<4>(matrix, held, values),
        5 => sized::<5>(matrix, held, values),
        6..=8 => sized::<8>(matrix, held, values),
        _ => sized::<MOST_VARIABLES>(matrix, held, values),
    }
}
