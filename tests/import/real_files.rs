//! Files as offices publish them.

use std::collections::{BTreeMap, BTreeSet};

use crate::common::{Row, assert_refused, read_csv, run, saldo, shared};

fn read(name: &str, flags: &[&str]) -> Vec<Row> {
    saldo(&[&["read", &shared(&format!("real-files/{name}"))], flags].concat())
}

fn sum(rows: &[Row], labels: &[(&str, &str)], column: &str) -> f64 {
    let rows: Vec<_> = rows.iter().filter(|row| labels.iter().all(|(name, text)| row.text(name) == *text)).collect();
    assert!(!rows.is_empty(), "no row for {labels:?}");
    rows.iter().map(|row| row.number(column)).sum()
}

fn ends(age: &str) -> Option<(u32, u32)> {
    match (age.strip_suffix('+'), age.split_once('-').unwrap_or((age, age))) {
        (Some(start), _) => Some((start.parse().ok()?, u32::MAX)),
        (None, (start, end)) => start.parse().ok().zip(end.parse().ok()),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_expected_fact_is_read_with_no_flag() {
    let mut files = BTreeMap::new();
    let facts = read_csv(shared("real-files/expected.csv"));
    assert!(facts.len() > 60);
    for fact in facts {
        let rows = files.entry(fact.text("file").to_owned()).or_insert_with(|| read(fact.text("file"), &[]));
        let has_age = |age: &str| match ends(fact.text("age")).zip(ends(age)) {
            Some((wanted, own)) => wanted.0 <= own.0 && own.1 <= wanted.1,
            None => ["all", age].contains(&fact.text("age")),
        };
        let is_part = |row: &&Row| {
            row.text("region") == fact.text("region")
                && row.text("date").starts_with(fact.text("year"))
                && ["both", row.text("sex")].contains(&fact.text("sex"))
                && has_age(row.text("age"))
        };
        let parts: Vec<f64> = rows.iter().filter(is_part).map(|row| row.number("population")).collect();
        assert!(!parts.is_empty(), "{fact:?}");
        assert_eq!(parts.iter().sum::<f64>().round(), fact.number("population"), "{fact:?}");
    }
    for (file, regions) in [
        ("inegi_Poblacion_01_1990-2020.xlsx", 32),
        ("salud_conapo_municipios_2000.xls", 2454),
        ("salud_conapo_municipios_2010.xls", 2454),
        ("sidra_tabela1378_paraiba_2010.xlsx", 223),
        ("sidra_tabela9514_paraiba_2022.xlsx", 223),
        ("conjunto_de_datos_iter_22CSV20.csv", 18),
        ("redatam_indec_2022_edad.xlsx", 18),
        ("cc-est2019-agesex-32.csv", 17),
        ("WPP2019_PopulationByAgeSex_Medium.csv", 6),
    ] {
        let found: BTreeSet<_> = files[file].iter().map(|row| (row.text("region"), row.0.get("code"))).collect();
        assert_eq!(found.len(), regions, "{file}");
    }
    let dates: BTreeSet<_> = files["inegi_Poblacion_01_1990-2020.xlsx"].iter().map(|row| row.text("date")).collect();
    assert!(dates.contains("2010-06-12") && dates.contains("2020-03-15"));
}

#[test]
#[ignore = "needs ../shared"]
fn life_tables_and_the_other_sheets_of_a_projection() {
    let para = read("ibge_tabua_mortalidade_para_2010.xls", &[]);
    assert_eq!(
        ["lx", "Lx"].map(|column| sum(&para, &[("sex", "male"), ("age", "20-24")], column)),
        [95_500.0, 472_519.0]
    );
    let women = read("USAfltper_1x1.txt", &[]);
    assert_eq!(
        ["lx", "Lx"].map(|column| sum(&women, &[("date", "2015"), ("sex", "female"), ("age", "20")], column)),
        [99_123.0, 99_103.0]
    );
    let men_aged_20 = |sheet, time, column| {
        sum(
            &read("conapo_RepublicaMexicana_2010-2050.xlsx", &["--sheet", sheet]),
            &[time, ("sex", "male"), ("age", "20")],
            column,
        )
    };
    assert!((men_aged_20("Población enero", ("date", "2010-01-01"), "population") - 1_026_879.09).abs() < 0.005);
    assert_eq!(men_aged_20("Defunciones", ("year", "2015"), "deaths"), 1868.0);
    assert!(
        (men_aged_20("Relaciones de supervivencia", ("period", "2015"), "survival_ratio") - 0.998_260).abs() < 5e-7
    );
}

#[test]
#[ignore = "needs ../shared"]
fn interstate_flows_by_earlier_residence_and_by_birthplace() {
    let moves = |flags| {
        let mut rows = read("cpv2020_b_eum_04_migracion.xlsx", flags);
        rows.retain(|row| !row.text("origin_code").is_empty() && row.text("origin") != row.text("destination"));
        rows
    };
    let recent = moves(&[]);
    let net =
        |state| sum(&recent, &[("destination", state)], "migrants") - sum(&recent, &[("origin", state)], "migrants");
    assert_eq!(sum(&recent, &[("period", "2015-2020")], "migrants"), 3_807_844.0);
    assert_eq!([net("Quintana Roo"), net("Ciudad de México")], [114_577.0, -248_495.0]);
    assert_eq!(sum(&moves(&["--sheet", "02"]), &[], "migrants"), 21_611_963.0);
}

#[test]
#[ignore = "needs ../shared"]
fn files_that_cannot_serve_and_a_map() {
    let path = |name: &str| shared(&format!("real-files/{name}"));
    assert_refused(&["read", &path("iter_22_cpv2010.csv")], &["no five-year age groups", "tabulados"]);
    assert_refused(&["read", &path("cpv2020_b_eum_04_migracion.xlsx"), "--sheet", "05"], &["start at 5"]);
    assert!(run(&["read", &path("sidra_tabela1378_paraiba_2010.xlsx")]).stderr.contains("first year"));
    let map = read("mexico_states.geojson", &[]);
    assert_eq!((map.len(), map[0].key(&["region", "code"])), (32, vec!["Aguascalientes".to_owned(), "01".to_owned()]));
}

#[test]
#[ignore = "needs ../shared"]
fn conapo_s_fertility_rates_come_to_its_own_total() {
    let rates = read("conapo_RepublicaMexicana_2010-2050.xlsx", &["--sheet", "Tasas de fecundidad"]);
    let of_2010 = rates.iter().filter(|row| row.text("year") == "2010").map(|row| row.number("fertility_rate"));
    assert_eq!(rates.len(), 41 * 7);
    assert!((5.0 * of_2010.sum::<f64>() - 2.281).abs() < 5e-4);
}
