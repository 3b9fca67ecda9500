//! Net migration: its cohorts, its steps, its classes and how far it can be trusted.

use std::sync::Arc;

pub use super::steps::steps;
use super::{LABEL, NET, PEOPLE, RATE, region, row};
use crate::export::grid::{Format, Grid, Value};
use crate::methods::Choice;
use crate::methods::recommended::Parts;
use crate::methods::single_ages::split_signed;
use crate::methods::typology::Class;
use crate::model::{AgeGroup, Key, Notice, RegionId, Scope, Sex, Step};
use crate::study::net::children;
use crate::study::net::trust::Trust;
use crate::study::{Estimate, Recipe};
use crate::text::Text;

pub(super) fn whose(estimate: &Estimate, scope: Scope) -> Vec<Value> {
    row![region(estimate.data(), scope.region), Value::text(estimate.period()), scope.sex]
}

pub(super) fn columns(more: &[(&'static str, Format)]) -> Vec<crate::export::grid::Column> {
    Grid::columns(&[&[("region", LABEL), ("period", LABEL), ("sex", LABEL)], more].concat())
}

/// Each region with each sex that the estimate reports.
pub fn scopes(estimate: &Estimate, with_total: bool) -> Vec<Scope> {
    let regions = estimate.regions().iter().copied().chain(with_total.then_some(RegionId::ALL));
    regions.flat_map(|region| estimate.sexes().iter().map(move |sex| Scope::period(region, *sex))).collect()
}

const COHORT_COLUMNS: [(&str, Format, Step); 7] = [
    ("start", PEOPLE, Step::Start),
    ("survivors", PEOPLE, Step::Survivors),
    ("end", PEOPLE, Step::End),
    ("net_migrants", NET, Step::Net),
    ("rate", RATE, Step::Rate),
    ("forward", NET, Step::Forward),
    ("reverse", NET, Step::Reverse),
];
const PART_COLUMNS: [(&str, Format, Step); 4] = [
    ("margin", PEOPLE, Step::Margin),
    ("net_against_area", NET, Step::Against),
    ("net_shared", NET, Step::Shared),
    ("set_aside", NET, Step::SetAside),
];

fn part_columns(estimate: &Estimate) -> &'static [(&'static str, Format, Step)] {
    if estimate.recipe() == Recipe::Recommended { &PART_COLUMNS } else { &[] }
}

fn part_cells(parts: &Parts, is_estimated: bool) -> [Value; 4] {
    let part = |people: f64| Value::from(is_estimated.then_some(people));
    [parts.margin.into(), part(parts.against), part(parts.shared), part(parts.set_aside)]
}

/// A row for each cohort, then one for each age of the children born in the period. With `trust`, each one's range.
pub fn cohorts(estimate: Arc<Estimate>, scopes: Vec<Scope>, trust: Option<Arc<Trust>>) -> Grid {
    let steps = [&COHORT_COLUMNS[..], part_columns(&estimate)].concat();
    let mut names = vec![("age", LABEL)];
    names.extend(steps.iter().map(|(name, format, _)| (*name, *format)));
    let born = estimate.children(RegionId::ALL, estimate.everyone()).len();
    names.extend((born > 0).then_some(("estimate", LABEL)));
    names.extend(trust.iter().flat_map(|_| [("low", NET), ("high", NET), ("sign", LABEL)]));
    let (each, width) = (estimate.ages().len() + born, names.len() + 3);
    let (explained, keys) = (estimate.clone(), scopes.clone());
    Grid::lazy(columns(&names), scopes.len() * each, move |at| {
        let (scope, at) = (scopes[at / each], at % each);
        let mut cells = whose(&estimate, scope);
        if let Some(own) = estimate.cohorts(scope.region, scope.sex).get(at) {
            let is_estimated = estimate.is_estimated(own.age);
            cells.extend([own.age.into(), own.start.into(), own.survivors.into(), own.end.into()]);
            cells.push(is_estimated.then(|| estimate.net(own)).into());
            cells.extend([estimate.rate(own).into(), own.forward.into(), own.reverse.into()]);
            if let Some(parts) = estimate.parts(scope.region, scope.sex).get(at) {
                cells.extend(part_cells(parts, is_estimated));
            }
            cells.extend((born > 0).then_some(Value::Term("estimate", if is_estimated { "cohort" } else { "none" })));
            if let Some(range) = trust.as_ref().and_then(|trust| trust.cohort(&estimate, scope.region, scope.sex, at)) {
                cells.extend(row![range.low, range.high, sign(range.changes_sign())]);
            }
        } else if let Some(own) = estimate.children(scope.region, scope.sex).get(at - estimate.ages().len()) {
            let born = |part: usize| own.born.map(|born| born[part]);
            // Not an age at the first census, so it must not look like one.
            cells.extend(row![Value::Text(format!("→{}", own.age)), born(0), born(1), own.end, own.net]);
            cells.extend([Value::Empty, Value::Empty, Value::Empty]);
            cells.extend(part_cells(&own.parts, true).into_iter().take(part_columns(&estimate).len()));
            cells.push(Value::Term("estimate", own.from.name()));
        }
        cells.resize(width, Value::Empty);
        cells
    })
    .explained(move |row, column| {
        let (scope, step) = (*keys.get(row / each)?, steps.iter().find(|(name, ..)| *name == column)?.2);
        match explained.ages().get(row % each) {
            Some(age) => Some(scope.key(step, *age)),
            None => child_key(&explained, scope, row % each - explained.ages().len(), step),
        }
    })
}

/// Only the recommended recipe has a working for children.
fn child_key(estimate: &Estimate, scope: Scope, at: usize, column: Step) -> Option<Key> {
    let step = match column {
        _ if estimate.recipe() == Recipe::Textbook => return None,
        Step::Net => Step::Children,
        Step::End => Step::Born,
        Step::Margin | Step::Against | Step::Shared | Step::SetAside => column,
        _ => return None,
    };
    Some(children::key(scope, step, estimate.children(scope.region, scope.sex).get(at)?.age, estimate.period().to))
}

fn sign(changes: bool) -> Value {
    Value::Term("sign", if changes { "changes" } else { "holds" })
}

/// Each region's total, class and outlook. With `trust`, the total's range.
pub fn classes(estimate: Arc<Estimate>, scopes: Vec<Scope>, trust: Option<Arc<Trust>>) -> Grid {
    let mut names = vec![
        ("net_migrants", NET),
        ("class", LABEL),
        ("rate", RATE),
        ("positive", PEOPLE),
        ("negative", PEOPLE),
        ("band_plus", NET),
        ("band_minus", NET),
    ];
    let steps = [&[("net_migrants", NET, Step::NetTotal)], part_columns(&estimate)].concat();
    if estimate.recipe() == Recipe::Recommended {
        names.extend(PART_COLUMNS.map(|(name, format, _)| (name, format)));
        names.extend([("rate_margin", Format::Fixed(4)), ("verdict", LABEL)]);
    }
    names.extend(trust.iter().flat_map(|_| [("low", NET), ("high", NET), ("sign", LABEL)]));
    let keys = scopes.clone();
    Grid::lazy(columns(&names), scopes.len(), move |at| {
        let Scope { region, sex, .. } = scopes[at];
        let (net, signs) = (estimate.total(region, sex), estimate.signs(region, sex));
        let [plus, minus] = estimate.outlook(net);
        let mut cells = whose(&estimate, scopes[at]);
        cells.extend(row![
            net,
            Value::Term("class", signs.class().name()),
            estimate.total_rate(region, sex),
            signs.positive,
            signs.negative,
            plus,
            minus
        ]);
        if let Some(parts) = estimate.total_parts(region, sex) {
            cells.extend(part_cells(&parts, true));
            cells.extend(row![
                estimate.rate_margin(region, sex),
                Value::Term("verdict", estimate.verdict(region, sex).name())
            ]);
        }
        if let Some(range) = trust.as_ref().map(|trust| trust.total(&estimate, region, sex)) {
            cells.extend(row![range.low, range.high, sign(range.changes_sign())]);
        }
        cells
    })
    .explained(move |row, column| {
        Some(keys.get(row)?.key(steps.iter().find(|(name, ..)| *name == column)?.2, AgeGroup::ALL))
    })
}

/// Net migrants by age of all regions and of each class, with the outlook.
pub fn class_totals(estimate: &Estimate, sexes: &[Sex]) -> Grid {
    let mut rows = Vec::new();
    for class in [None].into_iter().chain(Class::ALL.iter().copied().map(Some)) {
        for &sex in sexes {
            let all = || Some((estimate.regions().len(), estimate.nets(RegionId::ALL, sex)));
            let Some((regions, nets)) = class.map_or_else(all, |class| estimate.class_total(class, sex)) else {
                continue;
            };
            let group = class.map_or(Value::Term("region", "all"), |class| Value::Term("class", class.name()));
            rows.extend(nets.iter().map(|(age, net)| {
                let [plus, minus] = estimate.outlook(net);
                row![group.clone(), Value::text(estimate.period()), sex, regions, age, net, plus, minus]
            }));
        }
    }
    let names = [
        ("class", LABEL),
        ("period", LABEL),
        ("sex", LABEL),
        ("regions", PEOPLE),
        ("age", LABEL),
        ("net_migrants", NET),
        ("band_plus", NET),
        ("band_minus", NET),
    ];
    Grid::new(&names, rows)
}

/// Each total under each other choice, with the rank correlation between the two.
pub fn alternatives(estimate: &Estimate, trust: &Trust, scopes: &[Scope], text: Text) -> Grid {
    let rows = scopes.iter().flat_map(|&scope| {
        let Scope { region, sex, .. } = scope;
        trust.alternatives.iter().map(move |other| {
            let total = other.total(estimate, region, sex);
            let change = total.map(|total| total - estimate.total(region, sex));
            [
                whose(estimate, scope),
                row![
                    Value::Text(text.notice(&other.description)),
                    total,
                    change,
                    other.agreement(estimate, region, sex)
                ],
            ]
            .concat()
        })
    });
    let names =
        [("alternative", LABEL), ("net_migrants", NET), ("change", NET), ("rank_correlation", Format::Fixed(3))];
    Grid::with_columns(columns(&names), rows.collect())
}

/// Net migrants by single age, from a spline that keeps each cohort's total.
pub fn single_ages(estimate: &Estimate, scopes: &[Scope]) -> Result<Grid, Notice> {
    let mut rows = Vec::new();
    for &scope in scopes {
        let single = split_signed(&estimate.nets(scope.region, scope.sex))?;
        rows.extend(single.iter().map(|(age, net)| [whose(estimate, scope), row![age, net]].concat()));
    }
    Ok(Grid::with_columns(columns(&[("age", LABEL), ("net_migrants", Format::Signed(1))]), rows))
}

/// The balancing equation, for the regions and sexes whose births and deaths allow it.
pub fn balance(aligned: &crate::study::net::Aligned, scopes: &[Scope]) -> Grid {
    let cells = |scope: &Scope| {
        let own = aligned.balance(scope.region, scope.sex)?;
        let registers = Value::Term("registers", if own.estimated { "filled-in" } else { "complete" });
        Some(row![
            region(&aligned.data, scope.region),
            Value::text(aligned.period),
            scope.sex,
            own.start,
            own.births,
            own.deaths,
            own.end,
            own.net,
            registers
        ])
    };
    let names = [
        ("start", PEOPLE),
        ("births", PEOPLE),
        ("deaths", PEOPLE),
        ("end", PEOPLE),
        ("net_migrants", NET),
        ("registers", LABEL),
    ];
    Grid::with_columns(columns(&names), scopes.iter().filter_map(cells).collect())
}
