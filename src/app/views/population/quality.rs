use leptos::prelude::*;

use super::{of_censuses, scopes};
use crate::app::components::{Chart, Hint, Table};
use crate::app::store::use_store;
use crate::charts::figures::{Focus, quality as figures};
use crate::model::{Scope, Sex};
use crate::study::quality::Ranges;
use crate::tables::census as tables;

fn has_single_ages(focus: Focus, years: &[i16]) -> bool {
    let first = focus.data.parts(focus.region).next().unwrap_or(focus.region);
    let counts = years.iter().filter_map(|year| focus.data.count::<f64>(Scope::year(first, focus.sex, *year)));
    counts.into_iter().any(|count| count.by_age.is_single_ages())
}

fn lacks_a_sex(focus: Focus, years: &[i16]) -> bool {
    years.iter().any(|year| focus.data.sexes_counted(focus.region, *year).len() < 2)
}

/// How well ages were reported.
#[component]
pub fn Quality() -> impl IntoView {
    let store = use_store();
    let holds = move |test: fn(Focus, &[i16]) -> bool| {
        of_censuses(store, |focus, years, _| Some(test(focus, years))) == Some(true)
    };
    let indices = move || {
        of_censuses(store, |focus, years, _| {
            let mut own = scopes(focus, years);
            if focus.sex != Sex::Both {
                own.extend(scopes(Focus { sex: Sex::Both, ..focus }, years));
            }
            Some(tables::quality(focus.data, &own, &Ranges::default()).without(&[col!("region")]))
        })
    };
    let by_region = move || {
        of_censuses(store, |focus, years, _| {
            let table =
                || tables::quality_by_region(store.data(), years.to_vec(), focus.sex, has_single_ages(focus, years));
            (focus.data.units().len() > 1).then(table)
        })
    };
    view! {
        <Chart figure=move || of_censuses(store, |focus, years, _| figures::digits(focus, years)) />
        <div class="pair">
            <Chart figure=move || of_censuses(store, |focus, years, _| figures::age_ratios(focus, *years.last()?)) />
            <Chart figure=move || of_censuses(store, |focus, years, _| figures::sex_ratios(focus, years)) />
        </div>
        <Table kind=term!("table", "quality") grid=indices />
        <Hint when=move || !holds(has_single_ages) look="muted" words=t!("quality-needs-single-ages") />
        <Hint when=move || holds(lacks_a_sex) look="muted" words=t!("quality-needs-sexes") />
        <Table kind=term!("table", "quality-by-region") grid=by_region />
    }
}
