//! Regions and dates of a population whose ages the file withholds.

use rustc_hash::{FxHashMap, FxHashSet};

use super::fitting::Checked;
use super::ladder::group;
use crate::import::interpret::harvest::Harvest;
use crate::import::reading::Fault;
use crate::import::thresholds::{CENTENARIANS, HALF_A_PERSON};
use crate::import::{Fate, Question};
use crate::model::{Sex, When};

pub fn time(own: &Checked) -> (u32, When) {
    (own.key.region, own.key.when)
}

/// Whether its ages add up to its own total, or its region and date are among those `confirmed` by both sexes.
pub fn is_confirmed(own: &Checked, confirmed: &FxHashSet<(u32, When)>) -> bool {
    own.total.is_some_and(|total| (total.value - own.size()).abs() < HALF_A_PERSON) || confirmed.contains(&time(own))
}

/// The regions and dates whose men and women add up to a total of both.
pub fn confirmed_by_both_sexes(all: &[Checked]) -> FxHashSet<(u32, When)> {
    let mut left: FxHashMap<(u32, When), f64> = FxHashMap::default();
    left.extend(
        all.iter().filter(|own| own.key.sex == Sex::Both).filter_map(|own| Some((time(own), own.total?.value))),
    );
    for own in all.iter().filter(|own| own.key.sex != Sex::Both) {
        left.entry(time(own)).and_modify(|left| *left -= own.size());
    }
    left.into_iter().filter(|(_, left)| left.abs() < HALF_A_PERSON).map(|(key, _)| key).collect()
}

/// Leaves out each region and date that has no ages or withholds some, and gives their names.
pub fn drop_withheld(
    all: &mut Vec<Checked>,
    harvest: &mut Harvest,
    confirmed: &FxHashSet<(u32, When)>,
) -> Result<Vec<String>, Fault> {
    if all.iter().all(|own| own.has_ages() && own.masked.is_none()) {
        return Ok(Vec::new());
    }
    let by_sex: FxHashSet<_> = all.iter().filter(|own| own.key.sex != Sex::Both && own.has_ages()).map(time).collect();
    let lacks = |own: &Checked| {
        let is_needed = !is_confirmed(own, confirmed) && (own.key.sex != Sex::Both || !by_sex.contains(&time(own)));
        let masked = own.masked.filter(|masked| is_needed && group(masked).start() < CENTENARIANS)?;
        let values = &own.series.values;
        let is_covered = values.ages().iter().any(|age| age.overlaps(group(&masked)));
        (!is_covered || values.first_gap().is_some()).then_some(masked)
    };
    let withheld: FxHashSet<_> = all.iter().filter(|own| lacks(own).is_some()).map(time).collect();
    let with_ages: FxHashSet<_> = all.iter().filter(|own| own.has_ages()).map(time).collect();
    let is_kept = |own: &Checked| with_ages.contains(&time(own)) && !withheld.contains(&time(own));
    if let Some((own, masked)) = all
        .iter()
        .filter_map(|own| Some((own, lacks(own)?)))
        .find(|(_, masked)| !harvest.left_out.contains(&masked.cell))
    {
        // One blank among a region's figures is a slip to mend; offices withhold whole rows.
        let is_slip = withheld.len() == 1 && own.series.values.ages().len() > 1;
        if harvest.is_tidy || is_slip || !all.iter().any(is_kept) {
            let notice = harvest.about(own.key, notice!("read-empty-count").text("age", group(&masked)));
            return Err(Fault::asking(Question::Cell, notice.at(harvest.place(masked.cell))));
        }
    }
    if !all.iter().any(is_kept) {
        // The user left a count out of the only region, which then goes on without it.
        return Ok(Vec::new());
    }
    Ok(leave_out(all, harvest, |own| !is_kept(own), &withheld))
}

pub fn leave_out(
    all: &mut Vec<Checked>,
    harvest: &mut Harvest,
    is_left_out: impl Fn(&Checked) -> bool,
    withheld: &FxHashSet<(u32, When)>,
) -> Vec<String> {
    let (mut names, mut seen) = (Vec::new(), FxHashSet::default());
    for own in all.extract_if(.., |own| is_left_out(own)) {
        let name = format!("{} {}", harvest.places.list[own.key.region as usize].name, own.key.when).trim().to_owned();
        let is_nameless =
            !withheld.contains(&time(&own)) && harvest.places.list[own.key.region as usize].name.is_empty();
        let is_total = harvest.places.list[own.key.region as usize].says_total;
        let fate = if is_nameless {
            Fate::Unexplained
        } else if is_total {
            Fate::Total
        } else {
            Fate::Incomplete
        };
        harvest.fates.extend(
            own.series.cells.iter().chain(own.total.as_ref().map(|total| &total.cell)).map(|cell| (*cell, fate)),
        );
        if fate == Fate::Incomplete && seen.insert(name.clone()) {
            names.push(name);
        }
    }
    names
}
