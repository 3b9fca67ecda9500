//! Net migration across regions: ranked, classed, compared and mapped.

use std::sync::Arc;

use super::net::{rate_data, rate_title};
use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Area, Bar, Datum, Map, Plot, Ranking, Series, Style, Xy};
use crate::charts::scene::Swatch;
use crate::export::grid::{Format, Grid};
use crate::export::tables::net as tables;
use crate::methods::Choice;
use crate::methods::statistics::order;
use crate::methods::typology::Class;
use crate::model::{Notice, RegionId, Scope};
use crate::study::Estimate;
use crate::study::net::trust::Trust;

fn class_ink(class: Class) -> Ink {
    Ink::Diverging([1.0, 0.45, 0.0, -0.45, -1.0][class as usize])
}

fn whose(focus: Focus, estimate: &Estimate) -> String {
    format!("{} · {}", focus.text.term("sex", focus.sex.name()), estimate.period())
}

/// Every region with its total and class, from the greatest gain to the greatest loss.
pub fn ranked(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> (Vec<RegionId>, Grid) {
    let losses: Vec<f64> = estimate.regions().iter().map(|region| -estimate.total(*region, focus.sex)).collect();
    let regions: Vec<RegionId> = order(&losses).into_iter().map(|at| estimate.regions()[at]).collect();
    let table = tables::classes(
        estimate.clone(),
        regions.iter().map(|region| Scope::period(*region, focus.sex)).collect(),
        trust.cloned(),
    );
    (regions, table)
}

pub fn ranking(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> Option<Figure> {
    let (Focus { data, sex, .. }, (regions, table)) = (focus, ranked(focus, estimate, trust));
    let &[first, .., last] = regions.as_slice() else { return None };
    let bar = |at: usize| Bar {
        name: data.label(regions[at]).to_owned(),
        value: estimate.total(regions[at], sex),
        range: trust.map(|trust| trust.total(estimate, regions[at], sex)).map(|range| [range.low, range.high]),
        is_region: true,
        highlighted: regions[at] == focus.region,
    };
    let title = ends_title(estimate.total(first, sex), estimate.total(last, sex))
        .text("first", data.label(first))
        .text("last", data.label(last));
    Some(focus.figure(
        "ranking",
        &title,
        &whose(focus, estimate),
        Plot::Ranking(Ranking::new(regions.len(), bar, Format::Signed(0))),
        table,
    ))
}

/// Says who gains and loses most, given the highest and the lowest net.
pub(super) fn ends_title(highest: f64, lowest: f64) -> Notice {
    match (highest > 0.0, lowest < 0.0) {
        (true, true) => Notice::new("title-ranking"),
        (true, false) => Notice::new("title-ranking-gains"),
        (false, _) => Notice::new("title-ranking-losses"),
    }
}

/// Net migrants by age of each class of regions, within the outlook band.
pub fn classes(focus: Focus, estimate: &Estimate) -> Option<Figure> {
    let text = focus.text;
    let totals: Vec<_> =
        Class::ALL.iter().filter_map(|&class| Some((class, estimate.class_total(class, focus.sex)?))).collect();
    let series = totals.iter().flat_map(|(class, (_, nets))| {
        let ink = [Ink::Gain, Ink::Series(5), Ink::Muted, Ink::Women, Ink::Loss][*class as usize];
        let data = || nets.iter().map(|(age, net)| Datum::new(age.midpoint(5), net, age));
        let band = data().map(|datum| Datum { range: Some(estimate.outlook(datum.y)), ..datum });
        [
            Series::new(text.term("class", class.name()), Style::Line, ink, data()),
            Series::new("", Style::Band, ink, band),
        ]
    });
    let plot = Xy {
        named_x: true,
        ..Xy::new(text.get("axis-cohort"), text.get("column-net-migrants"), Format::Signed(0), series.collect())
    };
    let (commonest, (count, _)) = greatest(totals.iter(), |(_, (count, _))| *count as f64)?;
    let title = Notice::new("title-classes")
        .text("class", text.term("class", commonest.name()).to_lowercase())
        .count("count", *count)
        .count("regions", estimate.regions().len());
    Some(focus.figure(
        "classes",
        &title,
        &whose(focus, estimate),
        Plot::Xy(plot),
        tables::class_totals(estimate, &[focus.sex]),
    ))
}

/// The rates of several regions in several periods.
pub fn comparison(focus: Focus, estimates: &[Arc<Estimate>], regions: &[RegionId]) -> Option<Figure> {
    let Focus { data, sex, text, .. } = focus;
    let cases = regions.iter().flat_map(|region| estimates.iter().map(move |estimate| (*region, estimate)));
    let cases: Vec<_> = cases.filter(|(region, estimate)| estimate.row(*region, sex).is_some()).collect();
    let name = |region, estimate: &Estimate| match (regions.len(), estimates.len()) {
        (1, _) => estimate.period().to_string(),
        (_, 1) => text.region_of(data, region),
        _ => format!("{} {}", estimate.period(), text.region_of(data, region)),
    };
    let line = |(at, (region, estimate)): (usize, &(RegionId, &Arc<Estimate>))| {
        Series::new(
            name(*region, estimate),
            if at < 8 { Style::LineWithDots } else { Style::Dashed },
            Ink::Series(at),
            rate_data(estimate, *region, sex, false),
        )
    };
    let &(region, estimate) =
        greatest(cases.iter(), |(region, estimate)| estimate.total_rate(*region, sex).unwrap_or(f64::MIN))?;
    let title = Notice::new(if cases.len() > 1 { "title-comparison" } else { "title-comparison-one" })
        .region(&text.region_of(data, region))
        .text("period", estimate.period());
    let plot = Xy {
        named_x: true,
        ..Xy::new(
            text.get("axis-cohort"),
            rate_title(focus, estimate),
            Format::Signed(4),
            cases.iter().enumerate().map(line).collect(),
        )
    };
    let table = Grid::stacked(
        cases
            .iter()
            .map(|(region, estimate)| tables::cohorts(Arc::clone(estimate), vec![Scope::period(*region, sex)], None))
            .collect(),
    );
    Some(focus.figure("comparison", &title, &text.term("sex", sex.name()), Plot::Xy(plot), table))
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
    let value = |region| {
        let (class, rate) = (estimate.signs(region, sex).class(), estimate.total_rate(region, sex)?);
        let reading = format!(
            "{} ({})\n{}",
            text.signed(estimate.total(region, sex), 0),
            text.signed(rate, 4),
            text.term("class", class.name())
        );
        Some((if by_class { class_ink(class) } else { Ink::Diverging(rate / strong) }, reading))
    };
    let area = |(shape, region): &(&crate::model::Shape, Option<RegionId>)| Area {
        rings: shape.rings.clone(),
        name: region.map_or(shape.region.name.as_str(), |region| data.label(region)).to_owned(),
        value: region.and_then(value),
        highlighted: *region == Some(focus.region),
    };
    let legend = if by_class {
        Class::ALL.iter().map(|class| (text.term("class", class.name()), class_ink(*class), Swatch::Area)).collect()
    } else {
        [-1.0, -0.5, 0.0, 0.5, 1.0]
            .map(|step| (text.signed(step * strong, 3), Ink::Diverging(step), Swatch::Area))
            .into()
    };
    let mut drawn = vec![false; data.regions().count()];
    shapes.iter().filter_map(|(_, region)| *region).for_each(|region| drawn[region.index()] = true);
    let without_result: Vec<String> =
        shapes.iter().filter(|(_, region)| region.is_none()).map(|(shape, _)| shape.region.name.clone()).collect();
    let without_outline = data.labels(estimate.regions().iter().copied().filter(|region| !drawn[region.index()]));
    let unmatched =
        [(Notice::new("map-without-result"), without_result), (Notice::new("map-without-outline"), without_outline)];
    let notices = unmatched
        .into_iter()
        .filter(|(_, names)| !names.is_empty())
        .map(|(notice, names)| notice.list("regions", names))
        .collect();

    let gaining = estimate.regions().iter().filter(|region| estimate.total(**region, sex) > 0.0).count();
    let title = Notice::new("title-map").count("count", gaining).count("regions", estimate.regions().len());
    let plot = Plot::Map(Map { areas: shapes.iter().map(area).collect(), legend, no_value: text.get("map-no-value") });
    Some((
        focus.figure(
            if by_class { "map-classes" } else { "map-rates" },
            &title,
            &whose(focus, estimate),
            plot,
            ranked(focus, estimate, None).1,
        ),
        notices,
    ))
}
