//! What opens on top of the page: the dialogs, and the working of a number.

mod census;
mod download;
mod exercise;
mod frame;
mod link;
mod projector;
mod questions;
mod share;
mod working;

use leptos::prelude::*;

use self::census::CensusDialog;
use self::download::DownloadDialog;
use self::exercise::ExerciseDialog;
use self::projector::Projector;
use self::questions::{ClearDialog, FetchDialog};
use self::share::ShareDialog;
use self::working::Working;
use super::store::{Dialog, use_store};

#[component]
pub fn Panels() -> impl IntoView {
    let store = use_store();
    let is_open = move |dialog| *store.overlays.dialog.read() == Some(dialog);
    let hosted = move || match store.overlays.dialog.get() {
        Some(Dialog::Fetch(address)) => Some(address),
        _ => None,
    };
    let projected = move || match store.overlays.dialog.get() {
        Some(Dialog::Projector(first)) => Some(first),
        _ => None,
    };
    view! {
        <Show when=move || !store.overlays.trail.read().is_empty()>
            <Working />
        </Show>
        <Show when=move || is_open(Dialog::Share)>
            <ShareDialog />
        </Show>
        <Show when=move || is_open(Dialog::Download)>
            <DownloadDialog />
        </Show>
        <Show when=move || is_open(Dialog::Census)>
            <CensusDialog />
        </Show>
        <Show when=move || is_open(Dialog::Clear)>
            <ClearDialog />
        </Show>
        <Show when=move || is_open(Dialog::Exercise)>
            <ExerciseDialog />
        </Show>
        <For each=projected key=|first| *first let:first>
            <Projector first />
        </For>
        <For each=hosted key=String::clone let:address>
            <FetchDialog address />
        </For>
    }
}
