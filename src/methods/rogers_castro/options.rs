//! What the user may choose about a fit.

use serde::{Deserialize, Serialize};

use super::bounds::shape_bounds;
use super::schedule::Counts;
use super::{Kind, Model, Schedule};
use crate::model::Notice;

/// How to fit. The default is a net schedule, the model chosen by AICc, and nothing fixed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// What the rates measure.
    pub kind: Kind,
    /// The model, or none for the one with the lowest AICc.
    pub model: Option<Model>,
    /// Whether to maximise the Poisson likelihood, which needs a gross schedule with counts.
    pub poisson: bool,
    /// Parameters to hold at these values while the rest are fitted.
    pub fixed: Vec<(String, f64)>,
}

impl Options {
    /// The value at which a parameter is fixed: the last, if it is named twice.
    pub(super) fn fixed_value(&self, name: &str) -> Option<f64> {
        self.fixed.iter().rev().find(|(fixed, _)| fixed == name).map(|(_, value)| *value)
    }

    pub(super) fn free_parameters(&self, model: Model) -> usize {
        self.free_among(model.parameter_names())
    }

    pub(super) fn free_among(&self, names: &[&str]) -> usize {
        names.iter().filter(|name| self.fixed_value(name).is_none()).count()
    }

    /// The fixed parameters that are none of these.
    pub(super) fn unused_among(&self, names: &[&str]) -> Vec<String> {
        self.fixed.iter().map(|(name, _)| name).filter(|name| !names.contains(&name.as_str())).cloned().collect()
    }

    /// The schedule's counts, if the fit is to maximise their likelihood.
    pub(super) fn counts<'a>(&self, schedule: &'a Schedule) -> Option<&'a Counts> {
        schedule.counts().filter(|_| self.poisson && self.kind == Kind::Gross)
    }

    /// Refuses a fixed value that names no parameter or is no number.
    pub(super) fn check(&self, known: &[&str]) -> Result<(), Notice> {
        for (name, value) in &self.fixed {
            if !known.contains(&name.as_str()) {
                return Err(notice!("fit-unknown-parameter").text("name", name).text("known", known.join(", ")));
            }
            if !value.is_finite() {
                return Err(notice!("fit-bad-parameter").text("name", name));
            }
        }
        Ok(())
    }

    /// Refuses a fixed value that is outside its bounds in this model.
    pub(super) fn check_bounds(&self, model: Model) -> Result<(), Notice> {
        for &component in model.components() {
            let names = component.parameter_names();
            if self.kind == Kind::Gross && self.fixed_value(names[0]).is_some_and(|amplitude| amplitude < 0.0) {
                return Err(notice!("fit-fixed-negative").text("name", names[0]));
            }
            for (name, &bounds) in names[1..].iter().zip(shape_bounds(self.kind, component)) {
                self.fixed_within(name, bounds)?;
            }
        }
        Ok(())
    }

    /// The value at which a parameter is fixed, which must be within these bounds.
    pub(super) fn fixed_within(&self, name: &str, (low, high): (f64, f64)) -> Result<Option<f64>, Notice> {
        let value = self.fixed_value(name);
        if value.is_some_and(|value| value < low || value > high) {
            let notice = notice!("fit-fixed-out-of-bounds").text("name", name);
            return Err(notice.number("low", low, 3).number("high", high, 3));
        }
        Ok(value)
    }
}
