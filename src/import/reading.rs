//! What comes of reading a file.

use serde::{Deserialize, Serialize};

use super::{AccountLine, Fate};
use crate::model::{Content, Kind, Notice, Region};

/// A file's content, or why it has none, with all that a user needs to check the reading.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// What the file holds.
    pub outcome: Result<Content, Notice>,
    /// One sentence, such as "32 regions, 6 dates, 21 age groups; totals agree".
    pub summary: Option<Notice>,
    /// What may be wrong.
    pub warnings: Vec<Notice>,
    /// What was assumed.
    pub remarks: Vec<Notice>,
    /// Set when one hint would answer the error.
    pub question: Option<Question>,
    /// For [`Question::Choice`], the answers in the file's own words, each with the words to show for it.
    pub choices: Vec<(String, Notice)>,
    /// Every table that the file can give, the likeliest first.
    pub tables: Vec<Offer>,
    /// What became of each numeric cell of the sheets in use.
    pub account: Vec<AccountLine>,
    /// Positions in `Table::regions`: each region that has a parent, then that parent.
    pub parents: Vec<(u32, u32)>,
    /// Parents that the file names but gives no figures for. Their positions follow those of `Table::regions`.
    pub bare_parents: Vec<Region>,
    /// The file's name, and the lines above and below the table.
    pub titles: Vec<String>,
    /// What those lines give as the table's source.
    pub source: Option<String>,
    /// Every sheet of a workbook or member of an archive.
    pub sheets: Vec<String>,
    /// The sheet in use, as it was understood.
    pub preview: Preview,
}

/// One of the tables in a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub kind: Kind,
    pub sheets: Vec<String>,
    /// Its summary, or the question that it would ask.
    pub summary: Notice,
    /// Whether this is the table that was read.
    pub is_taken: bool,
}

impl Reading {
    /// A file that was refused before any cell was read.
    pub fn refused(notice: Notice) -> Self {
        Self::new(Err(notice), None)
    }

    /// Whether other files may hold the rest of its ages.
    pub fn may_be_a_piece(&self) -> bool {
        self.question == Some(Question::OtherFiles)
            || self.warnings.iter().any(|warning| warning.is(msg!("read-closed-last")))
    }

    pub(super) fn of(content: Content, summary: Notice) -> Self {
        Self::new(Ok(content), Some(summary))
    }

    pub(super) fn new(outcome: Result<Content, Notice>, summary: Option<Notice>) -> Self {
        Self {
            outcome,
            summary,
            warnings: Vec::new(),
            remarks: Vec::new(),
            question: None,
            choices: Vec::new(),
            tables: Vec::new(),
            account: Vec::new(),
            parents: Vec::new(),
            bare_parents: Vec::new(),
            titles: Vec::new(),
            source: None,
            sheets: Vec::new(),
            preview: Preview::default(),
        }
    }
}

/// The field of [`super::Hints`] that would get a file in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Year,
    /// `dates`: the file's could be day first or month first.
    Date,
    Region,
    Sex,
    Unit,
    Kind,
    Orientation,
    DecimalMark,
    Sheet,
    /// `keep`: one of `Reading::choices`.
    Choice,
    /// `cells`: the error's place is a cell to correct or to leave out.
    Cell,
    /// No hint: the file is a piece of a table, to be read with the others by [`super::read_together`].
    OtherFiles,
}

/// The first and last rows of a sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The sheet's name; none for a text file.
    pub sheet: Option<String>,
    /// Rows in the whole sheet.
    pub height: u32,
    /// Columns in the whole sheet.
    pub width: u32,
    /// What each shown column was taken as.
    pub columns: Vec<Part>,
    pub rows: Vec<PreviewRow>,
}

/// One row of a [`Preview`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewRow {
    /// Counted from zero, as in `Cell::row`.
    pub row: u32,
    /// Every cell's text, run together: a text for each would be slow to hand from a worker to the page.
    text: String,
    /// Each cell's length in bytes, and what it was taken as.
    cells: Vec<(u16, Part, Option<Fate>)>,
}

impl PreviewRow {
    pub(super) fn new(row: usize) -> Self {
        Self { row: row as u32, text: String::new(), cells: Vec::new() }
    }

    pub(super) fn push(&mut self, text: &str, part: Part, fate: Option<Fate>) {
        const LONGEST_TEXT: usize = 300;
        let text = &text[..text.floor_char_boundary(LONGEST_TEXT)];
        self.text.push_str(text);
        self.cells.push((text.len() as u16, part, fate));
    }

    /// From the first column to the row's last filled cell: the text, what it was taken as, and a number's fate.
    pub fn cells(&self) -> impl Iterator<Item = (&str, Part, Option<Fate>)> {
        self.cells.iter().scan(self.text.as_str(), |rest, &(length, part, fate)| {
            let text;
            (text, *rest) = rest.split_at_checked(length.into())?;
            Some((text, part, fate))
        })
    }
}

/// What a cell, row or column is to a table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Count,
    /// As a hint: a column of counts of men.
    Men,
    /// As a hint: a column of counts of women.
    Women,
    Age,
    Sex,
    Year,
    /// A region's name; in flows, the destination's.
    Region,
    Code,
    Origin,
    OriginCode,
    /// Says what each row counts.
    Measure,
    /// Another breakdown, such as urban and rural, of which only the total is read.
    Category,
    /// A figure that only checks the others.
    Total,
    Header,
    /// A title or a footnote.
    Note,
    #[default]
    Ignored,
}

worded!(Part in "part" {
    Count = "count",
    Men = "men",
    Women = "women",
    Age = "age",
    Sex = "sex",
    Year = "year",
    Region = "region",
    Code = "code",
    Origin = "origin",
    OriginCode = "origin-code",
    Measure = "measure",
    Category = "category",
    Total = "total",
    Header = "header",
    Note = "note",
    Ignored = "ignore",
});

impl Part {
    /// Those that a user can give to a column.
    pub const FOR_COLUMNS: &[Self] = &[
        Self::Count,
        Self::Men,
        Self::Women,
        Self::Age,
        Self::Sex,
        Self::Year,
        Self::Region,
        Self::Code,
        Self::Origin,
        Self::Category,
        Self::Ignored,
    ];

    /// Those that a user can give to a row.
    pub const FOR_ROWS: &[Self] =
        &[Self::Count, Self::Header, Self::Age, Self::Sex, Self::Year, Self::Region, Self::Ignored];

    /// Whether a column of it labels its rows.
    pub(super) fn is_label(self) -> bool {
        !matches!(self, Self::Count | Self::Men | Self::Women | Self::Ignored)
    }

    /// Its word in flags; the message `part-<name>` shows it.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }
}

/// An error, with the hint that would answer it.
#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub notice: Notice,
    pub question: Option<Question>,
    pub choices: Vec<(String, Notice)>,
    /// Whether it only says that this is a table of something else.
    pub is_other_table: bool,
}

impl Fault {
    pub fn other_table(notice: Notice) -> Self {
        Self { is_other_table: true, ..notice.into() }
    }

    pub fn asking(question: Question, notice: Notice) -> Self {
        Self { question: Some(question), ..notice.into() }
    }
}

impl From<Notice> for Fault {
    fn from(notice: Notice) -> Self {
        Self { notice, question: None, choices: Vec::new(), is_other_table: false }
    }
}

/// Warnings and remarks. Each kind is said once, for its first case.
#[derive(Clone, Debug, Default)]
pub(super) struct Notes {
    pub warnings: Vec<Notice>,
    pub remarks: Vec<Notice>,
    /// Those of `Hints::keep` that settled something.
    pub answers: Vec<String>,
}

impl Notes {
    pub fn warn(&mut self, notice: Notice) {
        if self.warnings.iter().all(|said| !said.is_like(&notice)) {
            self.warnings.push(notice);
        }
    }

    pub fn remark(&mut self, notice: Notice) {
        // Each census of a series has its own day, but a century of yearly figures needs no list.
        let alike = self.remarks.iter().filter(|said| said.is_like(&notice)).count();
        if alike < 12 && !self.remarks.contains(&notice) {
            self.remarks.push(notice);
        }
    }

    pub fn absorb(&mut self, other: Self) {
        for notice in other.warnings {
            self.warn(notice);
        }
        for notice in other.remarks {
            self.remark(notice);
        }
        self.answers.extend(other.answers);
    }
}
