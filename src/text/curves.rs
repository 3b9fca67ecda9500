//! What a curve shows, in words.

use super::Text;
use crate::methods::rogers_castro::pattern::{Doubt, Movement, Pattern, Who};
use crate::methods::rogers_castro::{Component, Kind};
use crate::model::Notice;
use crate::study::curves::{Observed, Unit};

#[doc(hidden)]
impl Text {
    /// The peaks of a net curve may fall at any age, so the first is not called the labour peak.
    pub fn component(self, kind: Kind, component: Component) -> String {
        match (kind, component) {
            (Kind::Net, Component::Labour) => self.get(msg!("component-first-peak")),
            _ => self.get(component),
        }
    }

    /// Who moves, at what age and how strongly; whether children do; then who else, and any doubt.
    pub fn pattern(self, observed: &Observed, pattern: &Pattern) -> String {
        let with_rate = |notice: Notice, rate: f64| notice.term("rate", self.rate_in(observed.unit, rate.abs()));
        let movement = |own: Movement| {
            let who = match own.who() {
                Who::Young => notice!("who-young"),
                Who::Adults => notice!("who-adults"),
                Who::Older => notice!("who-older"),
            };
            let notice = match observed.kind {
                Kind::Gross => notice!("pattern-move"),
                Kind::Net if own.rate < 0.0 => notice!("pattern-leave"),
                Kind::Net => notice!("pattern-arrive"),
            };
            with_rate(notice.term("who", who).number("age", own.age, 0), own.rate)
        };
        let children = |rate: f64| match pattern.has_children() {
            Some(true) => with_rate(notice!("pattern-with-children"), rate),
            _ if rate * pattern.main.rate >= 0.0 || rate.abs() < observed.slight() => notice!("pattern-few-children"),
            _ => with_rate(notice!("pattern-children-against"), rate),
        };
        let doubt = pattern.doubt.map(|doubt| match doubt {
            Doubt::Level => notice!("fit-flat"),
            Doubt::Ragged => notice!("pattern-ragged"),
            Doubt::WithinMargin => notice!("pattern-within-margin"),
            Doubt::MovedBorder => notice!("pattern-moved-border"),
        });
        let sentences = match pattern.doubt {
            _ if pattern.is_slight => vec![Some(with_rate(notice!("pattern-slight"), observed.slight()))],
            Some(Doubt::Level | Doubt::MovedBorder) => vec![doubt],
            _ => vec![
                Some(movement(pattern.main)),
                pattern.children.filter(|_| pattern.main.who() != Who::Older).map(children),
                pattern.second.map(movement),
                doubt,
            ],
        };
        sentences.iter().flatten().map(|sentence| self.notice(sentence)).collect::<Vec<_>>().join(" ")
    }

    fn rate_in(self, unit: Unit, rate: f64) -> Notice {
        match unit {
            Unit::PerPerson => notice!("rate-per-hundred").text("rate", self.significant(100.0 * rate, 2)),
            Unit::PerPersonYear => notice!("rate-per-hundred-yearly").text("rate", self.significant(100.0 * rate, 2)),
            Unit::Unknown => notice!("rate-as-given").text("rate", self.significant(rate, 2)),
        }
    }
}
