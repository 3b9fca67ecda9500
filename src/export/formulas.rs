//! A recorded formula as MathML, or as the arithmetic of a spreadsheet cell.

use super::escape;
use crate::model::working::{Formula, Operator};
use crate::model::{AgeGroup, Key, Sex, Step};
use crate::text::Text;

/// A longer sum shows its first terms and its last.
const MOST_TERMS: usize = 6;
const DIGITS: u8 = 8;

/// How tightly a formula holds together: a looser one needs brackets inside a tighter one.
fn binding(formula: &Formula) -> u8 {
    match formula {
        Formula::Sum(_) | Formula::Binary(Operator::Add | Operator::Subtract, ..) => 1,
        Formula::Binary(Operator::Multiply | Operator::Divide, ..) => 2,
        Formula::Binary(Operator::Power, ..) => 3,
        _ => 4,
    }
}

/// `(A1+B1)*2`, with each named result written by `name`. Brackets keep the order in which it was computed.
pub fn arithmetic(formula: &Formula, name: &dyn Fn(Key, f64) -> String) -> String {
    let inner = |part: &Formula, least: u8| {
        let written = arithmetic(part, name);
        if binding(part) < least || written.starts_with('-') { format!("({written})") } else { written }
    };
    match formula {
        Formula::Constant(value) | Formula::Read(value, _) => value.to_string(),
        Formula::Result(value, key) => name(*key, *value),
        Formula::Magnitude(part) => format!("ABS({})", arithmetic(part, name)),
        Formula::Sum(terms) => terms.iter().map(|term| inner(term, 2)).collect::<Vec<_>>().join("+"),
        Formula::Binary(operator, left, right) => {
            let (sign, least) = (['+', '-', '*', '/', '^'][*operator as usize], binding(formula));
            format!("{}{sign}{}", inner(left, least + u8::from(*operator == Operator::Power)), inner(right, least + 1))
        }
    }
}

/// Writes the formula of one number.
pub struct MathMl {
    pub of: Key,
    pub text: Text,
}

impl MathMl {
    /// `N = P′ − s·P`.
    pub fn symbolic(&self, formula: &Formula) -> String {
        let right = self.write(formula, &|key, _| self.symbol(key));
        format!("<math display=\"block\">{}<mo>=</mo>{right}</math>", self.symbol(self.of))
    }

    /// The same with the study's numbers in it, and the result.
    pub fn numeric(&self, formula: &Formula) -> String {
        let left = self.write(formula, &|_, value| self.number(value));
        format!("<math display=\"block\">{left}<mo>=</mo>{}</math>", self.number(formula.evaluate()))
    }

    /// One operand's symbol on its own.
    pub fn inline(&self, key: Key) -> String {
        format!("<math>{}</math>", self.symbol(key))
    }

    /// Its age goes below; above goes whatever sets it apart from the number being explained.
    fn symbol(&self, Key { scope, step, age }: Key) -> String {
        let sex = (scope.sex != self.of.scope.sex && scope.sex != Sex::Both)
            .then(|| self.text.get(if scope.sex == Sex::Male { msg!("initial-male") } else { msg!("initial-female") }));
        let year = scope.year.filter(|_| scope.year != self.of.scope.year).map(|year| year.to_string());
        let is_also_of_regions = step.is_of_projection() && (age != AgeGroup::ALL || step == Step::ImpliedFertility);
        let region = match scope.region {
            own if own == self.of.scope.region => None,
            own if own.is_sum() => (is_also_of_regions || step == self.of.step).then(|| "Σ".to_owned()),
            own => (step == self.of.step || step.is_of_projection()).then(|| format!("#{}", own.index() + 1)),
        };
        let above = [sex, year, region].into_iter().flatten().collect::<Vec<_>>().join(", ");
        let below = if age == AgeGroup::ALL { String::new() } else { age.to_string() };
        format!("<msubsup><mi>{}</mi><mtext>{below}</mtext><mtext>{}</mtext></msubsup>", step.symbol(), escape(&above))
    }

    fn number(&self, value: f64) -> String {
        format!("<mn>{}</mn>", self.text.significant(value, DIGITS))
    }

    fn write(&self, formula: &Formula, name: &dyn Fn(Key, f64) -> String) -> String {
        let inner = |part: &Formula, least: u8| {
            let written = self.write(part, name);
            let is_fraction = matches!(part, Formula::Binary(Operator::Divide, ..)) && least < 4;
            let needs_brackets = (binding(part) < least && !is_fraction) || (least > 1 && written.starts_with("<mn>−"));
            if needs_brackets { format!("<mrow><mo>(</mo>{written}<mo>)</mo></mrow>") } else { written }
        };
        match formula {
            Formula::Constant(value) | Formula::Read(value, _) => self.number(*value),
            Formula::Result(value, key) => name(*key, *value),
            Formula::Magnitude(part) => format!("<mrow><mo>|</mo>{}<mo>|</mo></mrow>", inner(part, 0)),
            Formula::Sum(terms) => {
                let cut = terms.len() > MOST_TERMS;
                let mut shown: Vec<String> =
                    terms.iter().take(if cut { 2 } else { MOST_TERMS }).map(|term| inner(term, 2)).collect();
                shown.extend(
                    terms.last().filter(|_| cut).into_iter().flat_map(|last| ["<mo>⋯</mo>".to_owned(), inner(last, 2)]),
                );
                format!("<mrow>{}</mrow>", shown.join("<mo>+</mo>"))
            }
            Formula::Binary(Operator::Divide, above, below) => {
                format!("<mfrac>{}{}</mfrac>", inner(above, 0), inner(below, 0))
            }
            Formula::Binary(Operator::Power, base, exponent) => {
                format!("<msup>{}{}</msup>", inner(base, 4), inner(exponent, 0))
            }
            // A coefficient reads better in front.
            Formula::Binary(Operator::Multiply, left, right) if matches!(**right, Formula::Constant(_)) => {
                format!("<mrow>{}<mo>×</mo>{}</mrow>", inner(right, 2), inner(left, 2))
            }
            Formula::Binary(Operator::Multiply, left, right) => {
                format!("<mrow>{}<mo>×</mo>{}</mrow>", inner(left, 2), inner(right, 2))
            }
            Formula::Binary(operator, left, right) => {
                format!(
                    "<mrow>{}<mo>{}</mo>{}</mrow>",
                    inner(left, 1),
                    if *operator == Operator::Add { '+' } else { '−' },
                    inner(right, 2)
                )
            }
        }
    }
}
