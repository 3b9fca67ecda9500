//! The countries' data that Saldo ships. `atlas/README.md` gives its formats and sources.

mod country;
mod figures;
pub(crate) mod files;
pub(crate) mod outlines;
pub(crate) mod places;
mod titles;

pub use country::Country;
pub use figures::{Figures, Snapshot};
pub use titles::country_in_titles;
