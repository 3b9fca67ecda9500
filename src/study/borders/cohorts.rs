//! A region's people in wide bands of age, which the two censuses count as the same cohorts.

use crate::model::{AgeGroup, Period, RegionId, Scope, Sex};
use crate::study::data::Data;

pub const BANDS: usize = 7;
const WIDTH: u16 = 10;

pub type Bands = [f64; BANDS];

/// The ages of a band at the first census.
pub fn band(at: usize) -> AgeGroup {
    if at + 1 < BANDS { AgeGroup::span(at as u16 * WIDTH, WIDTH) } else { AgeGroup::open(at as u16 * WIDTH) }
}

/// One census of a region.
#[derive(Clone, Copy, Debug, Default)]
pub struct Counted {
    /// Of all ages.
    pub people: f64,
    /// At the second census, without those born since the first.
    pub bands: Bands,
}

impl Counted {
    pub fn followed(&self) -> f64 {
        self.bands.iter().sum()
    }

    pub fn plus(mut self, other: &Self) -> Self {
        self.people += other.people;
        for (sum, own) in self.bands.iter_mut().zip(other.bands) {
            *sum += own;
        }
        self
    }
}

/// Each census of a region, where it has one.
pub fn counted(data: &Data, region: RegionId, period: Period, sexes: &[Sex]) -> [Option<Counted>; 2] {
    [(period.from, 0), (period.to, period.years())].map(|(year, aged)| {
        let counts = sexes.iter().filter_map(|sex| data.count::<f64>(Scope::year(region, *sex, year)));
        let of_sex = counts.map(|count| {
            let mut own = Counted { people: count.total(), bands: [0.0; BANDS] };
            for (age, people) in count.prorated().iter() {
                let (start, end) = (age.start(), age.end().unwrap_or(age.start().max(aged) + 1));
                let first = if age.is_open() { end - 1 } else { start };
                for year in first.max(aged)..end {
                    own.bands[usize::from((year - aged) / WIDTH).min(BANDS - 1)] += people / f64::from(end - first);
                }
            }
            own
        });
        of_sex.reduce(|sum, own| sum.plus(&own))
    })
}

pub fn sum<'a>(regions: impl Iterator<Item = &'a [Option<Counted>; 2]> + Clone) -> [Option<Counted>; 2] {
    [0, 1].map(|census| regions.clone().filter_map(|own| own[census]).reduce(|sum, own| sum.plus(&own)))
}

/// Its people at the later of its censuses.
pub fn size(counts: &[Option<Counted>; 2]) -> f64 {
    counts[1].or(counts[0]).map_or(0.0, |own| own.people)
}
