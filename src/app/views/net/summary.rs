//! The charts of the summary. With many regions it opens on them, and else on the ages.

use leptos::prelude::*;

use crate::app::components::{AfterPaint, Chart, Hint, Later, Piece};
use crate::app::store::decisions::showing::leads_with_regions;
use crate::app::store::results::every_period;
use crate::app::store::{Store, fitting, use_store};
use crate::app::views::population::OverlaidPyramids;
use crate::charts::figures::{net, periods, regions};
use crate::study::curves::Observed;

#[derive(Clone, Copy, PartialEq)]
enum First {
    Ages,
    Map,
    Ranking,
}

pub fn has_map(store: &Store) -> bool {
    !store.results.read().map.shapes.is_empty()
}

/// The map, or what is wrong with the one that was dropped.
#[component]
pub fn MapIfAny() -> impl IntoView {
    let store = use_store();
    view! { <Later piece=Piece::Map when=move || has_map(store) || !store.results.read().map.notices.is_empty() /> }
}

fn first_chart(store: &'static Store) -> Memo<First> {
    Memo::new(move |_| match store.of_estimate(|focus, estimate| Some(leads_with_regions(estimate, focus.region))) {
        Some(true) if has_map(store) => First::Map,
        Some(true) => First::Ranking,
        _ => First::Ages,
    })
}

#[component]
pub fn FirstChart() -> impl IntoView {
    let first = first_chart(use_store());
    view! {
        <Show when=move || first.get() == First::Ages>
            <Ages />
        </Show>
        <Show when=move || first.get() == First::Map>
            <MapIfAny />
        </Show>
        <Show when=move || first.get() == First::Ranking>
            <MapIfAny />
            <Ranking />
        </Show>
    }
}

#[component]
pub fn OtherCharts() -> impl IntoView {
    let store = use_store();
    let first = first_chart(store);
    let is_of_countries = move || store.study.read().is_of_countries();
    let has_periods = move || store.data().census_years().len() > 2;
    view! {
        <AfterPaint>
            <Show when=move || first.get() == First::Map>
                <Ranking />
            </Show>
            <Show when=move || first.get() != First::Ages>
                <Ages />
            </Show>
            <Show when=has_periods>
                <Timeline />
            </Show>
            <Rates />
            <Show when=move || first.get() == First::Ages>
                <MapIfAny />
                <Ranking />
            </Show>
            <AfterPaint>
                <Later piece=Piece::Country when=is_of_countries />
                <Show when=move || !is_of_countries()>
                    <OverlaidPyramids />
                </Show>
            </AfterPaint>
        </AfterPaint>
    }
}

#[component]
fn Ages() -> impl IntoView {
    let store = use_store();
    let unmeasured = move || store.of_estimate(|focus, estimate| estimate.unmeasured_ages(focus.region));
    let figure = move || {
        store.of_estimate(|focus, estimate| {
            estimate
                .has_measured_ages(focus.region)
                .then(|| net::by_age(focus, estimate, store.trust.get().as_ref()))?
        })
    };
    view! {
        <Chart figure />
        <Hint
            when=move || unmeasured().is_some()
            words=move || unmeasured().map(|notice| store.say(&notice)).unwrap_or_default()
        />
    }
}

#[component]
fn Ranking() -> impl IntoView {
    let store = use_store();
    let figure =
        move || store.of_estimate(|focus, estimate| regions::ranking(focus, estimate, store.trust.get().as_ref()));
    view! { <Chart figure /> }
}

#[component]
fn Timeline() -> impl IntoView {
    let store = use_store();
    let all = every_period(store);
    view! { <Chart figure=move || store.of_estimate(|focus, _| periods::timeline(focus, &all.read().consecutive)) /> }
}

#[component]
fn Rates() -> impl IntoView {
    let store = use_store();
    let observed = Memo::new(move |_| {
        store.of_estimate(|focus, estimate| {
            Observed::of_estimate(estimate, focus.region, focus.sex)
                .ok()
                .filter(|_| estimate.has_measured_ages(focus.region))
        })
    });
    // The fitter is one more download, which the first chart goes without.
    let fitted = fitting::on_screen(store, false, move || observed.get().filter(|_| store.is_settled.get()));
    let figure = move || {
        let is_current =
            |own: &Observed| observed.get().and_then(|now| now.shaped(own.shape).ok()).as_ref() == Some(own);
        let fitted = fitted.get().filter(|fitted| is_current(&fitted.observed));
        let curve = fitted.as_ref().and_then(|own| Some((&own.fit.as_ref().ok()?.curve, &own.observed.schedule)));
        store.of_estimate(|focus, estimate| {
            estimate.has_measured_ages(focus.region).then(|| net::rates(focus, estimate, curve))?
        })
    };
    view! { <Chart figure /> }
}
