//! Population pyramids, one filled and the others in outline over it.

use super::axis::Axis;
use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, LABEL_SIZE, Scene, Spot, Swatch, corners, text_width};
use crate::model::{ByAge, Scope, Sex, Step};
use crate::tables::grid::Format;
use crate::text::Text;

/// The room for the ages, between the two sides.
const GUTTER: f64 = 46.0;
const NAME_SIZE: f64 = 13.0;
const NAME_HEIGHT: f64 = 18.0;
const BOLD_WIDENING: f64 = 1.2;

#[derive(Clone)]
pub struct Layer {
    pub name: String,
    /// Each sex with the same ages as every other layer's.
    pub sides: Vec<(Sex, ByAge)>,
    /// The census and the step that its counts are, if they have a working.
    pub step: Option<(Scope, Step)>,
}

#[derive(Clone)]
pub struct Pyramid {
    /// The first is filled.
    pub layers: Vec<Layer>,
    pub format: Format,
    pub unit: String,
    /// A count that the axis reaches, even if no bar does.
    pub reach: f64,
}

impl Pyramid {
    pub fn scene(&self, width: f64, most_height: f64, text: Text) -> Scene {
        let mut scene = Scene::new(width, (width * 0.66).clamp(340.0, 430.0).min(most_height.max(300.0)));
        let Some((_, first)) = self.layers.first().and_then(|layer| layer.sides.first()) else { return scene };
        let outline_ink = |layer: usize| if layer == 1 { Ink::Text } else { Ink::Series(layer + 1) };
        let sexes: Vec<Sex> = self.layers[0].sides.iter().map(|(sex, _)| *sex).collect();
        let legend = self.layers.iter().enumerate().map(|(at, layer)| match at {
            0 => (layer.name.clone(), Ink::of_sex(sexes[0]), Swatch::Area),
            _ => (layer.name.clone(), outline_ink(at), Swatch::Line),
        });
        let (top, bottom) = (scene.legend(&legend.collect::<Vec<_>>()) + 4.0, scene.height - 42.0);
        scene.rectangle((7.0, 3.0), (14.0, 13.0), Ink::of_sex(sexes[sexes.len() - 1]), 1.0);

        let counts =
            self.layers.iter().flat_map(|layer| &layer.sides).flat_map(|(_, counts)| counts.values().iter().copied());
        let half = (width - GUTTER) / sexes.len() as f64 - 18.0;
        let spine = match sexes[..] {
            [Sex::Male] => width - GUTTER / 2.0,
            [_] => GUTTER / 2.0,
            _ => width / 2.0,
        };
        let axis = Axis::snug(counts.map(|count| count.max(0.0)).chain([0.0, self.reach]), (half / 70.0).max(2.0));
        let x = |sex, count: f64| {
            spine + (GUTTER / 2.0 + axis.along(count.max(0.0)) * half) * if sex == Sex::Male { -1.0 } else { 1.0 }
        };
        let band = (bottom - top) / first.ages().len() as f64;
        let y = |group: usize| bottom - band * group as f64;

        // The sexes are named in the top corners, or below the axis where the oldest groups fill those.
        let (name_at, oldest) = (axis.high * 0.97, (NAME_HEIGHT / band).ceil() as usize);
        let is_crowded = self.layers.iter().flat_map(|layer| &layer.sides).any(|(sex, counts)| {
            let room = half * 0.97 - text_width(&text.get(*sex), NAME_SIZE) * BOLD_WIDENING;
            counts.values().iter().rev().take(oldest).any(|count| axis.along(*count) * half > room)
        });
        let names_y = if is_crowded { bottom + 32.0 } else { top + 12.0 };

        for &sex in &sexes {
            let labels: Vec<_> = axis.ticks().map(|tick| (tick, axis.label(tick, self.format, text))).collect();
            let widest = labels.iter().map(|(_, label)| text_width(label, LABEL_SIZE) + 4.0).fold(0.0, f64::max);
            let every = (widest * (labels.len() - 1) as f64 / half).ceil().max(1.0) as usize;
            for (at, (tick, label)) in labels.into_iter().enumerate() {
                scene.line(vec![(x(sex, tick), top), (x(sex, tick), bottom)], 1.0, Ink::Grid);
                if at % every == 0 {
                    let inset = text_width(&label, LABEL_SIZE) / 2.0;
                    scene.label(
                        (x(sex, tick).clamp(inset, width - inset), bottom + 13.0),
                        label,
                        Anchor::Middle,
                        Ink::Muted,
                    );
                }
            }
            let (anchor, ink) = (if sex == Sex::Male { Anchor::Start } else { Anchor::End }, Ink::of_sex(sex));
            scene.styled_label((x(sex, name_at), names_y), text.get(sex), anchor, NAME_SIZE, ink, true);
        }
        scene.label((width / 2.0, bottom + 32.0), self.unit.clone(), Anchor::Middle, Ink::Muted);
        let every = [1, 2, 5, 10].into_iter().find(|every| band * *every as f64 >= 13.0).unwrap_or(20);
        for (group, age) in first.ages().iter().enumerate().step_by(every) {
            scene.styled_label(
                (spine, y(group) - band / 2.0),
                age.to_string(),
                Anchor::Middle,
                11.0,
                Ink::Muted,
                false,
            );
        }

        for (position, layer) in self.layers.iter().enumerate() {
            for (sex, counts) in &layer.sides {
                let steps = counts
                    .values()
                    .iter()
                    .enumerate()
                    .flat_map(|(group, count)| [group, group + 1].map(|edge| (x(*sex, *count), y(edge))));
                if position > 0 {
                    scene.line(steps.collect(), 1.5, outline_ink(position));
                    continue;
                }
                let (gap, ink) = (if band > 8.0 { 0.75 } else { 0.0 }, Ink::of_sex(*sex));
                for (group, (age, count)) in counts.iter().enumerate() {
                    scene.rectangle((x(*sex, 0.0), y(group) - gap), (x(*sex, count), y(group + 1) + gap), ink, 0.72);
                    let reading = |layer: &Layer| {
                        let (_, own) = layer.sides.iter().find(|(own, _)| own == sex)?;
                        Some(format!("{}: {}", layer.name, self.format.show(own.get(age)?, text)))
                    };
                    scene.spots.push(Spot {
                        at: (x(*sex, count), y(group) - band / 2.0),
                        areas: vec![corners((x(*sex, 0.0), y(group)), (x(*sex, axis.high), y(group + 1)))],
                        heading: format!("{} · {age}", text.get(*sex)),
                        reading: self.layers.iter().filter_map(reading).collect::<Vec<_>>().join("\n"),
                        key: layer.step.map(|(scope, step)| Scope { sex: *sex, ..scope }.key(step, age)),
                        region: None,
                    });
                }
            }
        }
        scene
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::charts::scene::Form;
    use crate::model::AgeGroup;
    use crate::text::Language;

    /// Whether the names of the sexes stand above the lowest bar.
    fn names_are_inside(oldest: f64) -> bool {
        let counts = ByAge::from_fn(AgeGroup::ladder(5, 70), |_, age| if age.is_open() { oldest } else { 100.0 });
        let sides = vec![(Sex::Male, counts.clone()), (Sex::Female, counts)];
        let layers = vec![Layer { name: String::new(), sides, step: None }];
        let pyramid = Pyramid { layers, format: Format::Fixed(0), unit: String::new(), reach: 0.0 };
        let scene = pyramid.scene(340.0, 400.0, Text::new(Language::Spanish));
        let mut names = scene.marks.iter().filter(|mark| matches!(mark.form, Form::Label { bold: true, .. }));
        names.any(|name| name.points[0].1 < scene.spots[0].at.1)
    }

    #[test]
    fn the_names_of_the_sexes_give_way_to_a_large_oldest_group() {
        assert!(names_are_inside(10.0));
        assert!(!names_are_inside(90.0));
    }
}
