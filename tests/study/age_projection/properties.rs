//! Invariants, on seeded random censuses with empty cells, sexes and regions.

use saldo::methods::Choice;
use saldo::model::RegionId;
use saldo::study::Survival;
use saldo::study::age_projection::Migration;

use super::*;

fn random_study(seed: u64, model: Model) -> Study {
    let mut roll = invented::dice(seed);
    let (regions, apart) = (2 + (4.0 * roll()) as usize, 2 + (14.0 * roll()) as i32);
    let mut census = String::from("region,date,sex,age,population\n");
    let mut flows = String::from("origin,destination,migrants\n");
    for region in 0..regions {
        for date in ["2000-02-14".to_owned(), format!("{}-03-20", 2000 + apart)] {
            for sex in ["male", "female"] {
                let size = if region > 0 && roll() < 0.2 { 0.0 } else { 10f64.powf(4.0 * roll()) + 3.0 };
                for age in invented::ages() {
                    let people = if roll() < 0.15 { 0.0 } else { (size * roll()).round() };
                    census += &format!("Lugar {region},{date},{sex},{age},{people}\n");
                }
            }
        }
        flows
            .extend((0..regions).map(|to| format!("Lugar {region},Lugar {to},{}\n", (500.0 * roll().powi(3)).round())));
    }
    let mut study = Study::default();
    study.add(Input::read("census.csv", census.as_bytes()).unwrap()).unwrap();
    study.add(Input::read("flows.csv", flows.as_bytes()).unwrap()).unwrap();
    study.settings.mortality.survival = Survival::Model;
    let settings = &mut study.settings.age_projection;
    (settings.model, settings.years) = (model, 1 + (99.0 * roll()) as u16);
    settings.scenarios[0].migration = Migration::ALL[(3.0 * roll()) as usize];
    settings.scenarios[0].migration_scale = 3.0 * roll();
    study
}

#[test]
fn no_cell_is_negative_or_undefined() {
    for (seed, model) in (0..40).flat_map(|seed| Model::ALL.iter().map(move |model| (seed, *model))) {
        let projection = projection_of(&random_study(seed, model));
        for region in projection.base.shown_regions().into_iter().chain([RegionId::ALL]) {
            for year in projection.every(7) {
                let (pyramid, total) = (projection.pyramid(region, year), projection.total(region, year));
                let cells = [pyramid.side(0, 0), pyramid.side(0, 1)].concat();
                assert!(
                    cells.iter().all(|people| people.is_finite() && *people >= 0.0),
                    "{seed} {model:?} {year}: {cells:?}"
                );
                assert!(
                    projection
                        .band(region, year, total)
                        .is_none_or(|[low, high]| low <= total && total <= high && high.is_finite())
                );
            }
        }
    }
}

#[test]
fn moves_between_regions_leave_the_whole_s_cohorts_as_they_are() {
    for (seed, model) in (0..25).flat_map(|seed| [Model::CohortChange, Model::Multiregional].map(|model| (seed, model)))
    {
        let mut study = random_study(seed, model);
        study.settings.age_projection.years = 10;
        study.settings.age_projection.scenarios[0].migration_scale = 0.7;
        let open = projection_of(&study);
        study.settings.age_projection.scenarios[0].migration = Migration::None;
        let [moved, stayed] = [open, projection_of(&study)].map(|own| own.pyramid(RegionId::ALL, own.last_year()));
        for (one, other) in moved.side(0, 1).iter().zip(stayed.side(0, 1)).skip(2) {
            assert_near(*one, *other, close(*other));
        }
    }
}

#[test]
fn a_closed_population_changes_only_by_its_births_and_deaths() {
    for seed in 0..25 {
        let mut study = random_study(seed, Model::Components);
        study.settings.age_projection.scenarios[0].migration = Migration::None;
        let projection = projection_of(&study);
        for year in projection.ends_of_steps() {
            let [births, deaths, net] = projection.balance(RegionId::ALL, year).unwrap();
            let [before, after] = [year - 5, year].map(|year| projection.total(RegionId::ALL, year));
            assert_near(net, 0.0, close(after));
            assert_near(before + births - deaths, after, close(after));
        }
    }
}
