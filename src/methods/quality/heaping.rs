//! Preference for final digits, in single ages. Each index is `None` where its ages are missing or empty.

use std::ops::RangeInclusive;

use crate::model::{AgeGroup, ByAge, Number, Step};

/// An index of digit preference.
#[derive(Clone, Debug, PartialEq)]
pub struct Heaping<N = f64> {
    /// The index.
    pub value: N,
    /// All the ages that it used.
    pub ages: RangeInclusive<u16>,
    /// The percentage of people at each final digit, where the index has them; 10 is no preference.
    pub digits: Vec<N>,
}

/// Whipple's index: `500 × people at ages ending in 0 or 5 / everyone`. The textbook ages are 23-62.
///
/// Where such ages are not one in five, the factor is that which gives 100 without heaping.
pub fn whipple<N: Number>(counts: &ByAge<N>, ages: RangeInclusive<u16>) -> Option<Heaping<N>> {
    let everyone = sum_where(counts, ages.clone(), |_| true).filter(|sum| sum.value() > 0.0)?;
    let heaped = sum_where(counts, ages.clone(), |age| age % 5 == 0)?;
    let round_ages = Some(ages.clone().filter(|age| age % 5 == 0).count()).filter(|count| *count > 0)?;
    let factor = 100.0 * ages.len() as f64 / round_ages as f64;
    Some(Heaping { value: (heaped * factor / everyone).named(Step::Whipple), ages, digits: Vec::new() })
}

/// Myers's blended index, from 0 to 90. The ages (usually 10-89) are shortened by whole decades to fit the counts.
pub fn myers<N: Number>(counts: &ByAge<N>, ages: RangeInclusive<u16>) -> Option<Heaping<N>> {
    let first = *ages.start();
    let available = ages.take_while(|age| counts.get(AgeGroup::single(*age)).is_some()).count() as u16;
    let last = (available >= 20).then(|| first + available / 10 * 10 - 1)?;
    let blended = |digit: u16| {
        let weight = f64::from((digit + 10 - first % 10) % 10 + 1);
        let younger = sum_where(counts, first..=last - 10, |age| age % 10 == digit)?;
        let older = sum_where(counts, first + 10..=last, |age| age % 10 == digit)?;
        Some((younger * weight + older * (10.0 - weight)).at(Step::MyersSum, AgeGroup::single(digit)))
    };
    let sums = (0..10).map(blended).collect::<Option<Vec<N>>>()?;
    let total = Some(N::sum(sums.iter().copied())).filter(|total| total.value() > 0.0)?;
    let share = |(digit, sum): (u16, N)| (sum * 100.0 / total).at(Step::MyersShare, AgeGroup::single(digit));
    let digits: Vec<N> = (0..).zip(sums).map(share).collect();
    Some(Heaping { value: half_deviation(&digits).named(Step::Myers), ages: first..=last, digits })
}

/// Bachi's index on ages 23-77: each digit's share of two 50-year windows that start a year apart.
pub fn bachi<N: Number>(counts: &ByAge<N>) -> Option<Heaping<N>> {
    let share = |digit: u16, from: u16| {
        let everyone = sum_where(counts, from..=from + 49, |_| true).filter(|sum| sum.value() > 0.0)?;
        Some(sum_where(counts, from..=from + 49, |age| age % 10 == digit)? / everyone)
    };
    let percentage = |digit: u16| {
        let from = 23 + (digit + 2) % 5;
        Some(((share(digit, from)? + share(digit, from + 1)?) * 50.0).at(Step::BachiShare, AgeGroup::single(digit)))
    };
    let digits = (0..10).map(percentage).collect::<Option<Vec<N>>>()?;
    Some(Heaping { value: half_deviation(&digits).named(Step::Bachi), ages: 23..=77, digits })
}

fn half_deviation<N: Number>(percentages: &[N]) -> N {
    N::sum(percentages.iter().map(|percentage| (*percentage - 10.0).magnitude())) / 2.0
}

fn sum_where<N: Number>(counts: &ByAge<N>, ages: RangeInclusive<u16>, keep: impl Fn(u16) -> bool) -> Option<N> {
    let positions = counts.positions(AgeGroup::span(*ages.start(), ages.end().checked_sub(*ages.start())? + 1))?;
    let kept = ages.clone().zip(&counts.values()[positions.clone()]).filter(|(age, _)| keep(*age));
    (positions.len() == ages.len()).then(|| N::sum(kept.map(|(_, count)| *count)))
}
