use std::ops::{Add, Div, Mul, Sub};

use super::{AgeGroup, Key, Scope, Source, Step};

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

/// For counts, as `fract() == 0.0`, which is a call to a library on most processors.
#[inline]
pub(crate) fn is_whole(number: f64) -> bool {
    number as i64 as f64 == number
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
