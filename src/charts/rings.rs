//! Outlines of several rings, where a ring inside another is a hole, and one inside a hole is an island.

use super::scene::{Point, corners};
use crate::methods::statistics::order_by;

/// Of a ring, tried against another. Most of them decide, since a hole may touch its outer edge.
const POINTS_TRIED: usize = 5;

/// By the even-odd rule.
pub fn contain(rings: &[Vec<Point>], point: Point) -> bool {
    rings.iter().filter(|ring| contains(ring, point)).count() % 2 == 1
}

/// Polygons that together cover what [`contain`] says is inside. The rings must be closed.
///
/// Plotters fills one ring at a time, by the nonzero rule. So each hole is wound against the ring around it, and joined
/// to it by a cut of no width.
pub fn fills(rings: &[Vec<Point>]) -> Vec<Vec<Point>> {
    let mut ranked: Vec<_> = rings.iter().map(|ring| (ring, signed_area(ring), bounds(ring.iter().copied()))).collect();
    ranked.sort_by(|one, other| other.1.abs().total_cmp(&one.1.abs()));
    // For each ring so far; none for a hole.
    let mut fills: Vec<Option<Vec<Point>>> = Vec::new();
    for (at, &(ring, area, [left, top, right, bottom])) in ranked.iter().enumerate() {
        let around = ranked[..at].iter().rposition(|(outer, _, edges)| {
            edges[0] <= left && edges[1] <= top && right <= edges[2] && bottom <= edges[3] && is_inside(ring, outer)
        });
        let Some((outer, fill)) = around.and_then(|outer| Some((outer, fills[outer].as_mut()?))) else {
            fills.push(Some(ring.clone()));
            continue;
        };
        if area * ranked[outer].1 > 0.0 {
            fill.extend(ring.iter().rev());
        } else {
            fill.extend(ring);
        }
        fill.push(fill[0]);
        fills.push(None);
    }
    fills.into_iter().flatten().collect()
}

/// Parallel lines, at 45° one way or the other, across what [`contain`] says is inside. None is made that misses `frame`.
pub fn hatching(rings: &[Vec<Point>], slope: f64, gap: f64, frame: [f64; 4]) -> Vec<[Point; 2]> {
    let across = |(x, y): &Point| (y + slope * x) / gap;
    let [left, top, right, bottom] = frame;
    let [first, _, last, _] = bounds(corners((left, top), (right, bottom)).iter().map(|corner| (across(corner), 0.0)));
    let mut crossings: Vec<(f64, Point)> = Vec::new();
    for (from, to) in rings.iter().flat_map(|ring| edges(ring)) {
        let (start, end) = (across(from), across(to));
        for line in start.min(end).max(first).ceil() as i32..start.max(end).min(last).ceil() as i32 {
            let along = (f64::from(line) - start) / (end - start);
            crossings.push((line.into(), (from.0 + along * (to.0 - from.0), from.1 + along * (to.1 - from.1))));
        }
    }
    let compare = |one: usize, other: usize| {
        let ((line, point), (other_line, other_point)) = (crossings[one], crossings[other]);
        line.total_cmp(&other_line).then(point.0.total_cmp(&other_point.0))
    };
    order_by(crossings.len(), &compare)
        .chunks_exact(2)
        .map(|pair| [crossings[pair[0]].1, crossings[pair[1]].1])
        .collect()
}

/// The lowest x and y, then the highest.
pub fn bounds(points: impl Iterator<Item = Point>) -> [f64; 4] {
    let corners = points.map(|(x, y)| [x, y, x, y]);
    let join = |one: [f64; 4], other: [f64; 4]| {
        [one[0].min(other[0]), one[1].min(other[1]), one[2].max(other[2]), one[3].max(other[3])]
    };
    corners.reduce(join).unwrap_or_default()
}

fn edges(ring: &[Point]) -> impl Iterator<Item = (&Point, &Point)> {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

fn contains(ring: &[Point], (x, y): Point) -> bool {
    let crosses = |(from, to): &(&Point, &Point)| {
        (from.1 > y) != (to.1 > y) && x < from.0 + (y - from.1) / (to.1 - from.1) * (to.0 - from.0)
    };
    edges(ring).filter(crosses).count() % 2 == 1
}

fn is_inside(ring: &[Point], outer: &[Point]) -> bool {
    let middles =
        edges(ring).filter(|(from, to)| from != to).map(|(from, to)| (from.0.midpoint(to.0), from.1.midpoint(to.1)));
    let tried = middles.step_by((ring.len() / POINTS_TRIED).max(1));
    tried.map(|point| if contains(outer, point) { 1 } else { -1 }).sum::<i32>() > 0
}

fn signed_area(ring: &[Point]) -> f64 {
    edges(ring).map(|(from, to)| from.0 * to.1 - to.0 * from.1).sum::<f64>() / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn square(low: f64, high: f64) -> Vec<Point> {
        vec![(low, low), (high, low), (high, high), (low, high), (low, low)]
    }

    #[test]
    fn a_lake_is_cut_out_and_its_island_filled_whatever_their_order_and_winding() {
        for lake in [square(2.0, 8.0), square(2.0, 8.0).into_iter().rev().collect()] {
            let rings = [square(4.0, 6.0), lake, square(20.0, 21.0), square(0.0, 10.0)];
            let areas: Vec<f64> = fills(&rings).iter().map(|fill| signed_area(fill)).collect();
            assert_eq!(areas, [64.0, 4.0, 1.0]);
            assert_eq!([1.0, 3.0, 5.0, 15.0].map(|at| contain(&rings, (at, at))), [true, false, true, false]);
        }
    }

    #[test]
    fn hatching_stays_inside_and_leaves_a_lake_bare() {
        let rings = [square(0.5, 30.5), square(10.25, 20.5)];
        for slope in [1.0, -1.0] {
            let lines = hatching(&rings, slope, 4.0, [0.0, 0.0, 40.0, 40.0]);
            assert!(lines.len() > 15);
            let along = |[from, to]: [Point; 2], share: f64| {
                (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1))
            };
            assert!(lines.iter().all(|line| [0.1, 0.5, 0.9].iter().all(|share| contain(&rings, along(*line, *share)))));
        }
    }

    #[test]
    fn a_hole_may_touch_the_edge() {
        let hole = vec![(10.0, 5.0), (6.0, 7.0), (6.0, 3.0), (10.0, 5.0)];
        assert_eq!(signed_area(&fills(&[square(0.0, 10.0), hole])[0]), 92.0);
    }
}
