//! The figures that a question shows: those that it needs, among their neighbours, so that the student must choose.

use crate::model::{AgeGroup, Key, Message, Step};
use crate::study::explain::Context;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label {
    Number(Key),
    Words(Message),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fact {
    pub label: Label,
    pub value: f64,
}

/// Rounded as they are shown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Givens {
    /// Those that stand alone.
    pub facts: Vec<Fact>,
    /// Those of a table by age, each with the age of its row.
    pub cells: Vec<(AgeGroup, Key, f64)>,
}

/// What a step's numbers are multiplied by to be shown, and with how many decimals.
pub fn unit_of(step: Step) -> (f64, u8) {
    match step {
        Step::Growth => (100.0, 4),
        Step::Ratio | Step::CountingRatio => (1.0, 5),
        _ => (1.0, 0),
    }
}

pub fn rounded(key: Key, value: f64) -> f64 {
    let (scale, decimals) = unit_of(key.step);
    let scale = scale * 10f64.powi(decimals.into());
    (value * scale).round() / scale
}

pub fn is_same_column(one: Key, other: Key) -> bool {
    (one.scope, one.step) == (other.scope, other.step)
}

/// The same number for the group so many groups older, or younger.
pub fn shifted(key: Key, groups: i32) -> Option<Key> {
    let width = key.age.width()?;
    let start = u16::try_from(i32::from(key.age.start()) + groups * i32::from(width)).ok()?;
    Some(Key { age: AgeGroup::span(start, width), ..key })
}

impl Givens {
    pub fn listed(needed: &[(Key, f64)]) -> Self {
        let mut needed = needed.to_vec();
        needed.sort_by_key(|(key, _)| (key.step, key.scope));
        let facts = needed.iter().map(|&(key, value)| Fact { label: Label::Number(key), value });
        Self { facts: facts.collect(), cells: Vec::new() }
    }

    /// A cohort's second count stands in the row of its age then, as a census would print it.
    pub fn tabled(context: &Context, needed: &[(Key, f64)]) -> Self {
        let (alone, by_age): (Vec<_>, Vec<_>) = needed.iter().partition(|(key, _)| key.age == AgeGroup::ALL);
        let years = context.estimate.map_or(0, |estimate| estimate.years());
        let mut givens = Self::listed(&alone);
        for &(key, value) in &by_age {
            let is_only = by_age.iter().filter(|(other, _)| is_same_column(key, *other)).count() == 1;
            let reach = if is_only { 2 } else { 1 };
            let neighbours = (-reach..=reach).filter_map(|groups| shifted(key, groups));
            let neighbours = neighbours.filter(|own| needed.iter().all(|(other, _)| other != own));
            let found = neighbours.filter_map(|own| Some((own, rounded(own, context.formula(own)?.1.evaluate()))));
            for (own, value) in [(key, value)].into_iter().chain(found) {
                if givens.cell(own).is_none() {
                    givens.cells.push((own.age.older(if own.step == Step::End { years } else { 0 }), own, value));
                }
            }
        }
        givens
    }

    /// Its row and its value.
    pub fn cell(&self, key: Key) -> Option<(AgeGroup, f64)> {
        self.cells.iter().find(|(_, own, _)| *own == key).map(|(row, _, value)| (*row, *value))
    }
}
