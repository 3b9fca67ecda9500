//! For how many whole years cohorts are followed.

use crate::model::{Date, Notice, Period, RegionId};
use crate::study::data::Data;
use crate::study::mortality::Between;

/// Census days may make the interval this much longer or shorter than their years do.
const NINE_MONTHS: f64 = 0.75;

#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub between: Between,
    pub years: u16,
}

impl Interval {
    /// By the census days of one region.
    pub fn new(data: &Data, period: Period, region: RegionId) -> Result<Self, Notice> {
        let moments = [period.from, period.to].map(|year| data.census_moment(region, year));
        let exact = moments[1] - moments[0];
        let is_usual = (exact - f64::from(period.years())).abs() <= NINE_MONTHS;
        match if is_usual { period.years() } else { exact.round() as u16 } {
            0 => Err(notice!("period-too-short").text("from", period.from).text("to", period.to)),
            years => Ok(Self { between: Between { period, moments }, years }),
        }
    }

    /// The days that the two censuses are moved to.
    pub fn mid_years(self) -> [Date; 2] {
        let from = self.between.period.from;
        [from, from.saturating_add_unsigned(self.years)].map(Date::mid_year)
    }

    /// The same in years with a fraction.
    pub fn span(self) -> [f64; 2] {
        self.mid_years().map(|day| f64::from(day.year()) + 0.5)
    }
}
