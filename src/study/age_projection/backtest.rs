//! A projection from two censuses, set beside a third.

use std::sync::Arc;

use super::{Base, Model, Projection, Scenario, warnings};
use crate::methods::age_projection::{People, ratio};
use crate::methods::statistics::mean;
use crate::model::{AgeGroup, Notice, Period, RegionId};
use crate::study::Settings;
use crate::study::data::Data;

/// Up to 80 and over: older ages are misreported too often to judge by.
const MOST_GROUPS: usize = 17;

pub struct Backtest {
    pub data: Arc<Data>,
    pub model: Model,
    /// The censuses that it starts from.
    pub period: Period,
    /// That of the census that judges it.
    pub year: i16,
    pub ages: Vec<AgeGroup>,
    /// The regions on show that all three count.
    pub regions: Vec<Tested>,
    pub notices: Vec<Notice>,
}

/// One region, or several together. Each list has men and then women, by age.
#[derive(Clone)]
pub struct Tested {
    pub region: RegionId,
    pub counted: Vec<f64>,
    pub projected: Vec<f64>,
    /// The second census, grown at the rate since the first.
    pub naive: Vec<f64>,
    pub is_in_band: Option<bool>,
}

/// As shares of the people counted.
#[derive(Clone, Copy, Debug, Default)]
pub struct Errors {
    /// The excess of the total.
    pub total: f64,
    /// The sum of the errors of each sex and age, without their signs.
    pub by_age: f64,
}

impl Tested {
    /// Those of the projection, and of naive growth.
    pub fn errors(&self) -> [Errors; 2] {
        let counted: f64 = self.counted.iter().sum();
        [&self.projected, &self.naive].map(|cells| {
            let excesses = cells.iter().zip(&self.counted).map(|(own, count)| (own - count) / counted);
            Errors { total: excesses.clone().sum(), by_age: excesses.map(f64::abs).sum() }
        })
    }
}

impl Backtest {
    /// The censuses to start from and the year to judge by: the period itself if a later census is within `years` of
    /// it, and otherwise the like period that ends with its first census.
    pub fn choose(data: &Data, period: Period, years: u16) -> Result<(Period, i16), Notice> {
        let all = data.census_years().iter().copied();
        let later = all.clone().filter(|year| *year > period.to);
        if let Some(year) = later.clone().rfind(|year| year.abs_diff(period.to) <= years).or(later.min()) {
            return Ok((period, year));
        }
        let earlier = all.filter(|year| *year < period.from);
        match earlier.min_by_key(|year| year.abs_diff(period.from).abs_diff(period.years())) {
            Some(from) => Ok((Period { from, to: period.from }, period.to)),
            None if data.census_years().len() > 2 => Err(notice!("backtest-period")),
            None => Err(notice!("backtest-needs-three")),
        }
    }

    /// Totals that were given are left out: they may well be the third census's own.
    pub fn new(
        data: Arc<Data>,
        settings: &Settings,
        scenario: &Scenario,
        (period, year): (Period, i16),
    ) -> Result<Self, Notice> {
        let base = Arc::new(Base::new(data.clone(), settings, period)?);
        let projection = Projection::new(base.clone(), &scenario.uncontrolled(), year.abs_diff(period.to))?;
        let mut plain = settings.clone();
        plain.age_projection.model = Model::CohortChange;
        let own_earlier = base.interval.is_none().then(|| Base::new(data.clone(), &plain, period)).transpose()?;
        let earlier = own_earlier.as_ref().unwrap_or(&base);
        let later = Base::new(data.clone(), &plain, Period { from: period.to, to: year })?;
        let groups = [&*base, earlier, &later].iter().map(|own| own.ages.len()).fold(MOST_GROUPS, usize::min);
        let censuses = |base: &Base, region| base.row(region).and_then(|row| base.mid_year::<f64>(row..row + 1));
        let test = |region: RegionId| {
            let ([first, second], [_, third]) = (censuses(earlier, region)?, censuses(&later, region)?);
            let intervals = f64::from(year - period.to) / f64::from(earlier.interval?);
            let growth = ratio(second.total(0), first.total(0)).map_or(1.0, |growth| growth.powf(intervals));
            let (projected, counted) = (projection.pyramid(region, year), third.total(0));
            let band = projection.band(region, year, projected.total(0));
            (counted > 0.0).then(|| Tested {
                region,
                counted: folded(&third, groups),
                projected: folded(&projected, groups),
                naive: folded(&second, groups).into_iter().map(|people| people * growth).collect(),
                is_in_band: band.map(|[low, high]| (low..=high).contains(&counted)),
            })
        };
        let regions: Vec<Tested> = base.shown_regions().into_iter().filter_map(test).collect();
        if regions.is_empty() {
            return Err(notice!("ahead-nobody").text("year", year));
        }
        let is_untested = |region: &RegionId| regions.binary_search_by_key(region, |own| own.region).is_err();
        let mut notices = Vec::from_iter(warnings::left_out(&data, data.units().iter().copied().filter(is_untested)));
        notices.extend(base.notices.iter().filter(|notice| notice.is(msg!("moves-later"))).cloned());
        notices.extend(warnings::interval(&base));
        Ok(Self { model: base.model, period, year, ages: super::counts::ladder(groups), regions, notices, data })
    }

    /// One region's, or else the sum of all.
    pub fn of(&self, region: RegionId) -> Tested {
        if let Some(own) = self.regions.iter().find(|own| own.region == region) {
            return own.clone();
        }
        let sum = |part: fn(&Tested) -> &[f64]| {
            (0..2 * self.ages.len()).map(|cell| self.regions.iter().map(|own| part(own)[cell]).sum()).collect()
        };
        Tested {
            region: RegionId::ALL,
            counted: sum(|own| &own.counted),
            projected: sum(|own| &own.projected),
            naive: sum(|own| &own.naive),
            is_in_band: None,
        }
    }

    /// The mean errors of the projection and of naive growth, without their signs.
    pub fn mean_errors(&self) -> [Errors; 2] {
        let each: Vec<[Errors; 2]> = self.regions.iter().map(Tested::errors).collect();
        let mean_of = |error: &dyn Fn(&[Errors; 2]) -> f64| mean(&each.iter().map(error).collect::<Vec<_>>());
        [0, 1].map(|method| Errors {
            total: mean_of(&|own| own[method].total.abs()).unwrap_or(0.0),
            by_age: mean_of(&|own| own[method].by_age).unwrap_or(0.0),
        })
    }

    pub fn summary(&self) -> Vec<Notice> {
        let [own, naive] = self.mean_errors();
        let summary = notice!("backtest-summary").text("from", self.period.from).text("to", self.period.to);
        let summary = summary.text("year", self.year).share("total", own.total).share("ages", own.by_age);
        let mut notices = vec![summary.share("naiveTotal", naive.total).share("naiveAges", naive.by_age)];
        let inside: Option<Vec<bool>> = self.regions.iter().map(|own| own.is_in_band).collect();
        notices.extend(inside.map(|inside| {
            let count = inside.iter().filter(|is_inside| **is_inside).count();
            notice!("backtest-band").count("count", count).count("regions", inside.len())
        }));
        notices
    }
}

fn folded(pyramid: &People, groups: usize) -> Vec<f64> {
    let side = |sex| {
        let (closed, open) = pyramid.side(0, sex).split_at(groups - 1);
        closed.iter().copied().chain([open.iter().sum()])
    };
    side(0).chain(side(1)).collect()
}
