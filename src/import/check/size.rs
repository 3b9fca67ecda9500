//! A region's people in bands of age and sex: enough that two regions never match by chance.

use super::rounding::Rounding;
use crate::import::thresholds::{MOST_ROUNDING, ROUNDING_DEVIATIONS, ROUNDING_MEAN_SQUARE};
use crate::model::{Series, Sex};

const AGE_BANDS: usize = 8;
const BANDS: usize = 2 * AGE_BANDS;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    bands: [f64; BANDS],
    /// How many figures went into it, each with its rounding.
    figures: f64,
}

impl Size {
    pub fn add(&mut self, series: &Series) {
        let offset = if series.sex == Sex::Female { AGE_BANDS } else { 0 };
        for (age, value) in series.values.iter() {
            self.bands[offset + usize::from(age.start() / 10).min(AGE_BANDS - 1)] += value;
        }
        self.figures += series.values.ages().len() as f64;
    }

    pub fn has_figures(&self) -> bool {
        self.figures > 0.0
    }

    pub fn total(&self) -> f64 {
        self.bands.iter().sum()
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            bands: std::array::from_fn(|at| self.bands[at] + other.bands[at]),
            figures: self.figures + other.figures,
        }
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self {
            bands: std::array::from_fn(|at| self.bands[at] - other.bands[at]),
            figures: self.figures - other.figures,
        }
    }

    /// For each band in use, its excess over `sum` in standard deviations of the rounding.
    fn excesses(&self, sum: &Self, rounding: Rounding) -> impl Iterator<Item = f64> + Clone {
        let used = self.bands.iter().zip(sum.bands).filter(|(own, other)| **own != 0.0 || *other != 0.0);
        let deviation = rounding.deviation((self.figures + sum.figures) / used.clone().count().max(1) as f64);
        used.map(move |(own, other)| {
            // Whole people mostly add up exactly, so a small region gets no allowance.
            let allowed = if rounding.is_coarse() { deviation } else { (3.0 * deviation).min(MOST_ROUNDING * own) };
            (own - other) / (allowed + 1e-6 * own + 1e-9)
        })
    }

    /// Equal but for the rounding of each figure.
    pub fn matches(&self, sum: &Self, rounding: Rounding) -> bool {
        let squares = self.excesses(sum, rounding).map(|excess| excess * excess);
        self.total() > 0.0 && squares.clone().sum::<f64>() <= ROUNDING_MEAN_SQUARE * squares.count() as f64
    }

    /// Whether sizes with these totals can match: a test that is quick, and that most fail.
    pub fn may_match(own: f64, sum: f64, rounding: Rounding) -> bool {
        let most_deviations = (ROUNDING_MEAN_SQUARE * BANDS as f64).sqrt();
        rounding.is_coarse() || (own - sum).abs() <= most_deviations * MOST_ROUNDING * own + 1.0
    }

    /// No smaller in any band, but for rounding.
    pub fn holds(&self, sum: &Self, rounding: Rounding) -> bool {
        self.total() > 0.0 && self.excesses(sum, rounding).all(|excess| excess >= -ROUNDING_DEVIATIONS)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.bands.iter().zip(other.bands).all(|(own, other)| (own - other).abs() <= 1e-9 * own)
    }
}
