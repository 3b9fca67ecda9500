//! Brass's logit system with slope 1: the odds of having died are multiplied by one level at every age.

use super::{BOYS_AMONG_BIRTHS, Columns, build, close, open_group, row};
use crate::model::{AgeGroup, ByAge, LifeRow, LifeTable, Notice, Sex};

/// The life expectancies at birth that a table can be moved to.
const REACHABLE: std::ops::RangeInclusive<f64> = 20.0..=95.0;

/// `[lx, Lx]` at 0, 1-4, 5-9 … 80+: A. Mina Valdés's table for Querétaro, as M. Á. Pérez Hernández prints it.
#[rustfmt::skip]
const MEN: [[u32; 18]; 2] = [
    [100000, 97076, 96326, 95862, 95517, 94816, 93789, 92759, 91656, 90434, 88903, 86875, 83732, 79631, 73442, 64486,
     52314, 36919],
    [97469, 386627, 480471, 478447, 475832, 471513, 466371, 461038, 455224, 448343, 439445, 426517, 408409, 382685,
     344820, 291998, 223081, 222710],
];
#[rustfmt::skip]
const WOMEN: [[u32; 18]; 2] = [
    [100000, 98410, 98099, 97951, 97810, 97563, 97202, 96766, 96286, 95699, 94788, 93537, 91538, 88837, 84500, 77435,
     66367, 50503],
    [98624, 392944, 490125, 489402, 488432, 486913, 484919, 482628, 479962, 476221, 470816, 462688, 450937, 433344,
     404837, 359505, 292175, 347528],
];

/// A model table to 80+ with the given life expectancy at birth.
///
/// # Errors
/// If that is not between 20 and 95 years.
pub fn model_table(sex: Sex, life_expectancy: f64) -> Result<LifeTable, Notice> {
    with_life_expectancy(&standard(sex)?, life_expectancy)
}

pub(super) fn standard(sex: Sex) -> Result<LifeTable, Notice> {
    let men = match sex {
        Sex::Male => 1.0,
        Sex::Female => 0.0,
        Sex::Both => BOYS_AMONG_BIRTHS,
    };
    let ages = AgeGroup::abridged(80);
    let [survivors, years_lived] = [0, 1].map(|column| {
        let mixed = |at: usize, _| men * f64::from(MEN[column][at]) + (1.0 - men) * f64::from(WOMEN[column][at]);
        Some(ByAge::from_fn(ages.as_slice(), mixed))
    });
    Ok(build(&Columns { survivors, years_lived, ..Columns::default() }, sex)?.0)
}

/// The model whose odds of having died are `level` times the standard's, to 120+, so that old cohorts can be followed.
pub fn long_table_at_level(sex: Sex, level: f64) -> Result<LifeTable, Notice> {
    let standard = standard(sex)?;
    let (closed, open) = standard.rows().split_at(standard.rows().len() - 1);
    let alive = |age: u16| open[0].survivors * (-f64::from(age - open[0].age.start()) / open[0].expectancy).exp();
    let older = |age: AgeGroup| {
        let (survivors, rate) = (alive(age.start()), open[0].death_rate);
        let Some(end) = age.end() else { return open_group::finish(age, rate, survivors, survivors / rate) };
        let deaths = survivors - alive(end);
        let separation = (deaths / rate - 5.0 * alive(end)) / deaths;
        row(age, [rate, separation, deaths / survivors, survivors, deaths, deaths / rate])
    };
    let older = AgeGroup::abridged(120).into_iter().skip(closed.len()).map(older);
    Ok(at_level(&close(closed.iter().copied().chain(older).collect()), level))
}

/// The table of the same family as `standard` that has the given life expectancy at birth.
///
/// # Errors
/// If that is not between 20 and 95 years.
pub fn with_life_expectancy(standard: &LifeTable, life_expectancy: f64) -> Result<LifeTable, Notice> {
    if !REACHABLE.contains(&life_expectancy) {
        return Err(notice!("life-expectancy-range").number("years", life_expectancy, 1));
    }
    let (mut low, mut high) = (-15.0, 15.0);
    for _ in 0..55 {
        let middle: f64 = (low + high) / 2.0;
        if at_level(standard, middle.exp()).life_expectancy() > life_expectancy { low = middle } else { high = middle }
    }
    Ok(at_level(standard, f64::exp(low)))
}

/// Closed groups keep the standard's separation factors.
pub(super) fn at_level(standard: &LifeTable, level: f64) -> LifeTable {
    let radix = standard.rows()[0].survivors;
    let moved = |survivors: f64| radix * survivors / (survivors + level * (radix - survivors).max(0.0));
    let moved_row = |old: &LifeRow| {
        let survivors = moved(old.survivors);
        let Some(width) = old.age.width().map(f64::from) else {
            // The integral of the moved curve, where the standard's falls exponentially.
            let change = old.survivors / radix * (1.0 - level) / level;
            let stretch = if change.abs() < 1e-12 || change <= -1.0 { 1.0 } else { change.ln_1p() / change };
            let years_lived = old.years_lived * stretch / level;
            return open_group::finish(old.age, survivors / years_lived, survivors, years_lived);
        };
        let deaths = survivors - moved(old.survivors - old.deaths);
        let years_lived = width * (survivors - deaths) + old.separation * deaths;
        row(old.age, [deaths / years_lived, old.separation, deaths / survivors, survivors, deaths, years_lived])
    };
    close(standard.rows().iter().map(moved_row).collect())
}
