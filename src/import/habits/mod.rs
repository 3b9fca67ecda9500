//! What Saldo knows about particular offices and countries, as data. Words are spelled as `label::tokens::spell` does.

mod countries;
mod files;
mod places;

pub use countries::{COUNTRIES, OFFICES};
pub use files::{Edition, HABITS, Habit, NO_HABIT, is_own_workbook};
pub use places::{is_aggregate, is_country, is_only_a_country, is_place, is_whole_country};
