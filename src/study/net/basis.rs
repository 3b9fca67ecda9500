//! The source of survival that a study's files and settings come to.

use super::align::Aligned;
use crate::model::{Kind, Notice, RegionId};
use crate::study::country::Countries;
use crate::study::mortality::{self, Given};
use crate::study::subset::{CENSUS_RATIOS_FILE, GUESSED_RATIOS_FILE};
use crate::study::{Mortality, Survival};

#[derive(Clone, Debug, PartialEq)]
pub enum Basis {
    Given(Given),
    Census,
    Model,
    /// The UN's table of the country, or where that is unknown a model fitted to the old cohorts.
    Atlas(Countries),
}

impl Basis {
    /// `countries` are those of the recommended recipe. The notice says why a file that was given cannot serve.
    pub fn choose(
        aligned: &Aligned,
        settings: &Mortality,
        countries: Option<Countries>,
    ) -> Result<(Self, Option<Notice>), Notice> {
        let (data, coverage) = (&aligned.data, &aligned.coverage);
        let mut alternatives = mortality::alternatives(data);
        // Ratios that came along with a link to one region are of one recipe only.
        let of_other_recipe = if countries.is_some() { CENSUS_RATIOS_FILE } else { GUESSED_RATIOS_FILE };
        alternatives.retain(|given| given.name(data) != of_other_recipe);
        if countries == Some(Countries::Each) {
            // The UN's table of a country is nearer than the user's table of another.
            alternatives = alternatives.into_iter().map(|given| given.without_borrowing(data)).collect();
        }
        let serving = || alternatives.iter().filter(|given| lack(aligned, given).is_none());
        let chosen = serving().find(|given| Some(given.name(data)) == settings.file.as_deref());
        let given = chosen.or_else(|| serving().next()).cloned();
        let unused = alternatives.first().and_then(|given| lack(aligned, given));
        match (settings.survival, given, countries) {
            (Survival::Model, ..) => Ok((Self::Model, None)),
            (Survival::Census, _, None) if coverage.allows_census_survival() => Ok((Self::Census, None)),
            (Survival::Census, _, None) => Err(notice!("census-survival-alone")),
            (_, Some(given), _) => Ok((Self::Given(given), None)),
            (Survival::Table, None, _) => Err(unused.unwrap_or_else(|| notice!("mortality-none"))),
            (_, None, Some(countries)) => Ok((Self::Atlas(countries), unused)),
            (_, None, None) if coverage.allows_census_survival() => Ok((Self::Census, unused)),
            (_, None, None) => Ok((Self::Model, unused)),
        }
    }

    /// Names the source, to stand beside the result.
    pub fn description(&self, aligned: &Aligned, settings: &Mortality) -> Notice {
        let Aligned { data, coverage, .. } = aligned;
        match (self, coverage.reference) {
            (Self::Model, _) => model_description(settings),
            (Self::Census, Some(RegionId::EVERYONE)) => notice!("basis-census-everyone"),
            (Self::Census, Some(reference)) => notice!("basis-census-reference").region(data.label(reference)),
            (Self::Census, None) => notice!("basis-census-sum").count("regions", coverage.regions.len()),
            (Self::Atlas(Countries::One(country)), _) => notice!("basis-country").term("country", country.term()),
            (Self::Atlas(Countries::Each), _) => notice!("basis-each-country"),
            (Self::Atlas(Countries::Unknown), _) => notice!("basis-guess"),
            (Self::Given(given), _) => match given.kind {
                Kind::SurvivalRatios => notice!("basis-ratios"),
                Kind::Deaths => notice!("basis-deaths"),
                _ => notice!("basis-table"),
            }
            .list("files", given.file_names(data)),
        }
    }
}

pub fn model_description(settings: &Mortality) -> Notice {
    let notice = match settings.child_mortality {
        Some([men, women]) => {
            notice!("basis-model-child").number("men", 1000.0 * men, 1).number("women", 1000.0 * women, 1)
        }
        None => {
            let [men, women] = settings.life_expectancy;
            notice!("basis-model").number("men", men, 2).number("women", women, 2)
        }
    };
    notice.term("family", Notice::of(settings.family))
}

/// What keeps a file from serving the censuses.
fn lack(aligned: &Aligned, given: &Given) -> Option<Notice> {
    let Aligned { data, coverage, period, interval, .. } = aligned;
    let notice = match coverage.regions.iter().find_map(|region| given.owner(data, *region)) {
        None => notice!("mortality-unused-regions"),
        Some(owner) => {
            let is_lacking = |sex: &&_| given.serving(data, owner, **sex, interval.between).is_empty();
            notice!("mortality-unused").sex(*coverage.sexes.iter().find(is_lacking)?).text("period", period)
        }
    };
    Some(notice.in_file(given.name(data)))
}
