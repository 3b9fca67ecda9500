//! Drawing a scene with plotters.

use plotters::backend::{DrawingBackend, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::{Color, FontDesc, FontFamily, FontStyle, FontTransform, RGBColor};

use super::palette::{Ink, Theme};
use super::scene::{Anchor, Form, Scene};

const FONT: &str = "system-ui, 'Segoe UI', Roboto, 'Noto Sans', Arial, sans-serif";
/// plotters has whole coordinates only, so an SVG is drawn this much larger and shown at its size.
const SVG_SCALE: f64 = 10.0;
/// plotters-svg divides every font size by this.
const SVG_FONT_SHRINK: f64 = 1.24;

/// Draws at `scale` device pixels to a CSS pixel. A back end that fails leaves that mark out.
pub fn draw<B: DrawingBackend>(scene: &Scene, backend: &mut B, theme: Theme, scale: f64) {
    draw_with_fonts(scene, backend, theme, scale, scale);
}

fn draw_with_fonts<B: DrawingBackend>(scene: &Scene, backend: &mut B, theme: Theme, scale: f64, font_scale: f64) {
    let colour = |ink: Ink, opacity| {
        let [red, green, blue] = ink.rgb(theme);
        RGBColor(red, green, blue).mix(opacity)
    };
    let device = |&(x, y): &(f64, f64)| ((x * scale).round() as i32, (y * scale).round() as i32);
    _ = backend.draw_rect((0, 0), device(&(scene.width + 1.0, scene.height + 1.0)), &colour(Ink::Paper, 1.0), true);
    for mark in &scene.marks {
        let (colour, points) = (colour(mark.ink, mark.opacity), mark.points.iter().map(device).collect::<Vec<_>>());
        let Some(&first) = points.first() else { continue };
        _ = match &mark.form {
            Form::Line(width) => {
                backend.draw_path(points, &colour.stroke_width((width * scale).round().max(1.0) as u32))
            }
            Form::Polygon => backend.fill_polygon(points, &colour),
            Form::Rectangle => backend.draw_rect(first, points[points.len() - 1], &colour, true),
            Form::Dot(radius) => backend.draw_circle(first, (radius * scale).round() as u32, &colour, true),
            Form::Label { words, anchor, size, bold, upright } => {
                let font = FontDesc::new(
                    FontFamily::Name(FONT),
                    size * font_scale,
                    if *bold { FontStyle::Bold } else { FontStyle::Normal },
                );
                let font = if *upright { font } else { font.transform(FontTransform::Rotate270) };
                let side = match anchor {
                    Anchor::Start => HPos::Left,
                    Anchor::Middle => HPos::Center,
                    Anchor::End => HPos::Right,
                };
                // XML cannot hold control characters, even escaped.
                backend.draw_text(
                    &words.replace(char::is_control, " "),
                    &font.color(&colour).pos(Pos::new(side, VPos::Center)),
                    first,
                )
            }
        };
    }
    _ = backend.present();
}

impl Scene {
    pub fn to_svg(&self, theme: Theme) -> String {
        let [width, height] = [self.width, self.height].map(|side| (side * SVG_SCALE).round() as u32);
        let mut svg = String::new();
        draw_with_fonts(
            self,
            &mut SVGBackend::with_string(&mut svg, (width, height)),
            theme,
            SVG_SCALE,
            SVG_SCALE * SVG_FONT_SHRINK,
        );
        let shown = format!("width=\"{:.0}\" height=\"{:.0}\" stroke-linejoin=\"round\"", self.width, self.height);
        svg.replacen(&format!("width=\"{width}\" height=\"{height}\""), &shown, 1)
    }
}
