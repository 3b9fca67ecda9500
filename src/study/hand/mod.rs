//! Figures that a person types: a whole census, or corrections to a table that was read.

mod correct;
pub mod draft;
pub mod grid;
pub mod number;
pub mod paste;
mod sums;

use super::Input;
use crate::model::{AgeGroup, Fact, Measure, Notice, Source, Table};

/// A figure's position in its table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spot {
    pub series: usize,
    /// Its position in the series; one past the last is the unknown age.
    pub value: usize,
}

impl From<Source> for Spot {
    fn from(source: Source) -> Self {
        Self { series: source.series as usize, value: source.value as usize }
    }
}

impl Spot {
    pub fn figure(self, table: &Table) -> f64 {
        let series = &table.series[self.series];
        series.values.values().get(self.value).copied().unwrap_or(series.unknown)
    }

    /// None for the unknown age.
    pub fn age(self, table: &Table) -> Option<AgeGroup> {
        table.series[self.series].values.ages().get(self.value).copied()
    }
}

/// A figure that differs from the one that was read. The table holds the new value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Correction {
    pub spot: Spot,
    pub original: f64,
    /// Nobody typed it: it is a total that moved with a corrected count.
    pub is_sum: bool,
}

/// All in an input that did not come from a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HandWork {
    /// The whole table was typed.
    pub is_typed: bool,
    pub corrections: Vec<Correction>,
    /// Figures whose cells were retyped before the file was read.
    pub fixed: Vec<Spot>,
}

impl HandWork {
    /// For a table cut down to the series at these positions.
    pub(super) fn within(&self, kept: &[usize]) -> Self {
        let moved = |spot: Spot| Some(Spot { series: kept.binary_search(&spot.series).ok()?, ..spot });
        let corrections = self.corrections.iter().filter_map(|own| Some(Correction { spot: moved(own.spot)?, ..*own }));
        Self {
            is_typed: self.is_typed,
            corrections: corrections.collect(),
            fixed: self.fixed.iter().copied().filter_map(moved).collect(),
        }
    }
}

/// Whether a measure counts people or events, and so adds up over sexes and regions.
pub fn is_count(measure: Measure) -> bool {
    use Measure::*;
    matches!(
        measure,
        Population
            | Deaths
            | Exposure
            | Births
            | InfantDeaths
            | Migrants
            | InMigrants
            | OutMigrants
            | Immigrants
            | Emigrants
    )
}

#[doc(hidden)]
impl Input {
    pub fn hand(&self) -> &HandWork {
        &self.hand
    }

    pub fn correction(&self, spot: Spot) -> Option<Correction> {
        self.hand.corrections.iter().find(|own| own.spot == spot).copied()
    }

    /// The corrections that a person made, without the totals that followed them.
    pub fn typed_corrections(&self) -> impl Iterator<Item = &Correction> {
        self.hand.corrections.iter().filter(|own| !own.is_sum)
    }

    /// The reader's sentence. Its verdict on the totals was of other figures, once any is corrected.
    pub fn summary(&self) -> Option<Notice> {
        let summary = self.findings.summary.as_ref()?;
        if self.hand.corrections.is_empty() {
            return Some(summary.clone());
        }
        Some(summary.clone().replacing("totals", Fact::Text("none".to_owned())))
    }

    pub(super) fn corrections_warning(&self) -> Option<Notice> {
        let count = self.typed_corrections().count();
        let differs_from_a_file = count > 0 && !self.hand.is_typed;
        differs_from_a_file.then(|| notice!("counts-corrected").count("count", count).in_file(self.name()))
    }
}
