//! The evidence for a suggested merger, in sentences.

use super::Text;
use crate::model::{Notice, Period};
use crate::study::borders::{BANDS, Likeness, Ratios, Suggestion};
use crate::study::data::Data;

#[doc(hidden)]
impl Text {
    pub fn evidence(self, data: &Data, suggestion: &Suggestion, usual: &Ratios, period: Period) -> Vec<String> {
        let member = |(region, people): &(_, [Option<f64>; 2])| {
            let notice = match people {
                [Some(_), Some(_)] => notice!("evidence-shared"),
                [Some(_), None] => notice!("evidence-vanished"),
                _ => notice!("evidence-new"),
            };
            let [first, second] = people.map(Option::unwrap_or_default);
            notice.region(data.label(*region)).number("first", first, 0).number("second", second, 0)
        };
        let per_hundred = |ratios: &Ratios| ratios[BANDS].map(|ratio| 100.0 * ratio);
        let ratios = per_hundred(&suggestion.together).zip(per_hundred(usual)).map(|(together, usual)| {
            let notice = match suggestion.apart.as_ref().and_then(per_hundred) {
                Some(apart) => notice!("evidence-ratios").number("apart", apart, 0),
                None => notice!("evidence-ratio"),
            };
            notice.number("together", together, 0).number("usual", usual, 0)
        });
        let likeness = suggestion.likeness.map(|likeness| match likeness {
            Likeness::SameName => notice!("evidence-same-name"),
            Likeness::NearName => notice!("evidence-near-name"),
        });
        let doubt = (!suggestion.is_clear).then(|| match data.labels(suggestion.rivals.iter().copied()) {
            rivals if rivals.is_empty() => notice!("evidence-weak"),
            rivals => notice!("evidence-rivals").list("regions", rivals),
        });
        let all = suggestion.members.iter().map(member).chain(likeness).chain(ratios).chain(doubt);
        all.map(|notice: Notice| self.notice(&notice.text("from", period.from).text("to", period.to))).collect()
    }
}
