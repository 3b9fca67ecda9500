//! Which kind of table a set of measures makes.

use rustc_hash::FxHashSet;

use crate::import::Fate;
use crate::import::interpret::harvest::{Draft, Harvest, Key};
use crate::import::label::Age;
use crate::import::thresholds::LARGEST_RATE;
use crate::model::Measure::{
    Births, DeathProbability, DeathRate, Deaths, Emigrants, Exposure, FertilityRate, Immigrants, InMigrants,
    InfantDeaths, InternationalRate, Migrants, NaturalRate, OutMigrants, Population, Rate, Separation, SurvivalRatio,
    Survivors, TotalFertility, YearsLived,
};
use crate::model::{Kind, Measure, Sex};

impl Harvest {
    pub(super) fn measures(&self) -> FxHashSet<Measure> {
        self.drafts.chunk_by(|one, next| one.key.measure == next.key.measure).map(|run| run[0].key.measure).collect()
    }

    /// None if it holds nothing that Saldo can use.
    pub(super) fn kind(&self) -> Option<Kind> {
        let measures = self.measures();
        let has = |wanted: &[Measure]| wanted.iter().any(|measure| measures.contains(measure));
        let has_ages = self.drafts.iter().any(Draft::has_ages);
        let ages = || self.drafts.iter().flat_map(|draft| &draft.entries).map(|entry| entry.age);
        let are_infants = || {
            ages().any(|age| matches!(age, Age::Days(_)))
                && ages().all(|age| age.start().is_none_or(|start| start == 0))
        };
        let is_by_sex = self.drafts.iter().any(|draft| draft.key.sex != Sex::Both);
        Some(match () {
            () if self.drafts.first()?.key.origin.is_some() => Kind::Flows,
            () if has(&[YearsLived, Survivors, DeathProbability, DeathRate]) && has_ages => Kind::LifeTable,
            () if has(&[SurvivalRatio]) => Kind::SurvivalRatios,
            () if has_ages && (has(&[Rate]) || (has(&[Migrants]) && has(&[Exposure, Population]))) => Kind::Schedule,
            () if has(&[NaturalRate, InternationalRate]) => Kind::Components,
            () if has(&[InMigrants, OutMigrants]) || (has_ages && has(&[Immigrants, Emigrants])) => Kind::MigrantsByAge,
            () if !has_ages
                && has(&[Population])
                && (measures.len() > 1 || (self.traits.names_measure && !is_by_sex)) =>
            {
                Kind::Components
            }
            () if has(&[InfantDeaths]) || (has(&[Deaths]) && are_infants()) => Kind::InfantDeaths,
            () if has(&[Deaths]) => Kind::Deaths,
            () if has(&[Population]) || (has(&[Exposure]) && has_ages) => Kind::Population,
            () if has(&[Births]) => Kind::Births,
            () if has(&[Separation]) => Kind::SeparationFactors,
            () if has(&[TotalFertility, FertilityRate]) => Kind::Fertility,
            () => return None,
        })
    }

    /// Whole numbers that are too large to be rates per thousand.
    pub(super) fn has_rates_like_counts(&self) -> bool {
        let rates = self.drafts.iter().filter(|draft| draft.key.measure == Rate).flat_map(|draft| &draft.entries);
        let mut values = rates.map(|entry| entry.value).filter(|value| !value.is_nan());
        !self.is_tidy
            && values.clone().all(|value| value.fract() == 0.0 && value >= 0.0)
            && values.any(|value| value > LARGEST_RATE)
    }

    /// The figures that belong in `kind`, each under the name that its measure has there. The rest are noted in `rest`.
    pub(super) fn drafts_of(&mut self, kind: Kind, rest: &mut Self) -> Vec<(Key, &mut Draft)> {
        let measures = self.measures();
        let mut drafts = Vec::with_capacity(self.drafts.len());
        for draft in &mut self.drafts {
            match name_in(kind, draft.key.measure, &measures) {
                Some(measure) => drafts.push((Key { measure, ..draft.key }, draft)),
                None => rest.fates.extend(draft.entries.iter().map(|entry| (entry.cell, Fate::Breakdown))),
            }
        }
        let is_left_out =
            |measure: &&Measure| measures.contains(measure) && name_in(kind, **measure, &measures).is_none();
        let left_out: Vec<String> =
            Measure::ALL.iter().filter(is_left_out).map(|measure| measure.name().to_owned()).collect();
        if !left_out.is_empty() && kind != Kind::LifeTable {
            rest.notes.remark(notice!("read-measures-left-out").list("columns", left_out));
        }
        drafts
    }
}

/// What a measure is called in a table of `kind` that has `measures`; none if it has no place there.
pub fn name_in(kind: Kind, measure: Measure, measures: &FxHashSet<Measure>) -> Option<Measure> {
    let (own, borrowed): (&[Measure], &[(Measure, Measure)]) = match kind {
        Kind::Population => (&[Population], &[(Exposure, Population)]),
        Kind::LifeTable => (&[YearsLived, Survivors, DeathProbability, DeathRate, Separation], &[]),
        Kind::SurvivalRatios => (&[SurvivalRatio], &[]),
        Kind::Deaths => (&[Deaths, Exposure, Separation], &[(Population, Exposure)]),
        Kind::Births => (&[Births], &[]),
        Kind::SeparationFactors => (&[Separation], &[]),
        Kind::InfantDeaths => (&[InfantDeaths], &[(Deaths, InfantDeaths)]),
        Kind::Schedule => (&[Rate, Migrants, Exposure], &[(Population, Exposure)]),
        Kind::Fertility => (&[TotalFertility, FertilityRate], &[(Rate, FertilityRate)]),
        Kind::Flows => (&[Migrants], &[]),
        Kind::MigrantsByAge => (&[InMigrants, OutMigrants], &[(Immigrants, InMigrants), (Emigrants, OutMigrants)]),
        Kind::Components => (&[Population, NaturalRate, InternationalRate, Births, Deaths, Immigrants, Emigrants], &[]),
    };
    let borrowed = borrowed.iter().find(|(from, to)| *from == measure && !measures.contains(to));
    borrowed.map(|(_, to)| *to).or(own.contains(&measure).then_some(measure))
}
