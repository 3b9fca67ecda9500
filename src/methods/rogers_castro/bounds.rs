//! The ranges within which parameters are sought, and shown on sliders.

use super::curve::add_term;
use super::model::is_amplitude;
use super::schedule::extremes;
use super::{Component, Curve, Kind, Schedule};

/// The lowest and highest value of each of a component's shape parameters.
pub(super) fn shape_bounds(kind: Kind, component: Component) -> &'static [(f64, f64)] {
    match (kind, component) {
        (_, Component::Constant) => &[],
        (_, Component::OldAge) | (Kind::Net, Component::Childhood) => &[(0.001, 1.0)],
        (Kind::Net, _) => &[(0.005, 1.0), (0.0, 120.0), (0.02, 1.5)],
        (Kind::Gross, Component::Childhood) => &[(0.001, 2.0)],
        (Kind::Gross, Component::Labour) => &[(0.001, 2.0), (10.0, 45.0), (0.01, 5.0)],
        (Kind::Gross, Component::Retirement) => &[(0.001, 2.0), (50.0, 85.0), (0.01, 5.0)],
        (Kind::Gross, Component::ThirdPeak) => &[(0.001, 2.0), (10.0, 85.0), (0.01, 5.0)],
    }
}

/// The ends of a slider for one parameter of `curve`, which always hold its present value.
///
/// A shape parameter runs between its bounds. An amplitude runs until its component is twice as tall as the
/// largest rate, or as it is now. Pass the curve that the user started from, so that the ends stay put.
pub fn slider_range(kind: Kind, curve: &Curve, schedule: &Schedule, name: &str) -> (f64, f64) {
    for (component, values) in curve.terms() {
        let Some(index) = component.parameter_names().iter().position(|known| *known == name) else { continue };
        let (low, high) = if is_amplitude(name) {
            let reach = amplitude_reach(component, values, schedule);
            (if kind == Kind::Net { -reach } else { 0.0 }, reach)
        } else {
            shape_bounds(kind, component)[index - 1]
        };
        return (low.min(values[index]), high.max(values[index]));
    }
    (0.0, 1.0)
}

fn amplitude_reach(component: Component, values: &[f64], schedule: &Schedule) -> f64 {
    let ages = schedule.grid(0.25);
    let (mut unit, mut rates) = (values.to_vec(), vec![0.0; ages.len()]);
    unit[0] = 1.0;
    add_term(component, &unit, &ages, &mut rates);
    let (_, height) = extremes(&rates);
    let largest_rate = if schedule.is_zero() { 1.0 } else { schedule.scale() };
    (2.0 * (largest_rate / height.max(1e-150)).max(values[0].abs())).min(f64::MAX)
}
