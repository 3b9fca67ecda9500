//! The search among the many local minima: starts race downhill, and the laggards are dropped early.

use super::descent::Candidate;
use super::problem::Problem;
use super::shape::{ALPHA, LAMBDA, Lag, MU, Shape, Shapes, coordinate};
use crate::methods::rogers_castro::random::Random;
use crate::methods::rogers_castro::{Component, Kind, Model};

/// Every start runs the first heat; the share that leads goes on to the second.
const QUALIFYING_SHARE: f64 = 0.45;
/// Candidates whose costs are within this share of each other have found the same minimum.
const SAME_COST: f64 = 2e-3;
/// New starts are made from this many of the best minima.
const ELITE: usize = 12;
const PAIRED_SHARE: f64 = 0.7;

/// The ranges of alpha and lambda in which a net peak starts. A rounded one can grow into most other shapes;
/// a sharp one finds the single age that stands out in a ragged schedule.
const ROUNDED: [(f64, f64); 2] = [(0.01, 0.3), (0.06, 0.3)];
const SHARP: [(f64, f64); 2] = [(0.03, 1.0), (0.15, 1.5)];
/// How often a peak's place is drawn again when it falls outside the bounds of mu.
const DRAWS: usize = 4;

/// How many starts of each sort a model gets.
struct Effort {
    /// With every shape drawn at random.
    fresh: usize,
    /// From each simpler model's minima, with the missing component drawn at random.
    grown: usize,
    /// Rounds in which the best minima have one or two components drawn anew, and the starts in each.
    rounds: usize,
    shaken: usize,
    /// The share of net peaks that start rounded. A model with few peaks more often needs a sharp one.
    rounded: f64,
    /// The steps in each heat, and the share of the cost under which a step is not worth taking.
    heats: [usize; 2],
    tolerance: f64,
}

impl Effort {
    fn of(model: Model) -> Self {
        let (fresh, grown, rounds, shaken, rounded) = match model {
            Model::Seven => (44, 0, 0, 0, 0.6),
            Model::Nine => (16, 6, 1, 9, 0.7),
            Model::Eleven => (40, 12, 6, 12, 0.65),
            Model::Thirteen => (32, 10, 4, 16, 0.75),
            Model::Fifteen => (72, 16, 11, 20, 0.9),
        };
        // Three peaks often cross a long plateau before they find their minimum.
        let (heats, tolerance) = if model == Model::Fifteen { ([18, 50], 4e-4) } else { ([12, 40], 2e-3) };
        Self { fresh, grown, rounds, shaken, rounded, heats, tolerance }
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

        let Effort { rounds, shaken, .. } = self.effort;
        for round in 0..rounds {
            let (count, elite) = (shaped.len(), ranked.len().min(ELITE));
            // Each component of each minimum has its turn, more often than not with a second one.
            let shake = |turn: usize| {
                let other = turn + 1 + self.random.between(0.0, (count - 1) as f64) as usize;
                let components = [shaped[turn % count], shaped[other % count]];
                let redrawn = if self.random.uniform() < PAIRED_SHARE { &components[..] } else { &components[..1] };
                self.redraw(ranked[turn / count % elite].shapes, redrawn)
            };
            let starts = (round * shaken..(round + 1) * shaken).map(shake).collect();
            ranked.extend(self.race(starts));
            rank(&mut ranked);
        }
        ranked
    }

    fn race(&mut self, starts: Vec<Shapes>) -> Vec<Candidate> {
        let mut field: Vec<_> = starts.into_iter().map(Candidate::new).collect();
        for (heat, steps) in self.effort.heats.into_iter().enumerate() {
            if heat > 0 {
                field.truncate(((field.len() as f64 * QUALIFYING_SHARE).ceil() as usize).max(2));
            }
            for candidate in field.iter_mut().filter(|candidate| !candidate.converged) {
                candidate.descend(self.problem, steps, self.effort.tolerance);
            }
            rank(&mut field);
        }
        field
    }

    /// These shapes, with random ones for some of the components.
    fn redraw(&mut self, mut shapes: Shapes, components: &[Component]) -> Shapes {
        for index in 0..self.problem.terms.len() {
            let component = self.problem.terms[index].component;
            if components.contains(&component) {
                shapes[component as usize] = self.draw(index);
            }
        }
        shapes
    }

    /// A random shape for one of the problem's terms.
    fn draw(&mut self, index: usize) -> Shape {
        let (term, (first, last), random) = (&self.problem.terms[index], self.problem.points.span, &mut self.random);
        let mut shape = Shape::default();
        for _ in 0..DRAWS {
            shape = [ALPHA, MU, LAMBDA].map(|index| random.between(term.low[index], term.high[index]));
            if term.component.is_peak() {
                let [alpha, lambda] = if random.uniform() < self.effort.rounded { ROUNDED } else { SHARP };
                let mut draw = |index, (low, high)| random.between(coordinate(index, low), coordinate(index, high));
                // A net peak does best from a little inside the observed ages. A gross one cannot turn over to
                // escape a poor start, so it keeps any rates within its bounds, and may start further afield.
                let margin = match self.kind {
                    Kind::Net => {
                        shape = term.clamp([draw(ALPHA, alpha), 0.0, draw(LAMBDA, lambda)]);
                        -0.035 * (last - first)
                    }
                    Kind::Gross => 5.0,
                };
                shape[MU] = draw(MU, (first - margin, last + margin)) + Lag::of(&shape).value;
            }
            if shape == term.clamp(shape) {
                break;
            }
        }
        term.clamp(shape)
    }
}

/// Sorts by cost, and keeps one candidate for each minimum.
fn rank(field: &mut Vec<Candidate>) {
    field.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    field.dedup_by(|next, kept| next.cost - kept.cost <= SAME_COST * kept.cost);
}
