//! One schedule's curve, and what its fit says.

use leptos::prelude::*;

use super::sliders::{Sliders, by_hand};
use super::{Wanted, of_schedule};
use crate::app::components::{Card, Chart, Hint, Notices, Table, Unless};
use crate::app::store::fitting::Fitted;
use crate::app::store::{Store, use_store};
use crate::charts::figures::{Focus, curves as figures};
use crate::methods::rogers_castro::Fit;
use crate::tables::{WHOSE, curves as tables};

fn with_fit<T>(
    store: &Store,
    fitted: RwSignal<Option<Fitted>>,
    make: impl FnOnce(Focus, &Fitted, &Fit) -> Option<T>,
) -> Option<T> {
    let fitted = fitted.get()?;
    of_schedule(store, fitted.observed.subject, |focus| make(focus, &fitted, fitted.fit.as_ref().ok()?))
}

#[component]
pub fn FittedCurve(wanted: Wanted, fitted: RwSignal<Option<Fitted>>) -> impl IntoView {
    let store = use_store();
    let figure = move || {
        with_fit(store, fitted, |focus, own, fit| {
            Some(figures::fitted(
                focus,
                &own.observed,
                fit,
                own.band.as_ref(),
                by_hand(store, &own.observed, fit).as_ref(),
            ))
        })
    };
    let reading = move || {
        with_fit(store, fitted, |focus, own, fit| Some(focus.text.pattern(&own.observed, &own.observed.pattern(fit)?)))
    };
    view! {
        <Unless fault=move || wanted.get().err().or_else(|| fitted.get()?.fit.err())>
            <Hint when=move || fitted.read().is_none() words=t!("curves-fitting") />
            <p class="shows">{reading}</p>
            <div class="pinned">
                <Chart figure />
                <Notices notices=move || {
                    with_fit(store, fitted, |_, _, fit| Some(fit.notices.clone())).unwrap_or_default()
                } />
                <Sliders fitted />
            </div>
        </Unless>
    }
}

#[component]
pub fn FitDetails(fitted: RwSignal<Option<Fitted>>) -> impl IntoView {
    let store = use_store();
    let residuals = move || with_fit(store, fitted, |focus, own, fit| figures::residuals(focus, &own.observed, fit));
    let facts =
        Memo::new(move |_| with_fit(store, fitted, |focus, own, fit| Some(facts(focus, own, fit))).unwrap_or_default());
    let models = move || {
        with_fit(store, fitted, |focus, own, _| {
            Some(tables::models(focus.data, &[(own.observed.subject, own.models.clone())]).without(&WHOSE))
        })
    };
    view! {
        <Chart figure=residuals />
        <Show when=move || !facts.read().is_empty()>
            <Card title=t!("curves-reading")>
                <dl class="facts">
                    <For each=move || facts.get() key=Clone::clone let((name, value))>
                        <div>
                            <dt>{name}</dt>
                            <dd>{value}</dd>
                        </div>
                    </For>
                </dl>
            </Card>
        </Show>
        <Table kind=term!("table", "models") grid=models />
    }
}

/// The one row of a fit's table, as a list of what it has.
fn facts(focus: Focus, fitted: &Fitted, fit: &Fit) -> Vec<(String, String)> {
    let grid = tables::fits(focus.data, [(&fitted.observed, fit)].into_iter());
    let grid = grid.without(&WHOSE).without(&tables::PARAMETERS);
    let cells = grid.row(0).into_iter().zip(&grid.columns);
    let facts = cells.map(|(value, column)| (column.heading(focus.text), value.shown(column.format, focus.text)));
    facts.filter(|(_, value)| !value.is_empty()).collect()
}
