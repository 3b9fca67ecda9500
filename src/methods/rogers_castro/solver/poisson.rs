//! The Poisson likelihood, maximised by least squares with weights that follow the curve.

use super::descent::Candidate;
use super::points::{Points, Tether};
use super::problem::Problem;
use super::{Precision, Solution, Stop};
use crate::methods::rogers_castro::errors::deviance;
use crate::methods::rogers_castro::schedule::Counts;
use crate::methods::rogers_castro::{Kind, Options, Schedule};
use crate::model::Notice;

/// Rates are weighted as if at least this many migrants were expected, so that no weight is infinite.
const FEWEST_EXPECTED: f64 = 1e-6;

/// The observed rates, each weighted by the inverse of its variance `rate / exposure` under the `expected` rates.
pub fn points(schedule: &Schedule, counts: &Counts, expected: &[f64], tether: Tether) -> Points {
    let cells = || counts.migrants.iter().zip(&counts.exposure);
    let observed: Vec<f64> = cells().map(|(migrants, exposure)| migrants / exposure).collect();
    let weight = |(exposure, rate): (&f64, &f64)| exposure / rate.max(FEWEST_EXPECTED / exposure);
    Points::weighted(schedule, &observed, &counts.exposure.iter().zip(expected).map(weight).collect::<Vec<_>>(), tether)
}

/// Rates to weight by before there is a curve: each age pooled with its neighbours, since a count may be zero.
pub fn pooled_rates(counts: &Counts) -> Vec<f64> {
    let pooled = |index: usize| {
        let near = index.saturating_sub(1)..(index + 2).min(counts.migrants.len());
        (counts.migrants[near.clone()].iter().sum::<f64>() + 0.5) / counts.exposure[near].iter().sum::<f64>()
    };
    (0..counts.migrants.len()).map(pooled).collect()
}

/// Refits and reweights until the deviance settles, where the likelihood's score is zero. Its cost is the deviance.
pub fn maximise(
    problem: &mut Problem,
    (schedule, counts, options): (&Schedule, &Counts, &Options),
    mut candidate: Candidate,
    mut expected: Vec<f64>,
    precision: Precision,
) -> Result<Solution, Notice> {
    let mut refit = |expected: &[f64]| {
        problem.points = points(schedule, counts, expected, Tether::full(Kind::Gross));
        candidate.descend(problem, precision.steps / 4, precision.tolerance);
        let solution = Solution::new(problem, &candidate, options)?;
        let fitted = solution.curve.at_each(schedule.x());
        Ok::<_, Notice>((Solution { cost: deviance(counts, &fitted), ..solution }, fitted))
    };
    let (mut best, mut fitted) = refit(&expected)?;
    let (mut last, mut pace) = (best.cost, 1.0);
    for _ in 0..precision.reweightings {
        // A rate falls at most tenfold a round: one weight that leaps to its limit would pin the curve to zero there.
        expected.iter_mut().zip(&fitted).for_each(|(rate, fitted)| *rate += pace * (fitted.max(0.1 * *rate) - *rate));
        let solution;
        (solution, fitted) = refit(&expected)?;
        let change = solution.cost - last;
        last = solution.cost;
        if solution.cost < best.cost {
            best = solution;
        }
        if change.abs() <= precision.tolerance * (1.0 + last) {
            return Ok(best);
        }
        // With few migrants the weights can swing back and forth; following the curve more slowly settles them.
        pace *= if change > 0.0 { 0.7 } else { 1.0 };
    }
    Ok(Solution { stop: Stop::StepLimit, ..best })
}
