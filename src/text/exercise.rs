//! An exercise in words: its questions, their figures, and the summary that a student hands in.

use super::Text;
use crate::model::{AgeGroup, Key, Step};
use crate::study::exercise::{
    Attempt, Examiner, Fact, Givens, Label, Line, Marker, Outcome, Question, Verdict, unit_of,
};

/// The figures of a question that go by age.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct GivenTable {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

#[doc(hidden)]
impl Text {
    /// `Corregidora · Women · 1990 · 20-24`.
    pub fn asked_of(self, examiner: Examiner, question: &Question) -> String {
        self.whose_in(examiner.data, None, question.key)
    }

    /// What is asked, and how precisely.
    pub fn prompt(self, question: &Question) -> String {
        let precision = match question.marker.decimals {
            0 => notice!("ask-whole"),
            decimals => notice!("ask-decimals").count("decimals", decimals.into()),
        };
        format!("{} {}", self.notice(&question.prompt), self.notice(&precision))
    }

    /// What a step is for, and what the symbols of its formula stand for.
    pub fn hint(self, Line { key, computed_as, formula }: &Line) -> String {
        let mut steps: Vec<Step> = formula.operands().iter().map(|(key, _)| key.step).collect();
        steps.sort();
        steps.dedup();
        let legend: Vec<String> = steps.iter().map(|step| format!("{}: {}", step.symbol(), self.get(*step))).collect();
        format!("{}. {} {}.", self.get(key.step), self.get(computed_as.why()), legend.join("; "))
    }

    /// What the figures on show come to, and the study's own result if that rounds to another.
    pub fn answer(self, marker: &Marker) -> String {
        let [shown, exact] = [marker.from_givens, marker.answer].map(|own| self.number(own, marker.decimals));
        let notice =
            if shown == exact { notice!("answer-shown") } else { notice!("answer-shown-both").text("exact", exact) };
        self.notice(&notice.text("answer", shown))
    }

    fn given(self, step: Step, value: f64) -> String {
        let (scale, decimals) = unit_of(step);
        self.number(scale * value, decimals)
    }

    /// Its step, and whatever sets it apart from the number that is asked for.
    fn given_name(self, examiner: Examiner, key: Key, asked: Key) -> String {
        let period = examiner.estimate.map(|estimate| estimate.period());
        let (step, year) = match key.step {
            Step::Start => (self.get(msg!("column-population")), period.map(|period| period.from)),
            Step::End => (self.get(msg!("column-population")), period.map(|period| period.to)),
            Step::Growth => (self.notice(&notice!("rate-per-hundred").text("rate", self.get(key.step))), None),
            step => (self.get(step), key.scope.year.filter(|_| key.scope.year != asked.scope.year)),
        };
        let sex = (key.scope.sex != asked.scope.sex).then(|| self.get(key.scope.sex));
        let region = (key.scope.region != asked.scope.region).then(|| self.region_of(examiner.data, key.scope.region));
        let step = year.map_or(step.clone(), |year| format!("{step} {year}"));
        [Some(step), sex, region].into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    pub fn given_facts(self, examiner: Examiner, question: &Question) -> Vec<(String, String)> {
        let worded = |fact: &Fact| match fact.label {
            Label::Number(key) => (self.given_name(examiner, key, question.key), self.given(key.step, fact.value)),
            Label::Words(words) => (self.get(words), self.number(fact.value, 0)),
        };
        question.givens.facts.iter().map(worded).collect()
    }

    pub fn given_table(self, examiner: Examiner, question: &Question) -> GivenTable {
        let Givens { cells, .. } = &question.givens;
        let mut columns: Vec<Key> = cells.iter().map(|(_, key, _)| Key { age: AgeGroup::ALL, ..*key }).collect();
        let mut ages: Vec<AgeGroup> = cells.iter().map(|(age, ..)| *age).collect();
        columns.sort_by_key(|key| key.step);
        columns.dedup();
        ages.sort();
        ages.dedup();
        let cell = |age: AgeGroup, column: &Key| {
            let found =
                cells.iter().find(|(row, key, _)| *row == age && (key.scope, key.step) == (column.scope, column.step));
            found.map(|(_, key, value)| self.given(key.step, *value)).unwrap_or_default()
        };
        let headings = columns.iter().map(|key| self.given_name(examiner, *key, question.key));
        let row =
            |age: AgeGroup| [age.to_string()].into_iter().chain(columns.iter().map(|key| cell(age, key))).collect();
        GivenTable {
            headings: [self.get(msg!("column-age"))].into_iter().chain(headings).collect(),
            rows: ages.into_iter().map(row).collect(),
        }
    }

    pub fn verdict(self, verdict: &Verdict) -> String {
        match verdict {
            Verdict::Right => self.get(msg!("answer-right")),
            Verdict::Wrong(why) => format!("{} {}", self.get(msg!("answer-wrong")), self.notice(why)),
            Verdict::NoNumber => self.get(msg!("answer-no-number")),
        }
    }

    pub fn score(self, attempt: &Attempt, questions: usize) -> String {
        self.notice(&notice!("exercise-score").count("right", attempt.right()).count("all", questions))
    }

    /// Plain text, with every answer that was tried.
    pub fn attempt_summary(self, examiner: Examiner, questions: &[Question], attempt: &Attempt) -> String {
        let mut lines = vec![
            format!("{}: {}", self.get(msg!("exercise")), self.title(examiner.study, examiner.data)),
            format!("{}: {}", self.get(msg!("exercise-student")), attempt.student),
            self.score(attempt, questions.len()),
        ];
        for (at, question) in questions.iter().enumerate() {
            let tries = attempt.at(at);
            let outcome = match tries.outcome {
                Outcome::Open => notice!("outcome-open"),
                Outcome::Right => notice!("outcome-right"),
                Outcome::Shown => notice!("outcome-shown"),
            };
            lines.push(format!("\n{}. {} ({})", at + 1, self.get(question.task), self.asked_of(examiner, question)));
            lines.push(format!(
                "   {}",
                self.notice(&outcome.count("tries", tries.typed.len()).count("hints", tries.hints))
            ));
            for typed in &tries.typed {
                lines.push(format!("   {typed}: {}", self.verdict(&question.marker.mark(&self.readings(typed)))));
            }
        }
        lines.push(format!("\n{}\n", self.get(msg!("exercise-practice"))));
        lines.join("\n")
    }
}
