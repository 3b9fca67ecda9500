//! Net migration between two censuses, for every region and sex.

mod align;
mod balance;
mod basis;
pub mod children;
mod classes;
pub mod comparison;
mod coverage;
mod finding;
mod interval;
mod kept_range;
mod pooled;
mod recommended;
mod retrace;
mod survival;
mod totals;
pub mod trust;
mod unused;
mod warnings;

use std::sync::Arc;

pub use align::{Aligned, Pair};
pub use balance::Balance;
pub use basis::Basis;
pub use children::{Children, ChildrenFrom};
pub use finding::{Finding, Verdict, rounded_like};
pub use kept_range::{KeptRange, SAME};
pub use recommended::{Area, KeptArea, Treatment};
pub use survival::{Schedule, Share, Survivorship};
pub(crate) use {
    basis::model_description, coverage::Coverage, interval::Interval, recommended::mortality::country_table,
};

use super::borders::Borders;
use super::country::{Countries, Told};
use super::data::Data;
use super::{NetSettings, Recipe, Settings};
use crate::methods::recommended::{Parts, TOO_OLD};
use crate::methods::survival_ratio::Cohort;
use crate::model::{AgeGroup, ByAge, Notice, Number, Period, RegionId, Sex, Step, parallel};
use pooled::Pooled;
use recommended::Recommended;

/// The result of the survival-ratio method for one period.
#[derive(Clone)]
pub struct Estimate {
    aligned: Arc<Aligned>,
    chosen: Settings,
    /// Those that the recipe applies.
    settings: NetSettings,
    /// Only the recommended recipe has a country.
    told: Option<Told>,
    recommended: Option<Recommended>,
    basis: Basis,
    shift: f64,
    ages: Arc<[AgeGroup]>,
    cohorts: Pooled<Cohort>,
    /// By region and compared sex.
    ratios: Vec<Arc<ByAge>>,
    /// Empty unless they are estimated.
    children: Pooled<Children>,
    /// By the study's region, its position among those compared.
    rows: Vec<Option<usize>>,
    borders: Arc<Borders>,
    unusable_mortality: Option<Notice>,
    mortality_notices: Vec<Notice>,
}

impl Estimate {
    /// The regions with a result, by name; namesakes carry their code.
    pub fn region_names(&self) -> Vec<String> {
        self.regions().iter().map(|region| self.data().key(*region).to_owned()).collect()
    }

    /// The cohorts of a region, or of all together. Empty if there is no such region or sex.
    ///
    /// The recommended recipe leaves out of its totals the open cohort, and any that starts at 75 or older in the second
    /// census: their nets here are only residuals.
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

    /// The margin on either side of those net migrants. Only the recommended recipe has one.
    pub fn margin(&self, region: Option<&str>, sex: Sex) -> Option<f64> {
        let region = region.map_or(Some(RegionId::ALL), |name| self.data().find(name))?;
        Some(self.total_parts(region, sex)?.margin)
    }

    /// Where survival came from.
    pub fn survival_source(&self) -> Notice {
        self.basis.description(&self.aligned, &self.chosen.mortality)
    }

    /// What was assumed, and what may mislead.
    pub fn warnings(&self) -> Vec<Notice> {
        warnings::all(self)
    }
}

#[doc(hidden)]
impl Estimate {
    pub fn new(aligned: Arc<Aligned>, settings: &Settings) -> Result<Self, Notice> {
        Self::varied(aligned, settings, 0.0, u16::MAX)
    }

    /// With every life expectancy moved by `shift` years, and the last cohort opening at `open_from` at most.
    fn varied(aligned: Arc<Aligned>, chosen: &Settings, shift: f64, mut open_from: u16) -> Result<Self, Notice> {
        let (mut settings, mut told) = (chosen.net.clone(), None);
        if aligned.recipe == Recipe::Recommended {
            settings = NetSettings { forward_weight: 1.0, children: true, ..settings };
            told = Some(Told::new(&aligned.data, &chosen.recommended)?);
            let kept = recommended::kept_area(&aligned, chosen).and_then(|kept| kept.open_from(aligned.width));
            open_from = open_from.min(kept.unwrap_or(TOO_OLD));
        }
        let countries = told.map(|told| told.countries).or(aligned.data.is_of_atlas.then_some(Countries::Each));
        let (basis, unusable_mortality) = Basis::choose(&aligned, &chosen.mortality, countries)?;
        let mut rows = vec![None; aligned.data.regions().count()];
        for (row, region) in aligned.coverage.regions.iter().enumerate() {
            rows[region.index()] = Some(row);
        }
        let mut mortality_notices = Vec::new();
        let are_countries = told.is_some_and(Told::is_each);
        let survivorship =
            Survivorship { aligned: &aligned, settings: &chosen.mortality, basis: &basis, are_countries, shift };
        let ratios = survivorship.of_every_region(open_from, &mut mortality_notices)?;
        let mut estimate = Self {
            ages: ratios[0].ages().clone(),
            borders: aligned.data.known_borders(aligned.period).unwrap_or_default(),
            aligned,
            chosen: chosen.clone(),
            settings,
            told,
            recommended: None,
            basis,
            shift,
            cohorts: Pooled::default(),
            ratios,
            children: Pooled::default(),
            rows,
            unusable_mortality,
            mortality_notices,
        };
        match estimate.recipe() {
            Recipe::Recommended => recommended::complete(&mut estimate)?,
            Recipe::Textbook => estimate.follow_the_textbook()?,
        }
        Ok(estimate)
    }

    fn follow_the_textbook(&mut self) -> Result<(), Notice> {
        let coverage = &self.aligned.coverage;
        let of_region = |row| {
            let mut cohorts = Vec::with_capacity(self.sexes().len() * self.ages.len());
            for sex in 0..coverage.sexes.len() {
                follow(self.aligned.mid_year(row, sex), self.ratios_at(row, sex), self.years(), &mut cohorts);
            }
            cohorts
        };
        let regions = parallel::map((0..coverage.regions.len()).collect(), of_region);
        self.cohorts = Pooled::new(regions, coverage, Cohort::absorb);
        if self.settings.children {
            self.children = children::estimate(self)?;
        }
        Ok(())
    }

    pub fn survivorship(&self) -> Survivorship<'_> {
        Survivorship {
            aligned: &self.aligned,
            settings: &self.chosen.mortality,
            basis: &self.basis,
            are_countries: self.told.is_some_and(Told::is_each),
            shift: self.shift,
        }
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

    /// For how many years cohorts are followed.
    pub fn years(&self) -> u16 {
        self.aligned.interval.years
    }

    pub fn recipe(&self) -> Recipe {
        self.aligned.recipe
    }

    /// The study's settings, with those that the recipe passes over.
    pub fn chosen(&self) -> &Settings {
        &self.chosen
    }

    pub fn told(&self) -> Option<Told> {
        self.told
    }

    /// The area that a region, or all together, is compared with in the recommended recipe.
    pub fn area(&self, region: RegionId) -> Option<&Area> {
        match self.recommended.as_ref()?.areas() {
            [only] => Some(only),
            each => each.get(self.position(region)?),
        }
    }

    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    pub fn settings(&self) -> &NetSettings {
        &self.settings
    }

    /// Why a file of mortality cannot serve, if none can.
    pub fn unusable_mortality(&self) -> Option<&Notice> {
        self.unusable_mortality.as_ref()
    }

    /// Whether the nets of all regions add up to zero by construction.
    pub fn sums_to_zero(&self) -> bool {
        self.basis == Basis::Census && self.aligned.coverage.reference.is_none()
    }

    /// With census survival ratios all regions together are zero at every age, which is no finding.
    pub fn is_zero_by_design(&self, region: RegionId) -> bool {
        region == self.whole() && self.sums_to_zero()
    }

    /// Those on show.
    pub fn regions(&self) -> &[RegionId] {
        self.aligned.coverage.shown.as_slice()
    }

    /// Those that are computed, in the order of their rows.
    pub fn compared(&self) -> &[RegionId] {
        &self.aligned.coverage.regions
    }

    /// The sum of those.
    pub fn whole(&self) -> RegionId {
        self.aligned.coverage.whole()
    }

    /// How many mergers are suggested, if any would change what is on show.
    pub fn suggested_mergers(&self) -> usize {
        let is_affected = self.regions().iter().any(|region| self.has_moved_border(*region));
        let would_change = is_affected || self.aligned.coverage.matching.has_unmatched();
        if would_change { self.borders.shown(self.data()).count() } else { 0 }
    }

    /// Whether a region's result counts people who only changed hands with a border.
    pub fn has_moved_border(&self, region: RegionId) -> bool {
        self.borders.affects(region)
    }

    /// The regions, with each zone replaced by its members.
    fn plain_regions(&self) -> impl Iterator<Item = RegionId> {
        self.compared().iter().flat_map(|region| self.data().parts(*region))
    }

    fn rows_in_order(&self) -> impl Iterator<Item = RegionId> {
        let whole = Some(self.whole()).filter(|whole| *whole != RegionId::ALL);
        self.compared().iter().copied().chain([RegionId::ALL]).chain(whole)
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
        match region {
            RegionId::ALL => Some(self.compared().len()),
            _ if region == self.whole() => Some(self.compared().len() + 1),
            _ => *self.rows.get(region.index())?,
        }
    }

    /// The position of a region and sex among the results, if it has any.
    pub fn row(&self, region: RegionId, sex: Sex) -> Option<usize> {
        Some(self.position(region)? * self.sexes().len() + self.sexes().iter().position(|own| *own == sex)?)
    }

    pub fn cohorts(&self, region: RegionId, sex: Sex) -> &[Cohort] {
        self.row(region, sex).map_or(&[], |row| self.cohorts.row(row))
    }

    /// The ratios applied to a region and sex. Sums of regions or sexes have none of their own.
    pub fn ratios(&self, region: RegionId, sex: Sex) -> Option<&ByAge> {
        let sexes = &self.aligned.coverage.sexes;
        Some(self.ratios.get(self.position(region)? * sexes.len() + sexes.iter().position(|own| *own == sex)?)?)
    }

    /// By the positions of the region and of the sex.
    fn ratios_at(&self, row: usize, sex: usize) -> &ByAge {
        &self.ratios[row * self.aligned.coverage.sexes.len() + sex]
    }

    pub fn children(&self, region: RegionId, sex: Sex) -> &[Children] {
        self.row(region, sex).map_or(&[], |row| self.children.row(row))
    }

    /// How the children were estimated, if they were.
    fn children_from(&self) -> Option<ChildrenFrom> {
        self.children(RegionId::ALL, self.everyone()).first().map(|children| children.from)
    }

    /// Those of each cohort; none in the textbook recipe.
    pub fn parts(&self, region: RegionId, sex: Sex) -> &[Parts] {
        let own = self.recommended.as_ref().zip(self.row(region, sex));
        own.map_or(&[], |(recommended, row)| recommended.parts.row(row))
    }
}

fn follow<N: Number>(mid_year: &[ByAge<N>; 2], ratios: &ByAge<N>, years: u16, cohorts: &mut Vec<Cohort<N>>) {
    for (&age, ratio) in ratios.ages().iter().zip(ratios.values()) {
        let [start, end] = align::sizes(mid_year, age, years);
        cohorts.push(Cohort::new(age, start, end, ratio.at(Step::Ratio, age)));
    }
}
