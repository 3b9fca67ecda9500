//! What holds for any input, tried on seeded random ones.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use saldo::export::delimited::csv;
use saldo::import::Reading;
use saldo::model::{AgeGroup, ByAge, Content, Kind, Measure, Region, Series, Sex, Table, When};
use saldo::tables::tidy;
use saldo::{Language, Text};

use crate::census::{self, reading, table};
use crate::containers::xlsx;

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Config::default() }
}

/// Every message has words in each language, and a table's series point where they should.
pub fn assert_sound(reading: &Reading) {
    let notices = reading
        .outcome
        .as_ref()
        .err()
        .into_iter()
        .chain(&reading.summary)
        .chain(&reading.warnings)
        .chain(&reading.remarks);
    for notice in notices {
        for language in Language::ALL {
            let words = Text::new(*language).notice(notice);
            assert!(!words.contains(notice.code()) && !words.contains("{$"), "{words}");
        }
    }
    let Ok(Content::Table(table)) = &reading.outcome else { return };
    for series in &table.series {
        assert!(series.unknown.is_finite() && (series.region as usize) < table.regions.len());
        assert!(series.cells.len() >= series.values.ages().len());
        if table.kind == Kind::Population {
            assert!(series.values.first_gap().is_none() && series.values.ages()[0].start() == 0);
        }
    }
}

const CELLS: &[&str] = &[
    "",
    "",
    "Total",
    "Hombres",
    "M",
    "F",
    "edad",
    "sex",
    "region",
    "origin",
    "destination",
    "population",
    "lx",
    "deaths",
    "2010",
    "2020",
    "0",
    "1",
    "5",
    "0-4",
    "5-9",
    "5+",
    "10 y más",
    "<1",
    "3 meses",
    "más de 4",
    "unknown",
    "1,234",
    "12.5",
    "-",
    "*",
    "-3",
    "%",
    "Lago",
    "Urbana",
    "Fuente: x",
];

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn a_written_population_reads_back_exactly(
        names in prop::collection::btree_set("[=+@'\"<;,-]{0,2}[A-Zñ][a-z ,;\"]{0,6}[xyzé]", 1..4),
        counts in prop::collection::vec(prop_oneof![0.0..1e7, (0..90_000_u32).prop_map(f64::from), 0.0..1e-4], 40),
        width in prop::sample::select(vec![1, 5, 10]),
    ) {
        let ages: std::sync::Arc<[AgeGroup]> = AgeGroup::ladder(width, 4 * width).into();
        let series = (0..2 * names.len()).map(|at| Series {
            measure: Measure::Population,
            region: at as u32 / 2,
            origin: None,
            when: When::Year(2010),
            sex: Sex::ALL[at % 2],
            values: ByAge::new(ages.clone(), counts[at * 6..at * 6 + 5].to_vec()).unwrap(),
            unknown: counts[at * 6 + 5],
            cells: Vec::new(),
        });
        let regions = names.iter().map(Region::named).collect();
        let written = Table { kind: Kind::Population, regions, sheets: Vec::new(), series: series.collect() };
        let mut read = table(&reading(csv(&tidy::grid(&written)))).clone();
        read.series.iter_mut().for_each(|series| series.cells.clear());
        prop_assert_eq!(read, written);
    }

    #[test]
    fn the_order_of_rows_changes_nothing(rows in Just(census::tidy().lines().skip(1).map(String::from).collect::<Vec<_>>()).prop_shuffle()) {
        let text = format!("region,date,sex,age,population\n{}", rows.join("\n"));
        census::assert_census(&reading(text), &census::REGIONS[..1], &[2010, 2020]);
    }

    #[test]
    fn a_damaged_workbook_is_read_or_refused(changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..6)) {
        static BOOK: std::sync::LazyLock<Vec<u8>> = std::sync::LazyLock::new(|| xlsx(&[("A", census::tidy())]));
        let mut bytes = BOOK.clone();
        changes.iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = *byte);
        assert_sound(&reading(bytes));
    }
}

proptest! {
    #![proptest_config(config(1000))]

    #[test]
    fn a_damaged_old_workbook_is_read_or_refused(changes in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..40)) {
        let mut bytes = include_bytes!("census.xls").to_vec();
        changes.iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = *byte);
        assert_sound(&reading(bytes));
    }

    #[test]
    fn any_grid_of_census_words_is_read_or_refused(rows in prop::collection::vec(prop::collection::vec(prop::sample::select(CELLS), 0..6), 0..9)) {
        assert_sound(&reading(rows.iter().map(|row| row.join(";")).collect::<Vec<_>>().join("\n")));
    }
}
