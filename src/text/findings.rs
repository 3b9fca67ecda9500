//! A study's results and settings in sentences.

use super::Text;
use crate::methods::Choice;
use crate::methods::rogers_castro::{self, Component};
use crate::methods::smoothing::Smoothing;
use crate::model::{AgeGroup, Key, Kind, Notice, RegionId, Step};
use crate::study::data::Data;
use crate::study::projection::Scenario;
use crate::study::{Estimate, Recipe, Study};

#[doc(hidden)]
impl Text {
    pub fn region_of(self, data: &Data, region: RegionId) -> String {
        match region {
            RegionId::ALL => self.get("region-all"),
            RegionId::EVERYONE => self.get("region-everyone"),
            _ => self.region(data.label(region)),
        }
    }

    /// `forward`, or the weights in words.
    pub fn direction(self, forward_weight: f64) -> String {
        match forward_weight {
            1.0 => self.get("direction-forward"),
            0.0 => self.get("direction-reverse"),
            0.5 => self.get("direction-average"),
            weight => self.notice(&Notice::new("direction-weighted").share("weight", weight)),
        }
    }

    /// Each step of an estimate with the choice made for it.
    pub fn methods(self, estimate: &Estimate) -> Vec<String> {
        if estimate.recipe() == Recipe::Recommended {
            return self.recommended_methods(estimate);
        }
        let (corrections, settings) = (&estimate.aligned().corrections, estimate.settings());
        let smooths = corrections.smoothing != Smoothing::None;
        let steps = [
            Some(Notice::new("method-unknown")),
            Some(Notice::new("method-smoothing").text("method", self.term("smoothing", corrections.smoothing.name()))),
            (smooths && !corrections.rescale).then(|| Notice::new("method-no-rescale")),
            (smooths && corrections.smooth_open_group).then(|| Notice::new("method-open-group")),
            (smooths && !corrections.already_smoothed.is_empty()).then(|| {
                Notice::new("method-already-smoothed")
                    .list("years", corrections.already_smoothed.iter().map(i16::to_string).collect())
            }),
            Some(Notice::new(format!("method-growth-{}", corrections.growth.name()))),
            Some(Notice::new("method-survival").term("source", estimate.survival_source())),
            Some(Notice::new("method-direction").text("direction", self.direction(settings.forward_weight))),
            Some(Notice::new(if settings.per_year { "method-rate-yearly" } else { "method-rate" })),
            Some(Notice::new(if settings.children { "method-children" } else { "method-no-children" })),
        ];
        steps.iter().flatten().map(|step| self.notice(step)).collect()
    }

    fn recommended_methods(self, estimate: &Estimate) -> Vec<String> {
        let by_births =
            estimate.children(RegionId::ALL, estimate.everyone()).first().is_some_and(|own| own.born.is_some());
        let counts = estimate.chosen().recommended.counts;
        let share = estimate.area(estimate.regions()[0]).map_or(0.0, |area| area.margin_share(counts));
        let before = [
            Notice::new("method-recommended"),
            Notice::new("method-unknown"),
            Notice::new(format!("method-growth-{}", estimate.aligned().corrections.growth.name())),
            Notice::new("method-survival").term("source", estimate.survival_source()),
        ];
        let after = [
            Notice::new("method-parts"),
            Notice::new("method-old").count("age", estimate.first_unestimated_age().into()),
            if by_births { Notice::new("children-from-births") } else { Notice::new("method-youngest-cohort") },
            if estimate.area(RegionId::ALL).is_some() {
                Notice::new("method-margin").share("share", share)
            } else {
                Notice::new("method-margin-each")
            },
            Notice::new(if estimate.settings().per_year { "method-rate-yearly" } else { "method-rate" }),
        ];
        let area = self.area(estimate, RegionId::ALL).unwrap_or_else(|| self.get("area-each"));
        before
            .iter()
            .map(|step| self.notice(step))
            .chain([area])
            .chain(after.iter().map(|step| self.notice(step)))
            .collect()
    }

    /// Whose a number is: `Amealco · Women · 1990 · 20-24`.
    pub fn whose(self, data: &Data, Key { scope, step, age }: Key) -> String {
        let serves_all =
            (Step::DeathsCounted..=Step::GivenRatio).contains(&step) && data.label(scope.region).is_empty();
        let age = match step {
            Step::MyersSum | Step::MyersShare | Step::BachiShare => Some(format!("…{age}")),
            _ => (age != AgeGroup::ALL).then(|| age.to_string()),
        };
        let parts = [
            (!serves_all).then(|| self.region_of(data, scope.region)),
            Some(self.term("sex", scope.sex.name())),
            scope.year.map(|year| year.to_string()),
            age,
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    /// The peaks of a net curve may fall at any age, so the first is not called the labour peak.
    pub fn component(self, kind: rogers_castro::Kind, component: Component) -> String {
        match (kind, component) {
            (rogers_castro::Kind::Net, Component::Labour) => self.get("component-first-peak"),
            _ => self.term("component", component.name()),
        }
    }

    /// A scenario's name, or its number if it has none.
    pub fn scenario_name(self, scenarios: &[Scenario], at: usize) -> String {
        let name = scenarios.get(at).map(|scenario| scenario.name.trim()).filter(|name| !name.is_empty());
        name.map_or_else(|| self.notice(&Notice::new("scenario-numbered").count("number", at + 1)), str::to_owned)
    }

    /// The study's title, or its sample's, or its files'.
    pub fn title(self, study: &Study) -> String {
        let census = study.inputs().iter().find(|input| input.is(Kind::Population));
        match (study.title.trim(), study.sample(), census.or(study.inputs().first())) {
            ("", Some(sample), _) => self.term("sample", sample.name()),
            ("", None, Some(input)) => self.notice(
                &Notice::new("title-of-files").text("file", input.name()).count("count", study.inputs().len() - 1),
            ),
            ("", None, None) => "Saldo".to_owned(),
            (title, ..) => title.to_owned(),
        }
    }

    /// The credit under a chart.
    pub fn source(self, study: &Study) -> String {
        let files = study.inputs().iter().map(|input| input.name().to_owned()).collect();
        let own = self.notice(&Notice::new("source-files").list("files", files));
        study.sample().map_or(own.clone(), |sample| format!("{own} {}", self.term("credit", sample.name())))
    }
}
