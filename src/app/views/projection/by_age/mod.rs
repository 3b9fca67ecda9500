//! The population by sex and age in the years to come.

mod assumptions;
mod backtest;
mod future;
mod growth;
mod projections;
mod scenario;
mod scenarios;
mod year;

use leptos::prelude::*;

use self::assumptions::AheadAssumptions;
use self::projections::Projections;
use self::year::YearSlider;
use crate::app::components::{Lacking, Notices};
use crate::app::store::decisions::showing::{ProjectionTab, projection_tab};
use crate::app::store::use_store;

/// Its tabs share the scenarios, which are computed once for all.
#[component]
pub fn ByAge() -> impl IntoView {
    let store = use_store();
    let projections = Projections::new(store);
    let settled = projections.settled();
    let tab = Memo::new(move |_| projection_tab(&store.study.read(), &store.data()));
    let is_shown = move |wanted| tab.get() == wanted && projections.is_ready();
    let warnings = move || {
        let main = settled.main().filter(|_| tab.get() != ProjectionTab::Backtest);
        main.map(|main| main.warnings()).unwrap_or_default()
    };
    view! {
        <div class="columns">
            <div class="lead">
                <p class="muted" hidden=move || !projections.is_waiting()>
                    {t!("page-loading")}
                </p>
                <Lacking fault=move || projections.fault() />
                <Show when=move || is_shown(ProjectionTab::Ahead)>
                    <future::Lead projections />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Growth)>
                    <growth::Lead projections settled />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Compared)>
                    <scenarios::Lead projections />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Backtest)>
                    <backtest::Lead projections=settled />
                </Show>
                <Notices notices=warnings />
            </div>
            <AheadAssumptions projections />
            <div class="results">
                <Show when=move || is_shown(ProjectionTab::Ahead)>
                    <future::Rest projections=settled />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Growth)>
                    <growth::Rest projections=settled />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Compared)>
                    <YearSlider projections />
                    <scenarios::Rest projections=settled />
                </Show>
                <Show when=move || is_shown(ProjectionTab::Backtest)>
                    <backtest::Rest projections=settled />
                </Show>
            </div>
        </div>
    }
}
