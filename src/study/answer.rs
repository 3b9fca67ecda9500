//! Reading a file whose reader has a question.

use super::Input;
use crate::import::{self, CellFix, DecimalMark, Hints, Orientation, Question};
use crate::model::{Cell, Date, Kind, Notice, Sex};

/// What a person can tell the reader of a file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Answer {
    /// The year of its census.
    Year(i16),
    /// The day of one of its censuses.
    Day(Date),
    /// The region that it is of.
    Region(String),
    /// Whom it counts.
    Sex(Sex),
    /// What its counts are multiplied by: 1000 for a table in thousands.
    Unit(f64),
    /// What kind of table it is.
    Kind(Kind),
    /// Whether a matrix of flows has its origins in rows, and not in columns.
    OriginsInRows(bool),
    /// Whether a comma stands before its decimals, and not a point.
    DecimalComma(bool),
    /// The sheet to read, by name.
    Sheet(String),
    /// One of the file's own alternatives, as [`Unread::choices`] offers it.
    Choice(String),
    /// What a cell should say.
    Cell {
        /// The cell's sheet; `None` for a text file.
        sheet: Option<String>,
        /// The cell, as a notice's [`crate::model::Place`] gives it.
        cell: Cell,
        /// Its text; `None` leaves it out.
        text: Option<String>,
    },
}

/// Why a file was not read, and the answers that would let it be. It prints as the reader's sentence.
#[derive(Clone, Debug, PartialEq)]
pub struct Unread {
    notice: Notice,
    is_question: bool,
    choices: Vec<(Answer, Notice)>,
}

impl Unread {
    /// What is wrong, or what the reader asks.
    pub fn notice(&self) -> &Notice {
        &self.notice
    }

    /// Whether an [`Answer`] can get the file in.
    pub fn is_question(&self) -> bool {
        self.is_question
    }

    /// Where the file itself offers alternatives, each answer with the words to show for it.
    pub fn choices(&self) -> &[(Answer, Notice)] {
        &self.choices
    }
}

impl From<Unread> for Notice {
    fn from(unread: Unread) -> Self {
        unread.notice
    }
}

impl Input {
    /// Reads a file as [`Input::read`] does, with answers to what its reader asked.
    ///
    /// ```
    /// use saldo::study::{Answer, Input};
    ///
    /// let census = b"region,sex,age,population\nNorte,male,0-4,70\nNorte,male,5-9,60\nNorte,male,10+,300\n";
    /// let unread = Input::read_with("census.csv", census, &[]).unwrap_err();
    /// assert!(unread.is_question() && unread.to_string().contains("year"));
    /// assert!(Input::read_with("census.csv", census, &[Answer::Year(2020)]).is_ok());
    /// ```
    ///
    /// # Errors
    /// If it still cannot be read, or the reader has a further question.
    pub fn read_with(name: &str, bytes: &[u8], answers: &[Answer]) -> Result<Self, Unread> {
        let hints = hints(answers);
        let reading = import::read(name, bytes, &hints);
        let is_question = reading.question.is_some_and(|question| question != Question::OtherFiles);
        let choices = reading.choices.iter().map(|(value, words)| (Answer::Choice(value.clone()), words.clone()));
        let choices = choices.collect();
        let input = Self::of_reading(name, reading).map_err(|notice| Unread { notice, is_question, choices })?;
        Ok(input.with_fixes(&hints.cells))
    }
}

fn hints(answers: &[Answer]) -> Hints {
    let mut hints = Hints { skip_preview: true, ..Hints::default() };
    for answer in answers.iter().cloned() {
        match answer {
            Answer::Year(year) => hints.year = Some(year),
            Answer::Day(day) => hints.dates.push(day),
            Answer::Region(name) => hints.region = Some(name),
            Answer::Sex(sex) => hints.sex = Some(sex),
            Answer::Unit(unit) => hints.unit = Some(unit),
            Answer::Kind(kind) => hints.kind = Some(kind),
            Answer::OriginsInRows(true) => hints.orientation = Some(Orientation::OriginsInRows),
            Answer::OriginsInRows(false) => hints.orientation = Some(Orientation::OriginsInColumns),
            Answer::DecimalComma(true) => hints.decimal_mark = Some(DecimalMark::Comma),
            Answer::DecimalComma(false) => hints.decimal_mark = Some(DecimalMark::Point),
            Answer::Sheet(name) => hints.sheet = Some(name),
            Answer::Choice(value) => hints.keep.push(value),
            Answer::Cell { sheet, cell, text } => hints.cells.push(CellFix { sheet, cell, text }),
        }
    }
    hints
}
