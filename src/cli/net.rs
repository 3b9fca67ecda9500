//! `saldo net` and `saldo classify`.

use std::sync::Arc;

use super::Console;
use super::flags::{Files, NetFlags};
use crate::export::grid::Grid;
use crate::export::tables::{mortality, net};
use crate::model::{Notice, RegionId, Scope};
use crate::study::Estimate;
use crate::study::net::Aligned;
use crate::study::net::trust::Trust;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum NetTable {
    /// Each cohort's sizes, net migrants and rate
    Cohorts,
    /// Each census after every correction
    Steps,
    /// The survival ratios used
    Ratios,
    /// Each total under the other reasonable choices
    Alternatives,
    /// Net migrants by single age
    SingleAges,
    /// The balancing equation, from births and deaths
    Balance,
}

#[derive(clap::Args)]
struct Rows {
    /// Add all regions together, as the region `all`
    #[arg(long)]
    all_regions: bool,
    /// Add each result's range under the other reasonable choices, and whether its sign holds
    #[arg(long)]
    ranges: bool,
}

impl Rows {
    fn scopes(&self, estimate: &Estimate) -> Vec<Scope> {
        net::scopes(estimate, self.all_regions)
    }

    fn trust(&self, estimate: &Estimate) -> Option<Arc<Trust>> {
        self.ranges.then(|| Arc::new(Trust::new(estimate)))
    }
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo net population.csv life-table.csv\n  saldo net 2010.xlsx 2020.xlsx --e0 72,77 --method average\n  \
    saldo net states.xlsx --from 2010 --to 2020 --all-regions --ranges"
)]
pub struct Net {
    /// Which table to print
    #[arg(long, value_enum, default_value = "cohorts")]
    table: NetTable,
    #[command(flatten)]
    rows: Rows,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
}

impl Net {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console)?;
        if self.table == NetTable::Balance {
            return self.balance(study, console);
        }
        let grid = |estimate: Arc<Estimate>| {
            let scopes = self.rows.scopes(&estimate);
            match self.table {
                NetTable::Steps => net::steps(&estimate, &scopes),
                NetTable::Ratios => Ok(mortality::survival_ratios(&estimate, estimate.regions())),
                NetTable::Alternatives => {
                    Ok(net::alternatives(&estimate, &Trust::new(&estimate), &scopes, console.text))
                }
                NetTable::SingleAges => net::single_ages(&estimate, &scopes),
                NetTable::Cohorts | NetTable::Balance => {
                    Ok(net::cohorts(estimate.clone(), scopes, self.rows.trust(&estimate)))
                }
            }
        };
        console.print(&Grid::stacked(
            self.flags.estimates(&mut study, console)?.into_iter().map(grid).collect::<Result<_, _>>()?,
        ))
    }

    /// It needs no survival, so it must not ask for any.
    fn balance(&self, mut study: crate::study::Study, console: Console) -> Result<(), Notice> {
        let data = self.flags.apply(&mut study)?;
        let grid = |period| {
            let aligned = Aligned::new(data.clone(), period, &study.settings.corrections)?;
            let regions =
                aligned.coverage.regions.iter().copied().chain(self.rows.all_regions.then_some(RegionId::ALL));
            let scopes = regions.flat_map(|region| {
                aligned.coverage.reported_sexes().iter().map(move |sex| Scope::period(region, *sex))
            });
            Ok(net::balance(&aligned, &scopes.collect::<Vec<_>>()))
        };
        let grid = Grid::stacked(self.flags.periods(&data)?.into_iter().map(grid).collect::<Result<_, Notice>>()?);
        if grid.is_empty() { Err(Notice::new("balance-none")) } else { console.print(&grid) }
    }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ClassTable {
    /// Each region's total and class
    Regions,
    /// Totals by class and age, with the outlook band
    Totals,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo classify population.csv life-table.csv\n  saldo classify population.csv zones.csv --table totals --band 20,-10"
)]
pub struct Classify {
    /// Which table to print
    #[arg(long, value_enum, default_value = "regions")]
    table: ClassTable,
    #[command(flatten)]
    rows: Rows,
    #[command(flatten)]
    files: Files,
    #[command(flatten)]
    flags: NetFlags,
}

impl Classify {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let grid = |estimate: Arc<Estimate>| match self.table {
            ClassTable::Regions => {
                net::classes(estimate.clone(), self.rows.scopes(&estimate), self.rows.trust(&estimate))
            }
            ClassTable::Totals => net::class_totals(&estimate, estimate.sexes()),
        };
        let estimates = self.flags.estimates(&mut self.files.study(console)?, console)?;
        console.print(&Grid::stacked(estimates.into_iter().map(grid).collect()))
    }
}
