//! Named horizontal bars, in the order given.

use super::axis::Axis;
use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, LABEL_SIZE, Scene, Spot, corners, shorten, text_width};
use crate::tables::grid::Format;
use crate::text::Text;

const ROW: f64 = 21.0;
const TIGHTEST_ROW: f64 = 14.0;
const AXIS_HEIGHT: f64 = 24.0;
/// Of a longer list, only this many are drawn, from both ends.
const MOST_BARS: usize = 36;

#[derive(Clone, Debug, Default)]
pub struct Bar {
    pub name: String,
    pub value: f64,
    pub range: Option<[f64; 2]>,
    /// Whether its sign is in doubt.
    pub is_faint: bool,
    /// Whether its name is a region's label, which a click selects.
    pub is_region: bool,
    pub highlighted: bool,
}

#[derive(Clone)]
pub struct Ranking {
    bars: Vec<Bar>,
    /// Where bars were left out, and how many.
    gap: Option<(usize, usize)>,
    format: Format,
    /// Dashed lines across the bars, each with its name.
    pub rules: Vec<(f64, String)>,
    /// One ink for all, in place of a colour for each sign.
    pub ink: Option<Ink>,
}

impl Ranking {
    /// `length` bars, of which only those drawn are made.
    pub fn new(length: usize, bar: impl Fn(usize) -> Bar, format: Format) -> Self {
        let each_end = 12;
        let gap = (length > MOST_BARS).then(|| (each_end, length - 2 * each_end));
        let shown = (0..length).filter(|at| gap.is_none() || *at < each_end || *at >= length - each_end);
        Self { bars: shown.map(bar).collect(), gap, format, rules: Vec::new(), ink: None }
    }

    pub fn scene(&self, width: f64, most_height: f64, text: Text) -> Scene {
        let top = if self.rules.is_empty() { 4.0 } else { 22.0 };
        let rows = (self.bars.len() + usize::from(self.gap.is_some())) as f64;
        let pitch = ((most_height - top - AXIS_HEIGHT) / rows).clamp(TIGHTEST_ROW, ROW);
        let bottom = top + pitch * rows;
        let mut scene = Scene::new(width, bottom + AXIS_HEIGHT);
        let widest = |words: &dyn Fn(&Bar) -> String| {
            self.bars.iter().map(|bar| text_width(&words(bar), LABEL_SIZE)).fold(0.0, f64::max)
        };
        let names = widest(&|bar| bar.name.clone()).min(width * 0.42) + 10.0;
        let right = width - widest(&|bar| self.format.show(bar.value, text)) - 12.0;
        let values = self.bars.iter().flat_map(|bar| [bar.value].into_iter().chain(bar.range.into_iter().flatten()));
        let axis = Axis::tight(
            values.chain([0.0]).chain(self.rules.iter().map(|(value, _)| *value)),
            ((right - names) / 95.0).max(1.5),
        );
        let x = |value| names + axis.along(value) * (right - names);
        for tick in axis.ticks() {
            scene.line(vec![(x(tick), top), (x(tick), bottom)], 1.0, if tick == 0.0 { Ink::Muted } else { Ink::Grid });
            scene.label((x(tick), bottom + 13.0), axis.label(tick, self.format, text), Anchor::Middle, Ink::Muted);
        }
        for (at, bar) in self.bars.iter().enumerate() {
            let middle = top + pitch * (at as f64 + 0.5 + f64::from(self.gap.is_some_and(|(after, _)| at >= after)));
            let (row, reading) = (
                corners((0.0, middle - pitch / 2.0), (width, middle + pitch / 2.0)),
                self.format.show(bar.value, text),
            );
            if bar.highlighted {
                scene.rectangle(row[0], row[2], Ink::Muted, 0.14);
            }
            scene.styled_label(
                (names - 8.0, middle),
                shorten(&bar.name, LABEL_SIZE, names - 9.0),
                Anchor::End,
                LABEL_SIZE,
                Ink::Text,
                false,
            );
            scene.rectangle(
                (x(0.0), middle - pitch / 3.0),
                (x(bar.value), middle + pitch / 3.0),
                self.ink.unwrap_or(Ink::of_sign(bar.value)),
                if bar.is_faint { 0.35 } else { 0.92 },
            );
            bar.range
                .into_iter()
                .for_each(|[low, high]| scene.line(vec![(x(low), middle), (x(high), middle)], 1.0, Ink::Text));
            scene.label((width - 2.0, middle), reading.clone(), Anchor::End, Ink::Muted);
            let region = bar.is_region.then(|| bar.name.clone());
            scene.spots.push(Spot {
                at: (x(bar.value), middle),
                areas: vec![row],
                heading: bar.name.clone(),
                reading,
                key: None,
                region,
            });
        }
        if let Some((after, left_out)) = self.gap {
            let words = text.notice(&notice!("chart-left-out").count("count", left_out));
            scene.label((names - 8.0, top + pitch * (after as f64 + 0.5)), words, Anchor::End, Ink::Muted);
        }
        for (value, name) in &self.rules {
            scene.dashed(&[(x(*value), top - 4.0), (x(*value), bottom)], 1.0, Ink::Text);
            scene.styled_label((x(*value), 9.0), name.clone(), Anchor::Middle, 11.0, Ink::Text, false);
        }
        scene
    }
}
