//! The row at the top: the way home, what can be done with the study, the language and the theme.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::downloads::Downloads;
use super::listeners::{expect_files, take_files};
use crate::app::browser::files::{self, FILE_INPUT};
use crate::app::browser::{preferences, screen, spawn};
use crate::app::components::{Button, StepButtons};
use crate::app::store::{Dialog, use_store};
use crate::charts::Theme;
use crate::text::Language;

#[component]
pub fn Masthead(shows_study: Memo<bool>) -> impl IntoView {
    let store = use_store();
    view! {
        <header class="masthead">
            <Button label=t!("skip") look="skip" on_press=|()| screen::focus("content") />
            <Button label="Saldo" name=t!("go-home") look="brand" on_press=move |()| store.overlays.home.set(true) />
            <Show when=move || shows_study.get()>
                <Actions />
            </Show>
            <Preferences />
            <FileInput />
        </header>
    }
}

#[component]
fn Actions() -> impl IntoView {
    let store = use_store();
    let open = move |dialog| store.overlays.dialog.set(Some(dialog));
    view! {
        <div class="actions">
            <StepButtons can_step=move |back| store.can_step(back) on_step=move |back| store.step(back) />
            <Button label=t!("add") look="plain add" on_press=|()| files::pick() />
            <Button label=t!("download") look="plain download" on_press=move |()| open(Dialog::Download) />
            <Button label=t!("share") look="primary" test_id="share-button" on_press=move |()| open(Dialog::Share) />
        </div>
    }
}

#[component]
fn Preferences() -> impl IntoView {
    let store = use_store();
    let switch_theme = move |()| {
        let theme = if store.theme.get() == Theme::Dark { Theme::Light } else { Theme::Dark };
        preferences::set_theme(theme);
        store.theme.set(theme);
    };
    view! {
        <div class="preferences">
            <Languages />
            <Button label="◐" name=t!("switch-theme") look="icon" on_press=switch_theme />
        </div>
    }
}

/// A button for each other language. A phone has room only for a menu.
#[component]
fn Languages() -> impl IntoView {
    let store = use_store();
    let switch = move |language| {
        spawn(async move {
            if preferences::fetch_words(language).await {
                preferences::set_language(language);
                store.language.set(language);
            } else {
                store.overlays.alert(notice!("page-incomplete"));
                // So that the menu goes back to the language on show.
                store.language.notify();
            }
        });
    };
    // Each button stays as its language changes, and so keeps the focus.
    let button = move |at: usize| {
        let others = move || Language::ALL.iter().copied().filter(move |own| *own != store.language.get());
        let language = move || others().nth(at).unwrap_or_default();
        view! {
            <button
                type="button"
                class="quiet roomy"
                lang=move || language().code()
                on:click=move |_| switch(language())
            >
                {move || language().own_name()}
            </button>
        }
    };
    let option = move |&language: &Language| {
        view! {
            <option value=language.code() lang=language.code() prop:selected=move || store.language.get() == language>
                {language.own_name()}
            </option>
        }
    };
    let chosen = move |event| switch(Language::from_tag(&event_target_value(&event)).unwrap_or_default());
    view! {
        {(0..Language::ALL.len() - 1).map(button).collect_view()}
        <div class="language">
            <span aria-hidden="true">{move || store.language.get().code()}</span>
            <select aria-label=t!("language") on:change=chosen>
                {Language::ALL.iter().map(option).collect_view()}
            </select>
        </div>
    }
}

#[component]
fn FileInput() -> impl IntoView {
    let store = use_store();
    let downloads = expect_context::<Downloads>();
    let picked = move |event| {
        let input = event_target::<HtmlInputElement>(&event);
        take_files(store, downloads, files::listed(input.files()));
        // Or picking the same file again, once corrected, would be no change.
        input.set_value("");
    };
    view! {
        <input
            type="file"
            multiple
            hidden
            id=FILE_INPUT
            data-testid=FILE_INPUT
            aria-label=t!("add-files")
            on:click=move |_| expect_files(downloads)
            on:change=picked
        />
    }
}
