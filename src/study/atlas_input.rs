//! A study of whole countries, which needs no file: its populations are the UN's.

use super::country::EACH;
use super::curves::Shape;
use super::{Counts, Input, Recipe, Study};
use crate::atlas::{Country, Figures};
use crate::model::{Content, Date, Kind, Measure, Notice, Region, Series, Sex, Table, When};

/// The later ones are projections.
const LAST_YEAR: i16 = 2020;
const NAME: &str = "World Population Prospects 2024";

#[doc(hidden)]
impl Study {
    /// Each country comes with what it is to be called.
    pub fn of_countries(countries: impl IntoIterator<Item = (Country, String)>) -> Self {
        let mut study = Self::default();
        study.settings.recipe = Recipe::Recommended;
        study.settings.curves.shape = Shape::Readable;
        study.settings.recommended.counts = Counts::Register;
        study.settings.recommended.country = Some(EACH.to_owned());
        for (country, name) in countries {
            study.add_country(country, name);
        }
        study
    }

    /// Those whose populations are the UN's.
    pub fn countries(&self) -> impl Iterator<Item = (Country, &str)> {
        self.countries.iter().filter_map(|(code, name)| Some((Country::with_code(code)?, name.as_str())))
    }

    pub fn is_of_countries(&self) -> bool {
        !self.countries.is_empty()
    }

    /// The first stays on show, and the others are compared with it.
    pub fn add_country(&mut self, country: Country, name: String) {
        if self.countries().any(|(own, _)| own == country) {
            return;
        }
        if let Some((_, first)) = self.countries.first() {
            self.selection.region.get_or_insert_with(|| first.clone());
        }
        self.countries.push((country.code().to_owned(), name));
    }

    /// The last one stays.
    pub fn remove_country(&mut self, name: &str) {
        if self.countries.len() > 1 {
            self.countries.retain(|(_, own)| own != name);
        }
        if self.selection.region.as_deref() == Some(name) {
            self.selection.region = self.countries.first().map(|(_, first)| first.clone());
        }
    }

    /// For a reader of another language.
    pub fn rename_countries(&mut self, called: &dyn Fn(Country) -> String) {
        for (code, name) in &mut self.countries {
            let Some(new) = Country::with_code(code).map(called) else { continue };
            let chosen = self.selection.region.iter_mut().chain(&mut self.selection.compared);
            let members = self.settings.zones.iter_mut().map(|(member, _)| member);
            for own in chosen.chain(members).filter(|own| *own == name) {
                own.clone_from(&new);
            }
            *name = new;
        }
    }

    /// Their populations as one more file.
    pub(super) fn atlas_input(&self) -> Result<Input, Notice> {
        let mut table = Table { kind: Kind::Population, regions: Vec::new(), sheets: Vec::new(), series: Vec::new() };
        for (code, name) in &self.countries {
            let snapshots =
                Figures::of(Country::find(code)?).map_err(|_| notice!("atlas-unreachable").region(name))?.snapshots;
            for snapshot in snapshots.iter().filter(|snapshot| snapshot.year <= LAST_YEAR) {
                table.series.extend([Sex::Male, Sex::Female].map(|sex| Series {
                    measure: Measure::Population,
                    region: table.regions.len() as u32,
                    origin: None,
                    when: When::Day(Date::mid_year(snapshot.year)),
                    sex,
                    values: snapshot.people(sex),
                    unknown: 0.0,
                    cells: Vec::new(),
                }));
            }
            table.regions.push(Region { code: Some(code.clone()), ..Region::named(name) });
        }
        Ok(Input::new(NAME, Content::Table(table)))
    }
}
