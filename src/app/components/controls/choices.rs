use leptos::html;
use leptos::prelude::*;

use crate::app::browser::{next_frame, screen, spawn};
use crate::app::store::{Binding, use_store};
use crate::methods::Choice;
use crate::model::{Message, Worded};
use crate::text::Text;

/// Each value with the words for it.
pub type Options = Vec<(String, String)>;

pub fn options_of<T: Worded>(values: &[T], text: Text) -> Options {
    values.iter().map(|value| (value.term().name.to_owned(), text.get(*value))).collect()
}

fn every_option<C: Choice + Worded>() -> Signal<Options> {
    let store = use_store();
    Signal::derive(move || options_of(C::ALL, store.text()))
}

#[component]
pub fn Menu(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] options: Signal<Options>,
    value: Binding<String>,
) -> impl IntoView {
    let chosen = Memo::new(move |_| value.get());
    let option = move |(own, words): (String, String)| {
        view! {
            <option value=own.clone() prop:selected=move || *chosen.read() == own>
                {words}
            </option>
        }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select on:change=move |event| value.set(event_target_value(&event))>
                <For each=move || options.get() key=Clone::clone children=option />
            </select>
        </label>
    }
}

#[component]
pub fn ChoiceMenu<C: Choice + Worded>(#[prop(into)] label: Signal<String>, value: Binding<C>) -> impl IntoView {
    let options = every_option::<C>();
    view! { <Menu label options value=value.by_name() /> }
}

/// A menu of files, there only while there is more than one.
#[component]
pub fn FileMenu(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] names: Signal<Vec<String>>,
    value: Binding<Option<String>>,
    /// The words for choosing none. Without them, none is the first.
    #[prop(optional)]
    neither: Option<Message>,
) -> impl IntoView {
    let store = use_store();
    let options = Signal::derive(move || {
        let text = store.text();
        let files = names.get().into_iter().map(|name| (name.clone(), text.file_heading(&name)));
        neither.map(|words| (String::new(), text.get(words))).into_iter().chain(files).collect::<Options>()
    });
    let chosen = move || value.get().or_else(|| Some(options.get().first()?.0.clone()));
    let value = Binding::new(chosen, move |name| value.set(name)).or_empty();
    let has_several = move || names.get().len() > 1;
    view! {
        <Show when=has_several>
            <Menu label options value />
        </Show>
    }
}

/// A few alternatives side by side.
#[component]
pub fn Segments(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] options: Signal<Options>,
    value: Binding<String>,
    #[prop(default = "segments")] look: &'static str,
    /// Gives each button the test id `<prefix>-<value>`.
    #[prop(optional)]
    test_prefix: Option<&'static str>,
) -> impl IntoView {
    let chosen = Memo::new(move |_| value.get());
    let segment = move |(own, words): (String, String)| {
        let test_id = test_prefix.map(|prefix| format!("{prefix}-{own}"));
        let own = StoredValue::new(own);
        view! {
            <button
                type="button"
                data-testid=test_id
                aria-pressed=move || (*chosen.read() == *own.read_value()).to_string()
                on:click=move |_| value.set(own.get_value())
            >
                {words}
            </button>
        }
    };
    view! {
        <div class=look role="group" aria-label=label>
            <For each=move || options.get() key=Clone::clone children=segment />
        </div>
    }
}

#[component]
pub fn ChoiceSegments<C: Choice + Worded>(#[prop(into)] label: Signal<String>, value: Binding<C>) -> impl IntoView {
    let options = every_option::<C>();
    view! { <Segments label options value=value.by_name() /> }
}

/// A view's sections.
#[component]
pub fn Tabs<C: Choice + Worded>(value: Binding<C>) -> impl IntoView {
    let options = every_option::<C>();
    view! { <TabRow options value=value.by_name() /> }
}

/// On a phone the row is wider than the screen, and keeps the chosen tab in sight.
#[component]
fn TabRow(options: Signal<Options>, value: Binding<String>) -> impl IntoView {
    let holder = NodeRef::<html::Div>::new();
    let chosen = Memo::new(move |_| value.get());
    Effect::new(move || {
        _ = chosen.get();
        let Some(holder) = holder.get() else { return };
        spawn(async move {
            next_frame().await;
            if let Ok(Some(tab)) = holder.query_selector("[aria-pressed=true]") {
                screen::centre_in_its_row(&tab);
            }
        });
    });
    view! {
        <div node_ref=holder>
            <Segments label=t!("sections") options value look="subtabs" />
        </div>
    }
}

#[component]
pub fn Checkbox(#[prop(into)] label: Signal<String>, value: Binding<bool>) -> impl IntoView {
    view! {
        <label class="check">
            <input
                type="checkbox"
                prop:checked=move || value.get()
                on:change=move |event| value.set(event_target_checked(&event))
            />
            <span>{label}</span>
        </label>
    }
}
