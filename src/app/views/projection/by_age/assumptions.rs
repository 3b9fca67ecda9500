//! The model, its years and its mortality.

use leptos::prelude::*;

use super::Projections;
use super::scenario::ScenarioFields;
use crate::app::components::{Assumptions, ChoiceMenu, Menu, NumberField, Options};
use crate::app::store::use_store;
use crate::app::views::assumptions::{CountryMenu, ModelTable, MortalityFile};
use crate::methods::Choice;
use crate::study::Survival;
use crate::study::age_projection::MOST_YEARS;

#[component]
pub fn AheadAssumptions(projections: Projections) -> impl IntoView {
    let store = use_store();
    let model = store.setting(|settings| &mut settings.age_projection.model);
    let years = store.setting(|settings| &mut settings.age_projection.years).map(f64::from, |years| Some(years as u16));
    let has_components = Memo::new(move |_| model.get().has_components());
    let model_menu = move || {
        view! {
            <div class="model">
                <ChoiceMenu label=t!("setting-ahead-model") value=model />
            </div>
        }
    };
    view! {
        <Assumptions main_choice=model_menu>
            <ScenarioFields projections />
            <NumberField label=t!("setting-ahead-years") limits=[1.0, MOST_YEARS.into()] value=years />
            <Show when=move || has_components.get()>
                <Mortality />
            </Show>
        </Assumptions>
    }
}

/// The study's own, which its net migration reads too.
#[component]
fn Mortality() -> impl IntoView {
    let store = use_store();
    let survival = store.setting(|settings| &mut settings.mortality.survival);
    let survival = survival.map(|own| if own == Survival::Model { own } else { Survival::Best }, Some);
    let options = move || {
        let text = store.text();
        let words =
            [(Survival::Best, text.get(msg!("ahead-mortality-best"))), (Survival::Model, text.get(Survival::Model))];
        words.into_iter().map(|(source, words)| (source.name().to_owned(), words)).collect::<Options>()
    };
    view! {
        <Menu label=t!("setting-ahead-mortality") options value=survival.by_name() />
        <Show when=move || survival.get() == Survival::Best fallback=ModelTable>
            <CountryMenu label=t!("setting-country") unchosen=msg!("country-automatic") />
            <MortalityFile />
        </Show>
    }
}
