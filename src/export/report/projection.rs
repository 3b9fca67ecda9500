//! A report's projections.

use super::Report;
use crate::charts::figures::age_projection::{backtest, lines, pyramids, regions::Growth};
use crate::charts::figures::{Focus, projection as figures};
use crate::export::projections::{self, Totals};
use crate::model::Notice;
use crate::study::age_projection::{Backtest, Projection, period_on_show};
use crate::study::map::Map;
use crate::tables::age_projection as tables;

impl Report<'_> {
    pub(super) fn projection_by_age(&mut self) -> Result<(), Notice> {
        let (data, study, text) = (self.data.clone(), self.study, self.text);
        let scenarios = projections::by_age(study, &data, text)?;
        let chosen = study.settings.age_projection.position(study.selection.scenario);
        let Some((name, main)) = scenarios.get(chosen) else { return Ok(()) };
        let (focus, year) = (self.focus(&data, &main.base.shown_regions(), &[]), main.year_near(study.selection.year));
        self.heading(msg!("projection-tab-ahead"));
        self.figures([pyramids::ahead(focus, main, year, 0.0, if scenarios.len() > 1 { name } else { "" })]);
        self.figures(lines::total(focus, main));
        let totals =
            tables::of_scenarios(&scenarios, chosen, |own| tables::totals(own, &[focus.region], &own.every(5)));
        self.table(&totals.without(&[col!("region")]));
        self.methods.extend(projections::methods(&scenarios, text));
        // The net migration has said what they share.
        let warnings = projections::warnings(&scenarios).into_iter().filter(|own| !self.warnings.contains(own));
        self.warnings.extend(warnings.collect::<Vec<_>>());
        if !study.is_projected() {
            return Ok(());
        }
        if main.base.sets_migration_apart(focus.region) {
            let closed = Projection::new(main.base.clone(), &main.scenario.closed(), main.years as u16)?;
            self.figures([pyramids::migration(focus, main, &closed, year)]);
        }
        if let Some(balance) = lines::balance(focus, main) {
            let table = balance.table.clone().without(&[col!("region")]);
            self.figures([balance]);
            self.table(&table);
        }
        if let Some(pyramids) = pyramids::compared(focus, &scenarios, chosen, year) {
            self.figures(lines::compared(focus, &scenarios, chosen).into_iter().chain([pyramids]));
        }
        let growth = Growth::new(main, year);
        if let Some(ranking) = growth.ranking(focus) {
            self.figures([ranking].into_iter().chain(growth.map(focus, &Map::of(&data, &study.settings.recommended))));
            self.table(&growth.table());
        }
        self.backtest(focus, main)
    }

    fn backtest(&mut self, focus: Focus, main: &Projection) -> Result<(), Notice> {
        let period = period_on_show(&self.data, &self.study.selection);
        let Ok(censuses) = period.and_then(|period| Backtest::choose(&self.data, period, main.years as u16)) else {
            return Ok(());
        };
        let tested = Backtest::new(self.data.clone(), &self.study.settings, &main.scenario, censuses)?;
        self.heading(msg!("projection-tab-backtest"));
        self.element("p", "", &self.text.notices(&[tested.summary(), tested.notices.clone()].concat()).join(" "));
        self.figures([backtest::pyramid(focus, &tested)].into_iter().chain(backtest::by_age(focus, &tested)));
        self.table(&tables::errors(&tested).without(&[col!("year")]));
        Ok(())
    }

    pub(super) fn projection_of_totals(&mut self) -> Result<(), Notice> {
        let data = self.data.clone();
        let Some(totals) = Totals::new(self.study, &data, self.text)? else { return Ok(()) };
        let (start, named) = (&totals.start, totals.named());
        let focus = self.focus(&data, &start.regions, &[]);
        self.heading(msg!("projection-tab-regions"));
        if let Some(figures) = figures::years(focus, start, &named) {
            let table = figures[0].table.clone().without(&[col!("region")]);
            self.figures(figures);
            self.table(&table);
        }
        let check = named.first().and_then(|(_, main)| start.check(&data, main));
        self.figures(check.map(|check| figures::errors(focus, start, &check)));
        self.methods.extend(totals.methods.clone());
        self.warnings.extend(totals.warnings.clone());
        Ok(())
    }
}
