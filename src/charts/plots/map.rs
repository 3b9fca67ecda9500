//! Regions coloured on a map.

use super::{Draw, Zoom};
use crate::charts::palette::Ink;
use crate::charts::rings::{bounds, fills, hatching};
use crate::charts::scene::{Anchor, LABEL_SIZE};
use crate::charts::scene::{Form, Point, Scene, Spot, corners, text_width};

const MOST_HEIGHT: f64 = 560.0;
const HATCH_GAP: f64 = 6.0;

/// How an area is filled. Lines tell it apart without colour, and in print.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fill {
    Plain(Ink),
    Hatched,
    Crossed,
}

pub struct Area {
    pub rings: Vec<Vec<(f32, f32)>>,
    pub name: String,
    /// None where the outline matched no region with a result.
    pub value: Option<(Fill, String)>,
    pub highlighted: bool,
}

pub struct Map {
    pub areas: Vec<Area>,
    pub legend: Vec<(String, Fill)>,
    pub no_value: String,
}

impl Fill {
    fn paint(self, scene: &mut Scene, rings: &[Vec<Point>]) {
        let (ink, slopes, lines): (_, &[f64], _) = match self {
            Self::Plain(ink) => (ink, &[], ink),
            Self::Hatched => (Ink::Diverging(0.0), &[1.0], Ink::Muted),
            Self::Crossed => (Ink::Paper, &[1.0, -1.0], Ink::Women),
        };
        for fill in fills(rings) {
            scene.add(Form::Polygon, fill, ink, 1.0);
        }
        let frame = [0.0, 0.0, scene.width, MOST_HEIGHT * 2.0];
        for line in slopes.iter().flat_map(|slope| hatching(rings, *slope, HATCH_GAP, frame)) {
            scene.add(Form::Line(0.75), line.into(), lines, 0.7);
        }
    }
}

impl Map {
    fn legend(&self, width: f64) -> Scene {
        let (mut legend, mut x, mut y) = (Scene::new(width, 0.0), 1.0, 8.0);
        for (name, fill) in &self.legend {
            let own = 19.0 + text_width(name, LABEL_SIZE);
            if x > 1.0 && x + own > width {
                (x, y) = (1.0, y + 18.0);
            }
            let mut swatch = corners((x, y - 6.0), (x + 14.0, y + 6.0));
            swatch.push(swatch[0]);
            fill.paint(&mut legend, std::slice::from_ref(&swatch));
            legend.add(Form::Line(0.5), swatch, Ink::Muted, 0.6);
            legend.label((x + 18.0, y), name, Anchor::Start, Ink::Text);
            x += own + 6.0;
        }
        Scene { height: y + 12.0, ..legend }
    }
}

impl Draw for Map {
    fn can_zoom(&self) -> bool {
        true
    }

    fn scene(&self, width: f64, most_height: f64, zoom: Zoom) -> Scene {
        let (mut scene, legend) = (Scene::new(width, 0.0), self.legend(width));
        let top = legend.height + 6.0;
        let most_height = MOST_HEIGHT.min(most_height - top - 6.0);
        let points =
            self.areas.iter().flat_map(|area| area.rings.iter().flatten()).map(|(x, y)| (f64::from(*x), f64::from(*y)));
        let [west, south, east, north] = bounds(points);
        // Degrees of longitude narrow towards the poles; other coordinates are already projected.
        let in_degrees = west >= -360.0 && east <= 360.0 && south >= -90.0 && north <= 90.0;
        let narrowing = if in_degrees { ((south + north) / 2.0).to_radians().cos().max(0.1) } else { 1.0 };
        let scale =
            ((width - 4.0) / ((east - west) * narrowing).max(1e-9)).min(most_height / (north - south).max(1e-9));
        let left = (width - (east - west) * narrowing * scale) / 2.0;
        scene.height = top + ((north - south) * scale).clamp(0.0, most_height.max(0.0)) + 6.0;
        let height = scene.height;
        let project = |&(x, y): &(f32, f32)| {
            let whole = (left + (f64::from(x) - west) * narrowing * scale, top + (north - f64::from(y)) * scale);
            zoom.apply(whole, (width, height))
        };

        let mut outlined = Vec::new();
        let border = if self.areas.len() as f64 > 300.0 * zoom.factor { 0.25 } else { 0.75 };
        for area in &self.areas {
            let rings: Vec<Vec<Point>> =
                area.rings.iter().map(|ring| ring.iter().chain(ring.first()).map(project).collect()).collect();
            let edges = bounds(rings.iter().flatten().copied());
            if edges[2] < 0.0 || edges[0] > width || edges[3] < top || edges[1] > height {
                continue;
            }
            area.value.as_ref().map_or(Fill::Plain(Ink::Paper), |(fill, _)| *fill).paint(&mut scene, &rings);
            for ring in &rings {
                scene.add(Form::Line(border), ring.clone(), Ink::Muted, 0.6);
            }
            outlined.extend(rings.iter().filter(|_| area.highlighted).cloned());
            let edges = bounds(rings.iter().max_by_key(|ring| ring.len()).into_iter().flatten().copied());
            let middle = |low: f64, high: f64, from: f64, to: f64| low.clamp(from, to).midpoint(high.clamp(from, to));
            scene.spots.push(Spot {
                at: (middle(edges[0], edges[2], 0.0, width), middle(edges[1], edges[3], top, height)),
                areas: rings,
                heading: area.name.clone(),
                reading: area.value.as_ref().map_or_else(|| self.no_value.clone(), |(_, reading)| reading.clone()),
                key: None,
                region: area.value.as_ref().map(|_| area.name.clone()),
            });
        }
        for ring in outlined {
            scene.line(ring, 2.0, Ink::Text);
        }
        if zoom.factor > 1.0 {
            scene.rectangle((0.0, 0.0), (width + 1.0, legend.height), Ink::Paper, 1.0);
        }
        scene.place((0.0, 0.0), legend);
        scene
    }
}
