//! What other migrants would do to the pyramid.

use leptos::prelude::*;

use super::profiles::Models;
use crate::app::components::{Button, Card, ChartPair, Notices, Slider, Unless};
use crate::app::store::{Binding, use_store, words};
use crate::charts::figures::profile as figures;
use crate::model::{Message, Sex, Term};
use crate::study::profile::{self, Flow, Scenario};

const PRESETS: [Message; 3] = [msg!("preset-1"), msg!("preset-2"), msg!("preset-3")];
const FLOWS: [Term; 2] = [col!("in_migrants"), col!("out_migrants")];

#[component]
pub fn ScenarioEditor() -> impl IntoView {
    let store = use_store();
    let models = Models::new(store);
    let chosen = store.setting(|settings| &mut settings.profile.scenario);
    let figures = move || {
        models.with(|focus, all| {
            let outcomes =
                all.iter().map(|model| (focus.region_name(), model, model.outcome(model.flows(chosen.get()))));
            Some(figures::scenario(focus, &outcomes.collect::<Vec<_>>()))
        })
    };
    let preset = move |(name, scenario): (Message, Scenario)| {
        view! { <Button label=words(name) on_press=move |()| chosen.set(Some(scenario)) /> }
    };
    let sexes =
        move || models.with(|_, all| Some(all.iter().map(|model| model.sex).collect::<Vec<_>>())).unwrap_or_default();
    view! {
        <Unless fault=move || models.fitted.get().err()>
            <div class="pinned">
                <ChartPair figures />
                <Card title=t!("scenario-editor")>
                    <p class="muted">{t!("presets-how")}</p>
                    <div class="tools">
                        {PRESETS.into_iter().zip(profile::presets()).map(preset).collect_view()}
                        <Show when=move || chosen.get().is_some()>
                            <Button label=t!("preset-none") look="quiet" on_press=move |()| chosen.set(None) />
                        </Show>
                    </div>
                    <div class="sliders">
                        <For each=sexes key=|sex| *sex let:sex>
                            <FlowSliders models sex flow=0 />
                            <FlowSliders models sex flow=1 />
                        </For>
                    </div>
                </Card>
            </div>
            <Notices notices=move || models.cautions() />
        </Unless>
    }
}

/// `flow` is 0 for those who arrive, and 1 for those who leave.
#[component]
fn FlowSliders(models: Models, sex: Sex, flow: usize) -> impl IntoView {
    let store = use_store();
    let row = usize::from(sex == Sex::Female);
    let current = Memo::new(move |_| {
        let chosen = store.study.read().settings.profile.scenario;
        models.with(|_, all| Some([all.first()?.flows(chosen), all.last()?.flows(chosen)]))
    });
    let part = move |name: Term, field: fn(&mut Flow) -> &mut f64| {
        let get = move || current.get().map_or(0.0, |mut scenario| *field(&mut scenario[row][flow]));
        let set = move |value| {
            if let Some(mut scenario) = current.get() {
                *field(&mut scenario[row][flow]) = value;
                store.edit_by(name.name, |study| study.settings.profile.scenario = Some(scenario));
            }
        };
        Binding::new(get, set)
    };
    let slider = move |name: Term, field: fn(&mut Flow) -> &mut f64, limits: Signal<[f64; 2]>| {
        view! { <Slider label=words(name) limits value=part(name, field) /> }
    };
    let adult_ages = Signal::derive(move || [current.get().map_or(0.0, |all| all[row][flow].shape.peak) + 1.0, 60.0]);
    let totals = Signal::derive(move || {
        let largest = models.with(|_, all| {
            let model = all.iter().find(|model| model.sex == sex)?;
            Some(model.migrants.iter().map(|own| own.total()).fold(1.0, f64::max))
        });
        [0.0, 3.0 * largest.unwrap_or(1.0)]
    });
    view! {
        <fieldset>
            <legend>{words(FLOWS[flow])} " · " {words(sex)}</legend>
            {slider(term!("slider", "child-weight"), |flow| &mut flow.shape.child_weight, [0.0, 1.0].into())}
            {slider(term!("slider", "adult-age"), |flow| &mut flow.shape.adult_age, adult_ages)}
            {slider(term!("slider", "child-age"), |flow| &mut flow.shape.child_age, [1.0, 40.0].into())}
            {slider(term!("slider", "total"), |flow| &mut flow.total, totals)}
        </fieldset>
    }
}
