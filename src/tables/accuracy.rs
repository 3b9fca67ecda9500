//! How near each recipe comes to known migration. `tests/study/accuracy.rs` measures these again.

use super::{LABEL, PEOPLE, row};
use crate::model::Term;
use crate::tables::grid::{Format, Grid, Value};

/// An error is 100 times the sum of absolute errors over the sum of absolute true nets.
pub struct Benchmark {
    pub term: Term,
    /// The errors of regions' totals: the textbook recipe's, and the recommended one's.
    pub totals: [u16; 2],
    /// The same by region, sex and cohort, where the truth is known by age.
    pub by_age: Option<[u16; 2]>,
    /// The percentage of totals whose truth is within the margin.
    pub inside: u16,
}

pub const BENCHMARKS: [Benchmark; 5] = [
    Benchmark { term: term!("benchmark", "sweden"), totals: [94, 7], by_age: Some([73, 11]), inside: 100 },
    Benchmark { term: term!("benchmark", "us-counties-a"), totals: [82, 12], by_age: None, inside: 95 },
    Benchmark { term: term!("benchmark", "countries-a"), totals: [196, 28], by_age: Some([239, 42]), inside: 98 },
    Benchmark { term: term!("benchmark", "mexico-1990-2010"), totals: [77, 47], by_age: Some([83, 59]), inside: 75 },
    Benchmark { term: term!("benchmark", "mexico-counts"), totals: [80, 56], by_age: Some([90, 78]), inside: 88 },
];

pub fn scores() -> Grid {
    let cells = |own: &Benchmark| {
        let [textbook, recommended] = own.totals.map(f64::from);
        let by_age = |recipe: usize| own.by_age.map(|errors| f64::from(errors[recipe]));
        row![Value::Term(own.term), textbook, recommended, by_age(0), by_age(1), f64::from(own.inside) / 100.0]
    };
    let columns = [
        (col!("benchmark"), LABEL),
        (col!("totals_textbook"), PEOPLE),
        (col!("totals_recommended"), PEOPLE),
        (col!("ages_textbook"), PEOPLE),
        (col!("ages_recommended"), PEOPLE),
        (col!("inside_margin"), Format::Percent(0)),
    ];
    Grid::new(&columns, BENCHMARKS.iter().map(cells).collect())
}
