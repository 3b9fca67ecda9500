//! What surrounds every view, and the page's start.

mod bar;
mod downloads;
mod home;
mod listeners;
mod masthead;
mod messages;
mod study;
mod tour;

use leptos::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

use self::downloads::{Download, Part};
use self::home::Home;
use self::masthead::Masthead;
use self::messages::{Alerts, Toasts};
use self::study::StudyScreen;
use super::browser::{preferences, spawn};
use super::components::{Later, Piece};
use super::store::{Store, results, session};

/// Draws the page in the place of the plain HTML that stood in for it.
#[wasm_bindgen(start)]
fn start() {
    spawn(async {
        // `web/start.js` has them by now, or has said that the page cannot start.
        preferences::fetch_first_words().await;
        leptos::mount::mount_to_body(Page);
        if let Some(stand_in) = document().get_element_by_id("starting") {
            stand_in.remove();
        }
    });
}

#[component]
fn Page() -> impl IntoView {
    let store = Store::provide();
    downloads::provide();
    session::start(store);
    results::keep_current(store);
    listeners::listen(store);
    let is_at_home = Memo::new(move |_| {
        store.overlays.home.get() || (store.study.read().is_empty() && store.dropped.read().is_empty())
    });
    let is_exercise = Memo::new(move |_| store.study.read().exercise.is_some());
    let shows_study = Memo::new(move |_| !is_at_home.get() && !is_exercise.get());
    Effect::new(move || {
        let text = store.text();
        document().set_title(&if is_at_home.get() {
            format!("Saldo · {}", text.get(msg!("home-name")))
        } else if is_exercise.get() {
            format!("{} · {} · Saldo", text.get(msg!("exercise")), store.title.get())
        } else {
            format!("{} · {} · Saldo", text.get(store.selection.read().view), store.title.get())
        });
    });
    view! {
        <Masthead shows_study />
        <main>
            <Alerts />
            <Toasts />
            <Show when=move || is_at_home.get()>
                <Home />
            </Show>
            <Show when=move || shows_study.get()>
                <StudyScreen />
            </Show>
            <Later piece=Piece::Exercise when=move || !is_at_home.get() && is_exercise.get() />
        </main>
        <Show when=move || store.overlays.has_panel()>
            <Download part=Part::Panels />
        </Show>
    }
}
