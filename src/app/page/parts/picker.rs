//! A list of regions that is searched by typing.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;

use super::controls::{Binding, Options, select_all};
use super::{Getter, live};
use crate::app::page::state::App;
use crate::model::{Notice, fold};

/// More than these are found by typing, not by scrolling.
const MOST_LISTED: usize = 60;

/// `value` shows the words of what is chosen, and is given the value of what is picked.
pub fn picker(app: App, label: String, options: Getter<Options>, Binding { get, set }: Binding<String>) -> AnyView {
    static PICKERS: AtomicUsize = AtomicUsize::new(0);
    let id = PICKERS.fetch_add(1, Ordering::Relaxed);
    // What has been typed, while the list is open.
    let (query, active) = (RwSignal::new(None::<String>), RwSignal::new(0usize));
    let matches = Memo::new(move |_| {
        let Some(wanted) = query.get().map(|typed| fold(&typed)) else { return Options::new() };
        let (mut leading, within): (Options, Options) = options()
            .into_iter()
            .filter(|(_, words)| fold(words).contains(&wanted))
            .partition(|(_, words)| fold(words).starts_with(&wanted));
        leading.extend(within);
        leading
    });
    let pick = StoredValue::new(move |at: usize| {
        let picked = matches.read_untracked().get(at).cloned();
        query.set(None);
        picked.into_iter().for_each(|(value, _)| set(value));
    });
    let open = move |typed: String| {
        active.set(0);
        query.set(Some(typed));
    };
    let pressed = move |event: leptos::ev::KeyboardEvent| {
        let (is_open, last) =
            (query.read_untracked().is_some(), matches.read_untracked().len().clamp(1, MOST_LISTED) - 1);
        match event.key().as_str() {
            "ArrowDown" if !is_open => open(String::new()),
            "ArrowDown" => active.update(|at| *at = last.min(*at + 1)),
            "ArrowUp" => active.update(|at| *at = at.saturating_sub(1)),
            "Enter" if is_open => pick.with_value(|pick| pick(active.get_untracked())),
            "Escape" if is_open => query.set(None),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
        let option = document().get_element_by_id(&format!("option-{id}-{}", active.get_untracked()));
        option.iter().for_each(|option| {
            option
                .parent_element()
                .into_iter()
                .for_each(|list| list.set_scroll_top((active.get_untracked() as i32 - 4) * option.client_height()))
        });
    };
    let list = move || {
        let item = |(at, (_, words)): (usize, &(String, String))| {
            // On the press, because the field's blur would close the list before a click.
            let pressed = move |event: leptos::ev::MouseEvent| {
                event.prevent_default();
                pick.with_value(|pick| pick(at));
            };
            view! { <li role="option" id=format!("option-{id}-{at}") aria-selected=move || (active.get() == at).to_string() on:mousedown=pressed>{words.clone()}</li> }.into_any()
        };
        let found = matches.read();
        let rest = match found.len() {
            0 => Some(app.t("picker-none")),
            count => (count > MOST_LISTED)
                .then(|| app.text().notice(&Notice::new("picker-more").count("count", count - MOST_LISTED))),
        };
        let rest = rest.map(|words| {
            view! { <li role="option" aria-disabled="true" aria-selected="false">{words}</li> }.into_any()
        });
        found.iter().take(MOST_LISTED).enumerate().map(item).chain(rest).collect::<Vec<_>>().into_any()
    };
    view! {
        <div class="picker">
            <label class="field">
                <span>{label.clone()}</span>
                <input
                    type="text" role="combobox" autocomplete="off" aria-autocomplete="list" placeholder=app.t("picker-hint")
                    aria-controls=format!("options-{id}")
                    aria-expanded=move || query.read().is_some().to_string()
                    aria-activedescendant=move || (!matches.read().is_empty()).then(|| format!("option-{id}-{}", active.get()))
                    prop:value=move || query.get().unwrap_or_else(|| get())
                    on:focus=select_all
                    on:click=move |_| if query.read_untracked().is_none() { open(String::new()) }
                    on:input=move |event| open(event_target_value(&event))
                    on:blur=move |_| query.set(None)
                    on:keydown=pressed
                />
            </label>
            <ul role="listbox" id=format!("options-{id}") aria-label=label hidden=move || query.read().is_none()>{live(list)}</ul>
        </div>
    }
    .into_any()
}
