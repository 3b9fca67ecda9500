//! Projections by sex and age.

pub mod backtest;
pub mod lines;
pub mod pyramids;
pub mod regions;

use std::sync::Arc;

use crate::study::age_projection::Projection;
use crate::study::net::rounded_like;

/// Each scenario with its name.
pub type Scenarios<'a> = &'a [(String, Arc<Projection>)];

/// To three digits, which is more than a projection knows.
fn about(people: f64) -> f64 {
    rounded_like(people, people / 10.0)
}
