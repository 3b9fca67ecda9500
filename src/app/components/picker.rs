//! A list of regions that is searched by typing.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::html;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent};

use super::{Options, select_all};
use crate::app::store::use_store;
use crate::atlas::Country;
use crate::methods::statistics::order_by;
use crate::model::{RegionId, fold};
use crate::study::data::Data;
use crate::text::Text;

/// More than these are found by typing, not by scrolling.
const MOST_LISTED: usize = 60;
/// Options kept in sight above the active one.
const LEAD: i32 = 4;

/// Each region's key with its label.
pub fn region_options(data: &Data, regions: impl IntoIterator<Item = RegionId>, text: Text) -> Options {
    regions.into_iter().map(|region| (data.key(region).to_owned(), text.region_of(data, region))).collect()
}

/// Each country's code with its name, in the reader's alphabetical order.
pub fn country_options(text: Text) -> Options {
    let all: Options =
        Country::all().map(|country| (country.code().to_owned(), text.notice(&country.term()))).collect();
    let keys: Vec<String> = all.iter().map(|(_, name)| fold(name)).collect();
    order_by(all.len(), &|one, other| keys[one].cmp(&keys[other])).into_iter().map(|at| all[at].clone()).collect()
}

/// Those that begin with what was typed come first.
fn matching(options: Options, typed: &str) -> Options {
    let wanted = fold(typed);
    let found = options.into_iter().filter(|(_, words)| fold(words).contains(&wanted));
    let (mut leading, within): (Options, Options) = found.partition(|(_, words)| fold(words).starts_with(&wanted));
    leading.extend(within);
    // Typing México must not offer Mexicali first.
    if let Some(exact) = leading.iter().position(|(_, words)| fold(words) == wanted) {
        leading[..=exact].rotate_right(1);
    }
    leading
}

#[component]
pub fn Picker(
    #[prop(into)] label: Signal<String>,
    /// They are asked for only while the list is open.
    #[prop(into)]
    options: Signal<Options>,
    /// The words of what is chosen.
    #[prop(optional, into)]
    chosen: Signal<String>,
    /// Is given the value of what is picked.
    #[prop(into)]
    on_pick: Callback<String>,
) -> impl IntoView {
    static PICKERS: AtomicUsize = AtomicUsize::new(0);
    let store = use_store();
    let id = PICKERS.fetch_add(1, Ordering::Relaxed);
    let list = NodeRef::<html::Ul>::new();
    // What has been typed, while the list is open.
    let query = RwSignal::new(None::<String>);
    let active = RwSignal::new(0);
    let matches = Memo::new(move |_| query.get().map(|typed| matching(options.get(), &typed)).unwrap_or_default());
    let is_open = move || query.read().is_some();

    let pick = move |at: usize| {
        let picked = matches.read_untracked().get(at).cloned();
        query.set(None);
        if let Some((value, _)) = picked {
            on_pick.run(value);
        }
    };
    let open = move |typed: String| {
        active.set(0);
        query.set(Some(typed));
    };
    let clicked = move |_| {
        if !is_open() {
            open(String::new());
        }
    };
    let pressed = move |event: KeyboardEvent| {
        let last = matches.read().len().clamp(1, MOST_LISTED) - 1;
        match event.key().as_str() {
            "ArrowDown" if !is_open() => open(String::new()),
            "ArrowDown" => active.set(last.min(active.get() + 1)),
            "ArrowUp" => active.set(active.get().saturating_sub(1)),
            "Enter" if is_open() => pick(active.get()),
            "Escape" if is_open() => query.set(None),
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
        if let Some(list) = list.get() {
            let height = list.first_element_child().map_or(0, |option| option.client_height());
            list.set_scroll_top((active.get() as i32 - LEAD) * height);
        }
    };
    let option = move |at: usize| {
        // On the press, because the field's blur would close the list before a click.
        let pressed = move |event: MouseEvent| {
            event.prevent_default();
            pick(at);
        };
        view! {
            <li
                role="option"
                id=format!("option-{id}-{at}")
                aria-selected=move || (active.get() == at).to_string()
                on:mousedown=pressed
            >
                {move || matches.read().get(at).map(|(_, words)| words.clone())}
            </li>
        }
    };
    let rest = move || match matches.read().len() {
        0 => Some(store.text().get(msg!("picker-none"))),
        1..=MOST_LISTED => None,
        count => Some(store.say(&notice!("picker-more").count("count", count - MOST_LISTED))),
    };
    view! {
        <div class="picker">
            <label class="field">
                <span>{label}</span>
                <input
                    type="text"
                    role="combobox"
                    autocomplete="off"
                    aria-autocomplete="list"
                    placeholder=t!("picker-hint")
                    aria-controls=format!("options-{id}")
                    aria-expanded=move || is_open().to_string()
                    aria-activedescendant=move || {
                        (!matches.read().is_empty()).then(|| format!("option-{id}-{}", active.get()))
                    }
                    prop:value=move || query.get().unwrap_or_else(|| chosen.get())
                    on:focus=select_all
                    on:click=clicked
                    on:input=move |event| open(event_target_value(&event))
                    on:blur=move |_| _ = query.try_set(None)
                    on:keydown=pressed
                />
            </label>
            <ul role="listbox" id=format!("options-{id}") node_ref=list aria-label=label hidden=move || !is_open()>
                <For each=move || 0..matches.read().len().min(MOST_LISTED) key=|at| *at children=option />
                <li role="option" aria-disabled="true" aria-selected="false" hidden=move || rest().is_none()>
                    {rest}
                </li>
            </ul>
        </div>
    }
}
