//! Age profiles of migrants, and the editor of scenarios.

use std::sync::Arc;

use leptos::prelude::*;

use super::{columns, pair};
use crate::app::page::parts::chart::charts;
use crate::app::page::parts::controls::{Binding, button, slider};
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, card, group, heading, paragraph, unless, warnings, when};
use crate::app::page::state::{App, Shared};
use crate::charts::figures::{Focus, profile as figures};
use crate::export::tables::profile as tables;
use crate::model::{Notice, Sex};
use crate::study::Settings;
use crate::study::profile::{self, Flow, Model, Scenario};

type Models = Memo<Result<Shared<Vec<Model>>, Notice>>;

/// Fitted again only when the files, the region or the methods change, never by a slider.
fn models(app: App) -> Models {
    let causes = Memo::new(move |_| {
        let (data, own) = (app.results.read().data.clone(), app.study.read().settings.clone());
        let region = app.selection.read().region_among(&data, &profile::regions(&data));
        (
            Shared(data),
            region,
            Settings { profile: profile::ProfileSettings { scenario: None, ..own.profile.clone() }, ..own },
        )
    });
    Memo::new(move |_| {
        let (data, region, settings) = causes.get();
        let models = profile::sexes(&data)
            .into_iter()
            .map(|sex| Model::new(&data, region, sex, &settings))
            .collect::<Result<Vec<_>, _>>()?;
        if models.is_empty() { Err(Notice::new("profile-no-migrants")) } else { Ok(Shared::new(models)) }
    })
}

fn of_models<T>(app: App, models: Models, make: impl FnOnce(Focus, &[Model]) -> Option<T>) -> Option<T> {
    let (data, models) = (app.results.read().data.clone(), models.get().ok()?);
    make(Focus { data: &data, region: models.first()?.region, sex: Sex::Both, text: app.text() }, &models)
}

pub fn fitted(app: App) -> AnyView {
    let models = models(app);
    let controls = move || {
        let shape = app.choice("shape", app.setting("shape", |settings| &mut settings.profile.shape));
        all![
            shape,
            app.choice("levels", app.setting("levels", |settings| &mut settings.profile.levels)),
            paragraph("muted", app.t("profiles-how"))
        ]
    };
    let parameters = |_: Focus, all: &[Model]| {
        Some(
            tables::parameters(&all.iter().map(|model| (String::new(), model)).collect::<Vec<_>>())
                .without(&["region"]),
        )
    };
    unless(
        app,
        move || models.get().err(),
        move || {
            let mut results: Vec<AnyView> = [0, 1]
                .map(|at| {
                    pair(charts(app, move || {
                        of_models(app, models, |focus, all| Some(figures::fitted(focus, all.get(at)?)))
                    }))
                })
                .into();
            results.push(cautions(app, models));
            results.push(table(app, "profiles", move || of_models(app, models, parameters)));
            columns(app, Vec::new(), controls, results)
        },
    )
}

fn cautions(app: App, models: Models) -> AnyView {
    warnings(app, move || {
        of_models(app, models, |_, all| Some(all.iter().flat_map(|model| model.notices.clone()).collect()))
            .unwrap_or_default()
    })
}

pub fn scenarios(app: App) -> AnyView {
    let models = models(app);
    let chosen = move || app.study.read().settings.profile.scenario;
    let choose =
        move |scenario: Option<Scenario>| app.edit("scenario", &|study| study.settings.profile.scenario = scenario);
    let drawn = move |focus: Focus, all: &[Model]| {
        Some(figures::scenario(
            focus,
            &all.iter()
                .map(|model| (focus.region_name(), model, model.outcome(model.flows(chosen()))))
                .collect::<Vec<_>>(),
        ))
    };
    unless(
        app,
        move || models.get().err(),
        move || {
            let preset = |(at, preset): (usize, Scenario)| {
                button(app.t(&format!("preset-{}", at + 1)), "plain", move || choose(Some(preset)))
            };
            let mut presets: Vec<AnyView> = profile::presets().into_iter().enumerate().map(preset).collect();
            presets.push(when(
                move || chosen().is_some(),
                move || button(app.t("preset-none"), "quiet", move || choose(None)),
            ));
            let sexes: Vec<Sex> =
                models.get().map(|all| all.iter().map(|model| model.sex).collect()).unwrap_or_default();
            let flows = sexes
                .into_iter()
                .enumerate()
                .flat_map(|(at, sex)| [0, 1].map(|flow| flow_sliders(app, models, (at, sex), flow)));
            let editor = card(all![
                heading(app.t("scenario-editor")),
                paragraph("muted", app.t("presets-how")),
                group("tools", presets),
                group("sliders", flows.collect())
            ]);
            all![
                group("pinned", all![pair(charts(app, move || of_models(app, models, drawn))), editor]),
                cautions(app, models)
            ]
            .into_any()
        },
    )
}

fn flow_sliders(app: App, models: Models, (position, sex): (usize, Sex), flow: usize) -> AnyView {
    let row = usize::from(sex == Sex::Female);
    let current = move || {
        let (all, chosen) = (models.get().ok()?, app.study.read().settings.profile.scenario);
        Some([all.first()?.flows(chosen), all.last()?.flows(chosen)])
    };
    let one = |name: &'static str, lens: fn(&mut Flow) -> &mut f64, limits: fn(Flow, f64) -> [f64; 2]| {
        let value = move || current().map_or(0.0, |mut scenario| *lens(&mut scenario[row][flow]));
        let moved = move |value: f64| {
            let scenario = untrack(current).map(|mut scenario| {
                *lens(&mut scenario[row][flow]) = value;
                scenario
            });
            app.edit(name, &|study| study.settings.profile.scenario = scenario);
        };
        let limits = move || {
            let largest = models
                .get()
                .ok()
                .and_then(|all| Some(all.get(position)?.migrants.iter().map(|own| own.total()).fold(1.0, f64::max)));
            current().zip(largest).map_or([0.0, 1.0], |(scenario, largest)| limits(scenario[row][flow], largest))
        };
        slider(app, app.text().term("slider", name), Arc::new(limits), Binding::new(value, moved))
    };
    let sliders = all![
        one("child-weight", |flow| &mut flow.shape.child_weight, |_, _| [0.0, 1.0]),
        one("adult-age", |flow| &mut flow.shape.adult_age, |flow, _| [flow.shape.peak + 1.0, 60.0]),
        one("child-age", |flow| &mut flow.shape.child_age, |_, _| [1.0, 40.0]),
        one("total", |flow| &mut flow.total, |_, largest| [0.0, 3.0 * largest]),
    ];
    let legend = format!(
        "{} · {}",
        app.t(["column-in-migrants", "column-out-migrants"][flow]),
        app.text().term("sex", sex.name())
    );
    view! { <fieldset><legend>{legend}</legend>{sliders}</fieldset> }.into_any()
}
