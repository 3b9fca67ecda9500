use super::{AgeGroup, ByAge};

/// One age group of a life table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LifeRow {
    /// The ages it covers.
    pub age: AgeGroup,
    /// `mx`: deaths per person-year.
    pub death_rate: f64,
    /// `ax`: years lived in the group by those who die in it.
    pub separation: f64,
    /// `qx`: the probability of dying in the group.
    pub death_probability: f64,
    /// `lx`: survivors to its first age.
    pub survivors: f64,
    /// `dx`: deaths in it.
    pub deaths: f64,
    /// `Lx`: person-years lived in it.
    pub years_lived: f64,
    /// `Tx`: person-years lived in it and after.
    pub years_left: f64,
    /// `ex`: life expectancy at its first age.
    pub expectancy: f64,
}

/// A period life table from birth to an open group. `methods::life_table` builds them.
#[derive(Clone, Debug, PartialEq)]
pub struct LifeTable {
    rows: Vec<LifeRow>,
    years_lived: ByAge,
}

impl LifeTable {
    pub(crate) fn new(rows: Vec<LifeRow>, ages: &ByAge) -> Self {
        Self { years_lived: ages.map(|at, _, _| rows[at].years_lived), rows }
    }

    /// Its rows, youngest first.
    pub fn rows(&self) -> &[LifeRow] {
        &self.rows
    }

    /// The `Lx` column.
    pub fn years_lived(&self) -> &ByAge {
        &self.years_lived
    }

    /// Life expectancy at birth.
    pub fn life_expectancy(&self) -> f64 {
        self.rows.first().map_or(0.0, |row| row.expectancy)
    }
}
