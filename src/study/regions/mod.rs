//! Which regions of different files are the same, how they nest, and what each is called.

mod labels;
mod listing;
mod names;
mod nesting;
mod register;

pub use labels::labels;
pub use listing::{listings, people};
pub use names::{are_near, name_key};
pub use nesting::Nesting;
pub use register::{Register, Renamed};
