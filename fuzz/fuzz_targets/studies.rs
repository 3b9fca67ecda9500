//! Any link or study file is opened or refused, and one that opens can be computed, reported and saved again.
#![no_main]

use saldo::study::Study;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    _ = Study::from_file(bytes);
    _ = Study::from_text(&String::from_utf8_lossy(bytes));
    // Random bytes would never pass the checksum or inflate, so they stand for what is inside both.
    let Ok(study) = Study::from_inflated(bytes) else { return };
    assert!(Study::from_file(&study.to_file()).is_ok());
    _ = saldo::export::report::report(&study, saldo::Text::new(saldo::Language::English));
});
