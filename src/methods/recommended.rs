//! The formulas of the recommended recipe. It parts an area's residual into migration and error of counting.

use std::ops::RangeInclusive;

use crate::model::{AgeGroup, ByAge, Number, Step};

/// A cohort this old at the second census has no estimate: its residual is mostly error in mortality and age.
pub const TOO_OLD: u16 = 75;
/// Above this zigzag the censuses are rough.
pub const ROUGH: f64 = 0.015;
/// The margin, as shares of the people at the second census and of the expected deaths.
pub const CENSUS_MARGIN: f64 = 0.03;
pub const REGISTER_MARGIN: f64 = 0.01;
const DEATHS_MARGIN: f64 = 0.15;
/// The first ages of the cohorts in which migration changes slowly enough for a zigzag to be error.
const SETTLED: RangeInclusive<u16> = 35..=60;
const REPAIRED_FROM: u16 = 25;

/// Whether a cohort, followed for so many years, gets an estimate. An open one holds the very old.
pub fn is_estimated(cohort: AgeGroup, years: u16) -> bool {
    !cohort.is_open() && cohort.start() + years < TOO_OLD
}

/// `ρ = counted / expected − 1`.
pub fn residual_rate<N: Number>(age: AgeGroup, counted: N, expected: N) -> N {
    if expected.value() > 0.0 { counted / expected - 1.0 } else { 0.0.into() }.at(Step::ResidualRate, age)
}

/// A cohort's rate between its neighbours'. An open cohort that starts young is no neighbour.
fn with_neighbours<N: Number>(rates: &ByAge<N>, at: usize) -> Option<[N; 3]> {
    rates.ages().get(at + 1).filter(|next| !next.is_open() || next.start() >= TOO_OLD)?;
    rates.values()[at.checked_sub(1)?..at + 2].try_into().ok()
}

/// The mean distance of the settled cohorts' residual rates from the mean of their neighbours', over each sex.
pub fn zigzag<N: Number>(rates: &[ByAge<N>]) -> N {
    let mut distances = Vec::new();
    for own in rates {
        let settled = (0..own.ages().len()).filter(|at| SETTLED.contains(&own.ages()[*at].start()));
        let triples = settled.filter_map(|at| with_neighbours(own, at));
        distances.extend(triples.map(|[younger, own, older]| (own - (younger + older) / 2.0).magnitude()));
    }
    let count = distances.len().max(1) as f64;
    (N::sum(distances) / count).named(Step::Zigzag)
}

/// Residual rates without the small children that the first census missed, and without the zigzag of adults.
pub fn repaired<N: Number>(rates: &ByAge<N>) -> ByAge<N> {
    rates.map(|at, age, own| match (at, with_neighbours(rates, at)) {
        (0, _) => rates.closed().get(1).map_or(own, |next| lesser(own, *next)),
        (_, Some([younger, own, older])) if age.start() >= REPAIRED_FROM => (younger + own * 2.0 + older) / 4.0,
        _ => own,
    })
}

fn lesser<N: Number>(one: N, other: N) -> N {
    if other.value() < one.value() { other } else { one }
}

/// Rogers and Castro's standard rate of moving at an age.
pub(super) fn standard_schedule(age: f64) -> f64 {
    0.02 * (-0.1 * age).exp() + 0.06 * (-0.1 * (age - 20.0) - (-0.4 * (age - 20.0)).exp()).exp() + 0.003
}

/// A cohort's relative chance of moving in the period, on Rogers and Castro's standard schedule.
pub fn standard_profile(cohort: AgeGroup, years: u16) -> f64 {
    let width = cohort.width().unwrap_or(5);
    let ages = (0..width).flat_map(|within| (1..=years).map(move |year| cohort.start() + within + year));
    ages.map(|age| standard_schedule(age.into())).sum::<f64>() / f64::from(width * years)
}

/// The multiple of the profile at which an area's nets, `fixed + multiple × per_unit`, are the national total.
pub fn multiple<N: Number>(national_total: N, fixed: N, per_unit: N) -> N {
    if per_unit.value() > 0.0 { (national_total - fixed) / per_unit } else { 0.0.into() }.named(Step::Multiple)
}

/// An area's residual rate `ρ` in one cohort, and the part `μ` of it that is migration.
#[derive(Clone, Copy, Debug)]
pub struct AreaRates<N> {
    pub residual: N,
    pub migration: N,
}

impl<N: Number> AreaRates<N> {
    /// `S × (1 + ρ − μ)`: survival, and the area's error of counting.
    pub fn counting_ratio(self, age: AgeGroup, survival: N) -> N {
        (survival * (N::from(1.0) + self.residual - self.migration)).at(Step::CountingRatio, age)
    }
}

/// What a net is made of, and how far it can be trusted. The net is `against + shared`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Parts<N = f64> {
    /// Against the rest of the area, over which it adds up to zero.
    pub against: N,
    /// Shared with the area.
    pub shared: N,
    /// The rest of the residual, taken for error of counting.
    pub set_aside: N,
    pub margin: N,
}

impl<N: Number> Parts<N> {
    /// `expected` is `S × start`, and `share` the margin's share of the people.
    pub fn of_cohort([start, expected, end]: [N; 3], area: AreaRates<N>, share: f64) -> Self {
        Self {
            against: end - expected * (N::from(1.0) + area.residual),
            shared: area.migration * expected,
            set_aside: (area.residual - area.migration) * expected,
            margin: end * share + (start - expected).magnitude() * DEATHS_MARGIN,
        }
    }

    /// Of people without an estimate, who may have moved all the same.
    pub fn margin_only(end: N, share: f64) -> Self {
        let nobody = N::from(0.0);
        Self { against: nobody, shared: nobody, set_aside: nobody, margin: end * share }
    }

    /// Of children who move like the youngest cohort.
    pub fn of_children(born: N, child_share: N, youngest: Self, share: f64) -> Self {
        Self {
            against: child_share * youngest.against,
            shared: child_share * youngest.shared,
            ..Self::margin_only(born, share)
        }
    }

    /// Each part changed, given its step.
    pub fn map<M>(self, change: impl Fn(Step, N) -> M) -> Parts<M> {
        Parts {
            against: change(Step::Against, self.against),
            shared: change(Step::Shared, self.shared),
            set_aside: change(Step::SetAside, self.set_aside),
            margin: change(Step::Margin, self.margin),
        }
    }

    pub fn at(self, age: AgeGroup) -> Self {
        self.map(|step, part| part.at(step, age))
    }

    /// Margins add up too, since the errors of one census go the same way.
    pub fn sum(all: impl Iterator<Item = Self> + Clone) -> Self {
        let sum = |part: fn(Self) -> N| N::sum(all.clone().map(part));
        Self {
            against: sum(|own| own.against),
            shared: sum(|own| own.shared),
            set_aside: sum(|own| own.set_aside),
            margin: sum(|own| own.margin),
        }
    }
}

impl Parts {
    pub fn absorb(&mut self, other: &Self) {
        self.against += other.against;
        self.shared += other.shared;
        self.set_aside += other.set_aside;
        self.margin += other.margin;
    }
}

/// Net migrants among the children born in the period, for each one of the youngest cohort: they move like it, for half
/// as long.
///
/// A cohort that has all but vanished would take away more children than were ever born, so its size counts as at
/// least half of those expected.
pub fn child_share<N: Number>(born: N, youngest_end: N, youngest_expected: N) -> N {
    let size =
        if youngest_end.value() < youngest_expected.value() / 2.0 { youngest_expected / 2.0 } else { youngest_end };
    if size.value() > 1.0 { born * 0.5 / size } else { born * 0.5 }
}

/// The mean death rates between two moments, from tables at other moments, along straight lines through their logarithms.
/// Beyond the tables the nearest holds.
pub fn mean_death_rates<N: Number>(tables: &[(f64, ByAge<N>)], [from, to]: [f64; 2]) -> ByAge<N> {
    let steps = (to - from).round().max(1.0);
    let moments = (0..steps as u16).map(|step| from + (to - from) * (f64::from(step) + 0.5) / steps);
    let rate = |at: usize, moment: f64| {
        let later = tables.partition_point(|(own, _)| *own < moment);
        let (Some((start, before)), Some((end, after))) =
            (later.checked_sub(1).map(|at| &tables[at]), tables.get(later))
        else {
            return tables[later.saturating_sub(1)].1.values()[at];
        };
        let along = (moment - start) / (end - start);
        before.values()[at].pow((1.0 - along).into()) * after.values()[at].pow(along.into())
    };
    tables[0].1.map(|at, _, _| N::sum(moments.clone().map(|moment| rate(at, moment))) / steps)
}
