//! The people that deaths are divided by.

use super::TableId;
use crate::model::{ByAge, Kind, Measure, Notice, Number, RegionId, Scope, Series, When, only};
use crate::study::census::is_mid_year;
use crate::study::data::{Data, Entry};
use crate::study::vital::Span;

/// A census this many years from the deaths can still be their denominator.
const NEAR: u16 = 2;

pub enum Exposure {
    /// A column beside the deaths, or a population of their region and sex.
    Series(Entry),
    /// Censuses, each with its weight. They may be sums of regions or of the sexes.
    Censuses(Vec<(Scope, f64)>),
}

impl Exposure {
    /// The exposure given with the deaths; else the mid-year population, or a near census; else the straight line
    /// between the censuses on either side.
    pub fn find(data: &Data, id: TableId, notices: &mut Vec<Notice>) -> Result<Self, Notice> {
        let is_beside = |(_, own): &(Entry, &Series)| (own.sex, own.when) == (id.sex, id.when);
        if let Some((entry, _)) = data.measured(id.region, Measure::Exposure).find(is_beside) {
            return Ok(Self::Series(entry));
        }
        let year = id.scope().year;
        let gap = |series: &Series| year.zip(series.when.year()).map_or(0, |(one, other)| one.abs_diff(other));
        let counted = |region: RegionId| {
            let counts = data.of(region, Kind::Population).filter(|(_, own)| own.sex == id.sex && gap(own) <= NEAR);
            counts.min_by_key(|(_, series)| (gap(series), !is_mid_year(series.when)))
        };
        let is_of_all = data.label(id.region).is_empty();
        let sole_region = only(data.all_units().iter().copied()).filter(|_| is_of_all);
        if let Some((entry, series)) = counted(id.region).or_else(|| counted(sole_region?)) {
            if gap(series) > 0 || year.is_none() {
                notices.push(notice!("exposure-other-year").text("when", series.when));
            }
            return Ok(Self::Series(entry));
        }
        let region = if is_of_all { sole_region.unwrap_or(RegionId::ALL) } else { id.region };
        of_censuses(data, id, region, notices).map(Self::Censuses).ok_or_else(|| notice!("deaths-need-population"))
    }

    /// Whether it is in person-years, as many as the deaths span.
    pub fn spans_the_deaths(&self, data: &Data) -> bool {
        matches!(self, Self::Series(entry) if data.series(*entry).measure == Measure::Exposure)
    }
}

fn of_censuses(data: &Data, id: TableId, region: RegionId, notices: &mut Vec<Notice>) -> Option<Vec<(Scope, f64)>> {
    let year = id.scope().year?;
    let scope = |year: i16| Scope::year(region, id.sex, year);
    let years: Vec<i16> = data.census_years().iter().copied().filter(|own| data.has_census(scope(*own))).collect();
    let nearest = years.iter().copied().min_by_key(|own| own.abs_diff(year))?;
    if nearest.abs_diff(year) <= NEAR {
        if nearest != year {
            notices.push(notice!("exposure-other-year").text("when", nearest));
        }
        return Some(vec![(scope(nearest), 1.0)]);
    }
    let (before, after) = (*years.iter().rfind(|own| **own < year)?, *years.iter().find(|own| **own > year)?);
    let [start, end] = [before, after].map(|year| data.census_moment(region, year));
    let middle = match id.when {
        When::Period(period) => Span::of(data, id.region, Measure::Deaths, period).middle(),
        _ => f64::from(year) + 0.5,
    };
    let along = (middle - start) / (end - start);
    notices.push(notice!("exposure-interpolated").text("from", before).text("to", after));
    Some(vec![(scope(before), 1.0 - along), (scope(after), along)])
}

/// The weighed sum of censuses, with unknown ages spread.
pub fn weighed<N: Number>(data: &Data, censuses: &[(Scope, f64)]) -> Option<ByAge<N>> {
    let part = |&(scope, weight): &(Scope, f64)| {
        let people = data.count::<N>(scope)?.prorated().opened();
        Some(if censuses.len() == 1 { people } else { people.scaled(weight.into()) })
    };
    censuses.iter().map(part).reduce(|one, other| Some(one?.plus(&other?)))?
}
