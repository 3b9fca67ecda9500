//! The records of an xls workbook, wrapped here in a sound compound file.
#![no_main]

use std::io::{Cursor, Write};

use saldo::import::{Hints, read};

libfuzzer_sys::fuzz_target!(|records: &[u8]| {
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(records).unwrap();
    read("censo 2010.xls", file.into_inner().get_ref(), &Hints::default());
});
