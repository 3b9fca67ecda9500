//! Net migration through several periods.

use std::sync::Arc;

use super::net::{rate_data, rate_title};
use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::model::{RegionId, Scope};
use crate::study::Estimate;
use crate::study::net::{Verdict, rounded_like};
use crate::tables::grid::{Format, Grid};
use crate::tables::net as tables;

/// Lines after these repeat the inks, and are dashed.
const INKS: usize = 8;

/// Periods of different lengths are only comparable per year.
fn differ_in_length(estimates: &[Arc<Estimate>]) -> bool {
    estimates.windows(2).any(|pair| pair[0].years() != pair[1].years())
}

/// A region's total in each period, if there are several and all were measured.
pub fn timeline(focus: Focus, estimates: &[Arc<Estimate>]) -> Option<Figure> {
    let Focus { region, sex, text, .. } = focus;
    let estimates: Vec<_> = estimates.iter().filter(|estimate| estimate.row(region, sex).is_some()).cloned().collect();
    if estimates.len() < 2 || !estimates.iter().all(|estimate| estimate.has_measured_ages(region)) {
        return None;
    }
    let is_yearly = differ_in_length(&estimates);
    let bar = |(at, estimate): (usize, &Arc<Estimate>)| {
        let years = if is_yearly { f64::from(estimate.years()) } else { 1.0 };
        let net = estimate.total(region, sex) / years;
        Datum {
            range: estimate.margin_of(region, sex).map(|margin| [net - margin / years, net + margin / years]),
            flagged: estimate.verdict(region, sex) == Verdict::Unclear,
            ..Datum::new(at as f64, net, estimate.period())
        }
    };
    let bars: Vec<Datum> = estimates.iter().enumerate().map(bar).collect();
    let title = match greatest(bars.iter().filter(|bar| !bar.flagged), |bar| bar.y.abs()) {
        Some(bar) => {
            let notice = match (bar.y > 0.0, is_yearly) {
                (true, false) => notice!("title-timeline-gain"),
                (true, true) => notice!("title-timeline-gain-yearly"),
                (false, false) => notice!("title-timeline-loss"),
                (false, true) => notice!("title-timeline-loss-yearly"),
            };
            let margin = bar.range.map_or(1.0, |[_, high]| high - bar.y);
            notice.text("period", bar.name.as_ref()?).number("people", rounded_like(bar.y, margin).abs(), 0)
        }
        None => notice!("title-timeline-unclear"),
    };
    let unit = if is_yearly { msg!("column-net-per-year") } else { msg!("column-net-migrants") };
    let series = vec![Series::new("", Style::SignedBars(1.0), Ink::Gain, bars.into_iter())];
    let plot =
        Xy { named_x: true, ..Xy::new(text.get(msg!("column-period")), text.get(unit), Format::Signed(0), series) };
    let whose = focus.whose("");
    let table = tables::timeline(&estimates, Scope::period(region, sex));
    let figure = focus.figure(term!("figure", "timeline"), &title, &whose, Plot::Xy(plot), table);
    Some(if is_yearly { focus.subtitled(figure, msg!("figure-timeline-yearly"), &whose) } else { figure })
}

/// The rates of several regions in several periods.
pub fn comparison(focus: Focus, estimates: &[Arc<Estimate>], regions: &[RegionId]) -> Option<Figure> {
    let Focus { data, sex, text, .. } = focus;
    let is_made_yearly = differ_in_length(estimates);
    let yearly =
        |estimate: &Arc<Estimate>| if is_made_yearly { Arc::new(estimate.per_year()) } else { estimate.clone() };
    let estimates: Vec<Arc<Estimate>> = estimates.iter().map(yearly).collect();
    let cases = regions.iter().flat_map(|region| estimates.iter().map(move |estimate| (*region, estimate)));
    let cases: Vec<_> = cases.filter(|(region, estimate)| estimate.row(*region, sex).is_some()).collect();
    let name = |region, estimate: &Estimate| match (regions.len(), estimates.len()) {
        (1, _) => estimate.period().to_string(),
        (_, 1) => text.region_of(data, region),
        _ => format!("{} {}", estimate.period(), text.region_of(data, region)),
    };
    let line = |(at, (region, estimate)): (usize, &(RegionId, &Arc<Estimate>))| {
        let style = if at < INKS { Style::LineWithDots } else { Style::Dashed };
        Series::new(name(*region, estimate), style, Ink::Series(at), rate_data(text, estimate, *region, sex, false))
    };
    let &(region, estimate) =
        greatest(cases.iter(), |(region, estimate)| estimate.total_rate(*region, sex).unwrap_or(f64::MIN))?;
    let rate = estimate.total_rate(region, sex).unwrap_or(0.0);
    let title = match estimate.verdict(region, sex) {
        _ if cases.len() == 1 => notice!("title-comparison-one"),
        Verdict::Gain => notice!("title-comparison-gain"),
        Verdict::Loss => notice!("title-comparison-loss"),
        Verdict::Unclear => notice!("title-comparison-unclear"),
    };
    let title = title.region(&text.region_of(data, region)).text("period", estimate.period());
    let title = title.text("rate", text.rate(estimate, rate.abs()));
    let series = cases.iter().enumerate().map(line).collect();
    let axes = Xy::new(text.get(msg!("axis-cohort")), rate_title(focus, estimate), Format::PerHundred(2), series);
    let cohorts = |(region, estimate): &(RegionId, &Arc<Estimate>)| {
        tables::cohorts(Arc::clone(estimate), vec![Scope::period(*region, sex)], None)
    };
    let table = Grid::stacked(cases.iter().map(cohorts).collect());
    let whose = text.get(sex);
    let plot = Plot::Xy(Xy { named_x: true, ..axes });
    let figure = focus.figure(term!("figure", "comparison"), &title, &whose, plot, table);
    Some(if is_made_yearly { focus.subtitled(figure, msg!("figure-comparison-yearly"), &whose) } else { figure })
}
