//! The records of an xls workbook and their fields, from Microsoft's \[MS-XLS\].

use encoding_rs::Encoding;

use crate::model::Notice;

pub const FORMULA: u16 = 0x0006;
pub const END: u16 = 0x000a;
pub const DATES_FROM_1904: u16 = 0x0022;
pub const PASSWORD: u16 = 0x002f;
const CONTINUATION: u16 = 0x003c;
pub const CODE_PAGE: u16 = 0x0042;
pub const SHEET: u16 = 0x0085;
pub const PACKED_NUMBERS: u16 = 0x00bd;
pub const RICH_TEXT: u16 = 0x00d6;
pub const STYLE: u16 = 0x00e0;
pub const MERGES: u16 = 0x00e5;
pub const SHARED_TEXTS: u16 = 0x00fc;
pub const SHARED_TEXT: u16 = 0x00fd;
pub const NUMBER: u16 = 0x0203;
pub const TEXT: u16 = 0x0204;
pub const TRUTH_OR_ERROR: u16 = 0x0205;
pub const FORMULA_TEXT: u16 = 0x0207;
pub const PACKED_NUMBER: u16 = 0x027e;
pub const FORMAT: u16 = 0x041e;
pub const BEGINNING: u16 = 0x0809;

// The flags of a text.
const IS_WIDE: u8 = 1;
const HAS_SOUNDS: u8 = 4;
const HAS_STYLES: u8 = 8;

/// How texts are stored.
#[derive(Clone, Copy)]
pub enum Letters {
    /// Since Excel 97.
    Unicode,
    CodePage(&'static Encoding),
}

/// A record, whose fields are taken one after another. Past its end they are zeros, and it is no longer sound.
pub struct Record<'a> {
    pub kind: u16,
    pub data: &'a [u8],
    following: &'a [u8],
    is_overrun: bool,
}

pub fn malformed() -> Notice {
    notice!("read-malformed-workbook")
}

fn first(stream: &[u8]) -> Option<Record<'_>> {
    let (&[kind @ .., low, high], rest) = stream.split_first_chunk::<4>()?;
    let (data, following) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
    Some(Record { kind: u16::from_le_bytes(kind), data, following, is_overrun: false })
}

/// Visits the records of the part that begins the stream, but not those of the charts inside it.
pub fn visit<'a>(
    mut stream: &'a [u8],
    mut visitor: impl FnMut(&mut Record<'a>) -> Result<(), Notice>,
) -> Result<(), Notice> {
    let mut depth = 0_usize;
    while !stream.is_empty() {
        let mut record = first(stream).ok_or_else(malformed)?;
        stream = record.following;
        depth += usize::from(record.kind == BEGINNING);
        match record.kind {
            END if depth <= 1 => break,
            END => depth -= 1,
            _ if depth <= 1 => visitor(&mut record)?,
            _ => {}
        }
        if record.is_overrun {
            return Err(malformed());
        }
    }
    Ok(())
}

impl<'a> Record<'a> {
    /// Turns to the record that continues this one, if one does.
    fn go_on(&mut self) -> bool {
        let Some(next) = first(self.following).filter(|next| next.kind == CONTINUATION) else { return false };
        (self.data, self.following) = (next.data, next.following);
        true
    }

    pub fn has_more(&mut self) -> bool {
        while self.data.is_empty() && self.go_on() {}
        !self.data.is_empty()
    }

    pub fn bytes<const COUNT: usize>(&mut self) -> [u8; COUNT] {
        let (bytes, rest) = self.data.split_first_chunk().unzip();
        self.is_overrun |= bytes.is_none();
        self.data = rest.unwrap_or_default();
        bytes.copied().unwrap_or([0; COUNT])
    }

    pub fn byte(&mut self) -> u8 {
        u8::from_le_bytes(self.bytes())
    }

    pub fn short(&mut self) -> u16 {
        u16::from_le_bytes(self.bytes())
    }

    pub fn long(&mut self) -> u32 {
        u32::from_le_bytes(self.bytes())
    }

    /// Thirty bits of an integer or of a float's top, perhaps in hundredths.
    pub fn packed_number(&mut self) -> f64 {
        let packed = self.long();
        let number =
            if packed & 2 == 0 { f64::from_bits(u64::from(packed & !3) << 32) } else { f64::from(packed as i32 >> 2) };
        if packed & 1 == 0 { number } else { number / 100.0 }
    }

    /// Up to so many bytes.
    fn take(&mut self, count: usize) -> &'a [u8] {
        let taken;
        (taken, self.data) = self.data.split_at(count.min(self.data.len()));
        taken
    }

    /// A text that ends its record. Some programs overstate its length.
    pub fn last_text(&mut self, length: u16, letters: Letters) -> String {
        match letters {
            Letters::CodePage(page) => page.decode_without_bom_handling(self.take(length.into())).0.into_owned(),
            Letters::Unicode => {
                let flags = self.take(1).first().copied().unwrap_or(0);
                String::from_utf16_lossy(&self.units(length.into(), flags))
            }
        }
    }

    /// The next of the texts that cells share.
    pub fn shared_text(&mut self) -> String {
        let (length, flags) = (usize::from(self.short()), self.byte());
        let styles = if flags & HAS_STYLES == 0 { 0 } else { 4 * u64::from(self.short()) };
        let mut skipped = styles + if flags & HAS_SOUNDS == 0 { 0 } else { u64::from(self.long()) };
        let units = self.units(length, flags);
        while skipped > 0 && self.has_more() {
            skipped -= self.take(skipped.try_into().unwrap_or(usize::MAX)).len() as u64;
        }
        self.is_overrun |= units.len() < length || skipped > 0;
        String::from_utf16_lossy(&units)
    }

    /// Up to so many units of UTF-16. Each continuation says anew whether they take one byte or two.
    fn units(&mut self, length: usize, mut flags: u8) -> Vec<u16> {
        let mut units = Vec::with_capacity(length.min(self.data.len()));
        loop {
            let lacking = length - units.len();
            if flags & IS_WIDE == 0 {
                units.extend(self.take(lacking).iter().map(|byte| u16::from(*byte)));
            } else {
                units.extend(self.take(2 * lacking).as_chunks().0.iter().map(|pair| u16::from_le_bytes(*pair)));
            }
            if units.len() == length || !self.go_on() {
                return units;
            }
            flags = self.byte();
        }
    }
}
