//! Projected pyramids.

use std::sync::Arc;

use super::{Scenarios, about};
use crate::charts::Figure;
use crate::charts::figures::Focus;
use crate::charts::plots::{Layer, Plot, Pyramid};
use crate::methods::age_projection::{People, SEXES};
use crate::model::{AgeGroup, ByAge, Notice, Scope, Sex, Step};
use crate::study::age_projection::Projection;
use crate::study::net::rounded_like;
use crate::tables::age_projection as tables;
use crate::tables::grid::{Column, Format, Grid, Value};

pub(super) fn layer(name: String, ages: &[AgeGroup], people: &People) -> Layer {
    let side = |sex: Sex| (sex, ByAge::from_fn(ages, |age, _| people.get(0, sex as usize, age)));
    Layer { name, sides: SEXES.map(side).into(), step: None }
}

fn projected(focus: Focus, name: String, projection: &Projection, year: i16) -> Layer {
    let step = Some((Scope::year(focus.region, Sex::Both, year), Step::Projected));
    Layer { step, ..layer(name, &projection.base.ages, &projection.pyramid(focus.region, year)) }
}

pub(super) fn plot(focus: Focus, layers: Vec<Layer>, reach: f64) -> Plot {
    Plot::Pyramid(Pyramid { layers, format: Format::Fixed(0), unit: focus.text.get(msg!("axis-people")), reach })
}

fn total(layer: &Layer) -> f64 {
    layer.sides.iter().map(|(_, counts)| counts.total()).sum()
}

/// A column for each layer.
fn side_by_side(layers: &[Layer]) -> Grid {
    let mut columns = Grid::columns(&[(col!("sex"), Format::Label), (col!("age"), Format::Label)]);
    columns.extend(layers.iter().map(|layer| Column::named(layer.name.clone(), Format::Fixed(0))));
    let mut rows = Vec::new();
    for (side, (sex, counts)) in layers[0].sides.iter().enumerate() {
        for (at, age) in counts.ages().iter().enumerate() {
            let people = layers.iter().map(|layer| layer.sides[side].1.values()[at].into());
            rows.push([Value::from(*sex), (*age).into()].into_iter().chain(people).collect());
        }
    }
    Grid::with_columns(columns, rows)
}

/// The widest bar of any year, so that a pyramid keeps its scale as the years pass.
pub fn reach(focus: Focus, projection: &Projection) -> f64 {
    let widest = |year| {
        let people = projection.pyramid(focus.region, year);
        [0, 1].iter().flat_map(|sex| people.side(0, *sex)).fold(0.0, |widest: f64, own| widest.max(*own))
    };
    projection.every(5).into_iter().map(widest).fold(0.0, f64::max)
}

/// A year's, over the outline of the census.
pub fn ahead(focus: Focus, projection: &Arc<Projection>, year: i16, reach: f64, scenario: &str) -> Figure {
    let census = projection.base.year;
    let layers: Vec<Layer> = [year, census].map(|year| projected(focus, year.to_string(), projection, year)).into();
    let [then, now] = [total(&layers[1]), total(&layers[0])];
    let title = match now / then - 1.0 {
        _ if year == census => notice!("title-ahead-census"),
        change if change >= 0.0005 => notice!("title-ahead-more").share("change", change),
        change if change <= -0.0005 => notice!("title-ahead-fewer").share("change", -change),
        _ => notice!("title-ahead-same"),
    };
    let title = title.text("region", focus.region_name()).number("people", about(now), 0);
    let whose = [focus.text.get(projection.base.model), scenario.to_owned()].join(" · ");
    focus.figure(
        term!("figure", "pyramid-ahead"),
        &title.text("year", year).text("census", census),
        whose.trim_end_matches(" · "),
        plot(focus, layers, reach),
        tables::cells(projection, &[focus.region], &[year, census][..1 + usize::from(year != census)]),
    )
}

/// The same pyramid with migration and without it. `closed` is the scenario in which nobody moves.
pub fn migration(focus: Focus, projection: &Projection, closed: &Projection, year: i16) -> Figure {
    let without = projection.scaled_like(closed, focus.region, year);
    let layers = vec![
        projected(focus, focus.text.get(msg!("series-with-migration")), projection, year),
        layer(focus.text.get(msg!("series-without-migration")), &projection.base.ages, &without),
    ];
    let effect = total(&layers[0]) - total(&layers[1]);
    let title = Notice::of(match effect {
        0.5.. => msg!("title-migration-adds"),
        ..=-0.5 => msg!("title-migration-takes"),
        _ => msg!("title-migration-nothing"),
    });
    let title = title.number("people", rounded_like(effect.abs(), effect), 0).text("year", year);
    let table = side_by_side(&layers);
    focus.figure(term!("figure", "migration-ahead"), &title, &focus.region_name(), plot(focus, layers, 0.0), table)
}

/// The scenario at `chosen` filled, and the others in outline.
pub fn compared(focus: Focus, scenarios: Scenarios, chosen: usize, year: i16) -> Option<Figure> {
    scenarios.get(1)?;
    let mut layers: Vec<Layer> =
        scenarios.iter().map(|(name, own)| projected(focus, name.clone(), own, year)).collect();
    layers.get_mut(..=chosen)?.rotate_right(1);
    let totals = layers.iter().map(total);
    let [least, most] = [totals.clone().reduce(f64::min)?, totals.reduce(f64::max)?].map(about);
    let title = notice!("title-scenario-pyramids").text("year", year).number("least", least, 0).number("most", most, 0);
    let table = side_by_side(&layers);
    Some(focus.figure(
        term!("figure", "scenario-pyramids"),
        &title,
        &focus.region_name(),
        plot(focus, layers, 0.0),
        table,
    ))
}
