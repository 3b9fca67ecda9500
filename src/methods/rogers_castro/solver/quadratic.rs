//! The cost near a point, and the step that it suggests within bounds.

use super::algebra::{Factors, Matrix, advance, inner};

/// A step `s` changes the cost by about `2·gradient·s + sᵀ·hessian·s`.
pub struct Quadratic<const M: usize> {
    pub gradient: [f64; M],
    pub hessian: Matrix<M>,
}

impl<const M: usize> Quadratic<M> {
    /// The step of the first `N` variables, those that bounds hold, and the promised fall. `room` is how far each may go
    /// down and up. A variable that would cross a bound stops on it, and the others are solved again, up to
    /// `most_stops` times.
    #[inline(never)]
    pub fn step<const N: usize>(
        &self,
        damped: &Matrix<M>,
        room: &[(f64, f64); M],
        most_stops: usize,
    ) -> ([f64; M], [bool; M], f64) {
        let Self { gradient, hessian } = self;
        let (mut step, mut held, mut downhill) = ([0.0; M], [true; M], [0.0; N]);
        for i in 0..N {
            held[i] = if gradient[i] > 0.0 { room[i].0 >= 0.0 } else { room[i].1 <= 0.0 };
            downhill[i] = -gradient[i];
        }
        for _ in 0..most_stops {
            let rest = Factors::<N>::new(damped, &held).solve(downhill);
            let Some((blocked, share)) = advance(&mut step, &rest, room) else { break };
            held[blocked] = true;
            downhill.iter_mut().for_each(|slope| *slope *= 1.0 - share);
        }
        let rise: f64 = (0..N).map(|i| step[i] * (2.0 * gradient[i] + inner(&hessian[i], &step))).sum();
        (step, held, -rise)
    }
}
