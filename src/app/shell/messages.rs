//! Alerts, progress and passing words.

use leptos::prelude::*;

use crate::app::components::Button;
use crate::app::store::{documents, intake, keeping, use_store};

#[component]
pub fn Alerts() -> impl IntoView {
    let store = use_store();
    let alerts = store.overlays.alerts;
    let sentences = move || alerts.read().iter().map(|notice| store.say(notice)).collect::<Vec<_>>();
    let alert = move |sentence: String| {
        let words = sentence.clone();
        let dismiss = move |()| alerts.write().retain(|notice| store.say(notice) != sentence);
        view! {
            <div class="alert">
                <p>{words}</p>
                <Button label="×" name=t!("dismiss") look="icon" on_press=dismiss />
            </div>
        }
    };
    view! {
        <div class="alerts" role="alert">
            <For each=sentences key=String::clone children=alert />
        </div>
    }
}

/// At the foot of the screen, where it moves nothing that the user is working with.
#[component]
pub fn KeepAFile() -> impl IntoView {
    let store = use_store();
    let download = move |()| {
        documents::save_study(store, &store.study.get());
        keeping::dismiss_warning(store);
    };
    let dismiss = move |()| keeping::dismiss_warning(store);
    view! {
        <div class="keep" data-testid="keep-a-file" hidden=move || !keeping::needs_warning(store)>
            <p>{t!("store-erasable")} " " <Button label=t!("store-keep-file") look="link" on_press=download /></p>
            <Button label="×" name=t!("store-understood") look="icon" on_press=dismiss />
        </div>
    }
}

#[component]
pub fn Toasts() -> impl IntoView {
    let store = use_store();
    let progress = store.overlays.progress;
    let status = store.overlays.status;
    let what = move || progress.get().map(|progress| store.say(&progress.what));
    // Without a value the bar shows only that something is going on.
    let done = move || progress.get().filter(|progress| progress.done > 0).map(|progress| progress.done.to_string());
    let total = move || progress.get().map(|progress| progress.total.to_string());
    view! {
        <div class="toasts" role="status">
            <Show when=move || progress.read().is_some()>
                <div class="toast">
                    <p>{what}</p>
                    <progress aria-label=what max=total value=done></progress>
                    <Button label=t!("cancel") on_press=|()| intake::cancel() />
                </div>
            </Show>
            <Show when=move || status.read().is_some()>
                <p class="toast">{move || status.get().map(|status| store.text().get(status))}</p>
            </Show>
        </div>
    }
}
