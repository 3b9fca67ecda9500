//! Results by region, sex and age, with their sums over regions and over sexes.

use super::Coverage;
use crate::model::{RegionId, parallel};

#[derive(Clone)]
pub struct Pooled<T> {
    /// By region, then those on show together, then the whole if that is more. Within each, by reported sex and by age.
    regions: Vec<Vec<T>>,
    sexes: usize,
}

impl<T> Default for Pooled<T> {
    fn default() -> Self {
        Self { regions: Vec::new(), sexes: 1 }
    }
}

impl<T: Copy + Send> Pooled<T> {
    /// From each region's results by compared sex and age.
    pub fn new(mut regions: Vec<Vec<T>>, coverage: &Coverage, absorb: impl Fn(&mut T, &T) + Sync) -> Self {
        let together = |wanted: &[RegionId]| {
            let (mut wanted, mut together) = (wanted.iter().peekable(), Vec::new());
            for (region, _) in regions.iter().zip(&coverage.regions).filter(|(_, id)| wanted.next_if_eq(id).is_some()) {
                for (sum, part) in together.iter_mut().zip(region) {
                    absorb(sum, part);
                }
                together.extend(&region[together.len()..]);
            }
            together
        };
        let shown = together(&coverage.shown);
        let whole = (coverage.whole() != RegionId::ALL).then(|| together(&coverage.regions));
        regions.extend([shown].into_iter().chain(whole));
        let with_both = |mut region: Vec<T>| {
            let ages = region.len() / 2;
            region.reserve_exact(ages);
            region.extend_from_within(..ages);
            let (sexes, both) = region.split_at_mut(2 * ages);
            for (both, women) in both.iter_mut().zip(&sexes[ages..]) {
                absorb(both, women);
            }
            region
        };
        let regions = if coverage.sexes.len() == 2 { parallel::map(regions, with_both) } else { regions };
        Self { regions, sexes: coverage.reported_sexes().len() }
    }

    /// The ages of one region and sex, as [`super::Estimate::row`] numbers them.
    pub fn row(&self, row: usize) -> &[T] {
        let region = self.regions.get(row / self.sexes).map_or(&[][..], Vec::as_slice);
        let ages = region.len() / self.sexes;
        &region[row % self.sexes * ages..][..ages]
    }

    /// Row after row.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.regions.iter().flatten()
    }
}
