//! Geometric growth between two counts.

use crate::model::Number;

pub(crate) const DAYS_IN_A_YEAR: f64 = 365.25;

/// The yearly rate `r = (later / earlier)^(365.25 / days) − 1`, if both counts are positive.
pub fn rate<N: Number>(earlier: N, later: N, days: N) -> Option<N> {
    (earlier.value() > 0.0 && later.value() > 0.0 && days.value() > 0.0)
        .then(|| (later / earlier).pow(N::from(DAYS_IN_A_YEAR) / days) - 1.0)
}

/// What a count is multiplied by in so many days, which may be negative: `(1 + r)^(days / 365.25)`.
pub fn factor<N: Number>(rate: N, days: N) -> N {
    (N::from(1.0) + rate).pow(days / DAYS_IN_A_YEAR)
}
