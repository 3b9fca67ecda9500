//! One cohort's net migration, told in whole people before any formula.

use super::Text;
use crate::model::{AgeGroup, Key, Step};
use crate::study::Estimate;
use crate::study::net::Verdict;

/// There were, we expected, we counted, so the net is.
#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    /// The cohort, by both its ages.
    pub title: String,
    /// Each figure with the sentence that it ends.
    pub lines: Vec<(String, String)>,
    pub remarks: Vec<String>,
}

#[doc(hidden)]
impl Text {
    /// `10-14 in 2010, 20-24 in 2020`.
    pub fn cohort(self, estimate: &Estimate, age: AgeGroup) -> String {
        let period = estimate.period();
        let notice = notice!("cohort-ages").text("first", age).text("second", age.older(estimate.years()));
        self.notice(&notice.text("from", period.from).text("to", period.to))
    }

    /// None for a number that is not a cohort's net or rate.
    pub fn story(self, estimate: &Estimate, Key { scope, step, age }: Key) -> Option<Story> {
        if !matches!(step, Step::Net | Step::Rate) || !estimate.is_estimated(age) {
            return None;
        }
        let cohorts = estimate.cohorts(scope.region, scope.sex);
        let at = cohorts.iter().position(|cohort| cohort.age == age)?;
        let (cohort, period) = (&cohorts[at], estimate.period());
        let net = estimate.net(cohort).round();
        let counted = cohort.end.round();
        let difference = cohort.forward.round();
        // Rounded on its own, it could miss the subtraction by one.
        let expected = counted - difference;

        let were = notice!("story-were").text("year", period.from).text("age", age);
        let found = notice!("story-counted").text("year", period.to).text("age", age.older(estimate.years()));
        let margin = estimate.parts(scope.region, scope.sex).get(at).map(|parts| parts.margin);
        let verdict = Verdict::of(net, margin);
        let conclusion = match verdict {
            Verdict::Gain => notice!("story-gain"),
            Verdict::Loss => notice!("story-loss"),
            Verdict::Unclear => notice!("story-unclear"),
        };
        let mut lines = vec![
            (were, self.number(cohort.start, 0)),
            (notice!("story-expected").text("year", period.to), self.number(expected, 0)),
            (found, self.number(counted, 0)),
        ];
        if difference != net {
            lines.push((notice!("story-difference"), self.signed(difference, 0)));
        }
        lines.push((conclusion, self.signed(net, 0)));

        let mut remarks = Vec::new();
        if difference != net {
            remarks.push(notice!("story-method").text("direction", self.direction(estimate.settings().forward_weight)));
        }
        if let Some(margin) = margin {
            let notice = if verdict == Verdict::Unclear { notice!("story-within") } else { notice!("story-margin") };
            remarks.push(notice.number("margin", margin, 0));
        }
        if let Some(rate) = estimate.rate(cohort).filter(|_| step == Step::Rate) {
            let notice =
                if estimate.settings().per_year { notice!("story-rate-yearly") } else { notice!("story-rate") };
            remarks.push(notice.text("rate", self.signed(100.0 * rate, 2)));
        }
        remarks.push(notice!("story-corrected"));
        if margin.is_some() {
            remarks.push(notice!("story-counting-error"));
        } else if estimate.is_relative() {
            remarks.push(notice!("story-relative"));
        }
        Some(Story {
            title: self.notice(&notice!("story-title").text("cohort", self.cohort(estimate, age))),
            lines: lines.into_iter().map(|(words, figure)| (self.notice(&words), figure)).collect(),
            remarks: remarks.iter().map(|remark| self.notice(remark)).collect(),
        })
    }
}
