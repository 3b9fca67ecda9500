//! Keeps the results in step with the study. Each stage is computed again only if what it depends on has changed.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use super::atlas;
use super::browser::{after_paint, breathe, now, spawn};
use super::state::App;
use crate::model::{Notice, Period};
use crate::study::data::Data;
use crate::study::net::Aligned;
use crate::study::net::comparison::other_recipe;
use crate::study::net::trust::{Trust, Variation};
use crate::study::{
    Corrections, Estimate, Input, Mortality, NetSettings, Recipe, RecommendedSettings, Settings, Study,
};

/// The longest that work goes on before the browser gets a turn.
const TURN_MS: f64 = 12.0;
const REGIONS_AT_A_TIME: usize = 100;

#[derive(Clone)]
pub struct Results {
    pub data: Arc<Data>,
    pub aligned: Result<Arc<Aligned>, Notice>,
    pub estimate: Result<Arc<Estimate>, Notice>,
    /// Whether the study had any file when these were computed.
    pub had_files: bool,
    /// The estimate before the last change, if that was one of files.
    pub before_files: Option<Arc<Estimate>>,
}

impl Default for Results {
    fn default() -> Self {
        let none = Notice::new("census-none");
        Self {
            data: Arc::default(),
            aligned: Err(none.clone()),
            estimate: Err(none),
            had_files: false,
            before_files: None,
        }
    }
}

type Zones = Vec<(String, String)>;

/// What each stage depends on, beyond the stage before it.
#[derive(Clone, Default, PartialEq)]
struct Causes {
    data: (Vec<Arc<Input>>, Zones, Option<String>),
    aligned: (Option<Period>, Corrections, Recipe),
    estimate: (Mortality, NetSettings, RecommendedSettings),
}

impl Causes {
    fn of(study: &Study) -> Self {
        let settings = study.settings.clone();
        Self {
            data: (study.inputs().to_vec(), settings.zones, settings.reference),
            aligned: (study.selection.period, settings.corrections, settings.recipe),
            estimate: (settings.mortality, settings.net, settings.recommended),
        }
    }

    /// Whether these are the same study as `before`, with files added, removed or corrected.
    fn are_other_files(&self, before: &Self) -> bool {
        let (now, then) = (&self.data.0, &before.data.0);
        let shares_a_file = now.iter().any(|input| then.iter().any(|other| other.name() == input.name()));
        now != then && shares_a_file && self.aligned.2 == before.aligned.2
    }
}

/// Long work on the page's own thread, in turns, which gives up as soon as newer work has begun.
pub struct Turns {
    latest: Rc<Cell<u32>>,
    own: u32,
    since: Cell<f64>,
}

impl Turns {
    pub fn begin(latest: &Rc<Cell<u32>>) -> Self {
        latest.set(latest.get() + 1);
        Self { latest: latest.clone(), own: latest.get(), since: now().into() }
    }

    pub fn is_current(&self) -> bool {
        self.latest.get() == self.own
    }

    /// `None` if the work is no longer wanted.
    pub async fn pause(&self) -> Option<()> {
        if now() - self.since.get() > TURN_MS {
            breathe().await;
            self.since.set(now());
        }
        self.is_current().then_some(())
    }

    pub async fn align(
        &self,
        data: &Arc<Data>,
        period: Period,
        settings: &Settings,
    ) -> Option<Result<Arc<Aligned>, Notice>> {
        self.pause().await?;
        let mut aligning = Aligned::begin(data.clone(), period, settings);
        loop {
            self.pause().await?;
            match aligning {
                Ok(aligned) if aligned.is_complete() => return Some(Ok(Arc::new(aligned))),
                Ok(aligned) => aligning = aligned.advance(REGIONS_AT_A_TIME),
                Err(notice) => return Some(Err(notice)),
            }
        }
    }

    /// Both stages, for a period or settings other than those on show.
    async fn estimate(
        &self,
        data: &Arc<Data>,
        period: Period,
        settings: &Settings,
    ) -> Option<Result<Arc<Estimate>, Notice>> {
        let aligned = self.align(data, period, settings).await?;
        self.finish(data, aligned, settings).await
    }

    async fn finish(
        &self,
        data: &Data,
        aligned: Result<Arc<Aligned>, Notice>,
        settings: &Settings,
    ) -> Option<Result<Arc<Estimate>, Notice>> {
        atlas::fetch_for(data, settings).await;
        self.pause().await?;
        Some(aligned.and_then(|aligned| Estimate::new(aligned, settings)).map(Arc::new))
    }
}

pub fn keep_current(app: App) {
    let causes = Memo::new(move |_| Causes::of(&app.study.read()));
    let (latest, published) = (Rc::default(), Rc::new(RefCell::new(None)));
    Effect::new(move || {
        let (causes, turns, published) = (causes.get(), Turns::begin(&latest), published.clone());
        spawn(async move { _ = refresh(app, causes, &turns, &published).await });
    });
}

async fn refresh(app: App, causes: Causes, turns: &Turns, published: &RefCell<Option<Causes>>) -> Option<()> {
    let (study, mut results, before) =
        (app.study.get_untracked(), app.results.get_untracked(), published.borrow().clone());
    let same_data = before.as_ref().is_some_and(|before| before.data == causes.data);
    if !same_data {
        breathe().await;
        turns.pause().await?;
        results.data = Arc::new(study.data().unwrap_or_else(|notice| {
            app.alert(notice);
            Data::default()
        }));
    }
    if !same_data || before.as_ref().is_none_or(|before| before.aligned != causes.aligned) {
        results.aligned = match study.selection.period_in(&results.data) {
            Ok(period) => turns.align(&results.data, period, &study.settings).await?,
            Err(notice) => Err(notice),
        };
    }
    let is_edited = untrack(|| app.can_step(true) || app.can_step(false));
    results.before_files =
        results.estimate.ok().filter(|_| is_edited && before.is_some_and(|before| causes.are_other_files(&before)));
    results.estimate = turns.finish(&results.data, results.aligned.clone(), &study.settings).await?;
    turns.pause().await?;
    results.had_files = !study.inputs().is_empty();
    published.replace(Some(causes));
    app.trust.set(None);
    app.other_recipe.set(None);
    app.results.set(results.clone());
    after_paint().await;

    let (estimate, mut trust) = (results.estimate.ok()?, Trust::default());
    for variation in Variation::all(&estimate) {
        let mut aligned = Some(estimate.aligned().clone());
        if variation.changes_the_censuses() {
            aligned = turns.align(&results.data, estimate.period(), &variation.settings(&estimate)).await?.ok();
        }
        turns.pause().await?;
        trust.alternatives.extend(aligned.and_then(|aligned| variation.run(&estimate, aligned)));
    }
    turns.pause().await?;
    app.trust.set(Some(Arc::new(trust)));
    let other = turns.estimate(&results.data, estimate.period(), &other_recipe(&study.settings)).await?;
    app.other_recipe.set(other.ok());
    Some(())
}

/// The estimate of every consecutive period, in order, as they become ready. One that fails is left out.
pub fn every_period(app: App) -> RwSignal<Vec<Arc<Estimate>>> {
    let (all, latest) = (RwSignal::new(Vec::new()), Rc::default());
    Effect::new(move || {
        let (Results { data, estimate, .. }, settings, turns) =
            (app.results.get(), app.study.read_untracked().settings.clone(), Turns::begin(&latest));
        let compute = async move {
            let (mut found, shown) = (Vec::new(), estimate.ok());
            for period in data.periods().unwrap_or_default() {
                match shown.as_ref().filter(|shown| shown.period() == period) {
                    Some(shown) => found.push(shown.clone()),
                    None => found.extend(turns.estimate(&data, period, &settings).await?),
                }
            }
            found.extend(shown.filter(|shown| found.iter().all(|other| other.period() != shown.period())));
            all.try_set(found).map(|_| ())
        };
        spawn(async move { _ = compute.await });
    });
    all
}
