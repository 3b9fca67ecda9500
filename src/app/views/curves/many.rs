//! Many fits at once: every region and period, and the forecast from one period to the next.

use leptos::prelude::*;

use super::{Wanted, of_schedule};
use crate::app::components::{Button, Chart, Hint, Table};
use crate::app::store::batch::{Fits, Keep};
use crate::app::store::use_store;
use crate::charts::figures::curves as figures;
use crate::methods::statistics::order_by;
use crate::model::When;
use crate::study::curves::{Forecast, Shape};
use crate::tables::curves as tables;

const MOST_FORECASTS: usize = 4;

#[component]
pub fn EveryFit() -> impl IntoView {
    let store = use_store();
    // A whole country is fitted one sex at a time; a file's schedules are all wanted.
    let keep = Memo::new(move |_| {
        store.of_estimate(|focus, _| (!store.fits_files()).then_some(Keep::Sex(focus.sex))).unwrap_or(Keep::All)
    });
    let fits = Fits::start(store, false, keep);
    let batch = fits.batch;
    // A long table is made again only a few times while its fits come in.
    let stage = Memo::new(move |_| batch.with(|batch| (batch.running, batch.total, batch.done.checked_ilog(3))));
    let grid = move || {
        _ = stage.get();
        let batch = batch.read_untracked();
        // Fits come in as the workers finish them.
        let subject = |at: usize| batch.fits[at].0.subject;
        let place = |at: usize| (subject(at).region, subject(at).when, subject(at).sex);
        let in_order = order_by(batch.fits.len(), &|one, other| place(one).cmp(&place(other)));
        let rows = in_order.into_iter().map(|at| (&batch.fits[at].0, &batch.fits[at].1));
        Some(tables::fits(&store.results.read_untracked().data, rows).without(&[col!("points"), col!("deviance")]))
    };
    view! {
        <Progress fits />
        <Table kind=term!("table", "fits") grid />
    }
}

#[component]
pub fn Progress(fits: Fits) -> impl IntoView {
    let (store, batch) = (use_store(), fits.batch);
    let count = move || {
        let batch = batch.read();
        store.say(&notice!("curves-progress").count("fitted", batch.fits.len()).count("total", batch.total))
    };
    let is_unfinished = move || batch.with(|batch| !batch.running && batch.done < batch.total);
    view! {
        <div class="tools">
            <progress
                aria-label=t!("tab-every-fit")
                max=move || batch.read().total.max(1).to_string()
                value=move || batch.read().done.to_string()
            ></progress>
            <p class="muted">{count}</p>
            <Show when=move || batch.read().running>
                <Button label=t!("cancel") on_press=|()| Fits::cancel() />
            </Show>
            <Show when=is_unfinished>
                <Button label=t!("curves-again") on_press=move |()| fits.start_again() />
            </Show>
        </div>
    }
}

#[component]
pub fn Forecasts(wanted: Wanted) -> impl IntoView {
    let store = use_store();
    let keep = Memo::new(move |_| Keep::PeriodsOf(wanted.get().ok().map(|own| (own.subject.region, own.subject.sex))));
    let batch = Fits::start(store, true, keep).batch;
    let forecasts = Memo::new(move |_| Forecast::all(&batch.read().fits));
    let figure = move |at: usize| {
        let forecast = forecasts.read().get(at)?.clone();
        let When::Period(period) = forecast.0.when else { return None };
        let batch = batch.read();
        let last = batch
            .fits
            .iter()
            .find(|(own, _)| matches!(own.subject.when, When::Period(own) if own.to == period.from))?;
        let next = batch.fits.iter().map(|(own, _)| own).find(|own| own.subject == forecast.0);
        Some(of_schedule(store, last.0.subject, |focus| figures::forecast(focus, last, &forecast, next)))
    };
    let lack = move || {
        let has_none = !batch.read().running && forecasts.read().is_empty();
        wanted.get().err().or_else(|| has_none.then(|| notice!("forecast-needs-periods")))
    };
    let how = move || {
        let is_readable = batch.read().fits.first().is_some_and(|(own, _)| own.shape == Shape::Readable);
        store.text().get(if is_readable { msg!("forecast-how-readable") } else { msg!("forecast-how") })
    };
    let grid =
        move || Some(tables::forecasts(&store.data(), &forecasts.read()).without(&[col!("region"), col!("sex")]));
    view! {
        <Hint when=move || lack().is_some() words=move || lack().map(|notice| store.say(&notice)).unwrap_or_default() />
        <For each=move || 0..forecasts.read().len().min(MOST_FORECASTS) key=|at| *at let:at>
            <Chart figure=move || figure(at) />
        </For>
        <p class="muted">{how}</p>
        <Table kind=term!("table", "forecasts") grid />
    }
}
