//! Schedules and options that cannot be fitted as asked get a plain message, in both languages.

use saldo::methods::rogers_castro::{Band, Fit, Stop, bootstrap_band, carry_forward, fit};
use saldo::model::Notice;
use saldo::{Language, Text};

use super::*;

/// Checks that it is worded in full, and gives its code.
fn worded(notice: &Notice) -> &str {
    for &language in Language::ALL {
        let words = Text::new(language).notice(notice);
        assert!(words.ends_with('.') && !words.contains('{'), "{words}");
    }
    notice.code()
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Notice>, code: &str) {
    assert_eq!(worded(&result.unwrap_err()), code);
}

fn remarks(fit: &Fit) -> Vec<&str> {
    fit.notices.iter().map(worded).collect()
}

fn groups(count: usize) -> Schedule {
    sampled(&standard(), ages(2.5, 5.0, count), 0.02)
}

#[test]
fn bad_schedules_and_curves_cannot_be_made() {
    assert_refused(Schedule::new(vec![], vec![]), "fit-no-rates");
    assert_refused(Schedule::new(vec![1.0], vec![]), "fit-lengths-differ");
    assert_refused(Schedule::new(vec![f64::NAN], vec![0.1]), "fit-bad-age");
    assert_refused(Schedule::new(vec![5.0, 5.0], vec![0.1, 0.2]), "fit-ages-out-of-order");
    assert_refused(Schedule::new(vec![5.0], vec![f64::INFINITY]), "fit-bad-rate");
    assert_refused(groups(1).with_counts(vec![3.0], vec![0.0]), "fit-bad-count");
    assert_refused(groups(1).with_counts(vec![-3.0], vec![-9.0]), "fit-bad-count");
    assert_refused(Curve::new(Model::Nine, vec![0.0; 7]), "fit-parameter-count");
    assert_refused(Curve::new(Model::Seven, vec![f64::NAN; 7]), "fit-bad-parameter");
    assert_refused(carry_forward(&standard(), &Curve::new(Model::Nine, vec![0.0; 9]).unwrap()), "fit-models-differ");
    assert_eq!(standard().with("a1", f64::NAN).with("mu9", 1.0), standard());
}

#[test]
fn what_cannot_be_fitted_is_refused() {
    let gross = options(Kind::Gross, Model::Seven);
    let level = |rate| Schedule::new(ages(2.5, 5.0, 15), vec![rate; 15]).unwrap();
    assert_refused(fit(&groups(6), &gross), "fit-too-few-points");
    assert_refused(fit(&level(0.0), &gross), "fit-all-zero");
    assert_refused(fit(&level(-0.1), &gross), "fit-negative-rate");
    let refusals = [
        ("mu", 20.0, "fit-unknown-parameter"),
        ("c", f64::NAN, "fit-bad-parameter"),
        ("mu2", 70.0, "fit-fixed-out-of-bounds"),
        ("a2", -1.0, "fit-fixed-negative"),
        ("c", 1e300, "fit-fixed-too-large"),
    ];
    for (name, value, code) in refusals {
        assert_refused(fit(&groups(15), &fixing(gross.clone(), &[(name, value)])), code);
    }
}

#[test]
fn few_points_get_a_simpler_model() {
    let found = fit(&groups(12), &options(Kind::Net, Model::Fifteen)).unwrap();
    assert_eq!((found.curve.model(), remarks(&found)), (Model::Eleven, vec!["fit-simpler-model"]));
    assert_eq!(fit(&groups(8), &Options::default()).unwrap().curve.model(), Model::Seven);
}

#[test]
fn interpolation_is_allowed_and_said_and_has_no_band() {
    let fifteen = options(Kind::Net, Model::Fifteen);
    let found = fit(&groups(15), &fifteen).unwrap();
    assert_eq!((remarks(&found), found.errors.aicc), (vec!["fit-interpolation"], None));
    assert_eq!(bootstrap_band(&groups(15), &fifteen, &found, 1), Band::default());
}

#[test]
fn a_flat_schedule_gets_its_constant() {
    let found = fit(&Schedule::new(ages(2.5, 5.0, 18), vec![-0.25; 18]).unwrap(), &Options::default()).unwrap();
    assert_eq!((found.curve.model(), found.stop, remarks(&found)), (Model::Seven, Stop::Flat, vec!["fit-flat"]));
    assert_eq!((found.curve.at(33.0), found.errors.mse, found.errors.r_squared), (-0.25, 0.0, None));
    assert!(found.reading.peak_ages.is_empty());
}

#[test]
fn missing_ages_are_bridged_and_pointed_out() {
    let mut x = ages(0.5, 1.0, 80);
    x.retain(|age| !(19.0..28.0).contains(age));
    let found = fit(&sampled(&standard(), x, 0.0), &options(Kind::Gross, Model::Seven)).unwrap();
    assert_eq!(remarks(&found), ["fit-gap", "fit-overshoot"]);
    assert_near(found.curve.at(23.0), standard().at(23.0), 1e-3);

    let abridged = sampled(&standard(), [vec![0.5, 3.0], ages(7.5, 5.0, 15)].concat(), 0.0);
    let found = fit(&abridged, &options(Kind::Gross, Model::Seven)).unwrap();
    assert!(found.notices.is_empty() && found.errors.mse < 1e-12, "{found:?}");
}

#[test]
fn options_that_do_not_apply_are_pointed_out() {
    let asked = Options { poisson: true, ..fixing(options(Kind::Gross, Model::Seven), &[("mu3", 65.0)]) };
    let found = fit(&groups(16), &asked).unwrap();
    assert_eq!((remarks(&found), found.deviance), (vec!["fit-poisson-unavailable", "fit-fixed-unused"], None));
}
