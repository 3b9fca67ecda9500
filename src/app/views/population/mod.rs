//! Pyramids, quality, smoothing and single ages.

mod quality;
mod smoothing;

use leptos::prelude::*;

use self::quality::Quality;
use self::smoothing::Smoothed;
use super::assumptions::{SmoothingDetails, SmoothingMenu};
use crate::app::components::{Assumptions, Chart, ChoiceMenu, ChoiceSegments, Notices, Table, Tabs, Unless};
use crate::app::store::decisions::showing::{Ages, PopulationTab, Stage, Unit};
use crate::app::store::{Store, computed, use_store};
use crate::charts::figures::Focus;
use crate::charts::figures::population::{self as figures, Look};
use crate::charts::figures::quality::scopes;
use crate::methods::single_ages::Split;
use crate::model::{RegionId, Scope, Sex};
use crate::study::Corrections;
use crate::tables::census as tables;

/// Something of the chosen region's censuses: those of the period, or the only one.
fn of_censuses<T>(store: &Store, make: impl FnOnce(Focus, &[i16], &Corrections) -> Option<T>) -> Option<T> {
    let data = store.data();
    let period = store.selection.read().period_in(&data);
    let mut years = period.map_or_else(|_| data.census_years().to_vec(), |period| vec![period.from, period.to]);
    let apart = data.sexes_counted(RegionId::ALL, *years.last()?);
    let focus = store.focus(&data, data.units(), if apart.len() == 2 { &Sex::ALL } else { &apart });
    years.retain(|year| data.has_census(Scope::year(focus.region, focus.sex, *year)));
    make(focus, &years, &store.study.read_untracked().settings.corrections)
}

#[component]
pub fn PopulationView() -> impl IntoView {
    let store = use_store();
    let tab = store.showing::<PopulationTab>();
    let split = store.showing::<Split>();
    view! {
        <Unless fault=move || store.data().census_years().is_empty().then(|| notice!("census-none"))>
            <div class="columns">
                <div class="lead">
                    <Tabs value=tab />
                    <Show when=move || tab.get() == PopulationTab::Pyramids>
                        <Pyramids />
                    </Show>
                    <Show when=move || tab.get() == PopulationTab::Quality>
                        <Quality />
                    </Show>
                    <Show when=move || tab.get() == PopulationTab::Smoothing>
                        <Smoothed />
                    </Show>
                </div>
                <Assumptions>
                    <SmoothingMenu />
                    <SmoothingDetails />
                    <ChoiceMenu label=t!("setting-split") value=split />
                </Assumptions>
            </div>
        </Unless>
    }
}

/// The pyramids alone, as the net migration uses them.
#[component]
pub fn OverlaidPyramids() -> impl IntoView {
    let store = use_store();
    let figure = move || {
        of_censuses(store, |focus, years, corrections| {
            figures::pyramids(focus, years, corrections, Look::default()).ok()
        })
    };
    view! { <Chart figure /> }
}

#[component]
fn Pyramids() -> impl IntoView {
    let store = use_store();
    let unit = store.showing::<Unit>();
    let ages = store.showing::<Ages>();
    let stage = store.showing::<Stage>();
    let split = store.showing::<Split>();
    let figure = computed(move || {
        let look = Look {
            shares: unit.get() == Unit::Shares,
            single_ages: (ages.get() == Ages::Single).then(|| split.get()),
            as_counted: stage.get() == Stage::Counted,
        };
        of_censuses(store, |focus, years, corrections| Some(figures::pyramids(focus, years, corrections, look)))
    });
    let faults =
        move || figure.get().and_then(Result::err).into_iter().chain(store.data().periods().err()).collect::<Vec<_>>();
    let structure = move || {
        of_censuses(store, |focus, years, _| {
            Some(tables::structure(focus.data, &scopes(focus, years)).without(&[col!("region")]))
        })
    };
    view! {
        <Chart figure=move || figure.get()?.ok() />
        <Notices notices=faults />
        <div class="tools">
            <ChoiceSegments label=t!("look-unit") value=unit />
            <ChoiceSegments label=t!("look-ages") value=ages />
            <ChoiceSegments label=t!("look-stage") value=stage />
        </div>
        <Chart figure=move || of_censuses(store, |focus, _, _| figures::through_time(focus)) />
        <Table kind=term!("table", "structure") grid=structure />
    }
}
