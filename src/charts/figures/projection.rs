//! Projected populations, their components and their errors.

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Bar, Datum, Plot, Ranking, Series, Style, Xy};
use crate::methods::projection::Year;
use crate::methods::statistics::order;
use crate::model::{Message, Notice};
use crate::study::projection::{Check, Projection, Start};
use crate::tables::grid::Format;
use crate::tables::projection as tables;

/// The population under each scenario, and the first scenario's components of change.
pub fn years(focus: Focus, start: &Start, scenarios: &[(String, &Projection)]) -> Option<[Figure; 2]> {
    let (text, position) = (focus.text, start.regions.iter().position(|region| *region == focus.region));
    let base =
        position.map_or_else(|| start.shown.iter().map(|at| start.populations[*at]).sum(), |at| start.populations[at]);
    let dated =
        |from: i32, values: Vec<f64>| (from..).zip(values).map(|(year, value)| Datum::new(year.into(), value, year));
    let line = |(at, (name, projection)): (usize, &(String, &Projection))| {
        let populations =
            [base].into_iter().chain(projection.of(position).iter().map(|year| year.population)).collect();
        Series::new(name.clone(), Style::LineWithDots, Ink::Series(at), dated(start.year.into(), populations))
    };
    let main = scenarios.first()?.1.of(position);
    let title = notice!("title-projection").number("earlier", base, 0).number("later", main.last()?.population, 0);
    let title = title.text("from", start.year).text("to", i32::from(start.year) + main.len() as i32);
    let populations = Xy {
        baseline: None,
        ..Xy::new(
            text.get(msg!("column-year")),
            text.get(msg!("axis-people")),
            Format::Fixed(0),
            scenarios.iter().enumerate().map(line).collect(),
        )
    };

    type Part = fn(&Year) -> f64;
    let parts: [(Message, Part); 3] = [
        (msg!("column-natural-increase"), |year| year.natural),
        (msg!("series-internal"), |year| year.internal),
        (msg!("series-international"), |year| year.international),
    ];
    let bars = parts.iter().enumerate().map(|(at, (name, part))| {
        Series::new(
            text.get(*name),
            Style::Bars(1.0),
            Ink::Series(at + 1),
            dated(i32::from(start.year) + 1, main.iter().map(part).collect()),
        )
    });
    let (largest, total) =
        greatest(parts.iter().map(|(name, part)| (name, main.iter().map(part).sum::<f64>())), |(_, total)| {
            total.abs()
        })?;
    let driver = Notice::of(if total.abs() < 0.5 { msg!("title-no-change") } else { msg!("title-components") })
        .text("component", text.get(*largest).to_lowercase())
        .text("people", text.signed(total, 0));
    let components =
        Xy::new(text.get(msg!("column-year")), text.get(msg!("axis-people-yearly")), Format::Signed(0), bars.collect());
    let table = tables::years(focus.data, start, scenarios, &[position]);
    Some([
        focus.figure(term!("figure", "projection"), &title, &focus.region_name(), Plot::Xy(populations), table.clone()),
        focus.figure(
            term!("figure", "components"),
            &driver,
            &format!("{} · {}", focus.region_name(), scenarios[0].0),
            Plot::Xy(components),
            table,
        ),
    ])
}

/// Each region's error, with the mean and one standard deviation on each side.
pub fn errors(focus: Focus, start: &Start, check: &Check) -> Figure {
    let ranked = order(&check.errors.iter().map(|(.., error)| -error).collect::<Vec<_>>());
    let bar = |at: usize| {
        let (position, _, value) = check.errors[ranked[at]];
        let region = start.regions[position];
        Bar {
            is_faint: false,
            name: focus.data.label(region).to_owned(),
            value,
            range: None,
            is_region: true,
            highlighted: region == focus.region,
        }
    };
    let mut plot = Ranking::new(ranked.len(), bar, Format::Percent(2));
    plot.ink = Some(Ink::Men);
    plot.rules.push((check.mean, focus.text.get(msg!("series-mean"))));
    plot.rules.extend(
        check.deviation.iter().flat_map(|deviation| {
            [(check.mean - deviation, "−σ".to_owned()), (check.mean + deviation, "+σ".to_owned())]
        }),
    );
    focus.figure(
        term!("figure", "errors"),
        &check.summary(),
        "",
        Plot::Ranking(plot),
        tables::errors(focus.data, start, check),
    )
}
