//! `saldo answers`, and the flags that set an exercise.

use super::Console;
use super::flags::{Files, one_of};
use super::unused::Reads;
use crate::model::{Notice, Sex, Worded};
use crate::study::Study;
use crate::study::exercise::{Examiner, Exercise, Task, Variety};
use crate::tables::grid::{Grid, Value};

#[derive(clap::Args)]
pub struct ExerciseFlags {
    /// Save it as an exercise on these steps, for the region shown
    #[arg(long, value_name = "STEP,...", value_delimiter = ',', value_parser = one_of::<Task>(), requires = "show")]
    exercise: Vec<Task>,
    /// The first age of the exercise's cohort [default: 20]
    #[arg(long, value_name = "AGE", requires = "exercise")]
    cohort: Option<u16>,
    /// Ask about men. The usual exercise is about women
    #[arg(long, requires = "exercise")]
    men: bool,
    /// What differs from one student to the next [default: same]
    #[arg(long, value_parser = one_of::<Variety>(), requires = "exercise")]
    vary: Option<Variety>,
}

impl ExerciseFlags {
    /// Refuses a step that the study cannot ask about.
    pub fn apply(self, study: &mut Study) -> Result<(), Notice> {
        if self.exercise.is_empty() {
            return Ok(());
        }
        let (data, estimate) = (study.data()?, study.estimate_on_show());
        let examiner = Examiner { study, data: &data, estimate: estimate.as_ref() };
        let sexes = examiner.sexes();
        let sex = if self.men { Sex::Male } else { sexes[sexes.len() - 1] };
        let region = study.selection.region.clone().unwrap_or_default();
        let mut exercise = Exercise::new(&self.exercise, region, sex);
        exercise.age = self.cohort.unwrap_or(exercise.age);
        examiner.set(&exercise, "")?;
        study.exercise = Some(Exercise { variety: self.vary.unwrap_or_default(), ..exercise });
        Ok(())
    }
}

#[derive(clap::Args)]
#[command(after_help = "Example:\n  saldo answers exercise.saldo --student 1 --student 2 --student 3")]
pub struct Answers {
    /// A name or a number, as the student types it. May be repeated
    #[arg(long, value_name = "NAME", default_value = "")]
    student: Vec<String>,
    #[command(flatten)]
    files: Files,
}

impl Answers {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let study = self.files.study(console, Reads::Everything)?;
        let exercise = study.exercise.as_ref().ok_or_else(|| notice!("command-no-exercise"))?;
        let (data, estimate) = (study.data()?, study.estimate_on_show());
        let examiner = Examiner { study: &study, data: &data, estimate: estimate.as_ref() };
        let mut rows = Vec::new();
        for student in &self.student {
            let (case, questions) = examiner.set(exercise, student)?;
            for question in questions {
                rows.push(vec![
                    Value::text(student),
                    Value::Term(question.task.term()),
                    Value::text(data.key(case.region)),
                    question.key.scope.sex.into(),
                    question.key.age.into(),
                    question.marker.answer.into(),
                ]);
            }
        }
        console.print(&Grid::for_programs(&["student", "step", "region", "sex", "age", "answer"], rows))
    }
}
