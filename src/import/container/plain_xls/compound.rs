//! The compound file around an xls workbook ([MS-CFB]): sectors, chained by a table.

const SECTOR: usize = 512;
const DIRECTORY_ENTRY: usize = 128;
/// Shorter streams are kept in smaller sectors.
const SHORTEST_STREAM: usize = 4096;
/// Numbers from here on mark a chain's end or a free sector.
const MARKS: usize = 0xffff_fffa;

/// The stream of the workbook, unless the file is tiny, unusual or damaged.
pub fn workbook_stream(file: &[u8]) -> Option<Vec<u8>> {
    let header = file.get(..SECTOR).filter(|header| header[30] == SECTOR.ilog2() as u8)?;
    let sectors = file[SECTOR..].as_chunks::<SECTOR>().0;
    let (mut table_sectors, mut more) = (header[76..].to_vec(), number(header, 17)?);
    while more < MARKS && table_sectors.len() < 4 * sectors.len() {
        let sector = sectors.get(more)?;
        table_sectors.extend(&sector[..SECTOR - 4]);
        more = number(sector, SECTOR / 4 - 1)?;
    }
    let chain = |mut at: usize| {
        let mut bytes = Vec::with_capacity(file.len());
        while at < MARKS {
            bytes.extend(sectors.get(at).filter(|_| bytes.len() + SECTOR <= file.len())?);
            at = number(sectors.get(number(&table_sectors, at / (SECTOR / 4))?)?, at % (SECTOR / 4))?;
        }
        Some(bytes)
    };
    let (start, length) = find_workbook(&chain(number(header, 12)?)?)?;
    let mut stream = chain(start).filter(|stream| (SHORTEST_STREAM..=stream.len()).contains(&length))?;
    stream.truncate(length);
    Some(stream)
}

/// Its first sector and its length. With a second workbook embedded, only the directory's tree would tell them apart.
fn find_workbook(directory: &[u8]) -> Option<(usize, usize)> {
    const NAME: &[u8] = b"W\0o\0r\0k\0b\0o\0o\0k\0\0\0";
    let found: Vec<_> = directory.chunks_exact(DIRECTORY_ENTRY).filter(|entry| entry.starts_with(NAME)).collect();
    let [entry] = found[..] else { return None };
    number(entry, 29).zip(number(entry, 30))
}

/// The number at a position, counted in four bytes.
fn number(bytes: &[u8], at: usize) -> Option<usize> {
    bytes.as_chunks().0.get(at).map(|number| u32::from_le_bytes(*number) as usize)
}
