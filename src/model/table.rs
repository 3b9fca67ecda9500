use serde::{Deserialize, Serialize};

use super::{ByAge, Region, Sex, Shape, When};

/// What one file holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// Figures.
    Table(Table),
    /// Regions (a name or a code), each with the zone that it merges into.
    Zones(Vec<(String, String)>),
    /// Outlines of regions.
    Map(Vec<Shape>),
}

/// Figures of one kind, in long form.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// What the figures are.
    pub kind: Kind,
    /// Every region that a series points to, in the file's order.
    pub regions: Vec<Region>,
    /// The sheets that the figures came from; empty for a plain text file.
    pub sheets: Vec<String>,
    /// At most one for each measure, region, origin, time and sex.
    pub series: Vec<Series>,
}

impl Table {
    /// The series of one measure.
    pub fn of(&self, measure: Measure) -> impl Iterator<Item = &Series> {
        self.series.iter().filter(move |series| series.measure == measure)
    }

    /// The region of one of its series.
    pub fn region(&self, series: &Series) -> &Region {
        &self.regions[series.region as usize]
    }
}

/// One measure by age, for one region, time and sex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    /// What is measured.
    pub measure: Measure,
    /// Its position in [`Table::regions`]. For flows, the destination.
    pub region: u32,
    /// For flows, the origin's position in [`Table::regions`].
    pub origin: Option<u32>,
    /// When.
    pub when: When,
    /// Of whom.
    pub sex: Sex,
    /// The figures. One that is not split by age has the single group `AgeGroup::ALL`.
    pub values: ByAge,
    /// People of unknown age.
    pub unknown: f64,
    /// Where each value stands in the file, then where `unknown` does if it has a cell. May be empty.
    pub cells: Vec<Cell>,
}

/// A position in a file, counted from zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Cell {
    /// Its position in [`Table::sheets`].
    pub sheet: u16,
    /// The column.
    pub column: u16,
    /// The row, or line.
    pub row: u32,
}

impl Cell {
    /// As a spreadsheet writes it: `D12`.
    pub fn address(self) -> String {
        let mut letters = Vec::new();
        let mut rest = u32::from(self.column) + 1;
        while rest > 0 {
            letters.push(char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        format!("{}{}", letters.iter().rev().collect::<String>(), u64::from(self.row) + 1)
    }
}

/// Declares an enum whose variants each have a fixed name. Saved studies store the name, never the position.
macro_rules! named {
    ($(#[$about:meta])* $type:ident in $family:literal { $($(#[$doc:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum $type { $($(#[$doc])* $variant,)* }

        worded!($type in $family { $($variant = $name,)* });

        impl $type {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// Its name in tidy tables and saved studies.
            pub const fn name(self) -> &'static str {
                self.as_term().name
            }

            /// The value with this name.
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|value| value.name() == name)
            }
        }
    };
}

named! {
    /// The kinds of table that Saldo reads.
    Kind in "kind" {
        /// Counts of people by age.
        Population = "population",
        /// Any of `Lx`, `lx`, `qx` and `mx`, with or without `ax`.
        LifeTable = "life-table",
        /// The share of each cohort that survives a period, by age at its start.
        SurvivalRatios = "survival-ratios",
        /// Deaths by age, with or without their exposure.
        Deaths = "deaths",
        /// Births.
        Births = "births",
        /// `ax` alone.
        SeparationFactors = "separation-factors",
        /// Deaths under one year, by day, week and month of age.
        InfantDeaths = "infant-deaths",
        /// Migration rates by age, or migrants with their exposure.
        Schedule = "schedule",
        /// Migrants by origin and destination.
        Flows = "flows",
        /// In-migrants and out-migrants by age.
        MigrantsByAge = "migrants-by-age",
        /// A projection's population with its rates, or with births, deaths and international moves.
        Components = "components",
        /// Total fertility by year, or fertility rates by age.
        Fertility = "fertility",
    }
}

named! {
    /// What a series measures; its name is its column in a tidy table.
    Measure in "column" {
        /// People.
        Population = "population",
        /// Deaths.
        Deaths = "deaths",
        /// Person-years at risk.
        Exposure = "exposure",
        /// Live births.
        Births = "births",
        /// Deaths under one year. **Its age groups are in days.**
        InfantDeaths = "infant_deaths",
        /// Person-years lived in a life table.
        YearsLived = "Lx",
        /// Survivors in a life table.
        Survivors = "lx",
        /// The probability of dying.
        DeathProbability = "qx",
        /// The death rate.
        DeathRate = "mx",
        /// Years lived in a group by those who die in it.
        Separation = "ax",
        /// A cohort's survival ratio.
        SurvivalRatio = "survival_ratio",
        /// A migration rate.
        Rate = "rate",
        /// Migrants: of a schedule, or of a flow (stayers where origin and destination are the same).
        Migrants = "migrants",
        /// People who arrive.
        InMigrants = "in_migrants",
        /// People who leave.
        OutMigrants = "out_migrants",
        /// Births less deaths, per person and year.
        NaturalRate = "natural_rate",
        /// Net international migration per person and year.
        InternationalRate = "international_rate",
        /// Arrivals from abroad.
        Immigrants = "immigrants",
        /// Departures abroad.
        Emigrants = "emigrants",
        /// Children for each woman.
        TotalFertility = "tfr",
        /// Births per woman and year.
        FertilityRate = "fertility_rate",
    }
}
