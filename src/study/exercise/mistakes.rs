//! The usual mistakes, each with the answer that it leads to.

use super::givens::{Givens, is_same_column, shifted};
use super::working::Unfolded;
use super::{Examiner, Task};
use crate::methods::growth::DAYS_IN_A_YEAR;
use crate::model::{Key, Notice, Sex, Step};
use crate::study::Estimate;

type Mistakes = Vec<(Notice, f64)>;

pub fn usual(examiner: Examiner, task: Task, working: &Unfolded, givens: &Givens) -> Mistakes {
    let own = match (task, examiner.estimate) {
        (Task::UnknownAges, _) => of_prorating(working),
        (Task::Smoothing, _) => of_smoothing(working),
        (Task::Whipple, _) => Some(vec![(notice!("mistake-fifth"), working.result() / 5.0)]),
        (Task::AgeRatio, _) => Some(vec![(notice!("mistake-neighbours-sum"), working.result() / 2.0)]),
        (Task::Growth, Some(estimate)) => of_growth(working, estimate),
        (Task::MidYear, _) => of_mid_year(working),
        (Task::SurvivalRatio, _) => Some(vec![(notice!("mistake-inverted"), 1.0 / working.result())]),
        (Task::Net, Some(estimate)) => of_net(working, estimate),
        (Task::Rate, Some(estimate)) => of_rate(working, estimate),
        _ => None,
    };
    // Among Whipple's forty ages, some swap would explain almost any answer.
    let rows = if task == Task::Whipple { Vec::new() } else { of_rows(working, givens) };
    [own.unwrap_or_default(), rows, of_scale(task, working.result())].concat()
}

pub fn of_scale(task: Task, answer: f64) -> Mistakes {
    let mut mistakes = vec![(notice!("mistake-sign"), -answer)];
    match task {
        Task::SurvivalRatio => mistakes.push((notice!("mistake-not-percent"), 100.0 * answer)),
        _ if task.decimals() > 0 => mistakes.push((notice!("mistake-per-hundred"), answer / 100.0)),
        _ => {}
    }
    mistakes
}

/// Another age's figure in place of one of those needed, or another age's in place of them all.
fn of_rows(working: &Unfolded, givens: &Givens) -> Mistakes {
    let mut mistakes = Vec::new();
    let mut needed: Vec<Key> = working.givens.iter().map(|(key, _)| *key).collect();
    // The wrong cohort at the second census is the likeliest.
    needed.sort_by_key(|key| key.step != Step::End);
    for needed in needed {
        let Some((wanted, _)) = givens.cell(needed) else { continue };
        for &(taken, _, value) in
            givens.cells.iter().filter(|(_, own, _)| is_same_column(*own, needed) && *own != needed)
        {
            let notice = match needed.step {
                Step::End => notice!("mistake-cohort").text("first", needed.age),
                step => notice!("mistake-row").term("column", Notice::of(step)),
            };
            let result = working.with(|key, own| if key == needed { value } else { own }).result();
            mistakes.push((notice.text("taken", taken).text("wanted", wanted), result));
        }
    }
    for groups in [-1, 1] {
        let moved = |key: Key| Some(givens.cell(shifted(key, groups)?)?.1);
        let asked = working.lines.last().and_then(|line| Some((line.key.age, shifted(line.key, groups)?.age)));
        if let Some((wanted, taken)) = asked.filter(|_| !givens.cells.is_empty()) {
            let notice = notice!("mistake-other-age").text("taken", taken).text("wanted", wanted);
            mistakes.push((notice, working.with(|key, own| moved(key).unwrap_or(own)).result()));
        }
    }
    mistakes
}

fn all(working: &Unfolded, step: Step) -> Vec<(Key, f64)> {
    let mut found: Vec<_> = working.givens.iter().copied().filter(|(key, _)| key.step == step).collect();
    found.sort_by_key(|(key, _)| *key);
    found
}

fn one(working: &Unfolded, step: Step) -> Option<f64> {
    Some(all(working, step).first()?.1)
}

fn with_other(working: &Unfolded, step: Step, value: f64) -> f64 {
    working.with(|key, own| if key.step == step { value } else { own }).result()
}

fn of_prorating(working: &Unfolded) -> Option<Mistakes> {
    let [counted, unknown] = [one(working, Step::Counted)?, one(working, Step::Unknown)?];
    Some(vec![
        (notice!("mistake-unchanged"), counted),
        (notice!("mistake-all-unknown"), counted + unknown),
        (notice!("mistake-only-share"), working.result() - counted),
        (notice!("mistake-inverted"), counted * counted / working.result()),
    ])
}

fn of_smoothing(working: &Unfolded) -> Option<Mistakes> {
    let (groups, asked) = (all(working, Step::Grouped), working.lines.last()?.key);
    let own = groups.iter().find(|(key, _)| key.age == asked.age)?.1;
    let mut mistakes = vec![(notice!("mistake-unchanged"), own)];
    // Only the 1/16 formula has five groups.
    if let [(_, youngest), _, _, _, (_, oldest)] = groups[..] {
        mistakes.push((notice!("mistake-plain-mean"), groups.iter().map(|(_, people)| people).sum::<f64>() / 5.0));
        mistakes.push((notice!("mistake-outer-sign"), working.result() + (youngest + oldest) / 8.0));
    }
    Some(mistakes)
}

fn of_growth(working: &Unfolded, estimate: &Estimate) -> Option<Mistakes> {
    let [(_, first), (_, second)] = all(working, Step::Total)[..] else { return None };
    let years = one(working, Step::DaysBetween)? / DAYS_IN_A_YEAR;
    let over = |taken: f64| {
        let notice = notice!("mistake-span").number("taken", taken, 0).number("wanted", years, 3);
        (notice, with_other(working, Step::DaysBetween, taken * DAYS_IN_A_YEAR))
    };
    let whole_years = f64::from(estimate.period().years());
    Some(vec![
        over(whole_years),
        (notice!("mistake-not-yearly"), second / first - 1.0),
        (notice!("mistake-linear"), (second / first - 1.0) / years),
        (notice!("mistake-exponential"), (second / first).ln() / years),
        over(whole_years + 1.0),
        over(years.round()),
    ])
}

fn of_mid_year(working: &Unfolded) -> Option<Mistakes> {
    let days = one(working, Step::DaysToMidYear)?;
    let over = |taken: f64| with_other(working, Step::DaysToMidYear, taken);
    let span =
        |years: f64| notice!("mistake-span").number("taken", years, 1).number("wanted", days.abs() / DAYS_IN_A_YEAR, 3);
    Some(vec![
        (notice!("mistake-unchanged"), over(0.0)),
        (notice!("mistake-wrong-way"), over(-days)),
        (span(1.0), over(DAYS_IN_A_YEAR.copysign(days))),
        (span(0.5), over((DAYS_IN_A_YEAR / 2.0).copysign(days))),
    ])
}

fn of_net(working: &Unfolded, estimate: &Estimate) -> Option<Mistakes> {
    let [start, end] = [one(working, Step::Start)?, one(working, Step::End)?];
    let ratio = one(working, Step::Ratio).or(one(working, Step::CountingRatio))?;
    let mut mistakes = vec![(notice!("mistake-no-deaths"), end - start), (notice!("mistake-survivors"), ratio * start)];
    for (weight, direction, net) in
        [(1.0, msg!("direction-forward"), end - ratio * start), (0.0, msg!("direction-reverse"), end / ratio - start)]
    {
        if estimate.settings().forward_weight != weight {
            mistakes.push((notice!("mistake-direction").term("direction", Notice::of(direction)), net));
        }
    }
    Some(mistakes)
}

fn of_rate(working: &Unfolded, estimate: &Estimate) -> Option<Mistakes> {
    let of_sex = |sex: Sex| working.with(|key, own| if key.scope.sex == sex { own } else { 0.0 }).result();
    let size = |step| all(working, step).iter().map(|(_, people)| people).sum::<f64>();
    let by_mean = working.result() * (size(Step::Start) + size(Step::End)) / 2.0;
    let years = f64::from(estimate.years());
    let mut mistakes = Vec::new();
    if all(working, Step::Start).len() == 2 {
        let added = of_sex(Sex::Male) + of_sex(Sex::Female);
        mistakes.extend([(notice!("mistake-rates-added"), added), (notice!("mistake-rates-averaged"), added / 2.0)]);
    }
    mistakes.extend([Step::Start, Step::End].map(|step| (notice!("mistake-base"), by_mean / size(step))));
    mistakes.push(match estimate.settings().per_year {
        true => (notice!("mistake-not-yearly"), working.result() * years),
        false => (notice!("mistake-yearly"), working.result() / years),
    });
    Some(mistakes)
}
