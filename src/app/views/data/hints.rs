//! The fields that correct a reading.

use leptos::either::Either;
use leptos::prelude::*;

use super::file::File;
use crate::app::components::{Button, Menu, Options, TextField, options_of};
use crate::app::store::decisions::hints::Hint;
use crate::app::store::{Binding, use_store, words};
use crate::import::Hints;
use crate::text::Text;

/// None for a hint that is typed, or where there is nothing to choose.
pub fn alternatives(file: File, hint: Hint, text: Text) -> Options {
    if hint != Hint::Sheet {
        return options_of(&hint.alternatives(), text);
    }
    let sheets = file.of_reading(|own| (own.sheets.len() > 1).then(|| own.sheets.clone())).unwrap_or_default();
    sheets.into_iter().map(|sheet| (sheet.clone(), sheet)).collect()
}

#[component]
pub fn HintField(file: File, hint: Hint) -> impl IntoView {
    let store = use_store();
    let value = Binding::new(
        move || file.of_reading(|own| Some(hint.shown(&own.hints))).unwrap_or_default(),
        move |entry: String| file.correct(|hints| _ = hint.take(hints, &entry)),
    );
    if let Some((example, fault)) = hint.typed() {
        let check = move |entry: String| {
            fault.filter(|_| hint.take(&mut Hints::default(), &entry).is_none()).map(|fault| store.text().get(fault))
        };
        return Either::Left(view! { <TextField label=words(hint) hint=example value check /> });
    }
    let choices = move || alternatives(file, hint, store.text());
    let options = move || [vec![(String::new(), store.text().get(msg!("automatic")))], choices()].concat();
    Either::Right(view! {
        <Show when=move || !choices().is_empty()>
            <Menu label=words(hint) options value />
        </Show>
    })
}

#[component]
pub fn HintsForm(file: File) -> impl IntoView {
    let forget = move |()| {
        // A further table of a file stays that table.
        let is_further = file.of_reading(|own| Some(own.is_further)) == Some(true);
        file.correct(|hints| *hints = Hints { take: hints.take.filter(|_| is_further), ..Hints::default() });
    };
    view! {
        <div class="stack">
            <div class="fields">{Hint::ALL.map(|hint| view! { <HintField file hint /> })}</div>
            <div class="tools">
                <Button label=t!("data-reset") look="quiet" on_press=forget />
            </div>
        </div>
    }
}
