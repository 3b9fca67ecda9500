//! Bytes as text, in the encodings that offices and spreadsheets use.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8};

use crate::model::{Message, Notice};

/// The upper half of each single-byte page. Windows-1252 equals Latin-1 from 0xA0 on.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
const MAC: &str = "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
                   ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";
const DOS: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
                   └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

/// The code of the remark that deserves a warning.
pub const DOUBTFUL: Message = msg!("read-encoding-doubtful");

/// The text, and a remark if its encoding had to be inferred.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<Notice>), Notice> {
    let head = &bytes[..bytes.len().min(2000)];
    let zeros = |offset| head.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    let text = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes).into(),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes).into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes).into(),
        _ if zeros(1) > head.len() / 3 && zeros(0) < head.len() / 20 + 1 => utf16(bytes, u16::from_le_bytes).into(),
        _ if zeros(0) > head.len() / 3 && zeros(1) < head.len() / 20 + 1 => utf16(bytes, u16::from_be_bytes).into(),
        _ if is_binary(head) => return Err(notice!("read-not-a-table")),
        _ => {
            let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
            match str::from_utf8(bytes) {
                Ok(text) => repaired(text),
                Err(_) => {
                    let (text, remark) = single_byte(bytes);
                    return Ok((text.into(), Some(remark)));
                }
            }
        }
    };
    Ok((text, None))
}

/// Decodes as a file says that it is encoded. Many say so wrongly, so UTF-8 and UTF-16 are still known by their bytes.
pub fn decode_as<'a>(bytes: &'a [u8], label: &str) -> Result<(Cow<'a, str>, Option<Notice>), Notice> {
    match (decode(bytes)?, declared(label)) {
        ((_, Some(_)), Some(encoding)) if encoding != UTF_8 => {
            Ok((encoding.decode_without_bom_handling(bytes).0, None))
        }
        (inferred, _) => Ok(inferred),
    }
}

/// The encoding of a label such as `iso-8859-15`, `88592` or `ANSI 1250`.
fn declared(label: &str) -> Option<&'static Encoding> {
    let label = label.trim();
    let number = label.trim_start_matches(|letter: char| !letter.is_ascii_digit());
    let by_number = || match number.strip_prefix("8859") {
        Some(part) => Encoding::for_label(format!("iso-8859-{}", part.trim_start_matches(['-', '_'])).as_bytes()),
        None => codepage::to_encoding(number.parse().ok()?),
    };
    Encoding::for_label(label.as_bytes()).or_else(by_number).filter(|encoding| encoding.is_ascii_compatible())
}

fn is_binary(head: &[u8]) -> bool {
    let controls = head.iter().filter(|byte| matches!(byte, 0..=8 | 14..=25)).count();
    controls > 2 + head.len() / 100
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.as_chunks().0.iter().map(|pair| unit(*pair));
    char::decode_utf16(units).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    bytes.as_chunks().0.iter().map(|four| char::from_u32(unit(*four)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Undoes `MÃ©xico`: UTF-8 that was opened as Windows-1252 and saved again.
fn repaired(text: &str) -> Cow<'_, str> {
    let byte = |letter: char| {
        u8::try_from(letter).ok().or_else(|| Some(0x80 + WINDOWS.chars().position(|other| other == letter)? as u8))
    };
    let undone = || String::from_utf8(text.chars().map(byte).collect::<Option<_>>()?).ok();
    if memchr::memmem::find(text.as_bytes(), "Ã".as_bytes()).is_some() {
        undone().map_or(text.into(), Cow::Owned)
    } else {
        text.into()
    }
}

/// Decodes with the page that gives the most letters of the dictionary's languages. Where much of the text is valid UTF-8,
/// as when two files were pasted together, that part stays.
fn single_byte(bytes: &[u8]) -> (String, Notice) {
    let windows: Vec<char> = WINDOWS.chars().chain('\u{a0}'..='\u{ff}').collect();
    let pages = [("CP850", DOS.chars().collect()), ("Mac Roman", MAC.chars().collect()), ("Windows-1252", windows)];
    let letter = |page: &[char], byte: u8| if byte < 0x80 { char::from(byte) } else { page[usize::from(byte - 0x80)] };
    let upper = || bytes.windows(3).filter(|near| near[1] >= 0x80).take(5000);
    let score = |page: &[char]| {
        let fits = |near: &&[u8]| match letter(page, near[1]) {
            _ if near[0] >= 0x80 && near[2] >= 0x80 => false,
            'á' | 'é' | 'í' | 'ó' | 'ú' | 'ñ' | 'ç' | 'ã' | 'õ' | 'â' | 'ê' | 'ô' | 'ü' | 'ä' | 'ö' | 'ß' | 'è'
            | 'à' => !near[0].is_ascii_digit(),
            'Á' | 'É' | 'Í' | 'Ó' | 'Ú' | 'Ñ' | 'Ç' | 'Ã' => {
                !near[0].is_ascii_lowercase() && !near[0].is_ascii_digit()
            }
            '\u{a0}' | '–' => !near[0].is_ascii_alphabetic() && !near[2].is_ascii_alphabetic(),
            _ => false,
        };
        upper().filter(fits).count()
    };
    let valid: usize =
        bytes.utf8_chunks().map(|chunk| chunk.valid().bytes().filter(|byte| *byte >= 0x80).count()).sum();
    let is_mixed = 2 * valid >= bytes.iter().filter(|byte| **byte >= 0x80).count();
    let (name, page) = pages.iter().max_by_key(|(_, page)| score(page)).filter(|_| !is_mixed).unwrap_or(&pages[2]);
    let mut text = String::with_capacity(bytes.len() + bytes.len() / 16);
    for chunk in bytes.utf8_chunks() {
        if is_mixed || chunk.valid().is_ascii() {
            text.push_str(chunk.valid());
        } else {
            text.extend(chunk.valid().bytes().map(|byte| letter(page, byte)));
        }
        text.extend(chunk.invalid().iter().map(|byte| letter(page, *byte)));
    }
    let is_doubtful = is_mixed || 4 * score(page) < upper().count();
    (text, if is_doubtful { Notice::of(DOUBTFUL) } else { notice!("read-encoding") }.text("encoding", name))
}
