//! The tables that a file can give, of which the user may take any.

use leptos::prelude::*;

use super::file::File;
use crate::app::components::{Button, Fold};
use crate::app::store::decisions::dropped;
use crate::app::store::{Dropped, intake, use_store};
use crate::import::{Hints, Offer};
use crate::model::Message;
use crate::text::Text;

/// A longer list starts folded.
const FEW_TABLES: usize = 6;

/// Its sheets, or its kind if it has none.
fn short_name(offer: &Offer, text: Text) -> String {
    match &offer.sheets[..] {
        [first, _, .., last] => format!("{first} … {last}"),
        [] => text.get(offer.kind),
        few => few.join(", "),
    }
}

/// Rows, columns and ranges were given for another table, and would spoil this one.
fn take(hints: &mut Hints, position: usize) {
    hints.take = Some(position);
    hints.range = None;
    hints.rows.clear();
    hints.columns.clear();
}

#[component]
pub fn Offers(file: File) -> impl IntoView {
    let store = use_store();
    let count = move || file.of_reading(|own| (!own.is_further).then_some(own.tables.len())).unwrap_or(0);
    let has_several = move || count() > 1;
    let is_short = move || count() <= FEW_TABLES;
    view! {
        <Show when=has_several>
            <Fold summary=move || store.say(&notice!("data-tables").count("count", count())) open=is_short>
                <ul class="lines offers">
                    <For each=move || 0..count() key=|position| *position let:position>
                        <Offered file position />
                    </For>
                </ul>
            </Fold>
        </Show>
    }
}

#[component]
fn Offered(file: File, position: usize) -> impl IntoView {
    let store = use_store();
    let offer = Memo::new(move |_| file.of_reading(|own| own.tables.get(position).cloned()));
    let short = move || offer.get().map(|offer| short_name(&offer, store.text())).unwrap_or_default();
    let state = Memo::new(move |_| {
        let first = file.dropped.get()?;
        let all = store.dropped.read();
        let listed = dropped::listed(&all, &store.study.read());
        let is_this = |own: &Dropped| own.is_further && own.files == first.files && own.hints.take == Some(position);
        let is_added = all.iter().any(|own| is_this(own) && listed.contains(&own.name));
        if offer.get()?.is_taken {
            Some(msg!("data-table-in-use"))
        } else {
            is_added.then_some(msg!("data-table-added"))
        }
    });
    let instead = move |()| file.correct(|hints| take(hints, position));
    let beside = move |()| {
        if let Some(mut further) = file.dropped.get() {
            take(&mut further.hints, position);
            let name = intake::free_name(store, &format!("{} · {}", further.name, short()));
            intake::reread(store, Dropped { name, is_further: true, ..further });
        }
    };
    let naming = move |action: Message| Signal::derive(move || format!("{}: {}", store.text().get(action), short()));
    let sheets = move || offer.get().filter(|offer| !offer.sheets.is_empty()).map(|_| short() + " · ");
    let taken = move || view! { <strong>{move || state.get().map(|state| store.text().get(state))}</strong> };
    view! {
        <li>
            <p>
                <span class="badge">{move || offer.get().map(|offer| store.text().get(offer.kind))}</span>
                " "
                <strong>{sheets}</strong>
                {move || offer.get().map(|offer| store.say(&offer.summary))}
            </p>
            <Show when=move || state.get().is_none() fallback=taken>
                <div class="tools">
                    <Button label=t!("data-table-instead") name=naming(msg!("data-table-instead")) on_press=instead />
                    <Button label=t!("data-table-beside") name=naming(msg!("data-table-beside")) on_press=beside />
                </div>
            </Show>
        </li>
    }
}
