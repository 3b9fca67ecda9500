//! Life tables and survival ratios.

use super::net::{COHORT, cohort};
use super::{INDEX, LABEL, PEOPLE, RATIO, region, row};
use crate::model::{LifeTable, RegionId, Scope, Step, Term};
use crate::study::Estimate;
use crate::study::data::Data;
use crate::tables::grid::{Format, Grid, Value};

const COLUMNS: [(Term, Format, Step); 8] = [
    (col!("mx"), RATIO, Step::DeathRate),
    (col!("ax"), INDEX, Step::Separation),
    (col!("qx"), RATIO, Step::DeathProbability),
    (col!("lx"), PEOPLE, Step::TableSurvivors),
    (col!("dx"), PEOPLE, Step::TableDeaths),
    (col!("Lx"), PEOPLE, Step::YearsLived),
    (col!("Tx"), PEOPLE, Step::YearsLeft),
    (col!("ex"), INDEX, Step::Expectancy),
];

/// Each table with whose it is and its date.
pub fn life_tables(data: &Data, tables: &[(Scope, String, LifeTable)]) -> Grid {
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for (scope, date, table) in tables {
        for own in table.rows() {
            let whose = row![
                Value::Region(data.key(scope.region).to_owned(), data.label(scope.region).to_owned()),
                Value::text(date),
                scope.sex,
                own.age
            ];
            let risks = row![own.death_rate, own.separation, own.death_probability];
            rows.push(
                [whose, risks, row![own.survivors, own.deaths, own.years_lived, own.years_left, own.expectancy]]
                    .concat(),
            );
            keys.push((*scope, own.age));
        }
    }
    let columns = [
        &[(col!("region"), LABEL), (col!("date"), LABEL), (col!("sex"), LABEL), (col!("age"), LABEL)][..],
        &COLUMNS.map(|(name, format, _)| (name, format)),
    ]
    .concat();
    Grid::new(&columns, rows).explained(move |row, column| {
        let (scope, age) = keys.get(row)?;
        Some(scope.key(COLUMNS.iter().find(|(term, ..)| term.name == column)?.2, *age))
    })
}

/// The ratios applied to each of the regions.
pub fn survival_ratios(estimate: &Estimate, regions: &[RegionId]) -> Grid {
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for scope in regions.iter().flat_map(|region| estimate.sexes().iter().map(|sex| Scope::period(*region, *sex))) {
        for (age, ratio) in estimate.ratios(scope.region, scope.sex).into_iter().flat_map(|ratios| ratios.iter()) {
            rows.push(row![
                region(estimate.data(), scope.region),
                Value::text(estimate.period()),
                scope.sex,
                cohort(estimate, age),
                ratio
            ]);
            keys.push(scope.key(Step::Ratio, age));
        }
    }
    Grid::new(
        &[
            (col!("region"), LABEL),
            (col!("period"), LABEL),
            (col!("sex"), LABEL),
            COHORT,
            (col!("survival_ratio"), RATIO),
        ],
        rows,
    )
    .explained(move |row, column| keys.get(row).copied().filter(|_| column == "survival_ratio"))
}
