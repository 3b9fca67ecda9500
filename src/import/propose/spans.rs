//! How far a header's labels reach.

use super::band::Band;
use crate::import::sheet::{Sheet, Slot};

/// The header's cells over each column, with every label that is written once repeated over its span.
pub fn spread_header(sheet: &Sheet, band: &Band, columns: &[usize]) -> Vec<Vec<Slot>> {
    let own: Vec<Vec<Slot>> =
        band.header.iter().map(|row| columns.iter().map(|column| sheet.get(*row, *column)).collect()).collect();
    let mut starts_span = vec![false; columns.len()];
    let mut spread = own.clone();
    for (depth, slots) in spread.iter_mut().enumerate() {
        let lower = &own[depth + 1..];
        let next = lower.iter().find(|row| row.iter().any(|slot| !slot.is_empty()));
        let is_spread = spread_by_merges(sheet, band.header[depth], columns, slots)
            || next.is_some_and(|next| spread_by_repetition(slots, next));
        for at in (1..slots.len()).filter(|_| !is_spread) {
            if slots[at].is_empty() && !starts_span[at] && lower.iter().any(|row| !row[at].is_empty()) {
                slots[at] = slots[at - 1];
            }
        }
        for at in 1..slots.len() {
            starts_span[at] |= slots[at] != slots[at - 1];
        }
    }
    spread
}

/// Where a workbook merges cells across a row, the merges say how far each label reaches.
fn spread_by_merges(sheet: &Sheet, row: usize, columns: &[usize], slots: &mut [Slot]) -> bool {
    let mut is_merged = false;
    for merge in sheet.merges.iter().filter(|merge| merge.first.row as usize == row) {
        let span = usize::from(merge.first.column)..=usize::from(merge.last.column);
        let label = sheet.get(row, *span.start());
        for (slot, column) in slots.iter_mut().zip(columns) {
            if span.contains(column) && slot.is_empty() && columns.contains(span.start()) {
                (*slot, is_merged) = (label, true);
            }
        }
    }
    is_merged
}

/// Where the row below repeats itself and each repetition has one label, wherever in it that label stands.
fn spread_by_repetition(slots: &mut [Slot], below: &[Slot]) -> bool {
    let period = below.iter().skip(1).position(|slot| *slot == below[0]).map_or(below.len(), |at| at + 1);
    let has_one_label = |span: &[Slot]| span.iter().filter(|slot| !slot.is_empty()).count() == 1;
    let repeats =
        below.iter().all(|slot| !slot.is_empty()) && below.chunks(period).all(|span| span == &below[..period]);
    let fits = repeats && slots.chunks(period).all(has_one_label);
    if fits {
        for span in slots.chunks_mut(period) {
            span.fill(span.iter().copied().find(|slot| !slot.is_empty()).unwrap_or_default());
        }
    }
    fits
}
