//! A file's account, summed over its sheets.

use crate::import::{AccountLine, CellRange, Fate};

/// The numeric cells that met one fate.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub fate: Fate,
    pub cells: usize,
    /// Each with its sheet.
    pub ranges: Vec<(String, CellRange)>,
}

/// The unexplained come first.
pub fn by_fate(lines: &[AccountLine]) -> Vec<Entry> {
    let mut entries = Vec::new();
    for fate in Fate::ALL {
        let mut entry = Entry { fate, cells: 0, ranges: Vec::new() };
        for line in lines.iter().filter(|line| line.fate == fate) {
            entry.cells = entry.cells.saturating_add(line.cells as usize);
            entry.ranges.extend(line.ranges.iter().map(|range| (line.sheet.clone(), *range)));
        }
        if entry.cells > 0 {
            entries.insert(if fate == Fate::Unexplained { 0 } else { entries.len() }, entry);
        }
    }
    entries
}

/// `B5:D9`, or `B5` for one cell.
pub fn address(range: CellRange) -> String {
    if range.first == range.last { range.first.address() } else { range.to_string() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sheets_are_summed_and_the_unexplained_lead() {
        let range = CellRange::parse("B2:B2").unwrap();
        let line = |sheet: &str, fate, cells| AccountLine { sheet: sheet.to_owned(), fate, cells, ranges: vec![range] };
        let lines = [line("H", Fate::Used, 18), line("M", Fate::Used, 18), line("M", Fate::Unexplained, 1)];
        let unexplained = Entry { fate: Fate::Unexplained, cells: 1, ranges: vec![("M".to_owned(), range)] };
        let used =
            Entry { fate: Fate::Used, cells: 36, ranges: vec![("H".to_owned(), range), ("M".to_owned(), range)] };
        assert_eq!(by_fate(&lines), [unexplained, used]);
        assert_eq!(address(range), "B2");
    }
}
