//! Every sex and age.

use std::sync::Arc;

use super::{Project, Table};
use crate::cli::Console;
use crate::cli::net_flags::NetFlags;
use crate::cli::unused::{MORTALITY, Reads};
use crate::model::{Kind, Notice, RegionId};
use crate::study::age_projection::{Backtest, Base, Model, Projection, period_on_show};
use crate::study::data::Data;
use crate::study::{Study, Survival, mortality};
use crate::tables::age_projection as tables;

/// The kinds of table that some model reads, beside those of mortality.
pub const READS: &[Kind] = &[Kind::Components, Kind::Fertility, Kind::Schedule, Kind::Flows];
const USUAL_EVERY: u16 = 5;

/// From the censuses that the flags name, or else those on show. Names the flags that it does not read.
pub fn base(study: &Study, data: Arc<Data>, flags: &NetFlags, console: Console) -> Result<Arc<Base>, Notice> {
    let (settings, model) = (&study.settings, study.settings.age_projection.model);
    let mut read = vec!["from", "to", "comparable", "country", "reference"];
    if model.has_components() && settings.mortality.survival == Survival::Model {
        read.extend(["survival", "e0", "q5", "family"]);
    } else if model.has_components() && !mortality::alternatives(&data).is_empty() {
        read.extend(["life-table", "a0", "a1", "exposure-from-births"]);
    }
    console.unused_flags(&flags.given_except(&read), notice!("unused-by-model"));
    let (chosen, reads_one_census) = (flags.chosen_period(&data), settings.age_projection.reads_one_census());
    if model.has_flows() && !reads_one_census {
        data.periods()?;
    }
    if let Some(period) = chosen.or(period_on_show(&data, &study.selection).ok()).filter(|_| !reads_one_census) {
        data.require_period(period)?;
        if data.borders(period).shown(&data).next().is_some() {
            console.note(&notice!("command-projection-borders"));
        }
    }
    let base = match chosen {
        Some(period) if reads_one_census => {
            let is_only_from = !flags.given_except(&[]).contains(&"to");
            Base::of_census(data, settings, if is_only_from { period.from } else { period.to })
        }
        Some(period) => Base::new(data, settings, period),
        None => Base::on_show(data, settings, &study.selection),
    };
    base.map(Arc::new).map_err(|fault| match fault {
        _ if fault.is(msg!("ahead-needs-mortality")) => notice!("command-needs-mortality"),
        _ => fault,
    })
}

impl Project {
    pub(super) fn by_age(&self, mut model: Model, console: Console) -> Result<(), Notice> {
        let is_of_fertility = self.table == Table::Fertility;
        let mut kinds = vec![Kind::Population, Kind::Components];
        if model.has_components() || is_of_fertility {
            kinds.extend(MORTALITY.iter().chain(&[Kind::Fertility, Kind::Schedule]));
        }
        if model.has_flows() {
            kinds.push(Kind::Flows);
        }
        let mut study = self.files.study(console, Reads::Tables(&kinds))?;
        let data = self.net.apply(&mut study, console)?;
        if is_of_fertility && !model.has_components() && !mortality::alternatives(&data).is_empty() {
            model = Model::Components;
        }
        let mut unused = self.asnm.given();
        unused.extend(self.matrix.given().into_iter().filter(|_| !model.has_flows()));
        console.unused_flags(&unused, notice!("unused-by-model"));
        console
            .unused_in_table(&[("every", self.every.is_some() && !matches!(self.table, Table::Years | Table::Totals))]);
        if self.table == Table::Balance && !model.has_components() {
            return Err(notice!("command-table-needs-components"));
        }
        self.matrix.apply(&mut study.settings.flows);
        let settings = &mut study.settings.age_projection;
        (settings.model, settings.years) = (model, self.years.unwrap_or(settings.years));
        self.scenario.apply(&mut study, console);
        if matches!(self.table, Table::Errors | Table::ErrorsByAge) {
            return self.backtest(&study, data, console);
        }
        let base = base(&study, data, &self.net, console)?;
        let scenarios = console.text.scenarios(&base, &study.settings.age_projection)?;
        tell(scenarios.iter().map(|(_, projection)| &**projection), console);
        let regions: Vec<RegionId> =
            base.shown_regions().into_iter().chain(self.all_regions.then_some(RegionId::ALL)).collect();
        console.print(&tables::of_scenarios(&scenarios, 0, |projection| {
            let years = projection.every(self.every.unwrap_or(USUAL_EVERY));
            match self.table {
                Table::Totals => tables::totals(projection, &regions, &years),
                Table::Balance => tables::balance(projection, &regions),
                Table::Fertility => tables::fertility(projection, &regions),
                _ => tables::cells(projection, &regions, &years),
            }
        }))
    }

    fn backtest(&self, study: &Study, data: Arc<Data>, console: Console) -> Result<(), Notice> {
        let settings = &study.settings.age_projection;
        let asked = self.net.chosen_period(&data);
        let period = asked.map_or_else(|| period_on_show(&data, &study.selection), Ok)?;
        let censuses = Backtest::choose(&data, period, settings.years)?;
        if asked.is_some_and(|asked| asked != censuses.0) {
            return Err(notice!("command-no-later-census").text("year", period.to));
        }
        let mut earlier = study.clone();
        earlier.selection.period = Some(censuses.0);
        base(&earlier, data.clone(), &self.net, console)?;
        console.unused_in_table(&[("control", self.scenario.given().contains(&"control"))]);
        let backtest = Backtest::new(data, &study.settings, &settings.scenario(study.selection.scenario), censuses)?;
        console.warn_all(&backtest.notices);
        for notice in backtest.summary().iter() {
            console.note(notice);
        }
        console.print(&match self.table {
            Table::Errors => tables::errors(&backtest),
            _ => tables::errors_by_age(&backtest, &backtest.regions),
        })
    }
}

/// What the scenarios assume and warn of, each thing once.
fn tell<'a>(projections: impl Iterator<Item = &'a Projection>, console: Console) {
    let mut said = Vec::new();
    for projection in projections {
        for (notices, is_warning) in [(projection.assumptions(), false), (projection.warnings(), true)] {
            for notice in notices {
                if !said.contains(&notice) {
                    if is_warning {
                        console.warn(&notice)
                    } else {
                        console.note(&notice)
                    }
                    said.push(notice);
                }
            }
        }
    }
}
