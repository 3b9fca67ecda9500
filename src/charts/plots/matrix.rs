//! Flows between regions, as a heat map or as chords.

use std::f64::consts::TAU;

use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, Form, LABEL_SIZE, Point, Scene, Spot, corners, shorten, text_width};
use crate::methods::flows;
use crate::methods::statistics::order;
use crate::text::Text;

const CHORDS: usize = 24;

#[derive(Clone)]
pub struct Matrix {
    pub names: Vec<String>,
    pub flows: flows::Matrix,
    pub highlighted: Option<usize>,
}

impl Matrix {
    fn spot(
        &self,
        (origin, destination, people): (usize, usize, f64),
        at: Point,
        area: Vec<Point>,
        text: Text,
    ) -> Spot {
        let heading = format!("{} → {}", self.names[origin], self.names[destination]);
        Spot {
            at,
            areas: vec![area],
            heading,
            reading: text.number(people, 0),
            key: None,
            region: Some(self.names[origin].clone()),
        }
    }

    /// Origins in rows. Colour follows the square root, or one great flow would leave the rest blank.
    pub fn heat_map(&self, width: f64, text: Text) -> Scene {
        let count = self.names.len().max(1) as f64;
        let size = if (width - 130.0) / count >= 13.0 { 11.0 } else { 8.0 };
        let margin = self.names.iter().map(|name| text_width(name, size)).fold(50.0, f64::max).min(width * 0.22) + 8.0;
        let cell = ((width - margin) / count).min(56.0);
        let mut scene = Scene::new(width, margin + cell * count + 34.0);
        let largest = self.flows.moves().map(|(.., people)| people).fold(0.0, f64::max);
        for (at, name) in self.names.iter().enumerate().filter(|_| cell >= 6.5) {
            let (middle, words, bold) =
                (margin + cell * (at as f64 + 0.5), shorten(name, size, margin - 6.0), self.highlighted == Some(at));
            scene.styled_label((margin - 5.0, middle), words.clone(), Anchor::End, size, Ink::Text, bold);
            scene.add(
                Form::Label { words, anchor: Anchor::Start, size, bold, upright: false },
                vec![(middle, margin - 5.0)],
                Ink::Text,
                1.0,
            );
        }
        for origin in 0..self.names.len() {
            for destination in (0..self.names.len()).filter(|destination| *destination != origin) {
                let (corner, people) = (
                    (margin + cell * destination as f64, margin + cell * origin as f64),
                    self.flows.flow(origin, destination),
                );
                let opposite = (corner.0 + cell - 0.75, corner.1 + cell - 0.75);
                scene.rectangle(corner, opposite, Ink::Diverging((people / largest.max(1e-9)).sqrt()), 1.0);
                let area = corners(corner, (corner.0 + cell, corner.1 + cell));
                scene.spots.push(self.spot(
                    (origin, destination, people),
                    (corner.0 + cell / 2.0, corner.1 + cell / 2.0),
                    area,
                    text,
                ));
            }
        }
        let (level, length) = (scene.height - 14.0, (width - margin - 90.0).min(200.0));
        for step in 0..20 {
            let from = margin + 14.0 + length * f64::from(step) / 20.0;
            scene.rectangle(
                (from, level - 5.0),
                (from + length / 20.0 + 0.5, level + 5.0),
                Ink::Diverging((f64::from(step) / 19.0).sqrt()),
                1.0,
            );
        }
        scene.label((margin + 9.0, level), "0", Anchor::End, Ink::Muted);
        scene.label((margin + 20.0 + length, level), text.number(largest, 0), Anchor::Start, Ink::Muted);
        scene
    }

    /// The largest flows as ribbons in their origin's colour, pointed at their destination.
    pub fn chords(&self, width: f64, most_height: f64, text: Text) -> Scene {
        let all: Vec<_> = self
            .flows
            .moves()
            .filter(|(from, to, _)| self.highlighted.is_none_or(|own| own == *from || own == *to))
            .collect();
        let largest: Vec<_> = order(&all.iter().map(|(.., people)| -people).collect::<Vec<_>>())
            .into_iter()
            .take(CHORDS)
            .map(|at| all[at])
            .collect();
        let margin = (width * 0.21).min(125.0);
        let radius = (width / 2.0 - margin).min(200.0).min(most_height / 2.0 - 35.0);
        let mut scene = Scene::new(width, 2.0 * radius + 70.0);
        let point = |angle: f64, reach: f64| (width / 2.0 + reach * angle.sin(), radius + 35.0 - reach * angle.cos());
        let arc = |from: f64, to: f64, reach: f64| {
            (0..=16).map(move |step| point(from + (to - from) * f64::from(step) / 16.0, reach))
        };

        let weight = |region: usize| {
            largest
                .iter()
                .filter(|(from, to, _)| *from == region || *to == region)
                .map(|(.., people)| people)
                .sum::<f64>()
        };
        let by_weight = order(&(0..self.names.len()).map(|region| -weight(region)).collect::<Vec<_>>());
        let regions: Vec<usize> = by_weight.into_iter().filter(|region| weight(*region) > 0.0).collect();
        let gap = 0.9 / regions.len().max(12) as f64;
        let per_person = (TAU - gap * regions.len() as f64) / regions.iter().map(|region| weight(*region)).sum::<f64>();
        let (mut next, mut inks, mut angle) = (vec![0.0; self.names.len()], vec![Ink::Muted; self.names.len()], 0.0);
        let mut names: Vec<Point> = Vec::new();
        for (rank, &region) in regions.iter().enumerate() {
            let end = angle + weight(region) * per_person;
            (next[region], inks[region]) = (angle, Ink::Series(rank));
            scene.add(
                Form::Polygon,
                arc(angle, end, radius).chain(arc(end, angle, radius - 9.0)).collect(),
                inks[region],
                1.0,
            );
            let (at, right) = (point((angle + end) / 2.0, radius + 9.0), (angle + end) / 2.0 < TAU / 2.0);
            if names.iter().all(|other| (other.0 > width / 2.0) != right || (other.1 - at.1).abs() >= 11.0) {
                let words = shorten(&self.names[region], LABEL_SIZE - 1.0, if right { width - at.0 } else { at.0 });
                scene.styled_label(
                    at,
                    words,
                    if right { Anchor::Start } else { Anchor::End },
                    LABEL_SIZE - 1.0,
                    Ink::Text,
                    false,
                );
                names.push(at);
            }
            angle = end + gap;
        }
        for flow @ (origin, destination, people) in largest {
            let [(leaves, left), (arrives, arrived)] = [origin, destination].map(|region| {
                next[region] += people * per_person;
                (next[region] - people * per_person, next[region])
            });
            let (base, neck) = (radius - 11.0, radius - 22.0);
            let through_centre = |from: Point, to: Point| {
                let centre = point(0.0, 0.0);
                (0..=20).map(|step| f64::from(step) / 20.0).map(move |t| {
                    let blend = |from: f64, centre: f64, to: f64| {
                        (1.0 - t).powi(2) * from + 2.0 * t * (1.0 - t) * centre + t * t * to
                    };
                    (blend(from.0, centre.0, to.0), blend(from.1, centre.1, to.1))
                })
            };
            let tip = point((arrives + arrived) / 2.0, base);
            let outline =
                arc(leaves, left, base).chain(through_centre(point(left, base), point(arrives, neck))).chain([tip]);
            let outline: Vec<Point> =
                outline.chain(through_centre(point(arrived, neck), point(leaves, base))).collect();
            scene.add(Form::Polygon, outline.clone(), inks[origin], 0.55);
            scene.spots.push(self.spot(flow, tip, outline, text));
        }
        scene
    }
}
