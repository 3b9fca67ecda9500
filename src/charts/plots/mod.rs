//! The layout of each kind of plot.

mod axis;
mod map;
mod matrix;
mod panels;
mod pyramid;
mod pyramids;
mod ranking;
mod xy;
mod zoom;

use std::sync::Arc;

pub use map::{Area, Fill, Map};
pub use matrix::Matrix;
pub use panels::{Panel, Panels};
pub use pyramid::{Layer, Pyramid};
pub use pyramids::Pyramids;
pub use ranking::{Bar, Ranking};
pub use xy::{Datum, Series, Style, Xy};
pub use zoom::Zoom;

use super::scene::Scene;
use crate::text::Text;

#[derive(Clone)]
pub enum Plot {
    Xy(Xy),
    Pyramid(Pyramid),
    Ranking(Ranking),
    Heat(Matrix),
    Chord(Matrix),
    /// Behind a pointer, so that its code is downloaded only with the figures that use it.
    Drawn(Arc<dyn Draw>),
}

pub trait Draw: Send + Sync {
    fn scene(&self, width: f64, most_height: f64, zoom: Zoom) -> Scene;

    fn can_zoom(&self) -> bool {
        false
    }
}

impl Plot {
    pub fn scene(&self, width: f64, most_height: f64, zoom: Zoom, text: Text) -> Scene {
        match self {
            Self::Xy(plot) => plot.scene(width, most_height, text),
            Self::Pyramid(plot) => plot.scene(width, most_height, text),
            Self::Ranking(plot) => plot.scene(width, most_height, text),
            Self::Heat(plot) => plot.heat_map(width, text),
            Self::Chord(plot) => plot.chords(width, most_height, text),
            Self::Drawn(plot) => plot.scene(width, most_height, zoom),
        }
    }
}
