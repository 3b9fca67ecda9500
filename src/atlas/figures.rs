//! One country's death rates and population in every tenth year, from the UN's World Population Prospects.

use super::{Country, files};
use crate::model::{AgeGroup, ByAge, Measure, Notice, Sex};

const OPEN_FROM: u16 = 100;

/// Men and women in one year.
#[derive(Clone, Debug)]
pub struct Snapshot {
    pub year: i16,
    /// On 1 July.
    people: [ByAge; 2],
    death_rates: [ByAge; 2],
}

/// A country's snapshots, earliest first.
#[derive(Clone, Debug)]
pub struct Figures {
    pub snapshots: Vec<Snapshot>,
}

impl Snapshot {
    pub fn people(&self, sex: Sex) -> ByAge {
        let [men, women] = &self.people;
        self.people.get(sex as usize).cloned().unwrap_or_else(|| men.plus(women))
    }

    /// Those of both sexes weigh each by its people.
    pub fn death_rates(&self, sex: Sex) -> ByAge {
        let [men, women] = &self.death_rates;
        let mixed = |at: usize, age: AgeGroup, of_men: f64| {
            let [males, females] = self.people.each_ref().map(|people| people.values()[usize::from(age.start() / 5)]);
            let share = if males + females > 0.0 { males / (males + females) } else { 0.5 };
            share * of_men + (1.0 - share) * women.values()[at]
        };
        self.death_rates.get(sex as usize).cloned().unwrap_or_else(|| men.map(mixed))
    }
}

impl Figures {
    pub fn of(country: Country) -> Result<Self, Notice> {
        Self::parse(&files::text(country.code())?).ok_or_else(files::missing)
    }

    fn parse(text: &str) -> Option<Self> {
        let row = |measure: Measure, year: i16, sex: Sex, ages: Vec<AgeGroup>| {
            let lead = format!("{} {year} {} ", measure.name(), sex.name());
            let values = text.lines().find_map(|line| line.strip_prefix(&lead))?.split(' ');
            ByAge::new(ages, values.map(|value| value.parse().ok()).collect::<Option<_>>()?).ok()
        };
        let snapshot = |year| {
            let people = |sex| row(Measure::Population, year, sex, AgeGroup::ladder(5, OPEN_FROM));
            let rates = |sex| row(Measure::DeathRate, year, sex, AgeGroup::abridged(OPEN_FROM));
            Some(Snapshot {
                year,
                people: [people(Sex::Male)?, people(Sex::Female)?],
                death_rates: [rates(Sex::Male)?, rates(Sex::Female)?],
            })
        };
        let snapshots: Vec<Snapshot> = (1950..).step_by(10).map_while(snapshot).collect();
        (snapshots.len() > 1).then_some(Self { snapshots })
    }

    /// The people at a moment, in years with a fraction, growing evenly between snapshots.
    pub fn population_at(&self, moment: f64, sex: Sex) -> f64 {
        let later =
            self.snapshots.partition_point(|own| f64::from(own.year) < moment).clamp(1, self.snapshots.len() - 1);
        let (before, after) = (&self.snapshots[later - 1], &self.snapshots[later]);
        let along = (moment - f64::from(before.year) - 0.5) / f64::from(after.year - before.year);
        before.people(sex).total().powf(1.0 - along) * after.people(sex).total().powf(along)
    }
}
