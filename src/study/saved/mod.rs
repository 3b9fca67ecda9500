//! The saved form of a study: one format for the link, the study file and the autosave. See `docs/study-format.md`.

mod appendix;
mod bytes;
mod cells;
mod content;
mod notices;

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::exercise::Exercise;
use super::samples::Sample;
use super::selection::Selection;
use super::{Input, Settings, Study};
use crate::atlas::Country;
use crate::model::Notice;
use bytes::{Reader, Writer};

/// The longest link that classroom tools take, in characters.
pub const CLASSROOM_LINK: usize = 2000;

const VERSION: u8 = 6;
/// The first version whose files have an appendix.
const APPENDIX_SINCE: u8 = 2;
/// The first in which that is followed by the country of the titles.
const COUNTRY_SINCE: u8 = 3;
const MAGIC: &[u8] = b"SALDO";
/// The most that a link may inflate to: some fifty times two censuses of Mexico's municipalities.
const MOST_LINK_BYTES: usize = 64 << 20;
/// The same for a file, which must hold whatever the reader's limits let in.
const MOST_FILE_BYTES: usize = 512 << 20;
const MOST_HEADER_BYTES: usize = 16 << 20;
/// Files up to this size are compressed together, where what they share makes a link shorter.
const SMALL_BYTES: usize = 16 << 10;

/// All but the figures, as JSON without what equals its default.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Header {
    sample: Option<Sample>,
    /// Each file's name. One that starts with a slash is the sample's file of that name, and has no block.
    /// None for just the sample's files.
    files: Option<Vec<String>>,
    settings: Settings,
    selection: Selection,
    title: String,
    note: String,
    sources: BTreeMap<String, String>,
    countries: Vec<(String, String)>,
    exercise: Option<Exercise>,
}

/// Whether a file is a saved study.
pub fn is_study(bytes: &[u8]) -> bool {
    // A table may well start with the word, but never with a control character after it.
    bytes
        .strip_prefix(MAGIC)
        .and_then(<[u8]>::first)
        .is_some_and(|version| !matches!(version, b'\t' | b'\n' | b'\r' | b' '..))
}

impl Study {
    /// The study as a file.
    pub fn to_file(&self) -> Vec<u8> {
        [MAGIC, &self.pack()].concat()
    }

    /// Opens a study file of this or any earlier version.
    ///
    /// # Errors
    /// If it is cut off, damaged, too large or from a later version.
    pub fn from_file(bytes: &[u8]) -> Result<Self, Notice> {
        Self::unpack(bytes.strip_prefix(MAGIC).ok_or_else(damaged)?, MOST_FILE_BYTES)
    }

    /// The study as text that a link can hold.
    pub fn to_text(&self) -> String {
        let text = URL_SAFE_NO_PAD.encode(self.pack());
        // Chat programs cut these off a link's end. Every release passes over a byte after the checksum.
        if text.ends_with(['-', '_']) { text + "AA" } else { text }
    }

    /// Opens the text of a link of this or any earlier version.
    ///
    /// # Errors
    /// If it is cut off, damaged, too large or from a later version.
    pub fn from_text(text: &str) -> Result<Self, Notice> {
        // Mail programs fold long links and glue punctuation to their end.
        let is_code = |letter: &char| letter.is_ascii_alphanumeric() || matches!(letter, '-' | '_');
        let unfolded = text.replace("%20", "").replace("%0A", "").replace("%0D", "");
        let mut code: String = unfolded.chars().filter(|letter| !letter.is_whitespace()).take_while(is_code).collect();
        // Whole groups of four always decode, and the stated length tells the rest.
        let cut = URL_SAFE_NO_PAD.decode(&code).is_err();
        code.truncate(if cut { code.len() / 4 * 4 } else { code.len() });
        Self::unpack(&URL_SAFE_NO_PAD.decode(code).map_err(|_| damaged())?, MOST_LINK_BYTES)
    }

    fn pack(&self) -> Vec<u8> {
        let originals = self.sample.map(sample_inputs).unwrap_or_default();
        let (mut small, mut large, mut files) = (Writer::default(), Writer::default(), Vec::new());
        for input in &self.inputs {
            let name = input.name().trim_start_matches('/');
            if originals.contains(input) {
                files.push(format!("/{name}"));
            } else {
                files.push(name.to_owned());
                match inflate(input.packed(), SMALL_BYTES) {
                    Ok(bytes) => small.block(&bytes),
                    Err(_) => {
                        small.block(&[]);
                        large.block(input.packed());
                    }
                }
            }
        }
        let (settings, selection) = (self.settings.clone(), self.selection.clone());
        let header = Header {
            sample: self.sample,
            files: (self.inputs != originals).then_some(files),
            settings,
            selection,
            title: self.title.clone(),
            note: self.note.clone(),
            sources: self.sources.clone(),
            countries: self.countries.clone(),
            exercise: self.exercise.clone(),
        };
        let json = |header: &Header| serde_json::to_value(header).unwrap_or_default();
        let mut changed = json(&header);
        drop_defaults(&mut changed, &json(&Header::default()));

        let (mut together, mut body) = (Writer::default(), Writer::default());
        together.text(&changed.to_string());
        together.raw(&small.finish());
        body.block(&deflate(&together.finish()));
        body.raw(&large.finish());
        let body = body.finish();
        let mut whole = Writer::default();
        whole.raw(&[VERSION]);
        whole.block(&body);
        whole.raw(&crc32fast::hash(&body).to_le_bytes());
        whole.finish()
    }

    fn unpack(bytes: &[u8], allowance: usize) -> Result<Self, Notice> {
        let cut_off = || notice!("study-cut-off");
        let mut whole = Reader::new(bytes);
        let version = match whole.byte().ok_or_else(cut_off)? {
            version @ 1..=VERSION => version,
            version if version > VERSION && version < b' ' => {
                return Err(notice!("study-newer").count("version", version.into()));
            }
            _ => return Err(damaged()),
        };
        let (body, checksum) = whole.block().zip(whole.raw(4)).ok_or_else(cut_off)?;
        if crc32fast::hash(body).to_le_bytes() != checksum {
            return Err(damaged());
        }
        let mut body = Reader::new(body);
        let together = inflate(body.block().ok_or_else(damaged)?, allowance.min(MOST_LINK_BYTES))?;
        Self::read(version, Reader::new(&together), body, allowance)
    }

    /// The header and the small files. Public so that a fuzzer can get past the checksum and the compression.
    #[doc(hidden)]
    pub fn from_inflated(bytes: &[u8]) -> Result<Self, Notice> {
        Self::read(VERSION, Reader::new(bytes), Reader::new(&[]), 0)
    }

    fn read(version: u8, mut together: Reader, mut large: Reader, mut allowance: usize) -> Result<Self, Notice> {
        let header = together.block().filter(|header| header.len() <= MOST_HEADER_BYTES);
        let header: Value = header.and_then(|header| serde_json::from_slice(header).ok()).ok_or_else(damaged)?;
        // The checksum held, so what cannot be understood was written by a later release.
        let Header { sample, files, settings, selection, title, note, sources, countries, exercise } =
            serde_json::from_value(header).map_err(|_| notice!("study-unknown-setting"))?;
        let originals = sample.map(sample_inputs).unwrap_or_default();
        let mut inputs = if files.is_none() { originals.to_vec() } else { Vec::new() };
        for name in files.unwrap_or_default() {
            inputs.push(match name.strip_prefix('/') {
                Some(name) => originals.iter().find(|input| input.name() == name).cloned().ok_or_else(damaged)?,
                None => Arc::new(match together.block().ok_or_else(damaged)? {
                    [] => Input::unpack_within(version, name, large.block().ok_or_else(damaged)?, &mut allowance)?,
                    bytes => Input::from_bytes(version, name, bytes)?,
                }),
            });
        }
        Ok(Self { settings, title, note, selection, inputs, sources, sample, countries, exercise })
    }
}

#[doc(hidden)]
impl Input {
    /// Its block in a saved study, which is also how a worker hands it to the page.
    pub fn packed(&self) -> &[u8] {
        self.packed.get_or_init(|| {
            let mut out = Writer::default();
            content::write(&mut out, self.content());
            notices::write(&mut out, &self.findings);
            appendix::write(&mut out, self);
            out.text(self.findings.country.map_or("", Country::code));
            deflate(&out.finish())
        })
    }

    pub fn unpack(name: String, packed: &[u8]) -> Result<Self, Notice> {
        Self::unpack_within(VERSION, name, packed, &mut { MOST_FILE_BYTES })
    }

    fn unpack_within(version: u8, name: String, packed: &[u8], allowance: &mut usize) -> Result<Self, Notice> {
        let bytes = inflate(packed, *allowance)?;
        *allowance -= bytes.len();
        let input = Self::from_bytes(version, name, &bytes)?;
        if version >= COUNTRY_SINCE {
            input.packed.get_or_init(|| packed.to_vec());
        }
        Ok(input)
    }

    fn from_bytes(version: u8, name: String, bytes: &[u8]) -> Result<Self, Notice> {
        let mut reader = Reader::new(bytes);
        let mut input = Self::new(name, content::read(&mut reader).ok_or_else(damaged)?);
        input.findings = notices::read(&mut reader).ok_or_else(damaged)?;
        if version >= APPENDIX_SINCE {
            appendix::read(&mut reader, &mut input).ok_or_else(damaged)?;
        }
        if version >= COUNTRY_SINCE {
            input.findings.country = Country::with_code(&reader.text().ok_or_else(damaged)?);
        }
        Ok(input)
    }
}

pub(super) fn sample_inputs(sample: Sample) -> &'static [Arc<Input>] {
    use crate::methods::Choice;
    static OPENED: [OnceLock<Vec<Arc<Input>>>; Sample::ALL.len()] = [const { OnceLock::new() }; Sample::ALL.len()];
    OPENED[sample as usize]
        .get_or_init(|| Study::from_file(sample.packed()).map(|study| study.inputs).unwrap_or_default())
}

fn damaged() -> Notice {
    notice!("study-damaged")
}

fn deflate(bytes: &[u8]) -> Vec<u8> {
    // The best level pays in a link, and would only be slow for a whole country.
    miniz_oxide::deflate::compress_to_vec(bytes, if bytes.len() < 1 << 16 { 10 } else { 1 })
}

fn inflate(bytes: &[u8], limit: usize) -> Result<Vec<u8>, Notice> {
    miniz_oxide::inflate::decompress_to_vec_with_limit(bytes, limit).map_err(|error| match error.status {
        miniz_oxide::inflate::TINFLStatus::HasMoreOutput => {
            notice!("study-too-large").count("megabytes", limit.div_ceil(1 << 20))
        }
        _ => damaged(),
    })
}

fn drop_defaults(value: &mut Value, default: &Value) {
    if let (Value::Object(fields), Value::Object(defaults)) = (value, default) {
        fields.retain(|name, field| {
            let default = defaults.get(name);
            let differs = default != Some(field);
            if let Some(default) = default {
                drop_defaults(field, default);
            }
            differs
        });
    }
}
