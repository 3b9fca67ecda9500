//! Each task as a question: the number asked for, and the steps whose numbers are given.

use super::givens::{Givens, rounded};
use super::marking::Marker;
use super::working::{Line, Unfolded};
use super::{Case, Examiner, Task, mistakes};
use crate::model::{AgeGroup, Date, Key, Notice, Scope, Sex, Step};
use crate::study::explain::Context;

/// A step that changes a count by fewer people than these could be skipped unseen.
const LEAST_CHANGE: f64 = 2.0;

#[derive(Clone)]
pub struct Question {
    pub task: Task,
    /// Whom it is about. Flows have no step of their own.
    pub key: Key,
    pub prompt: Notice,
    pub givens: Givens,
    /// In order. The last gives the answer away.
    pub hints: Vec<Hint>,
    pub marker: Marker,
}

#[derive(Clone)]
pub enum Hint {
    Said(Notice),
    /// A step's purpose, and its formula in symbols.
    Symbols(Line),
    /// The same formula with the figures in it.
    Figures(Line),
}

impl<'a> Examiner<'a> {
    /// `None` if the study does not compute that step for the case.
    pub fn question(self, task: Task, case: Case) -> Option<Question> {
        use Step::*;
        let Case { region, sex, age } = case;
        let group = AgeGroup::span(age, self.width());
        let census = Scope { region, sex, year: self.years().first().copied() };
        let period = Scope::period(region, sex);
        let (key, given): (Key, &[Step]) = match task {
            Task::UnknownAges => (self.most_prorated(case)?, &[Counted, Unknown, KnownTotal]),
            Task::Smoothing => (census.key(Smoothed, group), &[Grouped]),
            Task::Whipple => (census.key(Whipple, AgeGroup::ALL), &[Counted]),
            Task::AgeRatio => (census.key(AgeRatio, group), &[CountedGroup]),
            Task::Growth => (period.key(Growth, AgeGroup::ALL), &[Total, DaysBetween]),
            Task::MidYear => (census.key(MidYear, group), &[Corrected, Grouped, Growth, DaysToMidYear]),
            Task::SurvivalRatio => (self.ratio_of_one_table(period.key(Ratio, group))?, &[YearsLived, Start, End]),
            Task::Net => (period.key(Net, group), &[Start, End, Ratio, CountingRatio]),
            Task::Rate => {
                let everyone = Scope::period(region, self.estimate?.everyone());
                (everyone.key(Rate, group), &[Start, End, Net, Forward, Reverse])
            }
            Task::FlowNet | Task::OutRate | Task::Effectiveness => return self.question_of_flows(task, case),
        };
        // The rate of both sexes is worked out from each sex's figures.
        let is_sum = |own: Key| task == Task::Rate && own.scope.sex == Sex::Both && sex != Sex::Both;
        let exact = Unfolded::new(&self.context(), key, &|own| given.contains(&own.step) && !is_sum(own))?;
        self.of_working(task, key, &exact)
    }

    fn of_working(self, task: Task, key: Key, exact: &Unfolded) -> Option<Question> {
        let shown = exact.with(rounded);
        let before = shown.givens.iter().find(|(own, _)| own.age == key.age && own.step != Step::Growth);
        let is_correction = matches!(task, Task::UnknownAges | Task::Smoothing | Task::MidYear);
        let is_idle = is_correction && before.is_some_and(|(_, count)| (count - exact.result()).abs() < LEAST_CHANGE);
        if is_idle || !shown.result().is_finite() {
            return None;
        }
        let givens = if task == Task::Rate {
            Givens::listed(&shown.givens)
        } else {
            Givens::tabled(&self.context(), &shown.givens)
        };
        let scale = if key.step.is_rate() { 100.0 } else { 1.0 };
        // A student may work from the figures on show, or from a spreadsheet that has every digit.
        let mistakes = [&shown, exact].map(|working| mistakes::usual(self, task, working, &givens)).concat();
        let marker = Marker {
            answer: scale * exact.result(),
            from_givens: scale * shown.result(),
            decimals: task.decimals(),
            mistakes: mistakes.into_iter().map(|(mistake, value)| (mistake, scale * value)).collect(),
        };
        let hints = shown.lines.iter().flat_map(|line| [Hint::Symbols(line.clone()), Hint::Figures(line.clone())]);
        Some(Question { task, key, prompt: self.prompt(task, key)?, givens, hints: hints.collect(), marker })
    }

    fn prompt(self, task: Task, key: Key) -> Option<Notice> {
        let day = |year| {
            let when = self.data.count::<f64>(Scope { year: Some(year), ..key.scope })?.when;
            Some(when.date().unwrap_or(Date::mid_year(year)).in_words())
        };
        let notice = match task {
            Task::UnknownAges => notice!("ask-unknown-ages"),
            Task::Smoothing => {
                notice!("ask-smoothing").term("method", Notice::of(self.study.settings.corrections.smoothing))
            }
            Task::Whipple => notice!("ask-whipple"),
            Task::AgeRatio => notice!("ask-age-ratio"),
            Task::Growth => {
                notice!("ask-growth").term("first", day(self.years()[0])?).term("second", day(*self.years().last()?)?)
            }
            Task::MidYear => notice!("ask-mid-year"),
            Task::SurvivalRatio => notice!("ask-survival-ratio").count("years", self.estimate?.years().into()),
            Task::Net => {
                notice!("ask-net").count("years", self.estimate?.years().into()).term("direction", self.direction()?)
            }
            Task::Rate if self.estimate?.settings().per_year => {
                notice!("ask-rate-yearly").count("years", self.estimate?.years().into())
            }
            _ => notice!("ask-rate"),
        };
        Some(notice.text("age", key.age).text("year", self.years().first()?))
    }

    fn direction(self) -> Option<Notice> {
        Some(match self.estimate?.settings().forward_weight {
            1.0 => notice!("direction-forward"),
            0.0 => notice!("direction-reverse"),
            0.5 => notice!("direction-average"),
            weight => notice!("direction-weighted").share("weight", weight),
        })
    }

    fn context(self) -> Context<'a> {
        let settings = &self.study.settings;
        Context {
            data: self.data,
            corrections: &settings.corrections,
            mortality: &settings.mortality,
            estimate: self.estimate,
            given: None,
            projection: None,
        }
    }

    /// The censuses of the estimate, or else the last.
    fn years(self) -> Vec<i16> {
        match self.estimate {
            Some(estimate) => vec![estimate.period().from, estimate.period().to],
            None => Vec::from_iter(self.data.census_years().last().copied()),
        }
    }

    /// In the census with more people of unknown age, and in that census's own groups.
    fn most_prorated(self, Case { region, sex, age }: Case) -> Option<Key> {
        let scopes = self.years().into_iter().map(|year| Scope::year(region, sex, year));
        let counts = scopes.filter_map(|scope| Some((scope, self.data.count::<f64>(scope)?)));
        let (scope, count) = counts.max_by(|(_, one), (_, other)| one.unknown.total_cmp(&other.unknown))?;
        let group = count.by_age.ages().iter().find(|group| group.contains(AgeGroup::single(age)))?;
        Some(scope.key(Step::Prorated, *group))
    }

    /// Where several tables' ratios are averaged, the first table's.
    fn ratio_of_one_table(self, ratio: Key) -> Option<Key> {
        let (key, formula) = self.context().formula(ratio)?;
        let of_table = formula.operands().into_iter().map(|(own, _)| own).find(|own| own.step == Step::TableRatio);
        Some(of_table.unwrap_or(key))
    }
}

impl Task {
    /// Those that its answer is asked to.
    pub(super) fn decimals(self) -> u8 {
        match self {
            Self::UnknownAges | Self::Smoothing | Self::MidYear | Self::Net | Self::FlowNet => 0,
            Self::Whipple | Self::AgeRatio | Self::Effectiveness => 1,
            Self::Growth | Self::Rate | Self::OutRate => 2,
            Self::SurvivalRatio => 5,
        }
    }
}
