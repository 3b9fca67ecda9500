//! Which kind of table a set of measures makes.

use super::harvest::{Draft, Harvest, Key};
use crate::import::hash::Set;
use crate::import::label::Age;
use crate::model::Measure::{
    Births, DeathProbability, DeathRate, Deaths, Emigrants, Exposure, Immigrants, InMigrants, InfantDeaths,
    InternationalRate, Migrants, NaturalRate, OutMigrants, Population, Rate, Separation, SurvivalRatio, Survivors,
    YearsLived,
};
use crate::model::{Kind, Measure, Sex};

impl Harvest {
    /// None if it holds nothing that Saldo can use.
    #[inline(never)]
    pub fn kind(&self) -> Option<Kind> {
        let measures: Set<Measure> = self.drafts.iter().map(|draft| draft.key.measure).collect();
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
            () if !has_ages && has(&[Population]) && (measures.len() > 1 || (self.names_measure && !is_by_sex)) => {
                Kind::Components
            }
            () if has(&[InfantDeaths]) || (has(&[Deaths]) && are_infants()) => Kind::InfantDeaths,
            () if has(&[Deaths]) => Kind::Deaths,
            () if has(&[Population]) || (has(&[Exposure]) && has_ages) => Kind::Population,
            () if has(&[Births]) => Kind::Births,
            () if has(&[Separation]) => Kind::SeparationFactors,
            () => return None,
        })
    }

    /// Keeps the measures that belong in `kind`, each under the name that it has there, and gives those left out.
    pub(super) fn keep_measures_of(&mut self, kind: Kind) -> Vec<Measure> {
        let measures: Set<Measure> = self.drafts.iter().map(|draft| draft.key.measure).collect();
        let (own, borrowed): (&[Measure], &[(Measure, Measure)]) = match kind {
            Kind::Population => (&[Population], &[(Exposure, Population)]),
            Kind::LifeTable => (&[YearsLived, Survivors, DeathProbability, DeathRate, Separation], &[]),
            Kind::SurvivalRatios => (&[SurvivalRatio], &[]),
            Kind::Deaths => (&[Deaths, Exposure, Separation], &[(Population, Exposure)]),
            Kind::Births => (&[Births], &[]),
            Kind::SeparationFactors => (&[Separation], &[]),
            Kind::InfantDeaths => (&[InfantDeaths], &[(Deaths, InfantDeaths)]),
            Kind::Schedule => (&[Rate, Migrants, Exposure], &[(Population, Exposure)]),
            Kind::Flows => (&[Migrants], &[]),
            Kind::MigrantsByAge => (&[InMigrants, OutMigrants], &[(Immigrants, InMigrants), (Emigrants, OutMigrants)]),
            Kind::Components => {
                (&[Population, NaturalRate, InternationalRate, Births, Deaths, Immigrants, Emigrants], &[])
            }
        };
        let rename = |measure| {
            let borrowed = borrowed.iter().find(|(from, to)| *from == measure && !measures.contains(to));
            borrowed.map(|(_, to)| *to).or(own.contains(&measure).then_some(measure))
        };
        if measures.iter().any(|measure| rename(*measure) != Some(*measure)) {
            self.rekey(|key| Some(Key { measure: rename(key.measure)?, ..key }));
        }
        Measure::ALL
            .iter()
            .copied()
            .filter(|measure| measures.contains(measure) && rename(*measure).is_none())
            .collect()
    }
}
