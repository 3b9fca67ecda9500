//! How likely two regions are to share a border, with no map to tell: by their parents, codes, names and lines.

use rustc_hash::FxHashMap;

use super::Likeness;
use crate::methods::statistics::order_by;
use crate::model::RegionId;
use crate::study::data::Data;
use crate::study::regions::{are_near, name_key};

/// Weights against that of a region in the same parent.
const COUSIN: f64 = 0.03;
const STRANGER: f64 = 0.001;
const SAME_NAME: f64 = 3000.0;
const NEAR_NAME: f64 = 1000.0;
const PART_OF_NAME: f64 = 100.0;
const RARE_WORD: f64 = 20.0;
const NEXT_IN_LINE: f64 = 30.0;
/// At most, for being in the other census alone.
const COUNTERPART: f64 = 50.0;
/// Codes, or lines of a file, this far apart are still next to each other.
const CODES_APART: u64 = 7;
/// A word is rare if at most so many regions have it.
const RARE: usize = 8;
/// Words are compared by so many letters, so that Northampton is in Northamptonshire.
const STEM: usize = 7;
/// A file is in geographical order if this share of its regions have a kinsman of the one before.
const IN_ORDER: f64 = 0.8;

struct Place {
    name: String,
    rare_words: Vec<usize>,
    /// Its code's letters and its number.
    code: Option<(String, u64)>,
    /// Its ancestors; or, if no file places it, those of the regions before and after it.
    homes: Vec<Vec<RegionId>>,
    /// The only census that has it.
    side: Option<usize>,
}

pub struct Closeness {
    places: Vec<Place>,
    /// For each census, what a region that only it has weighs for one that only the other has.
    counterparts: [f64; 2],
}

impl Closeness {
    pub fn new(data: &Data, regions: &[RegionId], side: &dyn Fn(usize) -> Option<usize>) -> Self {
        let names: Vec<String> = regions.iter().map(|region| name_key(&data.region(*region).name)).collect();
        let mut words: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
        for (at, name) in names.iter().enumerate() {
            for word in name.split(' ').filter(|word| word.len() > 3) {
                words.entry(word.get(..STEM).unwrap_or(word)).or_default().push(at);
            }
        }
        let mut rare_words = vec![Vec::new(); regions.len()];
        for (word, holders) in words.values().filter(|holders| (2..=RARE).contains(&holders.len())).enumerate() {
            for at in holders.iter() {
                rare_words[*at].push(word);
            }
        }
        let place = |(at, (name, rare_words))| {
            let code = data.code(regions[at]).and_then(|code| {
                let letters = code.trim_end_matches(|letter: char| letter.is_ascii_digit());
                Some((letters.to_owned(), code[letters.len()..].parse().ok()?))
            });
            Place {
                name,
                rare_words,
                code,
                homes: vec![data.nesting().ancestors(regions[at]).collect()],
                side: side(at),
            }
        };
        let mut places: Vec<Place> = names.iter().cloned().zip(rare_words).enumerate().map(place).collect();
        place_by_lines(&mut places, regions);
        let count = |side| places.iter().filter(|own| own.side == side).count() as f64;
        let counterparts = [0, 1].map(|census| (count(None) / count(Some(census)).max(1.0)).clamp(1.0, COUNTERPART));
        Self { places, counterparts }
    }

    pub fn likeness(&self, one: usize, other: usize) -> Option<Likeness> {
        let (one, other) = (&self.places[one], &self.places[other]);
        match one.side.zip(other.side) {
            Some((own, their)) if own != their && one.name == other.name => Some(Likeness::SameName),
            Some((own, their)) if own != their && are_near(&one.name, &other.name) => Some(Likeness::NearName),
            _ => None,
        }
    }

    /// For an unmatched region, the chance that each other is the next one of its territory. Strangers have none.
    pub fn chances(&self, own: usize) -> Vec<f32> {
        let weight = |other| if other == own { 0.0 } else { self.weight(own, other) };
        let weights: Vec<f64> = (0..self.places.len()).map(weight).collect();
        let all: f64 = weights.iter().sum();
        weights.iter().map(|weight| if *weight > STRANGER { (weight / all) as f32 } else { 0.0 }).collect()
    }

    fn weight(&self, own: usize, other: usize) -> f64 {
        let (one, two) = (&self.places[own], &self.places[other]);
        let kinship = |(own, their): (&Vec<RegionId>, &Vec<RegionId>)| {
            let steps = |from: &[RegionId], to: &[RegionId]| from.iter().position(|own| to.contains(own));
            match steps(own, their).min(steps(their, own)) {
                _ if own.is_empty() || their.is_empty() => 1.0,
                Some(0) => 1.0,
                // The whole country is no kinship.
                Some(1) if own.len() > 2 || their.len() > 2 => COUSIN,
                _ => STRANGER,
            }
        };
        let homes = one.homes.iter().flat_map(|own| two.homes.iter().map(move |their| (own, their)));
        let mut weight = homes.map(kinship).fold(0.0, f64::max);
        let has_word = one.rare_words.iter().any(|word| two.rare_words.contains(word));
        weight *= match self.likeness(own, other) {
            Some(Likeness::SameName) => SAME_NAME,
            Some(Likeness::NearName) => NEAR_NAME,
            None if has_word && (one.name.contains(&two.name) || two.name.contains(&one.name)) => PART_OF_NAME,
            None if has_word => RARE_WORD,
            None => 1.0,
        };
        match (two.side, &one.code, &two.code) {
            (Some(side), ..) if one.side != two.side && weight > STRANGER => weight * self.counterparts[side],
            (Some(0), Some(own), Some(their)) if own.0 == their.0 && own.1.abs_diff(their.1) <= CODES_APART => {
                weight * NEXT_IN_LINE
            }
            _ => weight,
        }
    }
}

/// Where a file without parents or codes lists neighbours together, a region that vanished is where its line is.
fn place_by_lines(places: &mut [Place], regions: &[RegionId]) {
    let lines = order_by(regions.len(), &|one, other| regions[one].cmp(&regions[other]));
    let placed: Vec<usize> =
        lines.into_iter().filter(|at| places[*at].side.is_none() && places[*at].homes[0].len() > 1).collect();
    let are_kin = |one: usize, other: usize| {
        let (own, their) = (&places[one].homes[0], &places[other].homes[0]);
        their.contains(&own[0]) || own.contains(&their[0]) || own[1] == their[1]
    };
    let share_of_kin = |gap: usize| {
        let pairs = placed.iter().zip(placed.iter().skip(gap));
        pairs.clone().filter(|(one, other)| are_kin(**one, **other)).count() as f64 / pairs.count().max(1) as f64
    };
    if share_of_kin(1) < IN_ORDER || share_of_kin(placed.len() / 2) > IN_ORDER / 2.0 {
        return;
    }
    for at in 0..places.len() {
        if places[at].side == Some(0) && places[at].homes[0].len() < 2 && places[at].code.is_none() {
            let next = placed.partition_point(|other| regions[*other] < regions[at]);
            let around = &placed[next.saturating_sub(1)..placed.len().min(next + 1)];
            places[at].homes = around.iter().map(|other| places[*other].homes[0].clone()).collect();
            places[at].code = Some((String::new(), regions[at].0.into()));
        }
    }
}
