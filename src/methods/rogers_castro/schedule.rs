//! Observed rates by age.

use serde::{Deserialize, Serialize};

use super::elementary::{at_least, at_most};
use crate::model::Notice;

const OLDEST_AGE: f64 = 150.0;
/// Rates and counts are refused beyond this, so that no square or amplitude can overflow.
const LARGEST_VALUE: f64 = 1e15;
/// Rates that differ from migrants over exposure by no more than this share are rounded, not in another unit.
const ROUNDING: f64 = 0.05;

/// Migration rates at increasing ages, which need not be evenly spaced.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Schedule {
    x: Vec<f64>,
    rates: Vec<f64>,
    counts: Option<Counts>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Counts {
    pub migrants: Vec<f64>,
    pub exposure: Vec<f64>,
}

impl Schedule {
    /// A schedule with one rate for each age in `x`.
    ///
    /// # Errors
    /// If it is empty, the lengths differ, the ages do not increase within 0-150, or a rate is not a usable number.
    pub fn new(x: Vec<f64>, rates: Vec<f64>) -> Result<Self, Notice> {
        same_length(&x, &rates)?;
        if x.is_empty() {
            return Err(notice!("fit-no-rates"));
        }
        if let Some(age) = x.iter().find(|age| !(0.0..=OLDEST_AGE).contains(*age)) {
            return Err(notice!("fit-bad-age").text("age", age).number("oldest", OLDEST_AGE, 0));
        }
        if let Some(pair) = x.windows(2).find(|pair| pair[1] <= pair[0]) {
            return Err(notice!("fit-ages-out-of-order").number("age", pair[1], 2).number("before", pair[0], 2));
        }
        if let Some(index) = rates.iter().position(|rate| !(0.0..=LARGEST_VALUE).contains(&rate.abs())) {
            return Err(notice!("fit-bad-rate").number("age", x[index], 2));
        }
        Ok(Self { x, rates, counts: None })
    }

    /// Adds the counts behind the rates, which a Poisson fit needs.
    ///
    /// Rates per hundred or per thousand keep their unit: the exposures are taken in that unit too.
    ///
    /// # Errors
    /// If the lengths differ, a count of migrants is negative or an exposure is not positive.
    pub fn with_counts(mut self, migrants: Vec<f64>, mut exposure: Vec<f64>) -> Result<Self, Notice> {
        same_length(&self.x, &migrants)?;
        same_length(&self.x, &exposure)?;
        let implied: f64 = self.rates.iter().zip(&exposure).map(|(rate, exposure)| rate * exposure).sum();
        let unit = implied / migrants.iter().sum::<f64>();
        if unit.is_normal() && unit > 0.0 && (unit - 1.0).abs() > ROUNDING {
            exposure.iter_mut().for_each(|exposure| *exposure /= unit);
        }
        let usable = |index: &usize| {
            (0.0..=LARGEST_VALUE).contains(&migrants[*index])
                && (1.0 / LARGEST_VALUE..=LARGEST_VALUE).contains(&exposure[*index])
        };
        if let Some(index) = (0..self.x.len()).find(|index| !usable(index)) {
            return Err(notice!("fit-bad-count").number("age", self.x[index], 2));
        }
        self.counts = Some(Counts { migrants, exposure });
        Ok(self)
    }

    /// The ages.
    pub fn x(&self) -> &[f64] {
        &self.x
    }

    /// The rate at each age.
    pub fn rates(&self) -> &[f64] {
        &self.rates
    }

    /// Whether it has migrants and exposures.
    pub fn has_counts(&self) -> bool {
        self.counts.is_some()
    }

    /// The first and the last age. A fitted curve means nothing outside them.
    pub fn span(&self) -> (f64, f64) {
        (self.x[0], self.x[self.x.len() - 1])
    }

    /// Evenly spaced ages from the first to the last, at most `step` apart.
    pub(super) fn grid(&self, step: f64) -> Vec<f64> {
        let (first, last) = self.span();
        let steps = ((last - first) / step - 1e-9).ceil().max(1.0);
        (0..=steps as u32).map(|index| (first + (last - first) * f64::from(index) / steps).min(last)).collect()
    }

    pub(super) fn counts(&self) -> Option<&Counts> {
        self.counts.as_ref()
    }

    /// The same ages with simulated rates, and the migrants that they imply.
    pub(super) fn with_rates(&self, rates: Vec<f64>) -> Self {
        let counts = self.counts().map(|Counts { exposure, .. }| Counts {
            migrants: rates.iter().zip(exposure).map(|(rate, exposure)| rate * exposure).collect(),
            exposure: exposure.clone(),
        });
        Self { x: self.x.clone(), rates, counts }
    }

    /// The largest absolute rate.
    pub(crate) fn scale(&self) -> f64 {
        self.rates.iter().fold(0.0, |largest, rate| rate.abs().max(largest))
    }

    /// Whether the rates differ by no more than rounding.
    pub(super) fn is_flat(&self) -> bool {
        let (lowest, highest) = extremes(&self.rates);
        highest - lowest <= 1e-9 * self.scale() || self.is_zero()
    }

    pub(super) fn is_zero(&self) -> bool {
        self.scale() < 1e-100
    }

    /// The ages on either side of the widest stretch that is well over the usual spacing.
    pub(super) fn widest_gap(&self) -> Option<(f64, f64)> {
        let mut intervals: Vec<_> = self.x.windows(2).map(|pair| (pair[0], pair[1])).collect();
        let width = |(from, to): &(f64, f64)| to - from;
        intervals.sort_by(|a, b| width(a).total_cmp(&width(b)));
        let usual = width(intervals.get(intervals.len() / 2)?);
        intervals.pop().filter(|widest| width(widest) > 1.75 * usual)
    }
}

/// The lowest and the highest value.
pub(super) fn extremes(values: &[f64]) -> (f64, f64) {
    values
        .iter()
        .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), &value| (at_most(value, low), at_least(value, high)))
}

fn same_length(x: &[f64], values: &[f64]) -> Result<(), Notice> {
    if x.len() == values.len() {
        return Ok(());
    }
    Err(notice!("fit-lengths-differ").count("ages", x.len()).count("values", values.len()))
}

#[derive(Deserialize)]
struct Unchecked {
    x: Vec<f64>,
    rates: Vec<f64>,
    counts: Option<Counts>,
}

impl TryFrom<Unchecked> for Schedule {
    type Error = Notice;

    fn try_from(Unchecked { x, rates, counts }: Unchecked) -> Result<Self, Notice> {
        let schedule = Self::new(x, rates)?;
        match counts {
            Some(Counts { migrants, exposure }) => schedule.with_counts(migrants, exposure),
            None => Ok(schedule),
        }
    }
}
