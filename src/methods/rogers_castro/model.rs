//! The family of models, their components and their parameters.

use serde::{Deserialize, Serialize};

/// What a schedule's rates measure, which decides the objective and the bounds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// Arrivals less departures: components of either sign, guarded against wild curves.
    #[default]
    Net,
    /// Arrivals or departures alone: no component is negative.
    Gross,
}

worded!(Kind in "flow" {
    Net = "net",
    Gross = "gross",
});

impl Kind {
    /// Both kinds.
    pub const ALL: [Self; 2] = [Self::Net, Self::Gross];

    /// Its name in tidy tables.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }
}

/// A model, named for its number of parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Model {
    /// Childhood, the labour peak and a constant.
    Seven,
    /// Those and an old-age slope.
    Nine,
    /// Those and a retirement peak.
    Eleven,
    /// Those, a retirement peak and an old-age slope.
    Thirteen,
    /// Those and two further peaks (Beltrán Sánchez, 1997).
    Fifteen,
}

impl Model {
    /// Every model, the simplest first.
    pub const ALL: [Self; 5] = [Self::Seven, Self::Nine, Self::Eleven, Self::Thirteen, Self::Fifteen];

    /// How many parameters it has.
    pub const fn parameter_count(self) -> usize {
        self.parameter_names().len()
    }

    /// The model with so many parameters.
    pub fn from_count(count: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|model| model.parameter_count() == count)
    }

    /// Its parameters, in the order in which a curve holds them.
    pub const fn parameter_names(self) -> &'static [&'static str] {
        macro_rules! with {
            ($($name:literal)*) => { &["a1", "alpha1", "a2", "alpha2", "mu2", "lambda2", $($name,)* "c"] };
        }
        match self {
            Self::Seven => with!(),
            Self::Nine => with!("a4" "lambda4"),
            Self::Eleven => with!("a3" "alpha3" "mu3" "lambda3"),
            Self::Thirteen => with!("a3" "alpha3" "mu3" "lambda3" "a4" "lambda4"),
            Self::Fifteen => with!("a3" "alpha3" "mu3" "lambda3" "a4" "alpha4" "mu4" "lambda4"),
        }
    }

    /// Its components, in the order of its parameters.
    pub const fn components(self) -> &'static [Component] {
        use Component::*;
        match self {
            Self::Seven => &[Childhood, Labour, Constant],
            Self::Nine => &[Childhood, Labour, OldAge, Constant],
            Self::Eleven => &[Childhood, Labour, Retirement, Constant],
            Self::Thirteen => &[Childhood, Labour, Retirement, OldAge, Constant],
            Self::Fifteen => &[Childhood, Labour, Retirement, ThirdPeak, Constant],
        }
    }
}

/// One term of a curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Component {
    /// The fall from birth, as children move with their parents.
    Childhood,
    /// The first peak, of young adults.
    Labour,
    /// The second peak.
    Retirement,
    /// The further peak of the 15-parameter model.
    ThirdPeak,
    /// The rise at the oldest ages.
    OldAge,
    /// The level that all ages share.
    Constant,
}

worded!(Component in "component" {
    Childhood = "childhood",
    Labour = "labour",
    Retirement = "retirement",
    ThirdPeak = "third-peak",
    OldAge = "old-age",
    Constant = "constant",
});

impl Component {
    pub(super) const COUNT: usize = Self::Constant as usize + 1;

    /// Its name in tidy tables.
    pub const fn name(self) -> &'static str {
        self.as_term().name
    }

    /// Its amplitude, then the parameters of its shape.
    pub const fn parameter_names(self) -> &'static [&'static str] {
        match self {
            Self::Childhood => &["a1", "alpha1"],
            Self::Labour => &["a2", "alpha2", "mu2", "lambda2"],
            Self::Retirement => &["a3", "alpha3", "mu3", "lambda3"],
            Self::ThirdPeak => &["a4", "alpha4", "mu4", "lambda4"],
            Self::OldAge => &["a4", "lambda4"],
            Self::Constant => &["c"],
        }
    }

    pub(super) const fn is_peak(self) -> bool {
        matches!(self, Self::Labour | Self::Retirement | Self::ThirdPeak)
    }
}

/// Whether a parameter multiplies its component, and so is in the units of the rates.
pub(super) fn is_amplitude(name: &str) -> bool {
    matches!(name, "a1" | "a2" | "a3" | "a4" | "c")
}
