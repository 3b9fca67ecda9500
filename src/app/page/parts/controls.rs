//! Buttons and fields, each with its label.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Getter, Setter, live};
use crate::app::page::state::App;
use crate::methods::Choice;
use crate::study::Settings;

/// A value and the words for it.
pub type Options = Vec<(String, String)>;

pub fn button(label: String, class: &'static str, click: impl Fn() + Send + Sync + 'static) -> AnyView {
    button_boxed(label, None, class, Arc::new(click))
}

/// A button whose face is a symbol or a short word, with a fuller name for screen readers.
pub fn named_button(
    face: &str,
    name: String,
    class: &'static str,
    click: impl Fn() + Send + Sync + 'static,
) -> AnyView {
    button_boxed(face.to_owned(), Some(name), class, Arc::new(click))
}

fn button_boxed(face: String, name: Option<String>, class: &'static str, click: Getter<()>) -> AnyView {
    view! { <button type="button" class=class aria-label=name.clone() title=name on:click=move |_| click()>{face}</button> }.into_any()
}

/// A value that a control shows and changes.
pub struct Binding<T> {
    pub get: Getter<T>,
    pub set: Setter<T>,
}

impl<T: 'static> Binding<T> {
    pub fn new(get: impl Fn() -> T + Send + Sync + 'static, set: impl Fn(T) + Send + Sync + 'static) -> Self {
        Self { get: Arc::new(get), set: Arc::new(set) }
    }

    /// The same value in another form. A change that has no way back is ignored.
    pub fn map<U: 'static>(
        self,
        there: impl Fn(T) -> U + Send + Sync + 'static,
        back: impl Fn(U) -> Option<T> + Send + Sync + 'static,
    ) -> Binding<U> {
        Binding::new(move || there((self.get)()), move |value| _ = back(value).map(&*self.set))
    }
}

type Lens<T> = Arc<dyn Fn(&mut Settings) -> &mut T + Send + Sync>;

impl App {
    /// One setting of the study. `control` tells its edits from those of others.
    pub fn setting<T: Clone + 'static>(
        self,
        control: &'static str,
        lens: impl Fn(&mut Settings) -> &mut T + Send + Sync + 'static,
    ) -> Binding<T> {
        self.setting_boxed(control, Arc::new(lens))
    }

    fn setting_boxed<T: Clone + 'static>(self, control: &'static str, lens: Lens<T>) -> Binding<T> {
        let read = lens.clone();
        Binding::new(
            move || read(&mut self.study.read().settings.clone()).clone(),
            move |value: T| self.edit(control, &|study| *lens(&mut study.settings) = value.clone()),
        )
    }

    /// A way of showing, kept in the selection under `name`. The first of `names` is its default.
    pub fn shown(self, name: &'static str, names: &'static [&'static str]) -> Binding<String> {
        Binding::new(
            move || self.selection.read().option(name, names).to_owned(),
            move |value: String| self.select(&|selection| selection.set_option(name, &value)),
        )
    }

    /// Each name with its message `<family>-<name>`.
    pub fn options(self, family: &str, names: &[&str]) -> Options {
        names.iter().map(|name| ((*name).to_owned(), self.text().term(family, name))).collect()
    }

    /// A menu of a choice's alternatives, labelled by the message `setting-<family>`.
    pub fn choice<C: Choice>(self, family: &'static str, value: Binding<C>) -> AnyView {
        let names: Vec<&str> = C::ALL.iter().map(|choice| choice.name()).collect();
        menu(
            self.text().term("setting", family),
            self.options(family, &names),
            value.map(|choice| choice.name().to_owned(), |name| C::from_name(&name)),
        )
    }

    /// A checkbox for one setting, labelled by the message `setting-<name>`.
    pub fn switch(self, name: &'static str, lens: fn(&mut Settings) -> &mut bool) -> AnyView {
        checkbox(self.text().term("setting", name), self.setting(name, lens))
    }
}

pub fn menu(label: String, options: Options, value: Binding<String>) -> AnyView {
    let Binding { get, set } = value;
    let option = |(value, words): (String, String)| {
        let (get, own) = (get.clone(), value.clone());
        view! { <option value=value prop:selected=move || get() == own>{words}</option> }
    };
    let options: Vec<_> = options.into_iter().map(option).collect();
    view! { <label class="field"><span>{label}</span><select on:change=move |event| set(event_target_value(&event))>{options}</select></label> }.into_any()
}

/// A few alternatives side by side.
pub fn segments(label: String, class: &'static str, options: Options, value: Binding<String>) -> AnyView {
    let segment = |(own, words): (String, String)| {
        let (get, set, chosen) = (value.get.clone(), value.set.clone(), own.clone());
        view! { <button type="button" aria-pressed=move || (get() == own).to_string() on:click=move |_| set(chosen.clone())>{words}</button> }
    };
    view! { <div class=class role="group" aria-label=label>{options.into_iter().map(segment).collect::<Vec<_>>()}</div> }.into_any()
}

pub fn checkbox(label: String, Binding { get, set }: Binding<bool>) -> AnyView {
    view! { <label class="check"><input type="checkbox" prop:checked=move || get() on:change=move |event| set(event_target_checked(&event))/><span>{label}</span></label> }.into_any()
}

/// Text that takes effect on leaving the field. `fault` says what is wrong with an entry, which is then not taken.
pub fn entry(
    label: String,
    hint: String,
    Binding { get, set }: Binding<String>,
    fault: impl Fn(&str) -> Option<String> + Send + Sync + 'static,
) -> AnyView {
    entry_boxed(label, hint, get, set, Arc::new(fault))
}

/// What is wrong with an entry, if anything.
type Check = Arc<dyn Fn(&str) -> Option<String> + Send + Sync>;

fn entry_boxed(label: String, hint: String, get: Getter<String>, set: Setter<String>, fault: Check) -> AnyView {
    let (wrong, value) = (RwSignal::new(String::new()), Memo::new(move |_| get()));
    let changed = move |event| {
        let typed = event_target_value(&event);
        wrong.set(fault(typed.trim()).unwrap_or_default());
        if wrong.read_untracked().is_empty() {
            set(typed.trim().to_owned());
        }
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <input type="text" autocomplete="off" placeholder=hint prop:value=move || value.get() aria-invalid=move || (!wrong.read().is_empty()).to_string() on:change=changed/>
            <span class="wrong" role="alert">{move || wrong.get()}</span>
        </label>
    }
    .into_any()
}

pub fn select_all(event: web_sys::FocusEvent) {
    event_target::<web_sys::HtmlInputElement>(&event).select();
}

pub fn parse(typed: &str) -> Option<f64> {
    typed.replace(',', ".").replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite())
}

/// A number within limits, in either decimal mark. With a `hint`, it may be left empty for what the hint says.
pub fn number(app: App, label: String, hint: String, [low, high]: [f64; 2], value: Binding<Option<f64>>) -> AnyView {
    let (optional, mark) = (!hint.is_empty(), app.text().decimal_mark());
    let shown = move |number: Option<f64>| {
        number
            .map_or(String::new(), |number| ((number * 1e6).round() / 1e6).to_string().replace('.', &mark.to_string()))
    };
    let fault = move |typed: &str| {
        let fits = (optional && typed.is_empty()) || parse(typed).is_some_and(|number| (low..=high).contains(&number));
        (!fits).then(|| {
            app.text().notice(
                &crate::model::Notice::new("number-range")
                    .text("low", shown(Some(low)))
                    .text("high", shown(Some(high))),
            )
        })
    };
    entry(label, hint, value.map(shown, |typed| Some(parse(&typed))), fault)
}

/// A number that must be there.
pub fn required(app: App, label: String, limits: [f64; 2], value: Binding<f64>) -> AnyView {
    number(app, label, String::new(), limits, value.map(Some, |number| number))
}

pub fn slider(app: App, label: String, limits: Getter<[f64; 2]>, Binding { get, set }: Binding<f64>) -> AnyView {
    const STEPS: f64 = 1000.0;
    let (read, bounds) = (get.clone(), limits.clone());
    let position = move || {
        let [low, high] = limits();
        (STEPS * (get() - low) / (high - low)).round().to_string()
    };
    let moved = move |event| {
        let [low, high] = bounds();
        set(low + (high - low) * parse(&event_target_value(&event)).unwrap_or(0.0) / STEPS);
    };
    let shown = Memo::new(move |_| app.text().significant(read(), 4));
    view! {
        <label class="slider">
            <span>{label}</span>
            <span class="value" aria-hidden="true">{live(move || shown.get().into_any())}</span>
            <input type="range" min="0" max="1000" step="1" aria-valuetext=move || shown.get() prop:value=position on:input=moved/>
        </label>
    }
    .into_any()
}
