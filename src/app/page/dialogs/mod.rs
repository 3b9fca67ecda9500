//! Dialogs: typing a census, sharing, downloading, and the two questions that need a yes.

mod census;
mod share;

use leptos::prelude::*;

use super::browser::workers::{self, Lane, Lost};
use super::browser::{self, download};
use super::parts::controls::{button, named_button};
use super::parts::{all, group, keyed, nothing, paragraph};
use super::session;
use super::state::{App, Dialog, Progress};
use crate::app::jobs::{Document, Request, Response};
use crate::model::{Notice, fold};
use crate::study::Study;

fn close(app: App) {
    // Through the element, so that the browser gives the focus back.
    let dialog = document().query_selector("dialog[open]").ok().flatten();
    dialog
        .into_iter()
        .for_each(|dialog| wasm_bindgen::JsCast::unchecked_into::<web_sys::HtmlDialogElement>(dialog).close());
    app.overlay(&|overlays| overlays.dialog = Dialog::None);
}

pub fn current(app: App) -> AnyView {
    let dialog = Memo::new(move |_| app.overlays.read().dialog.clone());
    let key = move || match dialog.get() {
        Dialog::None => String::new(),
        Dialog::Share => "share".to_owned(),
        Dialog::Download => "download".to_owned(),
        Dialog::Census => "type-census".to_owned(),
        Dialog::Clear => "clear-all".to_owned(),
        Dialog::Fetch(_) => "fetch-title".to_owned(),
    };
    keyed(key, move |title| {
        let content = match dialog.get() {
            Dialog::None => return nothing(),
            Dialog::Share => share::share(app),
            Dialog::Census => census::form(app),
            Dialog::Download => downloads(app),
            Dialog::Clear => confirm(app, app.t("clear-question"), "clear-all", move || session::forget_all(app)),
            Dialog::Fetch(address) => ask_to_fetch(app, address),
        };
        let element = NodeRef::<leptos::html::Dialog>::new();
        Effect::new(move || _ = element.get().map(|element| element.show_modal()));
        view! {
            <dialog node_ref=element aria-labelledby="dialog-title" on:cancel=move |_: web_sys::Event| close(app)>
                <h2 id="dialog-title">{app.t(title)}</h2>
                {content}
                {named_button("×", app.t("close"), "icon close", move || close(app))}
            </dialog>
        }
        .into_any()
    })
}

fn confirm(app: App, question: String, yes: &str, act: impl Fn() + Send + Sync + 'static) -> AnyView {
    let agree = move || {
        close(app);
        act();
    };
    all![
        paragraph("", question),
        group(
            "tools",
            all![button(app.t("cancel"), "plain", move || close(app)), button(app.t(yes), "primary", agree)]
        )
    ]
    .into_any()
}

fn ask_to_fetch(app: App, address: String) -> AnyView {
    let url = web_sys::Url::new_with_base(&address, &browser::page_address()).ok();
    let Some(url) = url.filter(|url| {
        url.protocol() == "https:"
            || (url.protocol() == "http:"
                && (["localhost", "127.0.0.1"].contains(&url.hostname().as_str())
                    || Ok(url.origin()) == window().location().origin()))
    }) else {
        return paragraph("", app.text().notice(&Notice::new("fetch-address").text("address", address)));
    };
    let (address, host) = (url.href(), url.host());
    let question = app.text().notice(&Notice::new("fetch-question").text("host", &host).text("address", &address));
    confirm(app, question, "fetch-agree", move || {
        let (address, host) = (address.clone(), host.clone());
        browser::spawn(async move {
            let fetched = async {
                let blob = browser::fetch(&address).await.map_err(|status| match status {
                    Some(status) => Notice::new("fetch-status").text("host", &host).text("status", status),
                    None => Notice::new("fetch-refused").text("host", &host),
                })?;
                crate::import::check_size(&address, blob.size() as u64)?;
                let bytes = browser::bytes_of(&blob).await.filter(|bytes| crate::study::saved::is_study(bytes));
                Study::from_file(&bytes.ok_or_else(|| Notice::new("fetch-not-study").text("host", &host))?)
            };
            match fetched.await {
                Ok(study) => session::open_new(app, study, true),
                Err(notice) => app.alert(notice),
            }
        });
    })
}

fn file_name(app: App, study: &Study, ending: &str) -> String {
    let stem: String = fold(&app.text().title(study)).replace(' ', "-").chars().take(60).collect();
    format!("{}.{ending}", if stem.is_empty() { "saldo" } else { &stem })
}

fn save_study(app: App, study: &Study) {
    download(&file_name(app, study, "saldo"), "application/octet-stream", &study.to_file());
}

fn write(app: App, document: Document) {
    close(app);
    let (study, language) = (app.study.get_untracked(), app.text().language());
    let request = Request::Write {
        document,
        study: study.to_file().into(),
        language: language.code().to_owned(),
        country: super::country_of(language),
        atlas: crate::atlas::files::provided(),
    };
    app.overlay(&|overlays| {
        overlays.progress = Some(Progress { what: Notice::new("progress-writing"), done: 0, total: 1 })
    });
    browser::spawn(async move {
        let answer = workers::ask(Lane::Writer, request).await;
        workers::release(|lane| lane == Lane::Writer);
        app.overlay(&|overlays| overlays.progress = None);
        match (answer, document) {
            (Ok(Response::Written(Ok(bytes))), Document::Report) => {
                download(&file_name(app, &study, "html"), "text/html", &bytes)
            }
            (Ok(Response::Written(Ok(bytes))), Document::Workbook) => {
                download(&file_name(app, &study, "xlsx"), "application/octet-stream", &bytes)
            }
            (Ok(Response::Written(Err(notice))), _) => app.alert(notice),
            (Err(Lost::Cancelled), _) => {}
            _ => app.alert(Notice::new("worker-died-writing")),
        }
    });
}

fn downloads(app: App) -> AnyView {
    let offer = move |name: &str, act: fn(App)| {
        let words = |family| app.text().term(family, name);
        view! { <button type="button" class="sample" on:click=move |_| act(app)><strong>{words("document")}</strong><span>{words("about")}</span></button> }.into_any()
    };
    let has_estimate = app.results.read_untracked().estimate.is_ok();
    let workbook = has_estimate.then(|| offer("workbook", |app| write(app, Document::Workbook)));
    let study = offer("study", |app| save_study(app, &app.study.read_untracked()));
    group(
        "stack",
        all![
            offer("report", |app| write(app, Document::Report)),
            workbook,
            study,
            paragraph("muted", app.t("download-others"))
        ],
    )
}
