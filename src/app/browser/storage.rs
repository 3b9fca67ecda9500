//! What is kept in this browser: preferences, a census being typed, attempts at exercises, and saved studies.
//!
//! Copies of Saldo on one host share a store. So the key of any work begins with its copy's folder. Work under a bare
//! key, which earlier releases wrote, is every copy's until one of them changes it.

use std::cell::RefCell;

use leptos::prelude::window;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Storage, StorageManager};

use crate::methods::statistics::order;
use crate::model::Date;

const PREFIX: &str = "saldo:";
const SLOT_PREFIX: &str = "saldo:study:";

thread_local! {
    /// Serves for this visit where the browser keeps nothing.
    static DRAFT: RefCell<Option<String>> = RefCell::default();
}

/// A saved study, stored as its time, its title and its link text on three lines.
#[derive(Clone, Debug, PartialEq)]
pub struct Slot {
    pub key: String,
    pub time: f64,
    pub title: String,
}

impl Slot {
    /// The day, the hour and the minute at which it was saved, by the reader's clock.
    pub fn saved_at(&self) -> Option<(Date, u32, u32)> {
        let moment = js_sys::Date::new(&self.time.into());
        let day = Date::new(moment.get_full_year() as i16, moment.get_month() as u8 + 1, moment.get_date() as u8)?;
        Some((day, moment.get_hours(), moment.get_minutes()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Blocked,
    Full,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// What stands before this copy's keys. A path has no space.
fn own_prefix() -> String {
    let path = window().location().pathname().unwrap_or_default();
    format!("{}/ ", path.rsplit_once('/').map_or("", |(folder, _)| folder))
}

/// A key of the store as this copy knows it. Another copy's matches none of its own.
pub fn key_of(stored: &str) -> &str {
    stored.strip_prefix(&own_prefix()).unwrap_or(stored)
}

fn keys(prefix: &str) -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let mut keys = Vec::new();
    for stored in (0..storage.length().unwrap_or(0)).filter_map(|at| storage.key(at).ok().flatten()) {
        let key = key_of(&stored).to_owned();
        if key.starts_with(prefix) && !keys.contains(&key) {
            keys.push(key);
        }
    }
    keys
}

fn get(key: &str) -> Option<String> {
    let storage = storage()?;
    storage.get_item(&(own_prefix() + key)).ok()?.or_else(|| storage.get_item(key).ok()?)
}

fn set(key: &str, value: &str) -> Result<(), Refusal> {
    let storage = storage().ok_or(Refusal::Blocked)?;
    // The bare one goes first, since the store may have no room for both.
    let bare = storage.get_item(key).ok().flatten();
    _ = storage.remove_item(key);
    storage.set_item(&(own_prefix() + key), value).map_err(|error| {
        _ = bare.map(|bare| storage.set_item(key, &bare));
        let name = js_sys::Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string());
        if name.is_some_and(|name| name == "QuotaExceededError") { Refusal::Full } else { Refusal::Blocked }
    })
}

/// The reader's, in every copy. `web/preferences.js` reads it.
pub fn set_preference(name: &str, value: &str) {
    _ = storage().map(|storage| storage.set_item(&format!("{PREFIX}{name}"), value));
}

pub fn kept(name: &str) -> Option<String> {
    get(&format!("{PREFIX}{name}"))
}

pub fn keep(name: &str, value: &str) {
    _ = set(&format!("{PREFIX}{name}"), value);
}

pub fn draft() -> Option<String> {
    DRAFT.with_borrow(Clone::clone).or_else(|| kept("draft"))
}

pub fn keep_draft(draft: String) {
    keep("draft", &draft);
    DRAFT.set(Some(draft));
}

pub fn new_key() -> String {
    format!("{SLOT_PREFIX}{:x}", (js_sys::Math::random() * 1e15) as u64)
}

pub fn save(key: &str, title: &str, study: &str) -> Result<(), Refusal> {
    set(key, &format!("{}\n{}\n{study}", super::now(), title.replace('\n', " ")))
}

pub fn load(key: &str) -> Option<String> {
    get(key)?.splitn(3, '\n').nth(2).map(str::to_owned)
}

/// The saved studies, the latest first.
pub fn slots() -> Vec<Slot> {
    let slot = |key: String| {
        let value = get(&key)?;
        let mut lines = value.splitn(3, '\n');
        Some(Slot { time: lines.next()?.parse().ok()?, title: lines.next()?.to_owned(), key })
    };
    let slots: Vec<Slot> = keys(SLOT_PREFIX).into_iter().filter_map(slot).collect();
    order(&slots.iter().map(|slot| -slot.time).collect::<Vec<_>>()).into_iter().map(|at| slots[at].clone()).collect()
}

pub fn remove(key: &str) {
    if let Some(storage) = storage() {
        _ = storage.remove_item(&(own_prefix() + key));
        _ = storage.remove_item(key);
    }
}

/// Removes all that this copy shows, and nothing of another copy or site on the same host.
pub fn clear() {
    DRAFT.take();
    for key in keys(PREFIX) {
        remove(&key);
    }
}

/// Whether the browser has promised not to erase the store by itself.
pub async fn is_persistent() -> bool {
    says_yes(StorageManager::persisted).await
}

/// Asks for that promise. Firefox puts the question to the user, who may never answer.
pub async fn ask_to_persist() -> bool {
    says_yes(StorageManager::persist).await
}

/// On plain http there is no manager, and the question fails.
async fn says_yes(question: fn(&StorageManager) -> Result<js_sys::Promise, JsValue>) -> bool {
    let Ok(answer) = question(&window().navigator().storage()) else { return false };
    JsFuture::from(answer).await.is_ok_and(|answer| answer.is_truthy())
}
