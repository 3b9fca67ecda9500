//! Net migration between two censuses, for every region and sex.

mod align;
mod children;
mod classes;
mod coverage;
mod survival;
pub mod trust;
mod warnings;

use std::sync::Arc;

pub use align::{Aligned, Pair};
pub use children::{Balance, Children, ChildrenFrom};
pub use survival::{Basis, Schedule, Survivorship};

use super::data::Data;
use super::{Mortality, NetSettings};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, Notice, Number, Period, RegionId, Scope, Sex, Step};

/// The result of the survival-ratio method for one period.
pub struct Estimate {
    aligned: Arc<Aligned>,
    mortality: Mortality,
    settings: NetSettings,
    basis: Basis,
    shift: f64,
    ages: Arc<[AgeGroup]>,
    /// By region, all together last; then by reported sex; then by age.
    cohorts: Vec<Cohort>,
    /// By region and compared sex.
    ratios: Vec<Arc<ByAge>>,
    /// By region and reported sex, as `cohorts`; empty unless asked for.
    children: Vec<Vec<Children>>,
    /// By the study's region, its position among those compared.
    rows: Vec<Option<usize>>,
    mortality_notices: Vec<Notice>,
}

impl Estimate {
    /// The regions with a result, by name; namesakes carry their code.
    pub fn region_names(&self) -> Vec<String> {
        self.data().labels(self.regions().iter().copied())
    }

    /// The cohorts of a region, or of all together. Empty if there is no such region or sex.
    pub fn cohorts_of(&self, region: Option<&str>, sex: Sex) -> &[Cohort] {
        region
            .map_or(Some(RegionId::ALL), |name| self.data().find(name))
            .map_or(&[], |region| self.cohorts(region, sex))
    }

    /// Net migrants of a region, or of all together, by the study's settings.
    pub fn net_migrants(&self, region: Option<&str>, sex: Sex) -> Option<f64> {
        let region = region.map_or(Some(RegionId::ALL), |name| self.data().find(name))?;
        self.row(region, sex).map(|_| self.total(region, sex))
    }

    /// Where survival came from.
    pub fn survival_source(&self) -> Notice {
        self.survivorship().description()
    }

    /// What was assumed, and what may mislead.
    pub fn warnings(&self) -> Vec<Notice> {
        warnings::all(self)
    }
}

#[doc(hidden)]
impl Estimate {
    pub fn new(aligned: Arc<Aligned>, mortality: &Mortality, settings: &NetSettings) -> Result<Self, Notice> {
        Self::varied(aligned, mortality, settings, 0.0, u16::MAX)
    }

    /// With every life expectancy moved by `shift` years, and the last cohort opening at `open_from` at most.
    fn varied(
        aligned: Arc<Aligned>,
        mortality: &Mortality,
        settings: &NetSettings,
        shift: f64,
        open_from: u16,
    ) -> Result<Self, Notice> {
        let (basis, unused) = Basis::choose(&aligned, mortality)?;
        let survivorship = Survivorship { aligned: &aligned, settings: mortality, basis: &basis, shift };
        let (regions, sexes) = (&aligned.coverage.regions, &aligned.coverage.sexes);
        let mut mortality_notices: Vec<Notice> = unused.into_iter().collect();

        let mut open_from = open_from.min(aligned.open_from);
        let (mut schedules, mut owner_of, mut next) = (Vec::new(), Vec::new(), 0);
        // For each region of the study, and last for all together.
        let mut positions = vec![None; aligned.data.regions().count() + 1];
        for region in regions {
            let owner = survivorship.owner(*region)?;
            let slot = owner.index().min(positions.len() - 1);
            let position = *positions[slot].get_or_insert(next);
            owner_of.push(position);
            if position < next {
                continue;
            }
            next += 1;
            for &sex in sexes {
                let own = survivorship.schedules::<f64>(owner, sex, &mut mortality_notices)?;
                for schedule in &own {
                    open_from = open_from.min(survivorship.open_from(schedule)?);
                }
                schedules.push((owner, sex, own));
            }
        }
        let ages: Arc<[AgeGroup]> = AgeGroup::ladder(5, open_from).into();
        let shared =
            schedules.iter().map(|(owner, sex, own)| survivorship.ratios(*owner, *sex, own, &ages).map(Arc::new));
        let shared = shared.collect::<Result<Vec<_>, _>>()?;
        let ratios =
            owner_of.iter().flat_map(|owner| shared[owner * sexes.len()..][..sexes.len()].iter().cloned()).collect();

        let mut rows = vec![None; aligned.data.regions().count()];
        regions.iter().enumerate().for_each(|(row, region)| rows[region.index()] = Some(row));
        let mut estimate = Self {
            aligned: aligned.clone(),
            mortality: mortality.clone(),
            settings: settings.clone(),
            basis,
            shift,
            ages,
            cohorts: Vec::new(),
            ratios,
            children: Vec::new(),
            rows,
            mortality_notices,
        };
        estimate.follow_cohorts();
        if settings.children {
            estimate.children = children::estimate(&estimate)?;
        }
        Ok(estimate)
    }

    fn follow_cohorts(&mut self) {
        let (regions, sexes, ages) = (self.regions().len(), self.aligned.coverage.sexes.len(), self.ages.len());
        let mut cohorts = Vec::with_capacity((regions + 1) * self.sexes().len() * ages);
        let nobody = self.ages.iter().map(|age| Cohort::pool(*age, [].into_iter()));
        let mut together: Vec<Cohort> = nobody.cycle().take(sexes * ages).collect();
        for row in 0..=regions {
            let first = cohorts.len();
            if row < regions {
                for sex in 0..sexes {
                    let ratios = &self.ratios[row * sexes + sex];
                    follow(self.aligned.mid_year(row, sex), ratios, self.period().years(), &mut cohorts);
                }
                (0..together.len()).for_each(|at| together[at].absorb(&cohorts[first + at]));
            } else {
                cohorts.append(&mut together);
            }
            for men in (first..first + ages).filter(|_| sexes == 2) {
                let mut both = cohorts[men];
                both.absorb(&cohorts[men + ages]);
                cohorts.push(both);
            }
        }
        self.cohorts = cohorts;
    }

    /// Both sexes from each sex; all regions from each region.
    fn pool<N: Number>(&self, region: RegionId, sex: Sex) -> Vec<Cohort<N>> {
        let parts: Vec<Scope> = if self.aligned.coverage.sexes.contains(&sex) {
            self.regions().iter().map(|region| Scope::period(*region, sex)).collect()
        } else {
            [Sex::Male, Sex::Female].map(|sex| Scope::period(region, sex)).into()
        };
        let parts: Vec<(Scope, &[Cohort])> =
            parts.into_iter().map(|part| (part, self.cohorts(part.region, part.sex))).collect();
        N::enter(Scope::period(region, sex));
        let pooled = |(at, &age): (usize, &AgeGroup)| {
            let known = parts.iter().map(|(part, cohorts)| {
                let (cohort, known) = (&cohorts[at], |value, step| N::known(value, part.key(step, age)));
                Cohort {
                    age,
                    start: known(cohort.start, Step::Start),
                    survivors: known(cohort.survivors, Step::Survivors),
                    end: known(cohort.end, Step::End),
                    forward: known(cohort.forward, Step::Forward),
                    reverse: known(cohort.reverse, Step::Reverse),
                }
            });
            Cohort::pool(age, known)
        };
        self.ages.iter().enumerate().map(pooled).collect()
    }

    /// Computes one region and sex again from the files, with any kind of number, through to its rates and total.
    pub fn retrace<N: Number>(&self, region: RegionId, sex: Sex) -> Result<(), Notice> {
        let scope = Scope::period(region, sex);
        let cohorts = if region != RegionId::ALL && self.aligned.coverage.sexes.contains(&sex) {
            let pair = self.aligned.pair::<N>(region, sex)?;
            let survivorship = self.survivorship();
            let owner = survivorship.owner(region)?;
            let ratios =
                survivorship.ratios(owner, sex, &survivorship.schedules(owner, sex, &mut Vec::new())?, &self.ages)?;
            N::enter(scope);
            let mut cohorts = Vec::new();
            follow(&pair.mid_year, &ratios, self.period().years(), &mut cohorts);
            cohorts
        } else if self.row(region, sex).is_some() {
            self.pool(region, sex)
        } else {
            return Ok(());
        };
        let weight = self.settings.forward_weight;
        cohorts.iter().for_each(|cohort| _ = cohort.rate(weight, self.rate_years()));
        let children = self.children(region, sex).iter().map(|born| N::from(born.net).at(Step::Children, born.age));
        N::sum(cohorts.iter().map(|cohort| cohort.net(weight)).chain(children)).named(Step::NetTotal);
        Ok(())
    }

    pub fn survivorship(&self) -> Survivorship<'_> {
        Survivorship { aligned: &self.aligned, settings: &self.mortality, basis: &self.basis, shift: self.shift }
    }

    pub fn aligned(&self) -> &Arc<Aligned> {
        &self.aligned
    }

    pub fn data(&self) -> &Data {
        &self.aligned.data
    }

    pub fn period(&self) -> Period {
        self.aligned.period
    }

    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    pub fn settings(&self) -> &NetSettings {
        &self.settings
    }

    pub fn mortality_notices(&self) -> &[Notice] {
        &self.mortality_notices
    }

    /// Whether the nets of all regions add up to zero by construction.
    pub fn sums_to_zero(&self) -> bool {
        self.basis == Basis::Census && self.aligned.coverage.reference.is_none()
    }

    /// With census survival ratios all regions together are zero at every age, which is no finding.
    pub fn is_zero_by_design(&self, region: RegionId) -> bool {
        region == RegionId::ALL && self.sums_to_zero()
    }

    pub fn regions(&self) -> &[RegionId] {
        &self.aligned.coverage.regions
    }

    fn rows_in_order(&self) -> impl Iterator<Item = RegionId> {
        self.regions().iter().copied().chain([RegionId::ALL])
    }

    pub fn sexes(&self) -> &[Sex] {
        self.aligned.coverage.reported_sexes()
    }

    /// The sex that stands for everyone compared: both, or the only one.
    pub fn everyone(&self) -> Sex {
        self.sexes().last().copied().unwrap_or_default()
    }

    pub fn ages(&self) -> &Arc<[AgeGroup]> {
        &self.ages
    }

    fn position(&self, region: RegionId) -> Option<usize> {
        if region == RegionId::ALL { Some(self.regions().len()) } else { *self.rows.get(region.index())? }
    }

    /// The position of a region and sex among the results, if it has any.
    pub fn row(&self, region: RegionId, sex: Sex) -> Option<usize> {
        Some(self.position(region)? * self.sexes().len() + self.sexes().iter().position(|own| *own == sex)?)
    }

    pub fn cohorts(&self, region: RegionId, sex: Sex) -> &[Cohort] {
        self.row(region, sex).map_or(&[], |row| &self.cohorts[row * self.ages.len()..][..self.ages.len()])
    }

    /// The ratios applied to a region and sex. Sums of regions or sexes have none of their own.
    pub fn ratios(&self, region: RegionId, sex: Sex) -> Option<&ByAge> {
        let sexes = &self.aligned.coverage.sexes;
        Some(self.ratios.get(self.position(region)? * sexes.len() + sexes.iter().position(|own| *own == sex)?)?)
    }

    pub fn children(&self, region: RegionId, sex: Sex) -> &[Children] {
        self.row(region, sex).and_then(|row| self.children.get(row)).map_or(&[], Vec::as_slice)
    }

    pub fn net(&self, cohort: &Cohort) -> f64 {
        cohort.net(self.settings.forward_weight)
    }

    pub fn nets(&self, region: RegionId, sex: Sex) -> ByAge {
        let cohorts = self.cohorts(region, sex);
        ByAge::from_fn(&self.ages[..cohorts.len()], |at, _| self.net(&cohorts[at]))
    }

    fn rate_years(&self) -> u16 {
        if self.settings.per_year { self.period().years() } else { 1 }
    }

    pub fn rate(&self, cohort: &Cohort) -> Option<f64> {
        cohort.rate(self.settings.forward_weight, self.rate_years())
    }

    /// Net migrants of all cohorts, and of children if they were asked for.
    pub fn total(&self, region: RegionId, sex: Sex) -> f64 {
        let cohorts = self.cohorts(region, sex).iter().map(|cohort| self.net(cohort));
        cohorts.chain(self.children(region, sex).iter().map(|born| born.net)).sum()
    }

    /// The rate of all cohorts together.
    pub fn total_rate(&self, region: RegionId, sex: Sex) -> Option<f64> {
        let mut all = Cohort::pool(AgeGroup::ALL, [].into_iter());
        self.cohorts(region, sex).iter().for_each(|cohort| all.absorb(cohort));
        self.rate(&all)
    }
}

fn follow<N: Number>(mid_year: &[ByAge<N>; 2], ratios: &ByAge<N>, years: u16, cohorts: &mut Vec<Cohort<N>>) {
    for (&age, ratio) in ratios.ages().iter().zip(ratios.values()) {
        let [start, end] = align::sizes(mid_year, age, years);
        cohorts.push(Cohort::new(age, start, end, ratio.at(Step::Ratio, age)));
    }
}
