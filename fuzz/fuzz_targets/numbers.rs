//! Any text, as a figure, is read or refused, and a plain number keeps its value.
#![no_main]

use saldo::import::{DecimalMark, Hints, read_text};
use saldo::model::Content;

libfuzzer_sys::fuzz_target!(|figure: &str| {
    let text = format!("period,sex,age,rate\n2010,male,0-4,\"{}\"\n2010,male,5-9,1\n", figure.replace('"', "\"\""));
    _ = read_text("file.csv", text.as_bytes(), &Hints::default());
    let hints = Hints { decimal_mark: Some(DecimalMark::Point), ..Hints::default() };
    let outcome = read_text("file.csv", text.as_bytes(), &hints).outcome;
    if let Some(number) = figure.parse::<f64>().ok().filter(|number| number.abs() <= 1e15) {
        let Ok(Content::Table(table)) = outcome else { panic!("{outcome:?}") };
        assert_eq!(table.series[0].values.values()[0], number);
    }
});
