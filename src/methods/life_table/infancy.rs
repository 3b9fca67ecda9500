//! Ages under five, where deaths are not spread evenly over the group.

use crate::methods::growth::DAYS_IN_A_YEAR;
use crate::model::{AgeGroup, ByAge, Number, Sex};

/// Above this `q0`, Coale and Demeny's factors are constant.
const HIGH_RISK: f64 = 0.1;
/// Years lived by those who die in an undivided 0-4 group, most of whom are infants.
const UNDER_FIVE_SEPARATION: f64 = 0.9;

/// Coale-Demeny West as `[intercept, slope on q0, constant at high risk]`, for age 0 and for 1-4.
fn coale_demeny(sex: Sex) -> [[f64; 3]; 2] {
    match sex {
        Sex::Male => [[0.0425, 2.875, 0.33], [1.653, -3.013, 1.352]],
        Sex::Female => [[0.05, 3.0, 0.35], [1.524, -1.627, 1.361]],
        Sex::Both => [[0.04625, 2.9375, 0.34], [1.5885, -2.32, 1.3565]],
    }
}

pub(super) fn usual_separation<N: Number>(age: AgeGroup, sex: Sex, infant_risk: impl FnOnce() -> N) -> N {
    let [intercept, slope, constant] = match (age.start(), age.width()) {
        (0, Some(1)) => coale_demeny(sex)[0],
        (1, Some(4)) => coale_demeny(sex)[1],
        (0, Some(5)) => return UNDER_FIVE_SEPARATION.into(),
        (_, width) => return (f64::from(width.unwrap_or(0)) / 2.0).into(),
    };
    let risk = infant_risk();
    if risk.value() > HIGH_RISK { constant.into() } else { N::from(intercept) + risk * slope }
}

/// `q0` depends on `a0`, and `a0` on `q0`: this is the root of the quadratic that they make.
pub(super) fn probability_from_rate<N: Number>(rate: N, sex: Sex) -> N {
    let [intercept, slope, _] = coale_demeny(sex)[0];
    let linear = N::from(1.0) + rate * (1.0 - intercept);
    let discriminant = linear.pow(2.0.into()) - rate.pow(2.0.into()) * (4.0 * slope);
    if discriminant.value() < 0.0 { rate } else { rate * 2.0 / (linear + discriminant.pow(0.5.into())) }
}

/// The same at any risk: where it is high, `a0` is a constant.
pub(super) fn risk_of_rate(rate: f64, sex: Sex) -> f64 {
    let separation = usual_separation(AgeGroup::single(0), sex, || probability_from_rate(rate, sex));
    super::death_probability(rate, 1.0, separation)
}

/// The `q0` for which `L0 / l0 = 1 − (1 − a0)·q0`.
pub(super) fn probability_from_years_lived(years: f64, sex: Sex) -> f64 {
    let improve = |risk: f64, _| (1.0 - years) / (1.0 - usual_separation(AgeGroup::single(0), sex, || risk));
    (0..40).fold(0.0, improve).clamp(0.0, 0.99)
}

/// `a0` as the mean age at death of infants, from deaths whose age groups are **in days**. `None` without deaths.
pub fn separation_from_infant_deaths(deaths: &ByAge) -> Option<f64> {
    let end = |age: AgeGroup| age.end().map_or(DAYS_IN_A_YEAR, f64::from).min(DAYS_IN_A_YEAR);
    let days: f64 = deaths.iter().map(|(age, count)| (f64::from(age.start()) + end(age)) / 2.0 * count).sum();
    (deaths.total() > 0.0).then(|| days / deaths.total() / DAYS_IN_A_YEAR)
}

/// The mid-year population at each age from 0 to 4, from registers, for death rates where the census misses children.
///
/// `births(k)` are those of `k` years before the table's year, and `deaths(k, age)` the deaths of that year at that age.
/// `infant_separation` is the share of a year's infant deaths that were born the year before; at later ages it is half.
pub fn exposure_from_births(
    births: impl Fn(u16) -> f64,
    deaths: impl Fn(u16, u16) -> f64,
    infant_separation: f64,
) -> [f64; 5] {
    let of_older_cohort = |age: u16| if age == 0 { infant_separation } else { 0.5 };
    // Children of this age at the end of the year that lies `back` years before the table's.
    let at_year_end = |age: u16, back: u16| {
        let born = back + age;
        let on_reaching = (0..=age).map(|past| (1.0 - of_older_cohort(past)) * deaths(born - past, past));
        let on_leaving = (0..age).map(|past| of_older_cohort(past) * deaths(born - past - 1, past));
        births(born) - on_reaching.chain(on_leaving).sum::<f64>()
    };
    [0, 1, 2, 3, 4].map(|age| (at_year_end(age, 0) + at_year_end(age, 1)) / 2.0)
}
