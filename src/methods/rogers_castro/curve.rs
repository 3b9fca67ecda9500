//! A model with values for its parameters.

use serde::{Deserialize, Serialize};

use super::elementary::{at_least, at_most, exp};
use super::model::{Component, Model, is_amplitude};
use crate::model::Notice;

/// No component exceeds this, so that sums and squares stay finite whatever the parameters.
const TALLEST: f64 = 1e100;
const LARGEST_SHAPE_VALUE: f64 = 1e6;

/// A Rogers-Castro curve. Its value is finite at every finite age.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Curve {
    model: Model,
    values: Vec<f64>,
}

impl Curve {
    /// A curve from values in the order of [`Model::parameter_names`].
    ///
    /// # Errors
    /// If there are too few or too many, or one is not a usable number.
    pub fn new(model: Model, values: Vec<f64>) -> Result<Self, Notice> {
        if values.len() != model.parameter_count() {
            return Err(notice!("fit-parameter-count")
                .count("parameters", model.parameter_count())
                .count("values", values.len()));
        }
        match model.parameter_names().iter().zip(&values).find(|(name, value)| !is_usable(name, **value)) {
            Some((name, _)) => Err(notice!("fit-bad-parameter").text("name", name)),
            None => Ok(Self { model, values }),
        }
    }

    /// Its model.
    pub fn model(&self) -> Model {
        self.model
    }

    /// Its values, in the order of [`Model::parameter_names`].
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Each parameter's name and value.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static str, f64)> + '_ {
        self.model.parameter_names().iter().copied().zip(self.values.iter().copied())
    }

    /// The value of a parameter, if the model has it.
    pub fn get(&self, name: &str) -> Option<f64> {
        self.parameters().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// The same curve with one parameter changed. An unknown name or an unusable number changes nothing.
    #[must_use]
    pub fn with(&self, name: &str, value: f64) -> Self {
        let changes = |known| known == name && is_usable(name, value);
        let values = self.parameters().map(|(known, old)| if changes(known) { value } else { old }).collect();
        Self { model: self.model, values }
    }

    /// The rate at exact age `x`.
    pub fn at(&self, x: f64) -> f64 {
        self.at_each(&[x])[0]
    }

    /// The rate at each of these ages.
    pub fn at_each(&self, ages: &[f64]) -> Vec<f64> {
        let mut rates = vec![0.0; ages.len()];
        for (component, values) in self.terms() {
            add_term(component, values, ages, &mut rates);
        }
        rates
    }

    /// What each component adds to the rate at age `x`.
    pub fn components(&self, x: f64) -> Vec<(Component, f64)> {
        let share = |(component, values)| {
            let mut rate = [0.0];
            add_term(component, values, &[x], &mut rate);
            (component, rate[0])
        };
        self.terms().map(share).collect()
    }

    /// Each component with its amplitude and shape parameters.
    pub(super) fn terms(&self) -> impl Iterator<Item = (Component, &[f64])> {
        self.model.components().iter().scan(0, |next, &component| {
            let first = *next;
            *next += component.parameter_names().len();
            Some((component, &self.values[first..*next]))
        })
    }
}

/// Adds a component's value at each age to `rates`.
pub(super) fn add_term(component: Component, values: &[f64], ages: &[f64], rates: &mut [f64]) {
    let term = |exponent| at_most(at_least(values[0] * exp(exponent), -TALLEST), TALLEST);
    let pairs = rates.iter_mut().zip(ages);
    match (component, values) {
        (Component::Childhood, &[_, alpha]) => pairs.for_each(|(rate, x)| *rate += term(-alpha * x)),
        (Component::OldAge, &[_, lambda]) => pairs.for_each(|(rate, x)| *rate += term(lambda * x)),
        (_, &[_, alpha, mu, lambda]) => {
            pairs.for_each(|(rate, x)| *rate += term(-alpha * (x - mu) - exp(-lambda * (x - mu))));
        }
        _ => pairs.for_each(|(rate, _)| *rate += term(0.0)),
    }
}

pub(super) fn is_usable(name: &str, value: f64) -> bool {
    if is_amplitude(name) { value.is_finite() } else { value.abs() <= LARGEST_SHAPE_VALUE }
}

#[derive(Deserialize)]
struct Unchecked {
    model: Model,
    values: Vec<f64>,
}

impl TryFrom<Unchecked> for Curve {
    type Error = Notice;

    fn try_from(Unchecked { model, values }: Unchecked) -> Result<Self, Notice> {
        Self::new(model, values)
    }
}
