//! Numbers as people type them.

use super::is_count;
use crate::methods::choice;
use crate::model::{Measure, Notice};

/// More people than have ever lived.
const LARGEST: f64 = 1e12;
const MARKS: [char; 2] = ['.', ','];

choice! {
    /// What a point and a comma mean in a grid. The grid shows it, so that nothing is guessed.
    Notation in "notation" {
        /// Either one separates thousands.
        #[default]
        Whole = "whole",
        Point = "point",
        Comma = "comma",
    }
}

impl Notation {
    pub fn decimal_mark(self) -> Option<char> {
        match self {
            Self::Whole => None,
            Self::Point => Some('.'),
            Self::Comma => Some(','),
        }
    }

    /// The figure, or why it cannot be one of this measure.
    pub fn read(self, typed: &str, measure: Measure) -> Result<f64, Notice> {
        let typed = typed.trim();
        let fault = |notice: Notice| Err(notice.text("text", typed));
        if typed.is_empty() {
            return Err(notice!("typed-empty"));
        }
        let Some(figure) = self.parse(typed) else {
            let fits_another = [Self::Point, Self::Comma].iter().any(|other| other.parse(typed).is_some());
            return match (fits_another, self) {
                (false, _) => fault(notice!("typed-not-number")),
                (true, Self::Whole) => fault(notice!("typed-not-whole")),
                (true, _) => fault(notice!("typed-other-mark")),
            };
        };
        let may_be_negative = matches!(measure, Measure::Rate | Measure::NaturalRate | Measure::InternationalRate);
        let largest = if measure == Measure::DeathProbability { 1.0 } else { LARGEST };
        if figure < 0.0 && !may_be_negative {
            fault(notice!("typed-negative"))
        } else if figure.abs() > largest {
            fault(notice!("typed-too-large"))
        } else {
            Ok(figure)
        }
    }

    /// A figure of either sign.
    pub fn read_signed(self, typed: &str) -> Result<f64, Notice> {
        self.read(typed, Measure::Rate)
    }

    /// Says how a number such as `1.234` was read, since somebody else would read it the other way.
    pub fn remark(self, typed: &str) -> Option<Notice> {
        let typed = typed.trim();
        if Self::Point.parse(typed)? == Self::Comma.parse(typed)? {
            return None;
        }
        let has_decimals = self.decimal_mark().is_some_and(|mark| typed.contains(mark));
        let notice = if has_decimals { notice!("typed-as-decimals") } else { notice!("typed-as-thousands") };
        Some(notice.text("text", typed).text("digits", typed.replace(MARKS, "")))
    }

    /// Whole numbers for whole counts, and else the reader's own decimal mark.
    pub fn suiting(mut figures: impl Iterator<Item = (Measure, f64)>, decimal_mark: char) -> Self {
        if figures.all(|(measure, figure)| is_count(measure) && figure.fract() == 0.0) {
            Self::Whole
        } else if decimal_mark == ',' {
            Self::Comma
        } else {
            Self::Point
        }
    }

    pub(super) fn parse(self, typed: &str) -> Option<f64> {
        let unsigned = typed.strip_prefix(['-', '−']);
        let digits = unsigned.unwrap_or(typed);
        let parted = self.decimal_mark().and_then(|mark| digits.split_once(mark));
        let (whole, fraction) = parted.unwrap_or((digits, ""));
        if !is_digits(fraction) || (whole.is_empty() && fraction.is_empty()) {
            return None;
        }
        let size: f64 = format!("0{}.{fraction}0", without_separators(whole)?).parse().ok()?;
        Some(if unsigned.is_some() && size > 0.0 { -size } else { size })
    }
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|letter| letter.is_ascii_digit())
}

/// The digits of a whole number, if any separators in it stand between groups of three.
fn without_separators(whole: &str) -> Option<String> {
    if is_digits(whole) {
        return Some(whole.to_owned());
    }
    // Mexico and Peru also write millions with an apostrophe: 1'234,567.
    let is_separator = |letter: char| letter.is_whitespace() || matches!(letter, '.' | ',' | '\'' | '’');
    let groups: Vec<&str> = whole.split(is_separator).collect();
    let (first, rest) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len()) && rest.iter().all(|group| group.len() == 3);
    let has_both_marks = MARKS.iter().all(|mark| whole.contains(*mark));
    let digits = groups.concat();
    (is_grouped && !first.starts_with('0') && !has_both_marks && is_digits(&digits)).then_some(digits)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault(notation: Notation, typed: &str) -> String {
        notation.read(typed, Measure::Population).unwrap_err().code().to_owned()
    }

    #[test]
    fn whole_people_take_any_separator_of_thousands() {
        for typed in ["1234567", "1.234.567", "1,234,567", " 1 234 567 ", "1\u{202f}234\u{a0}567", "1'234,567"] {
            assert_eq!(Notation::Whole.read(typed, Measure::Population), Ok(1_234_567.0), "{typed}");
        }
    }

    #[test]
    fn a_number_with_two_readings_says_which_it_got() {
        let said = |notation: Notation, typed| notation.remark(typed).map(|notice| notice.code().to_owned());
        assert_eq!(Notation::Point.read("1.234", Measure::Population), Ok(1.234));
        assert_eq!(Notation::Comma.read("1.234", Measure::Population), Ok(1234.0));
        assert_eq!(said(Notation::Whole, "1.234").unwrap(), "typed-as-thousands");
        assert_eq!(said(Notation::Comma, "1,234").unwrap(), "typed-as-decimals");
        for plain in ["1234", "1 234", "1.234.567", "0.234", "12.5"] {
            assert_eq!(said(Notation::Point, plain), None, "{plain}");
        }
    }

    #[test]
    fn what_cannot_be_a_count_says_why() {
        for typed in ["12.5", "0.234", "1,23", "1234.567", "1.234,567"] {
            assert_eq!(fault(Notation::Whole, typed), "typed-not-whole", "{typed}");
        }
        for typed in ["12o4", "1 23", "1e3", "-", ".", "1..234", "NaN", "١٢"] {
            assert_eq!(fault(Notation::Whole, typed), "typed-not-number", "{typed}");
        }
        assert_eq!(fault(Notation::Point, "0,5"), "typed-other-mark");
        assert_eq!(fault(Notation::Whole, "-3"), "typed-negative");
        assert_eq!(fault(Notation::Whole, &"9".repeat(400)), "typed-too-large");
        assert_eq!(fault(Notation::Whole, " "), "typed-empty");
    }

    #[test]
    fn each_measure_has_its_own_range() {
        assert_eq!(Notation::Comma.read("−,05", Measure::Rate), Ok(-0.05));
        assert!(Notation::Point.read("1.5", Measure::DeathProbability).is_err());
    }
}
