//! What a student has done so far.

use serde::{Deserialize, Serialize};

use super::Verdict;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    #[default]
    Open,
    Right,
    /// The last hint gave it away.
    Shown,
}

/// At one question.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tries {
    pub typed: Vec<String>,
    pub hints: usize,
    pub outcome: Outcome,
}

impl Tries {
    /// What is no number does not count as a try.
    pub fn answer(&mut self, typed: &str, verdict: &Verdict) {
        if self.outcome != Outcome::Open || *verdict == Verdict::NoNumber {
            return;
        }
        self.typed.push(typed.trim().to_owned());
        if *verdict == Verdict::Right {
            self.outcome = Outcome::Right;
        }
    }

    pub fn take_hint(&mut self, all: usize) {
        self.hints = all.min(self.hints + 1);
        if self.hints == all && self.outcome == Outcome::Open {
            self.outcome = Outcome::Shown;
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    pub student: String,
    questions: Vec<Tries>,
}

impl Attempt {
    pub fn at(&self, question: usize) -> Tries {
        self.questions.get(question).cloned().unwrap_or_default()
    }

    pub fn at_mut(&mut self, question: usize) -> &mut Tries {
        self.questions.resize(self.questions.len().max(question + 1), Tries::default());
        &mut self.questions[question]
    }

    /// The first that is open. Later ones wait, since their givens hold its answer.
    pub fn current(&self) -> usize {
        self.questions.iter().take_while(|tries| tries.outcome != Outcome::Open).count()
    }

    pub fn right(&self) -> usize {
        self.questions.iter().filter(|tries| tries.outcome == Outcome::Right).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_answer_that_was_shown_is_never_counted_as_right() {
        let mut attempt = Attempt::default();
        attempt.at_mut(0).answer("x", &Verdict::NoNumber);
        attempt.at_mut(0).take_hint(2);
        assert_eq!((attempt.current(), attempt.at(0).typed.len()), (0, 0));
        attempt.at_mut(0).take_hint(2);
        attempt.at_mut(0).answer("12", &Verdict::Right);
        attempt.at_mut(1).answer("7", &Verdict::Right);
        assert_eq!((attempt.current(), attempt.right(), attempt.at(0).outcome), (2, 1, Outcome::Shown));
    }
}
