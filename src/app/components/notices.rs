//! Warnings, remarks, and the reason why there is no result.

use leptos::prelude::*;

use super::{Button, Items, TemplateButton};
use crate::app::browser::{address, files};
use crate::app::store::decisions::remedy::{Remedy, remedy};
use crate::app::store::use_store;
use crate::model::{Kind, Notice, Worded};
use crate::study::selection::View;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Warning,
    Remark,
    Fault,
    Done,
}

impl Tone {
    fn class(self) -> &'static str {
        match self {
            Self::Warning => "notices warning",
            Self::Remark => "notices remark",
            Self::Fault => "notices fault",
            Self::Done => "notices done",
        }
    }
}

/// Absent while there are none.
#[component]
pub fn Notices(
    #[prop(into)] notices: Signal<Vec<Notice>>,
    #[prop(optional, into)] tone: Signal<Tone>,
) -> impl IntoView {
    let store = use_store();
    let sentences = Memo::new(move |_| store.text().notices(&notices.get()));
    view! {
        <Show when=move || !sentences.read().is_empty()>
            <ul class=move || tone.get().class()>
                <Items sentences />
            </ul>
        </Show>
    }
}

/// A sentence that is there while a condition holds.
#[component]
pub fn Hint(
    #[prop(into)] when: Signal<bool>,
    #[prop(into)] words: Signal<String>,
    #[prop(default = "hint")] look: &'static str,
) -> impl IntoView {
    view! {
        <Show when=move || when.get()>
            <p class=look>{words}</p>
        </Show>
    }
}

/// In the place of a result that cannot be given: why, and the button that helps, if one does.
#[component]
pub fn Lacking(#[prop(into)] fault: Signal<Option<Notice>>) -> impl IntoView {
    let store = use_store();
    let fault = Memo::new(move |_| fault.get());
    let is_remedy = move |wanted| fault.read().as_ref().and_then(remedy) == Some(wanted);
    view! {
        <Show when=move || fault.read().is_some()>
            <div class="card lacking" role="status">
                <p>{move || fault.read().as_ref().map(|fault| store.say(fault))}</p>
                <div class="tools">
                    <Show when=move || is_remedy(Remedy::FillTemplate)>
                        <TemplateButton kind=Kind::Components.term() label=t!("download-template") />
                    </Show>
                    <Show when=move || is_remedy(Remedy::AddFiles) || is_remedy(Remedy::FillTemplate)>
                        <Button label=t!("add-files") look="primary" on_press=|()| files::pick() />
                    </Show>
                    <Show when=move || is_remedy(Remedy::SeeFiles)>
                        <Button label=t!("see-files") look="primary" on_press=move |()| store.show(View::Data) />
                    </Show>
                    <Show when=move || is_remedy(Remedy::Reload)>
                        <Button label=t!("reload") look="primary" on_press=|()| address::reload() />
                    </Show>
                </div>
            </div>
        </Show>
    }
}

/// The content while there is no fault, and else the fault in its place.
#[component]
pub fn Unless(#[prop(into)] fault: Signal<Option<Notice>>, children: ChildrenFn) -> impl IntoView {
    view! {
        <Lacking fault />
        <Show when=move || fault.get().is_none()>{children()}</Show>
    }
}
