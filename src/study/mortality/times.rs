//! Which tables stand for the years between two censuses, and for how much of them.

use super::TableId;
use crate::model::{Period, When};

/// A table this many years from the censuses is of another mortality.
const FAR_YEARS: f64 = 5.0;

/// The years between two censuses.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Between {
    pub period: Period,
    /// The two census days, in years with a fraction.
    pub moments: [f64; 2],
}

impl Between {
    /// Years from a table to the nearer census; none for one inside, or without a date.
    pub fn gap_to(self, when: When) -> f64 {
        span(when).map_or(0.0, |[start, end]| (self.moments[0] - end).max(start - self.moments[1]).max(0.0))
    }

    pub fn is_far_from(self, when: When) -> bool {
        self.gap_to(when) > FAR_YEARS
    }

    /// The most years from either census to the nearest of these tables; none if one has no date.
    pub fn widest_gap(self, tables: impl Iterator<Item = When> + Clone) -> f64 {
        let to_nearest = |moment| {
            let gaps = tables.clone().map(|when| Self { moments: [moment; 2], ..self }.gap_to(when));
            gaps.reduce(f64::min).unwrap_or(0.0)
        };
        to_nearest(self.moments[0]).max(to_nearest(self.moments[1]))
    }

    /// Each table that serves, with its share of the time.
    pub(super) fn weigh(self, tables: &[TableId]) -> Vec<(TableId, f64)> {
        let Period { from, to } = self.period;
        let is_inside = |id: &TableId| match id.when {
            When::Period(own) => own.from < to && own.to > from,
            when => when.year().is_some_and(|year| from < year && year < to),
        };
        if tables.iter().any(is_inside) {
            return self.by_time_covered(tables);
        }
        let nearest = |year| tables.iter().copied().min_by_key(|id| distance(id.when, year));
        let mut ends: Vec<TableId> = [from, to].into_iter().filter_map(nearest).collect();
        ends.dedup();
        ends.iter().map(|id| (*id, 1.0 / ends.len() as f64)).collect()
    }

    /// A gap between two tables is shared between them, and so is an overlap.
    fn by_time_covered(self, tables: &[TableId]) -> Vec<(TableId, f64)> {
        let mut dated: Vec<(TableId, [f64; 2])> = Vec::new();
        for (id, own) in tables.iter().filter_map(|id| Some((*id, span(id.when)?))) {
            dated.insert(dated.partition_point(|(_, other)| other[0] + other[1] <= own[0] + own[1]), (id, own));
        }
        let [first, last] = self.moments;
        let mut weighed = Vec::new();
        let mut since = first;
        for (at, (id, [_, end])) in dated.iter().enumerate() {
            let until = dated.get(at + 1).map_or(last, |(_, [next, _])| (end + next) / 2.0).clamp(since, last);
            if until > since {
                weighed.push((*id, (until - since) / (last - first)));
            }
            since = until;
        }
        weighed
    }
}

fn span(when: When) -> Option<[f64; 2]> {
    match when {
        When::Any => None,
        When::Year(year) => Some([year.into(), f64::from(year) + 1.0]),
        When::Day(date) => Some([date.moment(); 2]),
        When::Period(period) => Some([period.from, period.to].map(|year| f64::from(year) + 0.5)),
    }
}

/// Twice the years from a table to a census; a table without a date is used only when no dated one is near.
fn distance(when: When, year: i16) -> u32 {
    let doubled = match when {
        When::Period(period) => Some(i32::from(period.from) + i32::from(period.to)),
        other => other.year().map(|year| 2 * i32::from(year)),
    };
    doubled.map_or(21, |doubled| doubled.abs_diff(2 * i32::from(year)))
}
