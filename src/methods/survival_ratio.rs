//! Net migration as what is left when a cohort's survivors are taken from its second count.

use super::spline::hermite_rise;
use crate::model::{AgeGroup, ByAge, LifeTable, Number, Step};

/// People followed from one census to the next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cohort<N = f64> {
    /// Their age at the first census.
    pub age: AgeGroup,
    /// How many the first census counts.
    pub start: N,
    /// How many of those should be alive at the second: `S × start`.
    pub survivors: N,
    /// How many the second census counts.
    pub end: N,
    /// Net migrants alive at the end: `end − S × start`.
    pub forward: N,
    /// Net migrants as of the start: `end / S − start`.
    pub reverse: N,
}

impl<N: Number> Cohort<N> {
    /// Follows a cohort with the survival ratio `ratio`.
    ///
    /// ```
    /// use saldo::methods::survival_ratio::Cohort;
    /// use saldo::model::AgeGroup;
    ///
    /// let cohort = Cohort::new(AgeGroup::span(20, 5), 1000.0, 1200.0, 0.8);
    /// assert_eq!((cohort.forward, cohort.reverse, cohort.net(0.5)), (400.0, 500.0, 450.0));
    /// ```
    pub fn new(age: AgeGroup, start: N, end: N, ratio: N) -> Self {
        let survivors = (ratio * start).at(Step::Survivors, age);
        let forward = (end - survivors).at(Step::Forward, age);
        // Where nobody survives there is no way back to the start.
        let reverse = if ratio.value() > 0.0 { end / ratio - start } else { forward };
        Self { age, start, survivors, end, forward, reverse: reverse.at(Step::Reverse, age) }
    }

    /// Net migrants, giving the forward estimate the weight `forward_weight` and the reverse one the rest.
    pub fn net(&self, forward_weight: f64) -> N {
        if forward_weight == 1.0 {
            self.forward
        } else if forward_weight == 0.0 {
            self.reverse
        } else {
            self.forward * forward_weight + self.reverse * (1.0 - forward_weight)
        }
        .at(Step::Net, self.age)
    }

    /// Net migrants over the mean of the cohort's two sizes, divided by `years`. An empty cohort has no rate.
    pub fn rate(&self, forward_weight: f64, years: u16) -> Option<N> {
        let size = (self.start + self.end) / 2.0;
        let exposure = if years > 1 { size * f64::from(years) } else { size };
        (size.value() > 0.0).then(|| (self.net(forward_weight) / exposure).at(Step::Rate, self.age))
    }

    /// The same cohort in several regions or sexes, as one. Rates then come from summed counts.
    pub fn pool(age: AgeGroup, parts: impl Iterator<Item = Self> + Clone) -> Self {
        let sum = |step, part: fn(Self) -> N| N::sum(parts.clone().map(part)).at(step, age);
        Self {
            age,
            start: sum(Step::Start, |cohort| cohort.start),
            survivors: sum(Step::Survivors, |cohort| cohort.survivors),
            end: sum(Step::End, |cohort| cohort.end),
            forward: sum(Step::Forward, |cohort| cohort.forward),
            reverse: sum(Step::Reverse, |cohort| cohort.reverse),
        }
    }
}

impl Cohort {
    /// [`Cohort::pool`] for plain numbers, one part at a time.
    pub(crate) fn absorb(&mut self, part: &Self) {
        self.start += part.start;
        self.survivors += part.survivors;
        self.end += part.end;
        self.forward += part.forward;
        self.reverse += part.reverse;
    }
}

/// `L(x + years) / L(x)`, and `T(x + years) / T(x)` for an open cohort. `None` if the table ends too young.
pub fn from_table<N: Number>(table: &LifeTable<N>, cohort: AgeGroup, years: u16) -> Option<N> {
    let before = years_lived(table, cohort).filter(|years| years.value() > 0.0)?;
    Some((years_lived(table, cohort.older(years))? / before).at(Step::TableRatio, cohort))
}

/// The share of those born over `age.width()` years who are alive at that age: `L / (width × l0)`.
pub fn from_birth(table: &LifeTable, age: AgeGroup) -> Option<f64> {
    Some(years_lived(table, age)? / (f64::from(age.width()?) * table.rows().first()?.survivors))
}

/// The census survival ratio: a reference population's second count of the cohort over its first.
pub fn from_censuses<N: Number>(start: N, end: N) -> N {
    if start.value() > 0.0 { end / start } else { 1.0.into() }
}

/// Person-years in any span. A group that the span cuts is divided along the cubic whose slopes are its two `l`.
fn years_lived<N: Number>(table: &LifeTable<N>, span: AgeGroup) -> Option<N> {
    let rows = table.rows();
    let part = |at: usize| {
        let row = &rows[at];
        if span.contains(row.age) {
            return Some(row.years_lived);
        }
        let width = f64::from(row.age.width()?);
        let slopes = [row.survivors, rows.get(at + 1)?.survivors];
        let until = |age: u16| hermite_rise(row.years_lived, slopes, width, f64::from(age - row.age.start()) / width);
        let through = span.end().filter(|end| Some(*end) < row.age.end()).map_or(row.years_lived, until);
        Some(if span.start() > row.age.start() { through - until(span.start()) } else { through })
    };
    let parts = (0..rows.len()).filter(|at| rows[*at].age.overlaps(span)).map(part);
    Some(N::sum(parts.collect::<Option<Vec<N>>>()?))
}

/// The `Lx` of a stationary population that has these ratios, for regrouping them. Its level at birth is arbitrary.
pub(crate) fn stationary_population(ratios: &ByAge, years: u16) -> Option<ByAge> {
    let (lag, open_from) = (usize::from(years / 5), ratios.open_from()?);
    if !years.is_multiple_of(5) || **ratios.ages() != AgeGroup::ladder(5, open_from) {
        return None;
    }
    let closed = ratios.closed();
    let yearly_loss = closed.first()?.min(1.0).powf(1.0 / lag as f64);
    let mut lived: Vec<f64> = (0..lag).map(|at| 4.8 * yearly_loss.powi(at as i32)).collect();
    for (at, ratio) in closed.iter().enumerate() {
        lived.push(lived[at] * ratio);
    }
    let last = *ratios.values().last().filter(|ratio| **ratio < 1.0)?;
    lived.push(lived[closed.len()..].iter().sum::<f64>() * last / (1.0 - last));
    ByAge::new(AgeGroup::ladder(5, open_from + years), lived).ok()
}

/// Net migrants among the children of one age at the second census, born between the censuses, by child-woman ratios.
///
/// Migrant women aged 15-44 at the births bring the children born before they moved: the share `mean age / years`,
/// which over ten years is ¼ at 0-4 and ¾ at 5-9. `women` gives each female cohort's end count and net migrants by its
/// age **at the second census**.
pub fn children_of_migrants(age: AgeGroup, children: f64, years: u16, women: &[(AgeGroup, f64, f64)]) -> f64 {
    let (from, to) = (15 + age.start(), 45 + age.start());
    let among_mothers = |cohort: AgeGroup| match cohort.end() {
        Some(end) => f64::from(end.min(to).saturating_sub(cohort.start().max(from))) / f64::from(end - cohort.start()),
        None => 0.0,
    };
    let mothers: f64 = women.iter().map(|(cohort, count, _)| among_mothers(*cohort) * count).sum();
    let migrants: f64 = women.iter().map(|(cohort, _, net)| among_mothers(*cohort) * net).sum();
    if mothers > 0.0 { age.midpoint(0) / f64::from(years) * children / mothers * migrants } else { 0.0 }
}

/// The balancing equation: `end − start − births + deaths`.
pub fn balance(start: f64, end: f64, births: f64, deaths: f64) -> f64 {
    end - start - births + deaths
}
