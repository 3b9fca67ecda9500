//! The projections that a study's documents hold.

use std::sync::Arc;

use crate::model::{Kind, Notice};
use crate::study::Study;
use crate::study::age_projection::{Base, Projection};
use crate::study::data::Data;
use crate::study::projection::{self as asnm, Start, has_components};
use crate::text::Text;

/// Each scenario with its name.
pub type ByAge = Vec<(String, Arc<Projection>)>;

/// Empty if the files do not allow it, which is a fault only for a user who has turned to it.
pub fn by_age(study: &Study, data: &Arc<Data>, text: Text) -> Result<ByAge, Notice> {
    let base = Base::on_show(data.clone(), &study.settings, &study.selection);
    let projected = base.and_then(|base| text.scenarios(&Arc::new(base), &study.settings.age_projection));
    let is_wanted = study.is_projected() && !has_components(data) && !data.has(Kind::MigrantsByAge);
    if is_wanted { projected } else { Ok(projected.unwrap_or_default()) }
}

/// What each scenario assumes, as one paragraph.
pub fn methods(scenarios: &ByAge, text: Text) -> Vec<String> {
    let paragraph = |(name, projection): &(String, Arc<Projection>)| {
        let sentences = text.notices(&projection.assumptions()).join(" ");
        if scenarios.len() > 1 { format!("{name}: {sentences}") } else { sentences }
    };
    scenarios.iter().map(paragraph).collect()
}

/// Each once.
pub fn warnings(scenarios: &ByAge) -> Vec<Notice> {
    let mut notices = Vec::new();
    for notice in scenarios.iter().flat_map(|(_, projection)| projection.warnings()) {
        if !notices.contains(&notice) {
            notices.push(notice);
        }
    }
    notices
}

/// The ASNM model's totals.
pub struct Totals {
    pub start: Start,
    scenarios: Vec<(String, asnm::Projection)>,
    pub methods: Vec<String>,
    pub warnings: Vec<Notice>,
}

impl Totals {
    /// `None` unless the study has files for the model, or a matrix and a user who has turned to projections.
    pub fn new(study: &Study, data: &Data, text: Text) -> Result<Option<Self>, Notice> {
        let settings = &study.settings.projection;
        let is_chosen = *settings != Default::default();
        let may_serve = data.has(Kind::Flows) && (is_chosen || study.is_projected());
        let start = match Start::completed(data, &study.settings.flows, settings) {
            start if has_components(data) || (may_serve && is_chosen) => start?,
            Ok(start) if may_serve => start,
            _ => return Ok(None),
        };
        let (mut scenarios, mut methods) = (Vec::new(), Vec::new());
        for (at, scenario) in settings.scenarios.iter().enumerate() {
            let name = text.scenario_name(&scenario.name, at);
            let switches = [
                (term!("switch", "natural"), scenario.natural),
                (term!("switch", "internal"), scenario.internal),
                (term!("switch", "international"), scenario.international),
                (term!("switch", "moving"), scenario.moving_mean),
            ];
            let on = switches.iter().filter(|(_, on)| *on).map(|(switch, _)| text.get(*switch).to_lowercase());
            let method = notice!("method-projection").text("name", &name).number("divisor", start.divisor(scenario), 2);
            methods.push(text.notice(&method.list("components", on.collect())));
            scenarios.push((name, start.project(data, scenario, settings.years)?));
        }
        let warnings = start.warnings(data, settings.years, &settings.scenarios);
        Ok(Some(Self { start, scenarios, methods, warnings }))
    }

    pub fn named(&self) -> Vec<(String, &asnm::Projection)> {
        self.scenarios.iter().map(|(name, projection)| (name.clone(), projection)).collect()
    }
}
