//! Which of the two fits is made.

use serde::{Deserialize, Serialize};

use crate::methods::choice;
use crate::methods::rogers_castro::{self, Band, Fit, Model, Options, Schedule, readable};
use crate::model::Notice;

choice! {
    Shape in "curve-shape" {
        /// Peaks within windows of age, and components that do not undo each other.
        Readable = "readable",
        /// As close as the model can come.
        #[default]
        Free = "free",
    }
}

impl Shape {
    pub fn models(self) -> &'static [Model] {
        match self {
            Self::Readable => &readable::MODELS,
            Self::Free => &Model::ALL,
        }
    }
}

/// All that a fit needs beside its rates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Method {
    pub(super) shape: Shape,
    pub(super) options: Options,
}

impl Method {
    pub fn fit(&self, schedule: &Schedule) -> Result<Fit, Notice> {
        match self.shape {
            Shape::Readable => readable::fit_readable(schedule, &self.options),
            Shape::Free => rogers_castro::fit(schedule, &self.options),
        }
    }

    pub fn band(&self, schedule: &Schedule, fit: &Fit, seed: u64) -> Band {
        match self.shape {
            Shape::Readable => readable::bootstrap_band(schedule, &self.options, fit, seed),
            Shape::Free => rogers_castro::bootstrap_band(schedule, &self.options, fit, seed),
        }
    }

    /// The fit of each model that the schedule has rates enough for.
    pub fn every_model(&self, schedule: &Schedule) -> Result<Vec<Fit>, Notice> {
        let models = self.shape.models();
        let with = |model: &Model| Options { model: Some(*model), ..self.options.clone() };
        let attempts = match self.shape {
            Shape::Readable => models.iter().map(|model| readable::fit_readable(schedule, &with(model))).collect(),
            Shape::Free => rogers_castro::fit_models(schedule, &self.options, models),
        };
        let failure = attempts.iter().find_map(|attempt| attempt.as_ref().err()).cloned();
        let own = |(fit, model): (Result<Fit, _>, &Model)| fit.ok().filter(|fit| fit.curve.model() == *model);
        let fits: Vec<Fit> = attempts.into_iter().zip(models).filter_map(own).collect();
        failure.filter(|_| fits.is_empty()).map_or(Ok(fits), Err)
    }
}
