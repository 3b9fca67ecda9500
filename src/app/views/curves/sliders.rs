//! Learning by hand: a slider for each parameter, and a lock that holds it while the rest are fitted again.

use leptos::prelude::*;

use crate::app::components::{Button, Card, Checkbox, Slider};
use crate::app::store::fitting::Fitted;
use crate::app::store::{Binding, Store, use_store, words};
use crate::methods::rogers_castro::{Component, Curve, Fit, readable, slider_range};
use crate::model::Term;
use crate::study::curves::{Observed, Shape};
use crate::tables::curves::parameter;

type Current = Memo<Option<(Observed, Fit)>>;

/// The fit with the parameters that the user has moved, if there are any.
pub fn by_hand(store: &Store, observed: &Observed, fit: &Fit) -> Option<Curve> {
    let manual = &store.study.read().settings.curves.manual;
    (!manual.is_empty()).then(|| observed.moved(&fit.curve, manual))
}

fn set(list: &mut Vec<(String, f64)>, name: &str, value: Option<f64>) {
    list.retain(|(own, _)| own != name);
    list.extend(value.map(|value| (name.to_owned(), value)));
}

#[component]
pub fn Sliders(fitted: RwSignal<Option<Fitted>>) -> impl IntoView {
    let store = use_store();
    let current = Memo::new(move |_| fitted.get().and_then(|own| Some((own.observed, own.fit.ok()?))));
    let errors = move || {
        let (observed, fit) = current.get()?;
        let text = store.text();
        let notice = match by_hand(store, &observed, &fit) {
            Some(curve) => {
                notice!("sliders-errors").text("own", text.significant(curve.errors(&observed.schedule).mse, 3))
            }
            None => notice!("sliders-how"),
        };
        Some(text.notice(&notice.text("automatic", text.significant(fit.errors.mse, 3))))
    };
    let components = move || {
        let Some((observed, fit)) = current.get() else { return Vec::new() };
        fit.curve.model().components().iter().map(|component| (*component, observed.shape)).collect()
    };
    let group = move |(component, shape): (Component, Shape)| {
        let legend =
            move || current.read().as_ref().map(|(observed, _)| store.text().component(observed.kind, component));
        let names = if shape == Shape::Readable { readable::handles(component) } else { component.parameter_names() };
        let parameters = names.iter().filter_map(|name| parameter(name));
        view! {
            <fieldset>
                <legend>{legend}</legend>
                {parameters.map(|term| view! { <Parameter term shape current /> }).collect_view()}
            </fieldset>
        }
    };
    let is_changed = move || {
        let curves = &store.study.read().settings.curves;
        !curves.manual.is_empty() || !curves.fixed.is_empty()
    };
    let reset = move |()| {
        store.edit(|study| {
            study.settings.curves.manual.clear();
            study.settings.curves.fixed.clear();
        });
    };
    view! {
        <Show when=move || current.read().is_some()>
            <Card title=t!("sliders")>
                <p class="muted">{errors}</p>
                <div class="sliders">
                    <For each=components key=|own| *own children=group />
                </div>
                <Show when=is_changed>
                    <Button label=t!("sliders-reset") on_press=reset />
                </Show>
            </Card>
        </Show>
    }
}

#[component]
fn Parameter(term: Term, shape: Shape, current: Current) -> impl IntoView {
    let store = use_store();
    let name = term.name;
    let held = move || store.study.read().settings.curves.fixed.iter().find(|(own, _)| own == name).map(|own| own.1);
    let of_curve = move || {
        let (observed, fit) = current.get()?;
        let curve = by_hand(store, &observed, &fit).unwrap_or(fit.curve);
        observed.readable(&curve).map_or_else(|| curve.get(name), |own| own.get(name))
    };
    let value = move || held().or_else(of_curve).unwrap_or(0.0);
    let limits = move || {
        current.get().map_or([0.0, 1.0], |(observed, fit)| {
            <[f64; 2]>::from(match observed.readable(&fit.curve) {
                Some(own) => own.slider_range(name, &observed.schedule),
                None => slider_range(observed.kind, &fit.curve, &observed.schedule, name),
            })
        })
    };
    let moved = move |value: f64| {
        let is_held = held().is_some();
        store.edit_by(name, |study| {
            let curves = &mut study.settings.curves;
            set(if is_held { &mut curves.fixed } else { &mut curves.manual }, name, Some(value));
        });
    };
    let hold = move |is_on: bool| {
        let value = is_on.then(value);
        let model = current.get().map(|(_, fit)| fit.curve.model());
        store.edit(|study| {
            let curves = &mut study.settings.curves;
            set(&mut curves.fixed, name, value);
            curves.manual.clear();
            // The same name means another term in another model, so the model is held too.
            curves.model = curves.model.or(model);
        });
    };
    // Its group's legend says whose it is.
    let label = words(match name.trim_end_matches(['1', '2', '3']) {
        "age" => msg!("handle-age"),
        "height" => msg!("handle-height"),
        "width" => msg!("handle-width"),
        _ => term.message,
    });
    view! {
        <div class="parameter">
            <Slider label limits value=Binding::new(value, moved) />
            <Show when=move || shape == Shape::Free || readable::can_be_fixed(name)>
                <Checkbox
                    label=move || store.say(&notice!("sliders-fix").text("name", label.get()))
                    value=Binding::new(move || held().is_some(), hold)
                />
            </Show>
        </div>
    }
}
