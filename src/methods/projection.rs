//! The multiregional projection of the ASNM model (El Colegio de la Frontera Norte): `P(t+1) = C · P(t)`.

use super::flows::Matrix;

/// A region's yearly rates per person.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rates {
    /// Births less deaths.
    pub natural: f64,
    /// Arrivals from abroad less departures.
    pub international: f64,
}

/// One region in one projected year.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Year {
    /// People at the end of the step.
    pub population: f64,
    /// Births less deaths.
    pub natural: f64,
    /// Net migration with the other regions.
    pub internal: f64,
    /// Net migration with the rest of the world.
    pub international: f64,
}

impl Year {
    /// Internal plus international.
    pub fn net_migration(self) -> f64 {
        self.internal + self.international
    }
}

/// Each flow as a yearly rate of its origin: `m(i→j) = flow / population(i) / divisor`.
///
/// The divisor is below five for a five-year question, which misses those who moved twice or came back.
pub fn yearly_rates(flows: &Matrix, populations: &[f64], divisor: f64) -> Matrix {
    let mut rates = Matrix::new(flows.regions());
    for (origin, destination, people) in flows.moves().filter(|(origin, ..)| populations[*origin] > 0.0) {
        rates.add(origin, destination, people / populations[origin] / divisor);
    }
    rates
}

/// Moves every region one year on.
pub fn step(populations: &[f64], rates: &[Rates], migration: &Matrix) -> Vec<Year> {
    let mut internal = vec![0.0; populations.len()];
    for (origin, destination, rate) in migration.moves() {
        internal[origin] -= rate * populations[origin];
        internal[destination] += rate * populations[origin];
    }
    let year = |((people, rates), internal): ((&f64, &Rates), f64)| {
        let (natural, international) = (rates.natural * people, rates.international * people);
        Year { population: people + natural + internal + international, natural, internal, international }
    };
    populations.iter().zip(rates).zip(internal).map(year).collect()
}

/// The mean of the last three yearly rates, or of as many as there are.
pub fn three_year_mean(history: &[Rates]) -> Rates {
    let last = &history[history.len().saturating_sub(3)..];
    let mean = |rate: fn(&Rates) -> f64| last.iter().map(rate).sum::<f64>() / last.len().max(1) as f64;
    Rates { natural: mean(|rates| rates.natural), international: mean(|rates| rates.international) }
}
