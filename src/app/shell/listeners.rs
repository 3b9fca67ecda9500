//! What the whole window answers: its keys, and files that are dropped or pasted anywhere.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, KeyboardEvent};

use super::downloads::{Downloads, Part};
use crate::app::browser::{files, on_window, screen, spawn};
use crate::app::store::{Store, intake};
use crate::study::selection::View;

pub fn listen(store: &'static Store) {
    let downloads = expect_context::<Downloads>();
    on_window("keydown", move |event| {
        // Autofill sends keydown events that have no key.
        if let Some(event) = event.dyn_ref::<KeyboardEvent>() {
            untrack(|| answer_key(store, event));
        }
    });
    on_window("dragenter", move |event| {
        let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
        if transfer.is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            expect_files(downloads);
        }
    });
    on_window("dragover", |event| {
        event.prevent_default();
        mark_dragging(true);
    });
    on_window("dragleave", |_| mark_dragging(false));
    on_window("drop", move |event| {
        event.prevent_default();
        mark_dragging(false);
        let transfer = event.unchecked_ref::<DragEvent>().data_transfer();
        take_files(store, downloads, files::listed(transfer.and_then(|transfer| transfer.files())));
    });
    on_window("paste", move |event| {
        let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data();
        let Some(pasted) = clipboard.filter(|_| !screen::is_typing(event)) else { return };
        // A spreadsheet also puts a picture of its cells on the clipboard.
        match pasted.get_data("text/plain").ok().filter(|cells| cells.trim().contains('\n')) {
            Some(cells) => untrack(|| intake::paste(store, &cells)),
            None => take_files(store, downloads, files::listed(pasted.files())),
        }
    });
}

/// Files are being chosen, so what they will need can start.
pub fn expect_files(downloads: Downloads) {
    intake::prepare();
    fetch_usual_view(downloads);
}

pub fn take_files(store: &'static Store, downloads: Downloads, files: Vec<web_sys::File>) {
    if !files.is_empty() {
        fetch_usual_view(downloads);
        intake::take(store, files);
    }
}

fn fetch_usual_view(downloads: Downloads) {
    spawn(async move { _ = downloads.fetch(Part::View(View::Net)).await });
}

fn answer_key(store: &Store, event: &KeyboardEvent) {
    match screen::step_asked(event) {
        Some(back) if !screen::is_typing(event) => store.step(back),
        None if event.key() == "Escape" && store.overlays.dialog.read().is_none() && store.overlays.has_panel() => {
            store.overlays.close_panels();
        }
        _ => return,
    }
    event.prevent_default();
}

fn mark_dragging(is_dragging: bool) {
    if let Some(body) = document().body() {
        _ = body.class_list().toggle_with_force("dragging", is_dragging);
    }
}
