//! Results as tables and files.

pub mod delimited;
pub mod grid;
pub mod tidy;
pub mod tables;
