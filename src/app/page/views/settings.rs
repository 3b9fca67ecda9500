//! The settings that several views show.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::page::parts::controls::{Binding, checkbox, menu, required};
use crate::app::page::parts::picker::picker;
use crate::app::page::parts::{all, group, keyed, when};
use crate::app::page::state::App;
use crate::methods::smoothing::Smoothing;
use crate::study::mortality;
use crate::study::net::Basis;

/// The formula, and what goes with it.
pub fn smoothing(app: App, in_full: bool) -> AnyView {
    let method = move || app.study.read().settings.corrections.smoothing;
    let years = move || app.results.read().data.census_years().iter().map(i16::to_string).collect::<Vec<_>>().join(" ");
    let already = move |years: &str| {
        let one = |year: i16| {
            let is_set = move || app.study.read().settings.corrections.already_smoothed.contains(&year);
            let set = move |on: bool| {
                app.edit("already-smoothed", &|study| {
                    study.settings.corrections.already_smoothed.retain(|own| *own != year);
                    study.settings.corrections.already_smoothed.extend(on.then_some(year));
                });
            };
            checkbox(
                app.text().notice(&crate::model::Notice::new("setting-already-smoothed").text("year", year)),
                Binding::new(is_set, set),
            )
        };
        // A yearly series of estimates needs no smoothing at all, nor forty boxes.
        let years: Vec<i16> = years.split(' ').filter_map(|year| year.parse().ok()).collect();
        group("stack", years.iter().filter(|_| years.len() <= 12).map(|year| one(*year)).collect())
    };
    let details = move || {
        let open_group = when(
            move || method() == Smoothing::UnitedNations,
            move || app.switch("open-group", |settings| &mut settings.corrections.smooth_open_group),
        );
        group(
            "stack",
            all![
                app.switch("rescale", |settings| &mut settings.corrections.rescale),
                open_group,
                keyed(years, already)
            ],
        )
    };
    let choice = app.choice("smoothing", app.setting("smoothing", |settings| &mut settings.corrections.smoothing));
    group("stack", all![choice, when(move || in_full && method() != Smoothing::None, details)])
}

/// The source of survival, and whatever that source needs.
pub fn survival(app: App) -> AnyView {
    let uses = move |wanted: fn(&Basis) -> bool| {
        app.results.read().estimate.as_ref().is_ok_and(|estimate| wanted(estimate.basis()))
    };
    let expectancy = move |at: usize, label| {
        required(
            app,
            app.t(label),
            [20.0, 95.0],
            app.setting("life-expectancy", move |settings| &mut settings.mortality.life_expectancy[at]),
        )
    };
    let expectancies =
        move || group("side-by-side", all![expectancy(0, "setting-e0-male"), expectancy(1, "setting-e0-female")]);
    let reference = move || {
        let options = move || {
            let data = app.results.read().data.clone();
            let counted = data.regions().filter(|region| {
                !data.label(*region).is_empty() && data.of(*region, crate::model::Kind::Population).next().is_some()
            });
            [vec![(String::new(), app.t("reference-automatic"))], app.region_options(&data, counted)].concat()
        };
        let shown = move |label: Option<String>| label.unwrap_or_else(|| app.t("reference-automatic"));
        let value = app
            .setting("reference", |settings| &mut settings.reference)
            .map(shown, |label| Some(Some(label).filter(|label| !label.is_empty())));
        picker(app, app.t("setting-reference"), Arc::new(options), value)
    };
    group(
        "stack",
        all![
            app.choice("survival", app.setting("survival", |settings| &mut settings.mortality.survival)),
            when(move || uses(|basis| *basis == Basis::Model), expectancies),
            when(
                move || uses(|basis| *basis == Basis::Census) || app.study.read().settings.reference.is_some(),
                reference
            ),
            when(move || !uses(|basis| !matches!(basis, Basis::Given(_))), move || mortality_file(app)),
        ],
    )
}

pub fn mortality_file(app: App) -> AnyView {
    let names = move || {
        let data = &app.results.read().data;
        mortality::alternatives(data).iter().map(|given| given.name(data).to_owned()).collect::<Vec<_>>()
    };
    file_menu(app, "setting-mortality-file", None, names, |settings| &mut settings.mortality.file)
}

/// A menu of files, there only while there is more than one. `neither` is the message for choosing none.
pub fn file_menu(
    app: App,
    label: &'static str,
    neither: Option<&'static str>,
    names: impl Fn() -> Vec<String> + Send + Sync + 'static,
    lens: fn(&mut crate::study::Settings) -> &mut Option<String>,
) -> AnyView {
    keyed(
        move || Some(names()).filter(|names| names.len() > 1).unwrap_or_default().join("\n"),
        move |names| {
            let options = neither
                .map(|id| (String::new(), app.t(id)))
                .into_iter()
                .chain(names.lines().map(|name| (name.to_owned(), name.to_owned())));
            let first = if neither.is_some() { "" } else { names.lines().next().unwrap_or_default() }.to_owned();
            let value = app.setting(label, lens).map(
                move |name| name.unwrap_or_else(|| first.clone()),
                |name| Some(Some(name).filter(|name| !name.is_empty())),
            );
            (!names.is_empty()).then(|| menu(app.t(label), options.collect(), value)).into_any()
        },
    )
}

/// Every choice behind net migrants.
pub fn net(app: App) -> Vec<AnyView> {
    const WEIGHTS: [f64; 5] = [1.0, 2.0 / 3.0, 0.5, 1.0 / 3.0, 0.0];
    let weight = move || app.setting("weight", |settings| &mut settings.net.forward_weight);
    let custom = RwSignal::new(!WEIGHTS.contains(&untrack(|| (weight().get)())));
    let mut options: Vec<_> =
        WEIGHTS.iter().map(|weight| (weight.to_string(), app.text().direction(*weight))).collect();
    options.push((String::new(), app.t("direction-other")));
    let is_custom = move || custom.get() || !WEIGHTS.contains(&(weight().get)());
    let preset = Binding::new(
        move || if is_custom() { String::new() } else { (weight().get)().to_string() },
        move |value: String| {
            custom.set(value.is_empty());
            value.parse().into_iter().for_each(&*weight().set);
        },
    );
    all![
        survival(app),
        smoothing(app, false),
        menu(app.t("setting-direction"), options, preset),
        when(is_custom, move || required(app, app.t("setting-weight"), [0.0, 1.0], weight())),
        app.choice("growth", app.setting("growth", |settings| &mut settings.corrections.growth)),
        app.switch("per-year", |settings| &mut settings.net.per_year),
        app.switch("children", |settings| &mut settings.net.children),
    ]
}
