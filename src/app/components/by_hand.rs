//! The ways to give a table that is in no file.

use leptos::prelude::*;

use super::{Button, Fold};
use crate::app::store::{Dialog, intake, use_store};

#[component]
pub fn ByHand() -> impl IntoView {
    let store = use_store();
    let cells = RwSignal::new(String::new());
    view! {
        <Button label=t!("type-census") on_press=move |()| store.overlays.dialog.set(Some(Dialog::Census)) />
        <Fold summary=t!("home-paste")>
            <div class="stack">
                <textarea
                    rows="5"
                    aria-label=t!("home-paste")
                    prop:value=cells
                    on:input=move |event| cells.set(event_target_value(&event))
                ></textarea>
                <Button label=t!("read-cells") on_press=move |()| intake::paste(store, &cells.read_untracked()) />
            </div>
        </Fold>
    }
}
