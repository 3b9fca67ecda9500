//! Retyping one cell of a file, or leaving it out, for the next reading.

use leptos::html;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::file::File;
use crate::app::browser::screen::focus;
use crate::app::components::{Button, select_all};
use crate::app::store::{Dropped, use_store};
use crate::import::{CellFix, Hints};
use crate::model::Cell;

fn is_of(fix: &CellFix, sheet: Option<&str>, cell: Cell) -> bool {
    (fix.sheet.is_none() || fix.sheet.as_deref() == sheet) && (fix.cell.row, fix.cell.column) == (cell.row, cell.column)
}

pub fn fix_of<'a>(hints: &'a Hints, sheet: Option<&str>, cell: Cell) -> Option<&'a CellFix> {
    hints.cells.iter().find(|fix| is_of(fix, sheet, cell))
}

fn text_of(file: &Dropped, sheet: Option<&str>, cell: Cell) -> Option<String> {
    if let Some(text) = fix_of(&file.hints, sheet, cell).and_then(|fix| fix.text.clone()) {
        return Some(text);
    }
    let row = file.preview.rows.iter().find(|row| row.row == cell.row && file.preview.sheet.as_deref() == sheet)?;
    row.cells().nth(cell.column.into()).map(|(text, ..)| text.to_owned())
}

#[component]
pub fn CellEditor(
    file: File,
    sheet: Option<String>,
    cell: Cell,
    /// The id of an element that it takes the focus from, and gives it back to.
    #[prop(optional)]
    opener: Option<String>,
) -> impl IntoView {
    let store = use_store();
    let field = NodeRef::<html::Input>::new();
    if opener.is_some() {
        Effect::new(move || _ = field.get().map(|field| field.focus()));
    }
    let sheet = StoredValue::new(sheet);
    let opener = StoredValue::new(opener.unwrap_or_default());
    let text = Memo::new(move |_| file.of_reading(|own| text_of(own, sheet.get_value().as_deref(), cell)));
    let leave = move || focus(&opener.get_value());
    let send = move |fix: Option<CellFix>| {
        file.correct(|hints| {
            hints.cells.retain(|own| !is_of(own, sheet.get_value().as_deref(), cell));
            hints.cells.extend(fix);
        });
        leave();
    };
    let fix = move |text: Option<String>| send(Some(CellFix { sheet: sheet.get_value(), cell, text }));
    let retype = move || {
        let typed = field.get().map(|field| field.value().trim().to_owned());
        if typed == text.get() {
            leave();
        } else {
            fix(typed.filter(|typed| !typed.is_empty()));
        }
    };
    let pressed = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" => retype(),
            "Escape" => leave(),
            _ => return,
        }
        // Or the same key would press the cell that now has the focus.
        event.prevent_default();
    };
    let is_fixed =
        move || file.of_reading(|own| fix_of(&own.hints, sheet.get_value().as_deref(), cell).cloned()).is_some();
    // The property is set only after the focus arrives, too late for the text to be selected.
    let at_first = text.get_untracked();
    view! {
        <div class="tools">
            <label class="field">
                <span>{move || store.say(&notice!("data-cell-says").text("cell", cell.address()))}</span>
                <input
                    type="text"
                    autocomplete="off"
                    node_ref=field
                    prop:value=move || text.get().unwrap_or_default()
                    value=at_first
                    on:focus=select_all
                    on:keydown=pressed
                />
            </label>
            <Button label=t!("data-answer") look="primary" on_press=move |()| retype() />
            <Button label=t!("data-leave-out") on_press=move |()| fix(None) />
            <Show when=is_fixed>
                <Button label=t!("data-restore") on_press=move |()| send(None) />
            </Show>
        </div>
    }
}
