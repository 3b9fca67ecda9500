//! Pyramids, smoothing and single ages.

use std::sync::Arc;

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Layer, Plot, Pyramid, Pyramids, Series, Style, Xy};
use crate::methods::single_ages::Split;
use crate::methods::smoothing::Smoothing;
use crate::model::{AgeGroup, ByAge, Notice, RegionId, Scope, Sex, Step};
use crate::study::{Corrections, census};
use crate::tables::census as tables;
use crate::tables::grid::{Format, Grid, Value};

/// Of yearly estimates, only every second or third is drawn, back from the latest.
const MOST_PYRAMIDS: usize = 12;

/// How pyramids are drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Look {
    pub shares: bool,
    /// With the method for censuses that do not have them.
    pub single_ages: Option<Split>,
    pub as_counted: bool,
}

/// A census corrected for each region and sex and then summed, as the net migration has it.
fn corrected(focus: Focus, year: i16, corrections: &Corrections, single_ages: Option<Split>) -> Result<ByAge, Notice> {
    let Focus { data, region, sex, .. } = focus;
    let units = if region == RegionId::ALL { data.units() } else { std::slice::from_ref(&region) };
    let mut parts = Vec::new();
    for &unit in units {
        for own in data.sexes_counted(unit, year).into_iter().filter(|own| sex == Sex::Both || *own == sex) {
            let scope = Scope::year(unit, own, year);
            parts.push(if single_ages.is_some() {
                data.corrected(scope, corrections)?
            } else {
                data.stages::<f64>(scope, corrections)?.corrected
            });
        }
    }
    let scope = Scope::year(region, sex, year);
    let sum = census::sum(&parts.iter().collect::<Vec<_>>())
        .ok_or_else(|| data.about_census(scope, notice!("census-sex-missing")))?;
    match single_ages.filter(|_| !sum.is_single_ages()) {
        Some(method) => Ok(data.split(scope, &sum, method)?.0),
        None => Ok(sum),
    }
}

/// The later census filled, and the earlier in outline.
pub fn pyramids(focus: Focus, years: &[i16], corrections: &Corrections, look: Look) -> Result<Figure, Notice> {
    let Focus { data, region, .. } = focus;
    let unsmoothed = Corrections { smoothing: Smoothing::None, ..corrections.clone() };
    let mut layers = Vec::new();
    for &year in years.iter().rev() {
        let side = |sex| {
            Ok((
                sex,
                corrected(
                    Focus { sex, ..focus },
                    year,
                    if look.as_counted { &unsmoothed } else { corrections },
                    look.single_ages,
                )?,
            ))
        };
        let sides = data.sexes_counted(region, year).into_iter().map(side).collect::<Result<Vec<_>, Notice>>()?;
        let has_working = region != RegionId::ALL && !look.shares && look.single_ages.is_none();
        let step = has_working.then_some((
            Scope::year(region, Sex::Both, year),
            if look.as_counted { Step::Grouped } else { Step::Corrected },
        ));
        if !sides.is_empty() {
            layers.push(Layer { name: year.to_string(), sides, step });
        }
    }
    let total = |layer: &Layer| layer.sides.iter().map(|(_, counts)| counts.total()).sum::<f64>();
    let title = match layers.as_slice() {
        [] => return Err(notice!("census-none")),
        [only] => notice!("title-population").number("people", total(only), 0).text("year", &only.name),
        [later, earlier, ..] => Notice::of(if total(later) >= total(earlier) {
            msg!("title-population-grew")
        } else {
            msg!("title-population-fell")
        })
        .number("earlier", total(earlier), 0)
        .number("later", total(later), 0)
        .text("from", &earlier.name)
        .text("to", &later.name),
    };
    let (plot, table) = pyramid(focus, layers, look.shares);
    Ok(focus.figure(
        if look.as_counted { term!("figure", "pyramid-counted") } else { term!("figure", "pyramid") },
        &title,
        &focus.region_name(),
        plot,
        table,
    ))
}

/// A small pyramid of each census, as it was counted, if there are more than two.
pub fn through_time(focus: Focus) -> Option<Figure> {
    let Focus { data, region, text, .. } = focus;
    let count = |year, sex| data.count::<f64>(Scope::year(region, sex, year))?.prorated().five_year_groups().ok();
    let layer = |year: &i16| {
        let sides = data.sexes_counted(region, *year).into_iter().map(|sex| Some((sex, count(*year, sex)?)));
        let sides = sides.collect::<Option<Vec<_>>>().filter(|sides| !sides.is_empty())?;
        Some(Layer { name: year.to_string(), sides, step: None })
    };
    let years =
        data.census_years().iter().rev().step_by(data.census_years().len().div_ceil(MOST_PYRAMIDS).max(1)).rev();
    let layers: Vec<Layer> = years.filter_map(layer).collect();
    layers.get(2)?;
    let people = |layer: &Layer, ages| layer.sides.iter().filter_map(|(_, counts)| counts.sum(ages)).sum::<f64>();
    let totals: Vec<f64> = layers.iter().map(|layer| layer.sides.iter().map(|(_, own)| own.total()).sum()).collect();
    let children = |at: usize| people(&layers[at], AgeGroup::span(0, 15)) / totals[at].max(1.0);
    let last = layers.len() - 1;
    let title = notice!("title-pyramids").text("from", &layers[0].name).text("to", &layers[last].name);
    let title = title.share("first", children(0)).share("last", children(last));
    let (Plot::Pyramid(Pyramid { layers, .. }), table) = pyramid(focus, layers, true) else { return None };
    let plot = Plot::Drawn(Arc::new(Pyramids { layers: layers.into_iter().zip(totals).collect(), text }));
    Some(focus.figure(term!("figure", "pyramids"), &title, &focus.region_name(), plot, table))
}

/// Gives the layers the ages that all share, in counts or in shares of each layer's total.
pub(super) fn pyramid(focus: Focus, mut layers: Vec<Layer>, shares: bool) -> (Plot, Grid) {
    let all: Vec<&ByAge> = layers.iter().flat_map(|layer| &layer.sides).map(|(_, counts)| counts).collect();
    let ages: Arc<[AgeGroup]> = census::sum(&all).map(|sum| sum.ages().clone()).unwrap_or_default();
    let mut rows = Vec::new();
    for layer in &mut layers {
        let total: f64 = layer.sides.iter().map(|(_, counts)| counts.total()).sum();
        for (sex, counts) in &mut layer.sides {
            *counts = counts.regroup(&ages).unwrap_or_else(|_| counts.clone());
            rows.extend(counts.iter().map(|(age, count)| {
                vec![Value::text(&layer.name), (*sex).into(), age.into(), count.into(), (count / total).into()]
            }));
            *counts = counts.scaled(if shares && total > 0.0 { 1.0 / total } else { 1.0 });
        }
    }
    let columns = [
        (col!("date"), Format::Label),
        (col!("sex"), Format::Label),
        (col!("age"), Format::Label),
        (col!("population"), Format::Fixed(0)),
        (col!("share"), Format::Percent(2)),
    ];
    let (format, unit) =
        if shares { (Format::Percent(2), msg!("axis-share")) } else { (Format::Fixed(0), msg!("axis-people")) };
    (Plot::Pyramid(Pyramid { layers, format, unit: focus.text.get(unit), reach: 0.0 }), Grid::new(&columns, rows))
}

fn closed(counts: &ByAge) -> impl Iterator<Item = Datum> {
    counts.iter().filter(|(age, _)| !age.is_open()).map(|(age, count)| Datum::new(age.midpoint(5), count, age))
}

/// The chosen formula against the counts.
pub fn smoothing(focus: Focus, year: i16, corrections: &Corrections) -> Result<Figure, Notice> {
    let text = focus.text;
    let raw = corrected(focus, year, &Corrections { smoothing: Smoothing::None, ..corrections.clone() }, None)?;
    let (smoothed, method) = (corrected(focus, year, corrections, None)?, corrections.smoothing_for(year));
    let changes = raw
        .iter()
        .zip(smoothed.values())
        .filter(|((_, count), _)| *count > 0.0)
        .map(|((age, count), new)| (age, new / count - 1.0));
    let title = match greatest(changes.filter(|(age, _)| age.start() < 75), |(_, change)| change.abs())
        .filter(|_| method != Smoothing::None)
    {
        Some((age, change)) => notice!("title-smoothing").text("age", age).share("change", change.abs()),
        None => notice!("title-unsmoothed").text("year", year),
    };
    let series = vec![
        Series::new(text.get(msg!("column-prorated")), Style::Bars(5.0), Ink::Grid, closed(&raw)),
        Series::new(text.get(method), Style::LineWithDots, Ink::of_sex(focus.sex), closed(&smoothed)),
    ];
    let plot = Xy {
        named_x: true,
        ..Xy::new(text.get(msg!("axis-age")), text.get(msg!("axis-people")), Format::Fixed(0), series)
    };
    let rows =
        raw.iter().zip(smoothed.values()).map(|((age, count), new)| vec![age.into(), count.into(), (*new).into()]);
    let table = Grid::new(
        &[(col!("age"), Format::Label), (col!("prorated"), Format::Fixed(1)), (col!("corrected"), Format::Fixed(1))],
        rows.collect(),
    );
    Ok(focus.figure(term!("figure", "smoothing"), &title, &focus.whose(year), Plot::Xy(plot), table))
}

/// A split against the census's own single ages, or else against each group spread evenly. The notice is a warning.
pub fn single_ages(
    focus: Focus,
    year: i16,
    corrections: &Corrections,
    method: Split,
) -> Result<(Figure, Option<Notice>), Notice> {
    let (Focus { data, text, .. }, scope) = (focus, Scope::year(focus.region, focus.sex, year));
    let counted =
        data.count::<f64>(scope).ok_or_else(|| data.about_census(scope, notice!("census-sex-missing")))?.prorated();
    let (split, warning) = data.split(scope, &counted, method)?;
    let evenly = counted.iter().flat_map(|(group, count)| {
        let share = count / f64::from(group.width().unwrap_or(1));
        (group.start()..group.end().unwrap_or(0)).map(move |age| Datum::new(f64::from(age) + 0.5, share, age))
    });
    let mut series = vec![
        Series::new(
            text.get(if counted.is_single_ages() { msg!("column-prorated") } else { msg!("series-evenly") }),
            Style::Bars(1.0),
            Ink::Grid,
            evenly,
        ),
        Series::new(text.get(method), Style::Line, Ink::of_sex(focus.sex), closed(&split)),
    ];
    if counted.is_single_ages() {
        let sixteenth =
            Corrections { smoothing: Smoothing::UnitedNations, already_smoothed: Vec::new(), ..corrections.clone() };
        series.push(Series::new(
            text.get(Smoothing::UnitedNations),
            Style::Thin,
            Ink::Series(3),
            closed(&data.corrected(scope, &sixteenth)?),
        ));
    }
    let title = Notice::of(if method == Split::BeersModified { msg!("split-modified") } else { msg!("title-split") })
        .text("method", text.get(method));
    let plot = Plot::Xy(Xy::new(text.get(msg!("axis-age")), text.get(msg!("axis-people")), Format::Fixed(0), series));
    Ok((
        focus.figure(
            term!("figure", "single-ages"),
            &title,
            &focus.whose(year),
            plot,
            tables::population(data, &[(scope, split)]),
        ),
        warning,
    ))
}
