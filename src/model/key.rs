//! Names for the numbers of a study.

use super::{AgeGroup, Sex, Step};

/// A region's position in a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RegionId(pub u32);

impl RegionId {
    /// All regions on show together.
    pub const ALL: Self = Self(u32::MAX);
    /// All that each census counts, with the regions that only one of them has.
    pub const EVERYONE: Self = Self(u32::MAX - 1);
    /// All regions together, while only one parent's are on show.
    pub const WHOLE: Self = Self(u32::MAX - 2);
    /// Those outside that parent.
    pub const ELSEWHERE: Self = Self(u32::MAX - 3);

    /// Whether it is one of the above.
    pub fn is_sum(self) -> bool {
        self >= Self::ELSEWHERE
    }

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
