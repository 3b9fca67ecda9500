//! Regions by the shape of their net curves.

use super::{Observed, Subject};
use crate::methods::rogers_castro::pattern::{Group, Pattern};
use crate::methods::rogers_castro::{Fit, Kind};
use crate::methods::statistics::order_by;
use crate::model::When;

#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub observed: &'a Observed,
    pub fit: &'a Fit,
    pub pattern: Pattern,
}

/// The regions of one period and sex, group by group, and in each from the strongest movement.
pub struct Grouped<'a> {
    pub members: Vec<Member<'a>>,
    pub when: When,
}

impl<'a> Grouped<'a> {
    /// Those of the same period and sex as `like`. None if none has net rates.
    pub fn new(fits: &'a [(Observed, Fit)], like: Subject) -> Option<Self> {
        let member = |(observed, fit): &'a (Observed, Fit)| {
            let Subject { region, when, sex } = observed.subject;
            let is_wanted = (when, sex, observed.kind) == (like.when, like.sex, Kind::Net) && !region.is_sum();
            Some(Member { observed, fit, pattern: is_wanted.then(|| observed.pattern(fit))?? })
        };
        let all: Vec<Member> = fits.iter().filter_map(member).collect();
        let rank = |at: usize| {
            (all[at].pattern.group() as u8, -all[at].pattern.main.strength(), all[at].observed.subject.region)
        };
        let order = order_by(all.len(), &|one, other| rank(one).partial_cmp(&rank(other)).unwrap_or(one.cmp(&other)));
        (!all.is_empty()).then(|| Self { members: order.into_iter().map(|at| all[at]).collect(), when: like.when })
    }

    /// The groups that have members.
    pub fn groups(&self) -> impl Iterator<Item = (Group, &[Member<'a>])> {
        let groups = self.members.chunk_by(|one, next| one.pattern.group() == next.pattern.group());
        groups.map(|members| (members[0].pattern.group(), members))
    }
}
