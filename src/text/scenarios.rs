//! A projection's scenarios, by name.

use std::sync::Arc;

use super::Text;
use crate::model::Notice;
use crate::study::age_projection::{AgeProjectionSettings, Base, Projection};

#[doc(hidden)]
impl Text {
    /// The name that a scenario was given, or else its number.
    pub fn scenario_name(self, given: &str, at: usize) -> String {
        match given.trim() {
            "" => self.notice(&notice!("scenario-numbered").count("number", at + 1)),
            name => name.to_owned(),
        }
    }

    /// Every scenario projected, each with its name.
    pub fn scenarios(
        self,
        base: &Arc<Base>,
        settings: &AgeProjectionSettings,
    ) -> Result<Vec<(String, Arc<Projection>)>, Notice> {
        let named = |at: usize| {
            let scenario = settings.scenario(at);
            Ok((
                self.scenario_name(&scenario.name, at),
                Arc::new(Projection::new(base.clone(), &scenario, settings.years)?),
            ))
        };
        (0..settings.count()).map(named).collect()
    }
}
