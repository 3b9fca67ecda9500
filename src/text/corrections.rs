//! Figures that were typed or corrected by hand, in words.

use crate::model::{AgeGroup, Kind, Source, Table};
use crate::study::Input;
use crate::study::data::Data;
use crate::study::hand::{Correction, Spot};
use crate::text::Text;

/// Enough to show any figure as it was typed.
pub const DECIMALS: u8 = 8;

/// Each correction that a person made: `Norte · 2010 · Women · 5-9: 4,810 in place of 481`.
pub fn listed(input: &Input, text: Text) -> Vec<(Correction, String)> {
    let Some(table) = input.table() else { return Vec::new() };
    let line = |correction: &Correction| {
        let notice = notice!("corrected-line")
            .text("figure", figure_name(table, correction.spot, text))
            .number("value", correction.spot.figure(table), DECIMALS)
            .number("original", correction.original, DECIMALS);
        (*correction, text.notice(&notice))
    };
    input.typed_corrections().map(line).collect()
}

/// Nothing for figures that are not split by age.
pub fn age_name(kind: Kind, age: Option<AgeGroup>, text: Text) -> String {
    match age {
        None => text.get(msg!("typed-unknown-age")),
        Some(AgeGroup::ALL) => String::new(),
        Some(days) if kind == Kind::InfantDeaths => text.notice(&notice!("typed-days").text("days", days)),
        Some(age) => age.to_string(),
    }
}

fn figure_name(table: &Table, spot: Spot, text: Text) -> String {
    let series = &table.series[spot.series];
    let mut place = text.region(&table.region(series).name);
    if let Some(origin) = series.origin {
        place = format!("{} → {place}", table.regions[origin as usize].name);
    }
    let mut parts = vec![place, text.when(series.when)];
    if table.kind != Kind::Population {
        parts.push(text.get(series.measure));
    }
    parts.push(text.get(series.sex));
    parts.push(age_name(table.kind, spot.age(table), text));
    parts.retain(|part| !part.is_empty());
    parts.join(" · ")
}

/// Where a figure of the working comes from: a cell of a file, or somebody's hand.
pub fn provenance(data: &Data, source: Source, text: Text) -> String {
    let input = &data.inputs()[source.input as usize];
    let place = data.place_as_read(source);
    let notice = match input.correction(source.into()) {
        Some(Correction { original, is_sum: true, .. }) => {
            notice!("working-corrected-sum").number("original", original, DECIMALS)
        }
        Some(Correction { original, .. }) => notice!("working-corrected").number("original", original, DECIMALS),
        None if input.hand().is_typed => notice!("working-typed"),
        None if input.hand().fixed.contains(&source.into()) => notice!("working-fixed"),
        None if place.cell.is_some() => notice!("working-read"),
        None => notice!("working-read-somewhere"),
    };
    text.notice(&notice.text("place", text.place(&place)))
}
