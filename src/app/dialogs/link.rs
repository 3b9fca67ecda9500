//! A link to a study: to copy, as a QR code, or to where its file is hosted.

use leptos::prelude::*;

use crate::app::browser::{address, files, spawn};
use crate::app::components::{Button, TextField, select_all};
use crate::app::store::decisions::links::Sharing;
use crate::app::store::decisions::{history, links};
use crate::app::store::{Store, documents, use_store, words};
use crate::export::qr;
use crate::model::Message;
use crate::study::Study;
use crate::study::saved::CLASSROOM_LINK;

/// Some browsers refuse a link longer than this.
const MOST_LENGTH: usize = 80_000;

pub fn of_sharing<T>(store: &Store, make: impl FnOnce(Sharing) -> T) -> T {
    store.of_examiner(|of| make(Sharing { of, page: &address::page() }))
}

/// None if it is too long for any browser.
pub fn link_to(shared: Memo<Study>) -> Memo<Option<String>> {
    Memo::new(move |_| {
        Some(address::page() + &history::of_study(&shared.read())).filter(|link| link.len() <= MOST_LENGTH)
    })
}

pub fn is_long(link: Memo<Option<String>>) -> bool {
    link.read().as_ref().is_none_or(|link| link.len() > CLASSROOM_LINK)
}

#[component]
pub fn Length(link: Memo<Option<String>>) -> impl IntoView {
    let store = use_store();
    let length = move || {
        store.say(&match link.read().as_ref().map(String::len) {
            Some(length @ ..=CLASSROOM_LINK) => notice!("share-length").count("length", length),
            Some(length) => notice!("share-long").count("length", length).count("most", CLASSROOM_LINK),
            None => notice!("share-too-large"),
        })
    };
    view! { <p class=move || if is_long(link) { "too-long" } else { "muted" }>{length}</p> }
}

/// Absent while there is no link. The id of its name is also its test id.
#[component]
pub fn CopyableLink(link: Memo<Option<String>>, name: Message) -> impl IntoView {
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
pub fn QrCode(link: Memo<Option<String>>) -> impl IntoView {
    let is_large = RwSignal::new(false);
    let code = Memo::new(move |_| qr::path(link.read().as_deref()?));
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
                <Modules code />
                <span>{t!("share-code")}</span>
            </button>
        </Show>
    }
}

/// A QR code's side and path, drawn.
#[component]
pub fn Modules(code: Memo<Option<(i32, String)>>) -> impl IntoView {
    let square = move || code.read().as_ref().map(|(side, _)| format!("0 0 {side} {side}"));
    view! {
        <svg viewBox=square shape-rendering="crispEdges" aria-hidden="true">
            <path d=move || code.get().map(|(_, path)| path)></path>
        </svg>
    }
}

/// The study as a file, and a short link to wherever it is then hosted.
#[component]
pub fn Hosted(shared: Memo<Study>) -> impl IntoView {
    let store = use_store();
    let host = RwSignal::new(String::new());
    let link = Memo::new(move |_| {
        (!host.read().is_empty()).then(|| links::of_hosted(&address::page(), &address::encode(&host.read())))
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
