//! What a user can say about a file.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Part;
use crate::model::{Cell, Date, Kind, Sex};

/// Corrections to a reading.
///
/// `year`, `region` and `sex` replace what titles and names suggest, never what the table's own cells say.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hints {
    /// A sheet or a member of an archive, by name or else by position from 1.
    pub sheet: Option<String>,
    /// The only cells to read.
    pub range: Option<CellRange>,
    /// Columns, counted from zero, each with one of [`Part::FOR_COLUMNS`].
    pub columns: Vec<(u16, Part)>,
    /// Rows, counted from zero, each with one of [`Part::FOR_ROWS`].
    pub rows: Vec<(u32, Part)>,
    pub year: Option<i16>,
    /// The year of a file that states none.
    pub missing_year: Option<i16>,
    /// Census days. Each dates the figures of its own year; a single one also dates a file without a year.
    pub dates: Vec<Date>,
    pub region: Option<String>,
    pub sex: Option<Sex>,
    /// What counts are multiplied by: 1000 for a table in thousands.
    pub unit: Option<f64>,
    pub kind: Option<Kind>,
    pub decimal_mark: Option<DecimalMark>,
    pub orientation: Option<Orientation>,
    /// Answers to [`super::Question::Choice`], each one of the `Reading::choices` offered.
    pub keep: Vec<String>,
    /// Which of `Reading::tables` to read, counted from zero.
    pub take: Option<usize>,
    /// Cells to correct or to leave out.
    pub cells: Vec<CellFix>,
    /// Leaves `Reading::preview` empty, for callers that show none.
    pub skip_preview: bool,
}

impl Hints {
    pub(super) fn column(&self, column: usize) -> Option<Part> {
        self.columns.iter().rfind(|(at, _)| usize::from(*at) == column).map(|(_, part)| *part)
    }

    pub(super) fn row(&self, row: usize) -> Option<Part> {
        self.rows.iter().rfind(|(at, _)| *at as usize == row).map(|(_, part)| *part)
    }
}

/// A user's correction of one cell.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellFix {
    /// None for every sheet that is read.
    pub sheet: Option<String>,
    pub cell: Cell,
    /// What it should say; none leaves it out.
    pub text: Option<String>,
}

/// What stands before the decimals of a number written as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// Which way a square matrix of flows runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Orientation {
    OriginsInRows,
    OriginsInColumns,
}

/// A rectangle of cells, both corners included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CellRange {
    pub first: Cell,
    pub last: Cell,
}

impl CellRange {
    /// Reads `A5:T200`.
    pub fn parse(text: &str) -> Option<Self> {
        let corner = |text: &str| {
            let (letters, digits) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
            Some(Cell { sheet: 0, column: column_number(letters)?, row: digits.parse::<u32>().ok()?.checked_sub(1)? })
        };
        let (first, last) = text.split_once(':')?;
        let (first, last) = (corner(first.trim())?, corner(last.trim())?);
        (first.row <= last.row && first.column <= last.column).then_some(Self { first, last })
    }
}

impl fmt::Display for CellRange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}", self.first.address(), self.last.address())
    }
}

/// The position, from zero, of the column that a spreadsheet calls `A` or `AB`.
pub fn column_number(letters: &str) -> Option<u16> {
    let number = letters.bytes().try_fold(0_u16, |number, letter| {
        let digit = letter.is_ascii_alphabetic().then(|| letter.to_ascii_uppercase() - b'A' + 1)?;
        number.checked_mul(26)?.checked_add(digit.into())
    });
    number?.checked_sub(1)
}

/// What a spreadsheet calls the column at this position.
pub fn column_letters(column: usize) -> String {
    let address = Cell { column: column as u16, ..Cell::default() }.address();
    address.trim_end_matches('1').to_owned()
}
