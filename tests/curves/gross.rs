//! Gross schedules against R's packages and optimisers, and Poisson fits against SciPy.

use saldo::methods::rogers_castro::{Stop, fit, fit_models};

use super::common::{read_csv, shared};
use super::*;

const SETS: [&str; 2] = ["reference/peers", "reference/peers/second-set"];
const KEYS: &[&str] = &["region", "period", "sex"];

fn peers(set: &str, file: &str) -> Vec<Row> {
    read_csv(shared(&format!("{set}/{file}.csv")))
}

/// The closed groups of a schedule, at their midpoints.
fn midpoint_schedule(rows: &[Row]) -> Schedule {
    let closed: Vec<_> = rows.iter().filter(|row| !row.text("age").ends_with('+')).cloned().collect();
    let midpoint = |row: &Row| {
        let ends: Vec<f64> = row.text("age").split('-').map(|age| age.parse().unwrap()).collect();
        (ends[0] + ends[ends.len() - 1] + 1.0) / 2.0
    };
    Schedule::new(closed.iter().map(midpoint).collect(), column(&closed, "rate")).unwrap()
}

#[test]
#[ignore = "needs ../shared"]
fn curves_equal_rcbayes_and_demotools() {
    for set in SETS {
        let values = grouped(peers(set, "rogers_castro_curves"), &["curve"]);
        for row in peers(set, "rogers_castro_parameters") {
            let given = row.0.values().filter(|value| !value.is_empty()).count() - 1;
            let curve = curve_of(&row, Model::from_count(given).unwrap());
            for point in &values[&row.key(&["curve"])] {
                assert_near(curve.at(point.number("x")), point.number("rate"), 1e-9 * point.number("rate"));
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn all_120_fits_reach_the_best_that_r_found() {
    let (mut ratios, mut overshoot) = (Vec::new(), 0.0_f64);
    for set in SETS {
        let schedules = grouped(peers(set, "schedules"), KEYS);
        for (key, rows) in grouped(peers(set, "rogers_castro_fits"), KEYS) {
            let models: Vec<_> = rows.iter().map(model_of).collect();
            let fits = fit_models(&midpoint_schedule(&schedules[&key]), &options(Kind::Gross, Model::Seven), &models);
            for (row, fit) in rows.iter().zip(fits.into_iter().map(Result::unwrap)) {
                assert_eq!(fit.points as f64, row.number("points"));
                let ratio = fit.errors.mse * fit.points as f64 / row.number("sse");
                assert!(ratio <= 1.05, "{key:?} {:?}: {ratio}", fit.curve.model());
                ratios.push(ratio);
                overshoot = overshoot.max(fit.errors.overshoot);
            }
        }
    }
    ratios.sort_by(f64::total_cmp);
    println!("ratios {:.3} to {:.3}; worst overshoot {overshoot:.3}", ratios[0], ratios[ratios.len() - 1]);
    assert_eq!(ratios.len(), 120);
    assert!(overshoot <= 0.15);
}

/// Counts drawn from known curves. That of `sparse` has no migrant at 25 of its 80 ages.
fn counted(name: &str, unit: f64) -> Schedule {
    let rows = &grouped(read_csv("tests/curves/counts.csv"), &["schedule"])[&vec![name.to_owned()]];
    let rates = rows.iter().map(|row| unit * row.number("migrants") / row.number("exposure")).collect();
    let schedule = Schedule::new(column(rows, "x"), rates).unwrap();
    schedule.with_counts(column(rows, "migrants"), column(rows, "exposure")).unwrap()
}

fn poisson(model: Option<Model>) -> Options {
    Options { kind: Kind::Gross, model, poisson: true, fixed: Vec::new() }
}

/// The expected values are the best of twelve runs of SciPy's L-BFGS-B on the deviance, over all the parameters.
#[test]
fn poisson_fits_reach_an_independent_optimum() {
    let optima = [
        ("large", Model::Seven, 58.750414, 19.9102),
        ("sparse", Model::Seven, 42.603552, 28.2618),
        ("retirement", Model::Eleven, 9.685157, 19.9892),
    ];
    for (name, model, deviance, mu2) in optima {
        let found = fit(&counted(name, 1.0), &poisson(Some(model))).unwrap();
        assert_near(found.deviance.unwrap(), deviance, 1e-3);
        assert_near(found.curve.get("mu2").unwrap(), mu2, 0.05);
        assert_eq!(found.stop, Stop::Converged, "{name}");
    }
}

#[test]
fn the_likelihood_finds_the_model_that_made_the_counts() {
    for (name, model) in [("large", Model::Seven), ("sparse", Model::Seven), ("retirement", Model::Eleven)] {
        assert_eq!(fit(&counted(name, 1.0), &poisson(None)).unwrap().curve.model(), model, "{name}");
    }
}

#[test]
fn poisson_rates_per_thousand_keep_their_unit() {
    let [plain, per_thousand] =
        [1.0, 1000.0].map(|unit| fit(&counted("large", unit), &poisson(Some(Model::Seven))).unwrap());
    assert_near(per_thousand.curve.at(22.0), 1000.0 * plain.curve.at(22.0), 1e-3);
    assert_near(per_thousand.deviance.unwrap(), plain.deviance.unwrap(), 1e-4);
}

#[test]
fn a_poisson_band_is_wider_for_fewer_people_and_holds_the_true_curve() {
    let [large, sparse] = ["large", "sparse"].map(|name| {
        let (schedule, options) = (counted(name, 1.0), poisson(Some(Model::Seven)));
        let band =
            saldo::methods::rogers_castro::bootstrap_band(&schedule, &options, &fit(&schedule, &options).unwrap(), 1);
        let holds = |&index: &usize| (band.low[index]..=band.high[index]).contains(&standard().at(band.x[index]));
        let width = band.high.iter().zip(&band.low).map(|(high, low)| high - low).sum::<f64>();
        (width, (0..band.x.len()).filter(holds).count() as f64 / band.x.len() as f64)
    });
    // Eighty times the people should give about a ninth of the width.
    assert!((6.0..14.0).contains(&(sparse.0 / large.0)), "{sparse:?} {large:?}");
    assert!(large.1 > 0.8, "{large:?}");
}
