//! Fitted curves.

use super::{INDEX, LABEL, PEOPLE, region, row};
use crate::export::grid::{Format, Grid, Value};
use crate::methods::rogers_castro::{Band, Fit, Model};
use crate::methods::spline::Spline;
use crate::study::curves::{Forecast, Observed, Subject};
use crate::study::data::Data;

const FIGURE: Format = Format::Significant(4);
/// Those of every model, so that fits of different models share one table.
pub const PARAMETERS: [&str; 15] = [
    "a1", "alpha1", "a2", "alpha2", "mu2", "lambda2", "a3", "alpha3", "mu3", "lambda3", "a4", "alpha4", "mu4",
    "lambda4", "c",
];

fn whose(data: &Data, subject: Subject) -> Vec<Value> {
    row![region(data, subject.region), Value::text(subject.when), subject.sex]
}

fn grid(more: &[(&'static str, Format)], rows: Vec<Vec<Value>>) -> Grid {
    Grid::new(&[&[("region", LABEL), ("period", LABEL), ("sex", LABEL)], more].concat(), rows)
}

/// Each fit's errors, parameters and landmarks.
pub fn fits<'a>(data: &Data, fits: impl Iterator<Item = (Subject, &'a Fit)>) -> Grid {
    let mut names =
        vec![("parameters", PEOPLE), ("points", PEOPLE), ("mse", FIGURE), ("mae", FIGURE), ("overshoot", INDEX)];
    names.extend(PARAMETERS.map(|name| (name, FIGURE)));
    names.extend([
        ("r_squared", Format::Fixed(3)),
        ("aicc", Format::Fixed(1)),
        ("deviance", FIGURE),
        ("stop", LABEL),
        ("at_bound", LABEL),
    ]);
    names.extend(["low_point_age", "labour_peak_age", "retirement_peak_age"].map(|name| (name, Format::Fixed(1))));
    names.extend(
        ["jump", "labour_dominance", "child_dominance", "gross_migraproduction_rate"].map(|name| (name, FIGURE)),
    );
    let cells = |(subject, fit): (Subject, &Fit)| {
        let Fit { errors, reading, .. } = fit;
        [
            whose(data, subject),
            row![fit.curve.model().parameter_count(), fit.points, errors.mse, errors.mae, errors.overshoot],
            PARAMETERS.map(|name| fit.curve.get(name).into()).into(),
            row![
                errors.r_squared,
                errors.aicc,
                fit.deviance,
                Value::Term("stop", fit.stop.name()),
                Value::Text(fit.at_bound.join(" "))
            ],
            row![reading.low_point_age, reading.labour_peak_age, reading.retirement_peak_age, reading.jump],
            row![reading.labour_dominance, reading.child_dominance, reading.gross_migraproduction_rate],
        ]
        .concat()
    };
    grid(&names, fits.map(cells).collect())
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
        ("parameters", PEOPLE),
        ("mse", FIGURE),
        ("mae", FIGURE),
        ("r_squared", Format::Fixed(3)),
        ("aicc", Format::Fixed(1)),
        ("mse_fall", Format::Percent(0)),
        ("against", PEOPLE),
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
        &[("age", LABEL), ("x", Format::Fixed(1)), ("observed", FIGURE), ("fitted", FIGURE), ("residual", FIGURE)],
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
        &[("age", PEOPLE), ("x", Format::Fixed(1)), ("rate", FIGURE), ("low", FIGURE), ("high", FIGURE)],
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
    grid(&[("age", PEOPLE), ("x", Format::Fixed(1)), ("rate", FIGURE)], rows.collect())
}

/// Each forecast under the period that it is for.
pub fn forecasts(data: &Data, forecasts: &[(Subject, Forecast)]) -> Grid {
    let mut names = vec![("parameters", PEOPLE), ("forecast_mse", FIGURE), ("repeat_mse", FIGURE)];
    names.extend(PARAMETERS.map(|name| (name, FIGURE)));
    let cells = |(subject, Forecast { curve, errors }): &(Subject, Forecast)| {
        let errors =
            row![curve.model().parameter_count(), errors.map(|errors| errors[0]), errors.map(|errors| errors[1])];
        [whose(data, *subject), errors, PARAMETERS.map(|name| curve.get(name).into()).into()].concat()
    };
    grid(&names, forecasts.iter().map(cells).collect())
}
