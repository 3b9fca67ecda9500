//! Where each cohort's survival ratio comes from.

use super::align::{Aligned, sizes};
use crate::methods::life_table::{self, Columns, model_table, with_life_expectancy};
use crate::methods::survival_ratio::{from_censuses, from_table, stationary_population};
use crate::model::{AgeGroup, ByAge, Kind, LifeTable, Notice, Number, RegionId, Scope, Sex, Step};
use crate::study::mortality::{self, Given, TableId};
use crate::study::{Mortality, Survival};

/// The source of survival that a study's files and settings come to.
#[derive(Clone, Debug, PartialEq)]
pub enum Basis {
    Given(Given),
    Census,
    Model,
}

/// One of the sets of ratios that are averaged.
pub enum Schedule<N = f64> {
    Table(Scope, LifeTable<N>),
    Ratios(TableId, ByAge<N>),
}

pub struct Survivorship<'a> {
    pub aligned: &'a Aligned,
    pub settings: &'a Mortality,
    pub basis: &'a Basis,
    /// Years added to every table's life expectancy.
    pub shift: f64,
}

impl Basis {
    /// The notice says why a file that was given is not used.
    pub fn choose(aligned: &Aligned, settings: &Mortality) -> Result<(Self, Option<Notice>), Notice> {
        let Aligned { data, coverage, period, .. } = aligned;
        let alternatives = mortality::alternatives(data);
        let serves = |given: &&Given| {
            let owners = coverage.regions.iter().filter_map(|region| given.owner(data, *region));
            owners
                .take(1)
                .any(|owner| coverage.sexes.iter().all(|sex| !given.serving(data, owner, *sex, *period).is_empty()))
        };
        let chosen =
            alternatives.iter().filter(serves).find(|given| Some(given.name(data)) == settings.file.as_deref());
        let given = chosen.or_else(|| alternatives.iter().find(serves)).cloned();
        let unused = alternatives
            .first()
            .map(|given| Notice::new("mortality-unused").text("period", period).in_file(given.name(data)));
        match (settings.survival, given) {
            (Survival::Best | Survival::Table, Some(given)) => Ok((Self::Given(given), None)),
            (Survival::Table, None) => Err(unused.unwrap_or_else(|| Notice::new("mortality-none"))),
            (Survival::Census, _) if coverage.allows_census_survival() => Ok((Self::Census, None)),
            (Survival::Census, _) => Err(Notice::new("census-survival-alone")),
            (Survival::Best, None) if coverage.allows_census_survival() => Ok((Self::Census, unused)),
            (Survival::Best, None) => Ok((Self::Model, unused)),
            (Survival::Model, _) => Ok((Self::Model, None)),
        }
    }
}

impl Survivorship<'_> {
    /// Regions with the same owner have the same ratios.
    pub fn owner(&self, region: RegionId) -> Result<RegionId, Notice> {
        let Basis::Given(given) = self.basis else { return Ok(RegionId::ALL) };
        let data = &self.aligned.data;
        given
            .owner(data, region)
            .ok_or_else(|| Notice::new("mortality-region-missing").region(data.label(region)).in_file(given.name(data)))
    }

    /// The tables or ratios of an owner and sex; none for census survival ratios.
    pub fn schedules<N: Number>(
        &self,
        owner: RegionId,
        sex: Sex,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<Schedule<N>>, Notice> {
        let Aligned { data, period, .. } = self.aligned;
        let given = match self.basis {
            Basis::Census => return Ok(Vec::new()),
            Basis::Given(given) => given,
            Basis::Model => {
                let [men, women] = self.settings.life_expectancy;
                let expectancy = [men, women, (men + women) / 2.0][sex as usize];
                let scope = Scope::period(RegionId::ALL, sex);
                return Ok(vec![as_given(scope, &model_table(sex, expectancy + self.shift)?)?]);
            }
        };
        let ids = given.serving(data, owner, sex, *period);
        if ids.is_empty() {
            return Err(Notice::new("mortality-sex-missing")
                .region(data.label(owner))
                .sex(sex)
                .text("period", period)
                .in_file(given.name(data)));
        }
        if ids[0].sex == Sex::Both && sex != Sex::Both {
            notices.push(given.about(data, ids[0], Notice::new("mortality-both-sexes")));
        }
        let unusable =
            given.tables_of(data, owner).into_iter().filter(|id| id.sex == sex && given.lacks_population(data, *id));
        notices.extend(unusable.map(|id| given.about(data, id, Notice::new("deaths-need-population"))));
        let schedule = |id: TableId| {
            let schedule = match given.is_ratios(data, id).then(|| given.ratios(data, id)).flatten() {
                Some(ratios) => Schedule::Ratios(id, ratios),
                None => {
                    let (table, more) = given.life_table(data, id, self.settings)?;
                    notices.extend(more);
                    Schedule::Table(id.scope(), table)
                }
            };
            if self.shift == 0.0 {
                return Ok(schedule);
            }
            let table = self.plain_table(&schedule)?;
            as_given(id.scope(), &with_life_expectancy(&table, table.life_expectancy() + self.shift)?)
        };
        ids.into_iter().map(schedule).collect()
    }

    /// The highest age at which a schedule lets the last cohort open.
    pub fn open_from<N: Number>(&self, schedule: &Schedule<N>) -> Result<u16, Notice> {
        match schedule {
            Schedule::Table(_, table) => {
                Ok(table.years_lived().open_from().unwrap_or(0).saturating_sub(self.aligned.period.years()) / 5 * 5)
            }
            Schedule::Ratios(id, ratios) => {
                let fits =
                    |open_from: &u16| **ratios.ages() == AgeGroup::ladder(5, *open_from) && open_from.is_multiple_of(5);
                ratios.open_from().filter(fits).ok_or_else(|| self.about_ratios(*id))
            }
        }
    }

    /// The mean of the schedules' ratios, or else the census survival ratios.
    pub fn ratios<N: Number>(
        &self,
        owner: RegionId,
        sex: Sex,
        schedules: &[Schedule<N>],
        ages: &std::sync::Arc<[AgeGroup]>,
    ) -> Result<ByAge<N>, Notice> {
        if schedules.is_empty() {
            return Ok(self.census_ratios(sex, ages));
        }
        let years = self.aligned.period.years();
        let of_table = |table: &LifeTable<N>| {
            ByAge::from_fn(ages.clone(), |_, age| from_table(table, age, years).unwrap_or(0.0.into()))
        };
        let mut each = Vec::new();
        for schedule in schedules {
            each.push(match schedule {
                Schedule::Ratios(_, ratios) if ratios.ages() == ages => ratios.clone(),
                Schedule::Table(scope, table) => {
                    N::enter(*scope);
                    of_table(table)
                }
                Schedule::Ratios(id, ratios) => {
                    let table = self.plain_table(schedule)?;
                    N::enter(id.scope());
                    let regrouped = |age| from_table(&table, age, years).unwrap_or(0.0);
                    ByAge::from_fn(ages.clone(), |_, age| {
                        ratios.get(age).unwrap_or_else(|| N::from(regrouped(age)).at(Step::TableRatio, age))
                    })
                }
            });
        }
        N::enter(Scope::period(owner, sex));
        Ok(match each.as_slice() {
            [only] => only.clone(),
            _ => ByAge::from_fn(ages.clone(), |at, _| {
                N::sum(each.iter().map(|ratios| ratios.values()[at])) / each.len() as f64
            }),
        })
    }

    fn census_ratios<N: Number>(&self, sex: Sex, ages: &std::sync::Arc<[AgeGroup]>) -> ByAge<N> {
        let Aligned { coverage, period, .. } = self.aligned;
        let (count, position) =
            (coverage.regions.len(), coverage.sexes.iter().position(|own| *own == sex).unwrap_or(0));
        let rows = if coverage.reference.is_some() { count..count + 1 } else { 0..count };
        let mut totals = vec![[0.0; 2]; ages.len()];
        for row in rows {
            for (total, age) in totals.iter_mut().zip(ages.iter()) {
                let [start, end] = sizes(self.aligned.mid_year(row, position), *age, period.years());
                *total = [total[0] + start, total[1] + end];
            }
        }
        let scope = Scope::period(coverage.reference.unwrap_or(RegionId::ALL), sex);
        N::enter(scope);
        ByAge::from_fn(ages.clone(), |at, age| {
            let [start, end] = totals[at];
            from_censuses(N::known(start, scope.key(Step::Start, age)), N::known(end, scope.key(Step::End, age)))
                .at(Step::CensusRatio, age)
        })
    }

    /// A schedule as a life table of plain numbers. Ratios give one that has them, at an arbitrary level.
    fn plain_table<N: Number>(&self, schedule: &Schedule<N>) -> Result<LifeTable, Notice> {
        let columns = match schedule {
            Schedule::Table(_, table) => {
                let survivors = table.years_lived().map(|at, _, _| table.rows()[at].survivors);
                Columns {
                    survivors: Some(survivors.plain()),
                    years_lived: Some(table.years_lived().plain()),
                    ..Columns::default()
                }
            }
            Schedule::Ratios(id, ratios) => {
                let lived = stationary_population(&ratios.plain(), self.aligned.period.years())
                    .ok_or_else(|| self.about_ratios(*id))?;
                Columns { years_lived: Some(lived), ..Columns::default() }
            }
        };
        Ok(life_table::build(&columns, Sex::Both)?.0)
    }

    fn about_ratios(&self, id: TableId) -> Notice {
        match self.basis {
            Basis::Given(given) => given.about(&self.aligned.data, id, Notice::new("ratios-ages")),
            _ => Notice::new("ratios-ages"),
        }
    }

    /// Names the source, to stand beside the result.
    pub fn description(&self) -> Notice {
        let Aligned { data, coverage, .. } = self.aligned;
        let [men, women] = self.settings.life_expectancy;
        match (self.basis, coverage.reference) {
            (Basis::Model, _) => Notice::new("basis-model").number("men", men, 2).number("women", women, 2),
            (Basis::Census, Some(reference)) => Notice::new("basis-census-reference").region(data.label(reference)),
            (Basis::Census, None) => Notice::new("basis-census-sum").count("regions", coverage.regions.len()),
            (Basis::Given(given), _) => match given.kind {
                Kind::SurvivalRatios => Notice::new("basis-ratios"),
                Kind::Deaths => Notice::new("basis-deaths"),
                _ => Notice::new("basis-table"),
            }
            .list("files", given.file_names(data)),
        }
    }
}

/// A computed table, entered as if its `lx` and `Lx` had been given: a search for a level has no formula.
fn as_given<N: Number>(scope: Scope, table: &LifeTable) -> Result<Schedule<N>, Notice> {
    N::enter(scope);
    let survivors = Some(table.years_lived().lift(|at, _, _| table.rows()[at].survivors.into()));
    let years_lived = Some(table.years_lived().lift(|_, _, years| years.into()));
    Ok(Schedule::Table(
        scope,
        life_table::build(&Columns { survivors, years_lived, ..Columns::default() }, scope.sex)?.0,
    ))
}
