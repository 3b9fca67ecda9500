//! The vocabulary: age groups, sex, region, date, figures by age, tables and notices.

#[macro_use]
mod message;

mod age;
mod by_age;
mod date;
#[doc(hidden)]
mod key;
mod life_table;
mod notice;
mod number;
pub(crate) mod parallel;
mod region;
mod sex;
mod shapes;
#[doc(hidden)]
mod step;
mod table;
#[doc(hidden)]
pub mod working;

pub use age::AgeGroup;
pub use by_age::ByAge;
pub use date::{Date, Period, When};
#[doc(hidden)]
pub use key::{Key, RegionId, Scope, Source};
pub use life_table::{LifeRow, LifeTable};
#[doc(hidden)]
pub use message::{Message, Term, Worded, Words};
pub use notice::{Fact, Notice, Place};
pub use number::Number;
pub(crate) use number::is_whole;
pub use region::{Region, Role, fold};
pub use sex::Sex;
pub use shapes::Shape;
#[doc(hidden)]
pub use step::Step;
pub use table::{Cell, Content, Kind, Measure, Series, Table};

/// The item, if there is exactly one.
pub(crate) fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
