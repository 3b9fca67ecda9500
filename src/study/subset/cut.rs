//! One region's figures, with what the rest of the study adds to them.

use std::sync::Arc;

use super::{CENSUS_RATIOS_FILE, GUESSED_RATIOS_FILE, MORTALITY, MOST_CENSUSES};
use crate::model::{Content, Kind, Measure, Region, RegionId, Series, Table, When};
use crate::study::age_projection::{Base, Model};
use crate::study::country::Countries;
use crate::study::data::Data;
use crate::study::net::{Basis, Estimate};
use crate::study::selection::View;
use crate::study::{Input, Study, Survival};

const APPLIED_RATIOS_FILE: &str = "applied-survival-ratios.csv";

/// How much of a region's files goes along.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Load {
    /// Without the life tables that are not in use, and the years of a series that are not on show.
    Needed,
    /// The censuses on show, with the survival ratios that were applied in place of any file of mortality.
    Ratios,
    Everything,
}

#[doc(hidden)]
impl Study {
    pub(super) fn cut(&self, data: &Data, region: RegionId, estimate: Option<&Estimate>, load: Load) -> Self {
        let in_use = match estimate.map(Estimate::basis) {
            Some(Basis::Given(given)) => given.file_names(data),
            _ => Vec::new(),
        };
        let is_idle = |input: &Input, kind: Kind| match load {
            Load::Needed => MORTALITY[..2].contains(&kind) && !in_use.iter().any(|name| name == input.name()),
            Load::Ratios => MORTALITY.contains(&kind),
            Load::Everything => false,
        };
        let is_series = data.census_years().len() > MOST_CENSUSES;
        let period =
            estimate.map(Estimate::period).filter(|_| load == Load::Ratios || (load == Load::Needed && is_series));
        let is_on_show =
            |series: &Series| period.is_none_or(|own| [own.from, own.to].map(Some).contains(&series.when.year()));
        let mut parts: Vec<RegionId> = data.parts(region).collect();
        // A parent's own censuses stand in for its members' where those fall short.
        let has_own = !data.members(region).is_empty() && data.of(region, Kind::Population).next().is_some();
        if has_own {
            parts.push(region);
        }
        let owner = |part: &RegionId| estimate?.survivorship().owner(*part).ok();
        let mortality_owners: Vec<RegionId> = parts.iter().filter_map(owner).collect();
        let cut = |(at, input): (usize, &Arc<Input>)| {
            let table = input.table().filter(|table| !is_idle(input, table.kind))?;
            let is_wanted = |series: &Series| {
                if table.kind == Kind::Population && !is_on_show(series) {
                    return false;
                }
                let own = |index: u32| parts.contains(&data.id(at, index));
                let serves =
                    mortality_owners.contains(&data.id(at, series.region)) || table.region(series).name.is_empty();
                if has_own && table.kind == Kind::Population {
                    let is_its_year = data.of(region, table.kind).any(|(_, own)| own.when.year() == series.when.year());
                    return own(series.region) && is_its_year == (data.id(at, series.region) == region);
                }
                own(series.region) || series.origin.is_some_and(own) || (serves && table.kind != Kind::Population)
            };
            let kept: Vec<usize> = (0..table.series.len()).filter(|at| is_wanted(&table.series[*at])).collect();
            let mut cut = Input::new(input.name(), Content::Table(keep(table, &kept)?));
            cut.hand = input.hand.within(&kept);
            Some(Arc::new(cut))
        };
        let mut study =
            Self { inputs: self.inputs.iter().enumerate().filter_map(cut).collect(), sample: None, ..self.clone() };
        study.drop_idle_sources();
        study.countries.retain(|(code, _)| parts.iter().any(|part| data.code(*part) == Some(code)));
        study.settings.zones.clear();
        study.settings.reference = None;
        study.selection.compared.clear();
        (study.selection.level, study.selection.within) = (None, None);
        // Alone, a namesake has a shorter key.
        let alone = study.data().unwrap_or_default();
        if !data.members(region).is_empty() {
            let counted = alone.regions().filter(|own| alone.of(*own, Kind::Population).next().is_some());
            let members = alone.finest().iter().copied().chain(counted.filter(|own| !alone.finest().contains(own)));
            study.settings.zones =
                members.map(|own| (alone.key(own).to_owned(), data.label(region).to_owned())).collect();
        }
        let key = match alone.finest() {
            [only] if study.settings.zones.is_empty() => alone.key(*only),
            _ => data.label(region),
        };
        study.selection.region = study.selection.region.and(Some(key.to_owned()));
        if let Some(estimate) = estimate {
            study.keep_the_rest(estimate, region);
            study.keep_the_area(estimate, region, key);
            if let (Load::Ratios, Some(file)) = (load, in_use.first()) {
                // Ratios that came along before still say by their name what they are.
                let is_kept = [CENSUS_RATIOS_FILE, GUESSED_RATIOS_FILE].contains(&file.as_str());
                let name = if is_kept { file } else { APPLIED_RATIOS_FILE };
                study.keep_the_ratios(estimate, region, name);
                study.set_source(name, self.source_of(file).unwrap_or_default());
            }
        }
        study
    }

    /// A region's projection depends on the others, so they come along as one, unless the study is not about that.
    fn keep_the_rest(&mut self, estimate: &Estimate, region: RegionId) {
        if !self.is_projected() {
            return;
        }
        let mut settings = estimate.chosen().clone();
        settings.age_projection.model = Model::CohortChange;
        let base = Base::on_show(estimate.aligned().data.clone(), &settings, &self.selection);
        self.settings.age_projection.rest = base.ok().and_then(|base| base.rest(region));
    }

    /// Whether the user has turned to projections.
    pub fn is_projected(&self) -> bool {
        self.selection.view == View::Projection || self.settings.age_projection != Default::default()
    }

    fn keep_the_ratios(&mut self, estimate: &Estimate, region: RegionId, file: &str) {
        self.inputs.push(Arc::new(Input::new(file, Content::Table(ratios(estimate, region)))));
        self.settings.mortality.survival = Survival::Best;
        self.settings.mortality.file = Some(file.to_owned());
    }

    fn keep_the_area(&mut self, estimate: &Estimate, region: RegionId, key: &str) {
        let file = match estimate.basis() {
            Basis::Census => Some(CENSUS_RATIOS_FILE),
            Basis::Atlas(Countries::Unknown) => Some(GUESSED_RATIOS_FILE),
            _ => None,
        };
        if let Some(file) = file {
            self.keep_the_ratios(estimate, region, file);
        }
        if let Some(told) = estimate.told() {
            let area = estimate.area(region).filter(|area| area.region != region);
            self.settings.recommended.kept_area = area.map(|area| area.keep(estimate.period(), key));
            self.settings.recommended.country = Some(told.countries.name().to_owned());
        }
    }
}

/// The series at these positions, with only the regions that they use; `None` if there are none.
pub fn keep(table: &Table, kept: &[usize]) -> Option<Table> {
    let (mut old_positions, mut series) = (Vec::new(), Vec::new());
    let mut renumber = |old: u32| {
        if !old_positions.contains(&old) {
            old_positions.push(old);
        }
        old_positions.iter().position(|known| *known == old).unwrap_or(0) as u32
    };
    for own in kept.iter().map(|at| &table.series[*at]) {
        series.push(Series { region: renumber(own.region), origin: own.origin.map(&mut renumber), ..own.clone() });
    }
    let regions = old_positions.iter().map(|old| table.regions[*old as usize].clone()).collect();
    (!series.is_empty()).then(|| Table { kind: table.kind, regions, sheets: table.sheets.clone(), series })
}

fn ratios(estimate: &Estimate, region: RegionId) -> Table {
    let of_sex = |&sex| {
        let values = estimate.ratios(region, sex)?.clone();
        let when = When::Period(estimate.period());
        Some(Series {
            measure: Measure::SurvivalRatio,
            region: 0,
            origin: None,
            when,
            sex,
            values,
            unknown: 0.0,
            cells: Vec::new(),
        })
    };
    let regions = vec![Region::default()];
    Table {
        kind: Kind::SurvivalRatios,
        regions,
        sheets: Vec::new(),
        series: estimate.sexes().iter().filter_map(of_sex).collect(),
    }
}
