//! Origin-destination flows.

use std::sync::Arc;

use super::{INDEX, LABEL, NET, PEOPLE, region, row};
use crate::study::data::Data;
use crate::study::flows::{Comparison, Flows};
use crate::tables::grid::{Column, Format, Grid, Value};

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
        (col!("region"), LABEL),
        (col!("sex"), LABEL),
        (col!("in_migrants"), PEOPLE),
        (col!("out_migrants"), PEOPLE),
        (col!("net_migration"), NET),
        (col!("in_index"), INDEX),
        (col!("out_index"), INDEX),
    ];
    let more = [
        (col!("turnover"), PEOPLE),
        (col!("effectiveness"), Format::Signed(1)),
        (col!("from_abroad"), PEOPLE),
        (col!("unspecified"), PEOPLE),
        (col!("period"), LABEL),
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
    let mut names = vec![(col!("period"), LABEL), (col!("sex"), LABEL), (col!("migrants"), PEOPLE)];
    names.extend(
        [
            col!("effectiveness"),
            col!("aggregate_net_rate"),
            col!("preference"),
            col!("velocity"),
            col!("crude_intensity"),
            col!("courgeau_k"),
        ]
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
        (col!("region"), LABEL),
        (col!("partner"), LABEL),
        (col!("period"), LABEL),
        (col!("sex"), LABEL),
        (col!("in_migrants"), PEOPLE),
        (col!("out_migrants"), PEOPLE),
        (col!("net_migration"), NET),
    ];
    Grid::new(&names, rows.collect())
}

/// The square matrix, with origins in rows.
pub fn matrix(data: Arc<Data>, flows: Arc<Flows>) -> Grid {
    let destinations = flows.regions.iter().map(|id| match region(&data, *id) {
        Value::Term(term) => Column::new(term, PEOPLE),
        _ => Column::named(data.key(*id).to_owned(), PEOPLE),
    });
    let columns = [Column::new(col!("origin"), LABEL)].into_iter().chain(destinations).collect();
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
    let names = [
        (col!("region"), LABEL),
        (col!("sex"), LABEL),
        (col!("net_migration"), NET),
        (col!("residual_net"), NET),
        (col!("change"), NET),
    ];
    Grid::new(&names, comparison.regions.iter().map(cells).collect())
}
