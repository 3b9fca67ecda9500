//! How the projection would have done, by a census that has since been taken.

use leptos::prelude::*;

use super::Projections;
use crate::app::components::{Chart, FoldedTable, Lacking, Notices, Table, Tone};
use crate::charts::figures::Focus;
use crate::charts::figures::age_projection::backtest as figures;
use crate::study::age_projection::Backtest;
use crate::tables::age_projection as tables;

fn with<T>(projections: Projections, make: impl FnOnce(Focus, &Backtest) -> Option<T>) -> Option<T> {
    let backtest = projections.backtest.get()?.ok()?;
    projections.with(|focus, _| make(focus, &backtest))
}

#[component]
pub fn Lead(projections: Projections) -> impl IntoView {
    let summary = move || with(projections, |_, own| Some(own.summary())).unwrap_or_default();
    let notices = move || with(projections, |_, own| Some(own.notices.clone())).unwrap_or_default();
    view! {
        <Lacking fault=move || projections.backtest.get()?.err() />
        <Notices notices=summary tone=Tone::Remark />
        <Chart figure=move || with(projections, |focus, own| Some(figures::pyramid(focus, own))) />
        <Notices notices />
    }
}

#[component]
pub fn Rest(projections: Projections) -> impl IntoView {
    let regions = move || with(projections, |_, own| Some(tables::errors(own).without(&[col!("year")])));
    let cells = move || with(projections, |_, own| Some(tables::errors_by_age(own, &own.regions)));
    view! {
        <Show when=move || matches!(projections.backtest.get(), Some(Ok(_)))>
            <Chart figure=move || with(projections, figures::by_age) />
            <Table kind=term!("table", "backtest") grid=regions />
            <div class="card">
                <p class="muted">{t!("backtest-how")}</p>
                <FoldedTable title=t!("table-cells-ahead") name="backtest-by-age" grid=cells />
            </div>
        </Show>
    }
}
