//! Origin-destination flows.

use std::sync::Arc;

use super::{INDEX, LABEL, NET, PEOPLE, region, row};
use crate::export::grid::{Column, Format, Grid, Value};
use crate::study::data::Data;
use crate::study::flows::{Comparison, Flows};

/// Each region's exchange with the rest.
pub fn regions(data: &Data, all: &[&Flows]) -> Grid {
    let rows = all.iter().flat_map(|flows| {
        flows.regions.iter().enumerate().map(move |(at, id)| {
            let own = flows.matrix.exchange(at);
            let main = row![
                region(data, *id),
                flows.sex,
                own.in_migrants,
                own.out_migrants,
                own.net(),
                own.in_index(),
                own.out_index()
            ];
            [
                main,
                row![
                    own.turnover(),
                    own.effectiveness(),
                    flows.abroad[at],
                    flows.unspecified[at],
                    Value::text(flows.when)
                ],
            ]
            .concat()
        })
    });
    let main = [
        ("region", LABEL),
        ("sex", LABEL),
        ("in_migrants", PEOPLE),
        ("out_migrants", PEOPLE),
        ("net_migration", NET),
        ("in_index", INDEX),
        ("out_index", INDEX),
    ];
    let more = [
        ("turnover", PEOPLE),
        ("effectiveness", Format::Signed(1)),
        ("from_abroad", PEOPLE),
        ("unspecified", PEOPLE),
        ("period", LABEL),
    ];
    Grid::new(&[&main[..], &more].concat(), rows.collect())
}

/// The indices of the whole system.
pub fn system(data: &Data, all: &[&Flows]) -> Grid {
    let cells = |flows: &&Flows| {
        let (own, _) = flows.indices(data);
        row![
            Value::text(flows.when),
            flows.sex,
            own.migrants,
            own.effectiveness,
            own.aggregate_net_rate,
            own.preference,
            own.velocity,
            own.crude_intensity,
            own.courgeau_k
        ]
    };
    let mut names = vec![("period", LABEL), ("sex", LABEL), ("migrants", PEOPLE)];
    names.extend(
        ["effectiveness", "aggregate_net_rate", "preference", "velocity", "crude_intensity", "courgeau_k"]
            .map(|name| (name, Format::Significant(4))),
    );
    Grid::new(&names, all.iter().map(cells).collect())
}

/// The balance of some regions, by their positions, with each of their partners.
pub fn partners(data: &Data, flows: &Flows, positions: impl Iterator<Item = usize>) -> Grid {
    let rows = positions.flat_map(|own| {
        flows.partners(own).into_iter().map(move |other| {
            let (arriving, leaving) = (flows.matrix.flow(other, own), flows.matrix.flow(own, other));
            let names = row![region(data, flows.regions[own]), region(data, flows.regions[other])];
            [names, row![Value::text(flows.when), flows.sex, arriving, leaving, arriving - leaving]].concat()
        })
    });
    let names = [
        ("region", LABEL),
        ("partner", LABEL),
        ("period", LABEL),
        ("sex", LABEL),
        ("in_migrants", PEOPLE),
        ("out_migrants", PEOPLE),
        ("net_migration", NET),
    ];
    Grid::new(&names, rows.collect())
}

/// The square matrix, with origins in rows.
pub fn matrix(data: Arc<Data>, flows: Arc<Flows>) -> Grid {
    let destinations = flows.regions.iter().map(|id| Column::new(data.label(*id).to_owned(), PEOPLE));
    let columns = [Column::new("origin", LABEL)].into_iter().chain(destinations).collect();
    Grid::lazy(columns, flows.regions.len(), move |origin| {
        let cells = (0..flows.regions.len()).map(|destination| flows.matrix.flow(origin, destination).into());
        [region(&data, flows.regions[origin])].into_iter().chain(cells).collect()
    })
}

/// The matrix's net beside the residual one.
pub fn beside_residual(data: &Data, flows: &Flows, comparison: &Comparison) -> Grid {
    let cells = |(id, direct, residual): &(_, f64, f64)| {
        row![region(data, *id), flows.sex, *direct, *residual, residual - direct]
    };
    let names = [("region", LABEL), ("sex", LABEL), ("net_migration", NET), ("residual_net", NET), ("change", NET)];
    Grid::new(&names, comparison.regions.iter().map(cells).collect())
}
