//! A study as a chapter of a thesis. `chapter` describes it once, as a `Document`, and each format prints that.

mod archive;
mod chapter;
mod contents;
mod document;
mod html;
mod latex;
mod math;
mod printed;
mod word;

pub use contents::{Contents, Section};
pub use latex::Latex;

use crate::model::Notice;
use crate::study::Study;
use crate::text::Text;

/// Every section that the study's files allow, for the region on show, in HTML.
pub fn report(study: &Study, text: Text) -> Result<String, Notice> {
    html(study, &Contents::default(), text)
}

/// One file that needs nothing else and prints well.
pub fn html(study: &Study, contents: &Contents, text: Text) -> Result<String, Notice> {
    Ok(html::write(&chapter::describe(study, contents, text)?))
}

pub fn word(study: &Study, contents: &Contents, text: Text) -> Result<Vec<u8>, Notice> {
    word::write(&chapter::describe(study, contents, text)?)
}

/// Its figures are in a folder that is named after `stem`.
pub fn latex(study: &Study, contents: &Contents, text: Text, stem: &str) -> Result<Latex, Notice> {
    latex::write(&chapter::describe(study, contents, text)?, stem)
}

fn failed(reason: impl ToString) -> Notice {
    notice!("document-failed").text("reason", reason)
}
