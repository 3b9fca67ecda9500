//! Any table in its tidy form, which `import` reads back.

use std::collections::{HashMap, HashSet};

use super::grid::{Column, Format, Grid, Value};
use crate::model::{AgeGroup, Content, Kind, Measure, Role, Series, Sex, Table, Term, When, Worded};

/// What a file holds, as a table.
pub fn content(content: &Content) -> Grid {
    match content {
        Content::Table(table) => grid(table),
        Content::Zones(zones) => {
            let rows = zones.iter().map(|(region, zone)| vec![Value::text(region), Value::text(zone)]);
            Grid::new(&[(col!("region"), Format::Label), (col!("zone"), Format::Label)], rows.collect())
        }
        Content::Map(shapes) => {
            let rows = shapes.iter().map(|shape| {
                let points: usize = shape.rings.iter().map(Vec::len).sum();
                vec![Value::text(&shape.region.name), code(shape.region.code.as_ref()), points.into()]
            });
            Grid::new(
                &[(col!("region"), Format::Label), (col!("code"), Format::Label), (col!("points"), Format::Fixed(0))],
                rows.collect(),
            )
        }
    }
}

/// One row for each region, time, sex and age, and one column for each measure. Totals are left out.
pub fn grid(table: &Table) -> Grid {
    let groups = groups(table);
    let measures: Vec<Measure> = ORDER.iter().copied().filter(|measure| table.of(*measure).next().is_some()).collect();
    let labels = labels(table);
    let mut columns: Vec<Column> = labels.iter().map(|label| Column::new(label.term(table), Format::Label)).collect();
    let is_whole =
        |measure| table.of(measure).flat_map(|series| series.values.values()).all(|value| value.fract() == 0.0);
    let format = |measure| if is_whole(measure) { Format::Fixed(0) } else { Format::Significant(6) };
    columns.extend(measures.iter().map(|measure| Column::new(measure.term(), format(*measure))));
    let length = groups.last().map_or(0, |group| group.first_row + group.rows());
    let table = table.clone();
    Grid::lazy(columns, length, move |row| {
        let group = &groups[groups.partition_point(|group| group.first_row <= row) - 1];
        let age = group.ages.get(row - group.first_row).copied();
        let members = || group.members.iter().map(|at| &table.series[*at]);
        let figure = |measure: &Measure| {
            let series = members().find(|series| series.measure == *measure);
            Value::from(series.and_then(|series| age.map_or(Some(series.unknown), |age| series.values.get(age))))
        };
        let first = &table.series[group.members[0]];
        labels.iter().map(|label| label.value(&table, first, age)).chain(measures.iter().map(figure)).collect()
    })
}

const ORDER: [Measure; 21] = {
    use Measure::*;
    [
        Population,
        Births,
        Deaths,
        InfantDeaths,
        DeathRate,
        Separation,
        DeathProbability,
        Survivors,
        YearsLived,
        SurvivalRatio,
        Rate,
        Migrants,
        Exposure,
        InMigrants,
        OutMigrants,
        NaturalRate,
        InternationalRate,
        Immigrants,
        Emigrants,
        TotalFertility,
        FertilityRate,
    ]
};

/// The series that share their labels.
struct Group {
    members: Vec<usize>,
    ages: std::sync::Arc<[AgeGroup]>,
    has_unknown: bool,
    first_row: usize,
}

impl Group {
    fn rows(&self) -> usize {
        self.ages.len() + usize::from(self.has_unknown)
    }
}

fn groups(table: &Table) -> Vec<Group> {
    let labels = |series: &Series, sex| (series.region, series.origin, series.when, sex);
    // Rates and life tables for both sexes are no sum of the two, so they stay.
    let both_is_sum =
        !matches!(table.kind, Kind::LifeTable | Kind::SurvivalRatios | Kind::Schedule | Kind::SeparationFactors);
    let has_both = table.series.iter().any(|series| series.sex == Sex::Both);
    let present: HashSet<_> =
        table.series.iter().filter(|_| both_is_sum && has_both).map(|series| labels(series, series.sex)).collect();
    let is_sum = |series: &Series| {
        let are_apart = || [Sex::Male, Sex::Female].iter().all(|sex| present.contains(&labels(series, *sex)));
        table.region(series).role == Role::Aggregate || (series.sex == Sex::Both && are_apart())
    };
    let mut positions = HashMap::new();
    let mut groups: Vec<Group> = Vec::new();
    for (at, series) in table.series.iter().enumerate().filter(|(_, series)| !is_sum(series)) {
        let position = *positions.entry(labels(series, series.sex)).or_insert(groups.len());
        if position == groups.len() {
            groups.push(Group {
                members: Vec::new(),
                ages: series.values.ages().clone(),
                has_unknown: false,
                first_row: 0,
            });
        }
        let group = &mut groups[position];
        group.members.push(at);
        group.has_unknown |= series.unknown != 0.0 || series.cells.len() > series.values.ages().len();
        if group.ages != *series.values.ages() {
            let ages: std::collections::BTreeSet<AgeGroup> =
                group.ages.iter().chain(series.values.ages().iter()).copied().collect();
            group.ages = ages.into_iter().collect();
        }
    }
    let mut row = 0;
    for group in &mut groups {
        group.first_row = row;
        row += group.rows();
    }
    groups
}

#[derive(Clone, Copy)]
enum Label {
    Origin,
    OriginCode,
    Region,
    Code,
    When,
    Sex,
    Age,
}

fn labels(table: &Table) -> Vec<Label> {
    let any = |test: &dyn Fn(&Series) -> bool| table.series.iter().any(test);
    let is_flows = table.kind == Kind::Flows;
    let has_codes = table.regions.iter().any(|region| region.code.is_some() && region.role != Role::Aggregate);
    let wanted = [
        (Label::Origin, is_flows),
        (Label::OriginCode, is_flows && has_codes),
        (Label::Region, true),
        (Label::Code, has_codes),
        (
            Label::When,
            any(&|series| series.when != When::Any)
                || matches!(table.kind, Kind::LifeTable | Kind::SurvivalRatios | Kind::Schedule),
        ),
        (
            Label::Sex,
            !matches!(table.kind, Kind::Components | Kind::Fertility) || any(&|series| series.sex != Sex::Both),
        ),
        (Label::Age, any(&|series| series.values.ages()[..] != [AgeGroup::ALL] || series.unknown != 0.0)),
    ];
    wanted.into_iter().filter(|(_, is_wanted)| *is_wanted).map(|(label, _)| label).collect()
}

impl Label {
    fn term(self, table: &Table) -> Term {
        match (self, table.kind) {
            (Self::Origin, _) => col!("origin"),
            (Self::OriginCode, _) => col!("origin_code"),
            (Self::Region, Kind::Flows) => col!("destination"),
            (Self::Region, _) => col!("region"),
            (Self::Code, Kind::Flows) => col!("destination_code"),
            (Self::Code, _) => col!("code"),
            (Self::When, Kind::Population | Kind::LifeTable) => col!("date"),
            (Self::When, Kind::SurvivalRatios | Kind::Schedule | Kind::Flows | Kind::MigrantsByAge) => col!("period"),
            (Self::When, _) => col!("year"),
            (Self::Sex, _) => col!("sex"),
            (Self::Age, _) => col!("age"),
        }
    }

    fn value(self, table: &Table, series: &Series, age: Option<AgeGroup>) -> Value {
        let origin = || series.origin.map(|origin| &table.regions[origin as usize]);
        match (self, age) {
            (Self::Origin, _) => origin().map_or(Value::Empty, |origin| Value::Text(origin.name.clone())),
            (Self::OriginCode, _) => code(origin().and_then(|origin| origin.code.as_ref())),
            (Self::Region, _) => Value::Text(table.region(series).name.clone()),
            (Self::Code, _) => code(table.region(series).code.as_ref()),
            (Self::When, _) => Value::text(series.when),
            (Self::Sex, _) => series.sex.into(),
            (Self::Age, Some(days)) if table.kind == Kind::InfantDeaths && !days.is_open() => {
                Value::Text(format!("{days} days"))
            }
            (Self::Age, Some(age)) => age.into(),
            (Self::Age, None) => Value::Term(term!("age", "unknown")),
        }
    }
}

fn code(code: Option<&String>) -> Value {
    code.map_or(Value::Empty, |code| Value::Text(code.clone()))
}
