//! The atlas's files. The command and the library hold them all; in a browser each is fetched when it is needed.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use crate::model::Notice;

#[cfg(not(target_arch = "wasm32"))]
const EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/atlas.rs"));
#[cfg(target_arch = "wasm32")]
const EMBEDDED: &[(&str, &str)] = &[];

static FETCHED: Mutex<BTreeMap<String, Arc<str>>> = Mutex::new(BTreeMap::new());

pub fn provide(name: &str, text: &str) {
    FETCHED.lock().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned(), text.into());
}

/// Each file that was provided, with its name.
pub fn provided() -> Vec<(String, String)> {
    let fetched = FETCHED.lock().unwrap_or_else(PoisonError::into_inner);
    fetched.iter().map(|(name, text)| (name.clone(), text.to_string())).collect()
}

pub fn text(name: &str) -> Result<Arc<str>, Notice> {
    if let Some((_, text)) = EMBEDDED.iter().find(|(own, _)| *own == name) {
        return Ok((*text).into());
    }
    FETCHED.lock().unwrap_or_else(PoisonError::into_inner).get(name).cloned().ok_or_else(missing)
}

pub(super) fn missing() -> Notice {
    notice!("atlas-missing")
}
