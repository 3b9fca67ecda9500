//! How coarsely a table's figures are rounded, and so how far their sums may be from its totals.

use crate::import::interpret::harvest::{Draft, Key, is_count};
use crate::import::thresholds::{FEWEST_TO_SHOW_ROUNDING, MOST_ROUNDING, ROUNDING_DEVIATIONS};

const GRAINS: [f64; 4] = [1000.0, 100.0, 10.0, 5.0];

#[derive(Clone, Copy, Debug)]
pub struct Rounding {
    /// Every figure is a multiple of this; one for whole people, and for figures with decimals.
    pub grain: f64,
}

impl Rounding {
    pub fn of(drafts: &[(Key, &mut Draft)]) -> Self {
        let counts = drafts.iter().filter(|(key, _)| is_count(key.measure)).flat_map(|(_, draft)| &draft.entries);
        let values = counts.map(|entry| entry.value).filter(|value| *value > 0.0);
        let are_enough = values.clone().nth(FEWEST_TO_SHOW_ROUNDING).is_some();
        let grain = GRAINS.into_iter().find(|grain| are_enough && values.clone().all(|value| value % grain == 0.0));
        Self { grain: grain.unwrap_or(1.0) }
    }

    pub fn is_coarse(self) -> bool {
        self.grain > 1.0
    }

    /// The standard deviation that rounding gives a sum of so many figures.
    pub fn deviation(self, figures: f64) -> f64 {
        // Halves go up, which adds half a person to the mean of each figure.
        let drift = if self.is_coarse() { 0.5 * figures } else { 0.0 };
        (self.grain * self.grain * figures / 12.0 + drift * drift).sqrt()
    }

    /// How far a sum of so many figures may be from its total.
    pub fn tolerance(self, total: f64, figures: usize) -> f64 {
        let figures = figures as f64;
        if self.is_coarse() {
            ROUNDING_DEVIATIONS * self.deviation(figures + 1.0)
        } else {
            (0.5 * figures).min(MOST_ROUNDING * total).max(0.5)
        }
    }
}
