//! Each explanation's numbers give the value that it explains, and lead back to the files.

use std::collections::BTreeSet;
use std::sync::Arc;

use saldo::export::formulas::MathMl;
use saldo::methods::Choice;
use saldo::methods::smoothing::Smoothing;
use saldo::model::working::Formula;
use saldo::model::{AgeGroup, Key, RegionId, Scope, Sex, Step};
use saldo::study::explain::Context;
use saldo::study::quality::{Ranges, censuses};
use saldo::study::samples::Sample;
use saldo::study::{Input, Recipe, Study, Survival, mortality};
use saldo::tables;
use saldo::tables::grid::{Grid, Value};
use saldo::{Language, Text};

use crate::*;

/// Checks every number of the study's tables for one region, and every number that those rest on.
/// Gives the steps met, and how many numbers were cells of files.
fn check(study: &Study) -> (BTreeSet<Step>, usize) {
    let data = study.data().unwrap();
    let estimate = data.periods().ok().map(|periods| Arc::new(study.net_migration(periods[0]).unwrap()));
    let given = mortality::with_life_tables(&data, &study.settings.mortality);
    let regions = [data.units()[0], RegionId::ALL];
    let scopes = censuses(&data, &regions);
    let mut grids = vec![
        tables::census::quality(&data, &scopes, &Ranges::default()),
        tables::census::corrections(&data, &scopes[..2.min(scopes.len())], &study.settings.corrections).unwrap(),
    ];
    if let Some(estimate) = &estimate {
        let scopes: Vec<Scope> =
            tables::net::scopes(estimate, true).into_iter().filter(|scope| regions.contains(&scope.region)).collect();
        grids.extend([
            tables::net::cohorts(estimate.clone(), scopes.clone(), None),
            tables::net::steps(estimate, &scopes).unwrap(),
            tables::area::rates(estimate, &regions),
        ]);
        grids.extend([
            tables::net::classes(estimate.clone(), scopes, None),
            tables::mortality::survival_ratios(estimate, &regions[..1]),
        ]);
    }
    if let Some(given) = &given {
        let ids = data.regions().flat_map(|region| given.tables_of(&data, region));
        let built = ids
            .map(|id| (id.scope(), String::new(), given.life_table(&data, id, &study.settings.mortality).unwrap().0));
        grids.push(tables::mortality::life_tables(&data, &built.collect::<Vec<_>>()));
    }
    let cells = |grid: &Grid| {
        let all = (0..grid.len()).flat_map(|row| {
            grid.row(row)
                .into_iter()
                .zip(&grid.columns)
                .map(move |(value, column)| (grid.key(row, &column.name), value))
        });
        all.filter_map(|cell| if let (Some(key), Value::Number(value)) = cell { Some((key, value)) } else { None })
            .collect::<Vec<_>>()
    };
    let mut pending: Vec<(Key, f64)> = grids.iter().flat_map(cells).collect();
    let context = Context {
        data: &data,
        corrections: &study.settings.corrections,
        mortality: &study.settings.mortality,
        estimate: estimate.as_deref(),
        given: given.as_ref(),
        projection: None,
    };
    let (mut seen, mut steps, mut read) = (BTreeSet::new(), BTreeSet::new(), 0);
    while let Some((key, value)) = pending.pop() {
        if !seen.insert(key) || (data.units().contains(&key.scope.region) && !regions.contains(&key.scope.region)) {
            continue;
        }
        let (shown, formula) = context.formula(key).unwrap_or_else(|| panic!("no working for {key:?}"));
        steps.extend([key.step, shown.step]);
        assert!(
            (formula.evaluate() - value).abs() <= 1e-9 * value.abs().max(1.0),
            "{key:?}: {} is not {value}",
            formula.evaluate()
        );
        read += usize::from(matches!(*formula, Formula::Read(_, source) if data.place(source).cell.is_some()));
        pending.extend(formula.operands());
    }
    (steps, read)
}

/// The national total, a reference, a repair, a guess, a kept area, a zone of two mortalities, and cohorts by single age.
fn studies_of_both_recipes() -> Vec<Study> {
    let study = |files: &[String], recipe, country: &str| {
        let mut study = Study::default();
        for path in files {
            study.add(Input::read(path, &std::fs::read(path).unwrap()).unwrap()).unwrap();
        }
        study.settings.recipe = recipe;
        study.settings.recommended.country = Some(country.to_owned());
        study
    };
    let rough = closed::rough_regions(6400.0);
    let mut studies: Vec<Study> = ["UY", "AR", "none", "each"]
        .map(|country| study(std::slice::from_ref(&rough), Recipe::Recommended, country))
        .into();
    let whole = studies[0].net_migration(studies[0].periods().unwrap()[0]).unwrap();
    studies.push(studies[0].only(whole.data(), whole.regions()[0], Some(&whole)));

    let split = closed::census("split.csv", &[closed::rows("Nuevo", 2020, 5, |_, _| 100.0)]);
    let tables = [("Alto,2010-2015,", 3.0), ("Alto,2015-2020,", 2.0), ("Bajo,2015,", 1.0)]
        .map(|(lead, excess)| closed::table_rows(lead, excess));
    let tables = common::scratch("tables.csv", format!("region,date,sex,age,lx,Lx\n{}", tables.concat()));
    let zones = common::scratch("zones.csv", "region,zone\nAlto,Valle\nBajo,Valle\n");
    let single = closed::census("single.csv", &[2010, 2022].map(|year| closed::rows("Isla", year, 1, |_, _| 1000.0)));
    for recipe in [Recipe::Textbook, Recipe::Recommended] {
        studies.push(study(&[rough.clone(), split.clone()], recipe, "UY"));
        studies.push(study(&[rough.clone(), tables.clone(), zones.clone()], recipe, "AR"));
        studies.push(study(&[single.clone(), closed::life_table()], recipe, "AR"));
    }
    let deaths = invented::ages().into_iter().map(|age| format!("2015,both,{age},900\n"));
    let deaths = common::scratch("deaths.csv", format!("year,sex,age,deaths\n{}", deaths.collect::<String>()));
    studies.push(study(&[rough, deaths], Recipe::Recommended, "AR"));
    let mut by_decades = study(&[single, closed::life_table()], Recipe::Textbook, "AR");
    by_decades.settings.corrections.smoothing = Smoothing::Strong;
    studies.push(by_decades);
    studies
}

#[test]
fn every_number_s_working_gives_that_number() {
    let mut studies: Vec<Study> = [Sample::Queretaro, Sample::Campeche, Sample::MexicoCity, Sample::Yucatan]
        .map(|sample| sample.open().unwrap())
        .into();
    let odd_interval = invented::census_text(&[
        ("Norte", "2010-06-12", 5000.0),
        ("Norte", "2022-08-01", 5600.0),
        ("Sur", "2010-06-12", 3000.0),
        ("Sur", "2022-08-01", 2700.0),
    ]);
    let mut invented = Study::default();
    invented.add(Input::read("census.csv", odd_interval.as_bytes()).unwrap()).unwrap();
    invented.settings.net.children = true;
    for &smoothing in Smoothing::ALL {
        invented.settings.corrections.smoothing = smoothing;
        invented.settings.mortality.survival =
            if smoothing == Smoothing::Arriaga { Survival::Model } else { Survival::Census };
        invented.settings.zones =
            if smoothing == Smoothing::Strong { vec![("Sur".to_owned(), "Zona".to_owned())] } else { Vec::new() };
        studies.push(invented.clone());
    }
    // Bachi's index needs single ages up to 77, which no sample has.
    let ages = (0..90).map(|age| format!("Norte,2020,both,{age},{}\n", 900 - 9 * age + 40 * i32::from(age % 5 == 0)));
    let single_ages = format!("region,date,sex,age,population\n{}Norte,2020,both,90+,70", ages.collect::<String>());
    studies.push(Study::default());
    studies.last_mut().unwrap().add(Input::read("single.csv", single_ages.as_bytes()).unwrap()).unwrap();
    studies.extend(studies_of_both_recipes());
    let mut met = BTreeSet::new();
    for study in studies {
        let (steps, read) = check(&study);
        assert!(read > 60);
        met.extend(steps);
    }
    // The tests of projections meet the others.
    assert_eq!(met, Step::ALL.iter().copied().filter(|step| !step.is_of_projection()).collect());
}

#[test]
fn a_formula_is_shown_with_symbols_and_with_its_numbers() {
    let study = Sample::Queretaro.open().unwrap();
    let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
    let context = Context {
        data: estimate.data(),
        corrections: &study.settings.corrections,
        mortality: &study.settings.mortality,
        estimate: Some(&estimate),
        given: None,
        projection: None,
    };
    let (key, formula) =
        context.formula(Scope::period(estimate.regions()[0], Sex::Male).key(Step::Net, AgeGroup::span(0, 5))).unwrap();
    let math = MathMl { of: key, text: Text::new(Language::English) };
    let words = |markup: String| {
        markup
            .split('<')
            .filter_map(|part| Some(part.split_once('>')?.1))
            .filter(|words| !words.is_empty())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(words(math.symbolic(&formula)), "F 0-4 = P′ 0-4 − V 0-4");
    assert_eq!(words(math.numeric(&formula)), "3,759.5424 − 3,591.236 = 168.30639");
}

#[test]
fn the_command_follows_a_number_back_to_its_cell() {
    let rows = command(
        "explain",
        &[QUERETARO[0], QUERETARO[1], "--show", "Amealco de Bonfil"],
        "--step rate --of male --age 0-4 --depth 12",
    );
    assert_near(
        rows[0].number("value"),
        reference("queretaro/expected/last-three-unchanged/expected-rates")[0].number("rate"),
        1e-9,
    );
    let cell = &keep(&rows, &[("cell", "population.csv, line 2, column 5")])[0];
    assert_eq!((cell.text("step"), cell.number("value")), ("counted", 3576.0));
}
