//! Totals, year by year.

use super::{Project, Table};
use crate::cli::Console;
use crate::cli::flags::number;
use crate::cli::unused::{Reads, given};
use crate::model::{Kind, Notice};
use crate::study::projection::{Start, has_components};
use crate::tables::projection as tables;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Component {
    Natural,
    Internal,
    International,
}

#[derive(clap::Args)]
#[command(next_help_heading = "ASNM")]
pub struct AsnmFlags {
    /// The year of the starting population [default: from the files]
    #[arg(long, value_name = "YEAR")]
    base_year: Option<i16>,
    /// What turns the matrix's flows into yearly ones [default: 3.5 for five years or no period, 1 for one year]
    #[arg(long, value_parser = number)]
    divisor: Option<f64>,
    /// Switch a component off
    #[arg(long, value_enum, value_delimiter = ',')]
    without: Vec<Component>,
    /// Take each year's rates as the mean of the three before it
    #[arg(long)]
    moving_mean: bool,
}

impl AsnmFlags {
    pub fn given(&self) -> Vec<&'static str> {
        given(&[
            ("base-year", self.base_year.is_some()),
            ("divisor", self.divisor.is_some()),
            ("without", !self.without.is_empty()),
            ("moving-mean", self.moving_mean),
        ])
    }
}

impl Project {
    pub(super) fn asnm(&self, console: Console) -> Result<(), Notice> {
        if !matches!(self.table, Table::Years | Table::Errors) {
            return Err(notice!("command-table-needs-ages"));
        }
        let of_others = [given(&[("every", self.every.is_some())]), self.scenario.given(), self.net.given_except(&[])];
        console.unused_flags(&of_others.concat(), notice!("unused-by-model"));
        let kinds = [Kind::Components, Kind::Flows, Kind::Population, Kind::Births, Kind::Deaths];
        let mut study = self.files.study(console, Reads::Tables(&kinds))?;
        self.matrix.apply(&mut study.settings.flows);
        let (data, settings, flags) = (study.data()?, &mut study.settings.projection, &self.asnm);
        if data.periods().is_ok() && !has_components(&data) {
            console.note(&notice!("command-other-models"));
        }
        let start = Start::new(&data, &study.settings.flows, flags.base_year.or(settings.base_year))?;
        let years = self.years.unwrap_or(settings.years);
        if !data.has(Kind::Flows) || flags.without.contains(&Component::Internal) {
            let unused = [given(&[("divisor", flags.divisor.is_some())]), self.matrix.given()].concat();
            console.unused_flags(&unused, notice!("unused-without-flows"));
        }
        let mut projections = Vec::new();
        for scenario in &mut settings.scenarios {
            scenario.choose_divisor(flags.divisor.or(scenario.chosen_divisor()));
            scenario.natural &= !flags.without.contains(&Component::Natural);
            scenario.internal &= !flags.without.contains(&Component::Internal);
            scenario.international &= !flags.without.contains(&Component::International);
            scenario.moving_mean |= flags.moving_mean;
            projections.push((scenario.name.clone(), start.project(&data, scenario, years)?));
        }
        console.warn_all(&start.warnings(&data, years, &settings.scenarios));
        if self.table == Table::Errors {
            let check = projections.first().and_then(|(_, main)| start.check(&data, main));
            let check = check.ok_or_else(|| notice!("projection-no-census"))?;
            console.note(&check.summary());
            return console.print(&tables::errors(&data, &start, &check));
        }
        let regions: Vec<_> = start.shown.iter().copied().map(Some).chain(self.all_regions.then_some(None)).collect();
        let named: Vec<_> = projections.iter().map(|(name, own)| (name.clone(), own)).collect();
        console.print(&tables::years(&data, &start, &named, &regions))
    }
}
