//! The record of a computation: each named result with the formula that gave it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::{Add, Div, Mul, Sub};
use std::rc::Rc;

use super::{AgeGroup, Key, Number, Scope, Source, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Operator {
    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::Power => left.powf(right),
        }
    }
}

/// How a number was obtained, down to constants, cells of files and other named results.
#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    Constant(f64),
    Read(f64, Source),
    Result(f64, Key),
    Binary(Operator, Rc<Formula>, Rc<Formula>),
    Magnitude(Rc<Formula>),
    Sum(Vec<Rc<Formula>>),
}

impl Formula {
    pub fn evaluate(&self) -> f64 {
        match self {
            Self::Constant(value) | Self::Read(value, _) | Self::Result(value, _) => *value,
            Self::Binary(operator, left, right) => operator.apply(left.evaluate(), right.evaluate()),
            Self::Magnitude(inner) => inner.evaluate().abs(),
            Self::Sum(terms) => terms.iter().fold(0.0, |sum, term| sum + term.evaluate()),
        }
    }

    /// The named results that it uses, each once, in the order written.
    pub fn operands(&self) -> Vec<(Key, f64)> {
        let (mut found, mut seen, mut pending) = (Vec::new(), BTreeMap::new(), vec![self]);
        while let Some(formula) = pending.pop() {
            match formula {
                Self::Result(value, key) if seen.insert(*key, 0).is_none() => found.push((*key, *value)),
                Self::Binary(_, left, right) => pending.extend([&**right, &**left]),
                Self::Magnitude(inner) => pending.push(inner),
                Self::Sum(terms) => pending.extend(terms.iter().rev().map(|term| &**term)),
                _ => {}
            }
        }
        found
    }
}

/// The named results of one computation.
#[derive(Default)]
pub struct Working {
    scope: Option<Scope>,
    /// The one scope whose formulas are kept, if not all.
    only: Option<Scope>,
    is_muted: bool,
    formulas: Vec<Rc<Formula>>,
    results: BTreeMap<Key, Rc<Formula>>,
}

thread_local! {
    // Kept here so that a recorded number can be `Copy`, and the methods read like their formulas.
    static RECORD: RefCell<Working> = RefCell::default();
}

impl Working {
    /// Runs a computation on [`Recorded`] numbers and keeps what it named.
    pub fn record(computation: impl FnOnce()) -> Self {
        Self::default().run(computation)
    }

    /// The same for a computation too large to keep whole. Other scopes' numbers keep only their names.
    pub fn record_only(scope: Scope, computation: impl FnOnce()) -> Self {
        Self { only: Some(scope), is_muted: true, ..Self::default() }.run(computation)
    }

    fn run(self, computation: impl FnOnce()) -> Self {
        let outer = RECORD.replace(self);
        computation();
        RECORD.replace(outer)
    }

    pub fn formula(&self, key: Key) -> Option<&Rc<Formula>> {
        self.results.get(&key)
    }

    pub fn results(&self) -> impl Iterator<Item = (Key, &Rc<Formula>)> {
        self.results.iter().map(|(key, formula)| (*key, formula))
    }

    fn formula_of(&self, Recorded { value, origin }: Recorded) -> Rc<Formula> {
        match origin {
            Origin::Formula(at) => self.formulas[at].clone(),
            Origin::Named(key) => Rc::new(Formula::Result(value, key)),
            Origin::Bare => Rc::new(Formula::Constant(value)),
        }
    }
}

/// A number that remembers its formula. It is valid only inside one [`Working::record`].
#[derive(Clone, Copy, Debug)]
pub struct Recorded {
    value: f64,
    origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Origin {
    Formula(usize),
    Named(Key),
    /// A constant, or computed in a scope that is not kept.
    Bare,
}

impl Recorded {
    fn new(value: f64, formula: impl FnOnce(&Working) -> Formula) -> Self {
        RECORD.with_borrow_mut(|record| {
            if record.is_muted {
                return value.into();
            }
            record.formulas.push(Rc::new(formula(record)));
            Self { value, origin: Origin::Formula(record.formulas.len() - 1) }
        })
    }

    fn combine(self, operator: Operator, other: Self) -> Self {
        Self::new(operator.apply(self.value, other.value), |record| {
            Formula::Binary(operator, record.formula_of(self), record.formula_of(other))
        })
    }
}

impl From<f64> for Recorded {
    fn from(value: f64) -> Self {
        Self { value, origin: Origin::Bare }
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $operator:ident,)*) => {$(
        impl<T: Into<Self>> $trait<T> for Recorded {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.combine(Operator::$operator, other.into())
            }
        }
    )*};
}

operators! { Add add Add, Sub sub Subtract, Mul mul Multiply, Div div Divide, }

impl Number for Recorded {
    fn value(self) -> f64 {
        self.value
    }

    fn pow(self, exponent: Self) -> Self {
        self.combine(Operator::Power, exponent)
    }

    fn magnitude(self) -> Self {
        Self::new(self.value.abs(), |record| Formula::Magnitude(record.formula_of(self)))
    }

    fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        match terms.into_iter().collect::<Vec<_>>().as_slice() {
            [] => 0.0.into(),
            [only] => *only,
            terms => Self::new(terms.iter().fold(0.0, |sum, term| sum + term.value), |record| {
                Formula::Sum(terms.iter().map(|term| record.formula_of(*term)).collect())
            }),
        }
    }

    fn at(self, step: Step, age: AgeGroup) -> Self {
        let key = RECORD.with_borrow_mut(|record| {
            let key = record.scope?.key(step, age);
            if !record.is_muted && self.origin != Origin::Named(key) {
                let formula = record.formula_of(self);
                record.results.entry(key).or_insert(formula);
            }
            Some(key)
        });
        key.map_or(self, |key| Self::known(self.value, key))
    }

    fn enter(scope: Scope) {
        RECORD.with_borrow_mut(|record| {
            record.scope = Some(scope);
            record.is_muted = record.only.is_some_and(|only| only != scope);
        });
    }

    fn read(value: f64, source: Source) -> Self {
        Self::new(value, |_| Formula::Read(value, source))
    }

    fn known(value: f64, key: Key) -> Self {
        Self { value, origin: Origin::Named(key) }
    }
}
