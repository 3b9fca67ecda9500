//! Each step's tables, from the censuses to the cohorts.

use std::sync::Arc;

use super::Chapter;
use crate::charts::figures::Focus;
use crate::model::{Kind, Notice, RegionId, Scope, Sex};
use crate::study::Estimate;
use crate::tables::WHOSE;
use crate::tables::grid::{Format, Grid, Value};
use crate::tables::{area, mortality, net};

/// Yearly tables would fill the chapter. Their ratios stand for them.
const MOST_LIFE_TABLES: usize = 4;
/// What an estimate may rest on.
pub const OF_ESTIMATE: [Kind; 6] =
    [Kind::Population, Kind::LifeTable, Kind::SurvivalRatios, Kind::Deaths, Kind::Births, Kind::SeparationFactors];

impl Chapter<'_> {
    pub(super) fn steps(&mut self) -> Result<(), Notice> {
        let Some(estimate) = self.estimate.clone() else { return Ok(()) };
        let period = estimate.period();
        let mut owners = Vec::new();
        self.say(msg!("report-steps"));
        for focus in self.foci(estimate.data(), estimate.regions(), estimate.sexes()) {
            let compared = estimate.aligned().coverage.sexes.iter().copied();
            let each_sex = compared.filter(|sex| [Sex::Both, *sex].contains(&focus.sex));
            let each_sex: Vec<Focus> = each_sex.map(|sex| Focus { sex, ..focus }).collect();
            self.region_heading(focus);
            self.rests_on(&[Kind::Population]);
            for own in &each_sex {
                self.censuses(*own, &estimate)?;
            }
            self.rests_on_estimate(&estimate);
            if let Some((owner, region)) = with_own_mortality(&estimate, focus.region)
                && !owners.contains(&owner)
            {
                owners.push(owner);
                self.mortality(Focus { region, ..focus }, owner, &estimate)?;
            }
            for own in each_sex {
                let idle =
                    [col!("forward"), col!("reverse"), col!("estimate"), col!("border"), col!("rate"), col!("margin")];
                let idle = &idle[if estimate.settings().forward_weight == 1.0 { 0 } else { 2 }..];
                let cohorts = net::cohorts(estimate.clone(), vec![Scope::period(own.region, own.sex)], None);
                self.table(
                    msg!("report-table-cohorts"),
                    &own.whose(period),
                    &cohorts.without(&[&WHOSE, idle].concat()),
                );
                self.note_on_cohorts(&estimate);
            }
        }
        Ok(())
    }

    fn censuses(&mut self, focus: Focus, estimate: &Estimate) -> Result<(), Notice> {
        let is_sum = focus.region == RegionId::ALL;
        let regions = if is_sum { estimate.regions().to_vec() } else { vec![focus.region] };
        let of_region =
            |region: &RegionId| Ok(net::steps(estimate, &[Scope::period(*region, focus.sex)])?.without(&WHOSE));
        let grids = regions.iter().map(of_region).collect::<Result<Vec<Grid>, Notice>>()?;
        let Some(mut table) = summed(grids) else {
            self.say(msg!("report-steps-differ"));
            return Ok(());
        };
        for column in table.columns.iter_mut().filter(|column| column.format == Format::Fixed(1)) {
            column.format = Format::Fixed(0);
        }
        let growth = table.columns.iter().position(|column| column.is(col!("growth_rate")));
        let growth = growth.and_then(|at| Some(table.row(0).get(at)?.shown(table.columns[at].format, self.text)));
        self.table(msg!("table-steps"), &focus.whose(estimate.period()), &table.without(&[col!("growth_rate")]));
        match growth.filter(|rate| !rate.is_empty()) {
            _ if is_sum => self.note(&notice!("report-steps-summed")),
            Some(rate) => self.note(&notice!("report-steps-growth").text("rate", rate)),
            None => {}
        }
        Ok(())
    }

    fn mortality(&mut self, focus: Focus, owner: RegionId, estimate: &Arc<Estimate>) -> Result<(), Notice> {
        let (data, text) = (focus.data, self.text);
        let whose = if owner.is_sum() { String::new() } else { data.label(owner).to_owned() };
        let tables = estimate.survivorship().life_tables(focus.region, &mut Vec::new())?;
        for table @ (scope, date, _) in tables.iter().filter(|_| tables.len() <= MOST_LIFE_TABLES) {
            let grid = mortality::life_tables(data, std::slice::from_ref(table));
            let whose = joined([whose.clone(), text.get(scope.sex), date.clone()]);
            self.table(msg!("kind-life-table"), &whose, &grid.without(&[col!("region"), col!("date"), col!("sex")]));
        }
        let whose = joined([whose, estimate.period().to_string()]);
        let ratios = mortality::survival_ratios(estimate, &[focus.region]).without(&WHOSE[..2]);
        self.table(msg!("kind-survival-ratios"), &whose, &ratios);
        let rates = area::rates(estimate, &[focus.region]).without(&[col!("region"), col!("period"), col!("zigzag")]);
        self.table(msg!("table-area"), &estimate.period().to_string(), &rates);
        Ok(())
    }
}

fn joined<const N: usize>(parts: [String; N]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// Whose mortality serves a region, and a region that has those ratios. All together have it only if they share it.
fn with_own_mortality(estimate: &Estimate, region: RegionId) -> Option<(RegionId, RegionId)> {
    let regions = if region == RegionId::ALL { estimate.regions() } else { &[region] };
    let owner = |region: &RegionId| estimate.survivorship().owner(*region).ok();
    let first = owner(regions.first()?)?;
    regions.iter().all(|region| owner(region) == Some(first)).then_some((first, regions[0]))
}

/// Their figures added cell by cell. `None` unless they have the same ages, row for row.
fn summed(grids: Vec<Grid>) -> Option<Grid> {
    let (first, others) = grids.split_first()?;
    let mut rows: Vec<Vec<Value>> = first.rows().collect();
    for grid in others {
        if grid.len() != rows.len() {
            return None;
        }
        for pair in rows.iter_mut().flatten().zip(grid.rows().flatten()) {
            match pair {
                (Value::Number(sum), Value::Number(part)) => *sum += part,
                (Value::Age(own), Value::Age(other)) if *own != other => return None,
                _ => {}
            }
        }
    }
    Some(Grid::with_columns(first.columns.clone(), rows))
}
