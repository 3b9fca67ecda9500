//! Invariants, on seeded random inputs.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use saldo::methods::Choice;
use saldo::methods::flows::Matrix;
use saldo::methods::projection::{Rates, step, yearly_rates};
use saldo::methods::single_ages::{Split, split, split_signed};
use saldo::methods::smoothing::{Smoothing, rescale, smooth};
use saldo::methods::unknown_age::prorate;
use saldo::model::{AgeGroup, ByAge, Content, Kind, Measure, Period, Region, Series, Sex, Table, When};
use saldo::study::{Growth, Input, Study};

fn groups(values: Vec<f64>) -> ByAge {
    ByAge::new(AgeGroup::ladder(5, 5 * (values.len() as u16 - 1)), values).unwrap()
}

fn near(one: f64, other: f64, scale: f64) -> bool {
    (one - other).abs() <= 1e-9 * scale.max(1.0)
}

fn input(kind: Kind, regions: usize, series: Vec<(Measure, usize, When, Sex, ByAge)>) -> Input {
    let one = |(measure, region, when, sex, values): (_, usize, _, _, _)| Series {
        measure,
        region: region as u32,
        origin: None,
        when,
        sex,
        values,
        unknown: 0.0,
        cells: Vec::new(),
    };
    let regions = (0..regions).map(|region| Region::named(format!("Region {region}"))).collect();
    Input::new(
        kind.name(),
        Content::Table(Table { kind, regions, sheets: Vec::new(), series: series.into_iter().map(one).collect() }),
    )
}

fn censuses(counts: Vec<Vec<f64>>, years: i16) -> Study {
    let series = |(at, values)| {
        (Measure::Population, at / 4, When::Year(2000 + years * (at as i16 % 2)), Sex::ALL[at / 2 % 2], groups(values))
    };
    let mut study = Study::default();
    study.add(input(Kind::Population, counts.len() / 4, counts.into_iter().enumerate().map(series).collect())).unwrap();
    study
}

/// Survival to an exact age under a Siler law: an infant term, a constant and a Gompertz term.
fn survival(age: f64, level: f64) -> f64 {
    (-level * (0.02 * (1.0 - (-3.0 * age).exp()) + 0.0005 * age + 0.00004 / 0.09 * ((0.09 * age).exp() - 1.0))).exp()
}

/// The integral over each group of a density by age.
fn integrated(ages: Vec<AgeGroup>, density: impl Fn(f64) -> f64) -> ByAge {
    let within = |age: &AgeGroup| {
        (age.start() * 40..age.end().unwrap_or(125) * 40)
            .map(|step| density((f64::from(step) + 0.5) / 40.0) / 40.0)
            .sum()
    };
    ByAge::new(ages.clone(), ages.iter().map(within).collect()).unwrap()
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Config::default() })]

    #[test]
    fn totals_are_kept_where_a_method_promises_it(values in vec(0.0..1e6f64, 7..22), unknown in 0.0..1e5f64) {
        let counts = groups(values);
        let total = counts.total();
        prop_assert!(near(prorate(&counts, unknown).total(), total + unknown, total));
        for &method in Smoothing::ALL {
            let smoothed = smooth(&counts, method, false);
            prop_assert!(near(rescale(&smoothed, total).total(), total, total));
            prop_assert_eq!(smoothed.values().last(), counts.values().last());
            // Strong smoothing keeps only the total of ages 10-69, and the 1/16 formula none.
            prop_assert!(matches!(method, Smoothing::UnitedNations | Smoothing::Strong) || near(smoothed.total(), total, total));
        }
        for &method in Split::ALL {
            let single = split(&counts, method).unwrap();
            prop_assert!(near(single.total(), total, total));
            prop_assert!(method == Split::BeersModified || counts.iter().all(|(age, count)| near(single.sum(age).unwrap(), count, total)));
            prop_assert!(method != Split::MonotoneSpline || single.values().iter().all(|count| *count >= 0.0));
        }
    }

    #[test]
    fn signed_counts_keep_each_group_s_total(values in vec(-1e5..1e5f64, 2..20)) {
        let nets = groups(values);
        let single = split_signed(&nets).unwrap();
        prop_assert!(nets.iter().all(|(age, net)| near(single.sum(age).unwrap(), net, 1e5)));
    }

    #[test]
    fn census_survival_nets_sum_to_zero(counts in vec(vec(200.0..9000.0f64, 18), 16), years in 1..14i16, weight in 0.0..=1.0f64, by_age: bool) {
        let mut study = censuses(counts, years);
        study.settings.net.forward_weight = weight;
        study.settings.corrections.growth = if by_age { Growth::ByAge } else { Growth::Total };
        let estimate = study.net_migration(Period { from: 2000, to: 2000 + years }).unwrap();
        for sex in Sex::ALL {
            for cohort in 0..estimate.cohorts_of(None, sex).len() {
                let nets = estimate.region_names().into_iter().map(|name| estimate.cohorts_of(Some(&name), sex)[cohort].net(weight));
                prop_assert!(near(nets.sum(), 0.0, 1e5));
            }
        }
    }

    #[test]
    fn a_closed_growing_population_shows_no_migration(growth in 0.0..0.035f64, level in 0.5..2.0f64, long: bool, single_ages: bool, smoothed: bool) {
        let (years, width) = (if long { 12 } else { 7 }, if single_ages { 1 } else { 5 });
        let census = |after: i16| {
            let counts = integrated(AgeGroup::ladder(width, 85), |age| 1e4 * (growth * (f64::from(after) - age)).exp() * survival(age, level));
            (Measure::Population, 0, When::Year(2000 + after), Sex::Female, counts)
        };
        let abridged = [&[AgeGroup::single(0), AgeGroup::span(1, 4)], &AgeGroup::ladder(5, 85)[1..]].concat();
        let lived = integrated(abridged, |age| 1e5 * survival(age, level));
        let mut study = Study::default();
        study.add(input(Kind::Population, 1, vec![census(0), census(years)])).unwrap();
        study.add(input(Kind::LifeTable, 1, vec![(Measure::YearsLived, 0, When::Any, Sex::Female, lived)])).unwrap();
        study.settings.corrections.smoothing = if smoothed { Smoothing::UnitedNations } else { Smoothing::None };
        let estimate = study.net_migration(Period { from: 2000, to: 2000 + years }).unwrap();
        let rates: Vec<f64> = estimate.cohorts_of(None, Sex::Female).iter().take(12).map(|cohort| cohort.rate(1.0, 1).unwrap()).collect();
        prop_assert!(rates.len() == 12 && rates.iter().all(|rate| rate.abs() < 0.005), "{rates:?}");
    }

    #[test]
    fn internal_nets_sum_to_zero(cells in vec(0.0..1e4f64, 49), populations in vec(1e5..1e7f64, 7), natural in -0.02..0.04f64) {
        let mut matrix = Matrix::new(7);
        cells.iter().enumerate().for_each(|(at, people)| matrix.add(at / 7, at % 7, *people));
        prop_assert!(near((0..7).map(|region| matrix.exchange(region).net()).sum(), 0.0, 1e5));
        let years = step(&populations, &[Rates { natural, international: 0.0 }; 7], &yearly_rates(&matrix, &populations, 3.5));
        prop_assert!(near(years.iter().map(|year| year.internal).sum(), 0.0, 1e5));
        prop_assert!(near(years.iter().map(|year| year.population).sum(), (1.0 + natural) * populations.iter().sum::<f64>(), 1e8));
    }

    #[test]
    fn a_study_comes_back_whole_from_its_link(counts in vec(vec(0.0..1e7f64, 18), 8), decimals in 0..5i32, title in ".*", weight in 0.0..=1.0f64) {
        let rounded = |count: &f64| if decimals == 4 { *count } else { (count * 10f64.powi(decimals)).round() / 10f64.powi(decimals) };
        let mut study = censuses(counts.iter().map(|values| values.iter().map(rounded).collect()).collect(), 10);
        (study.title, study.settings.net.forward_weight) = (title, weight);
        prop_assert_eq!(&Study::from_text(&study.to_text()).unwrap(), &study);
        prop_assert_eq!(&Study::from_file(&study.to_file()).unwrap(), &study);
    }
}
