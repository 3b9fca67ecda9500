//! The regions, ranked and mapped by their growth.

use leptos::prelude::*;

use super::Projections;
use super::year::YearSlider;
use crate::app::components::{AfterPaint, Chart, Hint, Table};
use crate::charts::Figure;

fn has_map(projections: Projections) -> bool {
    !projections.store.results.read().map.shapes.is_empty()
}

fn ranking(projections: Projections) -> Option<Figure> {
    projections.with(|focus, _| projections.growth.read().as_ref()?.ranking(focus))
}

#[component]
pub fn Lead(projections: Projections, settled: Projections) -> impl IntoView {
    let map = move || {
        let map = projections.store.results.read().map.clone();
        settled.with(|focus, _| settled.growth.read().as_ref()?.map(focus, &map))
    };
    let is_alone = move || projections.base().is_some_and(|base| base.shown.len() < 2);
    view! {
        <YearSlider projections />
        <Hint when=is_alone words=t!("ahead-one-region") />
        <Chart figure=map />
        <Show when=move || !has_map(projections)>
            <Chart figure=move || ranking(settled) />
        </Show>
    }
}

#[component]
pub fn Rest(projections: Projections) -> impl IntoView {
    let grid = move || Some(projections.growth.read().as_ref()?.table());
    view! {
        <AfterPaint>
            <Show when=move || has_map(projections)>
                <Chart figure=move || ranking(projections) />
            </Show>
            <Table kind=term!("table", "growth") grid />
        </AfterPaint>
    }
}
