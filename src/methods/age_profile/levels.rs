use super::{observed, root_mean_square};
use crate::methods::{choice, statistics};
use crate::model::ByAge;

choice! {
    /// How the two levels are estimated.
    LevelFit in "levels" {
        /// Least squares with neither level below zero.
        #[default]
        NonNegative = "nnls",
        /// Ordinary least squares.
        Ordinary = "ols",
        /// Each flow's own fitted total.
        Totals = "totals",
    }
}

/// The levels in `N(x) / K = iota·i(x) − epsilon·e(x)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Levels {
    /// In-migrants per inhabitant.
    pub iota: f64,
    /// Out-migrants per inhabitant.
    pub epsilon: f64,
    /// Modelled net migrants at each age from 0 to 85.
    pub net: Vec<f64>,
    /// The error in persons per year of age, over the observed closed ages.
    pub rmse: f64,
    /// The correlation of the two shapes there. Near 1, least squares cannot tell the levels apart.
    pub collinearity: Option<f64>,
}

/// Estimates the levels from the shapes and the single-age counts of `[in, out]` migrants, and the population `K`.
pub fn levels(shapes: [super::Profile; 2], migrants: [&ByAge; 2], population: f64, method: LevelFit) -> Levels {
    let net = migrants[0].plus(&migrants[1].scaled(-1.0));
    let [arriving, leaving] = shapes.map(super::Profile::shares);
    let [i, e] = [&arriving, &leaving].map(|shares| observed(&net).map(|(age, _)| shares[age]).collect::<Vec<_>>());
    let y: Vec<f64> = observed(&net).map(|(_, people)| people).collect();
    let dot = |one: &[f64], other: &[f64]| one.iter().zip(other).map(|(a, b)| a * b).sum::<f64>();
    let (ii, ie, ee, iy, ey) = (dot(&i, &i), dot(&i, &e), dot(&e, &e), dot(&i, &y), dot(&e, &y));
    let error =
        |[inflow, outflow]: [f64; 2]| root_mean_square((0..y.len()).map(|at| y[at] - inflow * i[at] + outflow * e[at]));
    let determinant = ii * ee - ie * ie;
    let ordinary =
        (determinant > 1e-12 * ii * ee).then(|| [(iy * ee - ey * ie) / determinant, (iy * ie - ey * ii) / determinant]);
    let flows = match (method, ordinary) {
        (LevelFit::Totals, _) => [0, 1].map(|flow| shapes[flow].total(migrants[flow])),
        (LevelFit::Ordinary, Some(flows)) => flows,
        (_, Some(flows)) if flows.iter().all(|flow| *flow >= 0.0) => flows,
        _ => {
            let (only_in, only_out) = ([(iy / ii).max(0.0), 0.0], [0.0, (-ey / ee).max(0.0)]);
            if error(only_in) <= error(only_out) { only_in } else { only_out }
        }
    };
    Levels {
        iota: flows[0] / population,
        epsilon: flows[1] / population,
        net: arriving.iter().zip(&leaving).map(|(i, e)| flows[0] * i - flows[1] * e).collect(),
        rmse: error(flows),
        collinearity: statistics::correlation(&i, &e),
    }
}
