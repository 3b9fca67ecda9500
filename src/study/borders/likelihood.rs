//! How likely a census of some regions is, if they are one territory. All figures are logarithms.
//!
//! Each count is compared with another: the second census with the first, a piece with the rest of its territory, and
//! else with the usual region. Their ratio has a level and a shape by age, both with heavy tails.

use super::cohorts::{BANDS, Bands, Counted, sum};
use crate::methods::statistics::median;

/// With fewer regions than these in both censuses, the spreads are the assumed ones.
const FEWEST: usize = 8;
/// From a median absolute deviation to a standard one.
const TO_DEVIATION: f64 = 1.4826;
/// The spreads of the level and of the shape: at least, and where they cannot be measured.
const FOLLOWED: [[f64; 2]; 2] = [[0.04, 0.015], [0.12, 0.05]];
const ALONE: [[f64; 2]; 2] = [[1.2, 0.04], [1.5, 0.12]];
/// Two pieces of a territory differ in size as much as this, and in shape by this share of what any two regions do.
const PIECES: [f64; 2] = [1.6, 0.7];
/// The log odds that a piece's figures were shared out in proportion.
const SHARED_OUT: f64 = -3.0;
/// What each of several regions usually gives or takes, as the logarithm of a factor.
const SHARE: f64 = 0.5;
/// The log odds of one more such region, and the power by which they fall as its part is less than half.
const ANOTHER: f64 = -1.5;
const SMALL_PART: f64 = 2.0;
/// Heavy tails forgive any ratio, so a merger that makes a region less usual is charged for it at this rate.
const WORSE: f64 = 5.0;
/// The bands stray together, so their evidence counts for this share of that of independent ones.
const INDEPENDENT: f64 = 0.6;
/// Student's degrees of freedom.
const TAILS: [f64; 2] = [4.0, 4.0];
/// Keeps the logarithm of nobody finite.
const HALF_A_PERSON: f64 = 0.5;

/// The usual ratio of two counts, and how far it strays.
#[derive(Clone, Copy)]
pub struct Ratio {
    pub usual: Bands,
    level: f64,
    shape: Bands,
}

impl Ratio {
    fn measured(ratios: &[Bands], [least, assumed]: [[f64; 2]; 2]) -> Self {
        let of = |value: &dyn Fn(&Bands) -> f64| median(&ratios.iter().map(value).collect::<Vec<_>>()).unwrap_or(0.0);
        let mean = |own: &Bands| own.iter().sum::<f64>() / BANDS as f64;
        let level = of(&mean);
        let shape: Bands = std::array::from_fn(|at| of(&|own| own[at] - mean(own)));
        let spread = |part: usize, deviation: &dyn Fn(&Bands) -> f64| match ratios.len() {
            ..FEWEST => assumed[part],
            _ => (TO_DEVIATION * of(&|own| deviation(own).abs())).max(least[part]),
        };
        Self {
            usual: shape.map(|own| own + level),
            level: spread(0, &|own| mean(own) - level),
            shape: std::array::from_fn(|at| spread(1, &|own| own[at] - mean(own) - shape[at])),
        }
    }

    /// With its level moved, and known only roughly.
    fn shifted(self, shift: f64) -> Self {
        Self { usual: self.usual.map(|own| own + shift), level: shift.abs() / 2.0, ..self }
    }

    /// Of a count, given another or none. Small counts stray further by chance.
    fn density(&self, count: &Bands, given: Option<&Bands>) -> f64 {
        let (mut gaps, mut variances) = ([0.0; BANDS], [0.0; BANDS]);
        for at in 0..BANDS {
            let (own, other) = (count[at] + HALF_A_PERSON, given.map(|given| given[at] + HALF_A_PERSON));
            gaps[at] = (own / other.unwrap_or(1.0)).ln() - self.usual[at];
            variances[at] = self.shape[at] * self.shape[at] + 0.5 / own + other.map_or(0.0, |other| 0.5 / other);
        }
        let weight: f64 = variances.iter().map(|variance| 1.0 / variance).sum();
        let level = gaps.iter().zip(variances).map(|(gap, variance)| gap / variance).sum::<f64>() / weight;
        let misfit: f64 = gaps.iter().zip(variances).map(|(gap, variance)| (gap - level).powi(2) / variance).sum();
        let level_variance = self.level * self.level + 1.0 / weight;
        let student =
            |squares: f64, dimensions: f64, tails: f64| -(tails + dimensions) / 2.0 * (squares / tails).ln_1p();
        let shape =
            student(misfit, BANDS as f64 - 1.0, TAILS[1]) - (variances.iter().product::<f64>() * weight).ln() / 2.0;
        student(level * level / level_variance, 1.0, TAILS[0]) - level_variance.ln() / 2.0 + INDEPENDENT * shape
    }
}

pub struct Likelihood {
    pub followed: Ratio,
    alone: [Ratio; 2],
    /// Of a region that gave land, and of one that took some.
    sharing: [Ratio; 2],
    pieces: [[Ratio; 2]; 2],
}

impl Likelihood {
    pub fn new(regions: &[[Option<Counted>; 2]]) -> Self {
        let logs = |own: &Counted| own.bands.map(|people| (people + HALF_A_PERSON).ln());
        let ratio = |first: &Counted, second: &Counted| -> Bands {
            let (first, second) = (logs(first), logs(second));
            std::array::from_fn(|at| second[at] - first[at])
        };
        let side = |census: usize| regions.iter().filter_map(move |own| own[census].as_ref());
        let mut ratios: Vec<Bands> = regions.iter().filter_map(|own| Some(ratio(&own[0]?, &own[1]?))).collect();
        // Among so few, the regions that lost land would be the usual ones.
        if ratios.len() < FEWEST {
            let [first, second] = [0, 1].map(|census| side(census).fold(Counted::default(), Counted::plus));
            ratios = vec![ratio(&first, &second)];
        }
        let alone = [0, 1].map(|census| Ratio::measured(&side(census).map(logs).collect::<Vec<_>>(), ALONE));
        let pieces = alone.map(|own| {
            [PIECES[1], 0.0].map(|share| Ratio {
                usual: [0.0; BANDS],
                level: PIECES[0],
                shape: own.shape.map(|own| share * own),
            })
        });
        let followed = Ratio::measured(&ratios, FOLLOWED);
        let sharing = [followed.shifted(-SHARE), followed.shifted(SHARE)];
        Self { followed, alone, sharing, pieces }
    }

    /// Of these regions as one territory. The second result tells whether both censuses have any of them.
    pub fn of<'a>(&self, regions: impl Iterator<Item = &'a [Option<Counted>; 2]> + Clone) -> (f64, bool) {
        let shared = regions.clone().filter_map(|[first, second]| first.as_ref().zip(second.as_ref()));
        let unmatched = |census: usize| {
            regions.clone().filter(move |own| own[1 - census].is_none()).filter_map(move |own| own[census].as_ref())
        };
        let [vanished, new] = [0, 1].map(|census| unmatched(census).map(Counted::followed).sum::<f64>());
        let mut density: f64 = shared.clone().map(|(first, _)| self.alone[0].density(&first.bands, None)).sum();
        // Each but the largest gave or took a share of its own. That neighbours are alike is no evidence of that.
        let largest = shared.clone().map(|(first, _)| first).max_by(|one, other| one.people.total_cmp(&other.people));
        for (first, second) in shared.clone().filter(|(first, _)| !std::ptr::eq(*first, largest.unwrap_or(first))) {
            let part = ((self.expected(first) - second.followed()) / (new - vanished)).clamp(f64::EPSILON, 0.5);
            let sharing = &self.sharing[usize::from(vanished > new)];
            density += sharing.density(&second.bands, Some(&first.bands)) + ANOTHER + SMALL_PART * (2.0 * part).ln();
        }
        let sums = [0, 1].map(|census| {
            let held = shared.clone().map(|own| *[own.0, own.1][census]).reduce(|sum, own| sum.plus(&own));
            unmatched(census).fold(held, |sum, own| {
                density += match sum {
                    Some(sum) => self.piece(census, own, &sum),
                    None if census == 0 || vanished == 0.0 => self.alone[census].density(&own.bands, None),
                    None => 0.0,
                };
                Some(sum.unwrap_or_default().plus(own))
            })
        });
        match sums {
            [Some(first), Some(second)] => {
                let worsened = self.worsened(regions.clone());
                (density + self.followed.density(&second.bands, Some(&first.bands)) - WORSE * worsened, true)
            }
            _ => (density, false),
        }
    }

    /// A first census's people at the second, in the usual region.
    pub fn expected(&self, first: &Counted) -> f64 {
        first.bands.iter().zip(self.followed.usual).map(|(people, usual)| people * usual.exp()).sum()
    }

    /// How much further from the usual these regions are than those of them in both censuses, as a logarithm.
    pub fn worsened<'a>(&self, regions: impl Iterator<Item = &'a [Option<Counted>; 2]> + Clone) -> f64 {
        let off = |[first, second]: [Option<Counted>; 2]| {
            Some(((second?.followed() + 1.0) / (self.expected(&first?) + 1.0)).ln().abs())
        };
        let apart = off(sum(regions.clone().filter(|own| own.iter().all(Option::is_some))));
        off(sum(regions)).zip(apart).map_or(0.0, |(together, apart)| (together - apart).max(0.0))
    }

    /// A piece is somewhat like the rest of its territory; in estimates that were shared out, exactly like it.
    fn piece(&self, census: usize, own: &Counted, rest: &Counted) -> f64 {
        let [like, same] = self.pieces[census].map(|ratio| ratio.density(&own.bands, Some(&rest.bands)));
        like.max(same + SHARED_OUT)
    }
}
