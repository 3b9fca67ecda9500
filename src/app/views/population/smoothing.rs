use leptos::prelude::*;

use super::of_censuses;
use crate::app::components::{Chart, FoldedTable, Notices};
use crate::app::store::{computed, use_store};
use crate::charts::figures::population as figures;
use crate::methods::single_ages::Split;
use crate::model::{RegionId, Scope, Sex};
use crate::tables::census as tables;

/// Each census before and after smoothing, and split into single ages.
#[component]
pub fn Smoothed() -> impl IntoView {
    let store = use_store();
    let split = store.showing::<Split>();
    let smoothed = move |at: usize| {
        of_censuses(store, |focus, years, corrections| figures::smoothing(focus, *years.get(at)?, corrections).ok())
    };
    let single = computed(move || {
        of_censuses(store, |focus, years, corrections| {
            Some(figures::single_ages(focus, *years.last()?, corrections, split.get()))
        })
    });
    let caution = move || match single.get() {
        Some(Ok((_, Some(notice))) | Err(notice)) => vec![notice],
        _ => Vec::new(),
    };
    let steps = move || {
        of_censuses(store, |focus, years, corrections| {
            let mut scopes = Vec::new();
            for &year in years {
                let sexes = focus.data.sexes_counted(focus.region, year).into_iter();
                let sexes = sexes.filter(|sex| focus.sex == Sex::Both || *sex == focus.sex);
                scopes.extend(sexes.map(|sex| Scope::year(focus.region, sex, year)));
            }
            Some(tables::corrections(focus.data, &scopes, corrections).ok()?.without(&[col!("region")]))
        })
    };
    let has_own_steps = move || of_censuses(store, |focus, _, _| Some(focus.region != RegionId::ALL)) == Some(true);
    view! {
        <div class="pair">
            <Chart figure=move || smoothed(0) />
            <Chart figure=move || smoothed(1) />
        </div>
        <Chart figure=move || Some(single.get()?.ok()?.0) />
        <Notices notices=caution />
        <Show when=has_own_steps>
            <div class="card">
                <FoldedTable title=t!("table-corrections") name="corrections" grid=steps />
            </div>
        </Show>
    }
}
