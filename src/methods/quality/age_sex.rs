//! The United Nations age-sex accuracy index and its ratios, on five-year groups.

use crate::model::{AgeGroup, ByAge, Number, Scope, Sex, Step};

/// The index in its three versions, with its parts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AgeSexAccuracy<N = f64> {
    /// The mean distance of the age ratios from 100, for men and for women.
    pub age_scores: [N; 2],
    /// The mean change in the sex ratio between neighbouring groups.
    pub sex_score: N,
    /// `3 × sex score + both age scores`.
    pub index: N,
    /// The index less `3500 / √total − 3.5`, where the total is under a million, and never below zero.
    pub size_adjusted: N,
    /// The index with sex ratios from 5-9 on.
    pub from_5: N,
    /// The last age used.
    pub last_age: u16,
}

/// `100 × a group / the mean of its neighbours`, for the closed groups that have two.
pub fn age_ratios<N: Number>(groups: &ByAge<N>) -> Vec<(AgeGroup, Option<N>)> {
    let ratio = |(three, age): (&[N], &AgeGroup)| {
        let neighbours = three[0] + three[2];
        (*age, (neighbours.value() > 0.0).then(|| (three[1] * 200.0 / neighbours).at(Step::AgeRatio, *age)))
    };
    groups.closed().windows(3).zip(groups.ages().iter().skip(1)).map(ratio).collect()
}

/// Men per 100 women in each group.
pub fn sex_ratios<N: Number>(men: &ByAge<N>, women: &ByAge<N>) -> Vec<(AgeGroup, Option<N>)> {
    let ratio = |(age, men): (AgeGroup, N)| {
        let women = women.get(age).filter(|women| women.value() > 0.0);
        (age, women.map(|women| (men * 100.0 / women).at(Step::SexRatio, age)))
    };
    men.iter().map(ratio).collect()
}

/// The index over the closed groups up to `last_age` (usually 74). `None` where a ratio has nobody to divide by.
pub fn age_sex_accuracy<N: Number>(men: &ByAge<N>, women: &ByAge<N>, last_age: u16) -> Option<AgeSexAccuracy<N>> {
    accuracy_of(men, women, last_age, None)
}

pub(crate) fn accuracy_of<N: Number>(
    men: &ByAge<N>,
    women: &ByAge<N>,
    last_age: u16,
    whose: Option<Scope>,
) -> Option<AgeSexAccuracy<N>> {
    let turn_to = |sex| whose.into_iter().for_each(|scope| N::enter(Scope { sex, ..scope }));
    let used = (usize::from(last_age) + 1) / 5;
    let used = Some(used.min(men.closed().len()).min(women.closed().len())).filter(|used| *used >= 3)?;
    let age_score = |groups: &ByAge<N>, sex| {
        turn_to(sex);
        let ratios = age_ratios(groups).into_iter().take(used - 2);
        Some(
            mean(ratios.map(|(_, ratio)| Some((ratio? - 100.0).magnitude())).collect::<Option<_>>()?)
                .named(Step::AgeScore),
        )
    };
    let age_scores = [age_score(men, Sex::Male)?, age_score(women, Sex::Female)?];
    turn_to(Sex::Both);
    let ratios = sex_ratios(men, women).into_iter().take(used).map(|(_, ratio)| ratio).collect::<Option<Vec<N>>>()?;
    let mean_change = |ratios: &[N]| mean(ratios.windows(2).map(|pair| (pair[1] - pair[0]).magnitude()).collect());
    let with = |sex_score: N| sex_score * 3.0 + age_scores[0] + age_scores[1];
    let sex_score = mean_change(&ratios).named(Step::SexScore);
    let index = with(sex_score).named(Step::Un);
    let total = men.total() + women.total();
    let size_adjusted = if total.value() < 1e6 { index - N::from(3500.0) / total.pow(0.5.into()) + 3.5 } else { index };
    let size_adjusted = if size_adjusted.value() < 0.0 { 0.0.into() } else { size_adjusted };
    Some(AgeSexAccuracy {
        age_scores,
        sex_score,
        index,
        size_adjusted: size_adjusted.named(Step::UnSizeAdjusted),
        from_5: with(mean_change(&ratios[1..]).named(Step::SexScoreFrom5)).named(Step::UnFrom5),
        last_age: 5 * used as u16 - 1,
    })
}

fn mean<N: Number>(terms: Vec<N>) -> N {
    let count = terms.len() as f64;
    N::sum(terms) / count
}
