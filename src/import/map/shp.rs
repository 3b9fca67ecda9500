//! Shapefiles: outlines in one file, and their properties in another. Projected coordinates are drawn as they are.

use std::io::Cursor;

use shapefile::{PolygonRing, Shape, ShapeReader};

use super::{Feature, Outlines, Point, Ring, broken, dbf, outlines, too_detailed};
use crate::import::limits;
use crate::model::Notice;

const FORMAT: &str = "shapefile";
const HEADER_BYTES: usize = 100;
/// With a height and a measure.
const MOST_BYTES_A_POINT: u64 = 32;
const NO_SHAPE: usize = 0;
const POLYGON_KINDS: [usize; 3] = [5, 15, 25];

pub fn check_size(bytes: u64) -> Result<(), Notice> {
    if bytes > MOST_BYTES_A_POINT * limits::MAP_VERTICES as u64 { Err(too_detailed()) } else { Ok(()) }
}

/// From the `.shp`, the `.dbf`, and the text of the `.cpg` if there is one.
pub fn read(shp: &[u8], dbf: &[u8], encoding: &str) -> Result<Outlines, Notice> {
    let count = count_shapes(shp)?;
    let rows = dbf::rows(dbf, encoding).filter(|rows| rows.len() == count).ok_or_else(|| broken(FORMAT, ".dbf"))?;
    let mut reader = ShapeReader::new(Cursor::new(shp)).map_err(|error| broken(FORMAT, error))?;
    let mut features = Vec::new();
    for (row, shape) in rows.into_iter().zip(reader.iter_shapes()) {
        let rings = match shape.map_err(|error| broken(FORMAT, error))? {
            Shape::Polygon(polygon) => rings(polygon.rings(), |point| (point.x, point.y)),
            Shape::PolygonM(polygon) => rings(polygon.rings(), |point| (point.x, point.y)),
            Shape::PolygonZ(polygon) => rings(polygon.rings(), |point| (point.x, point.y)),
            _ => Vec::new(),
        };
        features.extend(row.map(|properties| Feature { properties, rings }));
    }
    outlines(features)
}

fn rings<Vertex>(rings: &[PolygonRing<Vertex>], point: fn(&Vertex) -> Point) -> Vec<Ring> {
    rings.iter().map(|ring| ring.points().iter().map(point).collect()).collect()
}

/// The crate reserves memory for as many points as a shape declares, so each is first held against its length.
fn count_shapes(shp: &[u8]) -> Result<usize, Notice> {
    let cut_short = || broken(FORMAT, ".shp");
    // Lengths are big-endian, and count pairs of bytes.
    let length = |bytes: &[u8], at| Some((number(bytes, at)? as u32).swap_bytes().checked_mul(2)? as usize);
    let mut rest = length(shp, 24).and_then(|end| shp.get(HEADER_BYTES..end)).ok_or_else(cut_short)?;
    let mut shapes = 0;
    let mut points = 0;
    while !rest.is_empty() {
        let shape;
        (shape, rest) =
            length(rest, 4).and_then(|length| rest.get(8..)?.split_at_checked(length)).ok_or_else(cut_short)?;
        match number(shape, 0).ok_or_else(cut_short)? {
            NO_SHAPE if shape.len() == 4 => {}
            NO_SHAPE => return Err(cut_short()),
            kind if POLYGON_KINDS.contains(&kind) => points += count_points(shape).ok_or_else(cut_short)?,
            _ => return Err(notice!("read-map-unnamed")),
        }
        shapes += 1;
        if shapes > limits::REGIONS || points > limits::MAP_VERTICES {
            return Err(too_detailed());
        }
    }
    Ok(shapes)
}

/// None unless the polygon holds them all, and each of its rings begins at a later one.
fn count_points(polygon: &[u8]) -> Option<usize> {
    let (rings, points) = (number(polygon, 36)?, number(polygon, 40)?);
    let fits = 44 + 4 * rings as u64 + 16 * points as u64 <= polygon.len() as u64;
    let starts = (0..rings).map(|ring| number(polygon, 44 + 4 * ring));
    (fits && rings <= points && starts.chain([Some(points)]).is_sorted()).then_some(points)
}

fn number(bytes: &[u8], at: usize) -> Option<usize> {
    bytes.get(at..)?.first_chunk().map(|bytes| u32::from_le_bytes(*bytes) as usize)
}
