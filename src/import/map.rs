//! Outlines of regions from GeoJSON.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, SeqAccess, Visitor};
use serde_json::Value;

use super::hash::Set;
use super::label::tokens::{mentions, spell};
use super::limits;
use crate::model::{Notice, Region, Shape};

/// Detail under one part in so many of the map's width is dropped: half a pixel at 1000.
const RESOLUTION: f64 = 2000.0;
const NAME_WORDS: &str =
    "name nombre nome nom nomgeo nm nam cnmbr region estado entidad state municipio provincia departamento comuna";
const CODE_WORDS: &str = "cvegeo cve geoid code codigo cod cd clave id fips ubigeo ccdgo iso";

type Point = (f64, f64);

#[derive(Deserialize)]
struct Collection {
    features: Vec<Feature>,
}

#[derive(Deserialize)]
struct Feature {
    #[serde(default)]
    id: Value,
    properties: Option<BTreeMap<String, Value>>,
    geometry: Option<Geometry>,
}

#[derive(Deserialize)]
struct Geometry {
    #[serde(rename = "type")]
    kind: String,
    coordinates: Option<Nested>,
    #[serde(default)]
    geometries: Vec<Geometry>,
}

/// Coordinates at any depth, read without building a tree of values.
enum Nested {
    Number(f64),
    Point(Point),
    Rings(Vec<Vec<Point>>),
}

impl<'de> Deserialize<'de> for Nested {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(NestedVisitor)
    }
}

struct NestedVisitor;

impl<'de> Visitor<'de> for NestedVisitor {
    type Value = Nested;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("coordinates")
    }

    fn visit_f64<E>(self, number: f64) -> Result<Nested, E> {
        Ok(Nested::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Nested, E> {
        Ok(Nested::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Nested, E> {
        Ok(Nested::Number(number as f64))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Nested, A::Error> {
        let (mut x, mut y, mut ring, mut rings) = (None, None, Vec::new(), Vec::new());
        while let Some(item) = items.next_element()? {
            match item {
                Nested::Number(number) if x.is_none() => x = Some(number),
                Nested::Number(number) => y = y.or(Some(number)),
                Nested::Point(point) => ring.push(point),
                Nested::Rings(inner) => rings.extend(inner),
            }
        }
        rings.extend(Some(ring).filter(|ring| ring.len() >= 3));
        Ok(x.zip(y).filter(|(x, y)| x.abs().max(y.abs()) < 1e12).map_or(Nested::Rings(rings), Nested::Point))
    }
}

impl Geometry {
    fn rings(self) -> Vec<Vec<Point>> {
        match self.coordinates {
            Some(Nested::Rings(rings)) if self.kind.ends_with("Polygon") => rings,
            _ => self.geometries.into_iter().flat_map(Self::rings).collect(),
        }
    }
}

pub fn is_json(text: &str) -> bool {
    let mut signs = text.chars().filter(|letter| !letter.is_whitespace());
    matches!((signs.next(), signs.next()), (Some('{'), Some('"')) | (Some('['), Some('{' | '[')))
}

/// The shapes, and a remark on which properties name them.
pub fn read(text: &str) -> Result<(Vec<Shape>, Notice), Notice> {
    check_limits(text)?;
    let collection: Collection =
        serde_json::from_str(text).map_err(|error| Notice::new("read-map-invalid").text("reason", error))?;
    let (mut properties, mut outlines) = (Vec::new(), Vec::new());
    for feature in collection.features {
        let rings = feature.geometry.map(Geometry::rings).unwrap_or_default();
        if !rings.is_empty() {
            let mut own = feature.properties.unwrap_or_default();
            own.entry("id".to_owned()).or_insert(feature.id);
            properties.push(own);
            outlines.push(rings);
        }
    }
    let (name, code) = (best_property(&properties, NAME_WORDS, true), best_property(&properties, CODE_WORDS, false));
    let label = name.or(code).ok_or_else(|| Notice::new("read-map-unnamed"))?;
    let points = || outlines.iter().flatten().flatten();
    let extent = |axis: fn(&Point) -> f64| {
        points().map(axis).fold(f64::MIN, f64::max) - points().map(axis).fold(f64::MAX, f64::min)
    };
    let tolerance = extent(|point| point.0).max(extent(|point| point.1)) / RESOLUTION;
    let shape = |(own, rings): (&BTreeMap<String, Value>, &Vec<Vec<Point>>)| {
        let region = Region {
            code: code.and_then(|key| text_of(own, key)),
            ..Region::named(text_of(own, label).unwrap_or_default())
        };
        Shape { region, rings: simplified(rings, tolerance) }
    };
    let remark = Notice::new("read-map-properties")
        .list("properties", name.into_iter().chain(code).map(str::to_owned).collect());
    Ok((properties.iter().zip(&outlines).map(shape).collect(), remark))
}

/// Counts brackets and commas, which bound what parsing would take.
fn check_limits(text: &str) -> Result<(), Notice> {
    let (mut depth, mut lists, mut objects, mut items) = (0_usize, 0, 0, 0);
    let (mut is_quoted, mut is_escaped) = (false, false);
    for byte in text.bytes() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            b'[' => (depth, lists) = (depth + 1, lists + 1),
            b'{' => (depth, objects) = (depth + 1, objects + 1),
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => items += 1,
            _ => {}
        }
        if depth > limits::MAP_DEPTH
            || lists > limits::MAP_VERTICES
            || items > 3 * limits::MAP_VERTICES
            || objects > 3 * limits::REGIONS
        {
            let notice =
                Notice::new("read-limit-map").count("depth", limits::MAP_DEPTH).count("vertices", limits::MAP_VERTICES);
            return Err(notice.count("regions", limits::REGIONS));
        }
    }
    Ok(())
}

fn text_of(properties: &BTreeMap<String, Value>, key: &str) -> Option<String> {
    match properties.get(key)? {
        Value::String(text) => Some(text.trim().to_owned()).filter(|text| !text.is_empty()),
        Value::Number(number) => {
            number.as_f64().filter(|number| number.fract() == 0.0).map(|number| number.to_string())
        }
        _ => None,
    }
}

/// The property that tells most shapes apart, among those called by one of `words`. Names need no such word.
fn best_property<'a>(all: &'a [BTreeMap<String, Value>], words: &str, is_name: bool) -> Option<&'a str> {
    let rank = |key: &'a String| {
        let values: Set<String> = all.iter().filter_map(|own| text_of(own, key)).collect();
        let are_words = values
            .iter()
            .filter(|value| {
                value.chars().any(char::is_lowercase)
                    || (value.len() > 3 && !value.contains(|letter: char| letter.is_ascii_digit()))
            })
            .count()
            * 2
            > values.len();
        let spelled = spell(key);
        let word = words.split(' ').position(|word| mentions(&spelled, word));
        let is_fit =
            if is_name { are_words } else { !are_words && word.is_some() && values.len() * 10 >= all.len() * 9 };
        (is_fit && !values.is_empty()).then(|| {
            (
                (values.len() * 2 > all.len(), word.is_some(), values.len(), std::cmp::Reverse((word, key.len()))),
                key.as_str(),
            )
        })
    };
    all.first()?.keys().take(500).filter_map(rank).max().map(|(_, key)| key)
}

/// Islets that would not show are dropped, but a region always keeps its largest ring.
fn simplified(rings: &[Vec<Point>], tolerance: f64) -> Vec<Vec<(f32, f32)>> {
    let visible = |tolerance: f64| -> Vec<_> {
        rings.iter().map(|ring| thinned(ring, tolerance)).filter(|ring| ring.len() >= 4).collect()
    };
    let finer = [1.0, 0.1, 0.01, 0.0].into_iter().map(|share| visible(share * tolerance));
    finer.into_iter().find(|rings| !rings.is_empty()).unwrap_or_default()
}

/// Douglas and Peucker's simplification, in stretches so that no outline takes quadratic time.
fn thinned(ring: &[Point], tolerance: f64) -> Vec<(f32, f32)> {
    const STRETCH: usize = 2048;
    let last = ring.len() - 1;
    let mut kept = vec![false; ring.len()];
    let mut stretches: Vec<(usize, usize)> =
        (0..last).step_by(STRETCH).map(|start| (start, last.min(start + STRETCH))).collect();
    while let Some((start, end)) = stretches.pop() {
        (kept[start], kept[end]) = (true, true);
        let distances = (start + 1..end).map(|at| (distance(ring[at], ring[start], ring[end]), at));
        if let Some((_, farthest)) =
            distances.max_by(|one, other| one.0.total_cmp(&other.0)).filter(|(far, _)| *far > tolerance)
        {
            stretches.extend([(start, farthest), (farthest, end)]);
        }
    }
    let points = ring.iter().zip(kept).filter(|(_, kept)| *kept).map(|(point, _)| point);
    points
        .chain(ring.first().filter(|first| **first != ring[last]))
        .map(|point| (point.0 as f32, point.1 as f32))
        .collect()
}

fn distance(point: Point, start: Point, end: Point) -> f64 {
    let (along, to_point) = ((end.0 - start.0, end.1 - start.1), (point.0 - start.0, point.1 - start.1));
    let length = along.0 * along.0 + along.1 * along.1;
    let share =
        if length > 0.0 { ((to_point.0 * along.0 + to_point.1 * along.1) / length).clamp(0.0, 1.0) } else { 0.0 };
    ((to_point.0 - share * along.0).powi(2) + (to_point.1 - share * along.1).powi(2)).sqrt()
}
