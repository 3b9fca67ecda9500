//! Fitted curves.

use super::{INDEX, LABEL, PEOPLE, RATE as NET_RATE, region, row};
use crate::methods::rogers_castro::pattern::Pattern;
use crate::methods::rogers_castro::readable::Readable;
use crate::methods::rogers_castro::{Band, Fit, Kind, Model};
use crate::methods::spline::Spline;
use crate::model::{Term, Worded};
use crate::study::curves::{Forecast, Observed, Subject};
use crate::study::data::Data;
use crate::tables::WHOSE;
use crate::tables::grid::{Format, Grid, Value};
use crate::text::Text;

const FIGURE: Format = Format::Significant(4);
const YEARS: Format = Format::Fixed(1);
const RATE: Format = Format::SignificantPerHundred(4);
/// Those of every model, so that fits of different models share one table.
pub const PARAMETERS: [Term; 15] = [
    col!("a1"),
    col!("alpha1"),
    col!("a2"),
    col!("alpha2"),
    col!("mu2"),
    col!("lambda2"),
    col!("a3"),
    col!("alpha3"),
    col!("mu3"),
    col!("lambda3"),
    col!("a4"),
    col!("alpha4"),
    col!("mu4"),
    col!("lambda4"),
    col!("c"),
];

/// Those that only a readable fit has.
pub const READABLE: [(Term, Format); 7] = [
    (col!("height1"), FIGURE),
    (col!("age2"), YEARS),
    (col!("height2"), FIGURE),
    (col!("width2"), YEARS),
    (col!("age3"), YEARS),
    (col!("height3"), FIGURE),
    (col!("width3"), YEARS),
];

/// The column of a parameter.
pub fn parameter(name: &str) -> Option<Term> {
    PARAMETERS.into_iter().chain(READABLE.map(|(term, _)| term)).find(|term| term.name == name)
}

fn readable_cells(readable: Option<Readable>) -> Vec<Value> {
    readable.map_or(Vec::new(), |own| READABLE.map(|(term, _)| own.get(term.name).into()).into())
}

/// With the readable parameters as its last columns, if a row has them.
fn grid_with_readable(mut names: Vec<(Term, Format)>, mut rows: Vec<Vec<Value>>) -> Grid {
    if let Some(width) = rows.iter().map(Vec::len).find(|width| *width > WHOSE.len() + names.len()) {
        names.extend(READABLE);
        for row in rows.iter_mut() {
            row.resize(width, Value::Empty);
        }
    }
    grid(&names, rows)
}

fn whose(data: &Data, subject: Subject) -> Vec<Value> {
    row![region(data, subject.region), Value::text(subject.when), subject.sex]
}

fn grid(more: &[(Term, Format)], rows: Vec<Vec<Value>>) -> Grid {
    Grid::new(&[&WHOSE.map(|term| (term, LABEL)), more].concat(), rows)
}

/// Each fit's errors, parameters and landmarks.
pub fn fits<'a>(data: &Data, fits: impl Iterator<Item = (&'a Observed, &'a Fit)>) -> Grid {
    let mut names = vec![
        (col!("parameters"), PEOPLE),
        (col!("points"), PEOPLE),
        (col!("mse"), FIGURE),
        (col!("mae"), FIGURE),
        (col!("overshoot"), INDEX),
    ];
    names.extend(PARAMETERS.map(|term| (term, FIGURE)));
    names.extend([
        (col!("r_squared"), Format::Fixed(3)),
        (col!("aicc"), Format::Fixed(1)),
        (col!("deviance"), FIGURE),
        (col!("stop"), LABEL),
        (col!("at_bound"), LABEL),
    ]);
    names.extend(
        [col!("low_point_age"), col!("labour_peak_age"), col!("retirement_peak_age")]
            .map(|name| (name, Format::Fixed(1))),
    );
    names.extend(
        [col!("jump"), col!("labour_dominance"), col!("child_dominance"), col!("gross_migraproduction_rate")]
            .map(|name| (name, FIGURE)),
    );
    let cells = |(observed, fit): (&Observed, &Fit)| {
        let Fit { errors, reading, .. } = fit;
        [
            whose(data, observed.subject),
            row![fit.curve.model().parameter_count(), fit.points, errors.mse, errors.mae, errors.overshoot],
            PARAMETERS.map(|term| fit.curve.get(term.name).into()).into(),
            row![
                errors.r_squared,
                errors.aicc,
                fit.deviance,
                Value::Term(fit.stop.term()),
                Value::Terms(fit.at_bound.iter().filter_map(|name| parameter(name)).collect())
            ],
            row![reading.low_point_age, reading.labour_peak_age, reading.retirement_peak_age, reading.jump],
            row![reading.labour_dominance, reading.child_dominance, reading.gross_migraproduction_rate],
            readable_cells(observed.readable(&fit.curve)),
        ]
        .concat()
    };
    grid_with_readable(names, fits.map(cells).collect())
}

/// What each curve shows, and its group if it is of net rates. Its sentence is made only for the rows that are read.
pub fn patterns<'a>(data: &Data, all: impl Iterator<Item = (&'a Observed, Pattern)>, text: Text) -> Grid {
    let all: Vec<_> = all.map(|(own, pattern)| (whose(data, own.subject), own.clone(), pattern)).collect();
    let mut names = WHOSE.map(|term| (term, LABEL)).to_vec();
    names.extend([(col!("group"), LABEL), (col!("peak_age"), YEARS), (col!("peak_rate"), NET_RATE)]);
    names.extend([(col!("child_rate"), NET_RATE), (col!("reading"), LABEL)]);
    Grid::lazy(Grid::columns(&names), all.len(), move |at| {
        let (whose, observed, pattern) = &all[at];
        let group = (observed.kind == Kind::Net).then(|| Value::Term(pattern.group().term()));
        let reading = Value::Text(text.pattern(observed, pattern));
        [whose.clone(), row![group, pattern.main.age, pattern.main.rate, pattern.children, reading]].concat()
    })
}

/// Each model's errors on one schedule, with the fall from the model that has one peak less.
pub fn models(data: &Data, schedules: &[(Subject, Vec<Fit>)]) -> Grid {
    let rows = schedules.iter().flat_map(|(subject, fits)| {
        fits.iter().map(move |fit| {
            let count = fit.curve.model().parameter_count();
            let simpler = Model::from_count(count - 4).or(Model::from_count(count - 2));
            let simpler = fits.iter().find(|other| Some(other.curve.model()) == simpler);
            let fall = simpler.map(|simpler| 1.0 - fit.errors.mse / simpler.errors.mse);
            let against = simpler.map(|simpler| simpler.curve.model().parameter_count());
            [
                whose(data, *subject),
                row![count, fit.errors.mse, fit.errors.mae, fit.errors.r_squared, fit.errors.aicc, fall, against],
            ]
            .concat()
        })
    });
    let names = [
        (col!("parameters"), PEOPLE),
        (col!("mse"), FIGURE),
        (col!("mae"), FIGURE),
        (col!("r_squared"), Format::Fixed(3)),
        (col!("aicc"), Format::Fixed(1)),
        (col!("mse_fall"), Format::Percent(0)),
        (col!("against"), PEOPLE),
    ];
    grid(&names, rows.collect())
}

/// Observed and fitted rates with their difference.
pub fn residuals(data: &Data, fits: &[(Observed, Fit)]) -> Grid {
    let rows = fits.iter().flat_map(|(observed, fit)| {
        let points = observed.ages.iter().zip(observed.schedule.x()).zip(observed.schedule.rates());
        points.map(|((age, x), rate)| {
            [whose(data, observed.subject), row![*age, *x, *rate, fit.curve.at(*x), rate - fit.curve.at(*x)]].concat()
        })
    });
    grid(
        &[
            (col!("age"), LABEL),
            (col!("x"), Format::Fixed(1)),
            (col!("observed"), RATE),
            (col!("fitted"), RATE),
            (col!("residual"), RATE),
        ],
        rows.collect(),
    )
}

/// The curve at the middle of each year of age, with its bootstrap band if there is one.
pub fn single_ages(data: &Data, fits: &[(Observed, Fit, Option<Band>)]) -> Grid {
    let rows = fits.iter().flat_map(|(observed, fit, band)| {
        observed.single_ages().map(move |(age, x)| {
            let edge = |values: &[f64], at: &[f64]| {
                let right = at.partition_point(|own| *own < x).clamp(1, at.len().max(2) - 1);
                let along = (x - at.get(right - 1)?) / (at.get(right)? - at[right - 1]);
                Some(values[right - 1] + along * (values[right] - values[right - 1]))
            };
            let [low, high] =
                [0, 1].map(|side| band.as_ref().and_then(|band| edge([&band.low, &band.high][side], &band.x)));
            [whose(data, observed.subject), row![usize::from(age), x, fit.curve.at(x), low, high]].concat()
        })
    });
    grid(
        &[
            (col!("age"), PEOPLE),
            (col!("x"), Format::Fixed(1)),
            (col!("rate"), RATE),
            (col!("low"), RATE),
            (col!("high"), RATE),
        ],
        rows.collect(),
    )
}

/// A spline through the observed rates, at the middle of each year of age.
pub fn interpolated(data: &Data, splines: &[(Observed, Spline)]) -> Grid {
    let rows = splines.iter().flat_map(|(observed, spline)| {
        observed
            .single_ages()
            .map(move |(age, x)| [whose(data, observed.subject), row![usize::from(age), x, spline.at(x)]].concat())
    });
    grid(&[(col!("age"), PEOPLE), (col!("x"), Format::Fixed(1)), (col!("rate"), RATE)], rows.collect())
}

/// Each forecast under the period that it is for.
pub fn forecasts(data: &Data, forecasts: &[(Subject, Forecast)]) -> Grid {
    let mut names = vec![(col!("parameters"), PEOPLE), (col!("forecast_mse"), FIGURE), (col!("repeat_mse"), FIGURE)];
    names.extend(PARAMETERS.map(|term| (term, FIGURE)));
    names.push((col!("carried"), LABEL));
    let cells = |(subject, Forecast { curve, readable, is_repeated, errors }): &(Subject, Forecast)| {
        let errors =
            row![curve.model().parameter_count(), errors.map(|errors| errors[0]), errors.map(|errors| errors[1])];
        let values = PARAMETERS.map(|term| curve.get(term.name).into()).into();
        let carried =
            Value::Term(if *is_repeated { term!("carried", "repeated") } else { term!("carried", "forward") });
        [whose(data, *subject), errors, values, vec![carried], readable_cells(*readable)].concat()
    };
    grid_with_readable(names, forecasts.iter().map(cells).collect())
}
