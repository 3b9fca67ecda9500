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

/// A census with more columns before its regions. Each line gives their cells, then a region, a date and a size.
pub fn placed(name: &str, columns: &str, lines: &[(&str, &str, &str, f64)]) -> String {
    let mut csv = format!("{columns},region,date,sex,age,population\n");
    for (cells, region, date, size) in lines {
        csv.extend(census_text(&[(region, date, *size)]).lines().skip(1).map(|line| format!("{cells},{line}\n")));
    }
    scratch(name, csv)
}

/// Seeded chance, from 0 to 1.
pub fn dice(mut seed: u64) -> impl FnMut() -> f64 {
    move || {
        seed = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let bits = (seed ^ (seed >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((bits ^ (bits >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }
}
