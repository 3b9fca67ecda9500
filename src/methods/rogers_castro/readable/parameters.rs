//! A curve by what is seen of it: each component's height, and each peak's age and width.

use crate::methods::rogers_castro::elementary::{exp, ln};
use crate::methods::rogers_castro::forecast::same_model;
use crate::methods::rogers_castro::{Component, Curve, Model, Schedule};
use crate::model::Notice;

pub const COUNT: usize = 11;
/// The heights come first: of childhood, the two peaks and the constant.
pub const HEIGHTS: usize = 4;
pub const NAMES: [&str; COUNT] =
    ["height1", "height2", "height3", "c", "alpha1", "age2", "alpha2", "lambda2", "age3", "alpha3", "lambda3"];
pub const ALPHA1: usize = 4;
/// For each peak, the position of its height, and of its age, which its alpha and lambda follow.
pub const PEAKS: [(usize, usize); 2] = [(1, 5), (2, 8)];

const ANY: (f64, f64) = (-1e15, 1e15);
const ALPHA: (f64, f64) = (0.04, 0.4);
const LAMBDA: (f64, f64) = (0.1, 0.8);
pub const WINDOWS: [(f64, f64); COUNT] =
    [ANY, ANY, ANY, ANY, (0.03, 0.3), (12.0, 35.0), ALPHA, LAMBDA, (30.0, 70.0), ALPHA, LAMBDA];
/// In years. The widths that the windows allow lie between these.
const WIDTHS: (f64, f64) = (4.0, 45.0);
/// A parameter that is carried forward grows or shrinks by no more than this factor.
const MOST_CHANGE: f64 = 2.0;

pub type Values = [f64; COUNT];

/// The parameters of a curve of 7 or 11.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Readable {
    pub(in crate::methods::rogers_castro) values: Values,
    pub(in crate::methods::rogers_castro) model: Model,
    /// The age at which childhood's height is taken.
    pub(in crate::methods::rogers_castro) first_age: f64,
}

/// Whether a model has the parameter of this name.
pub fn has(model: Model, name: &str) -> bool {
    model == Model::Eleven || !name.ends_with('3')
}

/// What describes a component, and moves it by hand.
pub const fn handles(component: Component) -> &'static [&'static str] {
    match component {
        Component::Childhood => &["height1", "alpha1"],
        Component::Labour => &["age2", "height2", "width2"],
        Component::Retirement => &["age3", "height3", "width3"],
        Component::Constant => &["c"],
        Component::ThirdPeak | Component::OldAge => &[],
    }
}

/// Whether a parameter can be held while the rest are fitted. A width only follows from alpha and lambda.
pub fn can_be_fixed(name: &str) -> bool {
    NAMES.contains(&name)
}

fn position(name: &str) -> Option<usize> {
    NAMES.iter().position(|known| *known == name)
}

/// The position of the age of the peak whose width this is.
fn peak_of_width(name: &str) -> Option<usize> {
    Some(PEAKS[["width2", "width3"].iter().position(|known| *known == name)?].1)
}

impl Readable {
    /// None for the other models, and for a peak that has no summit.
    pub fn of(curve: &Curve, first_age: f64) -> Option<Self> {
        let mut values = WINDOWS.map(|(low, high)| low.midpoint(high));
        for (component, own) in curve.terms() {
            match (component, own) {
                (Component::Childhood, &[a, alpha]) => {
                    (values[0], values[ALPHA1]) = (a * exp(-alpha * first_age), alpha)
                }
                (Component::Constant, &[c]) => values[HEIGHTS - 1] = c,
                (Component::Labour | Component::Retirement, &[a, alpha, mu, lambda]) if alpha > 0.0 && lambda > 0.0 => {
                    let ((height, age), lag) = (PEAKS[usize::from(component != Component::Labour)], lag(alpha, lambda));
                    values[height] = a * exp(-alpha * lag - alpha / lambda);
                    // Rounding must not take an age out of its window.
                    values[age..age + 3].copy_from_slice(&[((mu + lag) * 1e9).round() / 1e9, alpha, lambda]);
                }
                _ => return None,
            }
        }
        Some(Self { values, model: curve.model(), first_age })
    }

    /// The same in the parameters of Rogers and Castro.
    pub fn curve(&self) -> Result<Curve, Notice> {
        let values = &self.values;
        let mut own = vec![values[0] * exp(values[ALPHA1] * self.first_age), values[ALPHA1]];
        for (height, age) in PEAKS.into_iter().filter(|(height, _)| has(self.model, NAMES[*height])) {
            let (alpha, lambda) = (values[age + 1], values[age + 2]);
            let lag = lag(alpha, lambda);
            own.extend([values[height] * exp(alpha * lag + alpha / lambda), alpha, values[age] - lag, lambda]);
        }
        own.push(values[HEIGHTS - 1]);
        Curve::new(self.model, own)
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        let value = match peak_of_width(name) {
            Some(age) => width(self.values[age + 1], self.values[age + 2]),
            None => self.values[position(name)?],
        };
        has(self.model, name).then_some(value)
    }

    /// With one parameter changed. A peak that is widened keeps its age, its height and its skew.
    #[must_use]
    pub fn with(mut self, name: &str, value: f64) -> Self {
        if let Some((age, width)) = peak_of_width(name).zip(self.get(name)).filter(|_| value > 0.0) {
            self.values[age + 1..age + 3].iter_mut().for_each(|rate| *rate *= width / value);
        } else if let Some(at) = position(name) {
            self.values[at] = value;
        }
        self
    }

    /// The ends of a slider, beside these rates. They hold the present value.
    pub fn slider_range(&self, name: &str, schedule: &Schedule) -> (f64, f64) {
        let reach = 2.0 * schedule.scale();
        let (low, high) = position(name).map_or(WIDTHS, |at| if at < HEIGHTS { (-reach, reach) } else { WINDOWS[at] });
        self.get(name).map_or((low, high), |value| (low.min(value), high.max(value)))
    }

    /// Each parameter changed again by the percentage that it changed since `earlier`, within its window.
    /// One that was zero or changed sign stays as it is.
    pub fn carried_on_from(mut self, earlier: &Self) -> Result<Self, Notice> {
        same_model(earlier.model, self.model)?;
        for ((value, before), (low, high)) in self.values.iter_mut().zip(earlier.values).zip(WINDOWS) {
            let change = *value / before;
            if change.is_finite() && change > 0.0 {
                *value = (*value * change.clamp(1.0 / MOST_CHANGE, MOST_CHANGE)).clamp(low, high);
            }
        }
        Ok(self)
    }
}

/// How far a peak's summit lies after its mu.
fn lag(alpha: f64, lambda: f64) -> f64 {
    ln(lambda / alpha) / lambda
}

/// The years between the two ages at which a peak has half its height.
fn width(alpha: f64, lambda: f64) -> f64 {
    // At u = λ·(x - summit) the height is half where u - 1 + exp(-u) = ln 2 · λ / α. Newton's method, from outside.
    let level = std::f64::consts::LN_2 * lambda / alpha;
    let root = |start: f64| (0..12).fold(start, |u, _| u - (u - 1.0 + exp(-u) - level) / (1.0 - exp(-u)));
    (root(level + 1.0) - root(-ln(2.0 * level + 4.0))) / lambda
}
