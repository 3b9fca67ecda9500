//! The fertility that a study's files give: total fertility by year, rates by age, or both.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::holders::Holders;
use crate::methods::age_projection::fertility::{Shares, shares_of};
use crate::model::{AgeGroup, ByAge, Kind, Measure, Notice, RegionId, Series, When, only};
use crate::study::data::{Data, Entry};

/// No population has had more children for each woman.
pub const MOST_FERTILITY: f64 = 12.0;
/// Rates that name no event are of fertility only if they come to so many children.
const PLAUSIBLE: RangeInclusive<f64> = 0.7..=9.0;
/// Rates of fertility cover these ages, and none outside the wider ones.
const MAIN_AGES: AgeGroup = AgeGroup::span(15, 30);
const WIDEST_AGES: AgeGroup = AgeGroup::span(10, 45);

#[derive(Default)]
pub struct Schedule {
    /// Total fertility by year, earliest first.
    pub path: Vec<(f64, f64)>,
    pub shares: Option<Shares>,
}

#[derive(Default)]
pub struct GivenFertility {
    schedules: BTreeMap<RegionId, Schedule>,
    /// By projected region, whose schedule serves it.
    owners: Vec<Option<RegionId>>,
    pub files: Vec<String>,
    /// To be said wherever these files are used.
    pub notices: Vec<Notice>,
}

impl GivenFertility {
    pub fn new(data: &Data, regions: &[RegionId]) -> Result<Self, Notice> {
        let mut given = Self::default();
        for region in data.regions() {
            given.take(data, region)?;
        }
        if given.schedules.is_empty() {
            return Ok(given);
        }
        let holds_any = |owner: &RegionId| regions.iter().any(|region| data.nesting().is_in(*region, *owner));
        let holders = Holders::new(data, regions);
        for stray in given.schedules.keys().copied().filter(|owner| !holds_any(owner)).collect::<Vec<_>>() {
            if let Some((holder, schedule)) =
                holders.namesake(stray).and_then(|own| Some((own, given.schedules.remove(&stray)?)))
            {
                given.schedules.entry(holder).or_insert(schedule);
            }
        }
        let unnamed = given.schedules.keys().copied().find(|owner| data.label(*owner).is_empty());
        // A country's figures serve its regions, but not one region's the others.
        let for_all = unnamed.or_else(|| only(given.schedules.keys().copied()).filter(|owner| !holds_any(owner)));
        if let Some(other) = for_all.filter(|_| unnamed.is_none()) {
            given.say(notice!("fertility-borrowed").region(data.label(other)).in_file(&given.files.join(", ")));
        }
        for &region in regions {
            let region = if region.is_sum() { regions[0] } else { region };
            let mut near = [region].into_iter().chain(data.nesting().ancestors(region));
            given.owners.push(near.find(|own| given.schedules.contains_key(own)).or(for_all));
        }
        let lacking = regions.iter().zip(&given.owners).filter(|(region, owner)| owner.is_none() && !region.is_sum());
        let lacking = data.labels(lacking.map(|(region, _)| *region));
        if !lacking.is_empty() {
            given.notices.push(notice!("fertility-lacking").list("regions", lacking).in_file(&given.files.join(", ")));
        }
        Ok(given)
    }

    pub fn of(&self, row: usize) -> Option<&Schedule> {
        self.schedules.get(self.owners.get(row)?.as_ref()?)
    }

    /// A total that is given holds over that of the rates, which then give only the ages.
    fn take(&mut self, data: &Data, region: RegionId) -> Result<(), Notice> {
        let (mut totals, mut rates) = (Vec::new(), Vec::new());
        for (entry, series) in data.of(region, Kind::Fertility).chain(data.of(region, Kind::Schedule)) {
            let here = |notice: Notice| notice.at(data.place(entry.source(0)));
            let total = match series.measure {
                Measure::TotalFertility if series.values.ages().len() == 1 => series.values.total(),
                Measure::TotalFertility | Measure::FertilityRate => {
                    let children = children_by_age(&series.values).ok_or_else(|| here(notice!("fertility-ages")))?;
                    self.add_rates(data, entry, children, &mut rates)
                }
                _ => match unnamed_rates(series) {
                    Some(children) => {
                        self.say(notice!("fertility-assumed").in_file(data.file(entry)));
                        self.add_rates(data, entry, children, &mut rates)
                    }
                    None => continue,
                },
            };
            if total > MOST_FERTILITY {
                return Err(here(notice!("fertility-impossible").number("total", total, 1)));
            }
            if series.values.ages().len() == 1 {
                totals.push((moment(series.when), total));
            }
            if !self.files.iter().any(|file| file == data.file(entry)) {
                self.files.push(data.file(entry).to_owned());
            }
        }
        let shares =
            rates.iter().max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, children)| shares_of(*children));
        if totals.is_empty() {
            totals = rates.iter().map(|(moment, children)| (*moment, children.iter().sum())).collect();
        }
        let mut path = Vec::new();
        for point in totals {
            path.insert(path.partition_point(|(moment, _)| *moment < point.0), point);
        }
        if !path.is_empty() {
            self.schedules.insert(region, Schedule { path, shares });
        }
        Ok(())
    }

    /// Gives the total fertility that they come to.
    fn add_rates(
        &mut self,
        data: &Data,
        entry: Entry,
        mut children: [f64; 7],
        rates: &mut Vec<(f64, [f64; 7])>,
    ) -> f64 {
        if PLAUSIBLE.contains(&(children.iter().sum::<f64>() / 1000.0)) {
            children = children.map(|own| own / 1000.0);
            self.say(notice!("fertility-per-thousand").in_file(data.file(entry)));
        }
        rates.push((moment(data.series(entry).when), children));
        children.iter().sum()
    }

    fn say(&mut self, notice: Notice) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }
}

/// A period stands at its middle.
fn moment(when: When) -> f64 {
    match when {
        When::Period(period) => f64::from(period.from).midpoint(period.to.into()),
        when => when.year().map_or(0.0, f64::from),
    }
}

/// The children that a woman has in each group from 15-19 to 45-49. Earlier and later ones join those two.
fn children_by_age(rates: &ByAge) -> Option<[f64; 7]> {
    let mut children = [0.0; 7];
    let mut covered = 0;
    for (age, rate) in rates.iter().filter(|(_, rate)| *rate >= 0.0) {
        // "Under 15" and "50 and over" are of five years in the tables that offices publish.
        let (start, end) = (age.start().max(WIDEST_AGES.start()), age.end().unwrap_or(age.start().saturating_add(5)));
        for year in (start..end).take_while(|year| WIDEST_AGES.contains(AgeGroup::single(*year))) {
            children[usize::from(year / 5).clamp(3, 9) - 3] += rate;
            covered += u16::from(MAIN_AGES.contains(AgeGroup::single(year)));
        }
    }
    (Some(covered) == MAIN_AGES.width() && rates.ages().len() > 1).then_some(children)
}

/// A column called only "rate" is read as migration, but one of just the childbearing ages that adds up to a family is not.
fn unnamed_rates(series: &Series) -> Option<[f64; 7]> {
    let is_childbearing = |age: &AgeGroup| WIDEST_AGES.contains(AgeGroup::span(age.start(), age.width().unwrap_or(5)));
    let children = children_by_age(&series.values)?;
    let total: f64 = children.iter().sum();
    let is_plausible = PLAUSIBLE.contains(&total) || PLAUSIBLE.contains(&(total / 1000.0));
    (series.measure == Measure::Rate && series.values.ages().iter().all(is_childbearing) && is_plausible)
        .then_some(children)
}
