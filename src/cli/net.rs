//! `saldo net` and `saldo classify`.

use std::mem::ManuallyDrop;
use std::sync::Arc;

use super::Console;
use super::flags::Files;
use super::net_flags::NetFlags;
use super::unused::{MORTALITY, Reads};
use crate::model::{Kind, Notice, RegionId, Scope};
use crate::study::net::Aligned;
use crate::study::net::trust::Trust;
use crate::study::{Estimate, Recipe};
use crate::tables::grid::Grid;
use crate::tables::{area, borders, mortality, net};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum NetTable {
    /// Each cohort's sizes, net migrants and rate
    Cohorts,
    /// Each census after every correction
    Steps,
    /// The survival ratios used
    Ratios,
    /// With the recommended recipe: the area's residual and migration rates
    Area,
    /// Each total under the other reasonable choices
    Alternatives,
    /// Net migrants by single age
    SingleAges,
    /// The balancing equation, from births and deaths
    Balance,
    /// The regions that only one census has, with the suggested mergers and their evidence
    Borders,
    /// The zones in force, as a file to correct and give again; with --comparable, the suggested ones too
    Zones,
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
    saldo net states.xlsx --recipe recommended --country MX\n  \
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
        let is_by_region = matches!(
            self.table,
            NetTable::Steps | NetTable::Ratios | NetTable::Area | NetTable::Borders | NetTable::Zones
        );
        console.unused_in_table(&[
            ("ranges", self.rows.ranges && self.table != NetTable::Cohorts),
            ("all-regions", self.rows.all_regions && is_by_region),
        ]);
        if self.table == NetTable::Balance {
            return self.balance(console);
        }
        if matches!(self.table, NetTable::Borders | NetTable::Zones) {
            return self.borders(console);
        }
        console.unused_in_table(&[("band", self.flags.has_band())]);
        let mut study = self.files.study(console, Reads::Tables(MORTALITY))?;
        let grid = |estimate: Arc<Estimate>| {
            let scopes = self.rows.scopes(&estimate);
            match self.table {
                NetTable::Steps => net::steps(&estimate, &scopes),
                NetTable::Ratios => Ok(mortality::survival_ratios(&estimate, estimate.regions())),
                NetTable::Area if estimate.recipe() == Recipe::Textbook => Err(notice!("command-area-needs-recipe")),
                NetTable::Area => Ok(area::rates(&estimate, estimate.regions())),
                NetTable::Alternatives => {
                    Ok(net::alternatives(&estimate, &Trust::new(&estimate), &scopes, console.text))
                }
                NetTable::SingleAges => net::single_ages(&estimate, &scopes),
                NetTable::Cohorts | NetTable::Balance | NetTable::Borders | NetTable::Zones => {
                    Ok(net::cohorts(estimate.clone(), scopes, self.rows.trust(&estimate)))
                }
            }
        };
        let grids = self.flags.estimates(&mut study, console)?.into_iter().map(grid).collect::<Result<_, _>>()?;
        // The system frees a country at once, sooner than it could be dropped piece by piece.
        console.print(&ManuallyDrop::new(Grid::stacked(grids)))
    }

    fn borders(&self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Tables(&[Kind::Population]))?;
        let data = self.flags.apply(&mut study, console)?;
        console.unused_flags(&self.flags.given_except(&["from", "to", "comparable"]), notice!("unused-in-table"));
        console.warn_all(&data.warnings);
        if self.table == NetTable::Zones {
            return console.print(&borders::zones(&data));
        }
        let grid =
            |period| data.require_period(period).map(|()| borders::regions(&data, period, &data.borders(period)));
        console
            .print(&Grid::stacked(self.flags.periods(&study, &data)?.into_iter().map(grid).collect::<Result<_, _>>()?))
    }

    /// It needs no survival, so it must not ask for any.
    fn balance(&self, console: Console) -> Result<(), Notice> {
        let mut study = self.files.study(console, Reads::Tables(&[Kind::Population, Kind::Births, Kind::Deaths]))?;
        let data = self.flags.apply(&mut study, console)?;
        console.unused_flags(
            &self.flags.given_except(&["from", "to", "growth", "comparable"]),
            notice!("unused-in-table"),
        );
        let grid = |period| {
            let aligned = Aligned::new(data.clone(), period, &study.settings)?;
            for warning in aligned.balance_warnings() {
                console.warn(&warning);
            }
            let regions = aligned.coverage.shown.iter().copied().chain(self.rows.all_regions.then_some(RegionId::ALL));
            let scopes = regions.flat_map(|region| {
                aligned.coverage.reported_sexes().iter().map(move |sex| Scope::period(region, *sex))
            });
            Ok(net::balance(&aligned, &scopes.collect::<Vec<_>>()))
        };
        let grid =
            Grid::stacked(self.flags.periods(&study, &data)?.into_iter().map(grid).collect::<Result<_, Notice>>()?);
        if grid.is_empty() { Err(notice!("balance-none")) } else { console.print(&grid) }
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
        let is_totals = matches!(self.table, ClassTable::Totals);
        console.unused_in_table(&[("ranges", self.rows.ranges && is_totals)]);
        let estimates = self.flags.estimates(&mut self.files.study(console, Reads::Tables(MORTALITY))?, console)?;
        console.note(&notice!("command-classes"));
        console.print(&Grid::stacked(estimates.into_iter().map(grid).collect()))
    }
}
