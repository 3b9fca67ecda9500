//! The sample studies. `samples/README.md` credits their sources.
//!
//! A link names a sample's files without holding them, so **a released sample's figures never change**.

use super::selection::View;
use super::{Growth, Study};
use crate::methods::choice;
use crate::methods::smoothing::Smoothing;
use crate::model::Notice;

choice! {
    Sample {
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

    /// The sample with the settings of its source.
    pub fn open(self) -> Result<Study, Notice> {
        let mut study = Study::from_file(self.packed())?;
        study.sample = Some(self);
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
