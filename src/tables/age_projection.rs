//! Projections by sex and age, and their backtests.

use std::sync::Arc;

use super::{INDEX, LABEL, NET, PEOPLE, region, row};
use crate::methods::age_projection::SEXES;
use crate::methods::age_projection::indicators::{OLD_AGE, SCHOOL_AGE, WORKING_AGE};
use crate::methods::statistics::order;
use crate::model::{AgeGroup, Period, RegionId, Scope, Sex, Step, Term};
use crate::study::age_projection::{Backtest, Projection, Tested};
use crate::tables::grid::{Column, Format, Grid, Value};

/// A column of figures, with the step and the ages that they are the working of.
type Traced = (Term, Format, Step, AgeGroup);

fn of_all_ages(name: Term, format: Format, step: Step) -> Traced {
    (name, format, step, AgeGroup::ALL)
}

fn pairs(regions: &[RegionId], years: &[i16]) -> Vec<(RegionId, i16)> {
    regions.iter().flat_map(|region| years.iter().map(|year| (*region, *year))).collect()
}

/// A row for each region and year, whose figures are computed when it is shown. `time` heads the years.
fn by_region_and_year(
    projection: &Arc<Projection>,
    rows: Vec<(RegionId, i16)>,
    time: Term,
    figures: Vec<Traced>,
    values: impl Fn(&Projection, RegionId, i16) -> Vec<Value> + Send + Sync + 'static,
) -> Grid {
    let mut columns = Grid::columns(&[(col!("region"), LABEL), (time, LABEL)]);
    columns.extend(figures.iter().map(|(name, format, ..)| Column::new(*name, *format)));
    let (projection, scopes) = (projection.clone(), rows.clone());
    let cells = move |at: usize| {
        let (id, to) = scopes[at];
        let when = if time == col!("period") { Value::text(Period { from: to - 5, to }) } else { Value::text(to) };
        [vec![region(&projection.base.data, id), when], values(&projection, id, to)].concat()
    };
    Grid::lazy(columns, rows.len(), cells).explained(move |at, column| {
        let ((id, year), (.., step, age)) = (rows.get(at)?, figures.iter().find(|own| own.0.name == column)?);
        let is_of_one_region = matches!(step, Step::Fertility | Step::ImpliedFertility);
        (!is_of_one_region || !id.is_sum()).then(|| Scope::year(*id, Sex::Both, *year).key(*step, *age))
    })
}

/// Every sex and age.
pub fn cells(projection: &Arc<Projection>, regions: &[RegionId], years: &[i16]) -> Grid {
    let (base, rows) = (projection.base.clone(), pairs(regions, years));
    let pyramids: Vec<_> = rows.iter().map(|(id, year)| projection.pyramid(*id, *year)).collect();
    let (groups, length) = (base.ages.len(), 2 * base.ages.len() * rows.len());
    let locate = Arc::new(move |at: usize| {
        let ((id, year), sex) = (*rows.get(at / groups / 2)?, SEXES[at / groups % 2]);
        Some(Scope::year(id, sex, year).key(Step::Projected, base.ages[at % groups]))
    });
    let (data, key_at) = (projection.base.data.clone(), locate.clone());
    let cells = move |at: usize| {
        let Some(key) = key_at(at) else { return Vec::new() };
        let people = pyramids[at / groups / 2].get(0, at / groups % 2, at % groups);
        row![region(&data, key.scope.region), key.scope.year.map(Value::text), key.scope.sex, key.age, people]
    };
    let names = [col!("region"), col!("year"), col!("sex"), col!("age")].map(|name| (name, LABEL));
    Grid::lazy(Grid::columns(&[&names[..], &[(col!("population"), PEOPLE)]].concat()), length, cells)
        .explained(move |at, column| locate(at).filter(|_| column == "population"))
}

/// The same with a column for each age, for a spreadsheet.
pub fn by_age(projection: &Arc<Projection>, regions: &[RegionId], years: &[i16]) -> Grid {
    let (projection, rows) = (projection.clone(), pairs(regions, years));
    let mut columns = Grid::columns(&[col!("region"), col!("year"), col!("sex")].map(|name| (name, LABEL)));
    columns.extend(projection.base.ages.iter().map(|age| Column::named(age.to_string(), PEOPLE)));
    Grid::lazy(columns, 2 * rows.len(), move |at| {
        let ((id, year), sex) = (rows[at / 2], at % 2);
        let mut cells = row![region(&projection.base.data, id), Value::text(year), SEXES[sex]];
        cells.extend(projection.pyramid(id, year).side(0, sex).iter().map(|people| Value::from(*people)));
        cells
    })
}

/// Totals with their band, and what planners ask.
pub fn totals(projection: &Arc<Projection>, regions: &[RegionId], years: &[i16]) -> Grid {
    let figures = vec![
        of_all_ages(col!("population"), PEOPLE, Step::Projected),
        of_all_ages(col!("low"), PEOPLE, Step::BandLow),
        of_all_ages(col!("high"), PEOPLE, Step::BandHigh),
        (col!("school_age"), PEOPLE, Step::Projected, SCHOOL_AGE),
        (col!("working_age"), PEOPLE, Step::Projected, WORKING_AGE),
        (col!("old_age"), PEOPLE, Step::Projected, OLD_AGE),
        of_all_ages(col!("dependency_ratio"), Format::Fixed(1), Step::Dependency),
        of_all_ages(col!("median_age"), Format::Fixed(1), Step::MedianAge),
    ];
    by_region_and_year(projection, pairs(regions, years), col!("year"), figures, |projection, id, year| {
        let own = projection.indicators(id, year);
        let [low, high] = projection.band(id, year, own.total).map_or([None; 2], |edges| edges.map(Some));
        row![own.total, low, high, own.school_age, own.working_age, own.old_age, own.dependency, own.median_age]
    })
}

/// The regions on show that had people, each with its growth up to a year, from the fastest.
pub fn ranked(projection: &Projection, year: i16) -> Vec<(RegionId, f64)> {
    let growth = |id| Some((id, projection.growth(id, year)?));
    let all: Vec<(RegionId, f64)> = projection.base.shown_regions().into_iter().filter_map(growth).collect();
    order(&all.iter().map(|(_, growth)| -growth).collect::<Vec<_>>()).into_iter().map(|at| all[at]).collect()
}

pub fn growth(projection: &Arc<Projection>, ranked: &[(RegionId, f64)], year: i16) -> Grid {
    let figures = vec![
        of_all_ages(col!("population"), PEOPLE, Step::Projected),
        of_all_ages(col!("growth"), Format::Percent(1), Step::GrowthAhead),
        of_all_ages(col!("dependency_ratio"), Format::Fixed(1), Step::Dependency),
        of_all_ages(col!("median_age"), Format::Fixed(1), Step::MedianAge),
    ];
    let rows = ranked.iter().map(|(id, _)| (*id, year)).collect();
    by_region_and_year(projection, rows, col!("year"), figures, |projection, id, year| {
        let own = projection.indicators(id, year);
        row![own.total, projection.growth(id, year), own.dependency, own.median_age]
    })
}

/// Births, deaths and net migrants in each step of a model that has them.
pub fn balance(projection: &Arc<Projection>, regions: &[RegionId]) -> Grid {
    let figures = vec![
        of_all_ages(col!("births"), PEOPLE, Step::BirthsAhead),
        of_all_ages(col!("deaths"), PEOPLE, Step::DeathsAhead),
        of_all_ages(col!("net_migrants"), NET, Step::NetAhead),
        of_all_ages(col!("tfr"), INDEX, Step::Fertility),
    ];
    let rows = pairs(regions, &projection.ends_of_steps().collect::<Vec<_>>());
    by_region_and_year(projection, rows, col!("period"), figures, |projection, id, year| {
        let [births, deaths, net] = projection.balance(id, year).map_or([None; 3], |parts| parts.map(Some));
        row![births, deaths, net, projection.fertility(id, year)]
    })
}

/// The fertility that the census's children show.
pub fn fertility(projection: &Arc<Projection>, regions: &[RegionId]) -> Grid {
    let figures = vec![
        (col!("child_woman_ratio"), Format::Fixed(3), Step::ChildWoman, AgeGroup::span(0, 5)),
        of_all_ages(col!("itfr"), INDEX, Step::Itfr),
        of_all_ages(col!("xtfr"), INDEX, Step::Xtfr),
        of_all_ages(col!("implied_tfr"), INDEX, Step::ImpliedFertility),
    ];
    by_region_and_year(
        projection,
        pairs(regions, &[projection.base.year]),
        col!("year"),
        figures,
        |projection, id, _| {
            let [ratio, implied, extended] = projection.quick_fertility(id);
            row![ratio, implied, extended, projection.implied_fertility(id)]
        },
    )
}

/// One table of each scenario, with its name in a last column if there are several. Only the scenario at `traced` has
/// its working.
pub fn of_scenarios(
    scenarios: &[(String, Arc<Projection>)],
    traced: usize,
    table: impl Fn(&Arc<Projection>) -> Grid,
) -> Grid {
    if let [(_, only)] = scenarios {
        return table(only);
    }
    let grids: Vec<Grid> = scenarios.iter().map(|(_, projection)| table(projection)).collect();
    let (before, with_working) = (grids.iter().take(traced).map(Grid::len).sum::<usize>(), grids.get(traced).cloned());
    let named = grids.into_iter().zip(scenarios).map(|(grid, (name, _))| {
        let (name, columns) =
            (name.clone(), [grid.columns.clone(), vec![Column::new(col!("scenario"), LABEL)]].concat());
        Grid::lazy(columns, grid.len(), move |at| [grid.row(at), vec![Value::text(&name)]].concat())
    });
    Grid::stacked(named.collect())
        .explained(move |at, column| with_working.as_ref()?.key(at.checked_sub(before)?, column))
}

/// Each region's errors, beside those of naive growth.
pub fn errors(backtest: &Backtest) -> Grid {
    let cells = |tested: &Tested| {
        let [own, naive] = tested.errors();
        let band =
            tested.is_in_band.map(|is_in| if is_in { term!("band", "inside") } else { term!("band", "outside") });
        row![
            region(&backtest.data, tested.region),
            Value::text(backtest.year),
            tested.projected.iter().sum::<f64>(),
            tested.counted.iter().sum::<f64>(),
            100.0 * own.total,
            100.0 * own.by_age,
            100.0 * naive.total,
            100.0 * naive.by_age,
            band.map(Value::Term)
        ]
    };
    let columns = [
        (col!("region"), LABEL),
        (col!("year"), LABEL),
        (col!("projected"), PEOPLE),
        (col!("census"), PEOPLE),
        (col!("error_percent"), Format::Signed(1)),
        (col!("age_error_percent"), Format::Fixed(1)),
        (col!("naive_error_percent"), Format::Signed(1)),
        (col!("naive_age_error_percent"), Format::Fixed(1)),
        (col!("band"), LABEL),
    ];
    Grid::new(&columns, backtest.regions.iter().map(cells).collect())
}

/// Every sex and age of the census, the projection and naive growth.
pub fn errors_by_age(backtest: &Backtest, regions: &[Tested]) -> Grid {
    let mut rows = Vec::new();
    for tested in regions {
        let cells = SEXES.into_iter().flat_map(|sex| backtest.ages.iter().map(move |age| (sex, *age)));
        for (at, (sex, age)) in cells.enumerate() {
            let whose = row![region(&backtest.data, tested.region), Value::text(backtest.year), sex, age];
            rows.push([whose, row![tested.projected[at], tested.counted[at], tested.naive[at]]].concat());
        }
    }
    let labels = [col!("region"), col!("year"), col!("sex"), col!("age")].map(|name| (name, LABEL));
    let figures = [col!("projected"), col!("census"), col!("naive")].map(|name| (name, PEOPLE));
    Grid::new(&[&labels[..], &figures].concat(), rows)
}
