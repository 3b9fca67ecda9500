//! Smoothing of age misreporting, with the conventions of DemoTools (Riffe and others).

use super::choice;
use crate::model::{AgeGroup, ByAge, Number, Step};

choice! {
    /// A smoothing formula. All but the first work on decades of five-year groups.
    Smoothing in "smoothing" {
        /// The 1/16 formula, on five-year groups or single ages.
        #[default]
        UnitedNations = "united-nations",
        /// Arriaga's parabola through three decades.
        Arriaga = "arriaga",
        /// Carrier and Farrag's ratio.
        CarrierFarrag = "carrier-farrag",
        /// The Karup-King-Newton formula.
        KarupKingNewton = "karup-king-newton",
        /// A moving average of decades, then Arriaga.
        Strong = "strong",
        /// The counts as they are.
        None = "none",
    }
}

/// Smooths groups of equal width. The open group, and any that the formula cannot reach, keep their count.
///
/// With `use_open_group`, the 1/16 formula reads the open group as one more neighbour, as some textbooks do.
///
/// ```
/// use saldo::methods::smoothing::{Smoothing, smooth};
/// use saldo::model::{AgeGroup, ByAge};
///
/// let counts = ByAge::new(AgeGroup::ladder(5, 25), vec![100.0, 100.0, 116.0, 100.0, 100.0, 300.0])?;
/// assert_eq!(smooth(&counts, Smoothing::UnitedNations, false).values()[2], 110.0);
/// # Ok::<(), saldo::model::Notice>(())
/// ```
pub fn smooth<N: Number>(counts: &ByAge<N>, method: Smoothing, use_open_group: bool) -> ByAge<N> {
    match method {
        Smoothing::None => counts.clone(),
        Smoothing::UnitedNations => {
            let reach = if use_open_group { counts.values() } else { counts.closed() };
            counts.map(|at, _, count| one_sixteenth(reach, at).unwrap_or(count))
        }
        Smoothing::Arriaga => halve(counts, &decades(counts), arriaga),
        Smoothing::CarrierFarrag => halve(counts, &decades(counts), carrier_farrag),
        Smoothing::KarupKingNewton => halve(counts, &decades(counts), karup_king_newton),
        Smoothing::Strong => halve(counts, &strong(counts), arriaga),
    }
    .named(Step::Smoothed)
}

/// Scales every group so that they add up to `total`.
pub fn rescale<N: Number>(smoothed: &ByAge<N>, total: N) -> ByAge<N> {
    let ages = AgeGroup::open(smoothed.ages().first().map_or(0, |age| age.start()));
    let smoothed_total = smoothed.total().at(Step::SmoothedTotal, ages);
    if smoothed_total.value() <= 0.0 {
        return smoothed.clone();
    }
    smoothed.map(|_, _, count| count * total / smoothed_total)
}

fn one_sixteenth<N: Number>(counts: &[N], at: usize) -> Option<N> {
    let &[far_below, below, own, above, far_above] = counts.get(at.checked_sub(2)?..at + 3)? else { return None };
    Some((below * 4.0 - far_below + own * 10.0 + above * 4.0 - far_above) / 16.0)
}

fn decade<N: Number>(counts: &ByAge<N>, index: usize) -> AgeGroup {
    AgeGroup::span(counts.ages()[0].start() + 10 * index as u16, 10)
}

fn decades<N: Number>(counts: &ByAge<N>) -> Vec<N> {
    let pairs = counts.closed().chunks_exact(2).enumerate();
    pairs.map(|(index, pair)| (pair[0] + pair[1]).at(Step::Decade, decade(counts, index))).collect()
}

/// What a formula says of one of a decade's halves; the other is the remainder.
enum Half<N> {
    Lower(N),
    Upper(N),
}

fn halve<N: Number>(counts: &ByAge<N>, decades: &[N], formula: fn(&[N], usize) -> Option<Half<N>>) -> ByAge<N> {
    counts.map(|at, _, count| match (decades.get(at / 2).and_then(|_| formula(decades, at / 2)), at % 2) {
        (Some(Half::Lower(half)), 0) | (Some(Half::Upper(half)), 1) => half,
        (Some(Half::Lower(other) | Half::Upper(other)), _) => decades[at / 2] - other,
        (None, _) => count,
    })
}

fn with_neighbours<N: Number>(decades: &[N], at: usize) -> Option<[N; 3]> {
    decades.get(at.checked_sub(1)?..at + 2)?.try_into().ok()
}

fn carrier_farrag<N: Number>(decades: &[N], at: usize) -> Option<Half<N>> {
    let [below, own, above] = with_neighbours(decades, at)?;
    (below.value() > 0.0 && above.value() > 0.0)
        .then(|| Half::Upper(own / (N::from(1.0) + (below / above).pow(0.25.into()))))
}

fn karup_king_newton<N: Number>(decades: &[N], at: usize) -> Option<Half<N>> {
    let [below, own, above] = with_neighbours(decades, at)?;
    Some(Half::Lower(own / 2.0 + (below - above) / 16.0))
}

fn arriaga<N: Number>(decades: &[N], at: usize) -> Option<Half<N>> {
    let at_an_end = |own: N, neighbour: N, next: N| (own * 8.0 + neighbour * 5.0 - next) / 24.0;
    match (with_neighbours(decades, at), decades) {
        (Some([below, own, above]), _) => Some(Half::Upper((own * 11.0 - below + above * 2.0) / 24.0)),
        (None, &[own, neighbour, next, ..]) if at == 0 => Some(Half::Upper(at_an_end(own, neighbour, next))),
        (None, &[.., next, neighbour, own]) => Some(Half::Lower(at_an_end(own, neighbour, next))),
        (None, _) => None,
    }
}

/// Inner decades become a moving average, and ages 10-69 get their total back.
fn strong<N: Number>(counts: &ByAge<N>) -> Vec<N> {
    let decades = decades(counts);
    let decades = decades.as_slice();
    let average = |at| with_neighbours(decades, at).map(|[below, own, above]| (below + own * 2.0 + above) / 4.0);
    let averaged: Vec<N> = decades.iter().enumerate().map(|(at, own)| average(at).unwrap_or(*own)).collect();
    let kept = decades.len().min(1)..decades.len().min(7);
    let [before, after] = [decades, &averaged].map(|all| N::sum(all[kept.clone()].iter().copied()));
    let rescaled = |at, own: N| if kept.contains(&at) && after.value() > 0.0 { own * before / after } else { own };
    averaged.iter().enumerate().map(|(at, own)| rescaled(at, *own).at(Step::StrongDecade, decade(counts, at))).collect()
}
