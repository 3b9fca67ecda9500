//! Splitting age groups into single ages.

mod multipliers;

use super::choice;
use super::spline::{Ends, Spline};
use crate::model::{AgeGroup, ByAge, Notice, Number};
use multipliers::Panels;

choice! {
    /// A way to split groups. Each keeps every group's total, except modified Beers, which also smooths.
    Split in "split" {
        /// Sprague's multipliers.
        #[default]
        Sprague = "sprague",
        /// Beers's ordinary multipliers.
        BeersOrdinary = "beers-ordinary",
        /// Beers's modified multipliers, which keep only the grand total.
        BeersModified = "beers-modified",
        /// A monotone spline through the cumulated counts, which never gives a negative.
        MonotoneSpline = "monotone-spline",
    }
}

/// Splits the closed groups. The open group is carried over and never enters a formula.
///
/// # Errors
/// If the ages do not make up five-year groups, or the multipliers have fewer than five to work on.
pub fn split<N: Number>(counts: &ByAge<N>, method: Split) -> Result<ByAge<N>, Notice> {
    let groups = counts.five_year_groups().map_err(|age| notice!("needs-five-year-groups").text("age", age))?;
    let panels = match method {
        Split::Sprague => &multipliers::SPRAGUE,
        Split::BeersOrdinary => &multipliers::BEERS_ORDINARY,
        Split::BeersModified => &multipliers::BEERS_MODIFIED,
        Split::MonotoneSpline => {
            let plain = groups.plain();
            let cumulated = cumulated(&plain, Ends::FourPoint)?.monotone();
            // Rounding can leave an empty age a hair below zero.
            return Ok(single_ages(&groups, |age| difference(&cumulated, age).max(0.0).into()));
        }
    };
    if groups.closed().len() < 5 {
        return Err(notice!("split-too-few-groups").count("groups", groups.closed().len()));
    }
    let first = groups.ages()[0].start();
    Ok(single_ages(&groups, |age| by_multipliers(groups.closed(), usize::from(age - first), panels)))
}

/// Splits counts of either sign, such as net migrants, by a not-a-knot spline through their cumulated totals.
/// Each group keeps its total.
///
/// # Errors
/// If there is no closed group.
pub fn split_signed(counts: &ByAge) -> Result<ByAge, Notice> {
    let cumulated = cumulated(counts, Ends::NotAKnot)?;
    Ok(single_ages(counts, |age| difference(&cumulated, age)))
}

fn by_multipliers<N: Number>(groups: &[N], year: usize, panels: &Panels) -> N {
    let (group, last) = (year / 5, groups.len() - 1);
    let mirrored = group + 2 > last;
    let weights = if mirrored { panels[last - group][4 - year % 5] } else { panels[group.min(2)][year % 5] };
    let neighbour = |at: usize| if mirrored { groups[last - at] } else { groups[group.saturating_sub(2) + at] };
    let terms = weights.into_iter().enumerate().filter(|(_, weight)| *weight != 0);
    N::sum(terms.map(|(at, weight)| neighbour(at) * (f64::from(weight) / 10_000.0)))
}

fn cumulated(counts: &ByAge, ends: Ends) -> Result<Spline, Notice> {
    let mut x = vec![counts.ages().first().map_or(0.0, |age| age.start().into())];
    let mut y = vec![0.0];
    for (end, count) in counts.iter().filter_map(|(age, count)| Some((age.end()?, count))) {
        x.push(end.into());
        y.push(y[y.len() - 1] + count);
    }
    Spline::new(x, y, ends)
}

fn difference(cumulated: &Spline, age: u16) -> f64 {
    cumulated.at(f64::from(age) + 1.0) - cumulated.at(age.into())
}

fn single_ages<N: Number>(groups: &ByAge<N>, value: impl Fn(u16) -> N) -> ByAge<N> {
    let closed = groups.ages().iter().flat_map(|group| group.start()..group.end().unwrap_or(0)).map(AgeGroup::single);
    let ages: Vec<AgeGroup> = closed.chain(groups.open_from().map(AgeGroup::open)).collect();
    ByAge::from_fn(
        ages,
        |_, age| if age.is_open() { groups.values()[groups.closed().len()] } else { value(age.start()) },
    )
}
