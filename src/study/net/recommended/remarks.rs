//! What the recommended recipe did with a study, and what the user should know of it.

use super::Treatment;
use super::area::{WHOLE_COUNTRY, share_of_country};
use crate::atlas::Country;
use crate::methods::recommended::{ROUGH, TOO_OLD, residual_rate, zigzag};
use crate::model::{ByAge, Notice, RegionId, Sex};
use crate::study::country::Countries;
use crate::study::net::Basis;
use crate::study::subset::GUESSED_RATIOS_FILE;
use crate::study::{Counts, Estimate, Survival};

const PANDEMIC: [f64; 2] = [2020.25, 2022.0];
/// The years that the UN's tables cover, with five to spare.
const TABLES_REACH: [f64; 2] = [1945.0, 2055.0];
/// An area this much larger than a country is not in it.
const TOO_LARGE: f64 = 1.25;

#[doc(hidden)]
impl Estimate {
    /// How the area of a region was treated. Countries that are each an area have no treatment together.
    pub fn treatment(&self, region: RegionId) -> Option<Notice> {
        let area = self.area(region)?;
        let notice = match area.treatment {
            Treatment::AsSeen => notice!("treatment-as-seen"),
            Treatment::Repaired => notice!("treatment-repaired"),
            Treatment::National { total, is_users: true } => notice!("treatment-users-total").number("total", total, 0),
            Treatment::National { total, is_users: false } => {
                notice!("treatment-un-total").number("total", (total / 1000.0).round() * 1000.0, 0)
            }
        };
        Some(notice.share("zigzag", area.zigzag))
    }
}

pub fn warnings(estimate: &Estimate) -> Vec<Notice> {
    let checks = [
        guessed,
        pandemic,
        beyond_the_tables,
        country_among_regions,
        larger_than_the_country,
        better_beside_the_country,
    ];
    let more = [smooth_reference, idle_national_total, idle_register, idle_census_ratios, young_open_cohort];
    checks.iter().chain(&more).filter_map(|check| check(estimate)).collect()
}

fn guessed(estimate: &Estimate) -> Option<Notice> {
    let data = estimate.data();
    match estimate.basis {
        _ if estimate.lacks_its_country() => Some(notice!("which-country")),
        Basis::Atlas(Countries::Unknown) => Some(notice!("mortality-guessed")),
        Basis::Atlas(Countries::Each) => {
            let unknown =
                data.labels(estimate.plain_regions().filter(|part| Countries::Each.of(data, *part).is_none()));
            (!unknown.is_empty()).then(|| notice!("countries-guessed").list("regions", unknown))
        }
        Basis::Given(ref given) if given.name(data) == GUESSED_RATIOS_FILE => Some(notice!("mortality-guessed")),
        Basis::Given(ref given) if estimate.told?.is_each() => {
            let lacking = data.labels(estimate.plain_regions().filter(|part| given.owner(data, *part).is_none()));
            (!lacking.is_empty())
                .then(|| notice!("countries-from-un").list("regions", lacking).in_file(given.name(data)))
        }
        _ => None,
    }
}

/// The census days, if mortality is the UN's.
fn moments_of_un_tables(estimate: &Estimate) -> Option<[f64; 2]> {
    let is_uns = matches!(estimate.basis, Basis::Atlas(Countries::One(_) | Countries::Each));
    is_uns.then_some(estimate.aligned.interval.between.moments)
}

fn pandemic(estimate: &Estimate) -> Option<Notice> {
    let [from, to] = moments_of_un_tables(estimate)?;
    (from < PANDEMIC[1] && to > PANDEMIC[0]).then(|| notice!("pandemic-deaths"))
}

fn beyond_the_tables(estimate: &Estimate) -> Option<Notice> {
    let [from, to] = moments_of_un_tables(estimate)?;
    (from < TABLES_REACH[0] || to > TABLES_REACH[1]).then(|| notice!("atlas-out-of-years"))
}

/// The country, and the area's share of its people at the second census.
fn in_country(estimate: &Estimate) -> Option<(Notice, f64)> {
    let Countries::One(country) = estimate.told?.countries else { return None };
    Some((country.term(), share_of_country(estimate, estimate.aligned.area_rows(), country).ok()?[1]))
}

/// A state may bear its country's name, but not have its size.
fn country_among_regions(estimate: &Estimate) -> Option<Notice> {
    let (data, regions) = (estimate.data(), estimate.compared());
    if regions.len() < 2 || estimate.told?.is_each() {
        return None;
    }
    let is_whole = |(row, region): &(usize, &RegionId)| {
        let shares = Country::named(data.key(**region))
            .and_then(|country| share_of_country(estimate, *row..row + 1, country).ok());
        shares.is_some_and(|[_, share]| (share - 1.0).abs() <= WHOLE_COUNTRY)
    };
    let (_, whole) = regions.iter().enumerate().find(is_whole)?;
    Some(notice!("country-among-regions").region(data.label(*whole)))
}

fn larger_than_the_country(estimate: &Estimate) -> Option<Notice> {
    let (country, share) = in_country(estimate)?;
    (share > TOO_LARGE).then(|| notice!("larger-than-country").term("country", country).number("times", share, 1))
}

fn better_beside_the_country(estimate: &Estimate) -> Option<Notice> {
    estimate.area(RegionId::ALL).filter(|area| area.treatment == Treatment::Repaired && !area.is_kept)?;
    let (country, share) = in_country(estimate)?;
    (share < 1.0 - WHOLE_COUNTRY).then(|| notice!("better-beside-country").term("country", country))
}

/// Estimates or projections have none of the censuses' errors of counting, so none would be set aside.
fn smooth_reference(estimate: &Estimate) -> Option<Notice> {
    let (data, coverage) = (estimate.data(), &estimate.aligned.coverage);
    let reference = coverage.reference.filter(|own| {
        *own != RegionId::EVERYONE && !data.is_in_a_file_of(*own, &coverage.regions, estimate.period().to)
    })?;
    estimate.area(RegionId::ALL).filter(|area| area.region == reference && !area.is_rough())?;
    let residuals = |sex: &Sex| {
        let cohorts = estimate.cohorts(estimate.whole(), *sex);
        ByAge::from_fn(estimate.ages.clone(), |at, age| residual_rate(age, cohorts[at].end, cohorts[at].survivors))
    };
    let own = zigzag(&coverage.sexes.iter().map(residuals).collect::<Vec<_>>());
    (own > ROUGH).then(|| notice!("smooth-reference").region(data.label(reference)).share("zigzag", own))
}

fn idle_national_total(estimate: &Estimate) -> Option<Notice> {
    estimate.chosen.recommended.national_total(estimate.period())?;
    match estimate.area(RegionId::ALL).map(|area| area.treatment) {
        Some(Treatment::National { .. }) => None,
        Some(Treatment::AsSeen) => Some(notice!("national-total-not-needed")),
        _ => Some(notice!("national-total-not-whole")),
    }
}

fn idle_register(estimate: &Estimate) -> Option<Notice> {
    let is_rough = estimate.recommended.as_ref()?.areas.iter().any(|area| area.is_rough());
    (is_rough && estimate.chosen.recommended.counts == Counts::Register).then(|| notice!("register-is-rough"))
}

fn idle_census_ratios(estimate: &Estimate) -> Option<Notice> {
    (estimate.chosen.mortality.survival == Survival::Census).then(|| notice!("census-survival-unused"))
}

fn young_open_cohort(estimate: &Estimate) -> Option<Notice> {
    let open = *estimate.ages.last()?;
    (open.start() + estimate.years() < TOO_OLD).then(|| notice!("open-cohort-young").text("age", open))
}
