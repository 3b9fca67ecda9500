//! Dot products over short columns, and small symmetric systems.

use multiversion::multiversion;

use crate::methods::rogers_castro::elementary::{at_least, at_most};

/// Columns are stored in blocks of four, padded with zeros, so that their loops vectorise with no remainder.
pub const LANES: usize = 4;
pub type Block = [f64; LANES];
pub type Matrix<const N: usize> = [[f64; N]; N];

#[inline(always)]
pub fn block(lane: impl Fn(usize) -> f64) -> Block {
    [lane(0), lane(1), lane(2), lane(3)]
}

#[inline(always)]
pub fn dot(a: &[Block], b: &[Block]) -> f64 {
    let mut sum = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        sum = block(|lane| sum[lane] + a[lane] * b[lane]);
    }
    (sum[0] + sum[2]) + (sum[1] + sum[3])
}

/// The dot products of `a` with each of the `columns`, which lie end to end: four at a time, to read `a` less.
// Wider registers give the same bits, since nothing is fused or reordered.
#[multiversion(targets("x86_64+avx2"))]
#[inline(never)]
pub fn dots(a: &[Block], mut columns: &[Block], mut products: &mut [f64]) {
    #[inline(always)]
    fn several<const N: usize>(a: &[Block], columns: &mut &[Block], products: &mut &mut [f64]) {
        while products.len() >= N {
            let mut group = [a; N];
            for column in &mut group {
                (*column, *columns) = columns.split_at(a.len());
            }
            let mut sums = [[0.0; LANES]; N];
            for (index, a) in a.iter().enumerate() {
                for (sum, column) in sums.iter_mut().zip(group) {
                    *sum = block(|lane| sum[lane] + a[lane] * column[index][lane]);
                }
            }
            let (done, rest) = std::mem::take(products).split_at_mut(N);
            // Seeing the sums across lanes, the compiler would vectorise across columns, and shuffle at every step.
            for (product, sum) in done.iter_mut().zip(std::hint::black_box(&sums)) {
                *product = (sum[0] + sum[2]) + (sum[1] + sum[3]);
            }
            *products = rest;
        }
    }
    several::<4>(a, &mut columns, &mut products);
    several::<2>(a, &mut columns, &mut products);
    several::<1>(a, &mut columns, &mut products);
}

/// The factors `L·D·Lᵀ` of a symmetric positive matrix, less the rows and columns of variables that are held.
pub struct Factors<const N: usize> {
    lower: Matrix<N>,
    /// `1 / D`, and zero for a held variable, which takes it out of every solution.
    inverse_pivots: [f64; N],
}

impl<const N: usize> Factors<N> {
    pub const EMPTY: Self = Self { lower: [[0.0; N]; N], inverse_pivots: [0.0; N] };

    /// Factors the first `N` rows and columns. A variable that depends on earlier ones is held too.
    #[inline(always)]
    pub fn new<const M: usize>(matrix: &Matrix<M>, held: &[bool; M]) -> Self {
        let mut factors = Self::EMPTY;
        let mut rest: Matrix<N> = std::array::from_fn(|row| std::array::from_fn(|column| matrix[row][column]));
        for k in 0..N {
            let pivot_row = rest[k];
            let inverse = if !held[k] && pivot_row[k] > 1e-14 * matrix[k][k] { 1.0 / pivot_row[k] } else { 0.0 };
            factors.inverse_pivots[k] = inverse;
            for row in k + 1..N {
                let multiplier = pivot_row[row] * inverse;
                factors.lower[row][k] = multiplier;
                subtract(&mut rest[row], multiplier, &pivot_row);
            }
        }
        factors
    }

    /// Takes `Cᵀ·A⁻¹·C` from `matrix`, where `A` is what was factored and `C` is `cross`: the Schur complement.
    #[inline(always)]
    pub fn subtract_absorbed<const M: usize>(&self, mut cross: [[f64; M]; N], matrix: &mut [[f64; M]]) {
        for row in 1..N {
            for column in 0..row {
                let earlier = cross[column];
                subtract(&mut cross[row], self.lower[row][column], &earlier);
            }
        }
        for (i, row) in matrix.iter_mut().enumerate().take(M) {
            for (cross, inverse) in cross.iter().zip(self.inverse_pivots) {
                subtract(row, cross[i] * inverse, cross);
            }
        }
    }

    #[inline(always)]
    pub fn solve(&self, mut values: [f64; N]) -> [f64; N] {
        for row in 0..N {
            for column in 0..row {
                values[row] -= self.lower[row][column] * values[column];
            }
        }
        for row in (0..N).rev() {
            values[row] *= self.inverse_pivots[row];
            for below in (row + 1..N).rev() {
                values[row] -= self.lower[below][row] * values[below];
            }
        }
        values
    }
}

#[inline(always)]
fn subtract<const N: usize>(row: &mut [f64; N], multiple: f64, of: &[f64; N]) {
    row.iter_mut().zip(of).for_each(|(cell, other)| *cell -= multiple * other);
}

/// Copies the lower triangle onto the upper.
#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "it reads and writes the same matrix")]
pub fn mirror<const N: usize>(matrix: &mut Matrix<N>) {
    for row in 0..N {
        for column in 0..row {
            matrix[column][row] = matrix[row][column];
        }
    }
}

#[inline(always)]
pub fn inner<const N: usize>(a: &[f64; N], b: &[f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Minimises `zᵀ·gram·z - 2·moments·z` within bounds, by moving one variable at a time onto or off its bound.
///
/// Each range must hold zero or be a single value. Leaves in `factors` those of the variables that ended free.
pub fn bounded_least_squares<const N: usize>(
    gram: &Matrix<N>,
    moments: &[f64; N],
    bounds: &[(f64, f64); N],
    factors: &mut Factors<N>,
) -> [f64; N] {
    let mut held = bounds.map(|(low, high)| low == high);
    let mut z = bounds.map(|(low, high)| if low == high { low } else { 0.0 });
    let downhill = |z: &[f64; N], k: usize| moments[k] - inner(&gram[k], z);
    for _ in 0..4 * N {
        *factors = Factors::new(gram, &held);
        let step = factors.solve(std::array::from_fn(|k| downhill(&z, k)));
        if let Some((blocked, _)) = advance(&mut z, &step, bounds) {
            held[blocked] = true;
            continue;
        }
        let pulls_inwards = |&k: &usize| {
            let (low, high) = bounds[k];
            held[k] && low < high && downhill(&z, k) * (if z[k] == low { 1.0 } else { -1.0 }) > 1e-12
        };
        match (0..N).find(pulls_inwards) {
            Some(k) => held[k] = false,
            None => break,
        }
    }
    z
}

/// Moves `z` by `step`, or until a variable meets its bound: then gives that variable, and the share of the step made.
#[inline(always)]
pub fn advance<const N: usize>(z: &mut [f64], step: &[f64; N], bounds: &[(f64, f64)]) -> Option<(usize, f64)> {
    let limit = |k: usize| if step[k] < 0.0 { bounds[k].0 } else { bounds[k].1 };
    let (mut share, mut blocked) = (1.0, None);
    for k in 0..N {
        let room = (limit(k) - z[k]).abs();
        if room < share * step[k].abs() {
            (share, blocked) = (room / step[k].abs(), Some(k));
        }
    }
    for k in 0..N {
        z[k] = at_most(at_least(z[k] + share * step[k], bounds[k].0), bounds[k].1);
    }
    let blocked = blocked?;
    z[blocked] = limit(blocked);
    Some((blocked, share))
}

#[cfg(test)]
mod tests {
    use super::*;

    const GRAM: Matrix<3> = [[4.0, 2.0, 0.0], [2.0, 3.0, 1.0], [0.0, 1.0, 2.0]];

    fn assert_near(found: [f64; 3], expected: [f64; 3]) {
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12), "{found:?}");
    }

    #[test]
    fn factors_solve_for_the_free_variables() {
        assert_near(Factors::new(&GRAM, &[false; 3]).solve([0.0, -1.0, 4.0]), [1.0, -2.0, 3.0]);
        assert_near(Factors::new(&GRAM, &[false, true, false]).solve([8.0, 5.0, 6.0]), [2.0, 0.0, 3.0]);
    }

    #[test]
    fn bounded_least_squares_stops_at_its_bounds() {
        let mut factors = Factors::EMPTY;
        let mut solve = |bounds| bounded_least_squares(&GRAM, &[0.0, -1.0, 4.0], &bounds, &mut factors);
        assert_near(solve([(-9.0, 9.0); 3]), [1.0, -2.0, 3.0]);
        assert_near(solve([(0.0, 9.0); 3]), [0.0, 0.0, 2.0]);
        assert_near(solve([(0.5, 0.5), (-9.0, 9.0), (0.0, 1.0)]), [0.5, -1.0, 1.0]);
    }
}
