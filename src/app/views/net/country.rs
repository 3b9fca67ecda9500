//! What a study of whole countries adds to the summary: the earlier decades, the pyramids, and other countries.

use leptos::prelude::*;

use crate::app::components::{Card, Chart, Chips, Picker, country_options};
use crate::app::store::results::every_period;
use crate::app::store::use_store;
use crate::atlas::Country;
use crate::charts::figures::{net, periods, population};

#[component]
pub fn Countries() -> impl IntoView {
    let store = use_store();
    let all = every_period(store);
    let decade = move |at: usize| {
        let figure = move || {
            store.of_estimate(|focus, shown| {
                let all = all.read();
                let mut others = all.consecutive.iter().rev().filter(|own| own.period() != shown.period());
                let figure = net::by_age(focus, others.nth(at)?, None)?;
                // The working that a click opens is that of the period on show.
                Some(figure.without_working())
            })
        };
        view! { <Chart figure /> }
    };
    let pyramids = move || store.of_estimate(|focus, _| population::through_time(focus));
    let comparison = move || {
        store.of_estimate(|focus, shown| {
            (shown.regions().len() > 1)
                .then(|| periods::comparison(focus, std::slice::from_ref(shown), shown.regions()))?
        })
    };
    let names = move || store.study.read().countries().map(|(_, name)| name.to_owned()).collect::<Vec<_>>();
    let add = move |code: String| {
        if let Some(country) = Country::with_code(&code) {
            store.edit(|study| study.add_country(country, store.say(&country.term())));
        }
    };
    view! {
        <Chart figure=pyramids />
        <Card title=t!("countries-compare")>
            <div class="tools">
                <Picker label=t!("countries-add") options=move || country_options(store.text()) on_pick=add />
            </div>
            <Show when=move || { names().len() > 1 }>
                <Chips names on_remove=move |name: String| store.edit(|study| study.remove_country(&name)) />
            </Show>
        </Card>
        <Chart figure=comparison />
        <div class="pair">
            <For each=move || 0..all.read().consecutive.len() key=|at| *at children=decade />
        </div>
    }
}
