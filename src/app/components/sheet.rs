//! A grid of figures to type in, which moves and pastes as a spreadsheet does.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlInputElement, KeyboardEvent};

use super::{Items, select_all};
use crate::app::browser::screen::step_asked;
use crate::app::store::use_store;
use crate::model::Notice;
use crate::study::hand::paste::Position;

/// More wrong cells than these are only marked.
const MOST_FAULTS_NAMED: usize = 3;
/// A table may lack a figure here and there, and the keys pass over so many.
const LONGEST_JUMP: isize = 7;

#[derive(Clone, Default, PartialEq)]
pub struct Shown {
    pub text: String,
    pub is_wrong: bool,
    /// For a corrected figure, what it was.
    pub was: Option<String>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Headings {
    pub corner: String,
    /// Each with its number among all the rows, of which these may be a part.
    pub rows: Vec<(usize, String)>,
    pub columns: Vec<String>,
}

impl Headings {
    fn name(&self, (row, column): Position) -> Option<String> {
        let (_, row) = self.rows.iter().find(|(own, _)| *own == row)?;
        let column = self.columns.get(column)?;
        Some(if row.is_empty() { column.clone() } else { format!("{column}, {row}") })
    }
}

/// What each cell of a sheet needs of it.
#[derive(Clone, Copy)]
struct Cells {
    headings: Memo<Headings>,
    shown: Callback<Position, Option<Shown>>,
    follows_keys: bool,
    on_enter: Callback<(Position, String)>,
    on_paste: Callback<(Position, String)>,
    on_step: Callback<bool>,
}

#[component]
pub fn Sheet(
    headings: Memo<Headings>,
    /// None where there is no figure.
    #[prop(into)]
    shown: Callback<Position, Option<Shown>>,
    /// Of a column, if it has one.
    #[prop(into)]
    total: Callback<usize, Option<String>>,
    /// Whether each key takes effect, and not only leaving the cell.
    #[prop(optional)]
    follows_keys: bool,
    #[prop(into)] on_enter: Callback<(Position, String)>,
    /// Is given a block of cells.
    #[prop(into)]
    on_paste: Callback<(Position, String)>,
    /// Undoes (true) or redoes.
    #[prop(into)]
    on_step: Callback<bool>,
) -> impl IntoView {
    let cells = Cells { headings, shown, follows_keys, on_enter, on_paste, on_step };
    let columns = move || 0..headings.read().columns.len();
    let row = move |(row, words): (usize, String)| {
        view! {
            <tr>
                <th scope="row">{words}</th>
                <For each=columns key=|column| *column let:column>
                    <Cell cells at=(row, column) />
                </For>
            </tr>
        }
    };
    view! {
        <div class="scroller sheet">
            <table>
                <thead>
                    <tr>
                        <th scope="col">{move || headings.read().corner.clone()}</th>
                        <For each=columns key=|column| *column let:column>
                            <th scope="col">{move || headings.read().columns.get(column).cloned()}</th>
                        </For>
                    </tr>
                </thead>
                <tbody>
                    <For each=move || headings.get().rows key=Clone::clone children=row />
                </tbody>
                <tfoot hidden=move || columns().all(|column| total.run(column).is_none())>
                    <tr>
                        <th scope="row">{t!("type-total")}</th>
                        <For each=columns key=|column| *column let:column>
                            <td>{move || total.run(column)}</td>
                        </For>
                    </tr>
                </tfoot>
            </table>
        </div>
    }
}

/// The first few faults of a sheet, each led by its cell's name.
#[component]
pub fn SheetFaults(headings: Memo<Headings>, #[prop(into)] faults: Signal<Vec<(Position, Notice)>>) -> impl IntoView {
    let store = use_store();
    let sentence = move |(at, fault): (Position, Notice)| {
        format!("{}: {}", headings.read().name(at).unwrap_or_default(), store.say(&fault))
    };
    let sentences =
        Memo::new(move |_| faults.get().into_iter().take(MOST_FAULTS_NAMED).map(sentence).collect::<Vec<_>>());
    view! {
        <Show when=move || !sentences.read().is_empty()>
            <ul class="notices fault">
                <Items sentences />
            </ul>
        </Show>
    }
}

#[component]
fn Cell(cells: Cells, at: Position) -> impl IntoView {
    let store = use_store();
    let figure = Memo::new(move |_| cells.shown.run(at));
    let shown = move || figure.get().unwrap_or_default();
    let typed = move |event| {
        if cells.follows_keys {
            cells.on_enter.run((at, event_target_value(&event)));
        }
    };
    let left = move |event| {
        let field = event_target::<HtmlInputElement>(&event);
        // A browser also sends this as the sheet is taken off the page.
        if figure.try_get_untracked().flatten().is_some_and(|shown| shown.text != field.value()) {
            cells.on_enter.run((at, field.value()));
            // An entry that changed nothing, or was not allowed, gives way to the figure in use.
            field.set_value(&shown().text);
        }
    };
    let pasted = move |event: ClipboardEvent| {
        let block = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if block.trim_end().contains(['\t', '\n']) {
            event.prevent_default();
            cells.on_paste.run((at, block));
        }
    };
    let pressed = move |event: KeyboardEvent| {
        let field = event_target::<HtmlInputElement>(&event);
        let is_unsent = field.value() != shown().text;
        match step_asked(&event) {
            Some(back) if !is_unsent => cells.on_step.run(back),
            None if event.key() == "Escape" && is_unsent => field.set_value(&shown().text),
            None if move_from(&field, at, &event).is_some() => {}
            _ => return,
        }
        event.prevent_default();
        event.stop_propagation();
    };
    let was = move || Some(store.say(&notice!("type-was").text("original", shown().was?)));
    view! {
        <td class:corrected=move || shown().was.is_some()>
            <Show when=move || figure.read().is_some()>
                <input
                    type="text"
                    inputmode="decimal"
                    enterkeyhint="next"
                    autocomplete="off"
                    aria-label=move || cells.headings.read().name(at)
                    data-at=format!("{}-{}", at.0, at.1)
                    aria-invalid=move || shown().is_wrong.to_string()
                    prop:value=move || shown().text
                    on:focus=select_all
                    on:input=typed
                    on:change=left
                    on:paste=pasted
                    on:keydown=pressed
                />
                <small>{was}</small>
            </Show>
        </td>
    }
}

/// None if the key leads nowhere.
fn move_from(field: &HtmlInputElement, (row, column): Position, event: &KeyboardEvent) -> Option<()> {
    let table = field.closest("table").ok()??;
    let along = |down: isize, across: isize| {
        (1..=LONGEST_JUMP).find_map(|distance| {
            let at = (row.checked_add_signed(down * distance)?, column.checked_add_signed(across * distance)?);
            field_at(&table, at)
        })
    };
    let top_of_next = || table.query_selector(&format!("[data-at$='-{}']", column + 1)).ok()?;
    let at_start = field.selection_start().ok()? == Some(0);
    let at_end = field.selection_end().ok()? == Some(field.value().encode_utf16().count() as u32);
    let next = match (event.key().as_str(), event.shift_key()) {
        ("Enter", false) => along(1, 0).or_else(top_of_next),
        ("ArrowDown", false) => along(1, 0),
        ("Enter", true) | ("ArrowUp", false) => along(-1, 0),
        ("ArrowLeft", false) if at_start => along(0, -1),
        ("ArrowRight", false) if at_end => along(0, 1),
        _ => None,
    };
    next?.unchecked_into::<HtmlInputElement>().focus().ok()
}

pub fn field_at(within: &Element, (row, column): Position) -> Option<Element> {
    within.query_selector(&format!("[data-at='{row}-{column}']")).ok()?
}
