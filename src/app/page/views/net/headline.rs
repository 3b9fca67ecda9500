//! What leads net migration: the recipe, the figure with its margin and parts, the other recipe's, and the cautions.

use std::sync::Arc;

use leptos::prelude::*;

use crate::app::page::parts::{all, folded, group, keyed, live, nothing, notice_list, paragraph, when};
use crate::app::page::state::App;
use crate::app::page::views::settings;
use crate::charts::figures::Focus;
use crate::methods::Choice;
use crate::model::{AgeGroup, Notice, Scope, Step};
use crate::study::net::{Finding, Verdict};
use crate::study::{Estimate, Recipe};

/// Regions that were left out, and mortality that cannot be right, are never folded away.
const URGENT: [&str; 13] = [
    "regions-unmatched",
    "codes-renumbered",
    "zones-unknown",
    "reference-unused",
    "mortality-unused",
    "mortality-unused-regions",
    "mortality-far",
    "life-table-impossible",
    "countries-guessed",
    "larger-than-country",
    "smooth-reference",
    "cut-for-other-recipe",
    "country-among-regions",
];

pub fn headline(app: App) -> AnyView {
    let of_estimate = move |draw: fn(App, Focus, &Arc<Estimate>) -> Option<AnyView>| {
        live(move || app.of_estimate(|focus, estimate| draw(app, focus, estimate)).unwrap_or_else(nothing))
    };
    let asks = move || app.results.read().estimate.as_ref().is_ok_and(|estimate| estimate.lacks_its_country());
    let question = move || {
        group(
            "ask-country",
            all![paragraph("", app.t("country-why")), settings::country(app, "country-question", "country-choose")],
        )
    };
    all![
        when(move || app.results.read().data.periods().is_ok(), move || recipes(app)),
        of_estimate(change),
        when(asks, question),
        of_estimate(finding),
        of_estimate(parts),
        of_estimate(details),
        beside(app),
        cautions(app),
    ]
    .into_any()
}

fn recipes(app: App) -> AnyView {
    let button = move |recipe: Recipe| {
        let is_chosen = move || (app.study.read().settings.recipe == recipe).to_string();
        let choose = move |_| {
            app.end_gesture();
            app.edit("recipe", &|study| study.settings.recipe = recipe);
        };
        let (id, name) = (format!("recipe-{}", recipe.name()), app.text().term("recipe", recipe.name()));
        view! { <button type="button" data-testid=id aria-pressed=is_chosen on:click=choose>{name}</button> }
    };
    view! {
        <div class="recipes">
            <span id="recipe-label">{app.t("setting-recipe")}</span>
            <div class="segments" role="group" aria-labelledby="recipe-label">
                {[Recipe::Recommended, Recipe::Textbook].map(button)}
            </div>
        </div>
    }
    .into_any()
}

fn change(app: App, Focus { region, sex, text, .. }: Focus, estimate: &Arc<Estimate>) -> Option<AnyView> {
    let before = app.results.read().before_files.clone()?;
    let words = text.change(&before, estimate, region, sex)?;
    Some(view! { <p class="hint" role="status" data-testid="result-change">{words}</p> }.into_any())
}

fn finding(app: App, Focus { region, sex, text, .. }: Focus, estimate: &Arc<Estimate>) -> Option<AnyView> {
    let finding = estimate.finding(region, sex);
    let class = match estimate.verdict(region, sex) {
        Verdict::Gain => "total gain",
        Verdict::Loss => "total loss",
        Verdict::Unclear => "total",
    };
    let explain = move |step| move |_| app.explain(Scope::period(region, sex).key(step, AgeGroup::ALL));
    let (figure, margin) = text.figure_and_margin(finding);
    let (net, tip) = (estimate.total(region, sex).to_string(), app.t("tip-working"));
    let margin = margin.map(|margin| {
        view! { <button type="button" class="margin" title=tip.clone() data-testid="net-margin" on:click=explain(Step::Margin)>{margin}</button> }
    });
    let number = match finding {
        // The working of the net, which is zero, is not that of this figure.
        Finding::Shifted(_) => view! { <span class="total" data-testid="net-total" data-value=net>{figure}</span> }.into_any(),
        _ => view! { <button type="button" class=class title=tip data-testid="net-total" data-value=net on:click=explain(Step::NetTotal)>{figure}</button> }.into_any(),
    };
    let sentence = paragraph("headline", text.headline(estimate, region, sex));
    Some(group("finding", all![group("figure", all![number, margin]), sentence]))
}

fn parts(app: App, Focus { region, sex, text, .. }: Focus, estimate: &Arc<Estimate>) -> Option<AnyView> {
    let part = |(step, people): (Step, String)| {
        let explain = move |_| app.explain(Scope::period(region, sex).key(step, AgeGroup::ALL));
        view! {
            <li><button type="button" title=text.term("why", step.name()) on:click=explain>
                <strong>{people}</strong>" "<span>{text.term("step", step.name())}</span>
            </button></li>
        }
    };
    let parts: Vec<_> = text.parts(estimate, region, sex).into_iter().map(part).collect();
    (!parts.is_empty()).then(|| view! { <ul class="parts" data-testid="net-parts">{parts}</ul> }.into_any())
}

fn details(app: App, Focus { region, sex, text, .. }: Focus, estimate: &Arc<Estimate>) -> Option<AnyView> {
    let mut sentences = vec![text.holds(estimate)];
    let has_range = estimate.recipe() == Recipe::Textbook && !estimate.is_zero_by_design(region);
    if let Some(trust) = app.trust.get().filter(|trust| has_range && !trust.alternatives.is_empty()) {
        let range = trust.total(estimate, region, sex);
        let [low, high] = [range.low, range.high].map(|end| text.signed(end, 0));
        sentences.push(text.notice(&Notice::new("net-range").text("low", low).text("high", high)));
    }
    sentences.extend(estimate.told().filter(|told| told.is_known()).map(|told| text.notice(&told.description())));
    sentences.push(text.notice(&Notice::new("method-survival").term("source", estimate.survival_source())));
    sentences.extend(text.area(estimate, region));
    Some(paragraph("muted", sentences.join(" ")))
}

/// The other recipe's figure, which unfolds into the reasons for the gap.
fn beside(app: App) -> AnyView {
    let words = Memo::new(move |_| {
        let other = app.other_recipe.get()?;
        app.of_estimate(|Focus { region, sex, text, .. }, own| {
            (own.recipe() != other.recipe()).then(|| text.beside(own, &other, region, sex))
        })
    });
    let figure = move || words.get().map(|(figure, _)| format!("{figure} {}", app.t("gap-why")));
    let reasons = move || {
        let reasons = words.get().into_iter().flat_map(|(_, reasons)| reasons);
        reasons.map(|reason| view! { <li>{reason}</li> }).collect::<Vec<_>>()
    };
    // It keeps its line while it is computed, so that the charts under it do not jump.
    view! {
        <details class="beside" class:pending=move || words.read().is_none() data-testid="other-recipe">
            <summary>{move || figure().unwrap_or_else(|| app.t("gap-why"))}</summary>
            <p>{app.t("gap-lead")}</p>
            <ul>{reasons}</ul>
        </details>
    }
    .into_any()
}

fn cautions(app: App) -> AnyView {
    let notices = Memo::new(move |_| {
        let mut all = app.results.read().estimate.as_ref().map(|estimate| estimate.warnings()).unwrap_or_default();
        // That one is asked above.
        all.retain(|notice| notice.code() != "which-country");
        all
    });
    let urgent = move || notices.read().iter().any(|notice| URGENT.contains(&notice.code()));
    let list = move || live(move || notice_list(app, "warning", &notices.read()));
    keyed(
        move || format!("{} {}", notices.read().len(), urgent()),
        move |_| match notices.read().len() {
            0 => nothing(),
            count => {
                let summary = app.text().notice(&Notice::new("net-warnings").count("count", count));
                group("cautions", all![folded(summary, urgent(), list)])
            }
        },
    )
}
