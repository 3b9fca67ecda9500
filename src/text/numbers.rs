use super::{Language, Text};

const MINUS: char = '−';
const NARROW_SPACE: char = '\u{202f}';

#[doc(hidden)]
impl Text {
    /// With exactly so many decimals. Spanish groups thousands by spaces, which no country misreads.
    pub fn number(self, number: f64, decimals: u8) -> String {
        if !number.is_finite() {
            return "—".to_owned();
        }
        let digits = format!("{:.*}", usize::from(decimals), number.abs());
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut shown = String::new();
        if number < 0.0 && digits.bytes().any(|digit| matches!(digit, b'1'..=b'9')) {
            shown.push(MINUS);
        }
        for (at, digit) in whole.chars().enumerate() {
            if at > 0 && (whole.len() - at) % 3 == 0 {
                shown.push(if self.language == Language::English { ',' } else { NARROW_SPACE });
            }
            shown.push(digit);
        }
        if !fraction.is_empty() {
            shown.push(self.decimal_mark());
            shown.push_str(fraction);
        }
        shown
    }

    /// With a plus sign if it is positive as shown.
    pub fn signed(self, number: f64, decimals: u8) -> String {
        let shown = self.number(number, decimals);
        if number > 0.0 && shown.bytes().any(|digit| matches!(digit, b'1'..=b'9')) {
            format!("+{shown}")
        } else {
            shown
        }
    }

    /// With at most so many decimals.
    pub fn trimmed(self, number: f64, decimals: u8) -> String {
        let shown = self.number(number, decimals);
        if decimals == 0 { shown } else { shown.trim_end_matches('0').trim_end_matches(self.decimal_mark()).to_owned() }
    }

    /// With about so many significant digits, for values of any size.
    pub fn significant(self, number: f64, digits: u8) -> String {
        let magnitude = if number == 0.0 { 0.0 } else { number.abs().log10().floor() };
        if (-7.0..12.0).contains(&magnitude) || !number.is_finite() {
            return self.trimmed(number, (f64::from(digits) - 1.0 - magnitude).max(0.0) as u8);
        }
        format!("{}e{magnitude}", self.trimmed(number / 10f64.powf(magnitude), digits.saturating_sub(1)))
    }

    /// A share as a percentage.
    pub fn percent(self, share: f64, decimals: u8) -> String {
        self.number(100.0 * share, decimals) + self.percent_sign()
    }

    fn percent_sign(self) -> &'static str {
        if self.language == Language::English { "%" } else { "\u{202f}%" }
    }

    pub fn decimal_mark(self) -> char {
        if self.decimal_comma { ',' } else { '.' }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_language_has_its_separators() {
        let spanish = Text::new(Language::Spanish);
        assert_eq!(Text::new(Language::English).signed(40070.26, 1), "+40,070.3");
        assert_eq!(spanish.number(-1234567.5, 1), "−1\u{202f}234\u{202f}567,5");
        assert_eq!(spanish.in_country_of("es-MX").number(0.25, 2), "0.25");
    }

    #[test]
    fn what_rounds_to_zero_has_no_sign_and_nan_is_never_shown() {
        let text = Text::new(Language::English);
        assert_eq!([text.signed(-0.2, 0), text.signed(0.2, 0), text.number(f64::NAN, 2)], ["0", "0", "—"]);
    }

    #[test]
    fn significant_digits_suit_any_size() {
        let text = Text::new(Language::English);
        let shown = [0.00012345, 1234.6, 100.0, 2.5e-12].map(|number| text.significant(number, 3));
        assert_eq!(shown, ["0.000123", "1,235", "100", "2.5e-12"]);
    }
}
