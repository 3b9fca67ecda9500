//! Origin-destination matrices and their indices, with the definitions of migest (Abel).

/// People by region of origin and of destination. Stayers, where known, are on the diagonal.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    regions: usize,
    cells: Vec<f64>,
}

/// One region's exchange with the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exchange {
    /// Arrivals from other regions.
    pub in_migrants: f64,
    /// Departures to other regions.
    pub out_migrants: f64,
    /// People in the region at both dates; zero if the matrix has no diagonal.
    pub stayers: f64,
}

impl Exchange {
    /// In less out.
    pub fn net(self) -> f64 {
        self.in_migrants - self.out_migrants
    }

    /// In plus out.
    pub fn turnover(self) -> f64 {
        self.in_migrants + self.out_migrants
    }

    /// `100 × net / turnover`.
    pub fn effectiveness(self) -> Option<f64> {
        percentage(self.net(), self.turnover())
    }

    /// In-migrants for every 100 residents at the end. It needs the stayers.
    pub fn in_index(self) -> Option<f64> {
        percentage(self.in_migrants, self.in_migrants + self.stayers).filter(|_| self.stayers > 0.0)
    }

    /// Out-migrants for every 100 residents at the start. It needs the stayers.
    pub fn out_index(self) -> Option<f64> {
        percentage(self.out_migrants, self.out_migrants + self.stayers).filter(|_| self.stayers > 0.0)
    }
}

/// Indices of a whole system of regions. All but the first two need every region's population.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SystemIndices {
    /// Everyone who changed region, `M`.
    pub migrants: f64,
    /// `100 Σ|net| / Σ turnover`.
    pub effectiveness: Option<f64>,
    /// `50 Σ|net| / P`.
    pub aggregate_net_rate: Option<f64>,
    /// `Σ m(i,j) P² / (M p(i) p(j))`.
    pub preference: Option<f64>,
    /// `Σ m(i,j) P / (p(i) p(j))`.
    pub velocity: Option<f64>,
    /// `100 M / P`.
    pub crude_intensity: Option<f64>,
    /// Crude intensity over `ln n²`.
    pub courgeau_k: Option<f64>,
}

impl Matrix {
    /// A matrix with nobody in it.
    pub fn new(regions: usize) -> Self {
        Self { regions, cells: vec![0.0; regions * regions] }
    }

    /// How many regions it has.
    pub fn regions(&self) -> usize {
        self.regions
    }

    /// Adds people to one flow.
    ///
    /// # Panics
    /// If the matrix has no such region.
    pub fn add(&mut self, origin: usize, destination: usize, people: f64) {
        self.cells[origin * self.regions..][..self.regions][destination] += people;
    }

    /// The people in one flow.
    ///
    /// # Panics
    /// If the matrix has no such region.
    pub fn flow(&self, origin: usize, destination: usize) -> f64 {
        self.cells[origin * self.regions..][..self.regions][destination]
    }

    /// Every flow between two different regions, as origin, destination and people.
    pub fn moves(&self) -> impl Iterator<Item = (usize, usize, f64)> + '_ {
        let cells = self.cells.iter().enumerate().map(|(at, people)| (at / self.regions, at % self.regions, *people));
        cells.filter(|(origin, destination, people)| origin != destination && *people != 0.0)
    }

    pub(crate) fn migrants(&self) -> f64 {
        self.moves().map(|(.., people)| people).sum()
    }

    /// A region's arrivals, departures and stayers.
    pub fn exchange(&self, region: usize) -> Exchange {
        let others = || (0..self.regions).filter(|other| *other != region);
        Exchange {
            in_migrants: others().map(|origin| self.flow(origin, region)).sum(),
            out_migrants: others().map(|destination| self.flow(region, destination)).sum(),
            stayers: self.flow(region, region),
        }
    }

    /// Multiplies the people who end in `destination`, to take in those whose origin was not stated.
    pub fn scale_arrivals(&mut self, destination: usize, factor: f64) {
        for people in self.cells.iter_mut().skip(destination).step_by(self.regions) {
            *people *= factor;
        }
    }

    /// The indices of the system, given each region's population if it is known.
    pub fn indices(&self, populations: Option<&[f64]>) -> SystemIndices {
        let migrants = self.migrants();
        let imbalance: f64 = (0..self.regions).map(|region| self.exchange(region).net().abs()).sum();
        let populations = populations.filter(|all| all.len() == self.regions && all.iter().all(|people| *people > 0.0));
        let total = populations.map(|all| all.iter().sum::<f64>());
        let velocity = populations.zip(total).map(|(all, total)| {
            self.moves().map(|(origin, destination, people)| people * total / (all[origin] * all[destination])).sum()
        });
        let crude_intensity = total.and_then(|total| percentage(migrants, total));
        SystemIndices {
            migrants,
            effectiveness: percentage(imbalance, 2.0 * migrants),
            aggregate_net_rate: total.and_then(|total| percentage(imbalance / 2.0, total)),
            preference: velocity
                .zip(total)
                .filter(|_| migrants > 0.0)
                .map(|(velocity, total)| velocity * total / migrants),
            velocity,
            crude_intensity,
            courgeau_k: crude_intensity
                .filter(|_| self.regions > 1)
                .map(|crude| crude / (2.0 * (self.regions as f64).ln())),
        }
    }
}

fn percentage(part: f64, whole: f64) -> Option<f64> {
    (whole > 0.0).then(|| 100.0 * part / whole)
}
