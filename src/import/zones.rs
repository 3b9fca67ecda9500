//! A list of regions, each with the zone that it merges into.

use super::label::Heading;
use super::sheet::{Sheet, Slot};
use crate::model::Notice;

/// None if the sheet is no such list: two columns, the second headed `zone` or holding only names.
pub fn read(sheet: &Sheet) -> Option<Result<Vec<(String, String)>, Notice>> {
    let width = |row: &usize| sheet.cells(*row).count();
    let header = (0..sheet.height()).take(20).find(|row| width(row) > 1).filter(|row| width(row) == 2)?;
    let [(first, one), (second, other)] = sheet.cells(header).collect::<Vec<_>>()[..] else { return None };
    let is_zone = |slot: Slot| sheet.label(slot).heading == Some(Heading::Zone) && sheet.label(slot).is_clean();
    let is_place = |slot: Slot| {
        matches!(sheet.label(slot).heading, Some(Heading::Region | Heading::Code)) && sheet.label(slot).is_clean()
    };
    let rows = (header + 1..sheet.height()).filter(|row| width(row) > 0);
    let are_names = || rows.clone().all(|row| width(&row) <= 2 && !sheet.get(row, second).is_number());
    let (regions, zones) = match () {
        () if is_zone(one) && is_place(other) => (second, first),
        () if is_place(one)
            && (is_zone(other) || (!sheet.label(other).is_known() || is_place(other)) && are_names()) =>
        {
            (first, second)
        }
        () => return None,
    };
    let mut known = super::hash::Map::default();
    let mut pairs = Vec::new();
    for row in rows.filter(|row| !sheet.get(*row, regions).is_empty() && !sheet.get(*row, zones).is_empty()) {
        let (region, zone) = (sheet.text(sheet.get(row, regions)), sheet.text(sheet.get(row, zones)));
        match known.insert(region.clone(), zone.clone()) {
            None => pairs.push((region.into_owned(), zone.into_owned())),
            Some(earlier) if earlier == zone => {}
            Some(earlier) => {
                let notice =
                    Notice::new("read-two-zones").text("region", region).text("first", earlier).text("second", zone);
                return Some(Err(notice.at(sheet.place(row, zones))));
            }
        }
    }
    (!pairs.is_empty()).then_some(Ok(pairs))
}
