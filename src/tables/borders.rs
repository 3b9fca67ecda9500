//! Regions that only one census has, and the evidence of where their people are.

use super::{LABEL, PEOPLE, region, row};
use crate::model::{Period, RegionId, Scope, Sex};
use crate::study::borders::{BANDS, Borders, Ratios, Suggestion, band};
use crate::study::data::Data;
use crate::tables::grid::{Format, Grid, Value};

const PER_HUNDRED: Format = Format::Fixed(0);

/// A row for each member of each suggestion, and then for each unmatched region that has none.
pub fn regions(data: &Data, period: Period, borders: &Borders) -> Grid {
    let cells = |own: RegionId, [first, second]: [Option<f64>; 2]| {
        let status = match (first, second) {
            (Some(_), None) => term!("status", "vanished"),
            (None, _) => term!("status", "new"),
            _ => term!("status", "shared"),
        };
        let parent = data.nesting().parent(own).map(|parent| Value::text(data.label(parent)));
        row![
            region(data, own),
            Value::text(period),
            data.code(own).map(Value::text),
            parent,
            Value::Term(status),
            first,
            second
        ]
    };
    let mut rows = Vec::new();
    for (at, suggestion) in borders.shown(data).enumerate() {
        let evidence = if suggestion.is_clear { term!("evidence", "clear") } else { term!("evidence", "doubtful") };
        let [apart, together, usual] = [suggestion.apart.unwrap_or_default(), suggestion.together, borders.usual];
        let ratios = [apart, together, usual].map(|ratios| per_hundred(&ratios, BANDS));
        let rest = [row![at + 1, Value::Term(evidence)], ratios.into()].concat();
        rows.extend(suggestion.members.iter().map(|(own, people)| [cells(*own, *people), rest.clone()].concat()));
    }
    for own in borders.unexplained(data) {
        let people = [period.from, period.to].map(|year| data.total_counted(Scope::year(own, Sex::Both, year)));
        rows.push([cells(own, people), vec![Value::Empty; 5]].concat());
    }
    let names = [
        (col!("region"), LABEL),
        (col!("period"), LABEL),
        (col!("code"), LABEL),
        (col!("parent"), LABEL),
        (col!("status"), LABEL),
        (col!("first_census"), PEOPLE),
        (col!("second_census"), PEOPLE),
        (col!("suggestion"), PEOPLE),
        (col!("evidence"), LABEL),
        (col!("ratio_apart"), PER_HUNDRED),
        (col!("ratio_together"), PER_HUNDRED),
        (col!("ratio_usual"), PER_HUNDRED),
    ];
    Grid::new(&names, rows)
}

fn per_hundred(ratios: &Ratios, at: usize) -> Value {
    ratios[at].map(|ratio| 100.0 * ratio).into()
}

/// A suggestion's cohorts at the second census, for each hundred at the first.
pub fn evidence(suggestion: &Suggestion, usual: &Ratios, period: Period) -> Grid {
    let cells = |at: usize| {
        let ratios =
            [&suggestion.apart.unwrap_or_default(), &suggestion.together, usual].map(|own| per_hundred(own, at));
        [vec![Value::Cohort(band(at), period.years())], ratios.into()].concat()
    };
    let ratios = [col!("ratio_apart"), col!("ratio_together"), col!("ratio_usual")].map(|name| (name, PER_HUNDRED));
    let grid = Grid::new(&[&[super::net::COHORT], &ratios[..]].concat(), (0..BANDS).map(cells).collect());
    if suggestion.apart.is_some() { grid } else { grid.without(&[col!("ratio_apart")]) }
}

/// The zones in force, as a file that Saldo reads again.
pub fn zones(data: &Data) -> Grid {
    let rows = data.zone_pairs().into_iter().map(|(member, zone)| vec![Value::Text(member), Value::Text(zone)]);
    Grid::for_programs(&["region", "zone"], rows.collect())
}
