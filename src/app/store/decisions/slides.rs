//! Where the projector's arrows lead.

use super::offer::Offer;
use crate::methods::Choice;
use crate::model::RegionId;
use crate::study::selection::View;

/// The chart on show. A view's charts come one by one, and differ between regions, so it is a wish.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slide {
    at: usize,
    name: &'static str,
}

impl Slide {
    pub fn named(name: &'static str) -> Self {
        Self { at: 0, name }
    }

    /// Among the names of the view's charts.
    pub fn position(self, names: &[&str]) -> usize {
        if names.get(self.at) == Some(&self.name) {
            return self.at;
        }
        names.iter().position(|name| *name == self.name).unwrap_or(self.at.min(names.len().saturating_sub(1)))
    }

    /// The next chart or the one before. Past a view's last comes the first of the next view that has input.
    pub fn step(
        self,
        back: bool,
        names: &[&'static str],
        view: View,
        has_input: impl Fn(View) -> bool,
    ) -> (View, Self) {
        let next = self.position(names).checked_add_signed(if back { -1 } else { 1 });
        if let Some(at) = next.filter(|at| *at < names.len()) {
            return (view, Self { at, name: names[at] });
        }
        let views: Vec<View> = View::ALL.iter().copied().filter(|own| *own != View::Data && has_input(*own)).collect();
        (beside(&views, view, back).unwrap_or(view), Self { at: if back { usize::MAX } else { 0 }, name: "" })
    }
}

/// The next region or the one before, with all together first.
pub fn region_beside(offer: &Offer, region: RegionId, back: bool) -> Option<RegionId> {
    let regions: Vec<RegionId> =
        offer.together.then_some(RegionId::ALL).into_iter().chain(offer.regions.clone()).collect();
    beside(&regions, region, back)
}

/// The list goes round.
fn beside<T: Copy + PartialEq>(all: &[T], own: T, back: bool) -> Option<T> {
    let at = all.iter().position(|other| *other == own).unwrap_or(0);
    all.get((at + if back { all.len().checked_sub(1)? } else { 1 }).checked_rem(all.len())?).copied()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arrows_go_through_a_view_s_charts_and_then_to_the_next_view_with_input() {
        let (names, has_input) = (["net", "rates"], |view| view != View::Curves);
        let (view, second) = Slide::named("net").step(false, &names, View::Net, has_input);
        assert_eq!((view, second.position(&names)), (View::Net, 1));
        assert_eq!(second.position(&["ranking", "net", "rates"]), 2);
        assert_eq!(second.step(false, &names, View::Net, has_input).0, View::Flows);
        let (view, last) = Slide::named("pyramid").step(true, &["pyramid"], View::Population, has_input);
        assert_eq!((view, last.position(&names), last.position(&[])), (View::Projection, 1, 0));
    }

    #[test]
    fn regions_go_round_from_all_together() {
        let mut offer = Offer::default();
        assert_eq!(region_beside(&offer, RegionId::ALL, false), None);
        (offer.regions, offer.together) = (vec![RegionId(0), RegionId(1)], true);
        let [before, after] = [true, false].map(|back| region_beside(&offer, RegionId::ALL, back));
        assert_eq!((before, after), (Some(RegionId(1)), Some(RegionId(0))));
    }
}
