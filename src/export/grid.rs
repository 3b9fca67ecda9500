//! A table of results, which the command prints and the page shows and downloads.

use std::borrow::Cow;
use std::sync::Arc;

use crate::model::{AgeGroup, Key, Sex};
use crate::text::Text;

/// One cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Empty,
    Number(f64),
    /// A user's text, or a date.
    Text(String),
    Age(AgeGroup),
    /// A family of messages and a tidy name: printed as the name, shown as `Text::term` words it.
    Term(&'static str, &'static str),
}

impl Value {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    /// As a reader sees it.
    pub fn shown(&self, format: Format, text: Text) -> String {
        match self {
            Self::Empty => String::new(),
            Self::Number(number) => format.show(*number, text),
            Self::Text(words) => words.clone(),
            Self::Age(age) => age.to_string(),
            Self::Term(family, name) => text.term(family, name),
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
        Self::Term("sex", sex.name())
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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
}

impl Format {
    pub fn show(self, number: f64, text: Text) -> String {
        match self {
            Self::Label => text.trimmed(number, 2),
            Self::Fixed(decimals) => text.number(number, decimals),
            Self::Signed(decimals) => text.signed(number, decimals),
            Self::Percent(decimals) => text.percent(number, decimals),
            Self::Significant(digits) => text.significant(number, digits),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its header in files. Readers see the message `column-<name>`, or the name itself if there is none.
    pub name: Cow<'static, str>,
    pub format: Format,
}

impl Column {
    pub fn new(name: impl Into<Cow<'static, str>>, format: Format) -> Self {
        Self { name: name.into(), format }
    }

    pub fn heading(&self, text: Text) -> String {
        text.term("column", &self.name)
    }
}

/// Columns and rows. Rows are made when asked for, so a long table costs only what is shown.
#[derive(Clone)]
pub struct Grid {
    pub columns: Vec<Column>,
    length: usize,
    row: Arc<dyn Fn(usize) -> Vec<Value> + Send + Sync>,
    key: Arc<KeyAt>,
}

type KeyAt = dyn Fn(usize, &str) -> Option<Key> + Send + Sync;

impl Grid {
    pub fn new(columns: &[(&'static str, Format)], rows: Vec<Vec<Value>>) -> Self {
        Self::with_columns(Self::columns(columns), rows)
    }

    pub fn with_columns(columns: Vec<Column>, rows: Vec<Vec<Value>>) -> Self {
        Self::lazy(columns, rows.len(), move |at| rows[at].clone())
    }

    pub fn lazy(
        columns: Vec<Column>,
        length: usize,
        row: impl Fn(usize) -> Vec<Value> + Send + Sync + 'static,
    ) -> Self {
        Self { columns, length, row: Arc::new(row), key: Arc::new(|_, _| None) }
    }

    /// Names the number in each cell, given its row and its column's name, so that its working can be shown.
    pub fn explained(self, key: impl Fn(usize, &str) -> Option<Key> + Send + Sync + 'static) -> Self {
        Self { key: Arc::new(key), ..self }
    }

    pub fn key(&self, row: usize, column: &str) -> Option<Key> {
        (self.key)(row, column).filter(|_| row < self.length)
    }

    pub fn columns(columns: &[(&'static str, Format)]) -> Vec<Column> {
        columns.iter().map(|&(name, format)| Column::new(name, format)).collect()
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn is_empty(&self) -> bool {
        self.length == 0
    }

    pub fn row(&self, at: usize) -> Vec<Value> {
        if at < self.length { (self.row)(at) } else { Vec::new() }
    }

    pub fn rows(&self) -> impl Iterator<Item = Vec<Value>> + '_ {
        (0..self.length).map(|at| self.row(at))
    }

    /// Tables with the same columns, one under another.
    pub fn stacked(grids: Vec<Self>) -> Self {
        let (columns, length) =
            (grids.first().map_or(Vec::new(), |first| first.columns.clone()), grids.iter().map(Self::len).sum());
        Self::lazy(columns, length, move |mut at| {
            let holder = grids.iter().find(|grid| at.checked_sub(grid.length).map(|rest| at = rest).is_none());
            holder.map_or(Vec::new(), |grid| grid.row(at))
        })
    }

    /// The same table without the named columns.
    pub fn without(self, names: &[&str]) -> Self {
        let kept: Vec<bool> = self.columns.iter().map(|column| !names.contains(&column.name.as_ref())).collect();
        let columns = self.columns.iter().zip(&kept).filter(|(_, keep)| **keep).map(|(column, _)| column.clone());
        let (columns, length, key) = (columns.collect(), self.length, self.key.clone());
        let row =
            move |at| self.row(at).into_iter().zip(&kept).filter(|(_, keep)| **keep).map(|(value, _)| value).collect();
        Self { columns, length, row: Arc::new(row), key }
    }
}
