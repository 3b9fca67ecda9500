//! Finding the parameters: variable projection from many starts, each model growing out of the simpler ones.

mod algebra;
mod descent;
mod points;
mod poisson;
mod problem;
mod quadratic;
pub mod readable;
mod search;
mod shape;
mod step;
mod term;

use descent::Candidate;
pub use descent::Stop;
use points::{Points, Tether};
use problem::Problem;
use search::{Parent, Search};
use shape::{Shapes, shapes_of, summit};

use super::{Component, Curve, Model, Options, Schedule};
use crate::model::Notice;

/// How far a candidate is taken.
#[derive(Clone, Copy)]
struct Precision {
    steps: usize,
    tolerance: f64,
    reweightings: usize,
}

/// Enough to rank curves, or to draw them.
const ROUGH: Precision = Precision { steps: 24, tolerance: 1e-4, reweightings: 3 };
const FINE: Precision = Precision { steps: 400, tolerance: 1e-9, reweightings: 40 };

/// The search's objective is rough, so its best few minima, within this multiple of the lowest, meet on the true one.
const FINALISTS: usize = 5;
const FINALIST_COST: f64 = 1.3;

/// A curve at a minimum of the objective.
pub struct Solution {
    pub curve: Curve,
    pub at_bound: Vec<String>,
    pub stop: Stop,
    pub evaluations: usize,
    pub cost: f64,
}

impl Solution {
    fn new(problem: &mut Problem, candidate: &Candidate, options: &Options) -> Result<Self, Notice> {
        let (curve, at_bound) = problem.curve(&in_order_of_age(problem, candidate.shapes), options)?;
        let stop = if candidate.converged { Stop::Converged } else { Stop::StepLimit };
        Ok(Self { curve, at_bound, stop, evaluations: problem.evaluations, cost: candidate.cost })
    }
}

/// What the search of one model found.
struct Searched {
    ranked: Vec<Candidate>,
    /// With those of the searches that led to it.
    evaluations: usize,
}

/// Solves one schedule for any model, and remembers each search for the larger models.
pub struct Solver<'a> {
    schedule: &'a Schedule,
    options: &'a Options,
    searched: [Option<Searched>; Model::ALL.len()],
}

impl<'a> Solver<'a> {
    pub fn new(schedule: &'a Schedule, options: &'a Options) -> Self {
        Self { schedule, options, searched: Default::default() }
    }

    pub fn solve(&mut self, model: Model) -> Result<Solution, Notice> {
        let (schedule, options) = (self.schedule, self.options);
        if schedule.is_flat() && options.fixed.is_empty() {
            return flat(schedule, model);
        }
        let searched = self.search(model);
        let mut problem = problem(schedule, options, model, Tether::full(options.kind));
        problem.evaluations = searched.evaluations;
        let leader = searched.ranked[0].cost;
        let finalists =
            searched.ranked.iter().take(FINALISTS).filter(|candidate| candidate.cost <= FINALIST_COST * leader);
        let finished = finalists.map(|&finalist| finish(&mut problem, schedule, options, finalist, None, ROUGH));
        let best = finished.reduce(|a, b| if cost_of(&b) < cost_of(&a) { b } else { a });
        let best = best.unwrap_or_else(|| Err(notice!("fit-fixed-too-large")))?;
        let start = Candidate::new(problem.clamp(shapes_of(&best.curve)));
        let polished = finish(&mut problem, schedule, options, start, Some(&best.curve), FINE)?;
        Ok(Solution { evaluations: problem.evaluations, ..polished })
    }

    fn search(&mut self, model: Model) -> &Searched {
        let searched = self.searched[model as usize].take().unwrap_or_else(|| self.search_anew(model));
        self.searched[model as usize].insert(searched)
    }

    fn search_anew(&mut self, model: Model) -> Searched {
        let (schedule, options) = (self.schedule, self.options);
        let mut problem = problem(schedule, options, model, Tether::rough(options.kind));
        for &(parent, _) in parents(model) {
            problem.evaluations += self.search(parent).evaluations;
        }
        // Whoever fixes a parameter has usually seen the free fit, and expects a curve near it.
        let mut seed = None;
        if options.free_parameters(model) < model.parameter_count()
            && let Ok(free) = Solver::new(schedule, &Options { fixed: Vec::new(), ..options.clone() }).solve(model)
        {
            problem.evaluations += free.evaluations;
            seed = Some(problem.clamp(shapes_of(&free.curve)));
        }
        let parent = |&(parent, lacks): &(Model, Component)| {
            Some(Parent { ranked: &self.searched[parent as usize].as_ref()?.ranked, lacks })
        };
        let parents: Vec<_> = parents(model).iter().filter_map(parent).collect();
        let ranked = Search::new(&mut problem, options.kind, model).run(&parents, seed);
        Searched { ranked, evaluations: problem.evaluations }
    }
}

/// The minimum nearest to `start`, for a schedule much like the one that it was fitted to.
pub fn refit(schedule: &Schedule, options: &Options, start: &Curve) -> Result<Curve, Notice> {
    if schedule.is_zero() {
        return Ok(flat(schedule, start.model())?.curve);
    }
    let mut problem = problem(schedule, options, start.model(), Tether::full(options.kind));
    let candidate = Candidate::new(problem.clamp(shapes_of(start)));
    Ok(finish(&mut problem, schedule, options, candidate, Some(start), ROUGH)?.curve)
}

/// The models that lack one of this one's components.
fn parents(model: Model) -> &'static [(Model, Component)] {
    match model {
        Model::Seven => &[],
        Model::Nine => &[(Model::Seven, Component::OldAge)],
        Model::Eleven => &[(Model::Seven, Component::Retirement)],
        Model::Thirteen => &[(Model::Nine, Component::Retirement), (Model::Eleven, Component::OldAge)],
        Model::Fifteen => &[(Model::Eleven, Component::ThirdPeak)],
    }
}

fn problem(schedule: &Schedule, options: &Options, model: Model, tether: Tether) -> Problem {
    let points = match options.counts(schedule) {
        Some(counts) => poisson::points(schedule, counts, &poisson::pooled_rates(counts), tether),
        None => Points::new(schedule, tether),
    };
    Problem::new(model, options, points)
}

/// Takes a candidate to the nearest minimum of the true objective. A `near` curve gives the first Poisson weights.
fn finish(
    problem: &mut Problem,
    schedule: &Schedule,
    options: &Options,
    mut candidate: Candidate,
    near: Option<&Curve>,
    precision: Precision,
) -> Result<Solution, Notice> {
    if let Some(counts) = options.counts(schedule) {
        let expected = near.map_or_else(|| poisson::pooled_rates(counts), |curve| curve.at_each(schedule.x()));
        return poisson::maximise(problem, (schedule, counts, options), candidate, expected, precision);
    }
    candidate.descend(problem, precision.steps, precision.tolerance);
    Solution::new(problem, &candidate, options)
}

fn cost_of(solution: &Result<Solution, Notice>) -> f64 {
    solution.as_ref().map_or(f64::INFINITY, |solution| solution.cost)
}

/// Peaks are interchangeable as far as their bounds allow: number them from the youngest.
fn in_order_of_age(problem: &Problem, mut shapes: Shapes) -> Shapes {
    let peaks = || problem.terms.iter().filter(|term| term.component.is_peak() && term.fixed_amplitude.is_none());
    for (index, first) in peaks().enumerate() {
        for second in peaks().skip(index + 1) {
            let mut swapped = shapes;
            swapped.swap(first.component as usize, second.component as usize);
            let age = |shapes: &Shapes| summit(&shapes[first.component as usize]);
            if age(&swapped) < age(&shapes) && swapped == problem.clamp(swapped) {
                shapes = swapped;
            }
        }
    }
    shapes
}

/// The constant alone, with textbook shapes for the empty components so that their sliders start somewhere sensible.
fn flat(schedule: &Schedule, model: Model) -> Result<Solution, Notice> {
    let level = [schedule.rates()[0]];
    let values = model.components().iter().flat_map(|component| match component {
        Component::Childhood => &[0.0, 0.1][..],
        Component::Labour => &[0.0, 0.1, 20.0, 0.4],
        Component::Retirement => &[0.0, 0.25, 65.0, 0.4],
        Component::ThirdPeak => &[0.0, 0.25, 80.0, 0.4],
        Component::OldAge => &[0.0, 0.05],
        Component::Constant => &level,
    });
    let curve = Curve::new(model, values.copied().collect())?;
    Ok(Solution { curve, at_bound: Vec::new(), stop: Stop::Flat, evaluations: 0, cost: 0.0 })
}
