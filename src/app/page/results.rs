//! Keeps the results in step with the study. Each stage is computed again only if what it depends on has changed.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use super::browser::{after_paint, breathe, now, spawn};
use super::state::App;
use crate::model::{Notice, Period};
use crate::study::data::Data;
use crate::study::net::Aligned;
use crate::study::net::trust::{Trust, Variation};
use crate::study::{Corrections, Estimate, Input, Mortality, NetSettings, Study};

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
}

impl Default for Results {
    fn default() -> Self {
        let none = Notice::new("census-none");
        Self { data: Arc::default(), aligned: Err(none.clone()), estimate: Err(none), had_files: false }
    }
}

type Zones = Vec<(String, String)>;

/// What each stage depends on, beyond the stage before it.
#[derive(Clone, Default, PartialEq)]
struct Causes {
    data: (Vec<Arc<Input>>, Zones, Option<String>),
    aligned: (Option<Period>, Corrections),
    estimate: (Mortality, NetSettings),
}

impl Causes {
    fn of(study: &Study) -> Self {
        let settings = study.settings.clone();
        Self {
            data: (study.inputs().to_vec(), settings.zones, settings.reference),
            aligned: (study.selection.period, settings.corrections),
            estimate: (settings.mortality, settings.net),
        }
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
        corrections: &Corrections,
    ) -> Option<Result<Arc<Aligned>, Notice>> {
        self.pause().await?;
        let mut aligning = Aligned::begin(data.clone(), period, corrections);
        loop {
            self.pause().await?;
            match aligning {
                Ok(aligned) if aligned.is_complete() => return Some(Ok(Arc::new(aligned))),
                Ok(aligned) => aligning = aligned.advance(REGIONS_AT_A_TIME),
                Err(notice) => return Some(Err(notice)),
            }
        }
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
    if !same_data || before.is_none_or(|before| before.aligned != causes.aligned) {
        results.aligned = match study.selection.period_in(&results.data) {
            Ok(period) => turns.align(&results.data, period, &study.settings.corrections).await?,
            Err(notice) => Err(notice),
        };
    }
    turns.pause().await?;
    results.estimate = results
        .aligned
        .clone()
        .and_then(|aligned| Estimate::new(aligned, &study.settings.mortality, &study.settings.net))
        .map(Arc::new);
    turns.pause().await?;
    results.had_files = !study.inputs().is_empty();
    published.replace(Some(causes));
    app.trust.set(None);
    app.results.set(results.clone());
    after_paint().await;

    let (estimate, mut trust) = (results.estimate.ok()?, Trust::default());
    for variation in Variation::all(&estimate) {
        let aligned = match variation.corrections(&estimate) {
            Some(corrections) => turns.align(&results.data, estimate.period(), &corrections).await?.ok(),
            None => Some(estimate.aligned().clone()),
        };
        turns.pause().await?;
        trust.alternatives.extend(aligned.and_then(|aligned| variation.run(&estimate, aligned)));
    }
    turns.pause().await?;
    app.trust.set(Some(Arc::new(trust)));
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
                    None => {
                        let aligned = turns.align(&data, period, &settings.corrections).await?;
                        found.extend(
                            aligned
                                .and_then(|aligned| Estimate::new(aligned, &settings.mortality, &settings.net))
                                .map(Arc::new),
                        );
                    }
                }
            }
            found.extend(shown.filter(|shown| found.iter().all(|other| other.period() != shown.period())));
            all.try_set(found).map(|_| ())
        };
        spawn(async move { _ = compute.await });
    });
    all
}
