//! How far a result moves under the other reasonable choices.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::basis::model_description;
use super::{Aligned, Basis, Estimate, KeptRange};
use crate::methods::smoothing::Smoothing;
use crate::methods::statistics::rank_correlation;
use crate::methods::typology::Signs;
use crate::model::{Notice, RegionId, Sex};
use crate::study::{Recipe, Settings, Survival, mortality};

const LIFE_EXPECTANCY_STEP: f64 = 3.0;

/// One choice changed. A study of one region saves these, so their names are part of the format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Variation {
    Weight(f64),
    Smoothing(Smoothing),
    LifeExpectancy(f64),
    File(String),
    /// Census survival ratios have no life expectancy to move, so a model table stands in for that doubt.
    ModelTable,
}

impl Variation {
    /// The variations that apply to an estimate.
    pub fn all(base: &Estimate) -> Vec<Self> {
        if let Some(kept) = KeptRange::of(base) {
            return kept.alternatives.iter().map(|(variation, _)| variation.clone()).collect();
        }
        let mut all = Vec::new();
        if base.recipe() == Recipe::Textbook {
            all.extend(
                [1.0, 0.0].into_iter().filter(|weight| *weight != base.settings.forward_weight).map(Self::Weight),
            );
            let smoothed = base.aligned.corrections.smoothing != Smoothing::None;
            all.push(Self::Smoothing(if smoothed { Smoothing::None } else { Smoothing::UnitedNations }));
        }
        match base.basis {
            Basis::Census => all.push(Self::ModelTable),
            _ => all.extend([LIFE_EXPECTANCY_STEP, -LIFE_EXPECTANCY_STEP].map(Self::LifeExpectancy)),
        }
        let others = mortality::alternatives(base.data())
            .into_iter()
            .filter(|given| !matches!(&base.basis, Basis::Given(own) if own == given));
        all.extend(others.map(|given| Self::File(given.name(base.data()).to_owned())));
        all
    }

    fn description(&self, base: &Estimate) -> Notice {
        let model = &base.chosen.mortality;
        let [men, women] = model.life_expectancy;
        match self {
            Self::Weight(weight) if *weight == 1.0 => notice!("variation-forward"),
            Self::Weight(_) => notice!("variation-reverse"),
            Self::Smoothing(Smoothing::None) => notice!("variation-unsmoothed"),
            Self::Smoothing(_) => notice!("variation-smoothed"),
            Self::LifeExpectancy(years) if *years > 0.0 => notice!("variation-longer").number("years", *years, 0),
            Self::LifeExpectancy(years) => notice!("variation-shorter").number("years", -years, 0),
            Self::File(name) => notice!("variation-file").text("file", name),
            Self::ModelTable if model.child_mortality.is_some() => {
                notice!("variation-other-model").term("model", model_description(model))
            }
            Self::ModelTable => notice!("variation-model").number("men", men, 2).number("women", women, 2),
        }
    }

    /// The study's settings with this one changed.
    pub fn settings(&self, base: &Estimate) -> Settings {
        let mut settings = base.chosen.clone();
        match self {
            Self::Weight(weight) => settings.net.forward_weight = *weight,
            Self::Smoothing(smoothing) => settings.corrections.smoothing = *smoothing,
            Self::File(name) => {
                settings.mortality.survival = Survival::Table;
                settings.mortality.file = Some(name.clone());
            }
            Self::ModelTable => settings.mortality.survival = Survival::Model,
            Self::LifeExpectancy(_) => {}
        }
        settings
    }

    /// Whether the censuses must be aligned again under its settings.
    pub fn changes_the_censuses(&self) -> bool {
        matches!(self, Self::Smoothing(_))
    }

    /// The results under this variation, from censuses with its corrections; `None` if the files do not allow it.
    pub fn run(&self, base: &Estimate, aligned: Arc<Aligned>) -> Option<Alternative> {
        if let Some(kept) = KeptRange::of(base) {
            let (_, totals) = kept.alternatives.iter().find(|(own, _)| own == self)?;
            // The region's rows, and the same again for all together. Its cohorts' ranges are kept apart.
            let (variation, description, totals) = (self.clone(), self.description(base), totals.repeat(2));
            return Some(Alternative { variation, description, totals, nets: Vec::new(), ages: 0, same_cohorts: 0 });
        }
        let shift = if let Self::LifeExpectancy(years) = self { *years } else { 0.0 };
        let other = Estimate::varied(aligned, &self.settings(base), shift, base.ages.last()?.start()).ok()?;
        if matches!((self, &other.basis), (Self::File(name), Basis::Given(used)) if used.name(base.data()) != name) {
            return None;
        }
        let rows = || other.rows_in_order().flat_map(|region| other.sexes().iter().map(move |sex| (region, *sex)));
        Some(Alternative {
            variation: self.clone(),
            description: self.description(base),
            totals: rows().map(|(region, sex)| other.total(region, sex)).collect(),
            nets: other.cohorts.iter().map(|cohort| other.net(cohort) as f32).collect(),
            ages: other.ages.len(),
            same_cohorts: if other.ages == base.ages { base.ages.len() } else { other.ages.len() - 1 },
        })
    }
}

/// What is kept of the results under one variation, laid out as the estimate's own.
#[derive(Clone, Debug)]
pub struct Alternative {
    pub variation: Variation,
    pub description: Notice,
    totals: Vec<f64>,
    /// Single precision halves the memory of a whole country; these are only drawn and compared by sign.
    nets: Vec<f32>,
    ages: usize,
    /// A table that ends younger has a wider last cohort, which cannot be compared.
    same_cohorts: usize,
}

impl Alternative {
    pub fn total(&self, base: &Estimate, region: RegionId, sex: Sex) -> Option<f64> {
        self.totals.get(base.row(region, sex)?).copied()
    }

    fn net(&self, row: usize, cohort: usize) -> Option<f64> {
        self.nets.get(row * self.ages + cohort).filter(|_| cohort < self.same_cohorts).map(|net| (*net).into())
    }

    /// Spearman's correlation with the estimate: between regions for all together, else between the region's cohorts.
    pub fn agreement(&self, base: &Estimate, region: RegionId, sex: Sex) -> Option<f64> {
        let (own, other): (Vec<f64>, Vec<f64>) = if ranks_regions(base, region) {
            base.regions()
                .iter()
                .filter_map(|&region| Some((base.total(region, sex), self.total(base, region, sex)?)))
                .unzip()
        } else {
            let (row, cohorts) = (base.row(region, sex)?, base.cohorts(region, sex).iter().enumerate());
            let cohorts = cohorts.filter(|(_, cohort)| base.is_estimated(cohort.age));
            cohorts.filter_map(|(at, cohort)| Some((base.net(cohort), self.net(row, at)?))).unzip()
        };
        rank_correlation(&own, &other)
    }
}

/// Whether [`Alternative::agreement`] compares the order of regions, not of cohorts.
pub fn ranks_regions(base: &Estimate, region: RegionId) -> bool {
    region == RegionId::ALL && base.regions().len() > 2
}

/// The lowest and highest of a result, its margin and its alternatives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    fn around(own: f64, margin: Option<f64>) -> Self {
        let margin = margin.unwrap_or(0.0);
        Self { low: own - margin, high: own + margin }
    }

    /// Its net and margin alone, if it has an estimate.
    pub(super) fn of_cohort(base: &Estimate, region: RegionId, sex: Sex, at: usize) -> Option<Self> {
        let cohort = base.cohorts(region, sex).get(at).filter(|cohort| base.is_estimated(cohort.age))?;
        Some(Self::around(base.net(cohort), base.parts(region, sex).get(at).map(|parts| parts.margin)))
    }

    fn taking_in(self, others: impl Iterator<Item = f64>) -> Self {
        others.fold(self, |range, other| Self { low: range.low.min(other), high: range.high.max(other) })
    }

    pub fn changes_sign(self) -> bool {
        Signs::of([self.low, self.high]) == Signs { positive: 1, negative: 1 }
    }
}

/// An estimate's alternatives.
#[derive(Clone, Debug, Default)]
pub struct Trust {
    pub alternatives: Vec<Alternative>,
}

impl Trust {
    pub fn new(base: &Estimate) -> Self {
        let run = |variation: &Variation| {
            let mut aligned = base.aligned.clone();
            if variation.changes_the_censuses() {
                aligned = Aligned::new(aligned.data.clone(), base.period(), &variation.settings(base)).ok()?.into();
            }
            variation.run(base, aligned)
        };
        Self { alternatives: Variation::all(base).iter().filter_map(run).collect() }
    }

    pub fn total(&self, base: &Estimate, region: RegionId, sex: Sex) -> Range {
        let others = self.alternatives.iter().filter_map(|other| other.total(base, region, sex));
        Range::around(base.total(region, sex), base.margin_of(region, sex)).taking_in(others)
    }

    pub fn cohort(&self, base: &Estimate, region: RegionId, sex: Sex, at: usize) -> Option<Range> {
        let (row, least) = (base.row(region, sex)?, Range::of_cohort(base, region, sex, at)?);
        match KeptRange::of(base) {
            Some(kept) => kept.widen(least, row % base.sexes().len(), at),
            None => Some(least.taking_in(self.alternatives.iter().filter_map(|other| other.net(row, at)))),
        }
    }
}
