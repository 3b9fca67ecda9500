//! Rogers-Castro model migration schedules.
//!
//! A [`Curve`] is a sum of [`Component`]s of age x:
//!
//! ```text
//! childhood   a1·exp(-alpha1·x)
//! a peak      a·exp(-alpha·(x - mu) - exp(-lambda·(x - mu)))
//! old age     a4·exp(lambda4·x)
//! constant    c
//! ```
//!
//! [`fit`] finds the curve for a [`Schedule`]. It needs no starting values, and always gives the same answer.
//! [`fit_readable`] gives up a little closeness to net rates for parameters that can be read.
//!
//! ```
//! use saldo::methods::rogers_castro::{Curve, Kind, Model, Options, Schedule, fit};
//!
//! let standard = Curve::new(Model::Seven, vec![0.02, 0.1, 0.06, 0.1, 20.0, 0.4, 0.003])?;
//! let ages: Vec<f64> = (0..80).map(f64::from).collect();
//! let schedule = Schedule::new(ages.clone(), standard.at_each(&ages))?;
//!
//! let found = fit(&schedule, &Options { kind: Kind::Gross, ..Options::default() })?;
//! assert_eq!(found.curve.model(), Model::Seven);
//! assert!((found.curve.get("mu2").unwrap() - 20.0).abs() < 0.01);
//! # Ok::<(), saldo::model::Notice>(())
//! ```

mod bootstrap;
mod bounds;
mod curve;
mod elementary;
mod errors;
mod features;
mod fit;
mod forecast;
mod model;
mod options;
#[doc(hidden)]
pub mod pattern;
mod random;
#[doc(hidden)]
pub mod readable;
mod schedule;
mod solver;

pub use bootstrap::{Band, bootstrap_band};
pub use bounds::slider_range;
pub use curve::Curve;
pub use errors::Errors;
pub use features::Features;
pub use fit::{Fit, fit, fit_models};
pub use forecast::carry_forward;
pub use model::{Component, Kind, Model};
pub use options::Options;
pub use readable::fit_readable;
pub use schedule::Schedule;
pub use solver::Stop;
