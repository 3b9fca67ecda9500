//! The link that holds a study.

use leptos::prelude::*;

use super::save_study;
use crate::app::page::browser::page_address;
use crate::app::page::parts::controls::{Binding, button, checkbox, entry, select_all};
use crate::app::page::parts::{all, folded, group, live, nothing, paragraph, when};
use crate::app::page::state::App;
use crate::export::qr;
use crate::model::{Notice, RegionId};

/// Mail and chat programs may cut a link longer than this.
const SAFE_LENGTH: usize = 8000;
/// Some browsers refuse one longer than this.
const MOST_LENGTH: usize = 80_000;

pub fn share(app: App) -> AnyView {
    let (results, only) = (app.results.get_untracked(), RwSignal::new(false));
    let region = app
        .selection
        .read_untracked()
        .region
        .as_deref()
        .and_then(|label| results.data.find(label))
        .filter(|region| *region != RegionId::ALL);
    let choose_only = region.map(|region| {
        let label = app.text().notice(&Notice::new("share-only").region(results.data.label(region)));
        checkbox(label, Binding::new(move || only.get(), move |on| only.set(on)))
    });
    let shared = Memo::new(move |_| match region.filter(|_| only.get()) {
        Some(region) => app.study.read().only(&results.data, region, results.estimate.as_deref().ok()),
        None => app.study.get(),
    });
    let link = Memo::new(move |_| {
        Some(format!("{}#study={}", page_address(), shared.read().to_text())).filter(|link| link.len() <= MOST_LENGTH)
    });
    let title = Binding::new(
        move || app.study.read().title.clone(),
        move |title: String| app.edit("title", &|study| study.title.clone_from(&title)),
    );
    let noted = move |event| app.edit("note", &|study| study.note = event_target_value(&event));
    let length = live(move || match link.read().as_ref().map(String::len) {
        Some(length) => paragraph(
            "muted",
            app.text().notice(
                &Notice::new(if length > SAFE_LENGTH { "share-long" } else { "share-length" }).count("length", length),
            ),
        ),
        None => paragraph("alert", app.t("share-too-large")),
    });
    group(
        "stack",
        all![
            paragraph("", app.t("share-holds-data")),
            when(move || link.read().is_some(), move || copyable(app, "share-link", link)),
            length,
            choose_only,
            entry(app.t("share-title"), String::new(), title, |_| None),
            view! { <label class="field"><span>{app.t("share-note")}</span><textarea rows="2" prop:value=app.study.read_untracked().note.clone() on:input=noted></textarea></label> },
            code(app, link),
            folded(app.t("share-as-file"), link.read_untracked().is_none(), move || hosted(app, move || save_study(
                app,
                &shared.read_untracked()
            ))),
        ],
    )
}

fn copyable(app: App, name: &'static str, link: Memo<Option<String>>) -> AnyView {
    let (text, copied) = (move || link.get().unwrap_or_default(), RwSignal::new(None));
    let copy = move || {
        let link = untrack(text);
        crate::app::page::browser::spawn(async move {
            _ = copied.try_set(Some((crate::app::page::browser::copy(&link).await, link)))
        });
    };
    let said = move || {
        copied
            .get()
            .filter(|(_, link)| *link == text())
            .map(|(worked, _)| app.t(if worked { "copied" } else { "copy-refused" }))
    };
    let field = view! { <input type="text" readonly data-testid=name aria-label=app.t(name) value=text prop:value=text on:focus=select_all/> };
    group(
        "copyable",
        all![field, button(app.t("copy-link"), "primary", copy), view! { <span role="status">{said}</span> }],
    )
}

/// A QR code whenever the link fits one. A click fills the screen with it, for a projector.
fn code(app: App, link: Memo<Option<String>>) -> AnyView {
    let large = RwSignal::new(false);
    live(move || {
        match link.read().as_deref().map(qr::path) {
        None => nothing(),
        Some(None) => paragraph("muted", app.t("share-no-code")),
        Some(Some((side, path))) => view! {
            <button type="button" class="code" class:large=move || large.get() aria-pressed=move || large.get().to_string() on:click=move |_| large.update(|large| *large = !*large)>
                <svg viewBox=format!("0 0 {side} {side}") shape-rendering="crispEdges" aria-hidden="true"><path d=path></path></svg>
                <span>{app.t("share-code")}</span>
            </button>
        }
        .into_any(),
    }
    })
}

/// The study as a file, and a short link to wherever it is then hosted.
fn hosted(app: App, save: impl Fn() + Send + Sync + 'static) -> AnyView {
    let address = RwSignal::new(String::new());
    let link = Memo::new(move |_| {
        (!address.read().is_empty())
            .then(|| format!("{}#open={}", page_address(), String::from(js_sys::encode_uri_component(&address.read()))))
    });
    let fault =
        move |typed: &str| (!typed.is_empty() && !typed.starts_with("https://")).then(|| app.t("share-address-fault"));
    group(
        "stack",
        all![
            paragraph("muted", app.t("share-file-how")),
            button(app.t("document-study"), "plain", save),
            entry(
                app.t("share-address"),
                "https://".to_owned(),
                Binding::new(move || address.get(), move |typed| address.set(typed)),
                fault
            ),
            when(
                move || link.read().is_some(),
                move || all![copyable(app, "share-hosted-link", link), code(app, link)].into_any()
            ),
        ],
    )
}
