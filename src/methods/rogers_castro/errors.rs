//! How far a curve is from a schedule.

use serde::{Deserialize, Serialize};

use super::elementary::ln;
use super::schedule::{Counts, extremes};
use super::{Curve, Schedule};

/// The spacing, in years, at which a curve is scanned between observations.
pub(super) const SCAN_STEP: f64 = 0.05;
/// Errors under this share of the largest rate are rounding, and earn a larger model no credit.
const RESOLUTION: f64 = 1e-4;

/// Measures of a curve's distance from the observed rates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Errors {
    /// The mean squared error.
    pub mse: f64,
    /// The mean absolute error.
    pub mae: f64,
    /// The share of the rates' variance that the curve explains; none for a flat schedule.
    pub r_squared: Option<f64>,
    /// Akaike's corrected criterion, lower for a better model; none without two more points than parameters.
    pub aicc: Option<f64>,
    /// How far the curve leaves the range of the rates between the first and last age, as a share of that range.
    pub overshoot: f64,
}

impl Curve {
    /// Its errors on a schedule.
    pub fn errors(&self, schedule: &Schedule) -> Errors {
        let (rates, points) = (schedule.rates(), schedule.rates().len());
        let mean = |values: &mut dyn Iterator<Item = f64>| values.sum::<f64>() / points as f64;
        let residuals = self.residuals(schedule);
        let mse = self.mean_squared_error(schedule);
        let level = mean(&mut rates.iter().copied());
        let variance = mean(&mut rates.iter().map(|rate| (rate - level) * (rate - level)));
        Errors {
            mse,
            mae: mean(&mut residuals.iter().map(|residual| residual.abs())),
            r_squared: (!schedule.is_flat()).then(|| (1.0 - mse / variance).max(f64::MIN)),
            aicc: aicc(normal_misfit(schedule, mse), self.model().parameter_count(), points),
            overshoot: self.overshoot(schedule),
        }
    }

    pub(super) fn mean_squared_error(&self, schedule: &Schedule) -> f64 {
        self.residuals(schedule).iter().map(|residual| residual * residual).sum::<f64>() / schedule.x().len() as f64
    }

    /// The observed rate less the curve's, at each age.
    pub fn residuals(&self, schedule: &Schedule) -> Vec<f64> {
        schedule.rates().iter().zip(self.at_each(schedule.x())).map(|(observed, fitted)| observed - fitted).collect()
    }

    /// The most that its components undo of each other at an observed age, as a multiple of the largest rate.
    pub(super) fn cancelling(&self, schedule: &Schedule) -> f64 {
        let undone = |&age: &f64| {
            let shares = self.components(age);
            let sum = |of: fn(f64) -> f64| shares.iter().map(|(_, share)| of(*share)).sum::<f64>();
            (sum(f64::abs) - sum(|share| share).abs()) / 2.0
        };
        schedule.x().iter().map(undone).fold(0.0, f64::max) / schedule.scale()
    }

    fn overshoot(&self, schedule: &Schedule) -> f64 {
        let (lowest, highest) = extremes(schedule.rates());
        let (bottom, top) = extremes(&self.at_each(&schedule.grid(SCAN_STEP)));
        let range = match schedule {
            _ if schedule.is_zero() => 1.0,
            _ if schedule.is_flat() => schedule.scale(),
            _ => highest - lowest,
        };
        (top - highest).max(lowest - bottom).max(0.0) / range
    }
}

/// `n·ln(MSE)`: minus twice the log-likelihood of normal errors, up to a constant.
pub(super) fn normal_misfit(schedule: &Schedule, mse: f64) -> f64 {
    let resolution = RESOLUTION * schedule.scale();
    schedule.x().len() as f64 * ln(mse.max(resolution * resolution).max(f64::MIN_POSITIVE))
}

/// `2·Σ (d·ln(d / e) - d + e)` for `d` migrants where `e` are expected.
pub(super) fn deviance(counts: &Counts, rates: &[f64]) -> f64 {
    let cells = counts.migrants.iter().zip(&counts.exposure).zip(rates);
    let cell = |((&migrants, exposure), rate): ((&f64, &f64), &f64)| {
        let expected = (rate * exposure).max(1e-100);
        expected - migrants + if migrants > 0.0 { migrants * ln(migrants / expected) } else { 0.0 }
    };
    2.0 * cells.map(cell).sum::<f64>()
}

/// `misfit + 2k + 2k(k + 1) / (n - k - 1)` for `k` parameters and `n` points.
pub(super) fn aicc(misfit: f64, parameters: usize, points: usize) -> Option<f64> {
    let (k, n) = (parameters as f64, points as f64);
    (points > parameters + 1).then(|| misfit + 2.0 * k + 2.0 * k * (k + 1.0) / (n - k - 1.0))
}
