//! One chart on the whole screen. The view stays open underneath, and its charts are the slides.

use leptos::prelude::*;
use leptos::{ev, html};
use web_sys::KeyboardEvent;

use super::frame::{close, give_back_focus};
use super::link::{Modules, of_sharing};
use crate::app::browser::canvas::{self, SizeWatch};
use crate::app::browser::screen;
use crate::app::components::{Button, Unbroken};
use crate::app::store::decisions::links::Extent;
use crate::app::store::decisions::offer::{Offer, has_input};
use crate::app::store::decisions::slides::{Slide, region_beside};
use crate::app::store::{Store, computed, use_store};
use crate::charts::Figure;
use crate::export::qr;
use crate::study::saved::CLASSROOM_LINK;

/// A chart is laid out about this high and then enlarged, and its labels with it.
const LAID_OUT_HEIGHT: f64 = 360.0;
const NARROWEST: f64 = 340.0;

/// In the order of the page.
fn charts(store: &Store) -> Vec<Figure> {
    let all = store.overlays.charts.get().into_iter();
    let mut placed: Vec<_> = all.filter_map(|(node, figure)| Some((node.try_get()??, figure.try_get()??))).collect();
    placed.sort_by(|(one, _), (other, _)| screen::order(one, other));
    placed.into_iter().map(|(_, figure)| figure).collect()
}

fn step_region(store: &Store, back: bool) {
    let results = store.results.get();
    let offer = Offer::new(&store.study.read(), &results.data, results.aligned.as_deref().ok(), store.fits_files());
    let shown = store.selection.read().region_among(&results.data, &offer.regions);
    if let Some(next) = region_beside(&offer, shown, back) {
        store.select(|selection| selection.region = (!next.is_sum()).then(|| results.data.key(next).to_owned()));
    }
}

#[component]
pub fn Projector(first: &'static str) -> impl IntoView {
    let store = use_store();
    let (dialog, stage) = (NodeRef::<html::Dialog>::new(), NodeRef::<html::Div>::new());
    let (slide, shows_code) = (RwSignal::new(Slide::named(first)), RwSignal::new(false));
    let charts = computed(move || charts(store));
    let names = move || charts.read().iter().map(|figure| figure.name).collect::<Vec<_>>();
    let figure = computed(move || charts.read().get(slide.get().position(&names())).cloned());
    give_back_focus();
    Effect::new(move || {
        if let (Some(dialog), Some(stage)) = (dialog.get(), stage.get()) {
            _ = dialog.show_modal();
            _ = stage.focus();
            screen::fill_with(&stage);
        }
    });
    // In full screen the browser keeps Escape to itself.
    let left = window_event_listener(ev::fullscreenchange, move |_| {
        if document().fullscreen_element().is_none() {
            close(store);
        }
    });
    on_cleanup(move || left.remove());

    let step = move |back: bool| {
        let results = store.results.get();
        let view = store.selection.read().view;
        let (view, next) =
            slide.get().step(back, &names(), view, |own| has_input(own, &results.data, results.aligned.is_ok()));
        slide.set(next);
        store.show(view);
    };
    let toggle_code = move || shows_code.set(!shows_code.get());
    let pressed = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            // A presenter's remote sends the page keys.
            "ArrowRight" | "PageDown" => step(false),
            "ArrowLeft" | "PageUp" => step(true),
            "ArrowDown" => step_region(store, false),
            "ArrowUp" => step_region(store, true),
            "q" | "Q" => toggle_code(),
            _ => return,
        }
        event.prevent_default();
    };
    let title =
        move || figure.get().map_or_else(|| store.text().get(msg!("projector-no-chart")), |figure| figure.title);
    let place = move || {
        let (view, all) = (store.text().get(store.selection.read().view), names());
        format!("{view} · {}/{}", all.len().min(slide.get().position(&all) + 1), all.len())
    };
    view! {
        <dialog class="projector" node_ref=dialog aria-label=t!("projector") on:cancel=move |_: ev::Event| close(store)>
            <div class="stage" tabindex="-1" node_ref=stage on:keydown=pressed>
                <header aria-live="polite">
                    <h2>
                        <Unbroken words=title />
                    </h2>
                    <p>{move || figure.get().map(|figure| figure.subtitle)}</p>
                </header>
                <Enlarged figure />
                <p class="source">{move || store.text().source(&store.study.read())}</p>
                <Show when=move || shows_code.get()>
                    <Code />
                </Show>
                <footer>
                    <span>{place}</span>
                    <small>{t!("projector-keys")}</small>
                    <Button label="←" name=t!("projector-back") look="icon" on_press=move |()| step(true) />
                    <Button label="→" name=t!("projector-next") look="icon" on_press=move |()| step(false) />
                    <Button
                        label="↑"
                        name=t!("projector-region-back")
                        look="icon"
                        on_press=move |()| step_region(store, true)
                    />
                    <Button
                        label="↓"
                        name=t!("projector-region-next")
                        look="icon"
                        on_press=move |()| step_region(store, false)
                    />
                    <Button label="QR" name=t!("projector-code") look="quiet" on_press=move |()| toggle_code() />
                    <Button label="×" name=t!("close") look="icon" on_press=move |()| close(store) />
                </footer>
            </div>
        </dialog>
    }
}

#[component]
fn Enlarged(figure: Memo<Option<Figure>>) -> impl IntoView {
    let store = use_store();
    let (holder, surface) = (NodeRef::<html::Div>::new(), NodeRef::<html::Canvas>::new());
    let size = RwSignal::new((0.0, 0.0));
    let measure = move || {
        if let Some(holder) = holder.try_get_untracked().flatten() {
            size.set((holder.client_width().into(), holder.client_height().into()));
        }
    };
    Effect::new(move |_: Option<Option<SizeWatch>>| SizeWatch::new(holder.get()?.as_ref(), measure));
    Effect::new(move || {
        let (width, height): (f64, f64) = size.get();
        let (Some(surface), Some(figure), true) = (surface.get(), figure.get(), width * height > 0.0) else { return };
        let wished = (height / LAID_OUT_HEIGHT).min(width / NARROWEST).max(1.0);
        let mut scene = figure.scene(width / wished, Some(height / wished));
        // A long ranking cannot be so low, and so gets smaller type.
        if scene.height * wished > height {
            scene = figure.scene(width / height * scene.height, Some(scene.height));
        }
        canvas::paint_enlarged(&surface, &scene, store.theme.get(), (height / scene.height).min(width / scene.width));
    });
    view! {
        <div class="enlarged" node_ref=holder>
            <canvas
                node_ref=surface
                role="img"
                aria-label=move || figure.get().map(|figure| figure.title)
                hidden=move || figure.read().is_none()
            ></canvas>
        </div>
    }
}

/// Of the screen on show: the whole study if it fits a code that can be read from afar, and else its region.
#[component]
fn Code() -> impl IntoView {
    let store = use_store();
    let fitting = Memo::new(move |_| {
        of_sharing(store, |own| own.fitting(CLASSROOM_LINK).or_else(|| own.fitting(qr::MOST_BYTES)))
    });
    let code = Memo::new(move |_| qr::path(&fitting.read().as_ref()?.1));
    let about = move || {
        store.text().get(match fitting.get() {
            Some((Extent::Whole, _)) => msg!("projector-code-whole"),
            Some((Extent::Region, _)) => msg!("projector-code-region"),
            Some((Extent::Result, _)) => msg!("projector-code-result"),
            None => msg!("projector-no-code"),
        })
    };
    view! {
        <div class="code large" data-link=move || fitting.get().map(|(_, link)| link)>
            <Show when=move || code.read().is_some()>
                <Modules code />
            </Show>
            <p role="status">{about}</p>
        </div>
    }
}
