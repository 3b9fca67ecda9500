//! Each result as a figure whose title states its finding. A figure is `None` where there is nothing to draw.

pub mod age_projection;
pub mod curve_groups;
pub mod curves;
pub mod flows;
pub mod map;
pub mod mortality;
pub mod net;
pub mod periods;
pub mod population;
pub mod profile;
pub mod projection;
pub mod quality;
pub mod regions;

use super::Figure;
use super::plots::{Datum, Plot};
use crate::model::{AgeGroup, Message, Notice, RegionId, Sex, Term};
use crate::study::Estimate;
use crate::study::data::Data;
use crate::tables::grid::Grid;
use crate::text::Text;

/// Whom a figure is about, and in which language.
#[derive(Clone, Copy)]
pub struct Focus<'a> {
    pub data: &'a Data,
    pub region: RegionId,
    pub sex: Sex,
    pub text: Text,
}

impl Focus<'_> {
    pub fn region_name(&self) -> String {
        self.text.region_of(self.data, self.region)
    }

    /// `Amealco · Women · 1990-1995`.
    pub fn whose(&self, when: impl ToString) -> String {
        let parts = [self.region_name(), self.text.get(self.sex), when.to_string()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
    }

    /// The same figure under another subtitle.
    pub fn subtitled(&self, figure: Figure, subtitle: Message, whose: &str) -> Figure {
        Figure { subtitle: format!("{} {whose}", self.text.get(subtitle)), ..figure }
    }

    /// Its subtitle is the kind's message, followed by whom it is about.
    fn figure(&self, kind: Term, title: &Notice, whose: &str, plot: Plot, table: Grid) -> Figure {
        let text = self.text;
        Figure {
            name: kind.name,
            title: text.notice(title),
            subtitle: format!("{} {whose}", text.get(kind)),
            table,
            plot,
            has_working: true,
            text,
        }
    }
}

/// A cohort's value, named by both its ages.
fn of_cohort(text: Text, estimate: &Estimate, age: AgeGroup, value: f64) -> Datum {
    Datum {
        full_name: Some(text.cohort(estimate, age)),
        second_name: Some(age.older(estimate.years()).to_string()),
        ..Datum::new(age.midpoint(5), value, age)
    }
}

/// The title of an axis of such values.
fn cohort_axis(text: Text, estimate: &Estimate) -> String {
    text.notice(&notice!("axis-cohort-ages").text("from", estimate.period().from).text("to", estimate.period().to))
}

/// The item with the greatest measure.
fn greatest<T>(items: impl Iterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    items.max_by(|one, other| measure(one).total_cmp(&measure(other)))
}
