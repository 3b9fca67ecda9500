//! A curve for the next period from those of the last two.

use super::curve::is_usable;
use super::{Curve, Model};
use crate::model::Notice;

/// Carries each parameter on by its percentage change: `next = later · later / earlier`.
///
/// A parameter that was zero or changed sign has no percentage change, and keeps its later value. Very different
/// parameters can draw much the same curve, so judge the result against simply repeating `later`.
///
/// # Errors
/// If the curves are of different models.
pub fn carry_forward(earlier: &Curve, later: &Curve) -> Result<Curve, Notice> {
    same_model(earlier.model(), later.model())?;
    let carry = |((name, last), before): ((&str, f64), &f64)| {
        let change = last / before;
        if change > 0.0 && is_usable(name, last * change) { last * change } else { last }
    };
    Curve::new(later.model(), later.parameters().zip(earlier.values()).map(carry).collect())
}

pub(super) fn same_model(earlier: Model, later: Model) -> Result<(), Notice> {
    if earlier == later {
        return Ok(());
    }
    Err(notice!("fit-models-differ")
        .count("earlier", earlier.parameter_count())
        .count("later", later.parameter_count()))
}
