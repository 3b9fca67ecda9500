//! The way to answer what a file asks.

use leptos::prelude::*;

use super::cell::CellEditor;
use super::file::File;
use super::hints::{HintField, alternatives};
use crate::app::browser::files;
use crate::app::components::{Button, Options};
use crate::app::store::decisions::hints::Hint;
use crate::app::store::use_store;
use crate::import::{Hints, Question};
use crate::model::{Date, Fact, Notice};
use crate::text::Text;

/// More answers than these go in a menu.
const MOST_BUTTONS: usize = 8;

/// The days that a question about a date mentions.
fn days_in(fault: &Notice, text: Text) -> Options {
    let day = |(_, fact): (&str, &Fact)| match fact {
        Fact::Text(day) => Some((day.clone(), text.date(Date::from_iso(day)?))),
        _ => None,
    };
    fault.facts().filter_map(day).collect()
}

/// The answers that one click can give, if they are few or in the file's own words.
fn answers(file: File, question: Question, text: Text) -> Option<Options> {
    let options = match question {
        Question::Choice => {
            let worded = |(value, words): &(String, Notice)| (value.clone(), text.notice(words));
            return file.of_reading(|own| Some(own.choices.iter().map(worded).collect()));
        }
        Question::Date => days_in(&file.fault()?, text),
        _ => alternatives(file, Hint::answering(question)?, text),
    };
    (options.len() <= MOST_BUTTONS).then_some(options)
}

fn take_answer(hints: &mut Hints, question: Question, value: &str) {
    match (question, Hint::answering(question)) {
        (Question::Date, _) => hints.dates.extend(Date::from_iso(value)),
        (_, Some(hint)) => _ = hint.take(hints, value),
        (_, None) => hints.keep.push(value.to_owned()),
    }
}

#[component]
pub fn Asked(file: File) -> impl IntoView {
    let store = use_store();
    let question = Memo::new(move |_| file.of_reading(|own| own.question));
    let buttons =
        Memo::new(move |_| question.get().and_then(|own| answers(file, own, store.text())).unwrap_or_default());
    let answer = move |value: &str| {
        if let Some(question) = question.get() {
            file.correct(|hints| take_answer(hints, question, value));
        }
    };
    let field = move || question.get().and_then(Hint::answering).filter(|_| buttons.read().is_empty());
    let cell = move || {
        let place = file.fault().filter(|_| question.get() == Some(Question::Cell))?.place()?.clone();
        Some((place.sheet, place.cell?))
    };
    view! {
        <Show when=move || question.get().is_some()>
            <div class="tools question">
                <For each=move || buttons.get() key=Clone::clone let((value, label))>
                    <Button label on_press=move |()| answer(&value) />
                </For>
                <For each=field key=|hint| *hint let:hint>
                    <HintField file hint />
                </For>
                // Leaving the field is what sends the answer; the button gives a finger somewhere to go.
                <Show when=move || field().and_then(Hint::typed).is_some()>
                    <Button label=t!("data-answer") look="primary" on_press=|()| {} />
                </Show>
                <For each=cell key=|(sheet, cell)| (sheet.clone(), cell.address()) let((sheet, cell))>
                    <CellEditor file sheet cell />
                </For>
                <Show when=move || question.get() == Some(Question::OtherFiles)>
                    <Button label=t!("data-other-pieces") look="primary" on_press=|()| files::pick() />
                </Show>
            </div>
        </Show>
    }
}
