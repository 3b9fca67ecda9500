//! The link that holds a study.

use leptos::prelude::*;

use super::frame::Modal;
use crate::app::browser::{address, files, spawn};
use crate::app::components::{Button, Checkbox, Fold, Notices, TextField, Tone, select_all};
use crate::app::store::decisions::history;
use crate::app::store::{Binding, documents, use_store, words};
use crate::export::qr;
use crate::model::{Message, RegionId};
use crate::study::Study;

/// Mail and chat programs may cut a link longer than this.
const SAFE_LENGTH: usize = 8000;
/// Some browsers refuse one longer than this.
const MOST_LENGTH: usize = 80_000;

#[component]
pub fn ShareDialog() -> impl IntoView {
    let store = use_store();
    let region = Memo::new(move |_| {
        store.data().find(store.selection.read().region.as_deref()?).filter(|region| *region != RegionId::ALL)
    });
    let is_only_region = RwSignal::new(false);
    let shared = Memo::new(move |_| match region.get().filter(|_| is_only_region.get()) {
        Some(region) => store.study.read().only(&store.data(), region, store.estimate().as_deref().ok()),
        None => store.study.get(),
    });
    let link = Memo::new(move |_| {
        Some(address::page() + &history::of_study(&shared.read())).filter(|link| link.len() <= MOST_LENGTH)
    });
    let length = move || {
        store.say(&match link.read().as_ref().map(String::len) {
            Some(length @ ..=SAFE_LENGTH) => notice!("share-length").count("length", length),
            Some(length) => notice!("share-long").count("length", length),
            None => notice!("share-too-large"),
        })
    };
    let only_label = move || {
        let data = store.data();
        store.say(&notice!("share-only").region(region.get().map_or("", |region| data.label(region))))
    };
    let about_projection = move || {
        let study = store.study.read();
        let notice = match study.settings.age_projection.model.has_flows() {
            true => Some(notice!("share-only-flows")),
            false => shared.read().settings.age_projection.rest.as_ref().map(|_| notice!("share-only-projection")),
        };
        Vec::from_iter(notice.filter(|_| is_only_region.get()))
    };
    let title =
        Binding::new(move || store.study.read().title.clone(), move |title| store.edit(|study| study.title = title));
    let noted = move |event| store.edit_by("note", |study| study.note = event_target_value(&event));
    view! {
        <Modal title=t!("share")>
            <div class="stack">
                <p>{t!("share-holds-data")}</p>
                <CopyableLink link name=msg!("share-link") />
                <p class=move || if link.read().is_some() { "muted" } else { "alert" }>{length}</p>
                <Show when=move || region.get().is_some()>
                    <Checkbox label=only_label value=is_only_region.into() />
                </Show>
                <Notices notices=about_projection tone=Tone::Remark />
                <TextField label=t!("share-title") hint=store.title value=title />
                <label class="field">
                    <span>{t!("share-note")}</span>
                    <textarea rows="2" prop:value=store.study.read_untracked().note.clone() on:input=noted></textarea>
                </label>
                <QrCode link />
                <Fold summary=t!("share-as-file") open=move || link.read().is_none()>
                    <Hosted shared />
                </Fold>
            </div>
        </Modal>
    }
}

/// Absent while there is no link. The id of its name is also its test id.
#[component]
fn CopyableLink(link: Memo<Option<String>>, name: Message) -> impl IntoView {
    let store = use_store();
    // Whether it worked, and for which link.
    let copied = RwSignal::new(None::<(bool, String)>);
    let text = move || link.get().unwrap_or_default();
    let copy = move |()| {
        let link = text();
        spawn(async move { _ = copied.try_set(Some((files::copy(&link).await, link))) });
    };
    let said = move || {
        let (has_worked, _) = copied.get().filter(|(_, link)| *link == text())?;
        Some(store.text().get(if has_worked { msg!("copied") } else { msg!("copy-refused") }))
    };
    view! {
        <Show when=move || link.read().is_some()>
            <div class="copyable">
                <input
                    type="text"
                    readonly
                    data-testid=name.id()
                    aria-label=words(name)
                    value=text
                    prop:value=text
                    on:focus=select_all
                />
                <Button label=t!("copy-link") look="primary" on_press=copy />
                <span role="status">{said}</span>
            </div>
        </Show>
    }
}

/// Whenever the link fits one. A click fills the screen with it, for a projector.
#[component]
fn QrCode(link: Memo<Option<String>>) -> impl IntoView {
    let is_large = RwSignal::new(false);
    let code = Memo::new(move |_| qr::path(link.read().as_deref()?));
    let square = move || code.read().as_ref().map(|(side, _)| format!("0 0 {side} {side}"));
    view! {
        <p class="muted" hidden=move || link.read().is_none() || code.read().is_some()>
            {t!("share-no-code")}
        </p>
        <Show when=move || code.read().is_some()>
            <button
                type="button"
                class="code"
                class:large=is_large
                aria-pressed=move || is_large.get().to_string()
                on:click=move |_| is_large.set(!is_large.get())
            >
                <svg viewBox=square shape-rendering="crispEdges" aria-hidden="true">
                    <path d=move || code.get().map(|(_, path)| path)></path>
                </svg>
                <span>{t!("share-code")}</span>
            </button>
        </Show>
    }
}

/// The study as a file, and a short link to wherever it is then hosted.
#[component]
fn Hosted(shared: Memo<Study>) -> impl IntoView {
    let store = use_store();
    let host = RwSignal::new(String::new());
    let link = Memo::new(move |_| {
        (!host.read().is_empty()).then(|| format!("{}#open={}", address::page(), address::encode(&host.read())))
    });
    let check = move |typed: String| {
        (!typed.is_empty() && !typed.starts_with("https://")).then(|| store.text().get(msg!("share-address-fault")))
    };
    view! {
        <div class="stack">
            <p class="muted">{t!("share-file-how")}</p>
            <Button label=t!("document-study") on_press=move |()| documents::save_study(store, &shared.get()) />
            <TextField label=t!("share-address") hint="https://" value=host.into() check />
            <CopyableLink link name=msg!("share-hosted-link") />
            <QrCode link />
        </div>
    }
}
