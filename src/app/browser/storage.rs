//! What is kept in this browser: preferences, a census being typed, attempts at exercises, and saved studies.

use std::cell::RefCell;

use leptos::prelude::window;
use web_sys::Storage;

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

fn keys(storage: &Storage, prefix: &str) -> Vec<String> {
    (0..storage.length().unwrap_or(0))
        .filter_map(|at| storage.key(at).ok().flatten())
        .filter(|key| key.starts_with(prefix))
        .collect()
}

pub fn preference(name: &str) -> Option<String> {
    storage()?.get_item(&format!("{PREFIX}{name}")).ok()?
}

pub fn set_preference(name: &str, value: &str) {
    _ = storage().map(|storage| storage.set_item(&format!("{PREFIX}{name}"), value));
}

pub fn draft() -> Option<String> {
    DRAFT.with_borrow(Clone::clone).or_else(|| preference("draft"))
}

pub fn keep_draft(draft: String) {
    set_preference("draft", &draft);
    DRAFT.set(Some(draft));
}

pub fn new_key() -> String {
    format!("{SLOT_PREFIX}{:x}", (js_sys::Math::random() * 1e15) as u64)
}

pub fn save(key: &str, title: &str, study: &str) -> Result<(), Refusal> {
    let value = format!("{}\n{}\n{study}", super::now(), title.replace('\n', " "));
    storage().ok_or(Refusal::Blocked)?.set_item(key, &value).map_err(|error| {
        let name = js_sys::Reflect::get(&error, &"name".into()).ok().and_then(|name| name.as_string());
        if name.is_some_and(|name| name == "QuotaExceededError") { Refusal::Full } else { Refusal::Blocked }
    })
}

pub fn load(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()??.splitn(3, '\n').nth(2).map(str::to_owned)
}

/// The saved studies, the latest first.
pub fn slots() -> Vec<Slot> {
    let Some(storage) = storage() else { return Vec::new() };
    let slot = |key: String| {
        let value = storage.get_item(&key).ok()??;
        let mut lines = value.splitn(3, '\n');
        Some(Slot { time: lines.next()?.parse().ok()?, title: lines.next()?.to_owned(), key })
    };
    let slots: Vec<Slot> = keys(&storage, SLOT_PREFIX).into_iter().filter_map(slot).collect();
    order(&slots.iter().map(|slot| -slot.time).collect::<Vec<_>>()).into_iter().map(|at| slots[at].clone()).collect()
}

pub fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(key));
}

/// Removes all that Saldo keeps, and nothing of another site on the same host.
pub fn clear() {
    DRAFT.take();
    for key in storage().iter().flat_map(|storage| keys(storage, PREFIX)) {
        remove(&key);
    }
}
