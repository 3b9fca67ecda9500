//! Exercises: their answers are the references', and each usual mistake is named.

use saldo::methods::Choice;
use saldo::methods::smoothing::Smoothing;
use saldo::model::Sex;
use saldo::study::exercise::{Attempt, Case, Examiner, Exercise, Question, Task, Variety, Verdict};
use saldo::study::samples::Sample;
use saldo::study::{Input, Recipe, Study};
use saldo::{Language, Text};

use crate::common::{assert_refused, scratch};
use crate::*;

fn examined<T>(study: &Study, make: impl FnOnce(Examiner) -> T) -> T {
    let (data, estimate) = (study.data().unwrap(), study.estimate_on_show());
    make(Examiner { study, data: &data, estimate: estimate.as_ref() })
}

/// Of Corregidora's women aged 20-24 in 1990.
fn question(task: Task) -> Question {
    examined(&Sample::Queretaro.open().unwrap(), |own| {
        own.question(task, Case { region: own.data.find("Corregidora").unwrap(), sex: Sex::Female, age: 20 }).unwrap()
    })
}

fn expected(table: &str, conditions: &[(&str, &str)], column: &str) -> f64 {
    let is_smoothed = !["prorated", "survival-ratios"].contains(&table);
    let folder = if is_smoothed { "expected/last-three-unchanged" } else { "expected" };
    let rows = keep(&reference(&format!("queretaro/{folder}/expected-{table}")), conditions);
    rows.iter().find(|row| row.0.get("region").is_none_or(|own| own == "Corregidora")).unwrap().number(column)
}

fn said(question: &Question, typed: f64) -> String {
    let text = Text::new(Language::English);
    text.verdict(&question.marker.mark(&text.readings(&text.number(typed, question.marker.decimals))))
}

#[test]
fn the_answers_are_those_of_the_references() {
    let cohort = [("sex", "female"), ("age", "20-24")];
    for (task, wanted) in [
        (Task::UnknownAges, expected("prorated", &cohort, "population")),
        (Task::Growth, 100.0 * expected("growth", &cohort[..1], "growth_rate")),
        (Task::MidYear, expected("midyear", &cohort, "population")),
        (Task::SurvivalRatio, expected("survival-ratios", &cohort, "survival_ratio")),
        (Task::Net, expected("net-migration", &cohort, "net_migrants")),
        (Task::Rate, 100.0 * expected("rates", &[("sex", "both"), cohort[1]], "rate")),
    ] {
        let question = question(task);
        assert_near(question.marker.answer, wanted, 1e-6);
        assert_eq!(said(&question, wanted), "Right.");
    }
    let flows = keep(&reference("interstate/expected/state-summary"), &[("region", "Quintana Roo"), ("sex", "both")]);
    let study = Sample::Interstate.open_as_exercise().unwrap();
    let (_, questions) = examined(&study, |own| own.set(&Sample::Interstate.exercise(), "").unwrap());
    assert_near(questions[0].marker.answer, flows[0].number("net_migration"), 1e-9);
    assert_near(questions[1].marker.answer, flows[0].number("out_index"), 1e-4);
}

#[test]
fn the_usual_mistakes_are_named() {
    let women = |age: &str, column| expected("net-migration", &[("sex", "female"), ("age", age)], column);
    let net = question(Task::Net);
    let same_ages = said(&net, women("15-19", "end") - women("20-24", "survivors"));
    assert!(
        same_ages.contains("wrong cohort. Those aged 20-24 at the first census are 25-29 at the second, not 20-24"),
        "{same_ages}"
    );
    assert!(said(&net, women("25-29", "net_migrants")).contains("wrong cohort: 25-29, and not 20-24"));
    assert!(said(&net, women("20-24", "end") - women("20-24", "start")).contains("leaves out the deaths"));
    assert!(said(&net, -women("20-24", "net_migrants")).contains("sign"));
    assert!(said(&net, 123_456.0).contains("Check each operation"));

    let rate = |sex| 100.0 * expected("rates", &[("sex", sex), ("age", "20-24")], "rate");
    assert!(said(&question(Task::Rate), rate("male") + rate("female")).contains("adds the men's rate to the women's"));
    assert!(said(&question(Task::Rate), rate("both") / 100.0).contains("per person"));

    // From 12 March 1990 to 5 November 1995 are 2,064 days.
    let in_all = (1.0 + expected("growth", &[("sex", "female")], "growth_rate")).powf(2064.0 / 365.25);
    let over_five = said(&question(Task::Growth), 100.0 * (in_all.powf(0.2) - 1.0));
    assert!(over_five.contains("wrong span. In years it is 5.651, and not 5."), "{over_five}");
}

/// Every sample, and invented studies with each recipe and smoothing, an odd interval and ten-year groups.
fn studies() -> Vec<Study> {
    let mut studies: Vec<Study> = Sample::ALL.iter().map(|sample| sample.open().unwrap()).collect();
    for (width, later) in [(1, 2022), (5, 2022), (5, 2020), (10, 2020)] {
        let counted = |size: f64| move |_: &str, age: u16| size * closed::zigzag(age);
        let rows = [("Alto", 2010, 900.0), ("Alto", later, 1000.0), ("Bajo", 2010, 5e4), ("Bajo", later, 4.5e4)];
        let file =
            closed::census("c.csv", &rows.map(|(name, year, size)| closed::rows(name, year, width, counted(size))));
        let mut study = Study::default();
        study.add(Input::read("c.csv", &std::fs::read(file).unwrap()).unwrap()).unwrap();
        for (at, &smoothing) in Smoothing::ALL.iter().enumerate() {
            study.settings.corrections.smoothing = smoothing;
            study.settings.recipe = if at % 3 == 1 { Recipe::Recommended } else { Recipe::Textbook };
            study.settings.recommended.country = Some("UY".to_owned());
            (study.settings.net.forward_weight, study.settings.net.per_year) = ([1.0, 0.5, 0.0][at / 2], at == 2);
            studies.push(study.clone());
        }
    }
    studies
}

#[test]
fn whatever_is_asked_follows_from_the_figures_on_show_and_is_worded() {
    let mut asked = Vec::new();
    for (study, language) in studies().iter().zip(Language::ALL.iter().cycle()) {
        let text = Text::new(*language);
        examined(study, |own| {
            for (region, age) in own.regions().into_iter().zip(own.ages().into_iter().step_by(2)) {
                let case = Case { region, sex: own.sexes()[0], age };
                assert_eq!(own.question(Task::Net, case).is_some(), own.estimate.is_some());
                assert_eq!(own.question(Task::Rate, case).is_some(), own.estimate.is_some());
                for question in Task::ALL.iter().filter_map(|task| own.question(*task, case)) {
                    let (marker, table) = (&question.marker, text.given_table(own, &question));
                    let said = format!("{} {:?} {table:?}", text.prompt(&question), text.given_facts(own, &question));
                    for typed in [marker.answer, marker.from_givens] {
                        assert_eq!(
                            marker.mark(&text.readings(&text.number(typed, marker.decimals))),
                            Verdict::Right,
                            "{said}"
                        );
                    }
                    let leeway = 3.0 * 10f64.powi(-i32::from(marker.decimals)) + 0.02 * marker.answer.abs();
                    assert!((marker.answer - marker.from_givens).abs() < leeway, "{said}: {marker:?}");
                    let mistakes: Vec<String> =
                        marker.mistakes.iter().map(|(mistake, _)| text.notice(mistake)).collect();
                    assert!(!format!("{said} {mistakes:?}").contains("{$") && question.hints.len() >= 2, "{said}");
                    asked.push(question.task);
                }
            }
        });
    }
    assert_eq!(Task::ALL.iter().filter(|task| !asked.contains(task)).collect::<Vec<_>>(), Vec::<&Task>::new());
}

#[test]
fn each_sample_has_a_ready_exercise_with_a_short_link() {
    for sample in Sample::ALL {
        let (study, exercise) = (sample.open_as_exercise().unwrap(), sample.exercise());
        let (_, questions) = examined(&study, |own| own.set(&exercise, "")).unwrap();
        assert!(questions.len() >= 3 && study.to_text().len() < 400, "{sample:?}");
        assert_eq!(Study::from_text(&study.to_text()).unwrap(), study);
    }
}

#[test]
fn a_name_always_gives_the_same_case_and_a_class_s_numbers_give_different_ones() {
    let exercise = Exercise { variety: Variety::Both, ..Exercise::new(&[Task::Net], "Colón".to_owned(), Sex::Male) };
    examined(&Sample::Queretaro.open().unwrap(), |own| {
        let case = |student: &str| own.set(&exercise, student).unwrap().0;
        assert_eq!(case("José  Pérez"), case(" jose perez"));
        let cases: Vec<Case> = (1..=40).map(|number| case(&number.to_string())).collect();
        assert!((0..40).all(|at| !cases[..at].contains(&cases[at])));
        let same = Exercise { variety: Variety::Same, ..exercise.clone() };
        assert_eq!(own.set(&same, "7").unwrap().0, own.set(&same, "Ana").unwrap().0);
    });
}

#[test]
fn the_summary_has_every_try_and_no_answer_that_was_not_found() {
    let text = Text::new(Language::English);
    let questions = [question(Task::Net), question(Task::Rate)];
    let mut attempt = Attempt::default();
    attempt.student = "Ana".to_owned();
    let right = text.number(questions[0].marker.answer, 0);
    for typed in [&format!("-{right}"), &right] {
        attempt.at_mut(0).answer(typed, &questions[0].marker.mark(&text.readings(typed)));
    }
    let summary = examined(&Sample::Queretaro.open().unwrap(), |own| text.attempt_summary(own, &questions, &attempt));
    for line in ["Ana", "1 of 2 right", "Solved. Tries: 2. Hints: 0.", "The sign is", "Not solved", "not an exam"] {
        assert!(summary.contains(line), "{line} in {summary}");
    }
    assert!(!summary.contains(&text.number(questions[1].marker.answer, 2)));
}

#[test]
fn the_command_sets_an_exercise_and_prints_each_student_s_answers() {
    let file = scratch("exercise.saldo", "");
    command("save", &[QUERETARO[0], QUERETARO[1], "-o", &file], "--show Colón --exercise rate,net --men --vary both");
    let answers = keep(&command("answers", &[&file], "--student 1 --student 2"), &[("step", "net")]);
    assert_ne!(answers[0].key(&["region", "age"]), answers[1].key(&["region", "age"]));
    let nets =
        with_column(&reference("queretaro/expected/last-three-unchanged/expected-net-migration"), "answer", |row| {
            row.text("net_migrants").to_owned()
        });
    common::assert_rows(&nets, &answers, &["region", "sex", "age"], &[("answer", "answer")], |_| 1e-6);
    assert_refused(
        &["save", QUERETARO[0], "-o", &file, "--show", "Colón", "--exercise", "whipple"],
        &["Whipple's index", "Colón", "Leave it out"],
    );
    assert_refused(&["answers", QUERETARO[0]], &["no exercise", "--exercise"]);
}

/// That file is never made again: a class that holds the link must get the same questions from every release.
#[test]
fn an_exercise_of_format_5_asks_what_it_asked() {
    let study = Study::from_text(&std::fs::read_to_string("tests/frozen/v5-exercise-link.txt").unwrap()).unwrap();
    let rows = command("answers", &[&scratch("frozen.saldo", study.to_file())], "--student Ana --student 7");
    let columns = ["student", "step", "region", "sex", "age"];
    common::assert_rows(
        &rows,
        &common::read_csv("tests/frozen/v5-exercise-answers.csv"),
        &columns,
        &[("answer", "answer")],
        |_| 1e-9,
    );
}
