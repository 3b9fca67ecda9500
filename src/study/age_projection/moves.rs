//! A study's origin-destination table, by the sexes and ages of a projection.

use std::collections::BTreeMap;
use std::ops::Range;

use super::Base;
use super::counts::Counts;
use crate::methods::age_projection::multiregional::Moves;
use crate::methods::age_projection::{People, SEXES};
use crate::model::{AgeGroup, Date, Kind, Notice, RegionId, Role, Series, Sex, When};
use crate::study::flows::{self, FlowSettings};

pub struct GivenMoves {
    pub moves: Moves,
    /// The census that asked for them, if the study has it, and else the one that is projected.
    pub counted: People,
    pub source: Notice,
}

/// The flows of one sex, or of both together, with a figure for each band of ages.
struct Tally {
    between: BTreeMap<(usize, usize), Vec<f64>>,
    /// By destination.
    abroad: Vec<Vec<f64>>,
    unspecified: Vec<Vec<f64>>,
    has_stayers: bool,
}

impl GivenMoves {
    pub fn new(base: &Base, settings: &FlowSettings, notices: &mut Vec<Notice>) -> Result<Self, Notice> {
        let data = &*base.data;
        let when = flows::nearest(data, settings, base.year, notices)?;
        let apart = SEXES.map(|sex| flows::cells(data, settings, when, sex));
        let (by_sex, is_by_sex) = match (apart, flows::cells(data, settings, when, Sex::Both)) {
            ([Some(men), Some(women)], _) => ([men, women], true),
            (_, Some(both)) => ([both.clone(), both], false),
            ([men, _], None) => {
                let lacking = if men.is_some() { Sex::Female } else { Sex::Male };
                return Err(notice!("moves-one-sex").sex(lacking).in_file(&data.file_names(Kind::Flows).join(", ")));
            }
        };
        let file = data.inputs()[by_sex[0].0].name();
        match when {
            When::Period(period) if period.years() != 5 => {
                return Err(notice!("moves-not-five-years").text("period", period).in_file(file));
            }
            When::Period(_) => {}
            _ => notices.push(notice!("moves-period-assumed").in_file(file)),
        }
        check_regions(base, &by_sex[0].1).map_err(|notice| notice.in_file(file))?;
        let bands = bands(by_sex.iter().flat_map(|(_, cells)| cells).map(|(.., series)| *series), base.ages.len());
        let counted = census_of(base, when);
        let mut tallies = by_sex.map(|(_, cells)| Tally::new(base, &cells, &bands));
        let has_stayers = tallies.iter().all(|tally| tally.has_stayers);
        for (sex, tally) in tallies.iter_mut().enumerate() {
            if settings.spread_unspecified {
                tally.spread_unspecified();
            }
            let residents = |row, age| if is_by_sex { counted.get(row, sex, age) } else { counted.both(row, age) };
            if !tally.has_stayers {
                tally.add_stayers(&bands, residents);
            }
        }
        let remarks = [
            (!has_stayers, notice!("moves-stayers-derived")),
            (!is_by_sex, notice!("moves-both-sexes")),
            (bands.len() == 1, notice!("moves-without-ages")),
            (flows::end_year(when).is_some_and(|end| end > base.year), notice!("moves-later").text("year", base.year)),
        ];
        notices.extend(remarks.into_iter().filter(|(holds, _)| *holds).map(|(_, notice)| notice.in_file(file)));
        let source = notice!("moves-source").text("file", file);
        Ok(Self { moves: gather(&tallies, bands, base.regions.len()), counted, source })
    }
}

fn check_regions(base: &Base, cells: &[flows::Flow]) -> Result<(), Notice> {
    let data = &base.data;
    let mut is_in_matrix = vec![false; data.regions().count()];
    for region in cells.iter().flat_map(|(origin, destination, _)| [*origin, *destination]) {
        is_in_matrix[data.unit_of(region).index()] |= data.is_place(region);
    }
    let unmatched = data.labels(data.regions().filter(|own| is_in_matrix[own.index()] != base.row(*own).is_some()));
    if unmatched.is_empty() {
        return Ok(());
    }
    let files = data.file_names(Kind::Population).join(", ");
    Err(notice!("projection-regions-differ").list("regions", unmatched).text("files", files))
}

fn census_of(base: &Base, when: When) -> People {
    let other = |year| Counts::new(&base.data, &base.regions, year, Date::mid_year(year)).ok();
    let own = flows::end_year(when).filter(|year| *year != base.year).and_then(other);
    let counts = own.as_ref().filter(|counts| counts.groups() >= base.ages.len()).unwrap_or(&base.latest);
    counts.people(base.frame(0..base.regions.len()), 0, None)
}

/// The runs of five-year groups, from 5-9 on, that no group of any flow straddles.
fn bands<'a>(all: impl Iterator<Item = &'a Series>, groups: usize) -> Vec<Range<usize>> {
    let (mut starts_one, mut is_straddled) = (vec![false; groups], vec![false; groups]);
    for (age, _) in all.flat_map(|series| series.values.iter()).filter(|(_, people)| *people > 0.0) {
        for group in 2..groups {
            starts_one[group] |= age.start() == 5 * group as u16;
            is_straddled[group] |= age.contains(AgeGroup::span(5 * group as u16 - 1, 2));
        }
    }
    let mut edges = vec![1];
    edges.extend((2..groups).filter(|group| starts_one[*group] && !is_straddled[*group]));
    edges.push(groups);
    edges.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

impl Tally {
    fn new(base: &Base, cells: &[flows::Flow], bands: &[Range<usize>]) -> Self {
        let (data, nobody) = (&base.data, vec![0.0; bands.len()]);
        let by_destination = vec![nobody.clone(); base.regions.len()];
        let has_stayers =
            cells.iter().any(|(origin, destination, series)| origin == destination && series.values.total() > 0.0);
        let mut tally =
            Self { between: BTreeMap::new(), abroad: by_destination.clone(), unspecified: by_destination, has_stayers };
        let row = |region: RegionId| base.row(data.unit_of(region)).filter(|_| data.is_place(region));
        for &(origin, destination, series) in cells {
            let Some(to) = row(destination) else { continue };
            let people = match (data.region(origin).role, row(origin)) {
                (Role::Abroad, _) => &mut tally.abroad[to],
                (Role::Unspecified, _) => &mut tally.unspecified[to],
                (_, Some(from)) if from != to || has_stayers => {
                    tally.between.entry((to, from)).or_insert_with(|| nobody.clone())
                }
                _ => continue,
            };
            let prorated = crate::methods::unknown_age::prorate(&series.values, series.unknown);
            // Those born in the period go with their mothers.
            for (age, count) in prorated.iter().filter(|(age, _)| age.end().is_none_or(|end| end > 5)) {
                let band = bands.partition_point(|band| band.end <= usize::from(age.start() / 5));
                people[band.min(bands.len() - 1)] += count;
            }
        }
        tally
    }

    /// Everyone of a band who lives in a region and whose origin is known.
    fn known(&self, to: usize, band: usize) -> f64 {
        self.between.range((to, 0)..(to + 1, 0)).map(|(_, people)| people[band]).sum::<f64>() + self.abroad[to][band]
    }

    fn spread_unspecified(&mut self) {
        for to in 0..self.abroad.len() {
            for band in 0..self.abroad[to].len() {
                let known = self.known(to, band);
                if known > 0.0 && self.has_stayers {
                    let factor = 1.0 + std::mem::take(&mut self.unspecified[to][band]) / known;
                    for (_, people) in self.between.range_mut((to, 0)..(to + 1, 0)) {
                        people[band] *= factor;
                    }
                }
            }
        }
    }

    /// A region's people who did not come from elsewhere.
    fn add_stayers(&mut self, bands: &[Range<usize>], residents: impl Fn(usize, usize) -> f64) {
        for row in 0..self.abroad.len() {
            let stayers = |(band, ages): (usize, &Range<usize>)| {
                let all: f64 = ages.clone().map(|age| residents(row, age)).sum();
                (all - self.known(row, band) - self.unspecified[row][band]).max(0.0)
            };
            let stayers = bands.iter().enumerate().map(stayers).collect();
            self.between.insert((row, row), stayers);
        }
    }
}

fn gather(tallies: &[Tally; 2], bands: Vec<Range<usize>>, regions: usize) -> Moves {
    let nobody = People::new(bands.len(), vec![0.0; 2 * regions * bands.len()]);
    let mut moves = Moves { origins: nobody.clone(), leavers: nobody, arrivals: vec![Vec::new(); 2 * regions], bands };
    for (sex, tally) in tallies.iter().enumerate() {
        for (&(to, from), people) in &tally.between {
            for (band, count) in people.iter().enumerate() {
                moves.origins.set(from, sex, band, moves.origins.get(from, sex, band) + count);
                if from != to {
                    moves.leavers.set(from, sex, band, moves.leavers.get(from, sex, band) + count);
                }
            }
            if from != to {
                moves.arrivals[2 * to + sex].push((from, people.clone()));
            }
        }
    }
    moves
}
