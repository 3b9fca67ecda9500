//! Small charts of curves side by side, on the same axes.

use super::axis::Axis;
use super::{Draw, Zoom};
use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, Form, LABEL_SIZE, Point, Scene, Spot, corners, shorten, text_width};
use crate::tables::grid::Format;
use crate::text::Text;

const NARROWEST: f64 = 140.0;
const HEIGHT: f64 = 100.0;
const HEADING: f64 = 36.0;
/// The room for the ages, under each row.
const FOOT: f64 = 24.0;
const TITLE: f64 = 20.0;
const GAP: f64 = 10.0;

pub struct Panel {
    pub heading: String,
    pub detail: String,
    pub ink: Ink,
    pub curve: Vec<Point>,
    /// Drawn faintly behind it.
    pub others: Vec<Vec<Point>>,
    pub reading: String,
    /// The label of the region that a click selects.
    pub region: Option<String>,
    pub highlighted: bool,
}

pub struct Panels {
    pub panels: Vec<Panel>,
    pub x_title: String,
    pub y_title: String,
    pub y_format: Format,
    pub text: Text,
}

impl Draw for Panels {
    fn scene(&self, width: f64, _: f64, _: Zoom) -> Scene {
        let (mut scene, text) = (Scene::new(width, 0.0), self.text);
        let points = || self.panels.iter().flat_map(|panel| panel.others.iter().flatten().chain(&panel.curve));
        let x = Axis::tight(points().map(|(x, _)| *x), 3.0).whole();
        let y = Axis::snug(points().map(|(_, y)| *y).chain([0.0]), 3.0);
        let label = |tick| y.label(tick, self.y_format, text);
        let gutter = y.ticks().map(|tick| text_width(&label(tick), LABEL_SIZE)).fold(0.0, f64::max) + 6.0;
        let rows = self.panels.len().div_ceil((((width - gutter) / NARROWEST) as usize).max(1));
        let columns = self.panels.len().div_ceil(rows.max(1)).max(1);
        let cell = (width - gutter) / columns as f64;
        scene.height = 2.0 * TITLE + rows as f64 * (HEADING + HEIGHT + FOOT);
        scene.label((0.0, 8.0), shorten(&self.y_title, LABEL_SIZE, width), Anchor::Start, Ink::Muted);
        let foot = (width / 2.0, scene.height - TITLE / 2.0);
        scene.label(foot, shorten(&self.x_title, LABEL_SIZE, width), Anchor::Middle, Ink::Muted);
        for (at, panel) in self.panels.iter().enumerate() {
            let (left, room) = (gutter + cell * (at % columns) as f64, cell - GAP);
            let head = TITLE + (at / columns) as f64 * (HEADING + HEIGHT + FOOT);
            let bottom = head + HEADING + HEIGHT;
            let place = |&(age, rate): &Point| (left + x.along(age) * room, bottom - y.along(rate) * HEIGHT);
            let frame = [(left, head), (left + room, bottom)];
            if panel.highlighted {
                scene.rectangle(frame[0], frame[1], panel.ink, 0.12);
            }
            let heading = shorten(&panel.heading, 1.08 * LABEL_SIZE, room);
            scene.styled_label((left, head + 10.0), heading, Anchor::Start, LABEL_SIZE, Ink::Text, true);
            scene.label((left, head + 25.0), shorten(&panel.detail, LABEL_SIZE, room), Anchor::Start, Ink::Muted);
            for tick in y.ticks() {
                let level = place(&(0.0, tick)).1;
                let ink = if tick.abs() < 1e-12 { Ink::Muted } else { Ink::Grid };
                scene.line(vec![(left, level), (left + room, level)], 1.0, ink);
                if at % columns == 0 {
                    scene.label((gutter - 5.0, level), label(tick), Anchor::End, Ink::Muted);
                }
            }
            for tick in x.ticks() {
                let words = x.label(tick, Format::Label, text);
                scene.label((place(&(tick, 0.0)).0, bottom + 11.0), words, Anchor::Middle, Ink::Muted);
            }
            for other in &panel.others {
                scene.add(Form::Line(1.0), other.iter().map(place).collect(), panel.ink, 0.3);
            }
            scene.line(panel.curve.iter().map(place).collect(), 2.25, panel.ink);
            scene.spots.push(Spot {
                at: (left + room / 2.0, head + HEADING),
                areas: vec![corners(frame[0], frame[1])],
                heading: panel.heading.clone(),
                reading: panel.reading.clone(),
                region: panel.region.clone(),
                key: None,
            });
        }
        scene
    }
}
