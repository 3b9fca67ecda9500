//! Each projected number's working gives that number, and leads back to the files.

use std::collections::BTreeSet;

use saldo::methods::Choice;
use saldo::model::working::Formula;
use saldo::model::{Key, RegionId, Step};
use saldo::study::explain::Context;
use saldo::tables::age_projection as tables;
use saldo::tables::grid::Value;

use super::*;

/// Follows the tables' numbers of the last year back. Gives the steps met.
fn check(study: &Study) -> BTreeSet<Step> {
    let projection = projection_of(study);
    let (regions, year) = ([projection.base.regions[0], RegionId::ALL], projection.last_year());
    let grids = [
        tables::cells(&projection, &regions, &[year]),
        tables::totals(&projection, &regions, &[year]),
        tables::growth(&projection, &tables::ranked(&projection, year), year),
        tables::balance(&projection, &regions),
        tables::fertility(&projection, &regions[..1]),
    ];
    let mut pending: Vec<(Key, f64)> = Vec::new();
    for (grid, row) in grids.iter().flat_map(|grid| (0..grid.len()).map(move |row| (grid, row))) {
        for (value, column) in grid.row(row).into_iter().zip(&grid.columns) {
            if let Value::Number(number) = value {
                pending.push((grid.key(row, &column.name).expect("every number has a working"), number));
            }
        }
    }
    let (corrections, mortality) = (&study.settings.corrections, &study.settings.mortality);
    let data = &projection.base.data;
    let context = Context { data, corrections, mortality, estimate: None, given: None, projection: Some(&projection) };
    let (mut seen, mut steps, mut read) = (BTreeSet::new(), BTreeSet::new(), 0);
    while let Some((key, value)) = pending.pop() {
        // The other regions are computed alike.
        if !seen.insert(key) || (!key.scope.region.is_sum() && key.scope.region != regions[0]) {
            continue;
        }
        let (shown, formula) = context.formula(key).unwrap_or_else(|| panic!("no working for {key:?}"));
        assert!((formula.evaluate() - value).abs() <= close(value), "{key:?}: {} is not {value}", formula.evaluate());
        assert!(formula.operands().iter().all(|(operand, _)| *operand != shown), "{key:?} rests on itself");
        steps.extend([key.step, shown.step]);
        read += usize::from(matches!(*formula, Formula::Read(..)));
        pending.extend(formula.operands());
    }
    assert!(read >= 30, "{read} cells of files");
    steps
}

#[test]
fn every_projected_number_s_working_gives_that_number() {
    let pair = |row: &Row| Some(row.key(&["origin", "destination"]).join(","));
    let flows = summed_flows("flows.csv", "origin,destination", pair);
    let alone = changed(CENSUSES, "alone.csv", |cells| (cells[0] == "Llano").then(|| cells.join(",")));
    let mut steps = BTreeSet::new();
    for &model in Model::ALL {
        let mut study = study_of(&[CENSUSES, LIFE_TABLE, &flows], model);
        study.settings.age_projection.years = 13;
        study.settings.age_projection.scenarios[0].totals = vec![(Some(2020), 250_000.0), (Some(2030), 280_000.0)];
        steps.extend(check(&study));
        if model.has_trends() {
            let mut study = study_of(&[&alone, LIFE_TABLE], model);
            (study.selection.period, study.settings.age_projection.years) = (None, 10);
            steps.extend(check(&study));
        }
    }
    let unmet: Vec<_> = Step::ALL.iter().filter(|step| step.is_of_projection() && !steps.contains(step)).collect();
    assert!(unmet.is_empty(), "{unmet:?}");
}

#[test]
fn the_command_explains_a_projected_number() {
    let whose = [("region", "Llano"), ("year", "2032"), ("sex", "female"), ("age", "20-24")];
    let printed = &keep(&project(&[CENSUSES], "--model cohort-change --from 2001"), &whose)[0];
    let rows =
        command("explain", &[CENSUSES], "--step projected --from 2001 --show Llano --of female --age 20-24 --in 2032");
    assert_eq!((rows[0].text("step"), rows[0].number("value")), ("stepped", printed.number("population")));
    assert!(rows.iter().any(|row| row.text("step") == "cohort-net"));
}
