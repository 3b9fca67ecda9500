//! The two questions that need a yes.

use leptos::either::Either;
use leptos::prelude::*;

use super::frame::{Modal, close};
use crate::app::browser::address::Remote;
use crate::app::components::Button;
use crate::app::store::{documents, session, use_store};

#[component]
fn Confirm(
    #[prop(into)] question: Signal<String>,
    #[prop(into)] yes: Signal<String>,
    #[prop(into)] on_yes: Callback<()>,
) -> impl IntoView {
    let store = use_store();
    let agree = move |()| {
        close(store);
        on_yes.run(());
    };
    view! {
        <p>{question}</p>
        <div class="tools">
            <Button label=t!("cancel") on_press=move |()| close(store) />
            <Button label=yes look="primary" on_press=agree />
        </div>
    }
}

#[component]
pub fn ClearDialog() -> impl IntoView {
    let store = use_store();
    view! {
        <Modal title=t!("clear-all")>
            <Confirm question=t!("clear-question") yes=t!("clear-all") on_yes=move |()| session::forget_all(store) />
        </Modal>
    }
}

#[component]
pub fn FetchDialog(address: String) -> impl IntoView {
    let store = use_store();
    let content = match Remote::new(&address) {
        None => Either::Left(view! { <p>{store.say(&notice!("fetch-address").text("address", address))}</p> }),
        Some(remote) => {
            let question =
                store.say(&notice!("fetch-question").text("host", &remote.host).text("address", &remote.address));
            let fetch = move |()| documents::open_hosted(store, remote.clone());
            Either::Right(view! { <Confirm question yes=t!("fetch-agree") on_yes=fetch /> })
        }
    };
    view! { <Modal title=t!("fetch-title")>{content}</Modal> }
}
