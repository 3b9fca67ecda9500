//! What all panels share.

use leptos::html;
use leptos::prelude::*;
use web_sys::Event;

use crate::app::browser::{breathe, screen, spawn};
use crate::app::components::Button;
use crate::app::store::{Store, use_store};

pub fn close(store: &Store) {
    store.overlays.dialog.set(None);
}

/// However the calling component is closed, the keyboard goes back to where it was.
pub fn give_back_focus() {
    let opener = screen::focused();
    on_cleanup(move || {
        spawn(async move {
            breathe().await;
            let is_adrift = screen::focused().is_none_or(|focused| document().body() == Some(focused));
            if let Some(opener) = opener.filter(|_| is_adrift) {
                screen::focus_in_place(&opener);
            }
        });
    });
}

#[component]
pub fn Modal(#[prop(into)] title: Signal<String>, children: Children) -> impl IntoView {
    let store = use_store();
    let dialog = NodeRef::<html::Dialog>::new();
    give_back_focus();
    Effect::new(move || _ = dialog.get().map(|dialog| dialog.show_modal()));
    view! {
        <dialog node_ref=dialog aria-labelledby="dialog-title" on:cancel=move |_: Event| close(store)>
            <h2 id="dialog-title">{title}</h2>
            {children()}
            <Button label="×" name=t!("close") look="icon close" on_press=move |()| close(store) />
        </dialog>
    }
}
