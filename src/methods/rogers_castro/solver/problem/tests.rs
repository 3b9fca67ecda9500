//! The analytic derivatives against central differences.

use super::super::points::Tether;
use super::super::shape::shapes_of;
use super::*;
use crate::methods::rogers_castro::Schedule;

const NUDGE: f64 = 1e-6;

/// Every component, both kinds, even and uneven ages, free and fixed amplitudes, and a summit beyond the last age.
fn cases() -> Vec<(Problem, Shapes)> {
    let common = [0.02, 0.1, 0.06, 0.1, 20.0, 0.4, 0.01, 0.2, 62.0, 0.3];
    let ends = [(Model::Thirteen, &[1e-4, 0.05, 0.003][..]), (Model::Fifteen, &[0.02, 0.02, 75.0, 0.15, 0.003])];
    let mut cases = Vec::new();
    for (model, end) in ends {
        let curve = Curve::new(model, [&common, end].concat()).unwrap();
        for (kind, unevenness) in Kind::ALL.into_iter().flat_map(|kind| [(kind, 0.0), (kind, 0.7)]) {
            let x: Vec<_> = (0..17).map(|i| 2.5 + 5.0 * f64::from(i) + unevenness * f64::from(i % 3)).collect();
            let rates = x.iter().map(|&x| curve.at(x) * (1.0 + 0.1 * x.sin())).collect();
            let schedule = Schedule::new(x, rates).unwrap();
            for fixed in [vec![], vec![("a1".into(), 0.03), ("a3".into(), 0.02), ("a4".into(), 2.0 * end[0])]] {
                let options = Options { kind, fixed, ..Options::default() };
                let points = Points::new(&schedule, Tether::full(kind));
                cases.push((Problem::new(model, &options, points), shapes_of(&curve)));
            }
        }
    }
    cases
}

/// For each variable: the index of its term, and the shapes just below and above it.
fn nudged(problem: &Problem, shapes: &Shapes) -> Vec<(usize, [Shapes; 2])> {
    let mut all = Vec::new();
    for (k, term) in problem.terms.iter().enumerate() {
        for index in 0..term.size {
            let mut pair = [*shapes; 2];
            pair[0][term.component as usize][index] -= NUDGE;
            pair[1][term.component as usize][index] += NUDGE;
            all.push((k, pair));
        }
    }
    all
}

#[test]
fn the_jacobian_equals_a_numerical_one() {
    for (mut problem, shapes) in cases() {
        problem.cost(&shapes);
        problem.linearise();
        let (heights, analytic, length) = (problem.heights, problem.derivatives.clone(), problem.points.x.len());
        for ((k, pair), column) in nudged(&problem, &shapes).into_iter().zip(analytic.chunks(length)) {
            let [below, above] = pair.map(|shapes| {
                problem.cost(&shapes);
                let height = if problem.terms[k].fixed_amplitude.is_some() { problem.heights[k] } else { heights[k] };
                problem.basis[k * length..][..length].as_flattened().iter().map(|v| height * v).collect::<Vec<_>>()
            });
            for ((found, below), above) in column.as_flattened().iter().zip(below).zip(above) {
                let expected = (above - below) / (2.0 * NUDGE);
                assert!((found - expected).abs() < 1e-6, "term {k}: {found}, expected {expected}");
            }
        }
    }
}

#[test]
fn the_gradient_equals_that_of_the_cost_with_its_heights_solved() {
    for (mut problem, shapes) in cases() {
        problem.cost(&shapes);
        let gradient = problem.linearise().gradient;
        assert!(gradient.iter().any(|slope| slope.abs() > 1e-3));
        for ((k, [below, above]), half) in nudged(&problem, &shapes).into_iter().zip(gradient) {
            let expected = (problem.cost(&above) - problem.cost(&below)) / (2.0 * NUDGE);
            assert!((2.0 * half - expected).abs() < 1e-7, "term {k}: {}, expected {expected}", 2.0 * half);
        }
    }
}
