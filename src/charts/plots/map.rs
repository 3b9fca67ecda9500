//! Regions coloured on a map.

use crate::charts::palette::Ink;
use crate::charts::rings::{bounds, fills};
use crate::charts::scene::{Form, Point, Scene, Spot, Swatch};

const MOST_HEIGHT: f64 = 560.0;

#[derive(Clone)]
pub struct Area {
    pub rings: Vec<Vec<(f32, f32)>>,
    pub name: String,
    /// None where the outline matched no region with a result.
    pub value: Option<(Ink, String)>,
    pub highlighted: bool,
}

#[derive(Clone)]
pub struct Map {
    pub areas: Vec<Area>,
    pub legend: Vec<(String, Ink, Swatch)>,
    pub no_value: String,
}

impl Map {
    pub fn scene(&self, width: f64, most_height: f64) -> Scene {
        let mut scene = Scene::new(width, 0.0);
        let top = scene.legend(&self.legend) + 6.0;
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
        let project = |&(x, y): &(f32, f32)| {
            (left + (f64::from(x) - west) * narrowing * scale, top + (north - f64::from(y)) * scale)
        };

        let mut outlined = Vec::new();
        let border = if self.areas.len() > 300 { 0.25 } else { 0.75 };
        for area in &self.areas {
            let rings: Vec<Vec<Point>> =
                area.rings.iter().map(|ring| ring.iter().chain(ring.first()).map(project).collect()).collect();
            for fill in fills(&rings) {
                scene.add(Form::Polygon, fill, area.value.as_ref().map_or(Ink::Paper, |(ink, _)| *ink), 1.0);
            }
            for ring in &rings {
                scene.add(Form::Line(border), ring.clone(), Ink::Muted, 0.6);
            }
            outlined.extend(rings.iter().filter(|_| area.highlighted).cloned());
            let [left, top, right, bottom] =
                bounds(rings.iter().max_by_key(|ring| ring.len()).into_iter().flatten().copied());
            scene.spots.push(Spot {
                at: ((left + right) / 2.0, (top + bottom) / 2.0),
                areas: rings,
                heading: area.name.clone(),
                reading: area.value.as_ref().map_or_else(|| self.no_value.clone(), |(_, reading)| reading.clone()),
                key: None,
                region: area.value.as_ref().map(|_| area.name.clone()),
            });
        }
        outlined.into_iter().for_each(|ring| scene.line(ring, 2.0, Ink::Text));
        scene
    }
}
