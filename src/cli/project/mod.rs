//! `saldo project`.

mod asnm;
mod by_age;

use clap::builder::PossibleValuesParser;

use super::Console;
use super::flags::Files;
use super::flows::MatrixFlags;
use super::net_flags::NetFlags;
use super::scenario_flags::ScenarioFlags;
use crate::methods::Choice;
use crate::model::Notice;
use crate::study::age_projection::Model;
use asnm::AsnmFlags;
pub use by_age::{READS, base};

const ASNM: &str = "asnm";

fn models() -> PossibleValuesParser {
    PossibleValuesParser::new([ASNM].into_iter().chain(Model::ALL.iter().map(|model| model.name())))
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Table {
    /// Each region's people by sex and age; with asnm, its total and components of change
    Years,
    /// Each region's error against a later census
    Errors,
    /// The projection, that census and naive growth, by sex and age
    ErrorsByAge,
    /// Totals with their 80% band, broad age groups, dependency and median age
    Totals,
    /// Births, deaths and net migrants in each step
    Balance,
    /// The fertility that the census's children show
    Fertility,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo project states.xlsx --model cohort-change --from 2010 --to 2020 --years 30\n  \
    saldo project censuses.csv life-table.csv --model components --migration 0.5 --tfr 2020:2,2035:1.6\n  \
    saldo project census.csv flows.csv --model multiregional --country MX\n  \
    saldo project matrix.csv components.csv --base-year 2005 --years 5 --without international"
)]
pub struct Project {
    /// asnm projects totals year by year; the others, every sex and age
    #[arg(long, value_parser = models(), default_value = ASNM)]
    model: String,
    /// How many years to project [default: 5 with asnm, else 30]
    #[arg(long)]
    years: Option<u16>,
    /// Print every so many years of a projection by age [default: 5]
    #[arg(long, value_name = "YEARS", value_parser = clap::value_parser!(u16).range(1..))]
    every: Option<u16>,
    /// Add all regions together, as the region `all`
    #[arg(long)]
    all_regions: bool,
    /// Which table to print
    #[arg(long, value_enum, default_value = "years")]
    table: Table,
    #[command(flatten)]
    matrix: MatrixFlags,
    #[command(flatten)]
    scenario: ScenarioFlags,
    #[command(flatten)]
    asnm: AsnmFlags,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    net: NetFlags,
}

impl Project {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let is_of_errors = matches!(self.table, Table::Errors | Table::ErrorsByAge);
        console.unused_in_table(&[("all-regions", self.all_regions && is_of_errors)]);
        match Model::from_name(&self.model) {
            Some(model) => self.by_age(model, console),
            None => self.asnm(console),
        }
    }
}
