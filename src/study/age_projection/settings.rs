//! What the user chooses of a projection by age.

use serde::{Deserialize, Serialize};

use super::Rest;
use crate::methods::age_projection::Levers;
use crate::methods::age_projection::fertility::Pattern;
use crate::methods::choice;

pub const MOST_YEARS: u16 = 100;
pub const MOST_SCENARIOS: usize = 6;
/// The most that a scenario multiplies migration or fertility by.
pub const MOST_SCALE: f64 = 5.0;

choice! {
    Model in "ahead-model" {
        #[default]
        CohortChange = "cohort-change",
        HamiltonPerry = "hamilton-perry",
        Components = "components",
        Multiregional = "multiregional",
        Biregional = "biregional",
    }
}

impl Model {
    /// Whether it needs life tables, and so has births and deaths.
    pub fn has_components(self) -> bool {
        self == Self::Components || self.has_flows()
    }

    pub fn has_flows(self) -> bool {
        matches!(self, Self::Multiregional | Self::Biregional)
    }

    /// Whether a scenario can change its migration and fertility.
    pub fn has_levers(self) -> bool {
        self != Self::HamiltonPerry
    }

    /// Whether its migration can fade, and its fertility go on falling.
    pub fn has_trends(self) -> bool {
        self.has_levers() && !self.has_flows()
    }
}

choice! {
    Migration in "ahead-migration" {
        #[default]
        Fading = "fading",
        Observed = "observed",
        None = "none",
    }
}

/// Values by year. One without a year holds throughout.
pub type Path = Vec<(Option<i16>, f64)>;

/// Reads `2030:1.8`, several of them, or one value alone.
pub fn read_path(text: &str, separator: char, read: impl Fn(&str) -> Option<f64>) -> Option<Path> {
    let mut path = Path::new();
    for point in text.split(separator).map(str::trim).filter(|point| !point.is_empty()) {
        let (year, value) = match point.split_once(':') {
            Some((year, value)) => (Some(year.trim().parse().ok().filter(|year| (1000..3000).contains(year))?), value),
            None => (None, point),
        };
        let place = path.binary_search_by_key(&year, |(own, _)| *own).err()?;
        path.insert(place, (year, read(value.trim())?));
    }
    (path.len() < 2 || path[0].0.is_some()).then_some(path)
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct AgeProjectionSettings {
    pub model: Model,
    pub years: u16,
    pub scenarios: Vec<Scenario>,
    /// Whether a model of flows reads two censuses, for the fall in fertility between them.
    pub flows_with_trend: bool,
    /// In a study that was cut down to one region: the others, as one.
    pub rest: Option<Rest>,
}

impl Default for AgeProjectionSettings {
    fn default() -> Self {
        Self {
            model: Model::default(),
            years: 30,
            scenarios: vec![Scenario::default()],
            flows_with_trend: false,
            rest: None,
        }
    }
}

impl AgeProjectionSettings {
    pub fn reads_one_census(&self) -> bool {
        self.model.has_flows() && !self.flows_with_trend
    }

    /// How many scenarios are projected. A model without levers has one.
    pub fn count(&self) -> usize {
        if self.model.has_levers() { self.scenarios.len().clamp(1, MOST_SCENARIOS) } else { 1 }
    }

    /// The chosen position if it is among those, or else the first.
    pub fn position(&self, chosen: usize) -> usize {
        if chosen < self.count() { chosen } else { 0 }
    }

    pub fn scenario(&self, chosen: usize) -> Scenario {
        self.scenarios.get(self.position(chosen)).cloned().unwrap_or_default()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scenario {
    pub name: String,
    pub migration: Migration,
    pub migration_scale: f64,
    pub fertility_scale: f64,
    /// Whether the fall between the censuses goes on, in the fertility that they imply.
    pub fertility_falls: bool,
    /// Total fertility, in place of that of the files or the census.
    pub tfr: Path,
    /// None for that of the files' rates, or else the default.
    pub pattern: Option<Pattern>,
    /// Totals to meet, in place of those of the files.
    pub totals: Path,
    /// The parent whose regions they are of; none for all.
    pub totals_of: Option<String>,
    pub reads_fertility: bool,
    pub reads_totals: bool,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            name: String::new(),
            migration: Migration::Fading,
            migration_scale: 1.0,
            fertility_scale: 1.0,
            fertility_falls: true,
            tfr: Path::new(),
            pattern: None,
            totals: Path::new(),
            totals_of: None,
            reads_fertility: true,
            reads_totals: true,
        }
    }
}

impl Scenario {
    pub(super) fn levers(&self) -> Levers {
        let migration = if self.migration == Migration::None { 0.0 } else { self.migration_scale };
        Levers {
            migration: migration.clamp(0.0, MOST_SCALE),
            migration_fades: self.migration == Migration::Fading,
            fertility: self.fertility_scale.clamp(0.0, MOST_SCALE),
            fertility_falls: self.fertility_falls,
        }
    }

    /// The same, free of any totals.
    pub fn uncontrolled(&self) -> Self {
        Self { totals: Path::new(), totals_of: None, reads_totals: false, ..self.clone() }
    }

    /// The same with nobody moving, and free of any totals.
    pub fn closed(&self) -> Self {
        Self { name: String::new(), migration: Migration::None, migration_scale: 1.0, ..self.uncontrolled() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_one_value_or_has_a_year_for_each() {
        let read = |text| read_path(text, ';', |value| value.parse().ok());
        assert_eq!(read(" 2.1 "), Some(vec![(None, 2.1)]));
        assert_eq!(read("2035: 1.6; 2020:2;"), Some(vec![(Some(2020), 2.0), (Some(2035), 1.6)]));
        assert_eq!(read(""), Some(Vec::new()));
        for faulty in ["2; 2030: 1", "2030: 1; 2030: 2", "30: 1", "2030:", "2030 1.6"] {
            assert_eq!(read(faulty), None, "{faulty}");
        }
    }
}
