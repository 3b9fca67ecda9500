//! From a sheet's layout to a typed table.

mod conventions;
mod defaults;
pub mod finish;
mod flows;
pub mod gather;
pub mod harvest;
mod hierarchy;
mod kind;
mod ladder;
pub mod places;
mod population;
mod rows;
