//! The page's address, and the state of its history entry.

use leptos::prelude::window;
use web_sys::Url;

/// This page's address without its fragment.
pub fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// With its `#`, or empty.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn state() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

pub fn push(state: &str, fragment: &str) {
    _ = window()
        .history()
        .and_then(|history| history.push_state_with_url(&state.into(), "", Some(&(page() + fragment))));
}

pub fn replace(state: &str, fragment: &str) {
    let address = page() + fragment;
    _ = window().history().and_then(|history| history.replace_state_with_url(&state.into(), "", Some(&address)));
}

pub fn back() {
    _ = window().history().and_then(|history| history.back());
}

pub fn reload() {
    _ = window().location().reload();
}

pub fn encode(text: &str) -> String {
    js_sys::encode_uri_component(text).into()
}

pub fn decode(text: &str) -> String {
    js_sys::decode_uri_component(text).map_or_else(|_| text.to_owned(), String::from)
}

/// An address that a study may be fetched from.
#[derive(Clone, PartialEq)]
pub struct Remote {
    pub address: String,
    pub host: String,
}

impl Remote {
    /// None unless it is https, or of this machine or this site.
    pub fn new(address: &str) -> Option<Self> {
        let url = Url::new_with_base(address, &page()).ok()?;
        let is_near = ["localhost", "127.0.0.1"].contains(&url.hostname().as_str())
            || Ok(url.origin()) == window().location().origin();
        let is_allowed = url.protocol() == "https:" || (url.protocol() == "http:" && is_near);
        is_allowed.then(|| Self { address: url.href(), host: url.host() })
    }
}
