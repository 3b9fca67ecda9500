//! A projection beside the census that followed it.

use super::pyramids::{layer, plot};
use crate::charts::Figure;
use crate::charts::figures::{Focus, greatest};
use crate::charts::palette::Ink;
use crate::charts::plots::{Datum, Plot, Series, Style, Xy};
use crate::methods::age_projection::People;
use crate::methods::statistics::median;
use crate::model::RegionId;
use crate::study::age_projection::{Backtest, Tested};
use crate::tables::age_projection as tables;
use crate::tables::grid::{Column, Format, Grid};

/// The census filled, with the projection and naive growth in outline.
pub fn pyramid(focus: Focus, backtest: &Backtest) -> Figure {
    let (tested, text) = (backtest.of(focus.region), focus.text);
    let of =
        |name: String, cells: &[f64]| layer(name, &backtest.ages, &People::new(backtest.ages.len(), cells.to_vec()));
    let layers = vec![
        of(format!("{} {}", text.get(col!("census")), backtest.year), &tested.counted),
        of(text.get(col!("projected")), &tested.projected),
        of(text.get(col!("naive")), &tested.naive),
    ];
    let [own, naive] = tested.errors();
    let title =
        notice!("title-backtest").text("year", backtest.year).share("own", own.by_age).share("naive", naive.by_age);
    let whose =
        format!("{} · {} · {}", text.region_of(focus.data, tested.region), text.get(backtest.model), backtest.period);
    let table = tables::errors_by_age(backtest, &[tested]);
    focus.figure(term!("figure", "backtest"), &title, &whose, plot(focus, layers, 0.0), table)
}

/// Each age group's error without its sign: a region's own, or the median of all.
pub fn by_age(focus: Focus, backtest: &Backtest) -> Option<Figure> {
    let (text, groups) = (focus.text, backtest.ages.len());
    let is_wanted = |own: &&Tested| focus.region == RegionId::ALL || own.region == focus.region;
    let errors = |cells: fn(&Tested) -> &[f64]| -> Vec<Option<f64>> {
        let at_age = |age: usize| {
            let error = |own: &Tested| {
                let [projected, counted] = [cells(own), &own.counted].map(|cells| cells[age] + cells[groups + age]);
                (counted > 0.0).then(|| (projected / counted - 1.0).abs())
            };
            median(&backtest.regions.iter().filter(is_wanted).filter_map(error).collect::<Vec<_>>())
        };
        (0..groups).map(at_age).collect()
    };
    let both = [(col!("projected"), errors(|own| &own.projected)), (col!("naive"), errors(|own| &own.naive))];
    let known = |errors: &[Option<f64>]| {
        backtest.ages.iter().zip(errors).filter_map(|(age, error)| Some((*age, (*error)?))).collect::<Vec<_>>()
    };
    let (age, worst) = greatest(known(&both[0].1).into_iter(), |(_, error)| *error)?;
    let line = |at: usize| {
        let data = known(&both[at].1).into_iter().map(|(age, error)| Datum::new(age.midpoint(5), error, age));
        Series::new(text.get(both[at].0), Style::LineWithDots, [Ink::Gain, Ink::Muted][at], data)
    };
    let xy =
        Xy::new(text.get(msg!("axis-age")), text.get(msg!("axis-error")), Format::Percent(1), vec![line(0), line(1)]);
    let mut columns = vec![Column::new(col!("age"), Format::Label)];
    columns.extend(both.iter().map(|(name, _)| Column::new(*name, Format::Percent(1))));
    let rows = (0..groups).map(|at| vec![backtest.ages[at].into(), both[0].1[at].into(), both[1].1[at].into()]);
    let table = Grid::with_columns(columns, rows.collect());
    let title = notice!("title-backtest-ages").text("age", age).share("error", worst);
    let plot = Plot::Xy(Xy { named_x: true, ..xy });
    let figure = focus.figure(term!("figure", "backtest-ages"), &title, &focus.region_name(), plot, table);
    Some(if focus.region == RegionId::ALL {
        focus.subtitled(figure, msg!("figure-backtest-median"), "")
    } else {
        figure
    })
}
