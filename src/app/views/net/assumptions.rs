//! Every choice behind net migrants.

use leptos::prelude::*;

use crate::app::components::{
    Assumptions, Checkbox, ChoiceMenu, Menu, NumberField, Options, Segments, TextField, options_of,
};
use crate::app::store::{Binding, use_store};
use crate::app::views::assumptions::{SmoothingMenu, SurvivalFields};
use crate::model::RegionId;
use crate::study::Recipe;
use crate::study::hand::number::Notation;

/// The weights of the forward estimate that have names or are in use.
const WEIGHTS: [f64; 5] = [1.0, 2.0 / 3.0, 0.5, 1.0 / 3.0, 0.0];

#[component]
pub fn NetAssumptions() -> impl IntoView {
    let store = use_store();
    view! {
        <Assumptions main_choice=Recipes>
            <SurvivalFields />
            <Show when=move || store.recipe() == Recipe::Textbook fallback=Recommended>
                <Textbook />
            </Show>
            <ChoiceMenu label=t!("setting-growth") value=store.setting(|settings| &mut settings.corrections.growth) />
            <Checkbox label=t!("setting-per-year") value=store.setting(|settings| &mut settings.net.per_year) />
        </Assumptions>
    }
}

#[component]
fn Recipes() -> impl IntoView {
    let store = use_store();
    let options = move || options_of(&[Recipe::Recommended, Recipe::Textbook], store.text());
    let value = store.setting(|settings| &mut settings.recipe).by_name();
    view! {
        <div class="recipes">
            <span aria-hidden="true">{t!("setting-recipe")}</span>
            <Segments label=t!("setting-recipe") options value test_prefix="recipe" />
        </div>
    }
}

#[component]
fn Recommended() -> impl IntoView {
    let store = use_store();
    let period = move || store.results.read().aligned.as_ref().ok().map(|aligned| aligned.period);
    let given = move || store.study.read().settings.recommended.national_total(period()?);
    let give = move |total: Option<f64>| {
        if let Some(period) = period() {
            store.edit(|study| study.settings.recommended.set_national_total(period, total));
        }
    };
    let takes_a_total = move || {
        let area =
            store.estimate().ok().and_then(|own| own.area(RegionId::ALL).map(|area| area.is_rough() && !area.is_kept));
        area == Some(true) || given().is_some()
    };
    let read = |typed: &str| Notation::Whole.read_signed(typed.trim_start_matches('+')).ok();
    let shown = move |total: Option<f64>| total.map(|total| store.text().number(total, 0)).unwrap_or_default();
    let value = Binding::new(given, give).map(shown, move |typed| Some(read(&typed)));
    let check = move |typed: String| {
        (!typed.is_empty() && read(&typed).is_none()).then(|| store.text().get(msg!("national-total-fault")))
    };
    view! {
        <ChoiceMenu label=t!("setting-counts") value=store.setting(|settings| &mut settings.recommended.counts) />
        <Show when=takes_a_total>
            <TextField label=t!("setting-national-total") hint=t!("national-total-automatic") value check />
        </Show>
    }
}

#[component]
fn Textbook() -> impl IntoView {
    let store = use_store();
    let weight = store.setting(|settings| &mut settings.net.forward_weight);
    let wants_another = RwSignal::new(false);
    let is_another = move || wants_another.get() || !WEIGHTS.contains(&weight.get());
    let options = move || {
        let mut options: Options = WEIGHTS.map(|weight| (weight.to_string(), store.text().direction(weight))).into();
        options.push((String::new(), store.text().get(msg!("direction-other"))));
        options
    };
    let chosen = move || if is_another() { String::new() } else { weight.get().to_string() };
    let choose = move |value: String| {
        wants_another.set(value.is_empty());
        if let Ok(value) = value.parse() {
            weight.set(value);
        }
    };
    view! {
        <SmoothingMenu />
        <Menu label=t!("setting-direction") options value=Binding::new(chosen, choose) />
        <Show when=is_another>
            <NumberField label=t!("setting-weight") limits=[0.0, 1.0] value=weight />
        </Show>
        <Checkbox label=t!("setting-children") value=store.setting(|settings| &mut settings.net.children) />
    }
}
