//! Files that Saldo does not read, each named for what it is.

use crate::model::{Message, Notice};

/// Where a file has which bytes, the message, and the format's name in it.
const SIGNATURES: &[(usize, &[u8], Message, &str)] = &[
    (0, b"%PDF", msg!("read-is-pdf"), ""),
    (0, b"{\\rtf", msg!("read-is-document"), "RTF"),
    (0, b"\x89PNG", msg!("read-is-image"), "PNG"),
    (0, b"\xff\xd8\xff", msg!("read-is-image"), "JPEG"),
    (0, b"GIF87a", msg!("read-is-image"), "GIF"),
    (0, b"GIF89a", msg!("read-is-image"), "GIF"),
    (0, b"II*\0", msg!("read-is-image"), "TIFF"),
    (0, b"MM\0*", msg!("read-is-image"), "TIFF"),
    (8, b"WEBPVP8", msg!("read-is-image"), "WebP"),
    (4, b"ftyphei", msg!("read-is-image"), "HEIC"),
    (4, b"ftypavif", msg!("read-is-image"), "AVIF"),
    (0, b"$FL2", msg!("read-is-statistical"), "SPSS"),
    (0, b"$FL3", msg!("read-is-statistical"), "SPSS"),
    (0, b"<stata_dta>", msg!("read-is-statistical"), "Stata"),
    (12, b"\xc2\xea\x81\x60\xb3\x14\x11\xcf", msg!("read-is-statistical"), "SAS"),
    (0, b"HEADER RECORD*******LIB", msg!("read-is-statistical"), "SAS"),
    (0, b"RDX2\n", msg!("read-is-statistical"), "R"),
    (0, b"RDX3\n", msg!("read-is-statistical"), "R"),
    (0, b"X\n\0\0\0", msg!("read-is-statistical"), "R"),
    (0, b"PAR1\x15", msg!("read-is-database"), "Parquet"),
    (0, b"ARROW1\0", msg!("read-is-database"), "Arrow"),
    (68, b"GPKG", msg!("read-is-other-map"), "GeoPackage"),
    (0, b"SQLite format 3\0", msg!("read-is-database"), "SQLite"),
    (4, b"Standard Jet DB", msg!("read-is-database"), "Access"),
    (4, b"Standard ACE DB", msg!("read-is-database"), "Access"),
    (0, b"Rar!\x1a\x07", msg!("read-is-other-archive"), "rar"),
    (0, b"7z\xbc\xaf\x27\x1c", msg!("read-is-other-archive"), "7z"),
    (0, b"\xfd7zXZ\0", msg!("read-is-other-archive"), "xz"),
    (4, b"1AY&SY", msg!("read-is-other-archive"), "bzip2"),
    (0, b"\x28\xb5\x2f\xfd", msg!("read-is-other-archive"), "zstd"),
    (257, b"ustar\0", msg!("read-is-other-archive"), "tar"),
    (257, b"ustar  \0", msg!("read-is-other-archive"), "tar"),
    (0, b"\x09\x00\x04\x00", msg!("read-is-other-workbook"), "Excel 2"),
    (0, b"\x09\x02\x06\x00", msg!("read-is-other-workbook"), "Excel 3"),
    (0, b"\x09\x04\x06\x00", msg!("read-is-other-workbook"), "Excel 4"),
    (0, b"version https://git-lfs", msg!("read-is-lfs-pointer"), ""),
];

/// A member that gives a zipped or a compound file away, the message, and the format's name in it.
const PARTS: &[(&str, Message, &str)] = &[
    ("xl/workbook.bin", msg!("read-is-other-workbook"), "xlsb"),
    ("Index/Document.iwa", msg!("read-is-other-workbook"), "Numbers"),
    ("word/document.xml", msg!("read-is-document"), "Word"),
    ("WordDocument", msg!("read-is-document"), "Word"),
    ("ppt/presentation.xml", msg!("read-is-document"), "PowerPoint"),
    ("PowerPoint Document", msg!("read-is-document"), "PowerPoint"),
    ("doc.kml", msg!("read-is-other-map"), "KMZ"),
];

/// The refusal of a file that begins with these bytes, if they tell.
pub fn name(head: &[u8]) -> Option<Notice> {
    let has = |at: usize, signature: &[u8]| head.get(at..).is_some_and(|rest| rest.starts_with(signature));
    if let Some((.., id, format)) = SIGNATURES.iter().find(|(at, signature, ..)| has(*at, signature)) {
        return Some(refusal(*id, format));
    }
    match head {
        _ if is_shapefile(head) => Some(notice!("read-is-shapefile-part")),
        // A version, a byte order and a kind of file.
        [102..=115, 1 | 2, 1, 0, ..] => Some(refusal(msg!("read-is-statistical"), "Stata")),
        // A version, and the day on which it was written.
        [0x03 | 0x30 | 0x31 | 0x83 | 0x8b | 0xf5, _, 1..=12, 1..=31, _, _, _, 0, ..] => Some(notice!("read-is-dbf")),
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, _, _, 0, 0, ..] => Some(refusal(msg!("read-is-image"), "BMP")),
        _ => None,
    }
}

/// The refusal of a package that has certain parts.
pub fn name_package(has: impl Fn(&str) -> bool) -> Option<Notice> {
    PARTS.iter().find(|(part, ..)| has(part)).map(|(_, id, format)| refusal(*id, format))
}

/// The refusal of markup that holds no table, by its outermost element.
pub fn name_markup(root: &str) -> Notice {
    match root.to_ascii_lowercase().as_str() {
        "html" | "head" | "body" | "meta" | "script" | "div" | "p" | "title" => notice!("read-is-web-page"),
        "kml" => refusal(msg!("read-is-other-map"), "KML"),
        "featurecollection" => refusal(msg!("read-is-other-map"), "GML"),
        "svg" => refusal(msg!("read-is-image"), "SVG"),
        "document" => refusal(msg!("read-is-other-workbook"), "Flat OpenDocument"),
        _ => refusal(msg!("read-is-other-data"), "XML"),
    }
}

pub fn refusal(id: Message, format: &str) -> Notice {
    if format.is_empty() { Notice::of(id) } else { Notice::of(id).text("format", format) }
}

/// Whether a notice says only that a file is of a kind that is not read.
pub fn is_refusal(notice: &Notice) -> bool {
    notice.is_any(&[
        msg!("read-is-empty"),
        msg!("read-is-pdf"),
        msg!("read-is-document"),
        msg!("read-is-image"),
        msg!("read-is-other-workbook"),
        msg!("read-is-statistical"),
        msg!("read-is-database"),
        msg!("read-is-other-archive"),
        msg!("read-is-shapefile-part"),
        msg!("read-is-dbf"),
        msg!("read-is-other-map"),
        msg!("read-is-web-page"),
        msg!("read-is-lfs-pointer"),
        msg!("read-is-other-data"),
        msg!("read-is-zip-of-other"),
        msg!("read-not-a-table"),
    ])
}

pub fn is_shapefile(head: &[u8]) -> bool {
    head.starts_with(b"\0\0\x27\x0a")
}
