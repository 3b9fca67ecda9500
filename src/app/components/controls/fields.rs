use leptos::prelude::*;
use web_sys::{FocusEvent, HtmlInputElement};

use crate::app::store::{Binding, use_store};
use crate::text::Text;

const SLIDER_STEPS: f64 = 1000.0;

pub fn select_all(event: FocusEvent) {
    event_target::<HtmlInputElement>(&event).select();
}

/// In either decimal mark.
pub fn parse_number(typed: &str) -> Option<f64> {
    typed.replace(',', ".").replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite())
}

fn as_typed(number: f64, text: Text) -> String {
    ((number * 1e6).round() / 1e6).to_string().replace('.', &text.decimal_mark().to_string())
}

/// Text that takes effect on leaving the field.
#[component]
pub fn TextField(
    #[prop(into)] label: Signal<String>,
    /// What an empty field stands for, or an example.
    #[prop(optional, into)]
    hint: Signal<String>,
    value: Binding<String>,
    /// Says what is wrong with an entry, which is then not taken.
    #[prop(optional, into)]
    check: Option<Callback<String, Option<String>>>,
) -> impl IntoView {
    let shown = Memo::new(move |_| value.get());
    let wrong = RwSignal::new(None::<String>);
    let changed = move |event| {
        let typed = event_target_value(&event).trim().to_owned();
        let fault = check.and_then(|check| check.try_run(typed.clone())?);
        if fault.is_none() {
            value.set(typed);
        }
        wrong.try_set(fault);
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <input
                type="text"
                autocomplete="off"
                placeholder=hint
                prop:value=shown
                aria-invalid=move || wrong.read().is_some().to_string()
                on:change=changed
            />
            <span class="wrong" role="alert">
                {move || wrong.get()}
            </span>
        </label>
    }
}

/// A number within limits. With a hint, it may be left empty for what the hint says.
#[component]
pub fn OptionalNumberField(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] hint: Signal<String>,
    limits: [f64; 2],
    value: Binding<Option<f64>>,
) -> impl IntoView {
    let store = use_store();
    let [low, high] = limits;
    // "45.000" is thousands in Brazil, unless only 45 is within the limits.
    let read = move |typed: &str| store.text().readings(typed).into_iter().find(|number| (low..=high).contains(number));
    let check = move |typed: String| {
        let may_be_empty = typed.is_empty() && !hint.get().is_empty();
        let fits = may_be_empty || read(&typed).is_some();
        let [low, high] = limits.map(|limit| as_typed(limit, store.text()));
        (!fits).then(|| store.say(&notice!("number-range").text("low", low).text("high", high)))
    };
    let shown = move |number: Option<f64>| number.map(|number| as_typed(number, store.text())).unwrap_or_default();
    view! { <TextField label hint check value=value.map(shown, move |typed| Some(read(&typed))) /> }
}

#[component]
pub fn NumberField(#[prop(into)] label: Signal<String>, limits: [f64; 2], value: Binding<f64>) -> impl IntoView {
    view! { <OptionalNumberField label hint="" limits value=value.map(Some, |number| number) /> }
}

#[component]
pub fn Slider(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] limits: Signal<[f64; 2]>,
    #[prop(default = SLIDER_STEPS)] steps: f64,
    value: Binding<f64>,
) -> impl IntoView {
    let store = use_store();
    let position = move || {
        let [low, high] = limits.get();
        (steps * (value.get() - low) / (high - low)).round().to_string()
    };
    let moved = move |event| {
        let [low, high] = limits.get();
        value.set(low + (high - low) * parse_number(&event_target_value(&event)).unwrap_or(0.0) / steps);
    };
    let shown = Memo::new(move |_| store.text().significant(value.get(), 4));
    view! {
        <label class="slider">
            <span>{label}</span>
            <span class="value" aria-hidden="true">
                {shown}
            </span>
            <input
                type="range"
                min="0"
                max=steps.to_string()
                step="1"
                aria-valuetext=shown
                prop:value=position
                on:input=moved
            />
        </label>
    }
}
