//! Whether the browser may erase saved studies, and whether the user has been told of the open one.

use leptos::prelude::*;

use super::{Store, session};
use crate::app::browser::{spawn, storage};

const WARNED: &str = "warned";

#[derive(Clone, Copy, Default)]
pub struct Keeping {
    pub is_erasable: RwSignal<bool>,
    /// The slot whose warning the user last answered.
    warned: RwSignal<Option<String>>,
}

/// Asks the browser to keep the store once there is a study in it, so that a mere reader meets no question.
pub(super) fn watch(store: &'static Store) {
    let Keeping { is_erasable, warned } = store.keeping;
    warned.set(storage::kept(WARNED));
    Effect::new(move |has_asked: Option<bool>| {
        if has_asked == Some(true) {
            return true;
        }
        let asks = store.is_own.get();
        spawn(async move {
            let is_persistent = storage::is_persistent().await;
            is_erasable.set(!is_persistent);
            if asks && !is_persistent && storage::ask_to_persist().await {
                is_erasable.set(false);
            }
        });
        asks
    });
}

pub fn needs_warning(store: &Store) -> bool {
    store.opened.track();
    let is_warned = store.keeping.warned.get().is_some_and(|slot| session::open_slot_key() == Some(slot));
    store.is_own.get() && store.keeping.is_erasable.get() && !is_warned
}

pub fn dismiss_warning(store: &Store) {
    let slot = session::open_slot_key();
    storage::keep(WARNED, slot.as_deref().unwrap_or_default());
    store.keeping.warned.set(slot);
}
