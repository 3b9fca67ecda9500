//! A total in words: what it measures, its margin, its parts, and what the other recipe makes of it.

use super::Text;
use crate::model::{Notice, RegionId, Sex, Step};
use crate::study::net::{Finding, Verdict, comparison, rounded_like};
use crate::study::{Estimate, Recipe};

/// The noun for so many people of one sex.
fn who(sex: Sex, people: f64) -> Notice {
    let noun = match sex {
        Sex::Male => notice!("who-male"),
        Sex::Female => notice!("who-female"),
        Sex::Both => notice!("who-both"),
    };
    noun.number("people", people, 0)
}

#[doc(hidden)]
impl Text {
    /// The figure that leads a result, and its margin if it has one.
    pub fn figure_and_margin(self, finding: Finding) -> (String, Option<String>) {
        match finding {
            Finding::Bounded { net, margin, .. } => {
                (self.signed(net, 0), Some(format!("±\u{a0}{}", self.number(margin, 0))))
            }
            Finding::Residual(net) | Finding::Relative(net) | Finding::Given { net, .. } => (self.signed(net, 0), None),
            Finding::Shifted(people) => (self.number(people, 0), None),
        }
    }

    pub fn figure(self, finding: Finding) -> String {
        match self.figure_and_margin(finding) {
            (figure, Some(margin)) => format!("{figure} {margin}"),
            (figure, None) => figure,
        }
    }

    /// The result of one region and sex.
    pub fn headline(self, estimate: &Estimate, region: RegionId, sex: Sex) -> String {
        let finding = estimate.finding(region, sex);
        let of_one_or_all = |one, all| Notice::of(if region == RegionId::ALL { all } else { one });
        let (notice, people) = match finding {
            Finding::Bounded { net, margin, verdict } => {
                let notice = match verdict {
                    Verdict::Unclear => of_one_or_all(msg!("headline-unclear"), msg!("headline-all-unclear")),
                    Verdict::Gain => of_one_or_all(msg!("headline-about-gained"), msg!("headline-all-about-gained")),
                    Verdict::Loss => of_one_or_all(msg!("headline-about-lost"), msg!("headline-all-about-lost")),
                };
                (notice.number("margin", margin, 0), net)
            }
            Finding::Residual(net) if net < 0.0 => {
                (of_one_or_all(msg!("headline-lost"), msg!("headline-all-lost")), net)
            }
            Finding::Residual(net) => (of_one_or_all(msg!("headline-gained"), msg!("headline-all-gained")), net),
            Finding::Relative(net) if net < 0.0 => {
                (of_one_or_all(msg!("headline-relative-lost"), msg!("headline-all-relative-lost")), net)
            }
            Finding::Relative(net) => {
                (of_one_or_all(msg!("headline-relative-gained"), msg!("headline-all-relative-gained")), net)
            }
            Finding::Shifted(people) => (notice!("headline-zero"), people),
            Finding::Given { net, is_users: true } => (notice!("headline-users-total"), net),
            Finding::Given { net, is_users: false } => (notice!("headline-un-total"), net),
        };
        let who = who(sex, people.abs());
        let notice = notice.number("people", people.abs(), 0).text("net", self.signed(people, 0)).term("who", who);
        let notice = notice.count("regions", estimate.regions().len()).region(estimate.data().label(region));
        let sentence = self.notice(&notice.text("from", estimate.period().from).text("to", estimate.period().to));
        let is_measured = !matches!(finding, Finding::Shifted(_) | Finding::Given { .. });
        let is_together = region == RegionId::ALL || estimate.regions().len() == 1;
        if estimate.has_moved_border(region) {
            return format!("{sentence} {}", self.get(msg!("headline-border-moved")));
        }
        if is_measured && is_together && estimate.aligned().coverage.may_count_moved_borders(estimate.data()) {
            return format!("{sentence} {}", self.get(msg!("headline-borders")));
        }
        sentence
    }

    /// What a result holds, and what it leaves out.
    pub fn holds(self, estimate: &Estimate) -> String {
        match estimate.recipe() {
            Recipe::Recommended => {
                self.notice(&notice!("net-holds-recommended").count("age", estimate.first_unestimated_age().into()))
            }
            Recipe::Textbook if estimate.is_relative() => self.get(msg!("net-holds-relative")),
            Recipe::Textbook => self.get(msg!("net-holds")),
        }
    }

    /// The area that a region is compared with.
    pub fn area(self, estimate: &Estimate, region: RegionId) -> Option<String> {
        let area = estimate.area(region)?;
        let notice = match area.region {
            _ if area.is_kept => notice!("area-kept"),
            own if own == region && own != RegionId::ALL => notice!("area-alone"),
            RegionId::ALL | RegionId::WHOLE => notice!("area-regions").count("regions", estimate.compared().len()),
            RegionId::EVERYONE => notice!("area-everyone"),
            other => notice!("area-reference").region(estimate.data().label(other)),
        };
        Some(format!("{} {}", self.notice(&notice), self.notice(&estimate.treatment(region)?)))
    }

    /// Each part of a total, with its step. An area has nothing against itself.
    pub fn parts(self, estimate: &Estimate, region: RegionId, sex: Sex) -> Vec<(Step, String)> {
        let Some(parts) = estimate.total_parts(region, sex) else { return Vec::new() };
        let is_area = estimate.area(region).is_none_or(|area| area.region == region);
        let rounded = |people| estimate.rounded(people, region, sex);
        let (mut against, mut shared) = (rounded(parts.against), rounded(parts.shared));
        // The two add up to the net as shown: the one that rounding moved further the other way takes what is left.
        let left = rounded(estimate.total(region, sex)) - against - shared;
        if left * (parts.against - against) > left * (parts.shared - shared) {
            against += left
        } else {
            shared += left
        }
        let all = [(Step::Against, against), (Step::Shared, shared), (Step::SetAside, rounded(parts.set_aside))];
        all[if is_area { 2 } else { 0 }..].iter().map(|(step, people)| (*step, self.signed(*people, 0))).collect()
    }

    /// The other recipe's figure for a region and sex, and then each reason for the gap.
    pub fn beside(self, own: &Estimate, other: &Estimate, region: RegionId, sex: Sex) -> (String, Vec<String>) {
        let figure = match other.finding(region, sex) {
            Finding::Shifted(_) => notice!("beside-zero"),
            finding if other.is_cut_for_the_other_recipe() => {
                notice!("beside-alone").text("figure", self.figure(finding))
            }
            finding if other.lacks_its_country() => notice!("beside-guess").text("figure", self.figure(finding)),
            finding if other.recipe() == Recipe::Textbook => {
                notice!("beside-textbook").text("figure", self.figure(finding))
            }
            finding => notice!("beside-recommended").text("figure", self.figure(finding)),
        };
        let (textbook, recommended) = if own.recipe() == Recipe::Textbook { (own, other) } else { (other, own) };
        let reasons = comparison::gap(textbook, recommended, region, sex);
        let largest = reasons.iter().map(|(_, people)| people.abs()).fold(0.0, f64::max);
        let worded = |(reason, people): &(Notice, f64)| {
            let people = rounded_like(*people, largest);
            (people != 0.0).then(|| format!("{}: {}", self.signed(people, 0), self.notice(reason)))
        };
        let mut sentence = self.notice(&figure);
        if own.is_zero_by_design(region) {
            sentence = format!("{} {sentence}", self.get(msg!("own-zero")));
        }
        (sentence, reasons.iter().filter_map(worded).collect())
    }

    /// From what to what a change of files took a result, and why. `None` if it changed nothing.
    pub fn change(self, before: &Estimate, after: &Estimate, region: RegionId, sex: Sex) -> Option<String> {
        let label = after.data().key(region);
        let earlier = match before.regions() {
            [only] if region == RegionId::ALL => *only,
            _ if region == RegionId::ALL => region,
            _ => before.data().find(label)?,
        };
        before.row(earlier, sex)?;
        let [from, to] = [before.finding(earlier, sex), after.finding(region, sex)].map(|finding| match finding {
            Finding::Shifted(people) => self.notice(&notice!("figure-shifted").number("people", people, 0)),
            finding => self.figure(finding),
        });
        let is_moved = (before.total(earlier, sex) - after.total(region, sex)).abs() >= 0.5;
        let notice = match from == to {
            false => notice!("result-changed").text("before", from),
            true if is_moved || before.survival_source() != after.survival_source() => {
                notice!("result-barely-changed")
            }
            true => return None,
        };
        let notice = notice.region(&self.region_of(after.data(), region)).text("after", to);
        let sentences: Vec<String> =
            [notice].iter().chain(&comparison::changes(before, after)).map(|own| self.notice(own)).collect();
        Some(sentences.join(" "))
    }
}
