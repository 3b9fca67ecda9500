//! Many fits at once: every region and period, and the forecast from one period to the next.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use super::{fits_files, of_schedule};
use crate::app::page::browser::spawn;
use crate::app::page::fitting::{Batch, cancel_batch, fit_batch};
use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::button;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{all, group, live, nothing, paragraph, when};
use crate::app::page::results::{Turns, every_period};
use crate::app::page::state::App;
use crate::charts::figures::curves as figures;
use crate::export::tables::curves as tables;
use crate::methods::rogers_castro::Kind;
use crate::methods::statistics::order_by;
use crate::model::{Notice, RegionId, Sex, When};
use crate::study::Estimate;
use crate::study::curves::{self, CurveSettings, FORECAST_MODEL, Forecast, Observed, Subject};

#[derive(Clone, Copy, PartialEq)]
enum Keep {
    All,
    Sex(Sex),
    PeriodsOf(Option<(RegionId, Sex)>),
}

/// Fits every schedule that `keep` lets through, the selected region's first, and again whenever they change.
/// Setting the second signal starts it over.
fn fit_all(app: App, same_model: bool, keep: Memo<Keep>) -> (RwSignal<Batch>, RwSignal<()>) {
    let (batch, again, estimates, latest) =
        (RwSignal::new(Batch::default()), RwSignal::new(()), every_period(app), Rc::default());
    let settings = Memo::new(move |_| {
        let own = app.study.read().settings.curves.clone();
        (
            CurveSettings { manual: Vec::new(), model: own.model.or(same_model.then_some(FORECAST_MODEL)), ..own },
            fits_files(app),
        )
    });
    on_cleanup(cancel_batch);
    Effect::new(move || {
        again.track();
        let (turns, (settings, from_files), data, estimates) =
            (Turns::begin(&latest), settings.get(), app.results.read().data.clone(), estimates.get());
        cancel_batch();
        let own = |estimate: &Arc<Estimate>| {
            let when = When::Period(estimate.period());
            crate::export::tables::net::scopes(
                estimate,
                estimate.has_measured_ages(RegionId::ALL) && estimate.regions().len() > 1,
            )
            .into_iter()
            .map(move |scope| (Subject { region: scope.region, when, sex: scope.sex }, Kind::Net))
        };
        let mut all: Vec<(Subject, Kind)> =
            if from_files { curves::dropped(&data, &settings) } else { estimates.iter().flat_map(own).collect() };
        let keep = keep.get();
        all.retain(|(subject, _)| match keep {
            Keep::All => true,
            Keep::Sex(sex) => subject.sex == sex,
            Keep::PeriodsOf(own) => own == Some((subject.region, subject.sex)),
        });
        let first = app.selection.read_untracked().region.as_deref().and_then(|label| data.find(label));
        let (mut all, rest): (Vec<_>, Vec<_>) = all.into_iter().partition(|(subject, _)| Some(subject.region) == first);
        all.extend(rest);
        spawn(async move {
            let job = |at: usize| {
                let (subject, kind) = all[at];
                let of_estimate = || {
                    Observed::of_estimate(
                        estimates.iter().find(|own| When::Period(own.period()) == subject.when)?,
                        subject.region,
                        subject.sex,
                    )
                    .ok()
                };
                let observed = if from_files { Observed::of_file(&data, subject, kind).ok() } else { of_estimate() }?;
                let options = observed.options(&settings);
                Some((observed, options))
            };
            fit_batch(app, batch, &turns, all.len(), &job).await;
        });
    });
    (batch, again)
}

fn progress(app: App, (batch, again): (RwSignal<Batch>, RwSignal<()>)) -> AnyView {
    let words = move || {
        let batch = batch.read();
        app.text().notice(&Notice::new("curves-progress").count("fitted", batch.fits.len()).count("total", batch.total))
    };
    let (running, unfinished) =
        (move || batch.read().running, move || batch.with(|batch| !batch.running && batch.done < batch.total));
    let bar = view! { <progress aria-label=app.t("tab-every-fit") max=move || batch.read().total.max(1).to_string() value=move || batch.read().done.to_string()></progress> };
    let cancel = when(running, move || button(app.t("cancel"), "plain", cancel_batch));
    group(
        "tools",
        all![
            bar,
            live(move || paragraph("muted", words())),
            cancel,
            when(unfinished, move || button(app.t("curves-again"), "plain", move || again.set(())))
        ],
    )
}

pub fn every_fit(app: App) -> Vec<AnyView> {
    // A whole country is fitted one sex at a time; a file's schedules are all wanted.
    let keep = Memo::new(move |_| {
        app.of_estimate(|focus, _| (!fits_files(app)).then_some(Keep::Sex(focus.sex))).unwrap_or(Keep::All)
    });
    let (batch, again) = fit_all(app, false, keep);
    // A long table is made again only a few times while its fits come in.
    let stage = Memo::new(move |_| batch.with(|batch| (batch.running, batch.total, batch.done.checked_ilog(3))));
    let fits = move || {
        stage.get();
        let batch = batch.read_untracked();
        // Fits come in as the workers finish them.
        let subject = |at: usize| batch.fits[at].0.subject;
        let place = |at: usize| (subject(at).region, subject(at).when, subject(at).sex);
        let in_order = order_by(batch.fits.len(), &|one, other| place(one).cmp(&place(other)));
        let fits = in_order.into_iter().map(|at| (subject(at), &batch.fits[at].1));
        Some(tables::fits(&app.results.read_untracked().data, fits).without(&["points", "deviance"]))
    };
    all![progress(app, (batch, again)), table(app, "fits", fits)]
}

pub fn forecast(app: App, wanted: Memo<Result<Observed, Notice>>) -> Vec<AnyView> {
    let keep = Memo::new(move |_| {
        Keep::PeriodsOf(wanted.read().as_ref().ok().map(|own| (own.subject.region, own.subject.sex)))
    });
    let (batch, _) = fit_all(app, true, keep);
    let forecasts = Memo::new(move |_| Forecast::all(&batch.read().fits));
    let figure = move |at: usize| {
        let (batch, forecast) = (batch.read(), forecasts.read().get(at)?.clone());
        let When::Period(period) = forecast.0.when else { return None };
        let last = batch
            .fits
            .iter()
            .find(|(own, _)| matches!(own.subject.when, When::Period(own) if own.to == period.from))?;
        let next = batch.fits.iter().map(|(own, _)| own).find(|own| own.subject == forecast.0);
        Some(of_schedule(app, &last.0, |focus| figures::forecast(focus, last, &forecast, next)))
    };
    let nothing_to_carry = live(move || match (wanted.get(), batch.read().running || !forecasts.read().is_empty()) {
        (Err(fault), _) => paragraph("hint", app.text().notice(&fault)),
        (_, false) => paragraph("hint", app.t("forecast-needs-periods")),
        _ => nothing(),
    });
    let mut parts = all![paragraph("muted", app.t("forecast-how")), nothing_to_carry];
    parts.extend((0..4).map(|at| chart(app, move || figure(at))));
    parts.push(table(app, "forecasts", move || {
        Some(tables::forecasts(&app.results.read().data, &forecasts.read()).without(&["region", "sex"]))
    }));
    parts
}
