//! An exercise: steps of the method that a student works out for one region and cohort.
//!
//! A study holds only the teacher's choices. Questions and answers are computed from it, as any other result is.

mod attempt;
mod flows;
mod givens;
mod marking;
mod mistakes;
mod questions;
mod ready;
mod working;

use serde::{Deserialize, Serialize};

use super::data::Data;
use super::{Estimate, Study};
use crate::methods::{Choice, choice};
use crate::model::{Kind, Notice, RegionId, Sex, fold};
pub use attempt::{Attempt, Outcome, Tries};
pub use givens::{Fact, Givens, Label, unit_of};
pub use marking::{Marker, Verdict};
pub use questions::{Hint, Question};
pub use working::Line;

/// The first ages of the cohorts that can be asked about. Every formula has its neighbours there.
const AGES: std::ops::RangeInclusive<u16> = 10..=55;
/// A student's case is sought among so many, and is else the teacher's.
const MOST_TRIED: usize = 60;

choice! {
    /// In the order of the method.
    Task in "task" {
        UnknownAges = "unknown-ages",
        Smoothing = "smoothing",
        Whipple = "whipple",
        AgeRatio = "age-ratio",
        Growth = "growth",
        MidYear = "mid-year",
        SurvivalRatio = "survival-ratio",
        #[default]
        Net = "net",
        Rate = "rate",
        FlowNet = "flow-net",
        OutRate = "out-rate",
        Effectiveness = "effectiveness",
    }
}

choice! {
    /// What differs from one student to the next.
    Variety in "variety" {
        #[default]
        Same = "same",
        Cohort = "cohort",
        Region = "region",
        Both = "both",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub tasks: Vec<Task>,
    /// Its key.
    pub region: String,
    pub sex: Sex,
    /// The cohort's first age.
    pub age: u16,
    pub variety: Variety,
}

impl Exercise {
    /// The same for every student, on the cohort that starts at 20. Its tasks go in the order of the method.
    pub fn new(tasks: &[Task], region: String, sex: Sex) -> Self {
        let tasks = Task::ALL.iter().copied().filter(|task| tasks.contains(task)).collect();
        Self { tasks, region, sex, age: 20, variety: Variety::Same }
    }
}

/// Whom one student's questions are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Case {
    pub region: RegionId,
    pub sex: Sex,
    pub age: u16,
}

/// A study with its results, from which questions are made.
#[derive(Clone, Copy)]
pub struct Examiner<'a> {
    pub study: &'a Study,
    pub data: &'a Data,
    pub estimate: Option<&'a Estimate>,
}

impl Examiner<'_> {
    pub fn regions(self) -> Vec<RegionId> {
        match self.estimate {
            Some(estimate) => estimate.regions().to_vec(),
            None if self.data.has(Kind::Population) => self.data.units().to_vec(),
            None => self.flows(Sex::Both).map_or(Vec::new(), |flows| flows.regions),
        }
    }

    /// Those that the method follows one by one.
    pub fn sexes(self) -> Vec<Sex> {
        let counted = match (self.estimate, self.data.census_years().last()) {
            (Some(estimate), _) => estimate.aligned().coverage.sexes.clone(),
            (None, Some(year)) => self.data.sexes_counted(RegionId::ALL, *year),
            (None, None) => Vec::new(),
        };
        if counted.is_empty() { vec![Sex::Both] } else { counted }
    }

    pub fn width(self) -> u16 {
        self.estimate.map_or(5, |estimate| estimate.aligned().width)
    }

    pub fn ages(self) -> Vec<u16> {
        AGES.step_by(self.width().into()).collect()
    }

    /// One student's case and questions. The same name always gives the same, and the next number the next case.
    pub fn set(self, exercise: &Exercise, student: &str) -> Result<(Case, Vec<Question>), Notice> {
        let lacking = || notice!("exercise-no-region").region(&exercise.region);
        let own = Case {
            region: self.data.find(&exercise.region).ok_or_else(lacking)?,
            sex: exercise.sex,
            age: exercise.age,
        };
        let regions =
            if matches!(exercise.variety, Variety::Region | Variety::Both) { self.regions() } else { vec![own.region] };
        let ages =
            if matches!(exercise.variety, Variety::Cohort | Variety::Both) { self.ages() } else { vec![own.age] };
        let cases = regions.len() * ages.len();
        for tried in 0..cases.min(MOST_TRIED) {
            let at = (seed(student) % cases + tried) % cases;
            let (round, region) = (at / regions.len(), at % regions.len());
            let case = Case { region: regions[region], age: ages[(round + region) % ages.len()], ..own };
            if let Ok(questions) = self.questions(&exercise.tasks, case) {
                return Ok((case, questions));
            }
        }
        Ok((own, self.questions(&exercise.tasks, own)?))
    }

    fn questions(self, tasks: &[Task], case: Case) -> Result<Vec<Question>, Notice> {
        let lacking = |task: Task| {
            notice!("exercise-no-task").term("task", Notice::of(task)).region(self.data.label(case.region))
        };
        tasks.iter().map(|&task| self.question(task, case).ok_or_else(|| lacking(task))).collect()
    }
}

/// A number stands for itself. In a name, accents, capitals and spacing do not count.
fn seed(student: &str) -> usize {
    let name = fold(student);
    name.parse().unwrap_or_else(|_| crc32fast::hash(name.as_bytes())) as usize
}
