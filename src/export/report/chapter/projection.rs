//! Projections: by age, of totals, and of migrants' ages.

use std::sync::Arc;

use super::steps::OF_ESTIMATE;
use super::{Chapter, works};
use crate::charts::figures::age_projection::{backtest, lines, pyramids, regions::Growth};
use crate::charts::figures::{self, Focus};
use crate::export::projections::{self, ByAge, Totals};
use crate::model::{Kind, Notice, RegionId};
use crate::study::age_projection::{Backtest, Model, Projection, period_on_show};
use crate::study::map::Map;
use crate::study::profile;
use crate::tables::{self, age_projection};

impl Chapter<'_> {
    /// One that fails does not keep the others out.
    pub(super) fn projections(&mut self) -> Result<(), Notice> {
        for part in [Self::projection_by_age, Self::projection_of_totals, Self::profiles] {
            let fault = part(self).err();
            self.warnings.extend(fault);
        }
        Ok(())
    }

    fn projection_by_age(&mut self) -> Result<(), Notice> {
        let (data, study, text) = (self.data.clone(), self.study, self.text);
        let scenarios = projections::by_age(study, &data, text)?;
        let chosen = study.settings.age_projection.position(study.selection.scenario);
        let Some((_, main)) = scenarios.get(chosen) else { return Ok(()) };
        let model = study.settings.age_projection.model;
        let (work, kinds) = match model {
            Model::CohortChange | Model::HamiltonPerry => (works::HAMILTON_PERRY, vec![Kind::Population]),
            Model::Components => (works::PRESTON, [&OF_ESTIMATE[..], &[Kind::Fertility]].concat()),
            Model::Multiregional | Model::Biregional => {
                (works::ROGERS, [&OF_ESTIMATE[..], &[Kind::Fertility, Kind::Flows]].concat())
            }
        };
        self.rests_on(&kinds);
        self.subsection(msg!("projection-tab-ahead"));
        self.say_citing(msg!("report-projection"), work);
        self.list(projections::methods(&scenarios, text));
        for warning in projections::warnings(&scenarios) {
            self.warn(warning);
        }
        let foci = self.foci(&data, &main.base.shown_regions(), &[]);
        for &focus in &foci {
            self.ahead(focus, &scenarios, chosen)?;
        }
        let Some(&first) = foci.first().filter(|_| study.is_projected()) else { return Ok(()) };
        let growth = Growth::new(main, main.year_near(study.selection.year));
        if let Some(ranking) = growth.ranking(first) {
            self.figures([ranking].into_iter().chain(growth.map(first, &Map::of(&data, &study.settings.recommended))));
            self.table(msg!("table-growth"), &main.year_near(study.selection.year).to_string(), &growth.table());
        }
        self.backtest(&foci, main)
    }

    fn ahead(&mut self, focus: Focus, scenarios: &ByAge, chosen: usize) -> Result<(), Notice> {
        let (name, main) = &scenarios[chosen];
        let year = main.year_near(self.study.selection.year);
        self.figures([pyramids::ahead(focus, main, year, 0.0, if scenarios.len() > 1 { name } else { "" })]);
        self.figures(lines::total(focus, main));
        let of_region = |own: &Arc<Projection>| age_projection::totals(own, &[focus.region], &own.every(5));
        let totals = age_projection::of_scenarios(scenarios, chosen, of_region).without(&[col!("region")]);
        self.table(msg!("report-table-ahead"), &focus.region_name(), &totals);
        if !self.study.is_projected() {
            return Ok(());
        }
        if main.base.sets_migration_apart(focus.region) {
            let closed = Projection::new(main.base.clone(), &main.scenario.closed(), main.years as u16)?;
            self.figures([pyramids::migration(focus, main, &closed, year)]);
        }
        if let Some(balance) = lines::balance(focus, main) {
            let table = balance.table.clone().without(&[col!("region")]);
            self.figures([balance]);
            self.table(msg!("table-balance-ahead"), &focus.region_name(), &table);
        }
        if let Some(pyramids) = pyramids::compared(focus, scenarios, chosen, year) {
            self.figures(lines::compared(focus, scenarios, chosen).into_iter().chain([pyramids]));
        }
        Ok(())
    }

    fn backtest(&mut self, foci: &[Focus], main: &Projection) -> Result<(), Notice> {
        let period = period_on_show(&self.data, &self.study.selection);
        let Ok(censuses) = period.and_then(|period| Backtest::choose(&self.data, period, main.years as u16)) else {
            return Ok(());
        };
        let tested = Backtest::new(self.data.clone(), &self.study.settings, &main.scenario, censuses)?;
        self.subsection(msg!("projection-tab-backtest"));
        self.paragraph(self.text.notices(&[tested.summary(), tested.notices.clone()].concat()).join(" "));
        for &focus in foci {
            self.figures([backtest::pyramid(focus, &tested)].into_iter().chain(backtest::by_age(focus, &tested)));
        }
        self.table(msg!("table-backtest"), "", &age_projection::errors(&tested).without(&[col!("year")]));
        Ok(())
    }

    fn projection_of_totals(&mut self) -> Result<(), Notice> {
        let data = self.data.clone();
        let Some(totals) = Totals::new(self.study, &data, self.text)? else { return Ok(()) };
        let (start, named) = (&totals.start, totals.named());
        self.rests_on(&[Kind::Population, Kind::Components, Kind::Flows]);
        self.subsection(msg!("projection-tab-regions"));
        self.list(totals.methods.clone());
        let foci = self.foci(&data, &start.regions, &[]);
        for &focus in &foci {
            if let Some(figures) = figures::projection::years(focus, start, &named) {
                let table = figures[0].table.clone().without(&[col!("region")]);
                self.figures(figures);
                self.table(msg!("report-table-ahead"), &focus.region_name(), &table);
            }
        }
        let check = named.first().and_then(|(_, main)| start.check(&data, main));
        let focus = foci.first().copied().filter(|_| foci.len() == 1);
        let focus =
            focus.unwrap_or(Focus { data: &data, region: RegionId::ALL, sex: Default::default(), text: self.text });
        self.figures(check.map(|check| figures::projection::errors(focus, start, &check)));
        self.warnings.extend(totals.warnings.clone());
        Ok(())
    }

    fn profiles(&mut self) -> Result<(), Notice> {
        let (data, text, settings) = (self.data.clone(), self.text, &self.study.settings);
        if !data.has(Kind::MigrantsByAge) {
            return Ok(());
        }
        self.rests_on(&[Kind::MigrantsByAge, Kind::Population]);
        self.subsection(msg!("projection-tab-profiles"));
        let method = notice!("method-profile").text("shape", text.get(settings.profile.shape));
        self.paragraph(text.notice(&method.text("levels", text.get(settings.profile.levels))));
        for focus in self.foci(&data, &profile::regions(&data), &[]) {
            let of_sex = |sex| profile::Model::new(&data, focus.region, sex, settings);
            let models = profile::sexes(&data).into_iter().map(of_sex).collect::<Result<Vec<_>, _>>()?;
            self.figures(models.iter().flat_map(|model| figures::profile::fitted(focus, model)));
            let unnamed: Vec<_> = models.iter().map(|model| (String::new(), model)).collect();
            let idle = [col!("region"), col!("K"), col!("in_rmse"), col!("out_rmse"), col!("collinearity")];
            self.table(
                msg!("table-profiles"),
                &focus.region_name(),
                &tables::profile::parameters(&unnamed).without(&idle),
            );
            if let Some(scenario) = settings.profile.scenario {
                let outcome =
                    |model| (focus.region_name(), model, profile::Model::outcome(model, model.flows(Some(scenario))));
                self.figures(figures::profile::scenario(focus, &models.iter().map(outcome).collect::<Vec<_>>()));
            }
            self.warnings.extend(models.into_iter().flat_map(|model| model.notices));
        }
        Ok(())
    }
}
