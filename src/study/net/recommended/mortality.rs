//! What the recommended recipe takes from the UN's figures, and its guess where the country is unknown.

use std::ops::Range;

use crate::atlas::{Country, Figures};
use crate::methods::life_table::{Columns, build, long_table_at_level};
use crate::methods::recommended::{TOO_OLD, child_share, is_estimated, mean_death_rates};
use crate::methods::survival_ratio::from_table;
use crate::model::{AgeGroup, LifeTable, Notice, Number, Scope, Sex, Step};
use crate::study::net::Aligned;
use crate::study::net::interval::Interval;

/// Its table would spread the pandemic over twenty years.
const PANDEMIC_YEAR: i16 = 2020;
/// The odds of having died that a guess may have, over the standard's.
const GUESSED_LEVELS: [f64; 2] = [0.1, 10.0];
/// The first ages of the cohorts that set the guess: they die far more than they move.
const TELLING_AGES: Range<u16> = 60..75;

/// The country's table for the years between the censuses.
pub fn country_table<N: Number>(country: Country, scope: Scope, interval: Interval) -> Result<LifeTable<N>, Notice> {
    table_between(&Figures::of(country)?, scope, interval.between.moments)
}

fn table_between<N: Number>(figures: &Figures, scope: Scope, [from, to]: [f64; 2]) -> Result<LifeTable<N>, Notice> {
    let usual: Vec<_> = figures.snapshots.iter().filter(|snapshot| snapshot.year != PANDEMIC_YEAR).collect();
    let moment = |year: i16| f64::from(year) + 0.5;
    let first = usual.partition_point(|snapshot| moment(snapshot.year) <= from).saturating_sub(1);
    let last = usual.partition_point(|snapshot| moment(snapshot.year) < to).min(usual.len() - 1);
    let mut tables = Vec::new();
    for snapshot in &usual[first..=last] {
        N::enter(Scope { year: Some(snapshot.year), ..scope });
        let rates = snapshot.death_rates(scope.sex).lift(|_, age, rate| N::from(rate).at(Step::CountryRate, age));
        tables.push((moment(snapshot.year), rates));
    }
    N::enter(scope);
    let death_rates = Some(mean_death_rates(&tables, [from, to]));
    Ok(build(&Columns { death_rates, ..Columns::default() }, scope.sex)?.0)
}

/// The model table at the level that explains the old cohorts of a region, or of the area if the scope is of all.
pub fn guessed_table(aligned: &Aligned, scope: Scope) -> Result<LifeTable, Notice> {
    let unit = aligned.data.unit_of(scope.region);
    let own_row = aligned.coverage.regions.iter().position(|region| *region == unit);
    let rows = own_row.map_or(aligned.area_rows(), |row| row..row + 1);
    let mut cohorts = AgeGroup::ladder(aligned.width, aligned.open_from.min(TELLING_AGES.end));
    // Censuses that end young have only their open cohort to go by.
    let youngest = TELLING_AGES.start.min(cohorts[cohorts.len() - 1].start());
    cohorts.retain(|cohort| (youngest..TELLING_AGES.end).contains(&cohort.start()));
    let sex = aligned.coverage.position_of(scope.sex);
    let sizes: Vec<[f64; 2]> = cohorts.iter().map(|cohort| aligned.sizes_over(rows.clone(), sex, *cohort)).collect();
    let [mut mild, mut deadly] = GUESSED_LEVELS;
    for _ in 0..40 {
        let level = (mild * deadly).sqrt();
        let table = long_table_at_level(scope.sex, level)?;
        let ratio = |cohort| from_table(&table, cohort, aligned.interval.years).unwrap_or(0.0);
        let surplus: f64 = cohorts.iter().zip(&sizes).map(|(cohort, [start, end])| ratio(*cohort) * start - end).sum();
        if surplus > 0.0 { mild = level } else { deadly = level }
    }
    long_table_at_level(scope.sex, mild)
}

/// The country's net international migration over a span: the recipe on the UN's own populations of each decade,
/// shared out by years. `None` if they do not reach over it.
pub fn national_total(figures: &Figures, scope: Scope, [from, to]: [f64; 2]) -> Option<f64> {
    let (mut total, mut covered) = (0.0, 0.0);
    for decade in figures.snapshots.windows(2) {
        let [start, end] = [0, 1].map(|at| f64::from(decade[at].year) + 0.5);
        let overlap = end.min(to) - start.max(from);
        if overlap > 0.0 {
            let table = table_between::<f64>(figures, scope, [start, end]).ok()?;
            total += net_of_decade(decade, scope.sex, &table)? * overlap / (end - start);
            covered += overlap;
        }
    }
    (covered >= to - from).then_some(total)
}

fn net_of_decade(decade: &[crate::atlas::Snapshot], sex: Sex, table: &LifeTable) -> Option<f64> {
    const YEARS: u16 = 10;
    let [first, second] = [0, 1].map(|at| decade[at].people(sex));
    let net = |age: AgeGroup| Some(second.sum(age.older(YEARS))? - from_table(table, age, YEARS)? * first.sum(age)?);
    let cohorts = AgeGroup::ladder(5, TOO_OLD).into_iter().filter(|age| is_estimated(*age, YEARS));
    let youngest = AgeGroup::span(0, 5);
    let end = second.sum(youngest.older(YEARS))?;
    let children = child_share(second.sum(AgeGroup::span(0, YEARS))?, end, end - net(youngest)?);
    Some(cohorts.map(net).sum::<Option<f64>>()? + children * net(youngest)?)
}
