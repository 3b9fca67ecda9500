//! An exercise, as a student sees it. Nothing else of the study is on show.

mod question;

use leptos::prelude::*;

use self::question::{Asked, QuestionCard};
use crate::app::browser::{files, storage};
use crate::app::components::{Button, Lacking};
use crate::app::store::{Store, use_store};
use crate::model::{Notice, fold};
use crate::study::exercise::{Attempt, Examiner, Question, Variety};

fn of_questions<T>(store: &Store, student: &str, make: impl FnOnce(Examiner, &[Question]) -> T) -> Result<T, Notice> {
    store.of_examiner(|examiner| {
        let exercise = examiner.study.exercise.as_ref().ok_or_else(|| notice!("study-damaged"))?;
        Ok(make(examiner, &examiner.set(exercise, student)?.1))
    })
}

#[component]
pub fn ExerciseView() -> impl IntoView {
    let store = use_store();
    // Another link is another exercise, with an attempt of its own.
    let slot = Memo::new(move |_| {
        let slot = format!("exercise:{:x}", crc32fast::hash(store.study.read().to_text().as_bytes()));
        store.results.read().had_files().then_some(slot)
    });
    view! {
        <div class="exercise stack" id="content" tabindex="-1">
            <h1>{t!("exercise")} ": " {store.title}</h1>
            <p class="note">{move || store.study.read().note.clone()}</p>
            <p class="muted">{t!("exercise-practice")}</p>
            <For each=move || slot.get() key=String::clone let:slot_name>
                <Worksheet kept_as=slot_name />
            </For>
        </div>
    }
}

/// The attempt is kept in this browser, since a phone reloads a page that was left for the calculator.
#[component]
fn Worksheet(kept_as: String) -> impl IntoView {
    let store = use_store();
    let kept = storage::kept(&kept_as).and_then(|json| serde_json::from_str(&json).ok());
    let attempt = RwSignal::<Attempt>::new(kept.unwrap_or_default());
    Effect::new(move || storage::keep(&kept_as, &serde_json::to_string(&*attempt.read()).unwrap_or_default()));
    let varies = store.study.read_untracked().exercise.as_ref().is_some_and(|own| own.variety != Variety::Same);
    let seed = Memo::new(move |_| match attempt.get().student {
        _ if !varies => Some(String::new()),
        name => Some(name).filter(|name| !name.is_empty()),
    });
    let asked = Memo::new(move |_| {
        let worded = |examiner: Examiner, all: &[Question]| {
            all.iter().map(|own| Asked::new(examiner, own, store.text())).collect()
        };
        seed.get().map_or(Ok(Vec::new()), |seed| of_questions(store, &seed, worded))
    });
    let count = Memo::new(move |_| asked.read().as_ref().map_or(0, Vec::len));
    let card = move |at: usize| {
        let asked = Memo::new(move |_| asked.read().as_ref().ok()?.get(at).cloned());
        view! { <QuestionCard at asked attempt /> }
    };
    let hand_in = move |()| {
        let attempt = attempt.get();
        let summary = |examiner: Examiner, all: &[Question]| store.text().attempt_summary(examiner, all, &attempt);
        if let Ok(summary) = of_questions(store, &seed.get().unwrap_or_default(), summary) {
            let name = fold(&format!("{} {}", store.text().get(msg!("exercise")), attempt.student)).replace(' ', "-");
            files::download(&format!("{name}.txt"), "text/plain", ["\u{feff}", &summary].concat().as_bytes());
        }
    };
    let is_over = move || asked.read().is_err() || (count.get() > 0 && attempt.read().current() >= count.get());
    view! {
        <Student attempt varies />
        <Lacking fault=move || asked.get().err() />
        <For each=move || 0..count.get() key=|at| *at children=card />
        <div class="card" hidden=move || count.get() == 0>
            <h2 id="score" tabindex="-1">
                {move || store.text().score(&attempt.read(), count.get())}
            </h2>
            <div class="tools">
                <Button label=t!("exercise-summary") look="primary" on_press=hand_in />
                <Button label=t!("exercise-again") on_press=move |()| attempt.set(Attempt::default()) />
            </div>
        </div>
        <Show when=is_over>
            <Button
                label=t!("exercise-open-study")
                look="link"
                on_press=move |()| store.edit(|study| study.exercise = None)
            />
        </Show>
    }
}

/// Where the name decides the questions, it is fixed once they are on show.
#[component]
fn Student(attempt: RwSignal<Attempt>, varies: bool) -> impl IntoView {
    let name = Memo::new(move |_| attempt.read().student.clone());
    let typed = RwSignal::new(String::new());
    let is_fixed = move || varies && !name.read().is_empty();
    let take = move || attempt.write().student = typed.get().trim().to_owned();
    Effect::new(move || typed.set(name.get()));
    let submitted = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        take();
    };
    view! {
        <form class="answer" on:submit=submitted>
            <label class="field">
                <span>{t!("exercise-student")}</span>
                <input
                    type="text"
                    autocomplete="off"
                    readonly=is_fixed
                    prop:value=typed
                    on:input=move |event| typed.set(event_target_value(&event))
                    on:change=move |_| {
                        if !varies {
                            take()
                        }
                    }
                />
            </label>
            <button type="submit" class="primary" hidden=move || !varies || is_fixed()>
                {t!("exercise-start")}
            </button>
        </form>
        <p class="muted" hidden=move || !varies || is_fixed()>
            {t!("exercise-name-decides")}
        </p>
    }
}
