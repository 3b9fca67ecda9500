//! The search among the many local minima: starts race downhill, and the laggards are dropped early.

use super::descent::Candidate;
use super::problem::Problem;
use super::shape::{ALPHA, LAMBDA, Lag, MU, Shape, Shapes, coordinate};
use crate::methods::rogers_castro::random::Random;
use crate::methods::rogers_castro::{Component, Kind, Model};

/// Every start gets the steps of the first heat; the share that leads goes on to the second.
const HEATS: [usize; 2] = [11, 22];
const QUALIFYING_SHARE: f64 = 0.45;
const TOLERANCE: f64 = 2e-3;
/// Candidates whose costs are within this share of each other have found the same minimum.
const SAME_COST: f64 = 5e-3;
/// New starts are made from this many of the best minima.
const ELITE: usize = 5;

/// The rates of a rounded peak. Started there, a net peak can grow into any other shape; the reverse is rare.
const ROUNDED_ALPHA: (f64, f64) = (0.01, 0.4);
const ROUNDED_LAMBDA: (f64, f64) = (0.06, 0.4);
/// How often a peak's place is drawn again when it falls outside the bounds of mu.
const DRAWS: usize = 4;

/// How many starts of each sort a model gets.
struct Effort {
    /// With every shape drawn at random.
    fresh: usize,
    /// From each simpler model's minima, with the missing component drawn at random.
    grown: usize,
    /// Rounds in which the best minima have two components drawn anew, and the starts in each.
    rounds: usize,
    shaken: usize,
    /// The share of net peaks that start rounded. A model with few peaks more often needs a sharp one.
    rounded: f64,
}

impl Effort {
    fn of(model: Model) -> Self {
        let (fresh, grown, rounds, shaken, rounded) = match model {
            Model::Seven => (36, 0, 0, 0, 0.5),
            Model::Nine => (16, 6, 1, 9, 0.7),
            Model::Eleven => (36, 12, 3, 12, 0.85),
            Model::Thirteen => (32, 10, 3, 16, 0.9),
            Model::Fifteen => (72, 12, 5, 20, 0.95),
        };
        Self { fresh, grown, rounds, shaken, rounded }
    }
}

/// The minima of a simpler model, the best first, and the component that they lack.
pub struct Parent<'a> {
    pub ranked: &'a [Candidate],
    pub lacks: Component,
}

pub struct Search<'a> {
    problem: &'a mut Problem,
    kind: Kind,
    effort: Effort,
    random: Random,
}

impl<'a> Search<'a> {
    pub fn new(problem: &'a mut Problem, kind: Kind, model: Model) -> Self {
        Self { problem, kind, effort: Effort::of(model), random: Random::new(model.parameter_count() as u64) }
    }

    /// Distinct local minima, the best first. There is always one.
    pub fn run(mut self, parents: &[Parent], seed: Option<Shapes>) -> Vec<Candidate> {
        let shaped: Vec<_> =
            self.problem.terms.iter().filter(|term| term.size > 0).map(|term| term.component).collect();
        let mut starts = Vec::from_iter(seed);
        starts.extend((0..self.effort.fresh).map(|_| self.redraw(Shapes::default(), &shaped)));
        for Parent { ranked, lacks } in parents {
            let elite = ranked.iter().take(ELITE).cycle().take(self.effort.grown);
            starts.extend(elite.map(|parent| self.redraw(parent.shapes, &[*lacks])));
        }
        let mut ranked = self.race(starts);

        for _ in 0..self.effort.rounds {
            let (count, elite, shaken) = (shaped.len(), ranked.len().min(ELITE), self.effort.shaken);
            let shake = |index: usize| {
                let other = index + 1 + self.random.between(0.0, (count - 1) as f64) as usize;
                self.redraw(ranked[index / count % elite].shapes, &[shaped[index % count], shaped[other % count]])
            };
            let starts = (0..shaken).map(shake).collect();
            ranked.extend(self.race(starts));
            rank(&mut ranked);
        }
        ranked
    }

    fn race(&mut self, starts: Vec<Shapes>) -> Vec<Candidate> {
        let mut field: Vec<_> = starts.into_iter().map(Candidate::new).collect();
        for (heat, steps) in HEATS.into_iter().enumerate() {
            if heat > 0 {
                field.truncate(((field.len() as f64 * QUALIFYING_SHARE).ceil() as usize).max(2));
            }
            for candidate in field.iter_mut().filter(|candidate| !candidate.converged) {
                candidate.descend(self.problem, steps, TOLERANCE);
            }
            rank(&mut field);
        }
        field
    }

    /// These shapes, with random ones for some of the components.
    fn redraw(&mut self, mut shapes: Shapes, components: &[Component]) -> Shapes {
        let (first, last) = self.problem.points.span;
        // A gross peak cannot turn over to escape a poor start, so it is drawn from all shapes, and further afield.
        let (rounded_share, margin) =
            if self.kind == Kind::Net { (self.effort.rounded, -0.035 * (last - first)) } else { (0.1, 5.0) };
        for term in self.problem.terms.iter().filter(|term| components.contains(&term.component)) {
            let mut shape = Shape::default();
            for _ in 0..DRAWS {
                shape = [ALPHA, MU, LAMBDA].map(|index| self.random.between(term.low[index], term.high[index]));
                if term.component.is_peak() {
                    let rounded = self.random.uniform() < rounded_share;
                    let mut draw =
                        |index, (low, high)| self.random.between(coordinate(index, low), coordinate(index, high));
                    if rounded {
                        shape = term.clamp([draw(ALPHA, ROUNDED_ALPHA), 0.0, draw(LAMBDA, ROUNDED_LAMBDA)]);
                    }
                    shape[MU] = draw(MU, (first - margin, last + margin)) + Lag::of(&shape).value;
                }
                if shape == term.clamp(shape) {
                    break;
                }
            }
            shapes[term.component as usize] = term.clamp(shape);
        }
        shapes
    }
}

/// Sorts by cost, and keeps one candidate for each minimum.
fn rank(field: &mut Vec<Candidate>) {
    field.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    field.dedup_by(|next, kept| next.cost - kept.cost <= SAME_COST * kept.cost);
}
