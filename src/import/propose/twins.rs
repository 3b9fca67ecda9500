//! Columns with the very same labels, as counts beside their percentages under one heading.

use rustc_hash::{FxHashMap, FxHashSet};

use super::doubts::{Answer, Choice};
use super::families::Family;
use super::heads::Head;
use super::selection::{Selection, Table};
use crate::import::hints::column_letters;
use crate::import::label::SexWord;
use crate::import::{Fate, Part};
use crate::model::{Measure, Sex};

pub fn settle(table: Table, selection: &mut Selection) {
    let ages_before = |head: &Head| table.parts[..head.column].iter().filter(|part| **part == Part::Age).count().max(1);
    let mut seen: FxHashMap<_, usize> = FxHashMap::default();
    let mut rounds: Vec<Vec<Head>> = Vec::new();
    let key = |head: &Head| {
        let sex = head.sex.unwrap_or(SexWord::Known(Sex::Both));
        let measure = head.measure.filter(|measure| *measure != Measure::Population);
        (head.age, sex, head.when, head.season, measure, head.place.clone(), ages_before(head))
    };
    let own: Vec<&Head> = selection.heads.iter().filter(|head| !head.is_added && !head.is_hinted).collect();
    for head in &own {
        *seen.entry(key(head)).or_default() += 1;
    }
    let is_sum = |head: &Head| head.age.is_none() && own.iter().any(|other| other.age.is_some());
    let mut turns: FxHashMap<_, usize> = FxHashMap::default();
    for head in own.iter().filter(|head| seen[&key(head)] > 1 && !is_sum(head)) {
        let turn = *turns.entry(key(head)).and_modify(|turn| *turn += 1).or_default();
        rounds.resize_with(rounds.len().max(turn + 1), Vec::new);
        rounds[turn].push((*head).clone());
    }
    let name = |head: &Head| format!("{} ({})", head.words(table.sheet), column_letters(head.column)).trim().to_owned();
    let twins: Vec<Family> = rounds.iter().map(|heads| Family::new(table, heads.clone(), name(&heads[0]))).collect();
    if twins.is_empty() {
        return;
    }
    let choice = Choice {
        subject: String::new(),
        values: twins.iter().map(|own| own.name.clone()).collect(),
        others: Vec::new(),
    };
    let at = match choice.answer(table.hints, &mut selection.doubts) {
        Some(Answer::One(at)) => at,
        _ => evident_twin(&twins).unwrap_or_else(|| {
            selection.doubts.ask_columns(table, twins[1].heads[0].column, &choice);
            0
        }),
    };
    let chosen: FxHashSet<_> = twins[at].heads.iter().map(key).collect();
    for (_, family) in twins.iter().enumerate().filter(|(position, _)| *position != at) {
        let fate = if family.is_computed { Fate::Derived } else { Fate::Breakdown };
        let is_own = |head: &Head| family.heads.iter().any(|own| own.column == head.column);
        selection.set_aside(|head| (is_own(head) && chosen.contains(&key(head))).then_some(fate));
    }
}

fn evident_twin(twins: &[Family]) -> Option<usize> {
    let mut counts: Vec<usize> = (0..twins.len()).filter(|at| !twins[*at].is_computed).collect();
    if counts.iter().any(|at| twins[*at].varies()) {
        counts.retain(|at| twins[*at].varies());
    }
    let is_copy =
        |own: &Family, of: &Family| own.figures.iter().zip(&of.figures).all(|(own, of)| own.abs() == of.abs());
    let Some(&first) = counts.first() else {
        let is_share = |own: &Family| own.figures.iter().all(|figure| figure.abs() <= 100.0);
        return twins[1..]
            .iter()
            .all(|own| is_copy(own, &twins[0]) || (is_share(own) && !is_share(&twins[0])))
            .then_some(0);
    };
    if counts.iter().all(|at| is_copy(&twins[*at], &twins[first])) {
        return Some(first);
    }
    let sum = |at: &usize| twins[*at].sum();
    let all: Vec<&Family> = counts.iter().map(|at| &twins[*at]).collect();
    let is_sum = |at: &usize| twins[*at].is_sum_among(&all);
    let is_total = |at: &usize| {
        let says_so = |at: &usize| twins[*at].heads.iter().all(|head| head.is_total);
        says_so(at) && counts.iter().all(|other| other == at || (!says_so(other) && sum(other) <= sum(at)))
    };
    counts.iter().copied().find(|at| is_sum(at) || is_total(at))
}
