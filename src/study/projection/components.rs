//! A region's population and yearly changes, as its files give them.

use crate::model::{Kind, Measure, RegionId, Scope, Sex, When};
use crate::study::data::Data;
use crate::study::vital;

/// A total of both sexes in a table of components.
fn component(data: &Data, region: RegionId, measure: Measure, when: impl Fn(When) -> bool) -> Option<f64> {
    let series = data.of(region, Kind::Components).filter(|(_, series)| series.measure == measure && when(series.when));
    let of = |sex| series.clone().find(|(_, series)| series.sex == sex).map(|(_, series)| series.values.total());
    of(Sex::Both).or_else(|| Some(of(Sex::Male)? + of(Sex::Female)?))
}

pub fn population_in(data: &Data, region: RegionId, year: i16) -> Option<f64> {
    let census = || Some(data.count::<f64>(Scope::year(region, Sex::Both, year))?.total());
    component(data, region, Measure::Population, |when| when.year() == Some(year)).or_else(census)
}

/// A population without a date is the base if its file also has rates, and otherwise a later census.
pub fn undated_population(data: &Data, region: RegionId, with_rates: bool) -> Option<f64> {
    let has_rates = |input: u32| {
        data.of(region, Kind::Components)
            .any(|(entry, series)| entry.input == input && series.measure != Measure::Population)
    };
    let mut undated = data
        .of(region, Kind::Components)
        .filter(|(_, series)| series.measure == Measure::Population && series.when == When::Any);
    undated
        .find(|(entry, series)| series.sex == Sex::Both && has_rates(entry.input) == with_rates)
        .map(|(_, series)| series.values.total())
}

pub fn base_population(data: &Data, region: RegionId, year: i16) -> Option<f64> {
    undated_population(data, region, true)
        .or_else(|| population_in(data, region, year))
        .or_else(|| undated_population(data, region, false))
}

/// The yearly changes of a plain region in persons, as `[natural, international]`; `None` for what the files lack.
pub fn changes(data: &Data, region: RegionId, year: i16, people: f64) -> [Option<f64>; 2] {
    let rate = |measure| {
        let dated = component(data, region, measure, |when| when.year() == Some(year));
        dated.or_else(|| component(data, region, measure, |when| when.year().is_none())).map(|rate| rate * people)
    };
    let events = |measure| {
        let registered = vital::between(data, region, Sex::Both, measure, [year.into(), f64::from(year) + 1.0]);
        registered
            .filter(|events| !events.estimated)
            .map(|events| events.count)
            .or_else(|| component(data, region, measure, |when| when == When::Any))
    };
    let (arrivals, departures) = (events(Measure::Immigrants), events(Measure::Emigrants));
    [
        rate(Measure::NaturalRate).or_else(|| Some(events(Measure::Births)? - events(Measure::Deaths)?)),
        rate(Measure::InternationalRate)
            .or_else(|| arrivals.or(departures).map(|_| arrivals.unwrap_or(0.0) - departures.unwrap_or(0.0))),
    ]
}
