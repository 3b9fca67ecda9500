use super::Message;

/// Declares each step with its name in `locales/`, its symbol in formulas, and the source of its method.
macro_rules! steps {
    ($($variant:ident = $name:literal $symbol:literal $($source:literal)?,)*) => {
        /// A named quantity in the working of a result, in the order of the method.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Step { $($variant,)* }

        worded!(Step in "step" { $($variant = $name,)* });

        impl Step {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn symbol(self) -> &'static str {
                match self { $(Self::$variant => $symbol,)* }
            }

            /// The sentence that says what it is for.
            pub fn why(self) -> Message {
                match self { $(Self::$variant => msg!("why-", $name),)* }
            }

            /// The credit for its method, if it is more than bookkeeping.
            pub fn source(self) -> Option<Message> {
                match self { $(Self::$variant => None$(.or(Some(msg!("source-", $source))))?,)* }
            }
        }
    };
}

steps! {
    Counted = "counted" "C",
    Unknown = "unknown" "U",
    KnownTotal = "known-total" "K",
    Total = "total" "T",
    Prorated = "prorated" "A" "theses",
    Grouped = "grouped" "G",
    Decade = "decade" "D" "demotools",
    StrongDecade = "strong-decade" "D′" "demotools",
    Smoothed = "smoothed" "B" "demotools",
    SmoothedTotal = "smoothed-total" "T′",
    Corrected = "corrected" "P" "theses",
    DaysBetween = "days-between" "t",
    Growth = "growth" "r" "theses",
    DaysToMidYear = "days-to-mid-year" "h",
    MidYear = "mid-year" "M" "theses",
    SingleAge = "single-age" "M′" "demotools",
    DeathsCounted = "deaths-counted" "D°",
    ExposureCounted = "exposure-counted" "E°",
    Deaths = "deaths" "D",
    Exposure = "exposure" "E",
    CountryRate = "country-rate" "m°" "wpp",
    DeathRate = "death-rate" "m" "life-table",
    Separation = "separation" "a" "life-table",
    DeathProbability = "death-probability" "q" "life-table",
    TableSurvivors = "table-survivors" "l" "life-table",
    TableDeaths = "table-deaths" "d" "life-table",
    YearsLived = "years-lived" "L" "life-table",
    YearsLeft = "years-left" "T" "life-table",
    Expectancy = "expectancy" "e" "life-table",
    TableRatio = "table-ratio" "s" "migest",
    GivenRatio = "given-ratio" "s",
    Start = "start" "P",
    End = "end" "P′",
    CensusRatio = "census-ratio" "s" "migest",
    Ratio = "ratio" "S" "migest",
    Expected = "expected" "X",
    ResidualRate = "residual-rate" "ρ",
    Zigzag = "zigzag" "Z",
    Profile = "profile" "g" "rogers-castro",
    NationalTotal = "national-total" "I",
    Multiple = "multiple" "k",
    MigrationRate = "migration-rate" "μ",
    CountingRatio = "counting-ratio" "S′",
    Survivors = "survivors" "V" "migest",
    Forward = "forward" "F" "migest",
    Reverse = "reverse" "R" "migest",
    Net = "net" "N" "migest",
    Against = "against" "Nᵃ",
    Shared = "shared" "Nˢ",
    SetAside = "set-aside" "ε",
    Margin = "margin" "Δ",
    Rate = "rate" "n" "theses",
    Born = "born" "B",
    ChildShare = "child-share" "w",
    Followers = "followers" "W",
    Children = "children" "N°" "migest",
    NetTotal = "net-total" "N",
    Whipple = "whipple" "W" "demotools",
    MyersSum = "myers-sum" "b" "demotools",
    MyersShare = "myers-share" "p" "demotools",
    Myers = "myers" "My" "demotools",
    Myers180 = "myers-180" "My′" "theses",
    BachiShare = "bachi-share" "p" "demotools",
    Bachi = "bachi" "Ba" "demotools",
    CountedGroup = "counted-group" "G",
    AgeRatio = "age-ratio" "ra" "demotools",
    SexRatio = "sex-ratio" "rs" "demotools",
    AgeScore = "age-score" "Ia" "demotools",
    SexScore = "sex-score" "Is" "demotools",
    Un = "un" "I" "demotools",
    UnSizeAdjusted = "un-size-adjusted" "I′" "demotools",
    SexScoreFrom5 = "sex-score-from-5" "Is₅" "theses",
    UnFrom5 = "un-from-5" "I₅" "theses",
    Base = "base" "P",
    Spaced = "spaced" "P°",
    Whole = "whole" "X",
    SharedSurvivors = "shared-survivors" "E" "cohort-change",
    CohortNet = "cohort-net" "N" "cohort-change",
    WholeAhead = "whole-ahead" "T" "cohort-change",
    ExpectedAhead = "expected-ahead" "E′" "cohort-change",
    Kept = "kept" "w",
    MigrationWeight = "migration-weight" "k",
    Unscaled = "unscaled" "U",
    Mothers = "mothers" "W",
    ChildWoman = "child-woman" "c",
    ChildWeight = "child-weight" "u",
    Itfr = "itfr" "iTFR" "implied-fertility",
    Xtfr = "xtfr" "xTFR" "implied-fertility",
    FertilityFall = "fertility-fall" "g",
    FertilityTrend = "fertility-trend" "τ",
    ChangeRatio = "change-ratio" "R" "cohort-change",
    StationaryPeople = "stationary-people" "L" "life-table",
    StepSurvival = "step-survival" "S",
    DecadeSurvival = "decade-survival" "S′",
    Newborn = "newborn" "s",
    StepNet = "step-net" "N′",
    SurvivorsBefore = "survivors-before" "V°",
    SurvivorsAhead = "survivors-ahead" "V",
    UnitBirths = "unit-births" "b",
    ImpliedFertility = "implied-fertility" "F°" "implied-fertility",
    Fertility = "fertility" "F",
    Mobility = "mobility" "r" "rogers-castro",
    Leaving = "leaving" "m" "multiregional",
    Departures = "departures" "O" "multiregional",
    Attraction = "attraction" "a" "multiregional",
    Arrivals = "arrivals" "I" "multiregional",
    Stepped = "stepped" "P",
    ModelTotal = "model-total" "M",
    ControlFactor = "control-factor" "f",
    Projected = "projected" "P",
    UnusualGrowth = "unusual-growth" "d",
    BandWidth = "band-width" "b",
    BandLow = "band-low" "P₋",
    BandHigh = "band-high" "P₊",
    GrowthAhead = "growth-ahead" "G",
    Dependency = "dependency" "DR",
    MedianAge = "median-age" "Me",
    BirthsAhead = "births-ahead" "B",
    DeathsAhead = "deaths-ahead" "D",
    NetAhead = "net-ahead" "N",
}

impl Step {
    pub fn name(self) -> &'static str {
        self.as_term().name
    }

    /// Whether its age is that of a cohort at the first census.
    pub fn is_of_cohort(self) -> bool {
        (Self::TableRatio..=Self::Rate).contains(&self)
    }

    /// Whether it belongs to a projection by age.
    pub fn is_of_projection(self) -> bool {
        self >= Self::Base
    }

    /// Whether it is a rate of migration, which people read per 100.
    pub fn is_rate(self) -> bool {
        matches!(self, Self::Rate | Self::ResidualRate | Self::MigrationRate | Self::Growth)
    }
}
