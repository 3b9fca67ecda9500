//! Populations and their quality.

use std::sync::Arc;

use super::{INDEX, LABEL, PEOPLE, region, row};
use crate::atlas::Figures;
use crate::methods::Choice;
use crate::methods::quality::{self as indices, Index};
use crate::model::{AgeGroup, ByAge, Notice, RegionId, Scope, Sex, Step, Term, Worded};
use crate::study::Corrections;
use crate::study::data::Data;
use crate::study::quality::{self, Ranges};
use crate::tables::grid::{Format, Grid, Value};

fn whose(data: &Data, scope: Scope) -> Vec<Value> {
    let first = data.parts(scope.region).next().and_then(|part| data.count::<f64>(Scope { region: part, ..scope }));
    let date = first.map_or_else(|| scope.year.unwrap_or_default().to_string(), |count| count.when.to_string());
    row![region(data, scope.region), Value::Text(date), scope.sex]
}

fn with_whose(columns: &[(Term, Format)], rows: Vec<Vec<Value>>) -> Grid {
    Grid::new(&[&[(col!("region"), LABEL), (col!("date"), LABEL), (col!("sex"), LABEL)], columns].concat(), rows)
}

/// Counts as a tidy population table.
pub fn population(data: &Data, counts: &[(Scope, ByAge)]) -> Grid {
    let rows = counts.iter().flat_map(|(scope, counts)| {
        let whose = whose(data, *scope);
        counts.iter().map(move |(age, people)| [whose.clone(), row![age, people]].concat())
    });
    with_whose(&[(col!("age"), LABEL), (col!("population"), PEOPLE)], rows.collect())
}

/// A country's populations in the atlas, as a tidy population table.
pub fn atlas(name: &str, figures: &Figures) -> Grid {
    let mut rows = Vec::new();
    for snapshot in &figures.snapshots {
        for sex in [Sex::Male, Sex::Female] {
            let whose = row![Value::text(name), Value::text(snapshot.year), sex];
            rows.extend(snapshot.people(sex).iter().map(|(age, people)| [whose.clone(), row![age, people]].concat()));
        }
    }
    with_whose(&[(col!("age"), LABEL), (col!("population"), PEOPLE)], rows)
}

/// One region's censuses through each correction, in five-year groups.
pub fn corrections(data: &Data, scopes: &[Scope], corrections: &Corrections) -> Result<Grid, Notice> {
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for &scope in scopes {
        let (stages, whose) = (data.stages::<f64>(scope, corrections)?, whose(data, scope));
        for (at, (age, corrected)) in stages.corrected.iter().enumerate() {
            let counted =
                stages.count.by_age.iter().filter(|(own, _)| age.contains(*own)).map(|(_, people)| people).sum::<f64>();
            rows.push([whose.clone(), row![age, counted, stages.grouped.values()[at], corrected]].concat());
            keys.push((scope, age, stages.count.by_age.get(age).is_some()));
        }
        rows.push(
            [whose, row![Value::Term(term!("age", "unknown")), stages.count.unknown, Value::Empty, Value::Empty]]
                .concat(),
        );
        keys.push((scope, AgeGroup::ALL, true));
    }
    let columns = [
        (col!("age"), LABEL),
        (col!("counted"), PEOPLE),
        (col!("prorated"), Format::Fixed(1)),
        (col!("corrected"), Format::Fixed(1)),
    ];
    Ok(with_whose(&columns, rows).explained(move |row, column| {
        let &(scope, age, as_in_file) = keys.get(row)?;
        let step = match column {
            "counted" if age == AgeGroup::ALL => Step::Unknown,
            "counted" if as_in_file => Step::Counted,
            "counted" => Step::CountedGroup,
            "prorated" => Step::Grouped,
            "corrected" => Step::Corrected,
            _ => return None,
        };
        Some(scope.key(step, age))
    }))
}

fn grade(index: Index, value: f64) -> Value {
    index.grade_term(value).map(|(grade, _)| Value::Term(grade)).into()
}

/// One row for each index.
pub fn quality(data: &Data, scopes: &[Scope], ranges: &Ranges) -> Grid {
    let (mut rows, mut keys) = (Vec::new(), Vec::new());
    for &scope in scopes {
        for found in quality::indices::<f64>(data, scope, ranges) {
            let (first, last) = (usize::from(*found.ages.start()), usize::from(*found.ages.end()));
            let cells =
                row![Value::Term(found.index.term()), first, last, found.value, grade(found.index, found.value)];
            rows.push([whose(data, scope), cells].concat());
            keys.push(found.key);
        }
    }
    let columns = [
        (col!("index"), LABEL),
        (col!("age_min"), PEOPLE),
        (col!("age_max"), PEOPLE),
        (col!("value"), INDEX),
        (col!("grade"), LABEL),
    ];
    with_whose(&columns, rows).explained(move |row, column| keys.get(row).copied().filter(|_| column == "value"))
}

/// One row for each region and census, with the main indices side by side.
pub fn quality_by_region(data: Arc<Data>, years: Vec<i16>, sex: Sex, single_ages: bool) -> Grid {
    const SHOWN: [(Index, Step); 4] = [
        (Index::Whipple, Step::Whipple),
        (Index::Myers180, Step::Myers180),
        (Index::Bachi, Step::Bachi),
        (Index::Un, Step::Un),
    ];
    let scopes = data.units().iter().flat_map(|region| years.iter().map(move |year| Scope::year(*region, sex, *year)));
    let scopes: Arc<[Scope]> = scopes.filter(|scope| data.has_census(*scope)).collect();
    let shown = &SHOWN[if single_ages { 0 } else { 3 }..];
    let mut columns = vec![(col!("region"), LABEL), (col!("year"), LABEL), (col!("unknown_share"), Format::Percent(2))];
    columns.extend(shown.iter().map(|(index, _)| (index.term(), INDEX)));
    columns.push((col!("grade"), LABEL));
    let scope_of = |scope: Scope, index| if index == Index::Un { Scope { sex: Sex::Both, ..scope } } else { scope };
    let keys = scopes.clone();
    Grid::lazy(Grid::columns(&columns), scopes.len(), move |at| {
        let scope = scopes[at];
        let mut found = quality::indices::<f64>(&data, scope, &Ranges::default());
        found.extend(
            (sex != Sex::Both)
                .then(|| quality::indices::<f64>(&data, scope_of(scope, Index::Un), &Ranges::default()))
                .into_iter()
                .flatten(),
        );
        let value = |index| found.iter().find(|own| own.index == index).map(|own| own.value);
        let unknown = data.count::<f64>(scope).map(|count| count.unknown / count.total());
        let mut cells = row![region(&data, scope.region), Value::text(scope.year.unwrap_or_default()), unknown];
        cells.extend(shown.iter().map(|(index, _)| Value::from(value(*index))));
        cells.push(value(Index::Un).map(|value| grade(Index::Un, value)).into());
        cells
    })
    .explained(move |row, column| {
        let (index, step) = shown.iter().find(|(index, _)| index.name() == column)?;
        Some(scope_of(*keys.get(row)?, *index).key(*step, AgeGroup::ALL))
    })
}

/// The percentage of people at each final digit.
pub fn digits(data: &Data, scopes: &[Scope], ranges: &Ranges) -> Grid {
    let rows = scopes.iter().flat_map(|&scope| {
        let found = quality::indices::<f64>(data, scope, ranges);
        let [myers, bachi] = [Index::Myers, Index::Bachi]
            .map(|index| found.iter().find(|own| own.index == index).map_or(Vec::new(), |own| own.digits.clone()));
        (0..myers.len())
            .map(move |digit| [whose(data, scope), row![digit, myers[digit], bachi.get(digit).copied()]].concat())
    });
    with_whose(
        &[(col!("digit"), PEOPLE), (col!("myers_percent"), INDEX), (col!("bachi_percent"), INDEX)],
        rows.collect(),
    )
}

/// Age ratios and sex ratios by five-year group.
pub fn ratios(data: &Data, scopes: &[Scope]) -> Grid {
    let mut censuses: Vec<Scope> = scopes.iter().map(|scope| Scope { sex: Sex::Both, ..*scope }).collect();
    censuses.dedup();
    let mut rows = Vec::new();
    for scope in censuses {
        let groups = Sex::ALL.map(|sex| quality::counted_groups::<f64>(data, Scope { sex, ..scope }));
        let [men, women, both] = groups.each_ref().map(|own| own.as_ref().map_or(Vec::new(), indices::age_ratios));
        let sexes = groups[0].as_ref().zip(groups[1].as_ref());
        let sexes = sexes.map_or(Vec::new(), |(men, women)| indices::sex_ratios(men, women));
        let Some(ages) = groups.iter().rev().flatten().next().map(|own| own.ages()) else { continue };
        for &age in ages.iter() {
            let at = |ratios: &[(AgeGroup, Option<f64>)]| ratios.iter().find(|(own, _)| *own == age)?.1;
            rows.push([whose(data, scope), row![age, at(&men), at(&women), at(&sexes), at(&both)]].concat());
        }
    }
    let ratios = [col!("age_ratio_male"), col!("age_ratio_female"), col!("sex_ratio"), col!("age_ratio_both")]
        .map(|name| (name, INDEX));
    with_whose(&[&[(col!("age"), LABEL)], &ratios[..]].concat(), rows)
}

/// Mean age, broad groups and dependency, with unknown ages spread.
pub fn structure(data: &Data, scopes: &[Scope]) -> Grid {
    let cells = |&scope: &Scope| {
        let own = indices::structure(&data.count::<f64>(scope)?.prorated());
        let share = |group: usize| own.shares.map(|shares| shares[group]);
        Some(
            [whose(data, scope), row![own.total, own.mean_age, share(0), share(1), share(2), own.dependency_ratio]]
                .concat(),
        )
    };
    let (share, one) = (Format::Percent(1), Format::Fixed(1));
    let columns = [
        (col!("population"), PEOPLE),
        (col!("mean_age"), one),
        (col!("share_0_14"), share),
        (col!("share_15_64"), share),
        (col!("share_65_over"), share),
        (col!("dependency_ratio"), one),
    ];
    with_whose(&columns, scopes.iter().filter_map(cells).collect())
}

/// The units of a study, and all of them together if asked for.
pub fn regions(data: &Data, with_total: bool) -> Vec<RegionId> {
    data.units().iter().copied().chain(with_total.then_some(RegionId::ALL)).collect()
}
