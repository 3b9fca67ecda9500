//! Inputs and settings to results and warnings, and the saved form of a study.
//!
//! Only what this page documents is a stable interface.

#[doc(hidden)]
pub mod age_projection;
mod agreement;
mod answer;
mod atlas_input;
#[doc(hidden)]
pub mod borders;
pub(crate) mod census;
pub(crate) mod country;
pub(crate) mod curves;
pub(crate) mod data;
#[doc(hidden)]
pub mod exercise;
#[doc(hidden)]
pub mod explain;
pub(crate) mod flows;
#[doc(hidden)]
pub mod hand;
mod input;
#[doc(hidden)]
pub mod map;
#[doc(hidden)]
pub mod mortality;
#[doc(hidden)]
pub mod net;
pub(crate) mod place;
#[doc(hidden)]
pub mod profile;
pub(crate) mod projection;
#[doc(hidden)]
pub mod quality;
pub(crate) mod regions;
#[doc(hidden)]
pub mod samples;
pub(crate) mod saved;
pub(crate) mod selection;
mod settings;
mod subset;
pub(crate) mod vital;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::{Notice, Period};
pub use answer::{Answer, Unread};
use data::{Data, Grouping};
pub use input::Input;
pub use net::Estimate;
use samples::Sample;
use selection::Selection;
pub use settings::{
    Corrections, Counts, Growth, Mortality, NetSettings, Recipe, RecommendedSettings, Settings, Survival,
};

/// Everything that a user has loaded and chosen. A link, a study file and the autosave all hold this value.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Study {
    /// The methods and their options.
    pub settings: Settings,
    /// A title for whoever opens it.
    pub title: String,
    /// A note for whoever opens it.
    pub note: String,
    #[doc(hidden)]
    pub selection: Selection,
    /// While it has one, the page shows only that.
    #[doc(hidden)]
    pub exercise: Option<exercise::Exercise>,
    inputs: Vec<Arc<Input>>,
    /// Source lines, by the name of their file.
    sources: BTreeMap<String, String>,
    sample: Option<Sample>,
    /// The countries whose populations are the UN's: each one's code, and what it is called.
    countries: Vec<(String, String)>,
}

impl Study {
    /// The files in it.
    pub fn inputs(&self) -> &[Arc<Input>] {
        &self.inputs
    }

    /// Adds a file. One with the name and the dates of an earlier file is its correction, and replaces it.
    ///
    /// # Errors
    /// If it contradicts another file. The study is then unchanged.
    pub fn add(&mut self, mut input: Input) -> Result<(), Notice> {
        let position = |name: &str| self.inputs.iter().position(|old| old.name() == name);
        let corrected = position(input.name()).filter(|at| self.inputs[*at].covers_the_same(&input));
        if corrected.is_none() {
            input.rename(unused_name(input.name(), &|name| position(name).is_some()));
        }
        self.put(corrected, input)
    }

    /// The periods between consecutive censuses, earliest first.
    ///
    /// # Errors
    /// If there are fewer than two censuses.
    pub fn periods(&self) -> Result<Vec<Period>, Notice> {
        self.data()?.periods()
    }

    /// Net migration between two of its censuses.
    ///
    /// # Errors
    /// If a census is missing, the two share no region, or the mortality given cannot serve them.
    pub fn net_migration(&self, period: Period) -> Result<Estimate, Notice> {
        let aligned = net::Aligned::new(Arc::new(self.data()?), period, &self.settings)?;
        Estimate::new(Arc::new(aligned), &self.settings)
    }
}

#[doc(hidden)]
impl Study {
    pub fn data(&self) -> Result<Data, Notice> {
        let mut inputs = self.inputs.clone();
        if self.is_of_countries() {
            inputs.push(Arc::new(self.atlas_input()?));
        }
        let mut data = Data::new(inputs, &self.grouping())?;
        data.is_of_atlas = self.is_of_countries();
        Ok(data)
    }

    /// Of the period on show, if it can be computed.
    pub fn estimate_on_show(&self) -> Option<Estimate> {
        self.net_migration(self.selection.period_in(&self.data().ok()?).ok()?).ok()
    }

    pub fn grouping(&self) -> Grouping {
        Grouping {
            zones: self.settings.zones.clone(),
            reference: self.settings.reference.clone(),
            codes: self.settings.codes.clone(),
            level: self.selection.level,
            within: self.selection.within.clone(),
        }
    }

    /// Whether it has neither files nor countries.
    pub fn is_empty(&self) -> bool {
        self.inputs.is_empty() && self.countries.is_empty()
    }

    /// The sample that it started from.
    pub fn sample(&self) -> Option<Sample> {
        self.sample
    }

    /// Puts a file in the place of the one at `position`, or after the last.
    pub fn put(&mut self, position: Option<usize>, mut input: Input) -> Result<(), Notice> {
        let (name, stated_source) = (input.name().to_owned(), input.stated_source.take());
        let may_contradict = self.inputs.iter().any(|old| old.shares_a_year(&input));
        let mut inputs = self.inputs.clone();
        match position.and_then(|at| inputs.get_mut(at)) {
            Some(old) => *old = Arc::new(input),
            None => inputs.push(Arc::new(input)),
        }
        if may_contradict {
            Data::new(inputs.clone(), &Grouping::default())?;
        }
        self.inputs = inputs;
        if let Some(line) = stated_source {
            self.sources.entry(name).or_insert(line);
        }
        Ok(())
    }

    pub fn source_of(&self, file: &str) -> Option<&str> {
        self.sources.get(file).map(String::as_str)
    }

    /// The tables that have no source to cite.
    pub fn uncredited_files(&self) -> Vec<String> {
        let tables = self.inputs.iter().filter(|input| input.table().is_some()).map(|input| input.name());
        tables
            .filter(|file| self.source_of(file).is_none() && self.sample_of(file).is_none())
            .map(str::to_owned)
            .collect()
    }

    /// An empty line removes it.
    pub fn set_source(&mut self, file: &str, line: &str) {
        match line.trim() {
            "" => self.sources.remove(file),
            line => self.sources.insert(file.to_owned(), line.to_owned()),
        };
    }

    /// The sample that a file came with, corrected or not. One that the user put in its place came with none.
    pub fn sample_of(&self, file: &str) -> Option<Sample> {
        let own = self.inputs.iter().find(|input| input.name() == file)?;
        let is_it = |original: &Arc<Input>| {
            original == own
                || (original.name() == file && !own.hand.corrections.is_empty() && original.findings == own.findings)
        };
        self.sample.filter(|sample| saved::sample_inputs(*sample).iter().any(is_it))
    }

    pub fn remove(&mut self, name: &str) {
        self.sources.remove(name);
        self.inputs.retain(|input| input.name() != name);
        self.sample = self.sample.filter(|_| !self.inputs.is_empty());
    }
}

/// The name itself, or else the first of `name (2)`, `name (3)`… that is free.
#[doc(hidden)]
pub fn unused_name(name: &str, is_taken: &dyn Fn(&str) -> bool) -> String {
    let (mut unused, mut copy) = (name.to_owned(), 1);
    while is_taken(&unused) {
        copy += 1;
        unused = format!("{name} ({copy})");
    }
    unused
}
