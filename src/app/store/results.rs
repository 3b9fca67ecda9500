//! Keeps the results in step with the study. Each stage is computed again only if what it depends on has changed.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Latest, Store, Turns, atlas, places};
use crate::app::browser::{after_paint, breathe, spawn};
use crate::model::{Kind, Notice, Period};
use crate::study::data::{Data, Grouping};
use crate::study::map::Map;
use crate::study::net::Aligned;
use crate::study::net::comparison::other_recipe;
use crate::study::net::trust::{Trust, Variation};
use crate::study::{
    Corrections, Estimate, Input, Mortality, NetSettings, Recipe, RecommendedSettings, Settings, Study,
};

const REGIONS_AT_A_TIME: usize = 100;

type Outcome<T> = Result<Arc<T>, Notice>;

#[derive(Clone)]
pub struct Results {
    pub data: Arc<Data>,
    pub aligned: Outcome<Aligned>,
    pub estimate: Outcome<Estimate>,
    pub map: Arc<Map>,
    /// The estimate before the last change, if that was one of files.
    pub before_files: Option<Arc<Estimate>>,
    /// What these were computed from.
    causes: Option<Causes>,
}

impl Default for Results {
    fn default() -> Self {
        let none = notice!("census-none");
        Self {
            data: Arc::default(),
            aligned: Err(none.clone()),
            estimate: Err(none),
            map: Arc::default(),
            before_files: None,
            causes: None,
        }
    }
}

impl Results {
    /// Whether the life tables that the study's projection may need have been asked for.
    pub fn serves_projection(&self, study: &Study) -> bool {
        let settings = &study.settings;
        self.causes.as_ref().is_some_and(|causes| {
            let has_tables = causes.projects_deaths && causes.estimate.2.country == settings.recommended.country;
            has_tables || !settings.age_projection.model.has_components()
        })
    }

    /// Whether the study had any file when these were computed.
    pub fn had_files(&self) -> bool {
        self.causes.as_ref().is_some_and(|causes| !causes.files.inputs.is_empty() || !causes.files.countries.is_empty())
    }
}

#[derive(Clone, PartialEq)]
struct Files {
    inputs: Vec<Arc<Input>>,
    countries: Vec<String>,
    grouping: Grouping,
}

/// What each stage depends on, beyond the stage before it.
#[derive(Clone, PartialEq)]
struct Causes {
    files: Files,
    recipe: Recipe,
    aligned: (Option<Period>, Corrections),
    estimate: (Mortality, NetSettings, RecommendedSettings),
    /// Whether a projection needs the country's life tables too.
    projects_deaths: bool,
}

impl Causes {
    fn of(study: &Study) -> Self {
        let settings = study.settings.clone();
        let countries = study.countries().map(|(_, name)| name.to_owned()).collect();
        Self {
            files: Files { inputs: study.inputs().to_vec(), countries, grouping: study.grouping() },
            recipe: settings.recipe,
            aligned: (study.selection.period, settings.corrections),
            projects_deaths: settings.age_projection.model.has_components(),
            estimate: (settings.mortality, settings.net, settings.recommended),
        }
    }

    /// Whether these are the same study as `before`, with files added, removed or corrected.
    fn are_other_files(&self, before: &Self) -> bool {
        let (now, then) = (&self.files.inputs, &before.files.inputs);
        let shares_a_file = now.iter().any(|input| then.iter().any(|other| other.name() == input.name()));
        now != then && shares_a_file && self.recipe == before.recipe
    }
}

impl Store {
    /// Whether the curves are those of dropped schedules, not of the study's own rates.
    pub fn fits_files(&self) -> bool {
        let results = self.results.read();
        results.data.has(Kind::Schedule) && (results.estimate.is_err() || !self.study.read().settings.curves.own_rates)
    }
}

pub fn keep_current(store: &'static Store) {
    let causes = Memo::new(move |_| Causes::of(&store.study.read()));
    let latest = Latest::default();
    Effect::new(move || {
        // Opening a study forgets the results, even if it is the same study again.
        store.opened.track();
        let causes = causes.get();
        let turns = latest.begin();
        spawn(async move { _ = refresh(store, causes, &turns).await });
    });
}

async fn refresh(store: &Store, causes: Causes, turns: &Turns) -> Option<()> {
    let study = store.study.get_untracked();
    let mut results = store.results.get_untracked();
    let before = results.causes.take();
    let same_files = before.as_ref().is_some_and(|before| before.files == causes.files);
    let mut fault = None;
    if !same_files {
        atlas::fetch_countries(&study).await;
        breathe().await;
        turns.pause().await?;
        results.data = Arc::new(study.data().unwrap_or_else(|notice| {
            if study.is_of_countries() {
                fault = Some(notice)
            } else {
                store.overlays.alert(notice)
            }
            Data::default()
        }));
    }
    if !same_files || before.as_ref().is_none_or(|own| (own.recipe, &own.aligned) != (causes.recipe, &causes.aligned)) {
        results.aligned = match study.selection.period_in(&results.data) {
            Ok(period) => align(turns, &results.data, period, &study.settings).await?,
            Err(notice) => Err(fault.unwrap_or(notice)),
        };
    }
    if !same_files || before.as_ref().is_none_or(|own| own.estimate.2.country != causes.estimate.2.country) {
        results.map = places::find_map(turns, &study, &results.data).await?;
    }
    let changed_files = before.is_some_and(|before| causes.are_other_files(&before));
    results.before_files = results.estimate.ok().filter(|_| changed_files);
    results.estimate = finish(turns, &results.data, results.aligned.clone(), &study.settings).await?;
    turns.pause().await?;
    results.causes = Some(causes);
    store.trust.set(None);
    store.other_recipe.set(None);
    store.results.set(results.clone());
    after_paint().await;

    if study.sample().is_none() && !study.inputs().is_empty() {
        let places = store.places;
        spawn(async move {
            if atlas::fetch_places().await {
                places.notify();
            }
        });
    }
    let estimate = results.estimate.ok()?;
    store.trust.set(Some(Arc::new(trust(turns, &estimate).await?)));
    let other = estimate_of(turns, &results.data, estimate.period(), &other_recipe(&study.settings)).await?;
    store.other_recipe.set(other.ok());
    Some(())
}

async fn align(turns: &Turns, data: &Arc<Data>, period: Period, settings: &Settings) -> Option<Outcome<Aligned>> {
    turns.pause().await?;
    if let Err(notice) = places::find_borders(turns, data, period).await? {
        return Some(Err(notice));
    }
    turns.pause().await?;
    let mut aligning = Aligned::begin(data.clone(), period, settings);
    loop {
        turns.pause().await?;
        match aligning {
            Ok(aligned) if aligned.is_complete() => return Some(Ok(Arc::new(aligned))),
            Ok(aligned) => aligning = aligned.advance(REGIONS_AT_A_TIME),
            Err(notice) => return Some(Err(notice)),
        }
    }
}

async fn finish(
    turns: &Turns,
    data: &Data,
    aligned: Outcome<Aligned>,
    settings: &Settings,
) -> Option<Outcome<Estimate>> {
    atlas::fetch_for(data, settings).await;
    turns.pause().await?;
    Some(aligned.and_then(|aligned| Estimate::new(aligned, settings)).map(Arc::new))
}

/// Both stages, for a period or settings other than those on show.
async fn estimate_of(
    turns: &Turns,
    data: &Arc<Data>,
    period: Period,
    settings: &Settings,
) -> Option<Outcome<Estimate>> {
    let aligned = align(turns, data, period, settings).await?;
    finish(turns, data, aligned, settings).await
}

async fn trust(turns: &Turns, estimate: &Estimate) -> Option<Trust> {
    let mut trust = Trust::default();
    for variation in Variation::all(estimate) {
        let mut aligned = Some(estimate.aligned().clone());
        if variation.changes_the_censuses() {
            let settings = variation.settings(estimate);
            aligned = align(turns, &estimate.aligned().data, estimate.period(), &settings).await?.ok();
        }
        turns.pause().await?;
        trust.alternatives.extend(aligned.and_then(|aligned| variation.run(estimate, aligned)));
    }
    turns.pause().await?;
    Some(trust)
}

/// The estimates of the periods between consecutive censuses, in order. One that fails is left out.
#[derive(Clone, Default)]
pub struct Periods {
    pub consecutive: Vec<Arc<Estimate>>,
    /// The one on show, if it is longer than those.
    pub longer: Option<Arc<Estimate>>,
}

impl Periods {
    pub fn all(&self) -> Vec<Arc<Estimate>> {
        self.consecutive.iter().chain(&self.longer).cloned().collect()
    }
}

/// Computed for as long as the caller's component lives.
pub fn every_period(store: &'static Store) -> ReadSignal<Periods> {
    let (periods, set_periods) = signal(Periods::default());
    let latest = Latest::default();
    Effect::new(move || {
        let Results { data, estimate, .. } = store.results.get();
        let settings = store.study.read_untracked().settings.clone();
        let turns = latest.begin();
        let compute = async move {
            let mut found = Periods { consecutive: Vec::new(), longer: estimate.ok() };
            for period in data.periods().unwrap_or_default() {
                match found.longer.take_if(|shown| shown.period() == period) {
                    Some(shown) => found.consecutive.push(shown),
                    None => found.consecutive.extend(estimate_of(&turns, &data, period, &settings).await?),
                }
            }
            set_periods.try_set(found);
            Some(())
        };
        spawn(async move { _ = compute.await });
    });
    periods
}
