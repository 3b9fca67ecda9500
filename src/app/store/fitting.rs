//! The curve on screen, fitted in a worker.

use std::time::Duration;

use leptos::prelude::*;

use super::{Latest, Store};
use crate::app::browser::workers::{self, Lane, Lost};
use crate::app::browser::{sleep, spawn};
use crate::app::jobs::{Request, Response};
use crate::methods::rogers_castro::{Band, Fit, Options, Schedule};
use crate::model::Notice;
use crate::study::curves::Observed;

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
    jobs: &[(Schedule, Options)],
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
    let job =
        Memo::new(move |_| wanted().map(|observed| (observed.options(&store.study.read().settings.curves), observed)));
    let fitted = RwSignal::new(None);
    let latest = Latest::default();
    Effect::new(move || {
        let turns = latest.begin();
        let Some((options, observed)) = job.get() else { return fitted.set(None) };
        let work = async move {
            sleep(CHART_FIRST).await;
            turns.pause().await?;
            let fit =
                fit_each(store, Lane::Foreground, &[(observed.schedule.clone(), options.clone())]).await?.pop()?;
            turns.pause().await?;
            let mut found = Fitted { observed, fit, band: None, models: Vec::new() };
            fitted.try_set(Some(found.clone()));
            if examine
                && let Response::Examined(band, models) =
                    ask(store, Lane::Foreground, || Request::Examine(found.observed.schedule.clone(), options.clone()))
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
