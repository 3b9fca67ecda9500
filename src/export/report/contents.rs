//! What the user wants in a document.

use serde::{Deserialize, Serialize};

use crate::methods::{Choice, choice};
use crate::model::Kind;
use crate::study::data::Data;

choice! {
    /// In the order of the document.
    Section in "section" {
        #[default]
        Data = "data",
        Method = "method",
        Steps = "steps",
        Results = "results",
        Curves = "curves",
        Flows = "flows",
        Projections = "projections",
        Limits = "limits",
        References = "references",
    }
}

impl Section {
    /// Whether the study has files for it.
    pub fn suits(self, data: &Data) -> bool {
        let has_two_censuses = data.census_years().len() > 1;
        match self {
            Self::Data | Self::Limits | Self::References => true,
            Self::Method | Self::Steps | Self::Results => has_two_censuses,
            Self::Curves => has_two_censuses || data.has(Kind::Schedule),
            Self::Flows => data.has(Kind::Flows),
            Self::Projections => {
                has_two_censuses
                    || [Kind::Flows, Kind::Components, Kind::MigrantsByAge].iter().any(|own| data.has(*own))
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    pub sections: Vec<Section>,
    /// Regions' keys, and `None` for all together. Without any, it is about the region on show.
    pub regions: Vec<Option<String>>,
    /// Whether every region's results follow at the end.
    pub annex: bool,
}

impl Default for Contents {
    fn default() -> Self {
        Self { sections: Section::ALL.to_vec(), regions: Vec::new(), annex: false }
    }
}
