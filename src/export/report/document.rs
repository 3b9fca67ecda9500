//! A document as every format knows it. Its words are plain text, which each format must keep as text.

use super::math::Math;
use super::printed::PrintedTable;
use crate::charts::Scene;
use crate::model::Notice;
use crate::text::Text;

/// The width of the text, in points: 16 cm, which suits A4 and Letter.
pub const TEXT_WIDTH: f64 = 453.0;
/// A figure of this many pixels fills it, with labels of 8 points.
pub const FIGURE_WIDTH: f64 = 680.0;
/// And one of this many leaves room on its page for a caption and a source.
pub const FIGURE_HEIGHT: f64 = 800.0;
/// Over 300 dots to the inch.
const FIGURE_DENSITY: f64 = 3.0;

pub struct Document {
    pub title: String,
    pub text: Text,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Section(String),
    /// A section that starts a page.
    Annex(String),
    Subsection(String),
    /// A main finding.
    Lead(String),
    Paragraph(String),
    List(Vec<String>),
    References(Vec<String>),
    Equation(usize, Math),
    /// Each symbol of the equation above, with what it stands for.
    Legend(Vec<(&'static str, String)>),
    Table(Caption, PrintedTable),
    /// With the sentence that cites it.
    Figure(Caption, Scene, String),
}

pub struct Caption {
    /// `Cuadro`, or `Gráfica`.
    pub label: String,
    pub number: usize,
    pub title: String,
    /// The line under it: any note, and the source.
    pub source: String,
}

/// A scene's width and height on the page, in points.
pub fn printed_size(scene: &Scene) -> [f64; 2] {
    let scale = TEXT_WIDTH / FIGURE_WIDTH * (FIGURE_HEIGHT / scene.height).min(1.0);
    [scene.width * scale, scene.height * scale]
}

pub fn picture(caption: &Caption, scene: &Scene) -> Result<Vec<u8>, Notice> {
    scene.to_png(FIGURE_DENSITY).ok_or_else(|| super::failed(&caption.title))
}

/// Without what no format can hold: control characters, and the two that XML forbids.
pub fn printable(words: &str) -> String {
    words.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}
