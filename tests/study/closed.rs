//! An invented population in which nobody moves, with its life table.

use crate::common::scratch;

pub const OPEN_FROM: u16 = 100;

/// Gompertz and Makeham's law, with life expectancies of about 75 and 80 years.
pub fn alive(sex: &str, age: f64) -> f64 {
    let level = if sex == "male" { 4e-5 } else { 2.5e-5 };
    (-0.0004 * age - level / 0.095 * (0.095 * age).exp_m1()).exp()
}

/// A boom in 1995-1999, a bust after it, and years that differ.
fn births(year: i32) -> f64 {
    let level = match year {
        1995..=1999 => 1.5,
        2000..=2006 => 0.75,
        _ => 1.0,
    };
    level * (1.0 + 0.1 * f64::from(year % 3))
}

/// The people of one age on 30 June of a year, for each birth of a usual year.
pub fn people(sex: &str, year: i32, age: u16) -> f64 {
    births(year - i32::from(age)) * alive(sex, f64::from(age) + 0.5)
}

/// Rows of a census in groups of `width` years. `counted` gives the multiple of each sex and age that it counts.
pub fn rows(region: &str, year: i32, width: u16, counted: impl Fn(&str, u16) -> f64) -> String {
    let mut csv = String::new();
    for sex in ["male", "female"] {
        for start in (0..=OPEN_FROM).step_by(width.into()) {
            let (label, end) = match (start, width) {
                (OPEN_FROM, _) => (format!("{start}+"), 125),
                (_, 1) => (start.to_string(), start + 1),
                _ => (format!("{start}-{}", start + width - 1), start + width),
            };
            let count: f64 = (start..end).map(|age| people(sex, year, age) * counted(sex, age)).sum();
            csv += &format!("{region},{year}-06-30,{sex},{label},{}\n", count.round());
        }
    }
    csv
}

pub fn census(name: &str, rows: &[String]) -> String {
    scratch(name, format!("region,date,sex,age,population\n{}", rows.concat()))
}

/// Rows of `sex,age,lx,Lx` by single age after `lead`, with the death rates multiplied by `excess`.
pub fn table_rows(lead: &str, excess: f64) -> String {
    let mut csv = String::new();
    for sex in ["male", "female"] {
        let alive = |age: f64| 1e5 * alive(sex, age).powf(excess);
        for age in 0..=OPEN_FROM {
            let (label, end) = if age == OPEN_FROM { (format!("{age}+"), 125) } else { (age.to_string(), age + 1) };
            let lived: f64 = (age..end).map(|own| alive(f64::from(own) + 0.5)).sum();
            csv += &format!("{lead}{sex},{label},{:.3},{lived:.3}\n", alive(age.into()));
        }
    }
    csv
}

pub fn life_table() -> String {
    scratch("life-table.csv", format!("sex,age,lx,Lx\n{}", table_rows("", 1.0)))
}

/// The second census finds every other cohort 4% larger than it is.
pub fn zigzag(age: u16) -> f64 {
    if (age / 5).is_multiple_of(2) { 1.04 } else { 1.0 }
}

/// Two regions with rough censuses. In 2020 the first has a tenth more young adults, and the second so many fewer.
pub fn rough_regions(births: f64) -> String {
    let moved = |age: u16, share: f64| if (20..35).contains(&age) { 1.0 + share } else { 1.0 };
    let rows = [
        rows("Alto", 2010, 5, |_, _| births),
        rows("Bajo", 2010, 5, |_, _| 2.0 * births),
        rows("Alto", 2020, 5, |_, age| births * moved(age, 0.1) * zigzag(age) * if age < 15 { 1.03 } else { 1.0 }),
        rows("Bajo", 2020, 5, |_, age| 2.0 * births * moved(age, -0.05) * zigzag(age)),
    ];
    census("rough.csv", &rows)
}
