//! Projections by region, sex and five-year age group. The formulas are in `docs/projection.md`.
//!
//! Every value that passes from one region, sex or year to another is named, so that any one scope's working can be
//! recorded alone. What runs for each cell is always inlined: the page is built for size, and a slider repeats it all.

pub mod band;
pub mod censuses;
pub mod cohort_change;
pub mod components;
pub mod fertility;
pub mod indicators;
pub mod multiregional;
mod people;
pub mod vital;

pub use people::{Frame, MEN, People, SEXES, WOMEN};

use crate::model::{Number, Step};

/// The share of a region's migration, and of the gap between its fertility and the whole's, that each decade keeps.
const KEPT_EACH_DECADE: f64 = 0.75;

/// What a scenario does to the migration and the fertility that the files show.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Levers {
    pub migration: f64,
    pub migration_fades: bool,
    pub fertility: f64,
    /// Whether the whole's fall in fertility goes on.
    pub fertility_falls: bool,
}

impl Levers {
    /// The factor on net migrants in the step that ends in the frame's year.
    fn migration_weight<N: Number>(self, frame: Frame) -> N {
        let kept = kept::<N>(frame);
        let weight = if self.migration_fades { scaled(kept, self.migration) } else { self.migration.into() };
        weight.named(Step::MigrationWeight)
    }
}

/// Leaves the whole as the current scope.
fn kept<N: Number>(frame: Frame) -> N {
    frame.of_whole(Step::Kept, || N::from(KEPT_EACH_DECADE).pow((f64::from(frame.ahead) / 10.0).ceil().into()))
}

/// A factor of one would only lengthen the working.
pub fn scaled<N: Number>(value: N, factor: f64) -> N {
    if factor == 1.0 { value } else { value * factor }
}

/// `None` where the whole is empty.
#[inline(always)]
pub fn ratio<N: Number>(part: N, whole: N) -> Option<N> {
    if whole.value() > 0.0 { Some(part / whole) } else { None }
}

/// Zero where the whole is empty.
#[inline(always)]
pub fn share<N: Number>(part: N, whole: N) -> N {
    if whole.value() > 0.0 { part / whole } else { 0.0.into() }
}

#[inline(always)]
fn at_least<N: Number>(value: N, least: f64) -> N {
    if value.value() < least { least.into() } else { value }
}

fn at_most<N: Number>(value: N, most: f64) -> N {
    if value.value() > most { most.into() } else { value }
}

/// Net migrants repeated: a gain in numbers, so that it cannot compound, and a loss as the same share of the cohort.
#[inline(always)]
fn again<N: Number>(net: N, before: N, now: N) -> N {
    if net.value() > 0.0 { net } else { at_least(share(net, before), -1.0) * now }
}

/// The value on the straight lines between dated points, which is constant outside them. They must not be empty.
pub fn along<N: Number>(points: &[(f64, N)], moment: f64) -> N {
    let later = points.partition_point(|(own, _)| *own <= moment);
    let (since, before) = points[later.saturating_sub(1)];
    match points.get(later) {
        Some(&(until, after)) if moment > since => before + (after - before) * ((moment - since) / (until - since)),
        _ => before,
    }
}
