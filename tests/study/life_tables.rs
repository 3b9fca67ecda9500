//! Life tables from each kind of input, and splines.

use saldo::methods::life_table::{exposure_from_births, model_table};
use saldo::methods::spline::Interpolation;
use saldo::model::Sex;

use crate::common::{assert_rows, run, scratch};
use crate::*;

const FILES: [&str; 3] = [
    "samples/mexico-city/deaths.csv",
    "samples/mexico-city/exposure.csv",
    "samples/mexico-city/separation-factors.csv",
];
const ROW: [&str; 4] = ["region", "date", "sex", "age"];

fn only(rows: &[Row], columns: &[&str]) -> String {
    let lines = rows.iter().map(|row| row.key(&[&ROW, columns].concat()).join(","));
    scratch(
        &format!("{}-{}.csv", columns.join("-"), columns[0].starts_with('L')),
        [[&ROW, columns].concat().join(",")].into_iter().chain(lines).collect::<Vec<_>>().join("\n"),
    )
}

#[test]
fn mexico_city_life_tables_equal_expected() {
    let (tables, expected) = (command("life-table", &FILES, ""), reference("mexico-city/expected/life-tables"));
    assert_rows(&tables, &expected, &ROW, &["lx", "Lx", "dx", "Tx", "ex"].map(|column| (column, column)), |_| 0.001);
    assert_rows(&tables, &expected, &ROW, &[("mx", "mx"), ("qx", "qx")], |_| 1e-10);
}

#[test]
fn any_one_column_gives_the_table_back() {
    let full = command("life-table", &FILES[..2], "");
    let closed: Vec<Row> = full.iter().filter(|row| !row.text("age").ends_with('+')).cloned().collect();
    let all = ["mx", "ax", "qx", "lx", "dx", "Lx"].map(|column| (column, column));
    for columns in [&["mx"][..], &["lx", "Lx"]] {
        assert_rows(
            &command("life-table", &[&only(&full, columns)], ""),
            &full,
            &ROW,
            &[&all[..], &[("ex", "ex")]].concat(),
            |wanted| 1e-9 * wanted,
        );
    }
    // These say nothing of the open group, so its years are extrapolated.
    for column in ["qx", "lx"] {
        let file = only(&full, &[column]);
        assert_rows(&command("life-table", &[&file], ""), &closed, &ROW, &all, |wanted| 1e-9 * wanted);
        assert_rows(&command("life-table", &[&file], ""), &keep(&full, &[("age", "0")]), &ROW, &[("ex", "ex")], |_| {
            0.5
        });
        assert!(run(&["life-table", &file]).stderr.contains("extrapolated"));
    }
    let from_years = command("life-table", &[&only(&full, &["Lx"])], "");
    assert_rows(&from_years, &full, &ROW, &[("Lx", "Lx"), ("Tx", "Tx")], |wanted| 1e-12 * wanted);
    assert_rows(&from_years, &closed, &ROW, &[("lx", "lx")], |wanted| 0.02 * wanted);
}

#[test]
fn a_single_age_table_with_a_constant_rate_lives_its_inverse() {
    let rows = (0..100).map(|age| format!("female,{age},0.02\n")).collect::<String>();
    let table = command("life-table", &[&scratch("rates.csv", format!("sex,age,mx\n{rows}female,100+,0.02\n"))], "");
    assert_eq!(table.len(), 101);
    table.iter().for_each(|row| assert_near(row.number("ex"), 50.0, 1e-9));
}

#[test]
fn a_small_region_without_deaths_still_gets_a_table() {
    let rows = invented::ages()
        .into_iter()
        .map(|age| format!("Aldea,2020,male,{age},0,{}\n", if age == "80+" { 0 } else { 12 }));
    let table = command(
        "life-table",
        &[&scratch("deaths.csv", format!("region,year,sex,age,deaths,exposure\n{}", rows.collect::<String>()))],
        "",
    );
    assert_eq!(table.last().unwrap().text("age"), "75+");
    assert!(table.iter().all(|row| row.number("lx") == 100_000.0));
    assert!((80.0..100.0).contains(&table[0].number("ex")));
}

#[test]
fn the_separation_factor_comes_from_the_user_or_from_infant_deaths() {
    let infants = |files: &[&str], flags| {
        keep(&command("life-table", files, flags), &[("age", "0"), ("sex", "male")])[0].number("ax")
    };
    assert_near(infants(&FILES, "--a0 0.2"), 0.2, 0.0);
    let by_day = scratch("infants.csv", "age,infant_deaths\n0 days,50\n1-6 days,30\n7-27 days,10\n28-364 days,10\n");
    assert_near(
        infants(&[FILES[0], FILES[1], &by_day], ""),
        (0.5 * 50.0 + 4.0 * 30.0 + 17.5 * 10.0 + 196.5 * 10.0) / 100.0 / 365.25,
        1e-12,
    );
}

#[test]
fn exposure_from_births_is_the_stationary_population_when_nothing_changes() {
    let deaths = [20.0, 4.0, 2.0, 2.0, 2.0];
    let exposure = exposure_from_births(|_| 1000.0, |_, age| deaths[usize::from(age)], 0.2);
    // Lx = l(x+1) + a·d, with l = 1000, 980, 976, 974, 972, 970.
    assert_eq!(exposure, [984.0, 978.0, 975.0, 973.0, 971.0]);

    let births =
        (1995..=2005).flat_map(|year| ["male", "female"].map(|sex| format!("Distrito Federal,{year},{sex},90000\n")));
    let births = scratch("births.csv", format!("region,year,sex,births\n{}", births.collect::<String>()));
    let table = command("life-table", &[FILES[0], FILES[1], FILES[2], &births], "--exposure-from-births");
    assert_near(table[0].number("mx"), 2704.0 / (90_000.0 - (1.0 - 0.131) * 2704.0), 1e-12);
}

#[test]
fn a_model_table_is_a_logit_shift_of_its_standard() {
    let logit = |survivors: f64| 0.5 * ((100_000.0 - survivors) / survivors).ln();
    let standard = keep(&common::read_csv(QUERETARO[1]), &[("sex", "female")]);
    for expectancy in [30.0, 60.0, 85.0] {
        let table = model_table(Sex::Female, expectancy).unwrap();
        let shifts: Vec<f64> = table
            .rows()
            .iter()
            .zip(&standard)
            .skip(1)
            .map(|(own, row)| logit(own.survivors) - logit(row.number("lx")))
            .collect();
        assert_near(table.life_expectancy(), expectancy, 1e-9);
        shifts.iter().for_each(|shift| assert_near(*shift, shifts[0], 1e-9));
    }
}

#[test]
fn splines_equal_scipy() {
    let (x, y) = ([2.5, 7.5, 12.5, 20.0, 30.0, 45.0], [0.03, 0.012, 0.02, 0.055, 0.03, 0.008]);
    let cases: [(Interpolation, &[f64], [f64; 4]); 4] = [
        (Interpolation::Natural, &[], [0.0230919329897, 0.0146982835052, 0.0510828466495, 0.0105032455136]),
        (Interpolation::Clamped, &[-0.004, 0.0], [0.0236699741551, 0.0145962670643, 0.0511673787276, 0.00957462631618]),
        (Interpolation::NotAKnot, &[], [0.0217307811912, 0.0150092188088, 0.0534352103448, -0.00783845350052]),
        (
            Interpolation::Hermite,
            &[-0.004, 0.0, 0.003, 0.0, -0.002, 0.0],
            [0.023172, 0.016067, 0.04659625, 0.0114814814815],
        ),
    ];
    for (kind, slopes, expected) in cases {
        let spline = kind.through(&x, &y, slopes).unwrap();
        [4.0, 11.0, 24.5, 40.0]
            .into_iter()
            .zip(expected)
            .for_each(|(at, wanted)| assert_near(spline.at(at), wanted, 1e-12));
    }
    let rates = command("interpolate", &["samples/templates/schedule.csv"], "--spline natural");
    assert_near(
        keep(&rates, &[("age", "22")])[0].number("rate"),
        common::read_csv("samples/templates/schedule.csv")[4].number("rate"),
        1e-12,
    );
}
