//! One question: its figures, the answer's field, and its hints.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;

use crate::app::browser::screen::focus_soon;
use crate::app::components::Button;
use crate::app::store::use_store;
use crate::export::formulas::MathMl;
use crate::study::exercise::{Attempt, Examiner, Hint, Marker, Outcome, Question, Verdict};
use crate::text::Text;
use crate::text::exercise::GivenTable;

/// A question in words.
#[derive(Clone, PartialEq)]
pub struct Asked {
    title: String,
    whose: String,
    prompt: String,
    facts: Vec<(String, String)>,
    table: GivenTable,
    hints: Vec<WordedHint>,
    marker: Marker,
}

#[derive(Clone, PartialEq)]
struct WordedHint {
    words: String,
    /// MathML, which holds no user's text.
    formula: Option<String>,
}

impl Asked {
    pub fn new(examiner: Examiner, question: &Question, text: Text) -> Self {
        let hint = |hint: &Hint| match hint {
            Hint::Said(notice) => WordedHint { words: text.notice(notice), formula: None },
            Hint::Symbols(line) => {
                let formula = MathMl { of: line.key, text }.symbolic(&line.formula);
                WordedHint { words: text.hint(line), formula: Some(formula) }
            }
            Hint::Figures(line) => {
                WordedHint { words: String::new(), formula: Some(MathMl { of: line.key, text }.numeric(&line.formula)) }
            }
        };
        Self {
            title: text.get(question.task),
            whose: text.asked_of(examiner, question),
            prompt: text.prompt(question),
            facts: text.given_facts(examiner, question),
            table: text.given_table(examiner, question),
            hints: question.hints.iter().map(hint).collect(),
            marker: question.marker.clone(),
        }
    }
}

#[component]
pub fn QuestionCard(at: usize, asked: Memo<Option<Asked>>, attempt: RwSignal<Attempt>) -> impl IntoView {
    let is_reached = Memo::new(move |_| at <= attempt.read().current());
    let body = move || {
        let asked = asked.get().filter(|_| is_reached.get())?;
        Some(view! {
            <p class="muted">{asked.whose}</p>
            <p>{asked.prompt}</p>
            <Given facts=asked.facts table=asked.table />
            <Answer at hints=asked.hints marker=asked.marker attempt />
        })
    };
    view! {
        <section class="card" class:waiting=move || !is_reached.get() data-question=at + 1>
            <h2>{move || asked.get().map(|asked| format!("{}. {}", at + 1, asked.title))}</h2>
            {body}
        </section>
    }
}

#[component]
fn Given(facts: Vec<(String, String)>, table: GivenTable) -> impl IntoView {
    let fact = |(name, figure): (String, String)| {
        view! {
            <div>
                <dt>{name}</dt>
                <dd>{figure}</dd>
            </div>
        }
    };
    let cell = |figure: String| view! { <td>{figure}</td> };
    let row = move |cells: Vec<String>| view! { <tr>{cells.into_iter().map(cell).collect_view()}</tr> };
    let (lacks_table, lacks_facts) = (table.rows.is_empty(), facts.is_empty());
    let headings = table.headings.into_iter().map(|words| view! { <th scope="col">{words}</th> }).collect_view();
    view! {
        <table class="given" hidden=lacks_table>
            <thead>
                <tr>{headings}</tr>
            </thead>
            <tbody>{table.rows.into_iter().map(row).collect_view()}</tbody>
        </table>
        <dl class="facts" hidden=lacks_facts>
            {facts.into_iter().map(fact).collect_view()}
        </dl>
    }
}

#[component]
fn Answer(at: usize, hints: Vec<WordedHint>, marker: Marker, attempt: RwSignal<Attempt>) -> impl IntoView {
    let store = use_store();
    let tries = Memo::new(move |_| attempt.read().at(at));
    let last = move || tries.read().typed.last().cloned().unwrap_or_default();
    let (typed, marker) = (RwSignal::new(untrack(last)), StoredValue::new(marker));
    let is_unreadable = RwSignal::new(false);
    let mark = move |typed: &str| marker.read_value().mark(&store.text().readings(typed));
    let is_open = move || tries.read().outcome == Outcome::Open;
    // Starting again empties the field too.
    Effect::watch(
        move || tries.read().typed.is_empty(),
        move |is_new, was, _| {
            if *is_new && was == Some(&false) {
                typed.set(String::new())
            }
        },
        false,
    );
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        let verdict = mark(&typed.read());
        is_unreadable.set(verdict == Verdict::NoNumber);
        attempt.write().at_mut(at).answer(&typed.read(), &verdict);
    };
    let said = move || match tries.read().outcome {
        Outcome::Shown => store.text().answer(&marker.read_value()),
        _ if is_unreadable.get() => store.text().verdict(&Verdict::NoNumber),
        _ if tries.read().typed.is_empty() => String::new(),
        _ => store.text().verdict(&mark(&last())),
    };
    let all = hints.len();
    let next_hint = move || {
        store.text().get(if tries.read().hints + 1 < all { msg!("exercise-hint") } else { msg!("exercise-reveal") })
    };
    let take_hint = move |()| {
        attempt.write().at_mut(at).take_hint(all);
        if !is_open() {
            focus_soon("score");
        }
    };
    let hint = |WordedHint { words, formula }| {
        let name = t!("working-formula");
        let formula = formula.map(
            |markup| view! { <div class="formula" tabindex="0" role="group" aria-label=name inner_html=markup></div> },
        );
        view! {
            <p class="muted">{words}</p>
            {formula}
        }
    };
    let tone = move || match tries.read().outcome {
        Outcome::Open => "verdict wrong",
        Outcome::Right => "verdict right",
        Outcome::Shown => "verdict",
    };
    view! {
        <div class="stack" aria-live="polite">
            {move || hints.iter().take(tries.read().hints).cloned().map(hint).collect_view()}
        </div>
        <form class="answer" on:submit=check>
            <label class="field">
                <span>{t!("exercise-answer")}</span>
                <input
                    type="text"
                    autocomplete="off"
                    readonly=move || !is_open()
                    prop:value=typed
                    on:input=move |event| typed.set(event_target_value(&event))
                />
            </label>
            <button type="submit" class="primary" hidden=move || !is_open()>
                {t!("exercise-check")}
            </button>
        </form>
        <p class=tone role="status">
            {said}
        </p>
        <Show when=is_open>
            <Button label=next_hint on_press=take_hint />
        </Show>
    }
}
