use std::ops::{Add, Div, Mul, Sub};

use super::{AgeGroup, Sex, Step};

/// What the methods compute with. Use `f64`.
///
/// The other kind records each operation, so the working that the page explains and the formulas of the workbook come
/// from the same code as the results.
pub trait Number:
    Copy
    + From<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    /// The bare value.
    fn value(self) -> f64;

    /// Raised to a power.
    fn pow(self, exponent: Self) -> Self;

    /// Without its sign.
    fn magnitude(self) -> Self;

    /// The sum of the terms; zero if there are none.
    fn sum(terms: impl IntoIterator<Item = Self>) -> Self;

    /// Marks it as the result of a step for one age group.
    #[doc(hidden)]
    fn at(self, _step: Step, _age: AgeGroup) -> Self {
        self
    }

    /// Marks it as the result of a step for all ages.
    #[doc(hidden)]
    fn named(self, step: Step) -> Self {
        self.at(step, AgeGroup::ALL)
    }

    /// Says whose results the next marks name.
    #[doc(hidden)]
    fn enter(_scope: Scope) {}

    /// A value read from a file.
    #[doc(hidden)]
    fn read(value: f64, _source: Source) -> Self {
        value.into()
    }

    /// A result whose own working is recorded elsewhere.
    #[doc(hidden)]
    fn known(value: f64, _key: Key) -> Self {
        value.into()
    }
}

impl Number for f64 {
    fn value(self) -> f64 {
        self
    }

    fn pow(self, exponent: Self) -> Self {
        self.powf(exponent)
    }

    fn magnitude(self) -> Self {
        self.abs()
    }

    fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        terms.into_iter().fold(0.0, |sum, term| sum + term)
    }
}

/// A region's position in a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RegionId(pub u32);

impl RegionId {
    /// All regions together.
    pub const ALL: Self = Self(u32::MAX);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Whose figures a step works on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Scope {
    pub region: RegionId,
    pub sex: Sex,
    /// The year of a census or a life table; none for the period as a whole.
    pub year: Option<i16>,
}

impl Scope {
    pub fn period(region: RegionId, sex: Sex) -> Self {
        Self { region, sex, year: None }
    }

    pub fn year(region: RegionId, sex: Sex, year: i16) -> Self {
        Self { region, sex, year: Some(year) }
    }

    pub fn key(self, step: Step, age: AgeGroup) -> Key {
        Key { scope: self, step, age }
    }
}

/// The name of one number in a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key {
    pub scope: Scope,
    pub step: Step,
    pub age: AgeGroup,
}

/// A value's position among a study's inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    pub input: u32,
    pub series: u32,
    /// Its position in the series; one past the last is the unknown age.
    pub value: u32,
}
