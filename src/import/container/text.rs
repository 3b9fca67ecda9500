//! Which kind of text a file is.

use std::borrow::Cow;

use super::bytes::Bytes;
use super::cube::{json_stat, pc_axis};
use super::decode::{decode, decode_as};
use super::workbook::excel_xml;
use super::{Book, Opened, delimited, eurostat, foreign, html, json, sdmx, xml};
use crate::import::map;
use crate::import::sheet::Sheet;
use crate::model::Notice;

/// Fewer lines of figures are no table.
const FEWEST_LINES: usize = 3;

type Read = fn(&str) -> Result<Sheet, Notice>;

pub fn open(bytes: Bytes<'_>) -> Result<Opened<'_>, Notice> {
    if let Some(refusal) = foreign::name(&bytes) {
        return Err(refusal);
    }
    let (text, remark) = match bytes {
        Bytes::Lent(bytes) => decoded(bytes)?,
        Bytes::Unpacked(bytes) => decoded(&bytes).map(|(text, remark)| (Cow::Owned(text.into_owned()), remark))?,
    };
    if text.trim_start().is_empty() {
        return Err(notice!("read-is-empty"));
    }
    if json::is_json(&text) {
        return open_json(&text);
    }
    let read: Read = match xml::root(&text) {
        Some(root) if root == "Workbook" => return excel_xml::open(text, remark).map(Opened::Book),
        Some(root) if root == "kml" || root == "document" => return Err(foreign::name_markup(&root)),
        Some(_) if html::has_table(&text) => html::read,
        // A table's first heading may be `<NA>`.
        Some(root) if text.contains("</") || text.contains("/>") || root == "html" => {
            return Err(foreign::name_markup(&root));
        }
        _ if pc_axis::is_pc_axis(&text) => pc_axis::read,
        _ if html::has_table(&text[..text.floor_char_boundary(100_000)]) => html::read,
        _ if eurostat::is_tsv(&text) => eurostat::read,
        _ if sdmx::separator(&text).is_some() => sdmx::read,
        _ => delimited::read,
    };
    Ok(Opened::Book(Box::new(TextBook { text, remark, read })))
}

/// Whether a text that begins so must be opened to learn its sheets, or that it has none.
pub fn is_structured(head: &[u8]) -> bool {
    let is_so = |text: &str| json::is_json(text) || text.trim_start().starts_with('<') || pc_axis::is_pc_axis(text);
    decode(head).map_or(true, |(text, _)| text.trim_start().is_empty() || is_so(&text))
}

/// Whether most lines have several numbers, or end in one. A licence or a script does not.
pub fn begins_like_a_table(head: &[u8]) -> bool {
    let Ok((text, _)) = decode(head) else { return false };
    let lines = || text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let is_figure = |cell: &str| cell.trim_matches('"').parse::<f64>().is_ok();
    let has_figures = |line: &&str| line.split([',', ';', '\t', '|', ' ']).skip(1).any(is_figure);
    let with_figures = lines().filter(has_figures).count();
    with_figures >= FEWEST_LINES && 2 * with_figures > lines().count()
}

fn decoded(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Notice>), Notice> {
    match pc_axis::declared_encoding(bytes).or_else(|| xml::declared_encoding(bytes)) {
        Some(label) => decode_as(bytes, label),
        None => decode(bytes),
    }
}

fn open_json<'a>(text: &str) -> Result<Opened<'a>, Notice> {
    let has = |key: &str| text.contains(key);
    let (shapes, remark) = if has("\"dimension\"") && has("\"category\"") && has("\"value\"") {
        return json_stat::open(text).map(Opened::Book);
    } else if has("\"Topology\"") {
        map::read_topojson(text)?
    } else if has("\"features\"") || has("\"coordinates\"") {
        map::read_geojson(text)?
    } else {
        return Err(foreign::refusal(msg!("read-is-other-data"), "JSON"));
    };
    Ok(Opened::Map(shapes, remark))
}

/// A text file that is its own only sheet.
struct TextBook<'a> {
    text: Cow<'a, str>,
    /// On its encoding.
    remark: Option<Notice>,
    read: Read,
}

impl Book for TextBook<'_> {
    fn names(&self) -> Vec<String> {
        vec![String::new()]
    }

    fn sheet(&mut self, _: usize) -> Result<Sheet, Notice> {
        let mut sheet = (self.read)(&self.text)?;
        sheet.remark.clone_from(&self.remark);
        Ok(sheet)
    }
}
