//! Any bytes are read or refused, and so is what Saldo writes of them.
#![no_main]

use saldo::export::delimited::csv;
use saldo::import::{Hints, read};
use saldo::model::{Content, Kind};
use saldo::tables::tidy;

// The fuzzer's own hook would stop at the library's panics that Saldo catches. Any other still ends the run.
libfuzzer_sys::fuzz_target!(init: drop(std::panic::take_hook()), |bytes: &[u8]| {
    let Ok(content) = read("censo 2010.csv", bytes, &Hints::default()).outcome else { return };
    _ = read("again.csv", csv(&tidy::content(&content)).as_bytes(), &Hints::default());
    let Content::Table(table) = content else { return };
    for series in &table.series {
        assert!(series.unknown.is_finite() && series.cells.len() >= series.values.ages().len());
        if table.kind == Kind::Population {
            assert!(series.values.first_gap().is_none() && series.values.ages()[0].start() == 0);
        }
    }
});
