//! One scenario, computed.

use std::ops::Range;
use std::sync::Arc;

use super::fertility::MOST_FERTILITY;
use super::totals::{self, Control};
use super::{Base, MOST_YEARS, Model, Scenario};
use crate::methods::age_projection::censuses::Censuses;
use crate::methods::age_projection::fertility::Trend;
use crate::methods::age_projection::multiregional::{self, Migration};
use crate::methods::age_projection::vital::{Course, Regime, Vital};
use crate::methods::age_projection::{Frame, Levers, along, cohort_change, components, ratio};
use crate::model::{AgeGroup, Notice, Number, Sex, Step};

pub struct Projection<N = f64> {
    pub base: Arc<Base>,
    pub scenario: Scenario,
    pub years: i16,
    /// One for each of the base's.
    pub(super) parts: Vec<Part<N>>,
    pub(super) scalings: Vec<Scaling<N>>,
    /// By region, the position of its scaling.
    pub(super) scaling_of: Vec<Option<usize>>,
}

/// Regions that were projected together.
pub(super) struct Part<N> {
    pub course: Course<N>,
    pub vital: Option<Vital<N>>,
}

#[derive(Clone)]
pub(super) struct Scaling<N> {
    pub control: Control,
    /// By years after the census.
    pub factors: Vec<(f64, N)>,
}

impl Projection {
    pub fn new(base: Arc<Base>, scenario: &Scenario, years: u16) -> Result<Self, Notice> {
        Self::from_censuses(base.clone(), base.prepared(), scenario, years)
    }
}

impl<N: Number> Projection<N> {
    pub(super) fn from_censuses(
        base: Arc<Base>,
        censuses: &[Censuses<N>],
        scenario: &Scenario,
        years: u16,
    ) -> Result<Self, Notice> {
        if !(1..=MOST_YEARS).contains(&years) {
            return Err(notice!("ahead-years").count("years", MOST_YEARS.into()));
        }
        if let Some((_, total)) = scenario.tfr.iter().find(|(_, total)| !(0.0..=MOST_FERTILITY).contains(total)) {
            return Err(notice!("fertility-impossible").number("total", *total, 1));
        }
        let years = years as i16;
        let mut controls = totals::of_scenario(&base, scenario)?;
        // The first total past the horizon still bends the years before it.
        for control in &mut controls {
            control.totals.truncate(control.totals.partition_point(|(ahead, _)| *ahead < years) + 1);
        }
        let reach = controls.iter().filter_map(|own| own.totals.last()).map(|(ahead, _)| *ahead).fold(years, i16::max);
        let part = |(at, rows)| Part::new(&base, (rows, censuses.get(at)), scenario, reach);
        let parts = base.parts().into_iter().enumerate().map(part).collect::<Option<_>>();
        let mut projection = Self {
            parts: parts.ok_or_else(|| notice!("ahead-no-census"))?,
            scalings: Vec::new(),
            scaling_of: vec![None; base.regions.len()],
            scenario: scenario.clone(),
            years,
            base,
        };
        for control in controls {
            projection.scale_to(control);
        }
        Ok(projection)
    }

    /// The part of a row, and its position in that.
    pub(super) fn locate(&self, row: usize) -> (&Part<N>, usize) {
        if self.base.are_apart { (&self.parts[row], 0) } else { (&self.parts[0], row) }
    }

    /// A cell of the model in any year, on the straight line between its results five years apart.
    pub(super) fn modelled(&self, row: usize, sex: usize, age: usize, ahead: i16) -> N {
        let (part, row) = self.locate(row);
        let (at, rest) = ((ahead / 5) as usize, ahead % 5);
        let before = part.course.populations[at].get(row, sex, age);
        match rest {
            0 => before,
            _ => before + (part.course.populations[at + 1].get(row, sex, age) - before) * f64::from(rest) / 5.0,
        }
    }

    fn scale_to(&mut self, control: Control) {
        let (base, mut factors) = (&self.base, vec![(0.0, N::from(1.0))]);
        for &(ahead, total) in &control.totals {
            let of_row = |row: &usize| {
                let cells = [0, 1].into_iter().flat_map(|sex| (0..base.ages.len()).map(move |age| (sex, age)));
                base.frame(*row..row + 1)
                    .after(ahead)
                    .of_whole(Step::ModelTotal, || N::sum(cells.map(|(sex, age)| self.modelled(*row, sex, age, ahead))))
            };
            let each: Vec<N> = control.rows.iter().map(of_row).collect();
            let frame = Frame { whole: &control.region, ..base.frame(0..0).after(ahead) };
            let modelled = frame.of_whole(Step::ModelTotal, || N::sum(each));
            let factor = ratio(total.into(), modelled).unwrap_or(1.0.into());
            factors.push((ahead.into(), factor.named(Step::ControlFactor)));
        }
        for row in control.rows.iter() {
            self.scaling_of[*row] = Some(self.scalings.len());
        }
        self.scalings.push(Scaling { control, factors });
    }

    /// What a row's cells are multiplied by to meet its totals, if it has any.
    pub(super) fn control_factor(&self, row: usize, ahead: i16) -> Option<N> {
        let Scaling { control, factors } = &self.scalings[self.scaling_of[row].filter(|_| ahead > 0)?];
        let frame = Frame { whole: &control.region, ..self.base.frame(0..0).after(ahead) };
        frame.summed().enter::<N>(0, Sex::Both);
        Some(along(factors, ahead.into()).at(Step::ControlFactor, AgeGroup::ALL))
    }
}

impl<N: Number> Part<N> {
    /// `None` if the base lacks what its model needs, which its making rules out.
    fn new(
        base: &Base,
        (rows, censuses): (Range<usize>, Option<&Censuses<N>>),
        scenario: &Scenario,
        years: i16,
    ) -> Option<Self> {
        let (frame, levers) = (base.frame(rows.clone()), scenario.levers());
        let typed: Vec<(f64, f64)> =
            scenario.tfr.iter().map(|(year, total)| (year.map_or(0.0, f64::from), *total)).collect();
        let regime = |(row, table): (usize, &usize)| {
            let given = base.fertility.of(row).filter(|_| scenario.reads_fertility);
            let shares = given.and_then(|own| own.shares).filter(|_| scenario.pattern.is_none());
            Regime {
                table: *table,
                shares: shares.unwrap_or(scenario.pattern.unwrap_or_default().shares()),
                path: given.filter(|_| typed.is_empty()).map_or(&typed, |own| &own.path),
            }
        };
        let regimes: Vec<Regime> = base
            .tables
            .iter()
            .flat_map(|tables| rows.clone().zip(&tables.of_region[rows.clone()]))
            .map(regime)
            .collect();
        let vital = base.tables.as_ref().map(|tables| Vital::new(frame, &tables.tables, &regimes));

        let without_births = |populations| Course { populations, fertility: Vec::new(), implied: Vec::new() };
        let course = match base.model {
            Model::CohortChange => without_births(cohort_change::project(frame, censuses?, levers, years)),
            Model::HamiltonPerry => without_births(cohort_change::hamilton_perry(frame, censuses?, years)),
            Model::Components => components::project(frame, censuses?, (vital.as_ref()?, &regimes), levers, years),
            Model::Multiregional | Model::Biregional => {
                let (census, trend) = match censuses {
                    Some(censuses) => {
                        (censuses.end.clone(), Trend::new(frame, censuses, Levers { fertility_falls: true, ..levers }))
                    }
                    None => (base.latest.people(frame, rows.start, None), Trend::steady(levers)),
                };
                let given = base.moves.as_ref()?;
                let is_biregional = base.model == Model::Biregional;
                let migration = Migration { moves: &given.moves, counted: &given.counted, is_biregional };
                multiregional::project(frame, (&census, trend), migration, (vital.as_ref()?, &regimes), levers, years)
            }
        };
        Some(Self { course, vital })
    }
}
