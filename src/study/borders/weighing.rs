//! What is gained by taking regions for one territory, and the best group for an unmatched one.

use std::cell::OnceCell;

use super::closeness::Closeness;
use super::cohorts::{Counted, size, sum};
use super::likelihood::Likelihood;
use crate::methods::statistics::order;

/// The groups kept at each size, the largest size, and the regions tried beyond the first.
const BEAM: usize = 5;
const LARGEST: usize = 9;
const POOL: usize = 25;
/// The log odds that an unmatched region is simply missing from a file: where borders seem to have moved, and else.
const MISSING: [f64; 2] = [-2.0, 3.0];
/// Many unmatched regions whose people are all there mean a redrawn map, so up to this many the odds fall with each.
const REDRAWN: usize = 20;
/// How much likelier, as a logarithm, one place is to have a like name in both censuses than two places are.
const NAMESAKES: f64 = 6.0;
/// The log odds that a group has one more region.
const ONE_MORE: f64 = -1.2;

/// A region, or regions that have been found to be one territory.
#[derive(Clone)]
pub struct Node {
    /// Positions among the regions.
    pub members: Vec<usize>,
    pub counts: [Option<Counted>; 2],
    /// Its likelihood if it stays as it is.
    alone: f64,
    pub is_merged: bool,
    /// The nodes that it was made of, down to regions and pairs of namesakes. None for those themselves.
    pub pieces: Vec<usize>,
}

/// Nodes in the order in which they were joined, with what joining them gains.
#[derive(Clone)]
pub struct Group {
    pub nodes: Vec<usize>,
    pub gain: f64,
    /// Whether both censuses have some of it.
    is_whole: bool,
}

pub struct Weighing {
    pub likelihood: Likelihood,
    pub closeness: Closeness,
    missing: f64,
    /// The regions first, at their own positions.
    pub nodes: Vec<Node>,
    /// By unmatched region, once it has been needed.
    chances: Vec<OnceCell<Vec<f32>>>,
}

impl Weighing {
    pub fn new(counts: &[[Option<Counted>; 2]], closeness: Closeness, may_have_moved: bool) -> Self {
        let unmatched = counts.iter().filter(|own| own.iter().any(Option::is_none)).count().clamp(1, REDRAWN);
        let mut weighing = Self {
            likelihood: Likelihood::new(counts),
            closeness,
            missing: if may_have_moved { MISSING[0] - (unmatched as f64).ln() } else { MISSING[1] },
            nodes: Vec::new(),
            chances: vec![OnceCell::new(); counts.len()],
        };
        weighing.nodes = (0..counts.len()).map(|at| weighing.node(vec![at], counts[at])).collect();
        weighing
    }

    /// An unmatched region with its namesake in the other census, if they are better off as one.
    pub fn namesakes(&self, seed: usize) -> Option<Group> {
        let regions = self.free().filter(|other| *other < self.chances.len() && self.is_open(*other));
        let pairs = regions.filter(|other| self.closeness.likeness(seed, *other).is_some());
        let pairs = pairs
            .filter_map(|other| self.group(vec![seed, other]))
            .map(|pair| Group { gain: pair.gain + NAMESAKES, ..pair });
        best_first(pairs.collect(), 1).pop().filter(|pair| pair.gain > 0.0)
    }

    fn node(&self, members: Vec<usize>, counts: [Option<Counted>; 2]) -> Node {
        let (density, is_whole) = self.likelihood.of([&counts].into_iter());
        let alone = density + if is_whole { 0.0 } else { self.missing };
        Node { members, counts, alone, is_merged: false, pieces: Vec::new() }
    }

    pub fn is_open(&self, node: usize) -> bool {
        self.nodes[node].counts.iter().any(Option::is_none)
    }

    /// That `next` is of one territory with the unmatched regions among these nodes.
    pub fn chance(&self, nodes: &[usize], next: usize) -> f64 {
        let mut best: f32 = 0.0;
        for &own in nodes.iter().filter(|own| self.is_open(**own)) {
            let chances = self.chances[own].get_or_init(|| self.closeness.chances(own));
            best = self.nodes[next].members.iter().fold(best, |best, member| best.max(chances[*member]));
        }
        best.into()
    }

    /// None if one of them is a stranger to those before it.
    pub fn group(&self, nodes: Vec<usize>) -> Option<Group> {
        let chance: f64 = (1..nodes.len()).map(|at| self.chance(&nodes[..at], nodes[at])).product();
        (chance > 0.0).then(|| self.weighed(nodes, chance))
    }

    /// With each node joined where it is nearest. None unless both censuses have some of them.
    pub fn gain_in_any_order(&self, nodes: &[usize]) -> Option<f64> {
        let open = nodes.iter().copied().filter(|node| self.is_open(*node));
        let size = |node: &usize| size(&self.nodes[*node].counts);
        let (mut joined, mut chance) = (vec![open.max_by(|one, other| size(one).total_cmp(&size(other)))?], 1.0);
        while joined.len() < nodes.len() && chance > 0.0 {
            let rest =
                nodes.iter().filter(|node| !joined.contains(node)).map(|node| (*node, self.chance(&joined, *node)));
            let (nearest, own) = rest.max_by(|one, other| one.1.total_cmp(&other.1))?;
            joined.push(nearest);
            chance *= own;
        }
        let group = (chance > 0.0 && joined.len() > 1).then(|| self.weighed(joined, chance))?;
        group.is_whole.then_some(group.gain)
    }

    fn weighed(&self, nodes: Vec<usize>, chance: f64) -> Group {
        let (density, is_whole) = self.likelihood.of(nodes.iter().map(|node| &self.nodes[*node].counts));
        let apart: f64 = nodes.iter().map(|node| self.nodes[*node].alone).sum();
        let prior = chance.ln() + ONE_MORE * (nodes.len() - 2) as f64 + if is_whole { 0.0 } else { self.missing };
        Group { nodes, gain: density - apart + prior, is_whole }
    }

    pub fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.nodes.len()).filter(|node| !self.nodes[*node].is_merged)
    }

    /// The group that gains most, of those grown from an unmatched region one node at a time.
    pub fn best_group(&self, seed: usize) -> Option<Group> {
        let mut beam = best_first(self.free().filter_map(|other| self.group(vec![seed, other])).collect(), POOL);
        let pool: Vec<usize> = beam.iter().map(|group| group.nodes[1]).collect();
        let (mut best, mut setbacks) = (None::<Group>, 0);
        while let Some(leader) = beam.first().map(|group| group.gain).filter(|_| setbacks < 2) {
            let to_beat = best.as_ref().map_or(0.0, |best| best.gain);
            let is_better = |group: &&Group| group.is_whole && group.gain > to_beat && !self.falls_apart(group);
            best = beam.iter().find(is_better).cloned().or(best);
            let mut grown: Vec<Group> = Vec::new();
            for group in beam.iter().take(BEAM).filter(|group| group.nodes.len() < LARGEST) {
                let open: Vec<usize> = self.free().filter(|node| self.is_open(*node) && !pool.contains(node)).collect();
                let far: Vec<f64> = open.iter().map(|node| -self.chance(&group.nodes, *node)).collect();
                let next = order(&far).into_iter().take(POOL).map(|at| open[at]).chain(pool.iter().copied());
                let next = next.filter(|node| !group.nodes.contains(node));
                grown.extend(next.filter_map(|node| self.group([&group.nodes[..], &[node]].concat())));
            }
            beam = best_first(grown, BEAM);
            setbacks = if beam.first().is_some_and(|group| group.gain > leader) { 0 } else { setbacks + 1 };
        }
        best
    }

    /// Whether its first nodes and the others are better off as two territories.
    fn falls_apart(&self, group: &Group) -> bool {
        let whole = |nodes| self.gain_in_any_order(nodes);
        (2..group.nodes.len() - 1).any(|cut| {
            let (head, tail) = group.nodes.split_at(cut);
            whole(head).zip(whole(tail)).is_some_and(|(head, tail)| head + tail > group.gain)
        })
    }

    /// Makes one node of a group, and gives its position.
    pub fn merge(&mut self, group: &Group, are_namesakes: bool) -> usize {
        let nodes = || group.nodes.iter().map(|node| &self.nodes[*node]);
        let members = nodes().flat_map(|node| node.members.clone()).collect();
        let mut merged = self.node(members, sum(nodes().map(|node| &node.counts)));
        let pieces = |(at, node): (&usize, &Node)| if node.pieces.is_empty() { vec![*at] } else { node.pieces.clone() };
        merged.pieces = group.nodes.iter().zip(nodes()).filter(|_| !are_namesakes).flat_map(pieces).collect();
        for node in group.nodes.iter() {
            self.nodes[*node].is_merged = true;
        }
        self.nodes.push(merged);
        self.nodes.len() - 1
    }
}

/// At most so many, with no set of nodes twice.
fn best_first(groups: Vec<Group>, most: usize) -> Vec<Group> {
    let mut best: Vec<Group> = Vec::new();
    for at in order(&groups.iter().map(|group| -group.gain).collect::<Vec<_>>()) {
        let is_same = |other: &Group| other.nodes.iter().all(|node| groups[at].nodes.contains(node));
        if best.len() < most && !best.iter().any(is_same) {
            best.push(groups[at].clone());
        }
    }
    best
}
