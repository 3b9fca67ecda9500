//! `saldo atlas`: the UN's figures of whole countries, and the net migration in them.

use std::sync::Arc;

use super::Console;
use super::flags::one_of;
use crate::atlas::{Country, Figures};
use crate::model::{Notice, Scope};
use crate::study::curves::{Observed, Shape};
use crate::study::net::Schedule;
use crate::study::{Estimate, Study};
use crate::tables::grid::Grid;
use crate::tables::{census, curves, mortality, net};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum AtlasTable {
    /// People by age and sex in every tenth year, with the UN's projection after 2020
    Population,
    /// The life tables of each decade
    LifeTables,
    /// Net migrants by cohort in each decade to 2020, the latest first
    Net,
    /// Each decade's total and rate
    Totals,
    /// The Rogers-Castro curve of each decade's rates
    Curves,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  saldo atlas MX\n  saldo atlas Perú --table net\n  saldo atlas MX GT SV --table totals"
)]
pub struct Atlas {
    /// Codes or names
    #[arg(value_name = "COUNTRY", required = true)]
    countries: Vec<String>,
    /// Which table to print
    #[arg(long, value_enum, default_value = "population")]
    table: AtlasTable,
    /// With `--table curves`: the fit, as in `saldo fit` [default: free]
    #[arg(long, value_parser = one_of::<Shape>())]
    shape: Option<Shape>,
}

impl Atlas {
    pub fn run(self, console: Console) -> Result<(), Notice> {
        let named = |text: &String| Country::find(text).map(|country| (country, console.text.notice(&country.term())));
        let study = Study::of_countries(self.countries.iter().map(named).collect::<Result<Vec<_>, _>>()?);
        console.note(&notice!("source-wpp"));
        console.unused_in_table(&[("shape", self.shape.is_some() && self.table != AtlasTable::Curves)]);
        if self.table == AtlasTable::Population {
            let grids = study.countries().map(|(country, name)| Ok(census::atlas(name, &Figures::of(country)?)));
            return console.print(&Grid::stacked(grids.collect::<Result<_, Notice>>()?));
        }
        console.warn(&notice!("atlas-estimates"));
        let grids = study.periods()?.into_iter().rev().map(|period| self.grid(study.net_migration(period)?, &study));
        console.print(&Grid::stacked(grids.collect::<Result<_, _>>()?))
    }

    fn grid(&self, estimate: Estimate, study: &Study) -> Result<Grid, Notice> {
        let scopes = net::scopes(&estimate, false);
        Ok(match self.table {
            AtlasTable::LifeTables => {
                let mut tables = Vec::new();
                for Scope { region, sex, .. } in scopes {
                    for share in estimate.survivorship().shares(region, sex, &mut Vec::new())? {
                        if let Schedule::Table(scope, table) = share.schedule {
                            tables.push((scope, estimate.period().to_string(), table));
                        }
                    }
                }
                mortality::life_tables(estimate.data(), &tables)
            }
            AtlasTable::Curves => {
                let fit = |scope: &Scope| {
                    let observed = Observed::of_estimate(&estimate, scope.region, scope.sex)?;
                    let observed = observed.shaped(self.shape.unwrap_or_default())?;
                    let fit = observed.method(&study.settings.curves).fit(&observed.schedule);
                    let fit = fit.map_err(|cause| observed.subject.about(estimate.data(), cause))?;
                    Ok((observed, fit))
                };
                let fits = scopes.iter().map(fit).collect::<Result<Vec<_>, Notice>>()?;
                curves::fits(estimate.data(), fits.iter().map(|(observed, fit)| (observed, fit)))
            }
            AtlasTable::Totals => net::classes(Arc::new(estimate), scopes, None),
            AtlasTable::Net | AtlasTable::Population => net::cohorts(Arc::new(estimate), scopes, None),
        })
    }
}
