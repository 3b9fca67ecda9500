//! The sample studies. `samples/README.md` credits their sources.
//!
//! A link names a sample's files without holding them, so **a released sample's figures never change**.

use super::curves::Shape;
use super::selection::View;
use super::{Growth, Study};
use crate::methods::choice;
use crate::methods::smoothing::Smoothing;
use crate::model::{Message, Notice};

choice! {
    Sample in "sample" {
        #[default]
        Queretaro = "queretaro",
        Campeche = "campeche",
        MexicoCity = "mexico-city",
        Interstate = "interstate",
        Yucatan = "yucatan",
    }
}

impl Sample {
    /// Its CSV files as `scripts/pack-samples` saves them, so that a sample opens without the reader.
    pub(super) fn packed(self) -> &'static [u8] {
        match self {
            Self::Queretaro => include_bytes!("../../samples/queretaro.saldo"),
            Self::Campeche => include_bytes!("../../samples/campeche.saldo"),
            Self::MexicoCity => include_bytes!("../../samples/mexico-city.saldo"),
            Self::Interstate => include_bytes!("../../samples/interstate.saldo"),
            Self::Yucatan => include_bytes!("../../samples/yucatan.saldo"),
        }
    }

    /// What it is about.
    pub fn about(self) -> Message {
        match self {
            Self::Queretaro => msg!("about-queretaro"),
            Self::Campeche => msg!("about-campeche"),
            Self::MexicoCity => msg!("about-mexico-city"),
            Self::Interstate => msg!("about-interstate"),
            Self::Yucatan => msg!("about-yucatan"),
        }
    }

    /// Where its figures come from.
    pub fn credit(self) -> Message {
        match self {
            Self::Queretaro => msg!("credit-queretaro"),
            Self::Campeche => msg!("credit-campeche"),
            Self::MexicoCity => msg!("credit-mexico-city"),
            Self::Interstate => msg!("credit-interstate"),
            Self::Yucatan => msg!("credit-yucatan"),
        }
    }

    /// Which of its figures are derived.
    pub fn derived(self) -> Message {
        match self {
            Self::Queretaro => msg!("derived-queretaro"),
            Self::Campeche => msg!("derived-campeche"),
            Self::MexicoCity => msg!("derived-mexico-city"),
            Self::Interstate => msg!("derived-interstate"),
            Self::Yucatan => msg!("derived-yucatan"),
        }
    }

    /// What one of its files is called on screen.
    pub fn file_title(self, file: &str) -> Option<Message> {
        Some(match (self, file) {
            (_, "population.csv") => msg!("file-population"),
            (_, "flows.csv") => msg!("file-flows"),
            (Self::Queretaro, "life-table.csv") => msg!("file-t1"),
            (Self::Queretaro, "life-table-t2.csv") => msg!("file-t2"),
            (Self::Queretaro, "life-table-t3.csv") => msg!("file-t3"),
            (Self::Campeche, "population-1970-graduated.csv") => msg!("file-1970-smoothed"),
            (Self::Campeche, "survival-ratios.csv") => msg!("file-ratios"),
            (Self::MexicoCity, "population-2000.csv") => msg!("file-2000"),
            (Self::MexicoCity, "population-2005.csv") => msg!("file-2005"),
            (Self::MexicoCity, "deaths.csv") => msg!("file-deaths"),
            (Self::MexicoCity, "exposure.csv") => msg!("file-exposure"),
            (Self::MexicoCity, "separation-factors.csv") => msg!("file-separation"),
            (Self::Interstate, "census-2010.csv") => msg!("file-2010"),
            (Self::Interstate, "components.csv") => msg!("file-components"),
            (Self::Interstate, "matrix-wide.csv") => msg!("file-matrix"),
            (Self::Yucatan, "migrants.csv") => msg!("file-migrants"),
            _ => return None,
        })
    }

    /// The sample with the settings of its source.
    pub fn open(self) -> Result<Study, Notice> {
        let mut study = Study::from_file(self.packed())?;
        study.sample = Some(self);
        // The Campeche thesis is about the free fit.
        study.settings.curves.shape = if self == Self::Campeche { Shape::Free } else { Shape::Readable };
        match self {
            Self::Queretaro => {}
            Self::Campeche => study.settings.corrections.already_smoothed = vec![1970],
            Self::MexicoCity => {
                study.settings.corrections.smoothing = Smoothing::None;
                study.settings.corrections.growth = Growth::ByAge;
                study.settings.net.forward_weight = 0.5;
            }
            Self::Interstate => {
                study.settings.projection.base_year = Some(2005);
                study.selection.view = View::Flows;
            }
            Self::Yucatan => study.selection.view = View::Projection,
        }
        Ok(study)
    }
}
