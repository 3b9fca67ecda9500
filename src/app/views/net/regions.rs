//! Regions ranked, classed, mapped, compared and merged.

use std::sync::Arc;

use leptos::prelude::*;

use super::summary::{MapIfAny, has_map};
use crate::app::components::{Card, Chart, Chips, ChoiceSegments, Hint, NumberField, Picker, Table, region_options};
use crate::app::store::decisions::showing::Compared;
use crate::app::store::results::every_period;
use crate::app::store::{Store, use_store};
use crate::app::views::zones::Zones;
use crate::charts::Figure;
use crate::charts::figures::{periods, regions as figures};
use crate::study::Estimate;

const MOST_COMPARED: usize = 8;

#[component]
pub fn Regions() -> impl IntoView {
    let store = use_store();
    let ranked = move || {
        store.of_estimate(|focus, estimate| {
            Some(figures::ranked_in_brief(figures::ranked(focus, estimate, store.trust.get().as_ref()).1))
        })
    };
    let band = store.setting(|settings| &mut settings.net.band);
    let band = band.map(|band| band.map(|share| 100.0 * share), |band| Some(band.map(|percent| percent / 100.0)));
    view! {
        <Table kind=term!("table", "classes") grid=ranked />
        <p class="muted">{t!("classes-how")}</p>
        <MapIfAny />
        <Hint when=move || !has_map(store) words=t!("map-how") />
        <Chart figure=move || store.of_estimate(|focus, estimate| figures::classes(focus, estimate)) />
        <div class="tools">
            <NumberField label=t!("setting-band-plus") limits=[0.0, 500.0] value=band.item(0) />
            <NumberField label=t!("setting-band-minus") limits=[-100.0, 0.0] value=band.item(1) />
        </div>
        <Comparison />
        <Zones />
    }
}

#[component]
fn Comparison() -> impl IntoView {
    let store = use_store();
    let periods = store.showing::<Compared>();
    let options = move || {
        let of_regions =
            |estimate: &Estimate| region_options(estimate.data(), estimate.regions().to_vec(), store.text());
        store.estimate().as_deref().map(of_regions).unwrap_or_default()
    };
    let add = move |label: String| {
        store.select(|selection| {
            selection.compared.retain(|own| *own != label);
            selection.compared.push(label);
            selection.compared.drain(..selection.compared.len().saturating_sub(MOST_COMPARED));
        });
    };
    let remove = move |label: String| store.select(|selection| selection.compared.retain(|own| *own != label));
    let has_periods = move || store.data().census_years().len() > 2;
    let of_this_period =
        move || view! { <Chart figure=move || comparison(store, &Vec::from_iter(store.estimate())) /> };
    view! {
        <Card title=t!("compare")>
            <div class="tools">
                <Picker label=t!("compare-add") options on_pick=add />
                <Show when=has_periods>
                    <ChoiceSegments label=t!("column-period") value=periods />
                </Show>
            </div>
            <Chips names=move || store.selection.get().compared on_remove=remove />
        </Card>
        <Show when=move || periods.get() == Compared::EveryPeriod fallback=of_this_period>
            <OfEveryPeriod />
        </Show>
    }
}

#[component]
fn OfEveryPeriod() -> impl IntoView {
    let store = use_store();
    let periods = every_period(store);
    view! { <Chart figure=move || comparison(store, &periods.read().all()) /> }
}

fn comparison(store: &Store, estimates: &[Arc<Estimate>]) -> Option<Figure> {
    store.of_estimate(|focus, _| {
        let selection = store.selection.get();
        let others = selection.compared.iter().filter_map(|label| focus.data.find(label));
        let regions: Vec<_> = [focus.region].into_iter().chain(others.filter(|own| *own != focus.region)).collect();
        periods::comparison(focus, estimates, &regions)
    })
}
