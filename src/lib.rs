//! Net migration by age, sex and place from census files.
//!
//! A [`study::Study`] takes files as statistical offices publish them and runs the whole survival-ratio method.
//! Each of its steps can also be called alone, from [`methods`].
//!
//! ```
//! use saldo::model::Sex;
//! use saldo::study::{Input, Study};
//!
//! # fn main() -> Result<(), saldo::model::Notice> {
//! let mut study = Study::default();
//! study.add(Input::read("population.csv", include_bytes!("../samples/queretaro/population.csv"))?)?;
//! study.add(Input::read("life-table.csv", include_bytes!("../samples/queretaro/life-table.csv"))?)?;
//!
//! let estimate = study.net_migration(study.periods()?[0])?;
//! assert_eq!(estimate.net_migrants(None, Sex::Both).map(f64::round), Some(40_070.0));
//!
//! // That is the textbook recipe. The recommended one has a margin.
//! study.settings.recipe = saldo::study::Recipe::Recommended;
//! let estimate = study.net_migration(study.periods()?[0])?;
//! assert!(estimate.net_migrants(Some("Corregidora"), Sex::Both) > estimate.margin(Some("Corregidora"), Sex::Both));
//! # Ok(())
//! # }
//! ```
//!
//! Errors and warnings are data: a [`model::Notice`] has a code, facts and a place. It prints as an English sentence,
//! and [`Text`] words it in any language. Where the reader has a question, [`study::Input::read_with`] takes the answer.
//!
//! ```
//! use saldo::{Language, Text, study::Input};
//!
//! let census = "region,date,sex,age,population\nNorte,2020,male,0-4,-7\nNorte,2020,male,5+,90\n";
//! let error = Input::read("census.csv", census.as_bytes()).unwrap_err();
//! assert!(Text::new(Language::English).notice(&error).starts_with("census.csv, line 2, column 5"));
//! ```
//!
//! What these pages show is the stable interface. Hidden items serve the page and the command, and may change.

#![warn(missing_docs)]
#![cfg_attr(not(feature = "page"), allow(dead_code, reason = "the page's build finds what nothing uses"))]

// First, for its macros.
#[macro_use]
pub mod model;
#[macro_use]
#[doc(hidden)]
pub mod tables;

#[cfg(any(test, feature = "worker"))]
#[doc(hidden)]
pub mod app;
#[doc(hidden)]
pub mod atlas;
mod charts;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
#[warn(dead_code)]
pub mod cli;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod import;
pub mod methods;
pub mod study;
mod text;

#[doc(hidden)]
pub use text::corrections;
pub use text::{Language, Text};
