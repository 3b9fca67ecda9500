//! Net migration: the finding, its ages, its regions, its doubts and its steps.

mod accuracy;
mod assumptions;
mod basis;
mod borders;
mod country;
mod finding;
mod map;
mod regions;
mod steps;
mod summary;
mod trust;

use leptos::prelude::*;

pub use self::accuracy::Accuracy;
use self::assumptions::NetAssumptions;
use self::basis::{Basis, cautions};
pub use self::borders::BordersTab;
pub use self::country::Countries;
use self::finding::Headline;
pub use self::map::RegionMap;
pub use self::regions::Regions;
pub use self::steps::Steps;
use self::summary::{FirstChart, OtherCharts};
pub use self::trust::HowSure;
use crate::app::components::{Lacking, Later, Piece, Tabs};
use crate::app::store::decisions::showing::NetTab;
use crate::app::store::use_store;

#[component]
pub fn NetView() -> impl IntoView {
    let store = use_store();
    let tab = store.showing::<NetTab>();
    let has_result = move || store.estimate().is_ok();
    let shows = move |wanted| has_result() && tab.get() == wanted;
    let cautions = cautions(store);
    // Zones can mend two censuses that share no region, so they are offered beside that fault too.
    let shares_no_region = move || store.estimate().is_err_and(|fault| fault.is(msg!("regions-none-shared")));
    view! {
        <div class="columns">
            <div class="lead">
                <Lacking fault=move || store.estimate().err() />
                <Show when=has_result>
                    <Tabs value=tab />
                    <Headline cautions />
                </Show>
                <Show when=move || shows(NetTab::Summary)>
                    <FirstChart />
                </Show>
                <Later piece=Piece::Regions when=move || shows(NetTab::Regions) />
                <Later piece=Piece::Borders when=move || shows(NetTab::Borders) || shares_no_region() />
                <Later piece=Piece::Trust when=move || shows(NetTab::Trust) />
                <Later piece=Piece::Steps when=move || shows(NetTab::Steps) />
                <Later piece=Piece::Accuracy when=move || shows(NetTab::Accuracy) />
                <Show when=has_result>
                    <Basis cautions />
                </Show>
            </div>
            <Show when=move || store.data().periods().is_ok()>
                <NetAssumptions />
            </Show>
            <div class="results">
                <Show when=move || shows(NetTab::Summary)>
                    <OtherCharts />
                </Show>
            </div>
        </div>
    }
}
