//! What the store decides, as plain Rust that needs no browser.

pub mod arrival;
pub mod autosave;
pub mod dropped;
pub mod edits;
pub mod hints;
pub mod history;
pub mod links;
pub mod offer;
pub mod remedy;
pub mod showing;
pub mod slides;
pub mod tours;

use crate::study::curves::Shape;
use crate::study::{Recipe, Study};

/// The page starts a study on the recommended recipe and readable curves. A saved one that names neither has the
/// textbook's recipe and the free fit.
pub fn new_study() -> Study {
    let mut study = Study::default();
    study.settings.recipe = Recipe::Recommended;
    study.settings.curves.shape = Shape::Readable;
    study
}

#[cfg(test)]
mod examples {
    use crate::study::Input;

    pub fn census(name: &str, year: i16) -> Input {
        let row = |(age, people)| format!("Norte,{year},both,{age},{people}\n");
        let rows: String = [("0-4", 900), ("5-9", 850), ("10-14", 800), ("15+", 4000)].map(row).concat();
        Input::read(name, format!("region,date,sex,age,population\n{rows}").as_bytes()).unwrap()
    }

    pub fn template(name: &str) -> Input {
        Input::read(name, &std::fs::read(format!("samples/templates/{name}")).unwrap()).unwrap()
    }
}
