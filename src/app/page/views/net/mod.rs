//! Net migration: the headline, its ages, its regions, its doubts and its steps.

pub mod regions;

use leptos::prelude::*;

use super::{columns, pair, population, settings, tabs};
use crate::app::page::deferred::{self, Part, deferred};
use crate::app::page::fitting;
use crate::app::page::parts::chart::chart;
use crate::app::page::parts::controls::button;
use crate::app::page::parts::table::table;
use crate::app::page::parts::{
    after_its_neighbours, all, folded, group, keyed, live, nothing, notice_list, paragraph, unless, when,
};
use crate::app::page::state::App;
use crate::charts::figures::{self, Focus};
use crate::export::tables::net as tables;
use crate::model::{AgeGroup, Notice, RegionId, Scope, Sex, Step};
use crate::study::Estimate;
use crate::study::curves::Observed;

const TABS: &[&str] = &["summary", "regions", "trust", "steps"];

pub fn view(app: App) -> AnyView {
    let content = move |tab: &str| match tab {
        "regions" => all![deferred(app, Part::NetRegions)],
        "trust" => all![deferred(app, Part::NetTrust)],
        "steps" => all![deferred(app, Part::NetSteps)],
        _ => summary(app),
    };
    // Zones can mend two censuses that share no region, so they are offered beside that fault too.
    let zones = when(
        move || app.estimate_fault().is_some_and(|fault| fault.code() == "regions-none-shared"),
        move || deferred(app, Part::Zones),
    );
    let results = unless(app, move || app.estimate_fault(), move || group("results", tabs(app, "net", TABS, content)));
    columns(app, all![headline(app)], move || settings::net(app), all![results, zones])
}

fn headline(app: App) -> AnyView {
    let text = app.text();
    let total = live(move || {
        let figure = app.of_estimate(|focus @ Focus { region, sex, .. }, estimate| {
            let (net, key) = (estimate.total(region, sex), Scope::period(region, sex).key(Step::NetTotal, AgeGroup::ALL));
            let class = if net.abs() < 0.5 { "total" } else if net < 0.0 { "total loss" } else { "total gain" };
            let number = view! { <button type="button" class=class title=app.t("tip-working") data-testid="net-total" data-value=net.to_string() on:click=move |_| app.explain(key)>{text.signed(net, 0)}</button> };
            let source = text.notice(&Notice::new("method-survival").term("source", estimate.survival_source()));
            let range = app.trust.get().filter(|trust| !trust.alternatives.is_empty() && !estimate.is_zero_by_design(focus.region)).map(|trust| trust.total(estimate, region, sex));
            let range = range.map(|range| text.notice(&Notice::new("net-range").text("low", text.signed(range.low, 0)).text("high", text.signed(range.high, 0))));
            let details = [range.unwrap_or_default(), source, app.t("net-holds")].join(" ");
            Some(all![group("finding", all![number, paragraph("headline", text.headline(estimate, region, sex))]), paragraph("muted", details)].into_any())
        });
        figure.unwrap_or_else(nothing)
    });
    let notices = Memo::new(move |_| {
        app.results.read().estimate.as_ref().map(|estimate| estimate.warnings()).unwrap_or_default()
    });
    // Regions that were left out are never folded away.
    let urgent = move || {
        notices.read().iter().any(|notice| {
            matches!(
                notice.code(),
                "regions-unmatched" | "mortality-unused" | "life-table-impossible" | "zones-unknown"
            )
        })
    };
    let cautions = keyed(
        move || format!("{} {}", notices.read().len(), urgent()),
        move |_| match notices.read().len() {
            0 => nothing(),
            count => group(
                "cautions",
                all![folded(text.notice(&Notice::new("net-warnings").count("count", count)), urgent(), move || live(
                    move || notice_list(app, "warning", &notices.read())
                ))],
            ),
        },
    );
    all![total, cautions].into_any()
}

fn summary(app: App) -> Vec<AnyView> {
    let shows_ages =
        move || app.of_estimate(|focus, estimate| Some(!estimate.is_zero_by_design(focus.region))).unwrap_or(false);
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
        when(move || !shows_ages(), move || paragraph("hint", app.t("net-choose-region"))),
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
                (!estimate.is_zero_by_design(focus.region)).then(|| {
                    tables::cohorts(estimate.clone(), scope(focus), Some(trust))
                        .without(&[&whose[..], &["start", "survivors", "end", "rate"]].concat())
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
        table(app, "cohorts", move || app.of_estimate(|focus, estimate| Some(
            tables::cohorts(estimate.clone(), scopes(focus, estimate), None).without(&["region", "period"])
        ))),
        group("tools", all![button(app.t("download-all-cohorts"), "plain", everything)]),
        chart(app, move || app.of_estimate(|focus, estimate| figures::net::single_ages(focus, estimate)
            .filter(|_| !estimate.is_zero_by_design(focus.region)))),
    ]
}
