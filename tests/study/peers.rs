//! Against DemoTools and migest, on both sets of reference values.

use saldo::methods::flows::Matrix;
use saldo::methods::survival_ratio::{Cohort, balance, children_of_migrants};
use saldo::model::AgeGroup;

use crate::common::{assert_rows, read_csv, scratch, shared};
use crate::*;

const CELL: [&str; 4] = ["region", "date", "sex", "age"];

fn sets(name: &str) -> [String; 2] {
    ["", "second-set/"].map(|set| shared(&format!("reference/peers/{set}{name}.csv")))
}

fn close(wanted: f64) -> f64 {
    1e-9 * wanted.abs().max(1.0)
}

fn age(text: &str) -> AgeGroup {
    match text.split_once('-') {
        Some((first, _)) => AgeGroup::span(first.parse().unwrap(), 5),
        None => AgeGroup::open(text.trim_end_matches('+').parse().unwrap()),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn heaping_indices_and_digits() {
    for ((census, indices), digits) in sets("population_single").iter().zip(sets("heaping")).zip(sets("heaping_digits"))
    {
        let all: Vec<Row> = ["", "--ages 23-67", "--ages 10-79", "--ages 10-69", "--ages 23-82"]
            .iter()
            .flat_map(|flags| command("quality", &[census], flags))
            .collect();
        let expected: Vec<Row> =
            read_csv(indices).into_iter().filter(|row| !row.text("index").ends_with("_pas")).collect();
        assert_rows(
            &all,
            &expected,
            &["region", "date", "sex", "index", "age_min", "age_max"],
            &[("value", "value")],
            close,
        );
        let values = [("myers_percent", "myers_10_89_percent"), ("bachi_percent", "bachi_23_77_percent")];
        assert_rows(
            &command("quality", &[census], "--table digits"),
            &read_csv(digits),
            &["region", "date", "sex", "digit"],
            &values,
            close,
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn age_sex_accuracy() {
    for (census, expected) in sets("population_five").iter().zip(sets("un_age_sex_accuracy")) {
        for row in read_csv(expected) {
            let indices = command(
                "quality",
                &[census],
                &format!("--un-last-age {}", row.text("last_group").split_once('-').unwrap().1),
            );
            for (index, column) in [("un", "un_index"), ("un_size_adjusted", "un_index_size_adjusted")] {
                assert_rows(
                    &keep(&indices, &[("index", index)]),
                    std::slice::from_ref(&row),
                    &["region", "date"],
                    &[("value", column)],
                    close,
                );
            }
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn smoothing_and_single_ages() {
    for ((census, smoothed), single) in sets("population_five").iter().zip(sets("smoothing")).zip(sets("graduation")) {
        for method in ["united_nations", "arriaga", "carrier_farrag", "karup_king_newton", "strong"] {
            let own = command("smooth", &[census], &format!("--no-rescale --method {}", method.replace('_', "-")));
            assert_rows(&own, &read_csv(&smoothed), &CELL, &[("population", method)], close);
        }
        for method in ["sprague", "beers_ordinary", "beers_modified", "monotone_spline"] {
            let own = command("split", &[census], &format!("--method {}", method.replace('_', "-")));
            assert_rows(&own, &read_csv(&single), &CELL, &[("population", method)], |wanted| close(wanted).max(1e-7));
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn life_tables() {
    for (deaths, expected) in sets("deaths_exposures").iter().zip(sets("life_tables")) {
        let columns = ["mx", "ax", "qx", "lx", "dx", "Lx", "Tx", "ex"].map(|column| (column, column));
        assert_rows(&command("life-table", &[deaths], ""), &read_csv(expected), &CELL, &columns, close);
    }
}

#[test]
#[ignore = "needs ../shared"]
fn net_migration_of_bombay_manila_and_alabama() {
    for (survival, vital) in sets("net_migration_survival").iter().zip(sets("net_migration_vital")) {
        let rows = read_csv(survival);
        let cohort = |row: &Row| {
            Cohort::new(
                age(row.text("age2")),
                row.number("population1"),
                row.number("population2"),
                row.number("survival_ratio"),
            )
        };
        for (row, (column, weight)) in rows
            .iter()
            .flat_map(|row| [("net_forward", 1.0), ("net_reverse", 0.0), ("net_average", 0.5)].map(|case| (row, case)))
        {
            let net = if row.text("row_kind") == "child_woman" {
                let women = keep(&rows, &[("region", row.text("region")), ("row_kind", "cohort")]);
                let women: Vec<_> = women.iter().map(cohort).map(|own| (own.age, own.end, own.net(weight))).collect();
                children_of_migrants(age(row.text("age2")), row.number("population2"), 10, &women)
            } else {
                cohort(row).net(weight)
            };
            assert_near(net, row.number(column), 1e-6);
        }
        for row in read_csv(vital) {
            assert_near(
                balance(
                    row.number("population1"),
                    row.number("population2"),
                    row.number("births"),
                    row.number("deaths"),
                ),
                row.number("net"),
                0.0,
            );
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn manila_runs_end_to_end_against_the_philippines() {
    let manila = keep(&read_csv(&sets("net_migration_survival")[0]), &[("region", "Manila")]);
    let mut csv = String::from("region,date,sex,age,population\n");
    let earlier = |row: &Row| match age(row.text("age2")) {
        own if own.is_open() => AgeGroup::open(own.start() - 10),
        own => AgeGroup::span(own.start() - 10, 5),
    };
    for row in manila.iter().chain(&read_csv(shared("reference/peers/net_migration_national_ratios.csv"))) {
        csv += &format!("{},1970,female,{},{}\n", row.text("region"), row.text("age2"), row.text("population2"));
        if !row.text("population1").is_empty() {
            csv += &format!("{},1960,female,{},{}\n", row.text("region"), earlier(row), row.text("population1"));
        }
    }
    let nets = command("net", &[&scratch("censuses.csv", csv)], "--smooth none --reference Philippines --children");
    let expected = with_column(&manila, "age", |row| {
        if row.text("row_kind") == "cohort" { earlier(row).to_string() } else { format!("→{}", row.text("age2")) }
    });
    // The reference's ratios are printed to nine digits.
    assert_rows(&nets, &expected, &["region", "age"], &[("net_migrants", "net_forward")], |_| 1e-3);
}

#[test]
#[ignore = "needs ../shared"]
fn matrix_indices() {
    for ((flows, regions), indices) in sets("od_flows").iter().zip(sets("od_regions")).zip(sets("od_indices")) {
        for system in read_csv(indices) {
            let [flows, regions] =
                [flows, &regions].map(|file| keep(&read_csv(file), &[("system", system.text("system"))]));
            let position = |name: &str| regions.iter().position(|row| row.text("region") == name).unwrap();
            let mut matrix = Matrix::new(regions.len());
            flows.iter().for_each(|row| {
                matrix.add(position(row.text("origin")), position(row.text("destination")), row.number("migrants"))
            });
            let own = matrix.indices(Some(&regions.iter().map(|row| row.number("population")).collect::<Vec<_>>()));
            let found = [
                own.effectiveness,
                own.aggregate_net_rate,
                own.preference,
                own.velocity,
                own.crude_intensity,
                own.courgeau_k,
            ];
            for (value, column) in found.into_iter().zip([
                "effectiveness",
                "aggregate_net_rate",
                "preference",
                "velocity",
                "crude_intensity",
                "courgeau_k",
            ]) {
                assert_near(value.unwrap(), system.number(column), close(system.number(column)));
            }
            let file = |name, rows: &[Row], columns: &[&str]| {
                scratch(
                    name,
                    [columns.join(",")]
                        .into_iter()
                        .chain(rows.iter().map(|row| row.key(columns).join(",")))
                        .collect::<Vec<_>>()
                        .join("\n"),
                )
            };
            let files = [
                file("flows.csv", &flows, &["origin", "destination", "migrants"]),
                file("people.csv", &regions, &["region", "population"]),
            ];
            let values = [
                ("in_migrants", "in_migrants"),
                ("out_migrants", "out_migrants"),
                ("turnover", "turnover"),
                ("net_migration", "net"),
            ];
            assert_rows(&command("flows", &[&files[0]], ""), &regions, &["region"], &values, close);
            assert_rows(
                &command("flows", &[&files[0], &files[1]], "--table system"),
                std::slice::from_ref(&system),
                &[],
                &[("velocity", "velocity")],
                close,
            );
        }
    }
}
