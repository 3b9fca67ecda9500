//! What became of every numeric cell of a file.

use serde::{Deserialize, Serialize};

use super::CellRange;
use super::sheet::{Area, Sheet, cell};
use crate::model::Cell;

const LISTED_RANGES: usize = 6;

/// What a reading did with a numeric cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Fate {
    /// A count in the table.
    Used,
    /// A total, a subtotal or a parent region, set against the figures that it sums.
    Checked,
    /// A total that the table has nothing to set against, such as the margin of a matrix.
    Total,
    /// An age, a year, a code or a number in a title.
    Label,
    /// A percentage, a ratio, an average or a margin of error.
    Derived,
    /// An age group that cuts across those in use.
    Overlap,
    /// Part of another breakdown, such as urban and rural, or of another measure.
    Breakdown,
    /// In another table of the file.
    OtherTable,
    /// In a footnote.
    Note,
    /// Calculations beside or under the table.
    Working,
    /// Of a region or a date whose other figures are withheld, or of people of unknown sex.
    Incomplete,
    /// Left out by the user.
    Excluded,
    /// No reason was found.
    #[default]
    Unexplained,
}

worded!(Fate in "fate" {
    Used = "used",
    Checked = "checked",
    Total = "total",
    Label = "label",
    Derived = "derived",
    Overlap = "overlap",
    Breakdown = "breakdown",
    OtherTable = "other-table",
    Note = "note",
    Working = "working",
    Incomplete = "incomplete",
    Excluded = "excluded",
    Unexplained = "unexplained",
});

impl Fate {
    pub const ALL: [Self; 13] = [
        Self::Used,
        Self::Checked,
        Self::Total,
        Self::Label,
        Self::Derived,
        Self::Overlap,
        Self::Breakdown,
        Self::OtherTable,
        Self::Note,
        Self::Working,
        Self::Incomplete,
        Self::Excluded,
        Self::Unexplained,
    ];

    /// Its word in the command's table; the message `fate-<name>` shows it.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }
}

/// The numeric cells of one sheet that met one fate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AccountLine {
    /// Empty for a text file.
    pub sheet: String,
    pub fate: Fate,
    pub cells: u32,
    /// A few rectangles that hold them all.
    pub ranges: Vec<CellRange>,
}

/// The fate of each numeric cell of one sheet. All start unexplained.
pub struct Ledger<'a> {
    sheet: &'a Sheet,
    fates: Vec<Option<Fate>>,
}

impl<'a> Ledger<'a> {
    pub fn new(sheet: &'a Sheet) -> Self {
        let fates = sheet.slots().iter().map(|slot| slot.is_number().then_some(Fate::Unexplained)).collect();
        Self { sheet, fates }
    }

    pub fn sheet(&self) -> &'a Sheet {
        self.sheet
    }

    pub fn fate(&self, row: usize, column: usize) -> Option<Fate> {
        self.row(row).get(column).copied().flatten()
    }

    fn row(&self, row: usize) -> &[Option<Fate>] {
        &self.fates[self.sheet.positions(row)]
    }

    pub fn mark_cell(&mut self, cell: Cell, fate: Fate) {
        let row = &mut self.fates[self.sheet.positions(cell.row as usize)];
        if let Some(Some(own)) = row.get_mut(usize::from(cell.column)) {
            *own = fate;
        }
    }

    pub fn mark(&mut self, area: &Area, fate: Fate) {
        for row in area.rows.start..area.rows.end.min(self.sheet.height()) {
            let cells = &mut self.fates[self.sheet.positions(row)];
            let columns = area.columns.start..area.columns.end.min(cells.len());
            for own in cells.get_mut(columns).unwrap_or_default().iter_mut().flatten() {
                *own = fate;
            }
        }
    }

    pub fn count(&self, area: &Area, fate: Fate) -> usize {
        let rows = area.rows.start..area.rows.end.min(self.sheet.height());
        let cells = rows.flat_map(|row| self.row(row).iter().take(area.columns.end).skip(area.columns.start));
        cells.filter(|own| **own == Some(fate)).count()
    }

    /// A line for each fate that some cell met.
    pub fn lines(&self) -> Vec<AccountLine> {
        let line = |fate| AccountLine { sheet: self.sheet.name.clone(), fate, cells: 0, ranges: Vec::new() };
        let mut lines = Fate::ALL.map(line);
        let mut top = 0;
        for bottom in (0..self.sheet.height()).filter(|row| self.row(*row) != self.row(row + 1)) {
            let mut column = 0;
            for stretch in self.row(bottom).chunk_by(|one, other| one == other) {
                if let Some(fate) = stretch[0] {
                    let line = &mut lines[fate as usize];
                    line.cells += (stretch.len() * (bottom + 1 - top)) as u32;
                    line.cover(cell(top, column), cell(bottom, column + stretch.len() - 1));
                }
                column += stretch.len();
            }
            top = bottom + 1;
        }
        lines.into_iter().filter(|line| line.cells > 0).collect()
    }
}

impl AccountLine {
    /// Takes in a stretch of like rows. Past the last range that is listed, that one grows to hold all the rest.
    fn cover(&mut self, first: Cell, last: Cell) {
        let touches = |range: &CellRange| {
            first.row <= range.last.row + 2 && first.column <= range.last.column && range.first.column <= last.column
        };
        let near = self.ranges.iter().rposition(touches);
        match near.or((self.ranges.len() == LISTED_RANGES).then_some(LISTED_RANGES - 1)) {
            Some(at) => {
                let range = &mut self.ranges[at];
                range.first.column = range.first.column.min(first.column);
                range.last = Cell { column: range.last.column.max(last.column), ..last };
            }
            None => self.ranges.push(CellRange { first, last }),
        }
    }
}
