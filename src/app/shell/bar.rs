//! The region, sex and period, chosen once for all views.

use leptos::prelude::*;

use crate::app::components::{Later, Menu, Options, Picker, Piece, Segments, options_of, region_options};
use crate::app::store::decisions::offer::Offer;
use crate::app::store::{Binding, use_store};
use crate::model::{Period, RegionId, Sex};
use crate::study::selection::View;

/// Stands for all regions together, and is no region's label.
const ALL: &str = "\u{0}";

#[component]
pub fn Bar() -> impl IntoView {
    let store = use_store();
    let offer = Memo::new(move |_| {
        let results = store.results.get();
        Offer::new(&store.study.read(), &results.data, results.aligned.as_deref().ok(), store.fits_files())
    });
    let nests = Memo::new(move |_| store.data().within().is_some() || !store.data().holders().is_empty());
    let has_places = move || nests.get() && store.selection.read().view != View::Data;
    let has_regions = move || offer.read().regions.len() > 1;
    let has_periods = move || offer.read().periods.len() > 1;
    let has_sexes = move || offer.read().sexes.len() > 1;
    view! {
        <div class="bar">
            <Later piece=Piece::Places when=has_places />
            <Show when=has_regions>
                <RegionPicker offer />
            </Show>
            <Show when=has_periods>
                <PeriodMenu offer />
            </Show>
            <Show when=has_sexes>
                <SexSegments offer />
            </Show>
        </div>
    }
}

#[component]
fn RegionPicker(offer: Memo<Offer>) -> impl IntoView {
    let store = use_store();
    let chosen = move || {
        let data = store.data();
        let offer = offer.read();
        let region = match store.selection.read().region_among(&data, &offer.regions) {
            RegionId::ALL if !offer.together => offer.regions.first().copied().unwrap_or(RegionId::ALL),
            region => region,
        };
        store.text().region_of(&data, region)
    };
    let options = move || {
        let mut options = region_options(&store.data(), offer.get().regions, store.text());
        if offer.read().together {
            options.insert(0, (ALL.to_owned(), store.text().region_of(&store.data(), RegionId::ALL)));
        }
        options
    };
    let pick = move |label: String| store.select(|selection| selection.region = Some(label).filter(|own| own != ALL));
    view! { <Picker label=t!("column-region") options chosen on_pick=pick /> }
}

fn name_of(period: Period) -> String {
    if period.from == period.to { period.to.to_string() } else { period.to_string() }
}

#[component]
fn PeriodMenu(offer: Memo<Offer>) -> impl IntoView {
    let store = use_store();
    let options = move || offer.read().periods.iter().map(|own| (name_of(*own), name_of(*own))).collect::<Options>();
    let chosen = move || offer.read().period(store.selection.read().period).map(name_of).unwrap_or_default();
    let choose = move |name: String| {
        let period = offer.read().periods.iter().copied().find(|own| name_of(*own) == name);
        store.select(|selection| selection.period = period);
    };
    view! { <Menu label=t!("column-period") options value=Binding::new(chosen, choose) /> }
}

#[component]
fn SexSegments(offer: Memo<Offer>) -> impl IntoView {
    let store = use_store();
    let options = move || options_of(&offer.read().sexes, store.text());
    let chosen = move || store.selection.read().sex_among(&offer.read().sexes).name().to_owned();
    let choose = move |name: String| {
        let sex = Sex::from_name(&name).unwrap_or_default();
        store.select(|selection| selection.sex = sex);
    };
    view! { <Segments label=t!("column-sex") options value=Binding::new(chosen, choose) /> }
}
