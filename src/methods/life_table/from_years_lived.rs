//! A table whose `Lx` is given, and is kept as it is.

use super::{impossible, infancy, open_group};
use crate::model::{ByAge, LifeRow, Notice, Number, Sex, Step};

/// Published tables are rounded to whole persons of 100,000.
const ROUNDING: f64 = 2e-5;

pub fn rows<N: Number>(
    years_lived: &ByAge<N>,
    survivors: Option<ByAge<N>>,
    sex: Sex,
    notices: &mut Vec<Notice>,
) -> Result<Vec<LifeRow<N>>, Notice> {
    if let Some((age, _)) = years_lived.iter().find(|(_, years)| years.value() < 0.0) {
        return Err(impossible(age));
    }
    let survivors = survivors.unwrap_or_else(|| {
        notices.push(notice!("life-table-survivors-estimated"));
        estimate_survivors(&years_lived.plain(), sex).lift(|_, _, alive| alive.into())
    });
    // Rounded tables can end in zeros; the last group with anyone in it becomes the open one.
    let alive = survivors.values().iter().zip(years_lived.values());
    let length = alive.take_while(|(alive, years)| alive.value() > 0.0 && years.value() > 0.0).count();
    if length < 2
        || years_lived.values()[length..].iter().any(|years| years.value() > 1e-4 * survivors.values()[0].value())
    {
        return Err(impossible(years_lived.ages()[length.min(years_lived.ages().len() - 1)]));
    }
    let cut = |column: &ByAge<N>, step| {
        ByAge::from_fn(&column.ages()[..length], |at, _| column.values()[at]).opened().named(step)
    };
    let (years_lived, survivors) = (cut(years_lived, Step::YearsLived), cut(&survivors, Step::TableSurvivors));
    let slack = ROUNDING * survivors.values()[0].value();
    let mut suspect = Vec::new();
    let row = |(at, (age, years)): (usize, (_, N))| {
        let alive = survivors.values()[at];
        let Some(width) = crate::model::AgeGroup::width(age).map(f64::from) else {
            return open_group::finish(age, (alive / years).at(Step::DeathRate, age), alive, years);
        };
        let next = survivors.values()[at + 1];
        let mean_alive = years.value() / width;
        if mean_alive > alive.value() + slack || mean_alive < next.value() - slack {
            suspect.push(age.to_string());
        }
        let deaths = (alive - next).at(Step::TableDeaths, age);
        let separation = if deaths.value() == 0.0 { (width / 2.0).into() } else { (years - next * width) / deaths };
        let (rate, probability) =
            ((deaths / years).at(Step::DeathRate, age), (deaths / alive).at(Step::DeathProbability, age));
        super::row(age, [rate, separation.at(Step::Separation, age), probability, alive, deaths, years])
    };
    let rows = years_lived.iter().enumerate().map(row).collect();
    if !suspect.is_empty() {
        notices.push(notice!("life-table-impossible").list("ages", suspect));
    }
    Ok(rows)
}

/// Each `l` lies between the mean numbers alive in the groups on either side; the radix is the next power of ten.
fn estimate_survivors(years_lived: &ByAge, sex: Sex) -> ByAge {
    let closed = years_lived.iter().filter_map(|(age, years)| Some((age.midpoint(0), years / f64::from(age.width()?))));
    let alive: Vec<(f64, f64)> = closed.collect();
    let radix = 10f64.powf((alive[0].1.log10() - 1e-9).ceil());
    years_lived.map(|at, age, _| {
        if at == 0 {
            return radix;
        }
        if age.start() == 1 {
            return radix * (1.0 - infancy::probability_from_years_lived(alive[0].1 / radix, sex));
        }
        let above = at.min(alive.len() - 1);
        let ((x0, l0), (x1, l1)) = (alive[above.saturating_sub(1)], alive[above]);
        let along = if x1 > x0 { (f64::from(age.start()) - x0) / (x1 - x0) } else { 0.0 };
        // Past the last midpoint a straight line could fall below zero.
        if along > 1.0 && l0 > 0.0 { l0 * (l1 / l0).powf(along) } else { l0 + along * (l1 - l0) }
    })
}
