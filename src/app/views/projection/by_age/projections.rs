//! The study's scenarios, each computed again only when it changes.

use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use crate::app::store::{Shared, Store, computed};
use crate::charts::figures::Focus;
use crate::charts::figures::age_projection::regions::Growth;
use crate::model::{Notice, RegionId};
use crate::study::age_projection::{AgeProjectionSettings, Backtest, Base, Projection, period_on_show};
use crate::study::selection::Selection;

/// Past so many regions, a projection and all its charts no longer fit in a frame or two.
const MANY_REGIONS: usize = 300;
const AT_REST_MS: u32 = 150;

type Outcome<T> = Result<Arc<T>, Notice>;

#[derive(Clone, Copy)]
pub struct Projections {
    pub store: &'static Store,
    /// None while its life tables are being fetched.
    base: Memo<Option<Outcome<Base>>>,
    all: Memo<Result<Vec<Arc<Projection>>, Notice>>,
    /// The position of the scenario on show, and its projection.
    pub chosen: Memo<usize>,
    main: Memo<Option<Shared<Projection>>>,
    region: Memo<RegionId>,
    /// The year under the slider, until it is let go.
    pub passing: RwSignal<Option<i16>>,
    wanted_year: Memo<Option<i16>>,
    pub year: Memo<i16>,
    pub growth: Memo<Option<Growth>>,
    pub backtest: Memo<Option<Outcome<Backtest>>>,
}

impl Projections {
    pub fn new(store: &'static Store) -> Self {
        let settings = Memo::new(move |_| store.study.read().settings.age_projection.clone());
        let (base, passing) = (base(store), RwSignal::new(None));
        let wanted_year = Memo::new(move |_| passing.get().or(store.selection.read().year));
        Self::of(store, base, scenarios(base, settings), (passing, wanted_year))
    }

    /// The same, but that in a large study it follows a slider only once that has come to rest. What is under the
    /// first chart reads this, so that the first chart is redrawn alone.
    pub fn settled(self) -> Self {
        let Self { base, all, wanted_year, .. } = self;
        let rested = RwSignal::new((Ok(Vec::new()), None));
        // Each run drops the last one's timer.
        Effect::new(move |_: Option<Timeout>| {
            let now = (all.get(), wanted_year.get());
            Timeout::new(AT_REST_MS, move || _ = rested.try_set(now))
        });
        let lags = Memo::new(move |_| {
            let is_of_base =
                |base: &Arc<Base>| rested.read().0.iter().flatten().any(|own| Arc::ptr_eq(&own.base, base));
            self.base().is_some_and(|base| base.regions.len() > MANY_REGIONS && is_of_base(&base))
        });
        let all = computed(move || if lags.get() { rested.get().0 } else { all.get() });
        let wanted_year = Memo::new(move |_| if lags.get() { rested.read().1 } else { wanted_year.get() });
        Self::of(self.store, base, all, (self.passing, wanted_year))
    }

    fn of(
        store: &'static Store,
        base: Memo<Option<Outcome<Base>>>,
        all: Memo<Result<Vec<Arc<Projection>>, Notice>>,
        (passing, wanted_year): (RwSignal<Option<i16>>, Memo<Option<i16>>),
    ) -> Self {
        let chosen =
            Memo::new(move |_| store.study.read().settings.age_projection.position(store.selection.read().scenario));
        let main = Memo::new(move |_| {
            let all = all.get().ok()?;
            Some(Shared(all.get(chosen.get()).or(all.last())?.clone()))
        });
        let region = Memo::new(move |_| match base.get() {
            Some(Ok(base)) => store.selection.read().region_among(&base.data, &base.shown_regions()),
            _ => RegionId::ALL,
        });
        let year = Memo::new(move |_| main.get().map_or(0, |main| main.year_near(wanted_year.get())));
        let growth = computed(move || Some(Growth::new(&main.get()?.0, year.get())));
        let backtest = computed(move || Some(backtest(store, &*main.get()?)));
        Self { store, base, all, chosen, main, region, passing, wanted_year, year, growth, backtest }
    }

    pub fn is_waiting(self) -> bool {
        self.base.read().is_none()
    }

    pub fn is_ready(self) -> bool {
        self.main.read().is_some()
    }

    pub fn fault(self) -> Option<Notice> {
        self.base.get()?.err().or_else(|| self.all.get().err())
    }

    pub fn base(self) -> Option<Arc<Base>> {
        self.base.get()?.ok()
    }

    pub fn main(self) -> Option<Arc<Projection>> {
        Some(self.main.get()?.0)
    }

    /// Something of the scenario on show, for the chosen region.
    pub fn with<T>(self, make: impl FnOnce(Focus, &Arc<Projection>) -> Option<T>) -> Option<T> {
        let main = self.main()?;
        let focus = Focus {
            data: &main.base.data,
            region: self.region.get(),
            sex: Default::default(),
            text: self.store.text(),
        };
        make(focus, &main)
    }

    /// Every scenario with its name.
    pub fn named(self) -> Vec<(String, Arc<Projection>)> {
        let named =
            |(at, own): (usize, Arc<Projection>)| (self.store.text().scenario_name(&own.scenario.name, at), own);
        self.all.get().unwrap_or_default().into_iter().enumerate().map(named).collect()
    }

    /// That of the scenario on show, if there are others.
    pub fn name(self) -> String {
        let mut all = self.named();
        if all.len() > 1 && self.chosen.get() < all.len() {
            all.swap_remove(self.chosen.get()).0
        } else {
            String::new()
        }
    }
}

fn base(store: &'static Store) -> Memo<Option<Outcome<Base>>> {
    let causes = Memo::new(move |_| {
        let (study, results) = (store.study.read(), store.results.read());
        let mut settings = study.settings.clone();
        (settings.age_projection.years, settings.age_projection.scenarios) = Default::default();
        let mut selection = Selection::default();
        selection.period = study.selection.period;
        results.serves_projection(&study).then(|| (Shared(results.data.clone()), settings, selection))
    });
    computed(move || {
        let (Shared(data), settings, selection) = causes.get()?;
        Some(Base::on_show(data, &settings, &selection).map(Arc::new))
    })
}

fn scenarios(
    base: Memo<Option<Outcome<Base>>>,
    settings: Memo<AgeProjectionSettings>,
) -> Memo<Result<Vec<Arc<Projection>>, Notice>> {
    let compute = move |earlier: Option<&Result<Vec<Arc<Projection>>, Notice>>| {
        let (Some(Ok(base)), settings) = (base.get(), settings.get()) else { return Ok(Vec::new()) };
        let project = |at: usize| {
            let scenario = settings.scenario(at);
            let is_same = |own: &&Arc<Projection>| {
                Arc::ptr_eq(&own.base, &base) && own.scenario == scenario && own.years.unsigned_abs() == settings.years
            };
            match earlier.into_iter().flatten().flatten().find(is_same) {
                Some(same) => Ok(same.clone()),
                None => Projection::new(base.clone(), &scenario, settings.years).map(Arc::new),
            }
        };
        (0..settings.count()).map(project).collect()
    };
    Memo::new_with_compare(compute, |_, _| true)
}

fn backtest(store: &Store, main: &Projection) -> Outcome<Backtest> {
    let (study, data) = (store.study.read_untracked(), &main.base.data);
    let period = period_on_show(data, &study.selection).map_err(|_| notice!("backtest-needs-three"))?;
    let censuses = Backtest::choose(data, period, main.years.unsigned_abs())?;
    Backtest::new(data.clone(), &study.settings, &main.scenario, censuses).map(Arc::new)
}
