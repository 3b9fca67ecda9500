//! What surrounds every view: the masthead, the tabs, alerts and progress.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::browser::{self, storage};
use super::deferred::{self, Part, deferred};
use super::parts::controls::{button, named_button};
use super::parts::{all, group, keyed, live, nothing, paragraph, when};
use super::state::{App, Dialog};
use super::{bar, home, intake, rehearsal, tour, views};
use crate::charts::Theme;
use crate::methods::Choice;
use crate::model::Notice;
use crate::study::selection::View;
use crate::text::Language;

const FILE_INPUT: &str = "file-input";

pub fn pick_files() {
    document()
        .get_element_by_id(FILE_INPUT)
        .into_iter()
        .for_each(|input| input.unchecked_into::<web_sys::HtmlElement>().click());
}

pub fn shell(app: App) -> AnyView {
    let at_home = Memo::new(move |_| {
        app.overlays.read().home || (app.study.read().inputs().is_empty() && app.dropped.read().is_empty())
    });
    let picked = move |event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        intake::take(app, intake::files_of(input.files()));
        // Or picking the same file again, once corrected, would be no change.
        input.set_value("");
    };
    Effect::new(move || {
        let view = app.text().term("view", app.selection.read().view.name());
        document().set_title(&if at_home.get() {
            format!("Saldo · {}", app.t("home-name"))
        } else {
            format!("{view} · {} · Saldo", app.text().title(&app.study.read()))
        });
    });
    let screen = keyed(
        move || if at_home.get() { "home" } else { "study" }.to_owned(),
        move |screen| if screen == "home" { home::home(app) } else { study(app) },
    );
    view! {
        <header class="masthead">
            {button(app.t("skip"), "skip", || browser::focus("content"))}
            {named_button("Saldo", app.t("go-home"), "brand", move || app.overlay(&|overlays| overlays.home = true))}
            {when(move || !at_home.get(), move || study_actions(app))}
            {preferences(app)}
            <input type="file" multiple hidden id=FILE_INPUT data-testid=FILE_INPUT aria-label=app.t("add-files") on:click=move |_| rehearsal::begin(app) on:change=picked/>
        </header>
        <main>{messages(app)}{screen}</main>
        {when(move || !app.overlays.read().trail.is_empty(), move || deferred(app, Part::Working))}
        {when(move || app.overlays.read().dialog != Dialog::None, move || deferred(app, Part::Dialog))}
    }
    .into_any()
}

fn study_actions(app: App) -> AnyView {
    let open = move |dialog: Dialog| app.overlay(&|overlays| overlays.dialog = dialog.clone());
    let step = move |back: bool, face, name| {
        view! { <button type="button" class="icon" aria-label=app.t(name) title=app.t(name) disabled=move || !app.can_step(back) on:click=move |_| app.step(back)>{face}</button> }
    };
    let share = view! { <button type="button" class="primary" data-testid="share-button" on:click=move |_| open(Dialog::Share)>{app.t("share")}</button> };
    group(
        "actions",
        all![
            step(true, "↶", "undo"),
            step(false, "↷", "redo"),
            button(app.t("add"), "plain", pick_files),
            button(app.t("download"), "plain", move || open(Dialog::Download)),
            share
        ],
    )
}

fn preferences(app: App) -> AnyView {
    let other = Language::ALL
        .iter()
        .copied()
        .cycle()
        .skip_while(|own| *own != app.text().language())
        .nth(1)
        .unwrap_or_default();
    let speak = move |_| {
        storage::set_preference("language", other.code());
        app.words.set(super::words_in(Some(other.code().to_owned())));
        browser::focus_soon("language");
    };
    let turn = move || {
        let (theme, name) =
            if app.theme.get_untracked() == Theme::Dark { (Theme::Light, "light") } else { (Theme::Dark, "dark") };
        storage::set_preference("theme", name);
        app.theme.set(theme);
    };
    let language = view! { <button type="button" class="quiet" id="language" lang=other.code() on:click=speak>{crate::text::Text::new(other).get("language-name")}</button> };
    group("preferences", all![language, named_button("◐", app.t("switch-theme"), "icon", turn)])
}

fn messages(app: App) -> AnyView {
    let alerts = Memo::new(move |_| app.overlays.read().alerts.clone());
    let alerts = live(move || {
        let alert = |(at, notice)| {
            let dismiss = named_button("×", app.t("dismiss"), "icon", move || {
                app.overlay(&|overlays| _ = (at < overlays.alerts.len()).then(|| overlays.alerts.remove(at)))
            });
            group("alert", all![paragraph("", app.text().notice(notice)), dismiss])
        };
        alerts.read().iter().enumerate().map(alert).collect::<Vec<_>>().into_any()
    });
    let progress = live(move || {
        let Some(progress) = app.overlays.read().progress.clone() else { return nothing() };
        let (words, done) = (app.text().notice(&progress.what), (progress.done > 0).then(|| progress.done.to_string()));
        let bar = view! { <progress aria-label=words.clone() max=progress.total.to_string() value=done></progress> };
        group("toast", all![paragraph("", words), bar, button(app.t("cancel"), "plain", intake::cancel)])
    });
    let status = live(move || {
        Some(app.overlays.read().status.clone())
            .filter(|words| !words.is_empty())
            .map_or_else(nothing, |words| paragraph("toast", words))
    });
    view! { <div class="alerts" role="alert">{alerts}</div><div class="toasts" role="status">{progress}{status}</div> }
        .into_any()
}

/// A drop leads past the Data view, so the other views say when the reader left warnings there.
fn reading_doubts(app: App) -> AnyView {
    let count = move || match &*app.study.read() {
        study if study.selection.view == View::Data => 0,
        study => study.inputs().iter().map(|input| input.warnings().len()).sum(),
    };
    keyed(
        move || count().to_string(),
        move |_| match count() {
            0 => nothing(),
            count => {
                let words = app.text().notice(&Notice::new("reading-doubts").count("count", count));
                button(words, "link doubts", move || app.show(View::Data))
            }
        },
    )
}

fn study(app: App) -> AnyView {
    deferred::fetch_after(deferred::AFTER_FIRST_CHART_MS);
    let tab = move |&view: &View| {
        let current = move || (app.selection.read().view == view).then_some("page");
        view! { <button type="button" aria-current=current class:idle=move || !views::has_input(app, view) on:click=move |_| app.show(view)>{app.text().term("view", view.name())}</button> }
    };
    let shown = move |name: &str| {
        // Whichever way it was reached, a view starts at its top, with its tab in sight.
        browser::spawn(async {
            // In the frame itself, because scrolling makes the browser lay the page out.
            browser::next_frame().await;
            window().scroll_to_with_x_and_y(0.0, 0.0);
            let tab = document()
                .query_selector(".tabs [aria-current]")
                .ok()
                .flatten()
                .map(JsCast::unchecked_into::<web_sys::HtmlElement>);
            tab.iter().for_each(|tab| {
                tab.parent_element().iter().for_each(|tabs| tabs.set_scroll_left(tab.offset_left() - 90))
            });
        });
        match View::from_name(name) {
            Some(View::Net) => views::net::view(app),
            Some(view) => deferred(app, Part::View(view)),
            None => paragraph("muted", app.t("page-loading")),
        }
    };
    // Until a study's first results come, any view would say that it has no files.
    let view_name = move || {
        let waits = !app.results.read().had_files && !app.study.read().inputs().is_empty();
        if waits { String::new() } else { app.selection.read().view.name().to_owned() }
    };
    let (title, note) =
        (Memo::new(move |_| app.text().title(&app.study.read())), Memo::new(move |_| app.study.read().note.clone()));
    view! {
        <div class="study-head">
            <h1>{move || title.get()}</h1>
            {tour::offer(app)}
            {live(move || Some(note.get()).filter(|note| !note.is_empty()).map_or_else(nothing, |note| paragraph("note", note)))}
        </div>
        <nav class="tabs" aria-label=app.t("views")>{View::ALL.iter().map(tab).collect::<Vec<_>>()}</nav>
        {reading_doubts(app)}
        {bar::bar(app)}
        <div id="content" tabindex="-1">{keyed(view_name, shown)}</div>
        {tour::guide(app)}
    }
    .into_any()
}
