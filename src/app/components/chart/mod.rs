//! A figure with its title, its source, its table and its downloads.

mod plot;
mod zoom;

use leptos::prelude::*;

use super::{Button, Fold, TableBody, TableDownloads, Takeaway, Unbroken};
use crate::app::store::{Dialog, computed, use_store};
use crate::charts::Figure;
pub use plot::Plot;

/// Absent while there is no figure.
#[component]
pub fn Chart(#[prop(into)] figure: Signal<Option<Figure>>) -> impl IntoView {
    let figure = computed(move || figure.get());
    view! {
        <Show when=move || figure.read().is_some()>
            <Framed figure />
        </Show>
    }
}

/// Two figures that are computed together, side by side where there is room.
#[component]
pub fn ChartPair(#[prop(into)] figures: Signal<Option<[Figure; 2]>>) -> impl IntoView {
    let figures = computed(move || figures.get());
    let one = move |at: usize| Signal::derive(move || Some(figures.read().as_ref()?[at].clone()));
    view! {
        <div class="pair">
            <Chart figure=one(0) />
            <Chart figure=one(1) />
        </div>
    }
}

#[component]
fn Framed(figure: Memo<Option<Figure>>) -> impl IntoView {
    let store = use_store();
    let name = Signal::derive(move || figure.read().as_ref().map_or("chart", |figure| figure.name));
    let title = Signal::derive(move || figure.read().as_ref().map(|figure| figure.title.clone()).unwrap_or_default());
    let grid = computed(move || figure.read().as_ref().map(|figure| figure.table.clone()));
    let source = Memo::new(move |_| store.text().source(&store.study.read()));
    let give = move |takeaway: fn(Figure) -> Takeaway| {
        if let Some(figure) = figure.get() {
            takeaway(figure).give(store);
        }
    };
    let (node, charts) = (NodeRef::new(), store.overlays.charts);
    charts.write().push((node, figure));
    on_cleanup(move || charts.write().retain(|(_, own)| *own != figure));
    let project = move |()| store.overlays.dialog.set(Some(Dialog::Projector(name.get())));
    view! {
        <figure class="card" data-figure=name node_ref=node>
            <figcaption>
                <h2>
                    <Unbroken words=title />
                </h2>
                <p>{move || figure.read().as_ref().map(|figure| figure.subtitle.clone())}</p>
            </figcaption>
            <Plot figure />
            <p class="source">{source}</p>
            <div class="under">
                <div class="tools">
                    <Button label=t!("projector") look="quiet roomy" on_press=project />
                    <Button label="PNG" name=t!("download-png") look="quiet" on_press=move |()| give(Takeaway::Png) />
                    <Button label="SVG" name=t!("download-svg") look="quiet" on_press=move |()| give(Takeaway::Svg) />
                    <TableDownloads name grid />
                </div>
                <Fold summary=t!("show-table")>
                    <TableBody label=title grid />
                </Fold>
            </div>
        </figure>
    }
}
