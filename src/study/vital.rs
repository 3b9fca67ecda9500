//! Registered births and deaths over a span of time.

use super::data::Data;
use crate::methods::life_table::BOYS_AMONG_BIRTHS;
use crate::model::{Measure, Notice, Period, RegionId, Sex, When};

/// A register further than this many years from a span says nothing about it.
const REACH: f64 = 2.0;

/// Events in a span of time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Events {
    pub count: f64,
    /// Whether years or sexes had to be filled in.
    pub estimated: bool,
}

/// What a label such as `2009-2011` means on births or deaths.
#[derive(Clone, Copy)]
pub struct Span {
    period: Period,
    /// Otherwise it is whole calendar years.
    is_from_mid_year: bool,
}

impl Span {
    /// It runs from mid-year if its ends are two censuses, or if another span starts in the year that it ends.
    pub fn of(data: &Data, region: RegionId, measure: Measure, period: Period) -> Self {
        let are_censuses = [period.from, period.to].iter().all(|year| data.census_years().contains(year));
        let adjoins = |when| matches!(when, When::Period(own) if own.from == period.to || own.to == period.from);
        let is_chained = || data.measured(region, measure).any(|(_, series)| adjoins(series.when));
        Self { period, is_from_mid_year: period.from < period.to && (are_censuses || is_chained()) }
    }

    fn moments(self) -> [f64; 2] {
        let [from, to] = [self.period.from, self.period.to].map(f64::from);
        if self.is_from_mid_year { [from + 0.5, to + 0.5] } else { [from, to + 1.0] }
    }

    pub fn middle(self) -> f64 {
        self.moments()[0] + self.years() / 2.0
    }

    pub fn years(self) -> f64 {
        self.moments()[1] - self.moments()[0]
    }

    pub fn remark(self) -> Notice {
        let notice = if self.is_from_mid_year { notice!("span-mid-year") } else { notice!("span-calendar") };
        notice.text("period", self.period).number("years", self.years(), 0)
    }
}

/// How the spans of a region's registers are read.
pub fn span_remarks(data: &Data, region: RegionId, measure: Measure) -> Vec<Notice> {
    let mut remarks = Vec::new();
    for part in data.parts(region).chain(data.unnamed_region()) {
        for (entry, series) in data.measured(part, measure) {
            let When::Period(period) = series.when else { continue };
            let remark = Span::of(data, part, measure, period).remark().in_file(data.file(entry));
            if !remarks.contains(&remark) {
                remarks.push(remark);
            }
        }
    }
    remarks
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
    let unnamed = || data.unnamed_region().filter(|_| data.all_units().len() == 1).and_then(of_part);
    let parts: Option<Vec<Events>> = data.parts(region).map(of_part).collect();
    parts.and_then(|parts| parts.into_iter().reduce(add)).or_else(unnamed)
}

fn add(one: Events, other: Events) -> Events {
    Events { count: one.count + other.count, estimated: one.estimated || other.estimated }
}

fn registered(data: &Data, region: RegionId, sex: Sex, measure: Measure, [from, to]: [f64; 2]) -> Option<Events> {
    // Each register as its start, its end and its events per year.
    let registers: Vec<[f64; 3]> = (data.measured(region, measure).filter(|(_, series)| series.sex == sex))
        .filter_map(|(_, series)| {
            let [start, end] = match series.when {
                When::Period(period) => Span::of(data, region, measure, period).moments(),
                when => when.year().map(|year| [f64::from(year), f64::from(year) + 1.0])?,
            };
            (end > start).then(|| [start, end, (series.values.total() + series.unknown) / (end - start)])
        })
        .collect();
    let mut events = Events { count: 0.0, estimated: false };
    // Every edge falls on a half year, so half-year steps are exact.
    for step in 0..((to - from) * 2.0).round() as u16 {
        let moment = from + 0.25 + f64::from(step) / 2.0;
        if is_in_a_neighbour(data, region, &registers, moment) {
            continue;
        }
        let covering = registers.iter().find(|[start, end, _]| (*start..*end).contains(&moment));
        events.estimated |= covering.is_none();
        events.count += covering.map(|[.., rate]| *rate).or_else(|| filled_in(&registers, moment))? / 2.0;
    }
    Some(events)
}

/// A zone's member that was founded or dissolved in the period has no events of its own before or after: they are
/// registered in another member.
fn is_in_a_neighbour(data: &Data, region: RegionId, registers: &[[f64; 3]], moment: f64) -> bool {
    let zone = data.unit_of(region);
    if zone == region || registers.is_empty() {
        return false;
    }
    let counted = |region, is_so: &dyn Fn(f64) -> bool| {
        data.parts(region).any(|part| data.years_counted(part).any(|year| is_so(year.into())))
    };
    let only_others = |is_so: &dyn Fn(f64) -> bool| counted(zone, is_so) && !counted(region, is_so);
    let is_early = registers.iter().all(|[start, ..]| moment < *start);
    let is_late = registers.iter().all(|[_, end, _]| moment > *end);
    (is_early && only_others(&|year| year <= moment)) || (is_late && only_others(&|year| year + 1.0 > moment))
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
