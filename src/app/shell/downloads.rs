//! No view is in the page's first download. They come in four: the summary that censuses open on, the views that flows
//! and migrants by age open on, what nested, mapped or unmatched places need, and the rest with the panels.
//! `scripts/lib/build-site.sh` cuts out the code that only they reach.

use std::time::Duration;

use leptos::prelude::*;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use crate::app::browser::{preferences, sleep, spawn};
use crate::app::components::{Lacking, Piece, Pieces};
use crate::app::dialogs::Panels;
use crate::app::store::{Store, use_store};
use crate::app::views::net::{Accuracy, BordersTab, Countries, HowSure, RegionMap, Regions, Steps};
use crate::app::views::{
    Asnm, ByAge, CurvesView, DataView, ExerciseView, FlowsView, MortalityView, NetView, Places, PopulationView,
    ProjectionView,
};
use crate::methods::Choice;
use crate::study::selection::View;

/// Long enough for the first chart to have had the network to itself.
const AFTER_FIRST_CHART: Duration = Duration::from_secs(1);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    View(View),
    Piece(Piece),
    Panels,
}

impl Part {
    /// Whether its messages are among those that `scripts/lib/finish-site.js` leaves for later.
    fn has_later_words(self) -> bool {
        !matches!(
            self,
            Self::View(View::Net | View::Flows | View::Projection) | Self::Piece(Piece::Map | Piece::Places)
        )
    }
}

type Component = fn() -> AnyView;

/// Declares a function that gives a component once its code has come.
macro_rules! download {
    ($name:ident, $component:ident in $download:ident) => {
        #[wasm_split($download, fallible)]
        fn $name() -> Result<Component, SplitLoaderError> {
            Ok(|| $component().into_any())
        }
    };
}

download!(data, DataView in others);
download!(population, PopulationView in others);
download!(mortality, MortalityView in others);
download!(net, NetView in net);
download!(curves, CurvesView in others);
download!(flows, FlowsView in flows);
download!(projection, ProjectionView in flows);
download!(panels, Panels in others);
download!(regions, Regions in others);
download!(trust, HowSure in others);
download!(steps, Steps in others);
download!(accuracy, Accuracy in others);
download!(borders, BordersTab in others);
download!(country, Countries in others);
download!(by_age, ByAge in others);
download!(asnm, Asnm in others);
download!(exercise, ExerciseView in others);
download!(map, RegionMap in places);
download!(places_bar, Places in places);

/// The parts that have come.
#[derive(Clone, Copy)]
pub struct Downloads(RwSignal<Vec<(Part, Component)>>);

pub fn provide() {
    provide_context(Downloads(RwSignal::default()));
    provide_context(Pieces(|piece| view! { <Download part=Part::Piece(piece) /> }.into_any()));
}

impl Downloads {
    fn get(self, part: Part) -> Option<Component> {
        self.0.read().iter().find(|(own, _)| *own == part).map(|(_, component)| *component)
    }

    /// Whether it has come.
    pub async fn fetch(self, part: Part) -> bool {
        if part.has_later_words() && !preferences::fetch_later_words().await {
            return false;
        }
        let fetched = match part {
            Part::View(View::Data) => data().await,
            Part::View(View::Population) => population().await,
            Part::View(View::Mortality) => mortality().await,
            Part::View(View::Net) => net().await,
            Part::View(View::Curves) => curves().await,
            Part::View(View::Flows) => flows().await,
            Part::View(View::Projection) => projection().await,
            Part::Piece(Piece::Regions) => regions().await,
            Part::Piece(Piece::Trust) => trust().await,
            Part::Piece(Piece::Steps) => steps().await,
            Part::Piece(Piece::Accuracy) => accuracy().await,
            Part::Piece(Piece::Borders) => borders().await,
            Part::Piece(Piece::Country) => country().await,
            Part::Piece(Piece::Map) => map().await,
            Part::Piece(Piece::Places) => places_bar().await,
            Part::Piece(Piece::ByAge) => by_age().await,
            Part::Piece(Piece::Asnm) => asnm().await,
            Part::Piece(Piece::Exercise) => exercise().await,
            Part::Panels => panels().await,
        };
        let Ok(component) = fetched else { return false };
        if untrack(|| self.get(part)).is_none() {
            self.0.write().push((part, component));
        }
        true
    }

    /// Has every part ready before it is asked for, once the first view has been seen.
    async fn fetch_the_rest(self, store: &Store) {
        sleep(AFTER_FIRST_CHART).await;
        if !store.is_settled.get_untracked() {
            store.is_settled.set(true);
            let views = View::ALL.iter().copied().map(Part::View);
            for part in [Part::Panels].into_iter().chain(views).chain(Piece::ALL.map(Part::Piece)) {
                self.fetch(part).await;
            }
        }
    }
}

/// A part, at once if its code has come, and else when it does.
#[component]
pub fn Download(part: Part) -> impl IntoView {
    let store = use_store();
    let downloads = expect_context::<Downloads>();
    let has_failed = RwSignal::new(false);
    spawn(async move {
        if downloads.fetch(part).await {
            downloads.fetch_the_rest(store).await;
        } else if part == Part::Panels {
            store.overlays.close_panels();
            store.overlays.alert(notice!("page-incomplete"));
        } else {
            has_failed.try_set(true);
        }
    });
    let waiting = move || {
        view! {
            <Lacking fault=move || has_failed.get().then(|| notice!("page-incomplete")) />
            <p class="muted" hidden=move || has_failed.get() || part == Part::Panels>
                {t!("page-loading")}
            </p>
        }
    };
    view! {
        <Show when=move || downloads.get(part).is_some() fallback=waiting>
            {untrack(|| downloads.get(part).map(|component| component()))}
        </Show>
    }
}
