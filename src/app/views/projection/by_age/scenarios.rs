//! The scenarios side by side.

use leptos::prelude::*;

use super::Projections;
use super::scenario::AddScenario;

use crate::app::components::{Chart, Hint, Table};
use crate::charts::figures::age_projection::{lines, pyramids};
use crate::tables::age_projection as tables;

#[component]
pub fn Lead(projections: Projections) -> impl IntoView {
    let has_levers = move || projections.base().is_some_and(|base| base.model.has_levers());
    let is_alone = Memo::new(move |_| has_levers() && projections.named().len() < 2);
    let totals =
        move || projections.with(|focus, _| lines::compared(focus, &projections.named(), projections.chosen.get()));
    view! {
        <Hint when=move || !has_levers() words=t!("ahead-no-levers") />
        <Show when=move || is_alone.get()>
            <div class="hint tools">
                <p>{t!("ahead-add-scenario")}</p>
                <AddScenario />
            </div>
        </Show>
        <Chart figure=totals />
    }
}

#[component]
pub fn Rest(projections: Projections) -> impl IntoView {
    let Projections { chosen, year, .. } = projections;
    let figure =
        move || projections.with(|focus, _| pyramids::compared(focus, &projections.named(), chosen.get(), year.get()));
    let grid = move || {
        projections.with(|focus, _| {
            let grid = tables::of_scenarios(&projections.named(), chosen.get(), |own| {
                tables::totals(own, &[focus.region], &[year.get()])
            });
            Some(grid.without(&[col!("region"), col!("low"), col!("high")]).last_first(col!("scenario")))
        })
    };
    view! {
        <Chart figure />
        <Table kind=term!("table", "scenarios-ahead") grid />
    }
}
