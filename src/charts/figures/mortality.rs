//! Survival ratios and life tables.

use super::{Focus, cohort_axis, of_cohort};
use crate::charts::Figure;
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::model::{LifeRow, LifeTable, Scope, Step};
use crate::study::Estimate;
use crate::tables::grid::Format;
use crate::tables::mortality as tables;

/// The ratios of the focus's region, which must be one with ratios of its own.
pub fn ratios(focus: Focus, estimate: &Estimate, whose: &str) -> Option<Figure> {
    let text = focus.text;
    let series = estimate.sexes().iter().filter_map(|&sex| {
        let key = |age| Some(Scope::period(focus.region, sex).key(Step::Ratio, age));
        let data = estimate
            .ratios(focus.region, sex)?
            .iter()
            .map(|(age, ratio)| Datum { key: key(age), ..of_cohort(text, estimate, age, ratio) });
        Some(Series::new(text.get(sex), Style::LineWithDots, Ink::of_sex(sex), data))
    });
    let series: Vec<Series> = series.collect();
    let example = series.first()?.data.iter().rfind(|datum| datum.x < 65.0)?;
    let title = notice!("title-survival").number("alive", 1000.0 * example.y, 0).text("age", example.name.as_ref()?);
    let title = title.sex(*estimate.sexes().first()?).count("years", estimate.years().into());
    let plot = Xy {
        baseline: Some(1.0),
        named_x: true,
        ..Xy::new(cohort_axis(text, estimate), text.get(msg!("column-survival-ratio")), Format::Fixed(5), series)
    };
    Some(focus.figure(
        term!("figure", "survival"),
        &title,
        whose,
        Plot::Xy(plot),
        tables::survival_ratios(estimate, &[focus.region]).without(&[col!("region")]),
    ))
}

/// Survivors to each age, and death rates on a logarithmic scale.
pub fn life_tables(focus: Focus, all: &[(Scope, String, LifeTable)]) -> Option<[Figure; 2]> {
    let text = focus.text;
    let name = |(scope, date, _): &(Scope, String, LifeTable)| {
        format!("{} {}", text.get(scope.sex), date.get(..4).unwrap_or("")).trim().to_owned()
    };
    let series = |step, point: fn(&LifeRow) -> (f64, f64)| {
        let line = |(at, own @ (scope, _, table)): (usize, &(Scope, String, LifeTable))| {
            let data = table.rows().iter().map(|row| Datum {
                key: Some(scope.key(step, row.age)),
                ..Datum::new(point(row).0, point(row).1, row.age)
            });
            let has_later = all[at + 1..].iter().any(|(other, ..)| other.sex == scope.sex);
            Series::new(name(own), if has_later { Style::Dashed } else { Style::Line }, Ink::of_sex(scope.sex), data)
        };
        all.iter().enumerate().map(line).collect()
    };
    let expectancies =
        all.iter().map(|own| format!("{} ({})", text.number(own.2.life_expectancy(), 1), name(own).to_lowercase()));
    let lowest =
        super::greatest(all.last()?.2.rows().iter().filter(|row| row.death_rate > 0.0), |row| -row.death_rate)?;
    let (table, whose) = (tables::life_tables(focus.data, all), focus.data.label(all[0].0.region));
    let survivors = Xy::new(
        text.get(msg!("axis-age")),
        text.get(msg!("axis-survivors")),
        Format::Fixed(0),
        series(Step::TableSurvivors, |row| (row.age.start().into(), row.survivors)),
    );
    let rates = Xy::new(
        text.get(msg!("axis-age")),
        text.get(msg!("axis-death-rate")),
        Format::Significant(3),
        series(Step::DeathRate, |row| (row.age.midpoint(10), row.death_rate)),
    );
    Some([
        focus.figure(
            term!("figure", "survivors"),
            &notice!("title-expectancy").list("years", expectancies.collect()),
            whose,
            Plot::Xy(survivors),
            table.clone(),
        ),
        focus.figure(
            term!("figure", "death-rates"),
            &notice!("title-death-rates").text("age", lowest.age),
            whose,
            Plot::Xy(Xy { logarithmic: true, baseline: None, ..rates }),
            table,
        ),
    ])
}
