//! The language and the theme. `web/preferences.js` puts them on the root element before anything is drawn.

use leptos::prelude::{document, window};

use super::storage;
use crate::charts::Theme;
use crate::text::Language;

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

pub fn set_language(language: Language) {
    set_root_attribute("lang", language.code());
    storage::set_preference("language", language.code());
}

/// The browser's tag for a language, whose country decides the decimal mark.
pub fn tag_of(language: Language) -> String {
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
