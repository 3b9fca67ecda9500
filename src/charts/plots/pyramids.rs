//! Small pyramids side by side, on one scale.

use super::{Draw, Layer, Zoom};
use crate::charts::palette::Ink;
use crate::charts::scene::{Anchor, Scene, Spot, Swatch, corners};
use crate::model::Sex;
use crate::text::Text;

const NARROWEST: f64 = 130.0;
const HEIGHT: f64 = 170.0;
const HEADING: f64 = 34.0;
/// The room for the ages, left of each row.
const GUTTER: f64 = 26.0;
const AGE_STEP: u16 = 20;

pub struct Pyramids {
    /// In shares of their own totals, and each with that total.
    pub layers: Vec<(Layer, f64)>,
    pub text: Text,
}

impl Draw for Pyramids {
    fn scene(&self, width: f64, _: f64, _: Zoom) -> Scene {
        let (mut scene, text) = (Scene::new(width, 0.0), self.text);
        let sides = || self.layers.iter().flat_map(|(layer, _)| &layer.sides);
        let sexes = Sex::ALL.into_iter().filter(|sex| sides().any(|(own, _)| own == sex));
        let top = scene.legend(&sexes.map(|sex| (text.get(sex), Ink::of_sex(sex), Swatch::Area)).collect::<Vec<_>>());
        let rows = self.layers.len().div_ceil((((width - GUTTER) / NARROWEST) as usize).max(1));
        let columns = self.layers.len().div_ceil(rows.max(1)).max(1);
        let cell = (width - GUTTER) / columns as f64;
        let widest = sides().flat_map(|(_, shares)| shares.values()).fold(1e-9, |widest: f64, own| widest.max(*own));
        scene.height = top + rows as f64 * (HEIGHT + HEADING + 8.0);
        for (at, (layer, total)) in self.layers.iter().enumerate() {
            let spine = GUTTER + cell * ((at % columns) as f64 + 0.5);
            let head = top + (at / columns) as f64 * (HEIGHT + HEADING + 8.0);
            scene.styled_label((spine, head + 10.0), &layer.name, Anchor::Middle, 13.0, Ink::Text, true);
            scene.label((spine, head + 25.0), text.number(*total, 0), Anchor::Middle, Ink::Muted);
            for (sex, shares) in &layer.sides {
                let band = HEIGHT / shares.ages().len() as f64;
                for (group, (age, share)) in shares.iter().enumerate() {
                    let bottom = head + HEADING + HEIGHT - band * group as f64;
                    let length =
                        (cell / 2.0 - 6.0) * share.max(0.0) / widest * if *sex == Sex::Male { -1.0 } else { 1.0 };
                    let (from, to) = ((spine, bottom - 0.5), (spine + length, bottom - band + 0.5));
                    scene.rectangle(from, to, Ink::of_sex(*sex), 0.9);
                    if at % columns == 0 && *sex == layer.sides[0].0 && age.start() % AGE_STEP == 0 {
                        scene.label(
                            (GUTTER - 4.0, bottom - band / 2.0),
                            age.start().to_string(),
                            Anchor::End,
                            Ink::Muted,
                        );
                    }
                    scene.spots.push(Spot {
                        at: (to.0, bottom - band / 2.0),
                        areas: vec![corners(from, (spine + (cell / 2.0).copysign(length), to.1))],
                        heading: format!("{} · {} · {age}", layer.name, text.get(*sex)),
                        reading: format!("{} ({})", text.number(share * total, 0), text.percent(share, 1)),
                        ..Spot::default()
                    });
                }
            }
        }
        scene
    }
}
