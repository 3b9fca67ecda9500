//! Each cohort's survival ratio, from the source that was chosen.

use std::collections::HashMap;
use std::sync::Arc;

use super::align::Aligned;
use super::basis::Basis;
use super::recommended::mortality::{country_table, guessed_table};
use crate::methods::life_table::{self, Columns, with_life_expectancy};
use crate::methods::survival_ratio::{from_censuses, from_table, stationary_population};
use crate::model::{AgeGroup, ByAge, LifeTable, Notice, Number, RegionId, Scope, Sex, Step, parallel};
use crate::study::Mortality;
use crate::study::country::Countries;
use crate::study::mortality::{Given, TableId};

/// One of the sets of ratios that are averaged.
pub enum Schedule<N = f64> {
    Table(Scope, LifeTable<N>),
    Ratios(TableId, ByAge<N>),
}

/// A schedule with its part in a region's mortality.
pub struct Share<N = f64> {
    pub schedule: Schedule<N>,
    /// Its share of the years between the censuses.
    pub time: f64,
    /// The member that it serves, in a zone whose members differ.
    pub member: Option<RegionId>,
}

pub struct Survivorship<'a> {
    pub aligned: &'a Aligned,
    pub settings: &'a Mortality,
    pub basis: &'a Basis,
    /// Whether each region is a country, which has the UN's table if the user gives it none.
    pub are_countries: bool,
    /// Years added to every table's life expectancy.
    pub shift: f64,
}

impl Survivorship<'_> {
    /// The ratios of each region and compared sex, in cohorts that open at `open_from` at most.
    pub fn of_every_region(&self, open_from: u16, notices: &mut Vec<Notice>) -> Result<Vec<Arc<ByAge>>, Notice> {
        let Aligned { coverage, width, .. } = self.aligned;
        let mut open_from = open_from.min(self.aligned.open_from);
        let (mut all, mut positions, mut first_of_owner) = (Vec::new(), Vec::new(), HashMap::new());
        for region in &coverage.regions {
            let owner = self.owner(*region)?;
            let first = *first_of_owner.entry(owner).or_insert(all.len());
            positions.extend(first..first + coverage.sexes.len());
            if first < all.len() {
                continue;
            }
            for &sex in &coverage.sexes {
                let shares = self.shares::<f64>(owner, sex, notices)?;
                for share in &shares {
                    open_from = open_from.min(self.open_from(&share.schedule)?);
                }
                all.push((owner, sex, shares));
            }
        }
        let ages: Arc<[AgeGroup]> = AgeGroup::ladder(*width, open_from / width * width).into();
        let ratios = parallel::map(all, |(owner, sex, shares)| self.ratios(owner, sex, &shares, &ages).map(Arc::new));
        let ratios = ratios.into_iter().collect::<Result<Vec<_>, _>>()?;
        Ok(positions.into_iter().map(|at| ratios[at].clone()).collect())
    }

    /// The life tables behind a region's ratios, each with its scope and with the member and year that it serves.
    pub fn life_tables(
        &self,
        region: RegionId,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<(Scope, String, LifeTable)>, Notice> {
        let owner = self.owner(region)?;
        let mut tables: Vec<(Scope, String, LifeTable)> = Vec::new();
        for &sex in &self.aligned.coverage.sexes {
            for share in self.shares::<f64>(owner, sex, notices)? {
                if let Schedule::Table(scope, table) = share.schedule
                    && tables.iter().all(|(known, ..)| *known != scope)
                {
                    let member = share.member.map(|member| self.aligned.data.label(member).to_owned());
                    let year = scope.year.map(|year| year.to_string());
                    tables.push((scope, member.into_iter().chain(year).collect::<Vec<_>>().join(" "), table));
                }
            }
        }
        Ok(tables)
    }

    /// Regions with the same owner have the same ratios. A zone whose members differ in mortality is its own.
    pub fn owner(&self, region: RegionId) -> Result<RegionId, Notice> {
        let data = &self.aligned.data;
        let members = self.members(region);
        match (self.basis, members.first()) {
            (_, Some((_, first))) => Ok(if members.iter().all(|(_, own)| own == first) { *first } else { region }),
            (Basis::Given(given), None) => {
                given.owner(data, region).or(self.are_countries.then_some(region)).ok_or_else(|| {
                    notice!("mortality-region-missing").region(data.label(region)).in_file(given.name(data))
                })
            }
            (Basis::Atlas(Countries::Each), None) => Ok(region),
            _ => Ok(RegionId::ALL),
        }
    }

    /// The members of a zone that the first census counts and that have a table, each with its owner.
    fn members(&self, zone: RegionId) -> Vec<(RegionId, RegionId)> {
        let Aligned { data, period, .. } = self.aligned;
        let members = if zone.is_sum() { &[] } else { data.members(zone) };
        let counted = members.iter().filter(|member| data.any_census_entry(**member, period.from).is_some());
        counted.filter_map(|member| Some((*member, self.owner(*member).ok()?))).collect()
    }

    /// The tables or ratios of an owner and sex; none for census survival ratios.
    pub fn shares<N: Number>(
        &self,
        owner: RegionId,
        sex: Sex,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<Share<N>>, Notice> {
        let mut servings: Vec<_> = self.members(owner).into_iter().map(|(member, own)| (Some(member), own)).collect();
        if servings.is_empty() {
            servings.push((None, owner));
        }
        let mut shares = Vec::new();
        for (member, owner) in servings {
            for (schedule, time) in self.schedules(owner, sex, notices)? {
                shares.push(Share { schedule: self.shifted(schedule)?, time, member });
            }
        }
        Ok(shares)
    }

    fn schedules<N: Number>(
        &self,
        owner: RegionId,
        sex: Sex,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<(Schedule<N>, f64)>, Notice> {
        let scope = Scope::period(owner, sex);
        let only = match self.basis {
            Basis::Census => return Ok(Vec::new()),
            Basis::Given(given) if self.are_countries && given.owner(&self.aligned.data, owner).is_none() => {
                self.atlas_table(Countries::Each, scope)?
            }
            Basis::Given(given) => return self.given_schedules(given, owner, sex, notices),
            Basis::Model => as_given(scope, &self.settings.model_table(sex, notices)?)?,
            Basis::Atlas(countries) => self.atlas_table(*countries, scope)?,
        };
        Ok(vec![(only, 1.0)])
    }

    fn atlas_table<N: Number>(&self, countries: Countries, scope: Scope) -> Result<Schedule<N>, Notice> {
        match countries.of(&self.aligned.data, scope.region) {
            Some(country) => Ok(Schedule::Table(scope, country_table(country, scope, self.aligned.interval)?)),
            None => as_given(scope, &guessed_table(self.aligned, scope)?),
        }
    }

    fn given_schedules<N: Number>(
        &self,
        given: &Given,
        owner: RegionId,
        sex: Sex,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<(Schedule<N>, f64)>, Notice> {
        let Aligned { data, period, interval, .. } = self.aligned;
        let serving = given.serving(data, owner, sex, interval.between);
        let Some(&(first, _)) = serving.first() else {
            let notice = notice!("mortality-sex-missing").region(data.label(owner)).sex(sex);
            return Err(notice.text("period", period).in_file(given.name(data)));
        };
        if first.sex == Sex::Both && sex != Sex::Both {
            notices.push(given.about(data, first, notice!("mortality-both-sexes")));
        }
        let unusable =
            given.tables_of(data, owner).into_iter().filter(|id| id.sex == sex && given.lacks_population(data, *id));
        notices.extend(unusable.map(|id| given.about(data, id, notice!("deaths-need-population"))));
        let schedule = |(id, time): (TableId, f64)| {
            if let Some(ratios) = given.is_ratios(data, id).then(|| given.ratios(data, id)).flatten() {
                return Ok((Schedule::Ratios(id, ratios), time));
            }
            let (table, more) = given.life_table(data, id, self.settings)?;
            notices.extend(more);
            Ok((Schedule::Table(id.scope(), table), time))
        };
        serving.into_iter().map(schedule).collect()
    }

    fn shifted<N: Number>(&self, schedule: Schedule<N>) -> Result<Schedule<N>, Notice> {
        if self.shift == 0.0 {
            return Ok(schedule);
        }
        let scope = match &schedule {
            Schedule::Table(scope, _) => *scope,
            Schedule::Ratios(id, _) => id.scope(),
        };
        let table = self.plain_table(&schedule)?;
        as_given(scope, &with_life_expectancy(&table, table.life_expectancy() + self.shift)?)
    }

    /// The highest age at which a schedule lets the last cohort open.
    fn open_from<N: Number>(&self, schedule: &Schedule<N>) -> Result<u16, Notice> {
        match schedule {
            Schedule::Table(_, table) => {
                Ok(table.years_lived().open_from().unwrap_or(0).saturating_sub(self.aligned.interval.years))
            }
            Schedule::Ratios(id, ratios) => {
                let is_ladder = |width: u16, open_from: u16| {
                    **ratios.ages() == AgeGroup::ladder(width, open_from) && open_from.is_multiple_of(width)
                };
                let fits = |open_from: &u16| is_ladder(5, *open_from) || is_ladder(self.aligned.width, *open_from);
                ratios.open_from().filter(fits).ok_or_else(|| self.about_ratios(*id))
            }
        }
    }

    /// The shares' ratios, weighed by time and then by each member's people; or else the census survival ratios.
    pub fn ratios<N: Number>(
        &self,
        owner: RegionId,
        sex: Sex,
        shares: &[Share<N>],
        ages: &Arc<[AgeGroup]>,
    ) -> Result<ByAge<N>, Notice> {
        let mut members = Vec::new();
        for own in shares.chunk_by(|one, other| one.member == other.member) {
            let ratios = self.over_time(own, ages)?;
            let Some(member) = own[0].member else { return Ok(ratios) };
            members.push((ratios, self.first_count::<N>(member, sex)?));
        }
        if members.is_empty() {
            return Ok(self.census_ratios(sex, ages));
        }
        N::enter(Scope::period(owner, sex));
        Ok(ByAge::from_fn(ages.clone(), |at, age| {
            let people = |counts: &ByAge<N>| counts.sum(age).unwrap_or(0.0.into());
            let all = N::sum(members.iter().map(|(_, counts)| people(counts)));
            let survivors = N::sum(members.iter().map(|(ratios, counts)| ratios.values()[at] * people(counts)));
            if all.value() > 0.0 { survivors / all } else { members[0].0.values()[at] }
        }))
    }

    /// A zone's member at the first census.
    pub(super) fn first_count<N: Number>(&self, member: RegionId, sex: Sex) -> Result<ByAge<N>, Notice> {
        Ok(self.aligned.stages::<N>(Scope::year(member, sex, self.aligned.period.from))?.corrected)
    }

    fn over_time<N: Number>(&self, shares: &[Share<N>], ages: &Arc<[AgeGroup]>) -> Result<ByAge<N>, Notice> {
        let mut each =
            shares.iter().map(|share| self.ratios_of(&share.schedule, ages)).collect::<Result<Vec<_>, _>>()?;
        if each.len() == 1 {
            return Ok(each.remove(0));
        }
        Ok(ByAge::from_fn(ages.clone(), |at, _| {
            N::sum(each.iter().zip(shares).map(|(ratios, share)| ratios.values()[at] * share.time))
        }))
    }

    fn ratios_of<N: Number>(&self, schedule: &Schedule<N>, ages: &Arc<[AgeGroup]>) -> Result<ByAge<N>, Notice> {
        let years = self.aligned.interval.years;
        Ok(match schedule {
            Schedule::Ratios(_, ratios) if ratios.ages() == ages => ratios.clone(),
            Schedule::Table(scope, table) => {
                N::enter(*scope);
                ByAge::from_fn(ages.clone(), |_, age| from_table(table, age, years).unwrap_or(0.0.into()))
            }
            Schedule::Ratios(id, ratios) => {
                let table = self.plain_table(schedule)?;
                N::enter(id.scope());
                let regrouped = |age| N::from(from_table(&table, age, years).unwrap_or(0.0)).at(Step::TableRatio, age);
                ByAge::from_fn(ages.clone(), |_, age| ratios.get(age).unwrap_or_else(|| regrouped(age)))
            }
        })
    }

    fn census_ratios<N: Number>(&self, sex: Sex, ages: &Arc<[AgeGroup]>) -> ByAge<N> {
        let coverage = &self.aligned.coverage;
        let scope = Scope::period(coverage.reference.unwrap_or(coverage.whole()), sex);
        N::enter(scope);
        ByAge::from_fn(ages.clone(), |_, age| {
            let [start, end] = self.aligned.sizes_over(self.aligned.area_rows(), coverage.position_of(sex), age);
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
                let lived = stationary_population(&ratios.plain(), self.aligned.interval.years)
                    .ok_or_else(|| self.about_ratios(*id))?;
                Columns { years_lived: Some(lived), ..Columns::default() }
            }
        };
        Ok(life_table::build(&columns, Sex::Both)?.0)
    }

    fn about_ratios(&self, id: TableId) -> Notice {
        match self.basis {
            Basis::Given(given) => given.about(&self.aligned.data, id, notice!("ratios-ages")),
            _ => notice!("ratios-ages"),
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
