//! Outlines of regions from GeoJSON, TopoJSON and shapefiles.

mod antimeridian;
mod dbf;
mod geo_json;
mod names;
mod shp;
mod simplify;
mod topo_json;

use super::container::{brief, json};
use super::limits;
use crate::model::{Notice, Shape};
use names::Properties;

pub use geo_json::read as read_geojson;
pub use shp::{check_size as check_shapefile_size, read as read_shapefile};
pub use topo_json::read as read_topojson;

/// No projection gives coordinates beyond this.
const FARTHEST: f64 = 1e12;

/// The shapes, and a remark on which properties name them.
pub type Outlines = (Vec<Shape>, Notice);

type Point = (f64, f64);
/// An outer edge or the edge of a hole: which, is told by the rings around it.
type Ring = Vec<Point>;

struct Feature {
    properties: Properties,
    rings: Vec<Ring>,
}

fn outlines(features: Vec<Feature>) -> Result<Outlines, Notice> {
    if features.len() > limits::REGIONS {
        return Err(too_detailed());
    }
    let mut properties = Vec::new();
    let mut outlines = Vec::new();
    for mut feature in features {
        for ring in &mut feature.rings {
            ring.retain(|(x, y)| x.abs() < FARTHEST && y.abs() < FARTHEST);
        }
        feature.rings.retain(|ring| ring.len() >= 3);
        if !feature.rings.is_empty() {
            properties.push(feature.properties);
            outlines.push(feature.rings);
        }
    }
    let (regions, remark) = names::regions(&properties)?;
    antimeridian::bring_together(&mut outlines.iter_mut().flatten().collect::<Vec<_>>());
    let tolerance = simplify::tolerance(outlines.iter().flatten().flatten());
    let shape = |(region, rings): (_, Vec<Ring>)| Shape { region, rings: simplify::simplified(&rings, tolerance) };
    Ok((regions.into_iter().zip(outlines).map(shape).collect(), remark))
}

fn check_json(text: &str) -> Result<(), Notice> {
    let size = json::Size::of(text);
    let fits = size.depth <= limits::JSON_DEPTH
        && size.lists <= limits::MAP_VERTICES
        && size.items <= 3 * limits::MAP_VERTICES
        && size.objects <= 3 * limits::REGIONS;
    if fits { Ok(()) } else { Err(too_detailed()) }
}

fn too_detailed() -> Notice {
    let notice = notice!("read-limit-map").count("depth", limits::JSON_DEPTH);
    notice.count("vertices", limits::MAP_VERTICES).count("regions", limits::REGIONS)
}

fn broken(format: &str, reason: impl ToString) -> Notice {
    notice!("read-map-broken").text("format", format).text("reason", brief(reason))
}
