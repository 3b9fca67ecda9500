//! Ways of showing a study, such as a view's tab. Its selection keeps them, so their names are part of the format.

use crate::methods::single_ages::Split;
use crate::methods::spline::Interpolation;
use crate::methods::{Choice, choice};
use crate::model::{Kind, RegionId, Worded};
use crate::study::data::Data;
use crate::study::projection::has_components;
use crate::study::selection::Selection;
use crate::study::{Estimate, Study};

/// From so many regions on, their map or ranking says more than their sum.
const MANY_REGIONS: usize = 10;

pub trait Showing: Choice + Worded + Default {
    /// What the selection calls it.
    const OPTION: &str;

    fn of(selection: &Selection) -> Self {
        selection.option(Self::OPTION).unwrap_or_default()
    }

    fn choose(self, selection: &mut Selection) {
        selection.set_option(Self::OPTION, self);
    }
}

macro_rules! showing {
    ($($option:literal: $type:ident in $family:literal $variants:tt)*) => {$(
        choice! { $type in $family $variants }

        impl Showing for $type {
            const OPTION: &str = $option;
        }
    )*};
}

showing! {
    "population": PopulationTab in "tab" {
        #[default]
        Pyramids = "pyramids",
        Quality = "quality",
        Smoothing = "smoothing",
    }
    "net": NetTab in "tab" {
        #[default]
        Summary = "summary",
        Regions = "regions",
        Borders = "borders",
        Trust = "trust",
        Steps = "steps",
        Accuracy = "accuracy",
    }
    "curves": CurvesTab in "tab" {
        #[default]
        Fit = "fit",
        Groups = "groups",
        EveryFit = "every-fit",
        Forecast = "forecast",
        Spline = "spline",
    }
    "projection": ProjectionTab in "projection-tab" {
        #[default]
        Ahead = "ahead",
        Growth = "growth",
        Compared = "compared",
        Backtest = "backtest",
        Regions = "regions",
        Profiles = "profiles",
        Scenarios = "scenarios",
    }
    "unit": Unit in "look" {
        #[default]
        Counts = "counts",
        Shares = "shares",
    }
    "ages": Ages in "look" {
        #[default]
        FiveYear = "five-year",
        Single = "single",
    }
    "stage": Stage in "look" {
        #[default]
        Corrected = "corrected",
        Counted = "counted",
    }
    "colour": Colour in "look" {
        #[default]
        Rate = "rate",
        Class = "class",
    }
    "compare": Compared in "look" {
        #[default]
        ThisPeriod = "this-period",
        EveryPeriod = "every-period",
    }
}

impl Showing for Split {
    const OPTION: &str = "split";
}

impl Showing for Interpolation {
    const OPTION: &str = "spline";
}

impl ProjectionTab {
    pub fn is_by_age(self) -> bool {
        matches!(self, Self::Ahead | Self::Growth | Self::Compared | Self::Backtest)
    }
}

/// A study opens on the model that its files or its settings were made for.
pub fn projection_tab(study: &Study, data: &Data) -> ProjectionTab {
    let first = match () {
        () if study.settings.age_projection != Default::default() => ProjectionTab::Ahead,
        () if has_components(data) => ProjectionTab::Regions,
        () if data.has(Kind::MigrantsByAge) => ProjectionTab::Profiles,
        () if study.settings.projection != Default::default() => ProjectionTab::Regions,
        () if data.census_years().len() < 2 && (data.has(Kind::Flows) || data.has(Kind::Births)) => {
            ProjectionTab::Regions
        }
        () => ProjectionTab::Ahead,
    };
    study.selection.option(ProjectionTab::OPTION).unwrap_or(first)
}

/// Whether a result opens on its regions, and not on its ages.
pub fn leads_with_regions(estimate: &Estimate, region: RegionId) -> bool {
    let is_many = estimate.regions().len() >= MANY_REGIONS || !estimate.has_measured_ages(region);
    region == RegionId::ALL && estimate.regions().len() > 1 && is_many
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::samples::Sample;

    #[test]
    fn many_regions_lead_until_one_is_chosen() {
        let leads = |sample: Sample, region: fn(&Estimate) -> RegionId| {
            let study = sample.open().unwrap();
            let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
            leads_with_regions(&estimate, region(&estimate))
        };
        assert!(leads(Sample::Queretaro, |_| RegionId::ALL));
        assert!(!leads(Sample::Queretaro, |estimate| estimate.regions()[0]));
        assert!(!leads(Sample::Campeche, |_| RegionId::ALL));
    }

    #[test]
    fn the_names_of_format_1_are_understood_and_an_unknown_one_is_passed_over() {
        let saved = r#"{"options":{"net":"steps","unit":"shares","split":"beers-modified","curves":"later"}}"#;
        let selection: Selection = serde_json::from_str(saved).unwrap();
        assert_eq!((NetTab::of(&selection), Unit::of(&selection)), (NetTab::Steps, Unit::Shares));
        assert_eq!((Split::of(&selection), CurvesTab::of(&selection)), (Split::BeersModified, CurvesTab::Fit));
        assert_eq!((Split::default(), Interpolation::default()), (Split::Sprague, Interpolation::NotAKnot));
    }
}
