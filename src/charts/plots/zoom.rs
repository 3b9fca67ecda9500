//! The part of a plot that is on show.

use crate::charts::scene::Point;

const MOST: f64 = 32.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zoom {
    pub factor: f64,
    /// The point that is in the middle, in shares of the whole plot's width and height.
    centre: Point,
}

impl Default for Zoom {
    fn default() -> Self {
        Self { factor: 1.0, centre: (0.5, 0.5) }
    }
}

impl Zoom {
    /// Where a point of the whole plot falls.
    pub fn apply(self, (x, y): Point, (width, height): Point) -> Point {
        (
            width / 2.0 + (x - self.centre.0 * width) * self.factor,
            height / 2.0 + (y - self.centre.1 * height) * self.factor,
        )
    }

    /// So many times nearer, with the middle moved by these shares of what was on show. It never leaves the plot.
    pub fn moved(self, times: f64, (across, down): Point) -> Self {
        let factor = (self.factor * times).clamp(1.0, MOST);
        let kept = |centre: f64, by: f64| (centre + by / self.factor).clamp(0.5 / factor, 1.0 - 0.5 / factor);
        Self { factor, centre: (kept(self.centre.0, across), kept(self.centre.1, down)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_stays_within_the_plot_and_comes_back_to_the_whole() {
        let corner = Zoom::default().moved(2.0, (9.0, -9.0));
        assert_eq!(corner.apply((200.0, 0.0), (200.0, 100.0)), (200.0, 0.0));
        assert_eq!(corner.apply((100.0, 50.0), (200.0, 100.0)), (0.0, 100.0));
        assert_eq!(corner.moved(0.1, (0.0, 0.0)), Zoom::default());
    }
}
