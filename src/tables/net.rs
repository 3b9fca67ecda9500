//! Net migration: its cohorts, its steps, its classes and how far it can be trusted.

use std::sync::Arc;

pub use super::steps::steps;
use super::{LABEL, NET, PEOPLE, RATE, region, row};
use crate::methods::Choice;
use crate::methods::recommended::Parts;
use crate::methods::single_ages::split_signed;
use crate::methods::typology::Class;
use crate::model::{AgeGroup, Key, Notice, RegionId, Scope, Sex, Step, Term, Worded};
use crate::study::net::children;
use crate::study::net::trust::Trust;
use crate::study::{Estimate, Recipe};
use crate::tables::grid::{Column, Format, Grid, Value};
use crate::text::Text;

pub(super) fn whose(estimate: &Estimate, scope: Scope) -> Vec<Value> {
    row![region(estimate.data(), scope.region), Value::text(estimate.period()), scope.sex]
}

pub(super) const COHORT: (Term, Format) = (Term { message: msg!("column-cohort"), ..col!("age") }, LABEL);

pub(super) fn cohort(estimate: &Estimate, age: AgeGroup) -> Value {
    Value::Cohort(age, estimate.years())
}

/// A yearly rate has the same column, under another heading.
fn rate_term(estimate: &Estimate) -> Term {
    if estimate.settings().per_year {
        Term { message: msg!("column-rate-yearly"), ..col!("rate") }
    } else {
        col!("rate")
    }
}

pub(super) fn columns(more: &[(Term, Format)]) -> Vec<Column> {
    Grid::columns(&[&[(col!("region"), LABEL), (col!("period"), LABEL), (col!("sex"), LABEL)], more].concat())
}

/// Each region with each sex that the estimate reports.
pub fn scopes(estimate: &Estimate, with_total: bool) -> Vec<Scope> {
    let regions = estimate.regions().iter().copied().chain(with_total.then_some(RegionId::ALL));
    regions.flat_map(|region| estimate.sexes().iter().map(move |sex| Scope::period(region, *sex))).collect()
}

const COHORT_COLUMNS: [(Term, Format, Step); 7] = [
    (col!("start"), PEOPLE, Step::Start),
    (col!("survivors"), PEOPLE, Step::Survivors),
    (col!("end"), PEOPLE, Step::End),
    (col!("net_migrants"), NET, Step::Net),
    (col!("rate"), RATE, Step::Rate),
    (col!("forward"), NET, Step::Forward),
    (col!("reverse"), NET, Step::Reverse),
];
const PART_COLUMNS: [(Term, Format, Step); 4] = [
    (col!("margin"), PEOPLE, Step::Margin),
    (col!("net_against_area"), NET, Step::Against),
    (col!("net_shared"), NET, Step::Shared),
    (col!("set_aside"), NET, Step::SetAside),
];

fn part_columns(estimate: &Estimate) -> &'static [(Term, Format, Step)] {
    if estimate.recipe() == Recipe::Recommended { &PART_COLUMNS } else { &[] }
}

fn part_cells(parts: &Parts, is_estimated: bool) -> [Value; 4] {
    let part = |people: f64| Value::from(is_estimated.then_some(people));
    [parts.margin.into(), part(parts.against), part(parts.shared), part(parts.set_aside)]
}

/// A row for each cohort, then one for each age of the children born in the period. With `trust`, each one's range.
pub fn cohorts(estimate: Arc<Estimate>, scopes: Vec<Scope>, trust: Option<Arc<Trust>>) -> Grid {
    let steps = [&COHORT_COLUMNS[..], part_columns(&estimate)].concat();
    let mut names = vec![COHORT];
    names.extend(
        steps
            .iter()
            .map(|&(term, format, step)| (if step == Step::Rate { rate_term(&estimate) } else { term }, format)),
    );
    let born = estimate.children(RegionId::ALL, estimate.everyone()).len();
    if born > 0 {
        names.push((col!("estimate"), LABEL));
    }
    names.extend(trust.iter().flat_map(|_| [(col!("low"), NET), (col!("high"), NET), (col!("sign"), LABEL)]));
    let has_border = has_moved_borders(&estimate);
    if has_border {
        names.push((col!("border"), LABEL));
    }
    let (each, width) = (estimate.ages().len() + born, names.len() + 3);
    let (explained, keys) = (estimate.clone(), scopes.clone());
    Grid::visited(columns(&names), scopes.len() * each, move |rows, visitor| {
        for (position, &scope) in scopes.iter().enumerate().take(rows.end.div_ceil(each)).skip(rows.start / each) {
            let own = rows.start.saturating_sub(position * each)..each.min(rows.end - position * each);
            let mut cells = whose(&estimate, scope);
            let (lead, border) = (cells.len(), has_border.then(|| border(&estimate, scope.region)));
            for at in own.clone() {
                cells.truncate(lead);
                match at.checked_sub(each - born) {
                    None => push_cohort(&mut cells, &estimate, scope, at, born > 0, trust.as_deref()),
                    Some(child) => push_children(&mut cells, &estimate, scope, child),
                }
                cells.resize(width - usize::from(has_border), Value::Empty);
                cells.extend(border.clone());
                visitor(&cells, if at > own.start { lead } else { 0 });
            }
        }
    })
    .explained(move |row, column| {
        let (scope, step) = (*keys.get(row / each)?, steps.iter().find(|(term, ..)| term.name == column)?.2);
        match explained.ages().get(row % each) {
            Some(age) => Some(scope.key(step, *age)),
            None => child_key(&explained, scope, row % each - explained.ages().len(), step),
        }
    })
}

fn push_cohort(
    cells: &mut Vec<Value>,
    estimate: &Estimate,
    scope: Scope,
    at: usize,
    names_source: bool,
    trust: Option<&Trust>,
) {
    let Some(own) = estimate.cohorts(scope.region, scope.sex).get(at) else { return };
    let is_estimated = estimate.is_estimated(own.age);
    let (net, rate) = (is_estimated.then(|| estimate.net(own)), estimate.rate(own));
    cells.push(cohort(estimate, own.age));
    let figures =
        [Some(own.start), Some(own.survivors), Some(own.end), net, rate, Some(own.forward), Some(own.reverse)];
    cells.extend(figures.into_iter().map(Value::from));
    if let Some(parts) = estimate.parts(scope.region, scope.sex).get(at) {
        cells.extend(part_cells(parts, is_estimated));
    }
    if names_source {
        cells.push(Value::Term(if is_estimated { term!("estimate", "cohort") } else { term!("estimate", "none") }));
    }
    if let Some(range) = trust.and_then(|trust| trust.cohort(estimate, scope.region, scope.sex, at)) {
        cells.extend(row![range.low, range.high, sign(range.changes_sign())]);
    }
}

fn push_children(cells: &mut Vec<Value>, estimate: &Estimate, scope: Scope, at: usize) {
    let Some(own) = estimate.children(scope.region, scope.sex).get(at) else { return };
    let born = |part: usize| own.born.map(|born| born[part]);
    // Not an age at the first census, so it must not look like one.
    cells.extend(row![Value::Text(format!("→{}", own.age)), born(0), born(1), own.end, own.net]);
    cells.extend([Value::Empty, Value::Empty, Value::Empty]);
    cells.extend(part_cells(&own.parts, true).into_iter().take(part_columns(estimate).len()));
    cells.push(Value::Term(own.from.term()));
}

/// A row for each region and a column for each cohort that has an estimate, in tables of at most so many cohorts.
pub fn cohorts_across(estimate: &Estimate, sex: Sex, across: usize) -> Vec<Grid> {
    let ages = estimate.ages().iter().copied().filter(|age| estimate.is_estimated(*age));
    let table = |ages: &[AgeGroup]| {
        let mut columns = Grid::columns(&[(col!("region"), LABEL)]);
        columns.extend(ages.iter().map(|age| Column::named(age.to_string(), NET)));
        let row = |&id: &RegionId| {
            let nets = estimate.nets(id, sex);
            [region(estimate.data(), id)].into_iter().chain(ages.iter().map(|age| nets.get(*age).into())).collect()
        };
        Grid::with_columns(columns, estimate.regions().iter().map(row).collect())
    };
    ages.collect::<Vec<_>>().chunks(across).map(table).collect()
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

fn has_moved_borders(estimate: &Estimate) -> bool {
    estimate.regions().iter().any(|region| estimate.has_moved_border(*region))
}

fn border(estimate: &Estimate, region: RegionId) -> Value {
    estimate.has_moved_border(region).then_some(Value::Term(term!("border", "moved"))).into()
}

fn sign(changes: bool) -> Value {
    Value::Term(if changes { term!("sign", "changes") } else { term!("sign", "holds") })
}

/// Each region's total, class and outlook. With `trust`, the total's range.
pub fn classes(estimate: Arc<Estimate>, scopes: Vec<Scope>, trust: Option<Arc<Trust>>) -> Grid {
    let mut names = vec![
        (col!("net_migrants"), NET),
        (col!("class"), LABEL),
        (rate_term(&estimate), RATE),
        (col!("positive"), PEOPLE),
        (col!("negative"), PEOPLE),
        (col!("band_plus"), NET),
        (col!("band_minus"), NET),
    ];
    let steps = [&[(col!("net_migrants"), NET, Step::NetTotal)], part_columns(&estimate)].concat();
    if estimate.recipe() == Recipe::Recommended {
        names.extend(PART_COLUMNS.map(|(name, format, _)| (name, format)));
        names.extend([(col!("rate_margin"), Format::SignificantPerHundred(2)), (col!("verdict"), LABEL)]);
    }
    names.extend(trust.iter().flat_map(|_| [(col!("low"), NET), (col!("high"), NET), (col!("sign"), LABEL)]));
    let data = estimate.data();
    let parent = |region: &RegionId| data.nesting().parent(*region);
    let has_parents = data.all_units().windows(2).any(|pair| parent(&pair[0]) != parent(&pair[1]));
    let has_border = has_moved_borders(&estimate);
    if has_parents {
        names.push((col!("parent"), LABEL));
    }
    if has_border {
        names.push((col!("border"), LABEL));
    }
    let keys = scopes.clone();
    Grid::lazy(columns(&names), scopes.len(), move |at| {
        let Scope { region, sex, .. } = scopes[at];
        let (net, signs) = (estimate.total(region, sex), estimate.signs(region, sex));
        let [plus, minus] = estimate.outlook(net);
        let mut cells = whose(&estimate, scopes[at]);
        cells.extend(row![
            net,
            Value::Term(signs.class().term()),
            estimate.total_rate(region, sex),
            signs.positive,
            signs.negative,
            plus,
            minus
        ]);
        if let Some(parts) = estimate.total_parts(region, sex) {
            cells.extend(part_cells(&parts, true));
            cells.extend(row![estimate.rate_margin(region, sex), Value::Term(estimate.verdict(region, sex).term())]);
        }
        if let Some(range) = trust.as_ref().map(|trust| trust.total(&estimate, region, sex)) {
            cells.extend(row![range.low, range.high, sign(range.changes_sign())]);
        }
        let data = estimate.data();
        if has_parents {
            cells.push(data.nesting().parent(region).map(|own| Value::text(data.label(own))).into());
        }
        if has_border {
            cells.push(border(&estimate, region));
        }
        cells
    })
    .explained(move |row, column| {
        Some(keys.get(row)?.key(steps.iter().find(|(term, ..)| term.name == column)?.2, AgeGroup::ALL))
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
            let group = class.map_or(Value::Term(term!("region", "all")), |class| Value::Term(class.term()));
            rows.extend(nets.iter().map(|(age, net)| {
                let [plus, minus] = estimate.outlook(net);
                row![
                    group.clone(),
                    Value::text(estimate.period()),
                    sex,
                    regions,
                    cohort(estimate, age),
                    net,
                    plus,
                    minus
                ]
            }));
        }
    }
    let names = [
        (col!("class"), LABEL),
        (col!("period"), LABEL),
        (col!("sex"), LABEL),
        (col!("regions"), PEOPLE),
        COHORT,
        (col!("net_migrants"), NET),
        (col!("band_plus"), NET),
        (col!("band_minus"), NET),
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
    let names = [
        (col!("alternative"), LABEL),
        (col!("net_migrants"), NET),
        (col!("change"), NET),
        (col!("rank_correlation"), Format::Fixed(3)),
    ];
    Grid::with_columns(columns(&names), rows.collect())
}

/// Net migrants by single age, from a spline that keeps each cohort's total.
pub fn single_ages(estimate: &Estimate, scopes: &[Scope]) -> Result<Grid, Notice> {
    let mut rows = Vec::new();
    for &scope in scopes {
        let single = split_signed(&estimate.nets(scope.region, scope.sex))?;
        rows.extend(
            single.iter().map(|(age, net)| [whose(estimate, scope), row![cohort(estimate, age), net]].concat()),
        );
    }
    Ok(Grid::with_columns(columns(&[COHORT, (col!("net_migrants"), Format::Signed(1))]), rows))
}

/// The balancing equation, for the regions and sexes whose births and deaths allow it.
pub fn balance(aligned: &crate::study::net::Aligned, scopes: &[Scope]) -> Grid {
    let cells = |scope: &Scope| {
        let own = aligned.balance(scope.region, scope.sex)?;
        let registers =
            Value::Term(if own.estimated { term!("registers", "filled-in") } else { term!("registers", "complete") });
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
        (col!("start"), PEOPLE),
        (col!("births"), PEOPLE),
        (col!("deaths"), PEOPLE),
        (col!("end"), PEOPLE),
        (col!("net_migrants"), NET),
        (col!("registers"), LABEL),
    ];
    Grid::with_columns(columns(&names), scopes.iter().filter_map(cells).collect())
}

/// One region's total in each period, and per year.
pub fn timeline(estimates: &[Arc<Estimate>], scope: Scope) -> Grid {
    let cells = |estimate: &Arc<Estimate>| {
        let net = estimate.total(scope.region, scope.sex);
        let margin = estimate.margin_of(scope.region, scope.sex);
        [whose(estimate, scope), row![net, net / f64::from(estimate.years()), margin]].concat()
    };
    let names = [(col!("net_migrants"), NET), (col!("net_per_year"), NET), (col!("margin"), PEOPLE)];
    Grid::with_columns(columns(&names), estimates.iter().map(cells).collect())
}
