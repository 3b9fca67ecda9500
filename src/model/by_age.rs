use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{AgeGroup, Notice};

/// Figures by age: ascending groups that do not overlap, each with a value. Gaps are allowed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ByAge {
    // Shared, because thousands of regions have the same groups.
    ages: Arc<[AgeGroup]>,
    values: Vec<f64>,
}

impl ByAge {
    /// Pairs each group with its value.
    ///
    /// # Errors
    /// If the lengths differ, groups overlap or are out of order, or a value is not finite.
    pub fn new(ages: impl Into<Arc<[AgeGroup]>>, values: Vec<f64>) -> Result<Self, Notice> {
        let ages = ages.into();
        if ages.len() != values.len() {
            return Err(Notice::new("ages-length").count("ages", ages.len()).count("values", values.len()));
        }
        if let Some(pair) = ages.windows(2).find(|pair| pair[0].end().is_none_or(|end| end > pair[1].start())) {
            return Err(Notice::new("ages-overlap").text("first", pair[0]).text("second", pair[1]));
        }
        match values.iter().position(|value| !value.is_finite()) {
            Some(at) => Err(Notice::new("ages-not-finite").text("age", ages[at])),
            None => Ok(Self { ages, values }),
        }
    }

    /// One figure for all ages.
    pub fn all_ages(value: f64) -> Self {
        Self { ages: Arc::new([AgeGroup::ALL]), values: vec![value] }
    }

    /// The groups, youngest first.
    pub fn ages(&self) -> &Arc<[AgeGroup]> {
        &self.ages
    }

    /// The value of each group.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Each group with its value.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (AgeGroup, f64)> + ExactSizeIterator + Clone + '_ {
        self.ages.iter().copied().zip(self.values.iter().copied())
    }

    /// The sum over all groups.
    pub fn total(&self) -> f64 {
        self.values.iter().fold(0.0, |sum, value| sum + value)
    }

    /// The value of exactly this group.
    pub fn get(&self, age: AgeGroup) -> Option<f64> {
        self.ages.binary_search(&age).ok().map(|at| self.values[at])
    }

    /// The positions of the groups that make up `span` exactly, if some do.
    pub fn positions(&self, span: AgeGroup) -> Option<std::ops::Range<usize>> {
        let first = self.ages.partition_point(|age| age.start() < span.start());
        let mut next = span.start();
        for (at, age) in self.ages.iter().enumerate().skip(first) {
            if age.start() != next || !span.contains(*age) {
                return None;
            }
            if age.end() == span.end() {
                return Some(first..at + 1);
            }
            next = age.end()?;
        }
        None
    }

    /// The sum of the groups that make up `span` exactly, if some do.
    pub fn sum(&self, span: AgeGroup) -> Option<f64> {
        self.positions(span).map(|range| self.values[range].iter().sum())
    }

    /// The same counts in wider groups.
    ///
    /// # Errors
    /// Gives the first group that these ages cannot make up.
    pub fn regroup(&self, ages: &Arc<[AgeGroup]>) -> Result<Self, AgeGroup> {
        let mut values = Vec::with_capacity(ages.len());
        for &age in ages.iter() {
            values.push(self.sum(age).ok_or(age)?);
        }
        Ok(Self { ages: ages.clone(), values })
    }

    /// The same groups with other values, given each group's position, age and value.
    pub fn map(&self, mut value: impl FnMut(usize, AgeGroup, f64) -> f64) -> Self {
        let values = self.iter().enumerate().map(|(at, (age, old))| value(at, age, old)).collect();
        Self { ages: self.ages.clone(), values }
    }

    /// Every value multiplied by `factor`.
    pub fn scaled(&self, factor: f64) -> Self {
        self.map(|_, _, value| value * factor)
    }

    /// The sum of two sets of counts, in the finest groups that both can make up.
    pub fn plus(&self, other: &Self) -> Self {
        if self.ages == other.ages {
            return self.map(|at, _, value| value + other.values[at]);
        }
        let shared = self.ages.iter().map(|age| age.start());
        let starts: Vec<u16> = shared.filter(|&start| other.ages.iter().any(|age| age.start() == start)).collect();
        let last_end = self.ages.last().and_then(|age| age.end()).zip(other.ages.last().and_then(|age| age.end()));
        let group = |at: usize| match starts.get(at + 1).copied().or(last_end.map(|(one, two)| one.max(two))) {
            Some(end) => AgeGroup::span(starts[at], end - starts[at]),
            None => AgeGroup::open(starts[at]),
        };
        let ages: Arc<[AgeGroup]> = (0..starts.len()).map(group).collect();
        let within = |span: &AgeGroup| {
            self.iter().chain(other.iter()).filter(|(age, _)| span.contains(*age)).map(|(_, value)| value).sum()
        };
        Self { values: ages.iter().map(within).collect(), ages }
    }

    /// Where the open group starts, if there is one.
    pub fn open_from(&self) -> Option<u16> {
        self.ages.last().filter(|age| age.is_open()).map(|age| age.start())
    }

    /// The first ages missing between two groups.
    pub fn first_gap(&self) -> Option<AgeGroup> {
        self.ages.windows(2).find_map(|pair| {
            let end = pair[0].end()?;
            (end < pair[1].start()).then(|| AgeGroup::span(end, pair[1].start() - end))
        })
    }

    /// Whether every closed group is one year wide.
    pub fn is_single_ages(&self) -> bool {
        self.ages.len() > 1 && self.ages.iter().all(|age| age.width().is_none_or(|width| width == 1))
    }
}
