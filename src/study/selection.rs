//! What is on screen. It travels with a study, so that a link opens the same screen.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::methods::{Choice, choice};
use crate::model::{Period, Sex};

choice! {
    /// A view of the page, in the order of the method.
    View {
        Data = "data",
        Population = "population",
        Mortality = "mortality",
        #[default]
        Net = "net",
        Curves = "curves",
        Flows = "flows",
        Projection = "projection",
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Selection {
    pub view: View,
    /// A region's label; none for all together.
    pub region: Option<String>,
    pub sex: Sex,
    /// None for the latest.
    pub period: Option<Period>,
    /// The regions on the comparison chart.
    pub compared: Vec<String>,
    /// Ways of showing, such as a view's tab, by name. An unknown one is passed over.
    options: BTreeMap<String, String>,
}

impl Selection {
    pub fn option<C: Choice + Default>(&self, name: &str) -> C {
        self.options.get(name).and_then(|value| C::from_name(value)).unwrap_or_default()
    }

    pub fn set_option(&mut self, name: &str, value: impl Choice) {
        self.options.insert(name.to_owned(), value.name().to_owned());
    }
}
