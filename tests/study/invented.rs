//! Small files with invented numbers.

use crate::common::scratch;

pub fn ages() -> Vec<String> {
    (0..80).step_by(5).map(|age| format!("{age}-{}", age + 4)).chain(["80+".to_owned()]).collect()
}

/// A census of both sexes for each region, date and size.
pub fn census_text(counts: &[(&str, &str, f64)]) -> String {
    let mut csv = String::from("region,date,sex,age,population\n");
    for (region, date, size) in counts {
        for sex in ["male", "female"] {
            for (at, age) in ages().iter().enumerate() {
                csv += &format!("\"{region}\",{date},{sex},{age},{}\n", (size * 0.9f64.powi(at as i32)).round());
            }
        }
    }
    csv
}

pub fn census(name: &str, counts: &[(&str, &str, f64)]) -> String {
    scratch(name, census_text(counts))
}

pub fn two_regions() -> String {
    census(
        "census.csv",
        &[("Norte", "2010", 5000.0), ("Norte", "2020", 5600.0), ("Sur", "2010", 3000.0), ("Sur", "2020", 2700.0)],
    )
}
