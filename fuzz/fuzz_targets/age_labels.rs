//! Any text, as an age in a row or in a header, is read or refused.
#![no_main]

use saldo::import::{Hints, read_text};

libfuzzer_sys::fuzz_target!(|label: &str| {
    let label = label.replace('"', "\"\"");
    let in_row = format!("date,sex,age,deaths\n2010,male,\"{label}\",5\n2010,male,5-9,7\n");
    let in_header = format!("Año;0-4;5-9;10-14;\"{label}\"\n2010;5;6;7;8\n");
    for text in [in_row, in_header] {
        _ = read_text("file.csv", text.as_bytes(), &Hints::default());
    }
});
