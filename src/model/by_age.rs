use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::{AgeGroup, Notice, Number, Step};

/// Figures by age: ascending groups that do not overlap, each with a value. Gaps are allowed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ByAge<N = f64> {
    // Shared, because thousands of regions have the same groups.
    ages: Arc<[AgeGroup]>,
    values: Vec<N>,
}

impl ByAge {
    /// Pairs each group with its value.
    ///
    /// # Errors
    /// If the lengths differ, groups overlap or are out of order, or a value is not finite.
    pub fn new(ages: impl Into<Arc<[AgeGroup]>>, values: Vec<f64>) -> Result<Self, Notice> {
        let ages = ages.into();
        if ages.len() != values.len() {
            return Err(notice!("ages-length").count("ages", ages.len()).count("values", values.len()));
        }
        if let Some(pair) = ages.windows(2).find(|pair| pair[0].end().is_none_or(|end| end > pair[1].start())) {
            return Err(notice!("ages-overlap").text("first", pair[0]).text("second", pair[1]));
        }
        match values.iter().position(|value| !value.is_finite()) {
            Some(at) => Err(notice!("ages-not-finite").text("age", ages[at])),
            None => Ok(Self { ages, values }),
        }
    }

    /// One figure for all ages.
    pub fn all_ages(value: f64) -> Self {
        Self { ages: Arc::new([AgeGroup::ALL]), values: vec![value] }
    }

    /// The same figures as another kind of number, given each one's position, age and value.
    pub(crate) fn lift<N>(&self, mut number: impl FnMut(usize, AgeGroup, f64) -> N) -> ByAge<N> {
        let values = self.iter().enumerate().map(|(at, (age, value))| number(at, age, value)).collect();
        ByAge { ages: self.ages.clone(), values }
    }
}

impl<N: Number> ByAge<N> {
    /// For groups that the caller has built in order.
    pub(crate) fn from_fn(ages: impl Into<Arc<[AgeGroup]>>, mut value: impl FnMut(usize, AgeGroup) -> N) -> Self {
        let ages = ages.into();
        Self { values: ages.iter().enumerate().map(|(at, age)| value(at, *age)).collect(), ages }
    }

    /// Marks every value as the result of a step.
    pub(crate) fn named(mut self, step: Step) -> Self {
        for (value, age) in self.values.iter_mut().zip(self.ages.iter()) {
            *value = value.at(step, *age);
        }
        self
    }

    /// The bare values, without their working.
    pub(crate) fn plain(&self) -> ByAge {
        ByAge { ages: self.ages.clone(), values: self.values.iter().map(|number| number.value()).collect() }
    }

    /// The same figures, with the last group read as open.
    pub(crate) fn opened(mut self) -> Self {
        if let Some((last, closed)) = self.ages.split_last().filter(|(last, _)| !last.is_open()) {
            self.ages = closed.iter().copied().chain([AgeGroup::open(last.start())]).collect();
        }
        self
    }

    /// The values of the closed groups.
    pub fn closed(&self) -> &[N] {
        &self.values[..self.values.len() - usize::from(self.open_from().is_some())]
    }

    /// The groups, youngest first.
    pub fn ages(&self) -> &Arc<[AgeGroup]> {
        &self.ages
    }

    /// The value of each group.
    pub fn values(&self) -> &[N] {
        &self.values
    }

    /// Each group with its value.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (AgeGroup, N)> + ExactSizeIterator + Clone + '_ {
        self.ages.iter().copied().zip(self.values.iter().copied())
    }

    /// The sum over all groups.
    pub fn total(&self) -> N {
        N::sum(self.values.iter().copied())
    }

    /// The value of exactly this group.
    pub fn get(&self, age: AgeGroup) -> Option<N> {
        self.ages.binary_search(&age).ok().map(|at| self.values[at])
    }

    /// The positions of the groups that make up `span` exactly, if some do.
    pub fn positions(&self, span: AgeGroup) -> Option<std::ops::Range<usize>> {
        if let Some(at) = self.usual_position(span) {
            return Some(at..at + 1);
        }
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

    /// Most spans are one of the groups, of five years from birth or after 0 and 1-4.
    #[inline(always)]
    fn usual_position(&self, span: AgeGroup) -> Option<usize> {
        let at = usize::from(span.start() / 5);
        if *self.ages.get(at)? == span { Some(at) } else { (*self.ages.get(at + 1)? == span).then_some(at + 1) }
    }

    /// The sum of the groups that make up `span` exactly, if some do.
    pub fn sum(&self, span: AgeGroup) -> Option<N> {
        if let Some(at) = self.usual_position(span) {
            return Some(self.values[at]);
        }
        self.positions(span).map(|range| N::sum(self.values[range].iter().copied()))
    }

    /// The same counts in wider groups.
    ///
    /// # Errors
    /// Gives the first group that these ages cannot make up.
    pub fn regroup(&self, ages: &Arc<[AgeGroup]>) -> Result<Self, AgeGroup> {
        if self.ages == *ages {
            return Ok(self.clone());
        }
        let mut values = Vec::with_capacity(ages.len());
        for &age in ages.iter() {
            values.push(self.sum(age).ok_or(age)?);
        }
        Ok(Self { ages: ages.clone(), values })
    }

    /// The same groups with other values, given each group's position, age and value.
    pub fn map(&self, mut value: impl FnMut(usize, AgeGroup, N) -> N) -> Self {
        let values = self.iter().enumerate().map(|(at, (age, old))| value(at, age, old)).collect();
        Self { ages: self.ages.clone(), values }
    }

    /// Every value multiplied by `factor`.
    pub fn scaled(&self, factor: N) -> Self {
        self.map(|_, _, value| value * factor)
    }

    /// The sum of two sets of counts, in the finest groups that both can make up.
    pub fn plus(&self, other: &Self) -> Self {
        if self.ages == other.ages {
            return self.map(|at, _, value| value + other.values[at]);
        }
        Self::from_fn(self.ages_shared_with(other), |_, span| {
            N::sum(self.iter().chain(other.iter()).filter(|(age, _)| span.contains(*age)).map(|(_, value)| value))
        })
    }

    /// The finest groups that both can make up.
    pub(crate) fn ages_shared_with(&self, other: &Self) -> Arc<[AgeGroup]> {
        let own = self.ages.iter().map(|age| age.start());
        let starts: Vec<u16> = own.filter(|&start| other.ages.iter().any(|age| age.start() == start)).collect();
        let last_end = self.ages.last().and_then(|age| age.end()).zip(other.ages.last().and_then(|age| age.end()));
        let group = |at: usize| match starts.get(at + 1).copied().or(last_end.map(|(one, two)| one.max(two))) {
            Some(end) => AgeGroup::span(starts[at], end - starts[at]),
            None => AgeGroup::open(starts[at]),
        };
        (0..starts.len()).map(group).collect()
    }

    /// The counts in five-year groups. Ages past the last whole group join the open one.
    ///
    /// # Errors
    /// Gives the first group that these ages cannot make up.
    pub fn five_year_groups(&self) -> Result<Self, AgeGroup> {
        if self.ages.iter().all(|age| age.start() % 5 == 0 && age.width().is_none_or(|width| width == 5)) {
            return self.first_gap().map_or_else(|| Ok(self.clone()), Err);
        }
        let (first, last) = (self.ages[0].start(), self.ages[self.ages.len() - 1]);
        if first == 0
            && last.is_open()
            && let Some(ages) = five_year_ladder(last.start())
        {
            return self.regroup(ages);
        }
        let top = last.end().unwrap_or(last.start());
        let mut ages = AgeGroup::ladder(5, top / 5 * 5);
        ages.retain(|age| age.start() + 4 >= first);
        if last.end().is_some_and(|end| end % 5 == 0) {
            ages.pop();
            return self.regroup(&ages.into());
        }
        self.clone().opened().regroup(&ages.into())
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

/// The usual groups up to an open one, made once: a country would otherwise make them ten thousand times.
fn five_year_ladder(open_from: u16) -> Option<&'static Arc<[AgeGroup]>> {
    static LADDERS: [OnceLock<Arc<[AgeGroup]>>; 27] = [const { OnceLock::new() }; 27];
    Some(LADDERS.get(usize::from(open_from / 5))?.get_or_init(|| AgeGroup::ladder(5, open_from / 5 * 5).into()))
}
