//! Matching regions across files, references and zones.

use crate::common::{run, scratch, shared};
use crate::invented::{census, census_text};
use crate::*;

fn names(rows: &[Row]) -> Vec<String> {
    keep(rows, &[("sex", "both")]).iter().map(|row| row.text("region").to_owned()).collect()
}

#[test]
fn names_match_without_case_or_accents_and_by_known_aliases() {
    let first = census(
        "2010.csv",
        &[
            ("Distrito Federal", "2010", 5000.0),
            ("Michoacán de Ocampo", "2010", 3000.0),
            ("Nuevo León", "2010", 3000.0),
        ],
    );
    let second = census(
        "2020.csv",
        &[("NUEVO LEON", "2020", 3500.0), ("Ciudad de México", "2020", 5000.0), ("Michoacan", "2020", 3000.0)],
    );
    assert_eq!(
        names(&command("classify", &[&first, &second], "")),
        ["Distrito Federal", "Michoacán de Ocampo", "Nuevo León"]
    );
}

#[test]
fn brazil_is_the_reference_of_its_states_but_not_of_other_countries() {
    let beside = |other| {
        let counts =
            [("Brazil", "2010", 9e4), ("Brazil", "2020", 9e4), (other, "2010", 3000.0), (other, "2020", 3300.0)];
        names(&command("classify", &[&census("census.csv", &counts)], ""))
    };
    assert_eq!(beside("Paraíba"), ["Paraíba"]);
    assert_eq!(beside("Uruguay"), ["Brazil", "Uruguay"]);
}

#[test]
fn namesakes_stay_apart_and_codes_outlive_names() {
    let coded = |name, rows: &[(&str, &str, &str, f64)]| {
        let lines = rows.iter().flat_map(|(code, region, date, size)| {
            census_text(&[(region, date, *size)])
                .lines()
                .skip(1)
                .map(|line| format!("{code},{line}\n"))
                .collect::<Vec<_>>()
        });
        scratch(name, format!("code,region,date,sex,age,population\n{}", lines.collect::<String>()))
    };
    let first = coded(
        "2010.csv",
        &[
            ("09014", "Benito Juárez", "2010", 5000.0),
            ("23005", "Benito Juárez", "2010", 3000.0),
            ("20001", "Viejo", "2010", 900.0),
        ],
    );
    let second = coded(
        "2020.csv",
        &[
            ("23005", "Benito Juárez", "2020", 4500.0),
            ("20001", "Nuevo", "2020", 900.0),
            ("9014", "Benito Juárez", "2020", 4000.0),
        ],
    );
    let totals = keep(&command("classify", &[&first, &second], ""), &[("sex", "both")]);
    assert_eq!(names(&totals), ["Benito Juárez (09014)", "Benito Juárez (23005)", "Viejo"]);
    assert!(totals[0].number("net_migrants") < 0.0 && totals[1].number("net_migrants") > 0.0);
}

#[test]
fn a_region_in_one_census_is_reported_and_can_be_merged() {
    let file = census(
        "census.csv",
        &[
            ("Solidaridad", "2010", 5000.0),
            ("Cozumel", "2010", 2000.0),
            ("Solidaridad", "2020", 4000.0),
            ("Tulum", "2020", 1000.0),
            ("Cozumel", "2020", 2000.0),
        ],
    );
    let said = run(&["net", &file]).stderr;
    assert!(
        said.contains("census.csv, line 104")
            && said.contains("left out of the results: Tulum. Correct the name, or merge"),
        "{said}"
    );

    let zones = scratch("zones.csv", "region,zone\nTulum,Solidaridad\n");
    assert!(!run(&["net", &file, &zones]).stderr.contains("left out"));
    let cohorts =
        keep(&command("net", &[&file, &zones], "--smooth none"), &[("region", "Solidaridad"), ("sex", "male")]);
    assert_eq!((cohorts[0].number("start"), cohorts[0].number("end")), (5000.0, 4050.0));
}

#[test]
fn a_file_without_a_region_is_the_reference_of_one_with_a_region() {
    let country =
        census_text(&[("", "2010", 100_000.0), ("", "2020", 110_000.0)]).replace("region,", "").replace("\"\",", "");
    let state = census("state.csv", &[("Norte", "2010", 5000.0), ("Norte", "2020", 6000.0)]);
    let cohorts = command("net", &[&state, &scratch("country.csv", country)], "--smooth none");
    assert!(cohorts.iter().all(|row| row.text("region") == "Norte"));
    assert_near(cohorts[0].number("net_migrants"), 4860.0 - 5000.0 * 89_100.0 / 100_000.0, 1e-9);
}

#[test]
fn a_name_that_is_a_formula_stays_text_and_reads_back() {
    let hostile = ["=1+1", "<img src=x onerror=alert(1)>", "@SUM(A1)"];
    let file = census(
        "census.csv",
        &hostile.iter().flat_map(|name| [(*name, "2010", 5000.0), (*name, "2020", 5100.0)]).collect::<Vec<_>>(),
    );
    assert_eq!(names(&command("classify", &[&file], "")), ["'=1+1", hostile[1], "'@SUM(A1)"]);
    let written = scratch("smoothed.csv", run(&["smooth", &file]).stdout);
    assert_eq!(names(&command("classify", &[&written], "")), names(&command("classify", &[&file], "")));

    let report = scratch("report.html", "");
    command("save", &[&file, "--output", &report, "--show", hostile[1], "--title", "</title><script>"], "");
    let html = std::fs::read_to_string(report).unwrap();
    assert!(!html.contains("<img") && !html.contains("<script") && html.contains("&lt;img src=x"));
}

#[test]
#[ignore = "needs ../shared"]
fn each_pair_of_real_files_gives_its_regions() {
    let pairs: [(&[&str], &str, usize); 4] = [
        (&["inegi_Poblacion_01_1990-2020.xlsx"], "--from 2010 --to 2020", 32),
        (&["inegi_consulta_guanajuato_2010.xlsx", "inegi_consulta_guanajuato_2020.xlsx"], "--e0 72,77", 1),
        (&["sidra_tabela1378_paraiba_2010.xlsx", "sidra_tabela9514_paraiba_2022.xlsx"], "", 223),
        (&["salud_conapo_municipios_2000.xls", "salud_conapo_municipios_2010.xls"], "", 2454),
    ];
    for (files, flags, regions) in pairs {
        let files: Vec<String> = files.iter().map(|file| shared(&format!("real-files/{file}"))).collect();
        let totals = keep(
            &command("classify", &files.iter().map(String::as_str).collect::<Vec<_>>(), flags),
            &[("sex", "both")],
        );
        assert_eq!(names(&totals).into_iter().collect::<std::collections::BTreeSet<_>>().len(), regions);
        assert!(regions == 1 || sum(&totals, "net_migrants").abs() < 1e-3, "{files:?}");
    }
}
