//! What must hold for any schedule.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use saldo::methods::rogers_castro::pattern::Pattern;
use saldo::methods::rogers_castro::readable::Readable;
use saldo::methods::rogers_castro::{
    Errors, bootstrap_band, carry_forward, fit, fit_models, fit_readable, slider_range,
};

use super::*;

fn config(cases: u32) -> Config {
    Config {
        cases,
        failure_persistence: None,
        rng_seed: RngSeed::Fixed(1981),
        max_shrink_iters: 0,
        ..Config::default()
    }
}

/// Uneven ages from anywhere up to 150, and rates of any size with runs of zeros and lone spikes.
fn hostile() -> impl Strategy<Value = (Vec<f64>, Vec<f64>)> {
    let point = (prop_oneof![Just(5.0), 0.01..8.0], prop_oneof![Just(0.0), -1.0..1.0, -1e-6..1e-6]);
    (prop::collection::vec(point, 7..19), 0.0..1.0, -12..12).prop_map(|(points, start, power)| {
        let first = start * (149.9 - points.iter().map(|(step, _)| step).sum::<f64>());
        let x = points.iter().scan(first, |age, (step, _)| Some(std::mem::replace(age, *age + step))).collect();
        (x, points.iter().map(|(_, rate)| rate * 10_f64.powi(power)).collect())
    })
}

/// Schedules like real ones.
fn plausible() -> impl Strategy<Value = Schedule> {
    (0.005..0.04, 0.02..0.1, 16.0..28.0, 0.15..0.6, 0.02..0.15).prop_map(|(a1, a2, mu2, lambda2, noise)| {
        let curve = standard().with("a1", a1).with("a2", a2).with("mu2", mu2).with("lambda2", lambda2);
        sampled(&curve, ages(2.5, 5.0, 17), noise)
    })
}

fn any_curve() -> impl Strategy<Value = Curve> {
    let value = prop_oneof![Just(0.0), -2.0..2.0, -1e6..1e6, Just(1e-300)];
    (prop::collection::vec(value, 15), prop::num::f64::NORMAL)
        .prop_map(|(values, a2)| Curve::new(Model::Fifteen, values).unwrap().with("a2", a2))
}

fn are_finite(errors: Errors) -> bool {
    let Errors { mse, mae, r_squared, aicc, overshoot } = errors;
    [mse, mae, overshoot].into_iter().chain(r_squared).chain(aicc).all(f64::is_finite)
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn a_readable_fit_keeps_its_windows_and_ignores_the_unit((x, rates) in hostile()) {
        let schedule = Schedule::new(x.clone(), rates.clone()).unwrap();
        let Ok(found) = fit_readable(&schedule, &Options::default()) else {
            prop_assert!(rates.iter().all(|rate| *rate == 0.0));
            return Ok(());
        };
        prop_assert!(are_finite(found.errors));
        readable::assert_within_windows(&Readable::of(&found.curve, x[0]).unwrap());
        prop_assert!(Pattern::of(&found, &schedule, 0.05).is_none_or(|own| own.main.rate.is_finite()));
        let doubled = Schedule::new(x, rates.iter().map(|rate| 2.0 * rate).collect()).unwrap();
        prop_assert_eq!(fit_readable(&doubled, &Options::default()).unwrap().errors.r_squared, found.errors.r_squared);
    }

    #[test]
    fn any_schedule_gets_a_finite_curve_no_worse_than_zero(
        (x, mut rates) in hostile(),
        kind in select(Kind::ALL.to_vec()),
        model in select(Model::ALL.to_vec()),
        poisson: bool,
    ) {
        prop_assume!(rates.iter().any(|&rate| rate != 0.0));
        rates.iter_mut().filter(|_| kind == Kind::Gross).for_each(|rate| *rate = rate.abs());
        let largest = rates.iter().fold(0.0, |largest, rate| rate.abs().max(largest));
        let migrants = rates.iter().map(|rate| 20.0 * rate.abs() / largest).collect();
        let mut schedule = Schedule::new(x, rates.clone()).unwrap();
        if kind == Kind::Gross && largest > 1e-12 {
            schedule = schedule.with_counts(migrants, vec![20.0 / largest; rates.len()]).unwrap();
        }
        let options = Options { poisson, ..options(kind, model) };
        let found = fit(&schedule, &options).unwrap();
        prop_assert!(are_finite(found.errors) && found.errors.mse <= largest * largest, "{found:?}");
        let band = bootstrap_band(&schedule, &options, &found, 1);
        prop_assert!(band.low.iter().zip(&band.high).all(|(low, high)| low <= high && (high - low).is_finite()));
        prop_assert!(kind == Kind::Net || found.curve.values().iter().all(|&value| value >= 0.0));
    }

    #[test]
    fn any_values_on_the_sliders_give_finite_figures(curve in any_curve(), other in any_curve(), (x, rates) in hostile()) {
        let schedule = Schedule::new(x, rates).unwrap();
        prop_assert!(are_finite(curve.errors(&schedule)));
        prop_assert!(are_finite(carry_forward(&other, &curve).unwrap().errors(&schedule)));
        prop_assert!(curve.features(Kind::Gross, &schedule).gross_migraproduction_rate.unwrap().is_finite());
        for (name, value) in curve.parameters() {
            let (low, high) = slider_range(Kind::Net, &curve, &schedule, name);
            prop_assert!(low.is_finite() && high.is_finite() && low < high && (low..=high).contains(&value));
        }
    }
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn the_unit_of_the_rates_does_not_matter(
        schedule in plausible(),
        kind in select(Kind::ALL.to_vec()),
        unit in select(vec![0.001, 100.0, 1e6]),
    ) {
        let scaled = Schedule::new(schedule.x().to_vec(), schedule.rates().iter().map(|rate| rate * unit).collect()).unwrap();
        let [plain, scaled] = [schedule, scaled].map(|schedule| fit(&schedule, &options(kind, Model::Eleven)).unwrap());
        assert_near(scaled.errors.mse / (unit * unit), plain.errors.mse, 1e-3 * plain.errors.mse);
    }

    #[test]
    fn a_net_loss_is_the_mirror_of_a_net_gain(gain in plausible()) {
        let loss = Schedule::new(gain.x().to_vec(), gain.rates().iter().map(|rate| -rate).collect()).unwrap();
        let [gain, loss] = [gain, loss].map(|schedule| fit(&schedule, &options(Kind::Net, Model::Eleven)).unwrap());
        prop_assert_eq!(gain.curve.at(24.0), -loss.curve.at(24.0));
    }

    #[test]
    fn a_further_component_never_makes_a_gross_fit_worse(schedule in plausible()) {
        let fits = fit_models(&schedule, &options(Kind::Gross, Model::Seven), &Model::ALL);
        let mse = |model: Model| fits[model as usize].as_ref().unwrap().errors.mse;
        use Model::*;
        for (simpler, larger) in [(Seven, Nine), (Seven, Eleven), (Nine, Thirteen), (Eleven, Thirteen), (Eleven, Fifteen)] {
            prop_assert!(mse(larger) <= 1.01 * mse(simpler), "{larger:?}");
        }
    }
}
