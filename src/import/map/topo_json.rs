//! TopoJSON, whose regions share the arcs between them.
//!
//! The `topojson` crate panics on an arc that is not there, and would copy arcs past any limit.

use std::collections::BTreeMap;

use geojson::Position;
use serde::Deserialize;
use serde_json::Value;

use super::{Feature, Outlines, Ring, broken, check_json, names, outlines, too_detailed};
use crate::import::limits;
use crate::model::Notice;

const FORMAT: &str = "TopoJSON";

#[derive(Deserialize)]
struct Topology {
    objects: BTreeMap<String, Geometry>,
    arcs: Vec<Vec<Position>>,
    transform: Option<Transform>,
}

/// With one, points are whole steps from the point before.
#[derive(Deserialize)]
struct Transform {
    scale: (f64, f64),
    translate: (f64, f64),
}

#[derive(Deserialize)]
struct Geometry {
    #[serde(rename = "type")]
    kind: Option<String>,
    #[serde(default)]
    id: Value,
    #[serde(default)]
    properties: Value,
    #[serde(default)]
    arcs: Value,
    #[serde(default)]
    geometries: Vec<Geometry>,
}

impl Geometry {
    /// Each a list of arcs by position.
    fn rings(&self) -> Vec<&Value> {
        let parts = self.arcs.as_array().into_iter().flatten();
        match self.kind.as_deref() {
            Some("Polygon") => parts.collect(),
            Some("MultiPolygon") => parts.filter_map(Value::as_array).flatten().collect(),
            _ => self.geometries.iter().flat_map(Self::rings).collect(),
        }
    }
}

/// Of several layers, the one with most regions is read: such files are named for it, and add the coarser ones.
pub fn read(text: &str) -> Result<Outlines, Notice> {
    check_json(text)?;
    let topology: Topology = serde_json::from_str(text).map_err(|error| broken(FORMAT, error))?;
    let arcs: Vec<Ring> = topology.arcs.into_iter().map(|arc| points(&arc, topology.transform.as_ref())).collect();
    let mut layers: Vec<(String, Vec<Geometry>)> = Vec::new();
    for (name, object) in topology.objects {
        let mut regions = if object.geometries.is_empty() { vec![object] } else { object.geometries };
        regions.retain(|region| !region.rings().is_empty());
        layers.push((name, regions));
    }
    layers.retain(|(_, regions)| !regions.is_empty());
    layers.sort_by_key(|(_, regions)| regions.len());
    let (layer, regions) = layers.pop().unwrap_or_default();

    let positions = regions.iter().flat_map(Geometry::rings).filter_map(Value::as_array).flatten();
    let points: u64 = positions.filter_map(|position| arc(position, &arcs)).map(|(arc, _)| arc.len() as u64).sum();
    if points > limits::MAP_VERTICES as u64 {
        return Err(too_detailed());
    }
    let mut features = Vec::new();
    for region in regions {
        let rings = region.rings().into_iter().map(|ring| joined(ring, &arcs)).collect::<Result<_, _>>()?;
        features.push(Feature { properties: names::properties(region.properties, region.id), rings });
    }
    let (shapes, remark) = outlines(features)?;
    if layers.is_empty() {
        return Ok((shapes, remark));
    }
    let others = layers.into_iter().map(|(name, _)| name).collect();
    Ok((shapes, notice!("read-map-layer").text("layer", layer).list("others", others).term("properties", remark)))
}

fn points(arc: &[Position], transform: Option<&Transform>) -> Ring {
    let pairs = arc.iter().filter_map(|position| position.as_slice().first_chunk().map(|&[x, y]| (x, y)));
    let Some(Transform { scale, translate }) = transform else { return pairs.collect() };
    let mut sum = (0.0, 0.0);
    let place = |(x, y): (f64, f64)| {
        sum = (sum.0 + x, sum.1 + y);
        (sum.0 * scale.0 + translate.0, sum.1 * scale.1 + translate.1)
    };
    pairs.map(place).collect()
}

/// An arc, and whether it runs backwards, which the complement of its position says.
fn arc<'a>(position: &Value, arcs: &'a [Ring]) -> Option<(&'a Ring, bool)> {
    let at = position.as_i64()?;
    Some((arcs.get(usize::try_from(at.max(!at)).ok()?)?, at < 0))
}

fn joined(positions: &Value, arcs: &[Ring]) -> Result<Ring, Notice> {
    let mut ring = Ring::new();
    for position in positions.as_array().into_iter().flatten() {
        let (arc, runs_backwards) = arc(position, arcs).ok_or_else(|| broken(FORMAT, format!("arc {position}")))?;
        // Each arc begins where the one before ends.
        ring.pop();
        if runs_backwards {
            ring.extend(arc.iter().rev());
        } else {
            ring.extend(arc);
        }
    }
    Ok(ring)
}
