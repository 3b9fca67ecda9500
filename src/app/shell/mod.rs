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

use self::downloads::{Download, Part};
use self::home::Home;
use self::masthead::Masthead;
use self::messages::{Alerts, Toasts};
use self::study::StudyScreen;
use super::browser::{preferences, spawn};
use super::store::{Store, results, session};

/// Draws the page in the place of the plain HTML that stood in for it.
pub fn start() {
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
    Effect::new(move || {
        let text = store.text();
        document().set_title(&if is_at_home.get() {
            format!("Saldo · {}", text.get(msg!("home-name")))
        } else {
            format!("{} · {} · Saldo", text.get(store.selection.read().view), store.title.get())
        });
    });
    view! {
        <Masthead is_at_home />
        <main>
            <Alerts />
            <Toasts />
            <Show when=move || is_at_home.get() fallback=StudyScreen>
                <Home />
            </Show>
        </main>
        <Show when=move || store.overlays.has_panel()>
            <Download part=Part::Panels />
        </Show>
    }
}
