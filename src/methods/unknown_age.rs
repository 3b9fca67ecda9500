//! People whose age was not stated.

use crate::model::{ByAge, Number, Step};

/// Spreads people of unknown age in proportion: `P × total / (total − unknown)`.
///
/// Where nobody's age is known there is no proportion to follow, and the counts stay as they are.
pub fn prorate<N: Number>(counts: &ByAge<N>, unknown: N) -> ByAge<N> {
    let known = counts.total().named(Step::KnownTotal);
    let total = (known + unknown).named(Step::Total);
    if known.value() <= 0.0 {
        return counts.clone().named(Step::Prorated);
    }
    counts.map(|_, age, count| (count * total / known).at(Step::Prorated, age))
}
