//! The assumptions that several views show.

mod smoothing;
mod survival;

pub use smoothing::{SmoothingDetails, SmoothingMenu};
pub use survival::{CountryMenu, ModelTable, MortalityFile, SurvivalFields};
