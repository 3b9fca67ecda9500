//! Each result as a table. Column names are a contract with scripts: add to them, never rename.

pub mod accuracy;
pub mod area;
pub mod census;
pub mod curves;
pub mod flows;
pub mod mortality;
pub mod net;
pub mod profile;
pub mod projection;
mod steps;

use super::grid::{Format, Value};
use crate::model::RegionId;
use crate::study::data::Data;

const LABEL: Format = Format::Label;
const PEOPLE: Format = Format::Fixed(0);
const NET: Format = Format::Signed(0);
const RATE: Format = Format::Signed(4);
const RATIO: Format = Format::Fixed(5);
const INDEX: Format = Format::Fixed(2);

fn region(data: &Data, region: RegionId) -> Value {
    match region {
        RegionId::ALL => Value::Term("region", "all"),
        RegionId::EVERYONE => Value::Term("region", "everyone"),
        _ => Value::text(data.label(region)),
    }
}

/// A row from cells of any type that converts.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$(Value::from($cell)),*] };
}
use row;
