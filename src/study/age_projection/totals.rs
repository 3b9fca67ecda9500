//! Totals that a projection is scaled to meet.

use super::holders::Holders;
use super::{Base, MOST_YEARS, Scenario};
use crate::methods::statistics::order_by;
use crate::model::{Kind, Measure, Notice, RegionId, Role, Sex, Table};
use crate::study::data::Data;

/// The totals of one region, or of several together.
#[derive(Clone)]
pub struct Control {
    pub region: RegionId,
    pub rows: Vec<usize>,
    /// By years after the census, earliest first.
    pub totals: Vec<(i16, f64)>,
    /// Empty for totals that were typed.
    pub file: String,
}

/// Whether a table has populations and nothing of how they grow.
pub fn is_of_totals(table: &Table) -> bool {
    table.kind == Kind::Components && table.series.iter().all(|series| series.measure == Measure::Population)
}

/// Those of the years that a projection can reach.
fn ahead_of(base_year: i16, totals: impl Iterator<Item = (Option<i16>, f64)>) -> Vec<(i16, f64)> {
    let mut found = Vec::new();
    for (year, total) in totals {
        let ahead = year.map_or(0, |year| year.saturating_sub(base_year));
        let is_usable = (1..=MOST_YEARS as i16).contains(&ahead) && (0.0..1e12).contains(&total);
        if let (true, Err(at)) = (is_usable, found.binary_search_by_key(&ahead, |(own, _)| *own)) {
            found.insert(at, (ahead, total));
        }
    }
    found
}

fn rows_in(data: &Data, regions: &[RegionId], holder: RegionId) -> Vec<usize> {
    (0..regions.len()).filter(|row| !regions[*row].is_sum() && data.nesting().is_in(regions[*row], holder)).collect()
}

/// A region follows its own totals, or else those of its nearest parent that has no other totals inside it.
pub fn of_files(base: &Base, notices: &mut Vec<Notice>) -> Vec<Control> {
    let (data, regions, base_year) = (&*base.data, &base.regions, base.year);
    if !data.has(Kind::Components) {
        return Vec::new();
    }
    let holders = Holders::new(data, regions);
    let inputs: Vec<u32> =
        data.tables(Kind::Components).filter(|(_, table)| is_of_totals(table)).map(|(at, _)| at as u32).collect();
    let mut candidates = Vec::new();
    for region in data.regions() {
        let own = data.of(region, Kind::Components).filter(|(entry, _)| inputs.contains(&entry.input));
        let Some((entry, _)) = own.clone().next() else { continue };
        let total = |sex, when| {
            let found = own.clone().find(|(_, series)| (series.sex, series.when) == (sex, when));
            found.map(|(_, series)| series.values.total())
        };
        let both = |when| total(Sex::Both, when).or_else(|| Some(total(Sex::Male, when)? + total(Sex::Female, when)?));
        let totals =
            ahead_of(base_year, own.clone().filter_map(|(_, series)| Some((series.when.year(), both(series.when)?))));
        let (region, rows) = meant(base, &holders, region, totals.first().map_or(0.0, |(_, total)| *total));
        candidates.push(Control { region, rows, totals, file: data.file(entry).to_owned() });
    }
    let (mut controls, mut is_taken, mut unused) = (Vec::new(), vec![false; regions.len()], Vec::new());
    for at in order_by(candidates.len(), &|one, other| candidates[one].rows.len().cmp(&candidates[other].rows.len())) {
        let own = &candidates[at];
        if own.totals.is_empty() || own.rows.is_empty() || own.rows.iter().any(|row| is_taken[*row]) {
            unused.push(own);
            continue;
        }
        for row in own.rows.iter() {
            is_taken[*row] = true;
        }
        controls.push(own.clone());
    }
    if let Some(first) = unused.first() {
        let names =
            unused.iter().map(|own| data.label(own.region)).map(|name| if name.is_empty() { "Total" } else { name });
        let notice = notice!("totals-unused").list("regions", names.map(str::to_owned).collect());
        notices.push(notice.text("year", base_year).in_file(&first.file));
    }
    controls
}

/// The region that a total is of, with its rows. Its size tells a state from the town of the same name.
fn meant(base: &Base, holders: &Holders, region: RegionId, total: f64) -> (RegionId, Vec<usize>) {
    let data = &*base.data;
    let rows = base.row(region).map_or_else(|| rows_in(data, &base.regions, region), |row| vec![row]);
    if rows.is_empty() && (data.label(region).is_empty() || is_bare_total(data, region)) {
        return (base.whole, (0..base.regions.len()).collect());
    }
    let misfit = |rows: &[usize]| (rows.iter().map(|row| base.latest.total(*row)).sum::<f64>() / total).ln().abs();
    let wider = holders.namesake(region).map(|holder| (holder, rows_in(data, &base.regions, holder)));
    wider.filter(|(_, held)| misfit(held) < misfit(&rows)).unwrap_or((region, rows))
}

/// A sum that has no region under it, such as a row called "Total".
fn is_bare_total(data: &Data, region: RegionId) -> bool {
    data.region(region).role == Role::Aggregate && data.regions().all(|own| data.nesting().parent(own) != Some(region))
}

/// Those that were typed, or else those of the files.
pub fn of_scenario(base: &Base, scenario: &Scenario) -> Result<Vec<Control>, Notice> {
    if scenario.totals.is_empty() {
        return Ok(if scenario.reads_totals { base.controls.clone() } else { Vec::new() });
    }
    let totals = ahead_of(base.year, scenario.totals.iter().copied());
    if totals.len() < scenario.totals.len() {
        return Err(notice!("totals-years").text("year", base.year).count("years", MOST_YEARS.into()));
    }
    let (region, rows) = match &scenario.totals_of {
        None => (base.whole, (0..base.regions.len()).collect()),
        Some(name) => {
            let holder = base.data.find_holder(name).map(|own| (own, rows_in(&base.data, &base.regions, own)));
            holder.filter(|(_, rows)| !rows.is_empty()).ok_or_else(|| notice!("totals-holder").text("region", name))?
        }
    };
    Ok(vec![Control { region, rows, totals, file: String::new() }])
}
