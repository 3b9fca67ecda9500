//! Excel and OpenDocument workbooks.

pub mod excel_xml;
mod ods;
mod scale;
pub(super) mod values;
mod whole;
mod xls;
mod xlsx;

use super::zipped::Zip;
use super::{Book, foreign, guard};
use crate::model::Notice;

pub(super) use xls::open as open_compound;

/// None for a zip file that is a mere archive.
pub(super) fn open_zipped<'a>(zip: &mut Zip<'a>) -> Result<Option<Box<dyn Book + 'a>>, Notice> {
    if let Some(refusal) = foreign::name_package(|part| zip.find(part).is_some()) {
        return Err(refusal);
    }
    let has = |part| zip.find(part).is_some();
    if has("META-INF/manifest.xml") && (has("content.xml") || has("encrypted-package")) {
        ods::open(zip).map(Some)
    } else if has("[Content_Types].xml") || has("xl/workbook.xml") {
        guard::open(|| xlsx::open(zip)).map(Some)
    } else {
        Ok(None)
    }
}
