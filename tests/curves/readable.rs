//! The readable fit, and what is read from a curve.

use saldo::methods::rogers_castro::pattern::{Doubt, Group, Pattern};
use saldo::methods::rogers_castro::readable::{Readable, bootstrap_band};
use saldo::methods::rogers_castro::{Fit, fit, fit_readable};

use super::*;

pub const WINDOWS: [(&str, f64, f64); 7] = [
    ("alpha1", 0.03, 0.3),
    ("age2", 12.0, 35.0),
    ("alpha2", 0.04, 0.4),
    ("lambda2", 0.1, 0.8),
    ("age3", 30.0, 70.0),
    ("alpha3", 0.04, 0.4),
    ("lambda3", 0.1, 0.8),
];

#[track_caller]
pub fn assert_within_windows(readable: &Readable) {
    for (name, low, high) in WINDOWS {
        assert!(readable.get(name).is_none_or(|value| (low..=high).contains(&value)), "{name} in {readable:?}");
    }
}

fn read(fit: &Fit) -> Readable {
    Readable::of(&fit.curve, 7.5).unwrap()
}

/// A fall through childhood, and bumps of a height at an age, over the cohorts of a decade.
fn shaped(children: f64, bumps: &[(f64, f64)]) -> Schedule {
    let x = ages(7.5, 5.0, 13);
    let bump =
        |x: f64, (age, height): (f64, f64)| height * (-0.15 * (x - age) + 0.5 * (1.0 - (-0.3 * (x - age)).exp())).exp();
    let rate = |&x: &f64| children * (-0.15 * (x - 7.5)).exp() + bumps.iter().map(|own| bump(x, *own)).sum::<f64>();
    Schedule::new(x.clone(), x.iter().map(rate).collect()).unwrap()
}

fn pattern(schedule: &Schedule) -> Pattern {
    Pattern::of(&fit_readable(schedule, &Options::default()).unwrap(), schedule, 0.05).unwrap()
}

#[test]
fn the_campeche_fits_are_as_good_as_scipys() {
    let schedules = grouped(common::read_csv("tests/reference/campeche/schedules.csv"), &["region", "period"]);
    let expected = common::read_csv("tests/reference/campeche/readable-fits.csv");
    assert_eq!(expected.len(), 24);
    for row in expected {
        let rates = column(&schedules[&row.key(&["region", "period"])][..13], "rate");
        let largest = rates.iter().fold(0.0, |largest: f64, rate| largest.max(rate.abs()));
        let found =
            fit_readable(&Schedule::new(ages(7.5, 5.0, 13), rates).unwrap(), &options(Kind::Net, Model::Eleven));
        let (found, heights) = (found.unwrap(), ["height1", "height2", "height3", "c"]);
        let penalty: f64 = heights.map(|name| 0.02 * read(&found).get(name).unwrap().powi(2)).iter().sum();
        let cost = (13.0 * found.errors.mse + penalty) / (largest * largest);
        // Either search may end in another local minimum.
        assert!(cost <= 1.01 * row.number("cost"), "{row:?}: {cost}");
        assert!(found.errors.r_squared.unwrap() > row.number("r_squared") - 0.005, "{row:?}: {:?}", found.errors);
        assert_within_windows(&read(&found));
    }
}

#[test]
fn an_exodus_is_one_peak_of_losses_where_it_is_seen() {
    let found = fit_readable(&shaped(-0.05, &[(21.0, -0.3)]), &Options::default()).unwrap();
    assert_eq!(found.curve.model(), Model::Seven);
    assert_near(read(&found).get("age2").unwrap(), 21.0, 0.2);
    assert_near(read(&found).get("height2").unwrap(), -0.3, 0.015);
    assert_eq!(read(&found).get("age3"), None);
}

#[test]
fn a_second_peak_is_kept_where_it_halves_the_error() {
    let found = fit_readable(&shaped(0.0, &[(21.0, -0.3), (58.0, 0.2)]), &Options::default()).unwrap();
    assert_near(read(&found).get("age3").unwrap(), 58.0, 0.5);
    assert_near(read(&found).get("height3").unwrap(), 0.2, 0.015);
}

#[test]
fn moving_a_peak_moves_only_what_is_named() {
    let start = read(&fit_readable(&shaped(0.1, &[(24.0, 0.3)]), &Options::default()).unwrap());
    let alone = start.with("height1", 0.0).with("c", 0.0).with("height2", 0.4).with("age2", 30.0);
    for width in [4.0, 11.0, 45.0] {
        let curve = alone.with("width2", width).curve().unwrap();
        let above: Vec<f64> = ages(-50.0, 0.01, 20_000).into_iter().filter(|age| curve.at(*age) > 0.2).collect();
        assert_near(above[above.len() - 1] - above[0], width, 0.03);
        assert_near(curve.at(30.0), 0.4, 1e-9);
        assert!(curve.at(29.9) < 0.4 && curve.at(30.1) < 0.4);
    }
}

#[test]
fn held_parameters_stay_and_others_are_refused() {
    let schedule = shaped(0.1, &[(24.0, 0.3)]);
    let held = |fixed: &[(&str, f64)]| fit_readable(&schedule, &fixing(Options::default(), fixed));
    let found = read(&held(&[("age2", 20.0), ("height3", 0.05), ("c", 0.0)]).unwrap());
    assert_near(found.get("height3").unwrap(), 0.05, 1e-12);
    assert_eq!((found.get("age2"), found.get("c")), (Some(20.0), Some(0.0)));
    assert_eq!(held(&[("age2", 40.0)]).unwrap_err().code(), "fit-fixed-out-of-bounds");
    assert_eq!(held(&[("mu2", 20.0)]).unwrap_err().code(), "fit-unknown-parameter");
    for refused in [options(Kind::Net, Model::Fifteen), options(Kind::Gross, Model::Seven)] {
        assert_eq!(fit_readable(&schedule, &refused).unwrap_err().code(), "fit-readable-models");
    }
}

#[test]
fn nine_rates_get_one_peak_and_equal_ones_a_constant() {
    let short = Schedule::new(ages(7.5, 5.0, 9), shaped(0.1, &[(24.0, 0.3)]).rates()[..9].to_vec()).unwrap();
    let found = fit_readable(&short, &options(Kind::Net, Model::Eleven)).unwrap();
    assert!(found.curve.model() == Model::Seven && found.notices.iter().any(|own| own.code() == "fit-simpler-model"));
    let level = Schedule::new(ages(7.5, 5.0, 13), vec![0.2; 13]).unwrap();
    assert_eq!(fit_readable(&level, &Options::default()).unwrap().errors.mse, 0.0);
    assert_eq!(pattern(&level).doubt, Some(Doubt::Level));
}

#[test]
fn the_band_widens_with_the_noise() {
    let width = |noise: f64| {
        let schedule = sampled(&standard(), ages(7.5, 5.0, 13), noise);
        let options = options(Kind::Net, Model::Seven);
        let band = bootstrap_band(&schedule, &options, &fit_readable(&schedule, &options).unwrap(), 1);
        band.high.iter().zip(&band.low).map(|(high, low)| high - low).sum::<f64>()
    };
    assert!(width(0.3) > 2.0 * width(0.05) && width(0.05) > 0.0);
}

#[test]
fn a_free_fit_says_when_its_components_cancel() {
    let cancels = |schedule: &Schedule, model| {
        let notices = fit(schedule, &options(Kind::Net, model)).unwrap().notices;
        notices.iter().any(|notice| notice.code() == "fit-components-cancel")
    };
    let rates = column(&common::read_csv("tests/reference/campeche/schedules.csv")[..15], "rate");
    assert!(cancels(&Schedule::new(ages(7.5, 5.0, 15), rates).unwrap(), Model::Fifteen));
    assert!(!cancels(&shaped(-0.05, &[(21.0, -0.3)]), Model::Seven));
}

#[test]
fn each_kind_of_place_gets_its_group() {
    for (children, bumps, group) in [
        (-0.03, &[(21.0, -0.3)][..], Group::YoungLeave),
        (-0.15, &[(32.0, -0.2)], Group::FamiliesLeave),
        (0.0, &[(20.0, 0.5), (33.0, -0.2)], Group::StudentsArrive),
        (0.25, &[(33.0, 0.3)], Group::FamiliesArrive),
        (0.0, &[(21.0, -0.15), (63.0, 0.5)], Group::RetireesArrive),
        (0.0, &[(22.0, 0.03)], Group::LittleMovement),
        (0.0, &[(42.0, 0.3)], Group::Other),
        (0.0, &[(62.0, -0.3)], Group::Other),
        // Errors in mortality are no retirees, and missed children are no families.
        (0.0, &[(21.0, -0.1), (66.0, 0.15)], Group::YoungLeave),
        (0.3, &[(24.0, -0.15)], Group::YoungLeave),
    ] {
        assert_eq!(pattern(&shaped(children, bumps)).group(), group, "{children} {bumps:?}");
    }
    let ragged = Schedule::new(ages(7.5, 5.0, 13), [0.5, -0.3].repeat(7)[..13].to_vec()).unwrap();
    assert_eq!((pattern(&ragged).doubt, pattern(&ragged).group()), (Some(Doubt::Ragged), Group::Other));
}

#[test]
fn parameters_are_carried_by_their_percentage_within_their_windows() {
    let start = read(&fit_readable(&shaped(0.1, &[(24.0, 0.3)]), &Options::default()).unwrap());
    let next = |name: &str, earlier: f64, later: f64| {
        start.with(name, later).carried_on_from(&start.with(name, earlier)).unwrap().get(name).unwrap()
    };
    assert_near(next("age2", 20.0, 22.0), 24.2, 1e-12);
    assert_eq!([next("age2", 20.0, 30.0), next("alpha2", 0.2, 0.05)], [35.0, 0.04]);
    assert_eq!([next("height2", 1e-6, 0.3), next("height2", -0.1, 0.3), next("c", 0.0, 0.1)], [0.6, 0.3, 0.1]);
}
