//! A table of results, which the command prints and the page shows and downloads.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::ops::Range;
use std::sync::Arc;

use crate::methods::statistics::order_by;
use crate::model::{AgeGroup, Key, Message, Sex, Term, Worded, fold};
use crate::text::Text;

/// One cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Empty,
    Number(f64),
    /// A user's text, or a date.
    Text(String),
    /// A namesake, printed as its key and shown as its label.
    Region(String, String),
    Age(AgeGroup),
    /// Printed as its age at the first census, and shown with its age so many years later too.
    Cohort(AgeGroup, u16),
    /// Printed as its name, and shown as its message.
    Term(Term),
    /// Several of them.
    Terms(Vec<Term>),
}

impl Value {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    /// Figures come after anything else.
    fn compare(&self, other: &Self) -> Ordering {
        let is_figure = |value: &Self| matches!(value, Self::Number(_) | Self::Age(_));
        match (self, other) {
            (Self::Number(one), Self::Number(other)) => one.total_cmp(other),
            (Self::Age(one), Self::Age(other)) => one.cmp(other),
            (Self::Text(one), Self::Text(other)) => one.cmp(other),
            _ => is_figure(self).cmp(&is_figure(other)),
        }
    }

    /// As a reader sees it.
    pub fn shown(&self, format: Format, text: Text) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Number(number) => format.show(*number, text),
            Self::Text(words) | Self::Region(_, words) => words.clone(),
            Self::Age(age) => age.to_string(),
            Self::Cohort(age, years) => format!("{age} → {}", age.older(*years)),
            Self::Term(term) => text.get(*term),
            Self::Terms(terms) => terms.iter().map(|term| text.get(*term)).collect::<Vec<_>>().join(", "),
        }
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        if number.is_finite() { Self::Number(number) } else { Self::Empty }
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl From<Sex> for Value {
    fn from(sex: Sex) -> Self {
        Self::Term(sex.term())
    }
}

impl From<AgeGroup> for Value {
    fn from(age: AgeGroup) -> Self {
        Self::Age(age)
    }
}

impl<T: Into<Self>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

/// How numbers are shown. Files always hold them at full precision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Format {
    /// Words, aligned to the left.
    Label,
    /// So many decimals.
    Fixed(u8),
    /// So many decimals, and a sign.
    Signed(u8),
    /// A share as a percentage with so many decimals.
    Percent(u8),
    /// So many significant digits.
    Significant(u8),
    /// A net rate per person, shown per 100 with so many decimals and a sign.
    PerHundred(u8),
    /// A rate per person, shown per 100 with so many significant digits.
    SignificantPerHundred(u8),
}

impl Format {
    pub fn show(self, number: f64, text: Text) -> String {
        match self {
            Self::Label => text.trimmed(number, 2),
            Self::Fixed(decimals) => text.number(number, decimals),
            Self::Signed(decimals) => text.signed(number, decimals),
            Self::Percent(decimals) => text.percent(number, decimals),
            Self::Significant(digits) => text.significant(number, digits),
            Self::PerHundred(decimals) => text.signed(100.0 * number, decimals),
            Self::SignificantPerHundred(digits) => text.significant(100.0 * number, digits),
        }
    }

    pub fn is_per_hundred(self) -> bool {
        matches!(self, Self::PerHundred(_) | Self::SignificantPerHundred(_))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Column {
    /// Its header in files.
    pub name: Cow<'static, str>,
    /// What readers see in its place. A column that is named after a region or a year has none.
    message: Option<Message>,
    pub format: Format,
}

impl Column {
    pub fn new(term: Term, format: Format) -> Self {
        Self { name: term.name.into(), message: Some(term.message), format }
    }

    pub fn named(name: String, format: Format) -> Self {
        Self { name: name.into(), message: None, format }
    }

    pub fn is(&self, term: Term) -> bool {
        self.message.is_some() && self.name == term.name
    }

    pub fn heading(&self, text: Text) -> String {
        let words = self.message.map_or_else(|| self.name.to_string(), |message| text.get(message));
        if self.format.is_per_hundred() { text.notice(&notice!("rate-per-hundred").text("rate", words)) } else { words }
    }
}

/// Columns and rows. Rows are made when asked for, so a long table costs only what is shown.
#[derive(Clone)]
pub struct Grid {
    pub columns: Vec<Column>,
    length: usize,
    visit: Arc<Visit>,
    key: Arc<KeyAt>,
}

/// Is shown one row after another, each with how many of its first cells are known to be those of the row before.
pub type Visitor<'a> = &'a mut dyn FnMut(&[Value], usize);
type Visit = dyn Fn(Range<usize>, Visitor) + Send + Sync;
type KeyAt = dyn Fn(usize, &str) -> Option<Key> + Send + Sync;

impl Grid {
    pub fn new(columns: &[(Term, Format)], rows: Vec<Vec<Value>>) -> Self {
        Self::with_columns(Self::columns(columns), rows)
    }

    /// A table that only programs read, and so has no headings.
    pub fn for_programs(names: &[&str], rows: Vec<Vec<Value>>) -> Self {
        Self::with_columns(names.iter().map(|name| Column::named((*name).to_owned(), Format::Label)).collect(), rows)
    }

    pub fn with_columns(columns: Vec<Column>, rows: Vec<Vec<Value>>) -> Self {
        Self::visited(columns, rows.len(), move |wanted, visitor| rows[wanted].iter().for_each(|row| visitor(row, 0)))
    }

    pub fn lazy(
        columns: Vec<Column>,
        length: usize,
        row: impl Fn(usize) -> Vec<Value> + Send + Sync + 'static,
    ) -> Self {
        Self::visited(columns, length, move |wanted, visitor| wanted.for_each(|at| visitor(&row(at), 0)))
    }

    /// For a long table, whose consecutive rows have work in common.
    pub fn visited(
        columns: Vec<Column>,
        length: usize,
        visit: impl Fn(Range<usize>, Visitor) + Send + Sync + 'static,
    ) -> Self {
        Self { columns, length, visit: Arc::new(visit), key: Arc::new(|_, _| None) }
    }

    /// Names the number in each cell, given its row and its column's name, so that its working can be shown.
    pub fn explained(self, key: impl Fn(usize, &str) -> Option<Key> + Send + Sync + 'static) -> Self {
        Self { key: Arc::new(key), ..self }
    }

    pub fn key(&self, row: usize, column: &str) -> Option<Key> {
        (self.key)(row, column).filter(|_| row < self.length)
    }

    pub fn columns(columns: &[(Term, Format)]) -> Vec<Column> {
        columns.iter().map(|&(name, format)| Column::new(name, format)).collect()
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub fn row(&self, at: usize) -> Vec<Value> {
        let mut found = Vec::new();
        self.visit(at..at.saturating_add(1), &mut |row, _| found = row.to_vec());
        found
    }

    /// Shows those of these rows that it has.
    pub fn visit(&self, rows: Range<usize>, visitor: Visitor) {
        (self.visit)(rows.start.min(self.length)..rows.end.min(self.length), visitor);
    }

    pub fn rows(&self) -> impl Iterator<Item = Vec<Value>> + '_ {
        (0..self.length).map(|at| self.row(at))
    }

    /// The positions of its rows when they are sorted by one column, words as a reader sees them.
    pub fn order(&self, column: usize, descending: bool, text: Text) -> Vec<usize> {
        let sortable = |row: Vec<Value>| match row.into_iter().nth(column).unwrap_or(Value::Empty) {
            Value::Cohort(age, _) => Value::Age(age),
            value @ (Value::Empty | Value::Number(_) | Value::Age(_)) => value,
            words => Value::Text(fold(&words.shown(Format::Label, text))),
        };
        let values: Vec<Value> = self.rows().map(sortable).collect();
        order_by(values.len(), &|one, other| {
            if descending { values[other].compare(&values[one]) } else { values[one].compare(&values[other]) }
        })
    }

    /// Tables with the same columns, one under another. Some may lack the last.
    pub fn stacked(grids: Vec<Self>) -> Self {
        let widest = grids.iter().rev().map(|grid| &grid.columns).max_by_key(|columns| columns.len());
        let (columns, length) = (widest.cloned().unwrap_or_default(), grids.iter().map(Self::len).sum());
        let width = columns.len();
        Self::visited(columns, length, move |mut wanted, visitor| {
            for grid in &grids {
                grid.visit(wanted.clone(), &mut |row, kept| match width.saturating_sub(row.len()) {
                    0 => visitor(&row[..width], kept),
                    lacking => visitor(&[row, &vec![Value::Empty; lacking]].concat(), kept),
                });
                wanted = wanted.start.saturating_sub(grid.length)..wanted.end.saturating_sub(grid.length);
            }
        })
    }

    /// The same table with its last column first, if that is this one.
    pub fn last_first(self, column: Term) -> Self {
        let turn = usize::from(self.columns.last().is_some_and(|last| last.is(column)));
        let (mut columns, length, key) = (self.columns.clone(), self.length, self.key.clone());
        columns.rotate_right(turn);
        let row = move |at| {
            let mut row = self.row(at);
            let turn = turn.min(row.len());
            row.rotate_right(turn);
            row
        };
        Self { key, ..Self::lazy(columns, length, row) }
    }

    /// The same table without these columns.
    pub fn without(self, columns: &[Term]) -> Self {
        let kept: Vec<bool> = self.columns.iter().map(|column| !columns.iter().any(|term| column.is(*term))).collect();
        let columns = self.columns.iter().zip(&kept).filter(|(_, keep)| **keep).map(|(column, _)| column.clone());
        let (columns, length, key) = (columns.collect(), self.length, self.key.clone());
        let row =
            move |at| self.row(at).into_iter().zip(&kept).filter(|(_, keep)| **keep).map(|(value, _)| value).collect();
        Self { key, ..Self::lazy(columns, length, row) }
    }
}
