//! Saved studies leave out what equals a default, so **a default here is part of the format**: to change one,
//! raise the format's version and write the old value in its migration.

use serde::{Deserialize, Serialize};

use super::age_projection::AgeProjectionSettings;
use super::net::{KeptArea, KeptRange};
use super::{curves::CurveSettings, flows::FlowSettings, profile::ProfileSettings, projection::ProjectionSettings};
use crate::methods::choice;
use crate::methods::life_table::Family;
use crate::methods::smoothing::Smoothing;
use crate::model::Period;

/// Every choice of method in a study.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Settings {
    /// Which way from two censuses to net migration.
    pub recipe: Recipe,
    /// What only the recommended recipe reads.
    pub recommended: RecommendedSettings,
    /// What is done to each census.
    pub corrections: Corrections,
    /// Where survival comes from.
    pub mortality: Mortality,
    /// How net migrants are reported.
    pub net: NetSettings,
    /// Regions (a name or a code), each with the zone that it merges into.
    pub zones: Vec<(String, String)>,
    /// The region that serves as the reference for census survival ratios, and is left out of the results.
    pub reference: Option<String>,
    /// Codes that carry two names, each with whether they are one place.
    #[doc(hidden)]
    pub codes: Vec<(String, bool)>,
    #[doc(hidden)]
    pub curves: CurveSettings,
    #[doc(hidden)]
    pub flows: FlowSettings,
    #[doc(hidden)]
    pub projection: ProjectionSettings,
    #[doc(hidden)]
    pub age_projection: AgeProjectionSettings,
    #[doc(hidden)]
    pub profile: ProfileSettings,
}

choice! {
    /// A way from two censuses to net migration. `docs/methods.md` has both.
    Recipe in "recipe" {
        /// The one that courses teach.
        #[default]
        Textbook = "textbook",
        /// Closer to known migration, and with a margin. It does not smooth, goes forward and includes children.
        Recommended = "recommended",
    }
}

choice! {
    /// How people were counted.
    Counts in "counts" {
        /// By a census.
        #[default]
        Census = "census",
        /// By a register, or as official estimates. The margin is then narrower.
        Register = "register",
    }
}

/// What only the recommended recipe reads.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct RecommendedSettings {
    /// A country's code or name, `each` where the regions are countries, or `none`. Without it the files tell.
    pub country: Option<String>,
    /// How people were counted.
    pub counts: Counts,
    /// The country's net international migration in a period, in place of the UN's.
    pub national_totals: Vec<(Period, f64)>,
    #[doc(hidden)]
    pub kept_area: Option<KeptArea>,
}

#[doc(hidden)]
impl RecommendedSettings {
    pub fn national_total(&self, period: Period) -> Option<f64> {
        self.national_totals.iter().find(|(own, _)| *own == period).map(|(_, total)| *total)
    }

    pub fn set_national_total(&mut self, period: Period, total: Option<f64>) {
        self.national_totals.retain(|(own, _)| *own != period);
        self.national_totals.extend(total.map(|total| (period, total)));
    }
}

choice! {
    /// The growth rate that moves a census to mid-year.
    Growth in "growth" {
        /// That of its region and sex.
        #[default]
        Total = "total",
        /// That of each age group.
        ByAge = "by-age",
    }
}

/// What is done to each census before cohorts are followed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Corrections {
    /// The smoothing formula.
    pub smoothing: Smoothing,
    /// Whether smoothed counts are scaled back to the census total.
    pub rescale: bool,
    /// Whether the 1/16 formula reads the open group.
    pub smooth_open_group: bool,
    /// The years of censuses that are not to be smoothed again.
    pub already_smoothed: Vec<i16>,
    /// How each census moves to 30 June.
    pub growth: Growth,
}

impl Default for Corrections {
    fn default() -> Self {
        Self {
            smoothing: Smoothing::UnitedNations,
            rescale: true,
            smooth_open_group: false,
            already_smoothed: Vec::new(),
            growth: Growth::Total,
        }
    }
}

choice! {
    /// A source of survival ratios.
    Survival in "survival" {
        /// The first of the others that the study's files allow.
        #[default]
        Best = "best",
        /// Ratios, a life table or deaths that the user gave.
        Table = "table",
        /// Census survival ratios.
        Census = "census",
        /// A model life table.
        Model = "model",
    }
}

/// Where survival comes from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Mortality {
    /// The kind of source.
    pub survival: Survival,
    /// The model table's life expectancy at birth, of men and of women.
    pub life_expectancy: [f64; 2],
    /// The model table's risk of dying before age 5, of boys and of girls, in place of the life expectancy.
    pub child_mortality: Option<[f64; 2]>,
    /// The model table's family.
    pub family: Family,
    /// The file to use, where several give the same mortality.
    pub file: Option<String>,
    /// The user's separation factors at age 0 and at 1-4, for tables that Saldo builds.
    pub separation: [Option<f64>; 2],
    /// Whether death rates at ages 0-4 take their exposure from births and deaths.
    pub exposure_from_births: bool,
}

impl Default for Mortality {
    fn default() -> Self {
        Self {
            survival: Survival::Best,
            life_expectancy: [72.0, 77.0],
            child_mortality: None,
            family: Family::Brass,
            file: None,
            separation: [None; 2],
            exposure_from_births: false,
        }
    }
}

/// How net migrants are reported.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct NetSettings {
    /// The weight of the forward estimate, from 0 (reverse) to 1 (forward).
    pub forward_weight: f64,
    /// Whether rates are per year, not per period.
    pub per_year: bool,
    /// Whether children born between the censuses are estimated and added to the totals.
    pub children: bool,
    /// The outlook for the next period, as shares added to net migration.
    pub band: [f64; 2],
    #[doc(hidden)]
    pub kept_range: Option<KeptRange>,
}

impl Default for NetSettings {
    fn default() -> Self {
        Self { forward_weight: 1.0, per_year: false, children: false, band: [0.10, -0.05], kept_range: None }
    }
}
