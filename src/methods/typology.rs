//! Classes of regions by the signs of their cohorts' net migration, after Pérez Hernández.

use super::choice;

choice! {
    /// Whether a region gains or loses people across its cohorts.
    Class in "class" {
        /// At most one cohort loses.
        Attraction = "attraction",
        /// Most cohorts gain.
        ModerateAttraction = "moderate attraction",
        /// As many gain as lose.
        #[default]
        Tie = "tie",
        /// Most cohorts lose.
        ModerateRejection = "moderate rejection",
        /// At most one cohort gains.
        Rejection = "rejection",
    }
}

/// Less than a millionth of a person is rounding, and has no sign.
pub(crate) const NOBODY: f64 = 1e-6;

/// How many cohorts gain and how many lose.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Signs {
    /// Cohorts with net inflow.
    pub positive: usize,
    /// Cohorts with net outflow.
    pub negative: usize,
}

impl Signs {
    /// Counts the signs of net migrants by cohort.
    pub fn of(nets: impl IntoIterator<Item = f64>) -> Self {
        nets.into_iter().fold(Self::default(), |signs, net| Self {
            positive: signs.positive + usize::from(net > NOBODY),
            negative: signs.negative + usize::from(net < -NOBODY),
        })
    }

    /// The class that they put a region in.
    pub fn class(self) -> Class {
        match self.positive.cmp(&self.negative) {
            std::cmp::Ordering::Equal => Class::Tie,
            std::cmp::Ordering::Greater if self.negative <= 1 => Class::Attraction,
            std::cmp::Ordering::Greater => Class::ModerateAttraction,
            std::cmp::Ordering::Less if self.positive <= 1 => Class::Rejection,
            std::cmp::Ordering::Less => Class::ModerateRejection,
        }
    }
}
