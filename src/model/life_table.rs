use super::{AgeGroup, ByAge, Number};

/// One age group of a life table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LifeRow<N = f64> {
    /// The ages it covers.
    pub age: AgeGroup,
    /// `mx`: deaths per person-year.
    pub death_rate: N,
    /// `ax`: years lived in the group by those who die in it.
    pub separation: N,
    /// `qx`: the probability of dying in the group.
    pub death_probability: N,
    /// `lx`: survivors to its first age.
    pub survivors: N,
    /// `dx`: deaths in it.
    pub deaths: N,
    /// `Lx`: person-years lived in it.
    pub years_lived: N,
    /// `Tx`: person-years lived in it and after.
    pub years_left: N,
    /// `ex`: life expectancy at its first age.
    pub expectancy: N,
}

/// A period life table from birth to an open group. `methods::life_table` builds them.
#[derive(Clone, Debug, PartialEq)]
pub struct LifeTable<N = f64> {
    rows: Vec<LifeRow<N>>,
    years_lived: ByAge<N>,
}

impl<N: Number> LifeTable<N> {
    pub(crate) fn new(rows: Vec<LifeRow<N>>) -> Self {
        let ages: Vec<AgeGroup> = rows.iter().map(|row| row.age).collect();
        Self { years_lived: ByAge::from_fn(ages, |at, _| rows[at].years_lived), rows }
    }

    /// Its rows, youngest first.
    pub fn rows(&self) -> &[LifeRow<N>] {
        &self.rows
    }

    /// The `Lx` column.
    pub fn years_lived(&self) -> &ByAge<N> {
        &self.years_lived
    }

    /// Life expectancy at birth.
    pub fn life_expectancy(&self) -> f64 {
        self.rows.first().map_or(0.0, |row| row.expectancy.value())
    }
}
