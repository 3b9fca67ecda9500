//! Links and study files: short, safe, and open for ever.

use saldo::methods::Choice;
use saldo::methods::smoothing::Smoothing;
use saldo::model::Sex;
use saldo::study::hand::Spot;
use saldo::study::samples::Sample;
use saldo::study::{Input, Study};

use crate::common::{assert_rows, scratch};
use crate::*;

/// A long address of a real host, with its `#study=`.
const ADDRESS: usize = 80;

fn dropped(folder: &str) -> Study {
    let mut paths: Vec<_> =
        std::fs::read_dir(format!("samples/{folder}")).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let mut study = Study::default();
    for path in paths {
        let name = path.file_name().unwrap().to_str().unwrap();
        study.add(Input::read(name, &std::fs::read(&path).unwrap()).unwrap()).unwrap();
    }
    study
}

#[test]
fn each_packed_sample_equals_its_csv_files() {
    for sample in Sample::ALL {
        let (packed, read) = (sample.open().unwrap(), dropped(sample.name()));
        assert_eq!(packed.inputs().len(), read.inputs().len());
        for input in read.inputs() {
            let own = packed.inputs().iter().find(|own| own.name() == input.name()).unwrap();
            assert!(own.content() == input.content(), "{sample:?} {}: run scripts/pack-samples", input.name());
        }
    }
}

#[test]
fn links_are_short() {
    assert!(dropped("queretaro").to_text().len() + ADDRESS <= 4000);
    let mut sample = Sample::Queretaro.open().unwrap();
    sample.settings.corrections.smoothing = Smoothing::Arriaga;
    sample.settings.net.forward_weight = 0.5;
    sample.settings.net.per_year = true;
    sample.selection.region = Some("San Juan del Río".to_owned());
    sample.selection.sex = Sex::Female;
    assert!(sample.to_text().len() + ADDRESS <= 300, "{}", sample.to_text().len());
    assert_eq!(Study::from_text(&sample.to_text()).unwrap(), sample);
}

#[test]
fn a_link_cut_anywhere_says_so() {
    let text = dropped("mexico-city").to_text();
    for length in 0..text.len() {
        assert_eq!(Study::from_text(&text[..length]).unwrap_err().code(), "study-cut-off", "at {length}");
    }
    assert!(Study::from_text(&format!("{}%20\n{}).", &text[..70], &text[70..])).is_ok());
}

#[test]
fn a_damaged_or_newer_study_says_so() {
    let file = dropped("campeche").to_file();
    let changed =
        |at: usize, byte: u8| Study::from_file(&[&file[..at], &[byte], &file[at + 1..]].concat()).unwrap_err();
    assert_eq!(changed(900, file[900] ^ 1).code(), "study-damaged");
    assert_eq!(changed(5, file[5] + 1).code(), "study-newer");
}

#[test]
fn a_link_that_inflates_past_its_limit_is_refused() {
    let mut study = Study::default();
    let filler = saldo::model::Content::Zones(vec![("a".repeat(65 << 20), String::new())]);
    study.add(Input::new("zones.csv", filler)).unwrap();
    assert_eq!(Study::from_text(&study.to_text()).unwrap_err().code(), "study-too-large");
}

#[test]
fn one_region_alone_keeps_its_results_and_fits_a_qr_code() {
    for files in [&QUERETARO[..1], &QUERETARO[..]] {
        let cut = scratch("one.saldo", "");
        command("save", &[files, &["--output", &cut, "--show", "Corregidora", "--only"]].concat(), "");
        let alone = command("net", &[&cut], "");
        assert_eq!(alone.len(), 48);
        assert_rows(
            &command("net", files, ""),
            &alone,
            &COHORT,
            &[("net_migrants", "net_migrants"), ("rate", "rate")],
            |_| 1e-9,
        );
        assert!(saldo::export::qr::path(&Study::from_file(&std::fs::read(cut).unwrap()).unwrap().to_text()).is_some());
    }
}

/// Later releases may add settings, but not change these.
fn assert_holds(now: &serde_json::Value, then: &serde_json::Value) {
    match then.as_object() {
        Some(fields) => fields.iter().for_each(|(name, value)| assert_holds(&now[name], value)),
        None => assert_eq!(now, then),
    }
}

/// These files are never made again: every release must open them as they are.
#[test]
fn studies_of_format_1_open_whole() {
    let study = Study::from_file(&std::fs::read("tests/frozen/v1.saldo").unwrap()).unwrap();
    let kinds: Vec<_> = study.inputs().iter().map(|input| input.kind().name).collect();
    assert_eq!(
        kinds,
        [
            "population",
            "life-table",
            "zones",
            "map",
            "flows",
            "schedule",
            "deaths",
            "births",
            "components",
            "population"
        ]
    );
    assert_eq!(
        (study.title.as_str(), study.note.as_str(), study.selection.region.as_deref()),
        ("Práctica 1", "¿Qué región atrae más?", Some("Corregidora"))
    );
    let values = ["start", "end", "net_migrants", "rate"].map(|column| (column, column));
    assert_rows(
        &command("net", &["tests/frozen/v1.saldo"], "--from 1990 --to 1995"),
        &common::read_csv("tests/frozen/v1-net.csv"),
        &COHORT,
        &values,
        |_| 1e-6,
    );

    let link =
        |name: &str| Study::from_text(&std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap()).unwrap();
    let total =
        |study: Study| study.net_migration(study.periods().unwrap()[0]).unwrap().net_migrants(None, Sex::Both).unwrap();
    assert_near(total(link("v1-link")), 40_069.845_627_561, 1e-6);
    let sample = link("v1-sample-link");
    let written: serde_json::Value =
        serde_json::from_slice(&std::fs::read("tests/frozen/v1-sample-link.json").unwrap()).unwrap();
    assert_holds(&serde_json::json!({ "settings": sample.settings, "selection": sample.selection }), &written);
    assert_near(total(sample), -308_659.0, 0.5);
}

#[test]
fn a_study_of_format_1_is_saved_again_whole() {
    let study = Study::from_file(&std::fs::read("tests/frozen/v1.saldo").unwrap()).unwrap();
    assert_eq!(Study::from_file(&study.to_file()).unwrap(), study);
}

/// These too are never made again.
#[test]
fn studies_of_format_2_open_whole() {
    let frozen = |name: &str| std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap();
    let study = Study::from_file(&std::fs::read("tests/frozen/v2.saldo").unwrap()).unwrap();
    assert_eq!(Study::from_text(&frozen("v2-link")).unwrap(), study);
    assert_eq!(Study::from_text(frozen("v2-autosave").splitn(3, '\n').nth(2).unwrap()).unwrap(), study);

    let [read, typed, _] = study.inputs() else { panic!("{} inputs", study.inputs().len()) };
    assert_eq!(read.parents(), [(0, 3), (1, 3), (3, 2)]);
    assert_eq!(read.bare_parents()[0].name, "Ribera");
    let lines = read.findings().account.iter();
    let account: Vec<_> =
        lines.map(|line| format!("{} {} {} {}", line.sheet, line.fate.name(), line.cells, line.ranges[0])).collect();
    assert_eq!(account, ["Censo used 144 B3:E38", "Censo checked 72 B39:E56", "Censo unexplained 2 H4:H5"]);
    let table = read.table().unwrap();
    let corrections: Vec<_> =
        read.hand().corrections.iter().map(|own| (own.original, own.spot.figure(table), own.is_sum)).collect();
    assert_eq!(corrections, [(4800.0, 4321.0, false), (10_600.0, 10_121.0, true)]);
    assert_eq!(read.hand().fixed, [Spot { series: 0, value: 0 }]);
    assert!(typed.hand().is_typed && !read.hand().is_typed);
    let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
    assert_near(estimate.net_migrants(Some("Norte"), Sex::Both).unwrap(), -5_626.934_554_21, 1e-6);
}

/// Nor are these. Their nets rest on the atlas, which must therefore stay as it is.
#[test]
fn studies_of_format_3_open_whole() {
    let frozen = |name: &str| std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap();
    let study = Study::from_file(&std::fs::read("tests/frozen/v3.saldo").unwrap()).unwrap();
    assert_eq!(Study::from_text(frozen("v3-autosave").splitn(3, '\n').nth(2).unwrap()).unwrap(), study);
    assert_eq!(study.inputs()[0].findings().country.map(|country| country.code()), Some("UY"));
    let chosen = serde_json::json!({ "recipe": "recommended", "recommended": { "counts": "register" }, "mortality": { "family": "west" } });
    assert_holds(&serde_json::json!(study.settings), &chosen);
    let one_region = Study::from_text(&frozen("v3-link")).unwrap();
    for (study, net) in [(study, 12_351.519_685_76), (one_region, 10_616.986_110_16)] {
        let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
        assert_near(estimate.net_migrants(Some("Alto"), Sex::Both).unwrap(), net, 1e-6);
        assert_near(estimate.margin(Some("Alto"), Sex::Both).unwrap(), 39_744.290_133_52, 1e-6);
    }
}

#[test]
fn a_study_of_format_3_keeps_its_source_lines() {
    let study = Study::from_file(&std::fs::read("tests/frozen/v3-sources.saldo").unwrap()).unwrap();
    let lines = study.inputs().iter().map(|input| study.source_of(input.name()));
    assert_eq!(lines.collect::<Vec<_>>(), [Some("INEGI: censos"), Some("A. Mina Valdés")]);
    let estimate = study.net_migration(study.periods().unwrap()[0]).unwrap();
    assert_near(estimate.net_migrants(None, Sex::Both).unwrap(), 40_069.845_627_56, 1e-6);
}

/// Nor are these: one parent's regions with a merger, regions summed to their parents, and two whole countries.
#[test]
fn studies_of_format_4_open_whole() {
    let frozen = |name: &str| std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap();
    let within = Study::from_file(&std::fs::read("tests/frozen/v4.saldo").unwrap()).unwrap();
    let summed = Study::from_text(&frozen("v4-link")).unwrap();
    let countries = Study::from_text(frozen("v4-autosave").splitn(3, '\n').nth(2).unwrap()).unwrap();
    assert_eq!((within.title.as_str(), within.selection.within.as_deref()), ("Práctica 4", Some("Sierra")));
    assert_eq!(within.settings.codes, [("01003".to_owned(), true)]);
    assert_eq!(summed.settings.codes, [("01003".to_owned(), false)]);
    assert_eq!(countries.countries().map(|(country, _)| country.code()).collect::<Vec<_>>(), ["PE", "BO"]);
    for (study, region, net) in [
        (within, "Minas + Nueva", -1_030.410_044_18),
        (summed, "Costa", 4_131.351_949_33),
        (countries, "Peru", 48_426.693_642_29),
    ] {
        let estimate = study.net_migration(*study.periods().unwrap().last().unwrap()).unwrap();
        assert_near(estimate.net_migrants(Some(region), Sex::Both).unwrap(), net, 1e-6);
    }
}

#[test]
fn studies_of_format_5_open_whole() {
    let frozen = |name: &str| std::fs::read_to_string(format!("tests/frozen/{name}.txt")).unwrap();
    let scenarios = Study::from_text(&frozen("v5-link")).unwrap();
    assert_eq!(Study::from_text(frozen("v5-autosave").splitn(3, '\n').nth(2).unwrap()).unwrap(), scenarios);
    assert_eq!((scenarios.selection.year, scenarios.selection.scenario), (Some(2035), 1));
    let saved = common::scratch("scenarios.saldo", scenarios.to_file());
    let whose = [("region", "Puerto"), ("year", "2032")];
    let totals = |file: &str, model: &str| {
        let rows = keep(&command("project", &[file], &format!("--model {model} --table totals")), &whose);
        rows.iter().map(|row| row.number("population").round()).collect::<Vec<_>>()
    };
    assert_eq!(totals(&saved, "components"), [228822.0, 197272.0]);
    assert_eq!(totals("tests/frozen/v5.saldo", "cohort-change"), [264615.0]);
}
