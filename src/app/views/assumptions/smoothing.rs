use leptos::prelude::*;

use crate::app::components::{Checkbox, ChoiceMenu, Hint};
use crate::app::store::{Binding, use_store};
use crate::methods::smoothing::Smoothing;
use crate::study::Recipe;

/// A yearly series of estimates needs no smoothing at all, nor forty boxes.
const MOST_CENSUSES: usize = 12;

#[component]
pub fn SmoothingMenu() -> impl IntoView {
    let store = use_store();
    let method = store.setting(|settings| &mut settings.corrections.smoothing);
    let is_idle = move || store.recipe() == Recipe::Recommended && method.get() != Smoothing::None;
    view! {
        <ChoiceMenu label=t!("setting-smoothing") value=method />
        <Hint when=is_idle look="muted" words=t!("smoothing-not-in-recipe") />
    }
}

/// What goes with the formula.
#[component]
pub fn SmoothingDetails() -> impl IntoView {
    let store = use_store();
    let method = move || store.study.read().settings.corrections.smoothing;
    let years = move || Some(store.data().census_years().to_vec()).filter(|years| years.len() <= MOST_CENSUSES);
    view! {
        <Show when=move || method() != Smoothing::None>
            <Checkbox label=t!("setting-rescale") value=store.setting(|settings| &mut settings.corrections.rescale) />
            <Show when=move || method() == Smoothing::UnitedNations>
                <Checkbox
                    label=t!("setting-open-group")
                    value=store.setting(|settings| &mut settings.corrections.smooth_open_group)
                />
            </Show>
            <For each=move || years().unwrap_or_default() key=|year| *year let:year>
                <AlreadySmoothed year />
            </For>
        </Show>
    }
}

#[component]
fn AlreadySmoothed(year: i16) -> impl IntoView {
    let store = use_store();
    let is_set = move || store.study.read().settings.corrections.already_smoothed.contains(&year);
    let set = move |is_on: bool| {
        store.edit(|study| {
            let years = &mut study.settings.corrections.already_smoothed;
            years.retain(|own| *own != year);
            if is_on {
                years.push(year);
            }
        });
    };
    let label = move || store.say(&notice!("setting-already-smoothed").text("year", year));
    view! { <Checkbox label value=Binding::new(is_set, set) /> }
}
