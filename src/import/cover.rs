//! Whom a table counts, so that two tables can be told to complete each other or to be rivals.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use rustc_hash::FxHashMap;

use super::interpret::harvest::{Draft, Harvest};
use super::label::Age;
use crate::model::{Sex, When, fold};

/// A place's name, whatever its case and accents, by its hash.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(u64);

impl Name {
    pub fn of(name: &str) -> Self {
        Self(BuildHasherDefault::<DefaultHasher>::new().hash_one(fold(name)))
    }
}

/// A series by the names of its places, which two tables may give with and without codes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Whose {
    place: Name,
    origin: Option<Name>,
    year: Option<i16>,
    period: Option<When>,
    sex: Sex,
}

#[derive(Clone, Copy, Default)]
struct Extent {
    /// A bit for each year of age.
    ages: u128,
    people: f64,
}

#[derive(Clone, Default)]
pub struct Cover(FxHashMap<Whose, Extent>);

/// What another table has in common with one.
#[derive(Default)]
pub struct Shared {
    /// The share of the smaller one's series that count some of the same people.
    pub overlap: f64,
    /// The share of the other's series that have the same labels, whatever their ages.
    pub same_labels: f64,
    /// The other's people over this one's, where they overlap.
    pub ratio: f64,
}

fn years(age: Age) -> u128 {
    let from = |start: u16| u128::MAX << start.min(127);
    match age {
        Age::Years(group) => from(group.start()) & !group.end().map_or(0, from),
        Age::Days(_) => 1,
        Age::Over(age) => from(age + 1),
        _ => 0,
    }
}

impl Cover {
    pub fn of(harvest: &Harvest) -> Self {
        let names: Vec<Name> = harvest.places.list.iter().map(|place| Name::of(&place.name)).collect();
        let unnamed = Name::of("");
        let has_ages = harvest.has_ages();
        let mut cover = Self::default();
        cover.0.reserve(harvest.drafts.len());
        let main = harvest.drafts.first().map(|draft| draft.key.measure);
        for Draft { key, entries } in harvest.drafts.iter().filter(|draft| Some(draft.key.measure) == main) {
            let mut extent = Extent::default();
            for entry in entries.iter().filter(|entry| !entry.value.is_nan()) {
                let own = if has_ages { years(entry.age) } else { u128::MAX };
                // Subtotals are passed over, roughly.
                if own != 0 && (own & extent.ages == 0 || entry.is_part) {
                    extent = Extent { ages: extent.ages | own, people: extent.people + entry.value };
                }
            }
            let whose = Whose {
                place: names[key.region as usize],
                origin: key.origin.map(|origin| names[origin as usize]).filter(|name| *name != unnamed),
                year: key.when.year(),
                period: Some(key.when).filter(|when| when.year().is_none()),
                sex: key.sex,
            };
            if extent.ages != 0 {
                cover.0.entry(whose).or_insert(extent);
            }
        }
        cover
    }

    pub fn is_by_sex(&self) -> bool {
        self.0.keys().any(|whose| whose.sex != Sex::Both)
    }

    pub fn has_each_sex(&self) -> bool {
        [Sex::Male, Sex::Female].iter().all(|sex| self.0.keys().any(|whose| whose.sex == *sex))
    }

    fn people(&self) -> f64 {
        let is_by_sex = self.is_by_sex();
        self.0.iter().filter(|(whose, _)| is_by_sex != (whose.sex == Sex::Both)).map(|(_, extent)| extent.people).sum()
    }

    pub fn extend(&mut self, other: &Self) {
        self.0.reserve(other.0.len());
        for (whose, extent) in &other.0 {
            let own = self.0.entry(*whose).or_default();
            *own = Extent { ages: own.ages | extent.ages, people: own.people + extent.people };
        }
    }

    /// With `joins_sexes`, men and women together stand for both sexes.
    fn get(&self, whose: &Whose, joins_sexes: bool) -> Option<Extent> {
        let of = |sex| self.0.get(&Whose { sex, ..*whose });
        let joined = || {
            let (men, women) = of(Sex::Male).zip(of(Sex::Female)).filter(|_| joins_sexes && whose.sex == Sex::Both)?;
            Some(Extent { ages: men.ages | women.ages, people: men.people + women.people })
        };
        self.0.get(whose).copied().or_else(joined)
    }

    pub fn shared(&self, other: &Self, joins_sexes: bool) -> Shared {
        let (mut overlapping, mut labelled, mut own_people, mut other_people) = (0.0, 0.0, 0.0, 0.0);
        for (whose, extent) in &other.0 {
            let Some(own) = self.get(whose, joins_sexes) else { continue };
            labelled += 1.0;
            if own.ages & extent.ages != 0 {
                overlapping += 1.0;
                own_people += own.people;
                other_people += extent.people;
            }
        }
        Shared {
            overlap: overlapping / self.0.len().min(other.0.len()).max(1) as f64,
            same_labels: labelled / other.0.len().max(1) as f64,
            ratio: if own_people > 0.0 { other_people / own_people } else { 1.0 },
        }
    }

    /// The largest share by which two series with the same labels differ in size, or else the two wholes.
    pub fn apart(&self, other: &Self) -> f64 {
        let apart = |own: f64, others: f64| (own / others - 1.0).abs();
        let pairs = other.0.iter().filter_map(|(whose, extent)| Some(apart(self.0.get(whose)?.people, extent.people)));
        pairs.fold(apart(self.people(), other.people()), f64::max)
    }

    /// The names of the other's places that both count, with different figures.
    pub fn clashes(&self, other: &Self) -> Vec<Name> {
        let clashes = |whose: &Whose, extent: &Extent| {
            self.0.get(whose).is_some_and(|own| own.ages & extent.ages != 0 && own.people != extent.people)
        };
        other.0.iter().filter(|(whose, extent)| clashes(whose, extent)).map(|(whose, _)| whose.place).collect()
    }
}
