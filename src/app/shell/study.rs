//! An open study: its title, its views, and the one on show.

use leptos::html;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::bar::Bar;
use super::downloads::{Download, Part};
use super::messages::KeepAFile;
use super::tour::{Tour, TourButton};
use crate::app::browser::{next_frame, screen, spawn};
use crate::app::components::{Button, select_all};
use crate::app::store::decisions::offer::has_input;
use crate::app::store::{Dialog, use_store, words};
use crate::methods::Choice;
use crate::study::selection::View;

#[component]
pub fn StudyScreen() -> impl IntoView {
    let store = use_store();
    let note = Memo::new(move |_| store.study.read().note.clone());
    // Until a study's first results come, any view would say that it has no files.
    let shown = Memo::new(move |_| {
        let waits = !store.results.read().had_files() && !store.study.read().is_empty();
        (!waits).then(|| store.selection.read().view)
    });
    let view_if_shown = move |&view: &View| {
        view! {
            <Show when=move || shown.get() == Some(view)>
                <Download part=Part::View(view) />
            </Show>
        }
    };
    view! {
        <div class="study-head">
            <Title />
            <TourButton />
            <Button
                label=t!("exercise-set")
                look="plain roomy"
                on_press=move |()| store.overlays.dialog.set(Some(Dialog::Exercise))
            />
            <p class="note" hidden=move || note.read().is_empty()>
                {note}
            </p>
        </div>
        <ViewTabs />
        <ReadingDoubts />
        <Bar />
        <div id="content" tabindex="-1">
            <p class="muted" hidden=move || shown.get().is_some()>
                {t!("page-loading")}
            </p>
            {View::ALL.iter().map(view_if_shown).collect_view()}
        </div>
        <KeepAFile />
        <Tour />
    }
}

/// It is renamed where it stands. Left empty, it goes back to the place and years.
#[component]
fn Title() -> impl IntoView {
    let store = use_store();
    let is_renaming = RwSignal::new(false);
    let field = NodeRef::<html::Input>::new();
    Effect::new(move || _ = field.get().map(|field| field.focus()));
    let finish = move |typed: String| {
        if is_renaming.try_get_untracked() == Some(true) {
            is_renaming.set(false);
            if typed.trim() != store.title.get_untracked() {
                store.edit(|study| typed.trim().clone_into(&mut study.title));
            }
        }
    };
    let pressed = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" => finish(event_target_value(&event)),
            "Escape" => is_renaming.set(false),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
        screen::focus_soon("rename");
    };
    let heading = move || {
        view! {
            <h1 on:click=move |_| is_renaming.set(true)>{store.title}</h1>
            <Button label="✎" name=t!("rename") look="icon" id="rename" on_press=move |()| is_renaming.set(true) />
        }
    };
    view! {
        <div class="study-title">
            <Show when=move || is_renaming.get() fallback=heading>
                <input
                    type="text"
                    autocomplete="off"
                    node_ref=field
                    aria-label=t!("study-title")
                    value=store.title.get_untracked()
                    on:focus=select_all
                    on:blur=move |event| finish(event_target_value(&event))
                    on:keydown=pressed
                />
            </Show>
        </div>
    }
}

#[component]
fn ViewTabs() -> impl IntoView {
    let store = use_store();
    let current = Memo::new(move |_| store.selection.read().view);
    let is_idle = move |view| store.results.with(|results| !has_input(view, &results.data, results.aligned.is_ok()));
    let idle_count = Memo::new(move |_| View::ALL.iter().filter(|view| is_idle(**view)).count());
    // Whichever way it was reached, a view starts at its top. Its tab stays in sight as others turn bold and wider.
    Effect::new(move |earlier: Option<View>| {
        let is_new = earlier != Some(current.get());
        _ = idle_count.get();
        spawn(async move {
            // In the frame itself, because scrolling makes the browser lay the page out.
            next_frame().await;
            if is_new {
                screen::scroll_to_top();
            }
            if let Some(tab) = screen::find(".tabs [aria-current]") {
                screen::centre_in_its_row(&tab);
            }
        });
        current.get()
    });
    let tab = move |&view: &View| {
        view! {
            <button
                type="button"
                aria-current=move || (current.get() == view).then_some("page")
                class:idle=move || is_idle(view)
                on:click=move |_| store.show(view)
            >
                {words(view)}
            </button>
        }
    };
    view! {
        <nav class="tabs" aria-label=t!("views")>
            {View::ALL.iter().map(tab).collect_view()}
        </nav>
    }
}

/// A drop leads past the Data view, so the other views say when the reader left warnings there.
#[component]
fn ReadingDoubts() -> impl IntoView {
    let store = use_store();
    let count = Memo::new(move |_| store.study.read().inputs().iter().map(|input| input.warnings().len()).sum());
    let has_doubts = move || count.get() > 0 && store.selection.read().view != View::Data;
    let label = move || store.say(&notice!("reading-doubts").count("count", count.get()));
    view! {
        <Show when=has_doubts>
            <Button label look="link doubts" on_press=move |()| store.show(View::Data) />
        </Show>
    }
}
