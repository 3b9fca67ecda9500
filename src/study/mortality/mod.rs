//! The mortality that a user gave: ratios, life tables, or deaths with their exposure.

mod exposure;
mod from_deaths;
mod model;
mod times;

use std::collections::HashSet;

use super::Mortality;
use super::census::{AS_GOOD_AS_OPEN, is_mid_year};
use super::data::{Data, Entry};
use crate::methods::life_table::{self, Columns};
use crate::methods::statistics::order_by;
use crate::model::{
    AgeGroup, ByAge, Kind, LifeTable, Measure, Notice, Number, RegionId, Scope, Series, Sex, Step, When,
};
pub use times::Between;

/// No large population has been recorded outside these life expectancies at birth.
const PLAUSIBLE_EXPECTANCY: std::ops::Range<f64> = 15.0..90.0;

/// The share of a year's births alive in their first year, which one-year ratios without a row for births do not give.
/// It sets the table's level only, never a ratio between two ages.
const FIRST_YEAR_LIVED: f64 = 98_500.0;

/// Files of one kind that complete one another, such as a table for each sex.
#[derive(Clone, Debug)]
pub struct Given {
    pub kind: Kind,
    inputs: Vec<u32>,
    /// The region whose tables serve every region without its own.
    fallback: Option<RegionId>,
}

impl PartialEq for Given {
    fn eq(&self, other: &Self) -> bool {
        self.inputs == other.inputs
    }
}

/// One life table, or one set of ratios, among those given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TableId {
    pub region: RegionId,
    pub sex: Sex,
    pub when: When,
}

impl TableId {
    /// A period goes by its middle year.
    pub fn scope(self) -> Scope {
        let year = match self.when {
            When::Period(period) => Some(period.from + (period.years() / 2) as i16),
            when => when.year(),
        };
        Scope { region: self.region, sex: self.sex, year }
    }
}

/// The alternatives in a study, in order of preference: ratios, life tables, deaths; and then by name.
pub fn alternatives(data: &Data) -> Vec<Given> {
    let mut found: Vec<(Given, HashSet<TableId>)> = Vec::new();
    for kind in [Kind::SurvivalRatios, Kind::LifeTable, Kind::Deaths] {
        let tables: Vec<_> = data.tables(kind).collect();
        let stem = |at: usize| data.inputs()[tables[at].0].name().rsplit_once('.').map_or("", |(stem, _)| stem);
        for (input, table) in
            order_by(tables.len(), &|one, other| stem(one).cmp(stem(other))).into_iter().map(|at| tables[at])
        {
            let id =
                |series: &Series| TableId { region: data.id(input, series.region), sex: series.sex, when: series.when };
            let ids: HashSet<TableId> = table.series.iter().filter(|series| is_by_age(series)).map(id).collect();
            match found.iter_mut().find(|(given, known)| given.kind == kind && known.is_disjoint(&ids)) {
                _ if ids.is_empty() => {}
                Some((given, known)) => {
                    given.inputs.push(input as u32);
                    known.extend(ids);
                }
                None => found.push((Given { kind, inputs: vec![input as u32], fallback: None }, ids)),
            }
        }
    }
    let with_fallback = |(given, ids): (Given, HashSet<TableId>)| {
        let mut regions = ids.iter().map(|id| id.region);
        let unnamed = regions.clone().find(|region| data.label(*region).is_empty());
        let only = regions.next().filter(|first| regions.all(|region| region == *first));
        Given { fallback: unnamed.or(only), ..given }
    };
    found.into_iter().map(with_fallback).collect()
}

/// The chosen alternative, else the first, among those that have life tables and not only ratios.
pub fn with_life_tables(data: &Data, settings: &Mortality) -> Option<Given> {
    let has_tables = |given: &Given| {
        data.regions().any(|region| given.tables_of(data, region).iter().any(|id| !given.is_ratios(data, *id)))
    };
    let all: Vec<Given> = alternatives(data).into_iter().filter(has_tables).collect();
    all.iter().find(|given| Some(given.name(data)) == settings.file.as_deref()).or(all.first()).cloned()
}

fn is_by_age(series: &Series) -> bool {
    series.values.ages().len() > 1
}

impl Given {
    /// Its first file's name, by which settings choose it.
    pub fn name<'a>(&self, data: &'a Data) -> &'a str {
        data.inputs()[self.inputs[0] as usize].name()
    }

    /// The same, but that only a table without a region serves other regions.
    pub fn without_borrowing(self, data: &Data) -> Self {
        Self { fallback: self.fallback.filter(|region| data.label(*region).is_empty()), ..self }
    }

    pub fn file_names(&self, data: &Data) -> Vec<String> {
        self.inputs.iter().map(|input| data.inputs()[*input as usize].name().to_owned()).collect()
    }

    fn series<'a>(&'a self, data: &'a Data, region: RegionId) -> impl Iterator<Item = (Entry, &'a Series)> + Clone {
        data.of(region, self.kind).filter(|(entry, series)| self.inputs.contains(&entry.input) && is_by_age(series))
    }

    fn column(&self, data: &Data, id: TableId, measure: Measure) -> Option<Entry> {
        let mut series = self.series(data, id.region);
        series
            .find(|(_, series)| (series.measure, series.sex, series.when) == (measure, id.sex, id.when))
            .map(|(entry, _)| entry)
    }

    /// Each table of a region, in the files' order.
    pub fn tables_of(&self, data: &Data, region: RegionId) -> Vec<TableId> {
        let mut ids = Vec::new();
        for (_, series) in self.series(data, region) {
            let id = TableId { region, sex: series.sex, when: series.when };
            if !ids.contains(&id) {
                ids.push(id);
            }
        }
        ids
    }

    /// The region whose tables serve this one: itself, a zone's first member that has any, a parent, or the one for all.
    pub fn owner(&self, data: &Data, region: RegionId) -> Option<RegionId> {
        let mut near = [region].into_iter().chain(data.parts(region)).chain(data.nesting().ancestors(region));
        near.find(|own| self.series(data, *own).next().is_some()).or(self.fallback)
    }

    /// Whether `id` holds ratios over a period. Ratios by single age for one year make a life table instead.
    pub fn is_ratios(&self, data: &Data, id: TableId) -> bool {
        self.column(data, id, Measure::SurvivalRatio)
            .is_some_and(|entry| id.when.year().is_none() || !data.series(entry).values.is_single_ages())
    }

    /// The tables or ratios that serve a sex between two censuses, each with its weight.
    pub fn serving(&self, data: &Data, owner: RegionId, sex: Sex, between: Between) -> Vec<(TableId, f64)> {
        let times = [When::Period(between.period), When::Year(between.period.from), When::Any];
        let fits = |id: &TableId| !self.is_ratios(data, *id) || times.contains(&id.when);
        let mut all: Vec<TableId> = self.tables_of(data, owner).into_iter().filter(fits).collect();
        if all.iter().any(|id| !self.lacks_population(data, *id)) {
            all.retain(|id| !self.lacks_population(data, *id));
        }
        let weighed = |sex: Sex| {
            let own: Vec<TableId> = all.iter().copied().filter(|id| id.sex == sex).collect();
            Some(between.weigh(&own)).filter(|weighed| !weighed.is_empty())
        };
        let other_sexes = || match sex {
            Sex::Both => {
                let each = [weighed(Sex::Male)?, weighed(Sex::Female)?].concat();
                Some(each.into_iter().map(|(id, weight)| (id, weight / 2.0)).collect())
            }
            _ => weighed(Sex::Both),
        };
        weighed(sex).or_else(other_sexes).unwrap_or_default()
    }

    /// Whether these are deaths with nobody to divide them by.
    pub fn lacks_population(&self, data: &Data, id: TableId) -> bool {
        self.kind == Kind::Deaths && exposure::Exposure::find(data, id, &mut Vec::new()).is_err()
    }

    pub fn ratios<N: Number>(&self, data: &Data, id: TableId) -> Option<ByAge<N>> {
        N::enter(id.scope());
        Some(data.read(self.column(data, id, Measure::SurvivalRatio)?, Step::GivenRatio))
    }

    /// A table's date. That of a year's deaths is the date of their mid-year population, where they have one.
    pub fn date(&self, data: &Data, id: TableId) -> When {
        let populations = data.of(id.region, Kind::Population).map(|(_, series)| series.when);
        let mut mid_year =
            populations.filter(|when| self.kind == Kind::Deaths && is_mid_year(*when) && when.year() == id.when.year());
        mid_year.next().unwrap_or(id.when)
    }

    /// Builds one life table, with notices that say which.
    pub fn life_table<N: Number>(
        &self,
        data: &Data,
        id: TableId,
        settings: &Mortality,
    ) -> Result<(LifeTable<N>, Vec<Notice>), Notice> {
        N::enter(id.scope());
        let build = || {
            let read = |measure| {
                let entry = self.column(data, id, measure)?;
                Some(data.series(entry).values.lift(|at, _, value| N::read(value, entry.source(at))))
            };
            let mut notices = Vec::new();
            let separation = from_deaths::separation::<N>(data, id, settings).or_else(|| read(Measure::Separation));
            let mut columns = Columns { separation, ..Columns::default() };
            if let Some(deaths) = self.column(data, id, Measure::Deaths).filter(|_| self.kind == Kind::Deaths) {
                let infant = columns.separation.as_ref().and_then(|all| all.get(AgeGroup::single(0))).map(N::value);
                columns.death_rates = Some(from_deaths::rates(data, id, deaths, settings, infant, &mut notices)?);
            } else if let Some(ratios) = self.column(data, id, Measure::SurvivalRatio) {
                columns.years_lived = Some(chained(&data.series(ratios).values).lift(|_, _, years| years.into()));
            } else {
                columns.death_rates = read(Measure::DeathRate);
                columns.death_probabilities = read(Measure::DeathProbability);
                columns.survivors = read(Measure::Survivors);
                columns.years_lived = read(Measure::YearsLived);
            }
            notices.extend(self.closed_last_group(data, id));
            notices.extend(self.idle_settings(&columns, settings));
            let (table, more) = life_table::build(&columns, id.sex)?;
            let expectancy = table.life_expectancy().value();
            if !PLAUSIBLE_EXPECTANCY.contains(&expectancy) {
                notices.push(notice!("life-table-implausible").number("years", expectancy, 1));
            }
            notices.extend(more);
            Ok((table, notices.into_iter().map(|cause| self.about(data, id, cause)).collect()))
        };
        build().map_err(|cause| self.about(data, id, cause))
    }

    /// A table's last group is read as open, which is wrong if older people are simply missing.
    fn closed_last_group(&self, data: &Data, id: TableId) -> Option<Notice> {
        let own = self.series(data, id.region).filter(|(_, series)| (series.sex, series.when) == (id.sex, id.when));
        let last = own.filter_map(|(_, series)| series.values.ages().last().copied()).max()?;
        last.end()
            .filter(|end| *end < AS_GOOD_AS_OPEN)
            .map(|_| notice!("life-table-closed").text("age", last).text("open", AgeGroup::open(last.start())))
    }

    fn idle_settings<N>(&self, columns: &Columns<N>, settings: &Mortality) -> Vec<Notice> {
        let mut notices = Vec::new();
        if columns.years_lived.is_some() && settings.separation.iter().any(Option::is_some) {
            notices.push(notice!("separation-unused"));
        }
        if self.kind != Kind::Deaths && settings.exposure_from_births {
            notices.push(notice!("exposure-setting-unused"));
        }
        notices
    }

    /// Says of which table, and of which file, a notice speaks.
    pub fn about(&self, data: &Data, id: TableId, cause: Notice) -> Notice {
        let whose = [data.label(id.region).to_owned(), id.when.to_string()].into_iter().filter(|part| !part.is_empty());
        let whose = whose.map(|part| format!(", {part}")).collect::<String>();
        let notice = notice!("about-table").sex(id.sex).text("whose", whose).term("cause", cause);
        match self.series(data, id.region).find(|(_, series)| (series.sex, series.when) == (id.sex, id.when)) {
            Some((entry, _)) => notice.at(data.place(entry.source(0))),
            None => notice.in_file(self.name(data)),
        }
    }
}

fn chained(one_year_ratios: &ByAge) -> ByAge {
    let mut lived = FIRST_YEAR_LIVED;
    one_year_ratios.map(|_, _, ratio| {
        let own = lived;
        lived *= ratio;
        own
    })
}
