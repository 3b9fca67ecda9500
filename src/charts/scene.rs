//! Plain shapes in CSS pixels, and the spots that answer the pointer.

use super::palette::Ink;
use super::rings;
use crate::model::Key;

pub type Point = (f64, f64);

pub const LABEL_SIZE: f64 = 12.0;
/// How far from a spot the pointer still finds it.
const REACH: f64 = 48.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// With this width.
    Line(f64),
    Polygon,
    /// Between two corners.
    Rectangle,
    /// With this radius.
    Dot(f64),
    Label {
        words: String,
        anchor: Anchor,
        size: f64,
        bold: bool,
        upright: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub form: Form,
    pub points: Vec<Point>,
    pub ink: Ink,
    pub opacity: f64,
}

/// A value on a chart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spot {
    pub at: Point,
    /// The outlines that it fills, by the even-odd rule; without any, it is found by nearness.
    pub areas: Vec<Vec<Point>>,
    pub heading: String,
    pub reading: String,
    /// The number, if it has a working to show.
    pub key: Option<Key>,
    /// The label of the region that a click selects.
    pub region: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub width: f64,
    pub height: f64,
    pub marks: Vec<Mark>,
    pub spots: Vec<Spot>,
}

pub fn corners((left, top): Point, (right, bottom): Point) -> Vec<Point> {
    vec![(left, top), (right, top), (right, bottom), (left, bottom)]
}

/// How a legend shows a series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Swatch {
    Area,
    Line,
    Dot,
}

impl Scene {
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, ..Self::default() }
    }

    pub fn add(&mut self, form: Form, points: Vec<Point>, ink: Ink, opacity: f64) {
        if points.iter().all(|(x, y)| x.is_finite() && y.is_finite()) {
            self.marks.push(Mark { form, points, ink, opacity });
        }
    }

    pub fn line(&mut self, points: Vec<Point>, width: f64, ink: Ink) {
        self.add(Form::Line(width), points, ink, 1.0);
    }

    pub fn dashed(&mut self, points: &[Point], width: f64, ink: Ink) {
        const DASH: f64 = 5.0;
        let (mut dash, mut drawn, mut down) = (points[..points.len().min(1)].to_vec(), 0.0, true);
        for pair in points.windows(2) {
            let (mut from, to) = (pair[0], pair[1]);
            let mut left = (to.0 - from.0).hypot(to.1 - from.1).min(1e4);
            while drawn + left > DASH {
                let along = (DASH - drawn) / left;
                from = (from.0 + along * (to.0 - from.0), from.1 + along * (to.1 - from.1));
                dash.push(from);
                let finished = std::mem::replace(&mut dash, vec![from]);
                if down {
                    self.line(finished, width, ink);
                }
                (left, drawn, down) = (left - (DASH - drawn), 0.0, !down);
            }
            drawn += left;
            dash.push(to);
        }
        if down {
            self.line(dash, width, ink);
        }
    }

    pub fn rectangle(&mut self, corner: Point, opposite: Point, ink: Ink, opacity: f64) {
        let ordered = vec![
            (corner.0.min(opposite.0), corner.1.min(opposite.1)),
            (corner.0.max(opposite.0), corner.1.max(opposite.1)),
        ];
        self.add(Form::Rectangle, ordered, ink, opacity);
    }

    pub fn dot(&mut self, at: Point, radius: f64, ink: Ink) {
        self.add(Form::Dot(radius), vec![at], ink, 1.0);
    }

    pub fn label(&mut self, at: Point, words: impl Into<String>, anchor: Anchor, ink: Ink) {
        self.styled_label(at, words, anchor, LABEL_SIZE, ink, false);
    }

    pub fn styled_label(
        &mut self,
        at: Point,
        words: impl Into<String>,
        anchor: Anchor,
        size: f64,
        ink: Ink,
        bold: bool,
    ) {
        self.add(Form::Label { words: words.into(), anchor, size, bold, upright: true }, vec![at], ink, 1.0);
    }

    /// Names beside swatches in as many rows as they need, from the top. Gives the height taken.
    pub fn legend(&mut self, entries: &[(String, Ink, Swatch)]) -> f64 {
        let (mut x, mut y) = (0.0, 8.0);
        for (name, ink, swatch) in entries {
            let name = shorten(name, LABEL_SIZE, self.width - 24.0);
            let width = 20.0 + text_width(&name, LABEL_SIZE) + 14.0;
            if x > 0.0 && x + width > self.width + 14.0 {
                (x, y) = (0.0, y + 18.0);
            }
            match swatch {
                Swatch::Area => self.rectangle((x, y - 5.0), (x + 14.0, y + 5.0), *ink, 1.0),
                Swatch::Line => self.rectangle((x, y - 1.25), (x + 14.0, y + 1.25), *ink, 1.0),
                Swatch::Dot => self.dot((x + 9.0, y), 3.5, *ink),
            }
            self.label((x + 19.0, y), name, Anchor::Start, Ink::Text);
            x += width;
        }
        if entries.is_empty() { 0.0 } else { y + 14.0 }
    }

    /// Adds another scene's marks with its top left corner here.
    pub fn place(&mut self, (x, y): Point, mut other: Self) {
        for point in other.marks.iter_mut().flat_map(|mark| &mut mark.points) {
            *point = (point.0 + x, point.1 + y);
        }
        self.marks.extend(other.marks);
    }

    /// The position of the spot under the pointer, or else of the nearest.
    pub fn spot_at(&self, point: Point) -> Option<usize> {
        let inside = self.spots.iter().rposition(|spot| rings::contain(&spot.areas, point));
        let distances = self.spots.iter().enumerate().filter(|(_, spot)| spot.areas.is_empty());
        let distances = distances.map(|(at, spot)| (at, (spot.at.0 - point.0).hypot((spot.at.1 - point.1) / 2.0)));
        inside.or_else(|| {
            distances
                .filter(|(_, distance)| *distance < REACH)
                .min_by(|one, other| one.1.total_cmp(&other.1))
                .map(|(at, _)| at)
        })
    }
}

/// A generous estimate for any system font, so that layout needs no browser.
pub fn text_width(words: &str, size: f64) -> f64 {
    let width = |letter: char| match letter {
        'i' | 'l' | 'í' | 'j' | 't' | 'f' | 'r' | 'I' | '.' | ',' | ' ' | '\u{202f}' | '(' | ')' | '-' => 0.36,
        'm' | 'w' | 'M' | 'W' | '%' | '+' | '−' => 0.88,
        'A'..='Z' => 0.7,
        _ => 0.61,
    };
    size * words.chars().map(width).sum::<f64>()
}

pub fn shorten(words: &str, size: f64, width: f64) -> String {
    if text_width(words, size) <= width {
        return words.to_owned();
    }
    let mut taken = size;
    let fits = |letter: &char| {
        taken += text_width(letter.encode_utf8(&mut [0; 4]), size);
        taken <= width
    };
    words.chars().take_while(fits).collect::<String>().trim_end().to_owned() + "…"
}

pub fn wrap(words: &str, size: f64, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words.split(' ').filter(|word| !word.is_empty()) {
        match lines.last_mut().filter(|line| text_width(line, size) + text_width(word, size) + size * 0.4 <= width) {
            Some(line) => *line = format!("{line} {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pointer_finds_the_area_it_is_in_before_the_nearest_point() {
        let bar = Spot { areas: vec![corners((0.0, 0.0), (10.0, 100.0))], ..Spot::default() };
        let scene = Scene { spots: vec![bar, Spot { at: (12.0, 50.0), ..Spot::default() }], ..Scene::default() };
        let found = [(9.0, 50.0), (30.0, 50.0), (300.0, 50.0)].map(|point| scene.spot_at(point));
        assert_eq!(found, [Some(0), Some(1), None]);
    }

    #[test]
    fn long_words_are_cut_or_wrapped_to_their_width() {
        let name = "Veracruz de Ignacio de la Llave";
        assert!(text_width(&shorten(name, 12.0, 90.0), 12.0) <= 90.0);
        assert_eq!(wrap(name, 12.0, 110.0).join(" "), name);
        assert!(wrap(name, 12.0, 110.0).iter().all(|line| text_width(line, 12.0) <= 110.0));
    }
}
