//! A region's results under the other choices, kept by a study that was cut down to it. Most of those choices need
//! the other regions or files, so the study could not compute them again.

use serde::{Deserialize, Serialize};

use super::Estimate;
use super::trust::{Range, Trust, Variation};
use crate::model::{Period, RegionId, Sex};

/// Results that differ by fewer people than this are the same.
pub const SAME: f64 = 0.01;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptRange {
    period: Period,
    /// The result that it is the range of. Once an edit changes that, it no longer applies.
    total: f64,
    /// Each with its total by reported sex.
    pub(super) alternatives: Vec<(Variation, Vec<f64>)>,
    /// By reported sex and cohort: how many whole people its range goes below the net's margin, and above it.
    cohorts: Vec<Vec<[i64; 2]>>,
}

impl KeptRange {
    /// `None` if the study of the region alone comes to the same by itself.
    pub fn new(whole: &Estimate, region: RegionId, alone: &Estimate) -> Option<Self> {
        let [wanted, own] = [Self::of_region(whole, region), Self::of_region(alone, RegionId::ALL)];
        let are_near =
            |one: &[f64], other: &[f64]| one.iter().zip(other).all(|(one, other)| (one - other).abs() < SAME);
        let mut pairs = wanted.alternatives.iter().zip(&own.alternatives);
        let has_the_same = wanted.alternatives.len() == own.alternatives.len()
            && pairs.all(|((one, totals), (other, others))| one == other && are_near(totals, others));
        (!has_the_same || wanted.cohorts != own.cohorts).then_some(wanted)
    }

    fn of_region(estimate: &Estimate, region: RegionId) -> Self {
        let (trust, sexes) = (Trust::new(estimate), estimate.sexes());
        let to_thousandths = |people: f64| (people * 1e3).round() / 1e3;
        let mut alternatives = Vec::new();
        for other in &trust.alternatives {
            let totals = sexes.iter().filter_map(|sex| other.total(estimate, region, *sex));
            alternatives.push((other.variation.clone(), totals.map(to_thousandths).collect()));
        }
        let cohorts = |&sex: &Sex| {
            let beyond = |at| {
                let (range, least) =
                    (trust.cohort(estimate, region, sex, at)?, Range::of_cohort(estimate, region, sex, at)?);
                Some(
                    [least.low.round() - range.low.round(), range.high.round() - least.high.round()]
                        .map(|people| people as i64),
                )
            };
            (0..estimate.ages().len()).map_while(beyond).collect()
        };
        let total = to_thousandths(estimate.total(region, estimate.everyone()));
        Self { period: estimate.period(), total, alternatives, cohorts: sexes.iter().map(cohorts).collect() }
    }

    /// That which an estimate has in place of its own.
    pub(super) fn of(estimate: &Estimate) -> Option<&Self> {
        let kept = estimate.chosen.net.kept_range.as_ref()?;
        let is_unchanged = (kept.total - estimate.total(RegionId::ALL, estimate.everyone())).abs() < 2.0 * SAME;
        (kept.period == estimate.period() && estimate.compared().len() == 1 && is_unchanged).then_some(kept)
    }

    /// A cohort's range, from that of its margin alone. `sex` is a position among those reported.
    pub(super) fn widen(&self, least: Range, sex: usize, cohort: usize) -> Option<Range> {
        let [below, above] = self.cohorts.get(sex)?.get(cohort)?.map(|people| people as f64);
        let moved = |end: f64, people: f64| if people == 0.0 { end } else { end.round() + people };
        Some(Range { low: moved(least.low, -below), high: moved(least.high, above) })
    }
}
