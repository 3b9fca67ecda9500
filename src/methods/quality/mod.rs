//! How well a census reports age, and the summary of its age structure.

mod age_sex;
mod heaping;
mod structure;

pub(crate) use age_sex::accuracy_of;
pub use age_sex::{AgeSexAccuracy, age_ratios, age_sex_accuracy, sex_ratios};
pub use heaping::{Heaping, bachi, myers, whipple};
pub use structure::{Structure, structure};

use super::choice;

choice! {
    /// An index of age misreporting.
    Index {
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
        const MYERS: [&str; 4] = ["low", "medium", "high", "very high"];
        let (limits, grades): (&[f64], &[&str]) = match self {
            Self::Whipple => {
                (&[105.0, 110.0, 125.0, 175.0], &["very precise", "precise", "approximate", "rough", "very rough"])
            }
            Self::Myers => (&[2.5, 7.5, 15.0], &MYERS),
            Self::Myers180 => (&[5.0, 15.0, 30.0], &MYERS),
            Self::Bachi => return None,
            Self::Un | Self::UnSizeAdjusted | Self::UnFrom5 => {
                (&[20.0, 40.0], &["accurate", "inaccurate", "very inaccurate"])
            }
        };
        let rank = limits.partition_point(|limit| *limit <= value);
        Some((grades[rank], rank as f64 / limits.len() as f64))
    }
}
