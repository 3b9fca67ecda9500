//! Survival and births over five years, from life tables and fertility.

use super::cohort_change::fill;
use super::fertility::{CHILDBEARING, Shares, Trend};
use super::{Frame, MEN, People, SEXES, WOMEN, along, kept, ratio, scaled, share};
use crate::model::{AgeGroup, Number, RegionId, Sex, Step};

const BOYS: f64 = 105.0 / 205.0;

/// The years lived in each group by one person born, of each table and sex.
pub struct LifeTables {
    /// Whose each table is.
    pub owners: Vec<RegionId>,
    pub lived: People,
}

/// What is assumed of one region.
#[derive(Clone, Copy)]
pub struct Regime<'a> {
    /// The position of its life table.
    pub table: usize,
    pub shares: Shares,
    /// Total fertility by year; empty for that of the census's children.
    pub path: &'a [(f64, f64)],
}

pub struct Vital<N = f64> {
    /// By table, over five years and over ten.
    survival: [People<N>; 2],
    /// By table and sex, the children of 0-4 that one birth leaves.
    newborn: [Vec<N>; 2],
    /// By region.
    regimes: Box<[(usize, Shares)]>,
}

impl<N: Number> Vital<N> {
    pub fn new(frame: Frame, tables: &LifeTables, regimes: &[Regime]) -> Self {
        let frame = Frame { regions: &tables.owners, ..frame };
        let lived = frame.each(Step::StationaryPeople, 0, |table, sex, age| N::from(tables.lived.get(table, sex, age)));
        let survival = [(Step::StepSurvival, 1), (Step::DecadeSurvival, 2)].map(|(step, jump)| {
            frame.each(step, jump, |table, sex, age| {
                share(lived.get(table, sex, age), lived.cohort(table, sex, age, jump))
            })
        });
        let newborn = [(MEN, BOYS), (WOMEN, 1.0 - BOYS)].map(|(sex, born)| {
            frame.each_region((Step::Newborn, SEXES[sex], frame.ages[0]), |table| lived.get(table, sex, 0) * born / 5.0)
        });
        Self { survival, newborn, regimes: regimes.iter().map(|regime| (regime.table, regime.shares)).collect() }
    }

    /// The share of a cohort that lives to be in the group `age`, `jump` groups later.
    #[inline(always)]
    pub fn survival(&self, row: usize, sex: usize, age: usize, jump: usize) -> N {
        self.survival[jump - 1].get(self.regimes[row].0, sex, age)
    }

    fn newborn(&self, row: usize, sex: usize) -> N {
        self.newborn[sex][self.regimes[row].0]
    }

    fn both_newborn(&self, row: usize) -> N {
        self.newborn(row, MEN) + self.newborn(row, WOMEN)
    }

    /// Those of `people` who are alive five years on, in the frame's year.
    pub fn survivors(&self, frame: Frame, people: &People<N>) -> People<N> {
        frame.each(Step::SurvivorsAhead, 1, |row, sex, age| {
            self.survival(row, sex, age, 1) * people.cohort(row, sex, age, 1)
        })
    }

    /// The births of five years, if total fertility is one, given each group's women at their start and at their end.
    fn unit_births(&self, row: usize, women: impl Fn(usize) -> [N; 2]) -> N {
        N::sum(CHILDBEARING.zip(self.regimes[row].1).map(|(age, share)| {
            let [start, end] = women(age);
            (start + end) / 2.0 * share
        }))
    }

    /// Those of the last five years to the women who are there now, so that children move with their mothers.
    fn births_behind(&self, frame: Frame, people: &People<N>) -> Vec<N> {
        frame.each_region((Step::UnitBirths, Sex::Both, AgeGroup::ALL), |row| {
            self.unit_births(row, |age| {
                let older = people.get(row, WOMEN, age + 1);
                [share(older, self.survival(row, WOMEN, age + 1, 1)), people.get(row, WOMEN, age)]
            })
        })
    }

    /// The total fertility that a census's children imply, in the whole and in each region.
    fn implied_fertility(&self, frame: Frame, people: &People<N>) -> (N, Vec<N>) {
        let (births, rows) = (self.births_behind(frame, people), 0..frame.regions.len());
        let for_one = |row: usize| births[row] * self.both_newborn(row);
        let usual = frame.of_whole(Step::ImpliedFertility, || {
            share(N::sum(rows.clone().map(|row| people.both(row, 0))), N::sum(rows.clone().map(for_one)))
        });
        let name = (Step::ImpliedFertility, Sex::Both, AgeGroup::ALL);
        (usual, frame.each_region(name, |row| ratio(people.both(row, 0), for_one(row)).unwrap_or(usual)))
    }

    /// Five-year steps from a census. `advance` gives those aged 5 and over from the survivors.
    pub(super) fn project(
        &self,
        frame: Frame,
        census: &People<N>,
        outlook: Outlook<N>,
        advance: impl Fn(Frame, People<N>) -> People<N>,
    ) -> Course<N> {
        let (usual, own) = self.implied_fertility(frame, census);
        let mut course = Course { populations: vec![census.clone()], fertility: Vec::new(), implied: own.clone() };
        for ahead in (0..outlook.years).step_by(5) {
            let next = frame.after(ahead + 5);
            let mut people = advance(next, self.survivors(next, &course.populations[course.fertility.len()]));
            let (trend, kept) = (outlook.trend.factor(next), kept::<N>(next));
            let fertility =
                next.each_region((Step::Fertility, Sex::Both, AgeGroup::ALL), |row| match outlook.regimes[row].path {
                    [] => trend * (usual + kept * (own[row] - usual)),
                    path => scaled(along(path, f64::from(next.year()) - 2.5).into(), outlook.scale),
                });
            let births = self.births_behind(next, &people);
            fill(next, &mut people, 0, |row, sex| fertility[row] * births[row] * self.newborn(row, sex));
            course.populations.push(people);
            course.fertility.push(fertility);
        }
        course
    }

    /// The births, deaths and net migrants of the region `row` in one step, from its two pyramids.
    pub fn balance(&self, row: usize, fertility: N, [before, after]: [&People<N>; 2]) -> [N; 3] {
        let women = |age| [before, after].map(|people| people.get(0, WOMEN, age));
        let births = (fertility * self.unit_births(row, women)).named(Step::BirthsAhead);
        let cohorts =
            [MEN, WOMEN].into_iter().flat_map(|sex| (1..before.side(0, sex).len()).map(move |age| (sex, age)));
        let dying =
            cohorts.map(|(sex, age)| (N::from(1.0) - self.survival(row, sex, age, 1)) * before.cohort(0, sex, age, 1));
        let deaths = (N::sum(dying) + births * (N::from(1.0) - self.both_newborn(row))).named(Step::DeathsAhead);
        [births, deaths, (after.total(0) - before.total(0) - births + deaths).named(Step::NetAhead)]
    }
}

/// The fertility to come.
#[derive(Clone, Copy)]
pub(super) struct Outlook<'a, N> {
    pub regimes: &'a [Regime<'a>],
    /// For the fertility that a census implies.
    pub trend: Trend<N>,
    /// The factor on fertility that is given.
    pub scale: f64,
    pub years: i16,
}

/// What a model gives.
pub struct Course<N = f64> {
    /// Every five years, from the census on.
    pub populations: Vec<People<N>>,
    /// Each region's in each step, where the model has births.
    pub fertility: Vec<Vec<N>>,
    /// That which the census's children imply.
    pub implied: Vec<N>,
}
