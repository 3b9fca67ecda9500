//! Dot products over short columns, and small symmetric systems.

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

/// The factors `L·D·Lᵀ` of a symmetric positive matrix, less the rows and columns of variables that are held.
#[derive(Clone, Copy)]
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
                for column in 0..N {
                    rest[row][column] -= multiplier * pivot_row[column];
                }
            }
        }
        factors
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
pub fn inner<const N: usize>(a: &[f64; N], b: &[f64; N]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Minimises `zᵀ·gram·z - 2·moments·z` within bounds, by moving one variable at a time onto or off its bound.
///
/// Returns `z`, and the factors of `gram` for the variables that ended free.
pub fn bounded_least_squares<const N: usize>(
    gram: &Matrix<N>,
    moments: &[f64; N],
    bounds: &[(f64, f64); N],
) -> ([f64; N], Factors<N>) {
    let mut held = bounds.map(|(low, high)| low == high);
    let mut z = bounds.map(|(low, high)| if low == high { low } else { 0.0 });
    let mut factors = Factors::EMPTY;
    for _ in 0..4 * N {
        factors = Factors::new(gram, &held);
        let downhill = |z: &[f64; N], k: usize| moments[k] - inner(&gram[k], z);
        let step = factors.solve(std::array::from_fn(|k| downhill(&z, k)));
        let allowed = |k: usize| (z[k] + step[k]).max(bounds[k].0).min(bounds[k].1);
        let blocked = (0..N).filter(|&k| allowed(k) != z[k] + step[k]).map(|k| (k, (allowed(k) - z[k]) / step[k]));
        if let Some((first, share)) = blocked.min_by(|a, b| a.1.total_cmp(&b.1)) {
            z = std::array::from_fn(|k| if k == first { allowed(k) } else { z[k] + share * step[k] });
            held[first] = true;
            continue;
        }
        z = std::array::from_fn(|k| z[k] + step[k]);
        let pulls_inwards = |&k: &usize| {
            let (low, high) = bounds[k];
            held[k] && low < high && downhill(&z, k) * (if z[k] == low { 1.0 } else { -1.0 }) > 1e-12
        };
        match (0..N).find(pulls_inwards) {
            Some(k) => held[k] = false,
            None => break,
        }
    }
    (z, factors)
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
        let solve = |bounds| bounded_least_squares(&GRAM, &[0.0, -1.0, 4.0], &bounds).0;
        assert_near(solve([(-9.0, 9.0); 3]), [1.0, -2.0, 3.0]);
        assert_near(solve([(0.0, 9.0); 3]), [0.0, 0.0, 2.0]);
        assert_near(solve([(0.5, 0.5), (-9.0, 9.0), (0.0, 1.0)]), [0.5, -1.0, 1.0]);
    }
}
