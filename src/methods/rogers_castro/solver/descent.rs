//! Step control: Levenberg and Marquardt's method.

use serde::{Deserialize, Serialize};

use super::problem::Problem;
use super::shape::Shapes;
use super::step::Footing;

/// Damping is measured as a share of the cost, so that it suits close fits and poor ones alike.
const FIRST_DAMPING: f64 = 0.25;
/// Under this much damping, a small step means a minimum and not mere caution.
const LIGHT_DAMPING: f64 = 0.01;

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

worded!(Stop in "stop" {
    Converged = "converged",
    StepLimit = "step-limit",
    Flat = "flat",
});

impl Stop {
    /// Its name in tidy tables.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }
}

/// Shapes on their way downhill.
#[derive(Clone, Copy)]
pub struct Candidate {
    pub shapes: Shapes,
    pub cost: f64,
    pub converged: bool,
    damping: f64,
}

impl Candidate {
    pub fn new(shapes: Shapes) -> Self {
        Self { shapes, cost: f64::MAX, converged: false, damping: FIRST_DAMPING }
    }

    /// Tries up to `steps` steps, and has converged once one promises less than `tolerance` of the cost.
    pub fn descend(&mut self, problem: &mut Problem, steps: usize, tolerance: f64) {
        self.cost = problem.cost(&self.shapes);
        self.converged = false;
        let (mut footing, mut refusals) = (None, 0);
        for _ in 0..steps {
            let from = footing.get_or_insert_with(|| Footing::new(problem, &self.shapes));
            let (trial, promised) = from.step(problem, &self.shapes, self.damping * self.cost);
            if promised <= tolerance * self.cost && (self.damping < LIGHT_DAMPING || refusals > 0) {
                (self.converged, self.damping) = (true, self.damping.min(FIRST_DAMPING));
                return;
            }
            let cost = problem.cost(&trial);
            let factor = if cost < self.cost {
                let share_kept = (self.cost - cost) / promised;
                (self.shapes, self.cost, footing, refusals) = (trial, cost, None, 0);
                match share_kept {
                    0.5.. => 0.45,
                    0.25.. => 1.0,
                    _ => 2.0,
                }
            } else {
                refusals += 1;
                f64::from(2 << refusals.min(8))
            };
            self.damping = (self.damping * factor).clamp(1e-9, 1e12);
        }
    }
}
