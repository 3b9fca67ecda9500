//! The bar's way from the country to a state: whose regions are on show, and how far up they are summed.

use leptos::prelude::*;

use crate::app::components::{Button, Menu, Options, Picker};
use crate::app::store::{Binding, use_store};
use crate::methods::Choice;
use crate::model::RegionId;
use crate::study::data::Level;

#[component]
pub fn Places() -> impl IntoView {
    let store = use_store();
    let everywhere = t!("within-all");
    let options = move || {
        let data = store.data();
        let holders = data.labels(data.holders()).into_iter().map(|label| (label.clone(), label));
        [(String::new(), everywhere.get())].into_iter().chain(holders).collect::<Options>()
    };
    let within = move || {
        let data = store.data();
        data.within().map_or_else(|| everywhere.get(), |within| data.label(within).to_owned())
    };
    let enter = move |label: String| {
        let data = store.data();
        store.select(|selection| selection.enter(&data, data.find_holder(&label).filter(|_| !label.is_empty())));
    };
    let levels = Memo::new(move |_| store.data().levels());
    let level_options = move || {
        let words = |(level, count): (Level, usize)| {
            let notice = if level == Level::Regions { notice!("level-finest") } else { notice!("level-summed") };
            (level.name().to_owned(), store.say(&notice.count("count", count)))
        };
        levels.get().into_iter().map(words).collect::<Options>()
    };
    let level = Binding::new(
        move || store.data().level(),
        move |level| store.select(|own| own.set_level(&store.data(), level)),
    );
    let has_levels = move || levels.read().len() > 1;
    // The chosen region, if it has regions of its own to go down to.
    let chosen = Memo::new(move |_| {
        let data = store.data();
        let region = data.find(store.selection.read().region.as_deref()?)?;
        let is_holder = |own: &RegionId| data.within() != Some(*own) && data.holders().contains(own);
        Some(region).filter(is_holder).map(|own| data.label(own).to_owned())
    });
    view! {
        <Picker label=t!("within") options chosen=within on_pick=enter />
        <Show when=has_levels>
            <Menu label=t!("level") options=level_options value=level.by_name() />
        </Show>
        <Show when=move || chosen.read().is_some()>
            <Button
                label=t!("within-enter")
                look="link enter"
                on_press=move |()| enter(chosen.get().unwrap_or_default())
            />
        </Show>
    }
}
