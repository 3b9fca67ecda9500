use std::fmt;

use serde::{Deserialize, Serialize};

/// A day of the Gregorian calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Date {
    year: i16,
    month: u8,
    day: u8,
}

impl Date {
    /// The date, if the calendar has it.
    pub fn new(year: i16, month: u8, day: u8) -> Option<Self> {
        let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let days = match month {
            2 => 28 + u8::from(leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => return None,
        };
        (1..=days).contains(&day).then_some(Self { year, month, day })
    }

    /// Reads `2020-03-15`.
    pub fn from_iso(text: &str) -> Option<Self> {
        let (year, rest) = text.split_once('-')?;
        let (month, day) = rest.split_once('-')?;
        Self::new(year.parse().ok().filter(|_| year.len() == 4)?, month.parse().ok()?, day.parse().ok()?)
    }

    /// 30 June.
    pub const fn mid_year(year: i16) -> Self {
        Self { year, month: 6, day: 30 }
    }

    /// Year, month and day.
    pub const fn parts(self) -> (i16, u8, u8) {
        (self.year, self.month, self.day)
    }

    /// The year.
    pub const fn year(self) -> i16 {
        self.year
    }

    pub(crate) fn in_words(self) -> super::Notice {
        let (year, month, day) = self.parts();
        notice!("date").text("year", year).count("month", month.into()).text("day", day)
    }

    /// Days from this date to `later`; negative if it is earlier.
    pub fn days_until(self, later: Self) -> i32 {
        later.day_number() - self.day_number()
    }

    /// In years with a fraction: 30 June 2000 is about 2000.5.
    pub(crate) fn moment(self) -> f64 {
        f64::from(self.year) + f64::from(Self { month: 1, day: 1, ..self }.days_until(self)) / 365.25
    }

    fn day_number(self) -> i32 {
        // Years start in March here, which puts the leap day last.
        let year = i32::from(self.year) - i32::from(self.month <= 2);
        let month = (i32::from(self.month) + 9) % 12;
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        365 * year + leap_days + (153 * month + 2) / 5 + i32::from(self.day)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// The years of two censuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Period {
    /// The earlier year.
    pub from: i16,
    /// The later year.
    pub to: i16,
}

impl Period {
    /// Whole years between the two.
    pub fn years(self) -> u16 {
        self.to.abs_diff(self.from)
    }
}

impl fmt::Display for Period {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}-{}", self.from, self.to)
    }
}

/// The time that figures refer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum When {
    /// Not stated: the figures serve any time.
    Any,
    /// A bare year, which as a date means 30 June.
    Year(i16),
    /// A day.
    Day(Date),
    /// From one year to another.
    Period(Period),
}

impl When {
    /// The day that it stands for, if it is a year or a day.
    pub fn date(self) -> Option<Date> {
        match self {
            Self::Year(year) => Some(Date::mid_year(year)),
            Self::Day(date) => Some(date),
            Self::Any | Self::Period(_) => None,
        }
    }

    /// Its year, if it is a year or a day.
    pub fn year(self) -> Option<i16> {
        self.date().map(Date::year)
    }
}

impl fmt::Display for When {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Any => Ok(()),
            Self::Year(year) => year.fmt(out),
            Self::Day(date) => date.fmt(out),
            Self::Period(period) => period.fmt(out),
        }
    }
}
