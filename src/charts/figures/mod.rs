//! Each result as a figure whose title states its finding. A figure is `None` where there is nothing to draw.

pub mod curves;
pub mod flows;
pub mod mortality;
pub mod net;
pub mod population;
pub mod profile;
pub mod projection;
pub mod quality;
pub mod regions;

use super::Figure;
use super::plots::Plot;
use crate::export::grid::Grid;
use crate::model::{Notice, RegionId, Sex};
use crate::study::data::Data;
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
    fn whose(&self, when: impl ToString) -> String {
        let parts = [self.region_name(), self.text.term("sex", self.sex.name()), when.to_string()];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
    }

    /// The same figure under the message `figure-<name>`.
    fn subtitled(&self, figure: Figure, name: &str, whose: &str) -> Figure {
        Figure { subtitle: format!("{} {whose}", self.text.term("figure", name)), ..figure }
    }

    /// Its subtitle is the message `figure-<name>`, followed by whom it is about.
    fn figure(&self, name: &'static str, title: &Notice, whose: &str, plot: Plot, table: Grid) -> Figure {
        let text = self.text;
        Figure {
            name,
            title: text.notice(title),
            subtitle: format!("{} {whose}", text.term("figure", name)),
            table,
            plot,
            text,
        }
    }
}

/// The item with the greatest measure.
fn greatest<T>(items: impl Iterator<Item = T>, measure: impl Fn(&T) -> f64) -> Option<T> {
    items.max_by(|one, other| measure(one).total_cmp(&measure(other)))
}
