//! Age profiles of migrants, and what other profiles would do to the pyramid.

use super::Focus;
use super::population::pyramid;
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Layer, Plot, Series, Style, Xy};
use crate::model::ByAge;
use crate::study::profile::{Model, Outcome};
use crate::tables::grid::Format;
use crate::tables::profile as tables;

fn closed(counts: &ByAge) -> impl Iterator<Item = Datum> {
    counts.iter().filter(|(age, _)| !age.is_open()).map(|(age, people)| Datum::new(age.start().into(), people, age))
}

/// A model's values at the ages that were observed.
fn modelled(observed: &ByAge, value: impl Fn(usize) -> Option<f64>) -> impl Iterator<Item = Datum> {
    closed(observed).filter_map(move |datum| Some(Datum::drawn(datum.x, value(datum.x as usize)?)))
}

/// Observed against modelled: the two flows, and their net.
pub fn fitted(focus: Focus, model: &Model) -> [Figure; 2] {
    let (text, focus) = (focus.text, Focus { sex: model.sex, ..focus });
    let flows = [(msg!("column-in-migrants"), Ink::Gain), (msg!("column-out-migrants"), Ink::Loss)]
        .into_iter()
        .enumerate()
        .flat_map(|(flow, (name, ink))| {
            let (observed, shape) = (&model.migrants[flow], model.shapes[flow]);
            let (shares, total) = (shape.shares(), shape.total(observed));
            [
                Series::new(text.get(name), Style::Dots, ink, closed(observed)),
                Series::new("", Style::Line, ink, modelled(observed, |age| Some(total * shares.get(age)?))),
            ]
        });
    let flows = Xy::new(text.get(msg!("axis-age")), text.get(msg!("axis-people")), Format::Fixed(0), flows.collect());
    let totals = notice!("title-profile").number("arrived", model.migrants[0].total(), 0).number(
        "left",
        model.migrants[1].total(),
        0,
    );
    let observed = model.observed_net();
    let net = vec![
        Series::new(text.get(msg!("column-observed-net")), Style::Dots, Ink::Text, closed(&observed)),
        Series::new(
            text.get(msg!("series-model")),
            Style::Line,
            Ink::Men,
            modelled(&observed, |age| model.levels.net.get(age).copied()),
        ),
    ];
    let net = Xy::new(text.get(msg!("axis-age")), text.get(msg!("column-net-migrants")), Format::Signed(0), net);
    let (table, error) = (
        tables::ages(&[(focus.region_name(), model)]),
        notice!("title-profile-net").number("error", model.levels.rmse, 0),
    );
    [
        focus.figure(term!("figure", "profile"), &totals, &focus.whose(""), Plot::Xy(flows), table.clone()),
        focus.figure(term!("figure", "profile-net"), &error, &focus.whose(""), Plot::Xy(net), table),
    ]
}

/// A scenario's net migrants by age, and its pyramid against the census.
pub fn scenario(focus: Focus, outcomes: &[(String, &Model, Outcome)]) -> [Figure; 2] {
    let text = focus.text;
    let series = outcomes.iter().flat_map(|(_, model, outcome)| {
        let ink = Ink::of_sex(model.sex);
        let first = f64::from(model.migrants[0].ages()[0].start());
        let scenario =
            Series::new(text.get(model.sex), Style::Line, ink, closed(&outcome.net).filter(|datum| datum.x >= first));
        [
            scenario,
            Series::new(
                "",
                Style::Dashed,
                ink,
                closed(&model.observed_net()).map(|datum| Datum::drawn(datum.x, datum.y)),
            ),
        ]
    });
    let sum = |part: &dyn Fn(&Model, &Outcome) -> f64| {
        outcomes.iter().map(|(_, model, outcome)| part(model, outcome)).sum::<f64>()
    };
    let (net, observed) = (sum(&|_, outcome| outcome.net.total()), sum(&|model, _| model.observed_net().total()));
    let nets =
        notice!("title-scenario-net").text("net", text.signed(net, 0)).text("observed", text.signed(observed, 0));
    let people = notice!("title-scenario").number("people", sum(&|_, outcome| outcome.population.total()), 0).number(
        "census",
        sum(&|model, _| model.census.total()),
        0,
    );
    let layer = |name, counts: &dyn Fn(&Model, &Outcome) -> ByAge| Layer {
        name: text.get(name),
        sides: outcomes
            .iter()
            .map(|(_, model, outcome)| (model.sex, counts(model, outcome)))
            .map(|(sex, all)| (sex, all.five_year_groups().unwrap_or(all)))
            .collect(),
        step: None,
    };
    let (plot, _) = pyramid(
        focus,
        vec![
            layer(msg!("column-scenario"), &|_, outcome| outcome.population.clone()),
            layer(msg!("column-census"), &|model, _| model.census.clone()),
        ],
        false,
    );
    let (table, lines) = (
        tables::scenario(outcomes),
        Xy::new(text.get(msg!("axis-age")), text.get(msg!("column-net-migrants")), Format::Signed(0), series.collect()),
    );
    [
        focus.figure(term!("figure", "scenario-net"), &nets, &focus.region_name(), Plot::Xy(lines), table.clone()),
        focus.figure(term!("figure", "scenario-pyramid"), &people, &focus.region_name(), plot, table),
    ]
}
