//! A census of the projected regions, in five-year groups.

use serde::{Deserialize, Serialize};

use crate::methods::age_projection::{Frame, People, SEXES};
use crate::model::{AgeGroup, ByAge, Date, Notice, Number, Period, RegionId, Scope, Sex, Step};
use crate::study::data::Data;

/// Up to 85 and over.
pub const MOST_GROUPS: usize = 18;
/// Up to 55 and over: the youngest open group that leaves the mothers of a step's children apart.
pub const FEWEST_GROUPS: usize = 12;

/// The regions that a study no longer holds, as one: its people on 30 June of each census, men first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rest {
    pub period: Period,
    pub people: [Vec<f64>; 2],
}

impl Rest {
    /// Whether it is of these censuses, and whole. A link may hold anything.
    pub(super) fn serves(&self, period: Period) -> bool {
        let cells = self.people[0].len();
        let is_sound = |people: &Vec<f64>| people.len() == cells && people.iter().all(|own| (0.0..1e12).contains(own));
        self.period == period
            && cells.is_multiple_of(2)
            && cells >= 2 * FEWEST_GROUPS
            && self.people.iter().all(is_sound)
    }
}

/// One region and sex.
struct Side {
    groups: ByAge,
    total: f64,
    day: Date,
}

pub struct Counts {
    pub year: i16,
    /// The day that they are moved to.
    mid_year: Date,
    /// By region and then sex.
    sides: Vec<Side>,
}

impl Counts {
    /// Unknown ages are spread, and nothing is smoothed.
    pub fn new(data: &Data, regions: &[RegionId], year: i16, mid_year: Date) -> Result<Self, Notice> {
        let mut sides = Vec::with_capacity(2 * regions.len());
        for &region in regions {
            for sex in SEXES {
                let scope = Scope::year(region, sex, year);
                let stages = data.unsmoothed::<f64>(scope).map_err(|fault| match data.has_census(scope) {
                    true => fault,
                    false => data.about_census(Scope { sex: Sex::Both, ..scope }, notice!("ahead-needs-sexes")),
                })?;
                check_ages(&stages.grouped).map_err(|cause| data.about_census(scope, cause))?;
                let day = stages.count.when.date().unwrap_or(mid_year);
                sides.push(Side { total: stages.count.total(), day, groups: stages.grouped });
            }
        }
        Ok(Self { year, mid_year, sides })
    }

    pub fn add_rest(&mut self, people: &[f64]) {
        for side in people.chunks(people.len() / 2) {
            let groups = ByAge::from_fn(ladder(side.len()), |at, _| side[at]);
            self.sides.push(Side { total: groups.total(), day: self.mid_year, groups });
        }
    }

    /// How many five-year groups every region has.
    pub fn groups(&self) -> usize {
        self.sides.iter().map(|side| side.groups.ages().len()).fold(MOST_GROUPS, usize::min)
    }

    pub fn total(&self, row: usize) -> f64 {
        self.sides[2 * row].total + self.sides[2 * row + 1].total
    }

    /// The frame's regions, which start at the row `first`. With both censuses, each region and sex grows at its own rate
    /// to 30 June; without them the counts stay as they are.
    pub fn people<N: Number>(&self, frame: Frame, first: usize, censuses: Option<[&Self; 2]>) -> People<N> {
        let frame = frame.after(self.year - frame.base_year);
        let mut factor = None;
        frame.each(Step::Base, 0, |row, sex, age| {
            let (side, scope) = (2 * (first + row) + sex, Scope::year(frame.regions[row], SEXES[sex], self.year));
            if age == 0 {
                factor = censuses.and_then(|both| self.growth_to_mid_year::<N>(both, side, scope));
            }
            let groups = &self.sides[side].groups;
            let known = |at: usize| N::known(groups.values()[at], scope.key(Step::Grouped, groups.ages()[at]));
            let count =
                if age + 1 < frame.ages.len() { known(age) } else { N::sum((age..groups.ages().len()).map(known)) };
            factor.map_or(count, |factor| count * factor)
        })
    }

    fn growth_to_mid_year<N: Number>(&self, censuses: [&Self; 2], side: usize, scope: Scope) -> Option<N> {
        let [first, second] = censuses.map(|census| &census.sides[side]);
        let (days, between) = (self.sides[side].day.days_until(self.mid_year), first.day.days_until(second.day));
        if days == 0 || between <= 0 || first.total <= 0.0 || second.total <= 0.0 {
            return None;
        }
        let [earlier, later] = censuses.map(|census| {
            N::known(
                census.sides[side].total,
                Scope { year: Some(census.year), ..scope }.key(Step::Total, AgeGroup::ALL),
            )
        });
        Some((later / earlier).pow(N::from(days.into()) / f64::from(between)))
    }
}

/// So many five-year groups, the last open.
pub fn ladder(groups: usize) -> Vec<AgeGroup> {
    AgeGroup::ladder(5, 5 * (groups as u16 - 1))
}

fn check_ages(groups: &ByAge) -> Result<(), Notice> {
    let (first, last) = (groups.ages()[0], groups.ages()[groups.ages().len() - 1]);
    if first.width() == Some(10) {
        Err(notice!("ahead-needs-five-years"))
    } else if first.start() > 0 {
        Err(notice!("needs-five-year-groups").text("age", AgeGroup::span(0, 5)))
    } else if !last.is_open() {
        Err(notice!("census-not-open").text("age", last))
    } else if groups.ages().len() < FEWEST_GROUPS {
        Err(notice!("ahead-ends-young").text("age", last))
    } else {
        Ok(())
    }
}
