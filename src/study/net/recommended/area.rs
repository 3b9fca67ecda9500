//! The area that regions are compared with: its residual rates, and how much of them is migration.

use std::ops::Range;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::mortality::national_total;
use crate::atlas::{Country, Figures};
use crate::methods::recommended::{
    AreaRates, CENSUS_MARGIN, REGISTER_MARGIN, ROUGH, child_share, is_estimated, multiple, repaired, residual_rate,
    standard_profile, zigzag,
};
use crate::model::{AgeGroup, ByAge, Notice, Number, Period, RegionId, Scope, Sex, Step};
use crate::study::country::Countries;
use crate::study::net::children::{self, Children};
use crate::study::{Counts, Estimate};

/// An area this near to the UN's population of a country is that country.
pub const WHOLE_COUNTRY: f64 = 0.1;

/// How an area's migration rates come from its residual rates.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Treatment {
    AsSeen,
    Repaired,
    /// The standard profile, at the level of a national total.
    National {
        total: f64,
        is_users: bool,
    },
}

/// An area's results, kept by a study that was cut down to one of its regions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptArea {
    pub period: Period,
    pub region: String,
    treatment: Treatment,
    zigzag: f64,
    /// By sex and cohort: the residual rate and the migration rate.
    rates: Vec<Vec<[f64; 2]>>,
}

impl KeptArea {
    /// Where its last cohort opens.
    pub fn open_from(&self, width: u16) -> Option<u16> {
        u16::try_from(self.rates.first()?.len().checked_sub(1)?).ok()?.checked_mul(width)
    }

    pub fn with_rates(mut self, change: impl Fn(f64) -> f64) -> Self {
        for rate in self.rates.iter_mut().flatten().flatten() {
            *rate = change(*rate);
        }
        self
    }

    pub(super) fn fits(&self, sexes: usize, cohorts: usize) -> bool {
        self.rates.len() == sexes && self.rates.iter().all(|own| own.len() == cohorts)
    }
}

/// One sex of an area.
#[derive(Clone)]
struct Sizes {
    second_census: i16,
    scope: Scope,
    expected: ByAge,
    end: ByAge,
    /// The expected survivors of the youngest cohort, times the children that follow each of its migrants.
    followers: f64,
    /// The part of the children's nets that the area's migration rate does not change, each with its step and age.
    fixed: Vec<(Step, AgeGroup, f64)>,
}

#[derive(Clone)]
pub struct Area {
    /// The reference, all regions together, or the only one.
    pub region: RegionId,
    pub treatment: Treatment,
    pub zigzag: f64,
    /// Whether it was computed when the study still had all its regions.
    pub is_kept: bool,
    /// By sex and cohort.
    rates: Vec<Vec<AreaRates<f64>>>,
    sizes: Vec<Sizes>,
}

impl Area {
    /// Of the regions at `rows`, or of the reference. `born` has the children of each sex and region, where births do.
    pub fn new(estimate: &Estimate, rows: Range<usize>, born: Option<&[Vec<Vec<Children>>]>) -> Result<Self, Notice> {
        let coverage = &estimate.aligned.coverage;
        let region = if rows.len() == 1 { coverage.with_reference().nth(rows.start) } else { None };
        let region = region.unwrap_or(coverage.whole());
        let sizes = |(at, sex): (usize, &Sex)| {
            Sizes::new(estimate, Scope::period(region, *sex), rows.clone(), born.map(|born| born[at].as_slice()))
        };
        let sizes = coverage.sexes.iter().enumerate().map(sizes).collect();
        let mut area =
            Self { region, treatment: Treatment::AsSeen, zigzag: 0.0, is_kept: false, rates: Vec::new(), sizes };
        area.zigzag = zigzag(&area.residual_rates::<f64>());
        if area.is_rough() {
            let is_alone = estimate.compared().contains(&region);
            let national = if is_alone { None } else { national(estimate)? };
            area.treatment = national.unwrap_or(Treatment::Repaired);
        }
        area.rates = area.compute(estimate);
        Ok(area)
    }

    pub fn from_kept(kept: &KeptArea) -> Self {
        let of_sex =
            |own: &Vec<[f64; 2]>| own.iter().map(|&[residual, migration]| AreaRates { residual, migration }).collect();
        Self {
            region: RegionId::EVERYONE,
            treatment: kept.treatment,
            zigzag: kept.zigzag,
            is_kept: true,
            rates: kept.rates.iter().map(of_sex).collect(),
            sizes: Vec::new(),
        }
    }

    pub fn keep(&self, period: Period, region: &str) -> KeptArea {
        let of_sex = |own: &Vec<AreaRates<f64>>| own.iter().map(|rates| [rates.residual, rates.migration]).collect();
        let rates = self.rates.iter().map(of_sex).collect();
        KeptArea { period, region: region.to_owned(), treatment: self.treatment, zigzag: self.zigzag, rates }
    }

    pub fn is_rough(&self) -> bool {
        self.zigzag > ROUGH
    }

    /// The margin's share of the people.
    pub fn margin_share(&self, counts: Counts) -> f64 {
        if counts == Counts::Register && !self.is_rough() { REGISTER_MARGIN } else { CENSUS_MARGIN }
    }

    /// The rates of one cohort, by the positions of its sex and age.
    pub fn rates<N: Number>(&self, (position, sex): (usize, Sex), (at, age): (usize, AgeGroup)) -> AreaRates<N> {
        let AreaRates { residual, migration } = self.rates[position][at];
        let known = |value, step| N::known(value, Scope::period(self.region, sex).key(step, age));
        AreaRates { residual: known(residual, Step::ResidualRate), migration: known(migration, Step::MigrationRate) }
    }

    fn residual_rates<N: Number>(&self) -> Vec<ByAge<N>> {
        let of_sex = |sizes: &Sizes| {
            N::enter(sizes.scope);
            sizes.end.lift(|at, age, end| {
                residual_rate(age, N::known(end, sizes.scope.key(Step::End, age)), sizes.expected(at))
            })
        };
        self.sizes.iter().map(of_sex).collect()
    }

    /// Its rates from its sizes, with any kind of number.
    pub fn compute<N: Number>(&self, estimate: &Estimate) -> Vec<Vec<AreaRates<N>>> {
        if self.is_kept {
            self.name_kept_rates::<N>(estimate);
            return Vec::new();
        }
        let residuals = self.residual_rates::<N>();
        let everyone = Scope::period(self.region, estimate.everyone());
        N::enter(everyone);
        zigzag(&residuals);
        let migrations = match self.treatment {
            Treatment::AsSeen => residuals.clone(),
            Treatment::Repaired => residuals.iter().map(repaired).collect(),
            Treatment::National { total, .. } => {
                vec![self.at_national_level(total, estimate.ages(), estimate.years()); residuals.len()]
            }
        };
        let of_sex = |((sizes, residuals), migrations): ((&Sizes, ByAge<N>), ByAge<N>)| {
            N::enter(sizes.scope);
            let migrations = migrations.named(Step::MigrationRate);
            residuals
                .values()
                .iter()
                .zip(migrations.values())
                .map(|(&residual, &migration)| AreaRates { residual, migration })
                .collect()
        };
        self.sizes.iter().zip(residuals).zip(migrations).map(of_sex).collect()
    }

    fn name_kept_rates<N: Number>(&self, estimate: &Estimate) {
        for (sex, rates) in estimate.aligned.coverage.sexes.iter().zip(&self.rates) {
            N::enter(Scope::period(self.region, *sex));
            for (age, own) in estimate.ages().iter().zip(rates) {
                N::from(own.residual).at(Step::ResidualRate, *age);
                N::from(own.migration).at(Step::MigrationRate, *age);
            }
        }
    }

    fn at_national_level<N: Number>(&self, total: f64, ages: &Arc<[AgeGroup]>, years: u16) -> ByAge<N> {
        let profile =
            ByAge::from_fn(ages.clone(), |_, age| N::from(standard_profile(age, years)).at(Step::Profile, age));
        let (mut fixed, mut per_unit) = (Vec::new(), Vec::new());
        for sizes in &self.sizes {
            let estimated = profile.iter().enumerate().filter(|(_, (age, _))| is_estimated(*age, years));
            per_unit.extend(estimated.map(|(at, (_, chance))| chance * sizes.expected::<N>(at)));
            per_unit
                .push(profile.values()[0] * N::known(sizes.followers, sizes.scope.key(Step::Followers, AgeGroup::ALL)));
            let key = |step, age| children::key(sizes.scope, step, age, sizes.second_census);
            fixed.extend(sizes.fixed.iter().map(|&(step, age, net)| N::known(net, key(step, age))));
        }
        profile.scaled(multiple(N::from(total).named(Step::NationalTotal), N::sum(fixed), N::sum(per_unit)))
    }
}

impl Sizes {
    fn new(estimate: &Estimate, scope: Scope, rows: Range<usize>, born: Option<&[Vec<Children>]>) -> Self {
        let (aligned, ages) = (&estimate.aligned, estimate.ages());
        let sex = aligned.coverage.position_of(scope.sex);
        let end = ByAge::from_fn(ages.clone(), |_, age| aligned.sizes_over(rows.clone(), sex, age)[1]);
        let expected = end.map(|at, _, _| rows.clone().map(|row| super::expected(estimate, row, sex, at)).sum());
        let mut sizes =
            Self { scope, expected, end, followers: 0.0, fixed: Vec::new(), second_census: aligned.period.to };
        let survival_seen = 1.0 + residual_rate(ages[0], sizes.end.values()[0], sizes.expected.values()[0]);
        for (at, age) in children::ages(aligned).into_iter().enumerate() {
            if let Some(born) = born.and_then(|born| born.get(rows.clone())) {
                sizes.fixed.push((Step::Children, age, born.iter().map(|own| own[at].net).sum()));
                continue;
            }
            let mut against = 0.0;
            for row in rows.clone() {
                let (expected, end) =
                    (super::expected(estimate, row, sex, 0), aligned.sizes_over(row..row + 1, sex, ages[0])[1]);
                let share = child_share(children::counted(aligned, row, sex, age), end, expected);
                sizes.followers += share * expected;
                against += share * (end - survival_seen * expected);
            }
            // Alone, an area has nothing against itself.
            if rows.len() > 1 {
                sizes.fixed.push((Step::Against, age, against));
            }
        }
        sizes
    }

    fn expected<N: Number>(&self, at: usize) -> N {
        N::known(self.expected.values()[at], self.scope.key(Step::Expected, self.expected.ages()[at]))
    }
}

/// The people of the regions at `rows` at each census, over the UN's population of the country then.
pub fn share_of_country(estimate: &Estimate, rows: Range<usize>, country: Country) -> Result<[f64; 2], Notice> {
    let (aligned, figures) = (&estimate.aligned, Figures::of(country)?);
    Ok([0, 1].map(|census| {
        let (mut counted, mut whole) = (0.0, 0.0);
        for (position, sex) in aligned.coverage.sexes.iter().enumerate() {
            counted += rows.clone().map(|row| aligned.mid_year(row, position)[census].total()).sum::<f64>();
            whole += figures.population_at(aligned.interval.span()[census], *sex);
        }
        counted / whole
    }))
}

/// The national total, if the area is a whole country. Whoever gives one for an unknown country says that it is.
fn national(estimate: &Estimate) -> Result<Option<Treatment>, Notice> {
    let users = estimate.chosen.recommended.national_total(estimate.period());
    let users = users.map(|total| Treatment::National { total, is_users: true });
    let Some(Countries::One(country)) = estimate.told.map(|told| told.countries) else { return Ok(users) };
    if share_of_country(estimate, estimate.aligned.area_rows(), country)?
        .iter()
        .any(|share| (share - 1.0).abs() > WHOLE_COUNTRY)
    {
        return Ok(None);
    }
    let (figures, span) = (Figures::of(country)?, estimate.aligned.interval.span());
    let of_sex = |sex: &Sex| national_total(&figures, Scope::period(RegionId::ALL, *sex), span);
    let total: Option<f64> = estimate.aligned.coverage.sexes.iter().map(of_sex).sum();
    Ok(users.or(total.map(|total| Treatment::National { total, is_users: false })))
}
