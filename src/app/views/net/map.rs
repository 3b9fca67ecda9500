//! The study's map, or why there is none.

use leptos::prelude::*;

use crate::app::components::{Chart, ChoiceSegments, Notices};
use crate::app::store::decisions::showing::Colour;
use crate::app::store::use_store;
use crate::charts::figures::map;

#[component]
pub fn RegionMap() -> impl IntoView {
    let store = use_store();
    let colour = store.showing::<Colour>();
    let map = move || store.results.read().map.clone();
    let figure = move || {
        store.of_estimate(|focus, estimate| map::figure(focus, estimate, &map(), colour.get() == Colour::Class))
    };
    let notices = move || store.estimate().map(|estimate| map::notices(&map(), &estimate)).unwrap_or_default();
    view! {
        <Chart figure />
        <Show when=move || !map().shapes.is_empty()>
            <div class="tools">
                <ChoiceSegments label=t!("look-colour") value=colour />
            </div>
        </Show>
        <Notices notices />
    }
}
