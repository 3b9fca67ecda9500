//! The search for a readable curve: the best few starts from a bank of shapes, each taken downhill within its windows.

use std::array::from_fn;

use super::algebra::{Block, Factors, Matrix, block, dot, dots, inner, mirror};
use super::points::{Points, Tether};
use super::quadratic::Quadratic;
use super::{Solution, Stop, flat};
use crate::methods::rogers_castro::elementary::exp;
use crate::methods::rogers_castro::readable::parameters::{ALPHA1, COUNT, HEIGHTS, NAMES, PEAKS, Readable, Values};
use crate::methods::rogers_castro::{Model, Schedule};
use crate::model::Notice;

/// The penalty on each squared height, in units of the largest rate. It keeps components from undoing each other.
const RIDGE: f64 = 0.02;
/// The bank holds every combination of these: alpha1, and each peak's age, alpha and lambda.
const CHILDHOODS: [f64; 2] = [0.05, 0.15];
const FIRST_PEAKS: [&[f64]; 3] = [&[15.0, 19.0, 23.0, 27.0, 32.0], &[0.08, 0.25], &[0.2, 0.5]];
const SECOND_PEAKS: [&[f64]; 3] = [&[34.0, 44.0, 54.0, 65.0], &[0.1], &[0.25]];
const STARTS: usize = 3;
const MOST_STEPS: usize = 200;
/// A descent ends when a step promises less than this share of the cost.
const TOLERANCE: f64 = 1e-6;
const FIRST_DAMPING: f64 = 0.1;
/// Moving a peak by so many years is damped as much as doubling one of its rates.
const YEARS_IN_A_STRIDE: f64 = 4.0;

pub type Bounds = [(f64, f64); COUNT];

/// The best curve within the bounds, or the best near `start`.
pub fn solve(schedule: &Schedule, model: Model, bounds: &Bounds, start: Option<Readable>) -> Result<Solution, Notice> {
    let is_free = |at: &usize| bounds[*at].0 < bounds[*at].1;
    if schedule.is_flat() && (0..HEIGHTS).all(|at| is_free(&at) || bounds[at].0 == 0.0) {
        return flat(schedule, model);
    }
    let mut search = Search::new(schedule, bounds);
    let starts = start.map(|start| vec![search.within(start.values)]).unwrap_or_else(|| search.starts());
    let ends = starts.into_iter().map(|start| search.descend(start));
    let best = ends.min_by(|one, other| one.cost.total_cmp(&other.cost));
    let Minimum { mut values, cost, stop } = best.ok_or_else(|| notice!("fit-fixed-too-large"))?;
    values[..HEIGHTS].iter_mut().for_each(|height| *height *= search.points.scale);
    let at_bound = (HEIGHTS..COUNT).filter(is_free).filter(|&at| [bounds[at].0, bounds[at].1].contains(&values[at]));
    Ok(Solution {
        curve: Readable { values, model, first_age: schedule.span().0 }.curve()?,
        at_bound: at_bound.map(|at| NAMES[at].to_owned()).collect(),
        stop,
        evaluations: search.evaluations,
        cost,
    })
}

struct Minimum {
    values: Values,
    cost: f64,
    stop: Stop,
}

struct Search {
    points: Points,
    /// With heights in units of the largest rate.
    bounds: Bounds,
    /// End to end, the curve's slope by each parameter where every height is 1. The first are the components themselves.
    columns: Vec<Block>,
    residuals: Vec<Block>,
    evaluations: usize,
}

/// A peak of height 1 at `since` years from its summit, and its slopes by its age, alpha and lambda.
#[inline(always)]
fn peak(since: f64, alpha: f64, lambda: f64) -> [f64; 4] {
    let to_rise = exp(-lambda * since);
    let risen = (1.0 - to_rise) / lambda;
    let value = exp(alpha * (risen - since));
    [
        value,
        value * alpha * (1.0 - to_rise),
        value * (risen - since),
        value * alpha / lambda * (since * to_rise - risen),
    ]
}

impl Search {
    fn new(schedule: &Schedule, bounds: &Bounds) -> Self {
        let points = Points::new(schedule, Tether::NONE);
        let (length, mut bounds) = (points.x.len(), *bounds);
        bounds[..HEIGHTS].iter_mut().for_each(|ends| *ends = (ends.0 / points.scale, ends.1 / points.scale));
        let mut columns = vec![Block::default(); COUNT * length];
        columns[(HEIGHTS - 1) * length..][..length].copy_from_slice(&points.weight);
        Self { residuals: points.target.clone(), points, bounds, columns, evaluations: 0 }
    }

    fn within(&self, values: Values) -> Values {
        from_fn(|at| values[at].clamp(self.bounds[at].0, self.bounds[at].1))
    }

    fn column(&self, at: usize) -> &[Block] {
        &self.columns[at * self.residuals.len()..][..self.residuals.len()]
    }

    fn draw_childhood(&mut self, alpha: f64) {
        let (Points { x, weight, span, .. }, length) = (&self.points, self.residuals.len());
        for (row, (x, weight)) in x.iter().zip(weight).enumerate() {
            let value = block(|lane| weight[lane] * exp(-alpha * (x[lane] - span.0)));
            self.columns[row] = value;
            self.columns[ALPHA1 * length + row] = block(|lane| value[lane] * (span.0 - x[lane]));
        }
    }

    fn draw_peak(&mut self, (height, age): (usize, usize), shape: &[f64]) {
        let (Points { x, weight, .. }, length) = (&self.points, self.residuals.len());
        for (row, (x, weight)) in x.iter().zip(weight).enumerate() {
            let lanes = x.map(|x| peak(x - shape[0], shape[1], shape[2]));
            for (part, column) in [height, age, age + 1, age + 2].into_iter().enumerate() {
                self.columns[column * length + row] = block(|lane| weight[lane] * lanes[lane][part]);
            }
        }
    }

    /// The best heights of these components, and their cost less that of no curve at all.
    fn best_heights(&self, components: [&[Block]; HEIGHTS]) -> ([f64; HEIGHTS], f64) {
        let mut gram = Matrix::<HEIGHTS>::default();
        for (row, component) in components.iter().enumerate() {
            (0..=row).for_each(|column| gram[row][column] = dot(component, components[column]));
            gram[row][row] += RIDGE;
        }
        mirror(&mut gram);
        let moments = components.map(|component| dot(component, &self.points.target));
        let held: [bool; HEIGHTS] = from_fn(|at| self.bounds[at].0 == self.bounds[at].1);
        let fixed = from_fn(|at| if held[at] { self.bounds[at].0 } else { 0.0 });
        let free = Factors::<HEIGHTS>::new(&gram, &held).solve(from_fn(|at| moments[at] - inner(&gram[at], &fixed)));
        let heights = from_fn(|at| fixed[at] + free[at]);
        (heights, (0..HEIGHTS).map(|at| heights[at] * (inner(&gram[at], &heights) - 2.0 * moments[at])).sum())
    }

    /// A peak's shapes in the bank, as far as its bounds tell them apart, each with its column.
    fn bank_of_peak(
        &mut self,
        peak: (usize, usize),
        [ages, alphas, lambdas]: [&[f64]; 3],
    ) -> Vec<([f64; 3], Vec<Block>)> {
        let mut bank: Vec<([f64; 3], Vec<Block>)> = Vec::new();
        for (age, alpha) in ages.iter().flat_map(|age| alphas.iter().map(move |alpha| (*age, *alpha))) {
            for &lambda in lambdas {
                let bounds = &self.bounds[peak.1..];
                let shape = from_fn(|at| [age, alpha, lambda][at].clamp(bounds[at].0, bounds[at].1));
                if bank.iter().all(|(known, _)| *known != shape) {
                    self.draw_peak(peak, &shape);
                    bank.push((shape, self.column(peak.0).to_vec()));
                }
            }
        }
        bank
    }

    /// Each shape in the bank is drawn once, for all the starts that it is part of.
    fn starts(&mut self) -> Vec<Values> {
        let firsts = self.bank_of_peak(PEAKS[0], FIRST_PEAKS);
        let seconds = self.bank_of_peak(PEAKS[1], SECOND_PEAKS);
        let (mut ranked, (low, high)) = (Vec::new(), self.bounds[ALPHA1]);
        for alpha in CHILDHOODS.map(|alpha| alpha.clamp(low, high)).into_iter().take(if low < high { 2 } else { 1 }) {
            self.draw_childhood(alpha);
            for (first, second) in firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second))) {
                let (_, cost) = self.best_heights([self.column(0), &first.1, &second.1, &self.points.weight]);
                ranked.push((cost, alpha, first.0, second.0));
            }
        }
        self.evaluations += ranked.len();
        ranked.sort_by(|one, other| one.0.total_cmp(&other.0));
        let start = |&(_, alpha, [a, b, c], [d, e, f]): &(f64, f64, [f64; 3], [f64; 3])| {
            [0.0, 0.0, 0.0, 0.0, alpha, a, b, c, d, e, f]
        };
        // The best few often share their second peak, so the best with each of the others goes too.
        let leads = |at: &usize| *at < STARTS || ranked[..*at].iter().all(|better| better.3 != ranked[*at].3);
        (0..ranked.len()).filter(leads).map(|at| start(&ranked[at])).collect()
    }

    /// Gives these shapes their best heights, and leaves their columns and residuals for [`Self::linearise`].
    fn cost(&mut self, values: &mut Values) -> f64 {
        self.evaluations += 1;
        self.draw_childhood(values[ALPHA1]);
        for peak in PEAKS {
            if self.bounds[peak.0] != (0.0, 0.0) {
                self.draw_peak(peak, &values[peak.1..]);
            }
        }
        let (heights, _) = self.best_heights(from_fn(|at| self.column(at)));
        values[..HEIGHTS].copy_from_slice(&heights);
        for row in 0..self.residuals.len() {
            let fitted = |lane: usize| inner(&heights, &from_fn(|at| self.column(at)[row][lane]));
            self.residuals[row] = block(|lane| fitted(lane) - self.points.target[row][lane]);
        }
        dot(&self.residuals, &self.residuals) + RIDGE * inner(&heights, &heights)
    }

    /// Gauss and Newton's model about the values last given to [`Self::cost`].
    fn linearise(&self, values: &Values) -> Quadratic<COUNT> {
        let [child, first, second] = [values[0], values[1], values[2]];
        let factors = [1.0, 1.0, 1.0, 1.0, child, first, first, first, second, second, second];
        let (mut gradient, mut hessian) = (Values::default(), Matrix::<COUNT>::default());
        dots(&self.residuals, &self.columns, &mut gradient);
        for (at, row) in hessian.iter_mut().enumerate() {
            dots(self.column(at), &self.columns, &mut row[..=at]);
            row.iter_mut().zip(factors).for_each(|(cell, factor)| *cell *= factor * factors[at]);
            gradient[at] *= factors[at];
            if at < HEIGHTS {
                row[at] += RIDGE;
                gradient[at] += RIDGE * values[at];
            }
        }
        mirror(&mut hessian);
        Quadratic { gradient, hessian }
    }

    /// Levenberg and Marquardt's steps.
    fn descend(&mut self, mut values: Values) -> Minimum {
        let (mut cost, mut damping) = (self.cost(&mut values), FIRST_DAMPING);
        let mut quadratic = self.linearise(&values);
        for _ in 0..MOST_STEPS {
            let mut damped = quadratic.hessian;
            for (at, &value) in values.iter().enumerate().skip(HEIGHTS) {
                let stride = if PEAKS.iter().any(|(_, age)| *age == at) { YEARS_IN_A_STRIDE } else { value };
                damped[at][at] += damping * cost / (stride * stride);
            }
            let room = from_fn(|at| (self.bounds[at].0 - values[at], self.bounds[at].1 - values[at]));
            let (step, _, promised) = quadratic.step::<COUNT>(&damped, &room, COUNT);
            if promised <= TOLERANCE * cost {
                return Minimum { values, cost, stop: Stop::Converged };
            }
            let mut trial = from_fn(|at| match step[at] {
                step if step <= room[at].0 => self.bounds[at].0,
                step if step >= room[at].1 => self.bounds[at].1,
                step => values[at] + step,
            });
            let tried = self.cost(&mut trial);
            damping *= match (cost - tried) / promised {
                0.5.. => 0.4,
                0.25.. => 1.0,
                _ => 4.0,
            };
            if tried < cost {
                (values, cost, quadratic) = (trial, tried, self.linearise(&trial));
            }
        }
        Minimum { values, cost, stop: Stop::StepLimit }
    }
}
