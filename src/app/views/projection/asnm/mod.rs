//! Regions' totals under named scenarios, by the ASNM model.

mod assumptions;

use std::sync::Arc;

use leptos::prelude::*;

use self::assumptions::ProjectionAssumptions;
use crate::app::components::{Chart, FoldedTable, Lacking, Notices, Table, Unless};
use crate::app::store::{Shared, Store, computed, use_store};
use crate::charts::figures::{Focus, projection as figures};
use crate::model::Notice;
use crate::study::data::Data;
use crate::study::projection::{Projection, Start};
use crate::tables::projection as tables;

struct Projected {
    data: Arc<Data>,
    start: Start,
    scenarios: Vec<(String, Projection)>,
    warnings: Vec<Notice>,
}

type Loaded = Memo<Result<Arc<Projected>, Notice>>;

fn load(store: &'static Store) -> Loaded {
    let causes = Memo::new(move |_| {
        let settings = &store.study.read().settings;
        (Shared(store.data()), settings.flows.clone(), settings.projection.clone())
    });
    computed(move || {
        let (Shared(data), flows, settings) = causes.get();
        let start = Start::completed(&data, &flows, &settings)?;
        let mut scenarios = Vec::new();
        for (at, scenario) in settings.scenarios.iter().enumerate() {
            let name = store.text().scenario_name(&scenario.name, at);
            scenarios.push((name, start.project(&data, scenario, settings.years)?));
        }
        let warnings = start.warnings(&data, settings.years, &settings.scenarios);
        Ok(Arc::new(Projected { data, start, scenarios, warnings }))
    })
}

fn of_projection<T>(
    store: &Store,
    loaded: Loaded,
    make: impl FnOnce(Focus, &Start, &[(String, &Projection)]) -> Option<T>,
) -> Option<T> {
    let own = loaded.get().ok()?;
    let named: Vec<_> = own.scenarios.iter().map(|(name, projection)| (name.clone(), projection)).collect();
    let shown: Vec<_> = own.start.shown.iter().map(|at| own.start.regions[*at]).collect();
    make(store.focus(&own.data, &shown, &[]), &own.start, &named)
}

#[component]
pub fn Asnm() -> impl IntoView {
    let store = use_store();
    let loaded = load(store);
    let years = computed(move || of_projection(store, loaded, figures::years));
    let of_years = move |at: usize| Some(years.read().as_ref()?[at].clone());
    let errors = move || {
        of_projection(store, loaded, |focus, start, all| {
            Some(figures::errors(focus, start, &start.check(focus.data, all.first()?.1)?))
        })
    };
    let last_year =
        move || of_projection(store, loaded, |focus, start, all| Some(tables::last_year(focus.data, start, all)));
    let every_year = move || {
        of_projection(store, loaded, |focus, start, all| {
            let regions: Vec<_> = start.shown.iter().copied().map(Some).collect();
            Some(tables::years(focus.data, start, all, &regions))
        })
    };
    // Any other fault is mended in the assumptions, which then stay.
    let lacks_files = move || {
        loaded
            .get()
            .err()
            .filter(|fault| fault.is_any(&[msg!("projection-no-population"), msg!("projection-needs-matrix")]))
    };
    view! {
        <Unless fault=lacks_files>
            <div class="columns">
                <div class="lead">
                    <Lacking fault=move || loaded.get().err() />
                    <Chart figure=move || of_years(0) />
                    <Notices notices=move || loaded.get().map(|own| own.warnings.clone()).unwrap_or_default() />
                </div>
                <ProjectionAssumptions />
                <div class="results" hidden=move || loaded.read().is_err()>
                    <Chart figure=move || of_years(1) />
                    <Chart figure=errors />
                    <Table kind=term!("table", "last-year") grid=last_year />
                    <div class="card">
                        <FoldedTable title=t!("table-projection") name="projection" grid=every_year />
                    </div>
                </div>
            </div>
        </Unless>
    }
}
