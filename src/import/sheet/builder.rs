//! Fills a sheet row by row, within the limits.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::{FLOAT, NUMERAL, PAYLOAD, Sheet, Slot, WHOLE, WORDS, cell};
use crate::import::label::Numeral;
use crate::import::limits;
use crate::model::Notice;

pub struct SheetBuilder {
    sheet: Sheet,
    known: FxHashMap<Box<str>, Slot>,
    /// The last text of each column.
    above: Vec<Slot>,
    /// For each text, the one that last came under it: long tables repeat a label, or a round of them.
    below: Vec<Slot>,
}

impl SheetBuilder {
    pub fn new(name: &str) -> Self {
        let sheet = Sheet { name: name.to_owned(), text_ends: vec![0], ..Sheet::default() };
        Self { sheet, known: FxHashMap::default(), above: Vec::new(), below: vec![Slot::EMPTY] }
    }

    /// Makes room at once, where growing would copy a long sheet again and again.
    pub fn reserve(&mut self, rows: usize, cells: usize) {
        self.sheet.row_starts.reserve(rows.min(limits::ROWS));
        self.sheet.slots.reserve(cells.min(limits::CELLS as usize));
    }

    #[inline(always)]
    pub fn number(&mut self, row: usize, column: usize, number: f64) -> Result<(), Notice> {
        let whole = number as u32;
        if f64::from(whole) == number && whole <= PAYLOAD {
            return self.put(row, column, Slot(WHOLE | whole));
        }
        if !number.is_finite() {
            return self.text(row, column, "#NUM!");
        }
        self.sheet.floats.push(number);
        self.put(row, column, Slot(FLOAT | (self.sheet.floats.len() - 1) as u32))
    }

    #[inline]
    pub fn text(&mut self, row: usize, column: usize, text: &str) -> Result<(), Notice> {
        match self.slot(column, text)? {
            Slot::EMPTY => Ok(()),
            slot => self.put(row, column, slot),
        }
    }

    /// The cell for a text of this column, to be put in with the rest of its row.
    #[inline(always)]
    pub fn slot(&mut self, column: usize, text: &str) -> Result<Slot, Notice> {
        if let Some(above) = self.above.get_mut(column)
            && let expected = self.below[above.position()]
            && self.sheet.stored(expected).bytes().eq(text.bytes())
        {
            *above = expected;
            return Ok(expected);
        }
        plain_whole(text).map_or_else(|| self.unexpected(column, text), |whole| Ok(Slot(WHOLE | whole)))
    }

    /// Adds a row under all others.
    #[inline]
    pub fn add_row(&mut self, row: usize, slots: &[Slot]) -> Result<(), Notice> {
        if let Some(last) = slots.iter().rposition(|slot| !slot.is_empty()) {
            self.grow(row, last)?;
            self.sheet.slots.extend_from_slice(&slots[..=last]);
        }
        Ok(())
    }

    /// Puts in a cell of another sheet.
    pub fn copy(&mut self, row: usize, column: usize, from: &Sheet, slot: Slot) -> Result<(), Notice> {
        match slot.kind() {
            FLOAT => self.number(row, column, from.floats[slot.position()]),
            _ => self.text(row, column, &from.text(slot)),
        }
    }

    fn unexpected(&mut self, column: usize, text: &str) -> Result<Slot, Notice> {
        let slot = self.known.get(text).copied().map_or_else(|| self.unknown(cleaned(text)), Ok)?;
        if !slot.is_empty() && slot.whole().is_none() && column < limits::COLUMNS {
            self.above.resize(self.above.len().max(column + 1), Slot::EMPTY);
            self.below[std::mem::replace(&mut self.above[column], slot).position()] = slot;
        }
        Ok(slot)
    }

    fn unknown(&mut self, text: &str) -> Result<Slot, Notice> {
        if text.is_empty() {
            return Ok(Slot::EMPTY);
        }
        if let Some(whole) = plain_whole(text) {
            return Ok(Slot(WHOLE | whole));
        }
        let is_unusual = !text.is_ascii() && text.contains(|letter| matches!(letter, '\u{a0}' | '\u{300}'..='\u{327}'));
        let usual = is_unusual.then(|| in_usual_letters(text));
        let text = usual.as_deref().unwrap_or(text);
        self.known.get(text).copied().map_or_else(|| self.store(text), Ok)
    }

    fn store(&mut self, text: &str) -> Result<Slot, Notice> {
        if (self.sheet.text.len() + text.len()) as u64 > limits::UNPACKED_BYTES {
            return Err(self.too_large());
        }
        let is_numeral = Numeral::parse(text).is_some();
        let slot = Slot(if is_numeral { NUMERAL } else { WORDS } | self.sheet.text_ends.len() as u32);
        self.below.push(slot);
        self.sheet.has_numerals |= is_numeral;
        self.sheet.text.push_str(text);
        self.sheet.text_ends.push(self.sheet.text.len() as u32);
        // Codes such as 007 repeat and must compare equal; decimals seldom do either.
        if !is_numeral || !text.contains(['.', ',']) {
            self.known.insert(text.into(), slot);
        }
        Ok(slot)
    }

    #[inline(always)]
    fn put(&mut self, row: usize, column: usize, slot: Slot) -> Result<(), Notice> {
        if row >= self.sheet.height() || column >= self.sheet.width {
            self.grow(row, column)?;
        }
        let sheet = &mut self.sheet;
        let at = sheet.row_starts[row] as usize + column;
        if row + 1 < sheet.height() || at < sheet.slots.len() {
            return Err(notice!("read-damaged").text("reason", cell(row, column).address()));
        }
        if at > sheet.slots.len() {
            sheet.slots.resize(at, Slot::EMPTY);
        }
        sheet.slots.push(slot);
        Ok(())
    }

    #[inline]
    fn grow(&mut self, row: usize, column: usize) -> Result<(), Notice> {
        let (height, width) = (self.sheet.height().max(row.saturating_add(1)), self.sheet.width.max(column + 1));
        if height > limits::ROWS || width > limits::COLUMNS || height as u64 * width as u64 > limits::CELLS {
            return Err(self.too_large());
        }
        while self.sheet.height() < height {
            self.sheet.row_starts.push(self.sheet.slots.len() as u32);
        }
        self.sheet.width = width;
        Ok(())
    }

    fn too_large(&self) -> Notice {
        too_many_cells(limits::CELLS).at(self.sheet.whole_place())
    }

    pub fn finish(mut self) -> Sheet {
        self.sheet.labels.resize_with(self.sheet.text_ends.len(), OnceCell::new);
        self.sheet
    }
}

pub fn too_many_cells(limit: u64) -> Notice {
    let notice = notice!("read-limit-cells").number("cells", limit as f64, 0);
    notice.count("rows", limits::ROWS).count("columns", limits::COLUMNS)
}

/// With plain spaces, and accents joined to their letters, which macOS may leave apart.
fn in_usual_letters(text: &str) -> String {
    const ACCENTS: [(char, &str, &str); 6] = [
        ('\u{300}', "aeoAEO", "àèòÀÈÒ"),
        ('\u{301}', "aeiouAEIOU", "áéíóúÁÉÍÓÚ"),
        ('\u{302}', "aeoAEO", "âêôÂÊÔ"),
        ('\u{303}', "anoANO", "ãñõÃÑÕ"),
        ('\u{308}', "aeiouAEIOU", "äëïöüÄËÏÖÜ"),
        ('\u{327}', "cC", "çÇ"),
    ];
    let mut usual = String::with_capacity(text.len());
    for letter in text.chars() {
        let accent = ACCENTS.iter().find(|(accent, ..)| *accent == letter);
        let joined = accent.and_then(|(_, plain, joined)| joined.chars().nth(plain.find(usual.chars().next_back()?)?));
        if joined.is_some() {
            usual.pop();
        }
        usual.push(joined.unwrap_or(if letter == '\u{a0}' { ' ' } else { letter }));
    }
    usual
}

fn plain_whole(text: &str) -> Option<u32> {
    let digits = text.as_bytes();
    if digits.is_empty() || digits.len() > 9 || (digits[0] == b'0' && digits.len() > 1) {
        return None;
    }
    digits.iter().try_fold(0, |number, digit| digit.is_ascii_digit().then(|| number * 10 + u32::from(digit - b'0')))
}

/// Without padding, ruled lines, and the guards that keep a spreadsheet from reading text as something else.
fn cleaned(text: &str) -> &str {
    let text = text.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}' | '\0' | '\u{1a}')
    });
    if let Some(guarded) = text.strip_prefix('\'') {
        let is_formula = guarded.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']);
        return if is_formula { guarded } else { text };
    }
    if text.len() > 3 && text.bytes().all(|byte| b"-=_".contains(&byte)) {
        return "";
    }
    text.strip_prefix("=\"").and_then(|quoted| quoted.strip_suffix('"')).unwrap_or(text)
}
