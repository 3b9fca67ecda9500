//! Two censuses made ready to be projected.

use super::{Frame, People, at_least};
use crate::model::{Number, Step};

/// From so many years between the censuses on, a step is a decade.
const NEARER_TEN: u16 = 8;

/// The years that a step takes.
pub fn step_for(interval: u16) -> i16 {
    if interval < NEARER_TEN { 5 } else { 10 }
}

/// Both on 30 June, exactly one step apart.
pub struct Censuses<N = f64> {
    pub start: People<N>,
    pub end: People<N>,
    pub step: i16,
    pub whole_start: People<N>,
    pub whole_end: People<N>,
    /// Each region's people in both.
    pub totals: Vec<[f64; 2]>,
}

impl<N: Number> Censuses<N> {
    /// The first moves along the straight line through both, if they are not five or ten years apart.
    pub fn new(frame: Frame, first: People<N>, end: People<N>, interval: u16) -> Self {
        let step = step_for(interval);
        let earlier = frame.after(-step);
        let spaced = |row, sex, age| {
            let (first, end) = (first.get(row, sex, age), end.get(row, sex, age));
            at_least(end + (first - end) * f64::from(step) / f64::from(interval), 0.0)
        };
        let start = if step.unsigned_abs() == interval { first } else { earlier.each(Step::Spaced, 0, spaced) };
        let (whole_start, whole_end) = (earlier.together(Step::Whole, 0, &start), frame.together(Step::Whole, 0, &end));
        let total =
            |people: &People<N>, row| [0, 1].iter().flat_map(|sex| people.side(row, *sex)).map(|own| own.value()).sum();
        let totals = (0..frame.regions.len()).map(|row| [total(&start, row), total(&end, row)]).collect();
        Self { start, end, step, whole_start, whole_end, totals }
    }

    /// How many age groups a step moves a cohort.
    pub fn jump(&self) -> usize {
        usize::from(self.step.unsigned_abs() / 5)
    }
}
