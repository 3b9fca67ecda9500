//! What a curve shows: who moves, at what age, how strongly and whether with children. `docs/curves.md` has the rules.

use super::{Fit, Schedule};
use crate::methods::choice;

/// A curve is read at these ages. Before them are children, and after them mostly errors in mortality.
const ADULT_AGES: (f64, f64) = (12.0, 70.0);
/// Children are those of this age, if rates start early enough to show them.
const CHILD_AGE: f64 = 7.5;
const OLDEST_CHILD: f64 = 12.5;
/// The young are under the first age, and older people over the second.
const YOUNG: f64 = 30.0;
const OLDER: f64 = 50.0;
/// Children move with adults when their rate is at least this share of the adults', and a second movement counts from it.
const NOTABLE_SHARE: f64 = 0.5;
/// Errors in mortality and in ages grow with age, so the rates of older people count for this much.
const WEIGHT_OF_OLDER: f64 = 0.5;
/// A curve that explains less than this describes noise.
const LEAST_EXPLAINED: f64 = 0.5;

choice! {
    /// Regions whose curves are alike. The names are shorthand: a census does not say why people moved.
    Group in "group" {
        YoungLeave = "young-leave",
        FamiliesLeave = "families-leave",
        StudentsArrive = "students-arrive",
        FamiliesArrive = "families-arrive",
        RetireesArrive = "retirees-arrive",
        #[default]
        LittleMovement = "little-movement",
        Other = "other",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Who {
    Young,
    Adults,
    Older,
}

/// A summit of gains, or a trough of losses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    pub age: f64,
    pub rate: f64,
}

impl Movement {
    pub fn who(self) -> Who {
        match self.age {
            ..YOUNG => Who::Young,
            ..OLDER => Who::Adults,
            _ => Who::Older,
        }
    }

    pub fn strength(self) -> f64 {
        self.rate.abs() * if self.who() == Who::Older { WEIGHT_OF_OLDER } else { 1.0 }
    }
}

/// It is read from the whole curve, since a peak of losses may stand on a constant gain.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pattern {
    pub main: Movement,
    /// That of other people, or in the other direction.
    pub second: Option<Movement>,
    /// The rate of children.
    pub children: Option<f64>,
    /// Whether even the main movement is small.
    pub is_slight: bool,
    pub doubt: Option<Doubt>,
}

/// Why a curve's shape says little.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The rates are the same at every age.
    Level,
    /// They follow no curve.
    Ragged,
    WithinMargin,
    MovedBorder,
}

impl Pattern {
    /// Rates under `slight` are little movement. None if no adult age was observed.
    pub fn of(fit: &Fit, schedule: &Schedule, slight: f64) -> Option<Self> {
        let ((first, last), curve) = (schedule.span(), &fit.curve);
        let adults = first.max(ADULT_AGES.0)..=last.min(ADULT_AGES.1);
        let at = |age: f64| Movement { age, rate: curve.at(age) };
        let peaks = fit.reading.peak_ages.iter().map(|age| at(*age)).filter(|own| own.rate > 0.0);
        let troughs = fit.reading.trough_ages.iter().map(|age| at(*age)).filter(|own| own.rate < 0.0);
        // A movement that still grows at the last age is seen there. At the first, it is more likely that of children.
        let end = Some(at(*adults.end())).filter(|end| end.rate.abs() >= curve.at(end.age - 1.0).abs());
        let mut movements: Vec<_> = peaks.chain(troughs).chain(end).filter(|own| adults.contains(&own.age)).collect();
        movements.sort_by(|one, other| other.strength().total_cmp(&one.strength()));
        let start = (!adults.is_empty()).then(|| at(*adults.start()))?;
        let main = movements.first().copied().filter(|own| own.strength() >= NOTABLE_SHARE * start.strength());
        let main = main.unwrap_or(start);
        let is_second = |own: &Movement| {
            let is_another = own.who() != main.who() || own.rate * main.rate < 0.0;
            is_another && own.strength() >= slight.max(NOTABLE_SHARE * main.strength())
        };
        Some(Self {
            main,
            second: movements.into_iter().find(is_second),
            children: (first <= OLDEST_CHILD).then(|| curve.at(first.max(CHILD_AGE))),
            is_slight: main.strength() < slight,
            doubt: fit
                .errors
                .r_squared
                .map_or(Some(Doubt::Level), |own| (own < LEAST_EXPLAINED).then_some(Doubt::Ragged)),
        })
    }

    /// Whether children move the way that the adults do. None where they were not observed.
    pub fn has_children(&self) -> Option<bool> {
        self.children.map(|rate| rate / self.main.rate >= NOTABLE_SHARE)
    }

    /// For net rates.
    pub fn group(&self) -> Group {
        match (self.main.who(), self.main.rate > 0.0, self.has_children() == Some(true)) {
            _ if self.is_slight => Group::LittleMovement,
            _ if self.doubt.is_some() => Group::Other,
            (Who::Older, true, _) => Group::RetireesArrive,
            (Who::Young | Who::Adults, true, true) => Group::FamiliesArrive,
            (Who::Young | Who::Adults, false, true) => Group::FamiliesLeave,
            (Who::Young, true, false) => Group::StudentsArrive,
            (Who::Young, false, false) => Group::YoungLeave,
            (Who::Adults, _, false) | (Who::Older, false, _) => Group::Other,
        }
    }
}
