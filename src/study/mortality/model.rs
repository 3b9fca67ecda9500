//! The model life table that a study's settings describe.

use crate::methods::life_table::families::{self, Entry};
use crate::model::{LifeTable, Notice, Sex};
use crate::study::Mortality;

impl Mortality {
    pub(crate) fn model_table(&self, sex: Sex, notices: &mut Vec<Notice>) -> Result<LifeTable, Notice> {
        let of_sex = |[men, women]: [f64; 2]| [men, women, (men + women) / 2.0][sex as usize];
        let entry = match self.child_mortality {
            Some(risks) => Entry::Child(of_sex(risks)),
            None => Entry::LifeExpectancy(of_sex(self.life_expectancy)),
        };
        let (table, more) = families::model(self.family, sex, entry, None)?;
        notices.extend(more);
        Ok(table)
    }
}
