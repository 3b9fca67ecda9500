//! The files that a whole study can be.

use leptos::prelude::*;

use super::frame::{Modal, close};
use crate::app::components::Offer;
use crate::app::store::documents::{self, Document};
use crate::app::store::use_store;

#[component]
pub fn DownloadDialog() -> impl IntoView {
    let store = use_store();
    let write = move |document| {
        close(store);
        documents::write(store, document);
    };
    let save = move |()| documents::save_study(store, &store.study.get());
    view! {
        <Modal title=t!("download")>
            <div class="stack">
                <Offer
                    title=t!("document-report")
                    about=t!("about-report")
                    on_press=move |()| write(Document::Report)
                />
                <Show when=move || store.estimate().is_ok() || store.study.read().is_projected()>
                    <Offer
                        title=t!("document-workbook")
                        about=t!("about-workbook")
                        on_press=move |()| write(Document::Workbook)
                    />
                </Show>
                <Offer title=t!("document-study") about=t!("about-study") on_press=save />
                <p class="muted">{t!("download-others")}</p>
            </div>
        </Modal>
    }
}
