//! The address, the back button and the autosave.
//!
//! A sample or a link is in the address until its first edit, and only then takes a slot of its own in the browser.
//! So opening one never overwrites anything. Each history entry remembers its slot and what was on screen.

use std::cell::{Cell, RefCell};

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;

use super::browser::storage::{self, Refusal};
use super::browser::{on_window, page_address};
use super::state::{App, Dialog, new_study};
use crate::methods::Choice;
use crate::model::Notice;
use crate::study::Study;
use crate::study::samples::Sample;
use crate::study::selection::Selection;

const SAVE_AFTER_MS: u32 = 250;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Entry {
    slot: Option<String>,
    home: bool,
    selection: Selection,
}

thread_local! {
    /// The fragment that the open study came from, while it is unedited.
    static FRAGMENT: RefCell<String> = RefCell::default();
    static SLOT: RefCell<Option<String>> = RefCell::default();
    /// The study as its slot holds it, with the selection aside: looking at a study does not write it.
    static STORED: RefCell<Study> = RefCell::default();
    static PENDING: RefCell<Option<Timeout>> = RefCell::default();
    static REFUSED: Cell<bool> = Cell::default();
}

fn current_entry() -> Option<Entry> {
    let state = window().history().ok()?.state().ok()?.as_string()?;
    serde_json::from_value(serde_json::from_slice(state.as_bytes()).ok()?).ok()
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn start(app: App) {
    if current_entry().is_none() && fragment().len() < 2 {
        storage::slots().first().into_iter().for_each(|latest| open_slot(app, &latest.key));
    } else {
        follow_address(app);
    }
    on_window("popstate", move |_| follow_address(app));
    on_window("pagehide", move |_| save(app));
    on_window("visibilitychange", move |_| save(app));
    on_window("storage", move |event| yield_slot(app, event.unchecked_ref()));
    let home = Memo::new(move |_| app.overlays.read().home);
    Effect::new(move || {
        app.study.track();
        record(app, home.get());
        PENDING.set(Some(Timeout::new(SAVE_AFTER_MS, move || save(app))));
    });
}

/// Makes the history entry say what is on screen. Another view, region or study is a new entry.
fn record(app: App, home: bool) {
    let (study, before) = (app.study.read_untracked(), current_entry());
    if app.edits.read_untracked().own {
        FRAGMENT.take();
        SLOT.with_borrow_mut(|slot| _ = slot.get_or_insert_with(storage::new_key));
    }
    let entry = Entry {
        slot: SLOT.with_borrow(Clone::clone),
        home: home || study.inputs().is_empty(),
        selection: study.selection.clone(),
    };
    let wanted = FRAGMENT.with_borrow(Clone::clone);
    let place = |entry: &Entry| (entry.home, entry.selection.view, entry.selection.region.clone());
    if before.as_ref() == Some(&entry) && fragment() == wanted {
        return;
    }
    let moved =
        before.is_some_and(|before| place(&before) != place(&entry) || (!wanted.is_empty() && wanted != fragment()));
    let (state, address) =
        (serde_json::to_value(&entry).unwrap_or_default().to_string().into(), page_address() + &wanted);
    _ = window().history().and_then(|history| match moved {
        true => history.push_state_with_url(&state, "", Some(&address)),
        false => history.replace_state_with_url(&state, "", Some(&address)),
    });
}

fn follow_address(app: App) {
    let (entry, fragment) = (current_entry(), fragment());
    let (key, value) = fragment.trim_start_matches('#').split_once('=').unwrap_or_default();
    match (key, entry.as_ref().and_then(|entry| entry.slot.as_ref())) {
        ("study" | "sample", _) if FRAGMENT.with_borrow(|open| *open == fragment) => {}
        ("study", _) => open_link(app, Study::from_text(value), &fragment),
        ("sample", _) => open_link(
            app,
            Sample::from_name(value).ok_or_else(|| Notice::new("study-damaged")).and_then(Sample::open),
            &fragment,
        ),
        ("open", _) => {
            let address = js_sys::decode_uri_component(value).map_or_else(|_| value.to_owned(), String::from);
            return app.overlay(&|overlays| overlays.dialog = Dialog::Fetch(address.clone()));
        }
        (_, Some(slot)) if SLOT.with_borrow(|open| open.as_ref() != Some(slot)) => open_slot(app, slot),
        _ if fragment.len() > 1 && "#study=".starts_with(&fragment) => app.alert(Notice::new("study-cut-off")),
        _ => {}
    }
    if let Some(entry) = entry {
        app.select(&|selection| selection.clone_from(&entry.selection));
        app.overlay(&|overlays| overlays.home = entry.home);
    }
}

fn open_link(app: App, study: Result<Study, Notice>, fragment: &str) {
    match study {
        Ok(study) => {
            open_new(app, study, false);
            FRAGMENT.set(fragment.to_owned());
        }
        Err(notice) => app.alert(notice),
    }
}

pub fn open_sample(app: App, sample: Sample) {
    open_link(app, sample.open(), &format!("#sample={}", sample.name()));
}

/// Leaves the open study saved, and opens another that has no slot yet.
pub fn open_new(app: App, study: Study, own: bool) {
    save(app);
    FRAGMENT.take();
    leave_slot();
    app.open(study, own);
}

fn leave_slot() {
    SLOT.take();
    STORED.take();
}

pub fn open_slot(app: App, key: &str) {
    match storage::load(key).map(|text| Study::from_text(&text)) {
        Some(Ok(study)) => {
            open_new(app, study.clone(), true);
            SLOT.set(Some(key.to_owned()));
            STORED.set(study);
        }
        Some(Err(notice)) => app.alert(notice),
        None => {}
    }
}

fn save(app: App) {
    let (study, Some(slot)) = (app.study.get_untracked(), SLOT.with_borrow(Clone::clone)) else { return };
    let unchanged = STORED.with_borrow_mut(|stored| {
        stored.selection.clone_from(&study.selection);
        *stored == study
    });
    if unchanged {
        return;
    }
    let saved = if study.inputs().is_empty() {
        storage::remove(&slot);
        Ok(())
    } else {
        storage::save(&slot, &app.text().title(&study), &study.to_text())
    };
    match saved {
        Ok(()) => {
            STORED.set(study);
            REFUSED.set(false);
        }
        Err(_) if REFUSED.replace(true) => {}
        Err(Refusal::Full) => app.alert(Notice::new("store-full")),
        Err(Refusal::Blocked) => app.alert(Notice::new("store-blocked")),
    }
}

/// Another tab wrote to this study's slot: it keeps that one, and this tab's study moves to a new one.
/// If the other tab erased it, this tab saves nothing until its next edit.
fn yield_slot(app: App, event: &web_sys::StorageEvent) {
    if event.key().is_none() || SLOT.with_borrow(|slot| *slot != event.key()) || event.new_value().is_none() {
        return;
    }
    leave_slot();
    record(app, app.overlays.read_untracked().home);
    save(app);
}

/// Erases one saved study, and closes it if it is open.
pub fn forget(app: App, key: &str) {
    if SLOT.with_borrow(|slot| slot.as_deref() == Some(key)) {
        SLOT.take();
        open_new(app, new_study(), false);
    }
    storage::remove(key);
}

/// Erases all that this browser keeps, and closes the study.
pub fn forget_all(app: App) {
    SLOT.take();
    open_new(app, new_study(), false);
    storage::clear();
}
