//! The views, in the order of the method.
//!
//! Each has the same frame: a `lead` with the finding and its chart, then the assumptions, then the other `results`.

mod assumptions;
mod curves;
mod data;
mod exercise;
mod flows;
mod mortality;
pub mod net;
mod places;
mod population;
mod projection;
mod zones;

pub use curves::CurvesView;
pub use data::DataView;
pub use exercise::ExerciseView;
pub use flows::FlowsView;
pub use mortality::MortalityView;
pub use net::NetView;
pub use places::Places;
pub use population::PopulationView;
pub use projection::{Asnm, ByAge, ProjectionView};
