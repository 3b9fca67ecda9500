//! What the readers of XML share. They forgive what offices' scripts get wrong.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

pub fn reader(text: &str) -> Reader<&[u8]> {
    forgiving(Reader::from_str(text))
}

pub fn forgiving<Source>(mut reader: Reader<Source>) -> Reader<Source> {
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    reader
}

/// The name of the first element, without its prefix, if the text begins as markup does.
pub fn root(text: &str) -> Option<String> {
    let mut reader = reader(Some(text.trim_start()).filter(|text| text.starts_with(['<', '\u{feff}']))?);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                let name = tag.local_name().as_ref().to_owned();
                return name.starts_with(char::is_alphabetic).then_some(name);
            }
            Event::DocType(kind) if kind.to_ascii_lowercase().starts_with("html") => return Some("html".to_owned()),
            Event::Text(text) if text.trim().is_empty() => {}
            Event::Decl(_) | Event::PI(_) | Event::Comment(_) | Event::DocType(_) => {}
            _ => return None,
        }
    }
}

/// What `<?xml encoding="…"?>` says.
pub fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes[..bytes.len().min(200)].strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// The attribute of this name, whatever its prefix.
pub fn attribute<'a>(tag: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    let mut attributes = tag.attributes();
    attributes.with_checks(false);
    let found = attributes.map_while(Result::ok).find(|attribute| attribute.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).unwrap_or(found.value))
}

/// A count that is too large to hold is taken as the largest, so that limits refuse it.
pub fn count(tag: &BytesStart, name: &str) -> Option<usize> {
    let number = attribute(tag, name)?.trim().parse::<f64>().ok()?;
    Some(number as u32 as usize)
}

/// Each opening tag, up to the end of the text or its first fault.
pub fn tags(text: &str) -> impl Iterator<Item = BytesStart<'_>> {
    let mut reader = reader(text);
    std::iter::from_fn(move || {
        loop {
            match reader.read_event().ok()? {
                Event::Start(tag) | Event::Empty(tag) => return Some(tag),
                Event::Eof => return None,
                _ => {}
            }
        }
    })
}
