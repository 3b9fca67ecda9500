//! Interpolating cubic splines.

use super::choice;
use crate::model::{Notice, Number};

/// What settles a spline's slopes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Ends {
    /// No curvature at either end.
    Natural,
    /// The given slopes at the first and last point.
    Clamped(f64, f64),
    /// One cubic over the first two intervals, and one over the last two.
    NotAKnot,
    /// The third derivative of the cubic through the four points at each end (Forsythe, Malcolm and Moler).
    FourPoint,
    /// The given slope at every point.
    Hermite(Vec<f64>),
}

/// A curve through given points, made of cubics with a continuous slope.
#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    x: Vec<f64>,
    y: Vec<f64>,
    slopes: Vec<f64>,
}

impl Spline {
    /// The spline through the points.
    ///
    /// # Errors
    /// If there are fewer than two points, `x` does not rise, or the lengths differ.
    pub fn new(x: Vec<f64>, y: Vec<f64>, ends: Ends) -> Result<Self, Notice> {
        if x.len() < 2 || x.len() != y.len() || !x.windows(2).all(|pair| pair[0] < pair[1]) {
            return Err(notice!("spline-points").count("points", x.len().min(y.len())));
        }
        let slopes = match ends {
            Ends::Hermite(slopes) if slopes.len() == x.len() => slopes,
            Ends::Hermite(slopes) => {
                return Err(notice!("spline-slopes").count("points", x.len()).count("slopes", slopes.len()));
            }
            ends => slopes_with_continuous_curvature(&x, &y, &ends),
        };
        Ok(Self { x, y, slopes })
    }

    /// Limits the slopes so that a curve through rising points never falls (Hyman's filter).
    pub fn monotone(mut self) -> Self {
        let secants = secants(&self.x, &self.y);
        for (at, slope) in self.slopes.iter_mut().enumerate() {
            let (before, after) = (secants[at.saturating_sub(1)], secants[at.min(secants.len() - 1)]);
            *slope = slope.max(0.0).min(3.0 * before.abs().min(after.abs()));
        }
        self
    }

    /// Its value at `x`; beyond the points, that of the nearest cubic.
    pub fn at(&self, x: f64) -> f64 {
        let left = self.x.partition_point(|knot| *knot <= x).clamp(1, self.x.len() - 1) - 1;
        let width = self.x[left + 1] - self.x[left];
        let rise = self.y[left + 1] - self.y[left];
        self.y[left] + hermite_rise(rise, [self.slopes[left], self.slopes[left + 1]], width, (x - self.x[left]) / width)
    }
}

/// How far a cubic with the given total rise and end slopes has risen at the fraction `t` of its width.
pub(crate) fn hermite_rise<N: Number>(rise: N, slopes: [N; 2], width: f64, t: f64) -> N {
    rise * (t * t * (3.0 - 2.0 * t)) + slopes[0] * (width * t * (1.0 - t).powi(2))
        - slopes[1] * (width * t * t * (1.0 - t))
}

choice! {
    /// The splines offered for rates, which pass through each group's value and do not keep totals.
    Interpolation in "spline" {
        /// See [`Ends::NotAKnot`].
        #[default]
        NotAKnot = "not-a-knot",
        /// See [`Ends::Natural`].
        Natural = "natural",
        /// See [`Ends::Clamped`]; level at both ends unless slopes are given.
        Clamped = "clamped",
        /// See [`Ends::Hermite`]; each slope is the mean of its two secants unless slopes are given.
        Hermite = "hermite",
    }
}

impl Interpolation {
    /// The spline through the points.
    ///
    /// # Errors
    /// As [`Spline::new`], or if the slopes are not as many as this spline takes.
    pub fn through(self, x: &[f64], y: &[f64], slopes: &[f64]) -> Result<Spline, Notice> {
        let ends = match (self, slopes) {
            (Self::NotAKnot, []) => Ends::NotAKnot,
            (Self::Natural, []) => Ends::Natural,
            (Self::Clamped, []) => Ends::Clamped(0.0, 0.0),
            (Self::Clamped, &[first, last]) => Ends::Clamped(first, last),
            (Self::Hermite, []) => Ends::Hermite(central_slopes(x, y)),
            (Self::Hermite, _) => Ends::Hermite(slopes.to_vec()),
            _ => return Err(notice!("spline-slopes").count("points", x.len()).count("slopes", slopes.len())),
        };
        Spline::new(x.to_vec(), y.to_vec(), ends)
    }
}

fn central_slopes(x: &[f64], y: &[f64]) -> Vec<f64> {
    let secants = secants(x, y);
    let beside = |at: usize| secants.get(at.min(secants.len().saturating_sub(1))).copied().unwrap_or(0.0);
    (0..x.len()).map(|at| (beside(at.saturating_sub(1)) + beside(at)) / 2.0).collect()
}

fn secants(x: &[f64], y: &[f64]) -> Vec<f64> {
    x.windows(2).zip(y.windows(2)).map(|(x, y)| (y[1] - y[0]) / (x[1] - x[0])).collect()
}

fn slopes_with_continuous_curvature(x: &[f64], y: &[f64], ends: &Ends) -> Vec<f64> {
    let widths: Vec<f64> = x.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let secants = secants(x, y);
    if x.len() == 2 && !matches!(ends, Ends::Clamped(..)) {
        return vec![secants[0]; 2];
    }
    let reversed = |values: &[f64]| values.iter().rev().take(3).copied().collect::<Vec<_>>();
    let (first, last) = match ends {
        Ends::Clamped(first, last) => ([1.0, 0.0, *first], [1.0, 0.0, *last]),
        _ => (end_equation(&widths, &secants, ends), end_equation(&reversed(&widths), &reversed(&secants), ends)),
    };
    let inner = widths.windows(2).zip(secants.windows(2));
    let inner = inner.map(|(h, d)| [h[1], 2.0 * (h[0] + h[1]), h[0], 3.0 * (h[1] * d[0] + h[0] * d[1])]);
    let rows = [[0.0, first[0], first[1], first[2]]].into_iter().chain(inner).chain([[last[1], last[0], 0.0, last[2]]]);
    solve_tridiagonal(rows.collect())
}

/// `[a, b, c]` in `a·(end slope) + b·(next slope) = c`, from widths `h` and secants `d` counted from that end.
fn end_equation(h: &[f64], d: &[f64], ends: &Ends) -> [f64; 3] {
    match ends {
        Ends::Natural => [2.0, 1.0, 3.0 * d[0]],
        // Three points fix only a parabola.
        _ if h.len() < 3 => [1.0, 1.0, 2.0 * d[0]],
        Ends::NotAKnot => {
            let both = h[0] + h[1];
            [h[1], both, ((h[0] + 2.0 * both) * h[1] * d[0] + h[0] * h[0] * d[1]) / both]
        }
        _ => {
            let third = ((d[2] - d[1]) / (h[1] + h[2]) - (d[1] - d[0]) / (h[0] + h[1])) / (h[0] + h[1] + h[2]);
            [1.0, 1.0, 2.0 * d[0] + h[0] * h[0] * third]
        }
    }
}

/// Each row is `[below, diagonal, above, right-hand side]`.
fn solve_tridiagonal(mut rows: Vec<[f64; 4]>) -> Vec<f64> {
    for at in 1..rows.len() {
        let factor = rows[at][0] / rows[at - 1][1];
        rows[at][1] -= factor * rows[at - 1][2];
        rows[at][3] -= factor * rows[at - 1][3];
    }
    let mut solution = vec![0.0; rows.len()];
    let mut next = 0.0;
    for (value, [_, diagonal, above, right]) in solution.iter_mut().zip(rows).rev() {
        next = (right - above * next) / diagonal;
        *value = next;
    }
    solution
}
