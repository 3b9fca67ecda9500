//! The curve on screen, fitted in a worker.

use std::time::Duration;

use leptos::prelude::*;

use super::{Latest, Store};
use crate::app::browser::workers::{self, Lane, Lost};
use crate::app::browser::{sleep, spawn};
use crate::app::jobs::{Request, Response};
use crate::methods::rogers_castro::{Band, Fit, Schedule};
use crate::model::Notice;
use crate::study::curves::{Method, Observed};

/// Time for the chart that is waiting to be drawn.
const CHART_FIRST: Duration = Duration::from_millis(30);

/// A schedule with its fit, and later its band and the other models' fits.
#[derive(Clone)]
pub struct Fitted {
    pub observed: Observed,
    pub fit: Result<Fit, Notice>,
    pub band: Option<Band>,
    pub models: Vec<Fit>,
}

impl Fitted {
    fn new(observed: Observed, fit: Result<Fit, Notice>) -> Self {
        Self { observed, fit, band: None, models: Vec::new() }
    }
}

/// Asks again once if the worker dies; its replacement starts by itself.
async fn ask(store: &Store, lane: Lane, request: impl Fn() -> Request) -> Option<Response> {
    match workers::ask(lane, request()).await {
        Err(Lost::Died) => {
            store.overlays.alert(notice!("worker-died"));
            workers::ask(lane, request()).await.ok()
        }
        answer => answer.ok(),
    }
}

pub(super) async fn fit_each(
    store: &Store,
    lane: Lane,
    jobs: &[(Schedule, Method)],
) -> Option<Vec<Result<Fit, Notice>>> {
    match ask(store, lane, || Request::Fit(jobs.to_vec())).await? {
        Response::Fits(fits) => Some(fits),
        _ => None,
    }
}

/// The fit of whatever `wanted` gives. The last one stays on screen until the next is ready.
pub fn on_screen(
    store: &'static Store,
    examine: bool,
    wanted: impl Fn() -> Option<Observed> + Send + Sync + 'static,
) -> RwSignal<Option<Fitted>> {
    let job = Memo::new(move |_| {
        let (observed, settings) = (wanted()?, store.study.read().settings.curves.clone());
        let shaped = observed.clone().shaped(settings.shape).map_err(|cause| (observed, cause));
        Some(shaped.map(|observed| (observed.method(&settings), observed)))
    });
    let fitted = RwSignal::new(None);
    let latest = Latest::default();
    Effect::new(move || {
        let turns = latest.begin();
        let (method, observed) = match job.get() {
            Some(Ok(job)) => job,
            Some(Err((observed, cause))) => return fitted.set(Some(Fitted::new(observed, Err(cause)))),
            None => return fitted.set(None),
        };
        let work = async move {
            sleep(CHART_FIRST).await;
            turns.pause().await?;
            let fit = fit_each(store, Lane::Foreground, &[(observed.schedule.clone(), method.clone())]).await?.pop()?;
            turns.pause().await?;
            let mut found = Fitted::new(observed, fit);
            fitted.try_set(Some(found.clone()));
            if examine
                && let Response::Examined(band, models) =
                    ask(store, Lane::Foreground, || Request::Examine(found.observed.schedule.clone(), method.clone()))
                        .await?
            {
                turns.pause().await?;
                (found.band, found.models) = (band, models);
                fitted.try_set(Some(found));
            }
            Some(())
        };
        spawn(async move { _ = work.await });
    });
    fitted
}
