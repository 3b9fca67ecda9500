//! What follows the first chart: what the figure holds, its parts, the other recipe's figure, and the cautions.

use leptos::prelude::*;

use super::finding::explain_total;
use crate::app::components::{Card, Fold, Items, Notices};
use crate::app::store::{Store, use_store, words};
use crate::charts::figures::Focus;
use crate::model::{Message, Notice, Step};
use crate::study::Recipe;

/// The id of the element that holds them.
pub const CAUTIONS: &str = "cautions";

/// Regions that were left out, and mortality that cannot be right, are never folded away.
const URGENT: [Message; 18] = [
    msg!("borders-moved"),
    msg!("codes-renamed"),
    msg!("zones-cross"),
    msg!("within-unknown"),
    msg!("extent-differs"),
    msg!("regions-unmatched"),
    msg!("codes-renumbered"),
    msg!("zones-unknown"),
    msg!("reference-unused"),
    msg!("mortality-unused"),
    msg!("mortality-unused-regions"),
    msg!("mortality-far"),
    msg!("life-table-impossible"),
    msg!("countries-guessed"),
    msg!("larger-than-country"),
    msg!("smooth-reference"),
    msg!("cut-for-other-recipe"),
    msg!("country-among-regions"),
];

pub fn is_urgent(notice: &Notice) -> bool {
    notice.is_any(&URGENT)
}

pub fn cautions(store: &'static Store) -> Memo<Vec<Notice>> {
    Memo::new(move |_| {
        let mut all = store.estimate().map(|estimate| estimate.warnings()).unwrap_or_default();
        // Those stand above the figure.
        all.retain(|notice| !notice.is_any(&[msg!("which-country"), msg!("atlas-estimates")]));
        all
    })
}

#[component]
pub fn Basis(cautions: Memo<Vec<Notice>>) -> impl IntoView {
    let store = use_store();
    let summary =
        move || store.say(&notice!("net-warnings").count("count", store.text().notices(&cautions.read()).len()));
    view! {
        <Card title=t!("net-basis")>
            <p class="muted">{move || sentences(store)}</p>
            <Parts />
            <OtherRecipe />
            <Show when=move || !cautions.read().is_empty()>
                <div class="cautions" id=CAUTIONS tabindex="-1">
                    <Fold summary open=move || cautions.read().iter().any(is_urgent)>
                        <Notices notices=cautions />
                    </Fold>
                </div>
            </Show>
        </Card>
    }
}

fn sentences(store: &Store) -> Option<String> {
    store.of_estimate(|Focus { region, sex, text, .. }, estimate| {
        let mut sentences = vec![text.holds(estimate)];
        let has_range = estimate.recipe() == Recipe::Textbook && !estimate.is_zero_by_design(region);
        if let Some(trust) = store.trust.get().filter(|trust| has_range && !trust.alternatives.is_empty()) {
            let range = trust.total(estimate, region, sex);
            let [low, high] = [range.low, range.high].map(|end| text.signed(end, 0));
            sentences.push(text.notice(&notice!("net-range").text("low", low).text("high", high)));
        }
        sentences.extend(estimate.told().filter(|told| told.is_known()).map(|told| text.notice(&told.description())));
        sentences.push(text.notice(&notice!("method-survival").term("source", estimate.survival_source())));
        sentences.extend(text.area(estimate, region));
        Some(sentences.join(" "))
    })
}

#[component]
fn Parts() -> impl IntoView {
    let store = use_store();
    let parts = Memo::new(move |_| {
        store
            .of_estimate(|focus, estimate| Some(focus.text.parts(estimate, focus.region, focus.sex)))
            .unwrap_or_default()
    });
    let part = move |(step, people): (Step, String)| {
        view! {
            <li>
                <button type="button" title=words(step.why()) on:click=move |_| explain_total(store, step)>
                    <strong>{people}</strong>
                    " "
                    <span>{words(step)}</span>
                </button>
            </li>
        }
    };
    view! {
        <Show when=move || !parts.read().is_empty()>
            <ul class="parts" data-testid="net-parts">
                <For each=move || parts.get() key=Clone::clone children=part />
            </ul>
        </Show>
    }
}

/// The other recipe's figure, which unfolds into the reasons for the gap.
#[component]
fn OtherRecipe() -> impl IntoView {
    let store = use_store();
    let gap = Memo::new(move |_| {
        let other = store.other_recipe.get()?;
        store.of_estimate(|Focus { region, sex, text, .. }, own| {
            (own.recipe() != other.recipe()).then(|| text.beside(own, &other, region, sex))
        })
    });
    // It keeps its line while it is computed, so that the charts under it do not jump.
    view! {
        <details class="beside" class:pending=move || gap.read().is_none() data-testid="other-recipe">
            <summary>{move || gap.get().map(|(figure, _)| figure + " ")}{t!("gap-why")}</summary>
            <p>{t!("gap-lead")}</p>
            <ul>
                <Items sentences=move || gap.get().map(|(_, reasons)| reasons).unwrap_or_default() />
            </ul>
        </details>
    }
}
