//! Reading files: tidy tables, offices' layouts, containers, bad input and limits.

#[path = "../common/mod.rs"]
mod common;

mod account;
mod census;
mod choices;
mod containers;
mod coursework;
mod cubes;
mod faults;
mod formats;
mod generated;
mod kinds;
mod layouts;
mod limits;
mod maps;
mod offices;
mod properties;
mod real_files;

#[test]
fn every_small_case_passes() {
    common::cases::assert_all_pass(std::path::Path::new("tests/import/cases"), 53);
}
