//! Results as pictures. A figure's plot is laid out as a scene of plain shapes, which any plotters back end draws.

pub mod figures;
mod palette;
mod plots;
mod raster;
mod render;
mod rings;
mod scene;

pub use palette::Theme;
pub use plots::Zoom;
pub use scene::Scene;
#[cfg(feature = "page")]
pub use {render::draw, scene::Spot};

use crate::tables::grid::Grid;
use crate::text::Text;
use palette::Ink;
use plots::Plot;
use scene::{Anchor, wrap};

const MARGIN: f64 = 20.0;
const LEAST_HEIGHT: f64 = 240.0;

/// A chart with its words and the table behind it.
#[derive(Clone)]
pub struct Figure {
    /// What downloads of it are called.
    pub name: &'static str,
    /// The finding.
    pub title: String,
    /// What is drawn, of whom, in which unit.
    pub subtitle: String,
    pub table: Grid,
    plot: Plot,
    has_working: bool,
    text: Text,
}

impl Figure {
    /// The plot alone, so many CSS pixels wide. With `room`, it is made no higher than that, as far as it stays legible.
    pub fn scene(&self, width: f64, room: Option<f64>) -> Scene {
        self.zoomed(width, room, Zoom::default())
    }

    pub fn zoomed(&self, width: f64, room: Option<f64>, zoom: Zoom) -> Scene {
        let most_height = room.map_or(f64::INFINITY, |room| room.max(LEAST_HEIGHT));
        let mut scene = self.plot.scene(width.max(240.0), most_height, zoom, self.text);
        for spot in scene.spots.iter_mut() {
            spot.key = spot.key.filter(|_| self.has_working);
        }
        scene
    }

    pub fn can_zoom(&self) -> bool {
        matches!(&self.plot, Plot::Drawn(plot) if plot.can_zoom())
    }

    /// The same, with no number that opens its working.
    pub fn without_working(self) -> Self {
        Self { table: self.table.explained(|_, _| None), has_working: false, ..self }
    }

    /// The plot with its title and source, to stand on its own.
    pub fn poster(&self, width: f64, source: &str) -> Scene {
        let inner = width - 2.0 * MARGIN;
        let (mut poster, mut y) = (Scene::new(width, 0.0), MARGIN);
        let write = |poster: &mut Scene, y: &mut f64, words: &str, size: f64, ink, bold| {
            for line in wrap(words, size * if bold { 1.08 } else { 1.0 }, inner) {
                poster.styled_label((MARGIN, *y + size * 0.6), line, Anchor::Start, size, ink, bold);
                *y += size * 1.35;
            }
        };
        write(&mut poster, &mut y, &self.title, 18.0, Ink::Text, true);
        write(&mut poster, &mut y, &self.subtitle, 13.0, Ink::Muted, false);
        let plot = self.scene(inner, None);
        y += 10.0 + plot.height + 8.0;
        poster.place((MARGIN, y - plot.height - 8.0), plot);
        write(&mut poster, &mut y, source, 11.0, Ink::Muted, false);
        poster.height = y + MARGIN / 2.0;
        poster
    }
}
