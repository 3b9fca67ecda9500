use crate::model::{AgeGroup, ByAge};

/// The open group counts as this many years wide in the mean age, which puts 65+ at 70.
const OPEN_WIDTH: u16 = 10;

/// An age structure in a few figures. Each is `None` where the age groups do not allow it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Structure {
    /// Everyone.
    pub total: f64,
    /// The mean of the groups' midpoints; the open group stands five years past its start.
    pub mean_age: Option<f64>,
    /// The shares aged 0-14, 15-64 and 65 or over.
    pub shares: Option<[f64; 3]>,
    /// People under 15 or over 64 for every 100 aged 15-64.
    pub dependency_ratio: Option<f64>,
}

/// Summarises counts by age.
pub fn structure(counts: &ByAge) -> Structure {
    let total = counts.total();
    let broad = counts.sum(AgeGroup::span(0, 15)).zip(counts.sum(AgeGroup::span(15, 50))).filter(|_| total > 0.0);
    let years: f64 = counts.iter().map(|(age, count)| age.midpoint(OPEN_WIDTH) * count).sum();
    Structure {
        total,
        mean_age: (total > 0.0).then(|| years / total),
        shares: broad.map(|(young, adult)| [young, adult, total - young - adult].map(|count| count / total)),
        dependency_ratio: broad.filter(|(_, adult)| *adult > 0.0).map(|(_, adult)| 100.0 * (total - adult) / adult),
    }
}
