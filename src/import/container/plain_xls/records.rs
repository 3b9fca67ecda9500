//! The records of an xls workbook, and the texts in them. Reading gives `None` at anything short or malformed.

const CONTINUE: u16 = 0x003c;

/// Each record's kind and data.
#[derive(Clone)]
pub struct Records<'a>(pub &'a [u8]);

impl<'a> Iterator for Records<'a> {
    type Item = (u16, &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        let (&[kind_low, kind_high, low, high], rest) = self.0.split_first_chunk()?;
        let (data, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
        self.0 = rest;
        Some((u16::from_le_bytes([kind_low, kind_high]), data))
    }
}

/// The fields of one record, which may run on into those that continue it.
pub struct Fields<'a> {
    pub data: &'a [u8],
    pub following: Records<'a>,
}

impl Fields<'_> {
    pub fn bytes<const LENGTH: usize>(&mut self) -> Option<[u8; LENGTH]> {
        if self.data.is_empty() {
            self.run_on()?;
        }
        let (bytes, rest) = self.data.split_first_chunk()?;
        self.data = rest;
        Some(*bytes)
    }

    pub fn short(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn long(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A text that states its length in two bytes.
    pub fn text(&mut self) -> Option<String> {
        let length = self.short()?;
        self.text_of(length.into())
    }

    /// Each record that a text runs into says afresh whether its letters take one byte or two.
    pub fn text_of(&mut self, length: usize) -> Option<String> {
        const WIDE: u8 = 1;
        const PHONETIC: u8 = 4;
        const STYLED: u8 = 8;
        let [mut flags] = self.bytes()?;
        let styles = if flags & STYLED == 0 { 0 } else { self.short()? };
        let phonetics = if flags & PHONETIC == 0 { 0 } else { self.long()? };
        let mut units: Vec<u16> = Vec::with_capacity(length);
        loop {
            let (width, missing) = (usize::from(1 + (flags & WIDE)), length - units.len());
            let (letters, rest) = self.data.split_at(self.data.len().min(width * missing));
            match width {
                1 => units.extend(letters.iter().map(|letter| u16::from(*letter))),
                _ => units.extend(letters.as_chunks().0.iter().map(|letter| u16::from_le_bytes(*letter))),
            }
            self.data = rest;
            if units.len() == length {
                break;
            }
            [flags] = self.bytes()?;
        }
        self.skip(4 * usize::from(styles))?;
        self.skip(phonetics as usize)?;
        String::from_utf16(&units).ok()
    }

    fn skip(&mut self, mut length: usize) -> Option<()> {
        while length > self.data.len() {
            length -= self.data.len();
            self.run_on()?;
        }
        self.data = &self.data[length..];
        Some(())
    }

    fn run_on(&mut self) -> Option<()> {
        (_, self.data) = self.following.next().filter(|(kind, _)| *kind == CONTINUE)?;
        Some(())
    }
}
