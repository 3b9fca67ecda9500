//! How well a census reports age, and the summary of its age structure.

mod age_sex;
mod heaping;
mod structure;

pub(crate) use age_sex::accuracy_of;
pub use age_sex::{AgeSexAccuracy, age_ratios, age_sex_accuracy, sex_ratios};
pub use heaping::{Heaping, bachi, myers, whipple};
pub use structure::{Structure, structure};

use super::choice;
use crate::model::Term;

choice! {
    /// An index of age misreporting.
    Index in "index" {
        /// Preference for ages that end in 0 or 5: 100 is none, 500 is total.
        #[default]
        Whipple = "whipple",
        /// Preference for any final digit, from 0 to 90.
        Myers = "myers",
        /// Myers's index doubled, as Mexican courses give it.
        Myers180 = "myers_180",
        /// Bachi's index, from 0 to 90.
        Bachi = "bachi",
        /// The United Nations age-sex accuracy index.
        Un = "un",
        /// The same, less the chance variation of a population under a million.
        UnSizeAdjusted = "un_size_adjusted",
        /// The same with sex ratios from age 5.
        UnFrom5 = "un_from_5",
    }
}

impl Index {
    /// The usual verbal grade of a value, and its rank from 0 (best) to 1 (worst). Bachi's index has none.
    pub fn grade(self, value: f64) -> Option<(&'static str, f64)> {
        self.grade_term(value).map(|(grade, rank)| (grade.name, rank))
    }

    pub(crate) fn grade_term(self, value: f64) -> Option<(Term, f64)> {
        const MYERS: [Term; 4] =
            [term!("grade", "low"), term!("grade", "medium"), term!("grade", "high"), term!("grade", "very high")];
        let (limits, grades): (&[f64], &[Term]) = match self {
            Self::Whipple => (
                &[105.0, 110.0, 125.0, 175.0],
                &[
                    term!("grade", "very precise"),
                    term!("grade", "precise"),
                    term!("grade", "approximate"),
                    term!("grade", "rough"),
                    term!("grade", "very rough"),
                ],
            ),
            Self::Myers => (&[2.5, 7.5, 15.0], &MYERS),
            Self::Myers180 => (&[5.0, 15.0, 30.0], &MYERS),
            Self::Bachi => return None,
            Self::Un | Self::UnSizeAdjusted | Self::UnFrom5 => (
                &[20.0, 40.0],
                &[term!("grade", "accurate"), term!("grade", "inaccurate"), term!("grade", "very inaccurate")],
            ),
        };
        let rank = limits.partition_point(|limit| *limit <= value);
        Some((grades[rank], rank as f64 / limits.len() as f64))
    }
}
