//! The page: Leptos components and browser glue. No demography.

pub mod jobs;
#[cfg(feature = "page")]
mod page;

#[cfg(feature = "page")]
pub use page::start;
