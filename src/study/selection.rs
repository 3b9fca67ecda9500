//! What is on screen. It travels with a study, so that a link opens the same screen.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::data::{Data, Level};
use crate::methods::{Choice, choice};
use crate::model::{Notice, Period, RegionId, Sex};

choice! {
    /// A view of the page, in the order of the method.
    View in "view" {
        Data = "data",
        Population = "population",
        Mortality = "mortality",
        #[default]
        Net = "net",
        Curves = "curves",
        Flows = "flows",
        Projection = "projection",
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Selection {
    pub view: View,
    /// None for the finest that has two censuses.
    pub level: Option<Level>,
    /// The parent whose regions alone are on show.
    pub within: Option<String>,
    /// A region's key or label; none for all together.
    pub region: Option<String>,
    pub sex: Sex,
    /// None for the latest.
    pub period: Option<Period>,
    /// The regions on the comparison chart.
    pub compared: Vec<String>,
    /// The projected year; none for the usual one.
    pub year: Option<i16>,
    /// The position of the projection's scenario.
    pub scenario: usize,
    /// Ways of showing, such as a view's tab, by name. An unknown one is passed over.
    options: BTreeMap<String, String>,
}

impl Selection {
    /// None unless it has been set to a value that this release knows.
    pub fn option<C: Choice>(&self, name: &str) -> Option<C> {
        C::from_name(self.options.get(name)?)
    }

    pub fn set_option(&mut self, name: &str, value: impl Choice) {
        self.options.insert(name.to_owned(), value.name().to_owned());
    }

    /// Going up, the chosen region leads to its parent. Going down, a chosen parent is no longer a region.
    pub fn set_level(&mut self, data: &Data, level: Level) {
        self.level = Some(level);
        let Some(name) = self.region.take() else { return };
        // At another level its key may be a namesake's, but not its label.
        self.region = match data.find(&name).filter(|own| data.key(*own) == name || data.label(*own) == name) {
            Some(_) if (level as usize) < data.level() as usize => None,
            Some(region) => Some(data.label(region).to_owned()),
            None => Some(name),
        };
    }

    /// Shows one parent's regions, at the level below it if that on show is not; or all regions again.
    pub fn enter(&mut self, data: &Data, parent: Option<RegionId>) {
        self.within = parent.map(|parent| data.label(parent).to_owned());
        let Some(parent) = parent else { return };
        let is_below = |level: &&Level| {
            data.regions_at(**level).iter().any(|own| *own != parent && data.nesting().is_in(*own, parent))
        };
        let level = Level::ALL[..=data.level() as usize].iter().rfind(is_below).copied().unwrap_or_default();
        self.level = Some(level).filter(|level| *level != data.level()).or(self.level);
        let chosen = self.region.as_deref().and_then(|label| data.find(label));
        if chosen.is_none_or(|region| region == parent || !data.nesting().is_in(region, parent)) {
            self.region = None;
        }
    }

    /// The chosen period if the study has both censuses, else its latest.
    pub fn period_in(&self, data: &Data) -> Result<Period, Notice> {
        let has_both = |period: &Period| {
            period.from < period.to && [period.from, period.to].iter().all(|year| data.census_years().contains(year))
        };
        let latest = data.periods()?.pop();
        self.period.filter(has_both).or(latest).ok_or_else(|| notice!("census-none"))
    }

    /// The chosen region if it is among these; else the only one, or all together.
    pub fn region_among(&self, data: &Data, regions: &[RegionId]) -> RegionId {
        let chosen =
            self.region.as_deref().and_then(|label| data.find(label)).filter(|region| regions.contains(region));
        chosen.unwrap_or(if let [only] = regions { *only } else { RegionId::ALL })
    }

    /// The chosen sex if it is among these, else the last of them.
    pub fn sex_among(&self, sexes: &[Sex]) -> Sex {
        if sexes.contains(&self.sex) { self.sex } else { sexes.last().copied().unwrap_or_default() }
    }
}
