//! A workbook that calamine reads whole when it opens it, as it does an ods.

use std::io::Cursor;

use calamine::{Data, Range, Reader, SheetVisible};

use super::values::put;
use crate::import::CellRange;
use crate::import::container::bytes::Bytes;
use crate::import::container::{Book, damaged};
use crate::import::sheet::{Sheet, SheetBuilder, UNCOMPUTED};
use crate::model::Notice;

/// How a sheet is shown, beyond its values.
#[derive(Clone, Default)]
pub struct Look {
    pub merges: Vec<CellRange>,
    pub divisor: Option<f64>,
}

pub struct Whole<Inner> {
    pub inner: Inner,
    /// For each sheet.
    pub looks: Vec<Look>,
}

impl<'a, Inner: Reader<Cursor<Bytes<'a>>, Error: ToString>> Book for Whole<Inner> {
    fn names(&self) -> Vec<String> {
        self.inner.sheet_names()
    }

    fn is_hidden(&self, position: usize) -> bool {
        self.inner.sheets_metadata()[position].visible != SheetVisible::Visible
    }

    fn sheet(&mut self, position: usize) -> Result<Sheet, Notice> {
        let name = self.inner.sheets_metadata()[position].name.clone();
        let values = self.inner.worksheet_range(&name).map_err(damaged)?;
        let formulas = self.inner.worksheet_formula(&name).map_err(damaged)?;
        let mut uncomputed = uncomputed(&values, &formulas).into_iter().peekable();
        let mut builder = SheetBuilder::new(&name);
        builder.reserve(values.height(), values.height() * values.width());
        for (place, value) in placed(&values) {
            while let Some((row, column)) = uncomputed.next_if(|formula| *formula <= place) {
                builder.text(row, column, UNCOMPUTED)?;
            }
            put(&mut builder, place.0, place.1, value)?;
        }
        for (row, column) in uncomputed {
            builder.text(row, column, UNCOMPUTED)?;
        }
        let mut sheet = builder.finish();
        let look = self.looks.get(position).cloned().unwrap_or_default();
        sheet.merges = look.merges;
        sheet.shown_divided_by = look.divisor;
        Ok(sheet)
    }
}

/// The filled cells, each with its row and column in the sheet.
fn placed<Value: calamine::CellType>(range: &Range<Value>) -> impl Iterator<Item = ((usize, usize), &Value)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, value)| ((top as usize + row, left as usize + column), value))
}

/// Formulas without a value. Some libraries give each an empty text, which is a true result only where some
/// other formula has a different one.
fn uncomputed(values: &Range<Data>, formulas: &Range<String>) -> Vec<(usize, usize)> {
    let value = |(row, column): (usize, usize)| values.get_value((row as u32, column as u32)).unwrap_or(&Data::Empty);
    let is_blank = |place| *value(place) == Data::Empty || *value(place) == "";
    let places = || placed(formulas).map(|(place, _)| place);
    let is_none_computed = places().all(is_blank);
    places().filter(|place| is_none_computed || *value(*place) == Data::Empty).collect()
}
