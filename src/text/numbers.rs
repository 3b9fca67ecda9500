use super::{Language, Text};

const MINUS: char = '−';
const NARROW_SPACE: char = '\u{202f}';

/// What parts a number's thousands, and what comes before its decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Marks {
    thousands: char,
    decimal: char,
}

impl Marks {
    const ENGLISH: Self = Self { thousands: ',', decimal: '.' };
    const BRAZILIAN: Self = Self { thousands: '.', decimal: ',' };

    /// Spanish follows the country, as the Unicode CLDR has it. Without one it groups by spaces, which nobody misreads.
    pub(super) fn of(language: Language, country: &str) -> Self {
        match (language, country) {
            (Language::English, _) => Self::ENGLISH,
            (Language::Portuguese, _) => Self::BRAZILIAN,
            (_, "MX" | "GT" | "HN" | "NI" | "PA" | "SV" | "DO" | "PR" | "PE" | "CU" | "BZ" | "US") => Self::ENGLISH,
            (_, "ES" | "AR" | "BO" | "CL" | "CO" | "EC" | "PY" | "UY" | "VE" | "GQ" | "BR") => Self::BRAZILIAN,
            (_, "419") => Self { thousands: NARROW_SPACE, decimal: '.' },
            _ => Self { thousands: NARROW_SPACE, decimal: ',' },
        }
    }
}

/// `None` unless the other mark parts whole thousands, or is absent.
fn read_with(typed: &str, decimal: char) -> Option<f64> {
    let thousands = if decimal == '.' { ',' } else { '.' };
    let (whole, fraction) = typed.split_once(decimal).unwrap_or((typed, ""));
    if let Some((first, rest)) = whole.trim_start_matches(['+', '-']).split_once(thousands) {
        let leads = (1..=3).contains(&first.len()) && !first.starts_with('0');
        if !leads || rest.split(thousands).any(|group| group.len() != 3) {
            return None;
        }
    }
    let point = if fraction.is_empty() { "" } else { "." };
    format!("{}{point}{fraction}", whole.replace(thousands, "")).parse().ok().filter(|number: &f64| number.is_finite())
}

#[doc(hidden)]
impl Text {
    /// What a typed number can mean: in the reader's format first, and then with the other decimal mark.
    pub fn readings(self, typed: &str) -> Vec<f64> {
        let typed = typed.replace(char::is_whitespace, "").replace([MINUS, '–'], "-");
        let marks = if self.marks.decimal == '.' { ['.', ','] } else { [',', '.'] };
        marks.into_iter().filter_map(|mark| read_with(&typed, mark)).collect()
    }

    /// With exactly so many decimals.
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
                shown.push(self.marks.thousands);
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
        if self.language == Language::Spanish { "\u{202f}%" } else { "%" }
    }

    pub fn decimal_mark(self) -> char {
        self.marks.decimal
    }

    pub fn thousands_mark(self) -> char {
        self.marks.thousands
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
        let tags = ["es-MX", "es_AR.UTF-8", "es-419", "es-CR", "es", "es-Latn-pe"];
        assert_eq!(
            tags.map(|tag| spanish.in_country_of(tag).number(1234.5, 1)),
            ["1,234.5", "1.234,5", "1\u{202f}234.5", "1\u{202f}234,5", "1\u{202f}234,5", "1,234.5"]
        );
        assert_eq!(Text::new(Language::Portuguese).in_country_of("pt-PT").percent(12.345, 1), "1.234,5%");
    }

    #[test]
    fn a_message_s_own_figures_follow_the_country_too() {
        let said = |tag| Text::new(Language::Spanish).in_country_of(tag).get(msg!("divisor-automatic"));
        assert_eq!(["es-MX", "es-AR"].map(said), ["3.5 para cinco años", "3,5 para cinco años"]);
    }

    #[test]
    fn a_typed_number_is_read_as_its_reader_writes_it_first() {
        let [english, brazilian] = [Language::English, Language::Portuguese].map(Text::new);
        assert_eq!(english.readings("45,000"), [45_000.0, 45.0]);
        assert_eq!(brazilian.readings("− 45.000"), [-45_000.0, -45.0]);
        assert_eq!(brazilian.readings("0.985"), [0.985]);
        assert_eq!(english.readings("+1.234.567,5"), [1_234_567.5]);
        assert_eq!(english.readings("72,5"), [72.5]);
        assert!(["", "1,2,3", "inf", "NaN", "12a", "-"].iter().all(|typed| english.readings(typed).is_empty()));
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
