//! Period life tables, abridged or by single age, from any one of their columns.

mod brass;
#[doc(hidden)]
pub mod families;
mod from_years_lived;
mod infancy;
mod open_group;

pub(crate) use brass::long_table_at_level;
pub use brass::{model_table, with_life_expectancy};
pub use families::Family;
pub use infancy::{exposure_from_births, separation_from_infant_deaths};

use crate::model::{AgeGroup, ByAge, LifeRow, LifeTable, Notice, Number, Sex, Step};

const RADIX: f64 = 100_000.0;
pub(crate) const BOYS_AMONG_BIRTHS: f64 = 105.0 / 205.0;

/// The columns that are known, all with the same ages from birth on. The last group is read as open.
#[derive(Clone, Debug)]
pub struct Columns<N = f64> {
    /// `mx`.
    pub death_rates: Option<ByAge<N>>,
    /// `qx`.
    pub death_probabilities: Option<ByAge<N>>,
    /// `lx`.
    pub survivors: Option<ByAge<N>>,
    /// `Lx`.
    pub years_lived: Option<ByAge<N>>,
    /// `ax`, for any of the ages. Elsewhere it is Coale and Demeny's under age 5, and half the group's width after.
    pub separation: Option<ByAge<N>>,
}

impl<N> Default for Columns<N> {
    fn default() -> Self {
        Self { death_rates: None, death_probabilities: None, survivors: None, years_lived: None, separation: None }
    }
}

/// Builds the whole table from `Lx` (with `lx` if it is there), else from `mx`, else `qx`, else `lx`.
/// The notices say what had to be assumed and what is impossible in the given columns.
///
/// ```
/// use saldo::methods::life_table::{Columns, build};
/// use saldo::model::{AgeGroup, ByAge, Sex};
///
/// let rates = ByAge::new(AgeGroup::ladder(1, 100), vec![0.02; 101])?;
/// let (table, _) = build(&Columns { death_rates: Some(rates), ..Columns::default() }, Sex::Female)?;
/// assert!((table.life_expectancy() - 50.0).abs() < 1e-9);
/// # Ok::<(), saldo::model::Notice>(())
/// ```
///
/// # Errors
/// If no column is given, the ages do not run from birth without a gap, or a value cannot be in a life table.
pub fn build<N: Number>(columns: &Columns<N>, sex: Sex) -> Result<(LifeTable<N>, Vec<Notice>), Notice> {
    let Columns { death_rates, death_probabilities, survivors, years_lived, .. } = columns;
    let lead = [years_lived, death_rates, death_probabilities, survivors].into_iter().flatten().next();
    let lead = lead.filter(|lead| lead.ages().len() > 1).ok_or_else(|| notice!("life-table-no-column"))?;
    let before_first = lead.ages()[0].start();
    if let Some(gap) = lead.first_gap().or((before_first > 0).then(|| AgeGroup::span(0, before_first))) {
        return Err(notice!("life-table-gap").text("age", gap));
    }
    let mut notices = Vec::new();
    let lead = lead.clone().opened();
    let rows = if years_lived.is_some() {
        let survivors = survivors.clone().map(ByAge::opened).filter(|survivors| survivors.ages() == lead.ages());
        from_years_lived::rows(&lead, survivors, sex, &mut notices)?
    } else {
        rows_from_risks(&lead, columns, sex, &mut notices)?
    };
    Ok((close(rows), notices))
}

/// `q = n·m / (1 + (n − a)·m)`.
fn death_probability<N: Number>(rate: N, width: f64, separation: N) -> N {
    rate * width / (N::from(1.0) + (N::from(width) - separation) * rate)
}

fn rows_from_risks<N: Number>(
    lead: &ByAge<N>,
    columns: &Columns<N>,
    sex: Sex,
    notices: &mut Vec<Notice>,
) -> Result<Vec<LifeRow<N>>, Notice> {
    let from_rates = columns.death_rates.is_some();
    let from_survivors = !from_rates && columns.death_probabilities.is_none();
    let mut rows: Vec<LifeRow<N>> = Vec::with_capacity(lead.ages().len());
    let mut survivors = if from_survivors { lead.values()[0] } else { RADIX.into() };
    for (at, (age, given)) in lead.iter().enumerate() {
        survivors = survivors.at(Step::TableSurvivors, age);
        if given.value() < 0.0 || survivors.value() <= 0.0 {
            return Err(impossible(age));
        }
        let probability = (!from_rates && !age.is_open())
            .then(|| if from_survivors { N::from(1.0) - lead.values()[at + 1] / given } else { given });
        // Where everyone dies, the table ends.
        let Some(width) = age.width().map(f64::from).filter(|_| probability.is_none_or(|q| q.value() != 1.0)) else {
            let rate = Some(given).filter(|rate| from_rates && rate.value() > 0.0);
            rows.push(open_group::row(AgeGroup::open(age.start()), survivors, rate, rows.last(), notices));
            break;
        };
        let probability = probability.map(|probability| probability.at(Step::DeathProbability, age));
        let rate = from_rates.then(|| given.at(Step::DeathRate, age));
        let infant_risk = || match (rows.first(), probability) {
            (Some(infants), _) => infants.death_probability,
            (None, Some(probability)) => probability,
            (None, None) => infancy::probability_from_rate(rate.unwrap_or(given), sex),
        };
        let given_separation = columns.separation.as_ref().and_then(|separation| separation.get(age));
        let mut separation = given_separation.unwrap_or_else(|| infancy::usual_separation(age, sex, infant_risk));
        if let Some(rate) = rate.filter(|rate| rate.value() * separation.value() >= 1.0) {
            // The usual factor would kill more than everyone, so the risk is taken as constant over the group.
            separation = (1.0 / rate.value() - width / (width * rate.value()).min(30.0).exp_m1()).into();
        }
        let separation = separation.at(Step::Separation, age);
        let probability = probability.unwrap_or_else(|| {
            death_probability(rate.unwrap_or(given), width, separation).at(Step::DeathProbability, age)
        });
        if !(0.0..1.0).contains(&probability.value()) || !(0.0..=width).contains(&separation.value()) {
            return Err(impossible(age));
        }
        let deaths = (survivors * probability).at(Step::TableDeaths, age);
        let next = if from_survivors { lead.values()[at + 1] } else { survivors - deaths };
        let next = next.at(Step::TableSurvivors, lead.ages()[at + 1]);
        let years_lived = (next * width + separation * deaths).at(Step::YearsLived, age);
        let death_rate = rate.unwrap_or_else(|| (deaths / years_lived).at(Step::DeathRate, age));
        rows.push(row(age, [death_rate, separation, probability, survivors, deaths, years_lived]));
        survivors = next;
    }
    Ok(rows)
}

fn impossible(age: AgeGroup) -> Notice {
    notice!("life-table-value").text("age", age)
}

/// A row from `[m, a, q, l, d, L]`; `close` fills in the rest.
fn row<N: Number>(age: AgeGroup, columns: [N; 6]) -> LifeRow<N> {
    let [death_rate, separation, death_probability, survivors, deaths, years_lived] = columns;
    let (years_left, expectancy) = (years_lived, years_lived);
    LifeRow { age, death_rate, separation, death_probability, survivors, deaths, years_lived, years_left, expectancy }
}

fn close<N: Number>(mut rows: Vec<LifeRow<N>>) -> LifeTable<N> {
    let mut after: Option<N> = None;
    for row in rows.iter_mut().rev() {
        row.years_left = after.map_or(row.years_lived, |after| row.years_lived + after).at(Step::YearsLeft, row.age);
        row.expectancy = (row.years_left / row.survivors).at(Step::Expectancy, row.age);
        after = Some(row.years_left);
    }
    LifeTable::new(rows)
}
