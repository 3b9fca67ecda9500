//! Curves fitted in workers: the one on screen at once, and all the others in the background.

use std::cell::RefCell;
use std::rc::Rc;

use futures::future::join_all;
use leptos::prelude::*;

use super::browser::spawn;
use super::browser::workers::{self, Lane, Lost};
use super::results::Turns;
use super::state::App;
use crate::app::jobs::{Request, Response};
use crate::methods::rogers_castro::{Band, Fit, Options, Schedule};
use crate::model::Notice;
use crate::study::curves::Observed;

/// Small enough that progress moves and a cancel is felt at once.
const FITS_AT_A_TIME: usize = 24;

/// A schedule with its fit, and later its band and the other models' fits.
#[derive(Clone)]
pub struct Fitted {
    pub observed: Observed,
    pub fit: Result<Fit, Notice>,
    pub band: Option<Band>,
    pub models: Vec<Fit>,
}

/// Asks again once if the worker dies; its replacement starts by itself.
async fn ask(app: App, lane: Lane, request: impl Fn() -> Request) -> Option<Response> {
    match workers::ask(lane, request()).await {
        Err(Lost::Died) => {
            app.alert(Notice::new("worker-died"));
            workers::ask(lane, request()).await.ok()
        }
        answer => answer.ok(),
    }
}

pub async fn fit_each(app: App, lane: Lane, jobs: &[(Schedule, Options)]) -> Option<Vec<Result<Fit, Notice>>> {
    match ask(app, lane, || Request::Fit(jobs.to_vec())).await? {
        Response::Fits(fits) => Some(fits),
        _ => None,
    }
}

/// The fit of whatever `wanted` gives. The last one stays on screen until the next is ready.
pub fn on_screen(
    app: App,
    examine: bool,
    wanted: impl Fn() -> Option<Observed> + Send + Sync + 'static,
) -> RwSignal<Option<Fitted>> {
    let job =
        Memo::new(move |_| wanted().map(|observed| (observed.options(&app.study.read().settings.curves), observed)));
    let (fitted, latest) = (RwSignal::new(None), Rc::default());
    Effect::new(move || {
        let turns = Turns::begin(&latest);
        let Some((options, observed)) = job.get() else { return fitted.set(None) };
        let work = async move {
            // The chart that is waiting to be drawn goes first.
            gloo::timers::future::TimeoutFuture::new(30).await;
            turns.pause().await?;
            let fit = fit_each(app, Lane::Foreground, &[(observed.schedule.clone(), options.clone())]).await?.pop()?;
            turns.pause().await?;
            let mut found = Fitted { observed, fit, band: None, models: Vec::new() };
            fitted.try_set(Some(found.clone()));
            if examine
                && let Response::Examined(band, models) =
                    ask(app, Lane::Foreground, || Request::Examine(found.observed.schedule.clone(), options.clone()))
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

/// Many fits as they come in.
#[derive(Default)]
pub struct Batch {
    pub fits: Vec<(Observed, Fit)>,
    pub done: usize,
    pub total: usize,
    pub running: bool,
}

pub fn cancel_batch() {
    workers::cancel(|lane| matches!(lane, Lane::Background(_)));
}

/// Fits `total` schedules on a pool of workers, in order, making each only when its turn comes.
pub async fn fit_batch(
    app: App,
    batch: RwSignal<Batch>,
    turns: &Turns,
    total: usize,
    job: &dyn Fn(usize) -> Option<(Observed, Options)>,
) {
    batch.try_set(Batch { total, running: total > 0, ..Batch::default() });
    let waiting = RefCell::new(0..total);
    let lane = async |number| {
        loop {
            let taken: Vec<usize> = waiting.borrow_mut().by_ref().take(FITS_AT_A_TIME).collect();
            let (observed, options): (Vec<Observed>, Vec<Options>) = taken.iter().filter_map(|at| job(*at)).unzip();
            taken.first()?;
            let jobs: Vec<_> = observed.iter().map(|own| own.schedule.clone()).zip(options).collect();
            let fits = fit_each(app, Lane::Background(number), &jobs).await.filter(|_| turns.is_current())?;
            batch.try_update(|batch| {
                batch
                    .fits
                    .extend(observed.into_iter().zip(fits).filter_map(|(observed, fit)| Some((observed, fit.ok()?))));
                batch.done += taken.len();
            })?;
        }
    };
    let _: Vec<Option<()>> = join_all((0..workers::cores().min(total.div_ceil(FITS_AT_A_TIME))).map(lane)).await;
    if turns.is_current() {
        batch.try_update(|batch| batch.running = false);
        workers::release(|lane| matches!(lane, Lane::Background(_)));
    }
}
