//! Groups that were found one by one, improved together by moving and swapping their regions. The moves that nearly
//! improve a group are its doubt.

use super::weighing::Weighing;

/// A group is clear if it is this much likelier than all its rivals together. A rival is named from this share of it on.
const CLEAR: f64 = 4.0;
const RIVAL: f64 = 0.2;
/// Nor is it clear if it takes its regions this much further from the usual one.
const LESS_USUAL: f64 = 0.25;
const MOST_PASSES: usize = 6;

#[derive(Clone, Default)]
pub struct Territory {
    /// Nodes that are one region, or one pair of namesakes.
    pub nodes: Vec<usize>,
    gain: f64,
    /// The odds of its rivals against it.
    doubt: f64,
    pub rivals: Vec<usize>,
}

impl Territory {
    /// Empty if its nodes are better off apart.
    fn new(weighing: &Weighing, nodes: Vec<usize>) -> Self {
        match weighing.gain_in_any_order(&nodes).filter(|gain| *gain > 0.0) {
            Some(gain) => Self { nodes, gain, ..Self::default() },
            None => Self::default(),
        }
    }

    pub fn is_clear(&self, weighing: &Weighing) -> bool {
        let worsened = weighing.likelihood.worsened(self.nodes.iter().map(|node| &weighing.nodes[*node].counts));
        (self.doubt + (-self.gain).exp()) * CLEAR <= 1.0 && worsened < LESS_USUAL
    }

    /// With one node less, one more, or both.
    fn changed(&self, weighing: &Weighing, out: Option<usize>, new: Option<usize>) -> Self {
        Self::new(weighing, self.nodes.iter().copied().filter(|node| Some(*node) != out).chain(new).collect())
    }
}

/// A territory as it would be, and the other one that would change with it.
struct Move {
    gained: f64,
    changed: Territory,
    other: Option<(usize, Territory)>,
}

pub struct Refining {
    pub territories: Vec<Territory>,
    /// Every node that can be in one.
    nodes: Vec<usize>,
    next: usize,
    passes: usize,
    has_changed: bool,
}

impl Refining {
    pub fn new(weighing: &Weighing, groups: Vec<Vec<usize>>, nodes: Vec<usize>) -> Self {
        let territories = groups.into_iter().map(|group| Territory::new(weighing, group)).collect();
        Self { territories, nodes, next: 0, passes: 0, has_changed: false }
    }

    /// Tries the moves into one territory, and tells whether there is more to try.
    pub fn advance(&mut self, weighing: &Weighing) -> bool {
        if self.next == self.territories.len() {
            self.passes += 1;
            if !std::mem::take(&mut self.has_changed) || self.passes == MOST_PASSES {
                return false;
            }
            self.next = 0;
        }
        if self.improve(weighing, self.next) {
            self.has_changed = true;
        } else {
            self.next += 1;
        }
        true
    }

    /// Makes the best move, or else notes how near the others came.
    fn improve(&mut self, weighing: &Weighing, at: usize) -> bool {
        let own = &self.territories[at];
        let (mut doubt, mut rivals) = (0.0, Vec::new());
        let mut best: Option<Move> = None;
        let near =
            self.nodes.iter().filter(|node| !own.nodes.contains(node) && weighing.chance(&own.nodes, **node) > 0.0);
        for new in near.copied().map(Some).chain([None]) {
            let holder = self.territories.iter().position(|other| new.is_some_and(|new| other.nodes.contains(&new)));
            for out in own.nodes.iter().copied().map(Some).chain(new.map(|_| None)) {
                let changed = own.changed(weighing, out, new);
                if changed.nodes.is_empty() {
                    continue;
                }
                let other = holder.map(|holder| (holder, self.territories[holder].changed(weighing, new, out)));
                let of_other =
                    other.as_ref().map_or(0.0, |(holder, other)| other.gain - self.territories[*holder].gain);
                let gained = changed.gain - own.gain + of_other;
                // A group with a region to spare is still comparable.
                doubt += if new.is_some() { gained.exp() } else { 0.0 };
                rivals.extend(new.filter(|new| gained.exp() > RIVAL && !rivals.contains(new)));
                if gained > best.as_ref().map_or(1e-9, |best| best.gained) {
                    best = Some(Move { gained, changed, other });
                }
            }
        }
        let Some(Move { changed, other, .. }) = best else {
            (self.territories[at].doubt, self.territories[at].rivals) = (doubt, rivals);
            return false;
        };
        self.territories[at] = changed;
        if let Some((holder, other)) = other {
            self.territories[holder] = other;
        }
        true
    }
}
