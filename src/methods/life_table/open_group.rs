//! Closing a table at its open group.

use crate::model::{AgeGroup, LifeRow, Notice, Number, Step};

/// How fast adult death rates rise with age, per year.
const GOMPERTZ_SLOPE: f64 = 0.09;
/// A low-mortality Gompertz level (0.04 at age 80): the floor for a table with no deaths to extrapolate from.
const LOWEST_LEVEL: f64 = 0.00003;

/// `L = l / m`. Without a rate, the last closed group's is carried on by Gompertz's law, and a notice says so.
pub fn row<N: Number>(
    age: AgeGroup,
    survivors: N,
    rate: Option<N>,
    before: Option<&LifeRow<N>>,
    notices: &mut Vec<Notice>,
) -> LifeRow<N> {
    let rate = rate.unwrap_or_else(|| {
        let years = extrapolated_expectancy(age.start().into(), before);
        notices.push(notice!("life-table-open-assumed").text("age", age).number("years", years, 1));
        (1.0 / years).into()
    });
    let rate = rate.at(Step::DeathRate, age);
    finish(age, rate, survivors, (survivors / rate).at(Step::YearsLived, age))
}

pub fn finish<N: Number>(age: AgeGroup, rate: N, survivors: N, years_lived: N) -> LifeRow<N> {
    let separation = (years_lived / survivors).at(Step::Separation, age);
    let everyone = N::from(1.0).at(Step::DeathProbability, age);
    super::row(age, [rate, separation, everyone, survivors, survivors.at(Step::TableDeaths, age), years_lived])
}

fn extrapolated_expectancy<N: Number>(age: f64, before: Option<&LifeRow<N>>) -> f64 {
    const STEP: f64 = 0.05;
    let carried =
        before.map_or(0.0, |row| row.death_rate.value() * (GOMPERTZ_SLOPE * (age - row.age.midpoint(0))).exp());
    let rate = carried.max(LOWEST_LEVEL * (GOMPERTZ_SLOPE * age).exp()).min(5.0);
    let alive = |years: f64| (-rate / GOMPERTZ_SLOPE * (GOMPERTZ_SLOPE * years).exp_m1()).exp();
    (0..2400).map(|step| STEP * alive((f64::from(step) + 0.5) * STEP)).sum()
}
