//! Registered births and deaths over a span of time.

use super::data::Data;
use crate::model::{Measure, RegionId, Sex, When};

const BOYS_AMONG_BIRTHS: f64 = 105.0 / 205.0;
/// A register further than this many years from a span says nothing about it.
const REACH: f64 = 2.0;

/// Events in a span of time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Events {
    pub count: f64,
    /// Whether years or sexes had to be filled in.
    pub estimated: bool,
}

/// Events from one moment to another, in years with a fraction: 2000.5 is mid-2000.
///
/// A year without a register gets the straight line between its neighbours. Births of both sexes divide 105 to 100.
pub fn between(data: &Data, region: RegionId, sex: Sex, measure: Measure, span: [f64; 2]) -> Option<Events> {
    let of_part = |part| {
        let own = |sex| registered(data, part, sex, measure, span);
        let share = if sex == Sex::Male { BOYS_AMONG_BIRTHS } else { 1.0 - BOYS_AMONG_BIRTHS };
        own(sex).or_else(|| match sex {
            Sex::Both => Some(add(own(Sex::Male)?, own(Sex::Female)?)),
            _ => own(Sex::Both)
                .filter(|_| measure == Measure::Births)
                .map(|both| Events { count: both.count * share, estimated: true }),
        })
    };
    let unnamed = || {
        data.regions().find(|other| data.label(*other).is_empty()).filter(|_| data.units().len() == 1).and_then(of_part)
    };
    let parts: Option<Vec<Events>> = data.parts(region).map(of_part).collect();
    parts.and_then(|parts| parts.into_iter().reduce(add)).or_else(|| (data.units().len() == 1).then(unnamed).flatten())
}

fn add(one: Events, other: Events) -> Events {
    Events { count: one.count + other.count, estimated: one.estimated || other.estimated }
}

fn registered(data: &Data, region: RegionId, sex: Sex, measure: Measure, [from, to]: [f64; 2]) -> Option<Events> {
    // Each register as its start, its end and its events per year.
    let registers: Vec<[f64; 3]> = (data.measured(region, measure).filter(|(_, series)| series.sex == sex))
        .filter_map(|(_, series)| {
            let (start, end) = match series.when {
                When::Period(period) => (f64::from(period.from) + 0.5, f64::from(period.to) + 0.5),
                when => when.year().map(|year| (f64::from(year), f64::from(year) + 1.0))?,
            };
            (end > start).then(|| [start, end, (series.values.total() + series.unknown) / (end - start)])
        })
        .collect();
    let mut events = Events { count: 0.0, estimated: false };
    // Every edge falls on a half year, so half-year steps are exact.
    for step in 0..((to - from) * 2.0).round() as u16 {
        let moment = from + 0.25 + f64::from(step) / 2.0;
        let covering = registers.iter().find(|[start, end, _]| (*start..*end).contains(&moment));
        events.estimated |= covering.is_none();
        events.count += covering.map(|[.., rate]| *rate).or_else(|| filled_in(&registers, moment))? / 2.0;
    }
    Some(events)
}

fn filled_in(registers: &[[f64; 3]], moment: f64) -> Option<f64> {
    let before = registers.iter().filter(|[_, end, _]| *end <= moment).max_by(|one, other| one[1].total_cmp(&other[1]));
    let after = registers.iter().filter(|[start, ..]| *start > moment).min_by(|one, other| one[0].total_cmp(&other[0]));
    let middle = |[start, end, _]: &[f64; 3]| (start + end) / 2.0;
    match (before, after) {
        (Some(before), Some(after)) => {
            Some(before[2] + (after[2] - before[2]) * (moment - middle(before)) / (middle(after) - middle(before)))
        }
        (Some([_, end, rate]), None) => (moment - end <= REACH).then_some(*rate),
        (None, Some([start, _, rate])) => (start - moment <= REACH).then_some(*rate),
        (None, None) => None,
    }
}
