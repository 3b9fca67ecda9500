//! Both censuses of an estimate, at every step before cohorts.

use super::net::{columns, whose};
use super::{LABEL, PEOPLE, row};
use crate::model::{AgeGroup, ByAge, Notice, RegionId, Scope, Step, Term};
use crate::study::Estimate;
use crate::study::census::Stages;
use crate::tables::grid::{Format, Grid, Value};

const TENTHS: Format = Format::Fixed(1);
const COLUMNS: [(Term, Format); 7] = [
    (col!("date"), LABEL),
    (col!("age"), LABEL),
    (col!("counted"), PEOPLE),
    (col!("prorated"), TENTHS),
    (col!("corrected"), TENTHS),
    (col!("growth_rate"), Format::PerHundred(3)),
    (col!("mid_year"), TENTHS),
];

/// For the regions and sexes that were computed on their own.
pub fn steps(estimate: &Estimate, scopes: &[Scope]) -> Result<Grid, Notice> {
    let (aligned, period) = (estimate.aligned(), estimate.period());
    let is_own = |scope: &&Scope| scope.region != RegionId::ALL && aligned.coverage.sexes.contains(&scope.sex);
    let (mut rows, mut named) = (Vec::new(), Vec::new());
    for scope in scopes.iter().filter(is_own) {
        let pair = aligned.pair::<f64>(scope.region, scope.sex)?;
        for ((stages, moved), year) in pair.stages.iter().zip(&pair.mid_year).zip([period.from, period.to]) {
            for (at, (age, corrected)) in stages.corrected.iter().enumerate() {
                let within = |counts: &ByAge| {
                    counts.iter().filter(|(own, _)| age.contains(*own)).map(|(_, people)| people).sum::<f64>()
                };
                let (counted, prorated) = (within(&stages.count.by_age), stages.grouped.values()[at]);
                let cells =
                    row![Value::text(stages.count.when), age, counted, prorated, corrected, pair.growth, within(moved)];
                rows.push([whose(estimate, *scope), cells].concat());
                named.push((Scope { year: Some(year), ..*scope }, age, steps_of(stages, moved, at)));
            }
        }
    }
    Ok(Grid::with_columns(columns(&COLUMNS), rows).explained(move |row, column| {
        let &(scope, age, [counted, corrected, mid_year]) = named.get(row)?;
        Some(match column {
            "counted" => scope.key(counted?, age),
            "prorated" => scope.key(Step::Grouped, age),
            "corrected" => scope.key(corrected?, age),
            "growth_rate" => Scope { year: None, ..scope }.key(Step::Growth, AgeGroup::ALL),
            "mid_year" => scope.key(mid_year?, age),
            _ => return None,
        })
    }))
}

/// The steps that name a group as counted, as corrected and at mid-year. A sum that only this table makes has none.
fn steps_of(stages: &Stages, moved: &ByAge, at: usize) -> [Option<Step>; 3] {
    let age = stages.corrected.ages()[at];
    let is_usual_group = || stages.count.by_age.five_year_groups().is_ok_and(|groups| groups.get(age).is_some());
    let counted = match stages.count.by_age.get(age) {
        Some(_) => Some(Step::Counted),
        None => is_usual_group().then_some(Step::CountedGroup),
    };
    let is_smoothed = stages.corrected.values()[at] != stages.grouped.values()[at];
    let moves_by_group = moved.get(age).is_some() || !stages.prorated.is_single_ages();
    [counted, Some(if is_smoothed { Step::Corrected } else { Step::Grouped }), moves_by_group.then_some(Step::MidYear)]
}
