//! GeoJSON: a collection of features, or one.

use geojson::{Geometry, GeometryValue, Position};
use serde::Deserialize;
use serde_json::Value;

use super::{Feature, Outlines, Ring, check_json, names, outlines};
use crate::import::container::brief;
use crate::model::Notice;

/// A feature or a collection of them. The crate's own types refuse those that omit their `type`, as many do.
#[derive(Deserialize)]
struct Object {
    #[serde(default)]
    features: Vec<Features>,
    #[serde(default)]
    id: Value,
    #[serde(default)]
    properties: Value,
    geometry: Option<Geometry>,
}

/// Each is converted as it is parsed, so the whole file is never held as a tree.
#[derive(Deserialize)]
#[serde(from = "Object")]
struct Features(Vec<Feature>);

impl From<Object> for Features {
    fn from(object: Object) -> Self {
        let mut features: Vec<Feature> = object.features.into_iter().flat_map(|inner| inner.0).collect();
        if let Some(geometry) = object.geometry {
            features
                .push(Feature { properties: names::properties(object.properties, object.id), rings: rings(geometry) });
        }
        Self(features)
    }
}

pub fn read(text: &str) -> Result<Outlines, Notice> {
    check_json(text)?;
    let invalid = |error| notice!("read-map-invalid").text("reason", brief(error));
    outlines(serde_json::from_str::<Features>(text).map_err(invalid)?.0)
}

fn rings(geometry: Geometry) -> Vec<Ring> {
    let point = |position: &Position| position.as_slice().first_chunk().map(|&[x, y]| (x, y));
    let ring = |positions: Vec<Position>| positions.iter().filter_map(point).collect();
    match geometry.value {
        GeometryValue::Polygon { coordinates } => coordinates.into_iter().map(ring).collect(),
        GeometryValue::MultiPolygon { coordinates } => coordinates.into_iter().flatten().map(ring).collect(),
        GeometryValue::GeometryCollection { geometries } => geometries.into_iter().flat_map(rings).collect(),
        _ => Vec::new(),
    }
}
