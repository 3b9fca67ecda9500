//! The levers of the scenario on show.

use leptos::prelude::*;

use super::Projections;
use crate::app::components::{
    Button, Checkbox, ChoiceMenu, Fold, Menu, Options, Segments, Slider, TextField, options_of, parse_number,
};
use crate::app::store::{Binding, Store, use_store};
use crate::methods::Choice;
use crate::methods::age_projection::fertility::Pattern;
use crate::study::Study;
use crate::study::age_projection::{MOST_SCENARIOS, Migration, Path, Scenario, read_path};
use crate::study::hand::number::Notation;

/// The ends of the sliders, in percent.
const MIGRATION_RANGE: [f64; 2] = [0.0, 200.0];
const FERTILITY_RANGE: [f64; 2] = [50.0, 150.0];

fn put(study: &mut Study, at: usize, scenario: Scenario) {
    match study.settings.age_projection.scenarios.get_mut(at) {
        Some(own) => *own = scenario,
        None => study.settings.age_projection.scenarios.push(scenario),
    }
}

/// A copy of the one on show, which then takes its place.
#[component]
pub fn AddScenario() -> impl IntoView {
    let store = use_store();
    let add = move |()| {
        store.edit(|study| {
            let settings = &mut study.settings.age_projection;
            settings.scenarios.push(Scenario { name: String::new(), ..settings.scenario(study.selection.scenario) });
            study.selection.scenario = settings.scenarios.len() - 1;
        });
    };
    view! { <Button label=t!("scenario-add") on_press=add /> }
}

#[component]
pub fn ScenarioFields(projections: Projections) -> impl IntoView {
    let Projections { store, chosen, .. } = projections;
    let settings = Memo::new(move |_| store.study.read().settings.age_projection.clone());
    let model = Memo::new(move |_| settings.read().model);
    let count = Memo::new(move |_| settings.read().count());
    let current = Memo::new(move |_| settings.read().scenario(chosen.get()));
    let scenario = Binding::new(move || current.get(), move |own| store.edit(|study| put(study, chosen.get(), own)));
    let names = move || {
        let name = |at: usize| (at.to_string(), store.text().scenario_name(&settings.read().scenario(at).name, at));
        (0..count.get()).map(name).collect::<Options>()
    };
    let choose = move |at: String| store.select(|selection| selection.scenario = at.parse().unwrap_or(0));
    let which = Binding::new(move || chosen.get().to_string(), choose);
    let numbered = Signal::derive(move || store.text().scenario_name("", chosen.get()));
    let remove = move |()| {
        store.edit(|study| {
            study.settings.age_projection.scenarios.remove(chosen.get());
            study.selection.scenario = 0;
        });
    };
    let has_second_census = move || model.get().has_flows() && store.data().census_years().len() > 1;
    let is_one_of_several = move || count.get() > 1;
    let has_room = move || model.get().has_levers() && count.get() < MOST_SCENARIOS;
    let percent = move |control: &'static str, field: fn(&mut Scenario) -> &mut f64| {
        let set = move |percent: f64| {
            let mut own = current.get();
            *field(&mut own) = percent / 100.0;
            store.edit_by(control, |study| put(study, chosen.get(), own));
        };
        Binding::new(move || 100.0 * *field(&mut current.get()), set)
    };
    let migration = percent("migration", |own| &mut own.migration_scale);
    let fertility = percent("fertility", |own| &mut own.fertility_scale);
    view! {
        <Show when=is_one_of_several>
            <Segments label=t!("column-scenario") options=names value=which look="subtabs wrapped" />
            <TextField label=t!("setting-scenario-name") hint=numbered value=scenario.field(|own| &mut own.name) />
        </Show>
        <Show when=move || model.get().has_levers()>
            <Show when=move || model.get().has_trends() || current.read().migration == Migration::None>
                <ChoiceMenu label=t!("setting-ahead-migration") value=scenario.field(|own| &mut own.migration) />
            </Show>
            <Show when=move || current.read().migration != Migration::None>
                <Slider label=t!("setting-migration-scale") limits=MIGRATION_RANGE steps=40.0 value=migration />
            </Show>
            <Slider label=t!("setting-fertility-scale") limits=FERTILITY_RANGE steps=100.0 value=fertility />
        </Show>
        <Fold summary=t!("ahead-more")>
            <div class="stack">
                <Show when=move || model.get().has_trends()>
                    <Checkbox
                        label=t!("setting-fertility-falls")
                        value=scenario.field(|own| &mut own.fertility_falls)
                    />
                </Show>
                <Show when=has_second_census>
                    <Checkbox
                        label=t!("setting-fertility-falls")
                        value=store.setting(|settings| &mut settings.age_projection.flows_with_trend)
                    />
                </Show>
                <Show when=move || model.get().has_components()>
                    <Fertility projections scenario />
                </Show>
                <Totals projections scenario />
            </div>
        </Fold>
        <div class="tools">
            <Show when=has_room>
                <AddScenario />
            </Show>
            <Show when=is_one_of_several>
                <Button label=t!("remove") look="quiet" on_press=remove />
            </Show>
        </div>
    }
}

/// `2030: 1.8; 2050: 1.6`.
fn written(path: &Path, value: impl Fn(f64) -> String) -> String {
    let point =
        |(year, own): &(Option<i16>, f64)| year.map_or(String::new(), |year| format!("{year}: ")) + &value(*own);
    path.iter().map(point).collect::<Vec<_>>().join("; ")
}

/// Two dated values, for a hint.
fn example(projections: Projections, values: [f64; 2]) -> Path {
    let year = projections.base().map_or(2020, |base| base.year);
    vec![(Some(year + 10), values[0]), (Some(year + 30), values[1])]
}

#[component]
fn Fertility(projections: Projections, scenario: Binding<Scenario>) -> impl IntoView {
    let store = projections.store;
    let read = |typed: &str| read_path(typed, ';', parse_number);
    let shown = move |path: Path| written(&path, |total| store.text().trimmed(total, 3));
    let check = move |typed: String| {
        let example = shown(example(projections, [1.8, 1.6]));
        read(&typed).is_none().then(|| store.say(&notice!("ahead-tfr-fault").text("example", example)))
    };
    let tfr = scenario.field(|own| &mut own.tfr).map(shown, move |typed| read(&typed));
    let patterns = move || {
        let automatic = (String::new(), store.text().get(msg!("pattern-automatic")));
        [automatic].into_iter().chain(options_of(Pattern::ALL, store.text())).collect::<Options>()
    };
    let pattern = scenario.field(|own| &mut own.pattern);
    let pattern = pattern.map(|own| own.map_or("", Pattern::name).to_owned(), |name| Some(Pattern::from_name(&name)));
    let has_files = move || projections.base().is_some_and(|base| base.has_fertility_files());
    view! {
        <TextField label=t!("setting-tfr") hint=t!("ahead-tfr-automatic") value=tfr check />
        <Menu label=t!("setting-pattern") options=patterns value=pattern />
        <Show when=has_files>
            <Checkbox label=t!("setting-reads-fertility") value=scenario.field(|own| &mut own.reads_fertility) />
        </Show>
    }
}

fn totals_label(store: &Store, scenario: &Scenario) -> String {
    let within = store.selection.read().within.clone();
    match if scenario.totals.is_empty() { within } else { scenario.totals_of.clone() } {
        Some(holder) => store.say(&notice!("setting-totals-of").text("region", holder)),
        None => store.text().get(msg!("setting-totals")),
    }
}

/// New totals are of the regions on show, and stay theirs.
#[component]
fn Totals(projections: Projections, scenario: Binding<Scenario>) -> impl IntoView {
    let store = projections.store;
    let read = |typed: &str| {
        let path = read_path(typed, ';', |people| Notation::Whole.read_signed(people).ok().filter(|own| *own >= 0.0));
        path.filter(|path| path.iter().all(|(year, _)| year.is_some()))
    };
    let shown = move |path: &Path| written(path, |people| store.text().number(people, 0));
    let hint = Signal::derive(move || shown(&example(projections, [250_000.0, 280_000.0])));
    let check = move |typed: String| {
        read(&typed).is_none().then(|| store.say(&notice!("ahead-totals-fault").text("example", hint.get())))
    };
    let set = move |typed: String| {
        let mut own = scenario.get();
        if own.totals.is_empty() {
            own.totals_of = store.selection.read().within.clone();
        }
        own.totals = read(&typed).unwrap_or_default();
        own.totals_of = own.totals_of.filter(|_| !own.totals.is_empty());
        scenario.set(own);
    };
    let value = Binding::new(move || shown(&scenario.get().totals), set);
    let has_files = move || projections.base().is_some_and(|base| base.has_totals_files());
    view! {
        <TextField label=move || totals_label(store, &scenario.get()) hint value check />
        <Show when=has_files>
            <Checkbox label=t!("setting-reads-totals") value=scenario.field(|own| &mut own.reads_totals) />
        </Show>
    }
}
