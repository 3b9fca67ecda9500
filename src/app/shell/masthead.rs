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
pub fn Masthead(is_at_home: Memo<bool>) -> impl IntoView {
    let store = use_store();
    view! {
        <header class="masthead">
            <Button label=t!("skip") look="skip" on_press=|()| screen::focus("content") />
            <Button label="Saldo" name=t!("go-home") look="brand" on_press=move |()| store.overlays.home.set(true) />
            <Show when=move || !is_at_home.get()>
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
    let next_language = move || {
        let mut languages = Language::ALL.iter().copied().cycle().skip_while(|own| *own != store.language.get());
        languages.nth(1).unwrap_or_default()
    };
    let switch_language = move |_| {
        let language = next_language();
        spawn(async move {
            if preferences::fetch_words(language).await {
                preferences::set_language(language);
                store.language.set(language);
            } else {
                store.overlays.alert(notice!("page-incomplete"));
            }
        });
    };
    let switch_theme = move |()| {
        let theme = if store.theme.get() == Theme::Dark { Theme::Light } else { Theme::Dark };
        preferences::set_theme(theme);
        store.theme.set(theme);
    };
    view! {
        <div class="preferences">
            <button
                type="button"
                class="quiet"
                id="language"
                lang=move || next_language().code()
                on:click=switch_language
            >
                <span>{move || next_language().own_name()}</span>
            </button>
            <Button label="◐" name=t!("switch-theme") look="icon" on_press=switch_theme />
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
