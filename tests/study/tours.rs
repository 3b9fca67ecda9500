//! The facts that the guided tours state.

use crate::*;

fn both(rows: Vec<Row>) -> Vec<Row> {
    keep(&rows, &[("sex", "both")])
}

/// The values of a column, from the row with the lowest figure in another to that with the highest.
fn ranked(mut rows: Vec<Row>, column: &str, by: &str) -> Vec<String> {
    rows.sort_by(|one, other| one.number(by).total_cmp(&other.number(by)));
    rows.iter().map(|row| row.text(column).to_owned()).collect()
}

#[test]
fn queretaro() {
    let totals = both(command("classify", &QUERETARO, ""));
    let cities = keep(&totals, &[("negative", "0")]);
    assert_eq!(ranked(cities.clone(), "region", "net_migrants"), ["Corregidora", "San Juan del Río", "Querétaro"]);
    assert!(sum(&cities, "net_migrants") > sum(&totals, "net_migrants"));
    assert_eq!(ranked(totals, "region", "net_migrants")[0], "Pinal de Amoles");
    let mut ages =
        ranked(keep(&both(command("net", &QUERETARO, "")), &[("region", "Pinal de Amoles")]), "age", "net_migrants")
            [..2]
            .to_vec();
    ages.sort();
    assert_eq!(ages, ["10-14", "15-19"]);
}

#[test]
fn campeche() {
    let totals = both(command("classify", &["samples/campeche.saldo"], "--already-smoothed 1970"));
    assert_eq!(
        ranked(keep(&totals, &[("period", "1970-1980")]), "region", "net_migrants")[6..],
        ["Carmen", "Campeche"]
    );
    assert_eq!(
        ranked(keep(&totals, &[("period", "1980-1990")]), "region", "net_migrants")[..2],
        ["Campeche", "Carmen"]
    );
    let forecasts = both(command("fit", &["samples/campeche.saldo"], "--already-smoothed 1970 --table forecast"));
    let carmen = &keep(&forecasts, &[("region", "Carmen"), ("period", "1980-1990")])[0];
    assert!(carmen.number("forecast_mse") > carmen.number("repeat_mse"));
}

#[test]
fn mexico_city_and_the_states() {
    let flags = "--smooth none --growth by-age --method average";
    let total = &both(command("classify", &["samples/mexico-city.saldo"], &format!("{flags} --ranges")))[0];
    assert_eq!(((total.number("net_migrants") / 1e3).round(), total.text("sign")), (-309.0, "holds"));
    let ages = ranked(both(command("net", &["samples/mexico-city.saldo"], flags)), "age", "net_migrants");
    assert_eq!(ages[..2], ["20-24", "25-29"]);

    let states = both(command("flows", &["samples/interstate.saldo"], ""));
    assert_eq!((keep(&states, &[("region", "Distrito Federal")])[0].number("net_migration") / 1e3).round(), -305.0);
    assert_eq!(ranked(states, "region", "net_migration")[0], "Distrito Federal");
    let partners = keep(
        &both(command("flows", &["samples/interstate.saldo"], "--table partners")),
        &[("region", "Distrito Federal")],
    );
    assert!(
        keep(&partners, &[("partner", "México")])[0].number("net_migration") < sum(&partners, "net_migration") / 2.0
    );
}

#[test]
fn yucatan() {
    let partners = both(command("flows", &["samples/yucatan.saldo"], "--table partners"));
    assert_eq!(
        [ranked(partners.clone(), "region", "out_migrants").pop(), ranked(partners, "partner", "out_migrants").pop()]
            .map(Option::unwrap),
        ["Yucatán", "Quintana Roo"]
    );
    let migrants = reference("yucatan/expected/migrants-peninsula");
    assert!(sum(&migrants, "in_migrants") > 3.0 * sum(&migrants, "out_migrants"));
}
