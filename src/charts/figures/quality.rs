//! Digit preference, age ratios and sex ratios.

use super::{Focus, greatest};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::methods::quality::{self as indices, Index};
use crate::model::{AgeGroup, Message, Notice, Scope, Sex, Step, Term};
use crate::study::quality::{self, Ranges};
use crate::tables::census as tables;
use crate::tables::grid::Format;

/// Past this age the ratios follow mortality, and say nothing of quality.
const LAST_TELLING_AGE: u16 = 75;

pub fn scopes(focus: Focus, years: &[i16]) -> Vec<Scope> {
    years.iter().map(|year| Scope::year(focus.region, focus.sex, *year)).collect()
}

pub fn digits(focus: Focus, years: &[i16]) -> Option<Figure> {
    let (Focus { data, text, .. }, scopes) = (focus, scopes(focus, years));
    let census = |(at, &scope): (usize, &Scope)| {
        let myers = quality::indices::<f64>(data, scope, &Ranges::default())
            .into_iter()
            .find(|found| found.index == Index::Myers)?;
        let bar = |(digit, share): (u16, f64)| Datum {
            key: Some(scope.key(Step::MyersShare, AgeGroup::single(digit))),
            ..Datum::new(digit.into(), share / 100.0, digit)
        };
        Some(Series::new(scope.year?.to_string(), Style::Bars(1.0), Ink::Series(at), (0..).zip(myers.digits).map(bar)))
    };
    let series: Vec<Series> = scopes.iter().enumerate().filter_map(census).collect();
    let last = series.last()?;
    let favourite = greatest(last.data.iter(), |datum| datum.y)?;
    let title = notice!("title-digits").text("digit", favourite.x).share("share", favourite.y).text("year", &last.name);
    let plot = Xy {
        baseline: Some(0.1),
        named_x: true,
        ..Xy::new(text.get(msg!("column-digit")), text.get(msg!("axis-share")), Format::Percent(1), series)
    };
    Some(focus.figure(
        term!("figure", "digits"),
        &title,
        &focus.whose(""),
        Plot::Xy(plot),
        tables::digits(data, &scopes, &Ranges::default()),
    ))
}

fn ratio_series(name: String, ink: Ink, ratios: Vec<(AgeGroup, Option<f64>)>, scope: Scope, step: Step) -> Series {
    let datum = |(age, ratio): (AgeGroup, Option<f64>)| {
        Some(Datum { key: Some(scope.key(step, age)), ..Datum::new(age.midpoint(5), ratio?, age) })
    };
    Series::new(
        name,
        Style::LineWithDots,
        ink,
        ratios.into_iter().filter(|(age, _)| age.start() < LAST_TELLING_AGE).filter_map(datum),
    )
}

/// Both kinds of ratio are drawn around 100, and titled by the one furthest from it.
fn around_100(
    focus: Focus,
    (kind, title, axis): (Term, Message, Message),
    series: Vec<Series>,
    years: &[i16],
) -> Option<Figure> {
    let (Focus { data, text, .. }, both) = (focus, Focus { sex: Sex::Both, ..focus });
    let all = series.iter().flat_map(|series| series.data.iter().map(move |datum| (&series.name, datum)));
    let (of, furthest) = greatest(all, |(_, datum)| (datum.y - 100.0).abs())?;
    let title = Notice::of(title)
        .text("age", furthest.name.as_ref()?)
        .number("ratio", furthest.y, 1)
        .text("of", of.to_lowercase());
    let plot = Xy {
        baseline: Some(100.0),
        named_x: true,
        ..Xy::new(text.get(msg!("axis-age")), text.get(axis), Format::Fixed(1), series)
    };
    let whose =
        format!("{} · {}", focus.region_name(), years.iter().map(i16::to_string).collect::<Vec<_>>().join(", "));
    Some(focus.figure(kind, &title, &whose, Plot::Xy(plot), tables::ratios(data, &scopes(both, years))))
}

pub fn age_ratios(focus: Focus, year: i16) -> Option<Figure> {
    let series = focus.data.sexes_counted(focus.region, year).into_iter().filter_map(|sex| {
        let scope = Scope::year(focus.region, sex, year);
        let ratios = indices::age_ratios(&quality::counted_groups::<f64>(focus.data, scope)?);
        Some(ratio_series(focus.text.get(sex), Ink::of_sex(sex), ratios, scope, Step::AgeRatio))
    });
    let words = (term!("figure", "age-ratios"), msg!("title-age-ratios"), msg!("axis-age-ratios"));
    around_100(focus, words, series.collect(), &[year])
}

pub fn sex_ratios(focus: Focus, years: &[i16]) -> Option<Figure> {
    let series = years.iter().enumerate().filter_map(|(at, &year)| {
        let scope = Scope::year(focus.region, Sex::Both, year);
        let [men, women] = quality::groups::<f64>(focus.data, scope)?;
        Some(ratio_series(
            year.to_string(),
            Ink::Series(at + 2),
            indices::sex_ratios(&men, &women),
            scope,
            Step::SexRatio,
        ))
    });
    let words = (term!("figure", "sex-ratios"), msg!("title-sex-ratios"), msg!("axis-sex-ratios"));
    around_100(focus, words, series.collect(), years)
}
