//! Links that survive a classroom tool, and still give the same result.

use saldo::study::Study;

use crate::common::{assert_rows, run, scratch, shared};
use crate::*;

/// A long address of a real host, with its `#study=`.
const ADDRESS: usize = 80;
const TOTAL: [&str; 3] = ["region", "period", "sex"];

/// Asserts that the cut study has the whole's nets, margins and ranges. Gives the length of its link.
fn assert_survives(files: &[&str], flags: &str, region: &str, cut_by: &str) -> usize {
    let file = scratch("cut.saldo", "");
    command("save", &[files, &["-o", &file, "--show", region]].concat(), &format!("{flags} {cut_by}"));
    for (name, keys, range_within) in [("classify", &TOTAL[..], 0.01), ("net", &COHORT[..], 0.5)] {
        let alone = command(name, &[&file], "--ranges");
        let whole = keep(&command(name, files, &format!("{flags} --ranges")), &[("region", region)]);
        let whole = keep(&whole, &[("period", whole[whole.len() - 1].text("period"))]);
        assert_rows(&alone, &whole, keys, &[("net_migrants", "net_migrants")], |_| 0.01);
        assert_rows(&alone, &whole, keys, &[("low", "low"), ("high", "high")], |_| range_within + 0.01);
        if flags.contains("recommended") {
            assert_rows(&alone, &whole, keys, &[("margin", "margin")], |_| 0.01);
        }
    }
    ADDRESS + Study::from_file(&std::fs::read(file).unwrap()).unwrap().to_text().len()
}

/// A life table by single age for each of twenty years.
fn yearly_tables() -> String {
    let table = |year: i32| closed::table_rows(&format!("{year},"), 1.0 + f64::from(2025 - year) / 50.0);
    scratch("yearly.csv", format!("year,sex,age,lx,Lx\n{}", (2005..2025).map(table).collect::<String>()))
}

#[test]
fn one_region_keeps_its_result_margin_and_range_whatever_its_mortality() {
    let census = closed::rough_regions(50_000.0);
    let yearly = yearly_tables();
    let other = scratch("other.csv", format!("sex,age,lx,Lx\n{}", closed::table_rows("", 1.5)));
    for files in [&[census.as_str()][..], &[&census, &yearly], &[&census, &closed::life_table(), &other]] {
        for flags in ["", "--recipe recommended --country UY", "--recipe recommended --country none"] {
            let [region, result] = ["--only", "--only --brief"].map(|cut| assert_survives(files, flags, "Alto", cut));
            assert!(result <= region && (files.len() == 3 || result <= 2000), "{files:?} {flags}: {region}, {result}");
        }
    }
}

#[test]
fn a_look_at_the_projection_does_not_bring_yearly_life_tables_along() {
    let files = [closed::rough_regions(50_000.0), yearly_tables()];
    let length = |model: &str| assert_survives(&[&files[0], &files[1]], "", "Alto", &format!("--only --model {model}"));
    let [without_tables, with_tables] = ["cohort-change", "components"].map(length);
    assert!(without_tables < 4000 && with_tables > 4000, "{without_tables}, {with_tables}");
}

#[test]
fn a_kept_range_lapses_when_an_edit_changes_the_result() {
    let file = scratch("cut.saldo", "");
    command("save", &[QUERETARO[0], "-o", &file], "--show Corregidora --only");
    let alternatives = |flags: &str| command("net", &[&file], &format!("--table alternatives {flags}"));
    let has_model = |rows: Vec<Row>| rows.iter().any(|row| row.text("alternative").to_lowercase().contains("model"));
    assert_eq!([has_model(alternatives("")), has_model(alternatives("--smooth arriaga"))], [true, false]);
}

#[test]
fn of_a_yearly_series_only_the_censuses_on_show_go_along() {
    let years = (2000..=2020)
        .flat_map(|year| ["Alto", "Bajo"].map(|name| closed::rows(name, year, 1, |_, age| 900.0 + f64::from(age))));
    let census = closed::census("yearly.csv", &years.collect::<Vec<_>>());
    assert!(assert_survives(&[&census], "--from 2010 --to 2020", "Alto", "--only --brief") <= 2000);
    let file = scratch("cut.saldo", "");
    command("save", &[&census, "-o", &file], "--from 2010 --to 2020 --show Alto --only");
    assert_eq!(Study::from_file(&std::fs::read(file).unwrap()).unwrap().data().unwrap().census_years(), [2010, 2020]);
}

#[test]
#[ignore = "needs ../shared"]
fn a_state_of_four_real_files_fits_a_classroom_tool() {
    let files = [
        "inegi_Poblacion_01_1990-2020.xlsx",
        "conapo_RepublicaMexicana_2010-2050.xlsx",
        "cpv2020_b_eum_04_migracion.xlsx",
        "mexico_states.geojson",
    ];
    let [censuses, mortality, flows, map] = files.map(|name| shared(&format!("real-files/{name}")));
    let whole = scratch("whole.saldo", "");
    command("save", &[&censuses, &mortality, &flows, &map, "-o", &whole], &format!("--take {}:3", files[1]));
    for flags in ["--recipe textbook", "--recipe recommended"] {
        let [region, result] =
            ["--only", "--only --brief"].map(|cut| assert_survives(&[&whole], flags, "Zacatecas", cut));
        assert!(region < 4000 && result <= 2000, "{flags}: {region}, {result}");
    }
}

#[test]
fn a_link_never_ends_in_what_a_chat_cuts_off() {
    let mut study = Study::default();
    let mut padded = 0;
    for number in 0..1000 {
        study.title = format!("{number}{}", "·".repeat(number % 5));
        let text = study.to_text();
        assert!(text.ends_with(|last: char| last.is_ascii_alphanumeric()), "{text}");
        assert_eq!(Study::from_text(&text).unwrap(), study);
        padded += usize::from(text.ends_with("-AA") || text.ends_with("_AA"));
    }
    assert!(padded > 0);
}

#[test]
fn the_command_says_when_a_link_is_too_long_for_a_class() {
    let said = |flags: &[&str]| run(&[&["save", QUERETARO[0], "--link", "https://x.org/"], flags].concat()).stderr;
    assert!(said(&[]).contains("classroom tools take about 2,000. --show REGION --only"));
    assert!(!said(&["--show", "Colón", "--only"]).contains("classroom"));
}

/// That file is never made again.
#[test]
fn a_kept_range_of_format_5_opens_whole() {
    let study = Study::from_text(&std::fs::read_to_string("tests/frozen/v5-region-link.txt").unwrap()).unwrap();
    let alone = command("classify", &[&scratch("frozen.saldo", study.to_file())], "--ranges");
    let columns = ["net_migrants", "low", "high"].map(|column| (column, column));
    assert_rows(&command("classify", &QUERETARO[..1], "--ranges"), &alone, &TOTAL, &columns, |_| 0.01);
}
