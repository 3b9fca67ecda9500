//! How far the result moves under other choices, and beside other measures.

use leptos::prelude::*;

use crate::app::components::{Chart, Table};
use crate::app::store::use_store;
use crate::app::views::flows::BesideResidual;
use crate::charts::figures::net as figures;
use crate::model::{Kind, Scope, Term};
use crate::study::net::trust::ranks_regions;
use crate::tables::WHOSE;
use crate::tables::net as tables;

const BESIDE_THE_POINT: [Term; 7] = [
    col!("start"),
    col!("survivors"),
    col!("end"),
    col!("rate"),
    col!("net_against_area"),
    col!("net_shared"),
    col!("set_aside"),
];

#[component]
pub fn HowSure() -> impl IntoView {
    let store = use_store();
    let figure =
        move || store.of_estimate(|focus, estimate| figures::alternatives(focus, estimate, &*store.trust.get()?));
    let alternatives = move || {
        store.of_estimate(|focus, estimate| {
            let scopes = [Scope::period(focus.region, focus.sex)];
            Some(tables::alternatives(estimate, &*store.trust.get()?, &scopes, focus.text).without(&WHOSE))
        })
    };
    let agreement = move || {
        store.of_estimate(|focus, estimate| {
            let of_regions = ranks_regions(estimate, focus.region);
            Some(focus.text.get(if of_regions { msg!("trust-ranks-regions") } else { msg!("trust-ranks-cohorts") }))
        })
    };
    let ranges = move || {
        store.of_estimate(|focus, estimate| {
            let trust = store.trust.get().filter(|_| estimate.has_measured_ages(focus.region))?;
            let cohorts = tables::cohorts(estimate.clone(), vec![Scope::period(focus.region, focus.sex)], Some(trust));
            Some(cohorts.without(&WHOSE).without(&BESIDE_THE_POINT))
        })
    };
    view! {
        <Chart figure />
        <Table kind=term!("table", "alternatives") grid=alternatives />
        <p class="muted">{agreement}</p>
        <Table kind=term!("table", "cohort-ranges") grid=ranges />
        <Show when=move || store.data().has(Kind::Flows)>
            <BesideResidual />
        </Show>
        <Chart figure=move || store.of_estimate(|focus, estimate| figures::balance(focus, estimate)) />
    }
}
