//! The layout of each kind of plot.

mod axis;
mod map;
mod matrix;
mod pyramid;
mod ranking;
mod xy;

pub use map::{Area, Map};
pub use matrix::Matrix;
pub use pyramid::{Layer, Pyramid};
pub use ranking::{Bar, Ranking};
pub use xy::{Datum, Series, Style, Xy};

use super::scene::Scene;
use crate::text::Text;

#[derive(Clone)]
pub enum Plot {
    Xy(Xy),
    Pyramid(Pyramid),
    Ranking(Ranking),
    Heat(Matrix),
    Chord(Matrix),
    Map(Map),
}

impl Plot {
    pub fn scene(&self, width: f64, most_height: f64, text: Text) -> Scene {
        match self {
            Self::Xy(plot) => plot.scene(width, most_height, text),
            Self::Pyramid(plot) => plot.scene(width, most_height, text),
            Self::Ranking(plot) => plot.scene(width, most_height, text),
            Self::Heat(plot) => plot.heat_map(width, text),
            Self::Chord(plot) => plot.chords(width, most_height, text),
            Self::Map(plot) => plot.scene(width, most_height),
        }
    }
}
