use leptos::prelude::*;

use crate::app::components::{ChoiceMenu, FileMenu, Menu, NumberField, Options, Picker, options_of, region_options};
use crate::app::store::{Binding, use_store};
use crate::atlas::Country;
use crate::methods::statistics::order_by;
use crate::methods::{Choice, choice};
use crate::model::{Kind, Message, RegionId, fold};
use crate::study::country::{EACH, NONE};
use crate::study::net::Basis;
use crate::study::{Recipe, Survival, mortality};

const USUAL_CHILD_MORTALITY: [f64; 2] = [0.022, 0.018];
const MODEL_FAULTS: [Message; 4] = [
    msg!("model-two-entries"),
    msg!("model-expectancy-range"),
    msg!("model-out-of-reach"),
    msg!("life-expectancy-range"),
];

/// The source of survival, and whatever that source needs.
#[component]
pub fn SurvivalFields() -> impl IntoView {
    let store = use_store();
    let survival = store.setting(|settings| &mut settings.mortality.survival);
    let basis = Memo::new(move |_| store.estimate().ok().map(|estimate| estimate.basis().clone()));
    let is_recommended = move || store.recipe() == Recipe::Recommended;
    let sources = move || {
        let mut options = options_of(Survival::ALL, store.text());
        if is_recommended() {
            options[0].1 = store.text().get(msg!("survival-best-recommended"));
            options.retain(|(name, _)| name != Survival::Census.name());
        }
        options
    };
    // A level out of reach gives no estimate, and must still be there to be corrected.
    let has_model = move || {
        basis.get() == Some(Basis::Model)
            || survival.get() == Survival::Model
            || store.estimate().is_err_and(|fault| fault.is_any(&MODEL_FAULTS))
    };
    let has_reference = move || {
        is_recommended() || basis.get() == Some(Basis::Census) || store.study.read().settings.reference.is_some()
    };
    view! {
        <Show when=is_recommended>
            <CountryMenu label=t!("setting-country") unchosen=msg!("country-automatic") />
        </Show>
        <Menu label=t!("setting-survival") options=sources value=survival.by_name() />
        <Show when=has_model>
            <ModelTable />
        </Show>
        <Show when=has_reference>
            <Reference />
        </Show>
        <Show when=move || matches!(basis.get(), None | Some(Basis::Given(_)))>
            <MortalityFile />
        </Show>
    }
}

#[component]
pub fn CountryMenu(
    #[prop(into)] label: Signal<String>,
    /// The words for leaving it to the files.
    unchosen: Message,
) -> impl IntoView {
    let store = use_store();
    let options = move || {
        let text = store.text();
        let named: Options = Country::all().map(|own| (own.code().to_owned(), text.notice(&own.term()))).collect();
        let keys: Vec<String> = named.iter().map(|(_, name)| fold(name)).collect();
        let in_order = order_by(keys.len(), &|one, other| keys[one].cmp(&keys[other]));
        let mut options = vec![(String::new(), text.get(unchosen)), (EACH.to_owned(), text.get(msg!("country-each")))];
        options.extend(in_order.into_iter().map(|at| named[at].clone()));
        options.push((NONE.to_owned(), text.get(msg!("country-none"))));
        options
    };
    view! { <Menu label options value=store.setting(|settings| &mut settings.recommended.country).or_empty() /> }
}

#[component]
fn Reference() -> impl IntoView {
    let store = use_store();
    let reference = store.setting(|settings| &mut settings.reference);
    let automatic = t!("reference-automatic");
    let options = move || {
        let data = store.data();
        let is_counted =
            |region: &RegionId| !data.label(*region).is_empty() && data.of(*region, Kind::Population).next().is_some();
        let mut options = region_options(&data, data.regions().filter(is_counted), store.text());
        options.insert(0, (String::new(), automatic.get()));
        options
    };
    let chosen = move || reference.get().unwrap_or_else(|| automatic.get());
    let pick = move |label: String| reference.set(Some(label).filter(|label| !label.is_empty()));
    view! { <Picker label=t!("setting-reference") options chosen on_pick=pick /> }
}

choice! {
    /// What a model table's level is given as.
    Level in "level" {
        #[default]
        Expectancy = "expectancy",
        Child = "child",
    }
}

/// A model table's family and level.
#[component]
pub fn ModelTable() -> impl IntoView {
    let store = use_store();
    let risks = store.setting(|settings| &mut settings.mortality.child_mortality);
    let expectancies = store.setting(|settings| &mut settings.mortality.life_expectancy);
    let level = risks.map(
        |risks| if risks.is_some() { Level::Child } else { Level::Expectancy },
        |level| Some((level == Level::Child).then_some(USUAL_CHILD_MORTALITY)),
    );
    let per_thousand: Binding<[f64; 2]> = risks.map(
        |risks| risks.unwrap_or(USUAL_CHILD_MORTALITY).map(|risk| 1000.0 * risk),
        |risks| Some(Some(risks.map(|risk| risk / 1000.0))),
    );
    view! {
        <ChoiceMenu label=t!("setting-family") value=store.setting(|settings| &mut settings.mortality.family) />
        <ChoiceMenu label=t!("setting-level") value=level />
        <div class="side-by-side">
            <Show when=move || level.get() == Level::Expectancy>
                <NumberField label=t!("setting-e0-male") limits=[20.0, 95.0] value=expectancies.item(0) />
                <NumberField label=t!("setting-e0-female") limits=[20.0, 95.0] value=expectancies.item(1) />
            </Show>
            <Show when=move || level.get() == Level::Child>
                <NumberField label=t!("setting-q5-male") limits=[0.1, 700.0] value=per_thousand.item(0) />
                <NumberField label=t!("setting-q5-female") limits=[0.1, 700.0] value=per_thousand.item(1) />
            </Show>
        </div>
    }
}

#[component]
pub fn MortalityFile() -> impl IntoView {
    let store = use_store();
    let names = Memo::new(move |_| {
        let data = store.data();
        mortality::alternatives(&data).iter().map(|given| given.name(&data).to_owned()).collect::<Vec<_>>()
    });
    let value = store.setting(|settings| &mut settings.mortality.file);
    view! { <FileMenu label=t!("setting-mortality-file") names value /> }
}
