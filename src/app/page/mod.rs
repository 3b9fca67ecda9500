//! The page. It holds one study and derives all else.

mod atlas;
mod bar;
mod browser;
mod deferred;
mod dialogs;
mod dropped;
mod fitting;
mod home;
mod intake;
mod parts;
mod rehearsal;
mod results;
mod session;
mod shell;
mod state;
mod tour;
mod views;
mod working;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::charts::Theme;
use crate::text::{Language, Text};
use browser::storage;
use state::App;

/// Draws the page into the document's body.
pub fn start() {
    document().get_element_by_id("starting").iter().for_each(web_sys::Element::remove);
    leptos::mount::mount_to_body(|| {
        let app = App::new(words_in(storage::preference("language")), preferred_theme());
        session::start(app);
        results::keep_current(app);
        intake::listen(app);
        listen_for_keys(app);
        Effect::new(move || {
            let theme = if app.theme.get() == Theme::Dark { "dark" } else { "light" };
            let root = document().document_element();
            _ = root.map(|root| {
                (root.set_attribute("data-theme", theme), root.set_attribute("lang", app.words.get().language().code()))
            });
        });
        parts::keyed(move || app.words.get().language().code().to_owned(), move |_| shell::shell(app))
    });
}

fn browser_languages() -> Vec<String> {
    let navigator = window().navigator();
    navigator.language().into_iter().chain(navigator.languages().iter().filter_map(|tag| tag.as_string())).collect()
}

/// The browser's tag for a language, whose country decides the decimal mark.
fn country_of(language: Language) -> String {
    browser_languages().into_iter().find(|tag| Language::from_tag(tag) == Some(language)).unwrap_or_default()
}

/// The chosen language, else the first of the browser's that Saldo speaks. Portuguese readers do better in Spanish.
fn words_in(chosen: Option<String>) -> Text {
    let speaks = |tag: String| Language::from_tag(&tag).or(tag.starts_with("pt").then_some(Language::Spanish));
    let language = chosen.into_iter().chain(browser_languages()).find_map(speaks).unwrap_or_default();
    Text::new(language).in_country_of(&country_of(language))
}

fn preferred_theme() -> Theme {
    let system_is_dark =
        || window().match_media("(prefers-color-scheme: dark)").ok().flatten().is_some_and(|query| query.matches());
    if storage::preference("theme").map_or_else(system_is_dark, |theme| theme == "dark") {
        Theme::Dark
    } else {
        Theme::Light
    }
}

fn listen_for_keys(app: App) {
    browser::on_window("keydown", move |event| {
        // Autofill sends keydown events that have no key.
        let Some(event) = event.dyn_ref::<web_sys::KeyboardEvent>() else { return };
        let commands = (event.ctrl_key() || event.meta_key()) && !browser::is_typing(event);
        match event.key().as_str() {
            "z" | "Z" if commands => app.step(!event.shift_key()),
            "y" if commands => app.step(false),
            "Escape" if !app.overlays.read_untracked().trail.is_empty() => working::close(app),
            _ => return,
        }
        event.prevent_default();
    });
}
