//! A study's regions, projected year by year.

mod components;
mod natural;

use serde::{Deserialize, Serialize};

use super::data::Data;
use super::flows::{self, FlowSettings, Flows};
use crate::methods::flows::Matrix;
use crate::methods::projection::{Rates, Year, step, three_year_mean, yearly_rates};
use crate::methods::statistics::{mean, standard_deviation};
use crate::model::{Kind, Measure, Notice, RegionId, Sex, When};
use components::{base_population, changes, population_in, undated_population};
pub use natural::has_components;

/// Past this many years, fixed rates say little.
const TRUSTED_YEARS: u16 = 10;
pub const MOST_YEARS: u16 = 200;
/// A question on residence five years ago misses repeated and return moves.
const FIVE_YEAR_DIVISOR: f64 = 3.5;
/// No population grows or shrinks by more in a year through births and deaths, or doubles through migration.
const IMPOSSIBLE_RATES: Rates = Rates { natural: 0.1, international: 1.0 };
const UNUSUAL_RATE: f64 = 0.05;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ProjectionSettings {
    /// None for the year that the files suggest.
    pub base_year: Option<i16>,
    pub years: u16,
    /// At least one; the first is the main one.
    pub scenarios: Vec<Scenario>,
}

impl Default for ProjectionSettings {
    fn default() -> Self {
        Self { base_year: None, years: 5, scenarios: vec![Scenario::default()] }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scenario {
    pub name: String,
    /// What turns the matrix's flows into yearly ones. Left at its default, it follows the matrix's period.
    pub divisor: f64,
    /// Whether the default was asked for, and so holds for any period.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub keeps_divisor: bool,
    pub natural: bool,
    pub internal: bool,
    pub international: bool,
    /// Whether each year's rates are the mean of the three before it, projected ones included.
    pub moving_mean: bool,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            name: String::new(),
            divisor: FIVE_YEAR_DIVISOR,
            keeps_divisor: false,
            natural: true,
            internal: true,
            international: true,
            moving_mean: false,
        }
    }
}

impl Scenario {
    /// `None` leaves it to the matrix's period.
    pub fn choose_divisor(&mut self, divisor: Option<f64>) {
        self.divisor = divisor.unwrap_or(FIVE_YEAR_DIVISOR);
        self.keeps_divisor = divisor.is_some();
    }

    pub fn chosen_divisor(&self) -> Option<f64> {
        (self.keeps_divisor || self.divisor != FIVE_YEAR_DIVISOR).then_some(self.divisor)
    }
}

/// What every scenario starts from.
pub struct Start {
    pub year: i16,
    pub regions: Vec<RegionId>,
    /// The positions of those on show. All are projected, since they exchange migrants.
    pub shown: Vec<usize>,
    pub populations: Vec<f64>,
    /// Each region's yearly rates up to the base year, oldest first.
    histories: Vec<Vec<Rates>>,
    flows: Matrix,
    /// The time of the flows, if there are any.
    when: Option<When>,
    /// The positions of those whose files give no such rate, which is then zero.
    lacks_natural: Vec<usize>,
    lacks_international: Vec<usize>,
    files: String,
    pub notices: Vec<Notice>,
}

/// Each projected year, with each region in it.
pub struct Projection {
    pub years: Vec<Vec<Year>>,
    shown: Vec<usize>,
}

/// A projection against a later census.
pub struct Check {
    pub year: i16,
    /// Each region's position, its census and the projection's error as a share of that.
    pub errors: Vec<(usize, f64, f64)>,
    pub mean: f64,
    pub deviation: Option<f64>,
}

/// The last year with births or a rate, else the end of the matrix's period, else the last census.
pub fn suggested_base_year(data: &Data, settings: &FlowSettings) -> Option<i16> {
    let series = data.tables(Kind::Components).flat_map(|(_, table)| &table.series);
    let components =
        series.filter(|series| series.measure != Measure::Population).filter_map(|series| series.when.year()).max();
    let matrix = flows::times(data, settings).into_iter().filter_map(flows::end_year).max();
    components.or(matrix).or(data.census_years().last().copied())
}

impl Start {
    pub fn new(data: &Data, settings: &FlowSettings, base_year: Option<i16>) -> Result<Self, Notice> {
        let files = [Kind::Components, Kind::Population].map(|kind| data.file_names(kind)).concat().join(", ");
        if files.is_empty() {
            return Err(notice!("projection-no-population"));
        }
        let year =
            base_year.or_else(|| suggested_base_year(data, settings)).ok_or_else(|| notice!("projection-no-year"))?;
        let base = |region| data.parts(region).map(|part| base_population(data, part, year)).sum::<Option<f64>>();
        let (regions, populations): (Vec<RegionId>, Vec<f64>) =
            data.free_regions().filter_map(|region| Some((region, base(region)?))).unzip();
        if regions.is_empty() {
            return Err(notice!("projection-year-missing").text("year", year).in_file(&files));
        }
        let lacks_base = |region: &RegionId| {
            let has_figures =
                |part| [Kind::Components, Kind::Population].iter().any(|kind| data.of(part, *kind).next().is_some());
            regions.binary_search(region).is_err() && data.parts(*region).any(has_figures)
        };
        let left_out = data.labels(data.free_regions().filter(lacks_base));
        let mut notices = data.warnings.clone();
        if !left_out.is_empty() {
            notices.push(notice!("projection-left-out").list("regions", left_out).text("year", year).in_file(&files));
        }
        let shown = (0..regions.len()).filter(|at| data.is_shown(regions[*at])).collect();
        let mut start = Self {
            year,
            flows: Matrix::new(0),
            when: None,
            regions,
            shown,
            populations,
            histories: Vec::new(),
            lacks_natural: Vec::new(),
            lacks_international: Vec::new(),
            files: files.clone(),
            notices,
        };
        start.take_flows(data, settings, &files)?;
        start.take_rates(data);
        start.check_rates(data, &files)?;
        Ok(start)
    }

    fn take_flows(&mut self, data: &Data, settings: &FlowSettings, files: &str) -> Result<(), Notice> {
        if !data.has(Kind::Flows) {
            self.notices.push(notice!("projection-no-flows"));
            return Ok(());
        }
        let when = flows::nearest(data, settings, self.year, &mut self.notices)?;
        self.when = Some(when);
        let of_all_ages = FlowSettings { age: None, ..settings.clone() };
        let flows = Flows::between(data, &of_all_ages, (when, Sex::Both), &|region| data.unit_of(region))?;
        let positions: Vec<Option<usize>> =
            flows.regions.iter().map(|region| self.regions.binary_search(region).ok()).collect();
        let without_population =
            flows.regions.iter().zip(&positions).filter(|(_, at)| at.is_none()).map(|(region, _)| *region);
        let without_flows = self.regions.iter().copied().filter(|region| flows.position(*region).is_none());
        let unmatched = data.labels(without_population.chain(without_flows));
        if !unmatched.is_empty() {
            return Err(notice!("projection-regions-differ")
                .list("regions", unmatched)
                .text("files", files)
                .in_file(&flows.file));
        }
        let positions: Vec<usize> = positions.into_iter().flatten().collect();
        self.flows = Matrix::new(self.regions.len());
        flows.matrix.moves().for_each(|(origin, destination, people)| {
            self.flows.add(positions[origin], positions[destination], people)
        });
        Ok(())
    }

    fn take_rates(&mut self, data: &Data) {
        let mut lacking = [Vec::new(), Vec::new()];
        for (at, &region) in self.regions.iter().enumerate() {
            let of_year = |year: i16| {
                let parts = data.parts(region).filter_map(|part| {
                    let people = population_in(data, part, year).or_else(|| base_population(data, part, self.year))?;
                    Some((people, changes(data, part, year, people)))
                });
                let parts: Vec<_> = parts.collect();
                let people = Some(parts.iter().map(|(people, _)| people).sum::<f64>()).filter(|people| *people > 0.0);
                [0, 1].map(|kind| Some(parts.iter().map(|(_, changes)| changes[kind]).sum::<Option<f64>>()? / people?))
            };
            let years = [2, 1, 0].map(|back| of_year(self.year.saturating_sub(back)));
            // A year that lacks a rate takes the mean of the others, which leaves that mean as it is.
            let usual = [0, 1].map(|kind| mean(&years.iter().filter_map(|rates| rates[kind]).collect::<Vec<_>>()));
            (0..2).filter(|kind| usual[*kind].is_none()).for_each(|kind| lacking[kind].push(at));
            let filled = |rates: [Option<f64>; 2], kind: usize| rates[kind].or(usual[kind]).unwrap_or(0.0);
            self.histories
                .push(years.map(|rates| Rates { natural: filled(rates, 0), international: filled(rates, 1) }).into());
        }
        [self.lacks_natural, self.lacks_international] = lacking;
    }

    /// Percentages typed as rates would multiply the population every year.
    fn check_rates(&mut self, data: &Data, files: &str) -> Result<(), Notice> {
        let mut unusual = Vec::new();
        for (region, history) in self.regions.iter().zip(&self.histories) {
            let Rates { natural, international } = three_year_mean(history);
            for (rate, most) in [(natural, IMPOSSIBLE_RATES.natural), (international, IMPOSSIBLE_RATES.international)] {
                if rate.abs() > most {
                    return Err(notice!("projection-rate-impossible")
                        .region(data.label(*region))
                        .number("rate", rate, 4)
                        .in_file(files));
                }
            }
            if natural.abs().max(international.abs()) > UNUSUAL_RATE {
                unusual.push(*region);
            }
        }
        if !unusual.is_empty() {
            let notice = notice!("projection-rate-unusual").share("rate", UNUSUAL_RATE);
            self.notices.push(notice.list("regions", data.labels(unusual)).in_file(files));
        }
        Ok(())
    }

    /// The years that the flows span, if they say.
    fn years_of_flows(&self) -> Option<u16> {
        match self.when? {
            When::Period(period) => Some(period.years().max(1)),
            _ => None,
        }
    }

    /// The scenario's own, or else one on the line from 1 for flows of one year to 3.5 for those of five.
    pub fn divisor(&self, scenario: &Scenario) -> f64 {
        let of_years = |years: u16| 1.0 + (FIVE_YEAR_DIVISOR - 1.0) * f64::from(years - 1) / 4.0;
        scenario.chosen_divisor().or(self.years_of_flows().map(of_years)).unwrap_or(FIVE_YEAR_DIVISOR)
    }

    /// Warnings about the files, the divisor and the length of the projection.
    pub fn warnings(&self, data: &Data, years: u16, scenarios: &[Scenario]) -> Vec<Notice> {
        let mut notices = self.notices.clone();
        for (lacking, notice) in [
            (&self.lacks_natural, notice!("projection-no-natural")),
            (&self.lacks_international, notice!("projection-no-international")),
        ] {
            let names = data.labels(lacking.iter().map(|at| self.regions[*at]));
            if !names.is_empty() {
                notices.push(notice.list("regions", names).in_file(&self.files));
            }
        }
        let assumed = scenarios.iter().find(|own| own.internal && own.chosen_divisor().is_none());
        match (assumed.filter(|_| self.when.is_some()), self.years_of_flows()) {
            (None, _) | (_, Some(5)) => {}
            (Some(scenario), Some(years)) => {
                notices.push(notice!("divisor-by-period").count("years", years.into()).number(
                    "divisor",
                    self.divisor(scenario),
                    3,
                ));
            }
            (Some(_), None) => notices.push(notice!("divisor-assumed").number("divisor", FIVE_YEAR_DIVISOR, 1)),
        }
        if years > TRUSTED_YEARS {
            notices.push(notice!("projection-long").count("years", TRUSTED_YEARS.into()));
        }
        notices
    }

    pub fn project(&self, data: &Data, scenario: &Scenario, years: u16) -> Result<Projection, Notice> {
        if !(1..=MOST_YEARS).contains(&years) || scenario.divisor <= 0.0 {
            return Err(notice!("projection-settings").count("years", MOST_YEARS.into()));
        }
        let migration = if scenario.internal {
            yearly_rates(&self.flows, &self.populations, self.divisor(scenario))
        } else {
            Matrix::new(0)
        };
        let (mut histories, mut populations) = (self.histories.clone(), self.populations.clone());
        let mut projection = Projection { years: Vec::new(), shown: self.shown.clone() };
        for year in 1..=years {
            let switched = |history: &mut Vec<Rates>| {
                let rates = three_year_mean(history);
                if scenario.moving_mean {
                    history.push(rates);
                }
                Rates {
                    natural: rates.natural * f64::from(scenario.natural),
                    international: rates.international * f64::from(scenario.international),
                }
            };
            let next = step(&populations, &histories.iter_mut().map(switched).collect::<Vec<_>>(), &migration);
            let leaving = |at: usize| if at < migration.regions() { migration.exchange(at).out_migrants } else { 0.0 };
            let fails = |at: usize| {
                populations[at] > 0.0
                    && (!(f64::MIN_POSITIVE..1e15).contains(&next[at].population) || (year == 1 && leaving(at) >= 1.0))
            };
            if let Some(at) = (0..next.len()).find(|at| fails(*at)) {
                let notice = notice!("projection-empties")
                    .region(data.label(self.regions[at]))
                    .text("year", i32::from(self.year) + i32::from(year));
                return Err(notice.in_file(&data.file_names(Kind::Components).join(", ")));
            }
            populations = next.iter().map(|year| year.population).collect();
            projection.years.push(next);
        }
        Ok(projection)
    }

    /// The errors at the last projected year that has a census. One without a date stands at the end.
    pub fn check(&self, data: &Data, projection: &Projection) -> Option<Check> {
        let last = projection.years.len();
        (1..=last).rev().find_map(|step| {
            let year = self.year.saturating_add(step as i16);
            let undated = |part| {
                undated_population(data, part, false)
                    .filter(|_| step == last && undated_population(data, part, true).is_some())
            };
            let census = |region| {
                data.parts(region)
                    .map(|part| population_in(data, part, year).or_else(|| undated(part)))
                    .sum::<Option<f64>>()
            };
            let error = |(at, region): (usize, &RegionId)| {
                census(*region)
                    .filter(|census| *census > 0.0)
                    .map(|census| (at, census, projection.years[step - 1][at].population / census - 1.0))
            };
            let errors: Vec<_> = self.shown.iter().map(|at| (*at, &self.regions[*at])).filter_map(error).collect();
            let shares: Vec<f64> = errors.iter().map(|(.., error)| *error).collect();
            Some(Check { year, mean: mean(&shares)?, deviation: standard_deviation(&shares), errors })
        })
    }
}

impl Check {
    pub fn summary(&self) -> Notice {
        let notice = notice!("projection-error").text("year", self.year).share("mean", self.mean);
        notice.share("deviation", self.deviation.unwrap_or(0.0))
    }
}

impl Projection {
    /// One region's years by its position, or those of all on show together.
    pub fn of(&self, region: Option<usize>) -> Vec<Year> {
        let add = |sum: Year, own: &Year| Year {
            population: sum.population + own.population,
            natural: sum.natural + own.natural,
            internal: sum.internal + own.internal,
            international: sum.international + own.international,
        };
        self.years
            .iter()
            .map(|year| {
                region.map_or_else(|| self.shown.iter().map(|at| &year[*at]).fold(Year::default(), add), |at| year[at])
            })
            .collect()
    }
}
