//! Outlines with no more detail than a screen shows.

use super::{Point, Ring};

/// Detail under one part in so many of the map's width is dropped: half a pixel at 1000.
const RESOLUTION: f64 = 2000.0;
/// A small region keeps detail down to one part in so many of its own width, for when the map is zoomed.
const OWN_RESOLUTION: f64 = 25.0;
/// Of a region. Drawing compares each with the others to find holes.
const MOST_RINGS: usize = 2000;

/// The smallest detail worth keeping in a map of these points.
pub fn tolerance<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> f64 {
    let extent = |axis: fn(&Point) -> f64| {
        points.clone().map(axis).fold(f64::MIN, f64::max) - points.clone().map(axis).fold(f64::MAX, f64::min)
    };
    extent(|point| point.0).max(extent(|point| point.1)) / RESOLUTION
}

/// Islets that would not show are dropped, but a region always keeps its largest ring.
pub fn simplified(rings: &[Ring], tolerance: f64) -> Vec<Vec<(f32, f32)>> {
    let tolerance = tolerance.min(self::tolerance(rings.iter().flatten()) * RESOLUTION / OWN_RESOLUTION);
    let visible = |tolerance: f64| -> Vec<_> {
        rings.iter().map(|ring| thinned(ring, tolerance)).filter(|ring| ring.len() >= 4).collect()
    };
    let finer = [1.0, 0.1, 0.01, 0.0].into_iter().map(|share| visible(share * tolerance));
    let mut rings = finer.into_iter().find(|rings| !rings.is_empty()).unwrap_or_default();
    if rings.len() > MOST_RINGS {
        rings.sort_by_key(|ring| std::cmp::Reverse(ring.len()));
        rings.truncate(MOST_RINGS);
    }
    rings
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
