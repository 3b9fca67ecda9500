//! A region's results under the other choices, kept by a study that was cut down to it. Most of those choices need
//! the other regions or files, so the study could not compute them again.

use serde::{Deserialize, Serialize};

use super::Estimate;
use super::trust::{Trust, Variation};
use crate::model::{Period, RegionId, Sex};

/// Results that differ by fewer people than this are the same.
pub const SAME: f64 = 1e-4;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptRange {
    period: Period,
    /// The result that they are alternatives to. Once an edit changes it, they no longer apply.
    total: f64,
    alternatives: Vec<KeptAlternative>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptAlternative {
    pub variation: Variation,
    /// By reported sex.
    pub totals: Vec<f64>,
    /// By reported sex and cohort: how many whole people more than the result. None where margins cover them all.
    pub changes: Vec<Vec<i64>>,
}

impl KeptRange {
    /// `None` if the study of the region alone comes to the same by itself.
    pub fn new(whole: &Estimate, region: RegionId, alone: &Estimate) -> Option<Self> {
        let [wanted, own] =
            [(whole, region), (alone, RegionId::ALL)].map(|(estimate, region)| of_region(estimate, region));
        let is_same = |(one, other): (&KeptAlternative, &KeptAlternative)| {
            let are_near = one.totals.iter().zip(&other.totals).all(|(one, other)| (one - other).abs() < SAME);
            one.variation == other.variation && one.changes == other.changes && are_near
        };
        let is_needless = wanted.len() == own.len() && wanted.iter().zip(&own).all(is_same);
        let total = to_millionths(whole.total(region, whole.everyone()));
        (!is_needless).then_some(Self { period: whole.period(), total, alternatives: wanted })
    }

    /// Those that an estimate has in place of its own.
    pub fn of(estimate: &Estimate) -> Option<&[KeptAlternative]> {
        let kept = estimate.chosen.net.kept_range.as_ref()?;
        let is_unchanged = (kept.total - estimate.total(RegionId::ALL, estimate.everyone())).abs() < SAME;
        (kept.period == estimate.period() && estimate.compared().len() == 1 && is_unchanged)
            .then_some(&kept.alternatives)
    }
}

fn to_millionths(people: f64) -> f64 {
    (people * 1e6).round() / 1e6
}

fn of_region(estimate: &Estimate, region: RegionId) -> Vec<KeptAlternative> {
    let mut kept = Vec::new();
    for other in Trust::new(estimate).alternatives {
        let changes = |&sex: &Sex| {
            let (row, cohorts) = (estimate.row(region, sex), estimate.cohorts(region, sex).iter().enumerate());
            let change = |(at, own)| Some((other.net(row?, at)?.round() - estimate.net(own).round()) as i64);
            let changes: Vec<i64> = cohorts.map_while(change).collect();
            let margins = estimate.parts(region, sex).iter().zip(estimate.ages().iter());
            let is_covered = |(change, (parts, age)): (&i64, (&super::Parts, &_))| {
                !estimate.is_estimated(*age) || change.abs() as f64 + 1.0 < parts.margin
            };
            if margins.len() > 0 && changes.iter().zip(margins).all(is_covered) { Vec::new() } else { changes }
        };
        let total = |&sex: &Sex| to_millionths(other.total(estimate, region, sex).unwrap_or_default());
        let (totals, changes) =
            (estimate.sexes().iter().map(total).collect(), estimate.sexes().iter().map(changes).collect());
        kept.push(KeptAlternative { variation: other.variation, totals, changes });
    }
    kept
}
