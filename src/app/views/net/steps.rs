//! The method, step by step, with every number.

use leptos::prelude::*;

use crate::app::components::{Button, Card, Chart, Hint, Items, Table, Takeaway};
use crate::app::store::use_store;
use crate::charts::figures::{Focus, net as figures};
use crate::model::{RegionId, Scope, Sex, Term};
use crate::study::Estimate;
use crate::tables::{area, net as tables};

const WHOSE: [Term; 2] = [col!("region"), col!("period")];

fn scopes(focus: Focus, estimate: &Estimate) -> Vec<Scope> {
    let sexes = estimate.sexes().iter().filter(|sex| focus.sex == Sex::Both || **sex == focus.sex);
    sexes.map(|sex| Scope::period(focus.region, *sex)).collect()
}

#[component]
pub fn Steps() -> impl IntoView {
    let store = use_store();
    let methods = move || store.estimate().map(|estimate| store.text().methods(&estimate)).unwrap_or_default();
    let is_pooled = move || store.of_estimate(|focus, _| Some(focus.region)) == Some(RegionId::ALL);
    let steps = move || {
        store.of_estimate(|focus, estimate| {
            Some(tables::steps(estimate, &scopes(focus, estimate)).ok()?.without(&WHOSE))
        })
    };
    let area = move || {
        store.of_estimate(|focus, estimate| Some(area::rates(estimate, &[focus.region]).without(&[col!("period")])))
    };
    let cohorts = move || {
        store.of_estimate(|focus, estimate| {
            Some(tables::cohorts(estimate.clone(), scopes(focus, estimate), None).without(&WHOSE))
        })
    };
    let save_all = move |()| {
        if let Ok(estimate) = store.estimate() {
            Takeaway::Csv("net", tables::cohorts(estimate.clone(), tables::scopes(&estimate, false), None)).give(store);
        }
    };
    let single_ages = move || {
        store.of_estimate(|focus, estimate| {
            estimate.has_measured_ages(focus.region).then(|| figures::single_ages(focus, estimate))?
        })
    };
    view! {
        <Card title=t!("report-methods")>
            <ol class="methods">
                <Items sentences=methods />
            </ol>
            <p class="hint">{t!("steps-how")}</p>
        </Card>
        <Hint when=is_pooled words=t!("steps-choose-region") />
        <Table kind=term!("table", "steps") grid=steps />
        <Table kind=term!("table", "area") grid=area />
        <Table kind=term!("table", "cohorts") grid=cohorts />
        <div class="tools">
            <Button label=t!("download-all-cohorts") on_press=save_all />
        </div>
        <Chart figure=single_ages />
    }
}
