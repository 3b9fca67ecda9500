//! A study's origin-destination matrix.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::Estimate;
use super::data::Data;
use crate::methods::flows::{Matrix, SystemIndices};
use crate::methods::statistics::{correlation, order, order_by};
use crate::model::{Kind, Measure, Notice, Period, RegionId, Role, Scope, Series, Sex, Table, When};

/// A matrix is dense, so its memory grows with the square of this.
const MOST_REGIONS: usize = 6000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FlowSettings {
    /// The file to use, where there are several.
    pub file: Option<String>,
    /// Whether origins and destinations are swapped from how the file was read.
    pub transposed: bool,
    /// Whether people of unspecified origin are spread in proportion.
    pub spread_unspecified: bool,
    /// The first age of the only group to count; none for all ages.
    pub age: Option<u16>,
}

pub struct Flows {
    pub file: String,
    pub when: When,
    pub sex: Sex,
    /// In the matrix's order, zones in place of their members.
    pub regions: Vec<RegionId>,
    pub matrix: Matrix,
    /// Each region's arrivals from abroad, and of unspecified origin.
    pub abroad: Vec<f64>,
    pub unspecified: Vec<f64>,
}

/// The chosen file, or else all, by name.
fn tables<'a>(data: &'a Data, settings: &FlowSettings) -> Vec<(usize, &'a Table)> {
    let all: Vec<_> = data.tables(Kind::Flows).collect();
    let name = |at: usize| data.inputs()[all[at].0].name();
    match (0..all.len()).find(|at| Some(name(*at)) == settings.file.as_deref()) {
        Some(chosen) => vec![all[chosen]],
        None => order_by(all.len(), &|one, other| name(one).cmp(name(other))).into_iter().map(|at| all[at]).collect(),
    }
}

/// Names the files whose flows are not used: all but the chosen one, and any with the time and sex of one before it.
pub fn repeated_files(data: &Data, settings: &FlowSettings) -> Option<Notice> {
    let (mut seen, mut used) = (HashSet::new(), Vec::new());
    for (input, table) in tables(data, settings) {
        let own: HashSet<(When, Sex)> = table.series.iter().map(|series| (series.when, series.sex)).collect();
        if own.is_disjoint(&seen) {
            used.push(data.inputs()[input].name());
        }
        seen.extend(own);
    }
    let mut files = data.file_names(Kind::Flows);
    files.retain(|name| !used.contains(&name.as_str()));
    (!files.is_empty()).then(|| notice!("flows-repeated").list("files", files))
}

/// The flows of one time, by their file and that time.
pub fn name_of(data: &Data, settings: &FlowSettings, when: When) -> String {
    let holder =
        tables(data, settings).into_iter().find(|(_, table)| table.series.iter().any(|series| series.when == when));
    format!("{} {when}", holder.map_or("", |(input, _)| data.inputs()[input].name())).trim().to_owned()
}

/// The year in which the flows of a time end.
pub fn end_year(when: When) -> Option<i16> {
    match when {
        When::Period(period) => Some(period.to),
        when => when.year(),
    }
}

/// The times that the flows refer to, earliest first.
pub fn times(data: &Data, settings: &FlowSettings) -> Vec<When> {
    let mut times = Vec::new();
    for series in tables(data, settings).iter().flat_map(|(_, table)| &table.series) {
        if let Err(at) = times.binary_search(&series.when) {
            times.insert(at, series.when);
        }
    }
    times
}

/// The time of the flows that end nearest to a year, with notices of those that are then not used.
pub(super) fn nearest(
    data: &Data,
    settings: &FlowSettings,
    year: i16,
    notices: &mut Vec<Notice>,
) -> Result<When, Notice> {
    let times = times(data, settings);
    // Flows without a date serve only where none has one.
    let distance = |when: &&When| end_year(**when).map_or(u16::MAX, |end| end.abs_diff(year));
    let when = *times.iter().min_by_key(distance).ok_or_else(|| notice!("flows-none"))?;
    let others: Vec<String> =
        times.iter().filter(|own| **own != when).map(|own| name_of(data, settings, *own)).collect();
    if !others.is_empty() {
        notices.push(notice!("projection-flows-chosen").text("when", when).text("year", year).list("others", others));
    }
    notices.extend(repeated_files(data, settings));
    Ok(when)
}

/// The sexes that the flows can be shown for.
pub fn sexes(data: &Data, settings: &FlowSettings) -> Vec<Sex> {
    sexes_where(data, settings, |_| true)
}

#[cfg(not(target_arch = "wasm32"))]
pub fn sexes_at(data: &Data, settings: &FlowSettings, when: When) -> Vec<Sex> {
    sexes_where(data, settings, |own| own == when)
}

fn sexes_where(data: &Data, settings: &FlowSettings, is_time: impl Fn(When) -> bool) -> Vec<Sex> {
    let tables = tables(data, settings);
    let has = |sex| {
        tables.iter().flat_map(|(_, table)| &table.series).any(|series| series.sex == sex && is_time(series.when))
    };
    Sex::ALL.into_iter().filter(|sex| has(*sex) || (*sex == Sex::Both && has(Sex::Male) && has(Sex::Female))).collect()
}

/// The age groups that the flows are given by; none if they are not by age.
pub fn ages(data: &Data, settings: &FlowSettings) -> Vec<crate::model::AgeGroup> {
    let tables = tables(data, settings);
    let all = tables.iter().flat_map(|(_, table)| &table.series).map(|series| series.values.ages());
    all.max_by_key(|ages| ages.len()).filter(|ages| ages.len() > 1).map_or(Vec::new(), |ages| ages.to_vec())
}

/// Origin, destination and series.
pub(super) type Flow<'a> = (RegionId, RegionId, &'a Series);

/// One sex's flows at one time. Both sexes are their own series, else each sex's.
pub(super) fn cells<'a>(
    data: &'a Data,
    settings: &FlowSettings,
    when: When,
    sex: Sex,
) -> Option<(usize, Vec<Flow<'a>>)> {
    let tables = tables(data, settings);
    let of_sex = |sex: Sex| {
        let wanted =
            move |series: &&Series| series.sex == sex && series.when == when && series.measure == Measure::Migrants;
        let &(input, table) = tables.iter().find(|(_, table)| table.series.iter().any(|series| wanted(&series)))?;
        let cell = |series: &'a Series| {
            let (origin, destination) = (data.id(input, series.origin?), data.id(input, series.region));
            let between_regions = data.is_place(origin);
            Some(if settings.transposed && between_regions {
                (destination, origin, series)
            } else {
                (origin, destination, series)
            })
        };
        Some((input, table.series.iter().filter(wanted).filter_map(cell).collect::<Vec<_>>()))
    };
    of_sex(sex).or_else(|| {
        let ((input, men), (_, women)) = (of_sex(Sex::Male).filter(|_| sex == Sex::Both)?, of_sex(Sex::Female)?);
        Some((input, [men, women].concat()))
    })
}

impl Flows {
    /// The flows of a period, or else the latest.
    pub fn of_period(data: &Data, settings: &FlowSettings, period: Option<Period>, sex: Sex) -> Result<Self, Notice> {
        let times = times(data, settings);
        let when = period.map(When::Period).filter(|when| times.contains(when)).or(times.last().copied());
        Self::new(data, settings, when.ok_or_else(|| notice!("flows-none"))?, sex)
    }

    /// The regions that are not on show are one, so that each of the others keeps all its moves.
    pub fn new(data: &Data, settings: &FlowSettings, when: When, sex: Sex) -> Result<Self, Notice> {
        let shown = |region| if data.is_shown(region) { region } else { RegionId::ELSEWHERE };
        Self::between(data, settings, (when, sex), &|region| shown(data.unit_of(region)))
    }

    /// Between the regions that `unit_of` puts those of the file in.
    pub(super) fn between(
        data: &Data,
        settings: &FlowSettings,
        (when, sex): (When, Sex),
        unit_of: &dyn Fn(RegionId) -> RegionId,
    ) -> Result<Self, Notice> {
        let missing = || notice!("flows-sex-missing").sex(sex).in_file(&data.file_names(Kind::Flows).join(", "));
        let (input, cells) = cells(data, settings, when, sex).ok_or_else(missing)?;
        let file = data.inputs()[input].name().to_owned();
        let (mut regions, mut positions) = (Vec::new(), HashMap::new());
        let own_regions = data.inputs()[input].table().map_or(0, |table| table.regions.len() as u32);
        let all = (0..own_regions)
            .map(|region| data.id(input, region))
            .chain(cells.iter().flat_map(|(origin, destination, _)| [*origin, *destination]));
        for region in all.filter(|region| data.is_place(*region)).map(unit_of) {
            positions.entry(region).or_insert_with(|| {
                regions.push(region);
                regions.len() - 1
            });
        }
        if regions.len() > MOST_REGIONS {
            return Err(notice!("flows-too-many")
                .count("regions", regions.len())
                .count("limit", MOST_REGIONS)
                .in_file(&file));
        }
        let (count, zeros) = (regions.len(), vec![0.0; regions.len()]);
        let mut flows =
            Self { file, when, sex, regions, matrix: Matrix::new(count), abroad: zeros.clone(), unspecified: zeros };
        let has_stayers = cells.iter().any(|(origin, destination, _)| origin == destination);
        let age = settings.age.filter(|start| ages(data, settings).iter().any(|age| age.start() == *start));
        for (origin, destination, series) in cells {
            let people = match age {
                Some(start) => {
                    series.values.iter().find(|(age, _)| age.start() == start).map_or(0.0, |(_, people)| people)
                }
                None => series.values.total() + series.unknown,
            };
            let Some(&to) = positions.get(&unit_of(destination)).filter(|_| data.is_place(destination)) else {
                continue;
            };
            match (data.region(origin).role, positions.get(&unit_of(origin))) {
                (Role::Abroad, _) => flows.abroad[to] += people,
                (Role::Unspecified, _) => flows.unspecified[to] += people,
                // A move inside a zone is a stay, but makes no diagonal where the file has none.
                (_, Some(&from)) if data.is_place(origin) && (from != to || has_stayers) => {
                    flows.matrix.add(from, to, people)
                }
                _ => {}
            }
        }
        if settings.spread_unspecified {
            flows.spread_unspecified();
        }
        Ok(flows)
    }

    fn spread_unspecified(&mut self) {
        for region in 0..self.regions.len() {
            let exchange = self.matrix.exchange(region);
            let known = exchange.in_migrants + exchange.stayers + self.abroad[region];
            if known > 0.0 {
                let factor = 1.0 + std::mem::take(&mut self.unspecified[region]) / known;
                self.matrix.scale_arrivals(region, factor);
                self.abroad[region] *= factor;
            }
        }
    }

    pub fn position(&self, region: RegionId) -> Option<usize> {
        self.regions.iter().position(|own| *own == region)
    }

    /// The other regions, from the one that this region gains most from to the one that it loses most to.
    pub fn partners(&self, region: usize) -> Vec<usize> {
        let losses: Vec<f64> = (0..self.regions.len())
            .map(|other| self.matrix.flow(region, other) - self.matrix.flow(other, region))
            .collect();
        order(&losses).into_iter().filter(|other| *other != region).collect()
    }

    /// Why the in- and out-migration indices are empty, if they are.
    pub fn stayers_missing(&self) -> Option<Notice> {
        let has_stayers = (0..self.regions.len()).any(|region| self.matrix.flow(region, region) > 0.0);
        (!has_stayers).then(|| notice!("flows-no-stayers").in_file(&self.file))
    }

    /// The system's indices, and a notice of which populations they use.
    pub fn indices(&self, data: &Data) -> (SystemIndices, Notice) {
        let end = end_year(self.when);
        let loaded =
            self.regions.iter().map(|region| population(data, *region, self.sex, end)).collect::<Option<Vec<f64>>>();
        let residents = |region| {
            Some(self.matrix.exchange(region)).filter(|own| own.stayers > 0.0).map(|own| own.stayers + own.in_migrants)
        };
        match (loaded, (0..self.regions.len()).map(residents).collect::<Option<Vec<f64>>>()) {
            (Some(loaded), _) => (self.matrix.indices(Some(&loaded)), notice!("indices-from-files")),
            (None, Some(residents)) => (self.matrix.indices(Some(&residents)), notice!("indices-from-matrix")),
            (None, None) => (self.matrix.indices(None), notice!("indices-without-population")),
        }
    }

    /// The matrix beside a residual estimate, for the regions in both.
    pub fn beside(&self, estimate: &Estimate) -> Option<Comparison> {
        let both = self
            .regions
            .iter()
            .enumerate()
            .filter(|(_, region)| !region.is_sum() && estimate.row(**region, self.sex).is_some());
        let regions: Vec<_> = both
            .map(|(at, &region)| (region, self.matrix.exchange(at).net(), estimate.total(region, self.sex)))
            .collect();
        let (direct, residual): (Vec<f64>, Vec<f64>) =
            regions.iter().map(|(_, direct, residual)| (*direct, *residual)).unzip();
        let same_sign = regions.iter().filter(|(_, direct, residual)| direct * residual > 0.0).count();
        (!regions.is_empty()).then(|| Comparison { correlation: correlation(&direct, &residual), same_sign, regions })
    }
}

pub struct Comparison {
    /// Each region with its net from the matrix and its residual net.
    pub regions: Vec<(RegionId, f64, f64)>,
    pub correlation: Option<f64>,
    pub same_sign: usize,
}

/// A region's people as near to a year as the files have them: from a census, or from a table of totals.
fn population(data: &Data, region: RegionId, sex: Sex, year: Option<i16>) -> Option<f64> {
    let gap = |own: Option<i16>| own.zip(year).map_or(0, |(own, year)| own.abs_diff(year));
    let of_part = |part| {
        let totals = data
            .of(part, Kind::Components)
            .filter(|(_, series)| series.measure == Measure::Population && series.sex == sex);
        let total = totals.min_by_key(|(_, series)| gap(series.when.year())).map(|(_, series)| series.values.total());
        let census = || {
            data.census_years()
                .iter()
                .rev()
                .min_by_key(|own| gap(Some(**own)))
                .and_then(|year| data.count::<f64>(Scope::year(part, sex, *year)))
        };
        total.or_else(|| Some(census()?.total()))
    };
    data.parts(region).map(of_part).sum()
}
