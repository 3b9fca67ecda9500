//! Age profiles and their scenarios.

use super::{INDEX, LABEL, NET, PEOPLE, row};
use crate::model::AgeGroup;
use crate::study::profile::{Model, Outcome};
use crate::tables::grid::{Format, Grid, Value};

/// Each model, under its region's name, with its levels and the parameters of both flows.
pub fn parameters(models: &[(String, &Model)]) -> Grid {
    let (level, weight) = (Format::Fixed(4), Format::Fixed(3));
    let names = [
        &[
            (col!("region"), LABEL),
            (col!("sex"), LABEL),
            (col!("iota"), level),
            (col!("epsilon"), level),
            (col!("rmse"), Format::Fixed(1)),
            (col!("K"), PEOPLE),
        ][..],
        &[
            (col!("in_W"), weight),
            (col!("in_ma"), INDEX),
            (col!("in_mc"), INDEX),
            (col!("in_mu"), INDEX),
            (col!("in_rmse"), Format::Fixed(1)),
        ],
        &[
            (col!("out_W"), weight),
            (col!("out_ma"), INDEX),
            (col!("out_mc"), INDEX),
            (col!("out_mu"), INDEX),
            (col!("out_rmse"), Format::Fixed(1)),
        ],
        &[(col!("collinearity"), level)],
    ];
    let cells = |(name, model): &(String, &Model)| {
        let [arriving, leaving] = [0, 1].map(|flow| {
            let shape = model.shapes[flow];
            row![shape.child_weight, shape.adult_age, shape.child_age, shape.peak, shape.rmse(&model.migrants[flow])]
        });
        let levels = row![
            Value::text(name),
            model.sex,
            model.levels.iota,
            model.levels.epsilon,
            model.levels.rmse,
            model.census.total()
        ];
        [levels, arriving, leaving, row![model.levels.collinearity]].concat()
    };
    Grid::new(&names.concat(), models.iter().map(cells).collect())
}

/// Observed and modelled migrants at each age of the model.
pub fn ages(models: &[(String, &Model)]) -> Grid {
    let rows = models.iter().flat_map(|(name, model)| {
        let [arriving, leaving] = model.shapes.map(|shape| shape.shares());
        (0..arriving.len()).map(move |age| {
            let [observed_in, observed_out] = [0, 1].map(|flow| model.migrants[flow].get(AgeGroup::single(age as u16)));
            let observed = observed_in.zip(observed_out).map(|(arrived, left)| arrived - left);
            row![
                Value::text(name),
                model.sex,
                age,
                observed_in,
                observed_out,
                observed,
                model.levels.net[age],
                arriving[age],
                leaving[age]
            ]
        })
    });
    let share = Format::Fixed(5);
    let names = [
        (col!("region"), LABEL),
        (col!("sex"), LABEL),
        (col!("age"), PEOPLE),
        (col!("in_migrants"), PEOPLE),
        (col!("out_migrants"), PEOPLE),
        (col!("observed_net"), NET),
        (col!("net_migration"), NET),
        (col!("in_share"), share),
        (col!("out_share"), share),
    ];
    Grid::new(&names, rows.collect())
}

/// The population that a scenario gives, beside the census.
pub fn scenario(outcomes: &[(String, &Model, Outcome)]) -> Grid {
    let rows = outcomes.iter().flat_map(|(name, model, outcome)| {
        outcome.population.iter().enumerate().map(move |(at, (age, people))| {
            row![
                Value::text(name),
                model.sex,
                age,
                model.census.sum(age),
                outcome.without_migration.values()[at],
                outcome.net.values()[at],
                people
            ]
        })
    });
    let names = [
        (col!("region"), LABEL),
        (col!("sex"), LABEL),
        (col!("age"), LABEL),
        (col!("census"), PEOPLE),
        (col!("without_migration"), PEOPLE),
        (col!("net_migration"), NET),
        (col!("population"), PEOPLE),
    ];
    Grid::new(&names, rows.collect())
}
