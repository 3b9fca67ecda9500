//! Which outline is which region.

use saldo::study::{Input, Study};

use crate::common::{run, scratch, shared};
use crate::invented::{census, placed};
use crate::*;

/// Squares from west to east, each with an id and a name.
fn map(features: &[(&str, &str)]) -> String {
    let feature = |(at, (id, name)): (usize, &(&str, &str))| {
        let ring = [[at, 0], [at + 1, 0], [at + 1, 1], [at, 1], [at, 0]];
        serde_json::json!({ "type": "Feature", "id": id, "properties": { "name": name }, "geometry": { "type": "Polygon", "coordinates": [ring] } })
    };
    let features: Vec<_> = features.iter().enumerate().map(feature).collect();
    scratch("map.geojson", serde_json::json!({ "type": "FeatureCollection", "features": features }).to_string())
}

fn study(files: &[&str], flags: &str) -> Study {
    let saved = scratch("study.saldo", "");
    command("save", &[files, &["-o", &saved]].concat(), flags);
    Study::from_file(&std::fs::read(saved).unwrap()).unwrap()
}

/// The region of each outline, and the codes of the notices.
fn joined(study: &Study) -> (Vec<String>, Vec<String>) {
    let data = study.data().unwrap();
    let map = saldo::study::map::Map::of(&data, &study.settings.recommended);
    let regions = map.shapes.iter().map(|(_, region)| region.map_or("", |region| data.label(region)).to_owned());
    (regions.collect(), map.notices.iter().map(|notice| notice.code().to_owned()).collect())
}

fn coded(regions: &[(&str, &str)], columns: &str) -> String {
    let lines = regions.iter().enumerate().flat_map(|(at, (cells, name))| {
        [(*cells, *name, "2010", 3000.0), (*cells, *name, "2020", 3300.0 - 200.0 * at as f64)]
    });
    placed("census.csv", columns, &lines.collect::<Vec<_>>())
}

const FOUR: [(&str, &str); 4] = [("01", "Alfa"), ("02", "Beta"), ("03", "Gamma"), ("04", "Delta")];

#[test]
fn names_win_over_ids_with_a_warning() {
    let file = coded(&FOUR, "code");
    for ids in [["1", "2", "4", "3"], ["0", "1", "2", "3"]] {
        let map = map(&[0, 1, 2, 3].map(|at| (ids[at], FOUR[at].1)));
        assert_eq!(
            joined(&study(&[&file, &map], "")),
            (FOUR.map(|own| own.1.to_owned()).into(), vec!["map-ids-contradict".to_owned()])
        );
    }
}

#[test]
fn ids_that_agree_with_the_names_place_an_outline_of_another_spelling() {
    let map = map(&[("1", "Región de Alfa"), ("2", "BETA"), ("3", "Gamma"), ("4", "Dhelta")]);
    assert_eq!(
        joined(&study(&[&coded(&FOUR, "code"), &map], "")),
        (FOUR.map(|own| own.1.to_owned()).into(), Vec::new())
    );
}

#[test]
fn a_map_of_other_places_matches_nothing_and_the_report_says_so() {
    let (file, report) = (coded(&FOUR, "code"), scratch("report.html", ""));
    let said = run(&["save", &file, &map(&[("1", "Arden"), ("2", "Brill"), ("3", "Corr")]), "-o", &report]).stderr;
    let html = std::fs::read_to_string(report).unwrap();
    for text in [said, html] {
        assert!(text.contains("map.geojson: No outline matches a region") && text.contains("Arden, Brill, Corr"));
    }
}

#[test]
fn a_map_of_states_is_not_painted_with_municipalities_of_their_names() {
    let regions = [
        ("Costa", "Sierra"),
        ("Costa", "Puerto"),
        ("Sierra", "Cumbre"),
        ("Sierra", "Valle"),
        ("Llano", "Llano"),
        ("Llano", "Prado"),
    ];
    let file = coded(&regions, "state");
    let file = scratch("census.csv", std::fs::read_to_string(file).unwrap().replacen("region", "municipality", 1));
    let states = map(&[("a", "Costa"), ("b", "Sierra"), ("c", "Llano")]);
    assert_eq!(joined(&study(&[&file, &states], "")), (Vec::new(), vec!["map-of-parents".to_owned()]));
    assert_eq!(joined(&study(&[&file, &states], "--level parents")).0, ["Costa", "Sierra", "Llano"]);

    let municipalities = map(&regions.map(|(_, name)| (name, name)));
    assert_eq!(joined(&study(&[&file, &municipalities], "--within Costa")).0, ["Sierra, Costa", "Puerto"]);
    assert_eq!(joined(&study(&[&file, &municipalities], "--level parents")).0, regions.map(|(state, _)| state));
}

#[test]
fn a_countrys_states_get_its_map_unless_one_is_dropped() {
    let names = ["Artigas", "Salto", "Paysandu", "Departamento de Rivera"];
    let lines: Vec<_> = names.iter().flat_map(|name| [(*name, "2010", 5000.0), (*name, "2020", 5100.0)]).collect();
    let (file, flags) = (census("census.csv", &lines), "--recipe recommended --country UY");
    let (regions, notices) = joined(&study(&[&file], flags));
    assert_eq!((regions.len(), regions.iter().filter(|own| !own.is_empty()).count(), notices.len()), (19, 4, 0));
    assert_eq!(joined(&study(&[&file, &map(&[("a", "Salto"), ("b", "Artigas")])], flags)).0, ["Salto", "Artigas"]);
    assert!(joined(&study(&[&coded(&FOUR, "code")], flags)).0.is_empty());
}

#[test]
#[ignore = "needs ../shared"]
fn all_of_mexicos_states_are_on_its_map_and_none_of_its_municipalities() {
    let read = |names: &[&str]| {
        let mut study = Study::default();
        for name in names {
            study
                .add(Input::read(name, &std::fs::read(shared(&format!("real-files/{name}"))).unwrap()).unwrap())
                .unwrap();
        }
        study
    };
    let (regions, _) = joined(&read(&["inegi_Poblacion_01_1990-2020.xlsx"]));
    assert_eq!(regions.iter().filter(|own| !own.is_empty()).collect::<std::collections::BTreeSet<_>>().len(), 32);
    assert!(joined(&read(&["salud_conapo_municipios_2000.xls", "salud_conapo_municipios_2010.xls"])).0.is_empty());
}
