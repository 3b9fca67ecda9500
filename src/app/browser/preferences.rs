//! The language and the theme. `web/preferences.js` puts them on the root element before anything is drawn.

use leptos::prelude::{document, window};

use super::{files, storage};
use crate::charts::Theme;
use crate::text::Language;
use crate::text::bundles::{self, Words};

fn root_attribute(name: &str) -> Option<String> {
    document().document_element()?.get_attribute(name)
}

fn set_root_attribute(name: &str, value: &str) {
    if let Some(root) = document().document_element() {
        _ = root.set_attribute(name, value);
    }
}

pub fn language() -> Language {
    root_attribute("lang").and_then(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

async fn fetch(language: Language, part: Words) -> bool {
    if bundles::has(language, part) {
        return true;
    }
    let file = format!("{}-{}", if part == Words::First { "words" } else { "later-words" }, language.code());
    files::text_of_build(&file).await.map(|words| bundles::provide(language, part, words)).is_some()
}

/// Whether the messages that a first chart needs have come.
pub async fn fetch_first_words() -> bool {
    fetch(language(), Words::First).await
}

/// Whether the others have: those of the reader, and of the views and panels that come later.
pub async fn fetch_later_words() -> bool {
    fetch(language(), Words::Later).await
}

/// Whether all of a language's have.
pub async fn fetch_words(language: Language) -> bool {
    fetch(language, Words::First).await && fetch(language, Words::Later).await
}

pub fn set_language(language: Language) {
    set_root_attribute("lang", language.code());
    storage::set_preference("language", language.code());
}

/// A language with the reader's country, which decides the number format: that of the clock, or else of the browser.
pub fn tag_of(language: Language) -> String {
    if let Some(country) = root_attribute("data-country").filter(|country| !country.is_empty()) {
        return format!("{}-{country}", language.code());
    }
    let navigator = window().navigator();
    let others = navigator.languages();
    let mut tags = navigator.language().into_iter().chain(others.iter().filter_map(|tag| tag.as_string()));
    tags.find(|tag| Language::from_tag(tag) == Some(language)).unwrap_or_default()
}

pub fn theme() -> Theme {
    if root_attribute("data-theme").as_deref() == Some("dark") { Theme::Dark } else { Theme::Light }
}

pub fn set_theme(theme: Theme) {
    let name = if theme == Theme::Dark { "dark" } else { "light" };
    set_root_attribute("data-theme", name);
    storage::set_preference("theme", name);
}
