//! The two models that need nothing but two censuses. Each gives the population every five years from the second on.

use super::censuses::Censuses;
use super::fertility::{Trend, child_woman, mothers, name_of_mothers};
use super::{Frame, Levers, People, SEXES, again, at_least, kept, ratio, share};
use crate::model::{Number, Sex, Step};

/// Midway through a decade, groups from 65-69 on average their own two sizes, since their cohorts die too fast.
const FIRST_OLD_GROUP: usize = 13;

/// The whole moves by its own cohort changes, and each region by its net migration against the whole.
pub fn project<N: Number>(frame: Frame, censuses: &Censuses<N>, levers: Levers, years: i16) -> Vec<People<N>> {
    let Censuses { start, end, whole_start, whole_end, .. } = censuses;
    let jump = censuses.jump();
    let survivors = in_proportion(frame, Step::SharedSurvivors, whole_end, [start, whole_start], jump);
    let nets = frame.each(Step::CohortNet, jump, |row, sex, age| end.get(row, sex, age) - survivors.get(row, sex, age));
    let trend = Trend::new(frame, censuses, levers);
    let children: Vec<_> = (0..jump).map(|group| Children::new(frame, censuses, group)).collect();
    in_steps(frame, censuses, years, |next, now| {
        let whole_now = next.after(next.ahead - censuses.step).together(Step::Whole, 0, now);
        let target = next.summed().each(Step::WholeAhead, jump, |_, sex, age| {
            let (before, cohort) = (whole_start.cohort(0, sex, age, jump), whole_now.cohort(0, sex, age, jump));
            cohort + again(whole_end.get(0, sex, age) - before, before, cohort)
        });
        let expected = in_proportion(next, Step::ExpectedAhead, &target, [now, &whole_now], jump);
        let weight = levers.migration_weight::<N>(next);
        let unscaled = next.each(Step::Unscaled, jump, |row, sex, age| {
            let expected = expected.get(row, sex, age);
            at_least(expected + weight * again(nets.get(row, sex, age), survivors.get(row, sex, age), expected), 0.0)
        });
        let mut people = next.scaled_to(Step::Stepped, jump, &unscaled, &target);
        for group in &children {
            group.add(next, &mut people, whole_end, trend.factor(next));
        }
        people
    })
}

/// Hamilton and Perry's: each region keeps its own ratios, however fast they compound.
pub fn hamilton_perry<N: Number>(frame: Frame, censuses: &Censuses<N>, years: i16) -> Vec<People<N>> {
    let Censuses { start, end, .. } = censuses;
    let jump = censuses.jump();
    let ratios = frame.each(Step::ChangeRatio, jump, |row, sex, age| {
        share(end.get(row, sex, age), start.cohort(row, sex, age, jump))
    });
    let mothers_then: Vec<_> = (0..jump).map(|group| mothers(frame, end, group)).collect();
    in_steps(frame, censuses, years, |next, now| {
        let mut people =
            next.each(Step::Stepped, jump, |row, sex, age| ratios.get(row, sex, age) * now.cohort(row, sex, age, jump));
        for (group, then) in mothers_then.iter().enumerate() {
            let women = mothers(next, &people, group);
            fill(next, &mut people, group, |row, sex| end.get(row, sex, group) * share(women[row], then[row]));
        }
        people
    })
}

/// Sets one group of children.
pub(super) fn fill<N: Number>(frame: Frame, people: &mut People<N>, group: usize, count: impl Fn(usize, usize) -> N) {
    for row in 0..frame.regions.len() {
        for (at, sex) in SEXES.into_iter().enumerate() {
            frame.enter::<N>(row, sex);
            people.set(row, at, group, count(row, at).at(Step::Stepped, frame.ages[group]));
        }
    }
}

fn in_steps<N: Number>(
    frame: Frame,
    censuses: &Censuses<N>,
    years: i16,
    advance: impl Fn(Frame, &People<N>) -> People<N>,
) -> Vec<People<N>> {
    let (mut results, mut ahead) = (vec![censuses.end.clone()], 0);
    while ahead < years {
        ahead += censuses.step;
        let now = &results[results.len() - 1];
        let next = advance(frame.after(ahead), now);
        if censuses.step == 10 {
            results.push(midway(frame.after(ahead - 5), now, &next));
        }
        results.push(next);
    }
    results
}

fn midway<N: Number>(frame: Frame, before: &People<N>, after: &People<N>) -> People<N> {
    let by_cohort = 1..FIRST_OLD_GROUP.min(frame.ages.len() - 2);
    frame.each(Step::Stepped, 0, |row, sex, age| {
        let shift = usize::from(by_cohort.contains(&age));
        (before.get(row, sex, age - shift) + after.get(row, sex, age + shift)) / 2.0
    })
}

/// Each region's part of `total`, by its share of the cohort a step before, or of everyone if nobody was in that.
fn in_proportion<N: Number>(
    frame: Frame,
    step: Step,
    total: &People<N>,
    [people, whole]: [&People<N>; 2],
    jump: usize,
) -> People<N> {
    frame.each(step, jump, |row, sex, age| {
        let own = ratio(people.cohort(row, sex, age, jump), whole.cohort(0, sex, age, jump));
        total.get(0, sex, age) * own.unwrap_or_else(|| share(people.total(row), whole.total(0)))
    })
}

/// One group of those born during a step, as the second census has them.
struct Children<N> {
    group: usize,
    mothers: N,
    /// The child-woman ratio of the whole, and of each region.
    usual: N,
    own: Vec<N>,
}

impl<N: Number> Children<N> {
    fn new(frame: Frame, censuses: &Censuses<N>, group: usize) -> Self {
        let usual = child_woman(frame.summed(), &censuses.whole_end, group, 0.0.into())[0];
        let mothers = mothers(frame.summed(), &censuses.whole_end, group)[0];
        Self { group, mothers, usual, own: child_woman(frame, &censuses.end, group, usual) }
    }

    fn add(&self, frame: Frame, people: &mut People<N>, whole_end: &People<N>, trend: N) {
        let (group, usual, kept) = (self.group, self.usual, kept::<N>(frame));
        let summed = |name, each: &[N]| frame.summed().each_region(name, |_| N::sum(each.iter().copied()))[0];
        let women = mothers(frame, people, group);
        let all_women = summed(name_of_mothers(group), &women);
        let name = (Step::ChildWeight, Sex::Both, frame.ages[group]);
        let weights = frame.each_region(name, |row| women[row] * (usual + kept * (self.own[row] - usual)));
        let all_weights = summed(name, &weights);
        let totals = SEXES.map(|sex| {
            frame.summed().enter::<N>(0, sex);
            let total = trend * whole_end.get(0, sex as usize, group) * share(all_women, self.mothers);
            total.at(Step::WholeAhead, frame.ages[group])
        });
        fill(frame, people, group, |row, sex| totals[sex] * share(weights[row], all_weights));
    }
}
