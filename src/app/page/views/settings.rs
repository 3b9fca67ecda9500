//! The settings that several views show.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::page::parts::controls::{Binding, Options, checkbox, entry, menu, required};
use crate::app::page::parts::picker::picker;
use crate::app::page::parts::{all, group, keyed, paragraph, when};
use crate::app::page::state::App;
use crate::atlas::Country;
use crate::methods::Choice;
use crate::methods::smoothing::Smoothing;
use crate::methods::statistics::order_by;
use crate::model::{RegionId, fold};
use crate::study::country::{EACH, NONE};
use crate::study::hand::number::Notation;
use crate::study::net::Basis;
use crate::study::{Recipe, Survival, mortality};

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
    let is_idle = move || app.study.read().settings.recipe == Recipe::Recommended && method() != Smoothing::None;
    let idle = when(is_idle, move || paragraph("muted", app.t("smoothing-not-in-recipe")));
    group("stack", all![choice, idle, when(move || in_full && method() != Smoothing::None, details)])
}

/// The source of survival, and whatever that source needs.
pub fn survival(app: App) -> AnyView {
    let uses = move |wanted: fn(&Basis) -> bool| {
        app.results.read().estimate.as_ref().is_ok_and(|estimate| wanted(estimate.basis()))
    };
    let is_recommended = move || app.study.read().settings.recipe == Recipe::Recommended;
    let source = move |recipe: &str| {
        let mut options = app.options("survival", &Survival::ALL.iter().map(|own| own.name()).collect::<Vec<_>>());
        if recipe == Recipe::Recommended.name() {
            options[0].1 = app.t("survival-best-recommended");
            options.retain(|(name, _)| name != Survival::Census.name());
        }
        let value = app.setting("survival", |settings| &mut settings.mortality.survival);
        menu(
            app.t("setting-survival"),
            options,
            value.map(|own| own.name().to_owned(), |name| Survival::from_name(&name)),
        )
    };
    // A level out of reach gives no estimate, and must still be there to be corrected.
    let has_model = move || {
        uses(|basis| *basis == Basis::Model)
            || app.study.read().settings.mortality.survival == Survival::Model
            || app.estimate_fault().is_some_and(|fault| fault.code().starts_with("model-"))
    };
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
            when(is_recommended, move || country(app, "setting-country", "country-automatic")),
            keyed(move || app.study.read().settings.recipe.name().to_owned(), source),
            when(has_model, move || model(app)),
            when(
                move || is_recommended()
                    || uses(|basis| *basis == Basis::Census)
                    || app.study.read().settings.reference.is_some(),
                reference
            ),
            when(move || !uses(|basis| !matches!(basis, Basis::Given(_))), move || mortality_file(app)),
        ],
    )
}

/// A menu of countries. `unchosen` is the message for leaving it to the files.
pub fn country(app: App, label: &str, unchosen: &str) -> AnyView {
    let named: Options = Country::all().map(|own| (own.code().to_owned(), app.text().notice(&own.term()))).collect();
    let keys: Vec<String> = named.iter().map(|(_, name)| fold(name)).collect();
    let mut options = vec![(String::new(), app.t(unchosen)), (EACH.to_owned(), app.t("country-each"))];
    options.extend(
        order_by(keys.len(), &|one, other| keys[one].cmp(&keys[other])).into_iter().map(|at| named[at].clone()),
    );
    options.push((NONE.to_owned(), app.t("country-none")));
    let value = app.setting("country", |settings| &mut settings.recommended.country);
    menu(
        app.t(label),
        options,
        value.map(Option::unwrap_or_default, |code| Some(Some(code).filter(|code| !code.is_empty()))),
    )
}

/// A model table's family and level.
fn model(app: App) -> AnyView {
    const USUAL_CHILD_MORTALITY: [f64; 2] = [0.022, 0.018];
    let risks = move || app.setting("child-mortality", |settings| &mut settings.mortality.child_mortality);
    let by_children = move || (risks().get)().is_some();
    let level = risks().map(
        |risks| if risks.is_some() { "child" } else { "expectancy" }.to_owned(),
        |level| Some((level == "child").then_some(USUAL_CHILD_MORTALITY)),
    );
    let expectancy = move |at: usize, label| {
        let years = app.setting("life-expectancy", move |settings| &mut settings.mortality.life_expectancy[at]);
        required(app, app.t(label), [20.0, 95.0], years)
    };
    let risk = move |at: usize, label| {
        let risk = app.setting("child-mortality", move |settings| {
            &mut settings.mortality.child_mortality.get_or_insert(USUAL_CHILD_MORTALITY)[at]
        });
        required(
            app,
            app.t(label),
            [0.1, 700.0],
            risk.map(|risk| 1000.0 * risk, |per_thousand| Some(per_thousand / 1000.0)),
        )
    };
    let expectancies =
        move || group("side-by-side", all![expectancy(0, "setting-e0-male"), expectancy(1, "setting-e0-female")]);
    let child_risks = move || group("side-by-side", all![risk(0, "setting-q5-male"), risk(1, "setting-q5-female")]);
    group(
        "stack",
        all![
            app.choice("family", app.setting("family", |settings| &mut settings.mortality.family)),
            menu(app.t("setting-level"), app.options("level", &["expectancy", "child"]), level),
            when(move || !by_children(), expectancies),
            when(by_children, child_risks),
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
    let of_recipe = move |recipe: &str| {
        group("stack", if recipe == Recipe::Textbook.name() { textbook(app) } else { recommended(app) })
    };
    all![
        survival(app),
        keyed(move || app.study.read().settings.recipe.name().to_owned(), of_recipe),
        app.choice("growth", app.setting("growth", |settings| &mut settings.corrections.growth)),
        app.switch("per-year", |settings| &mut settings.net.per_year),
    ]
}

fn recommended(app: App) -> Vec<AnyView> {
    let period = move || app.results.read().aligned.as_ref().ok().map(|aligned| aligned.period);
    let given = move || app.study.read().settings.recommended.national_total(period()?);
    let give = move |total: Option<f64>| {
        if let Some(period) = untrack(period) {
            app.edit("national-total", &|study| study.settings.recommended.set_national_total(period, total));
        }
    };
    let is_rough = move || {
        app.results
            .read()
            .estimate
            .as_ref()
            .is_ok_and(|estimate| estimate.area(RegionId::ALL).is_some_and(|area| area.is_rough() && !area.is_kept))
    };
    let total = move || {
        let read = |typed: &str| Notation::Whole.read_signed(typed.trim_start_matches('+'));
        let shown = move |total: Option<f64>| total.map_or(String::new(), |total| app.text().number(total, 0));
        let value = Binding::new(given, give).map(shown, move |typed| Some(read(&typed).ok()));
        let fault =
            move |typed: &str| read(typed).err().filter(|_| !typed.is_empty()).map(|_| app.t("national-total-fault"));
        entry(app.t("setting-national-total"), app.t("national-total-automatic"), value, fault)
    };
    all![
        app.choice("counts", app.setting("counts", |settings| &mut settings.recommended.counts)),
        when(move || is_rough() || given().is_some(), total),
    ]
}

fn textbook(app: App) -> Vec<AnyView> {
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
        smoothing(app, false),
        menu(app.t("setting-direction"), options, preset),
        when(is_custom, move || required(app, app.t("setting-weight"), [0.0, 1.0], weight())),
        app.switch("children", |settings| &mut settings.net.children),
    ]
}
