//! Net migration: the headline, its ages, its regions, its doubts and its steps.

pub mod accuracy;
mod headline;
pub mod regions;

use leptos::prelude::*;

use super::{columns, pair, population, settings, tabs};
use crate::app::page::deferred::{self, Part, deferred};
use crate::app::page::fitting;
use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::button;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{after_its_neighbours, all, group, live, nothing, paragraph, unless, when};
use crate::app::page::state::App;
use crate::charts::figures::{self, Focus};
use crate::export::tables::{area, net as tables};
use crate::model::{RegionId, Scope, Sex};
use crate::study::Estimate;
use crate::study::curves::Observed;

const TABS: &[&str] = &["summary", "regions", "trust", "steps", "accuracy"];

pub fn view(app: App) -> AnyView {
    let content = move |tab: &str| match tab {
        "regions" => all![deferred(app, Part::NetRegions)],
        "trust" => all![deferred(app, Part::NetTrust)],
        "steps" => all![deferred(app, Part::NetSteps)],
        "accuracy" => all![deferred(app, Part::Accuracy)],
        _ => summary(app),
    };
    // Zones can mend two censuses that share no region, so they are offered beside that fault too.
    let zones = when(
        move || app.estimate_fault().is_some_and(|fault| fault.code() == "regions-none-shared"),
        move || deferred(app, Part::Zones),
    );
    let results = unless(app, move || app.estimate_fault(), move || group("results", tabs(app, "net", TABS, content)));
    columns(app, all![headline::headline(app)], move || settings::net(app), all![results, zones])
}

fn summary(app: App) -> Vec<AnyView> {
    let shows_ages =
        move || app.of_estimate(|focus, estimate| Some(estimate.has_measured_ages(focus.region))).unwrap_or(false);
    let unmeasured = move || app.of_estimate(|focus, estimate| estimate.unmeasured_ages(focus.region));
    let by_age = move || {
        let fitted = fitting::on_screen(app, false, move || {
            // The fitter is one more download, which the first chart goes without.
            deferred::has_come().then_some(())?;
            app.of_estimate(|focus, estimate| Observed::of_estimate(estimate, focus.region, focus.sex).ok())
        });
        let rates = move |focus: Focus, estimate: &std::sync::Arc<Estimate>| {
            let fitted = fitted.get().filter(|fitted| {
                Observed::of_estimate(estimate, focus.region, focus.sex).is_ok_and(|own| own == fitted.observed)
            });
            figures::net::rates(
                focus,
                estimate,
                fitted.and_then(|fitted| fitted.fit.ok()).as_ref().map(|fit| &fit.curve),
            )
        };
        let nets = chart(app, move || {
            app.of_estimate(|focus, estimate| figures::net::by_age(focus, estimate, app.trust.get().as_ref()))
        });
        group("results", all![nets, chart(app, move || app.of_estimate(rates))])
    };
    all![
        when(shows_ages, by_age),
        live(move || unmeasured().map_or_else(nothing, |notice| paragraph("hint", app.text().notice(&notice)))),
        when(move || regions::has_map(app), move || deferred(app, Part::Map)),
        pair([regions::ranking(app), after_its_neighbours(move || population::overlaid(app))])
    ]
}

pub fn trust(app: App) -> Vec<AnyView> {
    let with_trust = move |make: &dyn Fn(Focus, &std::sync::Arc<Estimate>, std::sync::Arc<_>) -> Option<_>| {
        app.of_estimate(|focus, estimate| make(focus, estimate, app.trust.get()?))
    };
    let scope = |focus: Focus| vec![Scope::period(focus.region, focus.sex)];
    let agreement = live(move || {
        let of_regions =
            app.of_estimate(|focus, estimate| Some(crate::study::net::trust::ranks_regions(estimate, focus.region)));
        paragraph("muted", app.t(if of_regions == Some(true) { "trust-ranks-regions" } else { "trust-ranks-cohorts" }))
    });
    let whose = ["region", "period", "sex"];
    all![
        chart(app, move || app.of_estimate(|focus, estimate| figures::net::alternatives(
            focus,
            estimate,
            &*app.trust.get()?
        ))),
        table(app, "alternatives", move || with_trust(&|focus, estimate, trust| Some(
            tables::alternatives(estimate, &trust, &scope(focus), app.text()).without(&whose)
        ))),
        agreement,
        table(app, "cohort-ranges", move || {
            with_trust(&|focus, estimate, trust| {
                estimate.has_measured_ages(focus.region).then(|| {
                    tables::cohorts(estimate.clone(), scope(focus), Some(trust)).without(
                        &[
                            &whose[..],
                            &["start", "survivors", "end", "rate", "net_against_area", "net_shared", "set_aside"],
                        ]
                        .concat(),
                    )
                })
            })
        }),
        super::flows::beside_residual(app),
        chart(app, move || app.of_estimate(|focus, estimate| figures::net::balance(focus, estimate))),
    ]
}

pub fn steps(app: App) -> Vec<AnyView> {
    let scopes = |focus: Focus, estimate: &Estimate| {
        let sexes = estimate.sexes().iter().filter(|sex| focus.sex == Sex::Both || **sex == focus.sex);
        sexes.map(|sex| Scope::period(focus.region, *sex)).collect::<Vec<_>>()
    };
    let methods = live(move || {
        let steps = app.of_estimate(|_, estimate| Some(app.text().methods(estimate))).unwrap_or_default();
        view! { <ol class="methods">{steps.into_iter().map(|step| view! { <li>{step}</li> }).collect::<Vec<_>>()}</ol> }
            .into_any()
    });
    let pooled = move || app.of_estimate(|focus, _| Some(focus.region == RegionId::ALL)).unwrap_or(false);
    let everything = move || {
        let estimate = app.results.read_untracked().estimate.clone().ok();
        let grid = estimate.map(|estimate| tables::cohorts(estimate.clone(), tables::scopes(&estimate, false), None));
        grid.into_iter().for_each(|grid| crate::app::page::parts::table::save_csv("net", grid));
    };
    all![
        group(
            "card",
            all![
                crate::app::page::parts::heading(app.t("report-methods")),
                methods,
                paragraph("hint", app.t("steps-how"))
            ]
        ),
        when(pooled, move || paragraph("hint", app.t("steps-choose-region"))),
        table(app, "steps", move || app.of_estimate(|focus, estimate| Some(
            tables::steps(estimate, &scopes(focus, estimate)).ok()?.without(&["region", "period"])
        ))),
        table(app, "area", move || app
            .of_estimate(|focus, estimate| Some(area::rates(estimate, &[focus.region]).without(&["period"])))),
        table(app, "cohorts", move || app.of_estimate(|focus, estimate| Some(
            tables::cohorts(estimate.clone(), scopes(focus, estimate), None).without(&["region", "period"])
        ))),
        group("tools", all![button(app.t("download-all-cohorts"), "plain", everything)]),
        chart(app, move || app.of_estimate(|focus, estimate| figures::net::single_ages(focus, estimate)
            .filter(|_| estimate.has_measured_ages(focus.region)))),
    ]
}
