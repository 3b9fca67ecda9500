//! Projected populations.

use super::{LABEL, NET, PEOPLE, region, row};
use crate::model::RegionId;
use crate::study::data::Data;
use crate::study::projection::{Check, Projection, Start};
use crate::tables::grid::{Column, Format, Grid, Value};

/// Each scenario's years for some regions, by their positions; `None` is all together.
pub fn years(data: &Data, start: &Start, scenarios: &[(String, &Projection)], regions: &[Option<usize>]) -> Grid {
    let mut rows = Vec::new();
    for (name, projection) in scenarios {
        for &position in regions {
            let id = position.map_or(RegionId::ALL, |at| start.regions[at]);
            rows.extend(projection.of(position).into_iter().zip(i32::from(start.year) + 1..).map(|(own, year)| {
                row![
                    region(data, id),
                    Value::text(year),
                    own.population,
                    own.net_migration(),
                    own.internal,
                    own.international,
                    own.natural,
                    Value::text(name)
                ]
            }));
        }
    }
    let main =
        [(col!("region"), LABEL), (col!("year"), LABEL), (col!("population"), PEOPLE), (col!("net_migration"), NET)];
    let more = [
        (col!("net_internal"), NET),
        (col!("net_international"), NET),
        (col!("natural_increase"), NET),
        (col!("scenario"), LABEL),
    ];
    Grid::new(&[main, more].concat(), rows)
}

/// Each region's population at the start, and at the end of each scenario.
pub fn last_year(data: &Data, start: &Start, scenarios: &[(String, &Projection)]) -> Grid {
    let end = |projection: &Projection| i32::from(start.year) + projection.years.len() as i32;
    let ends =
        scenarios.iter().map(|(name, projection)| Column::named(format!("{} · {name}", end(projection)), PEOPLE));
    let columns =
        [Column::new(col!("region"), LABEL), Column::named(start.year.to_string(), PEOPLE)].into_iter().chain(ends);
    let cells = |(at, id): (usize, &RegionId)| {
        let ends =
            scenarios.iter().map(|(_, projection)| projection.years.last().map(|year| year[at].population).into());
        [region(data, *id), start.populations[at].into()].into_iter().chain(ends).collect()
    };
    Grid::with_columns(columns.collect(), start.shown.iter().map(|at| cells((*at, &start.regions[*at]))).collect())
}

/// Each region's error against a later census.
pub fn errors(data: &Data, start: &Start, check: &Check) -> Grid {
    let cells = |(at, census, error): &(usize, f64, f64)| {
        row![region(data, start.regions[*at]), Value::text(check.year), census * (1.0 + error), *census, 100.0 * error]
    };
    let names = [
        (col!("region"), LABEL),
        (col!("year"), LABEL),
        (col!("projected"), PEOPLE),
        (col!("census"), PEOPLE),
        (col!("error_percent"), Format::Signed(2)),
    ];
    Grid::new(&names, check.errors.iter().map(cells).collect())
}
