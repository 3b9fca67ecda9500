//! Net migration by age, sex and place from census files.

#![warn(missing_docs)]

#[cfg(feature = "worker")]
#[doc(hidden)]
pub mod app;
#[doc(hidden)]
pub mod charts;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod import;
pub mod methods;
pub mod model;
pub mod study;
mod text;

pub use text::{Language, Text};
