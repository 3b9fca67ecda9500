//! Rogers's multiregional model and its biregional form, from a census's question on residence five years before.

use std::ops::Range;

use super::fertility::Trend;
use super::vital::{Course, Outlook, Regime, Vital};
use super::{Frame, Levers, People, at_most, scaled, share};
use crate::methods::recommended::standard_schedule;
use crate::model::{Number, Step};

/// Five-year flows, by the sex and the age at the census of those who moved.
pub struct Moves {
    /// The flows' own age groups, as runs of five-year groups from 5-9 on. Flows without ages have one.
    pub bands: Vec<Range<usize>>,
    /// By region, sex and band: all who lived there five years before, and those of them who left.
    pub origins: People,
    pub leavers: People,
    /// By destination and then sex: each origin, with the people of each band who came from it.
    pub arrivals: Vec<Vec<(usize, Vec<f64>)>>,
}

impl Moves {
    fn band(&self, age: usize) -> usize {
        self.bands.partition_point(|band| band.end <= age)
    }

    /// Those of `leaving` who come to a region.
    fn arriving<N: Number>(&self, row: usize, sex: usize, age: usize, leaving: impl Fn(usize) -> N) -> N {
        let band = self.band(age);
        let flows = self.arrivals[2 * row + sex].iter().filter(|(_, people)| people[band] > 0.0);
        N::sum(flows.map(|(origin, people)| leaving(*origin) * people[band] / self.leavers.get(*origin, sex, band)))
    }
}

/// Rogers and Castro's standard schedule, averaged over the five mid-ages of a group.
fn standard_rate(group: usize) -> f64 {
    (0..5).map(|year| standard_schedule(f64::from(year) + 5.0 * group as f64 + 0.5)).sum::<f64>() / 5.0
}

/// The share of each cohort's survivors that leaves. Inside a wider band it follows the standard schedule.
fn leaving<N: Number>(frame: Frame, moves: &Moves, counted: &People, scale: f64) -> People<N> {
    let standard: Vec<f64> = (0..frame.ages.len()).map(standard_rate).collect();
    frame.each(Step::Leaving, 1, |row, sex, age| {
        let band = moves.band(age);
        let mut rate = share(N::from(moves.leavers.get(row, sex, band)), moves.origins.get(row, sex, band).into());
        let ages = moves.bands[band].clone();
        if ages.len() > 1 {
            let people = &counted.side(row, sex)[ages.clone()];
            let moving: f64 = people.iter().zip(&standard[ages]).map(|(people, rate)| people * rate).sum();
            let mobility = standard[age] * share(people.iter().sum(), moving);
            rate = rate * N::from(mobility).at(Step::Mobility, frame.ages[age]);
        }
        at_most(scaled(rate, scale), 1.0)
    })
}

/// The share of all the other regions' people that comes to each.
fn attraction<N: Number>(frame: Frame, moves: &Moves, counted: &People, leaving: &People<N>) -> People<N> {
    let origins = frame.each(Step::Whole, 1, |row, sex, age| {
        let band = moves.band(age);
        let people = &counted.side(row, sex)[moves.bands[band].clone()];
        let part = if people.len() == 1 { 1.0 } else { share(counted.get(row, sex, age), people.iter().sum()) };
        moves.origins.get(row, sex, band) * part
    });
    let everyone = frame.together(Step::Whole, 1, &origins);
    frame.each(Step::Attraction, 1, |row, sex, age| {
        let came =
            moves.arriving(row, sex, age, |origin| leaving.get(origin, sex, age) * origins.get(origin, sex, age));
        share(came, (everyone.get(0, sex, age) - origins.get(row, sex, age)).into())
    })
}

/// The flows, with the census that asked for them.
#[derive(Clone, Copy)]
pub struct Migration<'a> {
    pub moves: &'a Moves,
    pub counted: &'a People,
    /// Whether each region sees the others as one.
    pub is_biregional: bool,
}

pub fn project<N: Number>(
    frame: Frame,
    (census, trend): (&People<N>, Trend<N>),
    Migration { moves, counted, is_biregional }: Migration,
    (vital, regimes): (&Vital<N>, &[Regime]),
    levers: Levers,
    years: i16,
) -> Course<N> {
    let leaving = leaving::<N>(frame, moves, counted, levers.migration);
    let attraction = is_biregional.then(|| attraction(frame, moves, counted, &leaving));
    let outlook = Outlook { regimes, trend, scale: levers.fertility, years };
    vital.project(frame, census, outlook, |next, survivors| {
        let departures =
            next.each(Step::Departures, 1, |row, sex, age| survivors.get(row, sex, age) * leaving.get(row, sex, age));
        let arrivals = match &attraction {
            None => next.each(Step::Arrivals, 1, |row, sex, age| {
                moves.arriving(row, sex, age, |origin| departures.get(origin, sex, age))
            }),
            Some(attraction) => {
                let whole = next.together(Step::SurvivorsAhead, 1, &survivors);
                let unscaled = next.each(Step::Unscaled, 1, |row, sex, age| {
                    attraction.get(row, sex, age) * (whole.get(0, sex, age) - survivors.get(row, sex, age))
                });
                next.scaled_to(Step::Arrivals, 1, &unscaled, &next.together(Step::Departures, 1, &departures))
            }
        };
        next.each(Step::Stepped, 1, |row, sex, age| {
            survivors.get(row, sex, age) - departures.get(row, sex, age) + arrivals.get(row, sex, age)
        })
    })
}
