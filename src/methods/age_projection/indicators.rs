//! What planners read off a pyramid.

use super::{Frame, People, ratio};
use crate::model::{AgeGroup, Number, Sex, Step};

pub const SCHOOL_AGE: AgeGroup = AgeGroup::span(5, 10);
pub const WORKING_AGE: AgeGroup = AgeGroup::span(15, 50);
pub const OLD_AGE: AgeGroup = AgeGroup::open(65);

/// Each is `None` where the open group starts too young, or there is nobody to divide by.
#[derive(Clone, Copy, Debug)]
pub struct Indicators<N = f64> {
    pub total: N,
    pub school_age: Option<N>,
    pub working_age: Option<N>,
    pub old_age: Option<N>,
    /// The others for every hundred of working age.
    pub dependency: Option<N>,
    pub median_age: Option<N>,
}

/// Of a pyramid of one row, which is the frame's whole.
pub fn indicators<N: Number>(frame: Frame, pyramid: &People<N>) -> Indicators<N> {
    frame.summed().enter::<N>(0, Sex::Both);
    let ages = frame.ages;
    let both: Vec<N> = (0..ages.len()).map(|at| pyramid.both(0, at).at(Step::Projected, ages[at])).collect();
    let aged = |span: AgeGroup| {
        let is_cut = ages.iter().any(|age| age.overlaps(span) && !span.contains(*age));
        let inside = ages.iter().zip(&both).filter(|(age, _)| span.contains(**age));
        (!is_cut).then(|| N::sum(inside.map(|(_, people)| *people)).at(Step::Projected, span))
    };
    let total = N::sum(both.iter().copied()).named(Step::Projected);
    let working_age = aged(WORKING_AGE);
    let dependency = working_age.and_then(|working| ratio(total - working, working));
    Indicators {
        total,
        school_age: aged(SCHOOL_AGE),
        working_age,
        old_age: aged(OLD_AGE),
        dependency: dependency.map(|each| (each * 100.0).named(Step::Dependency)),
        median_age: median_age(&both, total).map(|age| age.named(Step::MedianAge)),
    }
}

/// People are spread evenly within a group.
fn median_age<N: Number>(groups: &[N], total: N) -> Option<N> {
    let mut so_far = 0.0;
    let middle = groups[..groups.len() - 1].iter().position(|people| {
        so_far += people.value();
        so_far >= total.value() / 2.0
    })?;
    let younger = N::sum(groups[..middle].iter().copied());
    Some(N::from(5.0 * middle as f64) + ratio(total / 2.0 - younger, groups[middle])? * 5.0)
}
