//! What a number format makes of its number.

use crate::import::container::workbook::scale::divisor;

#[derive(Clone, Copy, Default)]
pub struct Style {
    pub is_date: bool,
    pub divisor: Option<f64>,
}

impl Style {
    pub fn built_in(format: u16) -> Self {
        Self { is_date: matches!(format, 14..=22 | 27..=36 | 45 | 47 | 50..=58), divisor: None }
    }

    pub fn of_format(format: &str) -> Self {
        Self { is_date: is_date(format), divisor: divisor(format) }
    }
}

/// Whether its letters are those of dates and times, unlike `Estándar`, `0 km` or the duration `[h]:mm`.
fn is_date(format: &str) -> bool {
    let mut letters = format.chars().map(|letter| letter.to_ascii_lowercase());
    let mut has_part = false;
    while let Some(letter) = letters.next() {
        match letter {
            ';' => break,
            '\\' | '_' | '*' => _ = letters.next(),
            '"' => _ = letters.find(|letter| *letter == '"'),
            '[' => {
                let inside: String = letters.by_ref().take_while(|letter| *letter != ']').collect();
                if inside.chars().all(|letter| "hms".contains(letter)) {
                    return false;
                }
            }
            'd' | 'm' | 'y' | 'h' | 's' => has_part = true,
            // AM/PM, eras, and the letters of ISO times.
            'a' | 'p' | 'b' | 'e' | 'g' | 't' | 'z' => {}
            'a'..='z' => return false,
            _ => {}
        }
    }
    has_part
}

#[cfg(test)]
mod tests {
    #[test]
    fn dates_are_told_from_other_formats() {
        for format in ["DD/MM/YY", "mmm\\-yy;@", "[$-80A]d\" de \"mmmm", "h:mm AM/PM", "yyyy-mm-ddThh:mm", "[Red]d"] {
            assert!(super::is_date(format), "{format}");
        }
        for format in ["General", "Estándar", "0.0E+00", "0 km", "0\" days\"", "#,##0_m", "[h]:mm", "0;d", ""] {
            assert!(!super::is_date(format), "{format}");
        }
    }
}
