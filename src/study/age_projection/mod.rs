//! A study's regions, projected by sex and age. A [`Base`] is what the files give, and a [`Projection`] one scenario of it.

mod backtest;
mod base;
mod counts;
mod fertility;
mod holders;
mod life_tables;
mod moves;
mod period;
mod projection;
mod reading;
mod settings;
mod totals;
mod warnings;

pub use backtest::{Backtest, Errors, Tested};
pub use base::Base;
pub use counts::Rest;
pub use period::period_on_show;
pub use projection::Projection;
pub use settings::{
    AgeProjectionSettings, MOST_SCALE, MOST_SCENARIOS, MOST_YEARS, Migration, Model, Path, Scenario, read_path,
};
pub use totals::is_of_totals;
