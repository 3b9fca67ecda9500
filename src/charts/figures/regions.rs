//! Net migration across regions: ranked and classed.

use std::sync::Arc;

use super::{Focus, cohort_axis, greatest, of_cohort};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Bar, Datum, Plot, Ranking, Series, Style, Xy};
use crate::methods::Choice;
use crate::methods::statistics::order;
use crate::methods::typology::Class;
use crate::model::{RegionId, Scope};
use crate::study::net::Verdict;
use crate::study::net::trust::{Range, Trust};
use crate::study::{Estimate, Recipe};
use crate::tables::grid::{Format, Grid};
use crate::tables::net as tables;

pub(super) fn whose(focus: Focus, estimate: &Estimate) -> String {
    let mut parts = focus.data.labels(focus.data.within());
    parts.extend([focus.text.get(focus.sex), estimate.period().to_string()]);
    if estimate.settings().per_year {
        parts.push(focus.text.get(msg!("rates-per-year")));
    }
    if estimate.is_relative() {
        parts.push(focus.text.get(msg!("relative-to-the-whole")));
    }
    parts.join(" · ")
}

/// Every region with its total and class, from the highest rate to the lowest. Those with a moved border come last.
pub fn ranked(focus: Focus, estimate: &Arc<Estimate>, trust: Option<&Arc<Trust>>) -> (Vec<RegionId>, Grid) {
    let trust = trust.filter(|_| estimate.recipe() == Recipe::Textbook);
    let loss = |region: &RegionId| match estimate.has_moved_border(*region) {
        true => f64::INFINITY,
        false => -estimate.total_rate(*region, focus.sex).unwrap_or(0.0),
    };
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
    let (Focus { data, sex, .. }, (mut regions, table)) = (focus, ranked(focus, estimate, trust));
    regions.get(1)?;
    regions.retain(|region| !estimate.has_moved_border(*region));
    regions.first()?;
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
    let mut whose = whose(focus, estimate);
    if let moved @ 1.. = estimate.regions().len() - regions.len() {
        whose = format!("{whose} · {}", focus.text.notice(&notice!("ranking-without-moved").count("count", moved)));
    }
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
