//! Each result as a table. Column names are a contract with scripts: add to them, never rename.

/// A column's name, whose heading is the message `column-<name>`.
macro_rules! col {
    ($name:literal) => {
        term!("column", $name)
    };
}

pub(crate) mod account;
pub mod accuracy;
pub mod age_projection;
pub mod area;
pub(crate) mod borders;
pub mod census;
pub(crate) mod curves;
pub(crate) mod flows;
pub mod grid;
pub mod mortality;
pub mod net;
pub(crate) mod profile;
pub(crate) mod projection;
mod steps;
pub mod tidy;

use self::grid::{Format, Value};
use crate::model::{RegionId, Term};
use crate::study::data::Data;

/// The columns that say whose a row is.
pub(crate) const WHOSE: [Term; 3] = [col!("region"), col!("period"), col!("sex")];

const LABEL: Format = Format::Label;
const PEOPLE: Format = Format::Fixed(0);
const NET: Format = Format::Signed(0);
const RATE: Format = Format::PerHundred(2);
const RATIO: Format = Format::Fixed(5);
const INDEX: Format = Format::Fixed(2);

fn region(data: &Data, region: RegionId) -> Value {
    match region {
        RegionId::ALL => Value::Term(term!("region", "all")),
        RegionId::EVERYONE => Value::Term(term!("region", "everyone")),
        RegionId::WHOLE => Value::Term(term!("region", "whole")),
        RegionId::ELSEWHERE => Value::Term(term!("region", "elsewhere")),
        _ if data.key(region) == data.label(region) => Value::text(data.key(region)),
        _ => Value::Region(data.key(region).to_owned(), data.label(region).to_owned()),
    }
}

/// A row from cells of any type that converts.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$(Value::from($cell)),*] };
}
use row;
