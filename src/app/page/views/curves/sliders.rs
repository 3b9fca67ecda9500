//! Learning by hand: a slider for each parameter, and a lock that holds it while the rest are fitted again.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::page::fitting::Fitted;
use crate::app::page::parts::controls::{Binding, button, checkbox, slider};
use crate::app::page::parts::{all, card, group, heading, keyed, live, nothing, paragraph, when};
use crate::app::page::state::App;
use crate::methods::rogers_castro::{Curve, Fit, Kind, slider_range};
use crate::model::Notice;

/// The fit with the parameters that the user has moved, if there are any.
pub fn by_hand(app: App, fit: &Fit) -> Option<Curve> {
    let manual = &app.study.read().settings.curves.manual;
    (!manual.is_empty()).then(|| manual.iter().fold(fit.curve.clone(), |curve, (name, value)| curve.with(name, *value)))
}

fn set(list: &mut Vec<(String, f64)>, name: &str, value: Option<f64>) {
    list.retain(|(own, _)| own != name);
    list.extend(value.map(|value| (name.to_owned(), value)));
}

pub fn sliders(app: App, fitted: RwSignal<Option<Fitted>>) -> AnyView {
    let fit =
        Memo::new(move |_| fitted.read().as_ref().and_then(|own| Some((own.observed.clone(), own.fit.clone().ok()?))));
    let errors = move || {
        let Some((observed, fit)) = fit.get() else { return nothing() };
        let automatic = app.text().significant(fit.errors.mse, 3);
        let own = by_hand(app, &fit).map(|curve| {
            Notice::new("sliders-errors").text("own", app.text().significant(curve.errors(&observed.schedule).mse, 3))
        });
        paragraph(
            "muted",
            app.text().notice(&own.unwrap_or_else(|| Notice::new("sliders-how")).text("automatic", automatic)),
        )
    };
    let is_changed = move || {
        app.study.with(|study| !study.settings.curves.manual.is_empty() || !study.settings.curves.fixed.is_empty())
    };
    let reset = move || {
        app.edit("reset-curve", &|study| {
            (study.settings.curves.manual, study.settings.curves.fixed) = Default::default()
        })
    };
    let one = move |name: &'static str| {
        let value = move || {
            fit.read()
                .as_ref()
                .and_then(|(_, fit)| by_hand(app, fit).unwrap_or_else(|| fit.curve.clone()).get(name))
                .unwrap_or(0.0)
        };
        let limits = move || {
            fit.read().as_ref().map_or([0.0, 1.0], |(observed, fit)| {
                slider_range(observed.kind, &fit.curve, &observed.schedule, name).into()
            })
        };
        let is_fixed = move || app.study.read().settings.curves.fixed.iter().any(|(own, _)| own == name);
        let moved = move |value: f64| {
            let fixed = untrack(is_fixed);
            app.edit(name, &|study| {
                set(
                    if fixed { &mut study.settings.curves.fixed } else { &mut study.settings.curves.manual },
                    name,
                    Some(value),
                )
            });
        };
        let locked = move |on: bool| {
            let (value, model) = (untrack(value), fit.read_untracked().as_ref().map(|(_, fit)| fit.curve.model()));
            app.edit("fix", &|study| {
                let curves = &mut study.settings.curves;
                set(&mut curves.fixed, name, on.then_some(value));
                // The same name means another term in another model, so the model is held too.
                (curves.manual, curves.model) = (Vec::new(), curves.model.or(model));
            });
        };
        let shown = move || {
            app.study
                .read()
                .settings
                .curves
                .fixed
                .iter()
                .find(|(own, _)| own == name)
                .map_or_else(value, |(_, value)| *value)
        };
        let label = app.text().term("column", name);
        let lock = checkbox(
            app.text().notice(&Notice::new("sliders-fix").text("name", &label)),
            Binding::new(is_fixed, locked),
        );
        group("parameter", all![slider(app, label, Arc::new(limits), Binding::new(shown, moved)), lock])
    };
    let model = move || fit.read().as_ref().map(|(_, fit)| fit.curve.model());
    keyed(
        move || model().map_or(String::new(), |model| model.parameter_count().to_string()),
        move |_| {
            let Some(model) = model() else { return nothing() };
            let kind = fit.get_untracked().map_or(Kind::Net, |(observed, _)| observed.kind);
            let component = |component: &crate::methods::rogers_castro::Component| {
                let sliders: Vec<AnyView> = component.parameter_names().iter().map(|name| one(name)).collect();
                view! { <fieldset><legend>{app.text().component(kind, *component)}</legend>{sliders}</fieldset> }
                    .into_any()
            };
            card(all![
                heading(app.t("sliders")),
                live(errors),
                group("sliders", model.components().iter().map(component).collect()),
                when(is_changed, move || button(app.t("sliders-reset"), "plain", reset))
            ])
        },
    )
}
