//! Net migration: the finding, its ages, its regions, its doubts and its steps.

mod accuracy;
mod assumptions;
mod basis;
mod finding;
mod regions;
mod steps;
mod summary;
mod trust;

use leptos::prelude::*;

use self::accuracy::Accuracy;
use self::assumptions::NetAssumptions;
use self::basis::{Basis, cautions};
use self::finding::Headline;
use self::regions::Regions;
use self::steps::Steps;
use self::summary::{FirstChart, OtherCharts};
use self::trust::HowSure;
use super::zones::Zones;
use crate::app::components::{Lacking, Tabs};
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
                <Show when=shares_no_region>
                    <Zones />
                </Show>
                <Show when=has_result>
                    <Tabs value=tab />
                    <Headline cautions />
                </Show>
                <Show when=move || shows(NetTab::Summary)>
                    <FirstChart />
                </Show>
                <Show when=move || shows(NetTab::Regions)>
                    <Regions />
                </Show>
                <Show when=move || shows(NetTab::Trust)>
                    <HowSure />
                </Show>
                <Show when=move || shows(NetTab::Steps)>
                    <Steps />
                </Show>
                <Show when=move || shows(NetTab::Accuracy)>
                    <Accuracy />
                </Show>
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
