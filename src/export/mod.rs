//! Results as tables and files.

pub mod delimited;
pub mod grid;
