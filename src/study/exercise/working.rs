//! A number's recorded working, followed back only as far as the figures that a student is given.

use std::rc::Rc;

use crate::model::working::Formula;
use crate::model::{Key, Step};
use crate::study::explain::Context;

#[derive(Clone)]
pub struct Line {
    pub key: Key,
    /// The step whose formula it is: an earlier one, where its own only copies that.
    pub computed_as: Step,
    pub formula: Rc<Formula>,
}

#[derive(Clone, Default)]
pub struct Unfolded {
    /// Each uses only the givens and the lines before it. The last is the answer.
    pub lines: Vec<Line>,
    pub givens: Vec<(Key, f64)>,
}

impl Unfolded {
    /// `None` if the number is not computed, or rests on anything but the givens.
    pub fn new(context: &Context, key: Key, is_given: &dyn Fn(Key) -> bool) -> Option<Self> {
        let mut unfolded = Self::default();
        unfolded.follow(context, key, is_given)?;
        let is_copy = matches!(*unfolded.lines.last()?.formula, Formula::Result(..));
        (!is_copy).then_some(unfolded)
    }

    fn follow(&mut self, context: &Context, key: Key, is_given: &dyn Fn(Key) -> bool) -> Option<()> {
        let (computed, formula) = context.formula(key)?;
        let operands = Some(formula.operands()).filter(|operands| !operands.is_empty())?;
        for (operand, value) in operands {
            let is_known = self.given(operand).is_some() || self.lines.iter().any(|line| line.key == operand);
            match is_given(operand) {
                _ if is_known => {}
                true => self.givens.push((operand, value)),
                false => self.follow(context, operand, is_given)?,
            }
        }
        self.lines.push(Line { key, computed_as: computed.step, formula });
        Some(())
    }

    fn given(&self, key: Key) -> Option<f64> {
        self.givens.iter().find(|(own, _)| *own == key).map(|(_, value)| *value)
    }

    pub fn result(&self) -> f64 {
        self.lines.last().map_or(0.0, |line| line.formula.evaluate())
    }

    /// The same working from other givens.
    pub fn with(&self, change: impl Fn(Key, f64) -> f64) -> Self {
        let givens: Vec<_> = self.givens.iter().map(|&(key, value)| (key, change(key, value))).collect();
        let mut known = givens.clone();
        let mut lines = Vec::new();
        for line in &self.lines {
            let formula = substituted(&line.formula, &known);
            known.push((line.key, formula.evaluate()));
            lines.push(Line { formula, ..*line });
        }
        Self { lines, givens }
    }
}

fn substituted(formula: &Rc<Formula>, known: &[(Key, f64)]) -> Rc<Formula> {
    let inner = |part| substituted(part, known);
    Rc::new(match &**formula {
        Formula::Constant(_) | Formula::Read(..) => return formula.clone(),
        Formula::Result(value, key) => {
            Formula::Result(known.iter().find(|(own, _)| own == key).map_or(*value, |(_, value)| *value), *key)
        }
        Formula::Binary(operator, left, right) => Formula::Binary(*operator, inner(left), inner(right)),
        Formula::Magnitude(part) => Formula::Magnitude(inner(part)),
        Formula::Sum(terms) => Formula::Sum(terms.iter().map(inner).collect()),
    })
}
