//! A sample's guided tour on screen.

use std::time::Duration;

use leptos::prelude::*;

use crate::app::browser::{screen, sleep, spawn};
use crate::app::components::Button;
use crate::app::store::decisions::tours::{Stop, stops};
use crate::app::store::{Latest, Store, Turns, use_store};

const LOOK_EVERY: Duration = Duration::from_millis(100);
/// A subject may wait for a download or a fit, and is then pushed down by what is drawn above it.
const MOST_LOOKS: usize = 300;
const LOOKS_WHILE_STILL: usize = 15;

fn all_stops(store: &Store) -> Vec<Stop> {
    store.study.read().sample().map(stops).unwrap_or_default()
}

/// Past the last stop, the tour ends.
fn go(store: &Store, number: usize) {
    let stop = all_stops(store).get(number).copied();
    store.overlays.tour.set(stop.map(|_| number));
    if let Some(stop) = stop {
        store.select(|selection| stop.show(selection));
    }
}

async fn bring_into_view(subject: &str, turns: Turns) {
    let selector = format!("[data-figure={subject}]");
    let mut last_top = None;
    let mut still = 0;
    for _ in 0..MOST_LOOKS {
        sleep(LOOK_EVERY).await;
        if !turns.is_current() || still == LOOKS_WHILE_STILL {
            return;
        }
        let Some(figure) = screen::find(&selector) else { continue };
        // The page's height too, since a short page cannot be scrolled far enough.
        let top = Some((screen::top_of(&figure).round(), document().body().map(|body| body.client_height())));
        still += 1;
        if top != last_top {
            figure.scroll_into_view_with_bool(true);
            last_top = top;
            still = 0;
        }
    }
}

#[component]
pub fn TourButton() -> impl IntoView {
    let store = use_store();
    let start = move |()| {
        go(store, 0);
        screen::focus_soon("tour-next");
    };
    view! {
        <Show when=move || store.study.read().sample().is_some()>
            <Button label=t!("tour-start") on_press=start />
        </Show>
    }
}

#[component]
pub fn Tour() -> impl IntoView {
    let store = use_store();
    let length = Memo::new(move |_| all_stops(store).len());
    let number = move || store.overlays.tour.get().unwrap_or_default();
    let stop = move || untrack(|| all_stops(store)).get(store.overlays.tour.get()?).copied();
    let latest = Latest::default();
    Effect::new(move || {
        let turns = latest.begin();
        if let Some(stop) = stop() {
            spawn(bring_into_view(stop.subject, turns));
        }
    });
    let count = move || store.say(&notice!("tour-step").count("step", number() + 1).count("steps", length.get()));
    let onward =
        move || store.text().get(if number() + 1 < length.get() { msg!("tour-next") } else { msg!("tour-end") });
    view! {
        <Show when=move || length.get() != 0 && stop().is_some()>
            <section class="tour" aria-label=t!("tour-start") data-subject=move || stop().map(|stop| stop.subject)>
                <p aria-live="polite">{move || stop().map(|stop| store.text().get(stop.words))}</p>
                <div class="tools">
                    <p class="muted">{count}</p>
                    <Button
                        label=t!("tour-back")
                        disabled=move || number() == 0
                        on_press=move |()| go(store, number().saturating_sub(1))
                    />
                    <Button label=onward look="primary" id="tour-next" on_press=move |()| go(store, number() + 1) />
                </div>
                <Button
                    label="×"
                    name=t!("close")
                    look="icon close"
                    on_press=move |()| store.overlays.tour.set(None)
                />
            </section>
        </Show>
    }
}
