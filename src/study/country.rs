//! Which country a study is of.

use std::collections::{BTreeMap, BTreeSet};

use super::data::Data;
use super::regions::{name_key, people};
use super::{Input, RecommendedSettings};
use crate::atlas::places::{self, Places};
use crate::atlas::{Country, files};
use crate::model::{Kind, Notice, RegionId, Role, only};

/// The settings for regions that are each a country, and for no country at all.
pub const EACH: &str = "each";
pub const NONE: &str = "none";
/// Regions are countries if this share of them bear a country's name.
const MOSTLY: f64 = 0.7;
/// A country is told by names if this share of a file's people live in places that it has.
const RECOGNISED: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Countries {
    One(Country),
    /// Each region is a country.
    Each,
    Unknown,
}

impl Countries {
    pub fn of(self, data: &Data, region: RegionId) -> Option<Country> {
        match self {
            Self::One(country) => Some(country),
            Self::Each if data.is_of_atlas => Country::with_code(data.code(region)?),
            Self::Each => country_called(data.key(region)).or_else(|| Country::with_code(data.key(region))),
            Self::Unknown => None,
        }
    }

    /// As the setting names it.
    pub fn name(self) -> &'static str {
        match self {
            Self::One(country) => country.code(),
            Self::Each => EACH,
            Self::Unknown => NONE,
        }
    }

    pub fn from_name(name: &str) -> Result<Self, Notice> {
        Ok(match name.to_lowercase().as_str() {
            EACH => Self::Each,
            NONE => Self::Unknown,
            _ => Self::One(Country::find(name)?),
        })
    }
}

/// A label may end in a code or a remark, in brackets.
fn country_called(label: &str) -> Option<Country> {
    Country::named(label).or_else(|| Country::named(label.split_once('(')?.0))
}

/// Who told the country.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Teller {
    User,
    Titles,
    Names,
    Nobody,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Told {
    pub countries: Countries,
    pub by: Teller,
}

impl Told {
    /// The user's choice; else what the censuses' titles and names say, if they agree.
    pub fn new(data: &Data, settings: &RecommendedSettings) -> Result<Self, Notice> {
        if let Some(chosen) = &settings.country {
            return Ok(Self { countries: Countries::from_name(chosen)?, by: Teller::User });
        }
        if let Some(told) = data.told.get() {
            return Ok(*told);
        }
        let told = Self::by_files(data)?;
        Ok(*data.told.get_or_init(|| told))
    }

    fn by_files(data: &Data) -> Result<Self, Notice> {
        let is_country = |unit: &&RegionId| data.parts(**unit).all(|part| country_called(data.key(part)).is_some());
        let (units, needed) = (data.all_units(), ((MOSTLY * data.all_units().len() as f64).ceil() as usize).max(2));
        let mut others = units.iter().filter(|unit| !is_country(unit));
        if units.len().checked_sub(needed).is_some_and(|spare| others.nth(spare).is_none()) {
            return Ok(Self { countries: Countries::Each, by: Teller::Names });
        }
        let places = Places::load(name_key)?;
        let censuses = || data.inputs().iter().filter(|input| input.is(Kind::Population));
        let in_titles: BTreeSet<Country> = censuses().filter_map(|input| input.findings().country).collect();
        let by_names: Vec<BTreeSet<Country>> =
            censuses().map(|input| likely_countries(input, &places)).filter(|likely| !likely.is_empty()).collect();
        let fits_names = |country: &&Country| by_names.iter().all(|likely| likely.contains(country));
        let (country, by) = match by_names.first() {
            Some(likely) if in_titles.is_empty() => (only(likely.iter().filter(fits_names)), Teller::Names),
            _ => (only(in_titles.iter()).filter(fits_names), Teller::Titles),
        };
        Ok(match country {
            Some(country) => Self { countries: Countries::One(*country), by },
            None => Self { countries: Countries::Unknown, by: Teller::Nobody },
        })
    }

    pub fn is_each(self) -> bool {
        self.countries == Countries::Each
    }

    pub fn is_known(self) -> bool {
        self.countries != Countries::Unknown
    }

    /// Names the country and who told it, or asks for it.
    pub fn description(self) -> Notice {
        let notice = match (self.countries, self.by) {
            (Countries::Each, _) => return notice!("told-each"),
            (Countries::Unknown, Teller::User) => return notice!("told-none"),
            (Countries::Unknown, _) => return notice!("told-by-nobody"),
            (_, Teller::Titles) => notice!("told-by-titles"),
            (_, Teller::Names) => notice!("told-by-names"),
            _ => notice!("told-by-user"),
        };
        match self.countries {
            Countries::One(country) => notice.term("country", country.term()),
            _ => notice,
        }
    }
}

/// The countries in whose places most of a census's people live, going by its regions or by their parents.
fn likely_countries(input: &Input, places: &Places) -> BTreeSet<Country> {
    let Some(table) = input.table() else { return BTreeSet::new() };
    let mut people = people(input);
    for &(region, parent) in input.parents().iter().filter(|(_, parent)| *parent as usize >= table.regions.len()) {
        people[parent as usize] += people[region as usize];
    }
    let units = table.regions.iter().zip(&people).filter(|(region, _)| region.role == Role::Unit);
    let everyone: f64 = units.map(|(_, people)| people).sum();
    let mut recognised: BTreeMap<Country, f64> = BTreeMap::new();
    for (region, people) in table.regions.iter().chain(input.bare_parents()).zip(&people) {
        for country in places.countries_of(&name_key(&region.name), *people) {
            *recognised.entry(country).or_default() += people;
        }
    }
    recognised.into_iter().filter(|(_, people)| *people >= RECOGNISED * everyone).map(|(country, _)| country).collect()
}

/// The files of the atlas that the recommended recipe still lacks. Once they have come it may lack others.
pub fn missing_files(data: &Data, settings: &RecommendedSettings) -> Vec<&'static str> {
    let mut wanted: Vec<&str> = match Told::new(data, settings) {
        Ok(told) => {
            let regions = data.all_units().iter().flat_map(|unit| data.parts(*unit));
            regions.filter_map(|region| told.countries.of(data, region)).map(Country::code).collect()
        }
        Err(_) => vec![places::FILE],
    };
    wanted.dedup();
    wanted.retain(|name| files::text(name).is_err());
    wanted
}
