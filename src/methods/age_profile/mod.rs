//! The simplified Castro-Rogers model: migrants by age as a mix of a child curve and an adult curve.

mod levels;
mod search;

pub use levels::{LevelFit, Levels, levels};

use serde::{Deserialize, Serialize};

use super::choice;
use crate::model::{AgeGroup, ByAge};

/// Shares add up to 1 over the ages from 0 to this.
pub const LAST_AGE: u16 = 85;
/// Where the adult curve stands unless it is fitted.
pub const USUAL_PEAK: f64 = 23.0;
const ADULT_RISE: f64 = 0.2;
const ADULTHOOD: u16 = 15;

choice! {
    /// How a profile's shape is estimated.
    ShapeFit in "shape" {
        /// Least squares on `W`, `ma` and `mc`.
        #[default]
        LeastSquares = "least-squares",
        /// From the ratio of children to adults and their mean ages.
        Moments = "moments",
        /// Least squares with the peak age free as well.
        FreePeak = "free-peak",
    }
}

/// The age shape of one flow.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    /// `W`: the weight of the child curve.
    pub child_weight: f64,
    /// `ma`: the mean age of adults, which must be above `peak`.
    pub adult_age: f64,
    /// `mc`: the mean age of children.
    pub child_age: f64,
    /// `μ`: where the adult curve stands.
    pub peak: f64,
}

impl Profile {
    /// `W·c(x) + (1 − W)·a(x)` at each age from 0 to 85, scaled to add up to 1.
    pub fn shares(self) -> Vec<f64> {
        let spread = (self.adult_age - self.peak).max(0.1);
        let child_age = self.child_age.max(0.1);
        let mix = |x: f64| {
            let adult = (-(x - self.peak) / spread - (-ADULT_RISE * (x - self.peak)).exp()).exp() / spread;
            self.child_weight * (-x / child_age).exp() / child_age + (1.0 - self.child_weight) * adult
        };
        let heights: Vec<f64> = (0..=LAST_AGE).map(|age| mix(age.into())).collect();
        let total: f64 = heights.iter().sum();
        heights.iter().map(|height| if total > 0.0 { height / total } else { 0.0 }).collect()
    }

    /// Estimates the shape of migrants by single age. `None` without both children and adults.
    pub fn fit(migrants: &ByAge, method: ShapeFit) -> Option<Self> {
        let moments = Self::from_moments(migrants)?;
        let with = |values: &[f64]| Self {
            child_weight: values[0],
            adult_age: values[1],
            child_age: values[2],
            peak: values.get(3).copied().unwrap_or(USUAL_PEAK),
        };
        let error = |values: &[f64]| {
            Some(with(values)).filter(Self::is_valid).map_or(f64::INFINITY, |shape| shape.rmse(migrants))
        };
        let mut start = vec![moments.child_weight.min(0.9), moments.adult_age.max(USUAL_PEAK + 2.0), moments.child_age];
        match method {
            ShapeFit::Moments => return Some(moments),
            ShapeFit::LeastSquares => {}
            ShapeFit::FreePeak => start.push(USUAL_PEAK),
        }
        Some(with(&search::minimum(&error, start)))
    }

    /// Ages are completed years, without half a year added, and the open group stands five years past its start.
    fn from_moments(migrants: &ByAge) -> Option<Self> {
        let moment = |adults: bool| {
            let part = migrants.iter().filter(|(age, _)| (age.start() >= ADULTHOOD) == adults);
            let years = |age: AgeGroup| f64::from(age.start() + if age.is_open() { 5 } else { 0 });
            let (count, sum) =
                part.fold((0.0, 0.0), |(count, sum), (age, people)| (count + people, sum + years(age) * people));
            (count > 0.0).then_some((count, sum / count))
        };
        let ((children, child_age), (adults, adult_age)) = (moment(false)?, moment(true)?);
        Some(Self { child_weight: children / adults, adult_age, child_age, peak: USUAL_PEAK })
    }

    /// Whether the parameters describe a profile.
    pub fn is_valid(&self) -> bool {
        (0.0..=1.0).contains(&self.child_weight)
            && (5.0..=60.0).contains(&self.peak)
            && (self.peak + 0.1..=120.0).contains(&self.adult_age)
            && (0.1..=120.0).contains(&self.child_age)
    }

    /// The migrants of all ages, 0 to 85, if the curve has the observed total over the observed closed ages.
    pub fn total(self, migrants: &ByAge) -> f64 {
        scale(&self.shares(), migrants)
    }

    /// The root mean squared error over the observed closed ages, in persons per year of age.
    pub fn rmse(self, migrants: &ByAge) -> f64 {
        let shares = self.shares();
        let total = scale(&shares, migrants);
        root_mean_square(observed(migrants).map(|(age, people)| people - total * shares[age]))
    }
}

/// The closed single ages that the model covers, with their counts.
fn observed(counts: &ByAge) -> impl Iterator<Item = (usize, f64)> + Clone {
    let closed = counts.iter().filter(|(age, _)| age.width() == Some(1) && age.start() <= LAST_AGE);
    closed.map(|(age, people)| (age.start().into(), people))
}

fn scale(shares: &[f64], migrants: &ByAge) -> f64 {
    let (people, share) =
        observed(migrants).fold((0.0, 0.0), |sum, (age, people)| (sum.0 + people, sum.1 + shares[age]));
    if share > 0.0 { people / share } else { 0.0 }
}

fn root_mean_square(errors: impl Iterator<Item = f64>) -> f64 {
    let (count, sum) = errors.fold((0.0_f64, 0.0), |(count, sum), error| (count + 1.0, sum + error * error));
    (sum / count.max(1.0)).sqrt()
}
