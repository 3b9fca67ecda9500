//! Names the files, regions, dates and settings that an estimate was given and does not use.

use std::collections::BTreeSet;

use super::{Basis, ChildrenFrom, Estimate};
use crate::model::{Kind, Notice, RegionId, When};
use crate::study::mortality::{self, Given};

/// A table this many years from a part of the period does not stand for it well.
const STRETCHED_YEARS: f64 = 7.5;

pub fn all(estimate: &Estimate) -> Vec<Notice> {
    let mut notices: Vec<Notice> =
        [reference, censuses, mortality_files, births].iter().filter_map(|check| check(estimate)).collect();
    if let Basis::Given(given) = &estimate.basis {
        notices.extend(mortality_regions(estimate, given));
        notices.extend(mortality_dates(estimate, given));
    }
    notices
}

fn used_reference(estimate: &Estimate) -> Option<RegionId> {
    let reference = estimate.aligned.coverage.reference?;
    let is_area = estimate.area(RegionId::ALL).is_some_and(|area| area.region == reference);
    (estimate.basis == Basis::Census || is_area).then_some(reference)
}

fn reference(estimate: &Estimate) -> Option<Notice> {
    let chosen = estimate.data().chosen_reference.filter(|chosen| !estimate.compared().contains(chosen))?;
    let notice = match used_reference(estimate) {
        Some(used) if used == chosen => return None,
        _ if estimate.aligned.coverage.reference == Some(chosen) => notice!("reference-unused"),
        _ => notice!("reference-lacks-census").text("period", estimate.period()),
    };
    Some(notice.region(estimate.data().label(chosen)))
}

fn censuses(estimate: &Estimate) -> Option<Notice> {
    // Beside deaths, a population may be their denominator.
    let divides_deaths = matches!(&estimate.basis, Basis::Given(given) if given.kind == Kind::Deaths);
    estimate.data().files_of_totals(used_reference(estimate)).filter(|_| !divides_deaths)
}

fn mortality_files(estimate: &Estimate) -> Option<Notice> {
    let data = estimate.data();
    let is_named = |file: &String| {
        estimate.unusable_mortality.iter().any(|notice| notice.place().is_some_and(|place| place.file == *file))
    };
    let others = mortality::alternatives(data)
        .into_iter()
        .filter(|given| !matches!(&estimate.basis, Basis::Given(own) if own == given));
    let mut files: Vec<String> =
        others.flat_map(|given| given.file_names(data)).filter(|file| !is_named(file)).collect();
    if !matches!(estimate.basis, Basis::Given(_)) {
        files.extend([Kind::SeparationFactors, Kind::InfantDeaths].into_iter().flat_map(|kind| data.file_names(kind)));
    }
    (!files.is_empty()).then(|| notice!("mortality-files-unused").list("files", files))
}

fn births(estimate: &Estimate) -> Option<Notice> {
    let files = Some(estimate.data().file_names(Kind::Births)).filter(|files| !files.is_empty())?;
    let notice = match estimate.children_from() {
        Some(ChildrenFrom::Births) => return None,
        None if estimate.chosen.mortality.exposure_from_births => return None,
        None => notice!("births-without-children"),
        Some(_) => notice!("births-fall-short").text("period", estimate.period()),
    };
    Some(notice.in_file(&files.join(", ")))
}

/// The regions whose tables serve the estimate.
fn owners(estimate: &Estimate, given: &Given) -> BTreeSet<RegionId> {
    estimate.plain_regions().filter_map(|part| given.owner(estimate.data(), part)).collect()
}

fn mortality_regions(estimate: &Estimate, given: &Given) -> Option<Notice> {
    let (data, owners) = (estimate.data(), owners(estimate, given));
    let is_idle = |region: &RegionId| {
        !owners.contains(region) && !data.label(*region).is_empty() && !given.tables_of(data, *region).is_empty()
    };
    let regions = data.labels(data.regions().filter(is_idle));
    (!regions.is_empty())
        .then(|| notice!("mortality-regions-unused").list("regions", regions).in_file(given.name(data)))
}

fn mortality_dates(estimate: &Estimate, given: &Given) -> Vec<Notice> {
    let (data, between) = (estimate.data(), estimate.aligned.interval.between);
    let (mut used, mut all, mut are_ratios) = (BTreeSet::new(), BTreeSet::new(), false);
    for owner in owners(estimate, given) {
        all.extend(
            given
                .tables_of(data, owner)
                .into_iter()
                .filter(|id| !given.is_ratios(data, *id) && !given.lacks_population(data, *id))
                .map(|id| id.when),
        );
        for sex in &estimate.aligned.coverage.sexes {
            for (id, _) in given.serving(data, owner, *sex, between) {
                used.insert(id.when);
                are_ratios |= given.is_ratios(data, id);
            }
        }
    }
    let listed = |dates: Vec<&When>| {
        dates.into_iter().filter(|when| **when != When::Any).map(When::to_string).collect::<Vec<_>>()
    };
    let far = listed(used.iter().filter(|when| between.is_far_from(**when)).collect());
    let idle = listed(all.difference(&used).collect());
    let mut notices = Vec::new();
    if are_ratios && used.contains(&When::Any) {
        notices.push(notice!("ratios-undated").count("years", estimate.years().into()));
    }
    if far.is_empty() && !are_ratios && between.widest_gap(used.iter().copied()) > STRETCHED_YEARS {
        notices.push(
            notice!("mortality-stretched").list("dates", listed(used.iter().collect())).text("period", between.period),
        );
    }
    if !far.is_empty() {
        let gap = used.iter().map(|when| between.gap_to(*when)).fold(0.0, f64::max);
        notices
            .push(notice!("mortality-far").list("dates", far).number("years", gap, 0).text("period", between.period));
    }
    if !idle.is_empty() {
        notices.push(notice!("mortality-dates-unused").list("dates", idle).text("period", between.period));
    }
    notices.into_iter().map(|notice| notice.in_file(given.name(data))).collect()
}
