use leptos::prelude::*;

use crate::app::components::Takeaway;
use crate::app::store::use_store;
use crate::model::Term;

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    /// A fuller name for screen readers and the pointer, where the label is a symbol or a short word.
    #[prop(optional, into)]
    name: Option<Signal<String>>,
    /// Its classes in `style/base.css`.
    #[prop(default = "plain")]
    look: &'static str,
    #[prop(optional, into)] disabled: Signal<bool>,
    #[prop(optional)] id: Option<&'static str>,
    #[prop(optional)] test_id: Option<&'static str>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let name = move || name.map(|name| name.get());
    view! {
        <button
            type="button"
            class=look
            id=id
            data-testid=test_id
            aria-label=name
            title=name
            disabled=disabled
            on:click=move |_| on_press.run(())
        >
            <span>{label}</span>
        </button>
    }
}

/// A large button with a sentence under its title.
#[component]
pub fn Offer(
    #[prop(into)] title: Signal<String>,
    #[prop(into)] about: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    view! {
        <button type="button" class="sample" on:click=move |_| on_press.run(())>
            <strong>{title}</strong>
            <span>{about}</span>
        </button>
    }
}

/// Undo and redo. Each callback is told whether the step is back.
#[component]
pub fn StepButtons(
    #[prop(into)] can_step: Callback<bool, bool>,
    #[prop(into)] on_step: Callback<bool>,
) -> impl IntoView {
    let button = move |back: bool, face: &'static str, name: Signal<String>| {
        view! {
            <Button
                label=face
                name
                look="icon"
                disabled=move || !can_step.run(back)
                on_press=move |()| on_step.run(back)
            />
        }
    };
    [button(true, "↶", t!("undo")), button(false, "↷", t!("redo"))]
}

/// Names that are each taken out of a list by a press.
#[component]
pub fn Chips(#[prop(into)] names: Signal<Vec<String>>, #[prop(into)] on_remove: Callback<String>) -> impl IntoView {
    let store = use_store();
    let chip = move |name: String| {
        let label = format!("{name} ×");
        let own = StoredValue::new(name);
        let name = Signal::derive(move || format!("{}: {}", store.text().get(msg!("remove")), own.read_value()));
        view! { <Button label name look="chip" on_press=move |()| on_remove.run(own.get_value()) /> }
    };
    view! {
        <div class="tools">
            <For each=move || names.get() key=String::clone children=chip />
        </div>
    }
}

macro_rules! templates {
    ($($name:literal)*) => {
        [$((term!("kind", $name), include_str!(concat!("../../../../samples/templates/", $name, ".csv"))),)*]
    };
}

/// Each kind of table with its file.
pub const TEMPLATES: [(Term, &str); 9] =
    templates!("population" "life-table" "survival-ratios" "deaths" "births" "schedule" "flows" "components" "zones");

/// Downloads the template of a kind of table.
#[component]
pub fn TemplateButton(kind: Term, #[prop(into)] label: Signal<String>) -> impl IntoView {
    let store = use_store();
    let download = move |()| {
        if let Some((_, csv)) = TEMPLATES.iter().find(|(own, _)| *own == kind) {
            Takeaway::Template(kind, csv).give(store);
        }
    };
    view! { <Button label on_press=download /> }
}
