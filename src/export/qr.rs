//! A link as a QR code.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};

/// The longest link that a code holds.
pub const MOST_BYTES: usize = 2953;
/// The quiet zone that scanners need, in modules.
const BORDER: i32 = 4;

/// The side of the code with its border, and its dark modules as an SVG path. `None` if the link does not fit one.
pub fn path(link: &str) -> Option<(i32, String)> {
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for (x, y) in
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|(x, y)| code.get_module(*x, *y))
    {
        _ = write!(path, "M{},{}h1v1h-1z", x + BORDER, y + BORDER);
    }
    Some((code.size() + 2 * BORDER, path))
}
