//! The formulas of a document, which are written in a small part of TeX's notation.

use std::iter::Peekable;
use std::str::Chars;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Row(Vec<Math>),
    /// With its prime, if it has one.
    Letter(String),
    /// With the reader's decimal mark.
    Number(String),
    Sign(char),
    /// A function's name, set upright.
    Name(String),
    Fraction(Box<Math>, Box<Math>),
    Below(Box<Math>, Box<Math>),
    Above(Box<Math>, Box<Math>),
    Brackets(Box<Math>),
}

impl Math {
    /// It knows `\frac`, `\exp` and the like, `_`, `^`, braces and round brackets. Any other character is itself.
    pub fn parse(notation: &str, decimal_mark: char) -> Self {
        Parser { letters: notation.chars().peekable(), decimal_mark }.row()
    }
}

struct Parser<'a> {
    letters: Peekable<Chars<'a>>,
    decimal_mark: char,
}

impl Parser<'_> {
    /// Up to the end, or through the bracket that closes it.
    fn row(&mut self) -> Math {
        let mut parts = Vec::new();
        while let Some(mut part) = self.part() {
            while let Some(place) = self.letters.next_if(|letter| matches!(letter, '_' | '^')) {
                let (base, script) = (Box::new(part), self.argument());
                part = if place == '_' { Math::Below(base, script) } else { Math::Above(base, script) };
            }
            parts.push(part);
        }
        Math::Row(parts)
    }

    fn argument(&mut self) -> Box<Math> {
        Box::new(self.part().unwrap_or(Math::Row(Vec::new())))
    }

    fn part(&mut self) -> Option<Math> {
        Some(match self.letters.find(|letter| *letter != ' ')? {
            '}' | ')' => return None,
            '{' => self.row(),
            '(' => Math::Brackets(Box::new(self.row())),
            '\\' => match self.run(String::new(), char::is_ascii_alphabetic) {
                name if name == "frac" => Math::Fraction(self.argument(), self.argument()),
                name => Math::Name(name),
            },
            digit @ '0'..='9' => {
                let digits = self.run(digit.into(), |letter| letter.is_ascii_digit() || *letter == '.');
                Math::Number(digits.replace('.', &self.decimal_mark.to_string()))
            }
            letter if letter.is_alphabetic() => Math::Letter(self.run(letter.into(), |letter| *letter == '′')),
            '-' => Math::Sign('−'),
            sign => Math::Sign(sign),
        })
    }

    fn run(&mut self, mut taken: String, belongs: impl Fn(&char) -> bool) -> String {
        while let Some(letter) = self.letters.next_if(&belongs) {
            taken.push(letter);
        }
        taken
    }
}

#[cfg(test)]
mod tests {
    use super::Math::{self, *};

    #[test]
    fn scripts_fractions_and_brackets_nest() {
        let letter = |name: &str| Box::new(Letter(name.to_owned()));
        let above = Row(vec![Below(letter("P′"), letter("x"))]);
        let fraction = Fraction(Box::new(above), Box::new(Row(vec![Number("0,5".to_owned())])));
        let power = Above(Box::new(Brackets(Box::new(Row(vec![fraction])))), letter("h"));
        let wanted = Row(vec![power, Sign('−'), Number("1".to_owned())]);
        assert_eq!(Math::parse(r"(\frac{P′_x}{0.5})^h - 1", ','), wanted);
    }
}
