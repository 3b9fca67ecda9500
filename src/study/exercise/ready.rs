//! The exercise that comes with each sample.

use super::Exercise;
use super::Task::*;
use crate::model::{Notice, Sex};
use crate::study::Study;
use crate::study::samples::Sample;

impl Sample {
    pub fn exercise(self) -> Exercise {
        let (region, sex, tasks): (_, _, &[_]) = match self {
            Self::Queretaro => {
                ("Corregidora", Sex::Female, &[UnknownAges, Smoothing, Growth, SurvivalRatio, Net, Rate])
            }
            Self::Campeche => ("Carmen", Sex::Male, &[AgeRatio, Smoothing, MidYear, Net, Rate]),
            Self::MexicoCity => ("Distrito Federal", Sex::Female, &[UnknownAges, Growth, SurvivalRatio, Net]),
            Self::Interstate => ("Quintana Roo", Sex::Both, &[FlowNet, OutRate, Effectiveness]),
            Self::Yucatan => ("Quintana Roo", Sex::Male, &[Whipple, UnknownAges, AgeRatio, FlowNet]),
        };
        Exercise::new(tasks, region.to_owned(), sex)
    }

    pub fn open_as_exercise(self) -> Result<Study, Notice> {
        Ok(Study { exercise: Some(self.exercise()), ..self.open()? })
    }
}
