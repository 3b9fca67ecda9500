use std::fmt;

use serde::{Deserialize, Serialize};

/// A span of completed years of age: `7`, `20-24` or `85+`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct AgeGroup {
    start: u16,
    end: u16,
}

const OPEN: u16 = u16::MAX;

impl AgeGroup {
    /// Every age, for figures that are not split by age.
    pub const ALL: Self = Self::open(0);

    /// One year of age.
    pub const fn single(age: u16) -> Self {
        Self::span(age, 1)
    }

    /// `width` years (at least one) from `start`: `span(20, 5)` is 20-24.
    pub const fn span(start: u16, width: u16) -> Self {
        Self { start, end: start.saturating_add(if width == 0 { 1 } else { width }) }
    }

    /// `start` and over.
    pub const fn open(start: u16) -> Self {
        Self { start, end: OPEN }
    }

    /// The first age in the group.
    pub const fn start(self) -> u16 {
        self.start
    }

    /// The first age after the group, unless it is open.
    pub const fn end(self) -> Option<u16> {
        if self.is_open() { None } else { Some(self.end) }
    }

    /// The years it covers, unless it is open.
    pub fn width(self) -> Option<u16> {
        self.end().map(|end| end.saturating_sub(self.start))
    }

    /// Whether it has no upper limit.
    pub const fn is_open(self) -> bool {
        self.end == OPEN
    }

    /// Whether every age of `other` is in this group.
    pub const fn contains(self, other: Self) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    /// Whether the two share an age.
    pub const fn overlaps(self, other: Self) -> bool {
        self.start < other.end && other.start < self.end
    }

    /// The same people, `years` later.
    pub const fn older(self, years: u16) -> Self {
        Self { start: self.start.saturating_add(years), end: self.end.saturating_add(years) }
    }

    /// The exact age halfway through; an open group counts as `open_width` years wide.
    pub fn midpoint(self, open_width: u16) -> f64 {
        f64::from(self.start) + f64::from(self.width().unwrap_or(open_width)) / 2.0
    }

    /// Groups of `width` years from birth, closed by `open_from` and over.
    pub fn ladder(width: u16, open_from: u16) -> Vec<Self> {
        let closed = (0..open_from).step_by(usize::from(width.max(1)));
        closed.map(|start| Self::span(start, width.min(open_from - start))).chain([Self::open(open_from)]).collect()
    }

    /// A life table's groups: 0, 1-4, and then five years each.
    pub(crate) fn abridged(open_from: u16) -> Vec<Self> {
        let mut ages = Self::ladder(5, open_from);
        ages.splice(..1, [Self::single(0), Self::span(1, 4)]);
        ages
    }
}

impl fmt::Display for AgeGroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.width() {
            None => write!(out, "{}+", self.start),
            Some(0 | 1) => write!(out, "{}", self.start),
            Some(_) => write!(out, "{}-{}", self.start, self.end - 1),
        }
    }
}
