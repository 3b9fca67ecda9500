//! What a demographer reads from a curve.

use serde::{Deserialize, Serialize};

use super::elementary::at_most;
use super::errors::SCAN_STEP;
use super::schedule::extremes;
use super::{Curve, Kind, Schedule};

/// The labour peak is the highest one between these ages, and the retirement peak the highest after them.
const WORKING_AGES: (f64, f64) = (10.0, 50.0);
/// A turn counts once the curve has come back from it by this share of its range.
const LEAST_TURN: f64 = 1e-3;

/// The landmarks of a curve within the observed ages. Each is absent where the curve does not have it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Features {
    /// The age of the lowest trough before the labour peak.
    pub low_point_age: Option<f64>,
    /// The age of the highest peak above zero between 10 and 50.
    pub labour_peak_age: Option<f64>,
    /// The age of the highest peak above zero after 50.
    pub retirement_peak_age: Option<f64>,
    /// The age of every peak, the youngest first.
    pub peak_ages: Vec<f64>,
    /// The age of every trough: where a net schedule loses most, or gains least.
    pub trough_ages: Vec<f64>,
    /// The rise in the rate from the low point to the labour peak.
    pub jump: Option<f64>,
    /// `a2 / a1`, for a gross schedule.
    pub labour_dominance: Option<f64>,
    /// `a1 / a2`, for a gross schedule.
    pub child_dominance: Option<f64>,
    /// The sum of the curve's rates over the years of age observed, for a gross schedule.
    pub gross_migraproduction_rate: Option<f64>,
}

impl Curve {
    /// Its landmarks over the ages of a schedule.
    pub fn features(&self, kind: Kind, schedule: &Schedule) -> Features {
        let (peak_ages, trough_ages) = self.turning_ages(schedule);
        let by_rate = |a: &f64, b: &f64| self.at(*a).total_cmp(&self.at(*b));
        // Below zero a peak is only a smaller loss, such as the lull before young adults leave.
        let gains = || peak_ages.iter().copied().filter(|&age| self.at(age) > 0.0);
        let highest = |from, to| gains().filter(|age| (from..to).contains(age)).max_by(by_rate);
        let labour_peak_age = highest(WORKING_AGES.0, WORKING_AGES.1);
        let low_point_age =
            labour_peak_age.and_then(|peak| trough_ages.iter().copied().filter(|&age| age < peak).min_by(by_rate));
        let gross = kind == Kind::Gross;
        let ratio = |above, below| {
            Some(self.get(above)? / self.get(below)?).filter(|ratio| gross && ratio.is_finite() && *ratio > 0.0)
        };
        Features {
            low_point_age,
            labour_peak_age,
            retirement_peak_age: highest(WORKING_AGES.1, f64::INFINITY),
            jump: labour_peak_age.zip(low_point_age).map(|(peak, low)| self.at(peak) - self.at(low)),
            labour_dominance: ratio("a2", "a1"),
            child_dominance: ratio("a1", "a2"),
            gross_migraproduction_rate: gross.then(|| self.migraproduction(schedule.x())),
            peak_ages,
            trough_ages,
        }
    }

    /// The ages of the peaks and of the troughs.
    fn turning_ages(&self, schedule: &Schedule) -> (Vec<f64>, Vec<f64>) {
        let ages = schedule.grid(SCAN_STEP);
        let rates = self.at_each(&ages);
        let (lowest, highest) = extremes(&rates);
        let least = (LEAST_TURN * (highest - lowest)).max(1e-9 * highest.abs());
        let summits = |sign: f64| {
            let (mut found, mut foot, mut summit) = (Vec::new(), f64::INFINITY, None::<usize>);
            for (index, height) in rates.iter().map(|rate| sign * rate).enumerate() {
                match summit {
                    None if height > foot + least => summit = Some(index),
                    None => foot = at_most(height, foot),
                    Some(top) if height > sign * rates[top] => summit = Some(index),
                    Some(top) if height < sign * rates[top] - least => {
                        found.push(ages[top]);
                        (foot, summit) = (height, None);
                    }
                    Some(_) => {}
                }
            }
            found
        };
        (summits(1.0), summits(-1.0))
    }

    /// `Σ n·M(x)`, where an observation's width `n` reaches halfway to its neighbours.
    fn migraproduction(&self, x: &[f64]) -> f64 {
        let width = |index: usize| {
            let (before, after) = (index.saturating_sub(1), (index + 1).min(x.len() - 1));
            (x[after] - x[before]) / (after - before).max(1) as f64
        };
        self.at_each(x).iter().enumerate().map(|(index, rate)| width(index) * rate).sum()
    }
}
