//! A scene as a PNG, drawn without a browser. Its letters are those of DejaVu Sans, which holds its own licence.

use tiny_skia::{Color, FillRule, LineJoin, Paint, Path, PathBuilder, Pixmap, Rect, Stroke, Transform};
use ttf_parser::{Face, OutlineBuilder};

use super::palette::{Ink, Theme};
use super::scene::{Anchor, Form, Mark, Point, Scene};

/// DejaVu Sans is wider than the system fonts that scenes are laid out for.
const LETTER_SCALE: f32 = 0.93;
/// As shares of the size: the middle of a line above its baseline, and the stroke that makes a letter bold.
const MIDDLE: f32 = 0.35;
const BOLD: f32 = 0.05;

impl Scene {
    /// On white, with `density` pixels to each of the scene's. `None` if it has no area.
    pub fn to_png(&self, density: f64) -> Option<Vec<u8>> {
        let face = Face::parse(dejavu::sans::regular(), 0).ok()?;
        let mut image = Pixmap::new((self.width * density) as u32, (self.height * density) as u32)?;
        image.fill(colour(Ink::Paper, 1.0));
        for mark in &self.marks {
            draw(&mut image, mark, &face, Transform::from_scale(density as f32, density as f32));
        }
        image.encode_png().ok()
    }
}

fn colour(ink: Ink, opacity: f64) -> Color {
    let [red, green, blue] = ink.rgb(Theme::Light);
    Color::from_rgba8(red, green, blue, (255.0 * opacity) as u8)
}

/// `None` for a mark with nothing to draw.
fn draw(image: &mut Pixmap, mark: &Mark, face: &Face, scale: Transform) -> Option<()> {
    let mut paint = Paint::default();
    paint.set_color(colour(mark.ink, mark.opacity));
    let stroke = |width: f32| Stroke { width, line_join: LineJoin::Round, ..Stroke::default() };
    let [(x, y), (last_x, last_y)] = [mark.points.first()?, mark.points.last()?].map(|(x, y)| (*x as f32, *y as f32));
    let area = match &mark.form {
        Form::Line(width) => {
            image.stroke_path(&through(&mark.points)?, &paint, &stroke(*width as f32), scale, None);
            return Some(());
        }
        Form::Polygon => through(&mark.points)?,
        Form::Rectangle => PathBuilder::from_rect(Rect::from_ltrb(x, y, last_x, last_y)?),
        Form::Dot(radius) => PathBuilder::from_circle(x, y, *radius as f32)?,
        Form::Label { words, anchor, size, bold, upright } => {
            let size = *size as f32 * LETTER_SCALE;
            let place = Transform::from_translate(x, y).pre_rotate(if *upright { 0.0 } else { -90.0 });
            let letters = letters(face, words, size, *anchor)?.transform(place)?;
            if *bold {
                image.stroke_path(&letters, &paint, &stroke(BOLD * size), scale, None);
            }
            letters
        }
    };
    image.fill_path(&area, &paint, FillRule::Winding, scale, None);
    Some(())
}

fn through(points: &[Point]) -> Option<Path> {
    let mut path = PathBuilder::new();
    let ((x, y), rest) = points.split_first()?;
    path.move_to(*x as f32, *y as f32);
    for (x, y) in rest {
        path.line_to(*x as f32, *y as f32);
    }
    path.finish()
}

/// The outlines of a line of text, with its anchor at the origin.
fn letters(face: &Face, words: &str, size: f32, anchor: Anchor) -> Option<Path> {
    let mut pen = Pen { path: PathBuilder::new(), advance: 0.0 };
    for letter in words.replace(char::is_control, " ").chars() {
        let glyph = face.glyph_index(letter).unwrap_or_default();
        face.outline_glyph(glyph, &mut pen);
        pen.advance += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
    }
    let unit = size / f32::from(face.units_per_em());
    let before = match anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => pen.advance / 2.0,
        Anchor::End => pen.advance,
    };
    pen.path.finish()?.transform(Transform::from_row(unit, 0.0, 0.0, -unit, -before * unit, MIDDLE * size))
}

/// Collects glyphs in the font's own units, each after the last.
struct Pen {
    path: PathBuilder,
    advance: f32,
}

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.advance + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.advance + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.advance + x1, y1, self.advance + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path.cubic_to(self.advance + x1, y1, self.advance + x2, y2, self.advance + x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
