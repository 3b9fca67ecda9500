//! Death rates from registered deaths, and the separation factors that go with them.

use super::TableId;
use super::exposure::{Exposure, weighed};
use crate::methods::life_table::{exposure_from_births, separation_from_infant_deaths};
use crate::methods::unknown_age::prorate;
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, Number, Series, Sex, Step, When};
use crate::study::data::{Data, Entry};
use crate::study::{Mortality, vital};

const INFANTS: AgeGroup = AgeGroup::single(0);
const TODDLERS: AgeGroup = AgeGroup::span(1, 4);
const UNDER_FIVE: AgeGroup = AgeGroup::span(0, 5);
/// Of a year's infant deaths, the share born the year before, where no separation factor says.
const USUAL_INFANT_SEPARATION: f64 = 0.15;

/// A series of the table's region, or of no region, for its sex and time or for any.
fn related(data: &Data, id: TableId, kind: Kind) -> Option<Entry> {
    let fits = |series: &Series| {
        [id.sex, Sex::Both].contains(&series.sex) && (series.when == When::Any || series.when.year() == id.when.year())
    };
    let of = |region| data.of(region, kind).filter(|(_, series)| fits(series)).min_by_key(|(_, series)| series.sex);
    of(id.region).or_else(|| of(data.unnamed_region()?)).map(|(entry, _)| entry)
}

/// The user's own factors, else those of a file, else the mean age of infant deaths.
pub fn separation<N: Number>(data: &Data, id: TableId, settings: &Mortality) -> Option<ByAge<N>> {
    let mut factors: Vec<(AgeGroup, N)> = Vec::new();
    let mut offer = |age: AgeGroup, factor: N| {
        if factors.iter().all(|(known, _)| !known.overlaps(age)) {
            factors.insert(factors.partition_point(|(known, _)| *known < age), (age, factor));
        }
    };
    for (age, factor) in [INFANTS, TODDLERS].into_iter().zip(settings.separation) {
        if let Some(factor) = factor {
            offer(age, factor.into());
        }
    }
    if let Some(entry) = data.has(Kind::SeparationFactors).then(|| related(data, id, Kind::SeparationFactors)).flatten()
    {
        data.series(entry)
            .values
            .iter()
            .enumerate()
            .for_each(|(at, (age, factor))| offer(age, N::read(factor, entry.source(at))));
    }
    let infant_deaths = data.has(Kind::InfantDeaths).then(|| related(data, id, Kind::InfantDeaths)).flatten();
    if let Some(factor) = infant_deaths.and_then(|entry| separation_from_infant_deaths(&data.series(entry).values)) {
        offer(INFANTS, factor.into());
    }
    let ages: Vec<AgeGroup> = factors.iter().map(|(age, _)| *age).collect();
    (!ages.is_empty()).then(|| ByAge::from_fn(ages, |at, _| factors[at].1))
}

/// `m = D / E`, in the finest groups that both have, with unknown ages spread in each.
pub fn rates<N: Number>(
    data: &Data,
    id: TableId,
    deaths: Entry,
    settings: &Mortality,
    infant_separation: Option<f64>,
    notices: &mut Vec<Notice>,
) -> Result<ByAge<N>, Notice> {
    let spread = |entry: Entry, step| {
        let (series, counts) = (data.series(entry), data.read::<N>(entry, step).opened());
        let share = prorate(&series.values, series.unknown).total() / series.values.total();
        if series.unknown > 0.0 && share.is_finite() { counts.scaled(share.into()) } else { counts }
    };
    let people = Exposure::find(data, id, notices)?;
    let mut exposure = match &people {
        Exposure::Series(entry) => spread(*entry, Step::ExposureCounted),
        Exposure::Censuses(censuses) => weighed(data, censuses).ok_or_else(|| notice!("deaths-need-population"))?,
    };
    N::enter(id.scope());
    let mut deaths = spread(deaths, Step::DeathsCounted);
    if let When::Period(period) = id.when
        && !people.spans_the_deaths(data)
    {
        let span = vital::Span::of(data, id.region, Measure::Deaths, period);
        notices.push(span.remark());
        deaths = deaths.map(|_, _, count| count / span.years());
    }
    if settings.exposure_from_births {
        let under_five =
            from_registers(data, id, infant_separation).ok_or_else(|| notice!("exposure-needs-registers"))?;
        exposure = with_under_five(&exposure, under_five.map(N::from));
    } else if let (Some(undivided), Some(_)) = (exposure.get(UNDER_FIVE), deaths.get(INFANTS)) {
        notices.push(notice!("exposure-divided-evenly"));
        exposure = with_under_five(&exposure, [undivided / 5.0; 5]);
    }
    let mut ages = deaths.ages_shared_with(&exposure).to_vec();
    // The oldest groups join until they hold someone; so does any old group with deaths and nobody to die.
    let empty = |age: &AgeGroup| exposure.sum(*age).is_some_and(|people| people.value() <= 0.0);
    let died = |age: &AgeGroup| deaths.sum(*age).is_some_and(|count| count.value() > 0.0);
    while ages.len() > 2 && ages.iter().any(|age| empty(age) && (age.is_open() || (died(age) && age.start() >= 60))) {
        ages.pop();
        let last = ages.len() - 1;
        ages[last] = AgeGroup::open(ages[last].start());
    }
    if let Some(age) = ages.iter().find(|age| empty(age) && died(age)) {
        return Err(notice!("deaths-without-exposure").text("age", age));
    }
    let ages = ages.into();
    let regroup = |counts: &ByAge<N>, step| {
        Ok(counts.regroup(&ages).map_err(|age| notice!("life-table-gap").text("age", age))?.named(step))
    };
    let (deaths, exposure): (Result<_, Notice>, Result<_, Notice>) =
        (regroup(&deaths, Step::Deaths), regroup(&exposure, Step::Exposure));
    let exposure = exposure?;
    Ok(deaths?
        .map(|at, _, count| if exposure.values()[at].value() > 0.0 { count / exposure.values()[at] } else { count }))
}

fn with_under_five<N: Number>(exposure: &ByAge<N>, under_five: [N; 5]) -> ByAge<N> {
    let older: Vec<(AgeGroup, N)> = exposure.iter().filter(|(age, _)| age.start() >= 5).collect();
    let ages: Vec<AgeGroup> = (0..5).map(AgeGroup::single).chain(older.iter().map(|(age, _)| *age)).collect();
    ByAge::from_fn(ages, |at, _| if at < 5 { under_five[at] } else { older[at - 5].1 })
}

/// Needs the births of six years. A year without deaths by age takes the nearest year's.
fn from_registers(data: &Data, id: TableId, infant_separation: Option<f64>) -> Option<[f64; 5]> {
    let year = id.when.year()?;
    let born = |back: i16| {
        vital::between(data, id.region, id.sex, Measure::Births, [year - back, year - back + 1].map(f64::from))
    };
    let births = (0..=5).map(|back| Some(born(back)?.count)).collect::<Option<Vec<f64>>>()?;
    let deaths = |back: u16, age: u16| {
        let registers = data
            .measured(id.region, Measure::Deaths)
            .filter(|(_, series)| series.sex == id.sex && series.values.ages().len() > 1);
        let nearest = registers
            .min_by_key(|(_, series)| series.when.year().map_or(u16::MAX, |own| own.abs_diff(year - back as i16)));
        let group = nearest
            .and_then(|(_, series)| series.values.iter().find(|(group, _)| group.contains(AgeGroup::single(age))));
        group.map_or(0.0, |(group, count)| count / f64::from(group.width().unwrap_or(1)))
    };
    Some(exposure_from_births(
        |back| births[usize::from(back)],
        deaths,
        infant_separation.unwrap_or(USUAL_INFANT_SEPARATION),
    ))
}
