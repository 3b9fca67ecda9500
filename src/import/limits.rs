//! How much a file may hold. Each limit is checked before the memory is taken.

use crate::model::Notice;

/// Bytes in a file.
pub const FILE_BYTES: u64 = 400_000_000;
/// Bytes in all the members of a workbook or an archive, once unpacked.
pub const UNPACKED_BYTES: u64 = 600_000_000;
/// Rows times columns, over all the sheets that are read.
pub const CELLS: u64 = 100_000_000;
/// The same for an ods workbook, and the filled ones of a sheet of an xls, which are held in memory whole.
pub const WHOLE_WORKBOOK_CELLS: u64 = 10_000_000;
/// Rows in a sheet.
pub const ROWS: usize = 12_000_000;
/// Columns in a sheet.
pub const COLUMNS: usize = 16_384;
/// Sheets in a workbook, or members in an archive.
pub const SHEETS: usize = 5_000;
/// Figures taken from a file.
pub const FIGURES: usize = 20_000_000;
/// Series (one for each measure, region, origin, time and sex) in a file.
pub const SERIES: usize = 3_000_000;
/// Regions in a table or a map.
pub const REGIONS: usize = 250_000;
/// Archives within each other, zip or gzip.
pub const ARCHIVE_DEPTH: usize = 3;
/// Merged ranges that are noted in a sheet. Further ones are read as their first cell alone.
pub const MERGES: usize = 1_000_000;
/// Variables of a PC-Axis or JSON-stat table.
pub const CUBE_VARIABLES: usize = 100;
/// Values of all those variables.
pub const CUBE_LABELS: usize = 500_000;
/// Levels of brackets in a map or a JSON-stat file.
pub const JSON_DEPTH: usize = 32;
/// Points in a map file.
pub const MAP_VERTICES: usize = 10_000_000;

/// Refuses a file that is too large to load.
///
/// # Errors
/// If `length` is over `FILE_BYTES`.
pub fn check_size(name: &str, length: u64) -> Result<(), Notice> {
    if length <= FILE_BYTES {
        return Ok(());
    }
    let notice = notice!("read-limit-bytes").number("size", length as f64 / 1e6, 0);
    Err(notice.number("limit", FILE_BYTES as f64 / 1e6, 0).in_file(name))
}
