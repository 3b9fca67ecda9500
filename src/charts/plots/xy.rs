//! Bars, lines and points over two axes.

use super::axis::Axis;
use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, Form, LABEL_SIZE, Point, Scene, Spot, Swatch, corners, shorten, text_width};
use crate::methods::statistics::order;
use crate::model::Key;
use crate::tables::grid::Format;
use crate::text::Text;

/// Narrower plots have a legend, for lack of room to name each line at its end.
const WIDE: f64 = 560.0;

#[derive(Clone, Debug, Default)]
pub struct Datum {
    pub x: f64,
    pub y: f64,
    /// What its x is called; none for a point of a drawn curve, which answers no pointer.
    pub name: Option<String>,
    /// What the pointer calls it, if that is more than its name.
    pub full_name: Option<String>,
    /// A second name under the first on the axis: a cohort's later age.
    pub second_name: Option<String>,
    /// A whisker, or a band's edges.
    pub range: Option<[f64; 2]>,
    pub flagged: bool,
    pub key: Option<Key>,
    pub region: Option<String>,
}

impl Datum {
    pub fn new(x: f64, y: f64, name: impl ToString) -> Self {
        Self { x, y, name: Some(name.to_string()), ..Self::default() }
    }

    pub fn drawn(x: f64, y: f64) -> Self {
        Self { x, y, ..Self::default() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// So wide in x, shared among the plot's bar series.
    Bars(f64),
    /// The same, coloured by sign.
    SignedBars(f64),
    Line,
    Thin,
    Dashed,
    Dots,
    LineWithDots,
    Band,
}

#[derive(Clone, Debug)]
pub struct Series {
    pub name: String,
    pub style: Style,
    pub ink: Ink,
    pub data: Vec<Datum>,
}

impl Series {
    pub fn new(name: impl Into<String>, style: Style, ink: Ink, data: impl Iterator<Item = Datum>) -> Self {
        Self { name: name.into(), style, ink, data: data.filter(|datum| datum.y.is_finite()).collect() }
    }

    fn bar_width(&self) -> Option<f64> {
        match self.style {
            Style::Bars(width) | Style::SignedBars(width) => Some(width),
            _ => None,
        }
    }

    fn swatch(&self) -> Swatch {
        match self.style {
            Style::Dots => Swatch::Dot,
            _ if self.is_line() => Swatch::Line,
            _ => Swatch::Area,
        }
    }

    fn is_line(&self) -> bool {
        matches!(self.style, Style::Line | Style::Thin | Style::Dashed | Style::LineWithDots)
    }
}

#[derive(Clone, Debug)]
pub struct Xy {
    pub x_title: String,
    pub x_format: Format,
    pub y_title: String,
    pub y_format: Format,
    pub series: Vec<Series>,
    /// The level that is always on the plot, that bars rise from and that gets a darker line.
    pub baseline: Option<f64>,
    pub logarithmic: bool,
    /// Whether the x axis shows the first series' names, such as age groups, in place of numbers.
    pub named_x: bool,
    /// How many of the first series set the y axis; the others are cut off where they leave it.
    pub leading: usize,
    pub short: bool,
}

/// The plot's area in the scene, with its axes.
struct Frame {
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
    x: Axis,
    y: Axis,
    logarithmic: bool,
}

impl Frame {
    fn unclipped(&self, x: f64, y: f64) -> Point {
        let y = if self.logarithmic { y.log10() } else { y };
        (
            self.left + self.x.along(x) * (self.right - self.left),
            self.bottom - self.y.along(y) * (self.bottom - self.top),
        )
    }

    fn at(&self, x: f64, y: f64) -> Point {
        let (x, y) = self.unclipped(x, y);
        (x, y.clamp(self.top, self.bottom))
    }

    /// The stretches of a line that are inside the frame, each with the point at which it leaves.
    fn stretches(&self, data: &[Datum]) -> Vec<Vec<Point>> {
        let inside = |datum: &Datum| (self.top - 0.5..=self.bottom + 0.5).contains(&self.unclipped(datum.x, datum.y).1);
        let runs = data.chunk_by(|one, next| inside(one) || inside(next));
        runs.filter(|run| run.len() > 1)
            .map(|run| run.iter().map(|datum| self.at(datum.x, datum.y)).collect())
            .collect()
    }
}

impl Xy {
    pub fn new(x_title: String, y_title: String, y_format: Format, series: Vec<Series>) -> Self {
        let (baseline, leading) = (Some(0.0), series.len());
        Self {
            x_title,
            x_format: Format::Label,
            y_title,
            y_format,
            series,
            baseline,
            logarithmic: false,
            named_x: false,
            leading,
            short: false,
        }
    }

    pub fn scene(&self, width: f64, most_height: f64, text: Text) -> Scene {
        let height = if self.short { 190.0 } else { (width * 0.5).clamp(270.0, 380.0) };
        let mut scene = Scene::new(width, height);
        let named = || self.series.iter().filter(|series| !series.name.is_empty() && self.series.len() > 1);
        let in_place = |series: &&Series| width >= WIDE && series.is_line() && !series.data.is_empty();
        let legend: Vec<_> = named()
            .filter(|series| !in_place(series))
            .map(|series| (series.name.clone(), series.ink, series.swatch()))
            .collect();
        let top = scene.legend(&legend);
        scene.height = (height + top).min(most_height);
        let room = named()
            .filter(in_place)
            .map(|series| text_width(&series.name, LABEL_SIZE) + 10.0)
            .fold(14.0, f64::max)
            .min(width * 0.24);
        let frame = self.frame(&mut scene, top, room, text);
        let bars = self.series.iter().filter(|series| series.bar_width().is_some()).count();
        let mut bar = 0;
        for series in &self.series {
            self.draw_series(&mut scene, &frame, series, (bar, bars), text);
            bar += usize::from(series.bar_width().is_some());
        }
        name_lines(&mut scene, &frame, named().filter(in_place).collect(), room);
        scene
    }

    fn frame(&self, scene: &mut Scene, top: f64, room: f64, text: Text) -> Frame {
        let data = self.series.iter().take(self.leading).flat_map(|series| &series.data);
        let ys =
            data.flat_map(|datum| [datum.y].into_iter().chain(datum.range.into_iter().flatten())).chain(self.baseline);
        let y = if self.logarithmic {
            Axis::covering(ys.map(f64::log10), 5.0).whole()
        } else {
            let axis = Axis::snug(ys, if self.short { 3.0 } else { 5.0 });
            // Less than a person's difference is rounding, which must not fill the chart.
            if matches!(self.y_format, Format::Fixed(0) | Format::Signed(0)) && axis.high - axis.low < 2.0 {
                Axis::covering([-1.0, 1.0].map(|side| axis.low.round() + side), 2.0)
            } else {
                axis
            }
        };
        let label = |tick: f64| {
            if self.logarithmic { text.significant(10f64.powf(tick), 1) } else { y.label(tick, self.y_format, text) }
        };
        let left = y.ticks().map(|tick| text_width(&label(tick), LABEL_SIZE)).fold(0.0, f64::max) + 10.0;
        let edges = self.series.iter().flat_map(|series| {
            let half = series.bar_width().unwrap_or(0.0) / 2.0;
            series.data.iter().flat_map(move |datum| [datum.x - half, datum.x + half])
        });
        let spacing = if self.x_format == Format::Label { 64.0 } else { 110.0 };
        let mut x = Axis::tight(edges, (scene.width - left - room) / spacing).whole();
        let padding = (x.high - x.low) * 0.015;
        (x.low, x.high) = (x.low - padding, x.high + padding);
        let names = self.series.first().filter(|_| self.named_x).map(|first| &first.data);
        let second_row = if names.into_iter().flatten().any(|datum| datum.second_name.is_some()) { 14.0 } else { 0.0 };
        let frame = Frame {
            left,
            right: scene.width - room,
            top: top + 28.0,
            bottom: scene.height - 42.0 - second_row,
            x,
            y,
            logarithmic: self.logarithmic,
        };

        scene.label((0.0, top + 8.0), shorten(&self.y_title, LABEL_SIZE, scene.width), Anchor::Start, Ink::Muted);
        for tick in y.ticks() {
            let level = frame.bottom - y.along(tick) * (frame.bottom - frame.top);
            scene.line(vec![(left, level), (frame.right, level)], 1.0, Ink::Grid);
            scene.label((left - 7.0, level), label(tick), Anchor::End, Ink::Muted);
        }
        if let Some((_, level)) = self.baseline.map(|baseline| frame.at(0.0, baseline)) {
            scene.line(vec![(left, level), (frame.right, level)], 1.0, Ink::Muted);
        }
        let ticks: Vec<(f64, Vec<String>)> = match names {
            Some(data) => {
                let named = data.iter().filter(|datum| datum.name.is_some());
                named.map(|datum| (datum.x, datum.name.iter().chain(&datum.second_name).cloned().collect())).collect()
            }
            None => x.ticks().map(|tick| (tick, vec![x.label(tick, self.x_format, text)])).collect(),
        };
        draw_ticks(scene, &frame, ticks, self.named_x);
        // A long title also takes the room under the other axis.
        let left = if shorten(&self.x_title, LABEL_SIZE, frame.right - left) == self.x_title { left } else { 0.0 };
        scene.label(
            ((left + frame.right) / 2.0, frame.bottom + 33.0 + second_row),
            shorten(&self.x_title, LABEL_SIZE, frame.right - left),
            Anchor::Middle,
            Ink::Muted,
        );
        frame
    }

    fn draw_series(&self, scene: &mut Scene, frame: &Frame, series: &Series, (bar, bars): (usize, usize), text: Text) {
        match series.style {
            Style::Band => {
                let edge = |side: usize| {
                    series.data.iter().filter_map(move |datum| Some(frame.at(datum.x, datum.range?[side])))
                };
                return scene.add(Form::Polygon, edge(0).chain(edge(1).rev()).collect(), series.ink, 0.16);
            }
            Style::Dashed => {
                frame.stretches(&series.data).iter().for_each(|points| scene.dashed(points, 1.5, series.ink))
            }
            style if series.is_line() => {
                frame
                    .stretches(&series.data)
                    .into_iter()
                    .for_each(|points| scene.line(points, if style == Style::Thin { 1.25 } else { 2.25 }, series.ink));
            }
            _ => {}
        }
        for datum in series.data.iter().filter(|datum| !self.logarithmic || datum.y > 0.0) {
            let (mut at, mut areas) = (frame.at(datum.x, datum.y), Vec::new());
            if let Some(width) = series.bar_width() {
                let edge = |share: f64| {
                    frame.at(datum.x + width * 0.84 * (share / bars as f64 - 0.5), self.baseline.unwrap_or(0.0))
                };
                let (from, to) = (edge(bar as f64), edge(bar as f64 + 1.0));
                let ink = if series.style == Style::SignedBars(width) { Ink::of_sign(datum.y) } else { series.ink };
                scene.rectangle(from, (to.0, at.1), ink, if datum.flagged { 0.45 } else { 0.92 });
                at.0 = (from.0 + to.0) / 2.0;
                areas.push(corners((from.0 - 1.0, frame.top), (to.0 + 1.0, frame.bottom)));
            } else if matches!(series.style, Style::Dots | Style::LineWithDots) {
                scene.dot(at, if series.data.len() > 45 { 2.25 } else { 3.5 }, series.ink);
            }
            if let Some([low, high]) = datum.range.map(|range| range.map(|edge| frame.at(datum.x, edge).1)) {
                scene.line(vec![(at.0, low), (at.0, high)], 1.0, Ink::Text);
                [low, high]
                    .into_iter()
                    .for_each(|level| scene.line(vec![(at.0 - 3.0, level), (at.0 + 3.0, level)], 1.0, Ink::Text));
                if datum.flagged {
                    scene.styled_label((at.0, high - 9.0), "?", Anchor::Middle, LABEL_SIZE, Ink::Text, true);
                }
            }
            if let Some(name) = datum.full_name.as_ref().or(datum.name.as_ref()) {
                let shown = |value| self.y_format.show(value, text);
                let range =
                    datum.range.map_or(String::new(), |[low, high]| format!(" ({} … {})", shown(low), shown(high)));
                let heading = if series.name.is_empty() { name.clone() } else { format!("{} · {name}", series.name) };
                scene.spots.push(Spot {
                    at,
                    areas,
                    heading,
                    reading: shown(datum.y) + &range,
                    key: datum.key,
                    region: datum.region.clone(),
                });
            }
        }
    }
}

/// Each tick with its lines of text. Names that would touch are thinned out.
fn draw_ticks(scene: &mut Scene, frame: &Frame, ticks: Vec<(f64, Vec<String>)>, are_names: bool) {
    let widths = ticks.iter().flat_map(|(_, lines)| lines).map(|line| text_width(line, LABEL_SIZE) + 5.0);
    let crowding = widths.fold(0.0, f64::max) * ticks.len() as f64 / (frame.right - frame.left);
    let every = if are_names { crowding.ceil().max(1.0) as usize } else { 1 };
    for (tick, lines) in ticks.into_iter().step_by(every) {
        let along = frame.at(tick, 1.0).0;
        scene.line(vec![(along, frame.bottom), (along, frame.bottom + 4.0)], 1.0, Ink::Grid);
        for (row, line) in lines.into_iter().enumerate() {
            let x = along.min(scene.width - text_width(&line, LABEL_SIZE) / 2.0);
            scene.label((x, frame.bottom + 14.0 * (row + 1) as f64), line, Anchor::Middle, Ink::Muted);
        }
    }
}

/// Names each line at its end, moving names apart where they would touch.
fn name_lines(scene: &mut Scene, frame: &Frame, lines: Vec<&Series>, room: f64) {
    const GAP: f64 = 14.0;
    let ends: Vec<f64> =
        lines.iter().map(|line| line.data.last().map_or(0.0, |last| frame.at(last.x, last.y).1)).collect();
    let mut lowest = frame.top - GAP;
    for (rank, at) in order(&ends).into_iter().enumerate() {
        lowest = ends[at].max(lowest + GAP).min(frame.bottom - GAP * (lines.len() - 1 - rank) as f64);
        scene.label(
            (frame.right + 5.0, lowest),
            shorten(&lines[at].name, LABEL_SIZE, room - 5.0),
            Anchor::Start,
            lines[at].ink,
        );
    }
}
