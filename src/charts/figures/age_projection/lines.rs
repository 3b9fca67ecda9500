//! Projected figures through the years.

use std::sync::Arc;

use super::{Scenarios, about};
use crate::charts::Figure;
use crate::charts::figures::Focus;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::methods::age_projection::indicators::{Indicators, OLD_AGE, SCHOOL_AGE, WORKING_AGE};
use crate::model::{AgeGroup, Period, Scope, Sex, Step, Term};
use crate::study::age_projection::Projection;
use crate::study::net::rounded_like;
use crate::tables::age_projection as tables;
use crate::tables::grid::Format;

fn traced(focus: Focus, year: i16, value: f64, step: Step, age: AgeGroup) -> Datum {
    Datum {
        key: Some(Scope::year(focus.region, Sex::Both, year).key(step, age)),
        ..Datum::new(year.into(), value, year)
    }
}

fn totals(focus: Focus, projection: &Projection) -> Vec<Datum> {
    let datum = |year| traced(focus, year, projection.total(focus.region, year), Step::Projected, AgeGroup::ALL);
    projection.every(5).into_iter().map(datum).collect()
}

fn of_people(focus: Focus, series: Vec<Series>) -> Xy {
    Xy::new(focus.text.get(msg!("column-year")), focus.text.get(msg!("axis-people")), Format::Fixed(0), series)
}

/// The censuses, from the first that the model reads.
fn counted(focus: Focus, projection: &Projection, at_census: &Datum) -> [Series; 2] {
    let first = projection.first_total(focus.region).map(|(year, people)| Datum::new(year.into(), people, year));
    let data = first.into_iter().chain([at_census.clone()]);
    // A line's name would stand at the far edge, beside the projection.
    [
        Series::new("", Style::Line, Ink::Text, data.clone().map(|datum| Datum::drawn(datum.x, datum.y))),
        Series::new(focus.text.get(msg!("series-censuses")), Style::Dots, Ink::Text, data),
    ]
}

/// The total from the first census on, with its band.
pub fn total(focus: Focus, projection: &Arc<Projection>) -> Option<Figure> {
    let (data, text) = (totals(focus, projection), focus.text);
    let edged = |datum: &Datum| {
        Some(Datum { range: Some(projection.band(focus.region, datum.x as i16, datum.y)?), ..datum.clone() })
    };
    let band: Vec<Datum> = data.iter().filter_map(edged).collect();
    let title = match band.last().and_then(|last| last.range) {
        Some([low, high]) => {
            let [low, high] = [low, high].map(|edge| rounded_like(edge, high - low));
            notice!("title-total-band").number("low", low, 0).number("high", high, 0)
        }
        None => notice!("title-total").number("people", about(data.last()?.y), 0),
    };
    let mut series = Vec::new();
    if !band.is_empty() {
        series.push(Series::new(text.get(msg!("series-band")), Style::Band, Ink::Gain, band.into_iter()));
    }
    let censuses = counted(focus, projection, data.first()?);
    series.push(Series::new(text.get(msg!("column-projected")), Style::LineWithDots, Ink::Gain, data.into_iter()));
    series.extend(censuses);
    Some(focus.figure(
        term!("figure", "total-ahead"),
        &title.text("year", projection.last_year()),
        &focus.region_name(),
        Plot::Xy(Xy { baseline: None, ..of_people(focus, series) }),
        tables::totals(projection, &[focus.region], &projection.every(5)),
    ))
}

/// Children of school age, people of working age and the old.
pub fn broad_ages(focus: Focus, projection: &Arc<Projection>) -> Option<Figure> {
    let years = projection.every(5);
    let all: Vec<_> = years.iter().map(|year| projection.indicators(focus.region, *year)).collect();
    let (first, last) = (all.first()?, all.last()?);
    let old = |own: &Indicators| Some(own.old_age? / own.total).filter(|_| own.total > 0.0);
    let title = notice!("title-broad-ages").share("first", old(first)?).share("last", old(last)?);
    let groups = [(col!("school_age"), SCHOOL_AGE), (col!("working_age"), WORKING_AGE), (col!("old_age"), OLD_AGE)];
    let line = |(at, (name, age)): (usize, (Term, AgeGroup))| {
        let data = years.iter().zip(&all).filter_map(|(year, own)| {
            Some(traced(focus, *year, [own.school_age, own.working_age, own.old_age][at]?, Step::Projected, age))
        });
        Series::new(focus.text.get(name), Style::LineWithDots, Ink::Series(at + 1), data)
    };
    Some(focus.figure(
        term!("figure", "broad-ages"),
        &title.text("from", projection.base.year).text("to", projection.last_year()),
        &focus.region_name(),
        Plot::Xy(of_people(focus, groups.into_iter().enumerate().map(line).collect())),
        tables::totals(projection, &[focus.region], &years),
    ))
}

/// Births, deaths and net migrants in each step.
pub fn balance(focus: Focus, projection: &Arc<Projection>) -> Option<Figure> {
    let text = focus.text;
    let steps = projection.ends_of_steps().map(|year| Some((year, projection.balance(focus.region, year)?)));
    let steps = steps.collect::<Option<Vec<_>>>()?;
    let parts = [
        (col!("births"), Step::BirthsAhead),
        (col!("deaths"), Step::DeathsAhead),
        (col!("net_migrants"), Step::NetAhead),
    ];
    let bars = parts.iter().enumerate().map(|(at, (name, step))| {
        let data = steps.iter().map(|(to, own)| Datum {
            name: Some(Period { from: to - 5, to: *to }.to_string()),
            ..traced(focus, *to, own[at], *step, AgeGroup::ALL)
        });
        Series::new(text.get(*name), Style::Bars(5.0), Ink::Series([2, 7, 1][at]), data)
    });
    let [births, deaths, net] = [0, 1, 2].map(|at| steps.iter().map(|(_, own)| own[at]).sum::<f64>());
    let title = notice!("title-balance-ahead").text("year", steps.last()?.0).number("births", about(births), 0);
    let title = title.number("deaths", about(deaths), 0).text("net", text.signed(about(net), 0));
    let plot = Plot::Xy(Xy { named_x: true, x_title: text.get(col!("period")), ..of_people(focus, bars.collect()) });
    let table = tables::balance(projection, &[focus.region]);
    Some(focus.figure(term!("figure", "balance-ahead"), &title, &focus.region_name(), plot, table))
}

/// Each scenario's total. That at `chosen` has its working.
pub fn compared(focus: Focus, scenarios: Scenarios, chosen: usize) -> Option<Figure> {
    let line = |(at, (name, projection)): (usize, &(String, Arc<Projection>))| {
        let data = totals(focus, projection)
            .into_iter()
            .map(|datum| Datum { key: datum.key.filter(|_| at == chosen), ..datum });
        Series::new(name.clone(), if at == chosen { Style::LineWithDots } else { Style::Line }, Ink::Series(at), data)
    };
    let mut series: Vec<Series> = scenarios.iter().enumerate().map(line).collect();
    let ends = series.iter().filter_map(|own| own.data.last()).map(|last| last.y);
    let [least, most] = [ends.clone().reduce(f64::min)?, ends.reduce(f64::max)?].map(about);
    let (_, main) = scenarios.get(chosen)?;
    let title = if least < most {
        notice!("title-scenario-totals").number("least", least, 0).number("most", most, 0)
    } else {
        notice!("title-total").number("people", most, 0)
    };
    series.extend(counted(focus, main, series[chosen].data.first()?));
    Some(focus.figure(
        term!("figure", "scenario-totals"),
        &title.text("year", main.last_year()),
        &focus.region_name(),
        Plot::Xy(Xy { baseline: None, ..of_people(focus, series) }),
        tables::of_scenarios(scenarios, chosen, |own| tables::totals(own, &[focus.region], &own.every(5))),
    ))
}
