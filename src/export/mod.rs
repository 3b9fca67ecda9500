//! Results as files.

pub mod clipboard;
pub mod delimited;
pub mod formulas;
mod projections;
pub mod qr;
pub mod report;
pub mod workbook;

/// Text that stays text in HTML, SVG and MathML.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}
