//! The rates of the area that the recommended recipe compares regions with.

use super::net::{COHORT, cohort, columns, whose};
use super::{RATE, row};
use crate::model::{AgeGroup, RegionId, Scope, Step};
use crate::study::Estimate;
use crate::study::net::Area;
use crate::tables::grid::{Format, Grid, Value};

/// The areas of these regions, each once. The textbook recipe has none.
pub fn rates(estimate: &Estimate, regions: &[RegionId]) -> Grid {
    let mut areas: Vec<&Area> = regions.iter().filter_map(|region| estimate.area(*region)).collect();
    areas.dedup_by_key(|area| area.region);
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for area in areas {
        let zigzag = Scope::period(area.region, estimate.everyone()).key(Step::Zigzag, AgeGroup::ALL);
        for (position, &sex) in estimate.aligned().coverage.sexes.iter().enumerate() {
            let scope = Scope::period(area.region, sex);
            for (at, &age) in estimate.ages().iter().enumerate() {
                let rates = area.rates::<f64>((position, sex), (at, age));
                let migration = estimate.is_estimated(age).then_some(rates.migration);
                rows.push(
                    [whose(estimate, scope), row![cohort(estimate, age), rates.residual, migration, area.zigzag]]
                        .concat(),
                );
                keys.push((scope, age, (!area.is_kept).then_some(zigzag)));
            }
        }
    }
    let names =
        [COHORT, (col!("residual_rate"), RATE), (col!("migration_rate"), RATE), (col!("zigzag"), Format::Percent(1))];
    Grid::with_columns(columns(&names), rows).explained(move |row, column| {
        let &(scope, age, zigzag) = keys.get(row)?;
        match column {
            "residual_rate" => Some(scope.key(Step::ResidualRate, age)),
            "migration_rate" => Some(scope.key(Step::MigrationRate, age)),
            "zigzag" => zigzag,
            _ => None,
        }
    })
}
