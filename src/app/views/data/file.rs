//! What the parts of a file's card share.

use leptos::prelude::*;

use crate::app::store::{Dropped, Shared, Store, intake};
use crate::import::{CellRange, Hints, Preview};
use crate::model::{Cell, Notice, Place, Table};
use crate::study::Input;

#[derive(Clone, Copy)]
pub struct File {
    store: &'static Store,
    name: StoredValue<String>,
    /// While it is in the study.
    pub input: Memo<Option<Shared<Input>>>,
    /// If it was dropped in this visit.
    pub dropped: Memo<Option<Dropped>>,
    /// Set once the user has asked to see it, to the cells if they are in its grid.
    pointed: RwSignal<Option<Option<CellRange>>>,
}

impl File {
    /// It starts on the cell that the working led to, if that is in this file.
    pub fn new(store: &'static Store, name: String) -> Self {
        let spotlight = store.overlays.spotlight.get_untracked().filter(|place| place.file == name);
        let name = StoredValue::new(name);
        let input = Memo::new(move |_| {
            store.study.read().inputs().iter().find(|input| input.name() == *name.read_value()).cloned().map(Shared)
        });
        let dropped =
            Memo::new(move |_| store.dropped.read().iter().find(|own| own.name == *name.read_value()).cloned());
        let pointed = spotlight.map(|place| range_of(&place, &dropped.get_untracked()?.preview));
        Self { store, name, input, dropped, pointed: RwSignal::new(pointed) }
    }

    pub fn name(self) -> String {
        self.name.try_get_value().unwrap_or_default()
    }

    pub fn of_reading<T>(self, read: impl FnOnce(&Dropped) -> Option<T>) -> Option<T> {
        read(self.dropped.read().as_ref()?)
    }

    pub fn of_table<T>(self, read: impl FnOnce(&Table) -> Option<T>) -> Option<T> {
        read(self.input.get()?.table()?)
    }

    pub fn fault(self) -> Option<Notice> {
        self.of_reading(|own| own.fault.clone())
    }

    /// Reads it again with other hints.
    pub fn correct(self, change: impl FnOnce(&mut Hints)) {
        intake::correct(self.store, &self.name(), change);
    }

    pub fn point_at(self, range: CellRange) {
        self.pointed.set(Some(Some(range)));
    }

    pub fn is_pointed_at(self) -> bool {
        self.pointed.read().is_some()
    }

    /// The cells that the user asked to see, or else the one at fault.
    pub fn lit(self) -> Option<CellRange> {
        self.pointed
            .get()
            .unwrap_or_else(|| self.of_reading(|own| range_of(own.fault.as_ref()?.place()?, &own.preview)))
    }
}

fn range_of(place: &Place, preview: &Preview) -> Option<CellRange> {
    let cell = place.cell.filter(|_| place.sheet.is_none() || place.sheet == preview.sheet)?;
    Some(CellRange { first: cell, last: cell })
}

/// The position among the preview's rows of the first that has any of these cells.
pub fn first_row_of(range: CellRange, preview: &Preview) -> Option<usize> {
    let position = preview.rows.iter().position(|own| (range.first.row..=range.last.row).contains(&own.row));
    position.filter(|_| usize::from(range.first.column) < preview.columns.len())
}

pub fn holds(CellRange { first, last }: CellRange, cell: Cell) -> bool {
    (first.row..=last.row).contains(&cell.row) && (first.column..=last.column).contains(&cell.column)
}
