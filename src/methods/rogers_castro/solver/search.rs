//! The search among the many local minima: starts race downhill, and the laggards are dropped early.

use super::super::random::Random;
use super::super::{Component, Model};
use super::descent::Candidate;
use super::problem::{Problem, Shapes};

/// The best shapes of a simpler model, and the component that they lack.
pub struct Parent<'a> {
    pub ranked: &'a [Candidate],
    pub lacks: Component,
}

/// Distinct local minima, the best first.
pub fn search(problem: &mut Problem, model: Model, parents: &[Parent], seeds: &[Shapes]) -> Vec<Candidate> {
    let mut random = Random::new(model.parameter_count() as u64);
    let effort = |effort: [usize; 5]| effort[model as usize];
    let mut starts: Vec<Shapes> = seeds.iter().map(|&seed| problem.clamp(seed)).collect();
    for _ in 0..effort([24, 16, 24, 16, 24]) {
        let mut shapes = Shapes::default();
        for term in &problem.terms {
            shapes[term.component as usize] = term.random_shape(&mut random, problem.points.span);
        }
        starts.push(shapes);
    }
    for parent in parents {
        let among = parent.ranked.len().min(4);
        for index in 0..effort([0, 8, 32, 16, 48]) {
            starts.push(redraw(problem, &mut random, parent.ranked[index % among].shapes, parent.lacks));
        }
    }
    let mut ranked = race(problem, starts);
    let redrawn: Vec<Component> =
        problem.terms.iter().map(|term| term.component).filter(|&c| c != Component::Constant).collect();
    for _ in 0..effort([1, 1, 2, 2, 2]) {
        let among = ranked.len().min(3);
        let starts = (0..effort([8, 12, 24, 24, 32]))
            .map(|index| {
                redraw(
                    problem,
                    &mut random,
                    ranked[index / redrawn.len() % among].shapes,
                    redrawn[index % redrawn.len()],
                )
            })
            .collect();
        ranked.extend(race(problem, starts));
        rank(&mut ranked);
    }
    ranked
}

fn redraw(problem: &mut Problem, random: &mut Random, mut shapes: Shapes, component: Component) -> Shapes {
    let Some(term) = problem.terms.iter().find(|term| term.component == component).cloned() else { return shapes };
    let mut best = (f64::INFINITY, shapes);
    let draws = if component.is_peak() { 3 } else { 1 };
    for _ in 0..draws {
        shapes[component as usize] = term.random_shape(random, problem.points.span);
        let cost = if draws > 1 { problem.cost(&shapes) } else { 0.0 };
        if cost < best.0 {
            best = (cost, shapes);
        }
    }
    best.1
}

fn race(problem: &mut Problem, starts: Vec<Shapes>) -> Vec<Candidate> {
    let mut field: Vec<_> = starts.into_iter().map(Candidate::new).collect();
    let mut steps = 6.0;
    for heat in 0..3 {
        if heat > 0 {
            field.truncate(((field.len() as f64 * 0.4).ceil() as usize).max(2));
        }
        for candidate in field.iter_mut().filter(|candidate| !candidate.converged) {
            candidate.descend(problem, steps as usize, 1e-4);
        }
        rank(&mut field);
        steps *= 1.7;
    }
    field
}

/// Sorts by cost, and drops those that have reached the same minimum as the one before.
pub fn rank(field: &mut Vec<Candidate>) {
    field.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    field.dedup_by(|next, kept| next.cost - kept.cost <= 1e-3 * kept.cost);
}
