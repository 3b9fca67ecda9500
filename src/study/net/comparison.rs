//! Why two estimates of the same place differ: under the other recipe, or after a change of files.

use super::{Basis, Estimate};
use crate::model::{Notice, RegionId, Sex};
use crate::study::{Recipe, Settings};

/// The same settings under the other recipe.
pub fn other_recipe(settings: &Settings) -> Settings {
    let recipe = if settings.recipe == Recipe::Textbook { Recipe::Recommended } else { Recipe::Textbook };
    Settings { recipe, ..settings.clone() }
}

/// Each reason, with what it adds to the textbook's total to make the recommended one. They add up to the whole gap.
pub fn gap(textbook: &Estimate, recommended: &Estimate, region: RegionId, sex: Sex) -> Vec<(Notice, f64)> {
    let children = |estimate: &Estimate| estimate.children(region, sex).iter().map(|born| born.net).sum::<f64>();
    let first_old = recommended.first_unestimated_age();
    let old = textbook.cohorts(region, sex).iter().filter(|cohort| cohort.age.start() >= first_old);
    let parts = recommended.parts(region, sex).iter();
    let mut reasons = vec![
        if textbook.is_relative() {
            (notice!("gap-shared"), parts.map(|own| own.shared).sum())
        } else {
            (notice!("gap-set-aside"), -parts.map(|own| own.set_aside).sum::<f64>())
        },
        (notice!("gap-children"), children(recommended) - children(textbook)),
        (notice!("gap-old").count("age", first_old.into()), -old.map(|cohort| textbook.net(cohort)).sum::<f64>()),
    ];
    let explained: f64 = reasons.iter().map(|(_, people)| people).sum();
    let is_other_mortality = textbook.basis != Basis::Census && textbook.basis != recommended.basis;
    let rest = if is_other_mortality { notice!("gap-mortality") } else { notice!("gap-smoothing") };
    reasons.push((rest, recommended.total(region, sex) - textbook.total(region, sex) - explained));
    reasons
}

/// What is different in the second of two estimates, after files were added, removed or corrected.
pub fn changes(before: &Estimate, after: &Estimate) -> Vec<Notice> {
    let mut reasons = Vec::new();
    if before.period() != after.period() {
        reasons.push(notice!("change-period").text("before", before.period()).text("after", after.period()));
    }
    if before.regions().len() != after.regions().len() {
        reasons.push(
            notice!("change-regions").count("before", before.regions().len()).count("after", after.regions().len()),
        );
    }
    if before.survival_source() != after.survival_source() && !(before.sums_to_zero() && after.sums_to_zero()) {
        reasons.push(
            notice!("change-survival").term("before", before.survival_source()).term("after", after.survival_source()),
        );
    }
    let area = |estimate: &Estimate| {
        estimate.area(RegionId::ALL).map(|area| (estimate.data().label(area.region).to_owned(), area.treatment))
    };
    if area(before) != area(after) {
        reasons.extend(
            after.treatment(RegionId::ALL).map(|treatment| notice!("change-area").term("treatment", treatment)),
        );
    }
    if before.children_from() != after.children_from() {
        reasons.push(notice!("change-children"));
    }
    if reasons.is_empty() {
        reasons.push(notice!("change-figures"));
    }
    reasons
}
