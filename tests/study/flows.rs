//! Flows and projections against `expected/` of the interstate matrix.

use crate::common::{assert_refused, assert_rows, run, scratch, shared};
use crate::*;

const LONG: &str = "samples/interstate/flows.csv";
const WIDE: &str = "samples/interstate/matrix-wide.csv";
const COMPONENTS: &str = "samples/interstate/components.csv";
const FIVE_YEARS: &str = "--base-year 2005 --years 5";

#[test]
fn state_summary_equals_expected() {
    let (summary, expected) = (command("flows", &[LONG, WIDE], ""), reference("interstate/expected/state-summary"));
    let same = |columns: &[&'static str]| columns.iter().map(|column| (*column, *column)).collect::<Vec<_>>();
    assert_rows(
        &summary,
        &expected,
        &["region", "sex"],
        &same(&["in_migrants", "out_migrants", "net_migration"]),
        |_| 0.0,
    );
    assert_rows(&summary, &expected, &["region", "sex"], &same(&["in_index", "out_index"]), |_| 5.1e-5);
    assert_eq!(command("flows", &[WIDE], "--table system")[0].number("migrants"), 2_423_901.0);
}

#[test]
fn projection_equals_expected() {
    let values = ["population", "net_migration", "net_internal", "net_international", "natural_increase"]
        .map(|column| (column, column));
    assert_rows(
        &command("project", &[WIDE, COMPONENTS], FIVE_YEARS),
        &reference("interstate/expected/projection"),
        &["region", "year"],
        &values,
        |_| 0.01,
    );
}

#[test]
fn other_choices_agree_with_the_report_as_expected() {
    let published: Vec<Row> =
        reference("interstate/published/projection").into_iter().filter(|row| row.number("year") >= 2007.0).collect();
    let cases = [
        ("base population, divisor 3", 3.0, ""),
        ("base population, divisor 3.5", 3.5, ""),
        ("base population, divisor 4", 4.0, ""),
        ("base population, divisor 5", 5.0, ""),
    ];
    let others =
        [("matrix transposed, divisor 3.5", 3.5, "--transpose"), ("no interstate flows", 3.5, "--without internal")];
    for (variant, divisor, flags) in cases.into_iter().chain(others) {
        // Each variant derives its own international rates, so that 2006 matches the report.
        let flags = format!("{FIVE_YEARS} --divisor {divisor} {flags}");
        let (first, usual) =
            (command("project", &[WIDE, COMPONENTS], &flags), reference("interstate/expected/projection"));
        let internal = |rows: &[Row], row: &Row| {
            keep(rows, &[("region", row.text("region")), ("year", "2006")])[0].number("net_internal")
        };
        let line = |row: &Row| {
            let rate = row.number("international_rate")
                + (internal(&usual, row) - internal(&first, row)) / row.number("population");
            format!("{},{},{},{rate}\n", row.text("region"), row.text("population"), row.text("natural_rate"))
        };
        let components = scratch(
            "components.csv",
            format!(
                "region,population,natural_rate,international_rate\n{}",
                common::read_csv(COMPONENTS).iter().map(line).collect::<String>()
            ),
        );
        let own = command("project", &[WIDE, &components], &flags);
        let gap = |column| {
            published
                .iter()
                .map(|row| {
                    (keep(&own, &[("region", row.text("region")), ("year", row.text("year"))])[0].number(column)
                        - row.number(column))
                    .abs()
                })
                .fold(0.0, f64::max)
        };
        let expected = &keep(&reference("interstate/expected/projection-agreement"), &[("variant", variant)])[0];
        assert_near(gap("population"), expected.number("population_max_gap"), 0.06);
        assert_near(gap("net_migration"), expected.number("net_max_gap"), 0.06);
    }
}

#[test]
fn errors_against_the_later_census_are_the_report_s() {
    let files = [WIDE, COMPONENTS, "samples/interstate/census-2010.csv"];
    let errors = command("project", &files, &format!("{FIVE_YEARS} --table errors"));
    assert_rows(
        &errors,
        &reference("interstate/published/census-2010"),
        &["region"],
        &[("error_percent", "projection_error_percent")],
        |_| 0.12,
    );
}

#[test]
fn rates_come_from_three_years_of_births_deaths_and_moves() {
    let rows = [(2018, 20), (2019, 30), (2020, 70)]
        .map(|(year, births)| format!("Norte,{year},1000,{births},10,5,8\n"))
        .concat();
    let components =
        scratch("components.csv", format!("region,year,population,births,deaths,immigrants,emigrants\n{rows}"));
    let fixed = command("project", &[&components], "--years 2");
    assert_near(fixed[0].number("natural_increase"), 30.0, 1e-9);
    assert_near(fixed[0].number("net_international"), -3.0, 1e-9);
    assert_near(fixed[1].number("natural_increase"), 1027.0 * 0.03, 1e-9);
    assert_near(
        command("project", &[&components], "--years 2 --moving-mean")[1].number("natural_increase"),
        1027.0 * (0.02 + 0.06 + 0.03) / 3.0,
        1e-9,
    );
    assert_near(command("project", &[&components], "--years 1 --without natural")[0].number("population"), 997.0, 1e-9);
    assert!(run(&["project", &components, "--years", "11"]).stderr.contains("beyond 10 years"));
}

#[test]
fn moves_inside_a_zone_are_netted_out() {
    let zones = scratch("zones.csv", "region,zone\nDistrito Federal,Valle\nEstado de México,Valle\n");
    let (apart, merged) =
        (command("flows", &[WIDE], ""), keep(&command("flows", &[WIDE, &zones], ""), &[("region", "Valle")]));
    let members = [keep(&apart, &[("region", "Distrito Federal")]), keep(&apart, &[("region", "México")])].concat();
    let between =
        &keep(&command("flows", &[WIDE], "--table partners"), &[("region", "Distrito Federal"), ("partner", "México")])
            [0];
    assert_eq!(merged[0].number("net_migration"), sum(&members, "net_migration"));
    assert_eq!(
        merged[0].number("in_migrants"),
        sum(&members, "in_migrants") - between.number("in_migrants") - between.number("out_migrants")
    );
}

#[test]
fn abroad_and_unspecified_origins_are_kept_apart_or_spread() {
    let file = scratch(
        "flows.csv",
        "origin,destination,migrants\nNorte,Norte,700\nSur,Norte,200\nEn otro país,Norte,100\nNo especificado,Norte,50\nNorte,Sur,10\nSur,Sur,500\n",
    );
    let figures = |flags| {
        ["in_migrants", "from_abroad", "unspecified"].map(|column| command("flows", &[&file], flags)[0].number(column))
    };
    assert_eq!(figures(""), [200.0, 100.0, 50.0]);
    assert_eq!(figures("--spread-unspecified"), [210.0, 105.0, 0.0]);
}

#[test]
fn what_cannot_be_projected_is_refused() {
    let flows = scratch("flows.csv", "origin,destination,migrants\nNorte,Sur,10\nSur,Norte,20\n");
    let components =
        |rows: &str| scratch("components.csv", format!("region,population,natural_rate,international_rate\n{rows}"));
    let arguments = ["project", &flows, &components("Norte,1000,0.01,0\nEste,1000,0.01,0\n"), "--base-year", "2020"];
    assert_refused(&arguments, &["flows.csv", "components.csv", "Sur, Este", "same names or codes"]);
    components("Norte,1000,0.01,-1.2\nSur,1000,0.01,0\n");
    assert_refused(&arguments, &["components.csv", "Norte has a rate of −1.2", "per person and year"]);
    components("Norte,1000,-0.05,-0.97\nSur,1000,0.01,0\n");
    assert_refused(&arguments, &["would empty Norte", "2021", "per person and year"]);
}

#[test]
#[ignore = "needs ../shared"]
fn the_2020_workbook_gives_its_published_balances() {
    let workbook = shared("real-files/cpv2020_b_eum_04_migracion.xlsx");
    let both = keep(&command("flows", &[&workbook], "--sheet 04"), &[("sex", "both")]);
    let net = |region| keep(&both, &[("region", region)])[0].number("net_migration");
    assert_eq!((both.len(), net("Quintana Roo"), net("Ciudad de México")), (32, 114_577.0, -248_495.0));
    assert_eq!(
        sum(&keep(&command("flows", &[&workbook], "--sheet 02"), &[("sex", "both")]), "in_migrants"),
        21_611_963.0
    );
}

#[test]
#[ignore = "needs ../shared"]
fn a_residual_estimate_is_set_beside_the_matrix_of_the_same_states() {
    let rows = command(
        "flows",
        &[WIDE, &shared("real-files/inegi_Poblacion_01_1990-2020.xlsx")],
        "--table residual --from 2000 --to 2005",
    );
    let same_sign = rows.iter().filter(|row| row.number("net_migration") * row.number("residual_net") > 0.0).count();
    assert_eq!((rows.len(), same_sign), (32, 24));
}
