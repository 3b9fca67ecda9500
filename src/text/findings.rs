//! A study's results and settings in sentences.

use super::Text;
use crate::methods::smoothing::Smoothing;
use crate::model::{AgeGroup, Key, Notice, RegionId, Step};
use crate::study::data::Data;
use crate::study::{Estimate, Growth, Recipe};

fn growth_method(growth: Growth) -> Notice {
    match growth {
        Growth::Total => notice!("method-growth-total"),
        Growth::ByAge => notice!("method-growth-by-age"),
    }
}

#[doc(hidden)]
impl Text {
    pub fn region_of(self, data: &Data, region: RegionId) -> String {
        match region {
            RegionId::ALL => match data.within() {
                Some(within) => self.notice(&notice!("region-all-within").region(data.label(within))),
                None => self.get(msg!("region-all")),
            },
            RegionId::WHOLE => self.get(msg!("region-whole")),
            RegionId::ELSEWHERE => self.get(msg!("region-elsewhere")),
            RegionId::EVERYONE => self.get(msg!("region-everyone")),
            _ => self.region(data.label(region)),
        }
    }

    /// `forward`, or the weights in words.
    pub fn direction(self, forward_weight: f64) -> String {
        match forward_weight {
            1.0 => self.get(msg!("direction-forward")),
            0.0 => self.get(msg!("direction-reverse")),
            0.5 => self.get(msg!("direction-average")),
            weight => self.notice(&notice!("direction-weighted").share("weight", weight)),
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
            Some(notice!("method-unknown")),
            Some(notice!("method-smoothing").text("method", self.get(corrections.smoothing))),
            (smooths && !corrections.rescale).then(|| notice!("method-no-rescale")),
            (smooths && corrections.smooth_open_group).then(|| notice!("method-open-group")),
            (smooths && !corrections.already_smoothed.is_empty()).then(|| {
                notice!("method-already-smoothed")
                    .list("years", corrections.already_smoothed.iter().map(i16::to_string).collect())
            }),
            Some(growth_method(corrections.growth)),
            Some(notice!("method-survival").term("source", estimate.survival_source())),
            Some(notice!("method-direction").text("direction", self.direction(settings.forward_weight))),
            Some(Notice::of(if settings.per_year { msg!("method-rate-yearly") } else { msg!("method-rate") })),
            Some(Notice::of(if settings.children { msg!("method-children") } else { msg!("method-no-children") })),
        ];
        steps.iter().flatten().map(|step| self.notice(step)).collect()
    }

    fn recommended_methods(self, estimate: &Estimate) -> Vec<String> {
        let by_births =
            estimate.children(RegionId::ALL, estimate.everyone()).first().is_some_and(|own| own.born.is_some());
        let counts = estimate.chosen().recommended.counts;
        let share = estimate.area(estimate.regions()[0]).map_or(0.0, |area| area.margin_share(counts));
        let before = [
            notice!("method-recommended"),
            notice!("method-unknown"),
            growth_method(estimate.aligned().corrections.growth),
            notice!("method-survival").term("source", estimate.survival_source()),
        ];
        let after = [
            notice!("method-parts"),
            notice!("method-old").count("age", estimate.first_unestimated_age().into()),
            if by_births { notice!("children-from-births") } else { notice!("method-youngest-cohort") },
            if estimate.area(RegionId::ALL).is_some() {
                notice!("method-margin").share("share", share)
            } else {
                notice!("method-margin-each")
            },
            Notice::of(if estimate.settings().per_year { msg!("method-rate-yearly") } else { msg!("method-rate") }),
        ];
        let area = self.area(estimate, RegionId::ALL).unwrap_or_else(|| self.get(msg!("area-each")));
        before
            .iter()
            .map(|step| self.notice(step))
            .chain([area])
            .chain(after.iter().map(|step| self.notice(step)))
            .collect()
    }

    /// Whose a number is: `Amealco · Women · 1990 · 20-24`.
    pub fn whose(self, data: &Data, key: Key) -> String {
        self.whose_in(data, None, key)
    }

    /// The same, with a cohort of the estimate named by both its ages.
    pub fn whose_in(self, data: &Data, estimate: Option<&Estimate>, Key { scope, step, age }: Key) -> String {
        let is_of_cohort = step.is_of_cohort() && scope.year.is_none();
        let serves_all =
            (Step::DeathsCounted..=Step::GivenRatio).contains(&step) && data.label(scope.region).is_empty();
        let age = match step {
            Step::MyersSum | Step::MyersShare | Step::BachiShare => Some(format!("…{age}")),
            _ if age == AgeGroup::ALL => None,
            _ => Some(estimate.filter(|_| is_of_cohort).map_or_else(|| age.to_string(), |own| self.cohort(own, age))),
        };
        let parts = [
            (!serves_all).then(|| self.region_of(data, scope.region)),
            Some(self.get(scope.sex)),
            scope.year.map(|year| year.to_string()),
            age,
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    /// `4.2 per 100`, or `0.42 per 100 a year`.
    pub fn rate(self, estimate: &Estimate, rate: f64) -> String {
        self.notice(&if estimate.settings().per_year {
            notice!("rate-per-hundred-yearly").number("rate", 100.0 * rate, 2)
        } else {
            notice!("rate-per-hundred").number("rate", 100.0 * rate, 1)
        })
    }
}
