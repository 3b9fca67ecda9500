//! A projection's years and scenarios.

use leptos::prelude::*;

use crate::app::components::{Assumptions, Button, Checkbox, NumberField, OptionalNumberField, TextField};
use crate::app::store::{Binding, use_store};
use crate::model::Kind;
use crate::study::age_projection::MOST_SCENARIOS;
use crate::study::projection::{self, MOST_YEARS, Scenario};

#[component]
pub fn ProjectionAssumptions() -> impl IntoView {
    let store = use_store();
    let suggested = move || {
        let year = projection::suggested_base_year(&store.data(), &store.study.read().settings.flows);
        year.map_or("?".to_owned(), |year| year.to_string())
    };
    let base_year = store.setting(|settings| &mut settings.projection.base_year);
    let base_year = base_year.map(|year| year.map(f64::from), |year| Some(year.map(|year| year as i16)));
    let years = store.setting(|settings| &mut settings.projection.years).map(f64::from, |years| Some(years as u16));
    let count = Memo::new(move |_| store.study.read().settings.projection.scenarios.len());
    let has_room = move || count.get() < MOST_SCENARIOS;
    let add = move |()| {
        store.edit(|study| {
            let scenarios = &mut study.settings.projection.scenarios;
            scenarios.push(Scenario { name: String::new(), ..scenarios.last().cloned().unwrap_or_default() });
        });
    };
    view! {
        <Assumptions>
            <div class="side-by-side">
                <OptionalNumberField
                    label=t!("setting-base-year")
                    hint=suggested
                    limits=[1500.0, 2500.0]
                    value=base_year
                />
                <NumberField label=t!("setting-years") limits=[1.0, MOST_YEARS.into()] value=years />
            </div>
            <Show when=move || store.data().has(Kind::Flows)>
                <p class="muted">{t!("divisor-how")}</p>
            </Show>
            <For each=move || 0..count.get() key=|at| *at let:at>
                <ScenarioFields at count />
            </For>
            <Show when=has_room>
                <Button label=t!("scenario-add") on_press=add />
            </Show>
        </Assumptions>
    }
}

#[component]
fn ScenarioFields(at: usize, count: Memo<usize>) -> impl IntoView {
    let store = use_store();
    let get = move || store.study.read().settings.projection.scenarios.get(at).cloned().unwrap_or_default();
    let set = move |scenario| {
        store.edit(|study| {
            if let Some(own) = study.settings.projection.scenarios.get_mut(at) {
                *own = scenario;
            }
        });
    };
    let scenario: Binding<Scenario> = Binding::new(get, set);
    let choose_divisor = move |divisor| {
        let mut own = scenario.get();
        own.choose_divisor(divisor);
        scenario.set(own);
    };
    let divisor = Binding::new(move || scenario.get().chosen_divisor(), choose_divisor);
    let numbered = Signal::derive(move || store.text().scenario_name("", at));
    let is_one_of_several = move || count.get() > 1;
    let remove = move |()| store.edit(|study| _ = study.settings.projection.scenarios.remove(at));
    view! {
        <fieldset>
            <legend>{numbered}</legend>
            <div class="stack">
                <TextField label=t!("setting-scenario-name") hint=numbered value=scenario.field(|own| &mut own.name) />
                <OptionalNumberField
                    label=t!("setting-divisor")
                    hint=t!("divisor-automatic")
                    limits=[0.1, 100.0]
                    value=divisor
                />
                <Checkbox label=t!("switch-natural") value=scenario.field(|own| &mut own.natural) />
                <Checkbox label=t!("switch-internal") value=scenario.field(|own| &mut own.internal) />
                <Checkbox label=t!("switch-international") value=scenario.field(|own| &mut own.international) />
                <Checkbox label=t!("switch-moving") value=scenario.field(|own| &mut own.moving_mean) />
                <Show when=is_one_of_several>
                    <Button label=t!("remove") look="quiet" on_press=remove />
                </Show>
            </div>
        </fieldset>
    }
}
