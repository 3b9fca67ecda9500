//! What stands above the first chart: the figure with its margin, its sentence, and whatever must be known to read it.

use leptos::prelude::*;

use super::basis::{CAUTIONS, is_urgent};
use crate::app::browser::screen;
use crate::app::components::{Button, Hint};
use crate::app::store::decisions::showing::NetTab;
use crate::app::store::{Store, use_store};
use crate::app::views::assumptions::CountryMenu;
use crate::charts::figures::Focus;
use crate::model::{AgeGroup, Notice, Scope, Step};
use crate::study::net::{Finding, Verdict};

#[derive(Clone, PartialEq)]
struct Total {
    figure: String,
    margin: Option<String>,
    sentence: String,
    unrounded: f64,
    verdict: Verdict,
    /// The working of a net that is zero by construction is not that of the figure shown.
    has_working: bool,
}

fn total(store: &Store) -> Option<Total> {
    store.of_estimate(|Focus { region, sex, text, .. }, estimate| {
        let finding = estimate.finding(region, sex);
        let (figure, margin) = text.figure_and_margin(finding);
        Some(Total {
            figure,
            margin,
            sentence: text.headline(estimate, region, sex),
            unrounded: estimate.total(region, sex),
            verdict: estimate.verdict(region, sex),
            has_working: !matches!(finding, Finding::Shifted(_)),
        })
    })
}

/// Opens the working of one of the total's figures.
pub fn explain_total(store: &Store, step: Step) {
    if let Some(scope) = store.of_estimate(|focus, _| Some(Scope::period(focus.region, focus.sex))) {
        store.overlays.explain(scope.key(step, AgeGroup::ALL));
    }
}

#[component]
pub fn Headline(cautions: Memo<Vec<Notice>>) -> impl IntoView {
    let store = use_store();
    let total = Memo::new(move |_| total(store));
    let margin = move || total.get()?.margin;
    let is = move |verdict| total.get().is_some_and(|total| total.verdict == verdict);
    let has_working = move || total.get().is_some_and(|total| total.has_working);
    let tip = t!("tip-working");
    let change = Memo::new(move |_| {
        let before = store.results.read().before_files.clone()?;
        store.of_estimate(|focus, estimate| focus.text.change(&before, estimate, focus.region, focus.sex))
    });
    let urgent = Memo::new(move |_| cautions.read().iter().filter(|notice| is_urgent(notice)).count());
    let see_cautions = move |()| screen::focus(CAUTIONS);
    view! {
        <Show when=move || store.estimate().is_ok_and(|estimate| estimate.lacks_its_country())>
            <div class="ask-country">
                <p>{t!("country-why")}</p>
                <CountryMenu label=t!("country-question") unchosen=msg!("country-choose") />
            </div>
        </Show>
        <Hint when=move || store.study.read().is_of_countries() words=t!("atlas-estimates") look="hint small" />
        <MovedBorders />
        <div class="finding">
            <div class="figure">
                <button
                    type="button"
                    class="total"
                    class:gain=move || is(Verdict::Gain)
                    class:loss=move || is(Verdict::Loss)
                    disabled=move || !has_working()
                    title=move || has_working().then(|| tip.get())
                    data-testid="net-total"
                    data-value=move || total.get().map(|total| total.unrounded.to_string())
                    on:click=move |_| explain_total(store, Step::NetTotal)
                >
                    {move || total.get().map(|total| total.figure)}
                </button>
                <Show when=move || margin().is_some()>
                    <button
                        type="button"
                        class="margin"
                        title=tip
                        data-testid="net-margin"
                        on:click=move |_| explain_total(store, Step::Margin)
                    >
                        {margin}
                    </button>
                </Show>
            </div>
            <p class="headline">
                {move || total.get().map(|total| total.sentence)} " " <Show when=move || urgent.get() != 0>
                    <Button
                        label=move || store.say(&notice!("net-urgent").count("count", urgent.get()))
                        look="link doubts"
                        on_press=see_cautions
                    />
                </Show>
            </p>
        </div>
        <Show when=move || change.read().is_some()>
            <p class="hint" role="status" data-testid="result-change">
                {move || change.get()}
            </p>
        </Show>
    }
}

/// Offers the mergers that would make the censuses comparable.
#[component]
fn MovedBorders() -> impl IntoView {
    let store = use_store();
    let tab = store.showing::<NetTab>();
    let count = Memo::new(move |_| {
        let estimate = store.estimate().ok().filter(|_| tab.get() != NetTab::Borders)?;
        Some(estimate.suggested_mergers()).filter(|count| *count > 0)
    });
    view! {
        <Show when=move || count.get().is_some()>
            <div class="ask-country ask-borders" data-testid="moved-borders">
                <p>{move || store.say(&notice!("borders-offer").count("count", count.get().unwrap_or(0)))}</p>
                <Button label=t!("borders-see") look="link" on_press=move |()| tab.set(NetTab::Borders) />
                <Button label=t!("borders-accept-all") on_press=move |()| store.accept_borders() />
            </div>
        </Show>
    }
}
