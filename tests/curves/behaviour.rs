//! Choosing models, fixing parameters, reading curves, bands, forecasts and the saved form.

use saldo::methods::rogers_castro::{
    Band, Component, Fit, Stop, bootstrap_band, carry_forward, fit, fit_models, slider_range,
};

use super::*;

fn with_terms(model: Model, further: &[f64]) -> Curve {
    Curve::new(model, [&standard().values()[..6], further, &[0.003]].concat()).unwrap()
}

fn noisy() -> Schedule {
    sampled(&with_terms(Model::Eleven, &[0.03, 0.2, 63.0, 0.3]), ages(2.5, 5.0, 18), 0.05)
}

#[test]
fn each_model_is_recovered_from_its_own_rates_and_chosen_by_aicc() {
    let curves = [
        standard(),
        with_terms(Model::Nine, &[1e-4, 0.06]),
        with_terms(Model::Eleven, &[0.03, 0.2, 63.0, 0.3]),
        with_terms(Model::Thirteen, &[0.03, 0.2, 63.0, 0.3, 1e-5, 0.08]),
        with_terms(Model::Fifteen, &[0.03, 0.2, 70.0, 0.3, 0.02, 0.25, 45.0, 0.4]),
    ];
    for curve in curves {
        let schedule = sampled(&curve, ages(0.5, 1.0, 90), 0.0);
        let found = fit(&schedule, &Options { kind: Kind::Gross, ..Options::default() }).unwrap();
        assert_eq!((found.curve.model(), found.stop), (curve.model(), Stop::Converged));
        for ((_, value), expected) in found.curve.parameters().zip(curve.values()) {
            assert_near(value, *expected, 1e-3 * expected);
        }
    }
}

#[test]
fn fitting_models_together_changes_nothing_and_auto_takes_the_lowest_aicc() {
    let schedule = noisy();
    for kind in Kind::ALL {
        let mut models = Model::ALL;
        models.reverse();
        let together = fit_models(&schedule, &options(kind, Model::Seven), &models);
        assert_eq!(together, models.map(|model| fit(&schedule, &options(kind, model))));
        let aicc = |fit: &Fit| fit.errors.aicc.unwrap();
        let lowest = together.into_iter().flatten().min_by(|a, b| aicc(a).total_cmp(&aicc(b)));
        assert_eq!(fit(&schedule, &Options { kind, ..Options::default() }).ok(), lowest);
    }
}

#[test]
fn errors_follow_their_formulas() {
    let level = standard().with("a1", 0.0).with("a2", 0.0).with("c", 2.0);
    let errors = level.errors(&Schedule::new(ages(0.0, 5.0, 10), [3.0, 5.0].repeat(5)).unwrap());
    assert_eq!((errors.mse, errors.mae, errors.r_squared, errors.overshoot), (5.0, 2.0, Some(-4.0), 0.5));
    assert_near(errors.aicc.unwrap(), 10.0 * 5.0_f64.ln() + 14.0 + 112.0 / 2.0, 1e-9);
    assert_eq!(level.errors(&Schedule::new(ages(0.0, 5.0, 8), [3.0, 5.0].repeat(4)).unwrap()).aicc, None);
}

#[test]
fn fixing_any_parameter_at_its_fitted_value_loses_nothing() {
    let schedule = noisy();
    for kind in Kind::ALL {
        let free = fit(&schedule, &options(kind, Model::Eleven)).unwrap();
        for (name, value) in free.curve.parameters() {
            let held = fit(&schedule, &fixing(options(kind, Model::Eleven), &[(name, value)])).unwrap();
            assert_eq!(held.curve.get(name), Some(value));
            assert!(held.errors.mse < 1.02 * free.errors.mse, "{kind:?} {name}");
        }
    }
}

#[test]
fn the_rest_are_refitted_around_a_fixed_value() {
    let (schedule, seven) = (sampled(&standard(), ages(0.5, 1.0, 80), 0.0), options(Kind::Gross, Model::Seven));
    for (name, value) in standard().parameters() {
        let held = fit(&schedule, &fixing(seven.clone(), &[(name, 1.2 * value)])).unwrap();
        assert_eq!(held.curve.get(name), Some(1.2 * value));
        assert!(held.errors.mse < 0.8 * standard().with(name, 1.2 * value).errors(&schedule).mse, "{name}");
    }
    let all: Vec<_> = standard().with("c", 0.01).parameters().collect();
    assert_eq!(fit(&schedule, &fixing(seven, &all)).unwrap().curve, standard().with("c", 0.01));
}

#[test]
fn auto_keeps_to_models_that_have_the_fixed_parameter() {
    let found = fit(&noisy(), &fixing(Options::default(), &[("mu3", 60.0)])).unwrap();
    assert_eq!(found.curve.get("mu3"), Some(60.0));
}

#[test]
fn parameters_on_a_bound_are_named() {
    let late = standard().with("mu2", 52.0);
    let found = fit(&sampled(&late, ages(0.5, 1.0, 90), 0.0), &options(Kind::Gross, Model::Seven)).unwrap();
    assert!(found.at_bound.contains(&"mu2".to_owned()), "{found:?}");
    assert_eq!(found.curve.get("mu2"), Some(45.0));
}

/// The expected values are the standard curve's extremes and its sum over ages, from SciPy.
#[test]
fn the_standard_curve_has_its_known_landmarks() {
    let schedule = sampled(&standard(), ages(0.5, 1.0, 80), 0.0);
    let reading = standard().features(Kind::Gross, &schedule);
    assert_near(reading.low_point_age.unwrap(), 15.406, 0.03);
    assert_near(reading.labour_peak_age.unwrap(), 23.323, 0.03);
    assert_near(reading.jump.unwrap(), 0.0305067, 1e-6);
    assert_near(reading.gross_migraproduction_rate.unwrap(), 0.9822045, 1e-6);
    assert_near(reading.labour_dominance.unwrap(), 3.0, 1e-12);
    assert_near(reading.child_dominance.unwrap(), 1.0 / 3.0, 1e-12);
    assert_eq!((reading.retirement_peak_age, reading.peak_ages.len()), (None, 1));

    let by_groups = standard().features(Kind::Gross, &sampled(&standard(), ages(2.5, 5.0, 16), 0.0));
    assert_near(by_groups.gross_migraproduction_rate.unwrap(), 0.9822045, 0.02);
    let retiring = with_terms(Model::Eleven, &[0.03, 0.2, 63.0, 0.3]).features(Kind::Gross, &schedule);
    assert_near(retiring.retirement_peak_age.unwrap(), 64.2, 0.2);
}

#[test]
fn a_net_loss_of_young_adults_is_a_trough() {
    let losing = standard().with("a1", -0.02).with("a2", -0.06);
    let reading = losing.features(Kind::Net, &sampled(&losing, ages(2.5, 5.0, 16), 0.0));
    assert_near(reading.trough_ages[0], 23.323, 0.03);
    assert_eq!((reading.labour_peak_age, reading.jump, reading.low_point_age), (None, None, None));
    assert_eq!((reading.labour_dominance, reading.gross_migraproduction_rate), (None, None));
}

#[test]
fn components_add_up_to_the_curve() {
    let curve = with_terms(Model::Thirteen, &[0.03, 0.2, 63.0, 0.3, 1e-5, 0.08]);
    let components = curve.components(20.0);
    assert_near(components.iter().map(|(_, rate)| rate).sum(), curve.at(20.0), 1e-15);
    assert_eq!(components[1].0, Component::Labour);
    assert_near(components[1].1, 0.06 / std::f64::consts::E, 1e-15);
}

#[test]
fn sliders_span_the_bounds_and_hold_the_present_value() {
    let range = |kind, curve: &Curve, name| slider_range(kind, curve, &noisy(), name);
    assert_eq!(range(Kind::Gross, &standard(), "mu2"), (10.0, 45.0));
    assert_eq!(range(Kind::Gross, &standard().with("mu2", 50.0), "mu2"), (10.0, 50.0));
    let (low, high) = range(Kind::Net, &standard(), "a2");
    assert!(low == -high && (0.12..0.2).contains(&high));
    assert_eq!(range(Kind::Gross, &standard(), "a2"), (0.0, high));
}

#[test]
fn a_band_repeats_with_its_seed_and_widens_with_the_noise() {
    let band = |noise, seed| {
        let (schedule, options) = (sampled(&standard(), ages(2.5, 5.0, 17), noise), options(Kind::Net, Model::Seven));
        bootstrap_band(&schedule, &options, &fit(&schedule, &options).unwrap(), seed)
    };
    let width = |band: Band| band.high.iter().zip(&band.low).map(|(high, low)| high - low).sum::<f64>();
    let first = band(0.05, 1);
    assert_eq!((first.x[0], first.x[first.x.len() - 1]), (2.5, 82.5));
    assert_eq!(first, band(0.05, 1));
    assert_ne!(first, band(0.05, 2));
    assert!((2.0..4.0).contains(&(width(band(0.15, 1)) / width(first))));
}

#[test]
fn parameters_are_carried_forward_by_their_percentage_change() {
    let earlier = standard().with("a1", 0.0).with("c", -0.001);
    let later = standard().with("a2", 0.09).with("mu2", 22.0).with("alpha1", 0.0);
    let next = carry_forward(&earlier, &later).unwrap();
    for (found, expected) in next.values().iter().zip([0.02, 0.0, 0.135, 0.1, 24.2, 0.4, 0.003]) {
        assert_near(*found, expected, 1e-12);
    }
    let extreme = carry_forward(&standard().with("a2", 1e-300), &standard().with("a2", 1e100)).unwrap();
    assert_eq!(extreme.get("a2"), Some(1e100));
}

#[test]
fn the_saved_form_is_stable_and_checked() {
    let chosen = fixing(options(Kind::Gross, Model::Eleven), &[("mu2", 20.0)]);
    let saved = r#"{"kind":"gross","model":"eleven","poisson":false,"fixed":[["mu2",20.0]]}"#;
    assert_eq!(serde_json::to_string(&chosen).unwrap(), saved);
    let results = (noisy(), fit(&noisy(), &chosen).unwrap());
    assert_eq!(serde_json::from_str::<(Schedule, Fit)>(&serde_json::to_string(&results).unwrap()).unwrap(), results);
    assert!(serde_json::from_str::<Curve>(r#"{"model":"seven","values":[1.0]}"#).is_err());
    assert!(serde_json::from_str::<Schedule>(r#"{"x":[],"rates":[],"counts":null}"#).is_err());
}
