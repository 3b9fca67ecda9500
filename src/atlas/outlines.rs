//! The outlines of each country's first-level regions, from Natural Earth.

use super::{Country, files};
use crate::model::Notice;

pub struct Outline {
    /// The first is the one to show.
    pub names: Vec<String>,
    pub rings: Vec<Vec<(f32, f32)>>,
}

pub fn file(country: Country) -> String {
    format!("outlines/{}", country.code())
}

/// Each way of dividing the country, from the finest.
pub fn layers(country: Country) -> Result<Vec<Vec<Outline>>, Notice> {
    let text = files::text(&file(country))?;
    let Some((step, body)) = text.split_once('\n') else { return Ok(Vec::new()) };
    let step: f64 = step.parse().map_err(|_| files::missing())?;
    let ring = |field: &str| {
        let numbers: Vec<i32> = field.split(' ').filter_map(|number| number.parse().ok()).collect();
        let (mut x, mut y) = (0.0, 0.0);
        let point = |moved: &[i32]| {
            (x, y) = (x + step * f64::from(moved[0]), y + step * f64::from(moved[1]));
            (x as f32, y as f32)
        };
        numbers.chunks_exact(2).map(point).collect()
    };
    let outline = |line: &str| {
        let mut fields = line.split('\t');
        let names = fields.next().unwrap_or_default().split('|').map(str::to_owned).collect();
        Outline { names, rings: fields.map(ring).collect() }
    };
    Ok(body.split("\n\n").map(|layer| layer.lines().map(outline).collect()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_outline_has_a_name_and_lies_on_the_globe() {
        for country in Country::all() {
            for outline in layers(country).unwrap().iter().flatten() {
                let mut points = outline.rings.iter().flatten();
                assert!(!outline.names[0].is_empty() && outline.rings[0].len() >= 3, "{country:?}");
                assert!(points.all(|(x, y)| x.abs() < 200.0 && y.abs() < 90.0), "{:?}", outline.names);
            }
        }
        assert_eq!(layers(Country::find("MX").unwrap()).unwrap()[0].len(), 32);
    }
}
