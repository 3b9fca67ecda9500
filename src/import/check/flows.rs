//! What a table of flows must have: no sums among its places, and in a matrix the same places on both sides.

use rustc_hash::FxHashMap;

use crate::import::interpret::harvest::Harvest;
use crate::import::label::tokens::spell;
use crate::import::thresholds::MARGIN_SHARE;
use crate::import::{Fate, habits};
use crate::model::{Notice, Role, Series};

type Side = fn(&Series) -> u32;

const SIDES: [Side; 2] = [|flow| flow.region, |flow| flow.origin.unwrap_or(flow.region)];

pub fn check(flows: &mut Vec<Series>, harvest: &mut Harvest) -> Result<(), Notice> {
    for (side, other) in [(SIDES[0], SIDES[1]), (SIDES[1], SIDES[0])] {
        while let Some(margin) = margin(flows, harvest, side, other) {
            for flow in flows.extract_if(.., |flow| side(flow) == margin) {
                harvest.fates.extend(flow.cells.iter().map(|cell| (*cell, Fate::Checked)));
            }
            let name = harvest.places.list[margin as usize].name.clone();
            harvest.notes.remark(notice!("read-aggregates").list("regions", vec![name]));
        }
    }
    let [destinations, origins] = SIDES.map(|side| sums(flows, harvest, side));
    let places = (0..).zip(harvest.places.list.iter());
    let is_lone = |at: &u32| origins.contains_key(at) != destinations.contains_key(at);
    let lone: Vec<String> = places.filter(|(at, _)| is_lone(at)).map(|(_, place)| place.name.clone()).collect();
    if harvest.traits.is_matrix && !lone.is_empty() {
        return Err(notice!("read-not-square").list("regions", lone));
    }
    Ok(())
}

/// The people of each ordinary place on one side.
fn sums(flows: &[Series], harvest: &Harvest, side: Side) -> FxHashMap<u32, f64> {
    let mut sums = FxHashMap::default();
    for flow in flows.iter().filter(|flow| harvest.places.list[side(flow) as usize].role == Role::Unit) {
        *sums.entry(side(flow)).or_default() +=
            if flow.origin == Some(flow.region) { 0.0 } else { flow.values.total() };
    }
    sums
}

/// A row or a column that holds about as many as all the others, and is on one side only or is called as a country is.
fn margin(flows: &[Series], harvest: &Harvest, side: Side, other: Side) -> Option<u32> {
    let own = sums(flows, harvest, side);
    let (&largest, &size) = own.iter().max_by(|one, other| one.1.total_cmp(other.1).then(other.0.cmp(one.0)))?;
    let (stays, moves): (Vec<&Series>, Vec<&Series>) = flows.iter().partition(|flow| flow.origin == Some(flow.region));
    let moved = own.values().sum::<f64>() - size;
    let stayed: f64 = stays.iter().filter(|flow| flow.region != largest).map(|flow| flow.values.total()).sum();
    let is_near = |sum: f64| size.min(sum) >= MARGIN_SHARE * size.max(sum);
    let is_lone = harvest.traits.is_matrix && !moves.iter().any(|flow| other(flow) == largest);
    let is_country = habits::is_only_a_country(&spell(&harvest.places.list[largest as usize].name));
    let is_sum = own.len() > 2 && size > 0.0 && (is_near(moved) || is_near(moved + stayed));
    (is_sum && (is_lone || is_country)).then_some(largest)
}
