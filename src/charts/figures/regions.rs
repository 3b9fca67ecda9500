//! Net migration across regions: ranked, classed and mapped.

use std::sync::Arc;

use super::{Focus, cohort_axis, greatest, of_cohort};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Area, Bar, Datum, Map, Plot, Ranking, Series, Style, Xy};
use crate::charts::scene::Swatch;
use crate::methods::Choice;
use crate::methods::statistics::order;
use crate::methods::typology::Class;
use crate::model::{Notice, RegionId, Scope};
use crate::study::net::Verdict;
use crate::study::net::trust::{Range, Trust};
use crate::study::{Estimate, Recipe};
use crate::tables::grid::{Format, Grid};
use crate::tables::net as tables;

const FAINTEST: f64 = 0.2;

fn class_ink(class: Class) -> Ink {
    Ink::Diverging([1.0, 0.45, 0.0, -0.45, -1.0][class as usize])
}

fn whose(focus: Focus, estimate: &Estimate) -> String {
    let mut parts = vec![focus.text.get(focus.sex), estimate.period().to_string()];
    if estimate.settings().per_year {
        parts.push(focus.text.get(msg!("rates-per-year")));
    }
    if estimate.is_relative() {
        parts.push(focus.text.get(msg!("relative-to-the-whole")));
    }
    parts.join(" · ")
}

/// Every region with its total and class, from the highest rate to the lowest.
pub fn ranked(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> (Vec<RegionId>, Grid) {
    let trust = trust.filter(|_| estimate.recipe() == Recipe::Textbook);
    let loss = |region: &RegionId| -estimate.total_rate(*region, focus.sex).unwrap_or(0.0);
    let losses: Vec<f64> = estimate.regions().iter().map(loss).collect();
    let regions: Vec<RegionId> = order(&losses).into_iter().map(|at| estimate.regions()[at]).collect();
    let table = tables::classes(
        estimate.clone(),
        regions.iter().map(|region| Scope::period(*region, focus.sex)).collect(),
        trust.cloned(),
    );
    (regions, table)
}

/// The columns of that table that a reader needs.
pub fn ranked_in_brief(table: Grid) -> Grid {
    let parts = [col!("net_against_area"), col!("net_shared"), col!("set_aside")];
    table.without(
        &[
            &[col!("period"), col!("sex"), col!("positive"), col!("negative"), col!("band_plus"), col!("band_minus")],
            &parts[..],
        ]
        .concat(),
    )
}

pub fn ranking(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> Option<Figure> {
    let (Focus { data, sex, .. }, (regions, table)) = (focus, ranked(focus, estimate, trust));
    regions.get(1)?;
    let bar = |at: usize| {
        let region = regions[at];
        let per_hundred = |people| 100.0 * estimate.as_rate(people, region, sex).unwrap_or(0.0);
        let rate = 100.0 * estimate.total_rate(region, sex).unwrap_or(0.0);
        // The textbook's rate leaves out children, and its range does not.
        let around =
            |range: Range| [range.low, range.high].map(|end| rate + per_hundred(end - estimate.total(region, sex)));
        let margin = estimate.total_parts(region, sex).map(|parts| per_hundred(parts.margin));
        Bar {
            name: data.label(region).to_owned(),
            value: rate,
            range: margin
                .map(|margin| [rate - margin, rate + margin])
                .or_else(|| Some(around(trust?.total(estimate, region, sex)))),
            is_faint: margin.is_some_and(|margin| rate.abs() <= margin),
            is_region: true,
            highlighted: region == focus.region,
        }
    };
    let with = |verdict| move |region: &&RegionId| estimate.verdict(**region, sex) == verdict;
    let [first, last] = [regions.iter().find(with(Verdict::Gain)), regions.iter().rfind(with(Verdict::Loss))]
        .map(|own| own.map(|region| data.label(*region)));
    let title = match (first, last) {
        (Some(first), Some(last)) => notice!("title-rates").text("first", first).text("last", last),
        (Some(first), None) => notice!("title-rates-gains").text("first", first),
        (None, Some(last)) => notice!("title-rates-losses").text("last", last),
        (None, None) => notice!("title-rates-unclear"),
    };
    let plot = Plot::Ranking(Ranking::new(
        regions.len(),
        bar,
        Format::Signed(if estimate.settings().per_year { 2 } else { 1 }),
    ));
    let whose = whose(focus, estimate);
    let figure = focus.figure(term!("figure", "ranking"), &title, &whose, plot, table);
    Some(if estimate.recipe() == Recipe::Recommended {
        focus.subtitled(figure, msg!("figure-ranking-margin"), &whose)
    } else {
        figure
    })
}

/// Net migrants by age of each class of regions, within the outlook band.
pub fn classes(focus: Focus, estimate: &Estimate) -> Option<Figure> {
    let text = focus.text;
    let totals: Vec<_> =
        Class::ALL.iter().filter_map(|&class| Some((class, estimate.class_total(class, focus.sex)?))).collect();
    let series = totals.iter().flat_map(|(class, (_, nets))| {
        let ink = [Ink::Gain, Ink::Series(5), Ink::Muted, Ink::Women, Ink::Loss][*class as usize];
        let data = || nets.iter().map(|(age, net)| of_cohort(text, estimate, age, net));
        let band = data().map(|datum| Datum { range: Some(estimate.outlook(datum.y)), ..datum });
        [Series::new(text.get(*class), Style::Line, ink, data()), Series::new("", Style::Band, ink, band)]
    });
    let plot = Xy {
        named_x: true,
        ..Xy::new(
            cohort_axis(text, estimate),
            text.get(msg!("column-net-migrants")),
            Format::Signed(0),
            series.collect(),
        )
    };
    let (commonest, (count, _)) = greatest(totals.iter(), |(_, (count, _))| *count as f64)?;
    let title = notice!("title-classes")
        .text("class", text.get(*commonest).to_lowercase())
        .count("count", *count)
        .count("regions", estimate.regions().len());
    Some(focus.figure(
        term!("figure", "classes"),
        &title,
        &whose(focus, estimate),
        Plot::Xy(plot),
        tables::class_totals(estimate, &[focus.sex]),
    ))
}

/// The study's map coloured by rate or by class, with a notice for each side of the join that did not match.
pub fn map(focus: Focus, estimate: &Arc<Estimate>, by_class: bool) -> Option<(Figure, Vec<Notice>)> {
    let Focus { data, sex, text, .. } = focus;
    let shapes: Vec<_> = data
        .map()?
        .into_iter()
        .map(|(shape, region)| (shape, region.filter(|region| estimate.row(*region, sex).is_some())))
        .collect();
    let sizes: Vec<f64> =
        estimate.regions().iter().filter_map(|region| estimate.total_rate(*region, sex)).map(f64::abs).collect();
    // One boom town must not wash out the colours of the rest.
    let strong = order(&sizes).get(sizes.len() * 9 / 10).map_or(1.0, |at| sizes[*at]).max(1e-9);
    let has_margins = estimate.recipe() == Recipe::Recommended;
    let value = |region| {
        let (class, rate) = (estimate.signs(region, sex).class(), estimate.total_rate(region, sex)?);
        let per_hundred = text.notice(&notice!("rate-per-hundred").text("rate", text.signed(100.0 * rate, 1)));
        let reading = format!("{} ({per_hundred})\n{}", text.figure(estimate.finding(region, sex)), text.get(class));
        let ink = match estimate.verdict(region, sex) {
            _ if by_class => class_ink(class),
            Verdict::Unclear => Ink::Diverging(0.0),
            // However slight, a clear gain or loss must not look like none.
            _ if has_margins => Ink::Diverging((rate.abs() / strong).max(FAINTEST).copysign(rate)),
            _ => Ink::Diverging(rate / strong),
        };
        Some((ink, reading))
    };
    let area = |(shape, region): &(&crate::model::Shape, Option<RegionId>)| Area {
        rings: shape.rings.clone(),
        name: region.map_or(shape.region.name.as_str(), |region| data.label(region)).to_owned(),
        value: region.and_then(value),
        highlighted: *region == Some(focus.region),
    };
    let legend = if by_class {
        Class::ALL.iter().map(|class| (text.get(*class), class_ink(*class), Swatch::Area)).collect()
    } else {
        let label = |step: f64| {
            if has_margins && step == 0.0 {
                text.get(msg!("verdict-unclear"))
            } else {
                text.signed(100.0 * step * strong, 1)
            }
        };
        [-1.0, -0.5, 0.0, 0.5, 1.0].map(|step| (label(step), Ink::Diverging(step), Swatch::Area)).into()
    };
    let mut drawn = vec![false; data.regions().count()];
    shapes.iter().filter_map(|(_, region)| *region).for_each(|region| drawn[region.index()] = true);
    let without_result: Vec<String> =
        shapes.iter().filter(|(_, region)| region.is_none()).map(|(shape, _)| shape.region.name.clone()).collect();
    let without_outline = data.labels(estimate.regions().iter().copied().filter(|region| !drawn[region.index()]));
    let unmatched =
        [(notice!("map-without-result"), without_result), (notice!("map-without-outline"), without_outline)];
    let notices = unmatched
        .into_iter()
        .filter(|(_, names)| !names.is_empty())
        .map(|(notice, names)| notice.list("regions", names))
        .collect();

    let count = |verdict| estimate.regions().iter().filter(|region| estimate.verdict(**region, sex) == verdict).count();
    let title = if has_margins {
        notice!("title-map-margin").count("losing", count(Verdict::Loss))
    } else {
        notice!("title-map")
    };
    let title = title.count("count", count(Verdict::Gain)).count("regions", estimate.regions().len());
    let plot =
        Plot::Map(Map { areas: shapes.iter().map(area).collect(), legend, no_value: text.get(msg!("map-no-value")) });
    Some((
        focus.figure(
            if by_class { term!("figure", "map-classes") } else { term!("figure", "map-rates") },
            &title,
            &whose(focus, estimate),
            plot,
            ranked(focus, estimate, None).1,
        ),
        notices,
    ))
}
