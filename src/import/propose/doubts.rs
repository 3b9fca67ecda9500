//! What a proposer assumes, and the one question that it would ask.

use super::selection::Table;
use crate::import::reading::{Fault, Notes};
use crate::import::thresholds::MOST_CHOICES;
use crate::import::{Hints, Question};
use crate::model::{Notice, fold};

#[derive(Clone, Debug, Default)]
pub struct Doubts {
    pub notes: Notes,
    /// The first. The plan is made all the same, so that the table's kind is known.
    pub question: Option<Fault>,
}

impl Doubts {
    pub fn ask(&mut self, question: Question, notice: Notice) {
        self.question.get_or_insert(Fault::asking(question, notice));
    }

    pub fn ask_choice(&mut self, notice: Notice, choice: &Choice) {
        let fault = Fault { choices: choice.offered(), ..Fault::asking(Question::Choice, notice) };
        self.question.get_or_insert(fault);
    }

    /// Asks which of some rival columns to read, and points at one of them.
    pub fn ask_columns(&mut self, table: Table, column: usize, choice: &Choice) {
        let place = table.sheet.place(table.band.header.last().copied().unwrap_or(0), column);
        self.ask_choice(notice!("read-ask-columns").list("columns", choice.values.clone()).at(place), choice);
    }

    pub fn absorb(&mut self, other: Self) {
        self.notes.absorb(other.notes);
        self.question = self.question.take().or(other.question);
    }
}

/// Things of which the user can name one, as `Subject=Value` or by the value alone.
pub struct Choice {
    pub subject: String,
    pub values: Vec<String>,
    /// Answers besides the values, each with its word and its message.
    pub others: Vec<(&'static str, Notice)>,
}

/// The answer that adds all values up.
pub const ADD: &str = "+";
/// The answer that takes each value for a place.
pub const EACH: &str = "*";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    One(usize),
    Add,
    Each,
}

impl Choice {
    fn written(&self, value: &str) -> String {
        if self.subject.is_empty() { value.to_owned() } else { format!("{}={value}", self.subject) }
    }

    fn offered(&self) -> Vec<(String, Notice)> {
        let worded = |value: &String| (self.written(value), notice!("read-choice").text("text", value));
        let others = self.others.iter().map(|(word, notice)| (self.written(word), notice.clone()));
        self.values.iter().take(MOST_CHOICES).map(worded).chain(others).collect()
    }

    /// What the user has answered, if anything.
    pub fn answer(&self, hints: &Hints, doubts: &mut Doubts) -> Option<Answer> {
        let is_exact = |kept: &String, value: &str| kept == value || *kept == self.written(value);
        let is_alike = |kept: &String, value: &str| {
            !fold(value).is_empty() && [fold(value), fold(&self.written(value))].contains(&fold(kept))
        };
        let meaning = |kept: &String| {
            if let Some((word, _)) = self.others.iter().find(|(word, _)| is_exact(kept, word)) {
                return Some(if *word == ADD { Answer::Add } else { Answer::Each });
            }
            let exact = self.values.iter().position(|value| is_exact(kept, value));
            exact.or_else(|| self.values.iter().position(|value| is_alike(kept, value))).map(Answer::One)
        };
        let (kept, answer) = hints.keep.iter().find_map(|kept| Some((kept, meaning(kept)?)))?;
        doubts.notes.answers.push(kept.clone());
        Some(answer)
    }
}
