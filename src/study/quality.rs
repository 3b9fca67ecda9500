//! The quality indices of a census, on its counts before any correction.

use std::ops::RangeInclusive;

use super::data::Data;
use crate::methods::quality::{self, Heaping, Index};
use crate::model::{AgeGroup, ByAge, Key, Notice, Number, RegionId, Scope, Sex, Step};

const WHIPPLE_AGES: RangeInclusive<u16> = 23..=62;
const MYERS_AGES: RangeInclusive<u16> = 10..=89;
const UN_LAST_AGE: u16 = 74;

/// One index of one census.
#[derive(Clone, Debug, PartialEq)]
pub struct Measured {
    pub index: Index,
    pub key: Key,
    pub ages: RangeInclusive<u16>,
    pub value: f64,
    /// The percentage at each final digit, for Myers and Bachi.
    pub digits: Vec<f64>,
}

/// Ages other than the usual ones.
#[derive(Clone, Debug, Default)]
pub struct Ranges {
    /// For Whipple's index, and for Myers's where they are whole decades.
    pub heaping: Option<RangeInclusive<u16>>,
    pub un_last_age: Option<u16>,
}

impl Ranges {
    /// What was done with ages that do not suit an index.
    pub fn remarks(&self) -> Vec<Notice> {
        let Some(ages) = &self.heaping else { return Vec::new() };
        let unsuited = [(5, notice!("whipple-adjusted")), (10, notice!("myers-keeps-its-ages"))];
        let unsuited = unsuited.into_iter().filter(|(multiple, _)| ages.len() % multiple != 0);
        unsuited.map(|(_, notice)| notice.text("ages", format!("{}-{}", ages.start(), ages.end()))).collect()
    }
}

/// Every index that the census allows for this sex. The United Nations' belong to both sexes.
pub fn indices<N: Number>(data: &Data, scope: Scope, ranges: &Ranges) -> Vec<Measured> {
    let mut found = Vec::new();
    let mut keep = |index, step, heaping: Option<Heaping<N>>| {
        found.extend(heaping.map(|Heaping { value, ages, digits }| Measured {
            index,
            key: scope.key(step, AgeGroup::ALL),
            ages,
            value: value.value(),
            digits: digits.into_iter().map(N::value).collect(),
        }));
    };
    if let Some(count) = data.count::<N>(scope) {
        keep(
            Index::Whipple,
            Step::Whipple,
            quality::whipple(&count.by_age, ranges.heaping.clone().unwrap_or(WHIPPLE_AGES)),
        );
        let decades = ranges.heaping.clone().filter(|ages| ages.len() % 10 == 0);
        let myers = quality::myers(&count.by_age, decades.unwrap_or(MYERS_AGES));
        keep(Index::Myers, Step::Myers, myers.clone());
        keep(
            Index::Myers180,
            Step::Myers180,
            myers.map(|half| Heaping { value: (half.value * 2.0).named(Step::Myers180), ..half }),
        );
        keep(Index::Bachi, Step::Bachi, quality::bachi(&count.by_age));
    }
    let accuracy = || {
        let [men, women] = groups::<N>(data, scope).filter(|_| scope.sex == Sex::Both)?;
        quality::accuracy_of(&men, &women, ranges.un_last_age.unwrap_or(UN_LAST_AGE), Some(scope))
    };
    if let Some(un) = accuracy() {
        let from = |first_age, value| Some(Heaping { value, ages: first_age..=un.last_age, digits: Vec::new() });
        keep(Index::Un, Step::Un, from(0, un.index));
        keep(Index::UnSizeAdjusted, Step::UnSizeAdjusted, from(0, un.size_adjusted));
        keep(Index::UnFrom5, Step::UnFrom5, from(5, un.from_5));
    }
    found
}

/// Men and women in five-year groups, as counted.
pub fn groups<N: Number>(data: &Data, scope: Scope) -> Option<[ByAge<N>; 2]> {
    let of = |sex| counted_groups(data, Scope { sex, ..scope });
    Some([of(Sex::Male)?, of(Sex::Female)?])
}

/// One sex in five-year groups, as counted.
pub fn counted_groups<N: Number>(data: &Data, scope: Scope) -> Option<ByAge<N>> {
    Some(data.count::<N>(scope)?.by_age.five_year_groups().ok()?.named(Step::CountedGroup))
}

/// Every census of the given regions, by year and then by each sex that it has.
pub fn censuses(data: &Data, regions: &[RegionId]) -> Vec<Scope> {
    let of_region = |&region: &RegionId| {
        data.census_years().iter().flat_map(move |&year| Sex::ALL.map(|sex| Scope::year(region, sex, year)))
    };
    regions.iter().flat_map(of_region).filter(|scope| data.has_census(*scope)).collect()
}
