//! Zip files, which a Word file is too.

use std::io::{Cursor, Read, Write};

use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipArchive, ZipWriter};

/// Each file by its path. They carry no date, so the same study gives the same archive.
pub fn zipped<'a>(files: impl Iterator<Item = (&'a str, &'a [u8])>) -> ZipResult<Vec<u8>> {
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Deflated);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in files {
        archive.start_file(path, options.last_modified_time(DateTime::default()))?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}

/// The same files, compressed.
pub fn deflated(stored: Vec<u8>) -> ZipResult<Vec<u8>> {
    let mut archive = ZipArchive::new(Cursor::new(stored))?;
    let mut files = Vec::new();
    for at in 0..archive.len() {
        let (mut member, mut bytes) = (archive.by_index(at)?, Vec::new());
        if member.is_file() {
            member.read_to_end(&mut bytes)?;
            files.push((member.name()?.into_owned(), bytes));
        }
    }
    zipped(files.iter().map(|(path, bytes)| (path.as_str(), bytes.as_slice())))
}
