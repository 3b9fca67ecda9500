//! The working of a number: its story, its formula, and the way back from it to the cell of a file.

use leptos::either::EitherOf3;
use leptos::prelude::*;

use super::frame::give_back_focus;
use crate::app::browser::screen::focus_soon;
use crate::app::components::{Button, Unbroken};
use crate::app::store::{Store, use_store};
use crate::export::formulas::MathMl;
use crate::model::working::Formula;
use crate::model::{Key, Place};
use crate::study::age_projection::{Base, Projection};
use crate::study::explain::Context;
use crate::study::mortality;
use crate::study::selection::View;
use crate::text::corrections;
use crate::text::story::Story;

/// A sum over a whole country has thousands.
const MOST_OPERANDS: usize = 130;
const DIGITS: u8 = 7;

/// One number's working, in words and markup.
#[derive(Clone, PartialEq)]
struct Explanation {
    story: Option<Story>,
    key: Key,
    value: f64,
    origin: Origin,
    operands: Vec<(Key, f64)>,
}

#[derive(Clone, PartialEq)]
enum Origin {
    /// In words, and as a place to go to.
    Read(String, Place),
    Constant,
    /// In symbols and in numbers, as MathML that holds no user's text.
    Formula([String; 2]),
}

fn explain(store: &Store, wanted: Key) -> Option<Explanation> {
    let text = store.text();
    let data = store.data();
    let estimate = store.estimate().ok();
    let settings = store.study.read_untracked().settings.clone();
    let given = mortality::with_life_tables(&data, &settings.mortality);
    let projection = wanted.step.is_of_projection().then(|| {
        let selection = store.selection.read_untracked();
        let base = Base::on_show(data.clone(), &settings, &selection).ok()?;
        let own = &settings.age_projection;
        Projection::new(base.into(), &own.scenario(selection.scenario), own.years).ok()
    });
    let context = Context {
        data: &data,
        corrections: &settings.corrections,
        mortality: &settings.mortality,
        estimate: estimate.as_deref(),
        given: given.as_ref(),
        projection: projection.as_ref().and_then(Option::as_ref),
    };
    let (key, formula) = context.formula(wanted)?;
    let math = MathMl { of: key, text };
    let origin = match *formula {
        Formula::Read(_, source) => {
            Origin::Read(corrections::provenance(&data, source, text), data.place_as_read(source))
        }
        Formula::Constant(_) => Origin::Constant,
        _ => Origin::Formula([math.symbolic(&formula), math.numeric(&formula)]),
    };
    let story = estimate.and_then(|estimate| text.story(&estimate, wanted));
    Some(Explanation { story, key, value: formula.evaluate(), origin, operands: formula.operands() })
}

fn whose(store: &Store, key: Key) -> String {
    store.text().whose_in(&store.data(), store.estimate().as_deref().ok(), key)
}

#[component]
pub fn Working() -> impl IntoView {
    let store = use_store();
    let trail = store.overlays.trail;
    give_back_focus();
    focus_soon("working-title");
    // A projection is no part of the results, which tell of every other change.
    let scenario =
        Memo::new(move |_| (store.study.read().settings.age_projection.clone(), store.selection.read().scenario));
    let explanation = Memo::new(move |_| scenario.with(|_| explain(store, *trail.read().last()?)));
    let has_led_here = move || trail.read().len() > 1;
    let back = move |()| {
        trail.write().pop();
        focus_soon("working-title");
    };
    view! {
        <aside class="working" aria-label=t!("working")>
            <Button label="×" name=t!("close") look="icon close" on_press=move |()| trail.set(Vec::new()) />
            <Show when=has_led_here>
                <Button label=t!("working-back") look="link" on_press=back />
            </Show>
            <p hidden=move || explanation.read().is_some()>{t!("working-none")}</p>
            {move || explanation.get().map(|explanation| view! { <Explained explanation /> })}
        </aside>
    }
}

#[component]
fn Explained(explanation: Explanation) -> impl IntoView {
    let store = use_store();
    let text = store.text();
    let Explanation { story, key, value, origin, operands } = explanation;
    let title_id = story.is_none().then_some("working-title");
    let per_hundred = key
        .step
        .is_rate()
        .then(|| text.notice(&notice!("rate-per-hundred").text("rate", text.significant(100.0 * value, 4))));
    let (figure, per_person) = match per_hundred {
        Some(rate) => (rate, Some(view! { <p class="muted">{text.get(msg!("working-per-person"))}</p> })),
        None => (text.significant(value, DIGITS), None),
    };
    view! {
        {story.map(|story| view! { <Told story key /> })}
        <h2 id=title_id tabindex="-1">
            {text.get(key.step)}
        </h2>
        <p class="muted">{whose(store, key)}</p>
        <p class="value" data-value=value.to_string()>
            {figure}
        </p>
        <p>{text.get(key.step.why())}</p>
        {per_person}
        <OriginOf origin />
        {(!operands.is_empty()).then(|| view! { <Operands of=key operands /> })}
        <p class="muted">{key.step.source().map(|source| text.get(source))}</p>
    }
}

#[component]
fn Told(story: Story, key: Key) -> impl IntoView {
    let store = use_store();
    let text = store.text();
    let line = |(words, figure)| {
        view! {
            <div>
                <dt>{words}</dt>
                <dd>{figure}</dd>
            </div>
        }
    };
    view! {
        <section class="story">
            <h2 id="working-title" tabindex="-1">
                <Unbroken words=story.title />
            </h2>
            <p class="muted">
                {format!("{} · {}", text.region_of(&store.data(), key.scope.region), text.get(key.scope.sex))}
            </p>
            <dl>{story.lines.into_iter().map(line).collect_view()}</dl>
            <p class="muted">{story.remarks.join(" ")}</p>
        </section>
    }
}

#[component]
fn OriginOf(origin: Origin) -> impl IntoView {
    let store = use_store();
    let formula = |markup: String| {
        let name = t!("working-formula");
        view! { <div class="formula" tabindex="0" role="group" aria-label=name inner_html=markup></div> }
    };
    match origin {
        Origin::Read(words, place) => {
            let see = move |()| {
                store.overlays.spotlight.set(Some(place.clone()));
                store.overlays.close_panels();
                store.show(View::Data);
            };
            EitherOf3::A(view! {
                <p>{words}</p>
                <Button label=t!("working-see-file") on_press=see />
            })
        }
        Origin::Constant => EitherOf3::B(view! { <p class="muted">{t!("working-constant")}</p> }),
        Origin::Formula(both) => EitherOf3::C(both.map(formula)),
    }
}

#[component]
fn Operands(of: Key, operands: Vec<(Key, f64)>) -> impl IntoView {
    let store = use_store();
    let text = store.text();
    let left_out = operands.len().saturating_sub(MOST_OPERANDS);
    let operand = |(key, value): (Key, f64)| {
        let follow = move |_| {
            store.overlays.trail.write().push(key);
            focus_soon("working-title");
        };
        view! {
            <li>
                <button type="button" on:click=follow>
                    <span class="symbol" aria-hidden="true" inner_html=MathMl { of, text }.inline(key)></span>
                    <span>{text.get(key.step)} <small>{whose(store, key)}</small></span>
                    <strong>{text.significant(value, DIGITS)}</strong>
                </button>
            </li>
        }
    };
    let more = (left_out > 0).then(|| text.notice(&notice!("chart-left-out").count("count", left_out)));
    view! {
        <h3>{t!("working-from")}</h3>
        <ul class="operands">{operands.into_iter().take(MOST_OPERANDS).map(operand).collect_view()}</ul>
        <p class="muted">{more}</p>
    }
}
