//! What docx-rs cannot write goes into the XML that it has built: equations, repeated headings, the figures'
//! descriptions and the language. Users' text is escaped by then, so it cannot pass for the markup that is sought.

use std::io::Cursor;

use docx_rs::XMLDocx;

use crate::export::escape;
use crate::export::report::document::{Block, Document, printable};
use crate::export::report::math::Math;
use crate::export::report::{archive, failed};
use crate::model::Notice;
use crate::text::Language;

/// The style of an empty run.
pub const EQUATION_GOES_HERE: &str = "Equation";
const MATH_NAMESPACE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/math";

pub fn pack(mut parts: XMLDocx, document: &Document) -> Result<Vec<u8>, Notice> {
    let (mut equations, mut pictures) = (Vec::new(), Vec::new());
    for block in &document.blocks {
        match block {
            Block::Equation(_, formula) => {
                equations.push(format!(r#"<m:oMath xmlns:m="{MATH_NAMESPACE}">{}</m:oMath>"#, math(formula)));
            }
            Block::Figure(caption, _, finding) => {
                let (label, number, finding) = (&caption.label, caption.number, escape(&printable(finding)));
                pictures.push(format!(r#"<wp:docPr id="{number}" name="{label} {number}" descr="{finding}""#));
            }
            _ => {}
        }
    }
    let placeholder = format!(r#"<w:r><w:rPr><w:rStyle w:val="{EQUATION_GOES_HERE}" /></w:rPr></w:r>"#);
    let body = String::from_utf8_lossy(&parts.document).replace("<w:cantSplit />", "<w:cantSplit /><w:tblHeader />");
    let body = replace_each(&body, &placeholder, equations);
    parts.document = replace_each(&body, r#"<wp:docPr id="1" name="Figure""#, pictures).into_bytes();

    let language = match document.text.language() {
        Language::English => "en-GB",
        Language::Spanish if document.text.decimal_mark() == '.' => "es-MX",
        Language::Spanish => "es-ES",
        Language::Portuguese => "pt-BR",
    };
    let end = "</w:rPr></w:rPrDefault>";
    let styles = String::from_utf8_lossy(&parts.styles).replace(end, &format!(r#"<w:lang w:val="{language}" />{end}"#));
    parts.styles = styles.into_bytes();

    let mut bytes = Cursor::new(Vec::new());
    parts.pack(&mut bytes).map_err(failed)?;
    // docx-rs does not compress, and an annex is megabytes of XML.
    archive::deflated(bytes.into_inner()).map_err(failed)
}

fn replace_each(xml: &str, sought: &str, replacements: Vec<String>) -> String {
    let afters = replacements.iter().map(String::as_str).chain(std::iter::repeat(""));
    xml.split(sought).zip(afters).flat_map(|(before, after)| [before, after]).collect()
}

fn math(formula: &Math) -> String {
    let run = |look: &str, words: &str| {
        format!(
            r#"<m:r>{look}<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math" /></w:rPr><m:t>{words}</m:t></m:r>"#
        )
    };
    match formula {
        Math::Row(parts) => parts.iter().map(math).collect(),
        Math::Letter(words) => run("", words),
        Math::Number(digits) if !digits.contains(',') => run("", digits),
        // As text: a formula would put a space after a decimal comma, and LibreOffice reads a bar as "or".
        Math::Name(words) | Math::Number(words) => run("<m:rPr><m:nor /></m:rPr>", words),
        Math::Sign(sign @ ('|' | '∑')) => run("<m:rPr><m:nor /></m:rPr>", &sign.to_string()),
        Math::Sign(sign) => run("", &sign.to_string().replace('−', "-")),
        Math::Fraction(above, below) => {
            format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", math(above), math(below))
        }
        Math::Below(base, script) => {
            format!("<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>", math(base), math(script))
        }
        Math::Above(base, script) => {
            format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", math(base), math(script))
        }
        Math::Brackets(inner) => format!("<m:d><m:e>{}</m:e></m:d>", math(inner)),
    }
}
