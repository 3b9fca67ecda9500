//! A list of regions, each with the zone that it merges into.

use rustc_hash::FxHashMap;

use super::account::Ledger;
use super::label::Heading;
use super::sheet::{Area, Sheet, Slot};
use super::{Hints, Reading, preview};
use crate::model::{Content, Notice};

/// The rows among which its header is sought.
const FIRST_ROWS: usize = 20;

/// None if the sheet is no such list.
pub fn read(sheet: &mut Sheet, hints: &Hints) -> Option<Reading> {
    sheet.look_at(&hints.range.map_or(Area::WHOLE, Area::from));
    let pairs = columns(sheet).and_then(|(header, columns)| pairs(sheet, header, columns));
    sheet.look_at(&Area::WHOLE);
    let pairs = pairs?;
    let summary = pairs.as_ref().ok().map(|pairs| notice!("read-summary-zones").count("regions", pairs.len()));
    let preview = preview::preview(&Ledger::new(sheet), &[], false, None);
    Some(Reading { preview, ..Reading::new(pairs.map(Content::Zones), summary) })
}

/// The header's row, and the columns of regions and of zones: one headed `zone`, or the second of two that hold names.
fn columns(sheet: &Sheet) -> Option<(usize, [usize; 2])> {
    let width = |row: &usize| sheet.cells(*row).count();
    let header = sheet.rows().take(FIRST_ROWS).find(|row| width(row) > 1)?;
    let is_headed = |slot: Slot, headings: &[Heading]| {
        sheet.label(slot).is_clean() && sheet.label(slot).heading.is_some_and(|own| headings.contains(&own))
    };
    let find = |headings: &[Heading]| {
        sheet.cells(header).find(|(_, slot)| is_headed(*slot, headings)).map(|(column, _)| column)
    };
    let regions = find(&[Heading::Region, Heading::Code])?;
    let rows = || sheet.rows().filter(|row| *row > header);
    let holds_words = |column: usize| rows().all(|row| !sheet.get(row, column).is_number());
    let others: Vec<(usize, Slot)> = sheet.cells(header).filter(|(column, _)| *column != regions).collect();
    let is_remark =
        |(column, slot): &(usize, Slot)| holds_words(*column) || is_headed(*slot, &[Heading::Code, Heading::Zone]);
    let zones = match (find(&[Heading::Zone]), &others[..]) {
        (Some(zones), _) if others.iter().all(is_remark) => zones,
        (None, &[(column, slot)]) if column > regions && holds_words(column) && rows().all(|row| width(&row) <= 2) => {
            Some(column)
                .filter(|_| !sheet.label(slot).is_known() || is_headed(slot, &[Heading::Region, Heading::Code]))?
        }
        _ => return None,
    };
    Some((header, [regions, zones]))
}

fn pairs(sheet: &Sheet, header: usize, [regions, zones]: [usize; 2]) -> Option<Result<Vec<(String, String)>, Notice>> {
    let mut known = FxHashMap::default();
    let mut pairs = Vec::new();
    for row in sheet.rows().filter(|row| *row > header) {
        let (region, zone) = (sheet.text(sheet.get(row, regions)), sheet.text(sheet.get(row, zones)));
        if region.is_empty() || zone.is_empty() {
            continue;
        }
        match known.insert(region.clone(), zone.clone()) {
            None => pairs.push((region.into_owned(), zone.into_owned())),
            Some(earlier) if earlier == zone => {}
            Some(earlier) => {
                let notice =
                    notice!("read-two-zones").text("region", region).text("first", earlier).text("second", zone);
                return Some(Err(notice.at(sheet.place(row, zones))));
            }
        }
    }
    (!pairs.is_empty()).then_some(Ok(pairs))
}
