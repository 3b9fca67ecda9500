//! Nelder and Mead's simplex search, for three or four parameters.

use crate::methods::statistics::order;

const STEPS: usize = 600;
const TOLERANCE: f64 = 1e-7;

/// A local minimum near `start`. A simplex can collapse early, so the search is run again from where it ends.
pub fn minimum(cost: &dyn Fn(&[f64]) -> f64, start: Vec<f64>) -> Vec<f64> {
    descend(cost, descend(cost, start))
}

fn descend(cost: &dyn Fn(&[f64]) -> f64, start: Vec<f64>) -> Vec<f64> {
    let size = start.len();
    let mut corners = vec![start; size + 1];
    (0..size).for_each(|at| corners[at][at] = 1.05 * corners[at][at] + 0.01);
    let mut costs: Vec<f64> = corners.iter().map(|corner| cost(corner)).collect();
    let between =
        |from: &[f64], to: &[f64], t: f64| from.iter().zip(to).map(|(a, b)| a + t * (b - a)).collect::<Vec<_>>();
    for _ in 0..STEPS {
        let order = order(&costs);
        let (best, second_worst, worst) = (order[0], order[size - 1], order[size]);
        if corners[best].iter().zip(&corners[worst]).all(|(a, b)| (a - b).abs() < TOLERANCE) {
            break;
        }
        let mean = |at: usize| order[..size].iter().map(|corner| corners[*corner][at]).sum::<f64>() / size as f64;
        let centre: Vec<f64> = (0..size).map(mean).collect();
        let towards_worst = |t| {
            let corner = between(&centre, &corners[worst], t);
            (cost(&corner), corner)
        };
        let reflected = towards_worst(-1.0);
        let next = if reflected.0 < costs[best] {
            Some(towards_worst(-2.0)).filter(|expanded| expanded.0 < reflected.0).or(Some(reflected))
        } else if reflected.0 < costs[second_worst] {
            Some(reflected)
        } else {
            Some(towards_worst(0.5)).filter(|contracted| contracted.0 < costs[worst])
        };
        match next {
            Some(next) => (costs[worst], corners[worst]) = next,
            None => order[1..].iter().for_each(|&at| {
                corners[at] = between(&corners[best], &corners[at], 0.5);
                costs[at] = cost(&corners[at]);
            }),
        }
    }
    corners.swap_remove(order(&costs)[0])
}
