//! The life table of each projected region: the study's own, a model that was chosen, or its country's.

use std::collections::BTreeMap;

use super::counts::{FEWEST_GROUPS, ladder};
use crate::methods::age_projection::vital::LifeTables;
use crate::methods::age_projection::{People, SEXES};
use crate::model::{Kind, LifeTable, Notice, RegionId, Scope, Sex};
use crate::study::country::Told;
use crate::study::data::Data;
use crate::study::mortality::{self, Between, Given};
use crate::study::net::{Interval, country_table, model_description};
use crate::study::{Settings, Survival};

pub struct Tables {
    pub tables: LifeTables,
    /// By region, the position of its table.
    pub of_region: Vec<usize>,
    /// How many age groups they allow.
    pub groups: usize,
    pub sources: Vec<Notice>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Model,
    Given(RegionId),
    /// The UN's, of the country that this region is or is in.
    Country(RegionId),
}

struct Finder<'a> {
    data: &'a Data,
    settings: &'a Settings,
    given: Option<Given>,
    told: Result<Told, Notice>,
    between: Between,
}

impl Tables {
    pub fn new(
        data: &Data,
        settings: &Settings,
        (regions, whole): (&[RegionId], RegionId),
        between: Between,
        most_groups: usize,
        notices: &mut Vec<Notice>,
    ) -> Result<Self, Notice> {
        let told = Told::new(data, &settings.recommended);
        let mut given = mortality::with_life_tables(data, &settings.mortality);
        if told.as_ref().is_ok_and(|told| told.is_each()) {
            given = given.map(|given| given.without_borrowing(data));
        }
        let finder = Finder { data, settings, given, told, between };
        let (mut positions, mut of_region) = (BTreeMap::new(), Vec::new());
        let (mut owners, mut weighed, mut sources) = (Vec::new(), Vec::new(), Vec::new());
        for &region in regions {
            // The rest of a study that was cut down to one region has that one's table.
            let source = finder.source(if region.is_sum() { regions[0] } else { region }, whole)?;
            let position = *positions.entry(source).or_insert(owners.len());
            of_region.push(position);
            if position == owners.len() {
                owners.push(region);
                for sex in SEXES {
                    weighed.push(finder.tables(source, sex, notices)?);
                }
                let description = finder.description(source);
                if !sources.contains(&description) {
                    sources.push(description);
                }
            }
        }
        if owners.len() == 1 {
            owners = vec![whole];
        }
        notices.extend(finder.unused_files(positions.keys().any(|source| matches!(source, Source::Given(_)))));

        let files = finder.given.iter().flat_map(|given| given.file_names(data)).collect::<Vec<_>>().join(", ");
        let too_coarse = || notice!("ahead-table-ages").in_file(&files);
        let allowed = |(table, _): &(LifeTable, f64)| usize::from(table.years_lived().open_from().unwrap_or(0) / 5) + 1;
        let groups = weighed.iter().flatten().map(allowed).fold(most_groups, usize::min);
        if groups < FEWEST_GROUPS {
            return Err(too_coarse());
        }
        let mut lived = Vec::new();
        for tables in &weighed {
            for age in ladder(groups) {
                let part = |(table, weight): &(LifeTable, f64)| {
                    Some(weight * table.years_lived().sum(age)? / table.rows()[0].survivors)
                };
                lived.push(tables.iter().map(part).sum::<Option<f64>>().ok_or_else(too_coarse)?);
            }
        }
        Ok(Self { tables: LifeTables { owners, lived: People::new(groups, lived) }, of_region, groups, sources })
    }
}

impl Finder<'_> {
    fn source(&self, region: RegionId, whole: RegionId) -> Result<Source, Notice> {
        if self.settings.mortality.survival == Survival::Model {
            return Ok(Source::Model);
        }
        if let Some(owner) = self.given.as_ref().and_then(|given| given.owner(self.data, region)) {
            return Ok(Source::Given(owner));
        }
        let told = self.told.clone()?;
        match (told.countries.of(self.data, region), &self.given) {
            (Some(_), _) => Ok(Source::Country(if told.is_each() { region } else { whole })),
            (None, Some(given)) => {
                Err(notice!("mortality-region-missing").region(self.data.label(region)).in_file(given.name(self.data)))
            }
            (None, None) => Err(notice!("ahead-needs-mortality")),
        }
    }

    /// Each with its share of the years between the censuses.
    fn tables(&self, source: Source, sex: Sex, notices: &mut Vec<Notice>) -> Result<Vec<(LifeTable, f64)>, Notice> {
        let table = match (source, &self.given) {
            (Source::Given(owner), Some(given)) => return self.given_tables(given, owner, sex, notices),
            (Source::Country(region), _) => {
                let country = self.told.clone()?.countries.of(self.data, region);
                let interval = Interval { between: self.between, years: self.between.period.years() };
                country_table(
                    country.ok_or_else(|| notice!("ahead-needs-mortality"))?,
                    Scope::period(region, sex),
                    interval,
                )?
            }
            _ => self.settings.mortality.model_table(sex, notices)?,
        };
        Ok(vec![(table, 1.0)])
    }

    fn given_tables(
        &self,
        given: &Given,
        owner: RegionId,
        sex: Sex,
        notices: &mut Vec<Notice>,
    ) -> Result<Vec<(LifeTable, f64)>, Notice> {
        let (data, mut tables) = (self.data, Vec::new());
        for (id, weight) in given.serving(data, owner, sex, self.between) {
            if given.is_ratios(data, id) {
                return Err(given.about(data, id, notice!("ahead-table-ages")));
            }
            let (table, mut more) = given.life_table(data, id, &self.settings.mortality)?;
            if id.sex != sex {
                more.push(given.about(data, id, notice!("mortality-both-sexes")));
            }
            if self.between.is_far_from(id.when) {
                more.push(given.about(data, id, notice!("ahead-table-far").text("period", self.between.period)));
            }
            more.retain(|notice| !notices.iter().any(|said| said.cause().is_like(notice.cause())));
            notices.extend(more);
            tables.push((table, weight));
        }
        if tables.is_empty() {
            let notice = notice!("mortality-sex-missing").region(data.label(owner)).sex(sex);
            return Err(notice.text("period", self.between.period).in_file(given.name(data)));
        }
        Ok(tables)
    }

    fn description(&self, source: Source) -> Notice {
        let country = |region| self.told.as_ref().ok().filter(|told| !told.is_each())?.countries.of(self.data, region);
        match (source, &self.given) {
            (Source::Given(_), Some(given)) => {
                let notice = if given.kind == Kind::Deaths { notice!("basis-deaths") } else { notice!("basis-table") };
                notice.list("files", given.file_names(self.data))
            }
            (Source::Country(region), _) => match country(region) {
                Some(country) => notice!("basis-country").term("country", country.term()),
                None => notice!("basis-each-country"),
            },
            _ => model_description(&self.settings.mortality),
        }
    }

    fn unused_files(&self, uses_given: bool) -> Option<Notice> {
        let is_unused = |other: &Given| !uses_given || self.given.as_ref() != Some(other);
        let others = mortality::alternatives(self.data).into_iter().filter(is_unused);
        let files: Vec<String> = others.flat_map(|given| given.file_names(self.data)).collect();
        (!files.is_empty()).then(|| notice!("ahead-mortality-unused").list("files", files))
    }
}
