//! Carries out the decisions on the address, the back button and the autosave.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;

use super::decisions::autosave::{Autosave, Due};
use super::decisions::history::{self, Entry, Layer, Return, Step, Wanted};
use super::decisions::new_study;
use super::{Dialog, Store, keeping};
use crate::app::browser::storage::{self, Refusal};
use crate::app::browser::{address, on_window};
use crate::atlas::Country;
use crate::methods::Choice;
use crate::model::Notice;
use crate::study::Study;
use crate::study::samples::Sample;

const SAVE_AFTER_MS: u32 = 250;

thread_local! {
    static AUTOSAVE: RefCell<Autosave> = RefCell::default();
    /// The history entry that the page is at, which the browser no longer tells once it has left it.
    static PRESENT: RefCell<Entry> = RefCell::default();
}

pub fn start(store: &'static Store) {
    if stored_entry().is_some() || address::fragment().len() > 1 {
        follow_address(store);
    } else if let Some(latest) = storage::slots().first() {
        open_slot(store, &latest.key);
    }
    on_window("popstate", move |_| untrack(|| arrive(store)));
    on_window("pagehide", move |_| save(store));
    on_window("visibilitychange", move |_| save(store));
    on_window("storage", move |event| notice_other_tab(store, event.unchecked_ref()));
    Effect::new(move || name_countries(store));
    Effect::new(move || record(store));
    keeping::watch(store);
    // Each run drops the last one's timer.
    Effect::new(move |_: Option<Timeout>| {
        store.study.track();
        _ = store.title.get();
        Timeout::new(SAVE_AFTER_MS, move || save(store))
    });
}

fn stored_entry() -> Option<Entry> {
    serde_json::from_value(serde_json::from_slice(address::state()?.as_bytes()).ok()?).ok()
}

/// What is on screen, with the fragment that goes with it.
fn screen(store: &Store) -> (Entry, String) {
    AUTOSAVE.with_borrow_mut(|autosave| {
        if store.is_own.get() {
            autosave.claim(storage::new_key);
        }
        let entry = Entry {
            slot: autosave.slot().map(str::to_owned),
            home: store.overlays.home.get() || store.study.read().is_empty(),
            selection: store.selection.get(),
            layer: if store.overlays.has_panel() { Layer::Panel } else { Layer::Page },
            depth: 0,
        };
        (entry, autosave.fragment().to_owned())
    })
}

/// Makes history say what is on screen.
fn record(store: &Store) {
    let (screen, fragment) = screen(store);
    let is_other_study = !fragment.is_empty() && fragment != address::fragment();
    let Some(present) = stored_entry() else {
        // The first entry of a visit, or an address that was typed.
        let depth = PRESENT.with_borrow(|left| left.depth + 1);
        return take(Step::Replace(Entry { layer: Layer::Page, depth, ..screen }), &fragment);
    };
    match present.step_to(screen, is_other_study) {
        Step::Replace(entry) if entry == present && fragment == address::fragment() => PRESENT.set(entry),
        step => take(step, &fragment),
    }
}

fn take(step: Step, fragment: &str) {
    let (write, entry): (fn(&str, &str), _) = match step {
        Step::Push(entry) => (address::push, entry),
        Step::Replace(entry) => (address::replace, entry),
    };
    write(&serde_json::to_value(&entry).unwrap_or_default().to_string(), fragment);
    PRESENT.set(entry);
}

/// The browser has gone back or forward, or to an address that was typed.
fn arrive(store: &Store) {
    let arrived = stored_entry();
    let what = PRESENT.with_borrow(|left| left.return_to(arrived.as_ref()));
    store.overlays.close_panels();
    match (what, arrived) {
        (Return::ClosePanel | Return::PassOver, Some(arrived)) => {
            let (screen, fragment) = screen(store);
            take(Step::Replace(Entry { depth: arrived.depth, ..screen }), &fragment);
            if what == Return::PassOver {
                address::back();
            }
        }
        _ => follow_address(store),
    }
}

fn follow_address(store: &Store) {
    let entry = stored_entry();
    let fragment = address::fragment();
    let slot = entry.as_ref().and_then(|entry| entry.slot.as_deref());
    let is_open = AUTOSAVE.with_borrow(|open| !fragment.is_empty() && open.fragment() == fragment);
    if !is_open {
        match (history::wanted(&fragment), slot) {
            (Wanted::Study(study), _) => open_link(store, *study, &fragment),
            (Wanted::Countries(countries), _) => open_link(store, Ok(study_of(store, &countries)), &fragment),
            (Wanted::Hosted(hosted), _) => store.overlays.dialog.set(Some(Dialog::Fetch(address::decode(hosted)))),
            (Wanted::Nothing, Some(slot)) if !is_open_slot(slot) => open_slot(store, slot),
            (Wanted::Nothing, _) => {}
        }
    }
    if let Some(entry) = entry {
        store.select(|selection| *selection = entry.selection);
        store.overlays.home.set(entry.home);
    }
}

pub(super) fn open_slot_key() -> Option<String> {
    AUTOSAVE.with_borrow(|open| open.slot().map(str::to_owned))
}

fn is_open_slot(key: &str) -> bool {
    open_slot_key().is_some_and(|open| open == key)
}

/// Leaves the open study saved, and opens another.
fn open(store: &Store, study: Study, is_own: bool, autosave: Autosave) {
    save(store);
    AUTOSAVE.set(autosave);
    store.open(study, is_own);
}

fn open_link(store: &Store, study: Result<Study, Notice>, fragment: &str) {
    match study {
        Ok(study) => open(store, study, false, Autosave::of_link(fragment)),
        Err(notice) => store.overlays.alert(notice),
    }
}

pub fn open_sample(store: &Store, sample: Sample) {
    open_link(store, sample.open(), &format!("#sample={}", sample.name()));
}

pub fn open_exercise(store: &Store, sample: Sample) {
    open_link(store, sample.open_as_exercise(), &format!("#exercise={}", sample.name()));
}

pub fn open_country(store: &Store, country: Country) {
    open_link(store, Ok(study_of(store, &[country])), &history::of_countries([country].into_iter()));
}

fn study_of(store: &Store, countries: &[Country]) -> Study {
    Study::of_countries(countries.iter().map(|country| (*country, untrack(|| store.say(&country.term())))))
}

/// Keeps the names of a study's countries in the page's language, which is no edit.
fn name_countries(store: &Store) {
    let called = |country: Country| store.say(&country.term());
    if store.study.read().countries().any(|(country, name)| called(country) != name) {
        let mut study = store.study.get_untracked();
        study.rename_countries(&called);
        store.study.set(study);
    }
}

/// A study file, which is the user's own from the start.
pub fn open_file(store: &Store, study: Result<Study, Notice>) {
    match study {
        Ok(study) => open(store, study, true, Autosave::default()),
        Err(notice) => store.overlays.alert(notice),
    }
}

pub fn open_empty(store: &Store) {
    open(store, new_study(), false, Autosave::default());
}

pub fn open_slot(store: &Store, key: &str) {
    // First, since the slot may be that of the open study.
    save(store);
    match storage::load(key).map(|text| Study::from_text(&text)) {
        Some(Ok(study)) => open(store, study.clone(), true, Autosave::of_slot(key, study)),
        Some(Err(notice)) => store.overlays.alert(notice),
        None => {}
    }
}

fn save(store: &Store) {
    let study = store.study.get_untracked();
    let title = store.title.get_untracked();
    let saved = match AUTOSAVE.with_borrow_mut(|autosave| autosave.due(&study, &title)) {
        Due::Write(slot) => storage::save(&slot, &title, &study.to_text()),
        Due::Remove(slot) => {
            storage::remove(&slot);
            Ok(())
        }
        Due::Nothing => return,
    };
    match saved {
        Ok(()) => AUTOSAVE.with_borrow_mut(|autosave| autosave.done(study, title)),
        Err(_) if !AUTOSAVE.with_borrow_mut(Autosave::refused) => {}
        Err(Refusal::Full) => store.overlays.alert(notice!("store-full")),
        Err(Refusal::Blocked) => store.overlays.alert(notice!("store-blocked")),
    }
}

/// If the other tab erased the slot, this tab saves nothing until its next edit.
fn notice_other_tab(store: &Store, event: &StorageEvent) {
    let Some(key) = event.key().filter(|_| event.new_value().is_some()) else { return };
    if AUTOSAVE.with_borrow_mut(|autosave| autosave.yields(storage::key_of(&key))) {
        untrack(|| record(store));
        save(store);
    }
}

/// Erases one saved study, and closes it if it is open.
pub fn forget(store: &Store, key: &str) {
    if is_open_slot(key) {
        AUTOSAVE.take();
        open_empty(store);
    }
    storage::remove(key);
}

/// Erases all that this browser keeps, and closes the study.
pub fn forget_all(store: &Store) {
    AUTOSAVE.take();
    open_empty(store);
    storage::clear();
}
