//! Many curves fitted in the background, on a pool of workers.

use std::cell::RefCell;
use std::sync::Arc;

use futures::future::join_all;
use leptos::prelude::*;

use super::fitting::fit_each;
use super::results::every_period;
use super::{Latest, Store, Turns};
use crate::app::browser::spawn;
use crate::app::browser::workers::{self, Lane};
use crate::methods::rogers_castro::{Fit, Kind};
use crate::model::{RegionId, Sex, When};
use crate::study::Estimate;
use crate::study::curves::{self, CurveSettings, Forecast, Observed, Shape, Subject};
use crate::study::data::Data;
use crate::tables::net::scopes;

/// Small enough that progress moves and a cancel is felt at once.
const FREE_FITS_AT_A_TIME: usize = 24;
const READABLE_FITS_AT_A_TIME: usize = 200;

/// The fits as they come in.
#[derive(Default)]
pub struct Batch {
    pub fits: Vec<(Observed, Fit)>,
    pub done: usize,
    pub total: usize,
    pub running: bool,
}

/// Which schedules are fitted.
#[derive(Clone, Copy, PartialEq)]
pub enum Keep {
    All,
    Sex(Sex),
    PeriodsOf(Option<(RegionId, Sex)>),
    RegionsOf(Option<(When, Sex)>),
}

impl Keep {
    fn keeps(self, subject: Subject) -> bool {
        match self {
            Self::All => true,
            Self::Sex(sex) => subject.sex == sex,
            Self::PeriodsOf(own) => own == Some((subject.region, subject.sex)),
            Self::RegionsOf(own) => own == Some((subject.when, subject.sex)),
        }
    }
}

/// Where the schedules come from. Each is made only when its turn comes.
struct Schedules {
    data: Arc<Data>,
    /// None for those of dropped files.
    estimates: Option<Vec<Arc<Estimate>>>,
    settings: CurveSettings,
}

impl Schedules {
    fn subjects(&self) -> Vec<(Subject, Kind)> {
        let Some(estimates) = &self.estimates else { return curves::dropped(&self.data, &self.settings) };
        let mut all = Vec::new();
        for estimate in estimates {
            let with_total = estimate.has_measured_ages(RegionId::ALL) && estimate.regions().len() > 1;
            let scopes = scopes(estimate, with_total).into_iter();
            all.extend(scopes.map(|scope| (Subject::of_estimate(estimate, scope.region, scope.sex), Kind::Net)));
        }
        all
    }

    fn observed(&self, (subject, kind): (Subject, Kind)) -> Option<Observed> {
        let observed = match &self.estimates {
            Some(estimates) => {
                let estimate = estimates.iter().find(|own| When::Period(own.period()) == subject.when)?;
                Observed::of_estimate(estimate, subject.region, subject.sex)
            }
            None => Observed::of_file(&self.data, subject, kind),
        };
        observed.ok()?.shaped(self.settings.shape).ok()
    }
}

#[derive(Clone, Copy)]
pub struct Fits {
    pub batch: RwSignal<Batch>,
    again: Trigger,
}

impl Fits {
    /// Fits the selected region's first, and all again whenever they change, while the caller's component lives.
    pub fn start(store: &'static Store, is_for_forecast: bool, keep: Memo<Keep>) -> Self {
        let fits = Self { batch: RwSignal::default(), again: Trigger::new() };
        let periods = every_period(store);
        let choices = Memo::new(move |_| {
            let own = CurveSettings { manual: Vec::new(), ..store.study.read().settings.curves.clone() };
            (own, store.fits_files())
        });
        let latest = Latest::default();
        on_cleanup(Self::cancel);
        Effect::new(move || {
            fits.again.track();
            let turns = latest.begin();
            Self::cancel();
            let (settings, fits_files) = choices.get();
            let mut schedules =
                Schedules { data: store.data(), estimates: (!fits_files).then(|| periods.read().all()), settings };
            let keep = keep.get();
            let first = store.selection.get_untracked().region.and_then(|label| schedules.data.find(&label));
            let kept = schedules.subjects().into_iter().filter(|(subject, _)| keep.keeps(*subject));
            let (mut subjects, rest): (Vec<_>, Vec<_>) = kept.partition(|(subject, _)| Some(subject.region) == first);
            subjects.extend(rest);
            if is_for_forecast {
                let periods = subjects.iter().filter_map(|own| schedules.observed(*own));
                schedules.settings = Forecast::settings(&schedules.settings, periods);
            }
            spawn(async move { fits.run(store, &schedules, &subjects, &turns).await });
        });
        fits
    }

    pub fn start_again(self) {
        self.again.notify();
    }

    pub fn cancel() {
        workers::cancel(|lane| matches!(lane, Lane::Background(_)));
    }

    async fn run(self, store: &Store, schedules: &Schedules, subjects: &[(Subject, Kind)], turns: &Turns) {
        let total = subjects.len();
        self.batch.try_set(Batch { total, running: total > 0, ..Batch::default() });
        let is_quick = schedules.settings.shape == Shape::Readable && subjects.iter().all(|own| own.1 == Kind::Net);
        let at_a_time = if is_quick { READABLE_FITS_AT_A_TIME } else { FREE_FITS_AT_A_TIME };
        let waiting = RefCell::new(subjects.chunks(at_a_time));
        let lane = async |number| {
            loop {
                let taken = waiting.borrow_mut().next()?;
                let observed: Vec<Observed> = taken.iter().filter_map(|own| schedules.observed(*own)).collect();
                let jobs: Vec<_> =
                    observed.iter().map(|own| (own.schedule.clone(), own.method(&schedules.settings))).collect();
                let fits = fit_each(store, Lane::Background(number), &jobs).await.filter(|_| turns.is_current())?;
                self.batch.try_update(|batch| {
                    batch.fits.extend(observed.into_iter().zip(fits).filter_map(|(own, fit)| Some((own, fit.ok()?))));
                    batch.done += taken.len();
                })?;
            }
        };
        let _: Vec<Option<()>> = join_all((0..workers::cores().min(total.div_ceil(at_a_time))).map(lane)).await;
        if turns.is_current() {
            self.batch.try_update(|batch| batch.running = false);
            workers::release(|lane| matches!(lane, Lane::Background(_)));
        }
    }
}
