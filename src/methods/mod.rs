//! Pure demography, one method family to a module.

pub mod rogers_castro;
