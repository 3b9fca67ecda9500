//! Containers.

use leptos::prelude::*;
use web_sys::HtmlDetailsElement;

use crate::app::browser::{after_paint, screen, spawn};

/// From this width on, as in `style/layout.css`, the assumptions have a column of their own.
const TWO_COLUMNS: f64 = 980.0;

#[component]
pub fn Card(#[prop(into)] title: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <div class="card">
            <h2>{title}</h2>
            {children()}
        </div>
    }
}

/// Content that is built only once it is opened.
#[component]
pub fn Fold(
    #[prop(into)] summary: Signal<String>,
    /// It opens whenever this becomes true, and is otherwise left to the user.
    #[prop(optional, into)]
    open: Signal<bool>,
    children: ChildrenFn,
) -> impl IntoView {
    let wanted = Memo::new(move |_| open.get());
    let is_open = RwSignal::new(wanted.get_untracked());
    Effect::watch(move || wanted.get(), move |wanted, _, _| is_open.update(|is_open| *is_open |= wanted), false);
    let toggled = move |event| _ = is_open.try_set(event_target::<HtmlDetailsElement>(&event).open());
    view! {
        <details open=is_open on:toggle=toggled>
            <summary>{summary}</summary>
            <Show when=move || is_open.get()>{children()}</Show>
        </details>
    }
}

/// A view's settings: beside its results on a wide screen, and folded after its first chart on a narrow one.
#[component]
pub fn Assumptions(
    /// Stands above the fold.
    #[prop(optional, into)]
    main_choice: ViewFn,
    children: ChildrenFn,
) -> impl IntoView {
    let is_wide = screen::width() >= TWO_COLUMNS;
    let main_choice = main_choice.run();
    view! {
        <div class="settings">
            {main_choice} <Fold summary=t!("settings") open=is_wide>
                <div class="stack">{children()}</div>
            </Fold>
        </div>
    }
}

/// Built once its neighbours are on screen, so that they do not wait for it.
#[component]
pub fn AfterPaint(children: ChildrenFn) -> impl IntoView {
    let is_due = RwSignal::new(false);
    spawn(async move {
        after_paint().await;
        is_due.try_set(true);
    });
    view! { <Show when=move || is_due.get()>{children()}</Show> }
}

/// The items of a list of sentences.
#[component]
pub fn Items(#[prop(into)] sentences: Signal<Vec<String>>) -> impl IntoView {
    move || sentences.get().into_iter().map(|sentence| view! { <li>{sentence}</li> }).collect_view()
}

/// A heading's words, in which a line does not break within a range such as 20-24.
#[component]
pub fn Unbroken(#[prop(into)] words: Signal<String>) -> impl IntoView {
    let word = |word: &str| {
        let is_range = word.starts_with(|letter: char| letter.is_ascii_digit()) && word.contains('-');
        let (word, space) = word.split_at(word.trim_end().len());
        view! {
            <span class:unbroken=is_range>{word.to_owned()}</span>
            {(!space.is_empty()).then_some(" ")}
        }
    };
    move || words.read().split_inclusive(' ').map(word).collect_view()
}
