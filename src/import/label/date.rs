//! Years, days and periods as tables write them.

use std::ops::Range;

use super::tokens::Token;
use super::words::Word;
use crate::model::{Date, Period, When};

const SERIALS: Range<u32> = 3654..60_000;
const ROMAN_MONTHS: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];

/// Which of day and month a date in digits has first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayOrder {
    DayFirst,
    MonthFirst,
    /// Read as day first, but it could as well be this day.
    Either(Date),
}

/// A month or a quarter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Season {
    pub first_month: u8,
    pub months: u8,
}

impl Season {
    fn month(month: u32) -> Option<Self> {
        (1..=12).contains(&month).then_some(Self { first_month: month as u8, months: 1 })
    }

    fn quarter(quarter: u32) -> Option<Self> {
        (1..=4).contains(&quarter).then(|| Self { first_month: 3 * quarter as u8 - 2, months: 3 })
    }

    /// The day that a population given for it is taken to have: a month's first, a quarter's last.
    pub fn day(self, year: i16) -> Option<Date> {
        match self.months {
            1 => Date::new(year, self.first_month, 1),
            _ => Date::new(year, self.first_month + 2, 31).or(Date::new(year, self.first_month + 2, 30)),
        }
    }
}

/// `2020Q1`, `2020-T1`, `2020K1`, `2020M03` or `2020-03`, but not the period `2010-11`.
pub fn season_in_digits(text: &str) -> Option<(i16, Season)> {
    let (year_digits, rest) = text.split_at_checked(4)?;
    let year = year(year_digits.parse().ok()?)?;
    let rest = rest.trim_start_matches(['-', ' ', '_']);
    let (letter, digits) = rest.split_at_checked(rest.find(|letter: char| letter.is_ascii_digit())?)?;
    let number: u32 = digits.parse().ok()?;
    let season = match letter {
        "Q" | "q" | "T" | "K" => Season::quarter(number),
        "M" if digits.len() == 2 => Season::month(number),
        "" if digits.len() == 2 && text.as_bytes()[4] == b'-' && number != year as u32 % 100 + 1 => {
            Season::month(number)
        }
        _ => None,
    };
    Some((year, season?))
}

/// The season of "Q2 2020", "2º trimestre 2020" or "junio de 2020". A quarter's tokens are taken out.
pub fn take_season(tokens: &mut Vec<Token>) -> Option<Season> {
    let has_year = tokens.iter().any(|token| token.number().and_then(year).is_some());
    if !has_year || month_and_day(tokens).is_some() {
        return None;
    }
    let is_quarter = |token: &Token| ["q", "trimestre", "trim", "quarter", "quartal"].contains(&token.text());
    if tokens.iter().any(is_quarter) {
        let season = tokens.iter().find_map(|token| Season::quarter(token.number()?))?;
        let is_ordinal = |token: &Token| {
            token.number().is_some_and(|number| number <= 4)
                || ["er", "do", "to", "st", "nd", "rd", "th"].contains(&token.text())
        };
        tokens.retain(|token| !is_quarter(token) && !is_ordinal(token));
        return Some(season);
    }
    tokens.iter().find_map(|token| match token.word()? {
        Word::Month(month) => Season::month(month.into()),
        _ => None,
    })
}

pub fn year(number: u32) -> Option<i16> {
    (1750..=2150).contains(&number).then_some(number as i16)
}

/// A year, `20100612`, or a spreadsheet's serial number.
pub fn from_number(number: u32) -> Option<When> {
    let compact = || day(number / 10_000, number / 100 % 100, number % 100);
    year(number).map(When::Year).or_else(|| compact().or_else(|| from_serial(number)).map(When::Day))
}

/// Whether [`from_number`] would give one.
pub fn is_number_of_a_time(number: u32) -> bool {
    SERIALS.contains(&number) || from_number(number).is_some()
}

/// A day from 1910 to 2064, counted as spreadsheets do.
pub fn from_serial(serial: u32) -> Option<Date> {
    let serial = SERIALS.contains(&serial).then_some(serial as i32)?;
    let epoch = Date::new(1899, 12, 30)?;
    let has_begun = |first: &Date| epoch.days_until(*first) <= serial;
    let near = 1900 + (serial / 366) as i16;
    let year = (near - 1..=near + 1).filter_map(|year| Date::new(year, 1, 1)).rfind(has_begun)?.year();
    let first = (1..=12).filter_map(|month| Date::new(year, month, 1)).rfind(has_begun)?;
    Date::new(first.year(), first.parts().1, (serial - epoch.days_until(first) + 1) as u8)
}

fn day(year_number: u32, month: u32, day: u32) -> Option<Date> {
    Date::new(year(year_number)?, month.try_into().ok()?, day.try_into().ok()?)
}

fn with_century(year: u32) -> u32 {
    match year {
        0..=39 => 2000 + year,
        40..=99 => 1900 + year,
        _ => year,
    }
}

/// A whole cell in digits: `2010-06-12`, `12/06/2010` or `12.6.10`, with or without a time of day.
pub fn in_digits(text: &str) -> Option<(Date, Option<DayOrder>)> {
    let text = text.split([' ', 'T']).next()?;
    let separator = text.chars().find(|letter| ['-', '/', '.'].contains(letter))?;
    let parts: Vec<&str> = text.splitn(4, separator).collect();
    let [first, second, third] = parts[..] else { return None };
    let (one, two, three): (u32, u32, u32) = (first.parse().ok()?, second.parse().ok()?, third.parse().ok()?);
    if first.len() == 4 {
        return Some((day(one, two, three)?, None));
    }
    let year = Some(with_century(three)).filter(|_| third.len() % 2 == 0)?;
    // Those who write dates with points put the day first.
    match (day(year, two, one), day(year, one, two).filter(|_| separator != '.')) {
        (Some(date), Some(other)) => Some((date, (date != other).then_some(DayOrder::Either(other)))),
        (Some(date), None) => Some((date, Some(DayOrder::DayFirst))),
        (None, date) => Some((date?, Some(DayOrder::MonthFirst))),
    }
}

/// The month and day of "12 de marzo" or "March 12th", and the positions of their two tokens.
pub fn month_and_day(tokens: &[Token]) -> Option<((u8, u8), [usize; 2])> {
    let is_glue = |token: &Token| ["de", "of", "st", "nd", "rd", "th", "o", "ro", "er"].contains(&token.text());
    let day_at = |at: usize| tokens[at].number().filter(|day| (1..=31).contains(day)).map(|day| (day as u8, at));
    tokens.iter().enumerate().find_map(|(at, token)| {
        let is_between_numbers = || {
            at > 0
                && tokens[at - 1].number().is_some()
                && tokens.get(at + 1).and_then(|next| year(next.number()?)).is_some()
        };
        let month = match token.word() {
            Some(Word::Month(month)) => month,
            _ => {
                ROMAN_MONTHS.iter().position(|roman| *roman == token.text()).filter(|_| is_between_numbers())? as u8 + 1
            }
        };
        let before = (0..at).rfind(|at| !is_glue(&tokens[*at])).and_then(day_at);
        let (day, day_at) = before.or_else(|| day_at(Some(at + 1).filter(|next| *next < tokens.len())?))?;
        Some(((month, day), [at, day_at]))
    })
}

/// Takes the time that tokens state out of them.
pub fn take(tokens: &mut Vec<Token>) -> Option<When> {
    let year_of = |token: &Token| year(token.number()?).filter(|_| token.text().len() == 4);
    let year_at = tokens.iter().position(|token| year_of(token).is_some());
    if let Some(((month, day_number), used)) = month_and_day(tokens) {
        let short_year = || Some(2).filter(|_| tokens.len() == 3 && !used.contains(&2) && tokens[2].text().len() == 2);
        let at = year_at.or_else(short_year)?;
        let date = day(with_century(tokens[at].number()?), month.into(), day_number.into())?;
        let is_kept = |(position, token): &(usize, Token)| {
            *position != at && !used.contains(position) && !["st", "nd", "rd", "th", "er"].contains(&token.text())
        };
        *tokens = tokens.iter().copied().enumerate().filter(is_kept).map(|(_, token)| token).collect();
        return Some(When::Day(date));
    }
    let at = year_at?;
    let from = year_of(&tokens.remove(at))?;
    tokens.retain(|token| year_of(token) != Some(from));
    let later = tokens.iter().position(|token| year_of(token).is_some_and(|to| to > from));
    let to = match (later, &tokens[..]) {
        (Some(later), _) => year_of(&tokens.remove(later)),
        // 1990-95
        (None, [Token::Number(short, digits)]) if at == 0 && digits.len() == 2 => {
            let years = (*short as i16 - from % 100).rem_euclid(100);
            tokens.clear();
            Some(from + years).filter(|_| (1..=20).contains(&years))
        }
        _ => None,
    };
    tokens.retain(|token| !matches!(token.word(), Some(Word::Month(_))));
    Some(to.map_or(When::Year(from), |to| When::Period(Period { from, to })))
}
