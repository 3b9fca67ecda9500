//! How far a fitted curve would move with other, equally likely, observations.

use serde::{Deserialize, Serialize};

use super::random::Random;
use super::solver::refit;
use super::{Curve, Fit, Kind, Options, Schedule};
use crate::model::Notice;

const REPLICATES: usize = 199;
/// With 199 replicates, the fifth from each end are the 2.5th and 97.5th percentiles.
const OUTSIDE: usize = 4;
/// The most years between the ages of a band.
const STEP: f64 = 0.5;

/// A 95% band around a fitted curve, age by age.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Band {
    /// Ages from the first observed to the last.
    pub x: Vec<f64>,
    /// The lower edge at each.
    pub low: Vec<f64>,
    /// The upper edge at each.
    pub high: Vec<f64>,
}

/// The band of curves refitted to simulated schedules, which always holds the fitted curve.
///
/// A Poisson fit draws new counts. Any other keeps each residual at its age and draws its sign (the wild
/// bootstrap). The band is empty where the parameters are as many as the rates, which leaves no residual to draw.
pub fn bootstrap_band(schedule: &Schedule, options: &Options, fit: &Fit, seed: u64) -> Band {
    let parameters = options.free_parameters(fit.curve.model());
    band(schedule, options, fit, parameters, seed, |simulated| refit(simulated, options, &fit.curve))
}

pub(super) fn band(
    schedule: &Schedule,
    options: &Options,
    fit: &Fit,
    free_parameters: usize,
    seed: u64,
    refit: impl Fn(&Schedule) -> Result<Curve, Notice>,
) -> Band {
    let points = schedule.x().len();
    let spare = points.saturating_sub(free_parameters);
    let counts = options.counts(schedule);
    if spare == 0 && counts.is_none() {
        return Band::default();
    }
    let (fitted, residuals) = (fit.curve.at_each(schedule.x()), fit.curve.residuals(schedule));
    let floor = if options.kind == Kind::Gross { 0.0 } else { f64::NEG_INFINITY };
    let mut random = Random::new(seed);
    let mut simulate = |index: usize| match counts {
        Some(counts) => random.poisson(fitted[index] * counts.exposure[index]) / counts.exposure[index],
        None => {
            // Residuals are smaller than errors, by the degrees of freedom that the fit used up.
            let error = residuals[index] * (points as f64 / spare as f64).sqrt();
            (fitted[index] + if random.uniform() < 0.5 { error } else { -error }).max(floor)
        }
    };

    let x = schedule.grid(STEP);
    let centre = fit.curve.at_each(&x);
    let mut replicate = |_| {
        let simulated = schedule.with_rates((0..points).map(&mut simulate).collect());
        refit(&simulated).map_or_else(|_| centre.clone(), |curve| curve.at_each(&x))
    };
    let replicates: Vec<Vec<f64>> = (0..REPLICATES).map(&mut replicate).collect();
    let edges = |index: usize| {
        let mut rates: Vec<f64> = replicates.iter().map(|rates| rates[index]).collect();
        let low = *rates.select_nth_unstable_by(OUTSIDE, f64::total_cmp).1;
        let high = *rates.select_nth_unstable_by(REPLICATES - 1 - OUTSIDE, f64::total_cmp).1;
        (low.min(centre[index]), high.max(centre[index]))
    };
    let (low, high) = (0..x.len()).map(edges).unzip();
    Band { x, low, high }
}
